"""An answer in a few lines, for a person at a terminal."""

import shutil
import textwrap
from typing import Any

from schemas.core.output import check_finite
from service.calculations.declaration import Endpoint, FileRoute, Route
from service.calculations.direct import printable
from service.output.reply import Answer
from service.output.tables import SUMMARY, Table, tables_of

_MOST_ROWS = 12
_SIDE_BY_SIDE = 4  # so few rows of a wide table become columns
_WIDEST_CELL = 32


def summary_text(route: Endpoint, answer: Answer) -> str:
    """The single values near the top of the answer, the start of its main table, and the warnings."""
    result = route.brief(answer.result) if isinstance(route, FileRoute) else answer.result
    check_finite(result)
    tables = tables_of(result)
    headlines = [
        [row["field"], _written(row["field"], row["value"])]
        for row in tables[SUMMARY].rows
        if row["field"].count(".") < 2
    ]
    main = (route.table if isinstance(route, Route) else "rows").partition(".")[0]
    blocks = [_aligned(headlines), _start_of(tables[main]) if main != SUMMARY and main in tables else ""]
    more = f"For all of it, add --format json, or -o with a name that ends in .{', .'.join(route.formats)}.\n"
    return "\n".join(filter(None, [*blocks, warnings_text(answer), more]))


def warnings_text(answer: Answer) -> str:
    """Each warning as a paragraph."""
    width = shutil.get_terminal_size((110, 0)).columns
    return "".join(
        textwrap.fill(printable(f"Warning ({notice.code}): {notice.detail}"), width, subsequent_indent="  ")
        + "\n"
        for notice in answer.journal.warnings
    )


def _start_of(table: Table) -> str:
    """As many rows and columns as a screen holds."""
    header, *rows = table.lines()
    cells = [
        [_written(name, value) for name, value in zip(header, row, strict=True)] for row in rows[:_MOST_ROWS]
    ]
    room, fitting = shutil.get_terminal_size((110, 0)).columns, 0
    for column in zip(header, *cells, strict=True):
        room -= max(map(len, column)) + 2
        fitting += room >= 0
    if fitting < len(header) and len(rows) <= _SIDE_BY_SIDE:
        turned = zip(header, *cells, strict=True)
        return _aligned([list(line) for line in turned if not line[0].endswith("standard_error")])
    left_out = f"… and {len(rows) - len(cells):,} more rows\n" if len(rows) > len(cells) else ""
    return _aligned([row[: max(fitting, 1)] for row in (header, *cells)]) + left_out


def _aligned(rows: list[list[str]]) -> str:
    widths = [min(max(map(len, column)), 2 * _WIDEST_CELL) for column in zip(*rows, strict=True)]
    return "".join(
        "  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]) + "\n" for first, *rest in rows
    )


def _written(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return "" if value is None else textwrap.shorten(printable(str(value)), _WIDEST_CELL, placeholder="…")
    if any(word in ("ratio", "ratios") for word in name.replace(".", "_").split("_")):
        return f"{value:.1%}"
    return f"{value:,.2f}" if abs(value) >= 10 else f"{value:.6g}"
