"""One request in a process of its own, at low priority: what that process does, and the worker's side of it.

So heavy work never holds the worker's interpreter lock, its memory goes back to the system, a crash
in it costs no other request its answer, and it can be stopped the moment its client goes away.
"""

import errno
import socket
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from io import BytesIO
from multiprocessing.connection import Connection, wait
from typing import Any, TypeAlias
from wsgiref.types import WSGIEnvironment

from service.calculations.declaration import Endpoint
from service.calculations.routes import all_routes
from service.http.answer import Head
from service.http.body import PIECE
from service.http.logs import log
from service.http.observation import CLIENT_GONE, LATE_STATUS
from service.output.problems import PREFIX, UnavailableError, problem_of, process_lost
from service.output.reply import MEDIA_TYPES, Reply, chunks_of, whole
from service.runtime.admission import Lane
from service.runtime.dispatcher import ANSWER_SECONDS, FULL, WAITING, Dispatcher, kill_group

Respond: TypeAlias = Callable[[Endpoint, Head, bytes], Reply]


class ClientGoneError(ConnectionResetError):
    """The client closed its connection before its answer was whole."""


def work(pipe: Connection, scratch: str | None) -> None:
    """The request's process: the body comes in pieces, and the reply goes back as its head and then pieces."""
    try:
        while True:  # only a check is asked for more than once
            respond, path, head, prefix = pipe.recv()
            PREFIX.set(prefix)
            reply = respond(all_routes()[path], head._replace(scratch=scratch), _receive_body(pipe))
            pipe.send((reply._replace(body=b""), len(reply.body) if isinstance(reply.body, bytes) else None))
            for chunk in chunks_of(reply.body):
                for start in range(0, len(chunk), PIECE):
                    pipe.send_bytes(chunk, start, min(PIECE, len(chunk) - start))
            pipe.send_bytes(b"")
    except (EOFError, ConnectionError):
        return
    except Exception as error:
        problem_of(error)  # which logs it; the worker finds the answer cut off


def _receive_body(pipe: Connection) -> bytes:
    body = BytesIO()
    while piece := pipe.recv_bytes():
        body.write(piece)
    return body.getvalue()


class Job:
    """A place in a queue, and then a process. It is the body of its own reply; closing it gives either up."""

    def __init__(self, dispatcher: Dispatcher, lane: Lane, environ: WSGIEnvironment) -> None:
        self.ticket, self._pipe, said = dispatcher.enter(lane)
        self.waiting, self.refused = said == WAITING, said == FULL
        self._pid = said if isinstance(said, int) else None
        self._environ = environ
        self._client: socket.socket | None = environ.get("gunicorn.socket")
        self._left: int | None = None  # bytes of the reply, if its length is known
        self._by_line, self._last_byte = False, b"\n"

    def wait_for_turn(self, deadline: float) -> bool:
        """Whether it has come by the deadline."""
        if self.waiting and self._wait([self.ticket], deadline):
            self._pid, self.waiting = self._from_process(self.ticket.recv), False
        return not self.waiting

    def send(self, respond: Respond, route: Endpoint, head: Head, body: Iterable[bytes]) -> None:
        """Set the process to work."""
        self._from_process(self._pipe.send, (respond, route.path, head, PREFIX.get()))
        for piece in body:
            if piece:
                self._from_process(self._pipe.send_bytes, piece)
        self._from_process(self._pipe.send_bytes, b"")

    def wait_for_reply(self, deadline: float | None, *others: Connection) -> bool:
        """Whether it has begun, by the deadline and before one of the `others` stirs."""
        return self._pipe in self._wait([self._pipe, *others], deadline)

    def reply(self) -> Reply:
        """The head of the reply, with this job as its body."""
        self.wait_for_reply(None)
        received: tuple[Reply, int | None] = self._from_process(self._pipe.recv)
        reply, self._left = received
        self._by_line = reply.media_type == MEDIA_TYPES["ndjson"]
        length = () if self._left is None else (("Content-Length", str(self._left)),)
        return reply._replace(body=self, headers=(*reply.headers, *length))

    def whole_reply(self) -> Reply:
        """All of the reply, after which the process can take another request."""
        return self.reply()._replace(body=self._from_process(_receive_body, self._pipe))

    def _from_process(self, exchange: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return exchange(*arguments)
        except (EOFError, OSError):
            log("process_lost", exit_code=self._exit_code())
            raise process_lost() from None

    def _exit_code(self) -> Any:
        with suppress(EOFError, OSError):
            self.ticket.send(None)
            return self.ticket.recv() if self.ticket.poll(ANSWER_SECONDS) else None

    def _wait(self, connections: list[Connection], deadline: float | None) -> list[Any]:
        """Those that have something. A client that closes its connection meanwhile ends the wait."""
        while True:
            watched: list[Any] = [*connections, self._client] if self._client else connections
            ready = wait(watched, None if deadline is None else max(deadline - time.monotonic(), 0))
            if self._client is None or ready != [self._client]:
                return ready
            with suppress(ConnectionError):
                if self._client.recv(1, socket.MSG_PEEK):
                    self._client = None  # its next request has come already
                    continue
            self._environ[LATE_STATUS] = CLIENT_GONE
            raise ClientGoneError(errno.ECONNRESET, "The client has gone")

    def __iter__(self) -> Iterator[bytes]:
        return self

    def __next__(self) -> bytes:
        if self._pipe.closed:
            raise StopIteration
        self.wait_for_reply(None)
        try:
            piece: bytes = self._from_process(self._pipe.recv_bytes)
        except UnavailableError as error:
            return self._cut_off(error)
        if self._left is not None:
            self._left -= len(piece)
        if not piece or self._left == 0:
            self.close()  # the slot is free before the client has its last byte, and asks again
        if not piece:
            raise StopIteration
        self._last_byte = piece[-1:]
        return piece

    def _cut_off(self, error: UnavailableError) -> bytes:
        """The status has gone out. Lines can end with the problem; anything else must not look whole."""
        self.close()
        self._environ[LATE_STATUS] = 503
        if not self._by_line:
            raise ConnectionResetError(errno.ECONNRESET, "The answer is cut off")
        return b"\n" * (self._last_byte != b"\n") + whole(problem_of(error).body)

    def close(self) -> None:
        """Give up the place, or end the process with all that it started."""
        if self._pipe.closed:
            return
        with self.ticket, self._pipe:
            if self.ticket.poll():  # the dispatcher has died, and so cannot
                kill_group(self._pid)
