"""The sheet of single values: a row for each field, by its dotted path."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from schemas.core.base import Schema
from schemas.core.context import pointer
from schemas.tables import TableOptions, vocabulary
from schemas.tables.cells import dates
from schemas.tables.cells.numerals import Style, is_dash, read_one
from schemas.tables.cells.problems import SHEET_ERRORS, Problem
from schemas.tables.cells.spans import letter, shown
from schemas.tables.cells.words import key
from schemas.tables.columns.body import warn_day_first
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.labels import Labels
from schemas.tables.columns.origin import Origin
from schemas.tables.formats.sheets import Sheet
from schemas.workbook import VERSION, VERSION_FIELD
from schemas.workbook.entries import ANY_KEY, Kind, calculations, entries_of
from solvency.faults import Fault, InputError, UnreadableError, advice
from solvency.journal import Journal

EXAMPLE = "example."  # starts the hidden rows that tell whether a sheet or a cell still holds the example
_MOST_CELLS = 100_000


@dataclass(frozen=True, slots=True)
class Row:
    """A field's row. `only_for` names the calculations that it holds for; none means all."""

    number: int
    path: str
    text: str
    only_for: tuple[str, ...]

    @property
    def pointer(self) -> str:
        """Its place in the request."""
        return pointer(*self.path.split("."))


class SingleValues:
    """The rows that hold for one calculation."""

    def __init__(self, sheet: Sheet, schema: Schema) -> None:
        sheet.check_cells(_MOST_CELLS)
        lines = [(int(block.rows[i]), block.row(i)) for block in sheet.blocks() for i in range(len(block))]
        header, positions = _header(sheet, lines)
        self._origin, self._position = Origin(sheet.name, {}), positions["value"]
        self._entries = {entry.path: entry for entry in entries_of(schema)}
        rows = [_row(number, dict(enumerate(cells)), positions) for number, cells in lines if number > header]
        self._check(rows)
        self.examples = {
            row.path.removeprefix(EXAMPLE): row.text for row in rows if row.path.startswith(EXAMPLE)
        }
        name = next((name for name, known in calculations().items() if type(known) is type(schema)), None)
        others = {field for known in calculations().values() for field in known.by_key} - schema.by_key.keys()
        self.rows = [
            row
            for row in rows
            if row.path and row.path != VERSION_FIELD and not row.path.startswith(EXAMPLE)
            if (name in row.only_for if row.only_for else row.path.partition(".")[0] not in others)
        ]

    def _check(self, rows: list[Row]) -> None:
        faults = []
        for row in rows:
            if row.text and not row.path:
                faults.append(self._fault(row, "missing_cell", "This value has no field beside it."))
            if row.path == VERSION_FIELD and shown(row.text) not in map(str, range(1, VERSION + 1)):
                detail = f"This service reads templates up to version {VERSION}. Use a newer service, or its template."
                faults.append(self._fault(row, "unknown_version", detail))
            for name in set(row.only_for) - calculations().keys():
                detail = f"The row is only for {name[:40]}, which is no calculation. {advice(name, calculations())}"
                faults.append(self._fault(row, "unknown_choice", detail))
        if faults:
            raise InputError(faults)

    def document(self, options: TableOptions, journal: Journal) -> dict[str, Any]:
        """The values as JSON would give them. An empty cell is a field left out."""
        document: dict[str, Any] = {}
        faults = []
        for row in self.rows:
            try:
                if row.text and not is_dash(row.text):
                    self._put(document, row, self._value(row, options, journal))
            except InputError as error:
                faults += [replace(fault, pointer=row.pointer) for fault in error.faults]
        if faults:
            raise InputError(faults)
        return document

    def _put(self, holder: Any, row: Row, value: Any) -> None:
        *keys, last = row.path.split(".")
        for name in keys:
            holder = holder.setdefault(name, {}) if isinstance(holder, dict) else None
        if not isinstance(holder, dict) or last in holder:
            detail = f"Another row gives {row.path} too, or the whole that it is part of. Keep one."
            raise InputError([self._fault(row, "conflicting_fields", detail)])
        holder[last] = value

    def kind(self, row: Row) -> Kind | None:
        """What the row's field takes, if there is such a field."""
        entry = self._entries.get(row.path) or self._entries.get(f"{row.path.rpartition('.')[0]}.{ANY_KEY}")
        return entry.kind if entry else None

    def cells(self, rows: list[Row]) -> str:
        """Their places and fields, for a message."""
        cells = (f"{letter(self._position)}{row.number} ({row.path[:80]})" for row in rows[:30])
        return f"The sheet {self._origin.sheet}'s {', '.join(cells)}"

    def _value(self, row: Row, options: TableOptions, journal: Journal) -> Any:
        kind = self.kind(row)
        value, problem = _read(kind, row.text, options, f"the sheet {self._origin.sheet}", journal)
        if problem > Problem.EMPTY or row.text in SHEET_ERRORS:
            field = Field("", Column("", "amount" if kind == "amount" else "number"), self._position)
            raise InputError([self._origin.cell_fault(row.number, field, row.text, problem, options.decimal)])
        return value

    def _fault(self, row: Row, code: str, detail: str) -> Fault:
        return self._origin.fault(code, detail, row.number, self._position, row.text)

    def locate(self, fault: Fault) -> Fault:
        """With the cell of its field; for an object, the first of its cells that is filled, or else the first."""
        place = fault.pointer + "/"
        rows = [row for row in self.rows if place.startswith(row.pointer + "/") and row.text]
        rows = rows or [row for row in self.rows if fault.pointer and (row.pointer + "/").startswith(place)]
        if not rows:
            return fault
        found = self._fault(next((row for row in rows if row.text), rows[0]), fault.code, fault.detail)
        return replace(fault, sheet=found.sheet, row=found.row, column=found.column, text=found.text)


def _header(sheet: Sheet, lines: list[tuple[int, list[str]]]) -> tuple[int, dict[str, int]]:
    """The header's row, and the position of each of its columns."""
    headers = vocabulary.words("workbook")["headers"]
    known = {key(word): name for name, words in headers.items() for word in words}
    for number, cells in lines:
        positions = {
            known[key(text)]: i for i, text in reversed(list(enumerate(cells))) if key(text) in known
        }
        if positions.keys() >= {"field", "value"}:
            return number, positions
    raise UnreadableError(
        sheet.refusal("no_header", "This sheet needs the columns field and value, as in the template.")
    )


def _row(number: int, cells: Mapping[int, str], positions: Mapping[str, int]) -> Row:
    path, text, only_for = (cells.get(positions.get(name, -1), "") for name in ("field", "value", "only_for"))
    return Row(number, shown(path), text, tuple(re.findall(r"[^\s,;]+", only_for)))


def _read(
    kind: Kind | None, text: str, options: TableOptions, name: str, journal: Journal
) -> tuple[Any, Problem]:
    """A cell as its field's kind of value. What is not known stays text, for the schema to refuse."""
    match kind:
        case "amount" | "ratio" | "number":
            value, _, problem = read_one(text, Style(kind, options.decimal))
            return int(value) if value.is_integer() and abs(value) < 1e15 else value, (
                Problem.NOT_A_NUMBER if problem == Problem.EMPTY else problem
            )
        case "date":
            days, guessed = dates.read_texts([text])
            if guessed:
                warn_day_first(name, journal)
            return str(days[0]), Problem.NOT_A_DATE if np.isnat(days[0]) else Problem.NONE
        case "boolean":
            place, problem = Labels(Column("", "boolean"), {}).value(text)
            return shown(text) if problem else place == 1, Problem.NONE
        case "list":
            return re.findall(r"[^\s,;]+", text), Problem.NONE
    return shown(text), Problem.NONE
