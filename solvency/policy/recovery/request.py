"""What a plan is asked for, and its answer."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from solvency.choices import Checked
from solvency.policy.premium.request import Accrual
from solvency.policy.recovery.by_year import Projection, deficit_year
from solvency.policy.transition import Transition
from solvency.policy.yardstick import YARDSTICKS
from solvency.series import Series
from solvency.standard_model import BalanceSheet, CoverageRatios
from solvency.standard_model.assessment import Assumptions, Id, Rules


@dataclass(frozen=True, slots=True)
class RecoveryRequest(Checked):
    """`premium` is the first year's, net of costs; it and the accrual grow by `payroll_growth` a year."""

    sheet: BalanceSheet
    term: int | None = None
    expected_return: float | Series | None = None
    premium: float | None = None
    accrual: Accrual | None = None
    payroll_growth: float | None = None
    years_below_minimum: int | None = None
    exemption: bool | None = None
    cross_border: bool | None = None
    spread_years: int | None = None
    yardstick: Annotated[str | None, YARDSTICKS] = None
    wage_forecast: Series | None = None
    yardstick_rate: float | None = None
    discount_rate: float | None = None
    transition: Transition | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Bridge:
    """The dates and limits of a bridging plan (overbruggingsplan)."""

    conversion_date: Annotated[date, "Where the projections end (invaardatum)."]
    conversion_ratio: Annotated[float, "What they must reach (invaardekkingsgraad)."]
    implementation_plan_filed: Annotated[bool, "If so, a cut is made at once; if not, in equal steps."]
    years: Annotated[
        float, "The time until then. A last part-year has its share of a year's flows and rates."
    ]
    coverage_ratio_at_conversion: Annotated[float, "The last of `by_year`."]
    floor: Annotated[float, "The coverage ratio that must be restored at once."]
    indexation_threshold: Annotated[float, "The coverage ratio below which indexation may not take the fund."]
    implementation_plan_due: Annotated[date, "The last day to file the implementation plan."]
    plan_year: Annotated[
        int | None, "The plan that starts from the valuation date, or from the next year-end."
    ]
    file_by: Annotated[date | None, "The last day to file that plan."]
    floor_measures_by: Annotated[
        date | None, "The last day to restore the floor, or to file a recovery plan instead."
    ]


@dataclass(frozen=True, slots=True, kw_only=True)
class SpreadCut:
    """A cut that enters the provisions at once, and the benefits in equal, unconditional steps (spreiding)."""

    years: Annotated[int, "The number of yearly steps, the first one today."]
    step: Annotated[float, "The step that compounds to the cut."]
    restoring_step: Annotated[
        float,
        "The step that takes the whole cut off the provisions. It is larger, as the benefits of those years "
        "are spared part of it.",
    ]


@dataclass(frozen=True, slots=True)
class RecoveryPlan:
    """Whether the fund reaches its target in time, and what it takes if not. Given a transition, the bridging plan."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    status: Annotated[str, "Today's: `sufficient`, `reserve_deficit` or `funding_deficit`."]
    coverage_ratios: CoverageRatios
    term: Annotated[int, "The years in which to recover (hersteltermijn); a last part-year counts as one."]
    judged_on: Annotated[str, "`policy_ratio` or `coverage_ratio`: the list that must reach the target."]
    target_ratio: Annotated[
        float, "The larger of the required and the minimum ratio; or the conversion ratio."
    ]
    recovers: Annotated[
        bool, "Whether `by_year` reaches the target within the term; a bridging plan, at its end."
    ]
    recovery_year: Annotated[int | None, "The year in which it does; 0 without a deficit."]
    critical_coverage_ratio: Annotated[
        float | None,
        "Today's lowest nominal ratio that recovers in time without measures or indexation (kritische dekkingsgraad).",
    ]
    immediate_cut: Annotated[
        float | None, "The cut that restores the minimum at once (art. 140); since 2015."
    ]
    minimum_cut_year: Annotated[
        int | None, "The year at whose end `by_year` would call for such a cut, if any."
    ]
    top_up: Annotated[
        float | None, "The payment that restores the minimum at once (bijstorting); older rules."
    ]
    yearly_cut: Annotated[
        float | None,
        "The level cut in each year of the term that recovers without indexation; 0 if none is needed.",
    ]
    extra_premium: Annotated[
        float | None, "Or else the level extra premium a year that does (herstelpremie)."
    ]
    by_year: Annotated[Projection, "With no measure but the immediate cut, the floor cut or the top-up."]
    with_cuts: Annotated[
        Projection | None, "With no indexation, and the yearly cut or the conversion cut, if one is needed."
    ]
    with_extra_premium: Annotated[Projection | None, "With the extra premium instead."]
    with_minimum_cuts: Annotated[
        Projection | None,
        "With no measure but the cuts that art. 140 calls for later, if it does (MVEV-korting).",
    ]
    with_instalments: Annotated[Projection | None, "Older rules: the reserve deficit paid as 1/15, 1/14, …"]
    floor_cut: Annotated[
        float | None,
        "The cut that restores 90% at once; under a bridging plan, or the exemption of 2019 to 2022.",
    ] = None
    floor_top_up: Annotated[float | None, "Or else the payment that does."] = None
    spread_cut: Annotated[
        SpreadCut | None, "The immediate cut or the floor cut in steps, if there is one."
    ] = None
    years_below_minimum: Annotated[
        int | None,
        "The count of art. 140 that stands after today, and after any cut to the minimum; since 2015.",
    ] = None
    recovers_in_proportion: Annotated[
        bool | None,
        "Whether `by_year` keeps to its `proportional_path` in every year (tijdsevenredig herstel).",
    ] = None
    premium_coverage_ratio: Annotated[
        float | None, "The first year's premium over the value of its new rights (premiedekkingsgraad)."
    ] = None
    conversion_cut: Annotated[
        float | None,
        "In a bridging plan, once the implementation plan is filed: the one cut today, after the floor cut, that "
        "reaches the conversion ratio. It takes the place of `yearly_cut`.",
    ] = None
    transition: Annotated[Bridge | None, "Given a transition."] = None
    ordinary_plan: Annotated["RecoveryPlan | None", "Given a transition: the recovery plan without it."] = (
        None
    )
    assumptions: Assumptions = None
    recovers_without_indexation: Annotated[
        bool | None,
        "Whether the fund reaches the target if it grants no conditional indexation. If so, it needs no cut.",
    ] = None
    without_indexation: Annotated[
        Projection | None, "As `by_year` with no conditional indexation, if that has any (zonder toeslagen)."
    ] = None

    @property
    def is_sound(self) -> bool:
        """Whether the fund gets to its target and stays there, with no cut or top-up today or later."""
        if not self.recovers or self.immediate_cut or self.floor_cut or self.top_up or self.minimum_cut_year:
            return False
        return self.transition is not None or deficit_year(self.by_year, self.target_ratio) is None
