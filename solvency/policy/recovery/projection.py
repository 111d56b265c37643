"""One fund, year by year on the forward curve: the deterministic analysis of Besluit FTK art. 16 lid 2.

Indexation and cuts are decided on last year-end's ratio and hold for the year's benefits. Benefits are paid
when due. Premium and new rights come at the year's end. The required and minimum ratios, and the other
provisions, stay as they are today.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.policy.recovery.formulas import below, minimum_cut, pay_off
from solvency.policy.recovery.timetable import Timetable
from solvency.policy.starting_point import Standing, is_statutory

# This year's indexation, from the year (0 is the first), the ratio steered on, the cash flows and L.
IndexationRule = Callable[[int, float, Array, float], float]


@dataclass(frozen=True, slots=True)
class Change:
    """What moved the coverage ratio in each year. The parts add up to its change."""

    premium: Annotated[Array, "All that was paid in, less the new rights that it bought (premie)."]
    benefits: Annotated[
        Array, "Paying benefits at 100% raises a ratio above 1, and lowers one below (uitkeringen)."
    ]
    indexation: Annotated[Array, "Conditional indexation (toeslagverlening)."]
    cuts: Annotated[Array, "Cuts in the rights (kortingen)."]
    interest: Annotated[Array, "The interest added to the provisions, at the forward rate (rente)."]
    investment_return: Annotated[
        Array, "The return on the assets (rendement); with `interest`, the excess return."
    ]


@dataclass(frozen=True, slots=True)
class Projection:
    """Lists by year. Index 0 is today, before any measure, so its flows and rates are 0."""

    recovery_year: Annotated[
        int | None, "The first year-end at the target; 0 without a deficit; absent if none."
    ]
    minimum_cut_year: Annotated[
        int | None, "The first year at whose end art. 140 calls for a cut to the minimum; absent if none."
    ]
    year: Annotated[list[int], "0 to the term."]
    coverage_ratio: Annotated[Array, "The nominal ratio at the year's end (dekkingsgraad)."]
    policy_ratio: Annotated[Array | None, "The mean of the year's opening and closing ratio; since 2015."]
    assets: Annotated[Array, "At the year's end."]
    technical_provisions: Annotated[Array, "At the year's end."]
    premium: Annotated[Array, "The regular premium."]
    extra_premium: Annotated[
        Array, "The extra premium, top-ups and instalments (herstelpremie, bijstorting)."
    ]
    benefits: Annotated[Array, "The benefits paid."]
    investment_income: Annotated[Array, "What the assets earned."]
    accrual: Annotated[Array, "The value of the new rights."]
    interest: Annotated[Array, "The interest added to the provisions."]
    indexation_cost: Annotated[Array, "What indexation added to the provisions."]
    released_by_cuts: Annotated[Array, "What cuts took from the provisions."]
    forward_rate: Annotated[Array, "The year's risk-free rate."]
    expected_return: Annotated[Array, "The year's net return on the assets."]
    indexation: Annotated[Array, "The rise in the rights."]
    cut: Annotated[Array, "The share by which the rights were cut."]
    change: Annotated[Change, "The year's change in the coverage ratio, in parts."]


class Measures(NamedTuple):
    """What is done at once, and every year. `instalments` pays the reserve deficit off as 1/15, 1/14, …

    `years_below` is the count of art. 140 that stands today. `minimum_cuts` makes the cuts that it calls for later.
    """

    immediate_cut: float = 0.0
    top_up: float = 0.0
    yearly_cut: float = 0.0
    extra_premium: float = 0.0
    instalments: bool = False
    years_below: float = 0.0
    minimum_cuts: bool = False


@dataclass(frozen=True, slots=True)
class Outset:
    """All that a projection holds fixed. `returns` and `premiums` have one element for each year of the term."""

    fund: Standing
    table: Timetable
    returns: Array
    premiums: Array
    indexation: IndexationRule

    @property
    def on_policy_ratio(self) -> bool:
        """Whether recovery is judged on the policy ratio."""
        return self.fund.sheet.rules.law.status_ratio == "policy"


class _Year(NamedTuple):
    assets: float
    provisions: float
    ratio: float
    steering: float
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
    cut_due: float = 0.0  # at the year's end, under art. 140


def own_rights_cut(cut: float, provisions: float, other: float) -> float:
    """The other provisions are not cut, so the fund's own bear all of a cut in the total."""
    return cut * (provisions + other) / provisions


def project(outset: Outset, measures: Measures, assets: float, steering: float) -> Projection:
    """From today's assets, and today's value of the ratio that policy steers on."""
    fund, table, term = outset.fund, outset.table, len(outset.returns)
    other, flows, years_used = float(fund.sheet.other_provisions), table.existing, 0.0
    provisions = float(flows @ table.discount_factors)
    years = [_Year(assets, provisions, (assets + other) / (provisions + other), steering)]
    at_once, years_below, rules = measures.immediate_cut, measures.years_below, fund.sheet.rules
    for k, (rate, premium) in enumerate(zip(outset.returns.tolist(), outset.premiums.tolist(), strict=True)):
        extra = measures.top_up if k == 0 else 0.0
        invested, before = assets + extra, provisions
        opening = (invested + other) / (before * (1.0 - at_once) + other)
        cut = at_once + (1.0 - at_once) * measures.yearly_cut
        indexation = outset.indexation(k, steering, flows, before + other)
        flows = flows * ((1.0 - cut) * (1.0 + indexation))

        due = table.times <= k + 1.0
        benefits, values = float(flows[due].sum()), table.discount_factors / table.year_end_factors[k + 1]
        income = invested * rate - float(flows[due] @ ((1.0 + rate) ** (k + 1.0 - table.times[due]) - 1.0))
        remaining, accrual = float(flows[~due] @ values[~due]), float(table.accrued[k] @ values)
        released, added = before * cut, before * (1.0 - cut) * indexation
        interest = remaining + benefits - (before - released + added)
        flows, provisions = np.where(due, 0.0, flows) + table.accrued[k], remaining + accrual

        extra += measures.extra_premium
        assets += income + premium + extra - benefits
        if measures.instalments:
            paid = pay_off(assets + other, provisions + other, fund.minimum, fund.target, years_used, term)
            years_used, amount = float(paid.years_used), float(paid.top_up + paid.instalment)
            assets, extra = assets + amount, extra + amount
        ratio = (assets + other) / (provisions + other)
        steering = (opening + ratio) / 2.0 if outset.on_policy_ratio else ratio
        amounts = (premium, extra, benefits, income, accrual, interest, added, released)
        cut_due = 0.0
        if is_statutory(rules):
            measured = minimum_cut(
                ratio, steering, fund.minimum, years_below, rules.law.funding_deficit_years
            )
            cut_due, years_below = (
                own_rights_cut(float(measured.cut), provisions, other),
                float(measured.years_below),
            )
        years.append(_Year(assets, provisions, ratio, steering, *amounts, indexation, cut, cut_due))
        # A fund whose assets have run out has no cut that restores the minimum.
        at_once = cut_due if measures.minimum_cuts and cut_due < 1.0 else 0.0
    return _as_lists(outset, dict(zip(_Year._fields, np.array(years).T.copy(), strict=True)))


def steering_ratios(projection: Projection) -> Array:
    """The ratio on which recovery is judged."""
    return projection.coverage_ratio if projection.policy_ratio is None else projection.policy_ratio


def ratios_that_count(projection: Projection, today: bool) -> Array:
    """Those of the year-ends. With `today` also the lower of today's two: a fund with no deficit needs no recovery."""
    ratios = steering_ratios(projection)
    return np.append(min(ratios[0], projection.coverage_ratio[0]), ratios[1:]) if today else ratios[1:]


def _as_lists(outset: Outset, by_year: dict[str, Array]) -> Projection:
    """The ratio's change is (ΔA - F·ΔL) / L', F being the opening ratio and L' the closing provisions.

    That is linear in what moved A and L, so the parts add up, with no remainder and in any order.
    """
    opening = np.concatenate(([0.0], by_year["ratio"][:-1]))
    owed, factors = by_year["provisions"] + outset.fund.sheet.other_provisions, outset.table.year_end_factors

    def effect(on_assets: Array | float, on_provisions: Array | float) -> Array:
        return (on_assets - opening * on_provisions) / owed + 0.0  # adding 0 turns -0.0 into 0.0

    change = Change(
        effect(by_year["premium"] + by_year["extra_premium"], by_year["accrual"]),
        effect(-by_year["benefits"], -by_year["benefits"]),
        effect(0.0, by_year["indexation_cost"]),
        effect(0.0, -by_year["released"]),
        effect(0.0, by_year["interest"]),
        effect(by_year["income"], 0.0),
    )
    recovered = np.flatnonzero(np.logical_not(below(by_year["steering"], outset.fund.target)))
    cuts_due = np.flatnonzero(by_year["cut_due"])
    return Projection(
        recovery_year=int(recovered[0]) if len(recovered) else None,
        minimum_cut_year=int(cuts_due[0]) if len(cuts_due) else None,
        year=list(range(len(owed))),
        coverage_ratio=by_year["ratio"],
        policy_ratio=by_year["steering"] if outset.on_policy_ratio else None,
        assets=by_year["assets"],
        technical_provisions=by_year["provisions"],
        premium=by_year["premium"],
        extra_premium=by_year["extra_premium"],
        benefits=by_year["benefits"],
        investment_income=by_year["income"],
        accrual=by_year["accrual"],
        interest=by_year["interest"],
        indexation_cost=by_year["indexation_cost"],
        released_by_cuts=by_year["released"],
        forward_rate=np.concatenate(([0.0], factors[:-1] / factors[1:] - 1.0)),
        expected_return=np.concatenate(([0.0], outset.returns)),
        indexation=by_year["indexation"],
        cut=by_year["cut"],
        change=change,
    )
