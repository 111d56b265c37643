"""A Wilkie cascade. Source of its structure: den Butter (2007), section 12.1.

She gives no coefficients. These are this project's: the means, volatilities and correlations of the
risky classes are the statutory parameters, and the rest are round figures for the euro area.
Each variable is written as its expected path plus a gap with mean 0, which takes the place of her constants.
"""

from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Any, ClassVar

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy import real_rate
from solvency.rules import timeline
from solvency.rules.statutory import TIMELINE, StatutoryParameters, figures
from solvency.series import MAX_YEARS, YEARS
from solvency.simulation.economies.paths import Curves, Economy, Market, forward_growth
from solvency.simulation.economies.random_streams import Streams, autoregress

SHORT, LONG = 0.25, 10.0  # the two maturities that fix the curve, in years
# Each driver of returns, with its statutory category.
RISKY = {
    "equity": "listed_equity",
    "other_equity": "other_equity",
    "property": "unlisted_property",
    "commodities": "commodities",
}


class Factor(IntEnum):
    """The number of each shock's stream. Those of the risky classes follow the last."""

    WORLD_INFLATION = 0
    INFLATION = 1
    WAGES = 2
    WORLD_RATE = 3
    LONG_RATE = 4
    SHORT_RATE = 5
    REAL_RATE = 6
    EARNINGS_YIELD = 7
    SPREAD = 8
    RISKY = 9


def pinned_parameters() -> StatutoryParameters:
    """Pinned to one period, so that a change of law changes no seed's paths."""
    return figures(next(period for period in timeline(TIMELINE) if period.id == "parameters-2023"))


@cache
def statutory_defaults() -> dict[str, float]:
    """The coefficients of `Wilkie` that the law sets: inflation, and net geometric returns with their volatility."""
    law = pinned_parameters()
    defaults = {"inflation": law.inflation.prices, "wage_growth": law.inflation.wages}
    for driver, category in RISKY.items():
        returns = getattr(law, category)
        defaults |= {f"{driver}_return": returns.net, f"{driver}_volatility": returns.volatility}
    return defaults


def _add(total: Array, *parts: tuple[float, Array]) -> Array:
    """Adds each coefficient times its path, in place and year by year, which keeps the work in the cache."""
    for year, row in enumerate(total):
        for coefficient, path in parts:
            row += coefficient * path[year]
    return total


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Wilkie(Economy):
    """Volatilities are those of the yearly shock; for rates and spreads, of the shock to their logarithm."""

    model: ClassVar[str] = "wilkie"

    curve: Curve | None = None  # today's; its forward rates are then the expected path
    long_rate: float = 0.03
    short_rate: float = 0.02

    inflation: float
    world_inflation_persistence: float = 0.6
    world_inflation_volatility: float = 0.008
    inflation_persistence: float = 0.3
    inflation_on_world: float = 0.7
    inflation_volatility: float = 0.006

    wage_growth: float
    wages_on_inflation: float = 0.6
    wages_on_last_inflation: float = 0.3
    wage_persistence: float = 0.5
    wage_volatility: float = 0.006

    rate_shift: float = 0.03  # the logarithm is that of rate + shift, so a rate can fall to -shift
    world_rate_persistence: float = 0.95
    world_rate_second_lag: float = -0.05
    world_rate_on_inflation: float = 1.5
    world_rate_volatility: float = 0.10
    rate_persistence: float = 0.2
    rate_on_world: float = 0.8
    rate_on_inflation: float = 1.0
    rate_volatility: float = 0.05
    short_rate_on_inflation: float = 0.3
    short_rate_on_long_rate: float = 1.0
    short_rate_volatility: float = 0.004
    curve_decay: float = 2.0
    real_rate_persistence: float = 0.85
    real_rate_on_rate_shock: float = 0.8
    real_rate_volatility: float = 0.08

    equity_return: float
    equity_volatility: float
    equity_on_short_rate: float = 1.0
    equity_on_short_rate_change: float = -1.0
    other_equity_return: float
    other_equity_volatility: float
    property_return: float
    property_volatility: float
    property_on_inflation: float = 0.5
    commodities_return: float
    commodities_volatility: float
    commodities_on_inflation: float = 1.0

    spread: float = 0.01
    earnings_yield_persistence: float = 0.7
    earnings_yield_on_equity: float = -0.04
    earnings_yield_on_inflation: float = 0.2
    earnings_yield_volatility: float = 0.005
    spread_on_earnings_yield: float = 20.0
    spread_volatility: float = 0.15
    default_share: float = 0.3

    @classmethod
    def of(cls, **given: Any) -> "Wilkie":
        """The defaults, with any coefficients replaced."""
        coefficients: dict[str, Any] = statutory_defaults() | given
        return cls(**coefficients)

    def expected(self, yardstick: str) -> float:
        return self.inflation if yardstick == "prices" else self.wage_growth

    def review(self, years: int, drivers: frozenset[str], journal: Journal) -> None:
        journal.warn(
            "economy_assumed",
            "Coefficients that the request leaves out are this project's, not estimates for your fund.",
        )
        if self.curve is None:
            detail = (
                f"Today's curve runs through {self.short_rate:.2%} at 3 months and {self.long_rate:.2%} at "
                "10 years. Give economy.curve to start from the market's."
            )
            journal.warn("curve_assumed", detail)
        first, second = self.world_rate_persistence, self.world_rate_second_lag
        if abs(first) + second >= 1.0:
            detail = "The world rate explodes. Keep |world_rate_persistence| + world_rate_second_lag below 1."
            journal.refuse("explosive_economy", "/economy/world_rate_persistence", detail)
        lowest = float(self._expected_rates(years)[:, int(LONG) - 1].min())
        if min(lowest, self._real(lowest)) + self.rate_shift <= 0.0:
            detail = (
                f"The expected 10-year rate falls to {lowest:.2%}, or {self._real(lowest):.2%} in real terms. "
                "Give a shift that lifts both above 0."
            )
            raise InputError.of("out_of_range", "/economy/rate_shift", detail)

    def _real(self, nominal: Any) -> Any:
        return real_rate(nominal, self.inflation)

    def _loadings(self) -> Array:
        """The weights of the short and the long rate at each maturity: Nelson-Siegel without its hump."""
        times = np.array([SHORT, LONG, *YEARS]) / self.curve_decay
        slope = -np.expm1(-times) / times
        short = (slope[2:] - slope[1]) / (slope[0] - slope[1])
        return np.column_stack([short, 1.0 - short])

    def _expected_rates(self, years: int) -> Array:
        """By year and maturity: today's forward rates, or without a curve the same rates every year."""
        if self.curve is None:
            return np.tile(self._loadings() @ [self.short_rate, self.long_rate], (years + 1, 1))
        return np.expm1(forward_growth(self.curve, years) / YEARS)

    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        def shock(factor: Factor, volatility: float, *parts: tuple[float, Array]) -> Array:
            """The factor's shock, plus each part's coefficient times its gap."""
            total = streams.normals(factor)
            total *= volatility
            return _add(total, *parts)

        world = autoregress(
            shock(Factor.WORLD_INFLATION, self.world_inflation_volatility), self.world_inflation_persistence
        )
        prices = autoregress(
            shock(Factor.INFLATION, self.inflation_volatility, (self.inflation_on_world, world)),
            self.inflation_persistence,
        )
        wages = autoregress(shock(Factor.WAGES, self.wage_volatility), self.wage_persistence)
        _add(wages, (self.wages_on_inflation, prices))
        _add(wages[1:], (self.wages_on_last_inflation, prices[:-1]))

        # These two start as shocks, and then become the gaps in the logarithms of the rates.
        world_rate = shock(Factor.WORLD_RATE, self.world_rate_volatility)
        log_long = shock(Factor.LONG_RATE, self.rate_volatility)
        surprise = log_long + self.rate_on_world * world_rate if "real_rate" in drivers else None
        _add(world_rate, (self.world_rate_on_inflation, world))
        autoregress(world_rate, self.world_rate_persistence, self.world_rate_second_lag)
        _add(log_long, (self.rate_on_world, world_rate), (self.rate_on_inflation, prices))
        autoregress(log_long, self.rate_persistence)
        expected = self._expected_rates(streams.years)
        expected_long = expected[:, int(LONG) - 1, None]
        states = np.empty((streams.years + 1, 2, streams.count))
        short, long = states.swapaxes(0, 1)
        np.multiply(expected_long + self.rate_shift, np.expm1(log_long, out=log_long), out=long)
        del world_rate, log_long  # their memory serves the next arrays
        short[:] = shock(
            Factor.SHORT_RATE,
            self.short_rate_volatility,
            (self.short_rate_on_inflation, prices),
            (self.short_rate_on_long_rate, long),
        )

        returns = self._returns(streams, drivers, world, short)
        spreads = real_curves = None
        if surprise is not None:
            gaps = shock(
                Factor.REAL_RATE, self.real_rate_volatility, (self.real_rate_on_rate_shock, surprise)
            )
            autoregress(gaps, self.real_rate_persistence)
            moves = (self._real(expected_long) + self.rate_shift) * np.expm1(gaps)
            real_curves = Curves(self._real(expected), np.ones((MAX_YEARS, 1)), moves[:, None, :])
        if "credit" in drivers:
            earnings = shock(Factor.EARNINGS_YIELD, self.earnings_yield_volatility)
            earnings += self.earnings_yield_on_inflation * prices
            earnings[1:] += self.earnings_yield_on_equity * np.log(
                (1.0 + returns["equity"][1:]) / (1.0 + self.equity_return)
            )
            autoregress(earnings, self.earnings_yield_persistence)
            gaps = shock(Factor.SPREAD, self.spread_volatility) + self.spread_on_earnings_yield * earnings
            spreads = self.spread * np.exp(gaps)
        prices += self.inflation
        wages += self.wage_growth
        return Market(
            Curves(expected, self._loadings(), states),
            prices,
            wages,
            returns,
            spreads,
            self.default_share,
            real_curves,
        )

    def _returns(
        self, streams: Streams, drivers: frozenset[str], world: Array, short: Array
    ) -> dict[str, Array]:
        """ln(1 + return) = ln(1 + geometric mean) + the cascade's part + a shock with the statutory correlations."""
        law, names = pinned_parameters().return_correlations, list(RISKY)
        rows = [law.categories.index(category) for category in RISKY.values()]
        mixing = np.linalg.cholesky(np.array(law.matrix)[np.ix_(rows, rows)])
        held = [i for i, name in enumerate(names) if name in drivers or name == "equity"]
        returns = {}
        for name in (names[i] for i in held):
            if "equity" in name:
                logs = self.equity_on_short_rate * short
                change = self.equity_on_short_rate_change
                _add(logs[1:], (change, short[1:]), (-change, short[:-1]))
            else:
                logs = getattr(self, f"{name}_on_inflation") * world
            returns[name] = logs
        for factor in range(held[-1] + 1):
            normals = streams.normals(Factor.RISKY + factor)
            for i in held:
                if weight := mixing[i, factor] * getattr(self, f"{names[i]}_volatility"):
                    _add(returns[names[i]], (weight, normals))
            del normals
        for name, logs in returns.items():
            logs += np.log1p(getattr(self, f"{name}_return"))
            np.expm1(logs, out=logs)
        return returns
