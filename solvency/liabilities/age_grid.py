"""Many members on few ages, so that the work on mortality tables does not grow with the membership."""

from collections.abc import Iterator

import numpy as np

from solvency.arrays import Array
from solvency.liabilities.members import Codes

MAX_EXACT_AGES = 24  # each age between whole months has payment dates of its own
JUST_BEFORE = 1e-10  # years
_WITHIN_A_YEAR = np.append(np.arange(12) / 12.0, 1.0 - JUST_BEFORE)


def needs_splitting(ages: Array) -> bool:
    """Whether too many different ages lie between whole months to keep each exact."""

    def too_many(sample: Array) -> bool:
        months = sample * 12.0
        return len(np.unique(sample[np.abs(months - np.rint(months)) > 1e-9])) > MAX_EXACT_AGES

    return too_many(ages[:1000]) or too_many(ages)


class AgeGrid:
    """The `ages` on which some people stand. If `split`, each is shared over the two nearest months, in proportion.

    The month before a birthday ends just before it, since a table by calendar year puts the birthday itself
    in another cohort.
    """

    def __init__(self, ages: Array, split: bool) -> None:
        self._later: Array | None = None
        if split:
            months = ages * 12.0
            month = months.astype(np.intp)
            self._later, index = months - month, month + month // 12
            every = (np.arange(month.max() // 12 + 1)[:, None] + _WITHIN_A_YEAR).ravel()
            used = np.bincount(index, minlength=len(every)) > 0
            used[1:] |= used[:-1].copy()
            self.ages, self._index = every[used], (np.cumsum(used) - 1)[index]
        else:
            self.ages = np.unique(ages)
            self._index = np.searchsorted(self.ages, ages)

    def shares(self) -> Iterator[tuple[Codes, Array | float]]:
        """Each person's place among `ages`, with the share that stands there: once, or if split twice."""
        if self._later is None:
            yield self._index, 1.0
        else:
            yield self._index, 1.0 - self._later
            yield self._index + 1, self._later
