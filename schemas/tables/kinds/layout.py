"""Where a series lies in a sheet: down a column or along a row, under a header or without one."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from typing import NamedTuple, Self

from schemas.tables import limits
from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import UNITS, is_dash, numeral
from schemas.tables.cells.spans import Block, shown
from schemas.tables.columns.body import Body
from schemas.tables.columns.column import Field
from schemas.tables.columns.headers import is_unit, key, spellings
from schemas.tables.columns.origin import Origin
from schemas.tables.columns.table import Table
from schemas.tables.columns.values import ValueReader
from schemas.tables.formats import delimited
from schemas.tables.formats.sheets import NoTableError, Sheet
from schemas.tables.upload import TableOptions
from solvency.faults import InputError
from solvency.journal import Journal

_TITLE_ROWS = 50
# Labels of a figure that stands above a table and is no part of it.
_ABOUT_THE_FILE = re.compile(
    r"(?:^|_)(?:peildatum|datum|date|ufr|llfr|versie|version|boekjaar|verslagjaar|fondsnummer|relatienummer)(?:_|$)"
)
_NO_VALUE = ("n_v_t", "nvt", "n_b", "n_a", "na", "nan", "null", "none")
_LIKE_DIGITS = str.maketrans("OoIl", "0011")


class Line(NamedTuple):
    """A row, or a column of a table that lies on its side; numbered from 1."""

    number: int
    cells: Sequence[str]

    def at(self, position: int) -> str:
        """The text at a position, which may lie past the end."""
        return self.cells[position] if position < len(self.cells) else ""


def is_value(text: str) -> bool:
    """Whether a cell holds a number or a date."""
    return bool(text) and bool(numeral(text) or is_date(text) or is_dash(text))


def is_mistyped(text: str) -> bool:
    """Whether a cell would be a number, had it digits for the letters that look like them: `l.5%`, `O,03`."""
    return any(map(str.isdecimal, text)) and any(
        numeral(text[:start] + text[start:].translate(_LIKE_DIGITS)) for start in (0, len("euro"))
    )


def is_day(text: str) -> bool:
    """Whether a cell holds a date that cannot be an ordinary number. Day numbers run from 1982 to 2064."""
    if not text.isdigit():
        return is_date(text)
    return bool(re.fullmatch(r"[345][0-9]{4}|(?:19|2[012])[0-9]{2}(?:0[1-9]|1[0-2])[0-3][0-9]", text))


def lines_of(sheet: Sheet) -> list[Line]:
    """The rows of a small sheet."""
    sheet.check_cells(limits.MAX_SERIES_CELLS)
    lines = [Line(int(block.rows[i]), block.row(i)) for block in sheet.blocks() for i in range(len(block))]
    if not any(is_value(text) for line in lines for text in line.cells):
        detail = "No numbers were found. Separate columns by commas, semicolons or tabs."
        raise NoTableError(sheet.refusal("no_table", detail))
    limits.check(
        lines[-1].number * max(len(line.cells) for line in lines), 4 * limits.MAX_SERIES_CELLS, "cells"
    )
    return lines


def on_its_side(lines: Sequence[Line]) -> list[Line]:
    """The columns as lines."""
    columns = [[""] * lines[-1].number for _ in range(max(len(line.cells) for line in lines))]
    for line in lines:
        for position, text in enumerate(line.cells):
            columns[position][line.number - 1] = text
    return [Line(position + 1, cells) for position, cells in enumerate(columns) if any(cells)]


def with_decimal_commas(sheet: Sheet, options: TableOptions, pairs: bool) -> Sheet:
    """One column of numbers such as 102,6 has no delimiter, though it looks like two columns.

    A header tells them apart. Without one, they are two only if `pairs` are wanted and the first counts up.
    """
    if sheet.delimiter != "," or b'"' in sheet.text or options.decimal == "point":
        return sheet
    sheet.check_cells(limits.MAX_SERIES_CELLS)
    rows = [row.strip() for row in sheet.text.decode().split("\n") if row.strip(", ")]
    data = [row for row in rows if is_value(row.split(",")[0].strip())]
    if not data or not all(numeral(row) for row in data) or not any("," in row for row in data):
        return sheet
    above = rows[: rows.index(data[0])]
    if above and "," in above[-1] and ", " not in above[-1]:
        return sheet
    if pairs and options.decimal is None and not (above and " " not in above[-1]):
        firsts = [row.split(",")[0] for row in data]
        times = [int(first) for first in firsts if first.isdecimal()]
        counts_up = len(times) == len(firsts) and all(a < b for a, b in pairwise(times))
        if counts_up and (times[0] <= 1 or 1900 < times[0] < 2200 or all(map(is_day, firsts))):
            return sheet
        detail = (
            f'"{data[0]}" may be a time and a value, or one number with a decimal comma. '
            "Add a header, or ?decimal=point for two columns, or ?decimal=comma for one."
        )
        raise InputError(sheet.refusal("ambiguous_decimal_mark", detail, "decimal"))
    return replace(sheet, delimiter=delimited.NO_DELIMITER)


def rank(header: str, words: Sequence[str]) -> int | None:
    """The place in `words` of the one that a header spells."""
    names = spellings(shown(header)) if header and not is_value(header) else []
    return next((place for place, word in enumerate(words) if word.replace("_", "") in names), None)


def lies_on_its_side(lines: Sequence[Line], key_words: Sequence[str], dated_columns: bool) -> bool:
    """Whether the series runs along a row. With `dated_columns`, dates head series and are not times."""

    def is_time(text: str) -> bool:
        return is_value(text) and not (dated_columns and is_day(text))

    down = along = 0
    for index, line in enumerate(lines[:_TITLE_ROWS]):
        for position, text in enumerate(line.cells[:_TITLE_ROWS]):
            if rank(text, key_words) is not None:
                below = filter(None, (other.at(position) for other in lines[index + 1 : index + 200]))
                down = max(down, len(list(takewhile(is_time, below))))
                along = max(along, len(list(takewhile(is_time, filter(None, line.cells[position + 1 :])))))
    if down > along or along > max(down, 1):
        return along > down
    rows = [found for line in lines if (found := [text for text in line.cells if is_time(text)])]
    if dated_columns:
        days = [sum(map(is_day, line.cells)) for line in lines]
        if max(days) > 1:
            return False
        if sum(days) > 1 and max(map(len, rows), default=0) > 2:
            return True
    if [len(row) for row in rows] == [2, 2]:
        return _second_is_a_time(rows[0][0], rows[0][1], rows[1][0])
    return max(map(len, rows), default=0) > max(len(rows), 2)


def _second_is_a_time(first: str, beside: str, below: str) -> bool:
    """Of four cells, whether the one beside the first time is more like a time than the one below it."""

    def likeness(text: str) -> int:
        number = numeral(text)
        if is_day(text) or (number and number.unit in ("years", "months")):
            return 3 if is_day(text) == is_day(first) else 0
        return (
            (1 + (first.isdecimal() and int(text) == int(first) + 1))
            if text.isdecimal() and len(text) < 5
            else 0
        )

    return likeness(beside) > likeness(below)


@dataclass(frozen=True, slots=True)
class Layout:
    """A series down the lines: what stands above it, its lines, and which columns hold values."""

    sheet: Sheet
    transposed: bool
    titles: Sequence[Line]
    headers: Sequence[Line]
    data: Sequence[Line]
    columns: Sequence[int]  # from left to right

    @classmethod
    def find(
        cls,
        sheet: Sheet,
        lines: Sequence[Line],
        transposed: bool,
        words: Sequence[str],
        dated_columns: bool = False,
    ) -> Self:
        """Split the lines. The header is the last line above the data with one of `words`, or else the nearest."""
        lines = on_its_side(lines) if transposed else lines
        counts = Counter(i for line in lines for i, text in enumerate(line.cells) if is_value(text))
        most = max(counts.values())
        columns = sorted(
            position for position, count in counts.items() if count > min(most / 2, 1 if most < 5 else 2)
        )

        def is_number(text: str) -> bool:
            return bool(numeral(text)) and not (dated_columns and is_day(text))

        def is_header(line: Line) -> bool:
            return any(rank(text, words) is not None for text in line.cells)

        def is_data(line: Line) -> bool:
            values = [text for text in map(line.at, columns) if is_value(text)]
            complete = is_value(line.at(columns[0])) and len(values) >= min(2, len(columns))
            return complete and any(map(is_number, values)) and not is_header(line)

        def is_spoilt(line: Line) -> bool:
            """Data with a cell missing or mistyped is no title: it goes with the data, where it is reported."""
            first = line.at(columns[0])
            if any(_ABOUT_THE_FILE.search(key(text)) or text.endswith(":") for text in line.cells):
                return False
            if any(is_number(text) or key(text) in _NO_VALUE for text in map(line.at, columns)):
                return True
            if any(is_mistyped(text) and not is_value(text) for text in map(line.at, columns)):
                return True
            if is_dash(first):  # nothing, as an amount; or the lack of a unit
                return not any(text and not is_dash(text) for text in line.cells)
            if header is not None:
                return bool(first) and not any(
                    word in UNITS for text in line.cells for word in key(text).split("_")
                )
            if is_date(first):
                return is_date(lines[start].at(columns[0]))
            return bool(re.fullmatch(r"[-+(€ ]*[0-9#]\S*", first))

        first_value = next(i for i, line in enumerate(lines) if is_value(line.at(columns[0])))
        start = next((i for i, line in enumerate(lines) if is_data(line)), first_value)
        header = next((i for i in reversed(range(start)) if is_header(lines[i])), None)
        if header is None:
            while start and is_spoilt(lines[start - 1]):
                start -= 1
            header = max(start - 1, 0)
        else:
            start = next((i for i in range(header + 1, start) if is_spoilt(lines[i])), start)
        return cls(sheet, transposed, lines[:header], lines[header:start], lines[start:], columns)

    def label(self, position: int) -> str:
        """What heads a column."""
        return " ".join(filter(None, (shown(line.at(position)) for line in self.headers)))

    def named(self, words: Sequence[str]) -> list[int]:
        """The columns that one of `words` heads, in the order of the words."""
        cells = [(position, text) for line in self.headers for position, text in enumerate(line.cells)]
        ranks = [(place, position) for position, text in cells if (place := rank(text, words)) is not None]
        return list(dict.fromkeys(position for _, position in sorted(ranks)))

    def above(self) -> list[str]:
        """All text above the data."""
        return [shown(text) for line in (*self.titles, *self.headers) for text in line.cells if text]

    def name(self, position: int) -> str:
        """A column as a message calls it."""
        return self.label(position)[:60] or (
            f"row {position + 1}" if self.transposed else f"column {Origin(None, {}).label(position)}"
        )

    def check_no_gap(self, position: int) -> None:
        """In a list without times, a blank would move each later value up by one."""
        numbers = [line.number for line in self.data if is_value(line.at(position))]
        if gap := next((after for before, after in pairwise(numbers) if after > before + 1), None):
            place = Origin(None, {}, transposed=self.transposed).line(gap)
            detail = (
                f"The values have no times, and one is missing before {place}. Fill it in, or add the times."
            )
            raise InputError(self.sheet.refusal("missing_cell", detail))

    def warn_no_times(self, position: int, name: str, journal: Journal) -> None:
        """Say where year 1 is: were the cell above it a spoilt value, all would be a year early."""
        place, first = Origin(None, {}, transposed=self.transposed), self.data[0]
        journal.warn(
            "times_assumed",
            f"{name} has no column of times; its values were taken for years 1, 2, 3, …, "
            f'starting with "{shown(first.at(position))[:40]}" in {place.line(first.number)}.',
        )
        for line in self.headers[-1:]:
            text = shown(line.at(position))
            is_word = any(map(str.isalpha, text)) and not any(map(str.isdecimal, text))
            if text and not is_word and not is_unit(text):
                detail = f'In {name}, "{text[:40]}" in {place.line(line.number)} was taken for a heading.'
                journal.warn("rows_passed_over", f"{detail} If it is the first value, correct it.")

    def sparse_columns(self) -> list[int]:
        """The columns with too few values beside the series to be part of it."""
        lines = [line for line in self.data if is_value(line.at(self.columns[0]))]
        filled = {i for line in lines for i, text in enumerate(line.cells) if text and numeral(text)}
        return sorted(filled - set(self.columns))

    def read(self, fields: Sequence[Field], name: str, options: TableOptions, journal: Journal) -> Table:
        """These columns of the data."""
        positions = {field.name: field.position for field in fields}
        widest = max(len(line.cells) for line in self.data)
        headers = [self.label(i) for i in range(widest)]
        origin = Origin(
            self.sheet.name,
            {},
            headers,
            transposed=self.transposed,
            file=name,
            part=options.part,
        )
        lines = [line for line in self.data if any(line.at(position) for position in positions.values())]
        limits.check(len(lines), limits.MAX_SERIES_ROWS, "rows in a series")
        width = widest
        if self.sheet.delimiter == "," and not self.transposed and lines:  # a decimal comma splits a cell
            headed = max((len(line.cells) for line in self.headers), default=0)
            usual = min(len(line.cells) for line in lines[:-1] or lines)
            needed = max(positions.values()) + 1
            width = headed if headed >= needed else max(usual, needed)
        block = Block.of([line.cells for line in lines], [line.number for line in lines])
        return Body(
            lambda: [block] if lines else [], ValueReader(fields, options, None), origin, options, width
        ).whole(journal)


def pick_column(
    layout: Layout,
    candidates: list[int],
    patterns: Sequence[str],
    unfit: str,
    what: str,
    name: str,
    journal: Journal,
) -> int:
    """The one column of values: the only one, or the only one whose header fits the first pattern that any fits.

    A column whose header fits `unfit` holds something else, such as discount factors.
    """
    fitting = [position for position in candidates if not re.search(unfit, key(layout.label(position)))]
    if not fitting:
        found = f" It has {', '.join(map(layout.name, candidates[:10]))}." if candidates else ""
        raise InputError(layout.sheet.refusal("missing_column", f"The table has no column of {what}.{found}"))
    fits = ([i for i in fitting if re.search(pattern, key(layout.label(i)))] for pattern in patterns)
    chosen = next(filter(None, fits), fitting)
    if len(chosen) > 1:
        detail = f"The {what} may be in {' or '.join(map(layout.name, chosen[:10]))}. Keep one of these."
        if layout.sheet.delimiter == ",":
            detail += " If decimal commas split the numbers, save the file with semicolons."
        raise InputError(layout.sheet.refusal("ambiguous_column", detail))
    if others := [layout.name(i) for i in (*fitting, *layout.sparse_columns()) if i != chosen[0]]:
        journal.warn(
            "unknown_columns",
            f"In {name}, {layout.name(chosen[0])} was read, and not {', '.join(others[:20])}.",
        )
    return chosen[0]
