"""Cuts a simulation into chunks, has an executor run them, and gathers the results.

How the work is cut depends on the request alone, and chunks are gathered in order: hence the same bytes anywhere.
"""

import secrets
from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import numpy as np

from solvency.journal import Journal
from solvency.progress import run_to_end
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.limits import MAX_SCENARIO_YEARS
from solvency.simulation.request import Simulation
from solvency.simulation.results.answer import ByYear, MonteCarlo, VariantResult
from solvency.simulation.results.estimates import fan, joined
from solvency.simulation.results.feasibility import FromStart, pension_result, with_initial_test
from solvency.simulation.results.measures import SERIES, summarise
from solvency.simulation.results.paths import paths
from solvency.simulation.results.selection import select
from solvency.simulation.run.chunk import Chunk, Outcome, run_chunk
from solvency.simulation.run.executor import Executor, InProcess
from solvency.simulation.run.preparation import Run, prepare

CHUNK = 10 * BLOCK  # scenarios: enough to outweigh NumPy's cost per call, and few enough for the cache
BATCH = 12  # variants that share one valuation
SEEDS = 2**53  # what JavaScript can hold


def simulate(
    request: Simulation, journal: Journal, executor: Executor | None = None
) -> Generator[float, None, MonteCarlo]:
    """Yields the share of the work that is done, and returns the result. Closing it stops the work."""
    seed = secrets.randbelow(SEEDS) if request.seed is None else request.seed
    scenarios, runs = prepare(request, seed, journal)
    initial = request.feasibility if request.feasibility and request.feasibility.initial else None
    batches = _batches(runs, scenarios, request.years)
    parts = [
        Streams(seed, first, min(CHUNK, scenarios - first), request.years)
        for first in range(0, scenarios, CHUNK)
    ]
    chunks = (
        Chunk(
            economy=request.economy.part(part),
            streams=part,
            rules=request.rules.id,
            runs=tuple(runs[place] for place in batch),
            summary_from=request.summary_from,
            initial_test=initial is not None,
        )
        for batch in batches
        for part in parts
    )
    results: dict[int, VariantResult] = {}
    starts: dict[int, FromStart] = {}
    with closing((executor or InProcess()).map(run_chunk, chunks)) as outcomes:
        for batch in batches:
            gathered: list[list[Outcome]] = []
            for part in parts:
                gathered.append(next(outcomes))
                yield (len(results) + len(batch) * (part.first + part.count) / scenarios) / len(runs)
            for place in batch:
                own = [chunk.pop(0) for chunk in gathered]
                results[place] = _result(runs[place], own, request)
                if initial:
                    starts[place] = FromStart.of(
                        results[place], [one.feasibility for one in own if one.feasibility]
                    )
    if initial:
        variants = [
            with_initial_test(starts[n], starts[n + 1], starts[n + 2], initial, runs[n].variant.recovery_term)
            for n in range(0, len(runs), 3)
        ]
    else:
        variants = [results[place] for place in range(len(runs))]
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


def _result(run: Run, outcomes: list[Outcome], request: Simulation) -> VariantResult:
    """From a run's outcome in each chunk."""
    variant, patterns, independent = request.variants[run.number], run.patterns, request.economy.independent
    recorded = [outcome.recorded for outcome in outcomes]
    series = [chunk.series for chunk in recorded]
    with ThreadPoolExecutor(2) as sorters:  # NumPy sorts without the interpreter's lock
        by_year = ByYear(*sorters.map(fan, zip(*series, strict=True)))
    result = by_scenario = None
    if request.feasibility and patterns.cohorts:
        observed = [outcome.feasibility for outcome in outcomes if outcome.feasibility]
        result = pension_result(observed, patterns.cohorts, request.feasibility, run.departures, independent)
        by_scenario = np.concatenate([chunk.fund for chunk in observed])
    return VariantResult(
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
        pension_result=result,
        paths=paths(series, [outcome.amounts for outcome in outcomes], by_scenario) if run.paths else None,
    )
