"""The statutory parameters of Besluit FTK art. 23a: the least inflation and the highest returns."""

from datetime import date
from functools import lru_cache

from solvency.rules.loader import RuleSet, in_force, timeline

TIMELINE = "statutory-parameters"


@lru_cache(maxsize=256)
def statutory_parameters(day: date) -> RuleSet | None:
    """The parameters in force on a day; none before 2015. `["inflation"]` has `prices` and `wages`."""
    return in_force(timeline(TIMELINE), day)


def indexation_discount_rate(parameters: RuleSet) -> float:
    """R: the gross return on listed equity less its costs (Besluit FTK art. 15 lid 3)."""
    equity = parameters["listed_equity"]
    return round(float(equity["gross"] - equity["costs"]), 12)
