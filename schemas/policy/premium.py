"""The request for a premium."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from schemas.core.base import Schema
from schemas.core.context import journal
from schemas.core.fields import Amount, Choice, Flag, ListOf, Nested, Rate, Ratio, Share
from schemas.curves.curve import CurveSchema, curve_field
from schemas.policy.accrual import AccrualSchema, take_accrual
from schemas.policy.fields import ExpectedReturn, YardstickFields, split_sheet, warn_of_no_indexation
from schemas.standard_model.balance_sheet import PartialBalanceSheetSchema
from solvency.choices import names_of
from solvency.curves import Curve, build_curve
from solvency.faults import Fault, InputError
from solvency.policy import Costs, Damping, PremiumRequest
from solvency.policy.premium.request import CATEGORIES

MAX_PAST_CURVES = 240
_METHOD_OF = {
    "past_curves": "moving_average",
    "interval": "moving_average",
    "expected_return": "expected_return",
    "bond_curve": "expected_return",
    "final_pay": "expected_return",
}


class PremiumCostsSchema(Schema):
    """A year's costs of administration: the sum of those given."""

    amount = Amount("A fixed amount.", "vaste uitvoeringskosten")
    share_of_single_premium = Share("A share of the new rights' value.", "opslag op de koopsom")
    share_of_payroll = Share("A share of the payroll.", "opslag op de salarissom")

    def build(self, values: dict[str, Any]) -> Costs:
        return Costs(**values)


class DampingSchema(Schema):
    """How the premium is damped (Pensioenwet art. 128 lid 2)."""

    method = Choice(
        names_of(Damping, "method"), "Of rates, or on the assets.", "dempingsmethode", required=True
    )
    past_curves = ListOf(
        Nested(CurveSchema()),
        "The earlier curves, whose zero rates are averaged with today's. Swap rates need their `method`.",
        "voortschrijdend gemiddelde van de rente",
        least=1,
        most=MAX_PAST_CURVES,
    )
    interval = Choice(
        ("year", "month"), "The time between those curves; `year` by default.", "meetfrequentie"
    )
    expected_return = ExpectedReturn()
    bond_curve = Nested(
        CurveSchema(),
        "The curve at the start of the five years for which the bonds' return is fixed; today's by default.",
        "vastgezette rentetermijnstructuur",
    )
    final_pay = Flag(
        "Whether it is a final-pay scheme with unconditional rises, which needs no loading for prices.",
        "eindloonregeling",
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        method = given.get("method")
        if method == "moving_average" and "past_curves" not in given:
            yield Fault("missing", "/past_curves", "Give the earlier curves to average.")
        for name, needed in _METHOD_OF.items():
            if name in given and method in names_of(Damping, "method") and method != needed:
                yield Fault("unused_field", f"/{name}", f"This counts only with the method {needed}.")

    def build(self, values: dict[str, Any]) -> Damping:
        past = enumerate(values.get("past_curves", ()))
        return Damping(
            method=values["method"],
            past_curves=[_curve(given, f"/past_curves/{number}") for number, given in past],
            per_year=12 if values.get("interval") == "month" else 1,
            expected_return=values.get("expected_return"),
            bond_curve=_curve(values["bond_curve"], "/bond_curve") if "bond_curve" in values else None,
            final_pay=values.get("final_pay"),
        )


def _curve(given: Any, place: str) -> Curve:
    try:
        return build_curve(given, None, journal())
    except InputError as error:
        raise InputError(
            replace(fault, pointer=place + _below_curve(fault.pointer)) for fault in error.faults
        ) from None


def _below_curve(pointer: str) -> str:
    return pointer.removeprefix("/curve") if pointer.startswith("/curve") else ""


class PremiumSchema(YardstickFields, PartialBalanceSheetSchema):
    """A balance sheet with a year's accrual. Given `required_ratio`, it needs no assets or liabilities."""

    curve = curve_field()
    accrual = Nested(AccrualSchema(), "The rights earned in the year.", "pensioenopbouw", required=True)
    costs = Nested(PremiumCostsSchema(), "None by default.", "uitvoeringskosten")
    category = Choice(
        CATEGORIES,
        "A and B fund no indexation, C and D a conditional one, F an unconditional one, and E both. "
        "By default it follows `indexation.type`; without `indexation`, an `ambition` makes it D.",
        "categorie in de indexatiematrix",
    )
    ambition = Share(
        "The share of the conditional indexation that the premium pays for; 0 by default.", "ambitie"
    )
    unconditional_share = Share(
        "For category E: the share of the inflation that is granted in any case.", "onvoorwaardelijk deel"
    )
    real_rate = Rate(
        "For C, D and F: one real rate, in place of the curve less `indexation.inflation`.", "reële rente"
    )
    required_ratio = Ratio("The fund's own, in place of the solvency test.", "vereiste dekkingsgraad", low=1)
    premium = Amount(
        "The premium paid, costs included, for the rights at the fund's risk. It gives the premium coverage ratio.",
        "feitelijke premie",
    )
    damping = Nested(DampingSchema(), "Under the rules of 2015.", "premiedemping")
    missed_indexation = Share(
        "What the last ten years still lack; a discount needs 0.", "indexatieachterstand"
    )
    unrestored_cuts = Share(
        "The last ten years' cuts that still stand; a discount needs 0.", "niet herstelde kortingen"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        for name in ("liabilities", "assets"):
            if name not in given and "required_ratio" not in given:
                yield Fault("missing", f"/{name}", f"Give the {name}, or required_ratio.")
        category, indexation = given.get("category"), given.get("indexation")
        kind = CATEGORIES.get(category) if isinstance(category, str) else None
        if kind and isinstance(indexation, dict) and indexation.get("type", kind) != kind:
            yield Fault(
                "conflicting_fields", "/category", f"Category {category} goes with indexation.type {kind}."
            )

    def build(self, values: dict[str, Any]) -> PremiumRequest:
        if "ambition" in values and "indexation" not in values:
            values.setdefault("category", "D")
        if "category" not in values:
            warn_of_no_indexation(values, "neither the premium nor a discount allows for any")
        if "rate" in values["accrual"] and "damping" in values:  # a rate describes a career-average scheme
            values["damping"] = replace(values["damping"], final_pay=bool(values["damping"].final_pay))
        accrual = take_accrual(values)
        assert accrual is not None
        sheet, own = split_sheet(values, super().build)
        return PremiumRequest(sheet, accrual, **own)
