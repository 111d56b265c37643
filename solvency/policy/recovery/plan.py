"""The recovery plan (herstelplan) of Pensioenwet art. 138 to 140."""

from dataclasses import replace
from functools import partial

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.recovery.at_once import (
    cut_to_floor,
    cut_to_minimum,
    measurements_before,
    spread_cut,
    top_up_to,
    top_up_to_minimum,
)
from solvency.policy.recovery.bridging import bridging_plan
from solvency.policy.recovery.by_year import Projection, premium_ratio, steering_ratios
from solvency.policy.recovery.checks import Term, term_of, warn_of_plan, warn_of_withholding
from solvency.policy.recovery.explanation import explain_projection
from solvency.policy.recovery.outset import check_request, outset_of, warn_of_outlook
from solvency.policy.recovery.projection import Measures, Outset, project
from solvency.policy.recovery.request import RecoveryPlan, RecoveryRequest
from solvency.policy.recovery.solving import DEEPEST_CUT, HIGHEST_RATIO, NOT_NEEDED, Goal, Solution
from solvency.policy.starting_point import Standing, is_statutory, standing
from solvency.policy.yardstick import warned

LAW = "Pensioenwet art. 134 and 138"


def plan_recovery(request: RecoveryRequest, journal: Journal | None = None) -> RecoveryPlan:
    """The ordinary plan; or given a transition the bridging plan, with that one beside it (art. 150p lid 4)."""
    journal = journal or Journal()
    check_request(request, journal)
    term = term_of(request, journal)
    journal.check()
    fund = standing(request.sheet, journal)
    if request.transition is None:
        return replace(_ordinary_plan(request, fund, term, journal), assumptions=fund.test.assumptions)
    plan, beside = bridging_plan(request, request.transition, fund, journal), Journal()
    ordinary = _ordinary_plan(replace(request, spread_years=None), fund, term, beside)
    for notice in beside.warnings:
        if not warned(notice.code, journal):
            journal.warn(notice.code, f"In ordinary_plan: {notice.detail}")
    return replace(plan, ordinary_plan=ordinary, assumptions=fund.test.assumptions)


def _ordinary_plan(request: RecoveryRequest, fund: Standing, term: Term, journal: Journal) -> RecoveryPlan:
    """Project the fund; then solve for the critical ratio and, if it does not recover, the cut and the premium."""
    sheet, statutory = request.sheet, is_statutory(request.sheet.rules)
    outset = outset_of(request, fund, term.years, journal)
    at_once = _at_once(request, outset, term, journal)
    unaided = project(outset, at_once)
    if journal.explaining:
        explain_projection(unaided, outset, at_once, journal)
    frugal = outset.without_indexation()
    withheld = project(frugal, at_once) if unaided.indexation.any() else unaided
    critical = _critical_ratio(frugal, term.floor or 0.0, journal)
    cut, premium = (
        _measures(frugal, at_once, journal) if withheld.recovery_year is None else (NOT_NEEDED, NOT_NEEDED)
    )
    pays_off = not statutory and unaided.recovery_year != 0
    plan = RecoveryPlan(
        id=sheet.id,
        rules=sheet.rules.id,
        valuation_date=sheet.valuation_date,
        status=fund.test.status,
        coverage_ratios=fund.test.coverage_ratios,
        term=term.years,
        judged_on="policy_ratio" if outset.on_policy_ratio else "coverage_ratio",
        target_ratio=fund.target,
        recovers=unaided.recovery_year is not None,
        recovery_year=unaided.recovery_year,
        critical_coverage_ratio=critical,
        immediate_cut=(0.0 if term.floor else at_once.cut_at_once) if statutory else None,
        minimum_cut_year=unaided.minimum_cut_year,
        top_up=None if statutory else at_once.top_up,
        yearly_cut=cut.value,
        extra_premium=premium.value,
        by_year=unaided,
        with_cuts=cut.projection,
        with_extra_premium=premium.projection,
        with_minimum_cuts=project(outset, at_once._replace(minimum_cuts=True))
        if unaided.minimum_cut_year
        else None,
        with_instalments=project(outset, at_once._replace(instalments=True)) if pays_off else None,
        floor_cut=term.floor and at_once.cut_at_once,
        floor_top_up=term.floor and top_up_to(term.floor, fund),
        spread_cut=spread_cut(at_once.cut_at_once, request.spread_years, term.years, fund, journal),
        years_below_minimum=int(at_once.years_below) if statutory else None,
        recovers_in_proportion=all(unaided.on_proportional_path) if unaided.on_proportional_path else None,
        premium_coverage_ratio=premium_ratio(unaided),
        recovers_without_indexation=withheld.recovery_year is not None,
        without_indexation=None if withheld is unaided else withheld,
    )
    warn_of_withholding(unaided, journal)
    warn_of_outlook(request, unaided, journal)
    warn_of_plan(request, plan, outset, journal)
    return plan


def _at_once(request: RecoveryRequest, outset: Outset, term: Term, journal: Journal) -> Measures:
    fund = outset.fund
    if not is_statutory(fund.sheet.rules):
        return top_up_to_minimum(fund, journal)
    before = measurements_before(request, fund, journal)
    if term.floor is not None:
        return cut_to_floor(fund, before, term.floor, "Regeling Pensioenwet art. 8 lid 3", journal)
    return cut_to_minimum(fund, before, outset.measurements, journal)


def _year_ends(projection: Projection) -> Array:
    return steering_ratios(projection)[1:]


def _with_today(projection: Projection) -> Array:
    """Also the lower of today's two ratios: a fund with no deficit needs no recovery."""
    return np.append(
        min(steering_ratios(projection)[0], projection.coverage_ratio[0]), _year_ends(projection)
    )


def _critical_ratio(outset: Outset, floor: float, journal: Journal) -> float | None:
    goal, trial = (
        Goal(target=outset.fund.target, ratios=_with_today, source=LAW),
        partial(project, outset, Measures()),
    )
    return goal.solve("critical_coverage_ratio", trial, HIGHEST_RATIO, journal, low=floor).value


def _measures(outset: Outset, at_once: Measures, journal: Journal) -> tuple[Solution, Solution]:
    """The level cut that recovers, and the level premium that does so instead."""
    goal, most = (
        Goal(target=outset.fund.target, ratios=_year_ends, source=LAW),
        HIGHEST_RATIO * outset.fund.owed,
    )
    return (
        goal.solve(
            "yearly_cut", lambda x: project(outset, at_once._replace(yearly_cut=x)), DEEPEST_CUT, journal
        ),
        goal.solve(
            "extra_premium", lambda x: project(outset, at_once._replace(extra_premium=x)), most, journal
        ),
    )
