"""Runs chunks on a Dask cluster, whose scheduler and workers have this same package installed.

What it counts on, from the documentation of dask.distributed:
- The tasks of a worker that dies run again elsewhere, until `allowed-failures` (3) is passed. Scattered data
  would be lost for good, so each task carries all that it needs.
- Tasks wait for ever while there is no worker, and connecting is tried for 30 seconds, so both are timed here.
- A worker that falls silent with its connection open keeps its tasks for `worker-ttl`, five minutes. So its
  heartbeat is watched here, and the scheduler is told sooner.
- When a client closes or its connection drops, the scheduler forgets its tasks. A running task is not
  interrupted, and so is kept short.
"""

import asyncio
import pickle
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError, wait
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
SILENT_SECONDS = 15.0  # a worker sends a heartbeat every half second, or every few in a large cluster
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
            sent: deque[tuple[bytes, Any]] = deque()
            heartbeats = _Heartbeats(client)
            while True:
                for task in islice(waiting, max(TASKS_PER_THREAD * threads - len(sent), 0)):
                    packed = pickle.dumps((function, task))
                    sent.append((packed, _submit(client, packed)))
                if not sent:
                    return
                packed, future = sent.popleft()
                while (outcome := _outcome(client, future, heartbeats)) is None:
                    future = _submit(client, packed)
                result, error = outcome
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


def _submit(client: Any, packed: bytes) -> Any:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        return client.submit(run_task, _versions(), packed, pure=False)


def _threads(client: Any) -> int:
    return sum(client.nthreads(callback_timeout=ANSWER_SECONDS).values())


class _Heartbeats:
    """Goes by this machine's clock, as the scheduler's may differ."""

    def __init__(self, client: Any) -> None:
        self._client = client
        self._heard: dict[
            tuple[str, float], float
        ] = {}  # (worker, its last heartbeat): when that was new here

    def drop_the_silent(self) -> bool:
        """Whether there were any. The scheduler gives their tasks to others."""
        workers = self._ask("identity", n_workers=-1)["workers"]
        now, beats = time.monotonic(), [(address, about["last_seen"]) for address, about in workers.items()]
        self._heard = {beat: self._heard.get(beat, now) for beat in beats}
        silent = [address for (address, _), heard in self._heard.items() if now - heard > SILENT_SECONDS]
        for address in silent:
            log_event("cluster_worker_silent", worker=address)
            self._ask("unregister", address=address, stimulus_id=f"silent-{address}-{now}")
        return bool(silent)

    def _ask(self, question: str, **arguments: Any) -> Any:
        handler = getattr(self._client.scheduler, question)
        return self._client.sync(handler, callback_timeout=ANSWER_SECONDS, **arguments)


def _outcome(client: Any, future: Any, heartbeats: _Heartbeats) -> Any:
    """Wait for as long as the cluster has a worker. None if one fell silent, which may have been sending this."""

    async def fetch() -> Any:
        return await future

    seen, fetching = time.monotonic(), asyncio.run_coroutine_threadsafe(fetch(), client.loop.asyncio_loop)
    try:
        while not wait([fetching], POLL_SECONDS).done:
            if heartbeats.drop_the_silent():
                return None
            if _threads(client):
                seen = time.monotonic()
            elif time.monotonic() - seen > WITHOUT_WORKERS_SECONDS:
                raise _unavailable("cluster_has_no_workers", "The cluster has lost all its workers.")
        return fetching.result()
    finally:
        fetching.cancel()
