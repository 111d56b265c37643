"""Checks a whole request and prepares its variants, before any work starts."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.journal import Journal, Notice
from solvency.series import YEARS
from solvency.simulation import limits
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.fund.portfolio import Known
from solvency.simulation.fund.prepared_variant import PreparedVariant, initial_test_starts, prepare_variant
from solvency.simulation.fund.statutory_test import departures
from solvency.simulation.liabilities.patterns import Benefits, Patterns
from solvency.simulation.request import Simulation, locate


class Run(NamedTuple):
    """One projection of the request's variant `number`. The runs of one fund share one `Patterns`."""

    number: int
    variant: PreparedVariant
    patterns: Patterns
    departures: list[Notice]  # from the statutory feasibility test, if that is asked for
    paths: int  # how many of the first scenarios are kept


class Prepared(NamedTuple):
    """A run for each variant. In the initial feasibility test, those from its two other starts follow each."""

    scenarios: int
    runs: list[Run]


def prepare(request: Simulation, seed: int, journal: Journal) -> Prepared:
    """Raises the faults of all variants at once."""
    economy, years = request.economy, request.years
    economy.review(years, frozenset(), journal)
    scenarios = economy.count(request.scenarios, years, journal)
    journal.check()
    limits.check_work(request, scenarios)
    today = _todays_factors(request, Streams(seed, 0, min(scenarios, BLOCK), years), journal)
    runs = _runs(request, scenarios, today, journal)
    if today.max() > 1.0 and all(warning.code != "negative_rates" for warning in journal.warnings):
        detail = "A negative rate is multiplied like any other, so `up` lowers it and `down` raises it."
        journal.warn("negative_rates", detail)
    portfolios = [run.variant.portfolios.allocations for run in runs]
    payments = [sum(len(leg.times) for part in parts for leg in part.legs) for parts in portfolios]
    limits.check_work(request, scenarios, sum(count // limits.PAYMENTS_PER_VARIANT for count in payments))
    economy.review(
        years, frozenset().union(*(part.drivers for parts in portfolios for part in parts)), journal
    )
    if reasons := dict.fromkeys(reason.detail for run in runs for reason in run.departures):
        detail = f"This is an indication, not the statutory feasibility test. {' '.join(reasons)}"
        journal.warn("not_the_statutory_test", detail)
    if request.initial_test:
        runs = [each for run in runs for each in (run, *_other_starts(run, request))]
    return Prepared(scenarios, runs)


def _todays_factors(request: Simulation, sample: Streams, journal: Journal) -> Array:
    """The first scenario's discount factors for the years from 0. An economy that explodes within the sample is refused here."""
    with np.errstate(all="ignore"):
        market = request.economy.part(sample).draw(sample, frozenset())
        market.check()
    rates = market.curves.whole(0, slice(None), [0])[:, 0]
    if np.ptp(market.curves.states[0], axis=1).any():
        detail = "Today's rates differ between the scenarios, and so do today's provisions. Give all the same year 0."
        journal.warn("starts_differ", detail)
    return np.concatenate([[1.0], (1.0 + rates) ** -YEARS])


def _runs(request: Simulation, scenarios: int, today: Array, journal: Journal) -> list[Run]:
    funds: dict[Benefits, Patterns] = {}
    known: Known = {}
    runs, faults = [], []
    for number, variant in enumerate(request.variants):
        try:
            benefits = variant.fund.benefits
            if benefits not in funds:
                funds[benefits] = _patterns(benefits, today, request, journal)
            patterns = funds[benefits]
            prepared = prepare_variant(variant, patterns, today, request, known, journal)
            reasons = departures(request, scenarios, prepared, patterns) if request.feasibility else []
            runs.append(Run(number, prepared, patterns, reasons, request.paths))
        except InputError as error:
            found, journal.faults = [*journal.faults, *error.faults], []
            faults += [locate(fault, number, variant.overrides) for fault in found]
    if faults:
        raise InputError(dict.fromkeys(faults))
    return runs


def _other_starts(run: Run, request: Simulation) -> list[Run]:
    return [run._replace(variant=one, paths=0) for one in initial_test_starts(run.variant, request.rules)]


def _patterns(benefits: Benefits, today: Array, request: Simulation, journal: Journal) -> Patterns:
    patterns = benefits.patterns(request.years, request.economy, request.feasibility is not None, journal)
    if not patterns.flows[0, 1 : len(today)] @ today[1:] > 0.0:
        raise InputError.of(
            "no_liabilities", "/fund", "The fund owes nothing after today. Give it rights or cash flows."
        )
    for year in range(1, request.years + 1):
        ahead = patterns.ahead(year).sum(axis=0)
        if not ahead @ today[1 : len(ahead) + 1] > 0.0:
            detail = (
                f"After year {year} the fund owes nothing, and so has no coverage ratio. "
                "Choose a shorter horizon, or give the fund accrual."
            )
            raise InputError([Fault("horizon_too_long", "/years", detail)])
    if patterns.cohorts is not None:
        paid = patterns.cohorts.paid()
        if not len(paid.ages):
            detail = (
                "No member draws a benefit within the horizon, so there is no pension result. Lengthen it."
            )
            raise InputError.of("horizon_too_short", "/years", detail)
        patterns = replace(patterns, cohorts=paid)
    return patterns
