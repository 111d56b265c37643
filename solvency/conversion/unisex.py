"""One basis for men and women, which keeps the total provision (Pensioenwet art. 150m lid 8; Regeling art. 21 lid 3).

Everyone is valued as a man for a share, and as a woman for the rest. A woman's own pension costs more than a man's,
and her partner's pension less. One share for both could so lie anywhere, or nowhere; each has its own.
"""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.journal import Journal
from solvency.liabilities import FEMALE, MALE, Membership
from solvency.liabilities.blocks import Weights
from solvency.liabilities.cash_flows import add_up
from solvency.liabilities.members import Codes
from solvency.liabilities.valuation import nothing_to_pay
from solvency.series import Series


def share_of_men(provision: float, as_men: float, as_women: float) -> float:
    """The w for which w·as_men + (1 − w)·as_women is the provision; a half where the sex makes no difference."""
    if abs(as_men - as_women) <= 1e-12 * provision:
        return 0.5
    return min(max((provision - as_women) / (as_men - as_women), 0.0), 1.0)


class _Valued(NamedTuple):
    """One block's cash flows as they are, and its measures by row if all were men, or all women."""

    waits_for_own_death: bool
    rows: Codes
    flows: Series
    men: Array
    women: Array


def unisex_values(membership: Membership, curve: Curve, weights: Weights, journal: Journal) -> Array:
    """Two measures of each row's rights, `[measure, row]`. The first must be their present value on the curve."""
    parts = []
    for block in membership.blocks(journal):
        men, women = (block.values(sex, weights) for sex in (MALE, FEMALE))
        parts.append(_Valued(block.waits_for_own_death, block.rows, block.cash_flows(), men, women))
    flows = add_up(part.flows for part in parts)
    if not len(flows.times):
        raise nothing_to_pay()
    curve.warn_if_extended(flows, "the provisions", journal)
    values = np.zeros((2, len(membership.members.age)))
    for latent in (False, True):
        like = [part for part in parts if part.waits_for_own_death == latent]
        if not (provision := sum(curve.present_value(part.flows) for part in like)):
            continue
        as_men, as_women = sum(part.men[0].sum() for part in like), sum(part.women[0].sum() for part in like)
        w = share_of_men(provision, as_men, as_women)
        scale = provision / (w * as_men + (1.0 - w) * as_women)  # 1, unless w had to stop at 0 or 1
        for part in like:
            for total, own in zip(values, scale * (w * part.men + (1.0 - w) * part.women), strict=True):
                total[part.rows] += own
    return values
