"""The economy that DNB's model generates: it has the distribution of DNB's set, but not its paths."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from typing import ClassVar

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.journal import Journal
from solvency.series import YEARS
from solvency.simulation.economies.cp2022.bond_prices import LONG_RUN, forward_blend
from solvency.simulation.economies.cp2022.calibration import Calibration
from solvency.simulation.economies.cp2022.months import simulated
from solvency.simulation.economies.cp2022.parameters import EQUITY, PRICES, STATES
from solvency.simulation.economies.paths import Curves, Economy, Market, to_all_maturities
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.economies.review import check_horizon, warn_of_rate_jump, warn_of_stand_ins

LONG_RUN_INFLATION = 0.02  # where the forecasts end; the committee's, as in Besluit FTK art. 23a


@dataclass(frozen=True, eq=False, kw_only=True)
class Cp2022(Economy):
    """Prices are Dutch ones, and equity returns are net of `equity_costs`."""

    model: ClassVar[str] = "cp2022"

    calibration: Calibration
    equity_costs: float
    real_wage_growth: float
    inflation_forecast: Sequence[float] = ()  # the CPB's, for this calendar year and the next ones
    valuation_date: date | None = None  # the eve of the quarter by default
    curve: Curve | None = None  # today's, in place of the quarter's

    @cached_property
    def _phi_and_psi(self) -> tuple[Array, Array]:
        given = self.calibration
        phi, psi = (to_all_maturities(YEARS[: len(terms)], terms) for terms in (given.phi, given.psi))
        if self.curve is not None:
            phi = forward_blend(self.curve, phi, psi, given.mean_path[STATES])
        return phi, psi

    @property
    def quarter(self) -> str | None:
        return self.calibration.quarter

    def expected(self, yardstick: str) -> float:
        return LONG_RUN_INFLATION + (self.real_wage_growth if yardstick == "wages" else 0.0)

    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        years, normals = streams.years, streams.normals_by_step(PRICES + 1)
        paths = simulated(self.calibration.parameters, normals, years, streams.blocks, BLOCK)
        paths = paths[:, :, : streams.count]
        # [55] takes off the mean over the scenarios. The exact mean leaves each path free of the others.
        surprise = paths[PRICES] - self.calibration.mean_path[PRICES, : years + 1, None]
        prices = np.expm1(surprise + self._forecast_growth(years)[:, None])
        return Market(
            curves=self._curves(paths[STATES]),
            prices=prices,
            wages=prices + self.real_wage_growth,
            returns={"equity": np.expm1(paths[EQUITY]) - self.equity_costs},
        )

    def _curves(self, states: Array) -> Curves:
        phi, psi = self._phi_and_psi
        return Curves(phi.T, psi, np.ascontiguousarray(states.swapaxes(0, 1)), logarithmic=True)

    def _forecast_growth(self, years: int) -> Array:
        """The expected ln(1 + inflation) by year. A year that starts in mid-year straddles two forecasts."""
        by_calendar_year = np.log1p([*self.inflation_forecast, *[LONG_RUN_INFLATION] * (years + 1)])
        by_month = np.repeat(by_calendar_year / 12.0, 12)[self._months_gone() :][: 12 * years]
        return np.concatenate([[0.0], by_month.reshape(years, 12).sum(axis=1)])

    def _months_gone(self) -> int:
        if self.valuation_date is not None:
            return (self.valuation_date + timedelta(days=1)).month - 1
        return 3 * (int(self.quarter[-1]) - 1) if self.quarter else 0

    def review(self, years: int, drivers: frozenset[str], journal: Journal) -> None:
        check_horizon(years, self.calibration.phi.shape[1] - 1, journal)
        of_quarter = (
            self.quarter.upper().replace("Q", " Q") if self.quarter else "a quarter that is not known"
        )
        detail = (
            f"The scenarios are generated from DNB's parameters of {of_quarter}. They are not DNB's own paths, "
            "and other quarters differ much in volatility."
        )
        journal.warn("scenarios_generated", detail)
        if self.curve is not None:
            detail = (
                "The scenarios start from the curve given, by the convention forward_blend: the expected curve moves "
                f"from its forward rates to DNB's long-run curve in {LONG_RUN} years. This is not DNB's fit."
            )
            journal.warn("not_dnb_fit", detail)
        warn_of_rate_jump(self._curves(self.calibration.mean_path[STATES, :2, None]), journal)
        warn_of_stand_ins(self.model, drivers, journal)
