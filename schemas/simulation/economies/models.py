"""The economy of a request. `model` says which fields follow."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from schemas.core.base import Json, Reference, Schema, wrong_type
from schemas.core.context import journal
from schemas.core.fields import Choice, Nested
from schemas.simulation.economies.fields import FromCurve
from schemas.simulation.economies.history import HistoryEconomySchema
from schemas.simulation.economies.lognormal import LognormalEconomySchema
from schemas.simulation.economies.palmnet import PalmnetEconomySchema
from schemas.simulation.economies.scenario_set import SetEconomySchema
from schemas.simulation.economies.wilkie import WilkieEconomySchema
from solvency.curves import Curve, CurveInput, build_curve
from solvency.faults import InputError
from solvency.series import YEARS
from solvency.simulation.economies import Wilkie
from solvency.simulation.economies.paths import Economy


class WilkieInput(NamedTuple):
    """The coefficients given, and a curve that still needs the request's date."""

    coefficients: dict[str, float]
    curve: CurveInput | None = None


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
        read = self.models[model].read(value)
        if model == "wilkie":
            return WilkieInput({k: v for k, v in value.items() if k not in ("model", "curve")}, read.curve)
        return read

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [reference(schema) for schema in self.models.values()]}


def settled(given: Economy | FromCurve | None, curves: Sequence[Curve | None], day: date | None) -> Economy:
    """The economy as `EconomyField` read it, once the date and the curves of the balance sheets are known."""
    if isinstance(given, WilkieInput):
        economy = Wilkie.of(**given.coefficients)
        own_rates = given.coefficients.keys() & {"long_rate", "short_rate"}
        given = economy if own_rates else FromCurve(economy, given.curve)
    given, start = given or FromCurve(Wilkie.of()), None
    if isinstance(given, FromCurve):
        start = _shared(curves) if given.curve is None else _built(given.curve, day)
        given = replace(given.economy, curve=start)
    if not all(_same(curve, start) for curve in curves):
        detail = (
            "The provisions are valued on the economy's curve; the balance sheet's only prices its positions."
        )
        journal().warn("curve_replaced", detail)
    return given


def _built(curve: CurveInput, day: date | None) -> Curve:
    try:
        return build_curve(curve, day, journal())
    except InputError as error:
        raise InputError(
            fault.under("/economy") if fault.pointer.startswith("/curve") else fault for fault in error.faults
        ) from None


def _shared(curves: Sequence[Curve | None]) -> Curve | None:
    if not all(_same(curve, curves[0]) for curve in curves):
        detail = (
            "The variants' balance sheets have different curves, and all variants see the same scenarios. "
            "Send a request for each curve, or give the one to start from here."
        )
        raise InputError.of("conflicting_fields", "/economy/curve", detail)
    return curves[0] if curves else None


def _same(one: Curve | None, other: Curve | None) -> bool:
    if one is None or other is None or one is other:
        return one is other
    return bool((one.zero_rates(YEARS) == other.zero_rates(YEARS)).all())
