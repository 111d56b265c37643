"""Catch-up (inhaalindexatie): missed indexation and past cuts share one budget (Pensioenwet art. 137 lid 2 onder c)."""

from math import inf
from typing import NamedTuple

from solvency.journal import Journal
from solvency.policy.indexation.explanation import explain_budget, explain_catch_up
from solvency.policy.indexation.formulas import affordable_rise, arrears, catch_up, rise_that_undoes
from solvency.policy.indexation.methods import Allowance
from solvency.policy.indexation.request import IndexationRequest
from solvency.policy.starting_point import Standing


class CatchUp(NamedTuple):
    """The rise for those with arrears, the part of it that undoes cuts, and the amount that was available."""

    rise: float = 0.0
    for_cuts: float = 0.0
    budget: float | None = None

    @property
    def for_missed_indexation(self) -> float:
        """The rest of the rise."""
        return (1.0 + self.rise) / (1.0 + self.for_cuts) - 1.0


def decide_catch_up(
    request: IndexationRequest, allowed: Allowance, granted: float, fund: Standing, journal: Journal
) -> CatchUp:
    """After this year's ordinary indexation, `granted`. Cuts are undone first (convention)."""
    missed, cuts = request.missed_indexation or 0.0, request.unrestored_cuts or 0.0
    owed = arrears(missed, cuts)
    if allowed.method == "exempt":
        return CatchUp(rise=owed, for_cuts=rise_that_undoes(cuts))
    if allowed.catch_up_threshold is None:
        return CatchUp()
    budget = float(catch_up(fund.ratio, allowed.catch_up_threshold, inf, allowed.catch_up_share)) * fund.owed
    provisions, most = request.arrears_provisions or fund.owed, owed
    if allowed.room is not None:  # nor may catch-up take the ratio below the threshold of the transition
        most = (
            ((1.0 + allowed.room) / (1.0 + granted) - 1.0)
            * fund.own
            / (request.arrears_provisions or fund.own)
        )
    rise = affordable_rise(budget, provisions, owed, most)
    _warn_of_arrears(request, budget, provisions, owed, journal)
    if journal.explaining:
        source = "Convention" if allowed.method == "ladder" else fund.sheet.rules.source("catch_up_share")
        explain_budget(fund, allowed.catch_up_share, budget, source, journal)
        explain_catch_up(missed, cuts, provisions, most, rise, source, journal)
    return CatchUp(rise=rise, for_cuts=min(rise, rise_that_undoes(cuts)), budget=budget)


def _warn_of_arrears(
    request: IndexationRequest, budget: float, provisions: float, owed: float, journal: Journal
) -> None:
    left = budget - owed * provisions
    if left > 0.0 and request.missed_indexation is None:
        detail = f"No missed indexation is known, so {left:,.6g} that catch-up may use stays unused. Give missed_indexation."
        journal.warn("no_arrears_assumed", detail)
    elif left < 0.0 < budget and request.arrears_provisions is None:
        detail = (
            f"The {budget:,.6g} that catch-up may use is spread over all provisions ({provisions:,.6g}). "
            "If only some have the arrears, they get more. Give arrears_provisions."
        )
        journal.warn("arrears_of_all_assumed", detail)
