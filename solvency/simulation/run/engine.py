"""Cuts a simulation into chunks, has an executor run them, and gathers the results.

How the work is cut depends on the request alone, and chunks are gathered in order: hence the same bytes anywhere.
"""

from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from solvency.journal import Journal
from solvency.progress import run_to_end
from solvency.seeds import settle_seed
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.limits import MAX_SCENARIO_YEARS
from solvency.simulation.request import Simulation
from solvency.simulation.results.answer import ByYear, MonteCarlo, VariantResult
from solvency.simulation.results.estimates import fan, joined
from solvency.simulation.results.feasibility import FromStart, pension_result, with_initial_test
from solvency.simulation.results.measures import SERIES, summarise
from solvency.simulation.results.paths import paths
from solvency.simulation.results.selection import check_names, select
from solvency.simulation.run.chunk import Chunk, Outcome, run_chunk
from solvency.simulation.run.executor import Executor, InProcess
from solvency.simulation.run.preparation import Run, prepare

CHUNK = 10 * BLOCK  # scenarios: enough to outweigh NumPy's cost per call, and few enough for the cache
BATCH = 12  # variants that share one valuation

_Found: TypeAlias = tuple[VariantResult, FromStart | None]  # the second for the initial test


def simulate(
    request: Simulation, journal: Journal, executor: Executor | None = None
) -> Generator[float, None, MonteCarlo]:
    """Yields the share of the work that is done, and returns the result. Closing it stops the work."""
    if request.selection:
        check_names(request.selection, request.variants)
    seed = settle_seed(request.seed, journal)
    scenarios, runs = prepare(request, seed, journal)
    found = yield from _run_all(
        request, runs, Streams(seed, 0, scenarios, request.years), executor or InProcess()
    )
    variants = [result for result, _ in found]
    if limits := request.initial_test:
        starts = [start for _, start in found if start]
        variants = [
            with_initial_test(starts[n], starts[n + 1], starts[n + 2], limits, runs[n].variant.recovery_term)
            for n in range(0, len(runs), 3)
        ]
    selection = None if request.selection is None else select(variants, request.selection)
    return MonteCarlo(
        seed=seed,
        rules=request.rules.id,
        economy=request.economy.model,
        scenarios=scenarios,
        years=request.years,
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


def _run_all(
    request: Simulation, runs: list[Run], whole: Streams, executor: Executor
) -> Generator[float, None, list[_Found]]:
    """Yields the share of the work that is done, and returns what each run found."""
    batches, scenarios = _batches(runs, whole.count, whole.years), whole.count
    parts = [
        replace(whole, first=first, count=min(CHUNK, scenarios - first))
        for first in range(0, scenarios, CHUNK)
    ]
    chunks = (
        Chunk(
            economy=request.economy.part(part),
            streams=part,
            rules=request.rules.id,
            runs=tuple(runs[place] for place in batch),
            summary_from=request.summary_from,
            initial_test=request.initial_test is not None,
        )
        for batch in batches
        for part in parts
    )
    found: dict[int, _Found] = {}
    with closing(executor.map(run_chunk, chunks)) as outcomes:
        for batch in batches:
            gathered: list[list[Outcome]] = []
            for part in parts:
                gathered.append(next(outcomes))
                yield (len(found) + len(batch) * (part.first + part.count) / scenarios) / len(runs)
            for place in batch:
                found[place] = _gather(runs[place], [chunk.pop(0) for chunk in gathered], request)
    return [found[place] for place in range(len(runs))]


def _batches(runs: list[Run], scenarios: int, years: int) -> list[list[int]]:
    """The runs' places by fund, in batches whose figures fit in memory together."""
    cohorts = max(len(run.patterns.cohorts.ages) if run.patterns.cohorts else 0 for run in runs)
    size = max(1, min(BATCH, MAX_SCENARIO_YEARS // (scenarios * (years + cohorts // len(SERIES)))))
    by_fund: dict[int, list[int]] = {}
    for place, run in enumerate(runs):
        by_fund.setdefault(id(run.patterns), []).append(place)
    return [
        places[start : start + size] for places in by_fund.values() for start in range(0, len(places), size)
    ]


def _gather(run: Run, outcomes: list[Outcome], request: Simulation) -> _Found:
    """From a run's outcome in each chunk."""
    variant, patterns, independent = request.variants[run.number], run.patterns, request.economy.independent
    recorded = [outcome.recorded for outcome in outcomes]
    series = [chunk.series for chunk in recorded]
    with ThreadPoolExecutor(2) as sorters:  # NumPy sorts without the interpreter's lock
        by_year = ByYear(*sorters.map(fan, zip(*series, strict=True)))
    observed = [outcome.feasibility for outcome in outcomes if outcome.feasibility]
    test = by_scenario = None
    if request.feasibility and patterns.cohorts:
        test = pension_result(observed, patterns.cohorts, request.feasibility, run.departures, independent)
        by_scenario = np.concatenate([chunk.fund for chunk in observed])
    result = VariantResult(
        name=variant.name,
        group=variant.group,
        assets=float(np.median(np.concatenate([chunk.assets for chunk in recorded]))),
        technical_provisions=float(np.median(np.concatenate([chunk.provisions for chunk in recorded]))),
        payroll=None if patterns.payroll is None else float(patterns.payroll[0]),
        premium_base="provisions" if patterns.payroll is None else "payroll",
        minimum_ratio=run.variant.minimum_ratio,
        target_ratio=run.variant.target,
        summary=summarise(joined([chunk.tallies for chunk in recorded]), independent),
        by_year=by_year,
        pension_result=test,
        paths=paths(series, [outcome.amounts for outcome in outcomes], by_scenario) if run.paths else None,
    )
    return result, FromStart.of(result, observed) if request.initial_test else None
