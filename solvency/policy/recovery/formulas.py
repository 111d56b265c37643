"""The measures that mend a deficit, for one fund or for arrays of scenarios.

Wherever a measure aims for the required ratio, pass the larger of the required and the minimum ratio.
"""

from typing import NamedTuple

from solvency.arrays import Array, Num, maximum, only_if, where
from solvency.policy.deficit import below


class PayOff(NamedTuple):
    """What the sponsor pays this year, and the years of the plan that have then been used."""

    top_up: Num
    instalment: Num
    years_used: Num


class MinimumCut(NamedTuple):
    """The share by which rights are cut at once, and the count to carry to the next measurement."""

    cut: Num
    years_below: Num


def shortfall(assets: Num, provisions: Num, ratio: Num) -> Num:
    """The amount that brings the assets up to `ratio` times the provisions; 0 if they are there."""
    return only_if(below(assets / provisions, ratio), ratio * provisions - assets)


def pay_off(
    assets: Num,
    provisions: Num,
    minimum_ratio: Num,
    required_ratio: Num,
    years_used: Num = 0.0,
    term: int = 15,
) -> PayOff:
    """A top-up to the minimum at once, and 1/15, 1/14, … of the reserve deficit that is then left.

    Feed `years_used` back in next year. It returns to 0 when the deficit is gone, and runs on through a top-up.
    Source: den Butter (2007), chapter 13.
    """
    top_up = shortfall(assets, provisions, minimum_ratio)
    deficit = shortfall(assets + top_up, provisions, required_ratio)
    years_left = maximum(term - years_used, 1.0)
    running = (deficit > 0.0) & (years_left > 1.0)
    return PayOff(top_up, deficit / years_left, only_if(running, years_used + 1.0))


def cut_to(ratio: Num, limit: Num) -> Num:
    """The cut in all provisions that brings the ratio up to the limit."""
    return maximum(1.0 - ratio / limit, 0.0)


def own_rights_cut(cut: Num, provisions: Num, other: Num) -> Num:
    """The other provisions are not cut, so the fund's own bear all of a cut in the total."""
    return cut * (provisions + other) / provisions


def equal_step(cut: Num, years: float) -> Num:
    """The yearly step that compounds to the cut."""
    step: Num = 1.0 - (1.0 - cut) ** (1.0 / years)
    return step


def released_by_steps(values: Array, restoring_step: float, steps: Array) -> Num:
    """The share of the provisions that goes when each benefit, of this value, has had so many steps."""
    released: Num = 1.0 - values @ (1.0 - restoring_step) ** steps / sum(values)
    return released


def measurements_below(policy_ratio: Num, minimum_ratio: Num, before: Num) -> Num:
    """The count of Pensioenwet art. 140: the yearly measurements in a row below the minimum, this one included."""
    return only_if(below(policy_ratio, minimum_ratio), before + 1.0)


def minimum_cut(
    ratio: Num, policy_ratio: Num, minimum_ratio: Num, years_below: Num, limit: int = 6
) -> MinimumCut:
    """A yearly measurement under Pensioenwet art. 140; `years_below` counts those in a row before this one.

    When the policy ratio is below the minimum for the sixth time in a row and today's ratio is too, rights are
    cut to restore the minimum, and the count starts anew. If only the policy ratio is, the count runs on (lid 3).
    """
    count = measurements_below(policy_ratio, minimum_ratio, years_below)
    due = (count >= limit) & below(ratio, minimum_ratio)
    return MinimumCut(cut=only_if(due, cut_to(ratio, minimum_ratio)), years_below=where(due, 0.0, count))


def proportional_path(today: float, target: float, years: Num, term: int) -> Num:
    """The policy ratio of a fund that recovers in proportion to time (Pensioenwet art. 138 lid 5)."""
    return today + (target - today) * years / term


def steady_critical_ratio(
    required_ratio: Num,
    excess_return: Num,
    term: int = 10,
    premium: Num = 0.0,
    accrual: Num = 0.0,
    benefits: Num = 0.0,
) -> Num:
    """The lowest ratio that reaches the required one within the term, for a fund that keeps its proportions.

    Each year F becomes (F · (1 + excess_return) + premium - benefits) / (1 + accrual - benefits), the three
    amounts being shares of the provisions and `excess_return` the assets' growth over that of the provisions.
    It leaves out indexation and the policy ratio's lag: a closed form for a simulation, where
    `plan_recovery` projects one fund in full.
    """
    ratio = required_ratio
    for _ in range(term):
        ratio = (ratio * (1.0 + accrual - benefits) - premium + benefits) / (1.0 + excess_return)
    return ratio


def recovery_cut(
    ratio: Num, policy_ratio: Num, required_ratio: Num, critical_ratio: Num, term: int = 10
) -> Num:
    """This year's part of the level cut that closes the gap to the critical ratio over the term.

    Only a fund whose policy ratio is below the required ratio may cut (Pensioenwet art. 134), and it plans anew
    each year, with the whole term (art. 138 and 139).
    """
    needed = below(policy_ratio, required_ratio) & below(ratio, critical_ratio) & (critical_ratio > 0.0)
    kept = where(needed, maximum(ratio, 0.0) / where(needed, critical_ratio, 1.0), 1.0)
    cut: Num = 1.0 - kept ** (1.0 / term)
    return cut
