"""From the parts of a call to the value that a calculation takes."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from schemas.core.attachments import attach, located
from schemas.core.base import Schema
from schemas.core.context import pointer, shown
from schemas.core.json_body import parse_json
from schemas.tables import TableOptions, Upload
from solvency.faults import InputError
from solvency.journal import Journal


class Call(NamedTuple):
    """A request with its query checked. A plain body is the only part, under the name ""."""

    parts: dict[str, Upload]
    query: dict[str, Any]
    format: str
    journal: Journal
    scratch: str | None = None

    @property
    def table_options(self) -> TableOptions:
        """How to read its files."""
        return TableOptions(self.query.get("decimal"), self.query.get("rates"), self.query.get("sheet"))


def parts_of(named: Iterable[tuple[str, Upload]]) -> dict[str, Upload]:
    """The parts by name, from any door."""
    parts: dict[str, Upload] = {}
    for name, upload in named:
        if name in parts:
            raise InputError.of(
                "repeated_key", pointer(*name.split(".")), f"The part {shown(name)} is given twice. Keep one."
            )
        parts[name] = upload
    return parts


def read_and_calculate(
    schema: Schema, calculate: Callable[[Any, Journal], Any], call: Call
) -> tuple[Any, Any]:
    """The value that the schema builds from the JSON and the files, and the result. Faults name their cells."""
    parts = dict(call.parts)
    given = parts.pop("" if "" in parts else "request", None)
    document = {} if given is None else parse_json(given.data)
    tables = attach(document, parts, call.table_options) if parts else {}
    try:
        request = schema.parse(document, call.journal, thorough=bool(tables))
        return request, calculate(request, call.journal)
    except InputError as error:
        raise located(error, tables) from None
