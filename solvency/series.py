"""Values over time: cash flows, or rates by maturity."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from solvency.arrays import Array

MAX_YEARS = 150  # no payment or maturity lies further off

YEARS = np.arange(1.0, MAX_YEARS + 1)
YEARS.flags.writeable = False
FIRST_YEARS = tuple(YEARS[:count] for count in range(MAX_YEARS + 1))


def is_yearly(times: Array) -> bool:
    """Whether these times are one of `FIRST_YEARS`, so that a table by year serves them without interpolation."""
    return times.size <= MAX_YEARS and times is FIRST_YEARS[times.size]


@dataclass(frozen=True, slots=True, eq=False)
class Series:
    """`values[i]` belongs to `times[i]` years from now. Times ascend, without repeats."""

    times: Array
    values: Array

    @classmethod
    def yearly(cls, values: Sequence[float] | Array) -> Self:
        """Values for years 1, 2, 3, …"""
        count = len(values)
        times = FIRST_YEARS[count] if count <= MAX_YEARS else np.arange(1.0, count + 1)
        return cls(times, np.asarray(values, dtype=np.float64))

    @classmethod
    def of(cls, by_time: Mapping[float, float]) -> Self:
        """Values by their time in years, in any order."""
        times = sorted(by_time)
        return cls(np.array(times, dtype=np.float64), np.array([by_time[t] for t in times], dtype=np.float64))
