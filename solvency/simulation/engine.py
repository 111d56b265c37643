"""Cuts a simulation into chunks, has an executor run them, and gathers the results.

How the work is cut depends on the request alone, and chunks are gathered in order: hence the same bytes anywhere.
"""

import secrets
from collections.abc import Generator, Iterator
from contextlib import closing

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.simulation.chunk import Chunk, run_chunk
from solvency.simulation.estimates import Tally, fan
from solvency.simulation.executor import Executor, InProcess
from solvency.simulation.limits import MAX_SCENARIO_YEARS
from solvency.simulation.measures import SERIES, Outcome, summarise
from solvency.simulation.pension_result import pension_result
from solvency.simulation.preparation import Prepared, is_statutory, prepare
from solvency.simulation.request import Simulation
from solvency.simulation.results import ByYear, MonteCarlo, VariantResult
from solvency.simulation.selection import select
from solvency.simulation.streams import BLOCK, Streams

CHUNK = 5 * BLOCK  # scenarios: enough to outweigh NumPy's cost per call, and few enough for the cache
BATCH = 12  # variants that share one valuation
SEEDS = 2**53  # what JavaScript can hold


class Gathering:
    """One variant's outcomes, as the chunks come in."""

    def __init__(self, scenarios: int, years: int) -> None:
        self.paths = np.empty((len(SERIES), years + 1, scenarios))
        self.outcomes: list[Outcome] = []

    def add(self, first: int, outcome: Outcome) -> None:
        """Take in the chunk that starts at scenario `first`."""
        self.paths[:, :, first : first + outcome.paths.shape[2]] = outcome.paths
        self.outcomes.append(outcome._replace(paths=np.empty(0)))

    def joined(self, field: str) -> Array:
        """One of the outcomes' arrays, over all scenarios."""
        return np.concatenate([getattr(outcome, field) for outcome in self.outcomes])

    def tallies(self) -> dict[str, Tally]:
        """Over all scenarios."""
        return {
            name: Tally(*np.concatenate([outcome.tallies[name] for outcome in self.outcomes], axis=1))
            for name in self.outcomes[0].tallies
        }


def simulate(
    request: Simulation, journal: Journal, executor: Executor | None = None
) -> Generator[float, None, MonteCarlo]:
    """Yields the share of the work that is done, and returns the result. Closing it stops the work."""
    seed = secrets.randbelow(SEEDS) if request.seed is None else request.seed
    prepared = prepare(request, seed, journal)
    scenarios, years, count = prepared.scenarios, request.years, len(request.variants)
    batches = _batches(prepared, years)
    parts = [
        Streams(seed, first, min(CHUNK, scenarios - first), years) for first in range(0, scenarios, CHUNK)
    ]

    def chunks() -> Iterator[Chunk]:
        for batch in batches:
            patterns, plans = prepared.patterns[batch[0]], tuple(prepared.plans[number] for number in batch)
            for part in parts:
                yield Chunk(
                    request.economy.part(part), part, request.rules.id, patterns, plans, request.summary_from
                )

    results: dict[int, VariantResult] = {}
    with closing((executor or InProcess()).map(run_chunk, chunks())) as outcomes:
        for batch in batches:
            gatherings = [Gathering(scenarios, years) for _ in batch]
            for part in parts:
                for gathering, outcome in zip(gatherings, next(outcomes), strict=True):
                    gathering.add(part.first, outcome)
                yield (len(results) + len(batch) * (part.first + part.count) / scenarios) / count
            del gathering, outcome  # so that one batch's paths are freed before the next is gathered
            for number in batch:
                results[number] = _result(number, gatherings.pop(0), request, prepared)
    variants = [results[number] for number in range(count)]
    selection = None if request.selection is None else select(variants, request.selection)
    return MonteCarlo(
        seed,
        request.rules.id,
        request.economy.model,
        scenarios,
        years,
        request.summary_from,
        variants,
        selection,
    )


def monte_carlo(
    request: Simulation, journal: Journal | None = None, executor: Executor | None = None
) -> MonteCarlo:
    """`simulate`, run to its end."""
    steps = simulate(request, journal or Journal(), executor)
    while True:
        try:
            next(steps)
        except StopIteration as end:
            result: MonteCarlo = end.value
            return result


def _batches(prepared: Prepared, years: int) -> list[list[int]]:
    """The variants' numbers by fund, in batches whose paths fit in memory together."""
    size = max(1, min(BATCH, MAX_SCENARIO_YEARS // (prepared.scenarios * years)))
    by_fund: dict[int, list[int]] = {}
    for number, patterns in enumerate(prepared.patterns):
        by_fund.setdefault(id(patterns), []).append(number)
    return [
        numbers[start : start + size]
        for numbers in by_fund.values()
        for start in range(0, len(numbers), size)
    ]


def _result(number: int, gathering: Gathering, request: Simulation, prepared: Prepared) -> VariantResult:
    variant, patterns, independent = (
        request.variants[number],
        prepared.patterns[number],
        request.economy.independent,
    )
    with np.errstate(all="ignore"):
        fans = [fan(paths) for paths in gathering.paths]
        if not np.abs(gathering.paths[:, :, [0, -1]]).max() < 1e100:  # sorted: any NaN is last
            detail = f'The ratios of "{variant.name}" grow out of all range. Check the sizes of its returns and amounts.'
            raise InputError.of("no_finite_answer", "/fund", detail)
    result = None
    if request.feasibility is not None and patterns.cohorts is not None:
        result = pension_result(
            gathering.joined("pension_results"),
            gathering.joined("cohort_sums").reshape(len(gathering.outcomes), -1).sum(axis=0),
            patterns.cohorts,
            request.feasibility,
            is_statutory(request, prepared.scenarios),
            independent,
        )
    assets, provisions = (float(np.median(gathering.joined(field))) for field in ("assets", "provisions"))
    return VariantResult(
        name=variant.name,
        group=variant.group,
        assets=assets,
        technical_provisions=provisions,
        payroll=None if patterns.payroll is None else float(patterns.payroll[0]),
        premium_base="provisions" if patterns.payroll is None else "payroll",
        minimum_ratio=prepared.plans[number].minimum_ratio,
        target_ratio=prepared.plans[number].target,
        summary=summarise(gathering.tallies(), independent),
        by_year=ByYear(*fans),
        pension_result=result,
    )
