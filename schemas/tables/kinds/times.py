"""What curves and cash flows share: a column of times, and the choice of one date from several."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from schemas.tables.cells import dates
from schemas.tables.cells.months import month_end
from schemas.tables.cells.spans import Flags
from schemas.tables.cells.words import key
from schemas.tables.columns.body import warn_day_first
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import unit_of
from schemas.tables.columns.table import Table
from schemas.tables.formats.sheets import ONE_LINE, NoTableError, Sheet
from schemas.tables.kinds.choice import about
from schemas.tables.kinds.layout import Layout
from schemas.tables.kinds.lines import Line, is_day, lies_on_its_side
from schemas.tables.upload import TableOptions
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.series import Series

_DATE_IN_TEXT = re.compile(
    r"[0-9]{1,4}[-/. ](?:[0-9]{1,2}|[a-zA-Z]{3,9})[-/. ][0-9]{1,4}|[0-9]{8}|^[0-9]{5}$"
)
_MOST_FAULTS = 20  # of one kind


def series_layout(
    sheet: Sheet,
    lines: Sequence[Line],
    words: Sequence[str],
    file: str,
    options: TableOptions,
    dated_columns: bool,
) -> Layout:
    """The layout of values by time. With `dated_columns`, dates head series and are not times."""
    if sheet.name is None and len(lines) == 1 and len(lines[0].cells) > 2:
        raise InputError(sheet.refusal("table_on_one_line", ONE_LINE))
    transposed = lies_on_its_side(lines, words, dated_columns)
    layout = Layout.find(sheet, lines, transposed, words, file, options, dated_columns)
    if len(layout.columns) == 1 and not layout.named(words):
        beside = [
            any(text for i, text in enumerate(line.cells) if i != layout.columns[0]) for line in layout.data
        ]
        if 2 * sum(beside) >= len(beside):
            detail = "No column of times was found beside the values. Write them as 10, 10y or 6m, under the header maturity."
            raise NoTableError(sheet.refusal("no_table", detail))
    return layout


def maturity_field(layout: Layout, position: int) -> Field:
    """The column of times, in years."""
    label = layout.label(position)
    if re.search(about("maturity")["unfit"], key(label)):
        detail = f'"{label[:60]}" gives no times in years or months. Give those, or for cash flows dates.'
        raise InputError(layout.sheet.refusal("missing_column", detail))
    return Field("time", Column("maturity", "years", required=True), position, unit_of(label, "years"))


def time_column(layout: Layout, words: Sequence[str], journal: Journal) -> tuple[int | None, list[int]]:
    """The column of times, which is the named one or else the first, and the columns of values."""
    columns = layout.columns
    if named := layout.named(words):
        if any(key(layout.label(other)) == key(layout.label(named[0])) for other in named[1:]):
            detail = f"Two columns are called {layout.name(named[0])}. Send one table at a time."
            raise InputError(layout.sheet.refusal("repeated_column", detail))
        headed = {i for line in layout.headers for i, text in enumerate(line.cells) if text}
        return named[0], [i for i in columns if i not in named] or sorted(headed - {*named, *layout.dropped})
    if len(columns) > 1:
        return columns[0], list(columns[1:])
    layout.check_no_gap(columns[0])
    layout.warn_no_times(columns[0], journal)
    return None, list(columns)


def columns_of_the_date(layout: Layout, candidates: list[int], journal: Journal) -> list[int]:
    """Where dates head the columns, those of the valuation date."""
    texts = [_date_in(layout.label(position)) for position in candidates]
    wanted = _of_the_date(layout, texts, journal)
    return [position for position, text in zip(candidates, texts, strict=True) if wanted(text)]


def _date_in(header: str) -> str:
    if found := _DATE_IN_TEXT.search(header):
        return found[0]
    words = header.replace("(", " ").replace(")", " ").split()[:20]
    runs = (" ".join(words[start : start + size]) for size in (2, 1) for start in range(len(words)))
    return next(filter(None, map(month_end, runs)), "")


def rows_of_the_date(layout: Layout, journal: Journal) -> Layout:
    """Where a column gives each row's date: the rows of the valuation date, without that column."""
    for position in layout.columns:
        texts = [line.at(position) for line in layout.data]
        if 2 * sum(map(is_day, texts)) > len(texts) and len(layout.columns) > 2:
            wanted = _of_the_date(layout, texts, journal)
            days = dates.read_texts(texts, layout.options.valuation_date)[0]
            keep = [wanted(text) or bool(np.isnat(day)) for text, day in zip(texts, days, strict=True)]
            columns = [other for other in layout.columns if other != position]
            return replace(
                layout.only(keep, "another date"), columns=columns, dropped=(*layout.dropped, position)
            )
    return layout


def _of_the_date(layout: Layout, texts: list[str], journal: Journal) -> Callable[[str], bool]:
    """A test for the texts that give the valuation date. A file with one date or none needs no choice."""
    wanted = layout.options.valuation_date
    days, guessed = dates.read_texts(texts, wanted)
    by_text = dict(zip(texts, days.tolist(), strict=True))
    found = sorted(set(filter(None, by_text.values())))
    if guessed:
        warn_day_first(layout.file, journal)
    if wanted and _stand_for_months(found, wanted):
        wanted = wanted.replace(day=1)
        detail = f"All dates in {layout.file} are firsts, as a spreadsheet stores months; {wanted} was taken for its month's end."
        journal.warn("month_end_assumed", detail)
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
        journal.warn("file_of_another_date", f"{layout.file} is dated {found[0]}, and was used for {wanted}.")
    return lambda text: True


def _stand_for_months(found: Sequence[date], wanted: date) -> bool:
    ends_a_month = (wanted + timedelta(days=1)).day == 1
    return (
        ends_a_month
        and len(found) > 1
        and all(day.day == 1 for day in found)
        and wanted.replace(day=1) in found
    )


def faults_where(table: Table, wrong: Flags, code: str, detail: str) -> list[Fault]:
    """A fault at the time of each such row."""
    return [
        table.fault(index, "time", code, detail) for index in np.flatnonzero(wrong)[:_MOST_FAULTS].tolist()
    ]


def in_order(
    table: Table,
    times: Array,
    values: Array,
    faults: list[Fault],
    counting: Flags | None = None,
    remedy: str = "Keep one.",
) -> Series:
    """The rows that count, in order of time; unless there are faults, or a time comes twice."""
    order = np.argsort(times, kind="stable")
    order = order if counting is None else order[counting[order]]
    for at in np.flatnonzero(np.diff(times[order]) == 0)[:_MOST_FAULTS].tolist():
        first, second = (
            f'{table.origin.line(int(table.rows[i]))} ("{table.text(i, "time")}")'
            for i in order[at : at + 2].tolist()
        )
        detail = f"The same time is given in {first} and {second}. {remedy}"
        faults.append(table.fault(int(order[at + 1]), "time", "repeated_maturity", detail))
    if faults:
        raise InputError(faults)
    return Series(times[order], values[order])
