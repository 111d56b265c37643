"""From a request's bytes to the answer's bytes. Nothing here needs Flask, so it can run in any process."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

import numpy as np
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from schemas.core.attachments import attach, located
from schemas.core.json_body import parse_json
from schemas.core.output import as_object, check_finite, to_json
from schemas.core.query import read_query
from schemas.tables import Upload
from service.calculations.declaration import (
    MEDIA_TYPES,
    Answer,
    Body,
    Call,
    Endpoint,
    FileRoute,
    Reply,
    Route,
    whole,
)
from service.calculations.problems import problem_of
from service.http.multipart import is_multipart, split_parts
from service.output.reports import policy
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.progress import run_to_end

PLAIN_ACCEPT = ("", "*/*", MEDIA_TYPES["json"])


class Head(NamedTuple):
    """What matters of a request besides its body."""

    query_string: str = ""
    accept: str = ""
    content_type: str = ""
    scratch: str | None = None  # a folder for temporary files, which goes even if the request is killed


def answer(route: Endpoint, head: Head, body: bytes) -> Reply:
    """The reply, which is a problem if anything goes wrong."""
    try:
        with np.errstate(all="ignore"):  # an overflow shows in the result, which is checked
            query, form = read_head(route, head)
            multipart = is_multipart(head.content_type, body)
            parts = split_parts(head.content_type, body) if multipart else {"": Upload(body, "")}
            del body  # a large upload is held once
            call = Call(parts, query, form, Journal(query.get("explain", False)), head.scratch)
            if isinstance(route, FileRoute):
                return route.respond(call)
            assert isinstance(route, Route)
            return _respond(route, call)
    except Exception as error:
        return problem_of(error)


def read_head(route: Endpoint, head: Head) -> tuple[dict[str, Any], str]:
    """The checked query, and the format of the answer: by ?format=, else by Accept, else JSON."""
    query: dict[str, Any] = {}
    if head.query_string:
        query = read_query(route.query, parse_qsl(head.query_string, keep_blank_values=True), Journal())
    form = query.get("format")
    if form is None and head.accept not in PLAIN_ACCEPT:
        offered = {MEDIA_TYPES[name].partition(";")[0]: name for name in route.formats}
        form = offered.get(parse_accept_header(head.accept, MIMEAccept).best_match(offered) or "")
    if query.get("explain") and form in ("csv", "xlsx"):
        raise InputError(
            [Fault("unused_field", "", f"An answer in {form} has no place for the steps.", "explain")]
        )
    if query.get("report") and form not in (None, "json", "ndjson"):
        raise InputError([Fault("unused_field", "", "Only JSON and NDJSON can carry the report.", "report")])
    return query, form or "json"


def _calculate(route: Route, call: Call) -> tuple[Any, Any]:
    """The value that the route's schema builds from the JSON and the files, and the result."""
    parts = dict(call.parts)
    given = parts.pop("" if "" in parts else "request", None)
    document = {} if given is None else parse_json(given.data)
    tables = attach(document, parts, call.table_options) if parts else {}
    try:
        request = route.schema.parse(document, call.journal, thorough=bool(tables))
        return request, route.calculate(request, call.journal)
    except InputError as error:
        raise located(error, tables) from None


def _respond(route: Route, call: Call) -> Reply:
    request, result = _calculate(route, call)

    def written(form: str, result: Any) -> Body:
        check_finite(result)
        return route.writers[form](Answer(request, result, call.journal, call.query))

    def as_json(result: Any) -> bytes:
        report = whole(written("html", result)).decode() if call.query.get("report") else None
        return result_json(result, call.journal, report)

    if route.progress:
        if call.format == "ndjson":
            lines = _with_progress(result, as_json)
            next(lines)  # up to the first step, a refusal still gets its own status
            return Reply(lines, MEDIA_TYPES["ndjson"])
        result = run_to_end(result)
    if call.format == "json":
        return Reply(as_json(result))
    return reply_in(call.format, written(call.format, result), call.journal)


def result_json(result: Any, journal: Journal, report: str | None = None) -> bytes:
    """A result with its warnings, and its steps and its report if they were asked for."""
    document = as_object(result)
    document["warnings"] = journal.warnings
    if journal.explaining:
        document["explanation"] = journal.steps
    if report is not None:
        document["report"] = report
    return to_json(document)


def reply_in(form: str, body: Body, journal: Journal) -> Reply:
    """A reply that is not JSON. A header lists the codes of its warnings, as a table has no place for them."""
    codes = ", ".join(dict.fromkeys(notice.code for notice in journal.warnings))
    headers = [("X-FTK-Warnings", codes)] if codes else []
    if form == "html":
        headers.append(policy.HEADER)
    return Reply(body, MEDIA_TYPES[form], 200, tuple(headers))


def _with_progress(steps: Generator[float, None, Any], as_json: Callable[[Any], bytes]) -> Iterator[bytes]:
    """An empty item once the work has begun, then progress lines, and last the result or a problem."""
    begun = False
    with closing(steps):
        try:
            while True:
                try:
                    with np.errstate(all="ignore"):
                        line = to_json({"progress": next(steps)})
                except StopIteration as end:
                    line = as_json(end.value)
                    break
                if not begun:
                    begun = True
                    yield b""
                yield line
        except Exception as error:
            if not begun:
                raise
            line = whole(problem_of(error).body)
    if not begun:
        yield b""
    yield line


def chunks_of(body: Body) -> Iterator[bytes]:
    """A body of either kind as an iterator."""
    return iter((body,)) if isinstance(body, bytes) else body
