"""A curve, and the request for a term structure."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from schemas.core.base import Json, Reference, Schema, exactly_one, one_of
from schemas.core.fields import Choice, Date, Nested, Rate, Text, Whole
from schemas.core.series import OverTime
from schemas.curves.named import NamedRates
from schemas.tables import read_rates
from solvency.curves import CurveInput
from solvency.curves.methods import methods
from solvency.faults import Fault
from solvency.series import MAX_YEARS

KINDS = ("flat_rate", "zero_rates", "swap_rates", "name")


class CurveSchema(Schema):
    """One of `flat_rate`, `zero_rates`, `swap_rates` and `name`."""

    constraints = exactly_one(*KINDS)

    flat_rate = Rate("One annual rate for all maturities.", "vaste rekenrente")
    zero_rates = OverTime(
        Rate(), "Annual zero rates by maturity, used as given.", "zerorente", from_file=read_rates
    )
    swap_rates = OverTime(
        Rate(),
        "Par swap rates with annual coupons, at whole years.",
        "swaprente",
        from_file=partial(read_rates, kind="swap"),
    )
    name = Text("Zero rates in the operator's FTK_DATA_DIR; the valuation date picks its own.", "naam")
    method = Choice(
        methods(), "How the curve is extended. For swap rates the date selects it.", "UFR-methode"
    )
    ufr = Rate("The ultimate forward rate, annual, for `dnb-2015` and `dnb-2019`.", "UFR")
    llfr = Rate("The last liquid forward rate, continuous; it overrides the computed one.", "LLFR")
    ufr_2015 = Rate("For `dnb-2021`: the UFR of its `dnb-2015` part.", "UFR")
    llfr_2015 = Rate("For `dnb-2021`: the LLFR of its `dnb-2015` part.", "LLFR")
    ufr_2019 = Rate("For `dnb-2021`: the UFR of its `dnb-2019` part.", "UFR")
    llfr_2019 = Rate("For `dnb-2021`: the LLFR of its `dnb-2019` part.", "LLFR")

    def check(self, given: Mapping[str, Any]) -> Iterable[Fault]:
        return one_of(given, *KINDS)

    def build(self, values: dict[str, Any]) -> CurveInput:
        flat, zero, swap, name, method = (values.pop(name, None) for name in (*KINDS, "method"))
        return CurveInput(flat, zero, swap, method, values, None if name is None else NamedRates(name))


class CurveField(Nested):
    """A curve, or just its name."""

    def read(self, value: Any) -> Any:
        return self.schema.read({"name": value} if type(value) is str else value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [super().describe(reference), Text().describe(reference)]}


def curve_field(required: bool = True) -> Nested:
    """The field `curve` of any request."""
    return CurveField(
        CurveSchema(), "The term structure to discount with.", "rentetermijnstructuur", required=required
    )


@dataclass(frozen=True, slots=True)
class TermStructureRequest:
    """The arguments of `term_structure`."""

    curve: CurveInput
    max_maturity: int
    valuation_date: date | None = None


class TermStructureSchema(Schema):
    """A curve to tabulate."""

    curve = curve_field()
    valuation_date = Date("The date of the quotes, which selects DNB's method.", "waarderingsdatum")
    max_maturity = Whole(
        "The last year of the table.", "langste looptijd", low=1, high=MAX_YEARS, default=100
    )

    def build(self, values: dict[str, Any]) -> TermStructureRequest:
        return TermStructureRequest(**values)
