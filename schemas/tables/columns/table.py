"""What a caller asks of a table, and what it gets."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.numerals import NO_DIGIT
from schemas.tables.cells.spans import Block, Flags, Indices, letter, shown
from solvency.arrays import Array
from solvency.faults import Fault

Kind: TypeAlias = Literal[
    "amount", "number", "integer", "rate", "ratio", "years", "date", "choice", "boolean", "text"
]
NUMERIC_KINDS = ("amount", "number", "integer", "rate", "ratio", "years")
_LONGEST_ECHO = 200


@dataclass(frozen=True, slots=True, eq=False)
class Column:
    """A column to look for, under its name or an alias, in any letter case and with any unit after it.

    | kind | array | empty | reads also |
    | amount | float | NaN | `€ 1.355,90`, `(500)`, and `-` as 0 |
    | number, integer | float | NaN | |
    | rate, ratio | float, a fraction | NaN | `3,25%`, or percent by the header or by ?rates= |
    | years | float | NaN | `10y`, `10 jaar`, `6m` |
    | date | datetime64[D] | NaT | |
    | choice | int8: the place in `choices` | -1 | each choice's aliases |
    | boolean | bool | False | ja, nee, true, false, 1, 0 |
    | text | object: str | "" | |

    A `required` column must be there, and filled in each row. A `coded` one stands for every header that
    adds three letters to its name, as currency_usd does; each comes back under that full name.
    A header that gives a `yearly` amount by the month, or in percent, is refused; for others that is a warning.
    """

    name: str
    kind: Kind
    aliases: Sequence[str] = ()
    required: bool = False
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    coded: bool = False
    yearly: bool = False


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a table's cells stand in their file. With `private`, faults do not echo them."""

    sheet: str | None
    positions: Mapping[str, int]  # by column name
    headers: Sequence[str] = ()  # by position
    private: bool = False
    transposed: bool = False  # the table's rows are the sheet's columns

    def fault(self, code: str, detail: str, row: int, position: int | None = None, text: str = "") -> Fault:
        """A fault in a row of the table, or in its cell at `position`."""
        echo = None if self.private or position is None else shown(text)[:_LONGEST_ECHO]
        if self.transposed:
            return Fault(
                code,
                "",
                detail,
                None,
                self.sheet,
                None if position is None else position + 1,
                letter(row - 1),
                echo,
            )
        return Fault(
            code, "", detail, None, self.sheet, row, None if position is None else self.label(position), echo
        )

    def label(self, position: int) -> str:
        """A column's header, or else its letter."""
        header = self.headers[position] if position < len(self.headers) else ""
        return shown(header)[:_LONGEST_ECHO] or letter(position)

    def line(self, row: int) -> str:
        """`row 7`, or `column G` where the table lies on its side."""
        return f"column {letter(row - 1)}" if self.transposed else f"row {row}"

    def cell(self, row: int, position: int) -> str:
        """A cell's address, such as B7."""
        return f"{letter(row - 1)}{position + 1}" if self.transposed else f"{letter(position)}{row}"


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    """Data rows as arrays. `table[name]` is a column; one that the file lacks is not `in` the table."""

    columns: dict[str, NDArray[Any]]
    empty: dict[str, Flags]  # cells without a value, unreadable ones too
    rows: Indices  # as a spreadsheet numbers them
    unknown: tuple[str, ...]  # the headers that were passed over
    faults: dict[int, list[Fault]]  # by index in this table; only `read_chunks` leaves any
    origin: Origin
    decimals: dict[str, NDArray[np.int8]]  # as printed, for amounts
    blocks: Sequence[Block]  # the cells behind the rows; not kept if private

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name]

    def text(self, index: int, column: str) -> str:
        """A cell as it was written; empty if the table is private."""
        for block in self.blocks if column in self.origin.positions else ():
            if index < len(block):
                return shown(
                    block.take(slice(index, index + 1)).column(self.origin.positions[column]).text(0)
                )
            index -= len(block)
        return ""

    def fault(self, index: int, column: str | None, code: str, detail: str) -> Fault:
        """A fault with the sheet, row, column and text of a cell; of the row alone if there is no such column."""
        position = self.origin.positions.get(column or "")
        return self.origin.fault(
            code, detail, int(self.rows[index]), position, self.text(index, column or "")
        )

    def finest_digit(self, names: Iterable[str]) -> Array:
        """Per row, the unit of the finest digit printed in these amounts: 0.01 for 1.355,90; 0 if none."""
        most = np.full(len(self), NO_DIGIT, np.int8)
        for name in names:
            if name in self.decimals:
                most = np.maximum(most, self.decimals[name])
        return np.where(most == NO_DIGIT, 0.0, 10.0 ** -most.astype(np.float64))

    @classmethod
    def join(cls, parts: Sequence[Self]) -> Self:
        """Consecutive parts of one table as a whole."""
        if len(parts) == 1:
            return parts[0]
        offsets = np.cumsum([0, *map(len, parts)]).tolist()
        head = parts[0]
        return replace(
            head,
            columns={name: np.concatenate([part.columns[name] for part in parts]) for name in head.columns},
            empty={name: np.concatenate([part.empty[name] for part in parts]) for name in head.empty},
            decimals={
                name: np.concatenate([part.decimals[name] for part in parts]) for name in head.decimals
            },
            rows=np.concatenate([part.rows for part in parts]),
            faults={
                at + i: found
                for at, part in zip(offsets, parts, strict=False)
                for i, found in part.faults.items()
            },
            blocks=[block for part in parts for block in part.blocks],
        )
