"""Amounts by time: in one column, or split by group or by kind of pension."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import combinations

import numpy as np

from schemas.tables import limits, vocabulary
from schemas.tables.cells import dates
from schemas.tables.cells.words import key
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import foreign_unit, warn_of_multiple
from schemas.tables.columns.table import Table
from schemas.tables.formats.sheets import Sheet, find_table
from schemas.tables.kinds.choice import (
    about,
    fit_for,
    fitting,
    names_of,
    pick_column,
    undecided,
    warn_passed_over,
)
from schemas.tables.kinds.layout import Layout
from schemas.tables.kinds.lines import lines_of, with_decimal_commas
from schemas.tables.kinds.periods import with_months_as_days
from schemas.tables.kinds.times import (
    columns_of_the_date,
    faults_where,
    in_order,
    maturity_field,
    series_layout,
    time_column,
)
from schemas.tables.upload import TableOptions, Upload
from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import MAX_YEARS, Series

_GROUPS = "Keep one; or if a column of labels splits the cash flows, call it group in the mapping."
_MOST_PARTS = 100
_ROUNDING = 1e-3  # how far a printed total may lie from the sum of its printed parts


def read_cash_flows(upload: Upload, options: TableOptions, journal: Journal) -> Series:
    """Amounts by time in years. Dates, months and calendar years count from the valuation date."""
    words = (*names_of(options, "date", "maturity"), *about("date")["weak_aliases"])
    layout = find_table(upload, options, journal, lambda sheet: _layout(sheet, words, upload.name, options))
    time, candidates = time_column(layout, words, journal)
    candidates = [position for position in candidates if not layout.mapped([position], "group")]
    columns = _amount_columns(layout, candidates, journal)
    warn_of_multiple(upload.name, journal, layout.above())
    for label in map(layout.label, columns):
        if foreign_unit(label, "amount"):
            detail = (
                f'In {upload.name}, "{label[:60]}" was read as plain amounts, each paid once at its time.'
            )
            journal.warn("header_remark", detail)

    names = ["cash_flow" + f"#{i}" * bool(i) for i in range(len(columns))]
    amount = Column("cash_flow", "amount", required=len(columns) == 1)
    fields = [Field(name, amount, position) for name, position in zip(names, columns, strict=True)]
    table = layout.read([*fields, *([] if time is None else [_time_field(layout, time)])], journal)
    amounts = {position: np.nan_to_num(table[name]) for name, position in zip(names, columns, strict=True)}
    if len(columns) > 1:
        if not layout.mapped(columns, "cash_flow"):
            _check_counted_once(layout, amounts)
        journal.warn(
            "columns_added", f"In {upload.name}, these were added up: {', '.join(map(layout.name, columns))}."
        )
    values = np.sum(list(amounts.values()), axis=0)
    times = _times(layout, table, values, journal)

    unpaid = np.logical_and.reduce([table.empty[name] for name in names])
    past = "This payment lies before the valuation date. Remove it, or correct the date."
    faults = [
        *faults_where(table, unpaid, "missing_cell", "This time has no amount. Fill one in, or remove it."),
        *faults_where(table, times < 0, "cash_flow_in_the_past", past),
        *faults_where(
            table,
            times > MAX_YEARS,
            "maturity_out_of_range",
            f"A payment lies at most {MAX_YEARS} years ahead.",
        ),
    ]
    totals = {layout.name(position): found for position, found in amounts.items()}
    table.reconcile(
        journal, amounts=totals | {"cash_flow": values} if len(columns) > 1 else {"cash_flow": values}
    )
    if not faults and _has_a_row_for_each_group(layout, table, times, journal):
        distinct, which = np.unique(times, return_inverse=True)
        return Series(distinct, np.bincount(which, values).astype(np.float64))
    return in_order(table, times, values, faults, remedy=_GROUPS)


def _layout(sheet: Sheet, words: Sequence[str], file: str, options: TableOptions) -> Layout:
    sheet = with_decimal_commas(sheet, options, pairs=True)
    lines = with_months_as_days(lines_of(sheet), options, has_amounts=True)
    return series_layout(sheet, lines, words, file, options, dated_columns=False)


def _split(header: str) -> tuple[frozenset[str], str]:
    """The splits that a header names a part of, and what else it says: `actieven nominaal` gives status, nominaal."""
    rest, found = key(header), set()
    for split, pattern in vocabulary.words("series")["splits"].items():
        rest, count = re.subn(rf"(?<![^_])(?x:{pattern})(?![^_])", "", rest)
        found |= {split} if count else set()
    rest = re.sub(rf"(?<![^_])(?:{about('cash_flow')['filler']})(?![^_])", "", rest)
    return frozenset(found), key(rest)


def _amount_columns(layout: Layout, candidates: list[int], journal: Journal) -> list[int]:
    """The columns that the mapping names; else a total; else the parts of a split; else the one of cash flows."""
    field = about("cash_flow")
    mapped = layout.mapped([*candidates, *layout.sparse_columns()], "cash_flow", *field["also"])
    if len(candidates) > 1 and not mapped:
        candidates = columns_of_the_date(layout, candidates, journal)
    fit = fit_for(layout, sorted({*candidates, *layout.sparse_columns()} - set(mapped)), "cash_flow")
    parts = [position for position in fit if _split(layout.label(position))[0]]
    if sum("status" in _split(layout.label(position))[0] for position in parts) == 1:
        parts = [position for position in parts if key(layout.label(position)) not in field["head_counts"]]
    if mapped and not parts:
        warn_passed_over(layout, mapped, fit, journal)
        return mapped
    totals = [i for i in fitting(layout, fit, field["total"]) if i in candidates and i not in parts]
    if not mapped and (totals or not parts or len(fit) == 1):
        chosen = pick_column(layout, candidates, "cash_flow", "cash flows", journal, (field["total"],))
        if _is_a_subtotal(layout, chosen, parts):
            raise _in_doubt(layout, fit, "hold a total that leaves out the parts after it")
        return [chosen]
    limits.check(len(parts), _MOST_PARTS, "columns of cash flows")
    whole = [position for position in fit if position not in parts]
    if not mapped and len(whole) == 1 and _are_the_same(_amounts(layout, fit), whole, parts):
        warn_passed_over(layout, whole, fit, journal)
        return whole
    alike = len({_split(layout.label(position))[1] for position in parts}) == 1
    distinct = len({key(layout.label(position)) for position in parts}) == len(parts)
    one_level = len(fitting(layout, parts, field["total"])) in (0, len(parts))
    if mapped or whole or not (alike and distinct and one_level):
        raise _in_doubt(layout, fit, "may be parts of the cash flows, or other figures")
    return parts


def _is_a_subtotal(layout: Layout, total: int, parts: list[int]) -> bool:
    """Whether it adds up the parts before it, while their split goes on after it."""
    before, after = [i for i in parts if i < total], [i for i in parts if i > total]
    splits = {_split(layout.label(position)) for position in before}
    after = [position for position in after if _split(layout.label(position)) in splits]
    if not after or len(parts) > _MOST_PARTS:
        return False
    amounts = _amounts(layout, [total, *before, *after])
    left_out = any(amounts[position].any() for position in after)
    return left_out and _are_the_same(amounts, [total], before) and not _are_the_same(amounts, [total], after)


def _check_counted_once(layout: Layout, amounts: dict[int, Array]) -> None:
    """Two splits of the same cash flows, such as by status and by kind, must not be added up."""
    splits: dict[frozenset[str], list[int]] = {}
    for position in amounts:
        splits.setdefault(_split(layout.label(position))[0], []).append(position)
    rivals = [*combinations(splits.values(), 2), *(([i], [j for j in amounts if j != i]) for i in amounts)]
    if any(len(one + other) > 2 and _are_the_same(amounts, one, other) for one, other in rivals):
        raise _in_doubt(layout, list(amounts), "seem to hold the same cash flows twice")


def _amounts(layout: Layout, columns: list[int]) -> dict[int, Array]:
    """By position, only to compare them."""
    fields = [Field(str(i), Column("", "amount", lenient=True), i) for i in columns]
    table = layout.read(fields, Journal())
    return {field.position: np.nan_to_num(table[field.name]) for field in fields}


def _are_the_same(amounts: dict[int, Array], one: list[int], other: list[int]) -> bool:
    """Whether two sets of columns add up alike at each time."""
    first, second = (np.sum([amounts[position] for position in side], axis=0) for side in (one, other))
    return bool(first.any()) and np.allclose(first, second, rtol=_ROUNDING, atol=0)


def _in_doubt(layout: Layout, columns: list[int], why: str) -> InputError:
    names = ", ".join(map(layout.name, columns[:10]))
    detail = (
        f"The columns {names} {why}. In the mapping, call those that add up cash_flow, and the others null."
    )
    return undecided(layout, "ambiguous_column", detail, columns, "cash_flow")


def _has_a_row_for_each_group(layout: Layout, table: Table, times: Array, journal: Journal) -> bool:
    """Whether times repeat because columns of labels name the parts of one split."""
    if len(set(times.tolist())) == len(times):
        return False
    rows = set(table.rows.tolist())
    lines = [line for line in layout.data if line.number in rows]
    columns = []
    for position in range(min(len(lines[0].cells), 20)):
        labels = {line.at(position) for line in lines}
        kinds = set(map(_split, labels)) if len(labels) <= _MOST_PARTS else set()
        if (len(kinds) == 1 and all(splits and not rest for splits, rest in kinds)) or layout.mapped(
            [position], "group"
        ):
            columns.append(position)
    groups = [" ".join(line.at(position) for position in columns) for line in lines]
    if not columns or len(set(zip(times.tolist(), map(key, groups), strict=True))) < len(lines):
        return False
    journal.warn(
        "columns_added",
        f"In {layout.file}, these were added up: {', '.join([*dict.fromkeys(groups)][:_MOST_PARTS])}.",
    )
    return True


def _time_field(layout: Layout, position: int) -> Field:
    if 2 * sum(dates.is_date(line.at(position)) for line in layout.data) >= len(layout.data):
        return Field("time", Column("date", "date", required=True), position)
    return maturity_field(layout, position)


def _times(layout: Layout, table: Table, values: Array, journal: Journal) -> Array:
    """In years from the valuation date."""
    if "time" not in table:
        if len(table) > 3 and 0 < values[-1] == round(values[:-1].sum(), 6):
            detail = "The last amount is the sum of the others. If it is a total, remove it; if not, add a column of times."
            raise InputError([table.fault(len(table) - 1, "cash_flow", "total_or_data", detail)])
        return np.arange(1.0, len(table) + 1)
    times, position = table["time"], table.origin.positions["time"]
    if times.dtype.kind == "M":
        days = times.tolist()
        if any(line.at(position) != line.as_written(position) for line in layout.data):
            detail = f"{layout.file} gives months; each amount was placed on its month's last day."
            journal.warn("month_end_assumed", f"{detail} Give dates to place them otherwise.")
    elif ((times >= dates.FIRST_YEAR) & (times <= dates.LAST_YEAR) & (times == np.rint(times))).all():
        days = [date(int(year), 12, 31) for year in times]
        detail = f"{layout.file} gives calendar years; each amount was placed on 31 December."
        journal.warn("year_end_assumed", f"{detail} Give dates to place them otherwise.")
    else:
        return times
    if layout.options.valuation_date is None:
        detail = "The cash flows are dated, so they count from the valuation date. Give valuation_date."
        raise InputError([table.fault(0, "time", "missing_valuation_date", detail)])
    return np.array([years_between(layout.options.valuation_date, day) for day in days])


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
