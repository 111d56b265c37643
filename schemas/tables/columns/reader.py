"""Tables with named columns: batches, members, holdings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, islice

from schemas.tables import limits
from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import numeral
from schemas.tables.cells.spans import Block, letter, shown
from schemas.tables.columns.body import Body
from schemas.tables.columns.headers import (
    Field,
    Vocabulary,
    foreign_unit,
    has_remark,
    is_unit_row,
    key,
    multiple_of,
    unit_of,
)
from schemas.tables.columns.later_headers import LaterHeaders
from schemas.tables.columns.table import Column, Origin, Table
from schemas.tables.formats.sheets import ONE_LINE, NoTableError, Sheet, find_table
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import Fault, InputError
from solvency.journal import Journal

_TITLE_ROWS = 50  # the header is among the first rows that hold anything
_ROWS_AT_ONCE = 20_000


def read_table(
    upload: Upload,
    columns: Sequence[Column],
    options: TableOptions,
    journal: Journal,
    *,
    private: bool = False,
) -> Table:
    """The whole table, or an InputError with its unreadable cells. If `private`, no cell is echoed or kept."""
    return open_body(upload, columns, options, journal, private).whole(upload.name, journal)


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
) -> Iterator[Table]:
    """The table in chunks of at most `rows` rows. An unreadable cell is in its chunk's `faults`.

    What is wrong with the file as a whole is raised by this call, where the first chunk shows it. Further
    down only broken quoting or a limit can still raise. Warnings are complete after the last chunk.
    With `max_rows`, the rows below the header are counted first, which shows broken quoting too.
    If `joined`, the header may come again. That is for rows that stand alone: two tables must not be added up.
    """
    rows = max(rows, 2 * _TITLE_ROWS)  # the last chunk must hold all footnotes
    parts = open_body(
        upload, columns, options, journal, private, max_rows=max_rows, rows=rows, joined=joined
    ).parts(upload.name, journal)
    first = next(parts)
    unsettled = [
        fault for faults in first.faults.values() for fault in faults if fault.parameter == "decimal"
    ]
    mixed = any(fault.code == "mixed_decimal_marks" for faults in first.faults.values() for fault in faults)
    if unsettled and not mixed:
        raise InputError(unsettled[:1])
    return _gathered([first], parts, rows)


def _gathered(held: list[Table], parts: Iterator[Table], rows: int) -> Iterator[Table]:
    for part in parts:
        if sum(map(len, held)) + len(part) > rows:
            yield Table.join(held)
            held = []
        held.append(part)
    yield Table.join(held)


def open_body(
    upload: Upload,
    columns: Sequence[Column],
    options: TableOptions,
    journal: Journal,
    private: bool = False,
    max_cells: int | None = None,
    max_rows: int | None = None,
    rows: int = _ROWS_AT_ONCE,
    joined: bool = False,
) -> Body:
    """Find the sheet and its header, and warn of what is passed over."""
    vocabulary = Vocabulary(columns)
    sheet, top, at = find_table(upload, options, journal, lambda sheet: _find_header(sheet, vocabulary))
    if max_cells:
        sheet.check_cells(max_cells)
    headers, header_row = top.row(at), int(top.rows[at])
    fields = vocabulary.fields(headers)
    units = top.row(at + 1) if at + 1 < len(top) else [""]
    if is_unit_row(units):
        header_row, units = int(top.rows[at + 1]), units + [""] * len(headers)
        fields = [replace(f, unit=f.unit or unit_of(units[f.position], f.column.kind)) for f in fields]
        warn_of_multiple(upload.name, journal, units)
    else:
        units = [""] * len(headers)
    origin = Origin(sheet.name, {field.name: field.position for field in fields}, headers, private)
    _check_units(upload.name, journal, fields, origin, units, header_row)
    others = [i for i in range(len(headers)) if i not in origin.positions.values()]
    unknown = tuple(origin.label(i) for i in others if headers[i] or _holds_anything(top, at, i))
    titles = [top.row(i) for i in range(at)]
    _warn(upload.name, journal, options, fields, origin, unknown, titles)

    def source() -> Iterator[Block]:
        for block in sheet.blocks():
            below = block if block.rows[0] > header_row else block.take(block.rows > header_row)
            count = -(-len(below) // rows)
            for i in range(count):
                piece = below.take(slice(len(below) * i // count, len(below) * (i + 1) // count))
                yield replace(piece, last=block.last and i == count - 1)

    if max_rows and (b'"' in sheet.text or sheet.text.count(b"\n") > max_rows):
        for count in accumulate(map(len, source())):
            limits.check(count, max_rows, "rows below the header")
    later = LaterHeaders(vocabulary, headers, units) if joined else None
    return Body(source, fields, origin, options, len(headers), unknown, sheet.delimiter == ",", later)


def _check_units(
    name: str, journal: Journal, fields: Sequence[Field], origin: Origin, units: Sequence[str], row: int
) -> None:
    """A remark or a unit that is not applied is a warning; for a yearly amount, such a unit is a fault."""
    faults = []
    for field in fields:
        header = f"{origin.headers[field.position]} {units[field.position]}".strip()
        unit = foreign_unit(header, field.column.kind)
        if unit and field.column.yearly:
            detail = f'The header says "{unit}", but {field.name} is an amount a year. Convert the column.'
            faults.append(origin.fault("wrong_unit", detail, row, field.position, header))
        elif (unit or has_remark(header)) and key(header).replace("_", "") != field.name.replace("_", ""):
            journal.warn("header_remark", f'In {name}, "{header[:60]}" was read as plain {field.name}.')
    if faults:
        raise InputError(faults)


def _holds_anything(block: Block, start: int, position: int) -> bool:
    cells = block.take(slice(start, None)).column(position)
    return bool((cells.ends > cells.starts).any())


def _find_header(sheet: Sheet, vocabulary: Vocabulary) -> tuple[Sheet, Block, int]:
    """The sheet's first block, and the row in it that names the most columns."""
    top = next(sheet.blocks(), None)
    if top is None:
        raise NoTableError(sheet.refusal("empty_file", "The file holds no cells."))
    if sheet.name is None and b"\n" not in sheet.text:
        raise InputError(sheet.refusal("table_on_one_line", ONE_LINE))
    best, at = 0, 0
    for index in range(min(len(top), _TITLE_ROWS)):
        score = len({field.name for field in vocabulary.fields(top.row(index))})
        if score > best:
            best, at = score, index
        elif best > 1 and any(map(numeral, top.row(index))):
            break  # the data has begun; a fuller header below it must not turn it into titles
    headers = top.row(at)
    fields = vocabulary.fields(headers)
    required = [column for column in vocabulary.columns if column.required]
    if not best:
        names = ", ".join(column.name for column in islice(required or vocabulary.columns, 8))
        raise NoTableError(
            sheet.refusal("no_header", f"No row names the columns. Add a header with names such as {names}.")
        )
    faults = _header_faults(Origin(sheet.name, {}, headers), int(top.rows[at]), fields, vocabulary)
    if faults:
        lacks_much = sum(fault.code == "missing_column" for fault in faults) >= best
        raise (NoTableError if lacks_much else InputError)(faults)
    return sheet, top, at


def _header_faults(origin: Origin, row: int, fields: Sequence[Field], vocabulary: Vocabulary) -> list[Fault]:
    faults, seen = [], dict[str, int]()
    for field in fields:
        if (earlier := seen.setdefault(field.name, field.position)) != field.position:
            detail = (
                f"Columns {letter(earlier)} and {letter(field.position)} both give {field.name}. Keep one."
            )
            faults.append(
                origin.fault("repeated_column", detail, row, field.position, origin.headers[field.position])
            )
    known = {field.position for field in fields}
    for position, header in enumerate(origin.headers):
        if header and position not in known and (meant := vocabulary.meant(header, set(seen))):
            detail = (
                f'Is "{header[:60]}" meant to be {meant}? Correct it, or if not, give it a name less alike.'
            )
            faults.append(origin.fault("misspelt_column", detail, row, position, header))
    for column in vocabulary.columns:
        if column.required and not any(field.column is column for field in fields):
            names = " or ".join((column.name, *column.aliases[:2]))
            faults.append(
                origin.fault("missing_column", f"The header, row {row}, lacks the column {names}.", row)
            )
    return faults


def _warn(
    name: str,
    journal: Journal,
    options: TableOptions,
    fields: Sequence[Field],
    origin: Origin,
    unknown: Sequence[str],
    titles: Sequence[Sequence[str]],
) -> None:
    if unknown:
        journal.warn("unknown_columns", f"In {name}, these columns were passed over: {', '.join(unknown)}.")
    if any(sum(bool(numeral(text) or is_date(text)) for text in row) > 1 for row in titles):
        journal.warn("rows_passed_over", f"In {name}, the numbers above the header were left out.")
    above = [text for row in titles for text in row]
    amounts = [origin.headers[field.position] for field in fields if field.column.kind == "amount"]
    if amounts:
        warn_of_multiple(name, journal, [*amounts, *above])
    bare = [field.name for field in fields if field.column.kind in ("rate", "ratio") and not field.unit]
    if bare and options.rates == "percent":
        journal.warn("read_as_percent", f"In {name}, ?rates=percent was applied to {', '.join(bare)}.")
    elif bare and not options.rates and any(unit_of(text, "rate") for text in above):
        detail = f"A title in {name} speaks of percent, but {', '.join(bare)} were read as fractions where cells have no %."
        journal.warn("read_as_fraction", f"{detail} Put % in the headers that it holds for.")


def warn_of_multiple(name: str, journal: Journal, texts: Sequence[str]) -> None:
    """Amounts are in any one unit, so `x 1.000` in a header is not applied; say so."""
    if multiple := next(filter(None, (multiple_of(shown(text)) for text in texts)), None):
        detail = f'{name} says "{multiple}". Its amounts were taken as they stand: give all others in that unit too.'
        journal.warn("amounts_not_scaled", detail)
