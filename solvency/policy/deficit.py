"""When a ratio counts as short of a limit."""

from solvency.arrays import Mask, Num
from solvency.standard_model.ratios import ROUNDING


def below(ratio: Num, limit: Num) -> Mask:
    """A deficit: strictly below the limit, by more than rounding."""
    return ratio < limit - ROUNDING
