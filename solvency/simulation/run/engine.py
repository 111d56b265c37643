"""Cuts a simulation into chunks, has an executor run them, and gathers the results.

How the work is cut depends on the request alone, and chunks are gathered in order: hence the same bytes anywhere.
"""

import secrets
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.progress import run_to_end
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.limits import MAX_SCENARIO_YEARS
from solvency.simulation.request import Simulation
from solvency.simulation.results.answer import ByYear, MonteCarlo, VariantResult
from solvency.simulation.results.estimates import fan, joined
from solvency.simulation.results.feasibility import pension_result
from solvency.simulation.results.measures import Outcome, summarise
from solvency.simulation.results.selection import select
from solvency.simulation.run.chunk import Chunk, run_chunk
from solvency.simulation.run.executor import Executor, InProcess
from solvency.simulation.run.preparation import Prepared, prepare

CHUNK = 10 * BLOCK  # scenarios: enough to outweigh NumPy's cost per call, and few enough for the cache
BATCH = 12  # variants that share one valuation
SEEDS = 2**53  # what JavaScript can hold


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
            patterns, variants = (
                prepared.patterns[batch[0]],
                tuple(prepared.variants[number] for number in batch),
            )
            for part in parts:
                yield Chunk(
                    request.economy.part(part),
                    part,
                    request.rules.id,
                    patterns,
                    variants,
                    request.summary_from,
                )

    results: dict[int, VariantResult] = {}
    with closing((executor or InProcess()).map(run_chunk, chunks())) as outcomes:
        for batch in batches:
            gathered: list[list[Outcome]] = []
            for part in parts:
                gathered.append(next(outcomes))
                yield (len(results) + len(batch) * (part.first + part.count) / scenarios) / count
            for number in batch:
                results[number] = _result(number, [chunk.pop(0) for chunk in gathered], request, prepared)
    variants = [results[number] for number in range(count)]
    selection = None if request.selection is None else select(variants, request.selection)
    return MonteCarlo(
        seed=seed,
        rules=request.rules.id,
        economy=request.economy.model,
        scenarios=scenarios,
        years=years,
        summary_from=request.summary_from,
        variants=variants,
        selection=selection,
        quarter=request.economy.quarter,
    )


def monte_carlo(
    request: Simulation, journal: Journal | None = None, executor: Executor | None = None
) -> MonteCarlo:
    """`simulate`, run to its end."""
    return run_to_end(simulate(request, journal or Journal(), executor))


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


def _result(number: int, outcomes: list[Outcome], request: Simulation, prepared: Prepared) -> VariantResult:
    variant, patterns, independent = (
        request.variants[number],
        prepared.patterns[number],
        request.economy.independent,
    )

    def gathered(field: str) -> Array:
        return np.concatenate([getattr(outcome, field) for outcome in outcomes])

    tallies = joined([outcome.tallies for outcome in outcomes])
    result = None
    if request.feasibility is not None and patterns.cohorts is not None:
        result = pension_result(
            gathered("pension_results"),
            gathered("cohort_sums").reshape(len(outcomes), -1).sum(axis=0),
            patterns.cohorts,
            request.feasibility,
            prepared.departures[number],
            independent,
        )
    with ThreadPoolExecutor(2) as sorters:  # NumPy sorts without the interpreter's lock
        by_year = ByYear(*sorters.map(fan, zip(*(outcome.paths for outcome in outcomes), strict=True)))
    assets, provisions = (float(np.median(gathered(field))) for field in ("assets", "provisions"))
    return VariantResult(
        name=variant.name,
        group=variant.group,
        assets=assets,
        technical_provisions=provisions,
        payroll=None if patterns.payroll is None else float(patterns.payroll[0]),
        premium_base="provisions" if patterns.payroll is None else "payroll",
        minimum_ratio=prepared.variants[number].minimum_ratio,
        target_ratio=prepared.variants[number].target,
        summary=summarise(tallies, independent),
        by_year=by_year,
        pension_result=result,
    )
