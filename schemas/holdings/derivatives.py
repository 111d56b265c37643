"""Futures and options by their exposure; swaps and currency forwards by their legs."""

from datetime import date

import numpy as np

from schemas.holdings.bonds import read_coupon, read_end
from schemas.holdings.classes import Labelled
from schemas.holdings.rows import CLASSES, EURO, Rows, day_number, filled, first, nonzero
from schemas.holdings.values import DURATIONS, UNDERLYING, in_euros
from schemas.tables.cells.spans import Flags, Indices
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import RATINGS, SWAPS

AMOUNTS = ("notional", "nominal", "exposure")
_LEAST_EXPOSURE = 0.25  # of the nominal: a leg's exposure that is less is only its net value
_NEAR_PAR = 0.1  # a floating leg is worth its notional to within this
_SPOT_DAYS = 31  # a swap that starts within these counts as running


def _directed(rows: Rows, amounts: Array, where: Flags) -> Array:
    """Negative where a column says short, sold or paid."""
    return np.where(rows.has_choice("direction", "short", where), -np.abs(amounts), amounts)


def _contracts(rows: Rows) -> Indices:
    """Which contract each row is a leg of. Rows that name none are 0, and are judged together."""
    column = rows.in_file("leg_group")
    if column is None:
        return np.zeros(len(rows), np.intp)
    named = np.flatnonzero(~rows.table.empty[column])
    keys = [
        rows.table[name][named] for name in (column, "portfolio", "original_portfolio") if name in rows.table
    ]
    contracts = np.zeros(len(rows), np.intp)
    contracts[named] = np.unique(keys, axis=1, return_inverse=True)[1] + 1
    return contracts


def _in_contract(contracts: Indices, amounts: Array | Flags) -> Array:
    """For each row, the sum over its contract."""
    return np.bincount(contracts, np.nan_to_num(amounts.astype(float))).astype(float)[contracts]


def read_exposures(rows: Rows, labelled: Labelled) -> None:
    """The amount that takes the shock, where that is not the value."""
    held = rows.of_class(*UNDERLYING)
    contracts, owned = held & labelled.by_exposure, held & ~labelled.by_exposure
    owed = rows.by_label("asset_or_liability", lambda label: label.upper() == "L") == 1
    outright = owned | rows.of_class("cash", "other")
    value = _directed(rows, np.where(owed, -np.abs(rows["value"]), rows["value"]), outright)
    rows.set("value", value, outright)
    rows.set("value", 0.0, contracts & np.isnan(rows["value"]))

    contracts &= ~_financing_legs(rows, contracts & ~labelled.is_kind("credit_default_swap"))
    # A Tripartite Template's exposure of a convertible is that to the share, so only a derivative's counts.
    given = contracts if "cic" in rows.table else held
    exposure = first(
        rows.read("exposure", where=given), in_euros(rows, rows.read("local_exposure", where=given))
    )
    linear = contracts & ~labelled.signed
    exposure = first(
        np.where(labelled.signed, exposure, nonzero(exposure)), nonzero(rows.read("notional", where=linear))
    )
    exposure = _directed(rows, exposure, given & ~labelled.signed)
    why = "A future, an option or a swap is never riskless. Give its exposure in euros, negative if it is short."
    rows.refuse(contracts & np.isnan(exposure), "exposure", "missing", why)
    hidden = owned & (rows["value"] == 0.0) & np.isnan(exposure) & filled(nonzero(rows.glance("notional")))
    why = "It has a notional and no value, as a future has. Give its exposure."
    rows.refuse(hidden, "exposure", "missing", why, ["notional"])

    rows.set("value", 0.0, owned & np.isnan(rows["value"]) & filled(exposure))
    short = owned & (rows["value"] < 0.0) & np.isnan(exposure)
    rows.warn(
        short, "short_positions", "a negative value counts as a short position. Give a debt as class other."
    )
    differs = contracts | (exposure != rows["value"]) | (exposure < 0.0)
    rows.set(
        "exposure",
        np.where(short, rows["value"], exposure),
        held & (short | differs) & rows.of_class(*UNDERLYING),
    )


def _financing_legs(rows: Rows, contracts: Flags) -> Flags:
    """The leg of a total return swap that pays interest is cash, if its contract has another leg."""
    if not contracts.any() or not rows.in_file("leg_group"):
        return np.zeros(len(rows), np.bool_)
    numbers, pays_interest = _contracts(rows), contracts & filled(rows.glance("rate_type"))
    legs = pays_interest & (numbers > 0) & (_in_contract(numbers, contracts & ~pays_interest) > 0)
    why = "Both legs of this contract bear interest, so it is not clear which takes the shock."
    both = pays_interest & (numbers > 0) & (_in_contract(numbers, pays_interest) > 1)
    rows.refuse(both, "exposure", "ambiguous_legs", why, ["rate_type"])
    rows.set("class", CLASSES.index("cash"), legs)
    return legs


def _leg_amounts(rows: Rows, legs: Flags) -> tuple[Array, Array]:
    """Each leg's notional and exposure in euros, negative if it is paid. Either stands in for the other."""
    notional = first(
        rows.read("notional", where=legs), in_euros(rows, nonzero(rows.read("nominal", where=legs)))
    )
    exposure = nonzero(rows.read("exposure", where=legs))
    exposure = np.where(np.abs(exposure) < _LEAST_EXPOSURE * np.abs(notional), np.nan, exposure)
    sign = _directed(rows, np.where((notional < 0.0) | (exposure < 0.0), -1.0, 1.0), legs)
    return sign * np.abs(first(nonzero(notional), exposure, notional)), sign * np.abs(
        first(exposure, notional)
    )


def read_forwards(rows: Rows) -> None:
    """A leg in euros carries no risk, so there must be a foreign leg for each."""
    forwards = rows.of_class("currency_forward")
    if not forwards.any():
        return
    notional, exposure = _leg_amounts(rows, forwards)
    rows.set("notional", exposure if "cic" in rows.table else notional, forwards)
    _read_both_sides(rows, forwards)
    foreign, contracts = forwards & (rows["currency"] > EURO), _contracts(rows)
    why = "Give the notional of this currency forward in euros, negative when the currency is sold."
    rows.refuse(foreign & np.isnan(rows["notional"]), "notional", "missing", why, AMOUNTS)
    euro_legs = forwards & ~foreign
    alone = euro_legs & (_in_contract(contracts, euro_legs) > _in_contract(contracts, foreign))
    why = (
        "This currency forward has no leg in another currency than the euro. Give the currency that it is on."
    )
    rows.refuse(alone, "currency", "missing_leg", why)
    rows.set("notional", 0.0, euro_legs)
    rows.set("currency", EURO, euro_legs)
    _refuse_legs_of_one_sign(rows, forwards, contracts, exposure)


def _read_both_sides(rows: Rows, forwards: Flags) -> None:
    """For a forward in one row. The two legs add up to its value, so the one in euros gives the other."""
    bought, sold = rows.read("buy_currency", where=forwards), rows.read("sell_currency", where=forwards)
    both = filled(bought + sold)
    why = "This forward is between two foreign currencies. Give a row for each, with its notional in euros."
    rows.refuse(both & (bought != EURO) & (sold != EURO), "currency", "missing_leg", why, ["buy_currency"])
    sign = np.where(sold == EURO, 1.0, -1.0)
    euros = np.where(sold == EURO, rows.read("sell_amount", where=both), rows.read("buy_amount", where=both))
    notional = first(sign * np.abs(euros) + np.nan_to_num(rows["value"]), sign * np.abs(rows["notional"]))
    rows.set("notional", notional, both)
    rows.set("currency", np.maximum(bought, sold), both)


def _refuse_legs_of_one_sign(rows: Rows, legs: Flags, contracts: Indices, amounts: Array) -> None:
    received, paid = (_in_contract(contracts, legs & side) for side in (amounts > 0.0, amounts < 0.0))
    why = "The legs of this contract have the same sign, so it is not clear which is paid. Make that one negative."
    one_way = legs & (contracts > 0) & (received + paid > 1) & (received * paid == 0)
    rows.refuse(one_way, "notional", "ambiguous_legs", why, AMOUNTS)


def read_swaps(rows: Rows, labelled: Labelled, valuation_date: date | None) -> None:
    """The fixed leg, or the one that follows prices, takes the shock. The other counts by its value, as cash."""
    in_two_currencies = rows.counting & labelled.is_kind("cross_currency_swap")  # it is a forward already
    legs = rows.of_class(*SWAPS) | in_two_currencies
    if not legs.any():
        return
    contracts = _contracts(rows)
    notional, exposure = _leg_amounts(rows, legs)
    notional = np.where(labelled.is_kind("payer_swap"), -np.abs(notional), notional)
    _refuse_legs_of_one_sign(rows, legs, contracts, notional)
    floating = rows.has_choice("rate_type", "floating", legs)
    _refuse_lone_floating_legs(rows, legs, floating, contracts)
    fixed_rate = rows.read("fixed_rate", where=legs & ~floating)
    rate = first(nonzero(fixed_rate), read_coupon(rows, legs & ~floating), fixed_rate)
    against_prices, rate = _join_inflation_legs(rows, legs & ~in_two_currencies, contracts, rate)
    riskless = (floating & ~in_two_currencies) | against_prices
    rows.set("class", CLASSES.index("cash"), riskless)
    rows.set("value", 0.0, riskless & np.isnan(rows["value"]))

    shocked = legs & ~floating & ~against_prices
    maturity, end_date = read_end(rows, shocked)
    endless = np.isnan(first(maturity, end_date))
    untyped = np.isnan(rows.read("rate_type", where=legs))
    _doubt_opposites(rows, shocked & untyped & (contracts == 0), notional, first(end_date, maturity))
    untyped &= (contracts > 0) & (_in_contract(contracts, legs) > 1)
    shocked &= ~_by_duration(
        rows, shocked & rows.of_class("interest_rate_swap") & (untyped | endless), exposure
    )
    why = "It is not clear which leg of this swap is fixed. Give each leg's type of rate, or its modified duration."
    rows.refuse(shocked & untyped, "notional", "ambiguous_legs", why, ["rate_type", "leg_group"])
    why = "A swap is never riskless. Give its notional in euros, and its end date or term."
    rows.refuse(shocked & np.isnan(notional), "notional", "missing", why, AMOUNTS)
    rows.refuse(shocked & endless, "maturity", "missing", why)

    terms = {"notional": notional, "maturity": maturity, "end_date": end_date, "fixed_rate": rate}
    for field, values in terms.items():
        rows.set(field, values, shocked & ~in_two_currencies)
    kind = np.where(in_two_currencies, CLASSES.index("interest_rate_swap"), rows["class"])
    no_value = np.where(np.isnan(rows["value"]), np.nan, 0.0)
    swap = {"class": kind, "value": no_value, "currency": rows["currency"], **terms}
    rows.further.append((shocked & in_two_currencies, swap))
    start = rows.read(
        "start_date", where=shocked
    )  # one that starts later is a swap to its end, less one to its start
    until_start = {"notional": -notional, "maturity": rows.nothing, "end_date": start}
    rows.further.append((start > day_number(valuation_date) + _SPOT_DAYS, swap | until_start))


def _refuse_lone_floating_legs(rows: Rows, legs: Flags, floating: Flags, contracts: Indices) -> None:
    """In a contract, each has another leg. Among rows that name no contract, each has a fixed one."""
    count, floats = _in_contract(contracts, legs), _in_contract(contracts, floating)
    why = "This floating leg has no fixed leg beside it. Give the swap by its fixed leg, negative if that is paid."
    alone = np.where(contracts > 0, count < 2, count < 2 * floats)
    rows.refuse(floating & alone, "notional", "missing_leg", why, ["rate_type"])


def _doubt_opposites(rows: Rows, swaps: Flags, notional: Array, end: Array) -> None:
    """Two rows with one end and opposite notionals may be the legs of one swap, which must not cancel."""
    terms = np.nan_to_num(notional) + 1j * np.nan_to_num(end)
    opposite = swaps & (notional != 0.0) & np.isin(terms, -terms[swaps].conj())
    why = "It looks like one leg of a swap. Add a column rate_type that says which leg is fixed and which floating."
    at_par = np.abs(rows["value"] - notional) < _NEAR_PAR * np.abs(notional)
    rows.refuse(opposite & at_par, "notional", "ambiguous_legs", why, AMOUNTS)
    detail = "swaps with one end and opposite notionals cancel. If they are the legs of one swap, give each its rate_type."
    rows.warn(opposite, "swaps_cancel", detail, notional)


def _join_inflation_legs(rows: Rows, legs: Flags, contracts: Indices, rate: Array) -> tuple[Flags, Array]:
    """The leg that follows prices takes the value and the rate of the other. Gives those others, and the rates."""
    linked = rows.has_choice("rate_type", "inflation_linked", legs)
    others = legs & ~linked & (contracts > 0) & (_in_contract(contracts, linked) > 0)
    unsigned = filled(rows.glance("rate_type", "direction")) & ~linked & ~others
    why = "It is not clear which leg this is. Give one row, with a notional that is positive if inflation is received."
    rows.refuse(
        rows.of_class("inflation_swap") & unsigned,
        "notional",
        "ambiguous_legs",
        why,
        ["rate_type", "direction"],
    )
    rows.set("class", CLASSES.index("inflation_swap"), linked)
    joined = linked & (_in_contract(contracts, others) > 0)
    rows.set("value", _in_contract(contracts, np.where(linked | others, rows["value"], 0.0)), joined)
    rows.set("value", 0.0, others)
    return others, np.where(joined, nonzero(_in_contract(contracts, np.where(others, rate, 0.0))), rate)


def _by_duration(rows: Rows, legs: Flags, exposure: Array) -> Flags:
    """Legs that have a duration and no usable terms count as riskless bonds, by their exposure."""
    duration = rows.read(*DURATIONS[1:], where=legs)
    legs = legs & filled(duration) & filled(exposure)
    bond = {"class": CLASSES.index("government_bonds"), "rating": RATINGS.index("AAA"), "european": 1.0}
    for field, value in bond.items():
        rows.set(field, value, legs)
    rows.set("exposure", exposure, legs)
    rows.set("modified_duration", duration, legs)
    rows.set("value", 0.0, legs & np.isnan(rows["value"]))
    return legs
