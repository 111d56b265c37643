"""Query parameters. They arrive as text, and are read as strictly as a body."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from schemas.core.base import Field, Schema
from schemas.core.context import advice, shown
from schemas.core.fields import Choice, Flag, Number, Text
from schemas.core.json_body import literal
from solvency.faults import Fault, InputError
from solvency.journal import Journal


def query_schema(formats: Iterable[str], explain: bool, files: bool, more: Mapping[str, Field]) -> Schema:
    """The parameters of a route that answers in these formats, and may explain itself and read files."""
    formats = list(formats)
    fields: dict[str, Any] = {
        "format": Choice(formats, "The form of the answer. It wins over the Accept header.")
    }
    if explain:
        fields["explain"] = Flag("Adds `explanation`: each step with its formula, inputs, result and source.")
    if {"csv", "html", "xlsx"} & set(formats):
        fields["locale"] = Choice(
            ("en", "nl"), "`nl` gives Dutch terms and numbers, and CSV for Dutch Excel."
        )
    if files:
        fields["decimal"] = Choice(
            ("comma", "point"), "The decimal mark of files, where their cells leave it open."
        )
        fields["rates"] = Choice(("percent", "fraction"), "The unit of rates in files that do not say so.")
        fields["sheet"] = Text("The sheet to read, where a workbook has several.")
    schema: Schema = type("QuerySchema", (Schema,), fields | dict(more))()
    return schema


def read_query(schema: Schema, pairs: Iterable[tuple[str, str]], journal: Journal) -> dict[str, Any]:
    """The checked parameters. Faults name the parameter, and have no pointer."""
    given: dict[str, Any] = {}
    faults = []
    for name, text in pairs:
        if name not in schema.by_key:
            hint = advice(name, schema.by_key) if schema.by_key else "Leave it out."
            faults.append(
                Fault("unknown_parameter", "", f"There is no parameter {shown(name)} here. {hint}", name)
            )
        elif name in given:
            faults.append(Fault("repeated_key", "", f"{name} is given more than once. Keep one.", name))
        else:
            given[name] = literal(text.lower()) if isinstance(schema.by_key[name], Number | Flag) else text
    values: dict[str, Any] = {}
    try:
        values = schema.parse(given, journal)
    except InputError as error:
        faults += [replace(fault, pointer="", parameter=fault.pointer[1:]) for fault in error.faults]
    if faults:
        raise InputError(faults)
    return values
