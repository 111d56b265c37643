"""The amount that takes a row's shock where that is not its value: futures, options and short positions."""

import numpy as np

from schemas.holdings.classes import Labelled
from schemas.holdings.legs import contracts_of, directed, in_contract
from schemas.holdings.rows import CLASSES, Rows, filled, first, nonzero
from schemas.holdings.values import UNDERLYING, in_euros
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array


def read_exposures(rows: Rows, labelled: Labelled) -> None:
    """Of what is owned or sold short, and of contracts on it."""
    _read_owned(rows, rows.of_class(*UNDERLYING) & ~labelled.by_exposure)
    contracts = rows.of_class(*UNDERLYING) & labelled.by_exposure
    rows.set("value", 0.0, contracts & np.isnan(rows["value"]))
    contracts &= ~_financing_legs(rows, contracts & ~labelled.is_kind("credit_default_swap"))
    linear, stated = contracts & ~labelled.signed, nonzero(_stated(rows, contracts))
    unsigned = first(stated, nonzero(rows.read("notional", where=linear)))
    unsigned = np.where(rows.glance("quantity") < 0.0, -np.abs(unsigned), unsigned)
    rows.set("exposure", np.where(linear, directed(rows, unsigned, linear), stated), contracts)
    why = "A future, an option or a swap is never riskless. Give its exposure in euros, negative if it is short."
    rows.refuse(contracts & np.isnan(rows["exposure"]), "exposure", "missing", why)


def _stated(rows: Rows, needed: Flags) -> Array:
    return first(
        rows.read("exposure", where=needed), in_euros(rows, rows.read("local_exposure", where=needed))
    )


def _read_owned(rows: Rows, owned: Flags) -> None:
    owed = rows.by_label("asset_or_liability", lambda label: label.upper() == "L") == 1
    outright = owned | rows.of_class("cash", "other")
    rows.set(
        "value", directed(rows, np.where(owed, -np.abs(rows["value"]), rows["value"]), outright), outright
    )
    # A Tripartite Template's exposure of a convertible is that to the share, so there only a derivative's counts.
    exposure = rows.nothing if rows.is_template else directed(rows, nonzero(_stated(rows, owned)), owned)
    rows.set("value", 0.0, np.isnan(rows["value"]) & filled(exposure))
    value, plain = rows["value"], owned & np.isnan(exposure)
    why = "It has a notional and no value, as a future has. Give its exposure."
    rows.refuse(
        plain & (value == 0.0) & filled(nonzero(rows.glance("notional"))),
        "exposure",
        "missing",
        why,
        ["notional"],
    )
    detail = "a negative value counts as a short position. Give a debt as class other."
    rows.warn(plain & (value < 0.0), "short_positions", detail)
    detail = "the exposure is less than half the value, and only that takes the shock. It must be an amount in euros."
    rows.warn(np.abs(exposure) < np.abs(value) / 2.0, "small_exposure", detail, value)
    rows.set(
        "exposure", first(exposure, value), owned & ((value < 0.0) | (filled(exposure) & (exposure != value)))
    )


def _financing_legs(rows: Rows, contracts: Flags) -> Flags:
    """The leg of a total return swap that pays interest is cash, if its contract has another leg."""
    if not contracts.any() or not rows.in_file("leg_group"):
        return np.zeros(len(rows), np.bool_)
    numbers, pays_interest = contracts_of(rows), contracts & filled(rows.glance("rate_type"))
    legs = pays_interest & (numbers > 0) & (in_contract(numbers, contracts & ~pays_interest) > 0)
    why = "Both legs of this contract bear interest, so it is not clear which takes the shock."
    both = pays_interest & (numbers > 0) & (in_contract(numbers, pays_interest) > 1)
    rows.refuse(both, "exposure", "ambiguous_legs", why, ["rate_type"])
    rows.set("class", CLASSES.index("cash"), legs)
    return legs
