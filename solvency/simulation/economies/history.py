"""One history, replayed from every starting year. Source: van Rooij, Siegmann and Vlaar (2004), chapter 6."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.simulation.economies.paths import Curves, Economy, Market
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.economies.review import check_horizon, warn_of_stand_ins, warn_of_wages_as_prices


@dataclass(frozen=True, slots=True, eq=False)
class History(Economy):
    """Nominal yearly series of one length, oldest first. `rates` are flat curves at each year's end."""

    model: ClassVar[str] = "history"
    independent: ClassVar[bool] = False

    equity_returns: Array
    rates: Array
    inflation: Array
    wage_growth: Array | None = None  # as inflation
    initial_rate: float | None = None  # the last of `rates`
    wrap: bool = True  # the first year follows the last, so that every starting year has a whole horizon

    def _series(self, yardstick: str) -> Array:
        return self.inflation if yardstick == "prices" or self.wage_growth is None else self.wage_growth

    def expected(self, yardstick: str) -> float:
        return float(np.expm1(np.log1p(self._series(yardstick)).mean()))

    def available(self, years: int) -> int:
        return len(self.rates) if self.wrap else len(self.rates) - years + 1

    def review(self, years: int, drivers: frozenset[str], journal: Journal) -> None:
        check_horizon(years, len(self.rates), journal)
        if self.wrap and years > 1:
            detail = (
                "A replay that reaches the last year goes on with the first. Set wrap to false to drop those."
            )
            journal.warn("history_wrapped", detail)
        if self.initial_rate is None:
            journal.warn("initial_rate_assumed", "Today's rate is the history's last. Give initial_rate.")
        journal.warn("no_standard_errors", "Replays of one history overlap, so there are no standard errors.")
        warn_of_stand_ins(self.model, drivers, journal)

    def review_wages(self, journal: Journal) -> None:
        if self.wage_growth is None:
            warn_of_wages_as_prices(journal)

    def draw(self, streams: Streams, drivers: frozenset[str]) -> Market:
        starts = streams.first + np.arange(streams.count)
        replayed = (np.arange(-1, streams.years)[:, None] + starts) % len(self.rates)
        rates = self.rates[replayed]
        rates[0] = self.rates[-1] if self.initial_rate is None else self.initial_rate
        return Market(
            Curves.flat(rates),
            self.inflation[replayed],
            self._series("wages")[replayed],
            {"equity": self.equity_returns[replayed]},
        )
