"""The answer of DNB's statistics API, `{"records": [{"period", "maturityInYears", "value"}]}`, as a table."""

import re
from typing import Any

import orjson

from schemas.tables import limits
from schemas.tables.cells.spans import NO_DELIMITER, STORED_NUMBER
from solvency.faults import InputError, UnreadableError

# DNB gives its rates in percent, and does not say so.
_HEADERS = {"period": "period", "maturityinyears": "maturity", "value": "rate (%)"}
_RECORDS = re.compile(rb'"records"\s*:\s*\[')


def has_records(text: bytes) -> bool:
    """Whether UTF-8 text is such an answer."""
    return text[:200].lstrip().startswith(b"{") and bool(_RECORDS.search(text))


def records_as_rows(text: bytes) -> bytes:
    """A header and a row for each record."""
    limits.check(len(text), limits.MAX_RECORDS_BYTES, "bytes of records", "Ask DNB's API for fewer periods.")
    try:
        records = orjson.loads(text).get("records")
    except orjson.JSONDecodeError as error:
        raise UnreadableError.of(
            "not_a_table", "", f"The records are cut off or damaged in line {error.lineno}."
        ) from None
    rows = [list(_HEADERS.values())]
    for number, record in enumerate(records if isinstance(records, list) else [None], start=1):
        fields = {name.lower(): value for name, value in record.items()} if isinstance(record, dict) else {}
        if not fields.keys() >= _HEADERS.keys():
            detail = (
                f"Record {number} is not as DNB's API gives them, with period, maturityInYears and value."
            )
            raise InputError.of("missing_column", "", detail)
        period, maturity, rate = (_cell(fields[name]) for name in _HEADERS)
        # With its sign, a rate near zero is not taken for a fraction.
        rows.append([period, maturity, f"{rate}%" if rate[-1:].isdecimal() else rate])
    return "\n".join(map(NO_DELIMITER.join, rows)).encode()


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return STORED_NUMBER + repr(value)
    return "" if value is None else re.sub(r'[\x00-\x1f"]', " ", str(value))
