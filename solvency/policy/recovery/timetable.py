"""The payments of a projection, on one list of times."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import LimitError
from solvency.liabilities.cash_flows import TICKS, add_up
from solvency.liabilities.timing import Timed
from solvency.series import Series

MAX_PAYMENT_DATES = 50_000
_NOTHING = (Series(np.empty(0), np.empty(0)),) * 2


class Timetable(NamedTuple):
    """All payments on one list of times: those of today's rights, and for each year those of its new rights.

    A year's end may stand twice: for the payments that close that year, and for those that open the next.
    """

    times: Array
    paid_in: NDArray[np.intp]  # the year of each time, from 1; past the term, one more than that
    discount_factors: Array
    year_ends: Array  # 0, 1, 2, …; the last may come early
    year_end_factors: Array
    existing: Array
    accrued: Array


def timetable(
    existing: Timed, accrual: Timed | None, volumes: Array, year_ends: Array, curve: Curve
) -> Timetable:
    """Year k's new rights are `volumes[k - 1]` times the accrual's cash flows, counted from that year's end."""
    layers = [_with_part_year(existing, year_ends, curve)]
    for end, volume in zip(year_ends[1:], volumes, strict=True):
        layers.append(
            Timed(*(Series(part.times + end, part.values * volume) for part in accrual or _NOTHING))
        )
    # Twice the time in ticks, and one more for a payment that opens a year.
    end_ticks = np.rint(year_ends * TICKS)
    keys = []
    for closing, opening in layers:
        late, early = np.rint(closing.times * TICKS), np.rint(opening.times * TICKS)
        keys.append(np.concatenate([2.0 * late, 2.0 * early + np.isin(early, end_ticks)]))
    shared = np.unique(np.concatenate(keys))
    if len(shared) > MAX_PAYMENT_DATES:
        detail = f"A projection is limited to {MAX_PAYMENT_DATES:,} payment dates. Give the cash flows by month or by year."
        raise LimitError.of("too_many_items", "/liabilities", detail)
    sums = [
        np.bincount(np.searchsorted(shared, key), np.append(closing.values, opening.values), len(shared))
        for key, (closing, opening) in zip(keys, layers, strict=True)
    ]
    flows, times = np.array(sums, dtype=np.float64), shared // 2.0 / TICKS
    return Timetable(
        times=times,
        paid_in=np.maximum(np.searchsorted(2.0 * end_ticks, shared), 1),
        discount_factors=curve.discount_factors(times),
        year_ends=year_ends,
        year_end_factors=curve.discount_factors(year_ends),
        existing=flows[0],
        accrued=flows[1:],
    )


def year_ends_until(years: float) -> Array:
    """0, 1, 2, … and then `years` itself, as one of the times that a payment can have."""
    last = np.rint(years * TICKS) / TICKS
    ends: Array = np.minimum(np.arange(np.ceil(last) + 1.0), last)
    return ends


def _with_part_year(flows: Timed, year_ends: Array, curve: Curve) -> Timed:
    """Where a year is paid at its ends alone, a last part-year pays its share of that, at the same value."""
    start, end = year_ends[-2:]
    if end == start + 1.0 or any(((part.times > start) & (part.times < start + 1.0)).any() for part in flows):
        return flows

    def moved(part: Series, time: float, share: float) -> Series:
        taken = share * part.values * (part.times == time)
        if not taken.any():
            return part
        before, after = curve.discount_factors(np.array([time, end]))
        return add_up(
            [
                Series(part.times, part.values - taken),
                Series(year_ends[-1:], taken.sum(keepdims=True) * before / after),
            ]
        )

    return Timed(
        moved(flows.closing, start + 1.0, end - start), moved(flows.opening, start, start + 1.0 - end)
    )
