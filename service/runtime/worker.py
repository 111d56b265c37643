"""gunicorn's threaded worker, made to hold up behind a proxy."""

import os
import socket
import time
from contextlib import suppress
from http import HTTPStatus
from typing import Any

from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.gthread import ThreadWorker

from service.http.body import MAX_BODY_BYTES, PIECE
from service.http.logs import log
from service.output.problems import MEDIA_TYPE, problem
from service.output.reply import whole
from solvency.faults import Fault

DISCARD_SECONDS, IDLE_SECONDS = 60, 2


class Worker(ThreadWorker):  # type: ignore[misc]
    """Its heartbeat does not wait for its requests, so gunicorn's time-out cuts none of them off."""

    def set_accept_enabled(self, enabled: bool) -> None:
        """At a shutdown it stops listening at once, so that a proxy is refused and turns to another replica."""
        super().set_accept_enabled(enabled)
        if not enabled and not (self.alive and self.is_parent_alive()):
            for listener in self.sockets:
                listener.close()
            self.sockets: list[Any] = []

    def handle_quit(self, sig: int, frame: Any) -> None:
        """Ctrl-C stops at once. Python's own way out would wait for the threads, and so for every simulation."""
        os._exit(0)

    def handle_request(self, req: Any, conn: Any) -> bool:
        """After an early answer, such as a 401, the rest of the upload is read, so the connection can go on."""
        if not super().handle_request(req, conn):
            return False
        return bool(conn.parser.finish_body(time.monotonic() + DISCARD_SECONDS, MAX_BODY_BYTES))

    def handle(self, conn: Any) -> Any:
        """Closing with bytes unread resets a connection: a client loses its answer, and a proxy blames the replica."""
        goes_on = super().handle(conn)
        if goes_on is False:
            with suppress(OSError):
                _hear_out(conn.sock)
            with suppress(OSError):  # or gunicorn would wait once more, in the thread that accepts
                conn.sock.shutdown(socket.SHUT_RD)
        return goes_on

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: Exception) -> None:
        """Malformed HTTP gets a problem, and not a page of HTML."""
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


def _hear_out(client: socket.socket) -> None:
    client.shutdown(socket.SHUT_WR)
    client.settimeout(IDLE_SECONDS)
    deadline = time.monotonic() + DISCARD_SECONDS
    while client.recv(PIECE // 16) and time.monotonic() < deadline:
        pass
