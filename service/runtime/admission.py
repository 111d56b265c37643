"""Decides which requests run in a process of their own, and admits them up to a bound."""

import fcntl
from contextlib import suppress
from pathlib import Path
from typing import IO, Literal, TypeAlias

from schemas.core.json_body import parse_json
from schemas.tables.formats.workbook import SIGNATURES
from service.calculations.declaration import Endpoint
from service.http.answer import PLAIN_ACCEPT, Head, read_head
from service.http.multipart import is_multipart
from service.http.settings import Settings
from service.output.problems import UnavailableError
from solvency.faults import InputError

Lane: TypeAlias = Literal["heavy", "side"]

SMALL_BODY = 64 * 2**10  # some hundreds of positions; more would keep other requests waiting
LARGE_BODY = 2 * 2**20


def lane_of(route: Endpoint, head: Head, start: bytes) -> Lane | None:
    """`heavy` for simulations and large bodies, `side` for batches, workbooks and reports, else None.

    `start` is the body, or more than `LARGE_BODY` of it.
    """
    if len(start) > LARGE_BODY:
        return "heavy"
    multipart = is_multipart(head.content_type, start)
    with suppress(InputError):  # answering will report it
        if route.heavy and (multipart or len(start) > SMALL_BODY or route.heavy(parse_json(start))):
            return "heavy"
        if len(route.formats) > 1 and (head.query_string or head.accept not in PLAIN_ACCEPT):
            query, form = read_head(route, head)
            if form in ("html", "xlsx") or query.get("report"):
                return "side"
    if len(start) > SMALL_BODY or route.slow:
        return "side"
    # A workbook is small when packed, but not when opened.
    return "side" if multipart and any(mark in start for mark in SIGNATURES) else None


def take_slot(lane: Lane, settings: Settings) -> IO[bytes]:
    """A locked file; closing it frees the slot. Locks hold across workers, and end with their process."""
    assert settings.run_dir is not None
    count = settings.heavy_slots if lane == "heavy" else settings.side_slots
    for number in range(count):
        slot = Path(settings.run_dir, f"{lane}-{number}.lock").open("ab")  # noqa: SIM115
        try:
            fcntl.flock(slot, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            slot.close()
        else:
            return slot
    work = "simulations and large uploads" if lane == "heavy" else "batches, workbooks and reports"
    detail = f"This server runs {count} {work} at a time, and all places are taken. Try again shortly."
    raise UnavailableError("too_busy", detail, 5 if lane == "heavy" else 1)
