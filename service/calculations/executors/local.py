"""Runs chunks on this machine, in processes that last as long as the simulation."""

import multiprocessing
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from functools import cache
from itertools import chain, islice
from multiprocessing.connection import Connection
from typing import Any

from threadpoolctl import threadpool_limits

from service.output.problems import process_lost
from solvency.simulation.run.executor import InProcess, Result, Task


@cache
def use_one_blas_thread() -> None:
    """How BLAS shares a product among threads can change its last digits; the processes are the parallelism."""
    threadpool_limits(1, "blas")


def _work(function: Callable[[Any], Any], pipe: Connection, parents_ends: list[Connection]) -> None:
    for end in parents_ends:  # so that the pipe closes if the parent dies
        end.close()
    with suppress(EOFError, ConnectionError):
        while True:
            task = pipe.recv()
            outcome: tuple[Any, Exception | None]
            try:
                outcome = function(task), None
            except Exception as error:
                outcome = None, error
            pipe.send(outcome)


class LocalCores:
    """Each process has one task at a time, in turn.

    The standard pools cannot stop a running task, and end their processes with SIGTERM, which a request ignores
    so that it can finish at shutdown.
    """

    def __init__(self, processes: int) -> None:
        self._processes = processes

    def map(self, function: Callable[[Task], Result], tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """The results in the tasks' order."""
        use_one_blas_thread()
        waiting = iter(tasks)
        first = list(islice(waiting, self._processes))
        # Only a process's main thread may fork: under `ftk serve` a heavy request has a process to itself.
        if len(first) < 2 or threading.current_thread() is not threading.main_thread():
            yield from InProcess().map(function, chain(first, waiting))
            return
        context, pipes, processes = multiprocessing.get_context("fork"), [], []
        try:
            for _ in first:
                ours, theirs = context.Pipe()
                pipes.append(ours)
                with theirs:
                    process = context.Process(target=_work, args=(function, theirs, pipes), daemon=True)
                    process.start()
                processes.append(process)
            for pipe, task in zip(pipes, first, strict=True):
                pipe.send(task)
            busy = deque(pipes)
            while busy:
                pipe = busy.popleft()
                result, error = pipe.recv()
                if error is not None:
                    raise error
                for task in islice(waiting, 1):
                    pipe.send(task)
                    busy.append(pipe)
                yield result
        except (EOFError, OSError):
            raise process_lost() from None
        finally:
            for process in processes:
                process.kill()
                process.join()
            for pipe in pipes:
                pipe.close()
