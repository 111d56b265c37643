"""Applies the indexation rules of `solvency.policy` to every scenario."""

from solvency.arrays import Array, Num, maximum
from solvency.policy import (
    Grant,
    Outlook,
    StatutoryIndexation,
    ladder_indexation,
)
from solvency.rules import RuleSet
from solvency.series import YEARS
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.projection.rights import Rights
from solvency.simulation.projection.year_end import YearEnd


class IndexationRule:
    """One variant's indexation rule."""

    def __init__(self, variant: PreparedVariant, rules: RuleSet) -> None:
        self._policy, self._minimum = variant.policy.indexation, variant.minimum_ratio
        self._law = None
        if self._policy.rule == "statutory":
            self._law = StatutoryIndexation(
                YEARS, Outlook.statutory(variant.parameters, self._policy.yardstick), rules
            )

    def grant(self, last: YearEnd, rights: Rights, year: int, yardstick: Array, backlog: Num) -> Grant:
        """`yardstick` is this year's growth of prices or wages, and `backlog` the rise that restores all rights."""
        policy = self._policy
        if self._law is not None:
            assert last.policy_ratio is not None
            return self._law.for_patterns(rights.patterns(year - 1)).grant(
                last.policy_ratio, rights.held(), last.owed, yardstick, last.recovered_ratio, backlog
            )
        if policy.rule == "ladder":
            lower = self._minimum if policy.lower is None else policy.lower
            upper = last.target if policy.upper is None else policy.upper
            return ladder_indexation(
                last.steering_ratio, yardstick, lower, upper, backlog, policy.catch_up_from
            )
        return Grant(1.0, maximum(yardstick, 0.0), 0.0) if policy.rule == "full" else Grant(0.0, 0.0, 0.0)
