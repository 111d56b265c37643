"""One fund, year by year on the forward curve: the deterministic analysis of Besluit FTK art. 16 lid 2.

Indexation and cuts are decided on last year-end's ratio and hold for the year's benefits, but a cut to the minimum
enters the provisions at its measurement. Benefits are paid when due. Premium and new rights come at the
year's end. The required and minimum ratios, and the other provisions, stay as they are today. A bridging
plan may end with a part-year.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array, Num
from solvency.policy.deficit import below
from solvency.policy.recovery.by_year import Change, Projection
from solvency.policy.recovery.formulas import (
    measurements_below,
    minimum_cut,
    own_rights_cut,
    pay_off,
    proportional_path,
)
from solvency.policy.recovery.timetable import Timetable
from solvency.policy.starting_point import Standing, is_statutory


class Measures(NamedTuple):
    """What is done at once, and every year. `instalments` pays the reserve deficit off as 1/15, 1/14, …

    `years_below` is the count of art. 140 that stands today. `minimum_cuts` makes the cuts that it calls for later.
    """

    cut_at_once: float = 0.0
    top_up: float = 0.0
    yearly_cut: float = 0.0
    extra_premium: float = 0.0
    instalments: bool = False
    years_below: float = 0.0
    minimum_cuts: bool = False


class Year(NamedTuple):
    """Where the fund stands at a year's end, and what moved it there."""

    assets: float
    provisions: float
    ratio: float
    steering: float  # the ratio that policy steers on
    years_below: float
    cut_due: float = 0.0  # at the year's end, under art. 140
    instalments_paid: float = 0.0
    premium: float = 0.0
    extra_premium: float = 0.0
    benefits: float = 0.0
    income: float = 0.0
    accrual: float = 0.0
    interest: float = 0.0
    indexation_cost: float = 0.0
    released: float = 0.0
    indexation: float = 0.0
    cut: float = 0.0


# A year's indexation, from its number (0 is the first), the last year-end, and the benefits still to be paid.
IndexationRule = Callable[[int, Year, Array], float]


def no_indexation(*_: object) -> float:
    """The rule of a fund that grants no conditional indexation."""
    return 0.0


@dataclass(frozen=True, slots=True, kw_only=True)
class Outset:
    """All that a projection holds fixed. `returns` and `premiums` have one element for each year of the term."""

    fund: Standing
    table: Timetable
    returns: Array
    premiums: Array
    indexation: IndexationRule
    measurements: int  # the count at which art. 140 cuts
    conversion_ratio: float | None  # what a bridging plan must end on; that suspends the cut of art. 140

    @property
    def on_policy_ratio(self) -> bool:
        """Whether policy steers on the policy ratio."""
        return self.fund.sheet.rules.law.status_ratio == "policy"

    def without_indexation(self) -> Self:
        """What all measures count on, since a cut is the last resort (Pensioenwet art. 134 lid 1 onder c)."""
        return replace(self, indexation=no_indexation)


def over_period(rates: Array, years: Num) -> Array:
    """Yearly rates, compounded over a year or a part of one."""
    return np.where(years == 1.0, rates, (1.0 + rates) ** years - 1.0)


def project(outset: Outset, measures: Measures, ratio: float | None = None) -> Projection:
    """The fund over its term. Given a `ratio`, it starts with the assets that this takes."""
    years, flows = [_today(outset, measures, ratio)], outset.table.existing
    for k in range(len(outset.returns)):
        year, flows = _year(outset, measures, k, years[-1], flows)
        if outset.table.year_ends[k + 1] == k + 1:
            year = _measured(outset, year)
        if (
            measures.minimum_cuts and 0.0 < year.cut_due < 1.0
        ):  # no cut helps a fund whose assets have run out
            year, flows = _cut_to_minimum(outset.fund, year), flows * (1.0 - year.cut_due)
        years.append(year)
    return _as_lists(outset, years)


def _today(outset: Outset, measures: Measures, ratio: float | None) -> Year:
    fund, table = outset.fund, outset.table
    assets, steering = fund.assets, fund.ratio
    if ratio is not None:
        assets, steering = ratio * fund.owed - fund.other, fund.ratio_at(ratio)
    provisions = float(table.existing @ table.discount_factors)
    return Year(
        assets=assets,
        provisions=provisions,
        ratio=(assets + fund.other) / (provisions + fund.other),
        steering=steering,
        years_below=measures.years_below,
    )


def _year(outset: Outset, measures: Measures, k: int, last: Year, flows: Array) -> tuple[Year, Array]:
    """The year after `last`, and the benefits that are then still to be paid."""
    fund, table, rate = outset.fund, outset.table, float(outset.returns[k])
    end = float(table.year_ends[k + 1])
    length = end - k
    # At the start: the measures and the indexation.
    at_once, top_up = (measures.cut_at_once, measures.top_up) if k == 0 else (0.0, 0.0)
    opening = (last.assets + top_up + fund.other) / (last.provisions * (1.0 - at_once) + fund.other)
    cut, indexation = at_once + (1.0 - at_once) * measures.yearly_cut, outset.indexation(k, last, flows)
    released, added = last.provisions * cut, last.provisions * (1.0 - cut) * indexation
    flows = flows * ((1.0 - cut) * (1.0 + indexation))

    # During the year: the benefits, and the return on what has not been paid out.
    due = table.paid_in <= k + 1
    benefits = float(flows[due].sum())
    forgone = float(flows[due] @ ((1.0 + rate) ** (end - table.times[due]) - 1.0))
    income = (last.assets + top_up) * ((1.0 + rate) ** length - 1.0) - forgone

    # At its end: the premium, the new rights, and any instalment.
    values = table.discount_factors / table.year_end_factors[k + 1]
    remaining, accrual = float(flows[~due] @ values[~due]), float(table.accrued[k] @ values)
    premium, extra, owed = (
        float(outset.premiums[k]),
        top_up + length * measures.extra_premium,
        remaining + accrual + fund.other,
    )
    assets, instalments_paid = last.assets + income + premium + extra - benefits, 0.0
    if measures.instalments:
        term = len(outset.returns)
        paid = pay_off(assets + fund.other, owed, fund.minimum, fund.target, last.instalments_paid, term)
        amount, instalments_paid = float(paid.top_up + paid.instalment), float(paid.years_used)
        assets, extra = assets + amount, extra + amount
    ratio = (assets + fund.other) / owed
    mean = length * (opening + ratio) / 2.0 + (1.0 - length) * last.steering
    year = Year(
        assets=assets,
        provisions=remaining + accrual,
        ratio=ratio,
        steering=mean if outset.on_policy_ratio else ratio,
        years_below=last.years_below,
        instalments_paid=instalments_paid,
        premium=premium,
        extra_premium=extra,
        benefits=benefits,
        income=income,
        accrual=accrual,
        interest=remaining + benefits - (last.provisions - released + added),
        indexation_cost=added,
        released=released,
        indexation=indexation,
        cut=cut,
    )
    return year, np.where(due, 0.0, flows) + table.accrued[k]


def _measured(outset: Outset, year: Year) -> Year:
    """After the yearly measurement of art. 140."""
    fund = outset.fund
    if not is_statutory(fund.sheet.rules):
        return year
    if outset.conversion_ratio is not None:  # the count runs on (art. 150p lid 7)
        return year._replace(
            years_below=float(measurements_below(year.steering, fund.minimum, year.years_below))
        )
    cut, count = minimum_cut(year.ratio, year.steering, fund.minimum, year.years_below, outset.measurements)
    return year._replace(
        cut_due=float(own_rights_cut(cut, year.provisions, fund.other)), years_below=float(count)
    )


def _cut_to_minimum(fund: Standing, year: Year) -> Year:
    """The cut enters the provisions at once (art. 140 lid 1). The policy ratio stays as it was measured."""
    released = year.provisions * year.cut_due
    return year._replace(
        provisions=year.provisions - released,
        ratio=(year.assets + fund.other) / (year.provisions - released + fund.other),
        released=year.released + released,
        cut=1.0 - (1.0 - year.cut) * (1.0 - year.cut_due),
    )


def _change(lists: dict[str, Array], other: float) -> Change:
    """The ratio's change is (ΔA - F·ΔL) / L', F being the opening ratio and L' the closing provisions.

    That is linear in what moved A and L, so the parts add up, with no remainder and in any order.
    """
    opening, owed = np.concatenate(([0.0], lists["ratio"][:-1])), lists["provisions"] + other

    def effect(on_assets: Array | float, on_provisions: Array | float) -> Array:
        return (on_assets - opening * on_provisions) / owed + 0.0  # adding 0 turns -0.0 into 0.0

    return Change(
        premium=effect(lists["premium"] + lists["extra_premium"], lists["accrual"]),
        benefits=effect(-lists["benefits"], -lists["benefits"]),
        indexation=effect(0.0, lists["indexation_cost"]),
        cuts=effect(0.0, -lists["released"]),
        interest=effect(0.0, lists["interest"]),
        investment_return=effect(lists["income"], 0.0),
    )


def _first(holds: NDArray[np.bool_]) -> int | None:
    return int(np.argmax(holds)) if holds.any() else None


def _recovery_year(outset: Outset, lists: dict[str, Array]) -> int | None:
    if outset.conversion_ratio is None:
        return _first(np.logical_not(below(lists["steering"], outset.fund.target)))
    return None if below(lists["ratio"][-1], outset.conversion_ratio) else len(outset.returns)


def _as_lists(outset: Outset, years: list[Year]) -> Projection:
    fund, factors, term = outset.fund, outset.table.year_end_factors, len(years) - 1
    lists = dict(zip(Year._fields, np.array(years).T.copy(), strict=True))
    steering, statutory, path = lists["steering"], is_statutory(fund.sheet.rules), None
    ends, bridging = outset.table.year_ends, outset.conversion_ratio is not None
    if statutory and not bridging and below(steering[0], fund.target):
        path = np.asarray(proportional_path(steering[0], fund.target, ends, term))
    return Projection(
        recovery_year=_recovery_year(outset, lists),
        minimum_cut_year=_first(lists["cut_due"] > 0.0),
        year=list(range(term + 1)),
        time=ends if bridging else None,
        coverage_ratio=lists["ratio"],
        policy_ratio=steering if outset.on_policy_ratio else None,
        assets=lists["assets"],
        technical_provisions=lists["provisions"],
        premium=lists["premium"],
        extra_premium=lists["extra_premium"],
        benefits=lists["benefits"],
        investment_income=lists["income"],
        accrual=lists["accrual"],
        interest=lists["interest"],
        indexation_cost=lists["indexation_cost"],
        released_by_cuts=lists["released"],
        forward_rate=np.concatenate(([0.0], factors[:-1] / factors[1:] - 1.0)),
        expected_return=np.concatenate(([0.0], over_period(outset.returns, np.diff(ends)))),
        indexation=lists["indexation"],
        cut=lists["cut"],
        change=_change(lists, fund.other),
        years_below_minimum=lists["years_below"].astype(int).tolist() if statutory else None,
        proportional_path=path,
        on_proportional_path=None if path is None else np.logical_not(below(steering, path)).tolist(),
    )
