"""A row's durations and its term, and the figures in those columns that are no durations."""

from datetime import date

import numpy as np

from schemas.holdings.ratings import AAA
from schemas.holdings.rows import Rows, day_number, filled, first, nonzero
from schemas.holdings.values import DURATIONS, SPREAD_DURATIONS
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array

MONEY_MARKET = 1.0  # years: up to here, a duration does not contradict cash or a floating rate
_PERPETUAL = 100.0  # years: an end date past this stands for none
# A derivative's duration in years. A PVBP per 100 of nominal is a hundredth of it, and one in money far more.
_SHORTEST, _LONGEST = 0.2, 50.0


def years_left(maturity: Array, end_date: Array, valuation_date: date | None) -> Array:
    """From a term or an end date."""
    return first((end_date - day_number(valuation_date)) / 365.25, maturity)


def read_end(rows: Rows, needed: Flags) -> tuple[Array, Array]:
    """The term in years and the end date, of which a row keeps one. An expected end wins."""
    end_date = rows.read("expected_maturity", "maturity_date", where=needed)
    return rows.read("maturity", where=needed & np.isnan(end_date)), end_date


def term_of(rows: Rows, valuation_date: date | None) -> Array:
    """The years left, for all rows that have an end."""
    years = years_left(
        rows.glance("maturity"), rows.glance("expected_maturity", "maturity_date"), valuation_date
    )
    return np.where(years < _PERPETUAL, years, np.nan)


def stated_duration(rows: Rows) -> Array:
    """The size of the first duration that a row has, other than 0."""
    return np.abs(first(*(nonzero(rows.glance(name)) for name in DURATIONS)))


def read_modified_duration(rows: Rows, needed: Flags) -> Array:
    """An effective duration counts as a modified one, and wins unless it is 0."""
    both = [rows.read(name, where=needed) for name in DURATIONS[1:]]
    return first(*map(nonzero, both), *both)


def read_durations(rows: Rows, bonds: Flags, owned: Flags) -> None:
    """A row keeps one of `duration` and `modified_duration`."""
    duration, modified = rows.read("duration", where=bonds), read_modified_duration(rows, bonds)
    by_modified = filled(modified) & (np.isnan(nonzero(duration)) | (rows.in_file("duration") is None))
    spread_duration = rows.read("spread_duration", where=bonds)
    if rows.is_template:  # version 6 allows a sign; 7 adds what is expected after calls and prepayments
        expected = nonzero(rows.read("expected_spread_duration", where=bonds))
        spread_duration = np.abs(first(expected, spread_duration))
    filler = owned & by_modified & (modified > 0.0) & (spread_duration == 0.0)
    spread_duration = np.where(filler, np.nan, spread_duration)
    detail = "a spread duration of 0 was taken as not given, so the modified duration stands for it."
    rows.warn(filler & (rows["rating"] != AAA), "zero_duration_passed_over", detail)
    rows.set("duration", duration, ~by_modified)
    rows.set("modified_duration", modified, by_modified)
    rows.set(
        "spread_duration",
        np.where(by_modified, spread_duration, first(spread_duration, nonzero(modified))),
        bonds,
    )


def doubt_no_duration(rows: Rows, bonds: Flags, by_exposure: Flags, valuation_date: date | None) -> None:
    """Files that fill every cell write 0 for a duration that they lack. Only a floating rate can have it."""
    zero = bonds & (first(rows["modified_duration"], rows["duration"]) == 0.0)
    zero &= np.isnan(nonzero(rows["spread_duration"]))
    if not zero.any():
        return
    why = "A future or an option on bonds is never riskless. Give the duration of what it is on."
    rows.refuse(zero & by_exposure, "duration", "missing", why, DURATIONS)
    years = term_of(rows, valuation_date)
    zero &= years > MONEY_MARKET
    fixed = rows.has_choice("rate_type", "fixed", zero)
    for field in ("duration", "modified_duration", "spread_duration"):
        rows.set(field, np.nan, fixed)
    detail = "a duration of 0 at a fixed rate was taken as not given, so the bond's terms count."
    rows.warn(fixed, "zero_duration_passed_over", detail)
    rows.set("spread_duration", years, zero & ~fixed)
    detail = "a duration of 0 counts as a floating rate, with the term as the spread duration."
    rows.warn(zero & ~fixed, "floating_rate_assumed", detail)


def refuse_sensitivities(rows: Rows, derivatives: Flags, field: str, years: Array, term: Array) -> None:
    """Version 6 of the template lets a derivative give a PVBP for its duration, in no stated unit.

    `term` is the contract's, where that bounds the duration, and else NaN.
    """
    if not rows.is_template:
        return
    shortest = np.nan_to_num(np.minimum(term, 20.0) / 4.0, nan=_SHORTEST)
    longest = np.nan_to_num(1.25 * term + 0.25, nan=_LONGEST)
    name = field.replace("_", " ")
    why = f"This looks like a PVBP, which has no stated unit. Give the {name} in years."
    wrong = derivatives & (years > 0.0) & ((years < shortest) | (years > longest))
    columns = SPREAD_DURATIONS if field == "spread_duration" else DURATIONS[1:]
    rows.refuse(wrong, field, "not_a_duration", why, columns)
