"""What the schemas of several economies share."""

from collections.abc import Callable
from typing import Any, NamedTuple

from schemas.core.base import Field, Json, Reference, wrong_type
from schemas.core.context import Attachment, journal
from schemas.core.fields import Choice, Nested, Number, Share
from schemas.curves.curve import CurveSchema
from schemas.tables import TableOptions, Upload
from solvency.curves import CurveInput
from solvency.faults import Fault
from solvency.journal import Journal
from solvency.simulation.economies import Cp2022, Wilkie
from solvency.simulation.economies.wilkie.coefficients import pinned_parameters


class FromCurve(NamedTuple):
    """An economy that is to start from its own `curve`, which needs the request's date, or else from a fund's."""

    economy: Wilkie | Cp2022
    curve: CurveInput | None = None


def model_field(name: str) -> Choice:
    """The `model` of an economy."""
    return Choice((name,), "The kind of economy.", "economisch model", required=True)


def curve_field() -> Nested:
    """The curve that an economy starts from."""
    return Nested(
        CurveSchema(), "Today's curve; that of the fund's balance sheet by default.", "rentetermijnstructuur"
    )


def equity_costs(given: float | None) -> float:
    """What comes off DNB's equity returns, which are gross."""
    if given is not None:
        return given
    costs = pinned_parameters().listed_equity.costs
    detail = f"DNB's equity returns are gross; {costs:.2%} is taken off for costs. Give equity_costs."
    journal().warn("equity_costs_assumed", detail)
    return costs


def real_wage_growth(given: float | None) -> float:
    """How much faster wages grow than prices, in an economy that has only prices."""
    if given is not None:
        return given
    least = pinned_parameters().inflation
    gap = round(least.wages - least.prices, 12)
    journal().warn("wage_growth_assumed", f"Wages grow {gap:.2%} faster than prices. Give real_wage_growth.")
    return gap


class EconomyFile(Field):
    """The part economy.file of a multipart request, as `reader` reads it."""

    def __init__(self, reader: Callable[[Upload, TableOptions, Journal], Any], description: str) -> None:
        super().__init__(f"{description}, sent as the part `economy.file`.", "scenarioset")
        self.reader = reader

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> Any:
        if type(value) is not Attachment:
            raise wrong_type(value, "a file, as the part economy.file")
        return self.reader(value.upload, value.options, journal())

    def describe(self, reference: Reference) -> Json:
        return {"not": {}}  # no JSON value fills it


class Return(Share):
    """One year's return, as a fraction."""

    bounds = (-1.0, 5.0)
    percent_code = "rate_in_percent"


class Persistence(Number):
    """The share of last year's gap that is left; at 1 or more a path explodes."""

    def __init__(self, description: str = "", dutch: str = "") -> None:
        super().__init__(description, dutch, above=-1, below=1)

    def refusal(self, value: float) -> Fault:
        return Fault(
            "explosive_economy", "", f"At {value:g} the paths explode. Give a number between -1 and 1."
        )
