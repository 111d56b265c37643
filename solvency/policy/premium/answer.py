"""What a premium's answer holds."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from solvency.policy.premium.formulas import PremiumParts
from solvency.standard_model.assessment import Assumptions, Id, Rules


@dataclass(frozen=True, slots=True)
class Discount:
    """Whether a discount on the premium is allowed (premiekorting)."""

    allowed: Annotated[bool, "Whether all the conditions are met."]
    threshold: Annotated[
        float, "The assets at which the conditions on the ratio are met (premiekortingsgrens)."
    ]
    threshold_ratio: Annotated[float, "The same as a coverage ratio."]
    coverage_ratio: Annotated[float, "The ratio that is held against it: since 2015 the policy ratio."]
    conditions: Annotated[
        dict[str, bool],
        "Whether each is met: `required_own_funds`; with conditional indexation `future_indexation`; "
        "since 2015 also `past_indexation` and `cuts_restored`.",
    ]
    largest_refund: Annotated[
        float,
        "What could be paid back before either ratio is at the threshold (terugstorting); 0 unless allowed.",
    ]


@dataclass(frozen=True, slots=True)
class Premium:
    """The premium for one year of accrual."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    category: Annotated[str, "`A` to `F` in the indexation matrix (indexatiematrix)."]
    required_ratio: Annotated[float, "1 + required own funds / L, which sets the solvency loading."]
    ambition_rate: Annotated[
        float | None,
        "Its mean over the maturities, weighted by the new rights' value; with conditional indexation.",
    ]
    cost_covering_premium: Annotated[PremiumParts, "At market rates (kostendekkende premie)."]
    uniform_premium: Annotated[float | None, "Its total as a share of the payroll (doorsneepremie)."]
    damped_premium: Annotated[PremiumParts | None, "Given `damping` (gedempte kostendekkende premie)."]
    damped_uniform_premium: Annotated[float | None, "Its total as a share of the payroll."]
    payroll: Annotated[float | None, "The salaries of the active members (salarissom)."]
    discount: Annotated[
        Discount | None, "Absent when the request gives `required_ratio` for a balance sheet."
    ]
    premium_coverage_ratio: Annotated[
        float | None,
        "Given `premium`: that less the costs, over the single premium at market rates (premiedekkingsgraad).",
    ] = None
    damped_premium_coverage_ratio: Annotated[float | None, "The same for the damped premium."] = None
    premium_effect: Annotated[
        float | None,
        "By how much `premium` and the new rights move the coverage ratio; given a balance sheet.",
    ] = None
    assumptions: Assumptions = None
