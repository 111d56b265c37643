"""Scenarios that the caller brings: with zero rates at a few maturities, or in DNB's form."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.series import MAX_YEARS, YEARS
from solvency.simulation.economies.paths import Curves, Economy, Market, to_all_maturities
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.economies.review import check_horizon, warn_of_rate_jump, warn_of_stand_ins


@dataclass(frozen=True, slots=True, eq=False)
class ScenarioSet(Economy):
    """ln(discount factor at τ in year t) = phi[τ, t] + Σ psi[τ, i]·states[i][scenario, t].

    Paths run by scenario, then year, as they are published: states from year 0, the others from year 1.
    They may be memory-mapped, so nothing reads them whole but `expected`.
    """

    model: ClassVar[str] = "set"

    phi: Array
    psi: Array
    states: tuple[Array, ...]
    returns: Mapping[str, Array]  # `equity`, and any of the other drivers
    inflation: Array
    wage_growth: Array | None = None
    real_wage_growth: float = 0.0  # on top of inflation, where the set has no wages
    equity_costs: float = 0.0  # taken off the equity returns
    from_dnb: bool = False
    _means: dict[bool, float] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of_dnb(
        cls, phi: Array, psi: Array, states: tuple[Array, ...], equity: Array, inflation: Array
    ) -> Self:
        """DNB's set. Past its last maturity the last forward rate continues."""
        times = YEARS[: len(psi)]
        phi, psi = to_all_maturities(times, phi), to_all_maturities(times, psi)
        return cls(phi, psi, states, {"equity": equity}, inflation, from_dnb=True)

    @classmethod
    def of_zero_rates(
        cls,
        zero_rates: Mapping[float, Array],
        returns: Mapping[str, Array],
        inflation: Array,
        wages: Array | None,
    ) -> Self:
        """A set with annual zero rates by maturity; with one maturity the curves are flat."""
        times = np.array(sorted(zero_rates))
        states = tuple(-time * np.log1p(zero_rates[time]) for time in times)
        phi = np.zeros((MAX_YEARS, states[0].shape[1]))
        return cls(phi, to_all_maturities(times, np.eye(len(times))), states, returns, inflation, wages)

    def expected(self, yardstick: str) -> float:
        wages = self.wage_growth if yardstick == "wages" else None
        if (own := wages is not None) not in self._means:
            self._means[own] = float((self.inflation if wages is None else wages).mean())
        return self._means[own] + (self.real_wage_growth if yardstick == "wages" and not own else 0.0)

    def available(self, years: int) -> int:
        return len(self.inflation)

    def review(self, years: int, drivers: frozenset[str], journal: Journal) -> None:
        check_horizon(years, self.inflation.shape[1], journal)
        if self.from_dnb:
            first_year = np.array([state[:, :2].mean(axis=0) for state in self.states]).T
            warn_of_rate_jump(Curves(self.phi.T, self.psi, first_year[..., None], logarithmic=True), journal)
        warn_of_stand_ins(self.model, drivers - self.returns.keys(), journal)

    def part(self, streams: Streams) -> Self:
        def cut(paths: Array, years: int = streams.years) -> Array:
            return np.array(paths[streams.first : streams.first + streams.count, :years])

        return replace(
            self,
            states=tuple(cut(state, streams.years + 1) for state in self.states),
            returns={driver: cut(paths) for driver, paths in self.returns.items()},
            inflation=cut(self.inflation),
            wage_growth=None if self.wage_growth is None else cut(self.wage_growth),
        )

    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        """The scenarios that `part` kept."""

        def by_year(paths: Array) -> Array:
            turned = np.zeros((streams.years + 1, streams.count))
            turned[1:] = paths.T
            return turned

        states = np.ascontiguousarray(np.array(self.states).transpose(2, 0, 1))
        prices = by_year(self.inflation)
        returns = {driver: by_year(paths) for driver, paths in self.returns.items()}
        returns["equity"] = returns["equity"] - self.equity_costs
        return Market(
            Curves(self.phi.T, self.psi, states, logarithmic=True),
            prices,
            prices + self.real_wage_growth if self.wage_growth is None else by_year(self.wage_growth),
            returns,
        )
