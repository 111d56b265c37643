"""The JSON Schema of a request, from its fields. It is written so that generators of clients understand it."""

from functools import partial
from inspect import cleandoc

from schemas.core.attachments import file_fields
from schemas.core.base import Field, Json, Schema
from schemas.core.fields import Nested
from schemas.mapping import MAPPING
from service.calculations.declaration import FILE_SCHEMA


class RequestSchemas:
    """Describes fields, and gathers the named schemas among them."""

    def __init__(self, with_mapping: set[type[Schema]]) -> None:
        """`with_mapping` are whole requests that take files, and so `mapping` too."""
        self.named: dict[str, Json] = {}
        self._classes: dict[str, type[Schema]] = {}
        self._with_mapping = with_mapping

    def describe(self, field: Field, beside_files: bool = False) -> Json:
        """A default stands in the text: as a keyword, generators would require the field, or always send it."""
        described = field.describe(partial(self.reference, beside_files=beside_files)) | dict(field.metadata)
        if described.get("type") == "object" and "properties" not in described:
            described.setdefault("additionalProperties", True)
        if isinstance(field.load_default, str | int | float):
            described["description"] = f"{described.get('description', '')} Default: {field.load_default}."
        return described

    def reference(self, schema: Schema, beside_files: bool = False) -> Json:
        """`beside_files` is the form that goes with the parts of a multipart, which may fill what it lacks."""
        beside_files = beside_files and _needs_what_a_file_may_give(schema)
        name = type(schema).__name__.removesuffix("Schema") + "BesideFiles" * beside_files + "Input"
        if self._classes.setdefault(name, type(schema)) is not type(schema):
            raise TypeError(
                f"Two schemas are called {type(schema).__name__}. OpenAPI needs one name for each."
            )
        if name not in self.named:
            self.named[name] = {}  # its place, before those of its parts
            self.named[name] |= self._written_out(schema, beside_files)
        return {"$ref": f"#/components/schemas/{name}"}

    def _written_out(self, schema: Schema, beside_files: bool) -> Json:
        fields = schema.by_key | ({"mapping": MAPPING} if type(schema) in self._with_mapping else {})
        filled = _filled_by_files(schema) if beside_files else set()
        properties = {
            key: self.describe(field, key in filled and isinstance(field, Nested))
            for key, field in fields.items()
        }
        required = [key for key, field in fields.items() if field.required and key not in filled]
        described = {
            "type": "object",
            "description": cleandoc(schema.__doc__ or "").split(" It builds ")[0],
            "properties": properties,
            "additionalProperties": False,
        }
        if required:
            described["required"] = required
        if schema.constraints and not beside_files:
            # A bare `oneOf` would be taken for a choice of types, and cost the object its own.
            described |= {"if": {"type": "object"}, "then": schema.constraints}
        return described


def file_parts(schema: Schema) -> dict[str, Field]:
    """The fields that a file can fill, by the name of the part."""
    parts = {}
    for path in file_fields(schema):
        holder = schema
        for key in path.split("."):
            parts[path] = holder.by_key[key]
            holder = getattr(parts[path], "schema", holder)
    return parts


def describe_part(field: Field) -> Json:
    """The JSON Schema of the part that fills this field."""
    several = {"type": "array", "items": FILE_SCHEMA, "examples": [[]]}  # or /docs sends the word "string"
    return (several if field.several_files else FILE_SCHEMA) | dict(field.metadata)


def _filled_by_files(schema: Schema) -> set[str]:
    return {path.partition(".")[0] for path in file_fields(schema)}


def _needs_what_a_file_may_give(schema: Schema) -> bool:
    fields = [schema.by_key[key] for key in _filled_by_files(schema)]
    nested = (field.schema for field in fields if isinstance(field, Nested))
    return any(field.required or schema.constraints for field in fields) or any(
        map(_needs_what_a_file_may_give, nested)
    )
