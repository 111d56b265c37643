"""The model from month to month, [51] to [55]. Twelve steps a year are part of it: other numbers give other returns.

Arrays run by block of scenarios, variable and scenario. So each block is worked out in the same way among any
number of others, to the last digit.
"""

import math
from collections.abc import Iterator

import numpy as np

from solvency.arrays import Array
from solvency.simulation.economies.cp2022.parameters import (
    BASE_VARIANCES,
    EQUITY,
    MONTH,
    PI,
    PRICES,
    STATES,
    Parameters,
    R,
    V,
)


def variance_moments(v: Array, p: Parameters) -> tuple[Array, Array]:
    """The mean and the variance of v a month later."""
    pull, mean = p.pull[V, V], p.means[V]
    left = math.exp(-pull * MONTH)
    spread = p.omega**2 * (1.0 - left) / pull
    return v * left + mean * (1.0 - left), v * (spread * left) + spread * mean * (1.0 - left) / 2.0


def next_variance(v: Array, normal: Array, p: Parameters) -> Array:
    """Andersen's (2008) quadratic step. Under Feller's condition his exponential branch is never needed."""
    mean, variance = variance_moments(v, p)
    u = 2.0 * mean**2 / variance
    b_squared = u - 1.0 + np.sqrt(u * (u - 1.0))
    return mean * (np.sqrt(b_squared) + normal) ** 2 / (1.0 + b_squared)


def drift(p: Parameters) -> tuple[Array, Array]:
    """a and A, for the drift a + A·(v, r, π).

    That is K·(θ - X) for the states, and r or π + η - half the variance rate for the logarithms of the indices.
    """
    base, per_variance = (np.diag(covariance)[EQUITY:] for covariance in p.covariances)
    slopes = np.zeros((PRICES + 1, PI + 1))
    slopes[STATES] = -p.pull
    slopes[EQUITY:, V] = -per_variance / 2.0
    slopes[EQUITY, R] = slopes[PRICES, PI] = 1.0
    return np.concatenate([p.pull @ p.means, p.premiums - base / 2.0]), slopes


class Walk:
    """Scenarios on their way. `now` holds the states, and the logarithmic growth of the indices within the year."""

    def __init__(self, parameters: Parameters, blocks: int, width: int) -> None:
        self._p = parameters
        self._constant, self._slopes = (part * MONTH for part in drift(parameters))
        self.now = np.zeros((blocks, PRICES + 1, width))
        self.now[:, STATES] = parameters.today[:, None]

    def new_year(self) -> None:
        """Start the indices anew."""
        self.now[:, EQUITY:] = 0.0

    def month(self, next_v: Array, normals: Array) -> None:
        """Euler's step, with everything taken at the month's start. It overwrites the normals."""
        p, v, shocks = self._p, self.now[:, V], normals
        moves = self._slopes @ self.now[:, STATES] + self._constant[:, None]
        # The first shock is what it takes to bring v to `next_v`. [51] divides by √v, which gets down to 1e-7.
        shocks[:, V] = (next_v - v - moves[:, V]) / p.omega
        for row in range(V + 1, PRICES + 1):
            shocks[:, row] *= np.sqrt(BASE_VARIANCES[row] * MONTH + p.gamma[row] * MONTH * v)
        moves += p.loadings @ shocks
        self.now += moves
        self.now[:, V] = next_v  # the same but for rounding, which could take it below 0


def simulated(p: Parameters, normals: Iterator[Array], years: int, blocks: int, width: int) -> Array:
    """By variable, year and scenario: the states at the year's end, and the logarithmic growth of the indices."""
    walk, paths = Walk(p, blocks, width), np.empty((PRICES + 1, years + 1, blocks, width))
    paths[:, 0] = walk.now.swapaxes(0, 1)
    for year in range(1, years + 1):
        walk.new_year()
        for _ in range(12):
            drawn = next(normals)
            walk.month(next_variance(walk.now[:, V], drawn[:, V], p), drawn)
        paths[:, year] = walk.now.swapaxes(0, 1)
    return paths.reshape(PRICES + 1, years + 1, -1)


def mean_path(p: Parameters, years: int) -> Array:
    """The exact mean of `simulated`, by variable and year: each step is linear in the states and the shocks."""
    walk = Walk(p, 1, 1)
    path = [walk.now.flatten()]
    for _ in range(years):
        walk.new_year()
        for _ in range(12):
            walk.month(variance_moments(walk.now[:, V], p)[0], np.zeros_like(walk.now))
        path.append(walk.now.flatten())
    return np.array(path).T
