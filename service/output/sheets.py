"""Worksheets that are written row by row, with their headers frozen and their text kept as text."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import IO, Any

import xlsxwriter

SHEET_ROWS = 1_048_576  # the most that Excel opens
_LONGEST_TEXT = 32_767  # in a cell
_CREATED = datetime(1980, 1, 1)  # a zip file's earliest date, in place of the clock

HEADING = {
    "bold": True,
    "font_color": "#FFFFFF",
    "bg_color": "#1F3A5F",
    "text_wrap": True,
    "valign": "vcenter",
}


class Book:
    """A workbook whose bytes depend on its contents alone. With a `folder`, only a row of each sheet stays in memory."""

    def __init__(self, file: IO[bytes], folder: str | None = None) -> None:
        streamed = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        self.workbook = xlsxwriter.Workbook(file, {"in_memory": True} if folder is None else streamed)
        self.workbook.set_properties({"created": _CREATED})
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}

    def format(self, **style: Any) -> Any:
        """The one format with this style."""
        key = tuple(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"valign": "top", **style})
        return self._formats[key]

    def add_sheet(self, name: str) -> Any:
        """A sheet that prints one page wide."""
        sheet = self.workbook.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        return sheet


def write_row(sheet: Any, row: int, cells: Sequence[tuple[Any, Any]]) -> None:
    """Each (value, format) from column A on. None and NaN leave the cell empty; no text becomes a formula or a link."""
    for column, (value, style) in enumerate(cells):
        if isinstance(value, str):
            if value.startswith("<r>"):  # XlsxWriter would take this for markup, unless it comes in pieces
                sheet.write_rich_string(
                    row, column, value[:1], value[1:2], value[2:_LONGEST_TEXT], *filter(None, [style])
                )
            elif value:
                sheet.write_string(row, column, value[:_LONGEST_TEXT], style)
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value, style)
        elif isinstance(value, date):
            sheet.write_datetime(row, column, value, style)
        elif value is not None and value == value:
            sheet.write_number(row, column, value, style)


class Listing:
    """A table under a frozen header with filters. Past the last row of a sheet it goes on in a new one."""

    def __init__(self, book: Book, name: str, columns: Sequence[tuple[str, float]], frozen: int) -> None:
        self._book, self._name, self._columns, self._frozen = book, name, columns, frozen
        self._sheets = 0
        self._open()

    def _open(self) -> None:
        self._sheets += 1
        self.sheet = sheet = self._book.add_sheet(
            self._name + (f" {self._sheets}" if self._sheets > 1 else "")
        )
        for column, (_, width) in enumerate(self._columns):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(1, self._frozen)
        sheet.repeat_rows(0)
        sheet.set_row(0, 48)
        write_row(
            sheet, 0, [(title, self._book.format(**HEADING, align="center")) for title, _ in self._columns]
        )
        self._row = 0

    def add(self, cells: Sequence[tuple[Any, Any]]) -> None:
        """The next row."""
        if self._row + 1 == SHEET_ROWS:
            self.close()
            self._open()
        self._row += 1
        write_row(self.sheet, self._row, cells)

    def close(self) -> None:
        """Put the filters on the rows so far."""
        self.sheet.autofilter(0, 0, self._row, len(self._columns) - 1)
