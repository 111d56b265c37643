"""Runs chunks on a Dask cluster, whose scheduler and workers have this same package installed.

What it counts on, from the documentation of dask.distributed:
- The tasks of a worker that dies run again elsewhere, until `allowed-failures` (3) is passed. Scattered data
  would be lost for good, so each task carries all that it needs.
- Tasks wait for ever while there is no worker, and connecting is tried for 30 seconds, so both are timed here.
- When a client closes or its connection drops, the scheduler forgets its tasks. A running task is not
  interrupted, and so is kept short.
"""

import pickle
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import suppress
from itertools import islice
from typing import Any

import numpy as np

from service.calculations.executors.local import use_one_blas_thread
from service.output.problems import UnavailableError, log_event
from solvency.faults import InputError
from solvency.simulation.run.executor import Result, Task
from solvency.version import __version__

CONNECT_SECONDS = 2.0
POLL_SECONDS = 1.0
ANSWER_SECONDS = 30.0  # for the scheduler to say how many workers it has
WITHOUT_WORKERS_SECONDS = 10.0  # time for a worker that died to be restarted
TRANSFER_SECONDS = 120.0
TASKS_PER_THREAD = 2  # sent ahead, which bounds the results that wait in the workers' memory
RETRY_SECONDS = 15


class OtherVersionError(RuntimeError):
    """A worker's software differs from the service's, so its results could."""


def _versions() -> str:
    return f"ftk-solvency {__version__}, NumPy {np.__version__}"


def run_task(versions: str, packed: bytes) -> Any:
    """What a worker does. The task comes as bytes, which Dask does not search for keys of its own."""
    if versions != _versions():
        raise OtherVersionError(f"A worker has {_versions()}; the service has {versions}.")
    use_one_blas_thread()
    function, task = pickle.loads(packed)
    try:
        return function(task), None
    except InputError as error:  # an answer, not a failure for the worker to log
        return None, error


def _unavailable(code: str, detail: str, cause: BaseException | None = None) -> UnavailableError:
    """The cause may name addresses, so it goes to the log and not to the caller."""
    log_event(code, cause=repr(cause))
    return UnavailableError(code, f"{detail} Try again shortly.", RETRY_SECONDS)


class DaskCluster:
    """One client for each simulation."""

    def __init__(self, address: str) -> None:
        self._address = address

    def map(self, function: Callable[[Task], Result], tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """The results in the tasks' order."""
        client, waiting = self._connect(), iter(tasks)
        from distributed import KilledWorker

        try:
            threads = _threads(client)
            if not threads:
                raise _unavailable("cluster_has_no_workers", "The cluster has no workers.")
            futures: deque[Any] = deque()
            while True:
                for task in islice(waiting, max(TASKS_PER_THREAD * threads - len(futures), 0)):
                    with warnings.catch_warnings():
                        warnings.filterwarnings("ignore", "Sending large graph")
                        futures.append(
                            client.submit(run_task, _versions(), pickle.dumps((function, task)), pure=False)
                        )
                if not futures:
                    return
                result, error = _result(client, futures.popleft())
                if error is not None:
                    raise error
                yield result
                threads = max(_threads(client), 1)
        except (OtherVersionError, ImportError) as error:
            raise _unavailable(
                "cluster_differs", "The cluster runs other software than this service.", error
            ) from None
        except Exception as error:
            lost = isinstance(error, OSError | CancelledError | KilledWorker) or client.status != "running"
            if not lost:
                raise
            raise _unavailable("cluster_lost", "The cluster failed during the simulation.", error) from None
        finally:
            with suppress(OSError):
                client.close(timeout=CONNECT_SECONDS)

    def _connect(self) -> Any:
        try:
            from distributed import Client

            return Client(self._address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
        except (ImportError, OSError, ValueError) as error:  # no extra `cluster`, no scheduler, or no address
            raise _unavailable(
                "cluster_unreachable", "The cluster that runs simulations cannot be reached.", error
            ) from None


def _threads(client: Any) -> int:
    return sum(client.nthreads(callback_timeout=ANSWER_SECONDS).values())


def _result(client: Any, future: Any) -> Any:
    """Wait for as long as the cluster has a worker."""
    seen = time.monotonic()
    while not future.done():
        with suppress(TimeoutError):
            future.exception(timeout=POLL_SECONDS)  # it waits, but fetches no result
        if future.done() or _threads(client):
            seen = time.monotonic()
        elif time.monotonic() - seen > WITHOUT_WORKERS_SECONDS:
            raise _unavailable("cluster_has_no_workers", "The cluster has lost all its workers.")
    return future.result(timeout=TRANSFER_SECONDS)
