"""The Flask application: thin views over the routes, and one way out for every answer."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain
from typing import IO
from urllib.parse import parse_qsl

from flask import Flask, Response, request
from gunicorn.http.errors import ParseException
from prometheus_client import CONTENT_TYPE_LATEST
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from schemas.core.base import Schema
from schemas.core.context import advice
from schemas.core.output import to_json
from schemas.core.query import read_query
from service.calculations.declaration import Endpoint
from service.calculations.routes import all_routes
from service.calculations.run import result_json
from service.http import pages
from service.http.access import Keys
from service.http.answer import Head, answer
from service.http.logs import log_calculations
from service.http.observation import ROUTE, Observer
from service.http.openapi import openapi_yaml
from service.http.reference import Health, find_rules, rule_index
from service.http.settings import Settings
from service.output.problems import UnavailableError, problem, problem_of
from service.output.reply import Reply, whole
from service.runtime.admission import LARGE_BODY, lane_of, take_slot
from service.runtime.isolation import PIECE, Job
from solvency.faults import Fault, InputError, LimitError, UnreadableError
from solvency.journal import Journal

MAX_BODY_BYTES = 512 * 2**20
CLIENT_GONE = 499  # as nginx logs it
_NO_PARAMETERS = Schema()


def create_app(settings: Settings | None = None) -> Flask:
    """The application. `ftk serve` runs it with the settings that let it set heavy work apart."""
    settings = settings or Settings.from_environment()
    log_calculations()
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False
    app.wsgi_app = observer = Observer(app.wsgi_app)  # type: ignore[method-assign]
    keys = Keys(settings.api_keys)

    def add(path: str, view: Callable[..., Reply], method: str = "GET", guarded: bool = True) -> None:
        def respond(**values: str) -> Response:
            environ = request.environ
            environ[ROUTE] = path
            if guarded and not keys.admit(environ):
                fault = Fault(
                    "api_key", "", "Send a valid key as `Authorization: Bearer KEY` or `X-API-Key: KEY`."
                )
                return _response(problem(401, fault, headers=(("WWW-Authenticate", "Bearer"),)))
            if method == "GET" and environ.get("QUERY_STRING"):
                read_query(
                    _NO_PARAMETERS, parse_qsl(environ["QUERY_STRING"], keep_blank_values=True), Journal()
                )
            return _response(view(**values))

        app.add_url_rule(path, path, respond, methods=[method])

    for route in all_routes().values():
        add(route.path, partial(_calculate, route, settings), "POST")
    add("/v1/rules", lambda: Reply(result_json(rule_index(), Journal())))
    add("/v1/rules/<name>", _rules)
    add("/metrics", lambda: Reply(observer.metrics(), CONTENT_TYPE_LATEST))
    add("/health", lambda: Reply(to_json(Health())), guarded=False)
    add("/openapi.yaml", lambda: Reply(openapi_yaml().encode(), "application/yaml"), guarded=False)
    for path, view in pages.VIEWS.items():
        add(path, view, guarded=False)
    app.register_error_handler(Exception, _failed)
    return app


def _response(reply: Reply) -> Response:
    return Response(reply.body, reply.status, reply.headers, content_type=reply.media_type)


def _rules(name: str) -> Reply:
    try:
        return Reply(result_json(find_rules(name), Journal()))
    except InputError as error:
        return problem(404, *error.faults)


def _calculate(route: Endpoint, settings: Settings) -> Reply:
    environ = request.environ
    head = Head(
        environ.get("QUERY_STRING", ""), environ.get("HTTP_ACCEPT", ""), environ.get("CONTENT_TYPE", "")
    )
    length = environ.get("CONTENT_LENGTH", "")
    declared = int(length) if length.isdecimal() else None
    pieces = _body(request.stream if declared is None else environ["wsgi.input"], declared)
    start = next(pieces, b"")
    while len(start) != declared and len(start) <= LARGE_BODY and (piece := next(pieces, b"")):
        start += piece
    lane = None if settings.run_dir is None else lane_of(route, head, start)
    if lane is None:
        return answer(route, head, start + b"".join(pieces))
    try:
        slot = take_slot(lane, settings)
    except UnavailableError as error:
        return _before_the_rest(problem_of(error), pieces)
    return Job(route, head, slot, environ.get("gunicorn.socket")).reply(chain(filter(None, [start]), pieces))


def _before_the_rest(reply: Reply, unread: Iterator[bytes]) -> Reply:
    """Answer at once, and then read the upload to its end: many clients look at no answer until they have sent it all."""
    data = whole(reply.body)

    def body() -> Iterator[bytes]:
        yield data
        with suppress(InputError):
            deque(unread, maxlen=0)

    return reply._replace(body=body(), headers=(*reply.headers, ("Content-Length", str(len(data)))))


def _body(stream: IO[bytes], declared: int | None) -> Iterator[bytes]:
    """The body in pieces. One that is too large is refused by its declared length, where it has one."""
    size = 0
    while max(size, declared or 0) <= MAX_BODY_BYTES:
        if size == declared:
            return
        try:
            piece = stream.read(PIECE if declared is None else min(PIECE, declared - size))
        except (OSError, ParseException):
            raise UnreadableError.of(
                "cut_off", "", "The body is cut off, or its chunks are malformed."
            ) from None
        if not piece:
            if declared is not None:
                raise UnreadableError.of("cut_off", "", "The body is shorter than its Content-Length.")
            return
        size += len(piece)
        yield piece
    raise LimitError.of("body_too_large", "", f"A request may be at most {MAX_BODY_BYTES // 2**20} MiB.")


def _failed(error: Exception) -> Response:
    if isinstance(error, ConnectionError):
        return Response(b"", CLIENT_GONE)
    if isinstance(error, MethodNotAllowed):
        allowed = sorted(error.valid_methods or ())
        fault = Fault("wrong_method", "", f"Use {'POST' if 'POST' in allowed else 'GET'} on this path.")
        return _response(problem(405, fault, headers=(("Allow", ", ".join(allowed)),)))
    if isinstance(error, NotFound):
        hint = advice(request.path, [*all_routes(), "/v1/rules", "/health", "/docs"])
        detail = "There is no such path. " + (hint if hint.endswith("?") else "/docs lists the routes.")
        return _response(problem(404, Fault("unknown_path", "", detail)))
    if isinstance(error, HTTPException):
        return _response(problem(error.code or 400, Fault("bad_request", "", error.description or "")))
    return _response(problem_of(error))
