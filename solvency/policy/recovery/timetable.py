"""The payments of a projection, on one list of times."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import LimitError
from solvency.liabilities.cash_flows import TICKS
from solvency.series import Series

MAX_PAYMENT_DATES = 50_000


class Timetable(NamedTuple):
    """All payments on one list of times: those of today's rights, and for each year those of its new rights."""

    times: Array
    discount_factors: Array
    year_ends: Array  # 0, 1, 2, …; the last may come early
    year_end_factors: Array
    existing: Array
    accrued: Array


def timetable(
    existing: Series, accrual: Series | None, volumes: Array, year_ends: Array, curve: Curve
) -> Timetable:
    """Year k's new rights are `volumes[k - 1]` times the accrual's cash flows, counted from that year's end."""
    new = accrual or Series(np.empty(0), np.empty(0))
    parts = [_with_part_year(existing, year_ends, curve)]
    parts += [
        Series(new.times + end, new.values * volume)
        for end, volume in zip(year_ends[1:], volumes, strict=True)
    ]
    ticks = [np.rint(part.times * TICKS) for part in parts]
    shared = np.unique(np.concatenate(ticks))
    if len(shared) > MAX_PAYMENT_DATES:
        detail = f"A projection is limited to {MAX_PAYMENT_DATES:,} payment dates. Give the cash flows by month or by year."
        raise LimitError.of("too_many_items", "/liabilities", detail)
    sums = [
        np.bincount(np.searchsorted(shared, t), p.values, len(shared))
        for t, p in zip(ticks, parts, strict=True)
    ]
    flows, times = np.array(sums, dtype=np.float64), shared / TICKS
    return Timetable(
        times=times,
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


def _with_part_year(flows: Series, year_ends: Array, curve: Curve) -> Series:
    """Where a year has one payment, at its end, a last part-year pays its share of that, at the same value."""
    start, end = year_ends[-2:]
    in_year = (flows.times > start) & (flows.times <= start + 1.0)
    if end == start + 1.0 or flows.times[in_year].tolist() != [start + 1.0]:
        return flows
    place, early = int(np.argmax(in_year)), (end - start) * flows.values * in_year
    then, later = curve.discount_factors(np.array([end, start + 1.0]))
    return Series(
        np.insert(flows.times, place, end),
        np.insert(flows.values - early, place, early[place] * later / then),
    )
