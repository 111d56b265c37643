"""`ftk serve`, with real processes on loopback."""

import json
import re
import shutil
import socket
import sys
from contextlib import closing
from http.client import HTTPConnection
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest

from benchmarks.load import send, simulation
from benchmarks.servers import ROOT, serving
from service.calculations.routes import all_routes
from service.runtime import master
from service.runtime import server as server_module

TEST, SIMULATE, BATCH = "/v1/solvency-test", "/v1/monte-carlo", "/v1/batch/solvency-test"
FUND = (ROOT / "examples/fund.json").read_bytes()
FUNDS = (ROOT / "examples/batch/submissions.json").read_bytes()
# As the installed command starts: the current folder is not on the path.
INSTALLED = (sys.executable, "-P", "-X", "importtime", "-m", "service.cli")


@pytest.fixture(scope="module")
def elsewhere(tmp_path_factory):
    """A server that was started in a folder of someone's own scripts, and logs what it imports."""
    folder = tmp_path_factory.mktemp("scripts")
    (folder / "data").mkdir()
    for name in ("service", "schemas", "solvency", "numpy", "json", "multiprocessing"):
        (folder / f"{name}.py").write_text("raise SystemExit('imported from the current folder')")
    settings = {"FTK_DATA_DIR": str(folder / "data"), "FTK_HEAVY_SLOTS": "1", "FTK_QUEUE_SECONDS": "1"}
    with serving(1, INSTALLED, folder, PYTHONPATH=str(ROOT), **settings) as server:
        yield server, folder


def test_no_request_imports_from_the_current_folder_or_pays_for_a_cold_start(elsewhere, client):
    server, _ = elsewhere
    started = len(server.log.read_text())
    for route in all_routes().values():
        body = (ROOT / "examples" / route.example).read_bytes()
        assert send(server, route.path, body).getresponse().read() == client.post(route.path, data=body).data
    for path, body in (
        (f"{TEST}?format=html", FUND),
        (f"{TEST}?format=xlsx", FUND),
        (f"{BATCH}?format=xlsx", FUNDS),
    ):
        assert send(server, path, body).getresponse().status == 200
    late = re.findall(r"import time: +\d+ \| +\d+ \| +(\S+)", server.log.read_text()[started:])
    assert len(late) < 10, late  # an encoding or the like; a library is dozens, and belongs in preload.py


def test_it_recovers_from_a_cleaned_temporary_folder_and_ready_tells_the_truth(elsewhere, metric, eventually):
    server, folder = elsewhere
    temporary = server.log.with_name("tmp")

    def ready():
        try:
            return json.load(urlopen(f"{server.url}/ready"))["status"]
        except HTTPError as error:
            return error.status, json.load(error)["errors"][0]["code"]

    counted = metric(server, "ftk_requests_total")
    shutil.rmtree(temporary)
    assert send(server, f"{BATCH}?format=xlsx", FUNDS).getresponse().status == 200
    assert metric(server, "ftk_requests_total") > counted
    assert ready() == "ok"
    eventually(lambda: not list(temporary.iterdir()))
    temporary.rmdir()
    temporary.touch()  # now it cannot be made again
    assert ready() == (503, "no_temporary_folder")
    temporary.unlink()
    (folder / "data").rmdir()
    assert ready() == (503, "no_data_folder")
    (folder / "data").mkdir()
    assert ready() == "ok"


def test_too_long_a_wait_is_a_503(elsewhere, eventually, metric):
    server, _ = elsewhere
    eventually(lambda: not server.jobs())
    with closing(send(server, SIMULATE, simulation(200_000))):
        eventually(server.jobs)
        assert send(server, SIMULATE, simulation(2_000)).getresponse().status == 503
    assert metric(server, "ftk_queue_unserved_total", reason="too_long") == 1


@pytest.mark.parametrize("closes", [False, True])
@pytest.mark.parametrize(
    ("path", "status"),
    [("/v1/nothing", 404), ("/health", 405), (f"{TEST}?{'x' * 5000}", 414)],
    ids=["404", "405", "414"],
)
def test_an_early_answer_reaches_a_client_that_is_still_sending(server, path, status, closes):
    connection = HTTPConnection("127.0.0.1", server.port)
    connection.request("POST", path, b" " * 18_000_000, {"Connection": "close"} if closes else {})
    assert json.load(connection.getresponse())["status"] == status
    connection.request("POST", TEST, FUND)  # on the same connection, unless the answer said that it closes
    assert connection.getresponse().status == 200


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


WITHOUT_UNIX = """
import os, sys
import subprocess  # which tells Windows by other means
sys.modules.update(dict.fromkeys(["fcntl", "resource", "gunicorn", "pwd", "grp"]))
del os.fork, os.killpg, os.nice, os.sched_getaffinity
from service.cli.__main__ import main
main()
"""


def test_without_fork_waitress_gives_the_same_answers(client):
    with serving(command=(sys.executable, "-c", WITHOUT_UNIX)) as server:
        assert urlopen(f"{server.url}/ready").headers["Server"] == "waitress"
        for path, body in ((TEST, FUND), (f"{BATCH}?format=xlsx", FUNDS), (SIMULATE, simulation(1_100, 2))):
            assert send(server, path, body).getresponse().read() == client.post(path, data=body).data
        assert send(server, TEST, iter([FUND[:9], FUND[9:]])).getresponse().status == 200


@pytest.mark.parametrize(
    ("host", "keys", "warned"),
    [("0.0.0.0", "", True), ("0.0.0.0", "key", False), ("127.0.0.1", "", False), ("::1", "", False)],
)
def test_binding_beyond_loopback_without_keys_warns(monkeypatch, capsys, host, keys, warned):
    monkeypatch.setattr(master.Server, "run", lambda self: None)
    monkeypatch.setattr(server_module.os, "environ", {"FTK_API_KEYS": keys})
    server_module.serve(host, 8000, 1)
    assert ("FTK_API_KEYS" in capsys.readouterr().err) is warned


def test_a_client_that_leaves_with_its_whole_answer_is_no_error(server):
    logged = len(server.log.read_text())
    for _ in range(20):  # it is a race, which went wrong about one time in three
        with urlopen(f"{server.url}{SIMULATE}", simulation(1)) as answer:
            assert json.load(answer)["scenarios"] == 1
    assert not re.search('Traceback|"status":499', server.log.read_text()[logged:])
