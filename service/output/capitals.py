"""A capital for each member as CSV, in the order of the request."""

import codecs
from collections.abc import Iterator
from typing import Any

import numpy as np
import orjson
from numpy.typing import NDArray

from schemas.conversion import ConversionRequest
from service.output.csv_text import cell
from service.output.reply import Answer, Body
from service.output.spreadsheets import write_csv
from solvency.conversion.capitals import capitals_of

_ROWS_AT_ONCE = 10_000
_TO_DUTCH = bytes.maketrans(b",.", b";,")


def write_capitals(answer: Answer) -> Body:
    """One line for each person, or for each of a request's groups. A row with a count has their sum."""
    request: ConversionRequest = answer.request
    if request.members is None or "table" in answer.query:
        return write_csv(answer, default="groups")
    return _lines(request, dutch=answer.query.get("locale") == "nl")


def _lines(request: ConversionRequest, dutch: bool) -> Iterator[bytes]:
    holders, members = request.terms.holders, request.members
    assert members is not None
    assert holders.rows is not None
    delimiter = b";" if dutch else b","
    figures = np.column_stack([holders.provision, capitals_of(request.terms).final])
    numbers = members.member_numbers()
    names = [b"row", *[b"member_number"] * (numbers is not None), b"provision", b"capital"]
    yield codecs.BOM_UTF8 * dutch + delimiter.join(names) + b"\r\n"
    for start in range(0, len(holders.rows), _ROWS_AT_ONCE):
        some = slice(start, start + _ROWS_AT_ONCE)
        rows = holders.rows[some]
        columns = [_digits(members.row_numbers[rows])[1:-1].split(b",")]
        if numbers is not None:
            columns.append(_as_text(numbers[rows].tolist()))
        amounts = _digits(figures[some])[2:-2].replace(b"],[", b"\n")
        columns.append((amounts.translate(_TO_DUTCH) if dutch else amounts).split(b"\n"))
        yield b"\r\n".join(map(delimiter.join, zip(*columns, strict=True))) + b"\r\n"


def _digits(numbers: NDArray[Any]) -> bytes:
    """As a JSON list: the quickest way to every digit of many numbers."""
    return orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)


def _as_text(numbers: list[bytes]) -> list[bytes]:
    """Most member numbers need no quotes, and are no formula."""
    if b"".join(numbers).isalnum():
        return numbers
    return [cell(number.decode(errors="replace")) for number in numbers]
