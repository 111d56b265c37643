"""Checks a whole request and prepares its variants, before any work starts."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solvency.faults import Fault, InputError, LimitError
from solvency.journal import Journal, Notice
from solvency.simulation import limits
from solvency.simulation.economies.paths import Curves
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.fund.discounting import NOMINAL
from solvency.simulation.fund.prepared_variant import PreparedVariant, prepare_variant
from solvency.simulation.fund.statutory_test import departures
from solvency.simulation.liabilities.patterns import Benefits, Patterns
from solvency.simulation.projection.valuation import Valuation
from solvency.simulation.request import Simulation, locate
from solvency.simulation.results.feasibility import paid_cohorts
from solvency.standard_model.risks.s1_interest_rate import warn_negative
from solvency.standard_model.sheet.holdings import Basis


class Prepared(NamedTuple):
    """`patterns` follow the variants; those of one fund share one `Patterns`."""

    scenarios: int
    patterns: list[Patterns]
    variants: list[PreparedVariant]
    departures: list[list[Notice]]  # from the statutory feasibility test, if that is asked for


def prepare(request: Simulation, seed: int, journal: Journal) -> Prepared:
    """Raises the faults of all variants at once."""
    economy, years = request.economy, request.years
    economy.review(years, frozenset(), journal)
    scenarios = economy.count(request.scenarios, years, journal)
    journal.check()
    _check_work(scenarios, years, len(request.variants))
    sample = Streams(seed, 0, min(scenarios, BLOCK), years)
    with np.errstate(all="ignore"):
        market = economy.part(sample).draw(sample, frozenset())
        market.check()
    today = replace(market.curves, states=market.curves.states[:1, :, :1])
    if np.ptp(market.curves.states[0], axis=1).any():
        detail = "Today's rates differ between the scenarios, and so do today's provisions. Give all the same year 0."
        journal.warn("starts_differ", detail)
    warn_negative(bool(today.whole(0, slice(None)).min() < 0.0), Basis(request.rules, None, journal))
    funds: dict[Benefits, tuple[Patterns, float]] = {}
    prepared, faults = Prepared(scenarios, [], [], []), []
    for number, variant in enumerate(request.variants):
        try:
            benefits = variant.fund.benefits
            if benefits not in funds:
                funds[benefits] = _project(benefits, today, request, journal)
            prepared.patterns.append(funds[benefits][0])
            prepared.variants.append(prepare_variant(variant, *funds[benefits], request, journal))
        except InputError as error:
            found, journal.faults = [*journal.faults, *error.faults], []
            faults += [locate(fault, number, variant.overrides) for fault in found]
    if faults:
        raise InputError(dict.fromkeys(faults))
    payments = [
        sum(len(leg.times) for part in one.allocations for leg in part.legs) for one in prepared.variants
    ]
    if max(payments) > limits.MAX_PAYMENTS:
        detail = (
            f"The bonds and swaps have {max(payments):,} payment dates; the limit is {limits.MAX_PAYMENTS:,}. "
            "Sum the positions by class and rating."
        )
        raise LimitError.of("too_much_work", "/fund/balance_sheet", detail)
    _check_work(scenarios, years, sum(1 + count // limits.PAYMENTS_PER_VARIANT for count in payments))
    drivers = frozenset().union(*(part.drivers for one in prepared.variants for part in one.allocations))
    economy.review(years, drivers, journal)
    if request.feasibility is not None:
        for one, patterns in zip(prepared.variants, prepared.patterns, strict=True):
            prepared.departures.append(departures(request, scenarios, one, patterns))
        if reasons := dict.fromkeys(reason.detail for found in prepared.departures for reason in found):
            detail = f"This is an indication, not the statutory feasibility test. {' '.join(reasons)}"
            journal.warn("not_the_statutory_test", detail)
    return prepared


def _check_work(scenarios: int, years: int, variants: int) -> None:
    for what, asked, most in (
        ("scenarios", scenarios, limits.MAX_SCENARIOS),
        ("scenarios × years", scenarios * years, limits.MAX_SCENARIO_YEARS),
        ("scenarios × years × variants", scenarios * years * variants, limits.MAX_WORK),
    ):
        if asked > most:
            detail = f"This asks for {asked:,} {what}; the limit is {most:,}. Split the request, and keep the seed."
            raise LimitError.of("too_much_work", "/scenarios", detail)


def _project(
    benefits: Benefits, today: Curves, request: Simulation, journal: Journal
) -> tuple[Patterns, float]:
    """A fund's patterns, and the value of today's rights."""
    patterns = benefits.patterns(request.years, request.economy, request.feasibility is not None, journal)
    if not patterns.flows[0, 1:].any():
        raise InputError.of(
            "no_liabilities", "/fund", "The fund owes nothing after today. Give it rights or cash flows."
        )
    for year in range(1, request.years + 1):
        if not patterns.ahead(year).size:
            detail = (
                f"The last cash flow falls in year {year}, and a fund that owes nothing has no coverage ratio. "
                "Choose a shorter horizon, or give the fund accrual."
            )
            raise InputError([Fault("horizon_too_long", "/years", detail)])
    if patterns.cohorts is not None:
        paid = paid_cohorts(patterns.cohorts)
        if not len(paid.ages):
            detail = (
                "No member draws a benefit within the horizon, so there is no pension result. Lengthen it."
            )
            raise InputError.of("horizon_too_short", "/years", detail)
        patterns = replace(patterns, cohorts=paid)
    valuation = Valuation(patterns, today, request.rules, [[NOMINAL]], [], 1)
    valuation.move_to(0)
    return patterns, float(valuation.value(0, NOMINAL)[0] + patterns.flows[0, 0])
