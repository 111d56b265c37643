"""The Flask application: thin views over the routes, and one way out for every answer."""

from collections.abc import Callable
from functools import partial
from urllib.parse import parse_qsl

from flask import Flask, Response, request
from prometheus_client import CONTENT_TYPE_LATEST
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from schemas.core.base import Schema
from schemas.core.context import advice, shown
from schemas.core.output import to_json
from schemas.core.query import read_query
from service.calculations.declaration import Endpoint
from service.calculations.routes import all_routes
from service.calculations.run import result_json
from service.http import pages
from service.http.access import Keys
from service.http.answer import Head, Runner
from service.http.body import pieces_of
from service.http.compression import ENCODINGS, packed
from service.http.logs import log_calculations
from service.http.metrics import Metrics
from service.http.mounting import open_to, under_prefix
from service.http.observation import ROUTE, Observer
from service.http.openapi import openapi_yaml
from service.http.readiness import Health, readiness
from service.http.reference import TEMPLATE, TEMPLATE_QUERY, find_rules, rule_index, template_reply
from service.http.settings import Settings
from service.output.problems import problem, problem_of
from service.output.reply import Reply
from solvency.faults import Fault, InputError
from solvency.journal import Journal

_NO_PARAMETERS = Schema()


def create_app(
    settings: Settings | None = None, runner: Runner | None = None, metrics: Metrics | None = None
) -> Flask:
    """The application. Under gunicorn it gets a runner that sets heavy work apart, and shared metrics."""
    settings, runner, metrics = (
        settings or Settings.from_environment(),
        runner or Runner(),
        metrics or Metrics(),
    )
    log_calculations()
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False
    keys = Keys(settings.api_keys)

    def add(
        path: str,
        view: Callable[..., Reply],
        method: str = "GET",
        guarded: bool = True,
        query: Schema = _NO_PARAMETERS,
    ) -> None:
        def respond(**values: str) -> Response:
            environ = request.environ
            environ[ROUTE] = path
            if guarded and not keys.admit(environ):
                fault = Fault(
                    "api_key", "", "Send a valid key as `Authorization: Bearer KEY` or `X-API-Key: KEY`."
                )
                return _response(problem(401, fault, headers=(("WWW-Authenticate", "Bearer"),)))
            if method == "GET" and (text := environ.get("QUERY_STRING")):
                values |= read_query(query, parse_qsl(text, keep_blank_values=True), Journal())
            return _response(view(**values))

        app.add_url_rule(path, path, respond, methods=[method])

    for route in all_routes().values():
        add(route.path, partial(_calculate, route, runner), "POST")
    add("/v1/rules", lambda: Reply(result_json(rule_index(), Journal())))
    add("/v1/rules/<name>", _rules)
    add(TEMPLATE, template_reply, query=TEMPLATE_QUERY)
    add("/metrics", lambda: Reply(metrics.text(), CONTENT_TYPE_LATEST))
    add("/health", lambda: Reply(to_json(Health())), guarded=False)
    add("/ready", lambda: Reply(to_json(readiness(runner))), guarded=False)
    add("/openapi.yaml", lambda: Reply(openapi_yaml().encode(), "application/yaml"), guarded=False)
    for path, view in pages.VIEWS.items():
        add(path, view, guarded=False)
    app.register_error_handler(Exception, _failed)
    mounted = open_to(under_prefix(app.wsgi_app, settings.path_prefix), settings.cors_origins)
    app.wsgi_app = Observer(mounted, metrics, app.view_functions)  # type: ignore[method-assign]
    return app


def _response(reply: Reply) -> Response:
    reply = packed(reply, request.environ.get("HTTP_ACCEPT_ENCODING", ""))
    return Response(reply.body, reply.status, reply.headers, content_type=reply.media_type)


def _rules(name: str) -> Reply:
    try:
        return Reply(result_json(find_rules(name), Journal()))
    except InputError as error:
        return problem(404, *error.faults)


def _calculate(route: Endpoint, runner: Runner) -> Reply:
    environ = request.environ
    if (encoding := environ.get("HTTP_CONTENT_ENCODING", "").lower()) not in ENCODINGS:
        fault = Fault("unknown_encoding", "", f"Send the body as gzip or as it is, not as {shown(encoding)}.")
        return problem(415, fault, headers=(("Accept-Encoding", "gzip"),))
    head = Head(
        environ.get("QUERY_STRING", ""), environ.get("HTTP_ACCEPT", ""), environ.get("CONTENT_TYPE", "")
    )
    length = environ.get("CONTENT_LENGTH", "")
    declared = int(length) if length.isdecimal() else None
    body = pieces_of(request.stream if declared is None else environ["wsgi.input"], declared)
    return runner.answer(route, head, body, environ)


def _failed(error: Exception) -> Response:
    if isinstance(error, MethodNotAllowed):
        allowed = sorted(error.valid_methods or ())
        fault = Fault("wrong_method", "", f"Use {'POST' if 'POST' in allowed else 'GET'} on this path.")
        return _response(problem(405, fault, headers=(("Allow", ", ".join(allowed)),)))
    if isinstance(error, NotFound):
        hint = advice(request.path, [*all_routes(), TEMPLATE, "/v1/rules", "/health", "/ready", "/docs"])
        detail = "There is no such path. " + (hint if hint.endswith("?") else "/docs lists the routes.")
        return _response(problem(404, Fault("unknown_path", "", detail)))
    if isinstance(error, HTTPException):
        return _response(problem(error.code or 400, Fault("bad_request", "", error.description or "")))
    return _response(problem_of(error))
