"""Why a run is not the feasibility test that the law asks for (Regeling Pensioenwet art. 30 and 30a)."""

from collections.abc import Iterator
from datetime import date

from solvency.journal import Notice
from solvency.rules.framework import FutureProofIndexation
from solvency.rules.statutory import indexation_discount_rate
from solvency.series import YEARS
from solvency.simulation.economies import ScenarioSet
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.request import FixedPremium, PremiumLadder, Simulation

SCENARIOS = 10_000  # Besluit FTK art. 23b
HORIZON = 60  # years; Regeling art. 30 lid 5


def departures(
    request: Simulation, scenarios: int, variant: PreparedVariant, patterns: Patterns
) -> list[Notice]:
    """None for the statutory test."""
    return [*_of_the_run(request, scenarios), *_of_the_policy(variant, patterns, request)]


def _of_the_run(request: Simulation, scenarios: int) -> Iterator[Notice]:
    economy = request.economy
    if not (isinstance(economy, ScenarioSet) and economy.from_dnb):
        yield Notice("not_dnb_scenarios", "The scenarios must be those of DNB's own file.")
    if scenarios < SCENARIOS:
        yield Notice("fewer_scenarios", f"It takes {SCENARIOS:,} scenarios, not {scenarios:,}.")
    if request.years != HORIZON:
        yield Notice("other_horizon", f"It takes {HORIZON} years, not {request.years}.")
    sheets = (variant.fund.balance_sheet for variant in request.variants)
    days = [
        request.valuation_date,
        *(sheet.valuation_date for sheet in sheets if sheet and sheet.valuation_date),
    ]
    if not all(map(_turn_of_the_year, days)):
        yield Notice(
            "not_from_1_january", "The valuation_date must be 1 January, or the 31 December before it."
        )
    if not isinstance(request.rules.law.indexation, FutureProofIndexation):
        yield Notice("older_rules", f"The test dates from 2015, and is no part of {request.rules.id}.")


def _turn_of_the_year(day: date | None) -> bool:
    return day is not None and (day.month, day.day) in ((1, 1), (12, 31))


def _of_the_policy(variant: PreparedVariant, patterns: Patterns, request: Simulation) -> Iterator[Notice]:
    policy, longest = variant.policy, request.rules.law.reserve_deficit_years
    if policy.indexation.rule not in ("none", "statutory") and not variant.indexes_unconditionally:
        detail = "Indexation must keep to Pensioenwet art. 137: choose the rule statutory or none."
        yield Notice("unlawful_indexation", detail)
    if policy.recovery.rule not in ("statutory", "top_up") or (policy.recovery.years or longest) > longest:
        detail = (
            f"A deficit must be mended within {longest} years (Pensioenwet art. 138 to 140): "
            "choose the recovery rule statutory or top_up, with no longer term."
        )
        yield Notice("unlawful_recovery", detail)
    if patterns.accrues and not _covers_the_costs(variant, patterns):
        detail = (
            "The premium must cover the costs (Pensioenwet art. 128 and 129): choose the rule cost_covering, "
            "or a fixed rate that does."
        )
        yield Notice("unlawful_premium", detail)
    if any(extra > 0.0 for extra in policy.investment.extra_returns.values()):
        yield Notice("returns_raised", "The returns must be the set's own: extra_returns may only be costs.")


def _covers_the_costs(variant: PreparedVariant, patterns: Patterns) -> bool:
    """A fixed premium may be damped, but not below the accrual's value at the highest return on listed equity."""
    premium = variant.policy.premium
    if isinstance(premium, FixedPremium) and patterns.payroll is not None:
        accrual = patterns.flows[1, 2 : 2 + len(YEARS)]
        damped = accrual @ (1.0 + indexation_discount_rate(variant.parameters)) ** -YEARS
        return bool(premium.rate >= damped / patterns.payroll[1] + variant.costs)
    return premium is not None and not isinstance(premium, PremiumLadder)
