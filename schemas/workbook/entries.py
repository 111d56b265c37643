"""The fields that fit in one cell, from the schemas. A new field of a request gets its row by itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal

from schemas.core.base import Field, Json, Schema
from schemas.core.fields import MapOf, Ratio
from schemas.core.limits import MAX_AMOUNT
from schemas.core.series import OverTime
from schemas.policy.indexation import IndexationRequestSchema
from schemas.policy.premium import PremiumSchema
from schemas.policy.recovery import RecoveryPlanSchema
from schemas.standard_model.balance_sheet import BalanceSheetSchema

Kind = Literal["amount", "ratio", "number", "date", "boolean", "choice", "text", "list"]

ANY_KEY = "*"  # in a path, for a currency or a year
_MOST_KEYS = 20


@dataclass(frozen=True, slots=True)
class Entry:
    """A value at a dotted path. `field` describes it."""

    path: str
    kind: Kind
    field: Field
    choices: tuple[str | int, ...] = ()


@cache
def calculations() -> dict[str, Schema]:
    """The requests that the template is made for, by the last part of their route."""
    return {
        "solvency-test": BalanceSheetSchema(),
        "premium": PremiumSchema(),
        "indexation": IndexationRequestSchema(),
        "recovery-plan": RecoveryPlanSchema(),
    }


def entries_of(schema: Schema, prefix: str = "") -> Iterator[Entry]:
    """In the order of the schema. Tables and lists of objects are left out."""
    for key, field in schema.by_key.items():
        path, inner = prefix + key, getattr(field, "field", field)  # which an OrFile wraps
        if single := _single(path, inner, field):
            yield single
        elif isinstance(inner, MapOf):
            names = _described(inner.keys).get("enum", ())
            for name in names if 0 < len(names) <= _MOST_KEYS else [ANY_KEY]:
                yield from filter(None, [_single(f"{path}.{name}", inner.values, field)])
        elif isinstance(inner, OverTime) and not inner.takes_file():
            yield from filter(None, [_single(f"{path}.{ANY_KEY}", inner.item, field)])
        for form in _forms(_described(inner)):
            if "schema" in form:
                yield from entries_of(form["schema"], path + ".")


def _described(field: Field) -> Json:
    """Its JSON Schema, with each object's own schema in place of a reference."""
    return field.describe(lambda schema: {"schema": schema})


def _single(path: str, item: Field, field: Field) -> Entry | None:
    """The entry of a field that may be one value, or a list of codes."""
    for form in _forms(_described(item)):
        kind: Kind
        match form.get("type"):
            case "number" | "integer":
                kind = _number_kind(form)
            case "boolean":
                kind = "boolean"
            case "string":
                kind = "choice" if "enum" in form else "date" if form.get("format") == "date" else "text"
            case "array" if form["items"].get("type") == "string":
                kind = "list"
            case _:
                continue
        return Entry(path, kind, field, tuple(form.get("enum", ())))
    return None


def _number_kind(form: Json) -> Kind:
    """Only amounts may be vast, and only fractions stay small."""
    highest = form.get("maximum") or form.get("exclusiveMaximum")
    if form["type"] == "integer" or highest is None:
        return "number"
    return "amount" if highest >= MAX_AMOUNT else "ratio" if highest <= Ratio.bounds[1] else "number"


def _forms(described: Json) -> Iterator[Json]:
    yield described
    for other in (*described.get("oneOf", ()), *described.get("anyOf", ())):
        yield from _forms(other)
