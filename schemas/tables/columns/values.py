"""From a block's cells to the values of each column, with what a label implies for the rest of its row."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells import dates, numerals
from schemas.tables.cells.conventions import Conventions
from schemas.tables.cells.problems import Problem, Problems
from schemas.tables.cells.spans import STORED_NUMBER, Block, Cells, Flags, Shapes
from schemas.tables.cells.words import key
from schemas.tables.columns.column import NUMERIC_KINDS, WORD_KINDS, Field
from schemas.tables.columns.labels import Labels
from schemas.tables.columns.matching import Matcher
from schemas.tables.columns.table import rows_of
from schemas.tables.upload import TableOptions
from solvency.faults import Fault, advice

_LARGEST_FRACTION = 2.0  # a ratio up to here may be a fraction, whatever ?rates= says of the rates
_NOT_IN_FILE = -1  # the position of a column that only labels fill


@dataclass(slots=True)
class Values:
    """Arrays by column name, each with an item for every row."""

    shifted: Flags  # the row has a cell under no header
    continued: Flags  # it took its label from above
    under: NDArray[np.int64]  # the row of a differing header that it stands under, or 0
    values: dict[str, NDArray[Any]] = dataclasses.field(default_factory=dict)
    problems: dict[str, Problems] = dataclasses.field(default_factory=dict)
    decimals: dict[str, NDArray[np.int8]] = dataclasses.field(default_factory=dict)
    codes: dict[str, NDArray[np.int32]] = dataclasses.field(default_factory=dict)
    short_years: dict[str, Flags] = dataclasses.field(default_factory=dict)
    no_day: dict[str, Flags] = dataclasses.field(default_factory=dict)

    @classmethod
    def of(cls, rows: int) -> Self:
        """Without columns yet."""
        return cls(np.zeros(rows, np.bool_), np.zeros(rows, np.bool_), np.zeros(rows, np.int64))

    def take(self, rows: Flags) -> Self:
        """Some of the rows."""
        return replace(
            self, **{part.name: rows_of(getattr(self, part.name), rows) for part in dataclasses.fields(self)}
        )

    def blank(self, name: str) -> Flags:
        """The cells of a column that hold nothing."""
        problems = self.problems[name]
        blank: Flags = (problems == Problem.EMPTY) | (problems == Problem.MISSING)
        return blank


class ValueReader:
    """Reads `fields`: those that were found, a second for each that may hold dates, and those that labels fill.

    In `filings`, an empty amount is nothing, so one that is "not available" (n/a) is unreadable.
    """

    def __init__(
        self, found: Sequence[Field], options: TableOptions, matcher: Matcher | None, filings: bool = False
    ) -> None:
        self._options, self._matcher, self._filings = options, matcher, filings
        self.fields: dict[str, Field] = {}
        self.labels: dict[str, Labels] = {}
        self._either: list[str] = []  # columns of years, where a date may stand instead
        self._targets: dict[str, str] = {}  # the column that a name in a label's fields stands for
        for field in found:
            self._add(field)
        self.in_file = list(self.fields.values())
        self.shaped = [field for field in self.in_file if field.column.kind in (*NUMERIC_KINDS, "date")]
        for labels in list(self.labels.values()):
            for meaning in (*labels.own.values(), *labels.column.implied.values()):
                for name in meaning if isinstance(meaning, Mapping) else ():
                    if matcher and name not in self._targets and (target := matcher.target(name)):
                        self._targets[name] = target.name
                        self._add(target)

    def _add(self, field: Field) -> None:
        name, column = field.name, field.column
        if name in self.fields:
            return
        if column.kind == "years_or_date":
            self._either.append(name)
            self.fields[name] = replace(field, column=replace(column, kind="years"))
            column = replace(column, name=f"{column.name}_date", kind="date", required=False)
            name, field = f"{name}_date", replace(field, name=f"{name}_date", column=column)
        self.fields.setdefault(name, field)
        if column.kind in WORD_KINDS or (
            column.kind == "key" and column.name in self._options.mapping.labels
        ):
            self.labels[name] = Labels(column, self._options.mapping.labels.get(column.name, {}))

    def shapes(self, block: Block) -> dict[str, Shapes]:
        """Of the columns of numbers and dates."""
        return {field.name: Shapes.of(block.column(field.position)) for field in self.shaped}

    def read(self, block: Block, shapes: Mapping[str, Shapes], conventions: Conventions) -> Values:
        """Each cell by itself."""
        read = Values.of(len(block))
        nothing = Cells.of([""]).take(np.zeros(len(block), np.intp))
        for field in self.fields.values():
            if field.name in shapes:
                self._read(field, shapes[field.name].cells, read, conventions, shapes[field.name])
            else:
                cells = nothing if field.position == _NOT_IN_FILE else block.column(field.position)
                self._read(field, cells, read, conventions)
        self._settle_either(read)
        for name, field in self.fields.items():
            if field.column.required and not field.column.several and read.problems[name].any():
                read.problems[name][read.problems[name] == Problem.EMPTY] = Problem.MISSING
        return read

    def _read(
        self, field: Field, cells: Cells, read: Values, conventions: Conventions, shapes: Shapes | None = None
    ) -> None:
        name, column = field.name, field.column
        if name in self.labels:
            read.codes[name] = self.labels[name].encode(cells)
        if column.kind == "date":
            read.values[name], read.problems[name], read.short_years[name], read.no_day[name] = (
                dates.read_column(
                    shapes or Shapes.of(cells),
                    conventions.month_first,
                    self._options.valuation_date,
                    column.past,
                )
            )
        elif column.kind in NUMERIC_KINDS:
            read.values[name], printed, read.problems[name] = self._numbers(
                shapes or Shapes.of(cells), field, conventions
            )
            if column.kind == "amount":
                read.decimals[name] = printed
        elif column.kind == "key":
            read.values[name] = cells.keys()
            read.problems[name] = (cells.ends == cells.starts).astype(np.uint8) * np.uint8(Problem.EMPTY)
        else:
            read.values[name], read.problems[name] = self.labels[name].read(read.codes[name])

    def _settle_either(self, read: Values) -> None:
        for name in self._either:
            if name in read.problems:
                dated = read.problems[f"{name}_date"] != Problem.NOT_A_DATE
                read.values[name][dated], read.problems[name][dated] = np.nan, Problem.EMPTY
                read.problems[f"{name}_date"][~dated] = Problem.EMPTY

    def _numbers(
        self, shapes: Shapes, field: Field, conventions: Conventions
    ) -> tuple[NDArray[np.float64], NDArray[np.int8], Problems]:
        kind = field.column.kind
        by_parameter = kind in ("rate", "ratio") and not field.unit and self._options.rates == "percent"
        by_parameter &= not field.column.by_own_sign
        style = numerals.Style(kind, conventions.decimal, "percent" if by_parameter else field.unit)
        values, decimals, problems = numerals.read_column(shapes, style)
        if conventions.contested and kind not in numerals.BELOW_A_THOUSAND:
            unsure = numerals.read_column(shapes, style._replace(decimal=None))[2]
            problems[unsure == Problem.AMBIGUOUS_DECIMAL_MARK] = Problem.AMBIGUOUS_DECIMAL_MARK
        if (
            kind == "amount"
            and self._filings
            and any(lacking := [key(text) == "n_a" for text in shapes.texts])
        ):
            problems[np.take(lacking, shapes.which)] = Problem.NOT_A_NUMBER
        if kind == "integer":
            problems[np.abs(values - np.rint(values)) > 0] = Problem.NOT_WHOLE
        if kind == "ratio" and by_parameter:
            bare = np.array([not (n and n.unit) for n in map(numerals.numeral, shapes.texts)], bool)
            small = (values != 0) & (np.abs(values) <= _LARGEST_FRACTION / 100)
            problems[bare.take(shapes.which) & small] = Problem.AMBIGUOUS_PERCENT
        values[problems.astype(np.bool_)] = np.nan
        return values, decimals, problems

    def faulty(self, read: Values) -> Flags:
        """The rows that have shifted, or that have a wrong cell in a column that is not lenient."""
        faulty = read.shifted.copy()
        for name, field in self.fields.items():
            if not field.column.lenient and read.problems[name].any():
                faulty |= read.problems[name] > Problem.EMPTY
        return faulty

    def fill(self, read: Values) -> None:
        """Give the empty cells of each row what its labels imply."""
        for source, labels in self.labels.items():
            for name in dict.fromkeys(name for fields in labels.fills.values() for name in fields):
                if (target := self._targets.get(name)) is None:
                    continue
                by_code = [labels.fills.get(code, {}).get(name, "") for code in range(len(labels.texts))]
                given, codes = self._given(target, by_code), read.codes[source]
                alike = [other for other in self.fields if other.partition("#")[0] == target]
                alike += [f"{target}_date"] if target in self._either else []
                empty = np.logical_and.reduce([read.blank(other) for other in alike])
                for column, values in given.values.items():
                    rows = empty & (given.problems[column] == Problem.NONE).take(codes)
                    read.values[column] = np.where(rows, values.take(codes), read.values[column])
                    read.problems[column][rows] = Problem.NONE
                    if column in read.codes:
                        read.codes[column][rows] = given.codes[column].take(codes[rows])

    def _given(self, name: str, values: Sequence[str | float | bool]) -> Values:
        """Values of a mapping or of the vocabulary, read as cells of a column."""
        cells = Cells.of([STORED_NUMBER + repr(v) if type(v) is float else str(v) for v in values])
        read = Values.of(len(cells))
        for column in (name, f"{name}_date") if name in self._either else (name,):
            self._read(replace(self.fields[column], unit="fraction"), cells, read, Conventions(None, list))
        self._settle_either(read)
        return read

    def mapping_faults(self) -> Iterator[Fault]:
        """What the mapping says of this table's labels, but cannot be read."""
        for source, labels in self.labels.items():
            for label, meaning in labels.own.items():
                fields = meaning if isinstance(meaning, Mapping) else {source: meaning or ""}
                for name, value in fields.items():
                    if wrong := self._wrong(name, source if name == labels.column.name else None, value):
                        detail = f'The mapping gives the {labels.column.name} "{label[:60]}" {wrong}'
                        yield Fault("bad_mapping", "", detail, text=label)

    def _wrong(self, name: str, own: str | None, value: str | float | bool) -> str | None:
        target = own or self._targets.get(name, name)
        if target not in self.fields:
            if not self._matcher or not self._matcher.is_no_field(name):
                return None
            known = [column.name for column in self._matcher.columns]
            return f"the field {name[:60]}, which there is not. {advice(name, known)}"
        if target in self.labels:
            labels = self.labels[target]
            if labels.value(str(value))[1] > Problem.EMPTY:
                return f'the {name} "{str(value)[:60]}", which is not known. {advice(str(value), labels.choices)}'
        elif self._given(target, [value]).problems[target][0] > Problem.EMPTY:
            return f'the {name} "{str(value)[:60]}", which cannot be read as such.'
        return None
