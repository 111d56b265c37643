"""The bridging plan (overbruggingsplan) of Pensioenwet art. 150p and 150q: on the way to the conversion ratio."""

from functools import partial

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.recovery.at_once import cut_to_floor, measurements_before, spread_cut, top_up_to
from solvency.policy.recovery.by_year import Projection, premium_ratio
from solvency.policy.recovery.checks import warn_of_withholding
from solvency.policy.recovery.explanation import explain_projection
from solvency.policy.recovery.outset import outset_of, warn_of_outlook
from solvency.policy.recovery.projection import Measures, Outset, project
from solvency.policy.recovery.request import Bridge, RecoveryPlan, RecoveryRequest
from solvency.policy.recovery.solving import DEEPEST_CUT, HIGHEST_RATIO, NOT_NEEDED, Goal, Solution
from solvency.policy.starting_point import Standing
from solvency.policy.transition import Crossing, Transition, crossing_of, warn_of_deadline, warn_of_target


def bridging_plan(
    request: RecoveryRequest, transition: Transition, fund: Standing, journal: Journal
) -> RecoveryPlan:
    """Restore the floor; project to the conversion date; if that ends short, solve for the cut and the premium."""
    sheet, crossing = request.sheet, _checked(transition, fund, journal)
    law, outset = crossing.law, outset_of(request, fund, crossing.years, journal, crossing)
    before, term = measurements_before(request, fund, journal), len(outset.returns)
    floor = cut_to_floor(fund, before, law.floor, law.period.source("floor"), journal)
    unaided = project(outset, floor)
    if journal.explaining:
        explain_projection(unaided, outset, floor, journal)

    frugal = outset.without_indexation()
    withheld = project(frugal, floor) if unaided.indexation.any() else unaided
    goal = Goal(
        target=crossing.target,
        ratios=lambda path: path.coverage_ratio[-1:],
        source="Pensioenwet art. 150q lid 5 to 7",
    )
    critical = goal.solve(
        "critical_coverage_ratio", partial(project, frugal, Measures()), HIGHEST_RATIO, journal, low=law.floor
    )
    cut, premium = NOT_NEEDED, NOT_NEEDED
    if unaided.recovery_year is None:
        cut, premium = _measures(frugal, floor, goal, crossing.filed, journal)
        _warn_of_spreading(transition, cut, journal)
    warn_of_withholding(unaided, journal)
    warn_of_outlook(request, unaided, journal)
    return RecoveryPlan(
        id=sheet.id,
        rules=sheet.rules.id,
        valuation_date=sheet.valuation_date,
        status=fund.test.status,
        coverage_ratios=fund.test.coverage_ratios,
        term=term,
        judged_on="coverage_ratio",
        target_ratio=crossing.target,
        recovers=unaided.recovery_year is not None,
        recovery_year=unaided.recovery_year,
        critical_coverage_ratio=critical.value,
        immediate_cut=0.0,
        minimum_cut_year=None,
        top_up=None,
        yearly_cut=0.0 if crossing.filed else cut.value,
        extra_premium=premium.value,
        by_year=unaided,
        with_cuts=cut.projection,
        with_extra_premium=premium.projection if premium.value else None,
        with_minimum_cuts=None,
        with_instalments=None,
        floor_cut=floor.cut_at_once,
        floor_top_up=top_up_to(law.floor, fund),
        spread_cut=spread_cut(floor.cut_at_once, request.spread_years, term, fund, journal),
        years_below_minimum=int(floor.years_below),
        premium_coverage_ratio=premium_ratio(unaided),
        conversion_cut=cut.value if crossing.filed else 0.0,
        transition=_bridge(crossing, unaided),
        recovers_without_indexation=withheld.recovery_year is not None,
        without_indexation=None if withheld is unaided else withheld,
    )


def _measures(
    outset: Outset, floor: Measures, goal: Goal, at_once: bool, journal: Journal
) -> tuple[Solution, Solution]:
    """One cut today once the implementation plan is filed, else equal steps (lid 7); or a level premium instead."""

    def with_cut(cut: float) -> Projection:
        both = floor.cut_at_once + (1.0 - floor.cut_at_once) * cut
        return project(
            outset, floor._replace(cut_at_once=both) if at_once else floor._replace(yearly_cut=cut)
        )

    def with_premium(amount: float) -> Projection:
        return project(outset, floor._replace(extra_premium=amount))

    most = HIGHEST_RATIO * outset.fund.owed / min(float(outset.table.year_ends[-1]), 1.0)
    return (
        goal.solve("conversion_cut" if at_once else "yearly_cut", with_cut, DEEPEST_CUT, journal),
        goal.solve("extra_premium", with_premium, most, journal),
    )


def _checked(transition: Transition, fund: Standing, journal: Journal) -> Crossing:
    crossing = crossing_of(transition, fund.sheet, journal)
    first, dates = min(plan.starts_from for plan in crossing.law.plans.values()), crossing.plan_dates
    if crossing.today < first:
        detail = f"The first bridging plans start from {first}. Leave this out for an earlier date."
        raise InputError.of("not_in_rules", "/transition", detail)
    if crossing.years == 0.0:
        detail = (
            "A fund that converts as the valuation date ends has nothing left to bridge. Give a later date."
        )
        raise InputError.of("conversion_past", "/transition/conversion_date", detail)
    if dates is None or crossing.today != dates.starts_from:
        detail = "A bridging plan starts from the coverage ratio of 31 December (Pensioenwet art. 150p lid 3). This is a trial."
        journal.warn("not_a_year_end", detail)
    warn_of_target(transition, crossing, journal)
    warn_of_deadline(crossing, crossing.today if dates is None else dates.file_by, journal)
    return crossing


def _warn_of_spreading(transition: Transition, cut: Solution, journal: Journal) -> None:
    if cut.value and transition.implementation_plan_filed is None:
        detail = (
            f"The cut is spread, at {cut.value:.2%} a year, as for a fund that has filed no implementation plan. "
            "Give transition.implementation_plan_filed."
        )
        journal.warn("implementation_plan_assumed", detail)


def _bridge(crossing: Crossing, unaided: Projection) -> Bridge:
    dates = crossing.plan_dates
    return Bridge(
        conversion_date=crossing.conversion_date,
        conversion_ratio=crossing.target,
        implementation_plan_filed=crossing.filed,
        years=crossing.years,
        coverage_ratio_at_conversion=float(unaided.coverage_ratio[-1]),
        floor=crossing.law.floor,
        indexation_threshold=crossing.indexation_threshold,
        implementation_plan_due=crossing.implementation_plan_due,
        plan_year=None if dates is None else crossing.plan_year,
        file_by=None if dates is None else dates.file_by,
        floor_measures_by=None if dates is None else dates.floor_by,
    )
