"""Every error as application/problem+json (RFC 9457)."""

import logging
import traceback
from contextvars import ContextVar
from dataclasses import dataclass
from http import HTTPStatus
from pathlib import Path
from typing import Annotated, Any

import orjson

from schemas.core.limits import MAX_FAULTS
from schemas.core.output import no_finite_answer, to_json
from service.output.reply import Reply
from solvency.faults import Fault, InputError, LimitError, UnreadableError, draft_mapping

MEDIA_TYPE = "application/problem+json"
PREFIX: ContextVar[str] = ContextVar("prefix", default="")  # the path under which this request came
TITLES = {
    400: "The request cannot be parsed",
    401: "The request needs an API key",
    413: "The request is past a limit",
    415: "The request's encoding is not known",
    422: "The request is not valid",
    503: "The service is too busy",
}


@dataclass(frozen=True, slots=True)
class Problem:
    """An error, with all its faults."""

    type: Annotated[str, "Where the kinds of error are described."]
    title: Annotated[str, "The kind of error."]
    status: Annotated[int, "The HTTP status."]
    errors: Annotated[list[Fault], "Each fault, with its place and what to change."]
    mapping: Annotated[
        dict[str, Any] | None,
        "Where a file has unknown headers or labels: a draft of the request's `mapping`, with blanks to fill in.",
    ] = None


class UnavailableError(Exception):
    """The request may be right, but cannot be served now: a 503. `detail` is shown to the caller."""

    def __init__(self, code: str, detail: str, retry_after: int = 5) -> None:
        super().__init__(code, detail, retry_after)
        self.fault, self.retry_after = Fault(code, "", detail), retry_after


def process_lost() -> UnavailableError:
    """The error for a process that ended before its answer."""
    return UnavailableError("process_lost", "The calculation was stopped, perhaps for lack of memory.", 30)


def problem(
    status: int,
    *faults: Fault,
    headers: tuple[tuple[str, str], ...] = (),
    mapping: dict[str, Any] | None = None,
) -> Reply:
    """The reply for these faults."""
    listed = list(faults[:MAX_FAULTS])
    if len(faults) > MAX_FAULTS:
        listed.append(Fault("more_faults", "", f"Only the first {MAX_FAULTS:,} faults are listed."))
    title = TITLES.get(status) or HTTPStatus(status).phrase
    draft: Any = mapping and orjson.Fragment(orjson.dumps(mapping))  # its nulls are meant, and no NaN
    return Reply(
        to_json(Problem(f"{PREFIX.get()}/docs#status-{status}", title, status, listed, draft)),
        MEDIA_TYPE,
        status,
        headers,
    )


def problem_of(error: Exception) -> Reply:
    """The reply for anything that a request raised."""
    if isinstance(error, ArithmeticError):
        error = no_finite_answer()
    elif isinstance(error, MemoryError):
        error = LimitError.of(
            "out_of_memory", "", "This needs more memory than the server has. Send it in parts."
        )
    if isinstance(error, InputError):
        status = 413 if isinstance(error, LimitError) else 400 if isinstance(error, UnreadableError) else 422
        return problem(status, *error.faults, mapping=draft_mapping(error.faults, error.mapping))
    if isinstance(error, UnavailableError):
        return problem(503, error.fault, headers=(("Retry-After", str(error.retry_after)),))
    _log_failure(error)
    return problem(500, Fault("internal_error", "", "This is a fault in the service. Please report it."))


def log_event(event: str, **facts: Any) -> None:
    """Tell the operator, through the logger `ftk`."""
    logging.getLogger("ftk").warning(event, extra={"facts": facts})


def _log_failure(error: BaseException) -> None:
    """Where it went wrong, but not the message, which may quote the request."""
    frames = traceback.extract_tb(error.__traceback__)
    places = [f"{'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno}" for frame in frames]
    log_event("failure", error=type(error).__name__, frames=places)
