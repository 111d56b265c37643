"""A flat, constant curve and one lognormal risky asset: the economy that has closed forms."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.simulation.economies.paths import Curves, Economy, Market, constant
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.economies.review import warn_of_wages_as_prices


def lognormal_shock(normals: Array, volatility: float) -> Array:
    """e^(σZ - σ²/2), whose mean is 1."""
    return np.exp(volatility * normals - volatility**2 / 2.0)


@dataclass(frozen=True, slots=True)
class Lognormal(Economy):
    """Bonds and cash earn `rate`; every other class earns (1 + equity_return)·e^(σZ - σ²/2) - 1."""

    model: ClassVar[str] = "lognormal"

    rate: float
    inflation: float
    equity_return: float
    equity_volatility: float
    wage_growth: float | None = None  # as inflation

    def expected(self, yardstick: str) -> float:
        return self.inflation if yardstick == "prices" or self.wage_growth is None else self.wage_growth

    def review_wages(self, journal: Journal) -> None:
        if self.wage_growth is None:
            warn_of_wages_as_prices(journal)

    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        equity = (1.0 + self.equity_return) * lognormal_shock(
            streams.normals(0), self.equity_volatility
        ) - 1.0
        return Market(
            Curves.flat(np.full((streams.years + 1, 1), self.rate)),
            constant(self.inflation, streams),
            constant(self.expected("wages"), streams),
            {"equity": equity},
        )
