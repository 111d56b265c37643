"""The balance sheet of table rows that give the same inputs, with an array for each number."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.submissions.columns import HOLDINGS, OTHER_PROVISIONS, PATHS, TERM_COLUMNS, TERMS, columns
from schemas.tables import Table
from solvency.arrays import Array
from solvency.curves import Curve
from solvency.curves.curve import FlatCurve
from solvency.rules import RuleSet
from solvency.standard_model import (
    BalanceSheet,
    Indexation,
    InsuranceRisk,
    Liabilities,
    MinimumOwnFunds,
    Portfolio,
    Position,
)
from solvency.standard_model.sheet.balance_sheet import BONDS, Conventions
from solvency.submissions.figures import Indices

_BY_KIND = OTHER_PROVISIONS[1:]
# An empty cell in these columns changes the calculation, and so does the choice made. An empty amount is just 0.
_SHAPING = (*PATHS, *_BY_KIND, *(name for name, term in TERM_COLUMNS.items() if term != "duration"))
# The date counts only with these, through the statutory inflation and the month's end. Other rows share any dates.
_DATED = ("inflation", "policy_ratio")
_THRESHOLD = "conventions_tracking_error_threshold"  # the model takes one number for all rows


def shapes(table: Table, dates: NDArray[np.datetime64]) -> Indices:
    """A number for each row, the same for those that one balance sheet can hold."""
    keys = np.zeros(len(table), np.intp)
    for name in filter(table.__contains__, _SHAPING):
        values, filled = table[name], ~table.empty[name]
        codes = filled if values.dtype.kind == "f" else filled * (values + 1)
        keys = keys * (int(codes.max()) + 1) + codes
    for name in filter(table.__contains__, _DATED):
        keys = _split(keys, np.where(table.empty[name], 0, dates.view(np.int64)))
    for name in table.columns:
        if (
            name.startswith("currency_") and (short := table[name] < 0.0).any()
        ):  # a warning names those currencies
            keys = _split(keys, short)
    if _THRESHOLD in table:
        keys = _split(keys, table[_THRESHOLD])
    return _ranks(keys)


def _split(keys: Indices, values: NDArray[Any]) -> Indices:
    return _ranks(keys) * len(keys) + _ranks(values)


def _ranks(values: NDArray[Any]) -> Indices:
    return np.unique(values, return_inverse=True)[1]


def held(table: Table) -> list[str]:
    """The columns that are positions, in the order of the balance sheet's assets."""
    return [column for column in HOLDINGS if column in table]


def balance_sheet(
    table: Table,
    currencies: Mapping[str, str],
    rules: RuleSet,
    shared: Curve | None,
    day: date | None,
    rows: Indices,
) -> BalanceSheet:
    """`currencies` has the code of each column of exposures, and `shared` is the curve of rows without a rate."""
    cells = _Cells(table, rows)
    given, or_zero = cells.given, cells.or_zero
    rate, minimum, threshold = given("flat_rate"), given("minimum_own_funds_share"), given(_THRESHOLD)
    by_kind = any(given(name) is not None for name in _BY_KIND)
    return BalanceSheet(
        rules=rules,
        valuation_date=day if any(given(name) is not None for name in _DATED) else None,
        curve=shared if rate is None else FlatCurve(rate),
        liabilities=Liabilities(value=given("liabilities"), duration=given("liabilities_duration")),
        portfolio=Portfolio(
            assets=[_position(column, cells) for column in held(table)],
            currency_exposures={code: or_zero(column) for column, code in currencies.items()},
            interest_rate_hedge=given("interest_rate_hedge"),
            interest_rate_hedge_basis=given("interest_rate_hedge_basis"),
        ),
        other_provisions=sum(map(or_zero, OTHER_PROVISIONS), 0.0),
        reinsured_provisions=or_zero("other_provisions_reinsured") if by_kind else None,
        insurance_risk=_insurance_risk(cells),
        indexation=Indexation(type="conditional", inflation=given("inflation")),
        minimum_own_funds=None if minimum is None else MinimumOwnFunds(share=minimum),
        policy_ratio=given("policy_ratio"),
        conventions=Conventions(
            infrastructure=given("conventions_infrastructure"),
            hedge_funds=given("conventions_hedge_funds"),
            tracking_error_threshold=None if threshold is None else float(threshold[0]),
            credit_loss=given("conventions_credit_loss"),
        ),
    )


class _Cells:
    """Of rows with the same shape."""

    def __init__(self, table: Table, rows: Indices) -> None:
        self._table, self._rows = table, rows

    def given(self, column: str) -> Any:
        """An array of numbers, or the one choice that all rows made; None if they leave it out."""
        table, first = self._table, self._rows[0]
        if column not in table or table.empty[column][first]:
            return None
        if choices := columns()[column].choices:
            return list(choices)[table[column][first]]
        return bool(table[column][first]) if table[column].dtype == np.bool_ else table[column][self._rows]

    def or_zero(self, column: str) -> Array:
        """Numbers, with 0 for an empty cell."""
        if column not in self._table:
            return np.zeros(len(self._rows))
        return np.where(self._table.empty[column][self._rows], 0.0, self._table[column][self._rows])


def _position(column: str, cells: _Cells) -> Position:
    kind, rating = HOLDINGS[column]
    terms = {term: cells.given(f"{kind}_{term}") for term, (_, classes) in TERMS.items() if kind in classes}
    if kind in BONDS:
        terms |= {"duration": cells.or_zero(f"{kind}_duration"), "rating": rating or terms["rating"]}
    return Position(kind, cells.or_zero(column), **terms)


def _insurance_risk(cells: _Cells) -> InsuranceRisk | None:
    members, share = cells.given("members"), cells.given("insurance_risk_share")
    if members is None and share is None:
        return None
    return InsuranceRisk(
        share=share,
        members=members,
        average_age=cells.given("average_age"),
        partner_pension=cells.given("partner_pension"),
        pension_age=cells.given("pension_age"),
    )
