"""What a writer gets, and what it gives."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from solvency.journal import Journal

MEDIA_TYPES = {
    "json": "application/json",
    "ndjson": "application/x-ndjson",
    "csv": "text/csv; charset=utf-8",
    "html": "text/html; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

Body: TypeAlias = bytes | Iterator[bytes]


def whole(body: Body) -> bytes:
    """All of a body, streamed or not."""
    return body if isinstance(body, bytes) else b"".join(body)


def chunks_of(body: Body) -> Iterator[bytes]:
    """A body of either kind as an iterator."""
    return iter((body,)) if isinstance(body, bytes) else body


class Reply(NamedTuple):
    """An answer as it goes out. An iterator is streamed, and closed when the client goes away."""

    body: Body
    media_type: str = MEDIA_TYPES["json"]
    status: int = 200
    headers: tuple[tuple[str, str], ...] = ()


class Answer(NamedTuple):
    """What a writer has to work with: the schema's value, the result, the warnings and steps, and the query."""

    request: Any
    result: Any
    journal: Journal
    query: Mapping[str, Any]

    @property
    def notes(self) -> dict[str, Any]:
        """What every answer says beside its result."""
        return notes_of(self.journal)


def notes_of(journal: Journal) -> dict[str, Any]:
    """The warnings, and what was read from each file."""
    files = journal.reconciliation
    return {"warnings": journal.warnings} | ({"reconciliation": files} if files else {})


Writer: TypeAlias = Callable[[Answer], Body]
