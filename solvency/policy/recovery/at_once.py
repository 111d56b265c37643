"""What a fund must do today: restore the minimum, or the floor."""

import numpy as np

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.deficit import below
from solvency.policy.recovery.explanation import (
    explain_floor_cut,
    explain_minimum_cut,
    explain_spread_cut,
    explain_top_up,
)
from solvency.policy.recovery.formulas import (
    cut_to,
    equal_step,
    measurements_below,
    minimum_cut,
    own_rights_cut,
    released_by_steps,
    shortfall,
)
from solvency.policy.recovery.projection import Measures
from solvency.policy.recovery.request import RecoveryRequest, SpreadCut
from solvency.policy.recovery.solving import least
from solvency.policy.starting_point import Standing, curve_of


def measurements_before(request: RecoveryRequest, fund: Standing, journal: Journal) -> float:
    """The yearly measurements in a row below the minimum, before today's."""
    given = request.years_below_minimum
    if below(fund.ratio, fund.minimum) and not given:
        detail = "Today counts as the first yearly measurement below the minimum. Give years_below_minimum."
        journal.warn("years_below_minimum_assumed", detail)
    elif given and not below(fund.ratio, fund.minimum):
        journal.warn(
            "not_below_minimum", "Today's policy ratio is not below the minimum, which ends the count."
        )
    return (given or 1) - 1.0


def top_up_to_minimum(fund: Standing, journal: Journal) -> Measures:
    """Under the older rules the sponsor pays."""
    amount = top_up_to(fund.minimum, fund)
    if journal.explaining:
        explain_top_up(fund, amount, journal)
    return Measures(top_up=amount)


def top_up_to(ratio: float, fund: Standing) -> float:
    """The payment that brings today's ratio up to this one."""
    return float(shortfall(fund.assets + fund.other, fund.owed, ratio))


def cut_to_minimum(fund: Standing, before: float, limit: int, journal: Journal) -> Measures:
    """Today's measurement under Pensioenwet art. 140."""
    cut, count = minimum_cut(fund.nominal, fund.ratio, fund.minimum, before, limit)
    measures = Measures(cut_at_once=_in_own_rights(float(cut), fund, "minimum"), years_below=float(count))
    if journal.explaining:
        explain_minimum_cut(fund, before + 1.0, limit, measures.cut_at_once, journal)
    return measures


def cut_to_floor(fund: Standing, before: float, floor: float, source: str, journal: Journal) -> Measures:
    """Where a floor takes the place of art. 140, whose count runs on."""
    cut = float(cut_to(fund.nominal, floor)) if below(fund.nominal, floor) else 0.0
    count = measurements_below(fund.ratio, fund.minimum, before)
    measures = Measures(cut_at_once=_in_own_rights(cut, fund, "floor"), years_below=float(count))
    if journal.explaining:
        explain_floor_cut(fund, floor, measures.cut_at_once, source, journal)
    return measures


def _in_own_rights(cut: float, fund: Standing, limit: str) -> float:
    own_cut = float(own_rights_cut(cut, fund.own, fund.other))
    if own_cut >= 1.0:
        raise InputError.of(
            "no_solution", "/assets", f"No cut in the fund's own rights can restore the {limit}."
        )
    return own_cut


def spread_cut(
    cut: float, years: int | None, term: int, fund: Standing, journal: Journal
) -> SpreadCut | None:
    """Benefits may fall in equal steps, over at most the plan's term (Pensioenwet art. 140 lid 1, 150q lid 7)."""
    years = years or term
    if years > term:
        detail = f"A cut may be spread over at most the plan's term, here {term}."
        raise InputError.of("term_too_long", "/spread_years", detail)
    if not cut:
        return None
    closing, opening = fund.timed_benefits(journal)
    factors = curve_of(fund.sheet).discount_factors(np.append(closing.times, opening.times))
    values = np.append(closing.values, opening.values) * factors
    paid_in = np.append(np.ceil(closing.times), np.floor(opening.times) + 1.0)
    steps = np.clip(paid_in, 1.0, years)  # those that each payment has had
    restoring = least(lambda step: float(released_by_steps(values, step, steps)) - cut, 1.0)
    assert restoring is not None  # a step of 1 leaves nothing
    spread = SpreadCut(years=years, step=float(equal_step(cut, years)), restoring_step=restoring)
    if journal.explaining:
        explain_spread_cut(spread, cut, values, steps, journal)
    return spread
