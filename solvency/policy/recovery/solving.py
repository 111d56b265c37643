"""The least ratio, cut or premium with which a projection reaches its target."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.recovery.by_year import Projection
from solvency.policy.recovery.explanation import explain_solution

HIGHEST_RATIO = 10.0  # the search for the critical ratio, and for a premium in units of L, ends here
DEEPEST_CUT = 0.9


class Solution(NamedTuple):
    """A figure that was solved for, and the projection with it. Neither, if there is none within reason."""

    value: float | None
    projection: Projection | None = None


NOT_NEEDED = Solution(0.0)


@dataclass(frozen=True, slots=True, kw_only=True)
class Goal:
    """One of a projection's `ratios` must reach the target."""

    target: float
    ratios: Callable[[Projection], Array]
    source: str

    def solve(
        self, name: str, trial: Callable[[float], Projection], most: float, journal: Journal, low: float = 0.0
    ) -> Solution:
        """The least figure, from `low` to `most`, whose trial does."""
        value = least(lambda x: float(self.ratios(trial(x)).max()) - self.target, most, low)
        if value is None:
            journal.warn("no_solution", f"No {name} within reason brings this fund to its target in time.")
            return Solution(None)
        found = trial(value)
        if journal.explaining:
            explain_solution(name, value, self.ratios(found), self.target, self.source, journal)
        return Solution(value, found)


def least(margin: Callable[[float], float], most: float, low: float = 0.0) -> float | None:
    """The least x from `low` to `most` whose margin, which rises with x, is not negative."""
    from scipy.optimize import brentq

    if margin(low) >= 0.0:
        return low
    if margin(most) < 0.0:
        return None
    return float(brentq(margin, low, most, xtol=1e-16 * most, maxiter=500))
