"""Runs the application under gunicorn."""

import ipaddress
import os
import shutil
import sys
import tempfile
from importlib import import_module
from typing import Any

from gunicorn.app.base import BaseApplication

from service.calculations.executors.cores import whole_setting
from service.http.settings import Settings

LIGHT_THREADS = 8  # beyond those that wait for a child, so a single test always finds one


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, options: dict[str, Any], settings: Settings) -> None:
        self._options, self._settings = options, settings
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        # Not imported before `serve` has set the variables that NumPy and the metrics read on import.
        from schemas.standard_model.codes import currency_codes
        from service.http.app import create_app
        from service.http.openapi import openapi_yaml

        # Once for all workers, and not within a request.
        openapi_yaml()
        currency_codes()
        import_module("scipy.optimize")
        return create_app(self._settings)


def is_loopback(host: str) -> bool:
    """Whether only this machine can reach the address."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def serve(host: str, port: int, workers: int) -> None:
    """Serve until stopped. On SIGTERM, running requests may finish."""
    grace = whole_setting("FTK_SHUTDOWN_SECONDS", 3600)
    run_dir, master = tempfile.mkdtemp(prefix="ftk-"), os.getpid()
    try:
        settings = Settings.from_environment(run_dir)
        if not settings.api_keys and not is_loopback(host):
            print(
                f"Warning: anyone who can reach {host}:{port} can use this service. Set FTK_API_KEYS.",
                file=sys.stderr,
            )
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = run_dir
        for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
            os.environ.setdefault(name, "1")  # the workers are the parallelism
        options = {
            "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
            "workers": workers,
            "worker_class": "service.runtime.worker.Worker",
            "threads": settings.heavy_slots + settings.side_slots + LIGHT_THREADS,
            "timeout": 120,
            "graceful_timeout": grace,
            "keepalive": 75,  # longer than nginx keeps an idle connection, so nginx closes first
            "preload_app": True,
            "control_socket_disable": True,
        }
        _Server(options, settings).run()
    finally:
        if os.getpid() == master:  # workers are forked within `run`, and leave through here too
            shutil.rmtree(run_dir, ignore_errors=True)
