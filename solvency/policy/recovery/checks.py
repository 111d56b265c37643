"""The term that a recovery plan may take, and what its answer warns of."""

from typing import NamedTuple

from solvency.journal import Journal
from solvency.policy.dated_law import Exemption, recovery_exceptions
from solvency.policy.deficit import below
from solvency.policy.recovery.by_year import Projection, deficit_year, steering_ratios
from solvency.policy.recovery.projection import Outset
from solvency.policy.recovery.request import RecoveryPlan, RecoveryRequest
from solvency.policy.starting_point import Standing, is_statutory
from solvency.policy.yardstick import parameter_day
from solvency.standard_model import BalanceSheet


class Term(NamedTuple):
    """The years to recover. Under the exemption, `floor` takes the place of today's cut to the minimum."""

    years: int
    floor: float | None = None


def _exemption(sheet: BalanceSheet) -> Exemption:
    return recovery_exceptions(parameter_day(sheet, Journal())).exemption


def _may_be_exempt(sheet: BalanceSheet) -> bool:
    return is_statutory(sheet.rules) and sheet.valuation_date in _exemption(sheet).year_ends


def term_of(request: RecoveryRequest, journal: Journal) -> Term:
    """By default the longest ordinary term. A longer one claims the exemption of Regeling Pensioenwet art. 8."""
    sheet, exemption = request.sheet, _exemption(request.sheet)
    ordinary = sheet.rules.law.reserve_deficit_years
    years = request.term or ordinary
    exempt = _may_be_exempt(sheet) and (years > ordinary if request.exemption is None else request.exemption)
    when = f"31 December of {exemption.year_ends[0].year} to {exemption.year_ends[-1].year}"
    if request.exemption and not exempt:
        detail = f"The exemption holds only for plans that start from {when}, under the rules of 2015."
        journal.refuse("not_in_rules", "/exemption", detail)
    elif years > (exemption.term if exempt else ordinary):
        more = f" The exemption for {when} allows {exemption.term}." if is_statutory(sheet.rules) else ""
        journal.refuse(
            "term_too_long", "/term", f"{sheet.rules.id} allows at most {ordinary} years to recover.{more}"
        )
    return Term(years, exemption.floor if exempt else None)


def warn_of_withholding(unaided: Projection, journal: Journal) -> None:
    """For a fund that misses its target while it indexes."""
    if unaided.recovery_year is None and unaided.indexation.any():
        detail = (
            "The fund misses its target with the indexation that the law allows. A cut is the last resort, so the "
            "cut, the extra premium and the critical ratio count on no indexation: see without_indexation."
        )
        journal.warn("indexation_withheld", detail)


def warn_of_plan(request: RecoveryRequest, plan: RecoveryPlan, outset: Outset, journal: Journal) -> None:
    """What a reader of `recovers` alone would miss."""
    ratios = steering_ratios(plan.by_year)
    if request.term is None and plan.recovery_year != 0:
        journal.warn(
            "term_assumed", f"The plan takes the longest ordinary term, {plan.term} years. Give term."
        )
    if plan.recovers and below(ratios[-1], plan.target_ratio):
        detail = (
            f"The fund is at its target of {plan.target_ratio:.2%} in year {plan.recovery_year}, "
            f"but ends the term below it, at {ratios[-1]:.2%}."
        )
        journal.warn("ends_below_target", detail)
    if year := deficit_year(plan.by_year, plan.target_ratio):
        detail = (
            f"The fund is at its target in year {plan.recovery_year}, but below it in year {year}, at {ratios[year]:.2%}. "
            f"Today's nominal ratio is {plan.coverage_ratios.nominal:.2%}."
        )
        journal.warn("deficit_ahead", detail)
    _warn_of_cross_border(request, plan, outset.fund, journal)
    _warn_of_exemption(request, plan, journal)
    _warn_of_minimum_cuts(plan, outset.measurements, journal)


def _warn_of_cross_border(
    request: RecoveryRequest, plan: RecoveryPlan, fund: Standing, journal: Journal
) -> None:
    path, ratios = plan.by_year, steering_ratios(plan.by_year)
    if request.cross_border and below(max(ratios[:2]), fund.minimum):
        detail = (
            "With a sponsor in another member state the plan must restore the minimum within a year "
            f"(Pensioenwet art. 138 lid 4). Without further measures the policy ratio is then {ratios[1]:.2%}."
        )
        journal.warn("minimum_not_within_a_year", detail)
    if request.cross_border is not None or path.years_below_minimum is None:
        return
    limit = recovery_exceptions(parameter_day(fund.sheet, Journal())).cross_border_measurements
    first = 0 if plan.floor_cut is None else 1  # the exemption skips today's cut
    for year in path.year[first:]:
        if path.years_below_minimum[year] >= limit and below(path.coverage_ratio[year], fund.minimum):
            when = f"at the end of year {year}" if year else "today"
            detail = (
                "All sponsors are taken to be in the Netherlands. With one in another member state, rights would be "
                f"cut {when}, from a ratio of {path.coverage_ratio[year]:.2%} to the minimum. Give cross_border."
            )
            journal.warn("domestic_sponsors_assumed", detail)
            return


def _warn_of_exemption(request: RecoveryRequest, plan: RecoveryPlan, journal: Journal) -> None:
    ordinary = request.sheet.rules.law.reserve_deficit_years
    if request.exemption is None and plan.immediate_cut and _may_be_exempt(request.sheet):
        detail = (
            f"On this date a fund could skip the cut of {plan.immediate_cut:.2%} (Regeling Pensioenwet art. 8). "
            "Give exemption."
        )
        journal.warn("exemption_not_used", detail)
    if (
        plan.term > ordinary
        and plan.recovery_year is not None
        and plan.recovery_year <= ordinary
        and not plan.floor_cut
    ):
        detail = f"The longer term was only for funds that needed a cut to recover in {ordinary} years. This one does not."
        journal.warn("longer_term_not_needed", detail)


def _warn_of_minimum_cuts(plan: RecoveryPlan, measurements: int, journal: Journal) -> None:
    named = {
        "by_year": plan.by_year,
        "with_cuts": plan.with_cuts,
        "with_extra_premium": plan.with_extra_premium,
    }
    due = [
        f"{name} at the end of year {p.minimum_cut_year}"
        for name, p in named.items()
        if p and p.minimum_cut_year
    ]
    if due:
        detail = (
            f"After {measurements} measurements below the minimum, rights would have to be cut to it in "
            f"{', '.join(due)}. The plan does not count on that; with_minimum_cuts shows the fund with such cuts alone."
        )
        journal.warn("minimum_cut_ahead", detail)
