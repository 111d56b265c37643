"""A bond's durations, or else its terms."""

from datetime import date

import numpy as np

from schemas.holdings.classes import Labelled
from schemas.holdings.ratings import AAA, UNRATED, read_ratings
from schemas.holdings.rows import EURO, Rows, day_number, filled, first, looked_up, nonzero
from schemas.holdings.values import DURATIONS, in_euros
from schemas.tables.cells.spans import Flags, Shapes
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import BONDS, CREDIT

_LARGEST_FRACTION = 0.25  # a column of bare rates with one above this is in percent
_HIGH_FRACTION = 0.1  # from here up to that, it may be either
_CLEAN_PRICE = 0.1  # an exposure within this of the value is that value, without accrued interest
_PERPETUAL = 100.0  # years: an end date past this stands for none
_RESET = 0.25  # years until a floating rate is set anew, where nothing says (convention)


def read_bonds(rows: Rows, labelled: Labelled, valuation_date: date | None) -> None:
    """Also for futures and options on bonds, and for credit default swaps."""
    bonds = rows.of_class(*BONDS)
    if not bonds.any():
        return
    protection = bonds & labelled.is_kind("credit_default_swap")
    rows.set("rating", first(read_ratings(rows, bonds, labelled, protection), labelled.rating), bonds)
    overseas = (rows["european"] == 0.0) & np.isnan(rows.glance("european")) & ~(rows["currency"] > EURO)
    detail = "government bonds in euros from outside Europe have no rating, and count as unrated. Give their rating."
    rows.warn(overseas & np.isnan(rows["rating"]), "overseas_government_unrated", detail)
    rows.set("rating", UNRATED, overseas & np.isnan(rows["rating"]))
    rows.set("spread", rows.read("spread", where=bonds), bonds)
    _read_durations(rows, bonds, owned=bonds & ~labelled.by_exposure)
    rows.set(
        "spread_duration",
        first(rows["spread_duration"], rows["modified_duration"], rows["duration"]),
        protection,
    )
    rows.set("duration", 0.0, protection)
    rows.set("modified_duration", np.nan, protection)
    why = "A credit default swap needs its spread duration, and the rating of the debt that it is on."
    rows.refuse(
        protection & np.isnan(rows["spread_duration"] + rows["rating"]), "spread_duration", "missing", why
    )

    _doubt_no_duration(rows, bonds & ~protection, labelled.by_exposure, valuation_date)
    duration = first(rows["modified_duration"], rows["duration"])
    floating = rows.has_choice("rate_type", "floating", bonds & ~(duration > 1.0))
    about_its_value = np.abs(rows["exposure"] - rows["value"]) < _CLEAN_PRICE * rows["value"]
    rows.set("exposure", np.nan, bonds & np.isnan(duration) & about_its_value)
    _read_terms(rows, bonds & np.isnan(duration) & np.isnan(rows["exposure"]), floating, valuation_date)
    unshocked = first(rows["spread_duration"], duration, rows["duration"]) == 0.0
    doubtful = (unshocked & rows.of_class(*CREDIT)) | (
        floating & filled(duration) & np.isnan(rows["spread_duration"])
    )
    detail = (
        "a floating rate or a duration of 0 leaves credit almost without a shock. Give its spread duration."
    )
    rows.warn(doubtful, "no_spread_duration", detail)


def _read_durations(rows: Rows, bonds: Flags, owned: Flags) -> None:
    """A row keeps one of `duration` and `modified_duration`. An effective duration counts as a modified one."""
    duration = rows.read("duration", where=bonds)
    both = [rows.read(name, where=bonds) for name in ("effective_duration", "modified_duration")]
    modified = first(*map(nonzero, both), *both)
    by_modified = filled(modified) & (np.isnan(nonzero(duration)) | (rows.in_file("duration") is None))
    spread_duration = rows.read("spread_duration", where=bonds)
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


def _doubt_no_duration(rows: Rows, bonds: Flags, by_exposure: Flags, valuation_date: date | None) -> None:
    """Files that fill every cell write 0 for a duration that they lack. Only a floating rate can have it."""
    zero = bonds & (first(rows["modified_duration"], rows["duration"]) == 0.0)
    zero &= np.isnan(nonzero(rows["spread_duration"]))
    if not zero.any():
        return
    why = "A future or an option on bonds is never riskless. Give the duration of what it is on."
    rows.refuse(zero & by_exposure, "duration", "missing", why, DURATIONS)
    years = _years(rows.glance("maturity"), rows.glance("maturity_date"), valuation_date)
    zero &= (years > 1.0) & (years < _PERPETUAL)
    fixed = rows.has_choice("rate_type", "fixed", zero)
    for field in ("duration", "modified_duration", "spread_duration"):
        rows.set(field, np.nan, fixed)
    detail = "a duration of 0 at a fixed rate was taken as not given, so the bond's terms count."
    rows.warn(fixed, "zero_duration_passed_over", detail)
    rows.set("spread_duration", years, zero & ~fixed)
    detail = "a duration of 0 counts as a floating rate, with the term as the spread duration."
    rows.warn(zero & ~fixed, "floating_rate_assumed", detail)


def _read_terms(rows: Rows, bonds: Flags, floating: Flags, valuation_date: date | None) -> None:
    """For bonds without a duration: the end date, the coupon and the nominal."""
    maturity, end_date = read_end(rows, bonds)
    years = _years(maturity, end_date, valuation_date)
    frequency = _read_frequency(rows, bonds)

    floaters = bonds & floating & (years > 0.0)
    rows.set("duration", np.minimum(years, np.nan_to_num(1.0 / frequency, nan=_RESET)), floaters)
    rows.set("spread_duration", first(rows["spread_duration"], years), floaters)
    detail = "a floating rate without durations takes the time to its next coupon, and its term as the spread duration."
    rows.warn(floaters, "floating_rate_assumed", detail)

    due = bonds & (end_date <= day_number(valuation_date))
    rows.set("duration", 0.0, due)

    fixed = bonds & ~floating & ~due & filled(first(maturity, end_date))
    fixed &= rows.by_label("redemption", lambda label: label.lower() == "sinkable") != 1
    coupon = first(read_coupon(rows, fixed), np.where(years <= 1.0, 0.0, np.nan))  # a bill has none
    fixed &= filled(coupon)
    nominal = first(in_euros(rows, rows.read("nominal", where=fixed)), rows.read("notional", where=fixed))
    nominal = np.where(rows.of_class("inflation_linked_bonds"), np.nan, nonzero(nominal))  # it is not indexed
    terms = {
        "maturity": maturity,
        "end_date": end_date,
        "coupon": coupon,
        "frequency": frequency,
        "nominal": nominal,
    }
    for field, values in terms.items():
        rows.set(field, values, fixed)
    rows.set("spread_duration", np.nan, fixed)
    rows.set("spread", np.nan, fixed & filled(nominal) & filled(rows["value"]))  # those two imply it


def _years(maturity: Array, end_date: Array, valuation_date: date | None) -> Array:
    return first((end_date - day_number(valuation_date)) / 365.25, maturity)


def read_end(rows: Rows, needed: Flags) -> tuple[Array, Array]:
    """The term in years and the end date, of which a row keeps one."""
    end_date = rows.read("maturity_date", where=needed)
    return rows.read("maturity", where=needed & np.isnan(end_date)), end_date


def _read_frequency(rows: Rows, needed: Flags) -> Array:
    """Coupons a year."""
    places = rows.read("frequency", where=needed)
    if "frequency" not in rows.table:
        return places
    return looked_up(rows.table.about.fields["frequency"].column.choices, places)


def read_coupon(rows: Rows, needed: Flags) -> Array:
    """As a fraction."""
    in_percent = rows.read("coupon_in_percent", where=needed)
    return first(read_rate(rows, "coupon", needed), read_rate(rows, "fixed_rate", needed), in_percent / 100.0)


def read_rate(rows: Rows, column: str, needed: Flags) -> Array:
    """As a fraction. Custodians write 4 for 4%, which can mean nothing else."""
    all_rates, rates = rows.glance(column), rows.read(column, where=needed)
    if not ((all_rates >= _HIGH_FRACTION).any() and _is_bare(rows, column)):
        return rates
    if (all_rates > _LARGEST_FRACTION).any():
        return rates / 100.0
    detail = (
        "rates such as 0.25 are read as fractions, so as 25%. If they are percentages, put % in the header."
    )
    rows.warn(rates >= _HIGH_FRACTION, "rates_taken_as_fractions", detail)
    return rates


def _is_bare(rows: Rows, column: str) -> bool:
    """Whether neither its header nor any cell says percent."""
    field = rows.table.about.fields[column]
    shapes = (text for block in rows.table.blocks for text in Shapes.of(block.column(field.position)).texts)
    return field.position >= 0 and field.unit is None and not any("%" in text for text in shapes)
