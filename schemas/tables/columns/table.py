"""What a caller gets of a table: its data rows as arrays."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from schemas.tables import limits
from schemas.tables.cells.numerals import NO_DIGIT
from schemas.tables.cells.problems import Problem, Problems
from schemas.tables.cells.spans import Block, Flags, Indices, shown
from schemas.tables.columns.column import Field
from schemas.tables.columns.labels import Labels
from schemas.tables.columns.origin import Origin
from solvency.arrays import Array
from solvency.faults import Fault
from solvency.journal import Journal
from solvency.reconciliation import LeftOut, Reconciliation, Total

_BY_ROW = ("columns", "problems", "empty", "decimals", "short_years", "codes", "rows", "faulty", "continued")


class About(NamedTuple):
    """What the parts of one table share. It is complete once the last part has been read."""

    origin: Origin
    fields: Mapping[str, Field]
    labels: Mapping[str, Labels]  # of the columns of words
    unknown: tuple[str, ...]  # the headers that were passed over for being unknown
    left_out: dict[str, list[int]]  # row numbers, by what the rows were taken for
    header_faults: Callable[[], list[Fault]]
    mapped: frozenset[str]  # the columns whose header the mapping names


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    """`table[name]` is a column; one that the file lacks is not `in` the table."""

    about: About
    columns: dict[str, NDArray[Any]]
    problems: dict[str, Problems]
    empty: dict[str, Flags]  # cells without a value, unreadable ones too
    decimals: dict[str, NDArray[np.int8]]  # as printed, for amounts
    short_years: dict[str, Flags]  # dates whose century was assumed
    codes: dict[str, NDArray[np.int32]]  # each cell's place among its column's `Labels`
    rows: Indices  # as a spreadsheet numbers them
    faulty: Flags
    continued: Flags  # rows that took their label from above
    faults: dict[int, list[Fault]]  # by index in this table
    blocks: Sequence[Block]  # the cells behind the rows; not kept if private
    decimal: str | None

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name]

    @property
    def origin(self) -> Origin:
        """Where the cells stand in the file."""
        return self.about.origin

    @property
    def unknown(self) -> tuple[str, ...]:
        """The unknown headers, which were passed over."""
        return self.about.unknown

    @property
    def mapped(self) -> frozenset[str]:
        """The columns whose header the mapping names."""
        return self.about.mapped

    @property
    def labels(self) -> dict[str, list[str]]:
        """For each column of the kind `label`, the texts that its codes stand for."""
        return {
            name: found.names for name, found in self.about.labels.items() if found.column.kind == "label"
        }

    def named(self, column: str) -> list[str]:
        """The names under which a column came back: one for each time, if it may come several times or has tags."""
        return [name for name, field in self.about.fields.items() if field.column.name == column]

    def text(self, index: int, column: str) -> str:
        """A cell as it was written; empty if the table is private."""
        for block in self.blocks if column in self.origin.positions else ():
            if index < len(block):
                return shown(block.cell(index, self.origin.positions[column]))
            index -= len(block)
        return ""

    def fault(self, index: int, column: str | None, code: str, detail: str) -> Fault:
        """A fault with the sheet, row, column and text of a cell; of the row alone if there is no such column."""
        position = self.origin.positions.get(column or "")
        return self.origin.fault(
            code, detail, int(self.rows[index]), position, self.text(index, column or "")
        )

    def unreadable(self, column: str) -> Flags:
        """The cells that hold something, but no value."""
        return self.problems[column] > Problem.MISSING

    def cell_faults(self, column: str, rows: Flags) -> list[Fault]:
        """Of a lenient column, the faults in the rows that need it."""
        problems, field = self.problems[column], self.about.fields[column]
        unknown = rows & (problems == Problem.NOT_A_CHOICE)
        faults = self.label_faults(column, unknown) if unknown.any() else []
        for index in np.flatnonzero(rows & self.unreadable(column) & ~unknown)[: limits.MAX_FAULTS].tolist():
            text, problem = self.text(index, column), Problem(problems[index])
            faults.append(self.origin.cell_fault(int(self.rows[index]), field, text, problem, self.decimal))
        return faults

    def label_faults(
        self, column: str, rows: Flags, why: str = "", choices: Sequence[str] | None = None
    ) -> list[Fault]:
        """For each label that these rows have, one fault with its count and its blank in the mapping."""
        return list(self.label_faults_by_index(column, rows, why, choices).values())

    def label_faults_by_index(
        self, column: str, rows: Flags, why: str = "", choices: Sequence[str] | None = None
    ) -> dict[int, Fault]:
        """The same, each at the first row that has the label."""
        labels, field, among = self.about.labels[column], self.about.fields[column], np.flatnonzero(rows)
        codes, firsts, counts = np.unique(self.codes[column][among], return_index=True, return_counts=True)
        faults = {}
        for at in np.argsort(firsts)[: limits.MAX_LABELS].tolist():
            index, count, text = int(among[firsts[at]]), int(counts[at]), labels.texts[codes[at]]
            hidden = self.origin.private and not labels.may_be_named(text, count, len(codes))
            offered = labels.choices if choices is None else choices
            faults[index] = self.origin.label_fault(
                int(self.rows[index]), field, None if hidden else text, count, offered, why
            )
        return faults

    def header_faults(self) -> list[Fault]:
        """Each unknown header with its blank in the mapping, to go with a refusal that one of them may settle."""
        return self.about.header_faults()

    def finest_digit(self, names: Iterable[str]) -> Array:
        """Per row, the unit of the finest digit printed in these amounts: 0.01 for 1.355,90; 0 if none."""
        most = np.full(len(self), NO_DIGIT, np.int8)
        for name in names:
            if name in self.decimals:
                most = np.maximum(most, self.decimals[name])
        return np.where(most == NO_DIGIT, 0.0, 10.0 ** -most.astype(np.float64))

    def reconcile(
        self,
        journal: Journal,
        by: tuple[Sequence[str], NDArray[np.integer]] | None = None,
        amounts: Mapping[str, Array] | None = None,
        left_out: Mapping[str, Flags] | None = None,
    ) -> None:
        """Note the file's rows and the sums of `amounts`, by the groups that the codes of `by` stand for."""
        used, gone = np.ones(len(self), np.bool_), dict(self.about.left_out)
        for reason, rows in (left_out or {}).items():
            gone[reason] = self.rows[rows & used].tolist()
            used &= ~rows
        amounts = amounts or {}
        totals = [] if by is None else _totals(by[0], np.where(used, by[1], -1), amounts)
        sums = {name: float(np.where(used & ~np.isnan(x), x, 0.0).sum()) for name, x in amounts.items()}
        totals.append(Total("all", int(used.sum()), sums))
        origin = self.origin
        fields = [field for field in self.about.fields.values() if field.name in origin.positions]
        read = {field.position: field.read_as for field in reversed(fields)}
        entry = Reconciliation(
            part=origin.part,
            file=origin.file,
            sheet=origin.sheet,
            rows_read=len(self) + sum(map(len, self.about.left_out.values())),
            rows_used=int(used.sum()),
            left_out=[LeftOut(reason, len(rows), rows[:20]) for reason, rows in gone.items() if rows],
            totals=totals,
            columns={origin.label(position): read[position] for position in sorted(read)},
            columns_passed_over=[
                origin.label(i) for i, text in enumerate(origin.headers) if text and i not in read
            ],
        )
        journal.reconciliation.append(entry)

    def take(self, rows: Flags) -> Self:
        """Some of the rows."""
        places, edges = np.cumsum(rows) - 1, np.cumsum([0, *map(len, self.blocks)])
        return replace(
            self,
            **{name: rows_of(getattr(self, name), rows) for name in _BY_ROW},
            faults={int(places[index]): found for index, found in self.faults.items() if rows[index]},
            blocks=[
                block.take(rows[at : at + len(block)]) for at, block in zip(edges, self.blocks, strict=False)
            ],
        )

    @classmethod
    def join(cls, parts: Sequence[Self], use_up: bool = False) -> Self:
        """Consecutive parts of one table as a whole. With `use_up`, they lose each column as it is joined."""
        if len(parts) == 1:
            return parts[0]
        offsets = np.cumsum([0, *map(len, parts[:-1])]).tolist()
        return replace(
            parts[-1],
            **{name: _joined([getattr(part, name) for part in parts], use_up) for name in _BY_ROW},
            faults={
                at + i: found
                for at, part in zip(offsets, parts, strict=True)
                for i, found in part.faults.items()
            },
            blocks=[block for part in parts for block in part.blocks],
        )


def rows_of(arrays: Any, rows: Flags) -> Any:
    """Some rows of an array, or of each in a dict."""
    return {name: array[rows] for name, array in arrays.items()} if isinstance(arrays, dict) else arrays[rows]


def _joined(parts: Sequence[Any], use_up: bool) -> Any:
    if isinstance(parts[0], dict):
        take = dict.pop if use_up else dict.get
        return {name: np.concatenate([take(part, name) for part in parts]) for name in list(parts[0])}
    return np.concatenate(parts)


def _totals(groups: Sequence[str], codes: NDArray[np.integer], amounts: Mapping[str, Array]) -> list[Total]:
    """Of each group that has rows; a code of -1 is in none."""
    bins = codes.astype(np.intp) + 1
    counts = np.bincount(bins, minlength=len(groups) + 1)
    sums = {
        name: np.bincount(bins, np.where(np.isnan(x), 0.0, x), len(groups) + 1) for name, x in amounts.items()
    }
    return [
        Total(group, int(counts[i]), {name: float(found[i]) for name, found in sums.items()})
        for i, group in enumerate(groups, start=1)
        if counts[i]
    ]
