"""What an indexation is asked for, and its answer."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from solvency.series import Series
from solvency.standard_model import BalanceSheet, CoverageRatios
from solvency.standard_model.assessment import Id, Rules


@dataclass(frozen=True, slots=True)
class IndexationRequest:
    """`yardstick` is prices or wages; `missed_indexation` is the rise that would restore full rights."""

    sheet: BalanceSheet
    yardstick: str = "prices"
    realised_inflation: float | None = None
    wage_forecast: Series | None = None
    missed_indexation: float = 0.0


@dataclass(frozen=True, slots=True)
class IndexationDecision:
    """The most that may be granted (toeslagverlening)."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    method: Annotated[
        str, "`statutory` (toekomstbestendig indexeren), `ladder` (staffel) or `unconditional`."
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
    coverage_ratio_after: Annotated[float | None, "The nominal ratio once both are in the provisions."]
