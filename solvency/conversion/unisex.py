"""One basis for men and women, which keeps the total provision (Pensioenwet art. 150m lid 8; Regeling art. 21 lid 3).

Everyone is valued as a man for a share, and as a woman for the rest. A woman's own pension costs more than a man's,
and her partner's pension less. One share for both could so lie anywhere, or nowhere; each has its own.
"""

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.journal import Journal
from solvency.liabilities import FEMALE, MALE, Membership
from solvency.liabilities.blocks import Weights
from solvency.liabilities.cash_flows import add_up
from solvency.liabilities.members import EX_PARTNER
from solvency.liabilities.valuation import nothing_to_pay


def share_of_men(provision: float, as_men: float, as_women: float) -> float:
    """The w for which w·as_men + (1 − w)·as_women is the provision; a half where the sex makes no difference."""
    if abs(as_men - as_women) <= 1e-12 * provision:
        return 0.5
    return min(max((provision - as_women) / (as_men - as_women), 0.0), 1.0)


def unisex_values(membership: Membership, curve: Curve, weights: Weights, journal: Journal) -> Array:
    """Two measures of each row's rights, `[measure, row]`. The first must be their present value on the curve."""
    flows = {block: block.cash_flows() for block in membership.blocks(journal)}
    all_flows = add_up(flows.values())
    if not len(all_flows.times):
        raise nothing_to_pay()
    curve.warn_if_extended(all_flows, "the provisions", journal)
    values = np.zeros((2, len(membership.members.age)))
    for on_a_members_death in (False, True):
        like = [b for b in flows if (b.waits_for_a_death and b.status != EX_PARTNER) == on_a_members_death]
        provision = sum(curve.present_value(flows[block]) for block in like)
        if not provision:
            continue
        men, women = ([block.values(sex, weights) for block in like] for sex in (MALE, FEMALE))
        as_men, as_women = (sum(float(own[0].sum()) for own in sex) for sex in (men, women))
        w = share_of_men(provision, as_men, as_women)
        scale = provision / (w * as_men + (1.0 - w) * as_women)  # 1, unless w had to stop at 0 or 1
        for block, man, woman in zip(like, men, women, strict=True):
            for total, own in zip(values, scale * (w * man + (1.0 - w) * woman), strict=True):
                total[block.rows] += own
    return values
