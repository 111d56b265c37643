"""Series of expected payments: added up, and indexed."""

from collections.abc import Iterable

import numpy as np

from solvency.arrays import Array
from solvency.series import Series

TICKS = 12e8  # a year; payment times that differ by rounding alone are one time


def indexed(flows: Series, inflation: float) -> Series:
    """Each payment times (1 + inflation)^t."""
    return Series(flows.times, flows.values * (1.0 + inflation) ** flows.times)


def add_up(parts: Iterable[Series]) -> Series:
    """One series of payments from several."""
    listed = [Series(np.empty(0), np.empty(0)), *parts]
    return by_time(np.concatenate([p.times for p in listed]), np.concatenate([p.values for p in listed]))


def by_time(times: Array, amounts: Array) -> Series:
    """The sum of the payments at each time. One row of times may serve all rows of amounts."""
    if times.shape != amounts.shape:
        times, amounts = times[0], amounts.sum(axis=0)
    paid = amounts != 0.0
    ticks, index = np.unique(np.rint(times[paid] * TICKS), return_inverse=True)
    return Series(ticks / TICKS, np.bincount(index, amounts[paid], len(ticks)).astype(np.float64))
