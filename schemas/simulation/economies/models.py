"""The economy of a request. `model` says which fields follow."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from schemas.core.base import Json, Reference, Schema, wrong_type
from schemas.core.context import journal
from schemas.core.fields import Choice, Nested
from schemas.simulation.economies.cp2022 import Cp2022EconomySchema
from schemas.simulation.economies.fields import FromCurve
from schemas.simulation.economies.history import HistoryEconomySchema
from schemas.simulation.economies.lognormal import LognormalEconomySchema
from schemas.simulation.economies.palmnet import PalmnetEconomySchema
from schemas.simulation.economies.scenario_set import SetEconomySchema
from schemas.simulation.economies.wilkie import WilkieEconomySchema
from solvency.curves import Curve, CurveInput, build_curve
from solvency.faults import InputError
from solvency.series import YEARS
from solvency.simulation.economies import Cp2022, Wilkie
from solvency.simulation.economies.paths import Economy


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
            "cp2022": Cp2022EconomySchema(),
        }

    def read(self, value: Any) -> Any:
        if type(value) is not dict:
            raise wrong_type(value, "an object")
        if "model" not in value and not value.keys().isdisjoint(("file", "name", "paths", "quarter")):
            detail = 'Give model: "set" takes the paths as they are, and "cp2022" generates them from DNB\'s parameters.'
            raise InputError.of("missing", "/model", detail)
        try:
            model = Choice(self.models).read(value.get("model", "wilkie"))
        except InputError as error:
            raise error.under("/model") from None
        return self.models[model].read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [reference(schema) for schema in self.models.values()]}


def settled(given: Economy | FromCurve | None, curves: Sequence[Curve | None], day: date | None) -> Economy:
    """The economy as `EconomyField` read it, once the date and the curves of the balance sheets are known."""
    given, start = given or FromCurve(Wilkie.of()), None
    curves = [curve for curve in curves if curve is not None]
    if isinstance(given, FromCurve):
        start = _shared(curves) if given.curve is None else _built(given.curve, day)
        given = replace(given.economy, curve=start)
    if isinstance(given, Cp2022):
        given = replace(given, valuation_date=day)
    if not all(_same(curve, start) for curve in curves):
        detail = (
            "The provisions are valued on the economy's curve; the balance sheet's only prices its positions. "
            "So today's ratios may be far from those of its solvency test. Use curves of the same day."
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
