"""The field `mapping`: a fund's own headers and labels, as JSON or as a table."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from schemas.core.attachments import looks_like_json
from schemas.core.base import Field, Json, Reference, Schema, wrong_type
from schemas.core.context import advice, pointer, shown
from schemas.core.fields import MapOf, Nested, Text, Whole
from schemas.core.json_body import parse_json
from schemas.tables import TableOptions, Upload, unpacked, vocabulary
from schemas.tables.cells.words import folded
from schemas.tables.kinds.mapping import read_mapping
from schemas.tables.mapping import OwnNames
from solvency.faults import MAPPING_VERSION, Fault, InputError
from solvency.journal import Journal

_VALUES = (str, int, float, bool)


class _Target(Field):
    def read(self, value: Any) -> Any:
        return None if value is None else Text().read(value).strip()

    def describe(self, reference: Reference) -> Json:
        return {"type": ["string", "null"]}


class _Meaning(Field):
    def read(self, value: Any) -> Any:
        if type(value) is dict and all(type(item) in _VALUES for item in value.values()):
            return {name: item for name, item in value.items() if item != ""} or ""
        if type(value) in _VALUES:
            return Text().read(str(value)).strip()
        if value is not None:
            raise wrong_type(value, 'a label, null, or fields such as {"class": "credit", "rating": "BB"}')
        return None

    def describe(self, reference: Reference) -> Json:
        single = ["string", "number", "boolean"]
        return {"type": [*single, "object", "null"], "additionalProperties": {"type": single}}


class _Written(Text):
    """A header or a label. Two that differ only in letter case or spacing are the same."""

    def read(self, value: Any) -> str:
        return folded(super().read(value))


class MappingSchema(Schema):
    """What a fund's own headers and labels mean, for all files of the request. It wins over the vocabulary."""

    version = Whole("The form of this mapping.", "versie", low=1, high=MAPPING_VERSION)
    columns = MapOf(_Written(), _Target(), "The field for each header; null passes it over.", "kolommen")
    labels = MapOf(
        Text(),
        MapOf(_Written(), _Meaning()),
        "By field, the meaning of each label: a known label, or an object that also fills the fields that its "
        "row leaves empty. With null the cell is empty; a row without its class or status is then left out.",
        "labels",
    )

    def build(self, values: dict[str, Any]) -> OwnNames:
        labels = values.get("labels", {})
        if strays := [name for name in labels if name not in vocabulary.field_names()]:
            known = vocabulary.field_names()
            raise InputError(
                Fault(
                    "unknown_field",
                    pointer("labels", name),
                    f"No file has a field {shown(name)}. {advice(name, known)}",
                )
                for name in strays[:30]
            )
        return OwnNames.of(values.get("columns", {}), labels)


MAPPING = Nested(MappingSchema(), "What the files' own headers and labels mean.", "vertaaltabel")


def given_mapping(parts: dict[str, Upload], document: Any = None) -> Any:
    """The mapping as JSON gives it, taken out of the request or its parts; None if there is none."""
    within = isinstance(document, dict) and "mapping" in document
    if "mapping" not in parts:
        if within and document["mapping"] is None:
            raise wrong_type(None, "an object").under("/mapping")
        return document.pop("mapping") if within else None
    if within:
        detail = "The mapping is given both in the request and as a part. Give one."
        raise InputError.of("conflicting_fields", "/mapping", detail)
    try:
        upload = unpacked(parts.pop("mapping"))
        return (
            parse_json(upload.data)
            if upload.sheet is None and looks_like_json(upload.data)
            else read_mapping(upload)
        )
    except InputError as error:
        raise error.under("/mapping") from None


def with_mapping(options: TableOptions, given: Mapping[str, Any] | None) -> TableOptions:
    """The options, with a mapping that has been checked."""
    if given is None:
        return options
    try:
        return replace(options, mapping=MAPPING.schema.parse(given, Journal()))
    except InputError as error:
        raise error.under("/mapping") from None
