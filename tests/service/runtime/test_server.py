"""`ftk serve`, with real processes on loopback."""

import json
import signal
import socket
import time
from urllib.request import urlopen

import psutil
import pytest
from prometheus_client.parser import text_string_to_metric_families

from benchmarks.load import send, simulation
from benchmarks.servers import ROOT, serving
from service.runtime import server as server_module
from service.runtime.isolation import NICENESS

TEST, SIMULATE = "/v1/solvency-test", "/v1/monte-carlo"
FUND = (ROOT / "examples/fund.json").read_bytes()
ENDLESS = simulation(200_000)


def eventually(condition):
    """Waits for an event; the bound only keeps a failure from hanging."""
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def jobs(server):
    """The processes that run a request apart."""
    try:
        return [p for p in server.family() if p.nice() >= NICENESS and p.status() != psutil.STATUS_ZOMBIE]
    except psutil.NoSuchProcess:
        return jobs(server)


@pytest.fixture(scope="module")
def narrow():
    with serving(workers=2, FTK_HEAVY_SLOTS="1") as running:
        yield running


@pytest.mark.parametrize("path", [SIMULATE, f"{SIMULATE}?format=ndjson"])
def test_heavy_work_is_bounded_and_ends_with_its_client(narrow, path):
    first = send(narrow, path, ENDLESS)
    eventually(lambda: jobs(narrow))
    for _ in range(6):  # whichever worker takes them
        busy = send(narrow, SIMULATE, ENDLESS).getresponse()
        assert (busy.status, busy.headers["Retry-After"], json.load(busy)["errors"][0]["code"]) == (
            503,
            "5",
            "too_busy",
        )
        assert send(narrow, TEST, FUND).getresponse().status == 200
    assert (
        send(narrow, TEST, b" " * 200_000_000).getresponse().status == 503
    )  # it looks only once all is sent
    ended = narrow.log.read_text().count(SIMULATE)
    first.close()
    eventually(lambda: not jobs(narrow) and narrow.log.read_text().count(SIMULATE) >= ended)
    assert "Traceback" not in narrow.log.read_text()
    assert eventually(lambda: send(narrow, SIMULATE, simulation(1_100, 2)).getresponse().status == 200)


def test_a_calculation_that_is_killed_costs_only_its_own_answer(narrow):
    eventually(lambda: not jobs(narrow))
    connection = send(narrow, SIMULATE, ENDLESS)
    eventually(lambda: jobs(narrow))[0].kill()
    response = connection.getresponse()
    assert (response.status, json.load(response)["errors"][0]["code"]) == (503, "process_lost")
    assert send(narrow, TEST, FUND).getresponse().status == 200


@pytest.mark.parametrize("padding", [0, 200_000, 3_000_000], ids=["in place", "side", "heavy"])
@pytest.mark.parametrize("chunked", [False, True])
def test_the_answer_is_the_same_wherever_it_is_worked_out(server, client, padding, chunked):
    body = FUND + b" " * padding
    response = send(server, TEST, iter([body[:100], body[100:]]) if chunked else body).getresponse()
    assert response.read() == client.post(TEST, data=FUND).data


@pytest.mark.parametrize(
    "rest",
    [
        b"Content-Length: 100\r\n\r\n{}",
        b"Transfer-Encoding: chunked\r\n\r\nzz\r\n{}",
        b"Content-Length: x\r\n\r\n",
        b"bad header\r\n\r\n",
    ],
)
def test_a_broken_request_is_a_problem_too(server, rest):
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall(b"POST /v1/solvency-test HTTP/1.1\r\nHost: x\r\n" + rest)
        connection.shutdown(socket.SHUT_WR)
        head, _, body = connection.makefile("rb").read().partition(b"\r\n\r\n")
    assert b"application/problem+json" in head
    assert json.loads(body)["status"] == 400


def test_metrics_and_logs_count_every_request_of_every_worker(narrow):
    def counted():
        families = text_string_to_metric_families(urlopen(f"{narrow.url}/metrics").read().decode())
        samples = [
            sample for family in families for sample in family.samples if sample.name == "ftk_requests_total"
        ]
        return sum(s.value for s in samples if s.labels == {"route": "/v1/coverage-ratios", "status": "200"})

    for connection in [send(narrow, "/v1/coverage-ratios", FUND) for _ in range(60)]:
        connection.getresponse().read()
    eventually(lambda: narrow.log.read_text().count("/v1/coverage-ratios") == 60)
    assert [counted() for _ in range(6)] == [60] * 6
    lines = [
        json.loads(line) for line in narrow.log.read_text().splitlines() if "/v1/coverage-ratios" in line
    ]
    assert len({line["request_id"] for line in lines}) == 60


def test_sigterm_lets_a_running_request_finish():
    with serving() as server:
        response = send(server, f"{SIMULATE}?format=ndjson", simulation(20_000)).getresponse()
        assert json.loads(response.readline())["progress"] < 1
        family = server.family()
        server.process.send_signal(signal.SIGTERM)
        assert "variants" in json.loads(response.readlines()[-1])
        response.close()
        assert server.process.wait(60) == 0
        eventually(lambda: not any(p.is_running() and p.status() != psutil.STATUS_ZOMBIE for p in family))


@pytest.mark.parametrize(
    ("host", "keys", "warned"),
    [("0.0.0.0", "", True), ("0.0.0.0", "key", False), ("127.0.0.1", "", False), ("::1", "", False)],
)
def test_binding_beyond_loopback_without_keys_warns(monkeypatch, capsys, host, keys, warned):
    monkeypatch.setattr(server_module._Server, "run", lambda self: None)
    monkeypatch.setattr(server_module.os, "environ", {"FTK_API_KEYS": keys})
    server_module.serve(host, 8000, 1)
    assert ("FTK_API_KEYS" in capsys.readouterr().err) is warned


def test_a_client_that_leaves_with_its_whole_answer_is_no_error():
    with serving() as server:
        for _ in range(20):  # it is a race, which went wrong about one time in three
            with urlopen(f"{server.url}{SIMULATE}", simulation(1)) as answer:
                assert json.load(answer)["scenarios"] == 1
        assert "Traceback" not in server.log.read_text()
