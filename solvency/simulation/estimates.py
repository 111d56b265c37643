"""Means, spreads and percentiles with their standard errors. Each scenario is one observation."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.simulation.results import PERCENTILES, Estimate, Fan

BINS, SAMPLE = 1024, 128


class Tally(NamedTuple):
    """For each scenario: how many years count, their sum, and their squared distances from their own mean."""

    years: Array
    total: Array
    squares: Array

    @classmethod
    def of(cls, values: Array, spread: bool = False) -> Self:
        """From values by year and scenario."""
        total = values.sum(axis=0)
        count, squares = np.full_like(total, len(values)), np.zeros_like(total)
        if spread:
            gaps = values - total / len(values)
            squares = np.einsum("ys,ys->s", gaps, gaps)
        return cls(count, total, squares)

    @classmethod
    def of_events(cls, happened: NDArray[np.bool_]) -> Self:
        """From whether something happened, by year and scenario."""
        total = happened.sum(axis=0, dtype=np.uint8).astype(np.float64)  # a horizon is under 256 years
        return cls(np.full_like(total, len(happened)), total, np.zeros_like(total))

    def of_amounts(self, excess: Array, level: float = 0.0) -> "Tally":
        """From this tally of events and, by year and scenario, an amount less `level`: 0 where nothing happened."""
        years, total = self.total, excess.sum(axis=0)
        squares = np.einsum("ys,ys->s", excess, excess) - total * total / np.maximum(years, 1.0)
        return Tally(years, total + level * years, np.maximum(squares, 0.0))

    def mean(self, independent: bool) -> Estimate | None:
        """The mean over all years that count; None if there are none."""
        return _ratio(self.total, self.years, independent)

    def spread(self, independent: bool) -> Estimate | None:
        """The standard deviation over all years that count. Its error is half the variance's, in proportion."""
        mean = self.mean(False)
        if mean is None:
            return None
        between = (self.total - self.years * mean.value) ** 2 / np.maximum(self.years, 1.0)
        variance = _ratio(self.squares + between, self.years, independent)
        assert variance is not None
        spread, error = math.sqrt(variance.value), variance.standard_error
        return Estimate(spread, error / (2.0 * spread) if error and spread else error)


def _ratio(totals: Array, counts: Array, independent: bool) -> Estimate | None:
    """Σ totals / Σ counts, with the delta method's standard error for a ratio of two sums."""
    years, scenarios = float(counts.sum()), len(counts)
    if not years:
        return None
    value = float(totals.sum()) / years
    if not independent or np.count_nonzero(counts) < 2:
        return Estimate(value, None)
    residuals = totals - value * counts
    return Estimate(
        value, math.sqrt(float((residuals * residuals).sum()) * scenarios / (scenarios - 1)) / years
    )


def order_statistics(values: Array, ranks: NDArray[np.intp]) -> Array:
    """`np.sort(values)[ranks]` for finite values, exactly, sorting only the bins of a histogram that hold a rank.

    On some processors a whole sort takes longer than the projection that made the values.
    """
    if len(values) < 2 * BINS:
        return np.sort(values)[ranks]
    sample = np.sort(values[:SAMPLE])  # it only places the bins, and so affects only the speed
    low, high = float(sample[1]), float(sample[-2])
    scaled = values - low
    scaled *= (BINS - 3) / max(high - low, 1e-100)
    scaled += 1.0
    bins = scaled.clip(0.0, BINS - 1.0, out=scaled).astype(np.intp)
    counts = np.bincount(bins, minlength=BINS)
    holding = np.searchsorted(counts.cumsum(), ranks, side="right")
    wanted = np.zeros(BINS, dtype=np.bool_)
    wanted[holding] = True
    counts[wanted] = 0
    kept: Array = values.compress(wanted.take(bins))
    kept.sort()
    found: Array = kept[ranks - counts.cumsum()[holding]]
    return found


def percentiles(rows: Iterable[Array], count: int, shares: Array) -> Array:
    """For each row of `count` values: linear between the order statistics, as Excel's PERCENTILE."""
    places = np.clip(shares, 0.0, 1.0) * (count - 1)
    ranks = np.concatenate([np.floor(places), np.ceil(places)]).astype(np.intp)
    low, high = np.hsplit(np.array([order_statistics(row, ranks) for row in rows]), 2)
    between: Array = low + (places % 1.0) * (high - low)
    return between


def percentile_estimate(values: Array, share: float, independent: bool) -> Estimate:
    """A percentile. Its rank is binomial, so its standard error is a quarter of the span of ±2 of the rank's."""
    reach = 2.0 * math.sqrt(share * (1.0 - share) / len(values))
    low, value, high = percentiles([values], len(values), np.array([share - reach, share, share + reach]))[
        0
    ].tolist()
    return Estimate(value, (high - low) / 4.0 if independent and len(values) > 1 else None)


def fan(chunks: Sequence[Array]) -> Fan:
    """From finite values by year and scenario, in chunks of scenarios."""
    count, means = sum(chunk.shape[1] for chunk in chunks), []

    def years() -> Iterator[Array]:
        for parts in zip(*chunks, strict=True):
            values = np.concatenate(parts)
            means.append(values.sum() / count)
            yield values

    found = np.ascontiguousarray(percentiles(years(), count, np.array(PERCENTILES) / 100.0).T)
    agreed = (found[0] == found[-1]) & np.isclose(means, found[0], rtol=1e-14, atol=0.0)  # but for rounding
    return Fan(np.where(agreed, found[0], means), *found)
