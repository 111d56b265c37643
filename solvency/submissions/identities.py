"""Rows without a balance sheet: the figures that follow from the others that they report."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.standard_model.ratios import ratio_at
from solvency.submissions.figures import RATIO_TOLERANCE, Figures, amount_margin
from solvency.submissions.rows import Submissions


class Implied(NamedTuple):
    """A ratio as a row's amounts give it, NaN where they do not; and how far their rounding can move it."""

    ratio: Array
    allowed: Array


def total_of(given: Submissions, computed: Figures) -> Array:
    """What the required own funds must be: the total of the components, or else the reported one."""
    return np.where(np.isnan(computed["total"]), given.reported.get("total", np.nan), computed["total"])


def limit_ratios(given: Submissions, computed: Figures, tolerance: float) -> dict[str, Implied]:
    """The required and the minimum ratio are each 1 + own funds / provisions (Pensioenwet art. 131 and 132)."""
    absent = np.full(len(given), np.nan)
    provisions = given.reported.get("technical_provisions", absent)
    provisions = np.where(provisions > 0.0, provisions, np.nan)

    def implied(own_funds: Array) -> Implied:
        rounding = amount_margin(own_funds, given.finest_digit, tolerance) / provisions
        return Implied(np.asarray(ratio_at(own_funds, provisions, 0.0)), RATIO_TOLERANCE + rounding)

    total = total_of(given, computed)
    return {
        "required_ratio": implied(
            np.where(np.isnan(total), given.reported.get("required_own_funds", absent), total)
        ),
        "minimum_ratio": implied(given.reported.get("minimum_own_funds", absent)),
    }
