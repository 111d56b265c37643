"""When bonds and swaps pay: of one position, or of all the lines of a summed one, end to end."""

import math
from datetime import date
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array, Num
from solvency.faults import LimitError
from solvency.series import FIRST_YEARS, Series
from solvency.standard_model.sheet.holdings import (
    HIGHEST_SPREAD,
    LOWEST_SPREAD,
    SETTLED_SPREAD,
    Basis,
    implied_spread,
)

MAX_PAYMENTS = 10_000_000  # in one portfolio; each takes about 50 bytes
_TODAY = 1e-9  # of a period: a coupon this near has been paid


def years_until(end: date | NDArray[np.datetime64], day: date) -> Num:
    """Whole months and a part of one, over 12, so that an anniversary is a whole year. Month-ends match."""
    ends, today = np.asarray(end, "datetime64[D]"), np.datetime64(day)
    end_month, month = ends.astype("datetime64[M]"), today.astype("datetime64[M]")
    last_day = (month + 1).astype("datetime64[D]") - 1
    same_day = np.minimum(month + (ends - end_month), last_day)
    in_this_month = np.where((ends + 1).astype("datetime64[M]") > end_month, last_day, same_day)
    months = (end_month - month).astype(float) + (in_this_month - today) / (last_day + 1 - month)
    years: Num = months / 12.0
    return years if isinstance(end, np.ndarray) else float(years)


class Schedule(NamedTuple):
    """The times of payments. For lines, `owners` has each payment's line, and `first` and `last` are by line."""

    times: Array
    owners: NDArray[np.intp] | None = None
    first: int | NDArray[np.intp] = 0
    last: int | NDArray[np.intp] = -1

    @classmethod
    def counted_back(cls, term: Num, frequency: Num, basis: Basis) -> Self:
        """A payment at the end of the term, and at each period before it that is still to come."""
        if isinstance(term, np.ndarray):
            counts = np.maximum(np.ceil(term * frequency - _TODAY), 1.0).astype(np.intp)
            _spend(int(counts.sum()), basis)
            owners, last = np.repeat(np.arange(len(term)), counts), np.cumsum(counts) - 1
            periods_left = last[owners] - np.arange(len(owners))
            times = term[owners] - periods_left / np.broadcast_to(frequency, term.shape)[owners]
            return cls(times, owners, last - counts + 1, last)
        count = max(math.ceil(term * frequency - _TODAY), 1)
        _spend(count, basis)
        if frequency == 1 and count == term:
            return cls(FIRST_YEARS[count])  # which the curve has a table for
        return cls(term - np.arange(count - 1.0, -1.0, -1.0) / frequency)

    def each(self, by_line: Num) -> Num:
        """A figure of each line, at each of its payments."""
        return by_line[self.owners] if isinstance(by_line, np.ndarray) else by_line

    def total(self, by_payment: Array) -> Num:
        """The sum over each line's payments."""
        if self.owners is None:
            return sum(by_payment.tolist(), 0.0)
        return np.bincount(self.owners, by_payment).astype(np.float64, copy=False)

    def at(self, by_payment: Array, place: int | NDArray[np.intp]) -> Num:
        """The figure of each line's `first` or `last` payment."""
        return by_payment.item(place) if isinstance(place, int) else by_payment[place]

    def payments(self, principal: Num, coupon: Num) -> Array:
        """The coupon at each time, as a share of the principal, and at the last the principal too."""
        amounts = np.empty(len(self.times))
        amounts[:] = self.each(principal * coupon)
        amounts[self.last] = principal * (1.0 + coupon)
        return amounts

    def implied_spreads(self, amounts: Array, zero_rates: Array, values: Num) -> Num:
        """`implied_spread` for each line, by the same steps; NaN where there is none."""
        if self.owners is None:
            spread = implied_spread(Series(self.times, amounts), zero_rates, float(values))
            return math.nan if spread is None else spread
        spreads = np.zeros(np.shape(values))
        with np.errstate(all="ignore"):
            for _ in range(100):
                gross = 1.0 + zero_rates + spreads[self.owners]
                present = amounts * gross**-self.times
                worth, slope = self.total(present), -self.total(self.times * present / gross)
                moves = np.log(values / worth) * worth / slope
                before, spreads = spreads, np.clip(spreads + moves, LOWEST_SPREAD, HIGHEST_SPREAD)
                if not np.any(np.abs(spreads - before) >= SETTLED_SPREAD):
                    break
        return np.where(np.abs(moves) < SETTLED_SPREAD, spreads, np.nan)


def _spend(payments: int, basis: Basis) -> None:
    basis.payments += payments
    if basis.payments > MAX_PAYMENTS:
        detail = f"These bonds and swaps make over {MAX_PAYMENTS:,} payments. Give bonds by their duration."
        raise LimitError.of("too_many_items", f"{basis.path}/assets", detail)
