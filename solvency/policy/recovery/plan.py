"""The recovery plan (herstelplan) of Pensioenwet art. 138 to 140."""

from collections.abc import Callable

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.recovery.explanation import explain_at_once, explain_projection, explain_solution
from solvency.policy.recovery.formulas import below, minimum_cut, shortfall
from solvency.policy.recovery.outset import outset_of
from solvency.policy.recovery.projection import (
    Measures,
    Projection,
    own_rights_cut,
    project,
    ratios_that_count,
)
from solvency.policy.recovery.request import RecoveryPlan, RecoveryRequest
from solvency.policy.starting_point import (
    Standing,
    is_statutory,
    standing,
)
from solvency.standard_model.ratios import policy_ratio

HIGHEST_RATIO = 10.0  # the search for the critical ratio, and for a premium in units of L, ends here
DEEPEST_CUT = 0.9  # a year


def plan_recovery(request: RecoveryRequest, journal: Journal | None = None) -> RecoveryPlan:
    """Project the fund; then solve for the critical ratio and, if it does not recover, the cut and the premium."""
    journal, sheet = journal or Journal(), request.sheet
    term = _term(request, journal)
    fund = standing(sheet, journal)
    outset, statutory = outset_of(request, fund, term, journal), is_statutory(sheet.rules)
    at_once = _at_once(request, fund, journal)

    def run(measures: Measures) -> Projection:
        return project(outset, measures, float(fund.test.assets), fund.ratio)

    def from_ratio(ratio: float) -> Projection:
        history = sheet.coverage_ratio_history if outset.on_policy_ratio else None
        steering = ratio if history is None else float(policy_ratio(history, ratio))
        return project(outset, Measures(), ratio * fund.owed - float(sheet.other_provisions), steering)

    def solve(
        name: str, trial: Callable[[float], Projection], most: float, today: bool = False
    ) -> tuple[float | None, Projection | None]:
        least = _least(lambda x: float(ratios_that_count(trial(x), today).max()) - fund.target, most)
        if least is None:
            journal.warn("no_solution", f"No {name} within reason brings this fund to its target in time.")
            return None, None
        found = trial(least)
        if journal.explaining:
            explain_solution(name, least, ratios_that_count(found, today), fund.target, journal)
        return least, found

    unaided = run(at_once)
    if journal.explaining:
        explain_projection(unaided, outset, at_once, journal)
    critical, _ = solve("critical_coverage_ratio", from_ratio, HIGHEST_RATIO, today=True)
    cut: float | None = 0.0
    extra: float | None = 0.0
    with_cuts = with_premium = with_instalments = None
    if unaided.recovery_year is None:
        cut, with_cuts = solve("yearly_cut", lambda x: run(at_once._replace(yearly_cut=x)), DEEPEST_CUT)
        extra, with_premium = solve(
            "extra_premium", lambda x: run(at_once._replace(extra_premium=x)), HIGHEST_RATIO * fund.owed
        )
    with_minimum_cuts = run(at_once._replace(minimum_cuts=True)) if unaided.minimum_cut_year else None
    _warn_of_minimum_cuts(journal, by_year=unaided, with_cuts=with_cuts, with_extra_premium=with_premium)
    if not statutory and unaided.recovery_year != 0:
        with_instalments = run(at_once._replace(instalments=True))
    return RecoveryPlan(
        sheet.id,
        sheet.rules.id,
        sheet.valuation_date,
        fund.test.status,
        fund.test.coverage_ratios,
        term,
        "policy_ratio" if outset.on_policy_ratio else "coverage_ratio",
        fund.target,
        unaided.recovery_year is not None,
        unaided.recovery_year,
        critical,
        at_once.immediate_cut if statutory else None,
        unaided.minimum_cut_year,
        None if statutory else at_once.top_up,
        cut,
        extra,
        unaided,
        with_cuts,
        with_premium,
        with_minimum_cuts,
        with_instalments,
    )


def _term(request: RecoveryRequest, journal: Journal) -> int:
    """The term, once all that can be refused without calculating has been."""
    rules, liabilities = request.sheet.rules, request.sheet.liabilities
    longest = rules.law.reserve_deficit_years
    if request.term is not None and request.term > longest:
        journal.refuse("term_too_long", "/term", f"{rules.id} allows at most {longest} years to recover.")
    if liabilities is not None and liabilities.cash_flows is None:
        journal.warn("one_payment", "A value with a duration is projected as one payment. Give cash flows.")
    if request.accrual is not None and request.premium is None:
        journal.refuse(
            "missing", "/premium", "New rights need the yearly premium that pays for them, net of costs."
        )
    if request.years_below_minimum is not None and not is_statutory(rules):
        journal.refuse(
            "not_in_rules",
            "/years_below_minimum",
            f"{rules.id} has no cut after years below the minimum. Leave this out.",
        )
    journal.check()
    return request.term or longest


def _at_once(request: RecoveryRequest, fund: Standing, journal: Journal) -> Measures:
    """What restores the minimum today, and the count of measurements below it that then stands."""
    rules, nominal, given = (
        fund.sheet.rules,
        float(fund.test.coverage_ratios.nominal),
        request.years_below_minimum,
    )
    measures = Measures()
    if not is_statutory(rules):
        measures = Measures(top_up=float(shortfall(nominal * fund.owed, fund.owed, fund.minimum)))
    elif below(fund.ratio, fund.minimum):
        if not given:
            detail = (
                "Today counts as the first yearly measurement below the minimum. Give years_below_minimum."
            )
            journal.warn("years_below_minimum_assumed", detail)
        cut, after = minimum_cut(
            nominal, fund.ratio, fund.minimum, (given or 1) - 1.0, rules.law.funding_deficit_years
        )
        own_cut = own_rights_cut(float(cut), float(fund.provisions.value), float(fund.sheet.other_provisions))
        measures = Measures(immediate_cut=own_cut, years_below=float(after))
        if measures.immediate_cut >= 1.0:
            raise InputError.of(
                "no_solution", "/assets", "No cut in the fund's own rights can restore the minimum."
            )
    elif given:
        journal.warn(
            "not_below_minimum", "Today's policy ratio is not below the minimum, which ends the count."
        )
    if journal.explaining:
        explain_at_once(measures, fund, given or 1, journal)
    return measures


def _warn_of_minimum_cuts(journal: Journal, **projections: Projection | None) -> None:
    due = [
        f"{name} after year {p.minimum_cut_year}"
        for name, p in projections.items()
        if p and p.minimum_cut_year
    ]
    if due:
        journal.warn(
            "minimum_cut_ahead",
            f"Rights would have to be cut to the minimum in {', '.join(due)}. "
            "The plan does not count on that; with_minimum_cuts shows the fund with such cuts alone.",
        )


def _least(margin: Callable[[float], float], most: float) -> float | None:
    """The least x from 0 to `most` whose margin, which rises with x, is not negative."""
    from scipy.optimize import brentq

    if margin(0.0) >= 0.0:
        return 0.0
    if margin(most) < 0.0:
        return None
    return float(brentq(margin, 0.0, most, xtol=1e-16 * most, maxiter=500))
