"""The rows of one file on their way to positions: reading the cells that matter, refusing and warning."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.holdings.kinds import EQUITY
from schemas.tables import Table, limits
from schemas.tables.cells.numerals import NO_DIGIT
from schemas.tables.cells.spans import Flags
from schemas.tables.columns.origin import counted
from solvency.arrays import Array
from solvency.journal import Journal
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES

CLASSES = (*ASSET_CLASSES, EQUITY)
EURO = 0  # its place among the currencies


def filled(values: Array) -> Flags:
    """Which cells have a value."""
    return ~np.isnan(values)


def first(*columns: Array) -> Array:
    """For each row, the first of these that it has."""
    found = columns[0]
    for column in columns[1:]:
        found = np.where(np.isnan(found), column, found)
    return found


def nonzero(values: Array) -> Array:
    """For files that fill every cell: a 0 is left out."""
    return np.where(values == 0.0, np.nan, values)


def looked_up(meanings: Iterable[object], places: NDArray[Any]) -> Array:
    """For each row, the meaning at its place."""
    found: Array = np.array([*meanings, None], float)[np.nan_to_num(places, nan=-1).astype(np.intp)]
    return found


def day_number(day: date | None) -> float:
    """A date as the columns have it."""
    return np.nan if day is None else float(np.datetime64(day).astype(int))


class Rows:
    """Every column is an array of floats, with NaN where it is empty. A choice is its place, a date its day number.

    `fields` become the positions; `class` is a place in CLASSES. `further` has fields for rows that give a second one.
    """

    def __init__(self, table: Table, journal: Journal, rates_said: bool) -> None:
        self.table, self.journal = table, journal
        self.rates_said = rates_said  # whether ?rates= tells percentages from fractions
        self.faults = [fault for found in table.faults.values() for fault in found]
        self.counting = ~table.faulty  # the rows that have no fault so far, and are not looked through
        self.fields: dict[str, Array] = {}
        self.further: list[tuple[Flags, dict[str, Array]]] = []
        self.nothing = np.full(len(table), np.nan)

    def __len__(self) -> int:
        return len(self.table)

    def __getitem__(self, field: str) -> Array:
        return self.fields.get(field, self.nothing)

    @property
    def is_template(self) -> bool:
        """Whether the file is a Tripartite Template."""
        return "cic" in self.table

    def set(self, field: str, values: Array | float, where: Flags) -> None:
        """Give some rows a field."""
        if (where & ~np.isnan(values)).any() or field in self.fields:
            self.fields[field] = np.where(where, values, self[field])

    def of_class(self, *classes: str) -> Flags:
        """The rows that count, and are of one of these."""
        return self.counting & np.isin(self["class"], [CLASSES.index(name) for name in classes])

    def columns(self, *names: str) -> list[str]:
        """Those that the table has under these names: first what the mapping names, last what only labels fill."""
        table = self.table
        found = [column for name in names for column in table.named(name)]
        return sorted(found, key=lambda name: (name not in table.mapped, name not in table.origin.positions))

    def _of_file(self, *names: str) -> list[str]:
        return [name for name in self.columns(*names) if name in self.table.origin.positions]

    def in_file(self, *names: str) -> str | None:
        """The first of these columns that the file itself has."""
        return next(iter(self._of_file(*names)), None)

    def source(self, index: int, *names: str) -> str | None:
        """The first of these columns of the file that this row fills; or else the first that the file has."""
        return min(self._of_file(*names), key=lambda name: self.table.empty[name][index], default=None)

    def cells(self, column: str, where: Flags) -> Array:
        """One column, in the rows that need it. There, a cell that cannot be read is a fault."""
        table, where = self.table, where & self.counting
        if not where.any():
            return self.nothing
        if (unreadable := where & table.unreadable(column)).any():
            self.faults += table.cell_faults(column, unreadable)
            self.counting &= ~unreadable
        absent = table.empty[column] | ~where
        if column in table.decimals and not column.endswith("value"):
            absent |= (table.decimals[column] == NO_DIGIT) & (table[column] == 0.0)  # a dash
        values = table[column]
        return np.where(absent, np.nan, values.view(np.int64) if values.dtype.kind == "M" else values)

    def read(self, *names: str, where: Flags) -> Array:
        """For the rows that need it, the first of these columns that is filled."""
        found = self.nothing
        for column in self.columns(*names):
            found = first(found, self.cells(column, where & np.isnan(found)))
        return found

    def glance(self, *names: str) -> Array:
        """As `read`, for all rows; but what cannot be read is passed over."""
        return first(
            self.nothing, *(self.cells(name, ~self.table.empty[name]) for name in self.columns(*names))
        )

    def has_choice(self, name: str, choice: str, where: Flags) -> Flags:
        """Which of the rows have this choice in a column."""
        if name not in self.table:
            return np.zeros(len(self), np.bool_)
        place = list(self.table.about.fields[name].column.choices).index(choice)
        found: Flags = self.read(name, where=where) == place
        return found

    def by_label(self, column: str, meaning: Callable[[str], float | None]) -> Array:
        """What each row's label stands for, worked out once for each distinct label."""
        if column not in self.table:
            return self.nothing
        return looked_up(map(meaning, self.table.labels[column]), self.table[column])

    def refuse(
        self,
        wrong: Flags,
        field: str,
        code: str,
        detail: str,
        columns: Sequence[str] = (),
        once: bool = False,
    ) -> None:
        """A fault for each of these rows, or `once` for all, at its cell in one of `columns`."""
        for index in np.flatnonzero(wrong & self.counting)[: 1 if once else limits.MAX_FAULTS].tolist():
            name, column = self.name(index), self.source(index, *columns or (field,))
            fault = self.table.fault(index, column, code, f'"{name[:60]}": {detail}' if name else detail)
            self.faults.append(replace(fault, pointer=f"/{index}/{field}"))
        self.counting &= ~wrong

    def refuse_labels(
        self, wrong: Flags, column: str, why: str, choices: Iterable[str] = ASSET_CLASSES
    ) -> None:
        """A fault for each label that these rows have, with its blank in the mapping and the first rows' names."""
        if (wrong := wrong & self.counting).any():
            for index, fault in self.table.label_faults_by_index(column, wrong, why, tuple(choices)).items():
                name = self.name(index)
                self.faults.append(
                    replace(fault, detail=f'{fault.detail} The first is "{name[:60]}".') if name else fault
                )
            self.counting &= ~wrong

    def warn(self, concerned: Flags, code: str, detail: str, amounts: Array | None = None) -> None:
        """One warning for these rows, with the amount that it concerns; none if that is nothing."""
        concerned = concerned & self.counting
        amounts = first(self["exposure"], self["value"]) if amounts is None and concerned.any() else amounts
        if amounts is not None and (amount := np.nansum(np.abs(amounts[concerned]))):
            rows = counted(int(concerned.sum()))
            self.journal.warn(code, f"In {self.table.origin.file}, {amount:,.2f} in {rows}: {detail}")

    def name(self, index: int) -> str:
        """What a row is called."""
        texts = (self.table.text(index, column) for column in self.columns("name", "instrument_id"))
        return next((text for text in texts if text.strip("-–— ")), "")
