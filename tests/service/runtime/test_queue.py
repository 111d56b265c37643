"""Slots and queues, with real processes on loopback."""

import gzip
import io
import json
import socket
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from benchmarks.load import multipart, send, simulation
from benchmarks.servers import ROOT, serving
from service.calculations.routes import all_routes
from service.http.answer import Head
from service.runtime.admission import lane_of

TEST, SIMULATE = "/v1/solvency-test", "/v1/monte-carlo"
FUND = (ROOT / "examples/fund.json").read_bytes()
ENDLESS, SHORT = simulation(200_000), simulation(1_100, 2)


@pytest.fixture(scope="module")
def two_workers():
    settings = {"FTK_QUEUE_LENGTH": "3", "FTK_QUEUE_SECONDS": "30", "FTK_SIMULATION_PROCESSES": "1"}
    with serving(workers=2, FTK_HEAVY_SLOTS="1", **settings) as server:
        yield server


@pytest.fixture
def narrow(two_workers, eventually, metric):
    """One slot and three places, all free before and after."""
    yield two_workers
    eventually(lambda: metric(two_workers, "ftk_slots_busy") == metric(two_workers, "ftk_queue_waiting") == 0)
    eventually(lambda: not two_workers.jobs())
    assert "Traceback" not in two_workers.log.read_text()


@pytest.fixture
def occupied(narrow, eventually):
    with closing(send(narrow, SIMULATE, ENDLESS)) as connection:
        eventually(narrow.jobs)
        yield connection


@pytest.fixture
def join(narrow, eventually, metric):
    """join(path, body) sends a request, and returns once that waits."""

    def enter(path, body, **headers):
        before = metric(narrow, "ftk_queue_waiting")
        connection = send(narrow, path, body, **headers)
        eventually(lambda: metric(narrow, "ftk_queue_waiting") == before + 1)
        return connection

    return enter


def test_requests_wait_their_turn_and_only_a_full_queue_refuses(narrow, occupied, join, metric, eventually):
    waiting = [join(SIMULATE, SHORT, X_Request_ID=f"turn-{number}") for number in range(3)]
    for body in (SHORT, SHORT, SHORT, b" " * 100_000_000):  # whichever worker; it looks once all is sent
        busy = send(narrow, SIMULATE, body).getresponse()
        assert (busy.status, busy.headers["Retry-After"]) == (503, "5")
        assert json.load(busy)["errors"][0]["code"] == "too_busy"
        assert send(narrow, TEST, FUND).getresponse().status == 200
    assert metric(narrow, "ftk_queue_unserved_total", lane="heavy", reason="full") == 4
    occupied.close()
    assert [connection.getresponse().status for connection in waiting] == [200] * 3
    eventually(lambda: narrow.log.read_text().count("turn-") == 3)
    assert [part[0] for part in narrow.log.read_text().split("turn-")[1:]] == ["0", "1", "2"]
    assert metric(narrow, "ftk_queue_wait_seconds_count", lane="heavy") >= 4


@pytest.mark.parametrize("body", [SHORT, SHORT + b" " * 30_000_000], ids=["small", "large"])
def test_a_client_that_leaves_gives_up_its_place(narrow, occupied, join, metric, eventually, body):
    before = metric(narrow, "ftk_queue_unserved_total", reason="client_gone")
    join(SIMULATE, body).close()
    eventually(lambda: metric(narrow, "ftk_queue_waiting") == 0)
    assert metric(narrow, "ftk_queue_unserved_total", reason="client_gone") == before + 1


def test_a_large_upload_is_whole_after_its_wait(occupied, join, client):
    waiting = join(TEST, FUND[:-3] + b" " * 5_000_000 + FUND[-3:])
    occupied.close()
    assert waiting.getresponse().read() == client.post(TEST, data=FUND).data


@pytest.mark.parametrize(
    ("path", "body", "status"),
    [
        (SIMULATE, simulation(200_000, 70), 413),
        (SIMULATE, ENDLESS.replace(b"wilkie", b"wilky"), 422),
        (f"{SIMULATE}?formt=csv", ENDLESS + b" " * 3_000_000, 422),
    ],
    ids=["limit", "field", "query"],
)
def test_a_refusal_does_not_wait(narrow, occupied, path, body, status):
    narrow.jobs()[0].suspend()  # so that the slot cannot come free
    assert send(narrow, path, body).getresponse().status == status


def test_as_many_threads_as_slots_and_places_are_never_refused(narrow):
    def status(_):
        with closing(send(narrow, SIMULATE, SHORT)) as connection:
            (response := connection.getresponse()).read()
            return response.status

    with ThreadPoolExecutor(4) as threads:
        assert set(threads.map(status, range(24))) == {200}


@pytest.mark.parametrize("query", ["", "?format=ndjson"])
def test_heavy_work_ends_with_its_client(narrow, eventually, metric, query):
    before = metric(narrow, "ftk_requests_total", status="499")
    with closing(send(narrow, SIMULATE + query, ENDLESS)) as connection:
        job = eventually(narrow.jobs)[0]
        if query:
            connection.sock.recv(1, socket.MSG_PEEK)
        job.suspend()  # so that it cannot end by itself
    eventually(lambda: not job.is_running())
    if not query:
        eventually(lambda: metric(narrow, "ftk_requests_total", status="499") == before + 1)


def test_a_calculation_that_is_killed_costs_only_its_own_answer(narrow, occupied):
    narrow.jobs()[0].kill()
    response = occupied.getresponse()
    assert (response.status, json.load(response)["errors"][0]["code"]) == (503, "process_lost")
    assert send(narrow, TEST, FUND).getresponse().status == 200


def test_a_stream_whose_process_dies_ends_with_the_problem(narrow):
    response = send(narrow, f"{SIMULATE}?format=ndjson", ENDLESS).getresponse()
    response.readline()
    narrow.jobs()[0].kill()
    assert json.loads(response.readlines()[-1])["errors"][0]["code"] == "process_lost"


def test_a_dispatcher_that_dies_is_replaced(narrow, occupied, join, eventually):
    job, waiting = narrow.jobs()[0], join(SIMULATE, SHORT)
    job.parent().kill()
    assert waiting.getresponse().status == 503
    assert send(narrow, SIMULATE, SHORT).getresponse().status == 200
    occupied.close()
    eventually(lambda: not job.is_running() or job.status() == "zombie")


def test_metrics_and_logs_count_every_request_of_every_worker(narrow, eventually, metric):
    path = "/v1/coverage-ratios"
    for connection in [send(narrow, path, FUND) for _ in range(60)]:
        connection.getresponse().read()
    eventually(lambda: narrow.log.read_text().count(path) == 60)
    assert [metric(narrow, "ftk_requests_total", route=path, status="200") for _ in range(6)] == [60] * 6
    assert metric(narrow, "ftk_request_seconds_bucket", route=path, le="+Inf") == 60
    lines = [json.loads(line) for line in narrow.log.read_text().splitlines() if path in line]
    assert len({line["request_id"] for line in lines}) == 60


def zipped(size):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("holdings.csv", b"cash,1\n" * (size // 7))
    return data.getvalue()


@pytest.mark.parametrize(
    ("path", "body", "lane"),
    [
        (TEST, FUND, None),
        (TEST, gzip.compress(FUND), None),
        (f"{TEST}?format=csv", FUND, None),
        (f"{TEST}?format=xlsx", FUND, "side"),
        (TEST, gzip.compress(FUND + b" " * 100_000), "side"),
        (TEST, gzip.compress(FUND + b" " * 3_000_000), "heavy"),
        (TEST, zipped(1_000), "side"),  # as a workbook is
        (TEST, zipped(3_000_000), "heavy"),
        (TEST, multipart(assets=zipped(1_000)), "side"),
        (TEST, multipart(assets=zipped(1_500_000), strategic=zipped(1_500_000)), "heavy"),
        (TEST, multipart(assets=gzip.compress(b"cash,1\n" * 500_000)), "heavy"),
        (SIMULATE, simulation(1, 1), "side"),
        (SIMULATE, gzip.compress(SHORT), "heavy"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value,
)
def test_the_unpacked_size_decides_the_queue(path, body, lane):
    path, _, query = path.partition("?")
    assert lane_of(all_routes()[path], Head(query, "", "multipart/form-data; boundary=x"), body) == lane
