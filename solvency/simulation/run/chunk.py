"""The unit of work: some variants of one fund, over some scenarios."""

from dataclasses import dataclass

import numpy as np

from solvency.rules import rule_set
from solvency.simulation.economies.paths import Economy
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.fund.prepared_variant import Plan
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.projection.shared_year import World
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
    plans: tuple[Plan, ...]
    summary_from: int

    def world(self) -> World:
        """Draw the scenarios, and stand at today."""
        drivers = frozenset().union(*(part.drivers for plan in self.plans for part in plan.allocations))
        market = self.economy.draw(self.streams, drivers)
        market.check()
        return World(market, self.patterns, self.plans, rule_set(self.rules))


def run_chunk(chunk: Chunk) -> list[Outcome]:
    """Each variant's outcome. Overflow is let through here, and refused as it is recorded."""
    with np.errstate(all="ignore"):
        world, years, patterns = chunk.world(), chunk.streams.years, chunk.patterns
        projections = [Projection(plan, world) for plan in chunk.plans]
        paths = np.empty((len(projections), len(SERIES), years + 1, world.count))
        recorders = [
            Recorder(projection, room, chunk.summary_from, patterns.payroll is not None)
            for projection, room in zip(projections, paths, strict=True)
        ]
        cohorts = [CohortBenefits(one, world, patterns.cohorts) for one in projections if patterns.cohorts]
        openings = [projection.decide() for projection in projections]
        for year in range(1, years + 1):
            world.open_year()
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
