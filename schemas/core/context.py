"""What fields need to know about the request that is being read."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, NamedTuple

from schemas.tables import TableOptions, Upload
from solvency.faults import Fault
from solvency.faults import advice as advice
from solvency.journal import Journal


class Reading(NamedTuple):
    """`thorough` gathers all faults through marshmallow; without it, the first fault ends the reading."""

    journal: Journal
    thorough: bool


READING: ContextVar[Reading] = ContextVar("reading")


def journal() -> Journal:
    """Where warnings about the request go."""
    return READING.get().journal


@dataclass(slots=True)
class Attachment:
    """A file, standing in the request at the place of the field that it fills.

    The field that reads it may set `locate`, which gives a later fault within it its sheet, row and column.
    """

    upload: Upload
    options: TableOptions
    locate: Callable[[Fault], Fault] | None = None


def pointer(*keys: object) -> str:
    """A JSON Pointer (RFC 6901) from its keys."""
    return "".join("/" + str(key).replace("~", "~0").replace("/", "~1") for key in keys)


def shown(value: Any) -> str:
    """A caller's value, short enough for a message."""
    if isinstance(value, str):
        return f'"{value[:40]}{"…" if len(value) > 40 else ""}"'
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, int | float):
        return repr(value)
    return "a file" if isinstance(value, Attachment) else "a list" if isinstance(value, list) else "an object"
