"""The rights that one variant owes, or would owe with full indexation."""

from collections.abc import Mapping

import numpy as np

from solvency.arrays import Array, Num
from solvency.series import MAX_YEARS
from solvency.simulation.fund.discounting import Discounting
from solvency.simulation.projection.valuation import Valuation

PROVISIONS, UP, DOWN, REAL = range(4)  # the rows of `Rights.values`, as in `Bases`
IN_ADVANCE, DUE = -2, -1


class Rights:
    """In each scenario, `level` times the holder's units of each layer; so indexation and cuts touch one number.

    `values` has a row for each of `bases`, one for the benefits that are still owed at this year's end but paid just
    after it, and a last one for those that are paid before it.
    """

    def __init__(
        self, valuation: Valuation, holder: int, bases: tuple[Discounting, ...], level: float = 1.0
    ) -> None:
        self._valuation, self._holder, self._bases = valuation, holder, bases
        self._units, self._layers = valuation.units[holder], 1
        count = self._units.shape[1]
        self.level, self.values = np.full(count, level), np.zeros((len(bases) + 2, count))
        self.revalue()

    def revalue(self, factor: Num | None = None) -> None:
        """Value last year's rights at this year's end, once they are indexed by `factor`."""
        valuation, values = self._valuation, self.values
        if factor is not None:
            self.level *= factor
        for basis, row in zip(self._bases, values, strict=False):
            np.multiply(valuation.value(self._holder, basis), self.level, out=row)
        np.multiply(valuation.due[self._holder], self.level, out=values[IN_ADVANCE:])
        values[:IN_ADVANCE] += values[IN_ADVANCE]

    def in_advance(self) -> Array:
        """What is paid at the start of the coming year."""
        amounts: Array = self.values[IN_ADVANCE].copy()
        return amounts

    def due(self, year: int) -> Array:
        """The benefits that the rights, as they now are, bring at the end of a year."""
        benefits: Array = self._valuation.patterns.flows[: self._layers, year] @ self._units[: self._layers]
        benefits *= self.level
        return benefits

    def restore(self, share: Array, full: "Rights") -> None:
        """Close this share of the gap to `full`, layer by layer, so that no layer gets more than it has missed."""
        units = self._units[: self._layers]
        units *= 1.0 - share
        units += full._units[: self._layers] * (share * full.level / self.level)
        self.values += share * (full.values - self.values)

    def scale(self, factor: Num) -> None:
        """Cut all rights."""
        self.values *= factor
        self.level *= factor

    def accrue(self, wage_index: Array, values: Mapping[Discounting, Array]) -> None:
        """Add this year's layer, which has these values."""
        if self._valuation.patterns.accrues:
            np.divide(wage_index, self.level, out=self._units[self._layers])
            self._layers += 1
            for basis, row in zip(self._bases, self.values, strict=False):
                row += values[basis]

    def of_patterns(self, flows: Array, factor: Array) -> Array:
        """From amounts per unit of each layer, in the columns, to `factor` times these rights' amounts by scenario."""
        amounts: Array = flows[:, : self._layers] @ (self._units[: self._layers] * (self.level * factor))
        return amounts

    def patterns(self, year: int) -> Array:
        """The expected benefits after the end of `year` for one unit, by layer and maturity."""
        return self._valuation.patterns.flows[: self._layers, year + 1 :][:, :MAX_YEARS]

    def held(self) -> Array:
        """The units of each layer, by scenario and layer. Times `patterns`, they are the expected benefits."""
        units: Array = self._units[: self._layers] * self.level
        return units.T
