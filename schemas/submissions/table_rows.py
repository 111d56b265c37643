"""Rows in a table. Those that give the same inputs under the same rules are tested as one array."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from schemas.standard_model.codes import Currency
from schemas.submissions.columns import COLUMNS, HOLDINGS
from schemas.submissions.defaults import Defaults
from schemas.submissions.table_checks import CellChecks, in_cell
from schemas.tables import Table, TableOptions, Upload, read_chunks
from solvency.arrays import Array
from solvency.curves import Curve
from solvency.curves.curve import FlatCurve
from solvency.faults import Fault, InputError
from solvency.journal import Journal, Notice
from solvency.rules import RuleSet, rule_sets, select_rules
from solvency.standard_model import (
    BalanceSheet,
    Indexation,
    InsuranceRisk,
    Liabilities,
    MinimumOwnFunds,
    Portfolio,
    Position,
)
from solvency.submissions import AMOUNTS, FIELDS, Group, Submissions
from solvency.submissions.figures import Flags, Indices
from solvency.submissions.rows import RowWarnings, alike

RUN = 15_000  # rows

# An empty cell in these columns changes the calculation. An empty amount is just 0.
_OPTIONAL = (
    "flat_rate",
    "inflation",
    "interest_rate_hedge",
    "members",
    "insurance_risk_share",
    "minimum_own_funds_share",
    "credit_spread",
    "mortgages_spread",
)
# The model's advice names fields of JSON. This is what the author of a table can do instead.
_ADVICE = {
    "no_insurance_risk": "Give the column insurance_risk_share or members.",
    "insurance_risk_estimated": "Give the fund's own share in the column insurance_risk_share.",
    "minimum_own_funds_assumed": "Give the column minimum_own_funds_share.",
    "no_strategic_portfolio": "A table has no place for one: send the row as JSON with strategic.",
    "no_history": "A table has no place for a history: send the row as JSON with coverage_ratio_history.",
    "real_ratio_estimated": "A table has no place for cash flows: send the row as JSON.",
}
_CURRENCY = Currency(foreign=True)


def read_table_rows(
    upload: Upload, options: TableOptions, defaults: Defaults, journal: Journal, most: int
) -> Iterator[Submissions]:
    """CSV or a workbook, in runs."""
    tables = read_chunks(upload, COLUMNS, options, journal, rows=RUN, max_rows=most, joined=True)
    return (_read_run(table, defaults) for table in tables)


def _currencies(table: Table) -> dict[str, str]:
    """The code of each column of exposures."""
    codes, faults = {}, []
    for column in table.columns:
        if column.startswith("currency_"):
            try:
                codes[column] = _CURRENCY.read(column.removeprefix("currency_").upper())
            except InputError as error:
                header = table.origin.label(table.origin.positions[column])
                faults.append(replace(error.faults[0], sheet=table.origin.sheet, column=header))
    if faults:
        raise InputError(faults)
    return codes


def _read_run(table: Table, defaults: Defaults) -> Submissions:
    size, currencies = len(table), _currencies(table)
    reported = {name: table[f"reported_{name}"] for name in FIELDS if f"reported_{name}" in table}
    if "status" in reported:
        reported["status"] = np.where(reported["status"] < 0, np.nan, reported["status"])
    run = Submissions(
        np.where(table.empty["id"], None, table["id"]).tolist() if "id" in table else [None] * size,  # type: ignore[call-overload]
        table["valuation_date"].copy()
        if "valuation_date" in table
        else np.full(size, "NaT", "datetime64[D]"),
        np.zeros(size, np.intp),
        reported,
        table.finest_digit(f"reported_{name}" for name in AMOUNTS),
        RowWarnings(size),
        errors=table.faults,
        locate=partial(_locate, table),
        reword=_for_a_table,
    )
    cells = CellChecks(table, run)
    cells.check(defaults.has_curve)
    curves: dict[Curve | None, int] = {None: 0}
    places = _settle_dates(table, run, defaults, cells.has_sheet & ~cells.filled("flat_rate"), curves)
    keys = places * len(rule_sets()) + run.rules
    for column in _OPTIONAL:
        keys = 2 * keys + cells.filled(column)
    by_place = list(curves)
    for rows in alike(keys, np.flatnonzero(cells.has_sheet & run.valid())):
        rules, curve = rule_sets()[run.rules[rows[0]]], by_place[places[rows[0]]]
        run.groups.append(Group(rows, partial(_balance_sheet, table, currencies, rules, curve)))
    return run


def _settle_dates(
    table: Table, run: Submissions, defaults: Defaults, shares_curve: Flags, curves: dict[Curve | None, int]
) -> Indices:
    """Give each row its date and its rules. Returns the place in `curves` of its shared curve, else 0."""
    sets, places = rule_sets(), np.zeros(len(run), np.intp)
    named = table["rules"].astype(np.int64) if "rules" in table else np.full(len(run), -1)
    days = np.where(np.isnat(run.dates), np.iinfo(np.int32).min, run.dates.view(np.int64))
    for rows in alike(days * (len(sets) + 1) + named, np.flatnonzero(run.valid())):
        first, journal = rows[0], Journal()
        name, day = defaults.fill(
            sets[named[first]].id if named[first] >= 0 else None, run.dates[first].item()
        )
        run.dates[rows], run.rules[rows] = day, sets.index(select_rules(name, day, journal))
        run.warnings.add(journal.warnings, rows)
        if len(rows := rows[shares_curve[rows]]):
            shared = defaults.curve(day)
            run.refuse(shared.faults, rows)
            run.warnings.add(shared.warnings, rows)
            places[rows] = curves.setdefault(shared.curve, len(curves))
    return places


def _held(table: Table) -> list[str]:
    """The columns that are positions, in the order of the balance sheet's assets."""
    return [column for column in HOLDINGS if column in table]


def _balance_sheet(
    table: Table, currencies: dict[str, str], rules: RuleSet, shared: Curve | None, rows: Indices
) -> BalanceSheet:
    """The balance sheet of rows that are alike, with an array for each number."""

    def given(column: str | None) -> Array | None:
        return (
            table[column][rows] if column and column in table and not table.empty[column][rows[0]] else None
        )

    def or_zero(column: str | None) -> Array:
        if column is None or column not in table:
            return np.zeros(len(rows))
        return np.where(table.empty[column][rows], 0.0, table[column][rows])

    assets = [
        Position(
            holding.asset_class,
            or_zero(column),
            rating=holding.rating,
            duration=or_zero(holding.duration) if holding.duration else None,
            spread=given(holding.spread),
        )
        for column in _held(table)
        for holding in [HOLDINGS[column]]
    ]
    exposures = {code: or_zero(column) for column, code in currencies.items()}
    rate, inflation, minimum = given("flat_rate"), given("inflation"), given("minimum_own_funds_share")
    members, share = given("members"), given("insurance_risk_share")
    return BalanceSheet(
        rules,
        shared if rate is None else FlatCurve(rate),
        Liabilities(given("liabilities"), given("liabilities_duration")),
        Portfolio(assets, exposures, given("interest_rate_hedge")),
        other_provisions=or_zero("other_provisions"),
        insurance_risk=None
        if members is None and share is None
        else InsuranceRisk(share=share, members=members),
        indexation=Indexation("conditional", inflation),
        minimum_own_funds=None if minimum is None else MinimumOwnFunds(share=minimum),
    )


def _for_a_table(notice: Notice) -> Notice:
    if notice.code not in _ADVICE:
        return notice
    return Notice(notice.code, f"{notice.detail.partition(' Give ')[0]} {_ADVICE[notice.code]}")


def _locate(table: Table, index: int, fault: Fault) -> Fault:
    """A fault of the model, at the column that its pointer stands for. One of the shared curve stays there."""
    keys = fault.pointer.split("/")[1:]
    if keys[:1] == ["curve"]:
        return fault
    column = None
    if keys[:1] == ["reported"]:
        column = "_".join(keys)
    elif len(keys) == 3 and keys[0] == "assets":
        column = _held(table)[int(keys[1])]
        column = getattr(HOLDINGS[column], keys[2], column)
    return in_cell(table, index, column, fault)
