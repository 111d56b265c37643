"""A bond's durations, or else its terms."""

from datetime import date

import numpy as np

from schemas.holdings.classes import Labelled
from schemas.holdings.coupons import read_coupon
from schemas.holdings.durations import (
    MONEY_MARKET,
    doubt_no_duration,
    read_durations,
    read_end,
    refuse_sensitivities,
    stated_duration,
    term_of,
    years_left,
)
from schemas.holdings.ratings import UNRATED, read_ratings
from schemas.holdings.rows import CLASSES, EURO, Rows, day_number, filled, first, looked_up, nonzero
from schemas.holdings.values import in_euros
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import BONDS, CREDIT

_CLEAN_PRICE = 0.1  # an exposure within this of the value is that value, without accrued interest
_LEAP_DAY = 1.0 / 365.0
_HIGHEST_INDEX_RATIO = 10.0  # above this it is an index, or a percentage
_RESET = 0.25  # years until a floating rate is set anew, where nothing says (convention)


def read_long_deposits(rows: Rows, labelled: Labelled, valuation_date: date | None) -> None:
    """A deposit that runs for over a year is a loan to a bank."""
    if (deposits := labelled.is_kind("deposit")).any():
        spread_duration = np.abs(rows.glance("spread_duration"))
        years = np.fmax.reduce(
            [stated_duration(rows), spread_duration, term_of(rows, valuation_date) - _LEAP_DAY]
        )
        rows.set("class", CLASSES.index("credit"), deposits & (years > MONEY_MARKET))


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
    read_durations(rows, bonds, owned=bonds & ~labelled.by_exposure)
    if (derivatives := bonds & labelled.by_exposure).any():
        term = np.where(protection, term_of(rows, valuation_date), np.nan)
        refuse_sensitivities(rows, derivatives, "spread_duration", rows["spread_duration"], term)
        counts = derivatives & ~(protection & filled(rows["spread_duration"]))
        refuse_sensitivities(rows, counts, "modified_duration", rows["modified_duration"], term)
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

    doubt_no_duration(rows, bonds & ~protection, labelled.by_exposure, valuation_date)
    duration = first(rows["modified_duration"], rows["duration"])
    short = bonds & ~(duration > MONEY_MARKET)
    variable = rows.has_choice("rate_type", "variable", short)
    stepping = variable & rows.is_template & np.isnan(duration)
    floating = rows.has_choice("rate_type", "floating", short) | (variable & ~stepping)
    about_its_value = np.abs(rows["exposure"] - rows["value"]) < _CLEAN_PRICE * rows["value"]
    rows.set("exposure", np.nan, bonds & np.isnan(duration) & about_its_value)
    _read_terms(rows, bonds & np.isnan(duration) & np.isnan(rows["exposure"]), floating, valuation_date)
    detail = "a Variable rate without durations counts as fixed, at today's coupon until its end. Give fields 90 and 92."
    rows.warn(stepping & filled(rows["coupon"]), "variable_rate_assumed", detail)
    unshocked = first(rows["spread_duration"], duration, rows["duration"]) == 0.0
    doubtful = (unshocked & rows.of_class(*CREDIT)) | (
        floating & filled(duration) & np.isnan(rows["spread_duration"])
    )
    detail = (
        "a floating rate or a duration of 0 leaves credit almost without a shock. Give its spread duration."
    )
    rows.warn(doubtful, "no_spread_duration", detail)


def _read_terms(rows: Rows, bonds: Flags, floating: Flags, valuation_date: date | None) -> None:
    """For bonds without a duration: the end date, the coupon and the nominal."""
    maturity, end_date = read_end(rows, bonds)
    years = years_left(maturity, end_date, valuation_date)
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
    nominal = _read_nominal(rows, fixed)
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


def _read_nominal(rows: Rows, bonds: Flags) -> Array:
    """What is redeemed, in today's euros. Without it, a bond's cash flows are scaled to its value."""
    own, notional = (nonzero(rows.read(name, where=bonds)) for name in ("nominal", "notional"))
    nominal = first(in_euros(rows, own), notional)
    detail = "the nominal is in another currency, and was not used. Give the exchange rate, or the value in that currency."
    rows.warn(filled(own) & np.isnan(nominal), "nominal_passed_over", detail)
    linked = rows.of_class("inflation_linked_bonds") & filled(nominal)
    index_ratio = nonzero(rows.read("index_ratio", where=linked))
    why = "An index ratio is about 1: write 136% as 1.36."
    rows.refuse(
        (index_ratio < 0.0) | (index_ratio > _HIGHEST_INDEX_RATIO),
        "nominal",
        "out_of_range",
        why,
        ["index_ratio"],
    )
    detail = "the nominal of inflation-linked bonds lacks its past indexation, and was not used. Give the index ratio."
    rows.warn(linked & np.isnan(index_ratio), "nominal_passed_over", detail)
    return np.where(linked, nominal * index_ratio, nominal)


def _read_frequency(rows: Rows, needed: Flags) -> Array:
    """Coupons a year."""
    places = rows.read("frequency", where=needed)
    if "frequency" not in rows.table:
        return places
    return looked_up(rows.table.about.fields["frequency"].column.choices, places)
