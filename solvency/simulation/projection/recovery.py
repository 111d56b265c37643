"""Applies the indexation and recovery rules of `solvency.policy` to every scenario."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num, maximum, minimum
from solvency.policy import (
    Grant,
    Outlook,
    StatutoryIndexation,
    ladder_indexation,
    minimum_cut,
    pay_off,
    recovery_cut,
    steady_critical_ratio,
)
from solvency.rules import RuleSet
from solvency.series import YEARS
from solvency.simulation.economies.paths import Curves
from solvency.simulation.fund.prepared_variant import Plan
from solvency.simulation.projection.rights import Rights
from solvency.simulation.projection.year_end import Standing

LARGEST_CUT = 0.99  # a ruined fund keeps some rights, so that it keeps a ratio


class Indexer:
    """One variant's indexation rule."""

    def __init__(self, plan: Plan, rules: RuleSet) -> None:
        self._policy, self._minimum = plan.policy.indexation, plan.minimum_ratio
        self._law = None
        if self._policy.rule == "statutory":
            self._law = StatutoryIndexation(
                YEARS, Outlook.statutory(plan.parameters, self._policy.yardstick), rules
            )

    def grant(self, last: Standing, rights: Rights, year: int, yardstick: Array, backlog: Num) -> Grant:
        """`yardstick` is this year's growth of prices or wages, and `backlog` the rise that restores all rights."""
        policy = self._policy
        if self._law is not None:
            assert last.policy_ratio is not None
            return self._law.for_patterns(rights.patterns(year - 1)).grant(
                last.policy_ratio, rights.held(), last.provisions, yardstick, last.recovered_ratio, backlog
            )
        if policy.rule == "ladder":
            lower = self._minimum if policy.lower is None else policy.lower
            upper = last.target if policy.upper is None else policy.upper
            return ladder_indexation(
                last.steering_ratio, yardstick, lower, upper, backlog, policy.catch_up_from
            )
        return Grant(1.0, maximum(yardstick, 0.0), 0.0) if policy.rule == "full" else Grant(0.0, 0.0, 0.0)


class Measures(NamedTuple):
    """What the sponsor pays at once, and the share by which rights are cut."""

    top_up: Num = 0.0
    cut: Num = 0.0


class Mender:
    """One variant's top-ups or cuts. A `plan` works through the premium instead."""

    def __init__(self, plan: Plan, rules: RuleSet) -> None:
        recovery = plan.policy.recovery
        self._plan, self._rule = plan, recovery.rule
        self._term: int = recovery.years or rules["reserve_deficit_years"]
        self._measurements: int = rules["funding_deficit_years"]
        self._years_used: Num = 0.0
        self._years_below: Num = max(recovery.years_below_minimum - 1.0, 0.0)  # before today's

    def measures(self, last: Standing, rights: Rights, year: int, curves: Curves) -> Measures:
        """What last year's end calls for."""
        if self._rule not in ("top_up", "statutory"):
            return Measures()
        least, required = self._plan.minimum_ratio, last.recovered_ratio
        if self._rule == "top_up":
            paid = pay_off(last.assets, last.provisions, least, required, self._years_used, self._term)
            self._years_used = paid.years_used
            return Measures(top_up=paid.top_up + paid.instalment)
        assert last.policy_ratio is not None
        at_once, self._years_below = minimum_cut(
            last.ratio, last.policy_ratio, least, self._years_below, self._measurements
        )
        kept = 1.0 - minimum(at_once, LARGEST_CUT)
        assert self._plan.ceiling is not None
        rate = curves.at(year - 1, np.array([float(self._term)]))[0]
        critical = steady_critical_ratio(
            required,
            (1.0 + self._plan.ceiling.at(rate)) / (1.0 + rate) - 1.0,
            self._term,
            (last.premium - self._plan.costs * last.payroll) / last.provisions,
            last.accrual / last.provisions,
            rights.due(year) / last.provisions,
        )
        spread_out = recovery_cut(last.ratio / kept, last.policy_ratio, required, critical, self._term)
        return Measures(cut=minimum(1.0 - kept * (1.0 - spread_out), LARGEST_CUT))
