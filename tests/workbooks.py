"""Writes rows as xlsx, xls and ods, with other libraries than the one that reads them."""

import io
from datetime import date
from typing import NamedTuple

import openpyxl
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P


class Percent(NamedTuple):
    """A fraction that the spreadsheet shows as a percentage."""

    value: float


def _saved(book):
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _cells(rows):
    return (
        (r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row) if value not in (None, "")
    )


def xlsx(sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for r, c, value in _cells(rows):
            cell = sheet.cell(r + 1, c + 1, value.value if isinstance(value, Percent) else value)
            if isinstance(value, Percent):
                cell.number_format = "0.000%"
    return _saved(book)


def xls(sheets, hidden=()):
    book = xlwt.Workbook()
    styles = {Percent: xlwt.easyxf(num_format_str="0.00%"), date: xlwt.easyxf(num_format_str="DD-MM-YYYY")}
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name in hidden)
        for r, c, value in _cells(rows):
            if value == "#N/A":
                sheet.row(r).set_cell_error(c, "#N/A!")
            else:
                style = styles.get(type(value), xlwt.Style.default_style)
                sheet.write(r, c, value.value if isinstance(value, Percent) else value, style)
    return _saved(book)


def ods(sheets):
    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        table = Table(name=name)
        for row in rows:
            line = TableRow()
            for value in row or [None]:
                line.addElement(_ods_cell(value))
            table.addElement(line)
        book.spreadsheet.addElement(table)
    return _saved(book)


def _ods_cell(value):
    if value in (None, ""):
        return TableCell()
    if isinstance(value, Percent):
        cell = TableCell(valuetype="percentage", value=value.value)
    elif isinstance(value, date):
        cell = TableCell(valuetype="date", datevalue=value.isoformat())
    elif isinstance(value, str):
        cell = TableCell(valuetype="string")
    else:
        cell = TableCell(valuetype="float", value=value)
    cell.addElement(P(text=str(value)))
    return cell


WRITERS = {"xlsx": xlsx, "xls": xls, "ods": ods}
