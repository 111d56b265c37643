"""Where a table's cells stand in their file, and the faults that point there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from schemas.tables.cells.problems import EXPLANATIONS, SHEET_ERRORS, Problem
from schemas.tables.cells.spans import letter, shown
from schemas.tables.cells.words import LONGEST_NAME, is_null
from schemas.tables.columns.column import Field
from solvency.faults import Fault, Unknown, advice, nearest_first

_HOLDS = {"amount": "amounts in euros", "rate": "rates", "ratio": "ratios", "years": "years"}


@dataclass(frozen=True, slots=True)
class Origin:
    """With `private`, faults do not echo cells."""

    sheet: str | None
    positions: Mapping[str, int]  # by column name
    headers: Sequence[str] = ()  # by position
    private: bool = False
    transposed: bool = False  # the table's rows are the sheet's columns
    file: str = ""
    part: str = ""

    def fault(self, code: str, detail: str, row: int, position: int | None = None, text: str = "") -> Fault:
        """A fault in a row of the table, or in its cell at `position`."""
        echo = None if self.private or position is None else shown(text)[:LONGEST_NAME]
        if self.transposed:
            number = None if position is None else position + 1
            return Fault(code, "", detail, sheet=self.sheet, row=number, column=letter(row - 1), text=echo)
        column = None if position is None else self.label(position)
        return Fault(code, "", detail, sheet=self.sheet, row=row, column=column, text=echo)

    def cell_fault(self, row: int, field: Field, text: str, problem: Problem, decimal: str | None) -> Fault:
        """The fault of a cell that cannot be read."""
        code, remedy, parameter = EXPLANATIONS[Problem.SHEET_ERROR if text in SHEET_ERRORS else problem]
        if text and problem == Problem.MISSING:
            code = "unreadable_cell" if is_null(text) else code
            remedy = "holds no value. Fill it in, or remove the row."
        remedy = remedy.format(holds=_HOLDS.get(field.column.kind, "plain numbers"), decimal=decimal)
        quoted = f' ("{shown(text)[:40]}")' if text and not self.private else ""
        detail = f"Cell {self.cell(row, field.position)}{quoted} {remedy}"
        return replace(self.fault(code, detail, row, field.position, text), parameter=parameter)

    def label_fault(
        self, row: int, field: Field, text: str | None, rows: int, choices: Sequence[str], why: str = ""
    ) -> Fault:
        """The fault of a label that `rows` rows have, from `row` on. Its text is None if it may not be shown."""
        name, where = field.column.name, f"from cell {self.cell(row, field.position)} on"
        place = (
            f"in {counted(rows)}, {where}"
            if rows > 1
            else f"in cell {self.cell(row, field.position)} (1 row)"
        )
        if text is None:
            detail = f"The {name} {place} is not known. {why or advice('', choices)}"
            return self.fault("unreadable_cell", detail, row, field.position)
        text = shown(text)[:LONGEST_NAME]
        cause = f"needs more. {why}" if why else f"is not known. {advice(text, choices)}"
        detail = (
            f'The {name} "{text[:80]}" {place} {cause} Say what it means in the mapping, under labels.{name}.'
        )
        blank = Unknown(text, name, rows, nearest_first(text, choices))
        return replace(self.fault("unreadable_cell", detail, row, field.position, text), unknown=blank)

    def label(self, position: int) -> str:
        """A column's header, or else its letter."""
        header = self.headers[position] if position < len(self.headers) else ""
        return shown(header)[:LONGEST_NAME] or letter(position)

    def line(self, row: int) -> str:
        """`row 7`, or `column G` where the table lies on its side."""
        return f"column {letter(row - 1)}" if self.transposed else f"row {row}"

    def lines(self, rows: Sequence[int]) -> str:
        """The first ten of some rows."""
        return ", ".join(map(self.line, rows[:10])) + (f" and {len(rows) - 10:,} more" if rows[10:] else "")

    def cell(self, row: int, position: int) -> str:
        """A cell's address, such as B7."""
        return f"{letter(row - 1)}{position + 1}" if self.transposed else f"{letter(position)}{row}"


def counted(rows: int) -> str:
    """`1 row`, `2 rows`."""
    return f"{rows:,} row{'' if rows == 1 else 's'}"
