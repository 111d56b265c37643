"""What the rights are worth in each scenario. All variants of a fund share the discount factors and the products."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.rules import RuleSet
from solvency.series import YEARS
from solvency.simulation.benefits import Patterns
from solvency.simulation.market import Curves
from solvency.simulation.maturities import condensed
from solvency.standard_model.interest_rate import rate_factors

TILE = 500  # scenarios at a time, so that their discount factors stay in the processor's cache


class Discounting(NamedTuple):
    """Cash flows grow by `growth` a year and are discounted at k·z + `shift`, or at `shift` alone if `fixed`.

    z is the scenario's zero rate and k the standard model's factor: `shock` is 0 for none, 1 up and 2 down.
    """

    shock: int = 0
    shift: float = 0.0
    fixed: bool = False
    growth: float = 0.0


NOMINAL, UP, DOWN = Discounting(), Discounting(shock=1), Discounting(shock=2)


def at_fixed_rate(rate: float) -> Discounting:
    """Discounting that ignores the market."""
    return Discounting(shift=rate, fixed=True)


class Valuation:
    """Values `units[holder, layer, scenario]` of a fund's patterns at one year's end after another.

    After `move_to`, `value` gives a holder's rights without that year's accrual, and `accrual[basis]` is the value
    of one unit of that. `due` has each holder's benefits of that year.
    A basis with the same rates in all scenarios is valued once for all of them.
    """

    def __init__(
        self,
        patterns: Patterns,
        curves: Curves,
        rules: RuleSet,
        for_rights: Iterable[Discounting],
        for_accrual: Iterable[Discounting],
        holders: int,
        count: int,
    ) -> None:
        self.patterns, self._curves, self._factors = patterns, curves, rate_factors(rules).yearly
        self.units = np.zeros((holders, len(patterns.flows), count))
        self.units[:, 0] = 1.0
        self.year = 0
        rights = list(dict.fromkeys(for_rights))
        bases = list(dict.fromkeys([*rights, *for_accrual]))
        self._certain = [basis for basis in bases if basis.fixed or curves.states.shape[2] == 1]
        self._uncertain = [basis for basis in bases if basis not in self._certain]
        self._rows = {basis: row for row, basis in enumerate(b for b in self._uncertain if b in rights)}
        self._growth = {basis: (1.0 + basis.growth) ** YEARS for basis in bases}
        self.accrual = {basis: np.zeros(1 if basis in self._certain else count) for basis in bases}
        self._per_unit: dict[Discounting, Array] = {}
        self._values = np.empty((holders, len(self._rows), count))
        self.due = np.empty((holders, count))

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
            np.matmul(self.patterns.flows[:layers, year], self.units[:, :layers], out=self.due)

    def _value_by_tile(self, flows: Array) -> None:
        """`flows` has a row for each layer, and a last one for this year's accrual if there is any."""
        layers, count = self.layers, self.units.shape[2]
        by_curve: dict[Discounting, dict[Discounting, Array]] = {}
        for basis in self._uncertain:
            amounts = flows[0 if basis in self._rows else layers :] * self._growth[basis][: flows.shape[1]]
            by_curve.setdefault(basis._replace(growth=0.0), {})[basis] = amounts
        extremes, width = self._curves.extremes(self.year, flows.shape[1]), min(TILE, count)
        discounters = [
            _Discounter(
                self._curves, self.year, self._factors[curve.shock], curve.shift, amounts, extremes, width
            )
            for curve, amounts in by_curve.items()
        ]
        per_unit, due = (
            np.empty((len(self._rows), len(flows), width)),
            self.patterns.flows[:layers, self.year].copy(),
        )
        for start in range(0, count, TILE):
            tile, width = slice(start, start + TILE), min(TILE, count - start)
            for discounter in discounters:
                factors = discounter.factors(tile, width)
                for basis, amounts in discounter.amounts.items():
                    place = per_unit[self._rows[basis], :, :width] if basis in self._rows else None
                    values = np.matmul(amounts, factors, out=place)
                    if len(flows) > layers:
                        self.accrual[basis][tile] = values[-1]
            units = self.units[:, :layers, tile]
            np.matmul(due, units, out=self.due[:, tile])  # first, as it is the quicker to fetch the units
            np.einsum("bks,hks->hbs", per_unit[:, :layers, :width], units, out=self._values[:, :, tile])


class _Discounter:
    """One year's discount factors on one shocked or shifted curve, with the cash flows that they are for."""

    def __init__(
        self,
        curves: Curves,
        year: int,
        shocks: Array,
        shift: float,
        amounts: dict[Discounting, Array],
        extremes: Array,
        width: int,
    ) -> None:
        maturities = len(extremes)
        exact = (1.0 + shift + shocks[:maturities, None] * extremes) ** -YEARS[:maturities, None]
        rows, flows = condensed(list(amounts.values()), exact)
        self.amounts = dict(zip(amounts, flows, strict=True))
        self._gross = curves.gross(year, rows, shocks[rows], shift)
        self._powers = np.repeat(-YEARS[rows, None] / math.log(2.0), width, axis=1)
        self._factors = np.empty_like(self._powers)

    def factors(self, tile: slice, width: int) -> Array:
        """(1 + k·z + shift)^-τ by maturity and scenario; in place, in two thirds of the time that `power` takes."""
        factors: Array = self._factors[:, :width]
        self._gross(tile, factors)
        np.log(factors, out=factors)
        factors *= self._powers[:, :width]
        np.exp2(factors, out=factors)
        return factors
