"""Each scenario's own figures, for users' own analysis."""

from collections.abc import Sequence

import numpy as np

from solvency.arrays import Array
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_by_year import Projection
from solvency.simulation.projection.year_end import Ledger
from solvency.simulation.results.answer import Paths
from solvency.simulation.results.measures import SERIES

AMOUNTS = ("assets", "technical_provisions", "benefits", "investment_return", "inflation")


class PathRecorder:
    """Keeps `AMOUNTS` by year for the first `count` scenarios of a chunk."""

    def __init__(self, projection: Projection, shared: SharedYear, years: int, count: int) -> None:
        self._projection, self._shared = projection, shared
        self.amounts = np.zeros((len(AMOUNTS), years + 1, count))
        today = projection.year_end
        self.amounts[:2, 0] = today.assets[:count], today.provisions[:count]

    def record(self, year: int, ledger: Ledger) -> None:
        """Note a year's end."""
        now, invested = self._projection.year_end, ledger.invested
        figures = (
            now.assets,
            now.provisions,
            ledger.benefits + ledger.due_at_once,
            ledger.earned + np.where(invested > 0.0, ledger.hedge / invested, 0.0),
            self._shared.yardstick("prices", year),
        )
        for row, figure in zip(self.amounts[:, year], figures, strict=True):
            row[:] = figure[: len(row)]


def paths(series: Sequence[Array], amounts: Sequence[Array], pension_results: Array | None) -> Paths:
    """From each chunk's `SERIES` and `AMOUNTS`, by year and scenario: a row for each scenario and year."""
    kept = [
        np.vstack([every[:, :, : some.shape[2]], some]) for every, some in zip(series, amounts, strict=True)
    ]
    figures = np.concatenate(kept, axis=2)
    _, years, count = figures.shape
    return Paths(
        scenario=np.arange(1, count + 1).repeat(years),
        year=np.tile(np.arange(years), count),
        **{name: figure.T.ravel() for name, figure in zip((*SERIES, *AMOUNTS), figures, strict=True)},
        pension_result=None if pension_results is None else pension_results[:count].repeat(years),
    )
