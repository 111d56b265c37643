"""Means, spreads and percentiles with their standard errors. Each scenario is one observation."""

import math
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.simulation.results import PERCENTILES, Estimate, Fan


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

    @classmethod
    def when(cls, happened: NDArray[np.bool_], values: Array) -> Self:
        """From the values of the years in which something happened."""
        count, weights = cls.of_events(happened).total, happened.astype(np.float64)
        total = np.einsum("ys,ys->s", weights, values)
        gaps = values - total / np.maximum(count, 1.0)
        return cls(count, total, np.einsum("ys,ys,ys->s", weights, gaps, gaps))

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


def percentiles(ordered: Array, shares: Array) -> Array:
    """Linear between the order statistics along the last axis, as `numpy.quantile` and Excel's PERCENTILE."""
    places = np.clip(shares, 0.0, 1.0) * (ordered.shape[-1] - 1)
    low, high = ordered[..., np.floor(places).astype(int)], ordered[..., np.ceil(places).astype(int)]
    between: Array = low + (places % 1.0) * (high - low)
    return between


def percentile_estimate(ordered: Array, share: float, independent: bool) -> Estimate:
    """A percentile. Its rank is binomial, so its standard error is a quarter of the span of ±2 of the rank's."""
    reach = 2.0 * math.sqrt(share * (1.0 - share) / len(ordered))
    low, value, high = percentiles(ordered, np.array([share - reach, share, share + reach])).tolist()
    return Estimate(value, (high - low) / 4.0 if independent and len(ordered) > 1 else None)


def fan(paths: Array) -> Fan:
    """From values by year and scenario, which it sorts in place."""
    paths.sort(axis=1)
    mean = np.clip(paths.mean(axis=1), paths[:, 0], paths[:, -1])  # exact where all scenarios agree
    return Fan(mean, *np.ascontiguousarray(percentiles(paths, np.array(PERCENTILES) / 100.0).T))
