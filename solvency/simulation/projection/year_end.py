"""Where a fund stands at a year's end: all that next year's decisions may look at."""

from typing import NamedTuple

from solvency.arrays import Array, Num


class Standing(NamedTuple):
    """One element for each scenario. `steering_provisions` are those behind the steering ratio."""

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
