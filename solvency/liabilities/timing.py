"""Which year a payment at a year's end belongs to. Every table by year needs this, and no value does."""

from dataclasses import replace
from typing import NamedTuple, Self

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.liabilities.basis import TIMINGS
from solvency.liabilities.valuation import Membership, expected_cash_flows
from solvency.series import Series


class Timed(NamedTuple):
    """Payments in two parts: those for the period that ends with them, and those for the one that begins."""

    closing: Series
    opening: Series

    @classmethod
    def of(cls, flows: Series, in_advance: Array | float) -> Self:
        """From the share of each payment that is in advance."""
        early = flows.values * in_advance
        paid = early != 0.0
        return cls(Series(flows.times, flows.values - early), Series(flows.times[paid], early[paid]))


def shares_in_advance(flows: Series, membership: Membership | None, journal: Journal) -> Array:
    """For each payment, the share that is for the period which then begins. One of today is wholly so.

    `flows` are the membership's own, before any scaling or indexation, if there is one.
    """
    shares = _guessed_share(flows, journal) if membership is None else _of_members(flows, membership)
    return np.where(flows.times == 0.0, 1.0, shares)


def _of_members(flows: Series, membership: Membership) -> Array | float:
    """Under `continuous` a payment is the mean of one in advance and one in arrears."""
    share = TIMINGS[membership.basis.timing]
    if share in (0.0, 1.0):
        return share
    early = expected_cash_flows(
        replace(membership, basis=replace(membership.basis, timing="advance")), Journal()
    )
    _, own, theirs = np.intersect1d(flows.times, early.times, assume_unique=True, return_indices=True)
    shares = np.zeros(len(flows.times))
    shares[own] = np.minimum(share * early.values[theirs] / flows.values[own], 1.0)
    return shares


def _guessed_share(flows: Series, journal: Journal) -> float:
    """Cash flows close their year, unless today's is about half or all of that in a year (convention)."""
    if flows.times[0] > 0.0 or not (next_year := flows.values[flows.times == 1.0].sum()) > 0.0:
        return 0.0
    share = min(TIMINGS.values(), key=lambda share: abs(share - flows.values[0] / next_year))
    if share:
        detail = (
            f"The cash flows start today, so {'each' if share == 1.0 else 'half of each'} payment at a whole year "
            "counts in the year that then begins. Else place them within their years, or give the members."
        )
        journal.warn("payments_in_advance_assumed", detail)
    return share
