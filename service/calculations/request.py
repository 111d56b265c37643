"""From the parts of a call to the value that a calculation takes."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeAlias

from schemas.core.attachments import attach, file_fields, located
from schemas.core.base import Schema
from schemas.core.json_body import parse_json
from schemas.mapping import given_mapping, with_mapping
from schemas.tables import TableOptions, Upload, is_workbook, unpacked
from schemas.workbook.request import WorkbookRequest, takes_workbook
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
    parts = dict(call.parts)
    given = parts.pop("" if "" in parts else "request", None)
    given = given and unpacked(given)
    if given and is_workbook(given.data) and takes_workbook(schema):
        return _from_workbook(given, parts, schema, calculate, call)
    document = {} if given is None else parse_json(given.data)
    if parts or (type(document) is dict and "mapping" in document):
        mapping = given_mapping(parts, document) if any(file_fields(schema)) else None
        return _with_files(document, parts, mapping, schema, calculate, call)
    request = schema.parse(document, call.journal)
    return request, calculate(request, call.journal)


def _with_files(
    document: Any, parts: dict[str, Upload], mapping: Any, schema: Schema, calculate: Calculation, call: Call
) -> tuple[Any, Any]:
    tables = attach(document, parts, with_mapping(call.table_options, mapping))
    try:
        request = schema.parse(document, call.journal, thorough=bool(tables))
        return request, calculate(request, call.journal)
    except InputError as error:
        refusal = located(error, tables)
        refusal.mapping = mapping
        raise refusal from None


def _from_workbook(
    upload: Upload, parts: dict[str, Upload], schema: Schema, calculate: Calculation, call: Call
) -> tuple[Any, Any]:
    """Further parts add to the sheets. A part `mapping` replaces that sheet, as a draft holds all that it gave."""
    book = WorkbookRequest(upload, schema, call.table_options, call.journal)
    book.check_apart(parts.keys() - {"mapping"})
    parts = book.parts | parts
    try:
        return _with_files(book.document, parts, given_mapping(parts), schema, calculate, call)
    except InputError as error:
        refusal = type(error)(map(book.locate, error.faults))
        refusal.mapping = error.mapping
        raise refusal from None
