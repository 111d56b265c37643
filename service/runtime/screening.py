"""Nobody should wait to be refused, so a request is read and checked while it waits."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from service.calculations.declaration import Endpoint
from service.http.answer import Head, refusal
from service.output.problems import UnavailableError
from service.output.reply import Reply
from service.runtime.dispatcher import Dispatcher
from service.runtime.isolation import Job

SECONDS = 1.0  # one that takes longer to read hears of its faults at its turn


class Screening:
    """One process for each worker, kept while any of its requests wait: a fork costs ten times a check."""

    def __init__(self, dispatcher: Dispatcher) -> None:
        self._dispatcher, self._lock = dispatcher, threading.Lock()
        self._job: Job | None = None
        self._waiting: set[Job] = set()

    @contextmanager
    def during_wait(self, waiting: Job, route: Endpoint, head: Head, body: bytes) -> Iterator[Reply | None]:
        """Gives the request's problem, if it has one."""
        self._waiting.add(waiting)
        try:
            with self._lock:
                found = self._refusal(waiting, route, head, body)
            yield found
        finally:
            self._waiting.remove(waiting)
            if not self._waiting:
                with self._lock:
                    self._end()

    def _refusal(self, waiting: Job, route: Endpoint, head: Head, body: bytes) -> Reply | None:
        if waiting.ticket.poll():  # its turn has come
            return None
        with suppress(UnavailableError):
            self._job = self._job or Job(self._dispatcher, "check", {})
            self._job.send(refusal, route, head, [body])
            if self._job.wait_for_reply(time.monotonic() + SECONDS, waiting.ticket):
                reply = self._job.whole_reply()
                return None if reply.status == 200 else reply
        self._end()
        return None

    def _end(self) -> None:
        if self._job is not None:
            self._job.close()
        self._job = None
