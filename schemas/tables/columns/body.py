"""The rows below a header as a table, with their faults and warnings."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from schemas.tables import limits
from schemas.tables.cells import numerals
from schemas.tables.cells.conventions import Conventions, Sample
from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import Block, Flags, Shapes
from schemas.tables.columns.data_rows import DataRows
from schemas.tables.columns.groups import subtotals
from schemas.tables.columns.later_headers import LaterHeaders
from schemas.tables.columns.origin import Origin, counted
from schemas.tables.columns.table import About, Table
from schemas.tables.columns.values import ValueReader, Values
from schemas.tables.upload import TableOptions
from solvency.faults import Fault, InputError
from solvency.journal import Journal

_MOST_FAULTS_IN_A_ROW = 10
_MOST_COLUMNS_POLLED = 200
_PARTS_IN_A_RUN = 50  # joined early, so that the next parts take the same memory
_STOPPED = Fault("too_many_faults", "", "Reading stopped here; more may follow.")


def warn_day_first(name: str, journal: Journal) -> None:
    """Say that the order of day and month was assumed."""
    detail = f"Dates in {name} such as 01-02-2024 were read with the day first. Write 2024-02-01 to leave no doubt."
    journal.warn("day_first_assumed", detail)


class Body:
    """Reads the blocks that `source` gives, each time from the first data row on.

    A filled cell at or past `width` stands under no header: the row has shifted, and is a fault.
    With `doubts`, the table is refused for its `header_faults`, together with the faults of its rows.
    """

    def __init__(
        self,
        source: Callable[[], Iterable[Block]],
        reader: ValueReader,
        origin: Origin,
        options: TableOptions,
        width: int,
        *,
        unknown: tuple[str, ...] = (),
        header_faults: Callable[[], list[Fault]] = list,
        doubts: bool = False,
        commas: bool = False,
        later_headers: LaterHeaders | None = None,
    ) -> None:
        origin = replace(origin, positions={field.name: field.position for field in reader.in_file})
        headers = dict(enumerate(origin.headers))
        mapped = frozenset(
            f.name for f in reader.in_file if options.mapping.has_header(headers.get(f.position, ""))
        )
        self._rows = DataRows(reader, options.mapping, later_headers)
        self.about = About(
            origin, reader.fields, reader.labels, unknown, self._rows.left_out, header_faults, mapped
        )
        self._source, self._reader, self._origin, self._width = source, reader, origin, width
        self._doubts, self._commas = doubts, commas
        self._conventions = Conventions(options.decimal, self._whole_file)
        self._listed = 0  # faults that `whole` has gathered
        self._short: list[int] = []  # rows that end before the last column that is read
        self._short_years: Counter[str] = Counter()  # rows, by column
        self._no_day: Counter[str] = Counter()

    def whole(self, journal: Journal, keep_faults: bool = False) -> Table:
        """All rows, or all their faults at once. Each unknown label is one fault, at its first row."""
        runs: list[Table] = []
        parts: list[Table] = []
        for part in self.parts(journal, gather=True):
            self._listed += sum(map(len, part.faults.values()))
            parts.append(part)
            if len(parts) == _PARTS_IN_A_RUN:
                runs.append(Table.join(parts, use_up=True))
                parts = []
            if self._listed >= limits.MAX_FAULTS and not self._reader.labels:  # labels are counted to the end
                break
        table = Table.join([*runs, *parts], use_up=True)
        if grouping := [field.name for field in self._reader.in_file if field.column.from_above]:
            table = self._without_subtotals(table, grouping[0], journal)
        faults = _first_faults(table.faults)
        for index, fault in self.label_faults(table):
            faults.setdefault(index, []).insert(0, fault)
        if self._listed >= limits.MAX_FAULTS:
            faults[max(faults)].append(_STOPPED)
        if self._doubts:
            faults[0] = [*table.header_faults(), *faults.get(0, ())]
        elif any(fault.unknown for found in faults.values() for fault in found):
            faults[max(faults)] += table.header_faults()
        if faults and not keep_faults:
            raise InputError(fault for index in sorted(faults) for fault in faults[index])
        return replace(table, faults=dict(sorted(faults.items())))

    def _without_subtotals(self, table: Table, column: str, journal: Journal) -> Table:
        """Only the whole table shows these, as a group may be of any length."""
        origin = self._origin
        with np.errstate(over="ignore", invalid="ignore"):
            sure, doubtful = (table.rows[rows].tolist() for rows in subtotals(table, column))
        if doubtful:
            detail = f"In {origin.file}, counted as data though the sum of the rest of its group: {origin.lines(doubtful)}."
            journal.warn("total_counted", f"{detail} If it is a subtotal, write Total in it.")
        if not sure:
            return table
        self.about.left_out["a group's subtotal"] = sure
        journal.warn(
            "rows_passed_over", f"In {origin.file}, left out as a group's subtotal: {origin.lines(sure)}."
        )
        return table.take(~np.isin(table.rows, sure))

    def label_faults(self, table: Table) -> Iterator[tuple[int, Fault]]:
        """Of the labels that are not known, by index."""
        for name in self._reader.labels:
            unknown = table.problems[name] == Problem.NOT_A_CHOICE
            if unknown.any() and not self._reader.fields[name].column.lenient:
                shifted = [i for i, found in table.faults.items() if found[0].code == "too_many_cells"]
                unknown[shifted] = False
                yield from table.label_faults_by_index(name, unknown).items()

    def parts(self, journal: Journal, gather: bool = False) -> Iterator[Table]:
        """A table for each block that has data rows. The warnings are complete before the last one comes.

        With `gather`, a block's faults are limited in number, and leave out the unknown labels.
        """
        count = 0
        for block in self._source():
            part = self._read(block, gather)
            count += len(part)
            if block.last:
                self._warn(journal)
            if len(part):
                yield part
        self._warn(journal)
        if not count:
            raise InputError([Fault("no_rows", "", "The table has no data rows.", sheet=self._origin.sheet)])

    def _sample(self, shapes: dict[str, Shapes]) -> Sample:
        return [(found, self._reader.fields[name].column.kind) for name, found in shapes.items()]

    def _whole_file(self) -> Iterator[Sample]:
        """The columns that are read, and after those the ones that are passed over."""
        yield from (self._sample(self._reader.shapes(block)) for block in self._source())
        others = set(range(min(self._width, _MOST_COLUMNS_POLLED))) - set(self._origin.positions.values())
        for block in self._source() if others else ():
            yield [(Shapes.of(block.column(position)), numerals.PASSED_OVER) for position in others]

    def _read(self, block: Block, gather: bool) -> Table:
        shapes = self._reader.shapes(block)
        self._conventions.learn(self._sample(shapes))
        read = self._reader.read(block, shapes, self._conventions)
        read.shifted = self._shifted(block)
        block, read = self._rows.of(block, read)
        self._reader.fill(read)

        faulty = self._reader.faulty(read) | (read.under > 0)
        faults = self._faults(block, read, gather) if faulty.any() else {}
        self._short += block.rows[block.counts <= max(self._origin.positions.values())].tolist()
        self._short_years.update({name: int(rows.sum()) for name, rows in read.short_years.items()})
        self._no_day.update({name: int(rows.sum()) for name, rows in read.no_day.items()})
        return Table(
            about=self.about,
            columns=read.values,
            problems=read.problems,
            empty={name: found.astype(np.bool_) for name, found in read.problems.items()},
            decimals=read.decimals,
            short_years=read.short_years,
            codes=read.codes,
            rows=block.rows,
            faulty=faulty,
            continued=read.continued,
            faults=faults,
            blocks=[] if self._origin.private else [block],
            decimal=self._conventions.decimal,
        )

    def _other_header(self, row: int) -> Fault:
        detail = (
            f"Row {row} is a header with other columns, units or order than the first, so the rows below it "
            "are not read. Put them in the columns of the first header, or in a file of their own."
        )
        return self._origin.fault("other_header", detail, row)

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

    def _faults(self, block: Block, read: Values, gather: bool) -> dict[int, list[Fault]]:
        faults: dict[int, list[Fault]] = {}
        most = limits.MAX_FAULTS if gather else None
        for index in np.flatnonzero(read.shifted)[:most].tolist():
            row = int(block.rows[index])
            position, text = next(
                ((i, t) for i, t in enumerate(block.row(index)) if t and i >= self._width), (0, "")
            )
            detail = (
                f"Row {row} has more cells than the table has columns. If a number or a name holds the "
                "delimiter, put it in quotes or save the file with semicolons."
            )
            faults[index] = [self._origin.fault("too_many_cells", detail, row, position, text)]
        if self._listed >= limits.MAX_FAULTS:
            return faults
        room = np.where(read.shifted, 0, _MOST_FAULTS_IN_A_ROW)
        for name, field in self._reader.fields.items():
            problems = read.problems[name]
            wrong = (problems > Problem.EMPTY) & (room > 0) & (not field.column.lenient)
            rows = np.flatnonzero(wrong & (problems != Problem.NOT_A_CHOICE) if gather else wrong)[:most]
            room[rows] -= 1
            for index in rows.tolist():
                faults.setdefault(index, []).append(self._fault(block, index, name, Problem(problems[index])))
        for index in np.flatnonzero(read.under).tolist():
            faults[index] = [self._other_header(int(read.under[index]))]
        return faults

    def _fault(self, block: Block, index: int, name: str, problem: Problem) -> Fault:
        origin, field, row = self._origin, self._reader.fields[name], int(block.rows[index])
        if name not in origin.positions:
            return origin.fault("missing_cell", f"The mapping gives {origin.line(row)} no {name}.", row)
        text = block.cell(index, field.position)
        if problem == Problem.NOT_A_CHOICE:
            choices = self._reader.labels[name].choices
            return origin.label_fault(row, field, None if origin.private else text, 1, choices)
        return origin.cell_fault(row, field, text, problem, self._conventions.decimal)

    def _warn(self, journal: Journal) -> None:
        origin, name = self._origin, self._origin.file
        for what, rows in self.about.left_out.items():
            journal.warn("rows_passed_over", f"In {name}, left out as {what}: {origin.lines(rows)}.")
        if doubtful := self._rows.totals.doubtful:
            detail = f"In {name}, counted as data though labelled a total: {origin.lines(doubtful)}."
            journal.warn(
                "total_counted", f"{detail} It is a full row, and not the sum of the rows next to it."
            )
        if self._short:
            detail = f"In {name}, these have fewer cells than the header: {origin.lines(self._short)}."
            journal.warn("short_rows", f"{detail} Their last cells were taken as empty.")
        if self._conventions.order_guessed:
            warn_day_first(name, journal)
        for code, counts, assumption in (
            ("taken_from_above", self._rows.taken_from_above, "is empty, and was taken from the row above"),
            (
                "day_assumed",
                self._no_day,
                "lacks its day or month, and was put in the middle of the month or year",
            ),
            ("century_assumed", self._short_years, "ends in a year of two digits, which was put {}"),
        ):
            for column, count in (+counts).items():
                when = (
                    "before the valuation date"
                    if self._reader.fields[column].column.past
                    else "20 years ago at most"
                )
                journal.warn(code, f"In {counted(count)} of {name}, the {column} {assumption.format(when)}.")


def _first_faults(faults: dict[int, list[Fault]]) -> dict[int, list[Fault]]:
    """Up to the limit; of those that ?decimal= settles all at once, only the first."""
    kept: dict[int, list[Fault]] = {}
    asked = False
    for index, fault in [(i, fault) for i in sorted(faults) for fault in faults[i]][: limits.MAX_FAULTS]:
        if not (asked and fault.parameter == "decimal"):
            kept.setdefault(index, []).append(fault)
        asked |= fault.parameter == "decimal"
    return kept
