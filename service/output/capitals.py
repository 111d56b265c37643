"""A capital for each member as CSV, in the order of the request."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import orjson
from numpy.typing import NDArray

from schemas.conversion import ConversionRequest
from schemas.liabilities.member_rows import MemberRows
from service.output.csv_text import cell, csv_of, marks_of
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
    return _lines(request, answer.query.get("locale", "en"))


def _lines(request: ConversionRequest, locale: str) -> Iterator[bytes]:
    holders, sources = request.terms.holders, request.members
    assert sources is not None
    assert holders.rows is not None
    delimiter, _ = marks_of(locale)
    figures = np.column_stack([holders.provision, capitals_of(request.terms).final])
    labels = _labels(sources)
    yield csv_of([[*map(bytes.decode, labels), "provision", "capital"]], locale)
    for start in range(0, len(holders.rows), _ROWS_AT_ONCE):
        some = slice(start, start + _ROWS_AT_ONCE)
        columns = [_cells(column[holders.rows[some]]) for column in labels.values()]
        amounts = _digits(figures[some])[2:-2].replace(b"],[", b"\n")
        columns.append((amounts.translate(_TO_DUTCH) if locale == "nl" else amounts).split(b"\n"))
        yield b"\r\n".join(map(delimiter.join, zip(*columns, strict=True))) + b"\r\n"


def _labels(sources: list[MemberRows]) -> dict[bytes, NDArray[Any]]:
    """What tells whose each row is: its file if there are several, its number there, and any member number."""
    sizes = [len(rows.row_numbers) for rows in sources]
    labels: dict[bytes, NDArray[Any]] = {}
    if sources[1:]:
        names = [str(rows.file).encode(errors="replace") for rows in sources]
        labels[b"file"] = np.repeat(np.array(names, object), sizes)
    labels[b"row"] = np.concatenate([rows.row_numbers for rows in sources])
    if any("member_number" in rows.columns for rows in sources):
        pairs = zip(sources, sizes, strict=True)
        numbers = [rows.columns.get("member_number", np.full(size, b"")) for rows, size in pairs]
        labels[b"member_number"] = np.concatenate(numbers)
    return labels


def _digits(numbers: NDArray[Any]) -> bytes:
    """As a JSON list: the quickest way to every digit of many numbers."""
    return orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)


def _cells(column: NDArray[Any]) -> list[bytes]:
    """Most member numbers need no quotes, and are no formula."""
    if column.dtype.kind in "iu":
        return _digits(column)[1:-1].split(b",")
    texts: list[bytes] = column.tolist()
    return texts if b"".join(texts).isalnum() else [cell(text.decode(errors="replace")) for text in texts]
