"""The tables of any answer, as CSV or as a workbook."""

import re
from datetime import date
from io import BytesIO
from typing import Any

from schemas.core.context import advice, shown
from service.output.csv_text import csv_of
from service.output.reply import Answer
from service.output.tables import SUMMARY, Table, tables_of
from solvency.faults import Fault, InputError

_LONGEST_SHEET_NAME = 31
_NARROWEST, _WIDEST = 14, 90  # columns, in characters
_LINE = 15  # points


def all_tables(answer: Answer) -> dict[str, Table]:
    """The result's tables, and those of the warnings and the files that were read."""
    notes = tables_of(answer.notes)
    del notes[SUMMARY]
    notes.setdefault("warnings", Table(descriptions={"code": "", "detail": ""}))
    return tables_of(answer.result) | notes


def write_csv(answer: Answer, default: str) -> bytes:
    """The one table that ?table= names, else the route's own."""
    tables = all_tables(answer)
    name = answer.query.get("table", default if default in tables else SUMMARY)
    return csv_of(table_named(name, tables).lines(), answer.query.get("locale", "en"))


def table_named(name: str, tables: dict[str, Table]) -> Table:
    """One of the tables, or a refusal that lists them."""
    if name not in tables:
        detail = f"This answer has no table {shown(name)}. {advice(name, tables)}"
        raise InputError([Fault("unknown_table", "", detail, "table")])
    return tables[name]


def write_workbook(answer: Answer) -> bytes:
    """A sheet for each table. A note on each header says what the column holds."""
    from service.output.sheets import Book, Listing  # XlsxWriter is slow to import

    file = BytesIO()
    book = Book(file)
    for name, table in all_tables(answer).items():
        if not table.rows:
            continue
        header, *rows = table.lines()
        columns = [(title, _width(title, [row[i] for row in rows])) for i, title in enumerate(header)]
        listing = Listing(book, _sheet_name(name, list(book.workbook.sheetnames)), columns, frozen=1)
        for column, title in enumerate(header):
            if note := table.descriptions.get(title):
                listing.sheet.write_comment(0, column, note, {"x_scale": 2})
        for number, row in enumerate(rows, 1):
            if (longest := max(len(str(value)) for value in row)) > _WIDEST:
                listing.sheet.set_row(number, _LINE * (1 + longest // _WIDEST))
            listing.add([(value, book.format(**_style(value))) for value in row])
        listing.close()
    book.workbook.close()
    return file.getvalue()


def _sheet_name(table: str, taken: list[str]) -> str:
    """Excel wants a short, unique name with few signs. The end of a path tells the most."""
    name = re.sub(r"[^\w.]", "_", table)[-_LONGEST_SHEET_NAME:]
    return f"{name[4:]} {len(taken)}" if name.lower() in map(str.lower, taken) else name


def _width(title: str, values: list[Any]) -> float:
    texts = [*title.split("."), *(value for value in values if isinstance(value, str))]
    amounts = [f"{value:,.2f}" for value in values if isinstance(value, float)]
    return min(max(_NARROWEST, *(len(text) + 2 for text in texts + amounts)), _WIDEST)


def _style(value: Any) -> dict[str, Any]:
    """A cell keeps every digit; this decides how many show."""
    if isinstance(value, bool):
        return {"num_format": '"TRUE";"TRUE";"FALSE"'}  # LibreOffice may show a 0 otherwise
    if isinstance(value, date):
        return {"num_format": "yyyy-mm-dd"}
    if isinstance(value, float) and not (value.is_integer() and abs(value) < 1000):
        return {"num_format": "0.000000" if abs(value) < 10 else "#,##0.00"}
    return {"text_wrap": True, "indent": 1} if isinstance(value, str) else {}
