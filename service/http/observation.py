"""Wraps the application: the headers on every answer, one log line for each request, and the metrics."""

import os
import re
from collections.abc import Iterable
from http import HTTPStatus
from time import perf_counter
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wsgi import ClosingIterator

from service.http.logs import log
from service.http.metrics import Counter, Histogram, Metrics
from solvency.version import __version__

ROUTE = "ftk.route"  # where the application notes the route that matched
LATE_STATUS = "ftk.status"  # and the status that counts, where an answer fails after its head has gone
CLIENT_GONE = 499  # as nginx logs it
_METHODS = frozenset(("GET", "HEAD", "POST", "OPTIONS"))
_PLAIN_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")


class Observer:
    """WSGI middleware. A request is counted when its last byte has gone, so a stream's time is whole."""

    def __init__(self, application: WSGIApplication, metrics: Metrics, routes: Iterable[str]) -> None:
        self._application = application
        by_route = {"route": [*routes, "unknown"]}
        by_status = {"status": [str(int(status)) for status in (*HTTPStatus, CLIENT_GONE)]}
        self._requests = Counter(metrics, "ftk_requests", "Requests answered.", by_route | by_status)
        self._seconds = Histogram(metrics, "ftk_request_seconds", "Time to the last byte.", by_route)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started, first_status = perf_counter(), 500
        request_id = environ.get("HTTP_X_REQUEST_ID")
        if request_id is None or not _PLAIN_ID.fullmatch(request_id):
            request_id = os.urandom(16).hex()

        def start(line: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            nonlocal first_status
            first_status = int(line[:3])
            headers += [
                ("X-FTK-Version", __version__),
                ("X-Request-ID", request_id),
                ("X-Content-Type-Options", "nosniff"),
            ]
            return start_response(line, headers, exc_info)

        def finish() -> None:
            seconds, method = perf_counter() - started, environ["REQUEST_METHOD"]
            route, status = environ.get(ROUTE, "unknown"), environ.get(LATE_STATUS, first_status)
            self._requests.count(route, str(status))
            self._seconds.observe(seconds, route)
            log(
                "request",
                request_id=request_id,
                method=method if method in _METHODS else "other",
                route=route,
                status=status,
                ms=round(seconds * 1e3, 3),
            )

        return ClosingIterator(self._application(environ, start), finish)
