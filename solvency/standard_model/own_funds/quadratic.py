"""Within one rate scenario the squared total is a quadratic in the assets, so the iteration's limit is its root.

Source: den Butter (2007), section 10.2.
"""

from solvency.arrays import Mask, Num, everywhere, maximum, sqrt, where
from solvency.standard_model.own_funds.risk_profile import RiskProfile
from solvency.standard_model.risks.aggregation import correlated, correlations, inner


class Scenario:
    """One rate scenario, where the assets are `start` + t.

    S1 = loss + loss_slope·t, and total² = S1² + 2·S1·(cross + cross_slope·t) + c + 2·b·t + a·t².
    """

    __slots__ = ("a", "b", "c", "cross", "cross_slope", "loss", "loss_slope")

    def __init__(
        self, profile: RiskProfile, start: Num, base: dict[str, Num], slopes: dict[str, Num], down: bool
    ) -> None:
        pairs = correlations(profile.rules, down)
        self.loss_slope = profile.scaling_loss[down] / profile.assets
        self.loss = profile.fixed_loss[down] + self.loss_slope * start
        with_base, with_slopes = correlated(base, pairs), correlated(slopes, pairs)
        self.cross, self.cross_slope = with_base.get("s1", 0.0), with_slopes.get("s1", 0.0)
        self.a, self.b, self.c = inner(slopes, with_slopes), inner(slopes, with_base), inner(base, with_base)

    def total(self, t: Num) -> Num:
        s1 = maximum(self.loss + self.loss_slope * t, 0.0)
        return sqrt(
            s1 * (s1 + 2.0 * (self.cross + self.cross_slope * t)) + self.c + t * (2.0 * self.b + self.a * t)
        )

    def fixed_point_with_loss(self) -> tuple[Num, Mask]:
        """The smallest t that equals the total, and whether there is one at which this scenario is a loss."""
        loss, slope = self.loss, self.loss_slope
        t, found = _root(
            self.a + slope * (slope + 2.0 * self.cross_slope),
            self.b + slope * (loss + self.cross) + loss * self.cross_slope,
            self.c + loss * (loss + 2.0 * self.cross),
        )
        return t, found & (loss + slope * t >= 0.0)

    def fixed_point(self, slack: Num) -> tuple[Num, Mask]:
        """The smallest t that equals the total, and whether there is one."""
        loss, slope = self.loss, self.loss_slope
        t, found = self.fixed_point_with_loss()
        if everywhere(found):
            return t, found
        without, found_without = _root(self.a, self.b, self.c)  # the scenario is a gain, so S1 is 0
        return where(found, t, without), found | (found_without & (loss + slope * without <= slack))


def _root(a: Num, b: Num, c: Num) -> tuple[Num, Mask]:
    """The smallest t ≥ 0 with t² = a·t² + 2·b·t + c, in the form that does not cancel."""
    discriminant = b * b + (1.0 - a) * c
    below = sqrt(discriminant) - b
    found = (discriminant >= 0.0) & (below > 0.0)
    if everywhere(found & (c >= 0.0)):
        return c / below, found
    return maximum(c, 0.0) / where(found, below, 1.0), found | (c <= 0.0)
