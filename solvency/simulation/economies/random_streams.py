"""Random numbers that depend on the seed and the scenario's number alone, never on who draws them."""

from dataclasses import dataclass

import numpy as np

from solvency.arrays import Array

BLOCK = 500  # scenarios that share a stream; changing it changes every seed's paths


@dataclass(frozen=True, slots=True)
class Streams:
    """The shocks of `count` scenarios, from scenario `first` on, which is a multiple of `BLOCK`.

    Each block of scenarios has a stream of its own for each factor. So a longer horizon, more scenarios
    or another asset class leaves the paths that were already there as they are.
    """

    seed: int
    first: int
    count: int
    years: int

    def normals(self, factor: int) -> Array:
        """Independent standard normals by year and scenario. Row 0, today, has no shock."""
        shocks = np.empty((self.years + 1, self.count))
        shocks[0] = 0.0
        for start in range(0, self.count, BLOCK):
            key = np.random.SeedSequence(self.seed, spawn_key=((self.first + start) // BLOCK, factor))
            drawn = np.random.Generator(np.random.SFC64(key)).standard_normal((self.years, BLOCK))
            shocks[1:, start : start + BLOCK] = drawn[:, : self.count - start]
        return shocks


def autoregress(shocks: Array, persistence: float, second: float = 0.0) -> Array:
    """x(t) = persistence·x(t-1) + second·x(t-2) + shock(t), from x(0) = shock(0). It overwrites the shocks."""
    for year in range(1, len(shocks)):
        shocks[year] += persistence * shocks[year - 1]
        if second and year > 1:
            shocks[year] += second * shocks[year - 2]
    return shocks
