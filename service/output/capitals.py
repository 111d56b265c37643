"""A capital for each member as CSV, in the order of the request."""

import codecs
import re
from collections.abc import Iterator

import orjson

from schemas.conversion import ConversionRequest
from service.output.batch.lines import Piece, Texts, texts, weave
from service.output.csv_text import cell
from service.output.reply import Answer, Body
from service.output.spreadsheets import write_csv
from solvency.conversion.capitals import capitals_of
from solvency.liabilities.members import Codes

_ROWS_AT_ONCE = 50_000
_NOT_PLAIN = re.compile(rb"[^0-9A-Za-z]")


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
    delimiter, decimal_mark = (b";", b",") if dutch else (b",", b".")
    figures = {"provision": holders.provision, "capital": capitals_of(request.terms).final}
    numbers = members.member_numbers()
    names = ["row", *["member_number"] * (numbers is not None), *figures]
    yield codecs.BOM_UTF8 * dutch + delimiter.join(map(str.encode, names)) + b"\r\n"
    for start in range(0, len(holders.rows), _ROWS_AT_ONCE):
        some = slice(start, start + _ROWS_AT_ONCE)
        rows = holders.rows[some]
        pieces: list[Piece] = [_digits(members.row_numbers[rows])]
        if numbers is not None:
            pieces += [delimiter, _as_text(numbers[rows].tolist())]
        for column in figures.values():
            pieces += [delimiter, column[some]]
        yield b"".join(weave([*pieces, b"\r\n"], len(rows), decimal_mark))


def _digits(numbers: Codes) -> Texts:
    return texts(orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1].split(b","))


def _as_text(numbers: list[bytes]) -> Texts:
    """Most member numbers need no quotes, and are no formula."""
    if _NOT_PLAIN.search(b"".join(numbers)):
        numbers = [cell(number.decode(errors="replace")) for number in numbers]
    return texts(numbers)
