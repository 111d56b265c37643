"""The economies of a simulation. `model` says which fields follow."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, fields
from typing import Any

from schemas.core.base import Field, Json, Reference, Schema, wrong_type
from schemas.core.context import shown
from schemas.core.fields import Choice, Flag, MapOf, Nested, Number, Rate, Share
from schemas.core.series import Numbers
from schemas.curves.curve import CurveSchema
from schemas.simulation.economies.scenario_set import SetEconomySchema
from schemas.simulation.values import Return, model_field
from solvency.curves import CurveInput
from solvency.faults import Fault, InputError
from solvency.simulation.economies import History, Lognormal, Palmnet, Wilkie
from solvency.simulation.economies.wilkie import statutory_defaults

MAX_HISTORY = 1_000  # years


class Persistence(Number):
    """The share of last year's gap that is left; at 1 or more a path explodes."""

    def __init__(self, description: str = "", dutch: str = "") -> None:
        super().__init__(description, dutch, above=-1, below=1)

    def refusal(self, value: float) -> Fault:
        return Fault(
            "explosive_economy", "", f"At {value:g} the paths explode. Give a number between -1 and 1."
        )


class LognormalEconomySchema(Schema):
    """A flat, constant curve, which bonds and cash earn, and one lognormal return for every other class."""

    model = model_field("lognormal")
    rate = Rate("The rate at every maturity and in every year.", "rente", required=True)
    inflation = Rate("Price inflation.", "prijsinflatie", required=True)
    wage_growth = Rate("As inflation by default.", "looninflatie")
    equity_return = Rate("The arithmetic mean.", "aandelenrendement", required=True)
    equity_volatility = Share("Of the logarithm of 1 + the return.", "volatiliteit", required=True)

    def build(self, values: dict[str, Any]) -> Lognormal:
        del values["model"]
        return Lognormal(**values)


class PalmnetEconomySchema(Schema):
    """The economy of van Rooij, Siegmann and Vlaar (2004). The defaults are the paper's."""

    model = model_field("palmnet")
    rate = Rate("The rate that the flat curve returns to; 0.0475.", "evenwichtsrente", above=0)
    initial_rate = Rate("Today's rate; `rate` by default.", "beginrente", above=0)
    rate_persistence = Persistence("Of the logarithm of the rate; 0.75.", "persistentie")
    rate_volatility = Share("Of the logarithm of the rate; 0.15.", "rentevolatiliteit")
    equity_premium = Rate("Over the expected rate; 0.03.", "aandelenrisicopremie")
    equity_volatility = Share("Of the logarithmic shock; 0.18.", "aandelenvolatiliteit")
    correlation = Number("Between the two shocks; 0.", "correlatie", low=-1, high=1)
    inflation = Rate("0.0175.", "prijsinflatie")
    wage_growth = Rate("0.03.", "looninflatie")

    def build(self, values: dict[str, Any]) -> Palmnet:
        del values["model"]
        return Palmnet(**values)


class HistoryYear(Field):
    """A key that gives a year of a history."""

    form = "[1-9][0-9]{0,3}"

    def read(self, value: Any) -> int:
        if not re.fullmatch(self.form, value):
            raise InputError.of(
                "bad_year", "", f'{shown(value)} is no year. Write one such as "1" or "1960".'
            )
        return int(value)

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": f"^{self.form}$"}


class Yearly(Numbers):
    """A list, oldest first, or an object from years to values, in any order and without gaps."""

    def __init__(self, item: Number, description: str, dutch: str, required: bool = False) -> None:
        super().__init__(item, description, dutch, least=1, most=MAX_HISTORY, required=required)
        self.as_object = MapOf(HistoryYear(), item)

    def read(self, value: Any) -> Any:
        if type(value) is not dict:
            return super().read(value)
        by_year = self.as_object.read(value)
        years = sorted(by_year)
        if gap := next((year + 1 for year in years[:-1] if year + 1 not in by_year), None):
            raise InputError.of("ragged_scenarios", "", f"The year {gap} is missing. Give every year.")
        return super().read([by_year[year] for year in years])

    def describe(self, reference: Reference) -> Json:
        return {
            "oneOf": [super().describe(reference), self.as_object.describe(reference) | {"minProperties": 1}]
        }


class HistoryEconomySchema(Schema):
    """Nominal yearly series over the same years, replayed from every starting year."""

    model = model_field("history")
    equity_returns = Yearly(Return(), "Each year's.", "aandelenrendement", required=True)
    rates = Yearly(Rate(), "The flat curve at each year's end.", "rente", required=True)
    inflation = Yearly(Rate(), "Each year's.", "prijsinflatie", required=True)
    wage_growth = Yearly(Rate(), "As inflation by default.", "looninflatie")
    initial_rate = Rate("Today's rate; the last of `rates` by default.", "beginrente")
    wrap = Flag(
        "Whether the first year follows the last (the default); else late starts are dropped.", "rondlopend"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        names = ("equity_returns", "rates", "inflation", "wage_growth")
        series = [(name, given[name]) for name in names if isinstance(given.get(name), list | dict)]
        dated = [(name, values) for name, values in series if isinstance(values, dict)]
        for name, values in series[1:]:
            if len(values) != len(series[0][1]):
                detail = f"This has {len(values)} years and {series[0][0]} {len(series[0][1])}."
            elif isinstance(values, dict) and values.keys() != dated[0][1].keys():
                detail = f"This has other years than {dated[0][0]}."
            else:
                continue
            yield Fault("ragged_scenarios", f"/{name}", f"{detail} Give the same years.")

    def build(self, values: dict[str, Any]) -> History:
        del values["model"]
        return History(**values)


@dataclass(frozen=True, slots=True)
class WilkieInput:
    """The coefficients given, and a curve that still needs the request's date."""

    coefficients: dict[str, float]
    curve: CurveInput | None = None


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
    for field in fields(Wilkie)
    if field.name != "curve"
}


class WilkieEconomySchema(type("Coefficients", (Schema,), _COEFFICIENTS)):  # type: ignore[misc]
    """The cascade of den Butter (2007), section 12.1. The default coefficients are this project's."""

    model = Choice(("wilkie",), "The default.", "economisch model")
    curve = Nested(
        CurveSchema(), "Today's curve; that of the fund's balance sheet by default.", "rentetermijnstructuur"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        for name in ("long_rate", "short_rate"):
            if name in given and "curve" in given:
                yield Fault("conflicting_fields", f"/{name}", f"Give curve or {name}, not both.")

    def build(self, values: dict[str, Any]) -> WilkieInput:
        values.pop("model", None)
        curve = values.pop("curve", None)
        return WilkieInput(values, curve)


class EconomyField(Nested):
    """One of the economies. As a `Nested` it is the one that takes a file."""

    def __init__(self) -> None:
        super().__init__(SetEconomySchema(), "The source of the scenarios; `wilkie` by default.", "economie")
        self.models: dict[str, Schema] = {
            "lognormal": LognormalEconomySchema(),
            "wilkie": WilkieEconomySchema(),
            "palmnet": PalmnetEconomySchema(),
            "history": HistoryEconomySchema(),
            "set": self.schema,
        }

    def read(self, value: Any) -> Any:
        if type(value) is not dict:
            raise wrong_type(value, "an object")
        try:
            model = Choice(self.models).read(value.get("model", "wilkie"))
        except InputError as error:
            raise error.under("/model") from None
        return self.models[model].read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [reference(schema) for schema in self.models.values()]}
