"""Where the surplus settles: inverse gamma, with shape 1 + 2k / g²σ² and scale 2a / g²σ²."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.contracts.linear_rule.rule import Line, LinearRule

VERDICTS = {
    "stable": "The surplus settles into a distribution with a mean and a variance.",
    "no_variance": "The surplus has a long-run mean but no variance, since 2k ≤ g²σ². "
    "Raise adjustment_rate or lower equity_multiplier.",
    "no_mean": "The surplus has a long-run distribution but no mean or variance, since k ≤ 0. "
    "Raise adjustment_rate or lower equity_multiplier.",
    "unbounded": "The surplus does not settle, since 2k + g²σ² ≤ 0: it earns more than the rule hands out. "
    "Raise adjustment_rate.",
    "rests_on_floor": "Nothing lifts the surplus off its floor, since a = 0, so that is where it ends. "
    "Raise catch_up_premium.",
    "floor_not_held": "At the floor, interest on the deficit outweighs the catch-up premium, since a < 0. "
    "Raise catch_up_premium or surplus_floor.",
    "never_recovers": "The surplus is below its floor, and the catch-up premium does not bring it back. "
    "Raise catch_up_premium.",
}


@dataclass(frozen=True, slots=True)
class Quantile:
    """One percentile."""

    level: Annotated[float, "The chance of a lower value: 0.05 for the 5th percentile."]
    value: Annotated[float, "The percentile."]


@dataclass(frozen=True, slots=True)
class Distribution:
    """One quantity in the long run."""

    mean: Annotated[float | None, "Absent where the verdict says that there is none."]
    standard_deviation: Annotated[float | None, "Absent where the verdict says that there is none."]
    percentiles: Annotated[tuple[Quantile, ...], "Lowest first."]


@dataclass(frozen=True, slots=True)
class LongRun:
    """The stationary distribution, as far as there is one."""

    verdict: Annotated[str, f"One of {', '.join(f'`{name}`' for name in VERDICTS)}."]
    detail: Annotated[str, "What the verdict means, and what would change it."]
    inflow: Annotated[float, "a = ρ·Smin + I·Q: the surplus's growth per year at the floor."]
    reversion: Annotated[float, "k = b·(1 − P*)·Q − ρ − g·π: the speed at which it is pulled back."]
    shape: Annotated[float | None, "Of the inverse gamma distribution of S − Smin; absent without risk."] = (
        None
    )
    scale: Annotated[float | None, "Of that distribution."] = None
    surplus: Annotated[Distribution | None, "S, as a share of the real liabilities."] = None
    equity: Annotated[Distribution | None, "The holding in equity, as a share of the real liabilities."] = (
        None
    )
    premium: Annotated[Distribution | None, "The premium, as a share of wages."] = None
    benefit: Annotated[Distribution | None, "The benefit, as a share of the average wage."] = None

    def chance_below(self, rule: LinearRule, surplus: float) -> float | None:
        """The long-run chance of a surplus below this one, if there is a long run."""
        if self.surplus is None:
            return None
        if self.shape is None or self.scale is None:
            return float(self.surplus.percentiles[0].value < surplus)
        if surplus <= rule.surplus_floor:
            return 0.0
        from scipy.special import gammaincc

        return float(gammaincc(self.shape, self.scale / (surplus - rule.surplus_floor)))


def _verdict(rule: LinearRule) -> str:
    inflow, excess = rule.inflow, rule.excess
    if inflow < 0.0:
        return "floor_not_held"
    if excess < 0.0 and (inflow == 0.0 or inflow + rule.real_rate * excess <= 0.0):
        return "never_recovers"
    if inflow == 0.0 and (excess == 0.0 or rule.margin(1.0) > 0.0):
        return "rests_on_floor"
    if rule.margin(1.0) <= 0.0:
        return "unbounded"
    if rule.reversion <= 0.0:
        return "no_mean"
    return "no_variance" if rule.margin(-1.0) <= 0.0 else "stable"


def long_run(rule: LinearRule) -> LongRun:
    """Mean a/k and standard deviation (a/k)·√(g²σ² / (2k − g²σ²)), where they exist."""
    verdict, inflow, reversion, variance = _verdict(rule), rule.inflow, rule.reversion, rule.variance_rate
    if verdict in ("unbounded", "floor_not_held", "never_recovers"):
        return LongRun(verdict, VERDICTS[verdict], inflow, reversion)

    mean = deviation = shape = scale = None
    if verdict == "rests_on_floor":
        mean = deviation = 0.0
    elif verdict != "no_mean":
        mean = inflow / reversion
        if verdict == "stable":
            deviation = mean * math.sqrt(variance / rule.margin(-1.0))

    levels = np.array(rule.percentiles)
    if mean is not None and deviation is not None and deviation <= 1e-15 * mean:
        rising = falling = np.full(len(levels), mean)
    else:
        from scipy.special import gammainccinv, gammaincinv

        shape, scale = rule.margin(1.0) / variance, 2 * inflow / variance
        with np.errstate(divide="ignore", over="ignore"):
            rising, falling = scale / gammainccinv(shape, levels), scale / gammaincinv(shape, levels)

    def distribution(line: Line) -> Distribution:
        if line.slope == 0.0:  # a constant has its moments, whatever the surplus does
            return Distribution(line.at_floor, 0.0, _quantiles(levels, np.full(len(levels), line.at_floor)))
        with np.errstate(over="ignore"):
            values = np.asarray(line.at(rising if line.slope > 0.0 else falling))
        return Distribution(
            None if mean is None else float(line.at(mean)),
            None if deviation is None else abs(line.slope) * deviation,
            _quantiles(levels, values),
        )

    distributions = {name: distribution(line) for name, line in rule.lines().items()}
    return LongRun(verdict, VERDICTS[verdict], inflow, reversion, shape, scale, **distributions)


def _quantiles(levels: Array, values: Array) -> tuple[Quantile, ...]:
    """On the verge of `unbounded`, percentiles pass the largest float; those are left out."""
    pairs = zip(levels.tolist(), values.tolist(), strict=True)
    return tuple(Quantile(level, value) for level, value in pairs if math.isfinite(value))
