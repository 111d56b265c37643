"""The cascade as an economy: its expected curves, its checks, and its variables in their order."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy import real_rate
from solvency.series import MAX_YEARS, YEARS
from solvency.simulation.economies.paths import Curves, Economy, Market, forward_growth
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.economies.wilkie import cascade
from solvency.simulation.economies.wilkie.coefficients import (
    Coefficients,
    statutory_defaults,
)

SHORT, LONG = 0.25, 10.0  # the two maturities that fix the curve, in years


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Wilkie(Coefficients, Economy):
    """`of` gives the statutory coefficients their defaults."""

    model: ClassVar[str] = "wilkie"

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
        expected = self._expected_rates(streams.years)
        expected_long = expected[:, int(LONG) - 1, None]
        world = cascade.world_inflation(self, streams)
        prices = cascade.price_inflation(self, streams, world)
        wages = cascade.wage_growth(self, streams, prices)

        world_shock, own_shock = cascade.rate_shocks(self, streams)
        real_curves = None
        if "real_rate" in drivers:
            shock = own_shock + self.rate_on_world * world_shock
            real = cascade.long_real_rate(self, streams, shock, self._real(expected_long))
            real_curves = Curves(self._real(expected), np.ones((MAX_YEARS, 1)), real[:, None, :])
        states = np.empty((streams.years + 1, 2, streams.count))
        short, long = states.swapaxes(0, 1)
        long[:] = cascade.long_rate(self, world_shock, own_shock, world, prices, expected_long)
        del world_shock, own_shock  # their memory serves the next arrays
        short[:] = cascade.short_rate(self, streams, prices, long)

        returns = cascade.returns(self, streams, drivers, world, short)
        spreads = (
            cascade.credit_spread(self, streams, prices, returns["equity"]) if "credit" in drivers else None
        )
        prices += self.inflation
        wages += self.wage_growth
        return Market(
            curves=Curves(expected, self._loadings(), states),
            prices=prices,
            wages=wages,
            returns=returns,
            spreads=spreads,
            default_share=self.default_share,
            real_curves=real_curves,
        )
