"""Wraps the application: the headers on every answer, one log line for each request, and the metrics."""

import os
import re
from collections.abc import Callable, Iterable
from time import perf_counter
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector
from werkzeug.wsgi import ClosingIterator

from service.http.logs import log
from solvency.version import __version__

ROUTE = "ftk.route"  # where the application notes the route that matched
BUCKETS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5, 30, 120, 600)
_METHODS = frozenset(("GET", "HEAD", "POST", "OPTIONS"))
_PLAIN_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")


class Observer:
    """WSGI middleware. A request is counted when its last byte has gone, so a stream's time is whole."""

    def __init__(self, application: WSGIApplication) -> None:
        self._application, self._registry = application, CollectorRegistry()
        self._requests = Counter(
            "ftk_requests", "Requests answered.", ("route", "status"), registry=self._registry
        )
        self._seconds = Histogram(
            "ftk_request_seconds",
            "Time to the last byte.",
            ("route",),
            buckets=BUCKETS,
            registry=self._registry,
        )
        self._series: dict[tuple[str, int], tuple[Callable[[], None], Callable[[float], None]]] = {}

    def metrics(self) -> bytes:
        """The metrics as Prometheus reads them; under `ftk serve`, summed over the workers."""
        if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
            return generate_latest(self._registry)
        registry = CollectorRegistry()
        MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started, status = perf_counter(), 500
        request_id = environ.get("HTTP_X_REQUEST_ID")
        if request_id is None or not _PLAIN_ID.fullmatch(request_id):
            request_id = os.urandom(16).hex()

        def start(line: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            nonlocal status
            status = int(line[:3])
            headers += [
                ("X-FTK-Version", __version__),
                ("X-Request-ID", request_id),
                ("X-Content-Type-Options", "nosniff"),
            ]
            return start_response(line, headers, exc_info)

        def finish() -> None:
            seconds, route, method = (
                perf_counter() - started,
                environ.get(ROUTE, "unknown"),
                environ["REQUEST_METHOD"],
            )
            self._count(route, status, seconds)
            method = method if method in _METHODS else "other"
            log(
                "request",
                request_id=request_id,
                method=method,
                route=route,
                status=status,
                ms=round(seconds * 1e3, 3),
            )

        return ClosingIterator(self._application(environ, start), finish)

    def _count(self, route: str, status: int, seconds: float) -> None:
        if (route, status) not in self._series:
            self._series[route, status] = (
                self._requests.labels(route, status).inc,
                self._seconds.labels(route).observe,
            )
        count, observe = self._series[route, status]
        count()
        observe(seconds)
