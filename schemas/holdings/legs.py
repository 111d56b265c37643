"""Derivatives that a file gives in several rows: which belong together, and which is paid."""

import numpy as np

from schemas.holdings.rows import Rows, filled, first, nonzero
from schemas.holdings.values import in_euros
from schemas.tables.cells.spans import Flags, Indices
from solvency.arrays import Array

AMOUNTS = ("notional", "nominal", "exposure")
NEAR_PAR = 0.1  # a floating leg, or a forward's, is worth its notional to within this
_LEAST_GROSS = 0.25  # of the nominal: a leg's exposure or value that is less is only a net value


def directed(rows: Rows, amounts: Array, where: Flags) -> Array:
    """Negative where a column says short, sold or paid."""
    return np.where(rows.has_choice("direction", "short", where), -np.abs(amounts), amounts)


def contracts_of(rows: Rows) -> Indices:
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


def in_contract(contracts: Indices, amounts: Array | Flags) -> Array:
    """For each row, the sum over its contract."""
    return np.bincount(contracts, np.nan_to_num(amounts.astype(float))).astype(float)[contracts]


def leg_amounts(rows: Rows, legs: Flags) -> tuple[Array, Array]:
    """Each leg's notional and exposure in euros, negative if it is paid. Either stands in for the other."""
    notional = first(
        rows.read("notional", where=legs), in_euros(rows, nonzero(rows.read("nominal", where=legs)))
    )
    exposure = nonzero(rows.read("exposure", where=legs))
    exposure = np.where(np.abs(exposure) < _LEAST_GROSS * np.abs(notional), np.nan, exposure)
    notional, exposure = first(nonzero(notional), exposure, notional), first(exposure, notional)
    paid = (notional < 0.0) | (exposure < 0.0) | _valued_as_debt(rows, legs, np.abs(notional))
    sign = directed(rows, np.where(paid, -1.0, 1.0), legs)
    return sign * np.abs(notional), sign * np.abs(exposure)


def _valued_as_debt(rows: Rows, legs: Flags, size: Array) -> Flags:
    """Where legs are valued each on its own, which a leg at par shows, a negative value says that it is paid."""
    value = rows["value"]
    at_par = (
        legs & (np.abs(np.abs(value) - size) < NEAR_PAR * size) & ~rows.has_choice("rate_type", "fixed", legs)
    )
    is_leg = rows.of_class("currency_forward") | filled(rows.glance("rate_type"))
    debt: Flags = (
        is_leg & (in_contract(contracts_of(rows), at_par & is_leg) > 0) & (value < -_LEAST_GROSS * size)
    )
    return debt


def refuse_legs_of_one_sign(rows: Rows, legs: Flags, contracts: Indices, amounts: Array) -> None:
    """Of a contract's legs, one must be received and one paid."""
    received, paid = (in_contract(contracts, legs & side) for side in (amounts > 0.0, amounts < 0.0))
    why = "The legs of this contract have the same sign, so it is not clear which is paid. Make that one negative."
    one_way = legs & (contracts > 0) & (received + paid > 1) & (received * paid == 0)
    rows.refuse(one_way, "notional", "ambiguous_legs", why, AMOUNTS)
