"""The records of a year: what was decided, what moved, and where the fund then stands."""

from typing import NamedTuple

from solvency.arrays import Array, Num, minus
from solvency.policy import Grant


class Decisions(NamedTuple):
    """What was decided at a year's start. `provisions` are those after any cut or catch-up."""

    top_up: Num
    refund: Num
    cut: Num
    grant: Grant
    provisions: Array

    @property
    def net(self) -> Num:
        """What the sponsor pays in."""
        return minus(self.top_up, self.refund)


class Ledger(NamedTuple):
    """A year's movements. Closing assets = invested·(1 + earned) + hedge + premium - benefits - costs + unpaid.

    `invested` is last year's assets with the top-up, less the refund and what is `due_at_once`. `unpaid` is what a
    ruined fund could not pay.
    """

    opening: Decisions
    due_at_once: Num
    invested: Num
    earned: Num
    hedge: Num
    premium: Num
    benefits: Array
    costs: Num
    unpaid: Num
    rights_change: Num


class Balance(NamedTuple):
    """A `YearEnd` before the standard model is solved."""

    assets: Array
    provisions: Array
    ratio: Array
    policy_ratio: Array | None
    steering_provisions: Array
    steering_ratio: Array
    premium: Num


class YearEnd(NamedTuple):
    """All that next year's decisions may look at, by scenario. `steering_provisions` are those behind the steering ratio."""

    assets: Array
    provisions: Array
    ratio: Array
    policy_ratio: Array | None  # under the statutory rules alone
    required_ratio: Array  # of the standard model, which may lie below the minimum
    recovered_ratio: Num  # the larger of that and the minimum
    steering_provisions: Array
    steering_ratio: Array
    target: Num
    payroll: Num
    premium: Num  # paid at this year's end, without top-ups and refunds
    accrual: Num  # the value of this year's new rights
