"""The shipped nginx configuration, in front of two real replicas."""

import json
import shutil
import threading

import pytest

from benchmarks.load import send, simulation, wrk
from benchmarks.servers import ROOT, listens, proxying, serving
from service.http.body import MAX_BODY_BYTES

TEST = "/v1/solvency-test"
FUND = (ROOT / "examples/fund.json").read_bytes()


KEY = {"X_API_Key": "good"}


@pytest.fixture(autouse=True)
def tools(need):
    need(shutil.which("nginx") and shutil.which("wrk"), "nginx and wrk are not on the PATH")


@pytest.fixture
def replicas():
    with serving() as one, serving() as two:
        yield one, two


def test_no_client_takes_a_replica_out_and_a_stopping_one_passes_its_work_on(eventually):
    with (
        serving(FTK_API_KEYS="good") as one,
        serving(FTK_API_KEYS="good") as two,
        proxying(one, two) as proxy,
    ):
        early = {401: (TEST, {"X_API_Key": "expired"}), 404: ("/v1/nothing", KEY), 405: ("/health", KEY)}
        early |= {414: (f"{TEST}?{'x' * 5000}", KEY), 400: (TEST, {"Cookie": "x" * 9000})}
        for status, (path, headers) in list(early.items()) * 4:
            assert (
                json.load(send(proxy, path, b" " * 18_000_000, **headers).getresponse())["status"] == status
            )
        assert "upstream" not in proxy.log.read_text()

        running = send(one, "/v1/monte-carlo?format=ndjson", simulation(20_000), **KEY).getresponse()
        assert json.loads(running.readline())["progress"] < 1
        family, job = one.family(), one.jobs()[0]
        job.suspend()  # so that it surely outlasts what follows
        one.process.terminate()
        eventually(lambda: not listens(one.port))
        assert [send(proxy, TEST, FUND, **KEY).getresponse().status for _ in range(6)] == [200] * 6
        job.resume()
        assert "variants" in json.loads(running.readlines()[-1])
        running.close()
        assert one.process.wait(60) == 0
        eventually(lambda: not any(p.is_running() and p.status() != "zombie" for p in family))


def test_it_streams_and_passes_the_largest_upload(server):
    with proxying(server) as proxy:
        connection = send(proxy, "/v1/monte-carlo?format=ndjson", simulation(200_000))
        assert json.loads(connection.getresponse().readline())["progress"] < 0.5
        assert server.jobs()  # so it is still running
        connection.close()

        # The replica that counts the JSON's size has had all of it.
        spaces = (b" " * 2**20 for _ in range(MAX_BODY_BYTES // 2**20))
        largest = send(proxy, TEST, spaces, Content_Length=str(MAX_BODY_BYTES)).getresponse()
        assert json.load(largest)["errors"][0]["code"] == "json_too_large"
        larger = send(proxy, TEST, b"", Content_Length=str(MAX_BODY_BYTES + 1)).getresponse()
        assert (larger.status, json.load(larger)["errors"][0]["code"]) == (413, "body_too_large")


def test_no_answer_is_wrong_when_a_replica_dies_under_load(replicas, client):
    with proxying(*replicas) as proxy:
        killing = threading.Timer(1.5, replicas[0].kill)
        killing.start()
        run = wrk(proxy.url + TEST, 3, FUND, expected=client.post(TEST, data=FUND).data)
        killing.join()
        assert all(TEST in replica.log.read_text() for replica in replicas)
        assert run["wrong"] == 0
        assert run["failed"] <= 8  # at most those in flight
        replicas[1].kill()
        gone = send(proxy, TEST, FUND).getresponse()
        assert (gone.status, gone.headers["Retry-After"], json.load(gone)["status"]) == (503, "5", 503)
