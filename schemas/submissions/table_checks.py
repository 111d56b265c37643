"""Holds the cells of a table to what the schemas ask of a JSON row."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from schemas.core.base import one_of, only_with
from schemas.core.context import READING, Reading
from schemas.core.fields import Number, Text
from schemas.core.limits import MAX_TEXT
from schemas.standard_model.positions import PositionSchema
from schemas.submissions.columns import HOLDINGS, ONLY_IN_JSON, OTHER_PROVISIONS, columns, is_input, range_of
from schemas.submissions.submission import CHECKABLE, NOTHING_TO_CHECK, UNUSED_CURVE
from schemas.tables import Table
from solvency.faults import Fault, InputError
from solvency.journal import Journal, Notice
from solvency.standard_model.sheet.balance_sheet import BONDS
from solvency.submissions import FIELDS, Submissions
from solvency.submissions.figures import STATUS_RATIOS, Figures, Flags
from solvency.submissions.rows import alike

_POSITION = PositionSchema()
_RIVALS = (
    ("insurance_risk_share", "members"),
    *((OTHER_PROVISIONS[0], kind) for kind in OTHER_PROVISIONS[1:]),
)
_ONLY_WITH = {
    "average_age": "members",
    "pension_age": "members",
    "partner_pension": "members",
    "interest_rate_hedge_basis": "interest_rate_hedge",
}


class CellChecks:
    """Adds the faults and warnings of a table's cells to its run."""

    def __init__(self, table: Table, run: Submissions) -> None:
        self._table, self._run = table, run
        self._readable = run.valid()  # an unreadable cell counts as empty, which must not read as missing
        self.has_sheet = self.filled(*filter(is_input, table.columns))

    def filled(self, *columns: str) -> Flags:
        """Which rows have a value in any of these columns."""
        flags = np.zeros(len(self._table), np.bool_)
        for column in columns:
            if column in self._table:
                flags |= ~self._table.empty[column]
        return flags

    def reported(self) -> Figures:
        """What the rows report. A column such as required_ratio serves where reported_required_ratio is empty."""
        table, found = self._table, Figures()
        for name in FIELDS:
            for column in (
                (name, f"reported_{name}") if name in (*STATUS_RATIOS, "status") else (f"reported_{name}",)
            ):
                if column in table:
                    filled = ~table.empty[column]
                    if column == "policy_ratio":  # beside a balance sheet it is an input
                        filled &= ~self.has_sheet
                    found[name] = np.where(filled, table[column], found.get(name, np.nan))
            if name in table and columns()[name].lenient:
                detail = f"The cell in the column {name} cannot be read, so it was not checked."
                self._run.warnings.add(
                    [Notice("not_checked", detail)], np.flatnonzero(table.unreadable(name))
                )
        return found

    def refuse(self, where: Flags, column: str | None, faults: Iterable[Fault]) -> None:
        """Place these faults in a column of some rows."""
        for fault in faults:
            for index in np.flatnonzero(where).tolist():
                self._run.errors.setdefault(index, []).append(in_cell(self._table, index, column, fault))

    def require(self, where: Flags, column: str, detail: str) -> None:
        """These rows need a value in the column."""
        self.refuse(where & self._readable & ~self.filled(column), column, [Fault("missing", "", detail)])

    def check(self, shared_curve: bool) -> None:
        """All checks."""
        for column in self._table.columns:
            if field := range_of(column):
                self._check_range(column, field)
        self._check_ids()
        self._check_positions()
        sheets = self.has_sheet
        self.require(sheets, "liabilities", "Give the technical provisions in the column liabilities.")
        self.require(
            sheets, "liabilities_duration", "Give the duration in years in the column liabilities_duration."
        )
        if not shared_curve:
            self.require(
                sheets,
                "flat_rate",
                "Give a curve: the column flat_rate, ?flat_rate= or a part curve.zero_rates.",
            )
        detail = "Give the assets, in columns such as equity_developed and government_bonds."
        self.refuse(sheets & self._readable & ~self.filled(*HOLDINGS), None, [Fault("missing", "", detail)])
        self._check_pairs()
        checkable = self._run.reports(*CHECKABLE)
        self.refuse(~sheets & ~checkable & self._readable, None, [Fault("missing", "", NOTHING_TO_CHECK)])
        self._run.warnings.add([UNUSED_CURVE], np.flatnonzero(~sheets & self.filled("flat_rate")))

    def _check_pairs(self) -> None:
        for both in _RIVALS:
            self.refuse(
                self.filled(both[0]) & self.filled(both[1]), both[1], one_of(dict.fromkeys(both), *both)
            )
        for column, needed in _ONLY_WITH.items():
            alone = self.filled(column) & ~self.filled(needed) & self._readable
            self.refuse(alone, column, only_with({column: None}, needed, column))

    def _check_range(self, column: str, field: Number) -> None:
        """The field reads each different value that is not plainly within its range."""
        values, (low, high) = self._table[column], field.plain
        doubtful = np.flatnonzero((values <= low) | (values >= high))
        if not len(doubtful):
            return
        keys = np.zeros(len(values), np.intp)
        keys[doubtful] = np.unique(values[doubtful], return_inverse=True)[1]
        for rows in alike(keys, doubtful):
            journal = Journal()
            token = READING.set(Reading(journal, True))
            try:
                field.read(float(values[rows[0]]))
            except InputError as error:
                for index in rows.tolist():
                    faults = (in_cell(self._table, index, column, fault) for fault in error.faults)
                    self._run.errors.setdefault(index, []).extend(faults)
            finally:
                READING.reset(token)
            self._run.warnings.add(journal.warnings, rows)

    def _check_ids(self) -> None:
        ids = self._run.ids
        if max(map(len, filter(None, ids)), default=0) <= MAX_TEXT:
            return
        for index, name in enumerate(ids):
            try:
                Text().read(name or "")
            except InputError as error:
                self._run.errors.setdefault(index, []).append(
                    in_cell(self._table, index, "id", error.faults[0])
                )
                ids[index] = name and name[:MAX_TEXT]

    def _check_positions(self) -> None:
        table = self._table
        for column in ONLY_IN_JSON:
            if column in table:
                detail = (
                    f"A table has no place for the terms of a position of class {column}. Add its value to the "
                    "column other and give interest_rate_hedge, or send the row as JSON."
                )
                self.refuse(np.nan_to_num(table[column]) != 0.0, column, [Fault("needs_json", "", detail)])
        held: dict[str, Flags] = {}
        for column, holding in HOLDINGS.items():
            if column in table:
                if (negative := table[column] < 0.0).any():
                    self.refuse(
                        negative, column, _POSITION.check({"class": holding.asset_class, "value": -1.0})
                    )
                if holding.asset_class in BONDS:
                    duration = f"{holding.asset_class}_duration"
                    held[duration] = held.get(duration, False) | (table[column] > 0.0)
        for column, where in held.items():
            self.require(where, column, f"Give the duration in years in the column {column}.")


def in_cell(table: Table, index: int, column: str | None, fault: Fault) -> Fault:
    """The fault, at its place in the file. A column that the file lacks is named all the same."""
    placed = table.fault(index, column, fault.code, fault.detail)
    return placed if placed.column else replace(placed, column=column)
