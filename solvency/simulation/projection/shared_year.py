"""What the variants of one fund share in a chunk of scenarios, one year at a time."""

from collections.abc import Sequence

import numpy as np

from solvency.arrays import Array, Num
from solvency.rules import RuleSet
from solvency.simulation.economies.paths import Market
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.projection.investments import MarketYear
from solvency.simulation.projection.rights import Rights
from solvency.simulation.projection.valuation import Valuation


class SharedYear:
    """The market, each variant's `rights`, and the fully indexed rights that they are held against."""

    def __init__(
        self, market: Market, patterns: Patterns, variants: Sequence[PreparedVariant], rules: RuleSet
    ) -> None:
        self.market, self.patterns, self.rules = market, patterns, rules
        self.count, self.year = market.prices.shape[1], 0
        benchmarks = dict.fromkeys(
            (yardstick, variant.benchmark_bases, variant.full_units)
            for variant in variants
            for yardstick in (
                variant.policy.indexation.yardstick,
                *["prices"] * (patterns.cohorts is not None),
            )
        )
        holders = [*(variant.bases for variant in variants), *(bases for _, bases, _ in benchmarks)]
        self.valuation = valuation = Valuation(
            patterns, market.curves, rules, holders, [variant.pricing for variant in variants], self.count
        )
        valuation.move_to(0)
        self.rights = {
            variant: Rights(valuation, holder, variant.bases) for holder, variant in enumerate(variants)
        }
        self._benchmarks = {
            key: Rights(valuation, holder, *key[1:]) for holder, key in enumerate(benchmarks, len(variants))
        }
        self.wage_index = np.ones(self.count)
        self._arrive()

    def _arrive(self) -> None:
        payroll = self.patterns.payroll
        self.now = MarketYear(self.market, self.year, self.rules)
        self.payroll: Num = 0.0 if payroll is None else payroll[self.year] * self.wage_index
        self.accrual = {basis: self.wage_index * value for basis, value in self.valuation.accrual.items()}

    def yardstick(self, name: str, year: int) -> Array:
        """A year's growth of `prices` or `wages`."""
        growth: Array = (self.market.prices if name == "prices" else self.market.wages)[year]
        return growth

    def benchmark(self, variant: PreparedVariant, yardstick: str) -> Rights:
        """The variant's rights, had they followed the yardstick in full and never been cut."""
        return self._benchmarks[yardstick, variant.benchmark_bases, variant.full_units]

    def open_year(self) -> None:
        """Move to the next year's end, and the benchmarks with it."""
        self.year += 1
        self.valuation.move_to(self.year)
        self.wage_index = self.wage_index * (1.0 + self.market.wages[self.year])
        self._arrive()
        for (yardstick, _, _), rights in self._benchmarks.items():
            rights.revalue(1.0 + np.maximum(self.yardstick(yardstick, self.year), 0.0))
            rights.accrue(self.wage_index, self.accrual)
