"""What an indexation is asked for, and its answer."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from solvency.choices import Checked, OneOf
from solvency.policy.transition import Transition
from solvency.policy.yardstick import YARDSTICKS
from solvency.series import Series
from solvency.standard_model import BalanceSheet, CoverageRatios
from solvency.standard_model.assessment import Assumptions, Id, Rules


@dataclass(frozen=True, slots=True)
class IndexationRequest(Checked):
    """`missed_indexation` is the rise that would restore full rights; `unrestored_cuts` the share that was cut."""

    sheet: BalanceSheet
    yardstick: Annotated[str | None, YARDSTICKS] = None
    realised_inflation: float | None = None
    wage_forecast: Series | None = None
    missed_indexation: float | None = None
    unrestored_cuts: float | None = None
    arrears_provisions: float | None = None
    yardstick_rate: float | None = None
    discount_rate: float | None = None
    exempt_as: Annotated[str | None, OneOf("fully_insured", "sponsor_guarantee")] = None
    indexation_deposit: float | None = None
    transition: Transition | None = None


@dataclass(frozen=True, slots=True)
class IndexationDecision:
    """The most that may be granted (toeslagverlening)."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    method: Annotated[
        str,
        "`statutory` (toekomstbestendig indexeren), `ladder` (staffel), `unconditional` or `exempt`; given a "
        "transition `bridging_plan`, or the `easing` of 2022, 2023 and 2025.",
    ]
    coverage_ratios: CoverageRatios
    threshold: Annotated[float | None, "The ratio below which nothing is granted (indexatiedrempel)."]
    full_indexation_ratio: Annotated[
        float | None, "The ratio that allows full indexation; by the statutory rule, on prices (TBI-grens)."
    ]
    sustainable_rate: Annotated[
        float | None, "The yearly rate that could be paid for ever; statutory rule only."
    ]
    share: Annotated[float, "The share of the yardstick that may be granted, from 0 to 1."]
    realised_inflation: Annotated[float | None, "The yardstick's growth that the share is applied to."]
    indexation: Annotated[float | None, "This year's indexation (toeslag); given a yardstick."]
    catch_up_threshold: Annotated[float | None, "The ratio above which missed indexation may be made up."]
    catch_up: Annotated[float, "The further rise that makes up for the past (inhaalindexatie)."]
    missed_indexation: Annotated[
        float | None, "The rise that would then still restore full rights (achterstand)."
    ]
    coverage_ratio_after: Annotated[float | None, "The nominal ratio once all rises are in the provisions."]
    room: Annotated[
        float | None,
        "Given a transition: the rise that takes the coverage ratio to `threshold` (toeslagruimte).",
    ] = None
    catch_up_budget: Annotated[float | None, "The amount that catch-up may use this year."] = None
    cuts_restored: Annotated[
        float | None, "Given `unrestored_cuts`: the part of `catch_up` that undoes them, which goes first."
    ] = None
    unrestored_cuts: Annotated[float | None, "The share of the rights that then still stands cut."] = None
    deposit_indexation: Annotated[
        float | None,
        "Given a deposit: the further rise that it pays for, up to the yardstick (toeslagendepot).",
    ] = None
    deposit_left: Annotated[float | None, "What then remains in the deposit."] = None
    assumptions: Assumptions = None
