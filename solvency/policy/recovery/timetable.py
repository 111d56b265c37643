"""The payments of a projection, on one list of times."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import LimitError
from solvency.liabilities.valuation import TICKS
from solvency.series import Series

MAX_PAYMENT_DATES = 50_000


class Timetable(NamedTuple):
    """All payments on one list of times: those of today's rights, and for each year those of its new rights."""

    times: Array
    discount_factors: Array
    year_end_factors: Array
    existing: Array
    accrued: Array


def timetable(existing: Series, accrual: Series | None, volumes: Array, curve: Curve) -> Timetable:
    """Year k's new rights are `volumes[k - 1]` times the accrual's cash flows, counted from that year's end."""
    parts = [existing]
    for year, volume in enumerate(volumes, start=1):
        new = accrual or Series(np.empty(0), np.empty(0))
        parts.append(Series(new.times + year, new.values * volume))
    ticks = [np.rint(part.times * TICKS) for part in parts]
    shared = np.unique(np.concatenate(ticks))
    if len(shared) > MAX_PAYMENT_DATES:
        detail = f"A projection is limited to {MAX_PAYMENT_DATES:,} payment dates. Give the cash flows by month or by year."
        raise LimitError.of("too_many_items", "/liabilities", detail)
    sums = np.array(
        [
            np.bincount(np.searchsorted(shared, t), p.values, len(shared))
            for t, p in zip(ticks, parts, strict=True)
        ]
    )
    flows = sums.astype(np.float64)
    times, year_ends = shared / TICKS, np.arange(len(volumes) + 1.0)
    return Timetable(
        times, curve.discount_factors(times), curve.discount_factors(year_ends), flows[0], flows[1:]
    )
