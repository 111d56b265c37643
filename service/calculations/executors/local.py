"""Runs chunks on this machine, in processes that last as long as the simulation.

The standard pools cannot stop a running task, and where there is no fork they run the caller's script again.
"""

import multiprocessing
import os
import pickle
import signal
import socket
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, suppress
from functools import cache
from itertools import chain, islice
from typing import Any, TypeAlias

import numpy as np
from threadpoolctl import threadpool_limits

from service.output.problems import process_lost
from solvency.simulation.run.executor import InProcess, Result, Task

WORTH_NEW_INTERPRETERS = 2.0  # seconds of work so far; each takes about one to start
_START = (
    f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as local; local.work_on_standard_streams()"
)

Function: TypeAlias = Callable[[Any], Any]


class Line:
    """One end of a connection between two processes. Arrays go beside the pickle, and so are not copied."""

    def __init__(self, source: Any, sink: Any) -> None:
        self._source, self._sink = source, sink

    def send(self, value: Any) -> None:
        arrays: list[pickle.PickleBuffer] = []
        rest = pickle.dumps(value, 5, buffer_callback=arrays.append)
        pickle.dump((rest, [array.raw().nbytes for array in arrays]), self._sink)
        for array in arrays:
            self._sink.write(array.raw())
        self._sink.flush()

    def receive(self) -> Any:
        rest, sizes = pickle.load(self._source)
        arrays = [np.empty(size, np.uint8) for size in sizes]  # NumPy's memory gets huge pages
        if any(self._source.readinto(array) != len(array) for array in arrays):
            raise EOFError
        return pickle.loads(rest, buffers=arrays)


@cache
def use_one_blas_thread() -> None:
    """How BLAS shares a product among threads can change its last digits; the processes are the parallelism."""
    threadpool_limits(1, "blas")


class LocalCores:
    """Each process has one task at a time, in turn."""

    def __init__(self, processes: int) -> None:
        self._processes = processes

    def map(self, function: Callable[[Task], Result], tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """The results in the tasks' order."""
        use_one_blas_thread()
        waiting, forking = iter(tasks), _may_fork()
        if not forking:
            yield from _until(time.monotonic() + WORTH_NEW_INTERPRETERS, function, waiting)
        first = list(islice(waiting, self._processes))
        if len(first) < 2:
            yield from InProcess().map(function, chain(first, waiting))
            return
        with ExitStack() as ending:
            try:
                lines = (_forked if forking else _started_anew)(function, len(first), ending)
                yield from _in_turn(lines, chain(first, waiting))
            except (EOFError, OSError, pickle.UnpicklingError):
                raise process_lost() from None


def _may_fork() -> bool:
    """macOS's own libraries do not survive a fork. Under `ftk serve` a heavy request has a process to itself."""
    return (
        sys.platform == "linux"
        and hasattr(os, "fork")
        and threading.current_thread() is threading.main_thread()
        and not multiprocessing.current_process().daemon
    )


def _until(deadline: float, function: Function, tasks: Iterator[Any]) -> Iterator[Any]:
    for task in tasks:
        yield function(task)
        if time.monotonic() > deadline:
            return


def _in_turn(lines: list[Line], tasks: Iterator[Any]) -> Iterator[Any]:
    for line in lines:
        line.send(next(tasks))
    busy = deque(lines)
    while busy:
        line = busy.popleft()
        result, error = line.receive()
        if error is not None:
            raise error
        for task in islice(tasks, 1):
            line.send(task)
            busy.append(line)
        yield result


def _work(function: Function, line: Line) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the caller, which ends this process
    with suppress(EOFError, OSError):
        while True:
            task = line.receive()
            outcome: tuple[Any, Exception | None]
            try:
                outcome = function(task), None
            except Exception as error:
                outcome = None, error
            line.send(outcome)


def _forked(function: Function, count: int, ending: ExitStack) -> list[Line]:
    ends: list[socket.socket] = []

    def work(end: socket.socket) -> None:
        for parents_end in ends:  # so that it closes if the parent dies
            parents_end.close()
        _work(function, Line(end.makefile("rb"), end.makefile("wb")))

    for _ in range(count):
        ours, theirs = socket.socketpair()
        ends.append(ending.enter_context(ours))
        with theirs:
            process = multiprocessing.get_context("fork").Process(target=work, args=(theirs,), daemon=True)
            process.start()
        ending.callback(process.join)
        ending.callback(process.kill)
    return [_line(end.makefile("rb"), end.makefile("wb"), ending) for end in ends]


def _started_anew(function: Function, count: int, ending: ExitStack) -> list[Line]:
    lines = []
    for _ in range(count):
        command = [sys.executable, "-P", "-c", _START, *map(str, sys.path)]
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        lines.append(_line(process.stdout, process.stdin, ending))
        ending.callback(process.wait)
        ending.callback(process.kill)
    for line in lines:
        line.send(function)
    return lines


def _line(source: Any, sink: Any, ending: ExitStack) -> Line:
    def close() -> None:
        with source, suppress(OSError):  # what was not sent yet has nowhere to go
            sink.close()

    ending.callback(close)
    return Line(source, sink)


def work_on_standard_streams() -> None:
    """What a new interpreter does: it gets the function, and then tasks."""
    use_one_blas_thread()
    line = Line(sys.stdin.buffer, sys.stdout.buffer)
    sys.stdout = sys.stderr
    with np.errstate(all="ignore"):  # as in the caller: an overflow shows in the result
        _work(line.receive(), line)
