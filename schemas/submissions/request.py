"""From the parts and the query of a request to runs of submissions."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from schemas.core.base import Field
from schemas.core.context import pointer, shown
from schemas.core.fields import Date, Rate, Share
from schemas.mapping import given_mapping, with_mapping
from schemas.standard_model.balance_sheet import rules_field
from schemas.submissions.defaults import Defaults
from schemas.submissions.json_rows import read_json_rows
from schemas.submissions.json_split import is_json
from schemas.submissions.table_rows import read_table_rows
from schemas.tables import TableOptions, Upload, is_workbook, unpacked
from schemas.tables.formats.encoding import as_utf8
from solvency.faults import Fault, InputError, UnreadableError
from solvency.journal import Journal
from solvency.submissions import TOLERANCE, Submissions

MAX_ROWS = 1_000_000  # so that every answer fits a sheet of 1,048,576 rows

_RULES = rules_field()
_RULES.metadata = {
    "description": "The rule set of rows that give neither rules nor a date. Dutch: regelgeving."
}
PARAMETERS: dict[str, Field] = {
    "flat_rate": Rate("One annual rate, for rows without a curve.", "vaste rekenrente"),
    "rules": _RULES,
    "valuation_date": Date("The date of rows that give none.", "waarderingsdatum"),
    "tolerance": Share(
        f"An amount agrees within this share of the total; {TOLERANCE:g} by default.", "tolerantie", below=1
    ),
}


def read_submissions(
    parts: dict[str, Upload], query: Mapping[str, Any], options: TableOptions, journal: Journal
) -> Iterator[Submissions]:
    """The rows, some thousands at a time. What is wrong with the request as a whole is raised by this call.

    The file is taken out of `parts`, so that its memory is freed once it has been recoded.
    """
    mapping = given_mapping(parts)
    try:
        return _read(parts, query, with_mapping(options, mapping), journal)
    except InputError as error:
        error.mapping = mapping  # so that the draft in the refusal adds to it
        raise


def _read(
    parts: dict[str, Upload], query: Mapping[str, Any], options: TableOptions, journal: Journal
) -> Iterator[Submissions]:
    name = next((name for name in ("", "file", "request") if name in parts), None)
    curve = {key: part for key, part in parts.items() if key.partition(".")[0] == "curve"}
    faults = [_unknown_part(key) for key in parts if key != name and key not in curve]
    if name is None:
        faults.append(
            Fault("missing", "/file", "Send the submissions as the part file: curl -F file=@funds.csv.")
        )
    if name is None or faults:
        raise InputError(faults)
    title, data = parts[name].name or "the file", unpacked(parts.pop(name)).data
    if not data or data.isspace():
        detail = "The request is empty. Send the submissions, as with curl --data-binary @funds.csv."
        raise UnreadableError.of("empty_body", "", detail)
    defaults = Defaults(query, curve, options)
    if is_json(data):
        return read_json_rows(data, defaults, MAX_ROWS)
    if not is_workbook(data):
        with suppress(UnreadableError):  # the table reader says best what such a file is
            data = as_utf8(data).replace(b"\r\n", b"\n")
    return read_table_rows(Upload(data, title), replace(options, part="file"), defaults, journal, MAX_ROWS)


def _unknown_part(name: str) -> Fault:
    advice = (
        f"Give it as ?{name}=." if name in PARAMETERS else "The parts are file, mapping and curve.zero_rates."
    )
    return Fault("unknown_part", pointer(*name.split(".")), f"There is no part {shown(name)} here. {advice}")
