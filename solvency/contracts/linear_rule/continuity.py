"""Whether new generations want to join (section 8)."""

from dataclasses import dataclass
from typing import Annotated

from solvency.contracts.linear_rule.long_run import LongRun
from solvency.contracts.linear_rule.rule import LinearRule


@dataclass(frozen=True, slots=True)
class Continuity:
    """Newcomers join while X + S ≥ 0."""

    newcomers_join: Annotated[bool, "Whether X + S ≥ 0 today."]
    margin: Annotated[float, "X + S today."]
    assured: Annotated[bool, "Whether the rule keeps X + S ≥ 0 from today on, whatever equity does."]
    long_run_failure_probability: Annotated[
        float | None, "The long-run chance of X + S < 0; absent where there is no long-run distribution."
    ]


def continuity(rule: LinearRule, settled: LongRun, intrinsic_value: float) -> Continuity:
    """X + S ≥ 0: today, on every path, and in the long run."""
    margin = intrinsic_value + rule.surplus
    return Continuity(
        newcomers_join=margin >= 0.0,
        margin=margin,
        assured=margin >= 0.0 and intrinsic_value + _lowest_surplus(rule) >= 0.0,
        long_run_failure_probability=settled.chance_below(rule, -intrinsic_value),
    )


def _lowest_surplus(rule: LinearRule) -> float:
    """The lowest S that the fund can ever come near."""
    x, inflow, rate = rule.excess, rule.inflow, rule.real_rate
    if x > 0.0 and rule.variance_rate == 0.0:  # a certain path, straight towards a/k or away from it
        if inflow >= rule.reversion * x:
            return rule.surplus
        if inflow >= 0.0:
            return rule.surplus_floor + inflow / rule.reversion
    # A run of losses takes the fund to its floor. From there or below, dx = (a + ρ·x)·dt.
    if inflow + rate * min(x, 0.0) >= 0.0:
        return min(rule.surplus, rule.surplus_floor)
    return rule.surplus_floor - inflow / rate if rate < 0.0 else float("-inf")
