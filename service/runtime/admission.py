"""Decides which requests run in a process of their own, and in which queue they wait for it."""

import re
from contextlib import suppress
from typing import Literal, TypeAlias

from schemas.core.json_body import parse_json
from service.calculations.declaration import Endpoint, Route
from service.http.answer import Head, read_head
from service.http.compression import unpacked
from service.http.multipart import is_multipart
from solvency.faults import InputError

Lane: TypeAlias = Literal["heavy", "side", "check"]

SMALL_BODY = 64 * 2**10  # some hundreds of positions; more would keep other requests waiting
LARGE_BODY = 2 * 2**20

_ZIP_ENTRY = re.compile(rb"PK\x01\x02.{20}(.{4})", re.DOTALL)  # in an archive's directory, with its size
_GZIP_PART = re.compile(rb"\n\r?\n\x1f\x8b\x08")
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # an xls


def lane_of(route: Endpoint, head: Head, start: bytes) -> Lane | None:
    """`heavy` for simulations and large bodies, `side` for what takes tenths of a second, else None.

    `start` is the body, or more than `LARGE_BODY` of it. A faulty query or gzip is refused here.
    """
    query = read_head(route, head) if head.query_string or head.accept else {}
    if len(start) > LARGE_BODY:
        return "heavy"
    body = unpacked(start, enough=LARGE_BODY)
    zipped = sum(int.from_bytes(size, "little") for size in _ZIP_ENTRY.findall(body))
    if max(len(body), zipped) > LARGE_BODY or _GZIP_PART.search(body):
        return "heavy"
    is_large_or_packed = len(body) > SMALL_BODY or zipped or _COMPOUND_FILE in body
    if route.heavy:
        if is_large_or_packed or is_multipart(head.content_type, body):
            return "heavy"
        with suppress(InputError):  # answering will report it
            if route.heavy(parse_json(body)):
                return "heavy"
    is_slow = route.slow or (isinstance(route, Route) and route.progress)
    is_document = query.get("format") in ("html", "xlsx") or query.get("report")
    return "side" if is_large_or_packed or is_slow or is_document else None
