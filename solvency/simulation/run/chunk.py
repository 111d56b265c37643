"""The unit of work: some variants of one fund, over some scenarios."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.rules import rule_set
from solvency.simulation.economies.paths import Economy
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_by_year import Projection, close_years
from solvency.simulation.results.feasibility import FeasibilityRecorder, Observed
from solvency.simulation.results.measures import SERIES, Recorded, Recorder
from solvency.simulation.results.paths import PathRecorder
from solvency.simulation.run.preparation import Run


@dataclass(frozen=True, slots=True, eq=False)
class Chunk:
    """All that a worker needs; it reads no file and no setting. The runs share their patterns."""

    economy: Economy
    streams: Streams
    rules: str
    runs: tuple[Run, ...]
    summary_from: int = 1
    initial_test: bool = False

    def shared_year(self) -> SharedYear:
        """Draw the scenarios, and stand at today."""
        variants = [run.variant for run in self.runs]
        drivers = frozenset().union(
            *(part.drivers for variant in variants for part in variant.portfolios.allocations)
        )
        market = self.economy.draw(self.streams, drivers)
        market.check()
        return SharedYear(market, self.runs[0].patterns, variants, rule_set(self.rules))


class Outcome(NamedTuple):
    """One run in one chunk."""

    recorded: Recorded
    amounts: Array  # those of `paths.AMOUNTS`, for the scenarios that are kept
    feasibility: Observed | None


class _Records:
    """All that is noted of one run."""

    def __init__(
        self, run: Run, projection: Projection, shared: SharedYear, chunk: Chunk, room: Array
    ) -> None:
        streams, cohorts = chunk.streams, run.patterns.cohorts
        kept = min(max(run.paths - streams.first, 0), streams.count)
        self._series = Recorder(projection, room, chunk.summary_from, run.patterns.payroll is not None)
        self._paths = PathRecorder(projection, shared, streams.years, kept)
        self._feasibility = cohorts and FeasibilityRecorder(projection, shared, cohorts, chunk.initial_test)
        self.recorders = [
            one for one in (self._series, self._paths if kept else None, self._feasibility) if one
        ]

    def outcome(self) -> Outcome:
        observed = self._feasibility.observed() if self._feasibility else None
        return Outcome(self._series.recorded(), self._paths.amounts, observed)


def run_chunk(chunk: Chunk) -> list[Outcome]:
    """Each run's outcome. Overflow is let through here, and refused as it is recorded."""
    with np.errstate(all="ignore"):
        shared, years = chunk.shared_year(), chunk.streams.years
        projections = [Projection(run.variant, shared) for run in chunk.runs]
        series = np.empty((len(projections), len(SERIES), years + 1, shared.count))
        records = [
            _Records(run, projection, shared, chunk, room)
            for run, projection, room in zip(chunk.runs, projections, series, strict=True)
        ]
        decisions = [projection.decide() for projection in projections]
        for year in range(1, years + 1):
            shared.open_year()
            for number, ledger in enumerate(close_years(projections, decisions, year)):
                for recorder in records[number].recorders:
                    recorder.record(year, ledger)
                if year < years:  # at once, while this run's figures are in the processor's cache
                    decisions[number] = projections[number].decide()
        return [one.outcome() for one in records]
