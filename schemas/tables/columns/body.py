"""The rows below a header, as arrays."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.tables import limits
from schemas.tables.cells import dates, numerals
from schemas.tables.cells.conventions import Conventions, Sample
from schemas.tables.cells.problems import EXPLANATIONS, Problem
from schemas.tables.cells.spans import Block, Cells, Flags, Shapes, shown
from schemas.tables.columns.asides import Totals, count_footnotes
from schemas.tables.columns.headers import Field, key
from schemas.tables.columns.later_headers import LaterHeaders, OtherHeader
from schemas.tables.columns.table import NUMERIC_KINDS, Column, Origin, Table
from schemas.tables.upload import TableOptions
from solvency.faults import Fault, InputError
from solvency.journal import Journal

Problems = NDArray[np.uint8]

_BOOLEANS = {"false": ("onwaar", "nee", "no", "n", "0"), "true": ("waar", "ja", "yes", "j", "y", "1")}
_HOLDS = {"amount": "amounts in euros", "rate": "rates", "ratio": "ratios", "years": "years"}
_SHEET_ERRORS = {
    *("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#ERROR!", "#UNCALCULATED!"),
    *("#N/B", "#VERW!", "#DEEL/0!", "#WAARDE!", "#NAAM?", "#GETAL!", "#LEEG!"),
}
_MOST_FAULTS_IN_A_ROW = 10
_MOST_COLUMNS_POLLED = 200
_LARGEST_FRACTION = 2.0  # a ratio up to here may be a fraction, whatever ?rates= says of the rates


def warn_day_first(name: str, journal: Journal) -> None:
    """Say that the order of day and month was assumed."""
    detail = f"Dates in {name} such as 01-02-2024 were read with the day first. Write 2024-02-01 to leave no doubt."
    journal.warn("day_first_assumed", detail)


class Body:
    """Reads the blocks that `source` gives, each time from the first data row on.

    A filled cell at or past `width` stands under no header: the row has shifted, and is a fault.
    """

    def __init__(
        self,
        source: Callable[[], Iterable[Block]],
        fields: Sequence[Field],
        origin: Origin,
        options: TableOptions,
        width: int,
        unknown: tuple[str, ...] = (),
        commas: bool = False,
        later_headers: LaterHeaders | None = None,
    ) -> None:
        self.fields, self.origin, self.unknown = fields, origin, unknown
        self._source, self._options, self._width = source, options, width
        self._commas, self._later_headers = commas, later_headers
        self._conventions = Conventions(options.decimal, self._whole_file)
        self._short: list[int] = []  # rows that end before the last column that is read
        self._totals = Totals(fields)
        self._left_out: dict[str, list[int]] = {"a total": [], "a note": [], "a header": []}

    def whole(self, name: str, journal: Journal) -> Table:
        """All rows, or all their faults at once."""
        parts, faults = [], []
        for part in self.parts(name, journal, limits.MAX_FAULTS):
            parts.append(part)
            faults += [fault for index in sorted(part.faults) for fault in part.faults[index]]
            if len(faults) >= limits.MAX_FAULTS:
                faults[limits.MAX_FAULTS :] = [
                    Fault("too_many_faults", "", "Reading stopped here; more may follow.")
                ]
                break
        if faults:
            settled_at_once = [fault for fault in faults if fault.parameter == "decimal"][1:]
            raise InputError(fault for fault in faults if fault not in settled_at_once)
        return Table.join(parts)

    def parts(self, name: str, journal: Journal, most_faults: int | None = None) -> Iterator[Table]:
        """A table for each block that has data rows. The warnings are complete before the last one comes."""
        count = 0
        for block in self._source():
            part = self._read(block, most_faults)
            count += len(part)
            if block.last:
                self._warn(name, journal)
            if len(part):
                yield part
        self._warn(name, journal)
        if not count:
            raise InputError([Fault("no_rows", "", "The table has no data rows.", sheet=self.origin.sheet)])

    def _sample(self, block: Block) -> Sample:
        return [(Shapes.of(block.column(field.position)), field.column.kind) for field in self._shaped()]

    def _whole_file(self) -> Iterator[Sample]:
        """The columns that are read, and after those the ones that are passed over."""
        yield from map(self._sample, self._source())
        others = set(range(min(self._width, _MOST_COLUMNS_POLLED))) - {
            field.position for field in self.fields
        }
        for block in self._source() if others else ():
            yield [(Shapes.of(block.column(position)), numerals.PASSED_OVER) for position in others]

    def _shaped(self) -> list[Field]:
        return [field for field in self.fields if field.column.kind in (*NUMERIC_KINDS, "date")]

    def _read(self, block: Block, most_faults: int | None) -> Table:
        sample = self._sample(block)
        self._conventions.learn(sample)
        shapes = {field.name: found for field, (found, _) in zip(self._shaped(), sample, strict=True)}
        values: dict[str, NDArray[Any]] = {}
        decimals: dict[str, NDArray[np.int8]] = {}
        problems: dict[str, Problems] = {}
        for field in self.fields:
            name, column = field.name, field.column
            if column.kind == "date":
                values[name], problems[name] = dates.read_column(shapes[name], self._conventions.month_first)
            elif column.kind in NUMERIC_KINDS:
                values[name], printed, problems[name] = self._numbers(shapes[name], field)
                decimals |= {name: printed} if column.kind == "amount" else {}
            else:
                values[name], problems[name] = _words(block.column(field.position), column)
            if column.required:
                problems[name][problems[name] == Problem.EMPTY] = Problem.MISSING

        shifted = self._shifted(block)
        faulty = np.logical_or.reduce([shifted, *(found > Problem.EMPTY for found in problems.values())])
        headers, others = self._headers(block, problems, faulty)
        if headers.any():
            block, shifted, faulty = block.take(~headers), shifted[~headers], faulty[~headers]
            _keep(~headers, values, decimals, problems)
        under = np.zeros(len(block), np.int64)  # the row of the other header that a row stands under
        for header, rows in others:
            under[rows] = header.row
            for name in values.keys() - header.unmoved:
                problems[name][rows] = Problem.EMPTY
                if values[name].dtype.kind == "f":
                    values[name][rows] = np.nan
        keep = self._data_rows(block, values, decimals, problems, faulty)
        if not keep.all():
            block, shifted, under = block.take(keep), shifted[keep], under[keep]
            _keep(keep, values, decimals, problems)
        faults = self._faults(block, problems, shifted, most_faults) if faulty.any() else {}
        for index in np.flatnonzero(under).tolist():
            faults[index] = [self._other_header(int(under[index]))]
        self._short += block.rows[block.counts <= max(field.position for field in self.fields)].tolist()
        empty = {name: found != Problem.NONE for name, found in problems.items()}
        blocks = [] if self.origin.private else [block]
        return Table(values, empty, block.rows, self.unknown, faults, self.origin, decimals, blocks)

    def _headers(
        self, block: Block, problems: dict[str, Problems], faulty: Flags
    ) -> tuple[Flags, list[tuple[OtherHeader, slice]]]:
        """As `LaterHeaders.find`. A header has no number or date."""
        if self._later_headers is None:
            return np.zeros(len(block), np.bool_), []
        suspects = faulty.copy()
        for field in self._shaped() if faulty.any() else ():
            suspects &= problems[field.name] != Problem.NONE
        headers, others = self._later_headers.find(block, suspects)
        self._left_out["a header"] += block.rows[headers].tolist()
        return headers, others

    def _other_header(self, row: int) -> Fault:
        detail = (
            f"Row {row} is a header with other columns, units or order than the first, so the rows below it "
            "are not read. Put them in the columns of the first header, or in a file of their own."
        )
        return self.origin.fault("other_header", detail, row)

    def _numbers(
        self, shapes: Shapes, field: Field
    ) -> tuple[NDArray[np.float64], NDArray[np.int8], Problems]:
        kind = field.column.kind
        by_parameter = kind in ("rate", "ratio") and not field.unit and self._options.rates == "percent"
        style = numerals.Style(kind, self._conventions.decimal, "percent" if by_parameter else field.unit)
        values, decimals, problems = numerals.read_column(shapes, style)
        if self._conventions.contested:
            unsure = (
                numerals.read_column(shapes, style._replace(decimal=None))[2]
                == Problem.AMBIGUOUS_DECIMAL_MARK
            )
            problems[unsure & (kind not in numerals.BELOW_A_THOUSAND)] = Problem.AMBIGUOUS_DECIMAL_MARK
        if kind == "integer":
            problems[np.abs(values - np.rint(values)) > 0] = Problem.NOT_WHOLE
        if kind == "ratio" and by_parameter:
            bare = np.array(
                [not (number and number.unit) for number in map(numerals.numeral, shapes.texts)], bool
            )
            small = (values != 0) & (np.abs(values) <= _LARGEST_FRACTION / 100)
            problems[bare.take(shapes.which) & small] = Problem.AMBIGUOUS_PERCENT
        values[problems != Problem.NONE] = np.nan
        return values, decimals, problems

    def _shifted(self, block: Block) -> Flags:
        shifted = np.zeros(len(block), np.bool_)
        wide = np.flatnonzero(block.counts > self._width)
        if len(wide):
            filled = np.append(0, np.cumsum(block.cells.ends > block.cells.starts))
            first = block.first[wide]
            shifted[wide] = filled[first + block.counts[wide]] > filled[first + self._width]
            if self._commas:  # a split number also shows where it only pushed out an empty cell
                shifted[wide] |= block.counts[wide] > np.sort(block.counts)[(len(block) - 1) // 2]
        return shifted

    def _data_rows(
        self,
        block: Block,
        values: dict[str, NDArray[Any]],
        decimals: dict[str, NDArray[np.int8]],
        problems: dict[str, Problems],
        faulty: Flags,
    ) -> Flags:
        end = len(block) - (count_footnotes(block, self.fields, problems) if block.last else 0)
        above = {name: found[:end] for name, found in values.items()}
        with np.errstate(
            over="ignore", invalid="ignore"
        ):  # amounts near the largest float add up to no total
            totals = self._totals.find(block.take(slice(end)), above, decimals, problems, faulty[:end])
        self._left_out["a total"] += block.rows[:end][totals].tolist()
        self._left_out["a note"] += block.rows[end:].tolist()
        return np.append(~totals, np.zeros(len(block) - end, np.bool_))

    def _faults(
        self, block: Block, problems: dict[str, Problems], shifted: Flags, most: int | None
    ) -> dict[int, list[Fault]]:
        faults: dict[int, list[Fault]] = {}
        for index in np.flatnonzero(shifted)[:most].tolist():
            row = int(block.rows[index])
            position, text = next(
                ((i, t) for i, t in enumerate(block.row(index)) if t and i >= self._width), (0, "")
            )
            detail = (
                f"Row {row} has more cells than the table has columns. If a number or a name holds the "
                "delimiter, put it in quotes or save the file with semicolons."
            )
            faults[index] = [self.origin.fault("too_many_cells", detail, row, position, text)]
        room = np.where(shifted, 0, _MOST_FAULTS_IN_A_ROW)
        for field in self.fields:
            wrong = np.flatnonzero((problems[field.name] > Problem.EMPTY) & (room > 0))[:most]
            room[wrong] -= 1
            texts = block.take(wrong).column(field.position).texts()
            for index, text in zip(wrong.tolist(), texts, strict=True):
                problem = Problem(problems[field.name][index])
                fault = cell_fault(
                    self.origin, int(block.rows[index]), field, text, problem, self._conventions.decimal
                )
                faults.setdefault(index, []).append(fault)
        return faults

    def _warn(self, name: str, journal: Journal) -> None:
        for what, rows in self._left_out.items():
            if rows:
                journal.warn("rows_passed_over", f"In {name}, left out as {what}: {self._listed(rows)}.")
        if self._totals.doubtful:
            detail = (
                f"In {name}, counted as data though labelled a total: {self._listed(self._totals.doubtful)}."
            )
            journal.warn(
                "total_counted", f"{detail} It is a full row, and not the sum of the rows next to it."
            )
        if self._short:
            detail = f"In {name}, these have fewer cells than the header: {self._listed(self._short)}."
            journal.warn("short_rows", f"{detail} Their last cells were taken as empty.")
        if self._conventions.order_guessed:
            warn_day_first(name, journal)

    def _listed(self, rows: list[int]) -> str:
        return ", ".join(map(self.origin.line, rows[:10])) + (
            f" and {len(rows) - 10} more" if rows[10:] else ""
        )


def _keep(rows: Flags, *tables: dict[str, NDArray[Any]]) -> None:
    for columns in tables:
        columns.update({name: found[rows] for name, found in columns.items()})


def cell_fault(
    origin: Origin, row: int, field: Field, text: str, problem: Problem, decimal: str | None
) -> Fault:
    """The fault of a cell that cannot be read."""
    code, advice, parameter = EXPLANATIONS[Problem.SHEET_ERROR if text in _SHEET_ERRORS else problem]
    advice = (
        "holds no value. Fill it in, or remove the row." if text and problem == Problem.MISSING else advice
    )
    column = field.column
    choices = ", ".join(column.choices or _BOOLEANS)
    advice = advice.format(holds=_HOLDS.get(column.kind, "plain numbers"), decimal=decimal, choices=choices)
    quoted = f' ("{shown(text)[:40]}")' if text and not origin.private else ""
    detail = f"Cell {origin.cell(row, field.position)}{quoted} {advice}"
    return replace(origin.fault(code, detail, row, field.position, text), parameter=parameter)


def _words(cells: Cells, column: Column) -> tuple[NDArray[Any], Problems]:
    """A column of text, choices or booleans. Each distinct text is looked at once."""
    texts, which = cells.distinct()
    if column.kind == "text":
        states = [
            Problem.SHEET_ERROR if t in _SHEET_ERRORS else Problem.NONE if t else Problem.EMPTY for t in texts
        ]
        return np.array([shown(text) for text in texts], object).take(which), np.array(states, np.uint8).take(
            which
        )
    choices = _BOOLEANS if column.kind == "boolean" else column.choices
    places = {
        key(word): i for i, (choice, aliases) in enumerate(choices.items()) for word in (choice, *aliases)
    }
    codes = np.array([-1 if text[:1] == "-" else places.get(key(text), -1) for text in texts], np.int8)
    blank = [not text or numerals.is_dash(text) for text in texts]
    problems = np.where(codes >= 0, Problem.NONE, np.where(blank, Problem.EMPTY, Problem.NOT_A_CHOICE))
    return (codes == 1 if column.kind == "boolean" else codes).take(which), problems.astype(np.uint8).take(
        which
    )
