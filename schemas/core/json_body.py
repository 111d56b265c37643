"""Parses JSON strictly: a repeated key, NaN or a number past a float's range is refused with its place."""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

import orjson

from schemas.core.context import pointer, shown
from schemas.core.limits import MAX_CONTAINERS, MAX_JSON_BYTES, MAX_NESTING
from schemas.tables import decode_text
from solvency.faults import Fault, InputError, LimitError, UnreadableError

_SURROGATE = re.compile("[\ud800-\udfff]")


class _Repeating(dict[str, Any]):
    """An object in which some keys came more than once."""

    repeated: list[str]


def parse_json(data: bytes) -> Any:
    """The document, in UTF-8, UTF-16 or Windows-1252."""
    if len(data) > MAX_JSON_BYTES:
        detail = f"JSON may be at most {MAX_JSON_BYTES // 2**20} MiB. Send long lists as a file."
        raise LimitError.of("json_too_large", "", detail)
    if len(data) > MAX_CONTAINERS and data.count(b"[") + data.count(b"{") > MAX_CONTAINERS:
        raise LimitError.of(
            "json_too_large", "", f"JSON may hold at most {MAX_CONTAINERS:,} lists and objects."
        )
    try:
        document = orjson.loads(data)
        # orjson keeps the last of a repeated key; a key that was dropped takes a colon with it.
        if orjson.dumps(document).count(b":") == data.count(b":") and b"\\u003" not in data:
            return document
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        pass
    return _parse_slowly(decode_text(data))


def literal(text: str) -> Any:
    """The number or flag that a piece of text spells, or else the text."""
    try:
        return orjson.loads(text)
    except orjson.JSONDecodeError:
        return text


def _parse_slowly(text: str) -> Any:
    if not text.strip():
        raise UnreadableError.of(
            "empty_body", "", "The request is empty. Send JSON, as with curl -d @request.json."
        )
    try:
        document = json.loads(text, object_pairs_hook=_object, parse_int=_integer)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        detail = (
            f"This is not JSON: {error.msg.removesuffix(' at')} at {place}{_what_follows(text, error.pos)}"
        )
        raise UnreadableError.of("bad_json", "", detail) from None
    except RecursionError:
        raise _too_deep() from None
    if faults := list(_faults(document, ())):
        raise InputError(faults)
    return document


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < 20 else float(digits)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    plain = dict(pairs)
    if len(plain) == len(pairs):
        return plain
    marked = _Repeating(plain)
    marked.repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
    return marked


def _too_deep() -> LimitError:
    return LimitError.of("too_deep", "", f"JSON may be nested at most {MAX_NESTING} levels deep.")


def _faults(value: Any, path: tuple[object, ...]) -> Iterator[Fault]:
    if isinstance(value, float) and not math.isfinite(value):
        yield Fault(
            "not_finite", pointer(*path), "Give a finite number, not NaN, Infinity or one past 1e308."
        )
    elif isinstance(value, str) and _SURROGATE.search(value):
        raise UnreadableError.of("bad_json", pointer(*path), "This holds half of a \\u surrogate pair.")
    elif isinstance(value, dict | list):
        if len(path) >= MAX_NESTING:
            raise _too_deep()
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(key, str):
                yield from _faults(key, path)
            yield from _faults(item, (*path, key))
        for key in getattr(value, "repeated", ()):
            yield Fault(
                "repeated_key", pointer(*path, key), f"{shown(key)} is given more than once. Keep one."
            )


def _what_follows(text: str, position: int) -> str:
    """The end of the message about a mistake there. A table, or JSON with members, is never echoed."""
    if not text.lstrip().startswith(("{", "[")) and any(mark in text for mark in ",;\t|"):
        return ". Send a table as a part named after its field, as in -F request=@fund.json -F assets=@holdings.csv."
    return "." if "sex" in text or "birth_date" in text else f", before {shown(text[position:][:41])}."
