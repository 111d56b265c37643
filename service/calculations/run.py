"""From a request's bytes to the answer's bytes. The service, the command and `import ftk` all come through here."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from typing import Any, TypeAlias

import numpy as np

from schemas.core.output import as_object, check_finite, to_json
from schemas.core.query import read_query
from schemas.tables import Upload
from service.calculations.declaration import Endpoint, FileRoute, Route
from service.calculations.problems import problem_of
from service.calculations.request import Call, read_and_calculate
from service.output.reply import MEDIA_TYPES, Answer, Body, Reply, whole
from service.output.reports import policy
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.progress import run_to_end

Progress: TypeAlias = Callable[[float], None]


def read_options(
    route: Endpoint, pairs: Iterable[tuple[str, str]], default_format: str = "json"
) -> dict[str, Any]:
    """The checked query parameters, always with a `format`."""
    pairs = list(pairs)
    query = {"format": default_format} | (read_query(route.query, pairs, Journal()) if pairs else {})
    form = query["format"]
    if query.get("explain") and form in ("csv", "xlsx"):
        raise InputError(
            [Fault("unused_field", "", f"An answer in {form} has no place for the steps.", "explain")]
        )
    if query.get("report") and form not in ("json", "ndjson"):
        raise InputError([Fault("unused_field", "", "Only JSON and NDJSON can carry the report.", "report")])
    return query


def call_of(parts: dict[str, Upload], query: dict[str, Any], scratch: str | None = None) -> Call:
    """A call with an empty journal. `scratch` is a folder for temporary files."""
    return Call(parts, query, query["format"], Journal(query.get("explain", False)), scratch)


def run(route: Endpoint, call: Call, progress: Progress | None = None) -> Reply:
    """The reply, or an `InputError`. A long calculation tells `progress` the share that is done."""
    with np.errstate(all="ignore"):  # an overflow shows in the result, which is checked
        if isinstance(route, FileRoute):
            return route.respond(call)
        assert isinstance(route, Route)
        return _respond(route, call, progress)


def _respond(route: Route, call: Call, progress: Progress | None) -> Reply:
    request, result = read_and_calculate(route.schema, route.calculate, call)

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
        result = run_to_end(result if progress is None else _reporting(result, progress))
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


def _reporting(steps: Generator[float, None, Any], progress: Progress) -> Generator[float, None, Any]:
    with closing(steps):
        try:
            while True:
                progress(share := next(steps))
                yield share
        except StopIteration as end:
            return end.value
