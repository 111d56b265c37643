"""The economy of PALMNET. Source: van Rooij, Siegmann and Vlaar (2004), section 3.3 and appendix 1."""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from solvency.journal import Journal
from solvency.simulation.economies.lognormal import lognormal_shock
from solvency.simulation.economies.paths import Curves, Economy, Market, constant
from solvency.simulation.economies.random_streams import Streams, autoregress
from solvency.simulation.economies.review import warn_of_stand_ins

QUANTILE = 1.96  # for a chance of 2.5%
LIABILITY_DURATION = 16.0  # the paper's, in its target ratio
# Appendix 1 takes 18.5% for the spread of equity returns, where that of their logarithm is 18%.
RETURN_PER_LOG_VOLATILITY = 0.185 / 0.18


@dataclass(frozen=True, slots=True)
class Palmnet(Economy):
    """ln r = (1 - p)·ln r̄ + p·ln r₋₁ + σᵣ·Z, and equity earns r̄^(1-p)·r₋₁^p + premium + e^(σZ - σ²/2) - 1.

    The paper prints no -σ²/2, but its mean return of 7.75% and its results need it.
    """

    model: ClassVar[str] = "palmnet"

    rate: float = 0.0475
    initial_rate: float | None = None  # as `rate`
    rate_persistence: float = 0.75
    rate_volatility: float = 0.15
    equity_premium: float = 0.03
    equity_volatility: float = 0.18
    correlation: float = 0.0
    inflation: float = 0.0175
    wage_growth: float = 0.03

    def expected(self, yardstick: str) -> float:
        return self.inflation if yardstick == "prices" else self.wage_growth

    def review(self, years: int, drivers: frozenset[str], journal: Journal) -> None:
        warn_of_stand_ins(self.model, drivers, journal)

    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        rate_shocks = streams.normals(1)
        equity_shocks = self.correlation * rate_shocks + math.sqrt(
            1.0 - self.correlation**2
        ) * streams.normals(0)
        gaps = self.rate_volatility * rate_shocks  # ln(r / r̄)
        gaps[0] = math.log((self.initial_rate or self.rate) / self.rate)
        autoregress(gaps, self.rate_persistence)
        equity = self.equity_premium + lognormal_shock(equity_shocks, self.equity_volatility) - 1.0
        equity[1:] += self.rate * np.exp(self.rate_persistence * gaps[:-1])
        return Market(
            Curves.flat(self.rate * np.exp(gaps)),
            constant(self.inflation, streams),
            constant(self.wage_growth, streams),
            {"equity": equity},
            linear_bonds=True,
        )

    def target_ratio(self, equity_share: float, bond_duration: float, risk_premium: float | None) -> float:
        """The real ratio that falls below 100% in a year with a chance of 2.5%: 1 / (1 + μ - 1.96·σ).

        `risk_premium` is that of valuation at market rates; at a fixed rate, None, the provisions do not move.
        Infinite where no ratio is enough.
        """
        mean = self.rate + equity_share * self.equity_premium - self.wage_growth
        equity, owed = equity_share * self.equity_volatility * RETURN_PER_LOG_VOLATILITY, 0.0
        if risk_premium is not None:
            owed = LIABILITY_DURATION / (1.0 + self.rate + risk_premium - self.wage_growth)
        held = (1.0 - equity_share) * bond_duration / (1.0 + self.rate)
        rates = self.rate_volatility * self.rate * (owed - held)
        spread = math.sqrt(max(equity**2 + rates**2 + 2.0 * self.correlation * equity * rates, 0.0))
        left = 1.0 + mean - QUANTILE * spread
        return 1.0 / left if left > 0.0 else math.inf
