"""What a plan counts on: payments, returns, premiums and indexation, with their defaults."""

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.cash_flows import indexed
from solvency.liabilities.timing import Timed, shares_in_advance
from solvency.policy.dated_law import recovery_exceptions
from solvency.policy.indexation.formulas import (
    StatutoryIndexation,
    ladder_indexation,
    share_of_growth,
    transition_room,
    within_room,
)
from solvency.policy.recovery.by_year import Projection
from solvency.policy.recovery.projection import IndexationRule, Outset, Year, no_indexation, over_period
from solvency.policy.recovery.request import RecoveryRequest
from solvency.policy.recovery.timetable import Timetable, timetable, year_ends_until
from solvency.policy.returns.expected import expected_returns, forward_rates
from solvency.policy.starting_point import Standing, curve_of, is_statutory
from solvency.policy.transition import Crossing
from solvency.policy.yardstick import (
    own_outlook,
    parameter_day,
    parameters_of,
    warn_of_discount_rate,
    warn_of_unused_yardstick,
    warn_of_yardstick,
)
from solvency.rules.statutory import figures
from solvency.standard_model.full_indexation import Outlook
from solvency.standard_model.ratios import ROUNDING
from solvency.standard_model.sheet.provisions import expected_inflation


def check_request(request: RecoveryRequest, journal: Journal) -> None:
    """Note the faults and the defaults that any plan shows without calculating."""
    rules, liabilities = request.sheet.rules, request.sheet.liabilities
    if liabilities is not None and liabilities.cash_flows is None:
        journal.warn("one_payment", "A value with a duration is projected as one payment. Give cash flows.")
    if request.accrual is not None and request.premium is None:
        journal.refuse(
            "missing", "/premium", "New rights need the yearly premium that pays for them, net of costs."
        )
    of_article_140 = {
        "years_below_minimum": request.years_below_minimum is not None,
        "cross_border": bool(request.cross_border),
        "spread_years": request.spread_years is not None,
    }
    for name, given in of_article_140.items():
        detail = f"{rules.id} has no cut after years below the minimum. Leave this out."
        journal.refuse("not_in_rules", f"/{name}", detail, where=given and not is_statutory(rules))


def outset_of(
    request: RecoveryRequest, fund: Standing, years: float, journal: Journal, crossing: Crossing | None = None
) -> Outset:
    """For a projection over so many years; with a `crossing`, for a bridging plan."""
    sheet, curve = request.sheet, curve_of(request.sheet)
    ends = year_ends_until(years)
    term = len(ends) - 1
    volumes: Array = np.diff(ends) * (1.0 + _payroll_growth(request, journal)) ** np.arange(float(term))
    table = timetable(fund.timed_benefits(journal), _accrual(request, journal), volumes, ends, curve)
    _check_liabilities_last(table)
    exceptions = recovery_exceptions(parameter_day(sheet, Journal()))
    return Outset(
        fund=fund,
        table=table,
        returns=expected_returns(
            sheet, request.expected_return, forward_rates(curve, term), "/expected_return", journal
        ),
        premiums=(request.premium or 0.0) * volumes,
        indexation=_indexation(request, fund, table, crossing, journal),
        measurements=exceptions.cross_border_measurements
        if request.cross_border
        else sheet.rules.law.funding_deficit_years,
        conversion_ratio=None if crossing is None else crossing.target,
    )


def _payroll_growth(request: RecoveryRequest, journal: Journal) -> float:
    sheet, growth = request.sheet, request.payroll_growth
    if growth is None and request.premium is not None:
        growth = figures(parameters_of(sheet, journal)).inflation.wages if is_statutory(sheet.rules) else 0.0
        journal.warn(
            "payroll_growth_assumed", f"Premium and accrual grow by {growth:.1%} a year. Give payroll_growth."
        )
    elif growth is not None and request.premium is None:
        journal.warn("unused_field", "payroll_growth has no premium or accrual to act on.")
    return growth or 0.0


def _accrual(request: RecoveryRequest, journal: Journal) -> Timed | None:
    indexation = request.sheet.indexation
    if request.accrual is None:
        free = f", so the premium of {request.premium:,.6g} a year is all gain" if request.premium else ""
        journal.warn(
            "no_accrual", f"The fund is taken to be closed: no new rights are earned{free}. Give accrual."
        )
        return None
    flows = request.accrual.cash_flows
    in_advance = shares_in_advance(flows, request.accrual.membership, journal)
    if indexation.type == "unconditional":
        flows = indexed(flows, float(expected_inflation(indexation)))
    return Timed.of(flows, in_advance)


def _check_liabilities_last(table: Timetable) -> None:
    owed = table.existing
    for year, accrued in enumerate(table.accrued, start=1):
        owed = np.where(table.paid_in > year, owed, 0.0) + accrued
        if not owed @ table.discount_factors > 0.0:
            detail = f"No liabilities are left after year {year}, so there is no ratio. Give a shorter term, or accrual."
            raise InputError.of("term_outlasts_liabilities", "/term", detail)


def _indexes_by_law(request: RecoveryRequest) -> bool:
    return request.sheet.indexation.type == "conditional" and is_statutory(request.sheet.rules)


def _indexation(
    request: RecoveryRequest, fund: Standing, table: Timetable, crossing: Crossing | None, journal: Journal
) -> IndexationRule:
    """The plan counts on the indexation that the fund is expected to grant (Besluit FTK art. 16 lid 1 onder c)."""
    inflation = fund.sheet.indexation.inflation
    if _indexes_by_law(request):
        outlook = own_outlook(request, journal)
        return (
            _future_proof(outlook, fund, table)
            if crossing is None
            else _in_transition(outlook, fund, table, crossing)
        )
    warn_of_unused_yardstick(request, journal)
    if fund.sheet.indexation.type != "conditional":
        return no_indexation
    if inflation is None:
        raise InputError.of("missing", "/indexation/inflation", "The ladder needs the expected inflation.")
    return lambda _, last, __: float(
        ladder_indexation(last.steering, inflation, fund.minimum, fund.target).indexation
    )


def _future_proof(outlook: Outlook, fund: Standing, table: Timetable) -> IndexationRule:
    expected, years = outlook.yearly(), range(len(table.accrued))
    rules = [
        StatutoryIndexation(np.maximum(table.times - k, 0.0), outlook.after(k), fund.sheet.rules)
        for k in years
    ]

    def indexation(k: int, last: Year, flows: Array) -> float:
        share = rules[k].share(last.steering, flows, last.provisions + fund.other)
        return share_of_growth(float(share), float(expected[k]))

    return indexation


def _in_transition(outlook: Outlook, fund: Standing, table: Timetable, crossing: Crossing) -> IndexationRule:
    expected = over_period(outlook.yearly()[: len(table.accrued)], np.diff(table.year_ends))
    least, threshold = crossing.law.indexation_threshold, crossing.indexation_threshold

    def indexation(k: int, last: Year, _: Array) -> float:
        room = transition_room(last.steering, least, threshold, last.assets, last.provisions, fund.other)
        return within_room(room, float(expected[k]))

    return indexation


def warn_of_outlook(request: RecoveryRequest, path: Projection, journal: Journal) -> None:
    """The yardstick moves a plan in the years in which all its growth is granted; the discount rate, where a part is."""
    if _indexes_by_law(request):
        outlook, granted = own_outlook(request, journal), path.indexation[1:]
        growth = over_period(
            outlook.yearly()[: len(granted)], 1.0 if path.time is None else np.diff(path.time)
        )
        in_full = int(((granted > 0.0) & (granted >= growth - ROUNDING)).sum())
        if in_full:
            warn_of_yardstick(request, outlook, f"more is granted in {in_full} of the plan's years", journal)
        in_part = int((granted > 0.0).sum()) - in_full
        if in_part and path.time is None:  # a bridging plan discounts no indexation
            warn_of_discount_rate(
                request, outlook, f"less is granted in {in_part} of the plan's years", journal
            )
