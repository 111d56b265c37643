"""The paths of an economy, as a projection reads them. Arrays run by year, then scenario; year 0 is today."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.curves import Curve, NodeCurve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import MAX_YEARS, YEARS
from solvency.simulation.economies.random_streams import Streams

# Past these, shocked discount factors stop meaning anything.
LOWEST_RATE, HIGHEST_RATE = -0.25, 1.0
HIGHEST_RETURN = 1000.0
DEFAULT_SCENARIOS = 10_000
DRIVERS = ("equity", "other_equity", "property", "commodities")  # the returns that an economy may have

Rows: TypeAlias = slice | list[int] | NDArray[np.intp]


@dataclass(frozen=True, slots=True, eq=False)
class Curves:
    """Every scenario's curve, at whole maturities: intercept + loadings @ states.

    That sum is the annual zero rate or, if `logarithmic`, the log of the discount factor. States with
    a single column stand for all scenarios.
    """

    intercepts: Array  # year, maturity
    loadings: Array  # maturity, factor
    states: Array  # year, factor, scenario
    logarithmic: bool = False

    @classmethod
    def flat(cls, rates: Array) -> Self:
        """One rate for all maturities, by year and scenario."""
        return cls(np.zeros((len(rates), MAX_YEARS)), np.ones((MAX_YEARS, 1)), rates[:, None, :])

    def whole(self, year: int, rows: Rows, scenarios: Rows = slice(None)) -> Array:
        """Annual zero rates by maturity and scenario; row 0 is the maturity of one year."""
        rates: Array = np.dot(self.loadings[rows], self.states[year][:, scenarios])
        rates += self.intercepts[year, rows, None]
        if self.logarithmic:
            rates /= -YEARS[rows, None]
            np.expm1(rates, out=rates)
        return rates

    def at(self, year: int, times: Array) -> Array:
        """Zero rates at any maturities. Between whole years the forward rate is constant, as in `NodeCurve`."""
        times = np.maximum(times, 1.0)
        below = times.astype(int)
        rates = self.whole(year, (below - 1).tolist())
        share = (times - below)[:, None]
        if share.any():
            above = np.minimum(below + 1, MAX_YEARS)
            later = above[:, None] * np.log1p(self.whole(year, (above - 1).tolist()))
            growth = (1.0 - share) * below[:, None] * np.log1p(rates) + share * later
            rates = np.expm1(growth / times[:, None])
        return rates


def to_all_maturities(times: Array, columns: Array) -> Array:
    """Each column of log discount factors at whole years 1 to 150, with constant forward rates as in any curve."""
    return np.array([NodeCurve(times, column).growth(YEARS) for column in columns.T]).T


def forward_growth(curve: Curve, years: int) -> Array:
    """-ln(forward discount factor), by starting year and whole maturity. The curve's last forward rate continues."""
    growth = np.concatenate([[0.0], YEARS * np.log1p(curve.zero_rates(YEARS))])
    growth = np.concatenate([growth, growth[-1] + (growth[-1] - growth[-2]) * YEARS[:years]])
    ahead = np.lib.stride_tricks.sliding_window_view(growth, MAX_YEARS + 1)
    forward: Array = ahead[:, 1:] - ahead[:, :1]
    return forward


@dataclass(frozen=True, slots=True, eq=False)
class Market:
    """Some scenarios. A year's inflation and returns stand in the row of the year's end."""

    curves: Curves
    prices: Array
    wages: Array
    returns: Mapping[str, Array]  # `equity`, which also stands in for any driver that is absent
    spreads: Array | None = None  # of a bond rated A
    default_share: float = 0.0  # of that spread, lost to defaults
    real_curves: Curves | None = None  # of inflation-linked bonds
    linear_bonds: bool = False  # a bond's return is first-order in the change of the rate

    def check(self) -> None:
        """Refuse paths that have exploded."""
        paths = {"price inflation": self.prices, "wage growth": self.wages}
        for name, curves in (("interest rate", self.curves), ("real rate", self.real_curves)):
            if curves is not None:
                paths[name] = np.array(
                    [curves.whole(t, [0, 9, MAX_YEARS - 1]) for t in range(len(self.prices))]
                )
        if self.spreads is not None:
            paths["credit spread"] = self.spreads
        for name, path in paths.items():
            _within(name, path, LOWEST_RATE, HIGHEST_RATE)
        for name, path in self.returns.items():
            _within(f"{name} return", path, -np.inf, HIGHEST_RETURN)


def _within(name: str, path: Array, lowest: float, highest: float) -> None:
    if not (path.min() >= lowest and path.max() <= highest):
        inside = ((path >= lowest) & (path <= highest)).reshape(len(path), -1).all(axis=1)
        detail = (
            f"In year {inside.argmin()} the {name} of some scenario leaves {max(lowest, -1.0):.0%} to "
            f"{highest:.0%}. Lower the volatility or the persistence behind it, or check its unit."
        )
        raise InputError.of("explosive_economy", "/economy", detail)


def constant(value: float, streams: Streams) -> Array:
    """The same figure in every year and scenario."""
    return np.broadcast_to(value, (streams.years + 1, streams.count))


class Economy(ABC):
    """A source of scenarios."""

    __slots__ = ()
    model: ClassVar[str]
    independent: ClassVar[bool] = True  # whether the scenarios are, as standard errors assume

    @property
    def quarter(self) -> str | None:
        """The quarter of DNB's parameters, for an economy that has them."""
        return None

    @abstractmethod
    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        """The scenarios of these streams, with at least those of the `drivers` that the model has."""

    @abstractmethod
    def expected(self, yardstick: str) -> float:
        """The long-run growth of `prices` or `wages`, at which indexed rights are valued."""

    def available(self, years: int) -> int | None:
        """How many scenarios there are of this length; None for as many as are asked."""
        return None

    def count(self, asked: int | None, years: int, journal: Journal) -> int:
        """How many scenarios a request gets: those asked, else all that there are, else the default."""
        available = self.available(years)
        if available is None:
            if asked is None:
                journal.warn(
                    "scenarios_assumed", f"{DEFAULT_SCENARIOS:,} scenarios are drawn. Give scenarios."
                )
        elif asked is not None and asked > available > 0:
            detail = (
                f"The economy has {available:,} scenarios of this length. Ask for no more, or leave this out."
            )
            journal.refuse("too_few_scenarios", "/scenarios", detail)
        elif asked is not None and asked < available:
            journal.warn(
                "scenarios_left_out", f"Only the first {asked:,} of the {available:,} scenarios are used."
            )
        return asked or available or DEFAULT_SCENARIOS

    def part(self, streams: Streams) -> Self:
        """What a worker needs to draw these scenarios."""
        return self

    def review(self, years: int, drivers: frozenset[str], journal: Journal) -> None:  # noqa: B027
        """Refuse what cannot be simulated, and warn of what is assumed."""

    def review_wages(self, journal: Journal) -> None:  # noqa: B027
        """Warn of what is assumed about wages. For where they count."""
