"""Indexation rules, for one fund or for arrays of scenarios. Rates are yearly fractions."""

from copy import copy
from typing import NamedTuple, Self

import numpy as np

from solvency.arrays import Array, Num, clip, everywhere, maximum, minimum, where
from solvency.policy.deficit import below
from solvency.rules import RuleSet
from solvency.rules.framework import FutureProofIndexation
from solvency.standard_model.full_indexation import Outlook, accumulated


class Grant(NamedTuple):
    """A year's decision. Rights rise by (1 + indexation) · (1 + catch_up)."""

    share: Num  # of the yardstick, from 0 to 1
    indexation: Num
    catch_up: Num

    @property
    def factor(self) -> Num:
        """What every right is multiplied by."""
        return (1.0 + self.indexation) * (1.0 + self.catch_up)


def ladder_share(ratio: Num, lower: Num, upper: Num) -> Num:
    """0 up to `lower`, rising linearly to 1 at `upper`; a step at `lower` if `upper` is no higher.

    Source: den Butter (2007), table 5, whose middle line is misprinted.
    """
    width = upper - lower
    slopes = width > 0.0
    if everywhere(slopes):
        return clip((ratio - lower) / width, 0.0, 1.0)
    sloping = ladder_share(ratio - lower, 0.0, where(slopes, width, 1.0))
    return where(slopes, sloping, where(ratio >= lower, 1.0, 0.0))


def catch_up(ratio: Num, threshold: Num, backlog: Num, share: float = 1.0) -> Num:
    """The rise in rights that `share` of the assets above `threshold` pays for (inhaalindexatie).

    It is at most the `backlog`, and never takes the ratio below the threshold.
    """
    affordable = minimum(share * (ratio - threshold), ratio / threshold - 1.0)
    return maximum(minimum(affordable, backlog), 0.0)


def room_above(threshold: float, assets: float, provisions: float, other: float) -> float:
    """The rise in the fund's own rights that takes the coverage ratio down to the threshold."""
    return max(((assets + other) / threshold - other) / provisions - 1.0, 0.0)


def transition_room(
    policy_ratio: float, least: float, threshold: float, assets: float, provisions: float, other: float
) -> float:
    """Under a bridging plan: none with a policy ratio below `least`, and none that takes the ratio below the threshold.

    Source: Besluit uitvoering Pensioenwet art. 47 lid 4; for 2022 and 2023 Besluit FTK art. 15c.
    """
    return 0.0 if below(policy_ratio, least) else room_above(threshold, assets, provisions, other)


def share_of_growth(share: float, realised: float) -> float:
    """A share of the yardstick's growth. When that falls, rights stay as they are."""
    return share * max(realised, 0.0)


def within_room(room: float, realised: float) -> float:
    """The yardstick's growth, as far as there is room."""
    return min(room, max(realised, 0.0))


def deposit_rise(deposit: float, provisions: float, realised: float, indexation: float) -> float:
    """A deposit tops the indexation up to the yardstick, as far as it reaches (convention)."""
    return min((1.0 + max(realised, 0.0)) / (1.0 + indexation) - 1.0, deposit / provisions)


def rise_that_undoes(cut: float) -> float:
    """Rights that were cut by 20% need a rise of 25%."""
    return cut / (1.0 - cut)


def arrears(missed: float, cuts: float) -> float:
    """The rise that makes up for both."""
    return missed + (1.0 + missed) * rise_that_undoes(cuts)


def affordable_rise(budget: float, provisions: float, arrears: float, most: float) -> float:
    """The budget over the provisions of those with arrears, up to those arrears."""
    return min(budget / provisions, arrears, most)


def ratio_after(assets: float, raised_provisions: float, from_deposit: float, other: float) -> float:
    """The nominal ratio after indexation. What a deposit pays enters the assets and the provisions."""
    return (assets + from_deposit + other) / (raised_provisions + from_deposit + other)


def next_backlog(backlog: Num, yardstick: Num, factor: Num) -> Num:
    """The rise that would restore fully indexed rights, after a year in which rights were multiplied by `factor`.

    `factor` is `Grant.factor`, times 1 - cut. The share of the pension that is missed is backlog / (1 + backlog).
    """
    return (1.0 + backlog) * (1.0 + yardstick) / factor - 1.0


def ladder_indexation(
    ratio: Num, yardstick: Num, lower: Num, upper: Num, backlog: Num = 0.0, catch_up_above: Num | None = None
) -> Grant:
    """The ladder (staffel), with catch-up from all that lies above `catch_up_above`.

    `yardstick` is the realised growth of prices or wages; when it falls, rights stay as they are.
    """
    share = ladder_share(ratio, lower, upper)
    extra = 0.0 if catch_up_above is None else catch_up(ratio, catch_up_above, backlog)
    return Grant(share, share * maximum(yardstick, 0.0), extra)


def future_proof(rules: RuleSet) -> FutureProofIndexation:
    """The statutory rule's figures, for rules that have it."""
    assert isinstance(rules.law.indexation, FutureProofIndexation), f"{rules.id} has no statutory indexation"
    return rules.law.indexation


class StatutoryIndexation:
    """Pensioenwet art. 137 and Besluit FTK art. 15, for cash flows at fixed `times`. Build it once.

    Granting a share s of the expected yardstick π for ever costs Σ CF(t) · (Π(1 + s·π) - 1) / (1 + R)^t.
    That is a power series in s, so one matrix product gives each scenario its coefficients, and solving
    for s then takes no power of any maturity.

    `cash_flows` is `[time]` or `[scenario, time]`, and `provisions` is their value on the market curve.
    """

    def __init__(self, times: Array, outlook: Outlook, rules: RuleSet) -> None:
        law = future_proof(rules)
        self.threshold, self.catch_up_share = law.indexation_threshold, law.catch_up_share
        self.cost_weights = outlook.cost_weights(times)
        self._series = _index_series(outlook.yearly(), times) * (1.0 + outlook.discount_rate) ** -times

    def for_patterns(self, patterns: Array) -> Self:
        """The same rule, with `cash_flows` given as the units held of each of `patterns[pattern, time]`."""
        rule = copy(self)
        rule.cost_weights, rule._series = patterns @ self.cost_weights, self._series @ patterns.T
        return rule

    def full_indexation_ratio(self, cash_flows: Array, provisions: Num) -> Num:
        """The policy ratio at which the whole expected yardstick can be granted for ever (TBI-grens)."""
        ratio: Num = self.threshold + cash_flows @ self.cost_weights / provisions
        return ratio

    def share(self, policy_ratio: Num, cash_flows: Array, provisions: Num) -> Num:
        """The share of the yardstick whose cost is (policy ratio - 110%) · L, from 0 to 1."""
        means, cost = np.broadcast_arrays(
            (policy_ratio - self.threshold) * provisions, cash_flows @ self.cost_weights
        )
        share = np.array((means >= cost) & (means >= 0.0), dtype=np.float64)
        partial = (means > 0.0) & (means < cost)
        if partial.any():
            flows = cash_flows[partial] if cash_flows.ndim > 1 else cash_flows[None, :]
            share[partial] = _solve(self._series @ flows.T, means[partial])
        return share if share.ndim else float(share)

    def grant(
        self,
        policy_ratio: Num,
        cash_flows: Array,
        provisions: Num,
        yardstick: Num,
        required_ratio: Num,
        backlog: Num = 0.0,
    ) -> Grant:
        """That share of the realised `yardstick`; catch-up from a fifth of what lies above both limits."""
        share = self.share(policy_ratio, cash_flows, provisions)
        limit = maximum(self.full_indexation_ratio(cash_flows, provisions), required_ratio)
        extra = catch_up(policy_ratio, maximum(limit, self.threshold), backlog, self.catch_up_share)
        return Grant(share, share * maximum(yardstick, 0.0), extra)


def _index_series(growth: Array, times: Array) -> Array:
    """Row j - 1 holds the coefficient of s^j in Π(1 + s·π) at each time, by Newton's identities."""
    reach = float(accumulated(np.abs(growth), times).max())
    largest = float(np.abs(growth).max())  # a part of a year adds a tail that falls by this factor
    terms, bound = 1, reach  # the last coefficient is at most reach^terms / terms!
    while bound > 1e-16 or largest**terms > 1e-16:
        terms += 1
        bound *= reach / terms
    power_sums = np.array([-accumulated((-growth) ** n, times) for n in range(1, terms + 1)])
    rows = np.ones((terms + 1, len(times)))
    for j in range(1, terms + 1):
        rows[j] = (power_sums[:j] * rows[j - 1 :: -1]).sum(axis=0) / j
    return rows[1:]


def _solve(coefficients: Array, means: Array) -> Array:
    """The s at which Σ coefficients[j - 1] · s^j = means. The cost is convex, so Newton descends from 1."""
    share = np.ones_like(means)
    for _ in range(100):
        mean_cost, slope = np.zeros_like(means), np.zeros_like(means)
        for coefficient in coefficients[::-1]:  # Horner's rule for cost / s and its derivative
            slope *= share
            slope += mean_cost
            mean_cost *= share
            mean_cost += coefficient
        move = (share * mean_cost - means) / (mean_cost + share * slope)
        share -= move
        if np.abs(move).max() < 1e-8:  # the error left is about the square of this
            break
    return np.clip(share, 0.0, 1.0)
