"""The request for a parametric fit of zero rates."""

from dataclasses import dataclass
from typing import Any

from schemas.core.base import Schema
from schemas.core.fields import Choice, Date, Number, Rate, Whole
from schemas.core.series import OverTime
from schemas.tables import read_rates
from solvency.curves.fits import MODELS
from solvency.series import MAX_YEARS, Series

_SHORTEST_FIXED_TAU = 0.01  # years


@dataclass(frozen=True, slots=True)
class CurveFitRequest:
    """The arguments of `fit_curve`."""

    zero_rates: Series
    model: str
    tau1: float | None = None
    tau2: float | None = None
    max_maturity: int | None = None


class CurveFitSchema(Schema):
    """Zero rates, and the model to fit to them."""

    zero_rates = OverTime(
        Rate(), "Annual zero rates by maturity.", "zerorente", from_file=read_rates, required=True
    )
    model = Choice(MODELS, "The form of the curve.", "model", required=True)
    tau1 = Number(
        "Fixes the time constant of the slope and the hump, in years; else it is searched from 0.1 to 30.",
        "tijdconstante",
        low=_SHORTEST_FIXED_TAU,
        high=MAX_YEARS,
    )
    tau2 = Number(
        "For `svensson`: fixes the time constant of the second hump.",
        "tweede tijdconstante",
        low=_SHORTEST_FIXED_TAU,
        high=MAX_YEARS,
    )
    max_maturity = Whole(
        "Gives the fitted curve at whole years up to this one, instead of at the given maturities.",
        "langste looptijd",
        low=1,
        high=MAX_YEARS,
    )
    valuation_date = Date("Picks the rates from a file that holds several dates.", "waarderingsdatum")

    def build(self, values: dict[str, Any]) -> CurveFitRequest:
        values.pop("valuation_date", None)  # the file's reader has used it
        return CurveFitRequest(**values)
