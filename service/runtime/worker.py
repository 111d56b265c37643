"""gunicorn's threaded worker, answering malformed HTTP with a problem instead of a page of HTML."""

from contextlib import suppress
from http import HTTPStatus
from socket import socket
from typing import Any

from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.gthread import ThreadWorker

from service.http.logs import log
from service.output.problems import MEDIA_TYPE, problem
from service.output.reply import whole
from solvency.faults import Fault


class Worker(ThreadWorker):  # type: ignore[misc]
    """Its heartbeat does not wait for its requests, so gunicorn's time-out cuts none of them off."""

    def handle_error(self, req: Any, client: socket, addr: Any, exc: Exception) -> None:
        if not isinstance(exc, ParseException):
            super().handle_error(req, client, addr, exc)
            return
        status = HTTPStatus({LimitRequestLine: 414, LimitRequestHeaders: 431}.get(type(exc), 400))
        body = whole(
            problem(status, Fault("bad_http", "", f"This is not valid HTTP: {str(exc)[:200]!a}.")).body
        )
        head = f"HTTP/1.1 {status} {status.phrase}\r\nContent-Type: {MEDIA_TYPE}\r\nContent-Length: {len(body)}\r\n"
        log("bad_http", error=type(exc).__name__, status=status.value)
        with suppress(OSError):
            client.sendall(head.encode() + b"Connection: close\r\n\r\n" + body)
