"""What the rights are worth in each scenario. All variants of a fund share the discount factors and the products."""

from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from solvency.arrays import Array
from solvency.rules import RuleSet
from solvency.series import YEARS
from solvency.simulation.economies.paths import Curves
from solvency.simulation.fund.discounting import Discounting, shock_factors
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.projection.discount_factors import TILE, DiscountFactors, aligned


class Valuation:
    """Values `units[holder, layer, scenario]` of a fund's patterns at one year's end after another.

    After `move_to`, `value` gives a holder's rights without that year's accrual, and `accrual[basis]` is the value
    of one unit of that. `due` has each holder's benefits at that year's end, as `Patterns.due`.
    A basis with the same rates in all scenarios is valued once for all of them.
    `holders` gives the bases on which each one's rights are valued.
    """

    def __init__(
        self,
        patterns: Patterns,
        curves: Curves,
        rules: RuleSet,
        holders: Sequence[Sequence[Discounting]],
        for_accrual: Iterable[Discounting],
        count: int,
    ) -> None:
        self.patterns, self._curves, self._factors = patterns, curves, shock_factors(rules)
        self.units = aligned(len(holders), len(patterns.flows), count)
        self.units[:, 0] = 1.0
        self.year = 0
        rights = list(dict.fromkeys(basis for held in holders for basis in held))
        bases = list(dict.fromkeys([*rights, *for_accrual]))
        self._certain = [basis for basis in bases if basis.fixed or curves.states.shape[2] == 1]
        self._uncertain = [basis for basis in bases if basis not in self._certain]
        self._rows = {basis: row for row, basis in enumerate(b for b in self._uncertain if b in rights)}
        self._groups = _groups([[self._rows[b] for b in held if b in self._rows] for held in holders])
        self._discount_factors = DiscountFactors(curves)
        self._tile_values = aligned(len(self._rows), len(patterns.flows) + 1, min(TILE, count))
        self._growth = {basis: (1.0 + basis.growth) ** YEARS for basis in bases}
        self.accrual = {basis: np.zeros(1 if basis in self._certain else count) for basis in bases}
        self._per_unit: dict[Discounting, Array] = {}
        self._values = aligned(len(holders), len(self._rows), count)
        self.due = np.empty((len(holders), 2, count))

    @property
    def layers(self) -> int:
        """How many layers there were before this year's accrual."""
        return max(self.year, 1) if self.patterns.accrues else 1

    def value(self, holder: int, basis: Discounting) -> Array:
        """By scenario."""
        if basis in self._rows:
            values: Array = self._values[holder, self._rows[basis]]
            return values
        return self._per_unit[basis] @ self.units[holder, : self.layers]

    def move_to(self, year: int) -> None:
        """Value on the curves at the end of this year."""
        self.year = year
        layers, flows = self.layers, self.patterns.ahead(year)
        maturities = flows.shape[1]
        for basis in self._certain:
            rates = np.zeros(maturities) if basis.fixed else self._curves.whole(year, slice(maturities))[:, 0]
            gross = 1.0 + self._factors[basis.shock, :maturities] * rates + basis.shift
            per_unit = flows @ (self._growth[basis][:maturities] * gross ** -YEARS[:maturities])
            self._per_unit[basis], self.accrual[basis][0] = per_unit[:layers], per_unit[layers:].sum()
        if self._uncertain:
            self._value_by_tile(flows)
        else:
            np.matmul(self.patterns.due(year, layers), self.units[:, :layers], out=self.due)

    def _value_by_tile(self, flows: Array) -> None:
        """`flows` has a row for each layer, and a last one for this year's accrual if there is any."""
        layers, count = self.layers, self.units.shape[2]
        by_curve: dict[Discounting, dict[Discounting, Array]] = {}
        for basis in self._uncertain:
            amounts = flows[0 if basis in self._rows else layers :] * self._growth[basis][: flows.shape[1]]
            by_curve.setdefault(basis._replace(growth=0.0), {})[basis] = amounts
        shocks = [(self._factors[curve.shock, : flows.shape[1], None], curve.shift) for curve in by_curve]
        per_unit, due = self._tile_values[:, : len(flows)], self.patterns.due(self.year, layers)
        self._discount_factors.move_to(self.year, flows.shape[1])
        for start in range(0, count, TILE):
            tile, width = slice(start, start + TILE), min(TILE, count - start)
            shocked = self._discount_factors.of(tile, shocks)
            for on_curve, factors in zip(by_curve.values(), shocked, strict=True):
                for basis, amounts in on_curve.items():
                    place = per_unit[self._rows[basis], :, :width] if basis in self._rows else None
                    values = np.matmul(amounts, factors, out=place)
                    if len(flows) > layers:
                        self.accrual[basis][tile] = values[-1]
            units = self.units[:, :layers, tile]
            np.matmul(due, units, out=self.due[:, :, tile])  # first, as it is the quicker to fetch the units
            for holders, rows in self._groups:
                place = self._values[holders, rows, tile]
                np.einsum("bks,hks->hbs", per_unit[rows, :layers, :width], units[holders], out=place)


def _groups(rows: Sequence[Sequence[int]]) -> list[tuple[slice, slice]]:
    """From each holder's rows of values: the runs of holders that need the same span of rows, with that span."""
    spans = [slice(min(needed), max(needed) + 1) if needed else slice(0) for needed in rows]
    groups, first = [], 0
    for span, run in groupby(spans):
        count = len(list(run))
        groups.append((slice(first, first + count), span))
        first += count
    return groups
