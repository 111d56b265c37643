"""Random numbers that depend on the seed and the scenario's number alone, never on who draws them."""

from collections.abc import Iterator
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

    @property
    def blocks(self) -> int:
        """How many blocks the scenarios take; the last may have more than are needed."""
        return -(-self.count // BLOCK)

    def _generators(self, factor: int) -> list[np.random.Generator]:
        numbers = range(self.first // BLOCK, self.first // BLOCK + self.blocks)
        keys = (np.random.SeedSequence(self.seed, spawn_key=(number, factor)) for number in numbers)
        return [np.random.Generator(np.random.SFC64(key)) for key in keys]

    def normals(self, factor: int) -> Array:
        """Independent standard normals by year and scenario. Row 0, today, has no shock."""
        shocks = np.empty((self.years + 1, self.count))
        shocks[0] = 0.0
        for start, generator in zip(range(0, self.count, BLOCK), self._generators(factor), strict=True):
            drawn = generator.standard_normal((self.years, BLOCK))
            shocks[1:, start : start + BLOCK] = drawn[:, : self.count - start]
        return shocks

    def normals_by_step(self, shocks: int) -> Iterator[Array]:
        """For a model with shorter steps: normals by block, shock and scenario, each step's in the same array."""
        generators, normals = self._generators(0), np.empty((self.blocks, shocks, BLOCK))
        while True:
            for generator, block in zip(generators, normals, strict=True):
                generator.standard_normal(out=block)
            yield normals


def autoregress(shocks: Array, persistence: float, second: float = 0.0) -> Array:
    """x(t) = persistence·x(t-1) + second·x(t-2) + shock(t), from x(0) = shock(0). It overwrites the shocks."""
    for year in range(1, len(shocks)):
        shocks[year] += persistence * shocks[year - 1]
        if second and year > 1:
            shocks[year] += second * shocks[year - 2]
    return shocks
