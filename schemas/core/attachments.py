"""Puts the parts of a multipart request in the JSON, each at the dotted path that names it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from schemas.core.base import Field, Json, Reference, Schema
from schemas.core.context import Attachment, journal, pointer, shown
from schemas.core.fields import Date, Nested
from schemas.core.json_body import literal, parse_json
from schemas.core.limits import MAX_JSON_BYTES
from schemas.tables import TableOptions, Upload, decode_text, is_packed, stream, unpacked
from schemas.tables.formats.encoding import as_utf8
from schemas.tables.formats.records import has_records
from solvency.faults import Fault, InputError
from solvency.journal import Journal

_BEFORE_TEXT = b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n"  # byte-order marks, UTF-16's zeros and white space


def looks_like_json(data: bytes) -> bool:
    """Whether the bytes open an object or a list."""
    return data[:1024].lstrip(_BEFORE_TEXT)[:1] in (b"{", b"[")


def attach(document: Any, parts: Mapping[str, Upload], options: TableOptions) -> dict[str, Attachment]:
    """JSON and single values go in as such, and a table as an `Attachment`. Returns the tables by pointer."""
    tables = {}
    faults: list[Fault] = []
    for name in sorted(parts, key=lambda name: (name.count("."), bool(parts[name].name))):
        keys = name.split(".")
        try:
            if isinstance(placed := _place(document, keys, parts[name], options), Attachment):
                tables[pointer(*keys)] = placed
        except InputError as error:
            if type(error) is not InputError:
                raise error.under(pointer(*keys)) from None
            faults += error.under(pointer(*keys)).faults
    if faults:
        raise InputError(faults)
    return tables


def located(error: InputError, tables: Mapping[str, Attachment]) -> InputError:
    """The same error, where each fault in what a file gave also names its cell."""
    faults = list(error.faults)
    for place, table in tables.items():
        for i, fault in enumerate(faults):
            if table.locate and fault.pointer.startswith(place + "/"):
                faults[i] = table.locate(replace(fault, pointer=fault.pointer.removeprefix(place))).under(
                    place
                )
    return type(error)(dict.fromkeys(faults) if tables else faults)


class OrFile(Field):
    """A field that a file may fill: `from_file` gives what the JSON would have held."""

    def __init__(
        self,
        field: Field,
        from_file: Callable[[Upload, TableOptions, Journal], Any],
    ) -> None:
        super().__init__(field.metadata["description"], required=field.required)
        self.field, self.from_file = field, from_file

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> Any:
        if type(value) is Attachment:
            value = self.from_file(value.upload, value.options, journal())
        return self.field.read(value)

    def describe(self, reference: Reference) -> Json:
        return self.field.describe(reference)


def _place(holder: Any, keys: list[str], upload: Upload, options: TableOptions) -> Any:
    for key in keys[:-1]:
        options = _dated(holder, options)
        if isinstance(holder, list) and key.isdecimal() and len(key) < 10 and int(key) < len(holder):
            holder = holder[int(key)]
        else:
            holder = holder.setdefault(key, {}) if isinstance(holder, dict) else None
    if not isinstance(holder, dict):
        raise InputError.of(
            "unknown_part", "", "The request has no object at the place that this part names."
        )
    if keys[-1] in holder:
        detail = f"{shown('.'.join(keys))} is given both in the request and as a part. Give one."
        raise InputError([Fault("conflicting_fields", "", detail)])
    if _is_json(upload):
        holder[keys[-1]] = parse_json(unpacked(upload).data)
    elif _is_one_value(upload):
        holder[keys[-1]] = literal(decode_text(unpacked(upload).data))
    else:
        holder[keys[-1]] = Attachment(upload, replace(_dated(holder, options), part=".".join(keys)))
    return holder[keys[-1]]


def _is_json(upload: Upload) -> bool:
    """Whether a part holds a field's JSON. A large table stays packed until its reader asks for it."""
    start = upload.data
    if is_packed(start):
        with suppress(InputError):  # such as several files, which its reader may take
            start = next(stream(start, MAX_JSON_BYTES), b"")
    return (
        upload.sheet is None
        and looks_like_json(start)
        and not has_records(as_utf8(start) if start is upload.data else start)
    )


def _is_one_value(upload: Upload) -> bool:
    """A part typed on the command line, such as -F valuation_date=2024-12-31."""
    typed = not upload.name and b"\n" not in upload.data and b"\r" not in upload.data
    return typed and not looks_like_json(upload.data) and not is_packed(upload.data)


def _dated(holder: Any, options: TableOptions) -> TableOptions:
    """The nearest valuation date counts. A faulty one is reported by its own field."""
    if isinstance(holder, dict) and "valuation_date" in holder:
        with suppress(InputError):
            return replace(options, valuation_date=Date().read(holder["valuation_date"]))
    return options


def file_fields(schema: Schema) -> Iterator[str]:
    """The dotted paths of the fields that a file can fill."""
    for key, field in schema.by_key.items():
        if field.takes_file():
            yield key
        if isinstance(field, Nested):
            yield from (f"{key}.{path}" for path in file_fields(field.schema))
