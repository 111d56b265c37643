"""Gives the cells their addresses and their looks, and writes the file."""

import math
from io import BytesIO
from textwrap import wrap
from typing import Any

import numpy as np
from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from service.output.audit.cells import REFERENCE, Cell, Kind, Layout, Look, Row, Table, Target, target_of
from service.output.audit.values import Values
from service.output.sheets import HEADING, Book, write_row

KINDS: dict[Kind, dict[str, Any]] = {
    "text": {},
    "formula": {},
    "input": {"font_color": "#0B3FA8", "bg_color": "#FFF9DB"},
    "law": {"font_color": "#1E5B3A", "bg_color": "#E8F4EC"},
    "service": {"font_color": "#5A3A00", "bg_color": "#E6E6E6", "italic": True},
}
_LOOKS: dict[Look, dict[str, Any]] = {
    "name": {"text_wrap": True, "align": "left"},
    "text": {"align": "center"},
    "note": {"font_color": "#5B6773", "font_size": 8, "align": "left", "indent": 1, "text_wrap": True},
    "percent": {"num_format": "0.00%"},
    "rate": {"num_format": "0.0000%"},
    "factor": {"num_format": "0.0000"},
    "years": {"num_format": "0.00"},
    "whole": {"num_format": "#,##0"},
    "tiny": {"num_format": "0.0E+00"},
}
_FONT = {"font_name": "Arial", "font_size": 10}
_TITLE = {"bold": True, "font_size": 12, "font_color": "#1F3A5F", "text_wrap": True}
_NOTE = {"font_color": "#5B6773", "text_wrap": True}
_BLANK = Cell("text", None)
_LONGEST_NAME, _NARROWEST = 56, 8  # columns, in characters
_PORTRAIT, _LANDSCAPE = 135, 230  # the characters that a page holds legibly
_TALLEST = 100  # and its rows
_LINE = 13  # points


class _File:
    """`size` is the order of the amounts, which decides their decimals. `alarms` are words to show in red."""

    def __init__(self, layout: Layout, size: float, alarms: tuple[str, ...], file: BytesIO) -> None:
        self.layout, self.values, self.book, self.alarms = layout, Values(layout), Book(file), alarms
        self.decimals = min(max(5 - math.floor(math.log10(size)), 0), 12)
        amount = "#,##0" + ("." + "0" * self.decimals if self.decimals else "")
        self.looks = _LOOKS | {"amount": {"num_format": amount}}
        self.sheets = {
            title: used for title, tables in layout.sheets.items() if (used := [t for t in tables if t.rows])
        }
        self.keys: dict[Table, list[str]] = {}
        self.places: dict[Row, tuple[str, int]] = {}  # its sheet, and its row from 0
        for title, tables in self.sheets.items():
            line = 0
            for table in tables:
                self.keys[table] = [key for key in table.columns if table.has(key)]
                line += _head_lines(table)
                self.places |= {row: (title, line + k) for k, row in enumerate(table.rows)}
                line += len(table.rows) + 1

    def address(self, target: Target, seen_from: str | None = None) -> str:
        """Relative within a formula; absolute, and with its sheet, for a name."""
        rows = [target.rows] if isinstance(target.rows, Row) else [target.rows[0], target.rows[-1]]
        column, lock = xl_col_to_name(self.keys[rows[0].table].index(target.key)), "" if seen_from else "$"
        title = self.places[rows[0]][0]
        cells = ":".join(f"{lock}{column}{lock}{self.places[row][1] + 1}" for row in rows)
        return cells if title == seen_from else f"{quote_sheetname(title)}!{cells}"

    def write(self) -> None:
        normal = self.book.workbook.formats[0]  # column widths count in its characters
        normal.set_font_name(_FONT["font_name"])
        normal.set_font_size(_FONT["font_size"])
        for title, tables in self.sheets.items():
            sheet, widths = self.book.add_sheet(title), self._widths(tables)
            for column, width in enumerate(widths):
                sheet.set_column(column, column, width)
            for table in tables:
                self._head(sheet, table, widths)
                for row in table.rows:
                    self._row(sheet, row)
            self._pages(sheet, tables, widths)
        for name, target in self.layout.names().items():
            self.book.workbook.define_name(name, f"={self.address(target)}")
        self.book.workbook.close()

    def _format(self, **style: Any) -> Any:
        return self.book.format(**_FONT | style)

    def _head(self, sheet: Any, table: Table, widths: list[float]) -> None:
        """The title, any note, and any headings."""
        line = self.places[table.rows[0]][1] - _head_lines(table)
        last = max(int(np.searchsorted(np.cumsum(widths), _PORTRAIT)), 2)
        for words, style, size in ((table.title, _TITLE, 1.3), (table.note, _NOTE, 1.0)):
            if words:
                sheet.merge_range(line, 0, line, last - 1, "", self._format(**style))
                write_row(sheet, line, [(words, self._format(**style))])
                sheet.set_row(line, 4 + size * _LINE * _lines(words, sum(widths[:last]) / size))
                line += 1
        columns = [table.columns[key] for key in self.keys[table]]
        if any(column.title for column in columns):
            aligned = [
                (f"  {title}" if look == "note" else title, self.looks[look].get("align", "right"))
                for title, look in columns
            ]
            write_row(
                sheet,
                line,
                [
                    (title, self._format(**HEADING, align=align, left=1, left_color="#FFFFFF"))
                    for title, align in aligned
                ],
            )
            sheet.set_row(
                line,
                4
                + _LINE
                * max(_lines(title, width) for (title, _), width in zip(aligned, widths, strict=False)),
            )

    def _row(self, sheet: Any, row: Row) -> None:
        title, line = self.places[row]
        cells = {key: row.cells.get(key, _BLANK) for key in self.keys[row.table]}
        styles = [self._style(row, key, cell) for key, cell in cells.items()]
        contents = [None if cell.kind == "formula" else cell.content for cell in cells.values()]
        write_row(sheet, line, list(zip(contents, styles, strict=True)))
        for column, ((key, cell), style) in enumerate(zip(cells.items(), styles, strict=True)):
            if cell.kind == "formula":
                content = REFERENCE.sub(
                    lambda found: self.address(target_of(row, *found.groups()), title), cell.content
                )
                sheet.write_formula(line, column, content, style, _stored(self.values.of(row, key)))
            elif type(cell.content) is bool:
                sheet.write_boolean(line, column, cell.content, style)
            elif cell.content is None:
                sheet.write_blank(line, column, None, style)
            if cell.choices:
                sheet.data_validation(
                    line, column, line, column, {"validate": "list", "source": list(cell.choices)}
                )
        longest = max((content for content in contents if isinstance(content, str)), key=len, default="")
        if len(longest) > _LONGEST_NAME:
            sheet.set_row(line, 2 + _LINE * _lines(longest, _LONGEST_NAME))

    def _style(self, row: Row, key: str, cell: Cell) -> Any:
        style = self.looks[cell.look or row.table.columns[key].look] | KINDS[cell.kind]
        if isinstance(self.values.of(row, key), bool | np.bool_):
            style |= {"num_format": '"TRUE";;"FALSE"'}  # or LibreOffice shows 1 and 0
        return self._format(bottom=1, bottom_color="#DFE4E9", **style)

    def _widths(self, tables: list[Table]) -> list[float]:
        widths: dict[int, float] = {}
        for table in tables:
            for column, key in enumerate(self.keys[table]):
                title, look = table.columns[key]
                shown = [
                    self._shown(row, key, row.cells[key].look or look)
                    for row in table.rows
                    if key in row.cells
                ]
                longest = max(_NARROWEST, *map(len, title.split() or [""]), *shown)
                widths[column] = max(widths.get(column, 0.0), min(longest, _LONGEST_NAME) + 2.0)
        return list(widths.values())

    def _shown(self, row: Row, key: str, look: Look) -> int:
        """About how many characters a cell takes."""
        value = self.values.of(row, key)
        if isinstance(value, str):
            return round(len(value) * (0.85 if look == "note" else 0.95))
        return len(f"{value:,.{self.decimals}f}") + 1 if look in ("amount", "whole") else _NARROWEST

    def _pages(self, sheet: Any, tables: list[Table], widths: list[float]) -> None:
        sheet.hide_gridlines(2)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer("&L&A&R&P / &N")
        sheet.fit_to_pages(math.ceil(sum(widths) / _LANDSCAPE), 0)
        if sum(widths) <= _PORTRAIT or len(tables) > 1:
            sheet.set_portrait()
        if sum(widths) > _LANDSCAPE:
            sheet.repeat_columns(0)
        if len(tables) == 1:
            first = self.places[tables[0].rows[0]][1]
            sheet.freeze_panes(first, 1)
            sheet.repeat_rows(first - 1)
        elif self.places[tables[-1].rows[-1]][1] <= _TALLEST:  # so that no table is torn
            sheet.fit_to_pages(1, 1)
        if tables is next(iter(self.sheets.values())):
            red = self.book.workbook.add_format(
                {"font_color": "#B3261E", "bg_color": "#FBE6E4", "bold": True}
            )
            for word in self.alarms:
                rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": red}
                sheet.conditional_format(0, 0, self.places[tables[-1].rows[-1]][1], len(widths) - 1, rule)


def _head_lines(table: Table) -> int:
    return 1 + bool(table.note) + any(column.title for column in table.columns.values())


def _lines(words: str, width: float) -> int:
    return min(max(len(wrap(words, max(int(width) - 1, 1))), 1), 20)


def _stored(value: Any) -> Any:
    if isinstance(value, str):
        return value
    if isinstance(value, bool | np.bool_):
        return bool(value)
    return float(value) if math.isfinite(value) else "#NUM!"


def as_file(layout: Layout, size: float, alarms: tuple[str, ...]) -> bytes:
    """The workbook, with each formula's value stored in its cell."""
    file = BytesIO()
    _File(layout, size, alarms, file).write()
    return file.getvalue()
