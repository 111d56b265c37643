"""What one unit of each layer of rights is worth in each scenario. All variants of a fund share this work."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num
from solvency.rules import RuleSet
from solvency.series import MAX_YEARS, YEARS
from solvency.simulation.benefits import Patterns
from solvency.simulation.market import Curves
from solvency.standard_model.interest_rate import rate_factors

TILE = 250  # scenarios at a time, so that their discount factors stay in the processor's cache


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
    """The values at one year's end, renewed by `move_to`. A single column stands for all scenarios.

    `layers[basis]` runs by layer and scenario; `accrual[basis]` is the value of that year's accrual.
    """

    def __init__(
        self,
        patterns: Patterns,
        curves: Curves,
        rules: RuleSet,
        for_rights: Iterable[Discounting],
        for_accrual: Iterable[Discounting] = (),
    ) -> None:
        self.patterns, self._curves, self._factors = patterns, curves, rate_factors(rules).yearly
        count = curves.states.shape[2]
        self.layers = {
            basis: np.empty((len(patterns.flows), 1 if basis.fixed else count)) for basis in for_rights
        }
        priced = dict.fromkeys([*self.layers, *for_accrual])
        self.accrual = {basis: np.zeros(1 if basis.fixed else count) for basis in priced}
        self._growth = {basis: (1.0 + basis.growth) ** YEARS for basis in priced}
        self._by_curve: dict[Discounting, list[Discounting]] = {}
        for basis in priced:
            self._by_curve.setdefault(basis._replace(growth=0.0), []).append(basis)
        self._scratch = np.empty(MAX_YEARS * TILE)
        self.year = 0

    def move_to(self, year: int) -> None:
        """Value on the curves at the end of this year."""
        self.year, patterns = year, self.patterns
        flows = patterns.ahead(year)
        accrual = patterns.accrual(year) if patterns.accrues else np.zeros(0)
        maturities = max(flows.shape[1], len(accrual))
        # For each curve: the cash flows to discount on it, and where their values go.
        products: dict[Discounting, list[tuple[Array, Array]]] = {curve: [] for curve in self._by_curve}
        for curve, bases in self._by_curve.items():
            for basis in bases:
                growth = self._growth[basis]
                if basis in self.layers:
                    products[curve].append(
                        (flows * growth[: flows.shape[1]], self.layers[basis][: len(flows)])
                    )
                if basis in self.layers and patterns.accrues and year > 0:
                    self.accrual[basis] = self.layers[basis][year]
                elif patterns.accrues:
                    products[curve].append(
                        ((accrual * growth[: len(accrual)])[None], self.accrual[basis][None])
                    )
        for curve in [curve for curve in products if curve.fixed]:
            factors = (1.0 + curve.shift) ** -YEARS[:, None]
            for amounts, values in products.pop(curve):
                values[:] = amounts @ factors[: amounts.shape[1]]
        for start in range(0, self._curves.states.shape[2], TILE):
            tile = slice(start, start + TILE)
            rates = self._curves.whole(year, slice(maturities), tile)
            for curve, pairs in products.items():
                factors = self._discount_factors(rates, curve)
                for amounts, values in pairs:
                    np.matmul(amounts, factors[: amounts.shape[1]], out=values[:, tile])

    def _discount_factors(self, rates: Array, curve: Discounting) -> Array:
        """(1 + k·z + shift)^-τ, as exp(-τ·ln(…)) in place, which takes half the time of a power."""
        maturities = len(rates)
        factors = self._scratch[: rates.size].reshape(rates.shape)
        np.multiply(rates, self._factors[curve.shock, :maturities, None], out=factors)
        factors += 1.0 + curve.shift
        np.log(factors, out=factors)
        factors *= -YEARS[:maturities, None]
        return np.exp(factors, out=factors)


class Rights:
    """A fund's rights in each scenario: how many units of each layer it owes.

    `values` has a row for each of `bases`, and a last one for the benefits that are due at this year's end.
    Today, what is due at once is still owed, and so counts in every row.
    """

    def __init__(
        self, valuation: Valuation, bases: tuple[Discounting, ...], count: int, units: float = 1.0
    ) -> None:
        self._valuation, self._bases = valuation, bases
        self.units = np.zeros((len(valuation.patterns.flows), count))
        self.units[0] = units
        self.values = np.empty((len(bases) + 1, count))
        self._layers = 1
        self.revalue()
        self.values[:-1] += self.values[-1]

    def revalue(self) -> None:
        """Value last year's rights at this year's end."""
        valuation, layers = self._valuation, self._layers
        units = self.units[:layers]
        for basis, row in zip(self._bases, self.values, strict=False):
            per_unit = valuation.layers[basis][:layers]
            if per_unit.shape[1] == 1:
                np.dot(per_unit[:, 0], units, out=row)
            else:
                np.einsum("ks,ks->s", per_unit, units, out=row)
        self.values[-1] = self.due(valuation.year)

    def due(self, year: int) -> Array:
        """The benefits that the rights, as they now are, bring at the end of a year."""
        return self._valuation.patterns.flows[: self._layers, year] @ self.units[: self._layers]

    def restore(self, share: Array, full: "Rights") -> None:
        """Close this share of the gap to `full`, layer by layer, so that no layer gets more than it has missed."""
        units = self.units[: self._layers]
        gaps = full.units[: self._layers] - units
        gaps *= share
        units += gaps
        self.values += share * (full.values - self.values)

    def scale(self, factor: Num) -> None:
        """Index or cut all rights."""
        self.values *= factor
        self.units[: self._layers] *= factor

    def accrue(self, wage_index: Array) -> None:
        """Add this year's layer."""
        valuation = self._valuation
        if valuation.patterns.accrues:
            self.units[self._layers] = wage_index
            self._layers += 1
            for basis, row in zip(self._bases, self.values, strict=False):
                row += wage_index * valuation.accrual[basis]

    def cash_flows(self, year: int) -> Array:
        """The expected benefits after the end of `year`, by scenario and maturity."""
        flows = self._valuation.patterns.flows[: self._layers, year + 1 : year + 1 + MAX_YEARS]
        return self.units[: self._layers].T @ flows
