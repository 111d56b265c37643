"""Runs one request in a process of its own, at low priority.

So heavy work never holds the worker's interpreter lock, its memory goes back to the system, a crash
in it costs no other request its answer, and it can be stopped the moment its client goes away.
"""

import errno
import multiprocessing
import os
import select
import signal
import socket
import threading
from collections.abc import Iterable, Iterator
from contextlib import suppress
from io import BytesIO
from multiprocessing.connection import Connection
from tempfile import TemporaryDirectory
from typing import IO, Any

from service.calculations.declaration import Endpoint
from service.calculations.routes import all_routes
from service.http.answer import Head, answer
from service.http.logs import log
from service.output.problems import process_lost
from service.output.reply import Reply, chunks_of
from solvency.faults import UnreadableError

PIECE = 2**20
NICENESS = 15
STALL_SECONDS = 300  # a client that neither sends nor reads for this long gives up its slot

# Forking a worker that has threads is unsafe, so children come from a server process that has none.
_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(["service.runtime.preload"])


def _serve(path: str, head: Head, pipe: Connection) -> None:
    """The child: the body comes in pieces, and the reply goes back as its head and then pieces."""
    os.setpgid(0, 0)  # not a session, which Linux may schedule apart, whatever its niceness
    os.nice(NICENESS)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # on shutdown the worker waits for this answer
    with suppress(EOFError, ConnectionError):
        reply = answer(all_routes()[path], head, _receive_body(pipe))
        pipe.send((reply._replace(body=b""), len(reply.body) if isinstance(reply.body, bytes) else None))
        for chunk in chunks_of(reply.body):
            for start in range(0, len(chunk), PIECE):
                pipe.send_bytes(chunk, start, min(PIECE, len(chunk) - start))
        pipe.send_bytes(b"")


def _receive_body(pipe: Connection) -> bytes:
    body = BytesIO()
    while piece := pipe.recv_bytes():
        body.write(piece)
    threading.Thread(target=_end_with_worker, args=(pipe,), daemon=True).start()
    return body.getvalue()


def _end_with_worker(pipe: Connection) -> None:
    """The worker sends nothing more, so the pipe stirs only when it closes."""
    pipe.poll(None)
    os.killpg(0, signal.SIGKILL)


class Job:
    """A running child. It is the body of its own reply; closing it ends the child and frees its slot."""

    def __init__(self, route: Endpoint, head: Head, slot: IO[bytes], client: socket.socket | None) -> None:
        self._slot, self._client = slot, client
        self._left: int | None = None  # bytes of the reply, if its length is known
        self._scratch = TemporaryDirectory(prefix="ftk-job-", ignore_cleanup_errors=True)
        head = head._replace(scratch=self._scratch.name)
        if client is not None:
            client.settimeout(STALL_SECONDS)
        self._pipe, theirs = _CONTEXT.Pipe()
        self._process = _CONTEXT.Process(target=_serve, args=(route.path, head, theirs))
        with theirs:
            self._process.start()

    def reply(self, body: Iterable[bytes]) -> Reply:
        """Send the request's body, and wait for the head of the reply."""
        try:
            for piece in body:
                self._send(piece)
            self._send(b"")
            self._wait()
            received: tuple[Reply, int | None] = self._pipe.recv()
        except EOFError:
            self._process.join(5)
            self.close()
            raise self._lost() from None
        except BaseException:
            self.close()
            raise
        reply, length = received
        self._left = length
        headers = reply.headers if length is None else (*reply.headers, ("Content-Length", str(length)))
        return reply._replace(body=self, headers=headers)

    def _send(self, piece: bytes) -> None:
        try:
            self._pipe.send_bytes(piece)
        except ConnectionError:
            raise EOFError from None

    def _lost(self) -> Exception:
        log("process_lost", exit_code=self._process.exitcode)
        if self._process.exitcode in (-signal.SIGABRT, -signal.SIGSEGV):
            return UnreadableError.of(
                "unreadable_file", "", "Reading this request failed. Save any workbook anew, or as CSV."
            )
        return process_lost()

    def _wait(self) -> None:
        """Until the child has something; a client that closes its connection meanwhile ends the wait."""
        poller: Any = select.poll()
        poller.register(self._pipe, select.POLLIN)
        if self._client is not None:
            poller.register(self._client, select.POLLIN)
        while self._pipe.fileno() not in dict(poller.poll()):
            assert self._client is not None
            if not self._client.recv(1, socket.MSG_PEEK):
                raise ConnectionResetError(errno.ECONNRESET, "The client has gone")
            poller.unregister(self._client)  # its next request has come already
            self._client = None

    def __iter__(self) -> Iterator[bytes]:
        return self

    def __next__(self) -> bytes:
        if self._left == 0:  # a client that has it all may be gone already, which is no error
            raise StopIteration
        self._wait()
        if piece := self._pipe.recv_bytes():
            if self._left is not None:
                self._left -= len(piece)
            return piece
        raise StopIteration

    def close(self) -> None:
        """End the child with all that it started."""
        if self._pipe.closed:
            return
        with self._scratch, self._slot, self._pipe, suppress(ProcessLookupError):
            if self._process.pid is not None and self._process.exitcode is None:
                self._process.kill()
                os.killpg(self._process.pid, signal.SIGKILL)
