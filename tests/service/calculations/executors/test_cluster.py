"""A worker that stops answering with its connections open, as behind a broken network."""

import signal
import sys
from contextlib import ExitStack

from benchmarks.servers import ROOT, free_port, running
from service.calculations.executors import cluster


def start(program, ready, *arguments):
    port = free_port()
    command = [sys.executable, "-m", f"distributed.cli.{program}", "--host", "127.0.0.1", "--no-dashboard"]
    command += ["--dashboard-address", "127.0.0.1:0", *arguments, str(port)]
    return running(command, port, lambda log: ready in log, cwd=ROOT)


def test_a_silent_worker_stalls_a_run_for_seconds_only(monkeypatch, caplog):
    monkeypatch.setattr(cluster, "SILENT_SECONDS", 3)
    with ExitStack() as stack:
        address = (
            f"tcp://127.0.0.1:{stack.enter_context(start('dask_scheduler', 'Scheduler at', '--port')).port}"
        )
        options = (address, "--nthreads", "1", "--no-nanny", "--worker-port")
        workers = [stack.enter_context(start("dask_worker", "Registered to", *options)) for _ in range(2)]
        results = cluster.DaskCluster(address).map(abs, range(0, -20, -1))
        first = [next(results) for _ in range(6)]
        workers[0].process.send_signal(signal.SIGSTOP)
        assert [*first, *results] == list(range(20))
    assert "cluster_worker_silent" in caplog.text
