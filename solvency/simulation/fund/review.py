"""Refuses a policy that the fund or the rules cannot carry, and warns of what a variant leaves open."""

from solvency.journal import Journal
from solvency.policy.deficit import below
from solvency.rules import RuleSet
from solvency.rules.framework import FutureProofIndexation
from solvency.simulation.fund.balance_sheets import sheet_assets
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
    if "statutory" in (policy.indexation.rule, policy.recovery.rule):
        _review_history(fund, journal)
    if request.feasibility is not None and patterns.cohorts is None:
        detail = (
            "The pension result is worked out by birth cohort. Give the fund as members or as a population."
        )
        journal.refuse("no_cohorts", "/fund", detail)
    if request.feasibility is not None and request.feasibility.initial:
        term = min(policy.recovery.years or rules.law.reserve_deficit_years, rules.law.reserve_deficit_years)
        detail = (
            f"The initial test looks at recovery within {term} years. Give at least as many; the law asks 60."
        )
        journal.refuse("horizon_too_short", "/years", detail, request.years < term)
    if patterns.accrues or policy.indexation.yardstick == "wages":
        request.economy.review_wages(journal)
    if fund.balance_sheet is not None and fund.balance_sheet.rules is not rules:
        journal.warn(
            "rules_replaced", f"The simulation is under {rules.id}, whatever the balance sheet's own rules."
        )
    if patterns.accrues and policy.premium is None:
        journal.warn("no_premium", "Rights accrue and no premium is paid for them. Give policy.premium.")
    if isinstance(policy.premium, CostCoveringPremium) and not (patterns.accrues or fund.costs):
        journal.warn("no_accrual", "The fund has no accrual or costs, so its cost-covering premium is 0.")


def _review_history(fund: Fund, journal: Journal) -> None:
    """The statutory rules start from today's policy ratio."""
    sheet = fund.balance_sheet
    if sheet is None or not sheet.coverage_ratio_history:
        detail = "Today's policy ratio is taken to be the nominal one. Give a balance_sheet with coverage_ratio_history."
        journal.warn("policy_ratio_assumed", detail)
    elif fund.assets is None or fund.assets != sheet_assets(sheet, Journal()):
        detail = (
            "The start is not the balance sheet's, but its coverage_ratio_history still makes most of today's "
            "policy ratio, and so decides the first year's indexation and cuts. Change it, or leave it out."
        )
        journal.warn("history_kept", detail)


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


def review_count(recovery: Recovery, policy_ratio: float, minimum_ratio: float, journal: Journal) -> None:
    """A fund that is below its minimum today may have been so for years (Pensioenwet art. 140)."""
    if below(policy_ratio, minimum_ratio) and not recovery.years_below_minimum:
        detail = "Today counts as the first yearly measurement below the minimum. Give policy.recovery.years_below_minimum."
        journal.warn("years_below_minimum_assumed", detail)
