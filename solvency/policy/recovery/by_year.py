"""A projection as the answer gives it: lists by year."""

from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Array
from solvency.policy.deficit import below
from solvency.policy.premium.formulas import premium_coverage_ratio


@dataclass(frozen=True, slots=True, kw_only=True)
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


@dataclass(frozen=True, slots=True, kw_only=True)
class Projection:
    """Lists by year. Index 0 is today, before any measure, so its flows and rates are 0."""

    recovery_year: Annotated[
        int | None,
        "The first year-end at the target, 0 without a deficit; in a bridging plan the last, if that is.",
    ]
    minimum_cut_year: Annotated[
        int | None, "The first year at whose end art. 140 calls for a cut to the minimum, if any."
    ]
    year: Annotated[list[int], "0 to the term."]
    time: Annotated[
        Array | None, "In a bridging plan: the years since the valuation date; the last may be broken."
    ]
    coverage_ratio: Annotated[Array, "The nominal ratio at the year's end (dekkingsgraad)."]
    policy_ratio: Annotated[Array | None, "The mean of the year's opening and closing ratio; since 2015."]
    assets: Annotated[Array, "At the year's end."]
    technical_provisions: Annotated[Array, "At the year's end."]
    premium: Annotated[Array, "The regular premium."]
    extra_premium: Annotated[
        Array, "The extra premium, top-ups and instalments (herstelpremie, bijstorting)."
    ]
    benefits: Annotated[Array, "The benefits paid for the year."]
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
    years_below_minimum: Annotated[
        list[int] | None, "The count of art. 140, which starts anew where a cut falls due; since 2015."
    ]
    proportional_path: Annotated[
        Array | None,
        "The straight line from today's policy ratio to the target (art. 138 lid 5); with a deficit.",
    ]
    on_proportional_path: Annotated[list[bool] | None, "Whether the policy ratio is on or above that line."]


def premium_ratio(projection: Projection) -> float | None:
    """The first year's premium coverage ratio; none for a closed fund. The premium is net of costs already."""
    accrual = float(projection.accrual[1])
    return float(premium_coverage_ratio(projection.premium[1], 0.0, accrual)) if accrual else None


def steering_ratios(projection: Projection) -> Array:
    """The ratio on which recovery is judged."""
    return projection.coverage_ratio if projection.policy_ratio is None else projection.policy_ratio


def deficit_year(projection: Projection, target: float) -> int | None:
    """The first year below the target after one at it: a deficit that comes, or comes back."""
    reached = projection.recovery_year
    if reached is None:
        return None
    ratios = steering_ratios(projection)
    return next((year for year in projection.year[reached:] if below(ratios[year], target)), None)
