"""Interest rate, inflation and cross-currency swaps: a row for each, or for each of their legs."""

import re
from datetime import date

import numpy as np

from schemas.holdings.classes import Labelled
from schemas.holdings.coupons import read_coupon, read_rate
from schemas.holdings.durations import (
    MONEY_MARKET,
    read_end,
    read_modified_duration,
    refuse_sensitivities,
    stated_duration,
)
from schemas.holdings.legs import (
    AMOUNTS,
    NEAR_PAR,
    contracts_of,
    in_contract,
    leg_amounts,
    refuse_legs_of_one_sign,
)
from schemas.holdings.ratings import AAA
from schemas.holdings.rows import CLASSES, Rows, day_number, filled, first, nonzero
from schemas.tables.cells.spans import Flags, Indices
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import SWAPS

_SPOT_DAYS = 31  # a swap that starts within these counts as running
_PAYER = re.compile(
    r"(?i)^(?!.*(receiver|(float\w*|variabel\w*) payer)).*\b(payer|pay[ -]fix(ed)?|betaler)\b"
)


def read_swaps(rows: Rows, labelled: Labelled, valuation_date: date | None) -> None:
    """The fixed leg, or the one that follows prices, takes the shock. The other counts by its value, as cash."""
    in_two_currencies = rows.counting & labelled.is_kind("cross_currency_swap")  # it is a forward already
    legs = rows.of_class(*SWAPS) | in_two_currencies
    if not legs.any():
        return
    contracts = contracts_of(rows)
    notional, exposure = leg_amounts(rows, legs)
    notional = np.where(labelled.is_kind("payer_swap"), -np.abs(notional), notional)
    refuse_legs_of_one_sign(rows, legs, contracts, notional)
    variable = rows.has_choice("rate_type", "variable", legs)
    floating = rows.has_choice("rate_type", "floating", legs) | _variable_legs_that_float(
        rows, legs, variable, contracts
    )
    _refuse_lone_floating_legs(rows, legs, floating, contracts)
    fixed_rate = read_rate(rows, "fixed_rate", legs & ~floating)
    rate = first(nonzero(fixed_rate), read_coupon(rows, legs & ~floating), fixed_rate)
    against_prices, rate = _join_inflation_legs(rows, legs & ~in_two_currencies, contracts, rate)
    riskless = (floating & ~in_two_currencies) | against_prices
    rows.set("class", CLASSES.index("cash"), riskless)
    rows.set("value", 0.0, riskless & np.isnan(rows["value"]))

    shocked = legs & ~floating & ~against_prices
    maturity, end_date = read_end(rows, shocked)
    _refuse_payers_that_receive(rows, shocked & rows.of_class("interest_rate_swap") & (notional > 0.0))
    endless = np.isnan(first(maturity, end_date))
    untyped = np.isnan(rows.read("rate_type", where=legs))
    _doubt_opposites(rows, shocked & untyped & (contracts == 0), notional, first(end_date, maturity))
    untyped &= (contracts > 0) & (in_contract(contracts, legs) > 1)
    shocked &= ~_by_duration(
        rows,
        shocked & rows.of_class("interest_rate_swap") & (untyped | endless | variable),
        exposure,
        contracts,
    )
    why = "A Variable leg may float, step up, or be fixed at first. Give its modified duration, or map its type of rate."
    rows.refuse(shocked & variable, "notional", "ambiguous_legs", why, ["rate_type"])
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
    # One that starts later is a swap to its end, less one to its start.
    start = rows.read("start_date", where=shocked)
    until_start = {"notional": -notional, "maturity": rows.nothing, "end_date": start}
    rows.further.append((start > day_number(valuation_date) + _SPOT_DAYS, swap | until_start))


def _variable_legs_that_float(rows: Rows, legs: Flags, variable: Flags, contracts: Indices) -> Flags:
    """Those with a short duration; or without any, those against a leg that is fixed or follows prices."""
    if not variable.any():
        return variable
    duration = stated_duration(rows)
    fixed = rows.has_choice("rate_type", "fixed", legs) | rows.has_choice(
        "rate_type", "inflation_linked", legs
    )
    paired = variable & np.isnan(duration) & (in_contract(contracts, fixed) > 0)
    if rows.is_template:
        paired &= contracts > 0
        detail = "a Variable leg against a fixed one is taken to float. Give its modified duration."
        rows.warn(paired, "floating_rate_assumed", detail, first(rows.glance(*AMOUNTS), rows["value"]))
    floats: Flags = paired | (variable & (duration <= MONEY_MARKET))
    return floats


def _refuse_lone_floating_legs(rows: Rows, legs: Flags, floating: Flags, contracts: Indices) -> None:
    """In a contract, each has another leg. Among rows that name no contract, each has a fixed one."""
    count, floats = in_contract(contracts, legs), in_contract(contracts, floating)
    why = "This floating leg has no fixed leg beside it. Give the swap by its fixed leg, negative if that is paid."
    alone = np.where(contracts > 0, count < 2, count < 2 * floats)
    rows.refuse(floating & alone, "notional", "missing_leg", why, ["rate_type"])


def _refuse_payers_that_receive(rows: Rows, receiving: Flags) -> None:
    """Where only the sign gives the side, the name may not say the opposite."""
    by_sign = receiving & np.isnan(rows.glance("direction", "rate_type"))
    by_sign[by_sign] = [bool(_PAYER.search(rows.name(row))) for row in np.flatnonzero(by_sign).tolist()]
    why = "Its name says payer, but a positive notional receives fixed. Make it negative, or add a column direction."
    rows.refuse(by_sign, "notional", "ambiguous_side", why, AMOUNTS)


def _doubt_opposites(rows: Rows, swaps: Flags, notional: Array, end: Array) -> None:
    """Two rows with one end and opposite notionals may be the legs of one swap, which must not cancel."""
    notional = np.where(np.abs(rows["value"] + notional) < NEAR_PAR * notional, -notional, notional)  # owed
    terms = np.nan_to_num(notional) + 1j * np.nan_to_num(end)
    opposite = swaps & (notional != 0.0) & np.isin(terms, -terms[swaps].conj())
    why = "It looks like one leg of a swap. Add a column rate_type that says which leg is fixed and which floating."
    at_par = np.abs(rows["value"] - notional) < NEAR_PAR * np.abs(notional)
    rows.refuse(opposite & at_par, "notional", "ambiguous_legs", why, AMOUNTS)
    detail = "swaps with one end and opposite notionals cancel. If they are the legs of one swap, give each its rate_type."
    rows.warn(opposite, "swaps_cancel", detail, notional)


def _join_inflation_legs(rows: Rows, legs: Flags, contracts: Indices, rate: Array) -> tuple[Flags, Array]:
    """The leg that follows prices takes the value and the rate of the other. Gives those others, and the rates."""
    linked = rows.has_choice("rate_type", "inflation_linked", legs)
    others = legs & ~linked & (contracts > 0) & (in_contract(contracts, linked) > 0)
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
    joined = linked & (in_contract(contracts, others) > 0)
    rows.set("value", in_contract(contracts, np.where(linked | others, rows["value"], 0.0)), joined)
    rows.set("value", 0.0, others)
    return others, np.where(joined, nonzero(in_contract(contracts, np.where(others, rate, 0.0))), rate)


def _by_duration(rows: Rows, legs: Flags, exposure: Array, contracts: Indices) -> Flags:
    """Legs that have a duration and no usable terms count as riskless bonds, by their exposure."""
    duration = read_modified_duration(rows, legs)
    variable = rows.has_choice("rate_type", "variable", legs)  # there, a 0 does not tell which it is
    legs = legs & filled(exposure) & filled(np.where(variable, nonzero(duration), duration))
    longest = np.zeros(contracts.max() + 1)
    np.fmax.at(longest, contracts[legs], duration[legs])
    longest_leg = legs & ((contracts == 0) | (duration == longest[contracts]))
    refuse_sensitivities(rows, longest_leg, "modified_duration", duration, rows.nothing)
    bond = {"class": CLASSES.index("government_bonds"), "rating": AAA, "european": 1.0}
    for field, value in bond.items():
        rows.set(field, value, legs)
    rows.set("exposure", exposure, legs)
    rows.set("modified_duration", duration, legs)
    rows.set("value", 0.0, legs & np.isnan(rows["value"]))
    return legs
