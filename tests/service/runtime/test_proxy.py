"""The shipped nginx configuration, in front of two real replicas."""

import json
import shutil
import threading

import pytest

from benchmarks.load import send, simulation, wrk
from benchmarks.servers import ROOT, proxying, serving
from service.http.app import MAX_BODY_BYTES

TEST = "/v1/solvency-test"
FUND = (ROOT / "examples/fund.json").read_bytes()


@pytest.fixture
def replicas(need):
    need(shutil.which("nginx") and shutil.which("wrk"), "nginx and wrk are not on the PATH")
    with serving() as one, serving() as two:
        yield one, two


def test_it_streams_and_passes_the_largest_upload(replicas):
    with proxying(*replicas) as proxy:
        connection = send(proxy, "/v1/monte-carlo?format=ndjson", simulation(200_000))
        assert json.loads(connection.getresponse().readline())["progress"] < 0.5
        assert not any(
            "monte-carlo" in replica.log.read_text() for replica in replicas
        )  # so it is still running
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
