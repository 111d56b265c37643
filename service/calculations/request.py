"""From the parts of a call to the value that a calculation takes."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeAlias

from schemas.core.attachments import attach, file_fields, located
from schemas.core.base import Schema
from schemas.core.json_body import parse_json
from schemas.tables import TableOptions, Upload, is_workbook, unpacked
from solvency.faults import InputError
from solvency.journal import Journal

Calculation: TypeAlias = Callable[[Any, Journal], Any]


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
    """The parts by name, from any door. A reader that takes one file refuses a second."""
    files: dict[str, list[Upload]] = {}
    for name, upload in named:
        files.setdefault(name, []).append(upload)
    return {name: Upload.of(found) if found[1:] else found[0] for name, found in files.items()}


def read_and_calculate(schema: Schema, calculate: Calculation, call: Call) -> tuple[Any, Any]:
    """The value that the schema builds from the JSON or the workbook and the files, and the result. Faults name their cells."""
    parts = {name or "request": upload for name, upload in call.parts.items()}
    if parts.keys() == {"request"} and not is_workbook(data := unpacked(parts["request"]).data):
        document = parse_json(data)
        if type(document) is not dict or "mapping" not in document:
            request = schema.parse(document, call.journal)
            return request, calculate(request, call.journal)
    return _with_files(schema, calculate, call, parts)


def _with_files(
    schema: Schema, calculate: Calculation, call: Call, parts: dict[str, Upload]
) -> tuple[Any, Any]:
    # Imported here, since they bring the table reader and the policy schemas along.
    from schemas.mapping import given_mapping, with_mapping
    from schemas.workbook.request import open_workbooks

    books = open_workbooks(parts, schema, call.table_options, call.journal)
    document = parse_json(unpacked(parts.pop("request")).data) if "request" in parts else {}
    mapping, tables = None, {}
    try:
        mapping = given_mapping(parts, document) if any(file_fields(schema)) else None
        tables = attach(document, parts, with_mapping(call.table_options, mapping))
        request = schema.parse(document, call.journal, thorough=bool(tables))
        return request, calculate(request, call.journal)
    except InputError as error:
        faults = located(error, tables).faults
        for book in books:
            faults = tuple(dict.fromkeys(map(book.locate, faults)))
        refusal = type(error)(faults)
        refusal.mapping = mapping
        raise refusal from None
