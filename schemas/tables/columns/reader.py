"""Tables with named columns: batches, members, holdings."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate

from schemas.tables import limits
from schemas.tables.cells.spans import Block
from schemas.tables.columns.body import Body
from schemas.tables.columns.column import Column
from schemas.tables.columns.guess import likely_headers
from schemas.tables.columns.header_row import TITLE_ROWS, HeaderRow
from schemas.tables.columns.later_headers import LaterHeaders
from schemas.tables.columns.matching import Matcher
from schemas.tables.columns.table import Table
from schemas.tables.columns.values import ValueReader
from schemas.tables.formats.sheets import NoTableError, Sheet, find_table
from schemas.tables.mapping import OwnNames
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import Fault, InputError
from solvency.journal import Journal

_ROWS_AT_ONCE = 20_000


@dataclass(frozen=True, slots=True, kw_only=True)
class _Wanted:
    forms: Sequence[Sequence[Column]]
    private: bool
    max_rows: int | None
    max_cells: int | None = None
    rows: int = _ROWS_AT_ONCE
    joined: bool = False
    keep_faults: bool = False


def read_table(
    upload: Upload,
    columns: Sequence[Column],
    options: TableOptions,
    journal: Journal,
    *,
    private: bool = False,
    keep_faults: bool = False,
    max_cells: int | None = None,
    max_rows: int | None = None,
    forms: Sequence[Sequence[Column]] = (),
) -> Table:
    """The whole table, or an InputError with its unreadable cells. If `private`, no cell is echoed or kept.

    `keep_faults` leaves those in the table's `faults`. Of `columns` and the other `forms`, the one that
    names the most headers is read.
    """
    wanted = _Wanted(
        forms=(columns, *forms),
        private=private,
        max_rows=max_rows,
        max_cells=max_cells,
        keep_faults=keep_faults,
    )
    return _open(upload, wanted, options, journal).whole(journal, keep_faults)


def read_chunks(
    upload: Upload,
    columns: Sequence[Column],
    options: TableOptions,
    journal: Journal,
    *,
    rows: int = _ROWS_AT_ONCE,
    private: bool = False,
    max_rows: int | None = None,
    joined: bool = False,
    forms: Sequence[Sequence[Column]] = (),
) -> Iterator[Table]:
    """The table in chunks of at most `rows` rows. An unreadable cell is in its chunk's `faults`.

    What is wrong with the file as a whole is raised by this call, where the first chunk shows it. Further
    down only broken quoting or a limit can still raise. Warnings are complete after the last chunk.
    With `max_rows`, the rows below the header are counted first, which shows broken quoting too.
    If `joined`, the header may come again. That is for rows that stand alone: two tables must not be added up.
    """
    rows = max(rows, 2 * TITLE_ROWS)  # the last chunk must hold all footnotes
    wanted = _Wanted(forms=(columns, *forms), private=private, max_rows=max_rows, rows=rows, joined=joined)
    parts = _open(upload, wanted, options, journal).parts(journal)
    first = next(parts)
    faults = [fault for found in first.faults.values() for fault in found]
    unsettled = [fault for fault in faults if fault.parameter == "decimal"]
    if unsettled and not any(fault.code == "mixed_decimal_marks" for fault in faults):
        raise InputError(unsettled[:1])
    return _gathered([first], parts, rows)


def _gathered(held: list[Table], parts: Iterator[Table], rows: int) -> Iterator[Table]:
    for part in parts:
        if sum(map(len, held)) + len(part) > rows:
            yield Table.join(held)
            held = []
        held.append(part)
    yield Table.join(held)


def _open(upload: Upload, wanted: _Wanted, options: TableOptions, journal: Journal) -> Body:
    """Find the sheet and its header, and warn of what is passed over."""
    matchers = [Matcher(columns, options.mapping) for columns in wanted.forms]

    def find(sheet: Sheet) -> tuple[HeaderRow, Body]:
        header = HeaderRow.find(sheet, matchers)
        if wanted.max_cells and header.fields:
            sheet.check_cells(wanted.max_cells)
        reader = ValueReader(header.fields, options, header.matcher, filings=wanted.joined)
        faults = [*header.faults(set(reader.fields)), *reader.mapping_faults()]
        if faults:
            return header, _despite(header, faults, upload.name, wanted, options)
        return header, _body(header, reader, upload.name, wanted, options, partial(header.with_blanks, []))

    header, body = find_table(upload, options, journal, find)
    header.warn(upload.name, options, journal)
    text = header.sheet.text
    if wanted.max_rows and (b'"' in text or text.count(b"\n") > wanted.max_rows):
        for count in accumulate(map(len, _blocks(header, wanted.rows))):
            limits.check(count, wanted.max_rows, "rows below the header")
    return body


def _body(
    header: HeaderRow,
    reader: ValueReader,
    name: str,
    wanted: _Wanted,
    options: TableOptions,
    header_faults: Callable[[], list[Fault]],
    doubts: bool = False,
) -> Body:
    return Body(
        partial(_blocks, header, wanted.rows),
        reader,
        replace(header.origin, private=wanted.private, file=name, part=options.part),
        options,
        len(header.texts),
        unknown=tuple(map(header.origin.label, header.unknown)),
        header_faults=header_faults,
        doubts=doubts,
        commas=header.sheet.delimiter == ",",
        later_headers=LaterHeaders(header.matcher, header.texts, header.units) if wanted.joined else None,
    )


def _blocks(header: HeaderRow, rows: int) -> Iterator[Block]:
    """The rows below the header, in even pieces of at most `rows`."""
    for block in header.sheet.blocks():
        below = block if block.rows[0] > header.row else block.take(block.rows > header.row)
        count = -(-len(below) // rows)
        for i in range(count):
            piece = below.take(slice(len(below) * i // count, len(below) * (i + 1) // count))
            yield replace(piece, last=block.last and i == count - 1)


def _despite(
    header: HeaderRow, faults: list[Fault], name: str, wanted: _Wanted, options: TableOptions
) -> Body:
    """One refusal teaches all, so the rows below a faulty header are read as the mapping will probably have them.

    If no more is in doubt, a caller that keeps faults gets those of the header with the rows, and adds its own.
    """
    likely = header
    if headers := likely_headers(header, wanted.private):
        mapping = OwnNames.of({**options.mapping.columns, **headers}, options.mapping.labels)
        options = replace(options, mapping=mapping)
        likely = HeaderRow.find(header.sheet, [Matcher(columns, mapping) for columns in wanted.forms])
        if wanted.max_cells:
            header.sheet.check_cells(wanted.max_cells)
    reader = ValueReader(likely.fields, options, likely.matcher, filings=wanted.joined)
    left = [*likely.faults(set(reader.fields)), *reader.mapping_faults()] if headers else faults
    body = _body(likely, reader, name, wanted, options, partial(header.with_blanks, faults), doubts=True)
    lacks_much = sum(fault.code == "missing_column" for fault in faults) >= len(header.fields)
    if wanted.keep_faults and not lacks_much and all(fault.code == "misspelt_column" for fault in left):
        return body
    found = header.with_blanks(faults)
    if reader.labels and not any(fault.code == "bad_mapping" for fault in faults):
        with suppress(InputError):  # whatever else is wrong shows once the header is right
            found += [fault for _, fault in body.label_faults(body.whole(Journal(), keep_faults=True))]
    raise (NoTableError if lacks_much else InputError)(found)
