"""What a simulation answers."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.simulation.results.estimates import Estimate, Fan
from solvency.simulation.results.feasibility_answer import PensionResult


@dataclass(frozen=True, slots=True)
class ByYear:
    """Ratios are those at the year's end, before any top-up or cut that they lead to."""

    coverage_ratio: Annotated[Fan, "Assets over provisions (nominale dekkingsgraad)."]
    real_coverage_ratio: Annotated[
        Fan, "Assets over indexed provisions (reële dekkingsgraad), on the steering basis if that is real."
    ]
    required_ratio: Annotated[Fan, "The ratio at the required own funds (vereiste dekkingsgraad)."]
    premium: Annotated[Fan, "With top-ups and net of refunds, as a share of `premium_base` (premie)."]
    indexation: Annotated[Fan, "The year's change in the rights, with catch-up and net of cuts (toeslag)."]
    missed_indexation: Annotated[
        Fan, "How far the rights lie below fully indexed, uncut ones, as a share (indexatieachterstand)."
    ]


@dataclass(frozen=True, slots=True)
class ResultsSummary:
    """Chances are shares of scenario-years, and a spread is a standard deviation over scenario-years.

    A figure is absent where it does not apply, or where its condition never arose.
    """

    underfunding_probability: Annotated[
        Estimate, "The nominal ratio is below the minimum, before any top-up (kans op onderdekking)."
    ]
    underfunded_ratio_mean: Annotated[Estimate | None, "The mean nominal ratio when underfunded."]
    underfunded_ratio_spread: Annotated[Estimate | None, "Its spread."]
    reserve_deficit_probability: Annotated[Estimate, "The nominal ratio is below the required ratio."]
    below_target_probability: Annotated[Estimate, "The steering ratio is below its target."]
    insolvency_probability: Annotated[Estimate, "The nominal ratio is below 100%."]
    real_insolvency_probability: Annotated[Estimate, "The real ratio is below 100%."]
    ruin_probability: Annotated[Estimate, "The share of scenarios in which the assets ever run out."]
    coverage_ratio_mean: Annotated[Estimate, "The mean nominal ratio."]
    coverage_ratio_spread: Annotated[Estimate, "Its spread."]
    real_coverage_ratio_mean: Annotated[Estimate, "The mean real ratio."]
    final_coverage_ratio: Annotated[Estimate, "The mean nominal ratio at the horizon."]
    indexation_share_mean: Annotated[
        Estimate, "The mean share of the yardstick that is granted, without catch-up (toegekende indexatie)."
    ]
    indexation_share_spread: Annotated[Estimate, "Its spread."]
    missed_indexation_mean: Annotated[Estimate, "The mean of `missed_indexation`."]
    cut_probability: Annotated[Estimate, "Rights are cut (kans op korting)."]
    premium_mean: Annotated[Estimate, "The mean of `premium` (doorsneepremie)."]
    premium_spread: Annotated[Estimate, "Its spread."]
    premium_volatility: Annotated[
        Estimate | None,
        "With a premium ladder: the mean standard deviation within ten running years, with refunds as 0.",
    ]
    premium_ceiling_probability: Annotated[
        Estimate | None, "With a premium ladder: the premium is at its ceiling, or under a plan above it."
    ]
    top_up_probability: Annotated[Estimate, "The sponsor tops up (kans op bijstorting)."]
    top_up_mean: Annotated[
        Estimate | None, "The mean top-up, when there is one, as a share of `premium_base`."
    ]
    top_up_spread: Annotated[Estimate | None, "Its spread."]


@dataclass(frozen=True, slots=True, eq=False)
class Paths:
    """Columns with a row for each scenario and year. Year 0 is today, and has no flows but its premium rate."""

    scenario: Annotated[NDArray[np.int64], "From 1, as in `/v1/scenarios` with the same economy and seed."]
    year: Annotated[NDArray[np.int64], "From 0."]
    coverage_ratio: Annotated[Array, "As in `by_year`."]
    real_coverage_ratio: Annotated[Array, "As in `by_year`."]
    required_ratio: Annotated[Array, "As in `by_year`."]
    premium: Annotated[Array, "As in `by_year`."]
    indexation: Annotated[Array, "As in `by_year`."]
    missed_indexation: Annotated[Array, "As in `by_year`."]
    assets: Annotated[Array, "At the year's end."]
    technical_provisions: Annotated[Array, "At the year's end."]
    benefits: Annotated[Array, "The benefits due in the year."]
    investment_return: Annotated[Array, "The year's return on the assets, with the interest rate hedge."]
    inflation: Annotated[Array, "The year's price inflation."]
    pension_result: Annotated[
        Array | None, "Given `feasibility`: the scenario's, the same in each of its rows."
    ]


@dataclass(frozen=True, slots=True)
class VariantResult:
    """One fund under one policy."""

    name: Annotated[str, "The variant's name."]
    group: Annotated[str | None, "The variant's group."]
    assets: Annotated[float, "Today's assets (pensioenvermogen)."]
    technical_provisions: Annotated[
        float, "Today's provisions, on the economy's curve (technische voorzieningen)."
    ]
    payroll: Annotated[float | None, "The first year's payroll, at today's wages (loonsom)."]
    premium_base: Annotated[
        str, "What premiums and top-ups are a share of: `payroll`, or `provisions` for a fund with none."
    ]
    minimum_ratio: Annotated[float, "The ratio at the minimum own funds (minimaal vereiste dekkingsgraad)."]
    target_ratio: Annotated[float | None, "The target of the steering ratio, where it is one number."]
    summary: ResultsSummary
    by_year: ByYear
    pension_result: Annotated[PensionResult | None, "Given `feasibility`."]
    paths: Annotated[Paths | None, "Given `paths`."] = None


@dataclass(frozen=True, slots=True)
class Selection:
    """The best variants of one group, by the two methods of den Butter (2007), section 15.2."""

    group: Annotated[str | None, "The group; absent for the variants that name none."]
    best: Annotated[dict[str, str], "For each measure, the variant that does best."]
    undominated: Annotated[
        list[str], "The variants that no other beats on one measure and equals on the rest."
    ]
    within_bandwidth: Annotated[list[str], "The variants within the bandwidth of the best on every measure."]
    within_bandwidth_by_measure: Annotated[dict[str, list[str]], "The same for each measure alone."]
    compromise: Annotated[str, "The variant that is the first to enter as the bandwidth widens."]
    within_constraints: Annotated[
        list[str] | None, "The variants that meet all constraints, if any were given."
    ]


@dataclass(frozen=True, slots=True)
class MonteCarlo:
    """All variants, over the same scenarios."""

    seed: Annotated[int, "The seed given or drawn. The same request with this seed gives the same bytes."]
    rules: Annotated[str, "The rule set used."]
    economy: Annotated[str, "The model of the economy."]
    scenarios: Annotated[int, "The number of scenarios."]
    years: Annotated[int, "The horizon."]
    summary_from: Annotated[int, "The first year that counts in the summaries."]
    variants: Annotated[list[VariantResult], "In the order of the request."]
    selection: Annotated[list[Selection] | None, "Given `selection`: one for each group."]
    quarter: Annotated[str | None, "The quarter of DNB's parameters, for the economy `cp2022`."] = None
