"""Months in a file of curves or cash flows, rewritten as their last days."""

import re
from collections.abc import Sequence

from schemas.tables.cells.months import month_end
from schemas.tables.cells.spans import shown
from schemas.tables.kinds.choice import about, names_of
from schemas.tables.kinds.lines import Line, rank, rewritten
from schemas.tables.upload import TableOptions

_PADDING = re.compile(r"[.,]0+$|\s")  # of a whole number, as in 2027.0 or 2 027
_SEARCHED = 50  # rows and columns, for a header


def with_months_as_days(lines: Sequence[Line], options: TableOptions, has_amounts: bool) -> list[Line]:
    """A month that looks like a number, as 202709 does, needs a header of months where it could be a value."""
    lines = _with_year_and_month_joined(lines)
    months = _under_a_header(lines, (*names_of(options, "month", "date"), *about("month")["headers"]))

    def plain(text: str) -> str:
        may_be_a_value = has_amounts or text.startswith(("10.", "11.", "12."))
        return month_end(text, numbers_too=text in months or not may_be_a_value) or text

    return rewritten(lines, plain)


def _under_a_header(lines: Sequence[Line], words: Sequence[str]) -> set[str]:
    """The texts below or beside such a header, where all could be months."""
    for index, line in enumerate(lines[:_SEARCHED]):
        for position, header in enumerate(line.cells[:_SEARCHED]):
            if rank(header, words) is not None:
                below = [other.at(position) for other in lines[index + 1 :]]
                for cells in (below, line.cells[position + 1 :]):
                    numbers = {text for text in cells if text[:1].isdecimal()}
                    if numbers and all(month_end(text, numbers_too=True) for text in numbers):
                        return numbers
    return set()


def _with_year_and_month_joined(lines: Sequence[Line]) -> Sequence[Line]:
    """Where one column has the calendar year and another its month, the first gets both."""
    for index, line in enumerate(lines[:_SEARCHED]):
        years, months = (
            [i for i, text in enumerate(line.cells[:_SEARCHED]) if rank(text, words) is not None]
            for words in (about("month")["year_headers"], about("month")["headers"])
        )
        if years and months:
            return [*lines[: index + 1], *(_joined(row, years[0], months[0]) for row in lines[index + 1 :])]
    return lines


def _joined(line: Line, year: int, month: int) -> Line:
    period = "-".join(_PADDING.sub("", shown(line.at(position))) for position in (year, month))
    if not month_end(period):
        return line
    return Line(line.number, [{year: period, month: ""}.get(i, text) for i, text in enumerate(line.cells)])
