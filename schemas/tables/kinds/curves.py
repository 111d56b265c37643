"""Zero rates and swap quotes by maturity."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import Literal

import numpy as np

from schemas.tables import vocabulary
from schemas.tables.cells.spans import Flags
from schemas.tables.cells.words import key
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import unit_of
from schemas.tables.columns.table import Table
from schemas.tables.formats.sheets import Sheet, find_table
from schemas.tables.kinds.choice import about, fit_for, fitting, names_of, pick_column, warn_passed_over
from schemas.tables.kinds.layout import Layout
from schemas.tables.kinds.lines import Line, is_value, lines_of, rewritten, with_decimal_commas
from schemas.tables.kinds.percent import RATES, read_fractions
from schemas.tables.kinds.periods import with_months_as_days
from schemas.tables.kinds.times import (
    columns_of_the_date,
    faults_where,
    in_order,
    maturity_field,
    rows_of_the_date,
    series_layout,
    time_column,
)
from schemas.tables.upload import TableOptions, Upload
from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import MAX_YEARS, Series

_BROKEN = "1m"  # stands in for a term such as ON or 1W, of which it only matters that it is no whole year


def read_rates(
    upload: Upload, options: TableOptions, journal: Journal, kind: Literal["zero", "swap"] = "zero"
) -> Series:
    """As fractions: from a column of rates, the mid of bid and ask, or for zero rates from discount factors."""
    words = names_of(options, "maturity")
    layout = find_table(
        upload, options, journal, lambda sheet: _layout(sheet, words, upload.name, options, kind)
    )
    layout = rows_of_the_date(layout, journal)
    time, candidates = time_column(layout, words, journal)
    candidates = layout.mapped(candidates, "rate") or columns_of_the_date(layout, candidates, journal)
    table, values = _read(
        layout, [] if time is None else [maturity_field(layout, time)], candidates, kind, journal
    )
    times = np.arange(1.0, len(table) + 1) if time is None else table["time"]

    left_out = {}
    if "factor" in table:
        left_out["today's factor of 1"] = (times == 0) & (values == 1) & (len(table) > 1)
        values = _zero_rates(table, times, values)
    if kind == "swap" and time is not None and (broken := times != np.rint(times)).any():
        left_out["a quote at a broken year"] = broken
        _warn_of_broken_years(layout, table, time, broken, journal)
    counting = ~np.logical_or.reduce([np.zeros(len(table), np.bool_), *left_out.values()])
    detail = f"A maturity lies above 0 and at most {MAX_YEARS} years. Write months as 6m."
    faults = faults_where(
        table, counting & ((times <= 0) | (times > MAX_YEARS)), "maturity_out_of_range", detail
    )
    series = in_order(table, times, values, faults, counting)
    table.reconcile(journal, left_out=left_out)
    return series


def _layout(sheet: Sheet, words: Sequence[str], file: str, options: TableOptions, kind: str) -> Layout:
    sheet = with_decimal_commas(sheet, options, pairs=True)
    broken_term = re.compile(vocabulary.words("series")["rows"]["broken_term"], re.IGNORECASE)

    lines = with_months_as_days(lines_of(sheet), options, has_amounts=False)
    if kind == "swap":
        lines = rewritten(lines, lambda text: _BROKEN if broken_term.fullmatch(text) else text)
    return series_layout(sheet, _without_parameters(lines), words, file, options, dated_columns=True)


def _without_parameters(lines: list[Line]) -> list[Line]:
    """Without rows such as UFR and LLP above the first maturity, which would pass for its header."""
    parameters = vocabulary.words("series")["rows"]["parameters"]
    labels = list(
        takewhile(lambda text: not is_value(text), (next(filter(None, line.cells), "") for line in lines))
    )
    if len(lines) - len(labels) < 2:
        return lines
    return [line for line, label in zip(lines, labels, strict=False) if key(label) not in parameters] + lines[
        len(labels) :
    ]


def _read(
    layout: Layout, time: list[Field], candidates: list[int], kind: str, journal: Journal
) -> tuple[Table, Array]:
    """The table and its rates; or its discount factors, if it has the column `factor`."""
    rate = about("rate")
    own, other = (rate["zero"], rate["swap"]) if kind == "zero" else (rate["swap"], rate["zero"])
    unfit = f"{rate['unfit']}|^(?!.*(?:{own})).*(?:{other})"
    fit = fit_for(layout, candidates, "rate", unfit)
    mapped = layout.mapped(candidates, "rate")

    factors = _columns_of(layout, candidates, "discount_factor")
    if (
        kind == "zero"
        and len(factors) == 1
        and not mapped
        and (set(fit) <= set(factors) or layout.mapped(factors, "discount_factor"))
    ):
        unit = unit_of(layout.label(factors[0]), "ratio") or "fraction"
        factor = Field("factor", Column("discount_factor", "ratio", required=True), factors[0], unit)
        table = layout.read([*time, factor], journal)
        warn_passed_over(layout, factors, fit, journal)
        return table, table["factor"]

    sides = [*_columns_of(layout, fit, "bid"), *_columns_of(layout, fit, "ask")]
    if (
        len(set(sides)) == len(sides) == 2
        and _columns_of(layout, sides, "bid") == sides[:1]
        and not (mapped or fitting(layout, fit, rate["patterns"][0]))
    ):
        bid, ask = (read_fractions(layout, time, side, RATES, journal) for side in sides)
        names = " and ".join(map(layout.name, sides))
        journal.warn("mid_assumed", f"In {layout.file}, each rate is the mid of {names}.")
        warn_passed_over(layout, sides, fit, journal)
        if not np.array_equal(bid.rows, ask.rows):
            raise InputError(layout.sheet.refusal("missing_cell", f"Give both {names} in each row."))
        return bid, (bid["value"] + ask["value"]) / 2

    first = (rate["patterns"][0], own) if sides else (own,)  # the mid beats a "swap bid"
    position = pick_column(layout, candidates, "rate", f"{kind} rates", journal, first, unfit)
    table = read_fractions(layout, time, position, RATES, journal)
    return table, table["value"]


def _columns_of(layout: Layout, candidates: Sequence[int], field: str) -> list[int]:
    by_header = fitting(layout, fit_for(layout, candidates, field), about(field)["patterns"][0])
    return layout.mapped(candidates, field) or by_header


def _zero_rates(table: Table, times: Array, factors: Array) -> Array:
    """z = DF^(-1/t) - 1."""
    with np.errstate(all="ignore"):
        rates: Array = np.expm1(-np.log(factors) / times)
    odd = np.flatnonzero((times > 0) & ~((rates >= RATES.lowest_usual) & (rates <= RATES.highest_usual)))
    if len(odd):
        detail = "This is no likely discount factor. Give today's value of 1 at that maturity, such as 0.97."
        raise InputError(table.fault(index, "factor", "out_of_range", detail) for index in odd[:20].tolist())
    return rates


def _warn_of_broken_years(layout: Layout, table: Table, time: int, broken: Flags, journal: Journal) -> None:
    if broken.all():
        raise InputError(
            faults_where(table, broken, "maturity_not_whole", "Swaps are quoted at whole years.")
        )
    rows = set(table.rows[broken].tolist())
    terms = ", ".join([line.as_written(time) for line in layout.data if line.number in rows][:40])
    detail = (
        f"In {layout.file}, the quotes at {terms} were left out: DNB's method uses swaps of whole years only."
    )
    journal.warn("quotes_left_out", detail)
