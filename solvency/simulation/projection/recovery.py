"""Applies the top-ups and cuts of `solvency.policy` to every scenario."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Num, minimum
from solvency.policy import (
    minimum_cut,
    pay_off,
    recovery_cut,
    steady_critical_ratio,
)
from solvency.rules import RuleSet
from solvency.simulation.economies.paths import Curves
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.projection.rights import Rights
from solvency.simulation.projection.year_end import YearEnd

LARGEST_CUT = 0.99  # a ruined fund keeps some rights, so that it keeps a ratio


class Measures(NamedTuple):
    """What the sponsor pays at once, and the share by which rights are cut."""

    top_up: Num = 0.0
    cut: Num = 0.0


class RecoveryRule:
    """One variant's top-ups or cuts. A `plan` works through the premium instead."""

    def __init__(self, variant: PreparedVariant, rules: RuleSet) -> None:
        recovery = variant.policy.recovery
        self._variant, self._rule = variant, recovery.rule
        self._term: int = recovery.years or rules.law.reserve_deficit_years
        self._measurements: int = rules.law.funding_deficit_years
        self._years_used: Num = 0.0
        self._years_below: Num = max(recovery.years_below_minimum - 1.0, 0.0)  # before today's

    def measures(self, last: YearEnd, rights: Rights, year: int, curves: Curves) -> Measures:
        """What last year's end calls for."""
        if self._rule not in ("top_up", "statutory"):
            return Measures()
        least, required = self._variant.minimum_ratio, last.recovered_ratio
        if self._rule == "top_up":
            paid = pay_off(last.assets, last.provisions, least, required, self._years_used, self._term)
            self._years_used = paid.years_used
            return Measures(top_up=paid.top_up + paid.instalment)
        assert last.policy_ratio is not None
        at_once, self._years_below = minimum_cut(
            last.ratio, last.policy_ratio, least, self._years_below, self._measurements
        )
        kept = 1.0 - minimum(at_once, LARGEST_CUT)
        assert self._variant.ceiling is not None
        rate = curves.at(year - 1, np.array([float(self._term)]))[0]
        critical = steady_critical_ratio(
            required,
            (1.0 + self._variant.ceiling.at(rate)) / (1.0 + rate) - 1.0,
            self._term,
            (last.premium - self._variant.costs * last.payroll) / last.provisions,
            last.accrual / last.provisions,
            rights.due(year) / last.provisions,
        )
        spread_out = recovery_cut(last.ratio / kept, last.policy_ratio, required, critical, self._term)
        return Measures(cut=minimum(1.0 - kept * (1.0 - spread_out), LARGEST_CUT))
