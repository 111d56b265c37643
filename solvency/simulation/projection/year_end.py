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
    covered: Num
    owed: Num
    ratio: Array
    policy_ratio: Num | None
    steering_owed: Num
    steering_ratio: Num
    premium: Num

    @property
    def own_ratio(self) -> Array:
        """Assets over provisions, without the other provisions."""
        return self.ratio if self.owed is self.provisions else self.assets / self.provisions


class YearEnd(NamedTuple):
    """All that next year's decisions may look at, by scenario."""

    assets: Array
    provisions: Array
    covered: Num  # the assets with the other provisions: what stands above the line
    owed: Num  # the provisions with those: what stands below it
    ratio: Array
    policy_ratio: Num | None  # where something looks at it
    steering_owed: Num  # below the line of the steering ratio
    steering_ratio: Num
    premium: Num  # paid at this year's end, without top-ups and refunds
    required_share: Array  # required own funds over the provisions
    required_ratio: Num  # it may lie below the minimum
    recovered_ratio: Num  # the larger of the two
    target: Num
    payroll: Num
    accrual: Num  # the value of this year's new rights
