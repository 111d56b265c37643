"""What the schemas of several economies share."""

from typing import NamedTuple

from schemas.core.fields import Choice, Nested, Number, Share
from schemas.curves.curve import CurveSchema
from solvency.curves import CurveInput
from solvency.faults import Fault
from solvency.simulation.economies import Wilkie


class FromCurve(NamedTuple):
    """An economy that is to start from its own `curve`, which needs the request's date, or else from a fund's."""

    economy: Wilkie
    curve: CurveInput | None = None


def model_field(name: str) -> Choice:
    """The `model` of an economy."""
    return Choice((name,), "The kind of economy.", "economisch model", required=True)


def curve_field() -> Nested:
    """The curve that an economy starts from."""
    return Nested(
        CurveSchema(), "Today's curve; that of the fund's balance sheet by default.", "rentetermijnstructuur"
    )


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
