"""The route and its executors, with real processes on loopback."""

import http.client
import json
import os
import subprocess
import sys
import time
from contextlib import ExitStack, closing, contextmanager, suppress

import psutil
import pytest

from benchmarks.servers import ROOT, free_port, running, serving
from schemas.core.output import to_json
from schemas.simulation import MonteCarloSchema
from service.calculations.executors import cluster as dask_executor
from service.calculations.executors.local import LocalCores
from service.calculations.routes.monte_carlo import ROUTES
from service.calculations.run import result_json
from service.output.problems import UnavailableError
from solvency.journal import Journal
from solvency.progress import run_to_end
from solvency.simulation import monte_carlo, simulate

PATH, NDJSON = "/v1/monte-carlo", {"Accept": "application/x-ndjson"}
REQUEST = {
    "seed": 3,
    "scenarios": 22_000,
    "years": 4,
    "rules": "ftk-2015",
    "fund": {"population": "old", "coverage_ratio": 1.1},
    "policy": {
        "investment": {"mix": {"equity_developed": 0.4, "credit": 0.6}},
        "indexation": {"rule": "statutory"},
    },
    "feasibility": {},
}
# A minute of work or more, in 3,000 short chunks: each variant has cash flows of its own.
LONG = {
    "scenarios": 75_000,
    "years": 6,
    "variants": [{"fund": {"cash_flows": [n + 1] * 99, "assets": 30}} for n in range(200)],
}
EXPLOSIVE = REQUEST | {"economy": {"spread_volatility": 1, "spread": 0.1}}


def parsed(request):
    return MonteCarloSchema().parse(request, Journal())


@contextmanager
def asking(server, request, headers=NDJSON):
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        connection.request("POST", PATH, json.dumps(request), headers)
        with connection.getresponse() as response:
            yield response


def eventually(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.fixture(scope="module")
def local_bytes(client):
    return client.post(PATH, data=json.dumps(REQUEST)).data


def test_the_same_seed_gives_the_same_bytes_on_1_2_and_4_workers():
    assert len({to_json(monte_carlo(parsed(REQUEST), executor=LocalCores(n))) for n in (1, 2, 4)}) == 1


def test_and_with_any_number_of_blas_threads(local_bytes):
    script = (
        "import sys; from service.http.app import create_app; "
        f"sys.stdout.buffer.write(create_app().test_client().post({PATH!r}, data=sys.stdin.read()).data)"
    )
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "4", "FTK_SIMULATION_PROCESSES": "1"}
    done = subprocess.run(
        [sys.executable, "-c", script],
        input=json.dumps(REQUEST).encode(),
        env=environment,
        cwd=ROOT,
        capture_output=True,
    )
    assert local_bytes in done.stdout


def test_closing_the_generator_ends_the_processes():
    before = set(psutil.Process().children())
    steps = simulate(parsed(LONG), Journal(), LocalCores(2))
    assert 0 < next(steps) < 0.01
    workers = set(psutil.Process().children()) - before
    assert len(workers) == 2
    steps.close()
    assert not any(worker.is_running() for worker in workers)


def test_a_lost_process_is_a_503_and_no_hang():
    before = set(psutil.Process().children())
    steps = simulate(parsed(LONG), Journal(), LocalCores(2))
    next(steps)
    (set(psutil.Process().children()) - before).pop().kill()
    with pytest.raises(UnavailableError):
        list(steps)


def test_a_refusal_in_a_worker_keeps_its_status(refused):
    assert refused(PATH, EXPLOSIVE) == {"/economy": "explosive_economy"}


def test_only_plainly_small_requests_are_light(example):
    small, heavy = example("monte-carlo/two-mixes.json"), ROUTES[0].heavy
    assert not heavy(small)
    assert all(
        map(heavy, (REQUEST, small | {"years": 100}, small | {"variants": [{}] * 9}, small | {"fund": 7}, []))
    )


def test_progress_streams_and_ends_with_the_result(server, local_bytes):
    with asking(server, REQUEST) as response:
        *progress, result = response.readlines()
    shares = [json.loads(line)["progress"] for line in progress]
    assert (shares == sorted(set(shares)), len(shares), shares[-1]) == (True, 5, 1)
    assert result == local_bytes


def test_a_client_that_goes_away_stops_the_work(server):
    def working():
        found = []
        for process in server.family():
            with suppress(psutil.NoSuchProcess):
                found += [process] * (process.nice() > server.family()[0].nice())
        return found

    with asking(server, LONG) as response:
        assert json.loads(response.readline())["progress"] < 0.01
        busy = working()
        assert busy
    eventually(lambda: not any(p.is_running() and p.status() != psutil.STATUS_ZOMBIE for p in busy))


def test_an_unreachable_scheduler_gives_a_503_before_any_progress(client, monkeypatch):
    monkeypatch.setenv("FTK_DASK_SCHEDULER", f"tcp://127.0.0.1:{(port := free_port())}")
    response = client.post(PATH, data=json.dumps(REQUEST), headers=NDJSON)
    assert (response.status_code, response.headers["Retry-After"]) == (503, "15")
    assert response.json["errors"][0]["code"] == "cluster_unreachable"
    assert str(port) not in response.text


def test_a_worker_with_other_software_does_no_work():
    with pytest.raises(dask_executor.OtherVersionError):
        dask_executor.run_task("ftk-solvency 0.0, NumPy 1.0", b"")


class Cluster:
    """A scheduler, and workers that nothing restarts."""

    def __init__(self, stack):
        self.stack, port = stack, free_port()
        self.address = f"tcp://127.0.0.1:{port}"
        self.scheduler = self.start("dask_scheduler", port, "Scheduler at", "--port", port)

    def start(self, program, port, ready, *arguments):
        command = [
            sys.executable,
            "-m",
            f"distributed.cli.{program}",
            "--host",
            "127.0.0.1",
            "--no-dashboard",
        ]
        command += ["--dashboard-address", "127.0.0.1:0", *map(str, arguments)]
        return self.stack.enter_context(running(command, port, lambda log: ready in log, cwd=ROOT))

    def add_worker(self):
        options = ("--worker-port", port := free_port(), "--nthreads", 1, "--no-nanny")
        return self.start("dask_worker", port, "Registered to", self.address, *options)

    def tasks(self):
        from distributed import Client

        with Client(self.address, set_as_default=False) as client:
            return client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks))


def test_a_real_cluster_through_its_failures(local_bytes, monkeypatch):
    """One test, as starting the processes is most of its time."""
    with ExitStack() as stack:
        cluster = Cluster(stack)
        server = stack.enter_context(serving(FTK_DASK_SCHEDULER=cluster.address))
        with asking(server, REQUEST) as response:
            assert (response.status, json.load(response)["errors"][0]["code"]) == (
                503,
                "cluster_has_no_workers",
            )

        first, second = cluster.add_worker(), cluster.add_worker()
        with asking(server, REQUEST, {}) as response:
            assert response.read() == local_bytes
        with asking(server, EXPLOSIVE, {}) as response:
            assert response.status == 422

        with asking(server, LONG) as response:  # the client goes away
            response.readline()
            assert cluster.tasks()
        eventually(lambda: not cluster.tasks())

        journal = Journal()  # step by step, so that the worker surely dies halfway
        steps = simulate(
            MonteCarloSchema().parse(REQUEST, journal), journal, dask_executor.DaskCluster(cluster.address)
        )
        next(steps)
        first.kill()
        assert result_json(run_to_end(steps), journal) == local_bytes

        monkeypatch.setattr(dask_executor, "WITHOUT_WORKERS_SECONDS", 0.5)
        steps = simulate(parsed(LONG), Journal(), dask_executor.DaskCluster(cluster.address))
        next(steps)
        second.kill()
        with pytest.raises(UnavailableError, match="cluster_has_no_workers"):
            list(steps)

        cluster.add_worker()
        with asking(server, LONG) as response:
            response.readline()
            cluster.scheduler.kill()
            assert json.loads(response.readlines()[-1])["errors"][0]["code"] == "cluster_lost"
