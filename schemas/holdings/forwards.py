"""Currency forwards: a row for each leg, or one for both."""

import numpy as np

from schemas.holdings.legs import (
    AMOUNTS,
    NEAR_PAR,
    contracts_of,
    in_contract,
    leg_amounts,
    refuse_legs_of_one_sign,
)
from schemas.holdings.rows import EURO, Rows, filled, first, nonzero
from schemas.tables.cells.spans import Flags, Indices


def read_forwards(rows: Rows) -> None:
    """A leg in euros carries no risk, so there must be a foreign leg for each."""
    forwards = rows.of_class("currency_forward")
    if not forwards.any():
        return
    notional, exposure = leg_amounts(rows, forwards)
    rows.set("notional", exposure if rows.is_template else notional, forwards)
    _read_both_sides(rows, forwards)
    foreign, contracts = forwards & (rows["currency"] > EURO), contracts_of(rows)
    _read_legs_by_value(rows, forwards, contracts)
    why = "Give the notional of this currency forward in euros, negative when the currency is sold."
    rows.refuse(foreign & np.isnan(rows["notional"]), "notional", "missing", why, AMOUNTS)
    euro_legs = forwards & ~foreign
    alone = euro_legs & (in_contract(contracts, euro_legs) > in_contract(contracts, foreign))
    why = (
        "This currency forward has no leg in another currency than the euro. Give the currency that it is on."
    )
    rows.refuse(alone, "currency", "missing_leg", why)
    rows.set("notional", 0.0, euro_legs)
    rows.set("currency", EURO, euro_legs)
    refuse_legs_of_one_sign(rows, forwards, contracts, exposure)


def _read_legs_by_value(rows: Rows, forwards: Flags, contracts: Indices) -> None:
    """Legs without amounts, whose values all but cancel against a leg in euros, are worth their notionals."""
    bare = forwards & np.isnan(nonzero(rows["notional"]))
    values = np.where(bare, rows["value"], 0.0)
    cancel = np.abs(in_contract(contracts, values)) < NEAR_PAR * in_contract(contracts, np.abs(values)) / 2.0
    against_euros = in_contract(contracts, np.where(rows["currency"] == EURO, np.abs(values), 0.0)) > 0.0
    rows.set("notional", values, bare & cancel & against_euros)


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
