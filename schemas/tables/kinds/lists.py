"""Short lists: past coverage ratios, and amounts by currency."""

import re
from dataclasses import replace

import numpy as np

from schemas.tables.cells import dates
from schemas.tables.cells.months import month_end
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import warn_of_multiple
from schemas.tables.columns.table import Table
from schemas.tables.formats.sheets import NoTableError, Sheet, find_table
from schemas.tables.kinds.choice import names_of, pick_column
from schemas.tables.kinds.layout import Layout
from schemas.tables.kinds.lines import (
    is_day,
    is_value,
    lies_on_its_side,
    lines_of,
    on_its_side,
    rewritten,
    with_decimal_commas,
)
from schemas.tables.kinds.percent import COVERAGE_RATIOS, read_fractions
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import InputError
from solvency.journal import Journal

_MONTHS_OF_HISTORY = 11


def read_numbers(upload: Upload, options: TableOptions, journal: Journal) -> list[float]:
    """Past coverage ratios as fractions, oldest first.

    With a column of months, their order counts, and the valuation date picks the eleven before its own.
    """
    layout = find_table(upload, options, journal, lambda sheet: _list_layout(sheet, upload.name, options))
    dated = [
        i for i in layout.columns if 2 * sum(_is_month(line.at(i)) for line in layout.data) > len(layout.data)
    ]
    candidates = [
        i for i in layout.columns if i not in dated and i not in layout.named(names_of(options, "month"))
    ]
    position = pick_column(layout, candidates, "coverage_ratio", "coverage ratios", journal)
    months = [Field("month", Column("month", "date", required=True), i) for i in dated[:1]]
    table = read_fractions(layout, months, position, COVERAGE_RATIOS, journal)
    if not months:
        layout.check_no_gap(position)
    if not months and any(
        text and i != position for line in layout.data[:1] for i, text in enumerate(line.cells)
    ):
        journal.warn(
            "order_assumed", f"{upload.name} has no column of dates; its first ratio was taken as the oldest."
        )
    rows = _history(table, options) if months else list(range(len(table)))
    table.reconcile(journal, left_out={"another month": ~np.isin(np.arange(len(table)), rows)})
    values: list[float] = table["value"][rows].tolist()
    return values


def _is_month(text: str) -> bool:
    return dates.is_date(text) and is_day(text)


def _list_layout(sheet: Sheet, file: str, options: TableOptions) -> Layout:
    sheet = with_decimal_commas(sheet, options, pairs=False)
    lines = rewritten(lines_of(sheet), lambda text: month_end(text, numbers_too=text.isdecimal()) or text)
    months = names_of(options, "month")
    one_row = sum(any(map(is_value, line.cells)) for line in lines) == 1 and not any(
        _is_month(text) for line in lines for text in line.cells
    )
    return Layout.find(sheet, lines, one_row or lies_on_its_side(lines, months, False), months, file, options)


def _history(table: Table, options: TableOptions) -> list[int]:
    """The rows that count, oldest first. Their months follow each other, up to the valuation date's."""
    months = table["month"].astype("datetime64[M]")
    order = np.argsort(months, kind="stable")
    expected = months[order[0]] + np.arange(len(order))
    if options.valuation_date:
        now = np.datetime64(options.valuation_date, "M")
        order = order[(months[order] < now) & (months[order] >= now - _MONTHS_OF_HISTORY)]
        if not len(order) or months[order[-1]] != now - 1:
            raise InputError.of(
                "month_missing", "", f"The file lacks {now - 1}, the month before the valuation date."
            )
        expected = months[order[0]] + np.arange(len(order))
    for index, month in zip(order.tolist(), expected, strict=True):
        if months[index] != month:
            code, detail = (
                ("month_missing", f"The file lacks {month}.")
                if months[index] > month
                else ("repeated_month", f"{months[index]} comes twice. Keep one.")
            )
            raise InputError([table.fault(index, "month", code, detail)])
    rows: list[int] = order.tolist()
    return rows


def read_amounts_by_key(upload: Upload, options: TableOptions, journal: Journal) -> dict[str, float]:
    """Amounts by a code of three letters, such as net exposures by currency. The codes come in capitals."""
    layout, codes = find_table(
        upload, options, journal, lambda sheet: _coded_layout(sheet, upload.name, options)
    )
    position = pick_column(layout, layout.columns, "amount", "amounts", journal)
    warn_of_multiple(upload.name, journal, layout.above())
    fields = [
        Field("code", Column("code", "text", required=True), codes),
        Field("value", Column("value", "amount", required=True), position),
    ]
    table = layout.read(fields, journal)
    amounts: dict[str, float] = {}
    faults = []
    for index, (code, amount) in enumerate(zip(table["code"].tolist(), table["value"].tolist(), strict=True)):
        if not _is_code(code):
            faults.append(
                table.fault(
                    index, "code", "unreadable_cell", "Give a currency code of three letters, such as USD."
                )
            )
        elif code.upper() in amounts:
            faults.append(
                table.fault(
                    index, "code", "repeated_key", f"{code.upper()} comes twice. Add them up, or keep one."
                )
            )
        amounts[code.upper()] = amount
    if faults:
        raise InputError(faults[:100])
    table.reconcile(journal, amounts={"value": table["value"]})
    return amounts


def _is_code(text: str) -> bool:
    return bool(re.fullmatch("[A-Za-z]{3}", text))


def _coded_layout(sheet: Sheet, file: str, options: TableOptions) -> tuple[Layout, int]:
    """The layout, and the column with the most codes."""
    lines = lines_of(sheet)
    sideways = on_its_side(lines)
    down, along = (max(sum(map(_is_code, line.cells)) for line in across) for across in (sideways, lines))
    if not down:
        raise NoTableError(
            sheet.refusal("no_table", "No currency codes were found. Give rows such as USD,1500.")
        )
    below_the_code = any(
        _is_code(text) and is_value(after)
        for line in sideways
        for text, after in zip(line.cells, line.cells[1:], strict=False)
    )
    transposed = along > down or (along == down and below_the_code)
    codes = max(lines if transposed else sideways, key=lambda line: sum(map(_is_code, line.cells))).number - 1
    layout = Layout.find(sheet, lines, transposed, names_of(options, "currency"), file, options)
    # A first row whose amount cannot be read has passed for a header.
    spoilt = [
        line
        for line in (*layout.titles, *layout.headers)
        if line.at(codes).isupper() and _is_code(line.at(codes)) and line.at(codes) not in ("CCY", "ISO")
    ]
    return replace(layout, data=[*spoilt, *layout.data]), codes
