"""What the feasibility test answers. A verdict is absent where the fund gave no limit for it."""

from dataclasses import dataclass
from typing import Annotated, TypeAlias

from solvency.arrays import Array
from solvency.journal import Notice
from solvency.simulation.results.estimates import Estimate

Median: TypeAlias = Annotated[
    Estimate, "The fund's pension result in the median scenario (verwacht pensioenresultaat)."
]
BadWeather: TypeAlias = Annotated[Estimate, "Its 5th percentile (slechtweerscenario)."]


@dataclass(frozen=True, slots=True)
class CohortResult:
    """The pension result of those who have one age today (geboortejaargroep)."""

    age: Annotated[int, "The age today."]
    members: Annotated[float, "The number of heads, which is the cohort's weight."]
    mean: Annotated[float, "The mean over the scenarios."]
    median: Annotated[float, "The median."]
    p5: Annotated[float, "The 5th percentile."]


@dataclass(frozen=True, slots=True)
class PremiumTest:
    """Whether the premium policy is realistic over the whole horizon, by each year's median."""

    highest_premium: Annotated[float, "The highest premium, with top-ups, as a share of `premium_base`."]
    highest_premium_year: Annotated[int, "Its year."]
    lowest_coverage_ratio: Annotated[
        float, "The lowest premium less costs, over the value of the new rights (premiedekkingsgraad)."
    ]
    lowest_coverage_ratio_year: Annotated[int, "Its year."]
    meets_maximum_premium: Annotated[bool | None, "That premium is at most `maximum_premium`."]
    meets_minimum_coverage_ratio: Annotated[
        bool | None, "That ratio is at least `minimum_premium_coverage_ratio`."
    ]


@dataclass(frozen=True, slots=True)
class FromRequired:
    """The same fund and policy, starting at the required ratio."""

    coverage_ratio: Annotated[float, "That start: the required ratio, and at least the minimum."]
    median: Median
    p5: BadWeather
    meets_lower_limit: Annotated[bool | None, "The median is at least `lower_limit_from_required`."]
    highest_lower_limit: Annotated[
        float | None,
        "The limit that leaves the same margin under this median as `lower_limit` does under today's.",
    ]
    meets_margin: Annotated[bool | None, "`lower_limit_from_required` is no higher than that."]
    premium: Annotated[PremiumTest | None, "For a fund with accrual."]


@dataclass(frozen=True, slots=True, eq=False)
class RecoveryTest:
    """The same fund, starting at the minimum ratio and making no cuts (herstelcapaciteit). Index 0 is today."""

    term: Annotated[int, "The years in which to recover."]
    recovers: Annotated[
        bool, "Whether half of the scenarios are at the required ratio in some year of the term."
    ]
    recovery_year: Annotated[int | None, "The first such year."]
    share_recovered: Annotated[
        Array, "The share of the scenarios whose policy ratio is at the required ratio."
    ]
    coverage_ratio: Annotated[Array, "The median nominal ratio."]
    required_ratio: Annotated[Array, "The median required ratio."]


@dataclass(frozen=True, slots=True)
class InitialTest:
    """What a new scheme or a significant change must show besides (aanvangshaalbaarheidstoets)."""

    premium: Annotated[PremiumTest | None, "From today's ratio; for a fund with accrual."]
    from_required: FromRequired
    from_minimum: RecoveryTest


@dataclass(frozen=True, slots=True)
class PensionResult:
    """The feasibility test (haalbaarheidstoets): benefits over fully price-indexed, uncut benefits."""

    statutory: Annotated[
        bool,
        "Whether this ran on 10,000 of DNB's scenarios, over 60 years from 1 January, with a lawful policy.",
    ]
    why_not_statutory: Annotated[list[Notice], "Each way in which the run departs from that."]
    passes: Annotated[bool | None, "Whether all limits are met; absent if none fails but one was not given."]
    median: Median
    p5: BadWeather
    relative_deviation: Annotated[float, "(median - p5) / median."]
    meets_lower_limit: Annotated[bool | None, "The median is at least the fund's `lower_limit`."]
    meets_maximum_deviation: Annotated[
        bool | None, "The deviation is at most the fund's `maximum_deviation`."
    ]
    cohorts: Annotated[list[CohortResult], "The birth cohorts that draw a benefit within the horizon."]
    initial: Annotated[InitialTest | None, "Given `initial`."] = None
