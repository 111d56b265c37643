"""What the variants of one fund share in a chunk of scenarios, one year at a time."""

from collections.abc import Sequence

import numpy as np

from solvency.arrays import Array, Num
from solvency.rules import RuleSet
from solvency.simulation.benefits import Patterns
from solvency.simulation.investments import MarketYear
from solvency.simulation.market import Market
from solvency.simulation.plan import Plan
from solvency.simulation.valuation import Discounting, Rights, Valuation


class World:
    """The market, the valuation, and the fully indexed rights that each variant is held against."""

    def __init__(self, market: Market, patterns: Patterns, plans: Sequence[Plan], rules: RuleSet) -> None:
        self.market, self.patterns, self.rules = market, patterns, rules
        self.count, self.year = market.prices.shape[1], 0
        bases = dict.fromkeys(basis for plan in plans for basis in plan.bases)
        self.valuation = Valuation(patterns, market.curves, rules, bases, [plan.pricing for plan in plans])
        self.valuation.move_to(0)
        self.now = MarketYear(market, 0, rules)
        self.wage_index = np.ones(self.count)
        self._benchmarks: dict[tuple[str, tuple[Discounting, ...], float], Rights] = {}

    @property
    def payroll(self) -> Num:
        """This year's payroll; 0 for a fund without one."""
        return 0.0 if self.patterns.payroll is None else self.patterns.payroll[self.year] * self.wage_index

    def yardstick(self, name: str, year: int) -> Array:
        """A year's growth of `prices` or `wages`."""
        growth: Array = (self.market.prices if name == "prices" else self.market.wages)[year]
        return growth

    def benchmark(self, yardstick: str, bases: tuple[Discounting, ...], units: float) -> Rights:
        """Rights that follow the yardstick in full and are never cut. Ask for them before the first year."""
        key = (yardstick, bases, units)
        if key not in self._benchmarks:
            self._benchmarks[key] = Rights(self.valuation, bases, self.count, units)
        return self._benchmarks[key]

    def open_year(self) -> None:
        """Move to the next year's end, and the benchmarks with it."""
        self.year += 1
        self.valuation.move_to(self.year)
        self.now = MarketYear(self.market, self.year, self.rules)
        self.wage_index = self.wage_index * (1.0 + self.market.wages[self.year])
        for (yardstick, _, _), rights in self._benchmarks.items():
            rights.revalue()
            rights.scale(1.0 + np.maximum(self.yardstick(yardstick, self.year), 0.0))
            rights.accrue(self.wage_index)
