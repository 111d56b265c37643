"""Splits JSON into the text of each row, so that a row that cannot be read costs only itself."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NoReturn

from schemas.core.attachments import looks_like_json
from schemas.core.json_body import parse_json
from schemas.core.limits import MAX_JSON_BYTES
from schemas.tables import decode_text, limits
from schemas.tables.formats.encoding import as_utf8
from solvency.faults import InputError, UnreadableError

_MARK = b"\xef\xbb\xbf"
_LINE = re.compile(rb"\S[^\r\n]*")
_SPACE = re.compile(r"[ \t\r\n]*")
_NAMED = re.compile(r'\s*\{\s*"submissions"\s*:\s*(?=\[)')  # the list as the one member of an object
_SAMPLE_LINES = 20
# It only finds where a value ends, so it need not convert numbers.
_SCANNER = json.JSONDecoder(parse_int=len, parse_float=len, strict=False)


def split_rows(data: bytes, most: int) -> Iterable[bytes]:
    """The rows of NDJSON, of a list, or of objects that follow each other, as jq writes them."""
    if b"\0" in data[:4]:  # UTF-16
        data = as_utf8(data)
    start = len(_MARK) if data.startswith(_MARK) else 0
    if not _is_ndjson(data):
        rows = _values(data, most)
        if not rows:
            raise InputError.of("no_rows", "", "The list has no rows.")
        return rows
    if data.count(b"\n") + data.count(b"\r") >= most:
        limits.check(sum(1 for _ in islice(_LINE.finditer(data, start), most + 1)), most, "rows")
    return (line[0] for line in _LINE.finditer(data, start))


def is_json(data: bytes) -> bool:
    """Whether the rows are JSON and not a table, even if the first line of NDJSON is broken."""
    return looks_like_json(data) or _is_ndjson(data)


def _is_ndjson(data: bytes) -> bool:
    """Whether most of the first lines hold one object each, and are not the items of a list."""
    start = len(_MARK) if data.startswith(_MARK) else 0
    lines = [line[0].rstrip() for line in islice(_LINE.finditer(data, start), _SAMPLE_LINES)]
    if len(lines) < 2 or (lines[0].startswith(b"[") and not lines[0].endswith(b"]")):
        return False
    if _NAMED.match(data[start : start + 200].decode(errors="replace")):
        return False
    whole = sum(line.startswith(b"{") and line.endswith(b"}") for line in lines)
    return 2 * whole >= len(lines)


def _values(data: bytes, most: int) -> list[bytes]:
    if len(data) > MAX_JSON_BYTES:
        limits.check(len(data), MAX_JSON_BYTES, "bytes for a JSON list", "Send it as NDJSON or CSV.")
    try:
        rows = list(islice(_scan(decode_text(data)), most + 1))
    except (json.JSONDecodeError, RecursionError):
        _refuse(data)
    limits.check(len(rows), most, "rows")
    return rows


def _scan(text: str) -> Iterator[bytes]:
    def skip(at: int) -> int:
        space = _SPACE.match(text, at)
        return space.end() if space else at

    named = _NAMED.match(text)
    at = named.end() if named else skip(0)
    listed = text.startswith("[", at)
    at = skip(at + listed)
    more = not (listed and text.startswith("]", at))
    while more:
        end = _SCANNER.raw_decode(text, at)[1]
        yield text[at:end].encode()
        at = skip(end)
        more = text.startswith(",", at) if listed else at < len(text)
        at = skip(at + (listed and more))
    if listed and not (text.startswith("]", at) and text[at + 1 :].strip() == ("}" if named else "")):
        raise json.JSONDecodeError("The list does not close", text, at)


def _refuse(data: bytes) -> NoReturn:
    """The strict parser says where the text goes wrong."""
    parse_json(data)
    raise UnreadableError.of(
        "bad_json", "", 'Give a JSON list, or an object with nothing but the list "submissions".'
    )
