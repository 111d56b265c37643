"""The unit of work: some variants of one fund, over some scenarios."""

from dataclasses import dataclass

import numpy as np

from solvency.rules import rule_set
from solvency.simulation.economies.paths import Economy
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_by_year import Projection, close_years
from solvency.simulation.results.feasibility import CohortBenefits
from solvency.simulation.results.measures import SERIES, Outcome, Recorder


@dataclass(frozen=True, slots=True, eq=False)
class Chunk:
    """All that a worker needs; it reads no file and no setting."""

    economy: Economy
    streams: Streams
    rules: str
    patterns: Patterns
    variants: tuple[PreparedVariant, ...]
    summary_from: int

    def shared(self) -> SharedYear:
        """Draw the scenarios, and stand at today."""
        drivers = frozenset().union(
            *(part.drivers for variant in self.variants for part in variant.allocations)
        )
        market = self.economy.draw(self.streams, drivers)
        market.check()
        return SharedYear(market, self.patterns, self.variants, rule_set(self.rules))


def run_chunk(chunk: Chunk) -> list[Outcome]:
    """Each variant's outcome. Overflow is let through here, and refused as it is recorded."""
    with np.errstate(all="ignore"):
        shared, years, patterns = chunk.shared(), chunk.streams.years, chunk.patterns
        projections = [Projection(variant, shared) for variant in chunk.variants]
        paths = np.empty((len(projections), len(SERIES), years + 1, shared.count))
        recorders = [
            Recorder(projection, room, chunk.summary_from, patterns.payroll is not None)
            for projection, room in zip(projections, paths, strict=True)
        ]
        cohorts = [CohortBenefits(one, shared, patterns.cohorts) for one in projections if patterns.cohorts]
        openings = [projection.decide() for projection in projections]
        for year in range(1, years + 1):
            shared.open_year()
            for number, ledger in enumerate(close_years(projections, openings, year)):
                recorders[number].record(year, ledger)
                if cohorts:
                    cohorts[number].add(ledger)
                if year < years:  # at once, while this variant's figures are in the processor's cache
                    openings[number] = projections[number].decide()
        outcomes = [recorder.outcome() for recorder in recorders]
        for number, benefits in enumerate(cohorts):
            results, sums = benefits.results()
            outcomes[number] = outcomes[number]._replace(pension_results=results, cohort_sums=sums)
        return outcomes
