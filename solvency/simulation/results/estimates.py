"""Means, spreads and percentiles with their standard errors. Each scenario is one observation."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array, Num

PERCENTILES = (2.5, 5.0, 10.0, 20.0, 50.0, 80.0, 90.0, 95.0, 97.5)
SORTED_AT_ONCE = 100_000  # values: they stay in the cache, and their memory serves the next


@dataclass(frozen=True, slots=True)
class Estimate:
    """A figure with its sampling error. Scenarios, not scenario-years, are the independent units."""

    value: Annotated[float, "The figure."]
    standard_error: Annotated[
        float | None, "Absent where it cannot be known: with one observation, or with replays of one history."
    ]


@dataclass(frozen=True, slots=True, eq=False)
class Fan:
    """One quantity over the scenarios, by year. Index 0 is today."""

    mean: Annotated[Array, "The mean."]
    p2_5: Annotated[Array, "The 2.5th percentile."]
    p5: Annotated[Array, "The 5th percentile."]
    p10: Annotated[Array, "The 10th percentile."]
    p20: Annotated[Array, "The 20th percentile."]
    p50: Annotated[Array, "The median."]
    p80: Annotated[Array, "The 80th percentile."]
    p90: Annotated[Array, "The 90th percentile."]
    p95: Annotated[Array, "The 95th percentile."]
    p97_5: Annotated[Array, "The 97.5th percentile."]


class Tally(NamedTuple):
    """For each scenario: how many years count, their sum, and their squared distances from their own mean."""

    years: Array
    total: Array
    squares: Array

    @classmethod
    def of(cls, total: NDArray[Any], years: float = 1.0) -> Self:
        """From sums over the same number of years in each scenario, for a mean alone."""
        return cls(np.full(len(total), years), total.astype(np.float64), np.zeros(len(total)))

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


def joined(parts: Sequence[Mapping[str, Tally]]) -> dict[str, Tally]:
    """The tallies of some groups of scenarios, one after another."""
    return {
        name: Tally(*map(np.concatenate, zip(*(part[name] for part in parts), strict=True)))
        for name in parts[0]
    }


class Moments:
    """Sums one quantity year by year, as distances from `level`, which keeps a small spread from cancelling."""

    def __init__(self, count: int, level: Num = 0.0) -> None:
        self._level, (self._total, self._squares) = level, np.zeros((2, count))

    @classmethod
    def of(cls, distances: Array, level: Num) -> Self:
        """From all years at once, by year and scenario."""
        moments = cls(0, level)
        moments._total, moments._squares = distances.sum(axis=0), np.einsum("ts,ts->s", distances, distances)
        return moments

    def add(self, distances: Num) -> None:
        """One year's values less the level; 0 for a scenario in which the year does not count."""
        self._total += distances
        self._squares += distances * distances

    def tally(self, years: Num) -> Tally:
        """Given how many years counted."""
        counted = np.full(self._total.shape, years, np.float64)
        squares = np.maximum(self._squares - self._total**2 / np.maximum(counted, 1.0), 0.0)
        return Tally(counted, self._total + self._level * counted, squares)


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
    """Along the last axis, which is sorted: linear between the order statistics, as Excel's PERCENTILE."""
    places = np.clip(shares, 0.0, 1.0) * (ordered.shape[-1] - 1)
    low, high = (ordered[..., ranks.astype(np.intp)] for ranks in (np.floor(places), np.ceil(places)))
    between: Array = low + (places % 1.0) * (high - low)
    return between


def percentile_estimate(values: Array, share: float, independent: bool) -> Estimate:
    """A percentile. Its rank is binomial, so its standard error is a quarter of the span of ±2 of the rank's."""
    reach = 2.0 * math.sqrt(share * (1.0 - share) / len(values))
    low, value, high = percentiles(np.sort(values), np.array([share - reach, share, share + reach])).tolist()
    return Estimate(value, (high - low) / 4.0 if independent and len(values) > 1 else None)


def fan(chunks: Sequence[Array]) -> Fan:
    """From finite values by year and scenario, in chunks of scenarios."""
    years, count = len(chunks[0]), sum(chunk.shape[1] for chunk in chunks)
    means, found, step = np.empty(years), np.empty((len(PERCENTILES), years)), max(SORTED_AT_ONCE // count, 1)
    for some in (slice(year, year + step) for year in range(0, years, step)):
        values = np.concatenate([chunk[some] for chunk in chunks], axis=1)
        means[some] = values.mean(axis=1)
        values.sort()
        found[:, some] = percentiles(values, np.array(PERCENTILES) / 100.0).T
    agreed = (found[0] == found[-1]) & np.isclose(means, found[0], rtol=1e-14, atol=0.0)  # but for rounding
    return Fan(np.where(agreed, found[0], means), *found)
