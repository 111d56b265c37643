"""Applies the top-ups and cuts of `solvency.policy` to every scenario."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num, minimum
from solvency.policy import (
    minimum_cut,
    pay_off,
    recovery_cut,
    steady_critical_ratio,
)
from solvency.policy.recovery.formulas import own_rights_cut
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
            paid = pay_off(last.covered, last.owed, least, required, self._years_used, self._term)
            self._years_used = paid.years_used
            return Measures(top_up=paid.top_up + paid.instalment)
        assert last.policy_ratio is not None
        at_once, self._years_below = minimum_cut(
            last.ratio, last.policy_ratio, least, self._years_below, self._measurements
        )
        kept = 1.0 - minimum(at_once, LARGEST_CUT)
        critical = steady_critical_ratio(
            required,
            self._excess_return(last, curves.at(year - 1, np.array([float(self._term)]))[0]),
            self._term,
            premium=(last.premium - self._variant.costs * last.payroll) / last.owed,
            accrual=last.accrual / last.owed,
            benefits=rights.due(year) / last.owed,
        )
        spread_out = recovery_cut(last.ratio / kept, last.policy_ratio, required, critical, self._term)
        cut = own_rights_cut(1.0 - kept * (1.0 - spread_out), last.provisions, self._variant.other_provisions)
        return Measures(cut=minimum(cut, LARGEST_CUT))

    def _excess_return(self, last: YearEnd, rate: Array) -> Num:
        """The growth of the ratio's numerator at the statutory ceiling, over that of its denominator."""
        assert self._variant.ceiling is not None
        earned, interest = self._variant.ceiling.at(rate), rate
        if self._variant.other_provisions:  # those earn nothing, and grow by nothing
            earned, interest = earned * last.assets / last.covered, rate * last.provisions / last.owed
        return (1.0 + earned) / (1.0 + interest) - 1.0
