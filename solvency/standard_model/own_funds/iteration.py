"""Required own funds: the own funds that equal the model's total on provisions plus those own funds.

The law finds them by iteration (Regeling Pensioenwet bijlage 3 art. 2). Its limit is found exactly, from
each rate scenario's quadratic; what is left here is to tell which scenario's limit the iteration reaches.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from solvency.arrays import (
    Array,
    Mask,
    Num,
    anywhere,
    everywhere,
    maximum,
    minimum,
    negate,
    plus,
    where,
)
from solvency.standard_model.own_funds.quadratic import Scenario
from solvency.standard_model.own_funds.risk_profile import RiskProfile
from solvency.standard_model.risks.s1_interest_rate import UpDown
from solvency.standard_model.sheet.balance_sheet import COMPONENTS

CONVERGED = 1e-10  # of the provisions
MAX_STEPS = 200


class Solution(NamedTuple):
    """`own_funds` is infinite for a fund whose requirement outgrows its assets."""

    own_funds: Num
    down: Mask  # the falling rate binds
    flipped: Mask = False  # no fixed point: this is where the scenario flips
    ambiguous: Mask = False  # a fixed point in each scenario: this is the one that iteration reaches


class Iteration:
    """The iteration on one profile, in t: the assets above the provisions and an add-on that bears risk."""

    __slots__ = ("_base", "_down", "_lead", "_lead_slope", "_slopes", "_start", "_up", "profile")

    def __init__(self, profile: RiskProfile) -> None:
        self.profile, self._start = profile, profile.assets_at(profile.addon)
        self._slopes = {name: amount / profile.assets for name, amount in profile.scaling.items()}
        self._base = {**profile.fixed, **{name: slope * self._start for name, slope in self._slopes.items()}}
        self._down = Scenario(profile, self._start, self._base, self._slopes, True)
        self._up: Scenario | None = None
        # By how much the falling rate binds, which is linear in t.
        self._lead_slope = (profile.scaling_loss.down - profile.scaling_loss.up) / profile.assets
        self._lead = profile.lead(profile.fixed_loss) + self._lead_slope * self._start

    @property
    def up(self) -> Scenario:
        """The rising rate, worked out only where it may bind."""
        if self._up is None:
            self._up = Scenario(self.profile, self._start, self._base, self._slopes, False)
        return self._up

    def _falls(self, t: Num) -> Mask:
        return self._lead + self._lead_slope * t >= 0.0

    def _step(self, t: Num) -> Num:
        falls = self._falls(t)
        if falls is True:
            return self._down.total(t)
        return where(falls, self._down.total(t), self.up.total(t))

    def usual(self) -> tuple[Num, Mask]:
        """Required own funds where falling rates are the larger loss all the way, and where that is so."""
        t, found = self._down.fixed_point_with_loss()
        return plus(t, self.profile.addon), found & self._falls(t) & (self._lead >= 0.0)

    def solve(self, assets: Num) -> Solution:
        """Where the iteration from these assets ends."""
        addon, slack = self.profile.addon, CONVERGED * self.profile.provisions
        t_down, has_down = self._down.fixed_point(slack)
        down = has_down & self._falls(t_down)
        if everywhere(down & self._falls(0.0)):
            return Solution(t_down + addon, down)
        t_up, has_up = self.up.fixed_point(slack)
        up = has_up & negate(self._falls(t_up))
        apart = negate(has_down & has_up) | (maximum(t_down - t_up, t_up - t_down) > slack)
        ambiguous = down & up & apart
        if anywhere(ambiguous):
            t = assets - self._start
            with np.errstate(over="ignore", invalid="ignore"):  # other funds of a batch may run away
                for _ in range(60):
                    t = self._step(t)
                down = down & (negate(ambiguous) | self._falls(t))
        t = where(down, t_down, t_up)
        neither = negate(down | up)
        if not anywhere(neither):
            return Solution(t + addon, down, False, ambiguous)
        flip, has_flip = self._flip(where(has_down, t_down, math.inf), where(has_up, t_up, math.inf))
        t = where(neither, where(has_flip, flip, math.inf), t)
        return Solution(t + addon, down, neither & has_flip & apart, ambiguous)

    def _flip(self, t_down: Num, t_up: Num) -> tuple[Num, Mask]:
        """Where both scenarios lose the same, if that lies between their fixed points."""
        closing = self.up.loss_slope - self._down.loss_slope
        meets = closing != 0.0
        flip = (self._down.loss - self.up.loss) / where(meets, closing, 1.0)
        low, high = minimum(t_down, t_up), maximum(t_down, t_up)
        return minimum(maximum(flip, low), high), (high < math.inf) | (meets & (flip >= low))

    def steps(self, assets: float, own_funds: float) -> list[tuple[float, float]]:
        """The law's iteration for one fund: apply the model, hold that total above the provisions, and again.

        Gives (assets, total) from these assets, until the steps settle, cycle or stray.
        """
        start, addon = float(self._start), float(self.profile.addon)
        goal, close = own_funds - addon, CONVERGED * float(self.profile.provisions)
        steps: list[tuple[float, float]] = []
        t, last, before_last = assets - start, math.inf, math.inf
        while close < (distance := abs(t - goal)) < before_last - close and len(steps) < MAX_STEPS:
            total = float(self._step(t))
            steps.append((start + t, total + addon))
            t, last, before_last = total, distance, last
        return steps


def solve(profile: RiskProfile, assets: Num | None = None) -> Solution:
    """Required own funds for one fund or an array of them, starting from `assets` or the profile's own."""
    return Iteration(profile).solve(profile.assets if assets is None else assets)


def solve_many(profiles: Sequence[RiskProfile], assets: Sequence[Array]) -> list[Array]:
    """The own funds of `solve`, for long arrays under the same rules and conventions.

    Few funds need more than the usual case. Those few are solved together, as NumPy takes
    about as long over five funds as over a hundred.
    """
    own_funds, rests = [], []
    for profile, held in zip(profiles, assets, strict=True):
        usual, holds = Iteration(profile).usual()
        own_funds.append(np.asarray(usual) if np.shape(usual) == held.shape else np.full(held.shape, usual))
        rests.append(np.flatnonzero(np.logical_not(holds, out=np.empty(held.shape, np.bool_))))
    ends = list(accumulate(map(len, rests)))
    if not ends[-1]:
        return own_funds

    def pooled(amounts: Iterable[Num]) -> Num:
        parts = [
            (amount[rest] if len(amount) > 1 else amount[0]) if isinstance(amount, np.ndarray) else amount
            for amount, rest in zip(amounts, rests, strict=True)
        ]
        if all(isinstance(part, float) and part == parts[0] for part in parts) or len(parts) == 1:
            return parts[0]
        pool = np.empty(ends[-1])
        for part, start, end in zip(parts, [0, *ends], ends, strict=False):
            pool[start:end] = part
        return pool

    def by_name(components: Sequence[Mapping[str, Num]]) -> dict[str, Num]:
        names = [name for name in COMPONENTS if any(name in given for given in components)]
        return {name: pooled(given.get(name, 0.0) for given in components) for name in names}

    others = RiskProfile(
        profiles[0].rules,
        pooled(profile.provisions for profile in profiles),
        pooled(profile.assets for profile in profiles),
        UpDown(*map(pooled, zip(*(profile.fixed_loss for profile in profiles), strict=True))),
        UpDown(*map(pooled, zip(*(profile.scaling_loss for profile in profiles), strict=True))),
        by_name([profile.fixed for profile in profiles]),
        by_name([profile.scaling for profile in profiles]),
        pooled(profile.addon for profile in profiles),
        profiles[0].addon_inside,
    )
    solved = np.broadcast_to(solve(others, pooled(assets)).own_funds, ends[-1])
    for funds, rest, end in zip(own_funds, rests, ends, strict=True):
        funds[rest] = solved[end - len(rest) : end]
    return own_funds
