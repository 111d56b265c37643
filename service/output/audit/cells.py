"""A workbook as tables of cells, before they have addresses.

A formula is Excel's, with two kinds of reference. A defined name is a single figure, or a table's column as
`holdings_value`. `[value]` is a cell of the same row, and `[payments.time]` of the row or rows that it links to.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

REFERENCE = re.compile(r"\[(?:(\w+)\.)?(\w+)\]")

Kind: TypeAlias = Literal["text", "input", "law", "service", "formula"]
Look: TypeAlias = Literal[
    "name", "text", "note", "amount", "percent", "rate", "factor", "years", "whole", "tiny"
]


class Cell(NamedTuple):
    """`look` overrules the column's. An input with `choices` gets a drop-down list."""

    kind: Kind
    content: Any
    look: Look | None = None
    choices: Sequence[str] = ()


def text(content: Any) -> Cell:
    """Words, which no formula depends on. They stay text, whatever they start with."""
    return Cell("text", content)


def given(content: Any, choices: Sequence[str] = ()) -> Cell:
    """An input of the request, which a reader may change."""
    return Cell("input", content, choices=choices)


def by_law(content: Any) -> Cell:
    """A parameter of the rules."""
    return Cell("law", content)


def from_service(content: Any) -> Cell:
    """A value that the service worked out, and no formula here."""
    return Cell("service", content)


def formula(content: str) -> Cell:
    """Never made from a user's text."""
    return Cell("formula", content)


class Column(NamedTuple):
    """A heading, and how its cells show."""

    title: str
    look: Look


@dataclass(eq=False, slots=True)
class Row:
    """Cells by the key of their column. `links` leads to other rows: to one, or to several that follow each other."""

    table: "Table"
    cells: dict[str, Cell]
    links: "dict[str, Row | Sequence[Row]]" = field(default_factory=dict)

    def calculate(self, **formulas: str) -> None:
        """Add cells with these formulas."""
        self.cells.update({key: formula(content) for key, content in formulas.items()})

    def or_else(self, key: str, otherwise: str) -> str:
        """A reference to its cell in this column, if it has one."""
        return f"[{key}]" if key in self.cells else otherwise


@dataclass(eq=False)
class Table:
    """A block of rows under a title. A column in which no row has a cell is left out."""

    name: str
    title: str
    columns: Mapping[str, Column]
    note: str = ""
    rows: list[Row] = field(default_factory=list)

    def add(self, **cells: Cell) -> Row:
        """The next row."""
        row = Row(self, cells)
        self.rows.append(row)
        return row

    def has(self, key: str) -> bool:
        """Whether any row has a cell in this column."""
        return any(key in row.cells for row in self.rows)

    def total(self, key: str, where: str = "", equals: str = "") -> str:
        """The formula for a column's sum, over all rows or those in which another column has this value."""
        if not self.has(key):
            return "0"
        column = f"{self.name}_{key}"
        return f"SUMIF({self.name}_{where},{equals},{column})" if where else f"SUM({column})"


class Target(NamedTuple):
    """What a name or a reference stands for: a column of one row, or of several."""

    rows: Row | Sequence[Row]
    key: str


@dataclass
class Layout:
    """The sheets by title, their tables in the order in which they were made, and the names of single figures."""

    sheets: dict[str, list[Table]] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)
    figures: dict[str, Target] = field(default_factory=dict)

    def place(self, sheet: str, table: Table) -> Table:
        """Put the table under the others on this sheet."""
        self.sheets.setdefault(sheet, []).append(table)
        self.tables.append(table)
        return table

    def names(self) -> dict[str, Target]:
        """Every defined name: the single figures, and the columns of the tables that have a name."""
        columns = {
            f"{table.name}_{key}": Target(table.rows, key)
            for table in self.tables
            for key in table.columns
            if table.name and table.has(key)
        }
        assert not columns.keys() & self.figures.keys(), columns.keys() & self.figures.keys()
        return columns | self.figures


def target_of(row: Row, link: str | None, key: str) -> Target:
    """What `[link.key]` stands for in a formula of this row."""
    return Target(row.links[link] if link else row, key)


def total_of(*terms: str) -> str:
    """The formula for a sum, without its terms that are plainly 0."""
    return "+".join(term for term in terms if term != "0").replace("+-", "-") or "0"


def join(squares: str, total: str, correlation: str) -> str:
    """√(ΣΣ ρᵢⱼ·Sᵢ·Sⱼ) with one correlation for all pairs, from the sum of the squares and the plain sum."""
    return f"SQRT((1-{correlation})*{squares}+{correlation}*({total})^2)"
