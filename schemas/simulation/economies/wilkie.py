"""The fields of the Wilkie cascade: one for each coefficient."""

from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields
from typing import Any

from schemas.core.base import Field, Schema
from schemas.core.fields import Choice, Number, Rate, Share
from schemas.simulation.economies.fields import FromCurve, Persistence, curve_field
from solvency.faults import Fault
from solvency.simulation.economies import Wilkie
from solvency.simulation.economies.wilkie.coefficients import Coefficients, statutory_defaults

OWN_RATES = ("long_rate", "short_rate")  # they make today's curve, in place of a balance sheet's


def _coefficient(name: str, default: float) -> Field:
    """A coefficient's range and description follow from its name."""
    words, usual = name.replace("_", " "), f"{default:g} by default."
    if name.endswith(("_persistence", "_second_lag")):
        return Persistence(
            f"The {words}: the weight of the earlier gap to the expected path; {usual}", "persistentie"
        )
    if name.endswith("_volatility"):
        return Share(f"The {words}: the standard deviation of the yearly shock; {usual}", "volatiliteit")
    if "_on_" in name:
        return Number(f"The regression coefficient of {words}; {usual}", "gevoeligheid", low=-100, high=100)
    if name.endswith("_return"):
        return Rate(f"The {words}: the geometric mean, after costs; {usual}", "rendement")
    return {
        "long_rate": Rate(f"The 10-year rate, today and in the median; {usual}", "lange rente"),
        "short_rate": Rate(f"The 3-month rate, today and in the median; {usual}", "korte rente"),
        "inflation": Rate(f"The mean price inflation; {usual}", "prijsinflatie"),
        "wage_growth": Rate(f"The mean wage growth; {usual}", "looninflatie"),
        "rate_shift": Rate(f"How far below 0 the 10-year rate can fall; {usual}", "verschuiving", low=0),
        "curve_decay": Number(f"Nelson-Siegel's τ, in years; {usual}", "tau", low=0.1, high=30),
        "spread": Rate(f"The median spread of a bond rated A; {usual}", "kredietopslag", low=0),
        "default_share": Share(f"The share of the spread that defaults cost; {usual}", "kredietverlies"),
    }[name]


_COEFFICIENTS = {
    field.name: _coefficient(
        field.name, statutory_defaults()[field.name] if field.default is MISSING else field.default
    )
    for field in fields(Coefficients)
    if field.name != "curve"
}


class WilkieEconomySchema(type("Coefficients", (Schema,), _COEFFICIENTS)):  # type: ignore[misc]
    """The cascade of den Butter (2007), section 12.1. The default coefficients are this project's."""

    model = Choice(("wilkie",), "The default.", "economisch model")
    curve = curve_field()

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        for name in OWN_RATES:
            if name in given and "curve" in given:
                yield Fault("conflicting_fields", f"/{name}", f"Give curve or {name}, not both.")

    def build(self, values: dict[str, Any]) -> Wilkie | FromCurve:
        values.pop("model", None)
        curve, economy = values.pop("curve", None), Wilkie.of(**values)
        return economy if values.keys() & OWN_RATES else FromCurve(economy, curve)
