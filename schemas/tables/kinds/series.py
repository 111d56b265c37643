"""Curves and cash flows: values by time."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import Literal

import numpy as np

from schemas.tables.cells import dates
from schemas.tables.cells.spans import Flags
from schemas.tables.columns.body import warn_day_first
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import foreign_unit, key, unit_of, warn_of_multiple
from schemas.tables.columns.table import Table
from schemas.tables.formats.sheets import ONE_LINE, NoTableError, Sheet, find_table
from schemas.tables.kinds.layout import (
    Layout,
    is_day,
    lies_on_its_side,
    lines_of,
    pick_column,
    with_decimal_commas,
)
from schemas.tables.kinds.percent import RATES, read_fractions
from schemas.tables.upload import TableOptions, Upload
from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import MAX_YEARS, Series

_MATURITIES = (
    "maturity",
    "maturities",
    "looptijd",
    "looptijden",
    "tenor",
    "term",
    "termijn",
    "t",
    "time",
    "tijd",
)
_YEARS = ("year", "years", "jaar", "jaren", "kalenderjaar", "month", "months", "maand", "maanden")
_DATES = ("date", "datum", "payment_date", "betaaldatum")

# Patterns for the words in a header. The first pattern that any column fits picks the values.
_NOT_YEARS = r"(?:^|_)(?:kwarta[a]?l(?:en)?|quarters?|dag(?:en)?|days?|we[e]?k(?:en|s)?|leeftijd|age)(?:_|$)"
_ZERO = r"zero|spot|nulcoupon|^rts|termijnstructuur"
_SWAP = r"swap|(?:^|_)par(?:_|$)"
_RATE = r"rente|rate|yield"
_NOT_A_RATE = r"forward|contin|termijnrente|factor|^df$"
_CASH_FLOW = (
    r"(?:^|_)(?:totaal|total)(?:_|$)",
    r"kasstro|cash_?flow|^cf$",
    r"uitkering|bedrag|amount|payment|benefit",
)
_NOT_A_CASH_FLOW = r"cumul|contant|present|discount|verdisconteer|factor|^[pc][vw]$"
_DATE_IN_TEXT = re.compile(
    r"[0-9]{1,4}[-/. ](?:[0-9]{1,2}|[a-zA-Z]{3,9})[-/. ][0-9]{1,4}|[0-9]{8}|^[0-9]{5}$"
)


def read_rates(
    upload: Upload, options: TableOptions, journal: Journal, kind: Literal["zero", "swap"] = "zero"
) -> Series:
    """Zero rates or swap quotes by maturity, as fractions."""
    words = (*_MATURITIES, *_YEARS)
    layout = find_table(upload, options, journal, lambda sheet: _layout(sheet, options, words, True))
    layout, others = _rows_of_the_date(layout, upload.name, options, journal)
    time, candidates = _time_column(layout, words, others, upload.name, journal)
    own, other = (_ZERO, _SWAP) if kind == "zero" else (_SWAP, _ZERO)
    unfit = f"{_NOT_A_RATE}|^(?!.*(?:{own})).*(?:{other})"
    candidates = _columns_of_the_date(layout, candidates, upload.name, options, journal)
    position = pick_column(layout, candidates, (own, _RATE), unfit, f"{kind} rates", upload.name, journal)

    fields = [] if time is None else [_maturity_field(layout, time)]
    table = read_fractions(layout, fields, position, RATES, upload.name, options, journal)
    times = np.arange(1.0, len(table) + 1) if time is None else table["time"]
    checks = [
        (
            (times <= 0) | (times > MAX_YEARS),
            "time",
            "maturity_out_of_range",
            f"A maturity lies above 0 and at most {MAX_YEARS} years. Write months as 6m.",
        ),
        (
            (times != np.rint(times)) & (kind == "swap"),
            "time",
            "maturity_not_whole",
            "Swaps are quoted at whole years.",
        ),
    ]
    return _series(table, times, checks)


def read_cash_flows(upload: Upload, options: TableOptions, journal: Journal) -> Series:
    """Amounts by time in years. Dates and calendar years count from the valuation date."""
    words = (*_DATES, *_MATURITIES, *_YEARS, "period", "periode")
    layout = find_table(upload, options, journal, lambda sheet: _layout(sheet, options, words, False))
    time, candidates = _time_column(layout, words, layout.columns, upload.name, journal)
    if len(candidates) > 1:
        candidates = _columns_of_the_date(layout, candidates, upload.name, options, journal)
    position = pick_column(
        layout, candidates, _CASH_FLOW, _NOT_A_CASH_FLOW, "cash flows", upload.name, journal
    )
    warn_of_multiple(upload.name, journal, layout.above())
    if foreign_unit(label := layout.label(position), "amount"):
        detail = f'In {upload.name}, "{label[:60]}" was read as plain amounts, each paid once at its time.'
        journal.warn("header_remark", detail)

    fields = [Field("value", Column("value", "amount", required=True), position)]
    dated = time is not None and 2 * sum(dates.is_date(line.at(time)) for line in layout.data) >= len(
        layout.data
    )
    if time is not None:
        fields.append(
            Field("time", Column("time", "date", required=True), time)
            if dated
            else _maturity_field(layout, time)
        )
    table = layout.read(fields, upload.name, options, journal)
    times = np.arange(1.0, len(table) + 1) if time is None else table["time"]
    if (
        not dated
        and ((times >= dates.FIRST_YEAR) & (times <= dates.LAST_YEAR) & (times == np.rint(times))).all()
    ):
        dated, times = (
            True,
            (times.astype(np.int64) - 1969).astype("datetime64[Y]").astype("datetime64[D]") - 1,
        )
        detail = f"{upload.name} gives calendar years; each amount was placed on 31 December. Give dates to place them otherwise."
        journal.warn("year_end_assumed", detail)
    if time is None and len(table) > 3 and 0 < table["value"][-1] == round(table["value"][:-1].sum(), 6):
        detail = "The last amount is the sum of the others. If it is a total, remove it; if not, add a column of times."
        raise InputError([table.fault(len(table) - 1, "value", "total_or_data", detail)])
    if dated:
        if options.valuation_date is None:
            detail = "The cash flows are dated, so they count from the valuation date. Give valuation_date."
            raise InputError([table.fault(0, "time", "missing_valuation_date", detail)])
        times = np.array([years_between(options.valuation_date, day) for day in times.tolist()])
    checks = [
        (
            times < 0,
            "time",
            "cash_flow_in_the_past",
            "This payment lies before the valuation date. Remove it, or correct the date.",
        ),
        (
            times > MAX_YEARS,
            "time",
            "maturity_out_of_range",
            f"A payment lies at most {MAX_YEARS} years ahead.",
        ),
    ]
    return _series(table, times, checks)


def years_between(start: date, end: date) -> float:
    """Whole years to the last anniversary of `start`, plus the days after it as a share of that year.

    So the same day in a later year is a whole number of years ahead. The end of February stays the end.
    """

    def anniversary(years: int) -> int:
        year = start.year + years
        if start.month == 2 and (start.toordinal() + 1 == date(start.year, 3, 1).toordinal()):
            return date(year, 3, 1).toordinal() - 1
        return start.replace(year=year).toordinal()

    whole = end.year - start.year
    whole -= anniversary(whole) > end.toordinal()
    return whole + (end.toordinal() - anniversary(whole)) / (anniversary(whole + 1) - anniversary(whole))


def _layout(sheet: Sheet, options: TableOptions, words: Sequence[str], dated_columns: bool) -> Layout:
    sheet = with_decimal_commas(sheet, options, pairs=True)
    lines = lines_of(sheet)
    if sheet.name is None and len(lines) == 1 and len(lines[0].cells) > 2:
        raise InputError(sheet.refusal("table_on_one_line", ONE_LINE))
    layout = Layout.find(sheet, lines, lies_on_its_side(lines, words, dated_columns), words, dated_columns)
    if len(layout.columns) == 1 and not layout.named(words):
        beside = [
            any(text for i, text in enumerate(line.cells) if i != layout.columns[0]) for line in layout.data
        ]
        if 2 * sum(beside) >= len(beside):
            detail = "No column of times was found beside the values. Write them as 10, 10y or 6m, under the header maturity."
            raise NoTableError(sheet.refusal("no_table", detail))
    return layout


def _maturity_field(layout: Layout, position: int) -> Field:
    label = layout.label(position)
    if re.search(_NOT_YEARS, key(label)):
        detail = f'"{label[:60]}" gives no times in years or months. Give those, or for cash flows dates.'
        raise InputError(layout.sheet.refusal("missing_column", detail))
    return Field("time", Column("time", "years", required=True), position, unit_of(label, "years"))


def _time_column(
    layout: Layout, words: Sequence[str], columns: Sequence[int], name: str, journal: Journal
) -> tuple[int | None, list[int]]:
    """The column of times, which is the named one or else the first, and the columns of values."""
    if named := layout.named(words):
        if any(key(layout.label(other)) == key(layout.label(named[0])) for other in named[1:]):
            detail = f"Two columns are called {layout.name(named[0])}. Send one table at a time."
            raise InputError(layout.sheet.refusal("repeated_column", detail))
        headed = {i for line in layout.headers for i, text in enumerate(line.cells) if text}
        return named[0], [i for i in columns if i not in named] or sorted(headed - set(named))
    if len(columns) > 1:
        return columns[0], list(columns[1:])
    layout.check_no_gap(columns[0])
    layout.warn_no_times(columns[0], name, journal)
    return None, list(columns)


def _columns_of_the_date(
    layout: Layout, candidates: list[int], name: str, options: TableOptions, journal: Journal
) -> list[int]:
    """Where dates head the columns, those of the valuation date."""
    texts = [found[0] if (found := _DATE_IN_TEXT.search(layout.label(i))) else "" for i in candidates]
    wanted = _of_the_date(layout, texts, name, options, journal)
    return [position for position, text in zip(candidates, texts, strict=True) if wanted(text)]


def _rows_of_the_date(
    layout: Layout, name: str, options: TableOptions, journal: Journal
) -> tuple[Layout, list[int]]:
    """Where a column gives each row's date, the rows of the valuation date; and the other columns."""
    for position in layout.columns:
        texts = [line.at(position) for line in layout.data]
        if 2 * sum(map(is_day, texts)) > len(texts) and len(layout.columns) > 2:
            wanted = _of_the_date(layout, texts, name, options, journal)
            days = dates.read_texts(texts)[0]
            data = [
                line
                for line, text, day in zip(layout.data, texts, days, strict=True)
                if wanted(text) or np.isnat(day)
            ]
            return replace(layout, data=data), [other for other in layout.columns if other != position]
    return layout, list(layout.columns)


def _of_the_date(
    layout: Layout, texts: list[str], name: str, options: TableOptions, journal: Journal
) -> Callable[[str], bool]:
    """A test for the texts that give the valuation date. A file with one date or none needs no choice."""
    days, guessed = dates.read_texts(texts)
    by_text = dict(zip(texts, days.tolist(), strict=True))
    found, wanted = sorted(set(filter(None, by_text.values()))), options.valuation_date
    if guessed:
        warn_day_first(name, journal)
    if wanted in found:
        return lambda text: by_text[text] == wanted
    if len(found) > 1:
        held = f"The file holds {len(found)} dates, from {found[0]} to {found[-1]}"
        if wanted is None:
            raise InputError(
                layout.sheet.refusal("missing_valuation_date", f"{held}. Give valuation_date to pick one.")
            )
        nearest = min(found, key=lambda day: abs(day - wanted))
        raise InputError(
            layout.sheet.refusal("date_not_in_file", f"{held}, but not {wanted}. The nearest is {nearest}.")
        )
    if found and wanted:
        journal.warn("file_of_another_date", f"{name} is dated {found[0]}, and was used for {wanted}.")
    return lambda text: True


def _series(table: Table, times: Array, checks: Sequence[tuple[Flags, str, str, str]]) -> Series:
    """The rows in order of time, unless a check fails or a time comes twice."""
    faults = [
        table.fault(i, column, code, detail)
        for wrong, column, code, detail in checks
        for i in np.flatnonzero(wrong)[:20].tolist()
    ]
    order = np.argsort(times, kind="stable")
    for at in np.flatnonzero(np.diff(times[order]) == 0)[:20].tolist():
        first, second = (
            f'{table.origin.line(int(table.rows[i]))} ("{table.text(i, "time")}")'
            for i in order[at : at + 2].tolist()
        )
        faults.append(
            table.fault(
                int(order[at + 1]),
                "time",
                "repeated_maturity",
                f"The same time is given in {first} and {second}. Keep one.",
            )
        )
    if faults:
        raise InputError(faults)
    return Series(times[order], table["value"][order])
