"""From a request's bytes to the answer's bytes. The service, the command and `import ftk` all come through here."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any

import numpy as np

from schemas.core.output import as_object, check_finite, to_json
from schemas.core.query import read_query
from schemas.tables import Upload
from service.calculations.declaration import Endpoint, FileRoute, Route
from service.calculations.request import Call, read_and_calculate
from service.output.problems import problem_of
from service.output.reply import MEDIA_TYPES, Answer, Body, Reply, notes_of, whole
from service.output.reports import policy
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.progress import Progress, run_to_end

_JSON = ("json", "ndjson")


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
    if query.get("report") and form not in _JSON:
        raise InputError([Fault("unused_field", "", "Only JSON and NDJSON can carry the report.", "report")])
    if "table" in query and form != "csv":
        raise InputError([Fault("unused_field", "", "Only CSV holds one table. Add format=csv.", "table")])
    return query


def call_of(parts: dict[str, Upload], query: dict[str, Any], scratch: str | None = None) -> Call:
    """A call with an empty journal. `scratch` is a folder for temporary files."""
    return Call(parts, query, query["format"], Journal(query.get("explain", False)), scratch)


def run(route: Endpoint, call: Call) -> Reply:
    """The reply, or an `InputError`."""
    if isinstance(route, Route) and call.format == "ndjson":
        lines = _lines(route, call)
        next(lines)  # up to the first step, a refusal still gets its own status
        return Reply(lines, MEDIA_TYPES["ndjson"])
    return write(route, calculate(route, call), call.format)


def check(route: Endpoint, call: Call) -> None:
    """Raise what reading the request raises, without the calculation."""
    if isinstance(route, Route):
        with _quietly():
            read_and_calculate(route.schema, lambda request, journal: None, call)


def calculate(route: Endpoint, call: Call, progress: Progress = lambda share: None) -> Answer:
    """The result, not yet written. A long calculation tells `progress` the share that is done."""
    with _quietly():
        if isinstance(route, FileRoute):
            return Answer(None, route.open(call), call.journal, call.query)
        assert isinstance(route, Route)
        request, result = read_and_calculate(route.schema, route.calculate, call)
        if route.progress:
            result = run_to_end(result, progress)
        return Answer(request, result, call.journal, call.query)


def write(route: Endpoint, answer: Answer, form: str) -> Reply:
    """An answer in one of its route's formats."""
    if isinstance(route, FileRoute):
        with _quietly():
            return reply_in(form, route.writers[form](answer.result), answer.journal)
    assert isinstance(route, Route)
    if form in _JSON:
        report = whole(write(route, answer, "html").body).decode() if answer.query.get("report") else None
        return reply_in(form, result_json(answer.result, answer.journal, report), answer.journal)
    check_finite(answer.result)
    with _quietly():
        return reply_in(form, route.writer(form)(answer), answer.journal)


def result_json(result: Any, journal: Journal, report: str | None = None) -> bytes:
    """A result with its warnings, and its steps and its report if they were asked for."""
    document = as_object(result) | notes_of(journal)
    if journal.explaining:
        document["explanation"] = journal.steps
    if report is not None:
        document["report"] = report
    return to_json(document)


def reply_in(form: str, body: Body, journal: Journal) -> Reply:
    """Unless the reply is JSON, a header lists the codes of its warnings, as a table has no place for them."""
    headers = []
    if form not in _JSON and journal.warnings:
        headers.append(
            ("X-FTK-Warnings", ", ".join(dict.fromkeys(notice.code for notice in journal.warnings)))
        )
    if form == "html":
        headers.append(policy.HEADER)
    return Reply(body, MEDIA_TYPES[form], 200, tuple(headers))


def _quietly() -> np.errstate:
    """An overflow shows in the result, which is checked."""
    return np.errstate(all="ignore")


def _lines(route: Route, call: Call) -> Iterator[bytes]:
    """An empty item once the work has begun, then progress lines, and last the result or a problem."""
    with _quietly():
        request, steps = read_and_calculate(route.schema, route.calculate, call)
    begun = False
    with closing(steps):
        try:
            while True:
                try:
                    with _quietly():
                        line = to_json({"progress": next(steps)})
                except StopIteration as end:
                    line = whole(
                        write(route, Answer(request, end.value, call.journal, call.query), "json").body
                    )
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
