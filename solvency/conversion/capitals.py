"""Each holder's capital: by the standard rule, and after the fund's shifts."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.conversion.holders import NOT_GIVEN, Holders
from solvency.conversion.standard_rule import adjustment, capital
from solvency.conversion.terms import ConversionTerms, Shift
from solvency.faults import InputError
from solvency.liabilities.members import ALL_STATUSES, Flags

ROUNDING = 1e-9  # as a share; what differs by less is equal


class Capitals(NamedTuple):
    """x, and for each holder the rule's outcome and the capital after shifts."""

    adjustment: float
    by_rule: Array
    final: Array


def capitals_of(terms: ConversionTerms) -> Capitals:
    """They add up to M − P."""
    holders = terms.holders
    x = adjustment(terms.divided, terms.provisions, terms.adjustment_values)
    if x < -1.0 - ROUNDING:
        least = terms.assets - terms.divided + terms.provisions - terms.adjustment_values
        detail = (
            f"The adjustment would be {x:.1%}, which makes later payments negative. This spreading period needs "
            f"assets of at least {least:,.2f}, for provisions of {terms.provisions:,.2f}. Check the units."
        )
        raise InputError.of("adjustment_too_low", "/assets", detail)
    by_rule = np.asarray(capital(holders.provision, holders.adjustment_value, x))
    return Capitals(x, by_rule, _shifted(by_rule, holders, terms.shifts) if terms.shifts else by_rule)


def _shifted(by_rule: Array, holders: Holders, shifts: tuple[Shift, ...]) -> Array:
    """Each amount is shared in proportion to the rule's outcome."""
    amounts = np.array([shift.amount for shift in shifts])
    if abs(amounts.sum()) > ROUNDING * np.abs(amounts).sum():
        detail = f"The shifts add up to {amounts.sum():g}, not 0. Give what is taken as a negative amount."
        raise InputError.of("shifts_do_not_add_up", "/shifts", detail)
    growth = np.ones(len(by_rule))
    for index, shift in enumerate(shifts):
        chosen = _chosen(shift, holders)
        if (held := by_rule.sum(where=chosen)) <= 0.0:
            detail = "Nobody with a capital meets these conditions. For groups, give their status or age too."
            raise InputError.of("nobody_chosen", f"/shifts/{index}", detail)
        growth += chosen * (shift.amount / held)
    if (by_rule * growth < 0.0).any():
        raise InputError.of("negative_capital", "/shifts", "These shifts take more from some than they have.")
    return by_rule * growth


def _chosen(shift: Shift, holders: Holders) -> Flags:
    chosen = np.ones(len(holders.age), np.bool_)
    if shift.group is not None:
        chosen &= np.array([name == shift.group for name in holders.ids]) if holders.ids else False
    if shift.status is not None:
        chosen &= holders.status == ALL_STATUSES.index(shift.status)
    if shift.from_age is not None:
        chosen &= holders.age >= shift.from_age
    if shift.to_age is not None:
        chosen &= (holders.age <= shift.to_age) & (holders.age != NOT_GIVEN)
    return chosen
