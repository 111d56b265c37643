"""What a plan counts on: payments, returns, premiums and indexation, with their defaults."""

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.valuation import indexed
from solvency.policy.indexation.formulas import StatutoryIndexation, ladder_indexation
from solvency.policy.recovery.projection import (
    IndexationRule,
    Outset,
)
from solvency.policy.recovery.request import RecoveryRequest
from solvency.policy.recovery.timetable import timetable
from solvency.policy.returns.expected import expected_returns
from solvency.policy.starting_point import (
    Standing,
    curve_of,
    is_statutory,
    parameters_of,
    price_outlook,
)
from solvency.rules.statutory import figures
from solvency.standard_model.sheet.provisions import expected_inflation


def outset_of(request: RecoveryRequest, fund: Standing, term: int, journal: Journal) -> Outset:
    sheet, growth = request.sheet, request.payroll_growth
    accrual = None if request.accrual is None else request.accrual.cash_flows
    if accrual is None:
        journal.warn("no_accrual", "The fund is taken to be closed: no new rights are earned. Give accrual.")
    elif sheet.indexation.type == "unconditional":
        accrual = indexed(accrual, float(expected_inflation(sheet.indexation)))
    if growth is None and request.premium is not None:
        growth = figures(parameters_of(sheet, journal)).inflation.wages if is_statutory(sheet.rules) else 0.0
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
