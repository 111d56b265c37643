"""A worker's way with a request: answer it in place, or let it wait its turn for a process of its own."""

import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, closing, nullcontext, suppress
from functools import partial
from itertools import chain
from wsgiref.types import WSGIEnvironment

from prometheus_client.core import GaugeMetricFamily, Metric

from service.calculations.declaration import Endpoint
from service.http.answer import Head, Runner, answer
from service.http.body import PIECE
from service.http.metrics import Counter, Histogram, Metrics
from service.http.observation import CLIENT_GONE
from service.http.readiness import no_temporary_folder, temporary_folder
from service.http.settings import Settings
from service.output.problems import UnavailableError
from service.output.reply import Reply
from service.runtime.admission import LARGE_BODY, Lane, lane_of
from service.runtime.dispatcher import Dispatcher
from service.runtime.isolation import ClientGoneError, Job, work
from service.runtime.screening import Screening

STALL_SECONDS = 300  # a client that neither sends nor reads for this long gives up its slot
_WORK = {"heavy": "simulations and large uploads", "side": "batches, workbooks and reports"}


class QueueingRunner(Runner):
    """The slots and the queues are the whole server's, so it is first come, first served over all workers."""

    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        slots: dict[Lane, int] = {
            "heavy": settings.heavy_slots,
            "side": settings.side_slots,
            "check": sys.maxsize,  # each worker takes at most one
        }
        self.dispatcher, self._settings = Dispatcher(slots, settings.queue_length, work), settings
        self._screening = Screening(self.dispatcher)
        by_lane, by_reason = {"lane": list(_WORK)}, {"reason": ["full", "too_long", "client_gone"]}
        self._waits = Histogram(metrics, "ftk_queue_wait_seconds", "The wait for a slot.", by_lane)
        self._unserved = Counter(metrics, "ftk_queue_unserved", "Got no slot.", by_lane | by_reason)
        metrics.sources.append(self._gauges)

    def check(self) -> None:
        self.dispatcher.census()

    def answer(self, route: Endpoint, head: Head, body: Iterator[bytes], environ: WSGIEnvironment) -> Reply:
        start = b""
        while len(start) <= LARGE_BODY and (piece := next(body, b"")):
            start += piece
        lane = lane_of(route, head, start)
        if lane is None:
            return answer(route, head, start)
        environ["gunicorn.socket"].settimeout(STALL_SECONDS)
        with ExitStack() as on_failure, ExitStack() as files, suppress(ClientGoneError):
            job = on_failure.enter_context(closing(Job(self.dispatcher, lane, environ)))
            entered = time.monotonic()
            screened: AbstractContextManager[Reply | None] = nullcontext()
            if job.waiting and len(start) > LARGE_BODY:
                body = _set_aside(body, files)
            elif job.waiting and lane == "heavy":
                screened = self._screening.during_wait(job, route, head, start)
            with screened as refusal:
                if refusal:
                    return refusal
                self._wait_for_turn(job, lane, entered)
            job.send(answer, route, head, chain([start], body))
            reply = job.reply()
            on_failure.pop_all()
            return reply
        return Reply(b"", status=CLIENT_GONE)

    def _wait_for_turn(self, job: Job, lane: Lane, entered: float) -> None:
        seconds = self._settings.queue_seconds
        try:
            if not job.refused and job.wait_for_turn(entered + seconds):
                self._waits.observe(time.monotonic() - entered, lane)
                return
        except ClientGoneError:
            self._unserved.count(lane, "client_gone")
            raise
        self._unserved.count(lane, "full" if job.refused else "too_long")
        cause = "its queue is full" if job.refused else f"no place came free in {seconds} seconds"
        detail = f"This server runs {self.dispatcher.slots[lane]} {_WORK[lane]} at a time, and {cause}."
        raise UnavailableError("too_busy", f"{detail} Try again shortly.", 5 if lane == "heavy" else 1)

    def _gauges(self) -> Iterator[Metric]:
        slots = GaugeMetricFamily("ftk_slots", "Requests that may run apart at a time.", labels=["lane"])
        busy = GaugeMetricFamily("ftk_slots_busy", "Requests that run apart now.", labels=["lane"])
        queue = GaugeMetricFamily("ftk_queue_waiting", "Requests that wait for a slot now.", labels=["lane"])
        with suppress(UnavailableError):  # the other metrics matter most just then
            for lane, (running, waiting) in self.dispatcher.census().items():
                if lane in _WORK:
                    slots.add_metric([lane], self.dispatcher.slots[lane])
                    busy.add_metric([lane], running)
                    queue.add_metric([lane], waiting)
        return iter((slots, busy, queue))


def _set_aside(body: Iterator[bytes], files: ExitStack) -> Iterator[bytes]:
    """An upload waits in a file without a name. Left unread, it would hide that its client has gone."""
    try:
        file = files.enter_context(tempfile.TemporaryFile(dir=temporary_folder()))  # noqa: SIM115
        file.writelines(body)
        file.seek(0)
    except OSError:
        raise no_temporary_folder() from None
    return iter(partial(file.read, PIECE), b"")
