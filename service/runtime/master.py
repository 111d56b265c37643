"""gunicorn's master, which here also keeps the dispatcher alive. Unix only."""

import gc
import os
import resource
from contextlib import suppress
from itertools import count
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter

from service.http.app import create_app
from service.http.logs import log
from service.http.metrics import Metrics
from service.http.readiness import temporary_folder
from service.http.settings import Settings
from service.runtime.preload import preload
from service.runtime.queueing import QueueingRunner

LIGHT_THREADS = 8  # beyond those that wait in a queue or for a process, so a single test always finds one
IDLE_CONNECTIONS = 1000


class Server(BaseApplication):  # type: ignore[misc]
    """The application with gunicorn's options."""

    def __init__(self, host: str, port: int, workers: int, settings: Settings) -> None:
        self._metrics = Metrics(rows=2 * workers + 8)  # at a reload, old and new workers overlap
        self.runner = QueueingRunner(settings, self._metrics)
        threads = settings.heavy_slots + settings.side_slots + 2 * settings.queue_length + LIGHT_THREADS
        self._settings = settings
        self._options = {
            "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
            "workers": workers,
            "worker_class": "service.runtime.worker.Worker",
            "threads": threads,
            "worker_connections": threads + IDLE_CONNECTIONS,
            "timeout": 120,
            "graceful_timeout": settings.shutdown_seconds,
            "keepalive": 75,  # longer than nginx keeps an idle connection, so nginx closes first
            "preload_app": True,
            "control_socket_disable": True,
            "pre_fork": self._choose_row,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        application = create_app(self._settings, self.runner, self._metrics)
        preload()
        gc.freeze()  # or each process's collector would copy the pages that they share
        return application

    def _choose_row(self, master: Arbiter, worker: Any) -> None:
        taken = {other.row for other in master.WORKERS.values()}
        worker.row = next(row for row in count() if row not in taken)
        self._metrics.row = worker.row % self._metrics.rows

    def run(self) -> None:
        with suppress(ValueError, OSError):  # a waiting request holds three descriptors
            resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
        _Master(self).run()


class _Master(Arbiter):  # type: ignore[misc]
    _dispatcher: int | None = None

    def manage_workers(self) -> None:
        """gunicorn calls this at the start, every second, and when a child has ended."""
        if self._dispatcher is None or not _is_running(self._dispatcher):
            if self._dispatcher is not None:
                log("dispatcher_lost")
            self._dispatcher = os.fork()
            if self._dispatcher == 0:
                for listener in self.LISTENERS:  # or they would outlive a SIGTERM
                    listener.close()
                self.app.runner.dispatcher.run()
        super().manage_workers()

    def spawn_worker(self) -> Any:
        temporary_folder()  # for its heartbeat
        return super().spawn_worker()


def _is_running(child: int) -> bool:
    try:
        return os.waitpid(child, os.WNOHANG)[0] == 0
    except ChildProcessError:  # gunicorn has reaped it
        return False
