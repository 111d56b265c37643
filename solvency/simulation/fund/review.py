"""Refuses a policy that the fund or the rules cannot carry, and warns of what a variant leaves open."""

from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.rules.framework import FutureProofIndexation
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.request import (
    PLAN_YEARS,
    CostCoveringPremium,
    FixedPremium,
    Fund,
    Policy,
    PremiumLadder,
    Recovery,
    Simulation,
)


def review(fund: Fund, policy: Policy, patterns: Patterns, request: Simulation, journal: Journal) -> None:
    """Refuse parts of a policy that the fund or the rules cannot carry."""
    rules, paid = request.rules, patterns.payroll is not None
    needs_payroll = "This is a share of payroll, and the fund has none. Give it a payroll, or active members with salaries."
    journal.refuse("no_payroll", "/fund/costs", needs_payroll, bool(fund.costs) and not paid)
    by_payroll = isinstance(policy.premium, FixedPremium | PremiumLadder)
    journal.refuse("no_payroll", "/policy/premium", needs_payroll, by_payroll and not paid)
    if policy.recovery.rule == "plan":
        journal.refuse("no_payroll", "/policy/recovery", needs_payroll, not paid)
        if policy.recovery.real_return is None and policy.steering.rate is None:
            detail = "Give the return above wage growth that the plan counts on, such as 0.0325."
            journal.refuse("missing", "/policy/recovery/real_return", detail)
    for part, rule in (("indexation", policy.indexation.rule), ("recovery", policy.recovery.rule)):
        if rule == "statutory" and not isinstance(rules.law.indexation, FutureProofIndexation):
            detail = f"The statutory rule dates from 2015, and is no part of {rules.id}. Choose another rule."
            journal.refuse("rule_unavailable", f"/policy/{part}/rule", detail)
    _review_term(policy.recovery, rules, journal)
    if request.feasibility is not None and patterns.cohorts is None:
        detail = (
            "The pension result is worked out by birth cohort. "
            "Give the fund as members, as a population, or as a balance_sheet whose liabilities are members."
        )
        journal.refuse("no_cohorts", "/fund", detail)
    if request.initial_test:
        term = policy.recovery.term_within(rules)
        detail = (
            f"The initial test looks at recovery within {term} years. Give at least as many; the law asks 60."
        )
        journal.refuse("horizon_too_short", "/years", detail, request.years < term)
    if patterns.accrues or policy.indexation.yardstick == "wages":
        request.economy.review_wages(journal)
    if patterns.accrues and policy.premium is None:
        journal.warn("no_premium", "Rights accrue and no premium is paid for them. Give policy.premium.")
    if isinstance(policy.premium, CostCoveringPremium) and not (patterns.accrues or fund.costs):
        journal.warn("no_accrual", "The fund has no accrual or costs, so its cost-covering premium is 0.")


def _review_term(recovery: Recovery, rules: RuleSet, journal: Journal) -> None:
    legal = rules.law.reserve_deficit_years
    if recovery.rule != "none" and recovery.years is None:
        years, whose = (PLAN_YEARS, "PALMNET") if recovery.rule == "plan" else (legal, rules.id)
        detail = (
            f"A reserve deficit is mended in {years} years, the term of {whose}. Give policy.recovery.years."
        )
        journal.warn("term_assumed", detail)
    if recovery.rule == "statutory":
        detail = "Cuts are decided on the highest return that the law lets the portfolio expect, so they come late."
        journal.warn("highest_return_assumed", detail)
    if recovery.rule == "statutory" and (recovery.years or 0) > legal:
        journal.warn("term_above_legal", f"{rules.id} allows at most {legal} years to recover.")
