"""A small sheet as lines of text, and whether its series runs down a column or along a row."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile
from typing import NamedTuple

from schemas.tables import limits
from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import is_dash, numeral
from schemas.tables.cells.spans import NO_DELIMITER, shown
from schemas.tables.columns.headers import spellings
from schemas.tables.formats.sheets import NoTableError, Sheet
from schemas.tables.upload import TableOptions
from solvency.faults import InputError

_TITLE_ROWS = 50
_LIKE_DIGITS = str.maketrans("OoIl", "0011")


class Line(NamedTuple):
    """A row, or a column of a table that lies on its side; numbered from 1."""

    number: int
    cells: Sequence[str]
    written: Sequence[str] = ()  # the cells as the file has them, if they were rewritten

    def at(self, position: int) -> str:
        """The text at a position, which may lie past the end."""
        return self.cells[position] if position < len(self.cells) else ""

    def as_written(self, position: int) -> str:
        """The same, before it was rewritten."""
        return shown(self.written[position] if position < len(self.written) else self.at(position))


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
    width, height = max(len(line.cells) for line in lines), lines[-1].number
    cells, written = ([[""] * height for _ in range(width)] for _ in range(2))
    for line in lines:
        for position, text in enumerate(line.cells):
            cells[position][line.number - 1] = text
            written[position][line.number - 1] = line.as_written(position)
    return [Line(i + 1, cells[i], written[i]) for i in range(width) if any(cells[i])]


def rewritten(lines: Sequence[Line], plain: Callable[[str], str]) -> list[Line]:
    """The lines with each cell in a plainer spelling, such as a month as its last day."""
    plainer = {text: plain(text) for text in {text for line in lines for text in line.cells}}
    return [
        Line(line.number, [plainer[text] for text in line.cells], line.written or line.cells)
        for line in lines
    ]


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
    return replace(sheet, delimiter=NO_DELIMITER)


def rank(header: str, words: Sequence[str]) -> int | None:
    """The place in `words` of the one that a header spells."""
    names = spellings(shown(header)) if header and not is_value(header) else []
    return next((place for place, word in enumerate(words) if word.replace("_", "") in names), None)


def lies_on_its_side(lines: Sequence[Line], key_words: Sequence[str], dated_columns: bool) -> bool:
    """Whether the series runs along a row. With `dated_columns`, dates head series and are not times."""

    def is_time(text: str) -> bool:
        return is_value(text) and not (dated_columns and is_day(text))

    down = along = 0
    among_headers = False  # the times' header has other words beside it, so it heads a column
    for index, line in enumerate(lines[:_TITLE_ROWS]):
        for position, text in enumerate(line.cells[:_TITLE_ROWS]):
            if rank(text, key_words) is not None:
                below = filter(None, (other.at(position) for other in lines[index + 1 : index + 200]))
                beside = list(filter(None, line.cells[position + 1 :]))
                among_headers |= len(beside) > 1 and not any(map(is_value, beside))
                down = max(down, len(list(takewhile(is_time, below))))
                along = max(along, len(list(takewhile(is_time, beside))))
    if down > along or along > max(down, 1) or (among_headers and not along):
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
