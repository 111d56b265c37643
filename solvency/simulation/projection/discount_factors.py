"""Discount factors at whole maturities, for a tile of scenarios at a time.

They are most of a simulation's work. A whole power takes at most a dozen products, by repeated squaring, which is
four times as quick as a logarithm and an exponential, and as exact.
"""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from solvency.arrays import Array
from solvency.series import MAX_YEARS, YEARS
from solvency.simulation.economies.paths import Curves

CACHE_LINE = 64  # bytes
TILE = 424  # scenarios at a time, so that their discount factors stay in the cache; fills whole cache lines
UNBUFFERED = 64  # elements: with a larger buffer NumPy first copies rows that do not adjoin

Product = tuple[Array, Array, Array]  # two factors, and where their product goes


def aligned(*shape: int) -> Array:
    """Zeros that start on a cache line, so that the processor's widest loads and stores straddle none."""
    size = math.prod(shape)
    room = np.zeros(size + CACHE_LINE // 8)
    return room[-room.ctypes.data % CACHE_LINE // 8 :][:size].reshape(shape)


def squarings(bases: Array, powers: Array) -> list[Product]:
    """The products, in order, that make powers[τ] = bases[τ]^τ from row 2 on.

    For each binary digit of τ after its first: square, and multiply by the base if the digit is 1.
    """
    rows, width = bases.shape
    products = []
    for digit in reversed(range((rows - 1).bit_length() - 1)):
        run = 1 << digit  # rows in which the digit stays the same
        starting, started = slice(2 * run, 4 * run), slice(4 * run, rows)
        products.append((bases[starting], bases[starting], powers[starting]))
        products.append((powers[started], powers[started], powers[started]))
        whole = rows - rows % (2 * run)
        ones, their_bases = (
            part[2 * run : whole].reshape(-1, 2, run * width)[:, 1] for part in (powers, bases)
        )
        products.append((ones, their_bases, ones))
        products.append((powers[whole + run :], bases[whole + run :], powers[whole + run :]))
    return [product for product in products if product[0].size]


class DiscountFactors:
    """(1 + k·z + shift)^-τ on the curves of some scenarios, for several shocks k and shifts."""

    def __init__(self, curves: Curves) -> None:
        self._curves = curves
        self._room = aligned(3, (MAX_YEARS + 1) * TILE)
        self._shape = (0, 0)

    def move_to(self, year: int, maturities: int) -> None:
        """Take the curves at the end of this year. The rate, or else ln(1 + rate), is linear in the states."""
        curves = self._curves
        self._weights = np.column_stack([curves.intercepts[year, :maturities], curves.loadings[:maturities]])
        self._states = np.vstack([np.ones(curves.states.shape[2]), curves.states[year]])
        if curves.logarithmic:
            self._weights /= -YEARS[:maturities, None]

    def of(self, tile: slice, shocks: Iterable[tuple[Array, float]]) -> Iterator[Array]:
        """By maturity and scenario, for each (column of k, shift). Each array is overwritten by the next."""
        weights, states, logarithmic = self._weights, self._states[:, tile], self._curves.logarithmic
        plain, gross, powers = self._lay_out(len(weights), states.shape[1])
        if logarithmic:
            np.exp(np.matmul(weights, states, out=plain), out=plain)
        for k, shift in shocks:
            with np.errstate():
                np.setbufsize(UNBUFFERED)  # until the block ends
                if logarithmic:
                    np.add(np.multiply(plain, k, out=gross), 1.0 + shift - k, out=gross)
                else:
                    shocked = k * weights
                    shocked[:, 0] += 1.0 + shift
                    np.matmul(shocked, states, out=gross)
                powers[0] = gross[0]
                for one, other, place in self._products:
                    np.multiply(one, other, place)
            yield np.divide(1.0, powers, out=powers)

    def _lay_out(self, maturities: int, width: int) -> Array:
        """Room for 1 + z, for its shocked form, and for the powers of that."""
        room = self._room[:, : (maturities + 1) * width].reshape(3, -1, width)
        if self._shape != (maturities, width):
            self._shape, self._products = (maturities, width), squarings(room[1], room[2])
        return room[:, 1:]
