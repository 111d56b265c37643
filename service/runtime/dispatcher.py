"""One process for each server, which keeps the queues and forks a process for each request whose turn has come.

It is forked from the master, so every request runs the code that the server started with, already warm. It has
no threads, which makes forking safe, and it needs no files. A worker holds its place, and then its slot, by a
ticket: a connection whose closing gives either up, and ends the request's process with all that it started.
"""

import os
import shutil
import signal
import socket
import tempfile
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing import Pipe
from multiprocessing.connection import Connection, wait
from typing import Any, NoReturn, TypeAlias

from service.http.readiness import temporary_folder
from service.output.problems import UnavailableError, problem_of
from service.runtime.admission import Lane

NICENESS = 15
ANSWER_SECONDS = 5  # it answers in milliseconds, and the master replaces it as fast
WAITING, FULL = "waiting", "full"  # what a ticket says, unless it gives the id of the request's process
_CENSUS = 255  # asked instead of a lane's number

Work: TypeAlias = Callable[[Connection, str | None], None]  # given its pipe, and a temporary folder
Census: TypeAlias = dict[Lane, tuple[int, int]]  # running, waiting


@dataclass(eq=False, slots=True)
class _Request:
    lane: Lane
    ticket: Connection
    pipe: Connection
    pid: int | None = None
    scratch: str | None = None


class Dispatcher:
    """Made in the master. `run` is for its own process, and `enter` and `census` are for the workers."""

    def __init__(self, slots: Mapping[Lane, int], queue_length: int, work: Work) -> None:
        self.slots, self._queue_length, self._work = slots, queue_length, work
        self._outside, self._inside = socket.socketpair()
        self._outside.settimeout(ANSWER_SECONDS)
        self._waiting: dict[Lane, deque[_Request]] = {lane: deque() for lane in slots}
        self._running: dict[Lane, list[_Request]] = {lane: [] for lane in slots}
        self._killed: list[_Request] = []

    def enter(self, lane: Lane) -> tuple[Connection, Connection, int | str]:
        """A ticket, the pipe to the request's process, and what the ticket said first."""
        return self._ask(list(self.slots).index(lane))

    def census(self) -> Census:
        """How many requests run and wait in each lane."""
        ticket, pipe, census = self._ask(_CENSUS)
        with ticket, pipe:
            return dict(census)

    def _ask(self, question: int) -> tuple[Connection, Connection, Any]:
        (ticket, their_ticket), (pipe, their_pipe) = Pipe(), Pipe()
        with their_ticket, their_pipe, suppress(OSError):
            socket.send_fds(self._outside, [bytes([question])], [their_ticket.fileno(), their_pipe.fileno()])
            if ticket.poll(ANSWER_SECONDS):
                return ticket, pipe, ticket.recv()
        with ticket, pipe:
            raise UnavailableError("no_dispatcher", "The server cannot start a calculation now.")

    def run(self) -> NoReturn:
        """Until the master and every worker are gone. So at a shutdown, running and waiting requests finish."""
        try:
            self._outside.close()
            for number in (signal.SIGTERM, signal.SIGINT, signal.SIGQUIT, signal.SIGHUP):
                signal.signal(number, signal.SIG_IGN)
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            while self._step():
                pass
            for request in self._requests():
                self._end(request)
            self._reap(0)
        except Exception as error:
            problem_of(error)  # which logs it
        finally:
            os._exit(0)

    def _requests(self) -> list[_Request]:
        return [request for lane in self.slots for request in (*self._running[lane], *self._waiting[lane])]

    def _step(self) -> bool:
        by_ticket: dict[Any, _Request] = {request.ticket: request for request in self._requests()}
        ready = wait([*by_ticket, self._inside], 0.02 if self._killed else None)
        for ticket in by_ticket.keys() & ready:
            self._end(by_ticket[ticket])
        for lane, queue in self._waiting.items():
            while queue and len(self._running[lane]) < self.slots[lane]:
                self._start(queue.popleft())
        self._reap(os.WNOHANG)
        return self._inside not in ready or self._admit()

    def _admit(self) -> bool:
        question, descriptors, _, _ = socket.recv_fds(self._inside, 1, 2)
        ends = [Connection(descriptor) for descriptor in descriptors]
        if len(ends) < 2:  # the server has ended, or this process is out of descriptors
            return bool(question)
        ticket, pipe = ends
        if question[0] == _CENSUS:
            _tell(ticket, {lane: (len(self._running[lane]), len(self._waiting[lane])) for lane in self.slots})
            return True
        lane = list(self.slots)[question[0]]
        if len(self._running[lane]) < self.slots[lane]:
            self._start(_Request(lane, ticket, pipe))
        elif len(self._waiting[lane]) < self._queue_length:
            self._waiting[lane].append(_Request(lane, ticket, pipe))
            _tell(ticket, WAITING)
        else:
            _tell(ticket, FULL)
        return True

    def _start(self, request: _Request) -> None:
        with suppress(OSError):  # few requests need one
            request.scratch = tempfile.mkdtemp(prefix="ftk-job-", dir=temporary_folder())
        self._running[request.lane].append(request)
        with request.pipe, suppress(OSError):  # without a process, the worker finds its pipe closed
            request.pid = os.fork()
            if request.pid == 0:
                self._become(request)
            os.setpgid(request.pid, request.pid)  # not a session, which Linux may schedule apart
        _tell(request.ticket, request.pid)

    def _become(self, request: _Request) -> NoReturn:
        try:
            os.setpgid(0, 0)
            os.nice(NICENESS)
            self._inside.close()
            for other in (*self._requests(), *self._killed):
                other.ticket.close()
                if other is not request:
                    other.pipe.close()
            self._work(request.pipe, request.scratch)
        finally:
            os._exit(0)

    def _end(self, request: _Request) -> None:
        if request in self._waiting[request.lane]:
            self._waiting[request.lane].remove(request)
            return
        self._running[request.lane].remove(request)
        self._killed.append(request)
        kill_group(request.pid)

    def _reap(self, options: int) -> None:
        """A ticket that is still open gets the exit code."""
        for request in list(self._killed):
            pid, status = (-1, 0) if request.pid is None else os.waitpid(request.pid, options)
            if pid:
                self._killed.remove(request)
                _tell(request.ticket, os.waitstatus_to_exitcode(status))
                if request.scratch:
                    shutil.rmtree(request.scratch, ignore_errors=True)


def kill_group(pid: int | None) -> None:
    """End a request's process, and those that it started."""
    if pid is not None:
        with suppress(OSError):
            os.killpg(pid, signal.SIGKILL)


def _tell(ticket: Connection, message: object) -> None:
    with suppress(OSError):  # the worker has given up, which the next step sees
        ticket.send(message)
