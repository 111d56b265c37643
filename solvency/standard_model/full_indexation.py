"""What it costs, by the statutory rule, to index for ever (Besluit FTK art. 15 lid 3)."""

from typing import NamedTuple, Self

import numpy as np

from solvency.arrays import Array
from solvency.rules import RuleSet
from solvency.rules.statutory import indexation_discount_rate
from solvency.series import MAX_YEARS, Series


class Outlook(NamedTuple):
    """The yardstick's expected growth: `forecast` for years 1, 2, …, then `rate`; and R, to discount with."""

    rate: float
    discount_rate: float
    forecast: tuple[float, ...] = ()

    @classmethod
    def statutory(
        cls, parameters: RuleSet, yardstick: str = "prices", forecast: Series | None = None
    ) -> Self:
        """From the statutory parameters. A forecast for year t holds since the one before it."""
        rate, yearly = parameters["inflation"][yardstick], ()
        if forecast is not None:
            years = np.arange(1.0, np.ceil(forecast.times[-1]) + 1.0)
            index = np.minimum(np.searchsorted(forecast.times, years), len(forecast.times) - 1)
            yearly = tuple(forecast.values[index].tolist())
        return cls(rate, indexation_discount_rate(parameters), yearly)

    def yearly(self) -> Array:
        """The expected growth in each of the years 1 to `MAX_YEARS`."""
        return np.array([*self.forecast, *[self.rate] * MAX_YEARS][:MAX_YEARS])

    def after(self, years: int) -> Self:
        """The same outlook, seen that many years on."""
        return self._replace(forecast=self.forecast[years:])

    def grown(self, times: Array, share: float = 1.0) -> Array:
        """What 1 has grown to at each time, with this share of the expected growth granted every year."""
        return np.exp(accumulated(np.log1p(share * self.yearly()), times))

    def cost_weights(self, times: Array) -> Array:
        """(index(t) - 1) / (1 + R)^t: the cost of full indexation per unit of cash flow."""
        weights: Array = (self.grown(times) - 1.0) * (1.0 + self.discount_rate) ** -times
        return weights


def accumulated(yearly: Array, times: Array) -> Array:
    """The sum of a yearly amount up to each time, a part of a year counting in proportion."""
    sums: Array = np.interp(times, np.arange(len(yearly) + 1.0), np.concatenate(([0.0], np.cumsum(yearly))))
    return sums
