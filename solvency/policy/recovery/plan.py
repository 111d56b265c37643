"""The recovery plan (herstelplan) of Pensioenwet art. 138 to 140."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.valuation import indexed
from solvency.policy.indexation.formulas import StatutoryIndexation, ladder_indexation
from solvency.policy.premium.request import Accrual
from solvency.policy.recovery.explanation import explain_at_once, explain_projection, explain_solution
from solvency.policy.recovery.formulas import below, minimum_cut, shortfall
from solvency.policy.recovery.projection import (
    IndexationRule,
    Measures,
    Outset,
    Projection,
    own_rights_cut,
    project,
    ratios_that_count,
    timetable,
)
from solvency.policy.starting_point import (
    Standing,
    curve_of,
    expected_returns,
    is_statutory,
    parameters_of,
    price_outlook,
    standing,
)
from solvency.series import Series
from solvency.standard_model import BalanceSheet, CoverageRatios
from solvency.standard_model.assessment import Id, Rules
from solvency.standard_model.ratios import policy_ratio
from solvency.standard_model.sheet.provisions import expected_inflation

HIGHEST_RATIO = 10.0  # the search for the critical ratio, and for a premium in units of L, ends here
DEEPEST_CUT = 0.9  # a year


@dataclass(frozen=True, slots=True)
class RecoveryRequest:
    """`premium` is the first year's, net of costs; it and the accrual grow by `payroll_growth` a year."""

    sheet: BalanceSheet
    term: int | None = None
    expected_return: float | Series | None = None
    premium: float | None = None
    accrual: Accrual | None = None
    payroll_growth: float | None = None
    years_below_minimum: int | None = None


@dataclass(frozen=True, slots=True)
class RecoveryPlan:
    """Whether the fund reaches its required ratio within the term, and what it takes if not."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    status: Annotated[str, "Today's: `sufficient`, `reserve_deficit` or `funding_deficit`."]
    coverage_ratios: CoverageRatios
    term: Annotated[int, "The years in which to recover (hersteltermijn)."]
    judged_on: Annotated[str, "`policy_ratio` or `coverage_ratio`: the list that must reach the target."]
    target_ratio: Annotated[float, "The larger of the required and the minimum ratio."]
    recovers: Annotated[bool, "Whether `by_year` reaches the target within the term."]
    recovery_year: Annotated[int | None, "The year in which it does; 0 without a deficit."]
    critical_coverage_ratio: Annotated[
        float | None,
        "Today's lowest nominal ratio that recovers in time without measures (kritische dekkingsgraad).",
    ]
    immediate_cut: Annotated[
        float | None, "The cut that restores the minimum at once (art. 140); since 2015."
    ]
    minimum_cut_year: Annotated[int | None, "The year in which `by_year` would call for such a cut, if any."]
    top_up: Annotated[
        float | None, "The payment that restores the minimum at once (bijstorting); older rules."
    ]
    yearly_cut: Annotated[
        float | None, "The level cut in each year of the term that recovers; 0 if none is needed."
    ]
    extra_premium: Annotated[
        float | None, "Or else the level extra premium a year that does (herstelpremie)."
    ]
    by_year: Annotated[Projection, "With no measure but the immediate cut or the top-up."]
    with_cuts: Annotated[Projection | None, "With the yearly cut too, if one is needed."]
    with_extra_premium: Annotated[Projection | None, "With the extra premium instead."]
    with_minimum_cuts: Annotated[
        Projection | None,
        "With no measure but the cuts that art. 140 calls for later, if it does (MVEV-korting).",
    ]
    with_instalments: Annotated[Projection | None, "Older rules: the reserve deficit paid as 1/15, 1/14, …"]


def plan_recovery(request: RecoveryRequest, journal: Journal | None = None) -> RecoveryPlan:
    """Project the fund; then solve for the critical ratio and, if it does not recover, the cut and the premium."""
    journal, sheet = journal or Journal(), request.sheet
    term = _term(request, journal)
    fund = standing(sheet, journal)
    outset, statutory = _outset(request, fund, term, journal), is_statutory(sheet.rules)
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
    longest: int = rules["reserve_deficit_years"]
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


def _outset(request: RecoveryRequest, fund: Standing, term: int, journal: Journal) -> Outset:
    sheet, growth = request.sheet, request.payroll_growth
    accrual = None if request.accrual is None else request.accrual.cash_flows
    if accrual is None:
        journal.warn("no_accrual", "The fund is taken to be closed: no new rights are earned. Give accrual.")
    elif sheet.indexation.type == "unconditional":
        accrual = indexed(accrual, float(expected_inflation(sheet.indexation)))
    if growth is None and request.premium is not None:
        growth = parameters_of(sheet, journal)["inflation"]["wages"] if is_statutory(sheet.rules) else 0.0
        journal.warn(
            "payroll_growth_assumed", f"Premium and accrual grow by {growth:.1%} a year. Give payroll_growth."
        )
    elif growth is not None and request.premium is None:
        journal.warn("unused_field", "payroll_growth has no premium or accrual to act on.")
    volumes: Array = (1.0 + (growth or 0.0)) ** np.arange(float(term))
    table = timetable(fund.benefits, accrual, volumes, curve_of(sheet))
    owed = table.existing
    for year in range(1, term + 1):
        owed = np.where(table.times > year, owed, 0.0) + table.accrued[year - 1]
        if not owed @ table.discount_factors > 0.0:
            detail = f"No liabilities are left after year {year}, so there is no ratio. Give a shorter term, or accrual."
            raise InputError.of("term_outlasts_liabilities", "/term", detail)
    returns = expected_returns(sheet, request.expected_return, term, "/expected_return", journal)
    return Outset(
        fund,
        table,
        returns,
        (request.premium or 0.0) * volumes,
        _indexation(fund, table.times, term, journal),
    )


def _indexation(fund: Standing, times: Array, term: int, journal: Journal) -> IndexationRule:
    """The plan counts on the indexation that the fund is expected to grant (Besluit FTK art. 16 lid 1 onder c)."""
    sheet = fund.sheet
    if sheet.indexation.type != "conditional":
        if sheet.indexation.type == "none":
            detail = "The plan grants no indexation. If the fund aims to, set indexation.type to conditional."
            journal.warn("no_indexation", detail)
        return lambda *_: 0.0
    if not is_statutory(sheet.rules):
        if sheet.indexation.inflation is None:
            raise InputError.of(
                "missing", "/indexation/inflation", "The ladder needs the expected inflation."
            )
        inflation = sheet.indexation.inflation
        return lambda _, ratio, *__: float(
            ladder_indexation(ratio, inflation, fund.minimum, fund.target).indexation
        )
    outlook = price_outlook(sheet, journal)
    expected = np.maximum(outlook.yearly(), 0.0)
    rules = [
        StatutoryIndexation(np.maximum(times - k, 0.0), outlook.after(k), sheet.rules) for k in range(term)
    ]
    return lambda k, ratio, flows, owed: float(rules[k].share(ratio, flows, owed) * expected[k])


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
            nominal, fund.ratio, fund.minimum, (given or 1) - 1.0, rules["funding_deficit_years"]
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
