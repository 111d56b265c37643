"""Single tests beside heavy work, a worker's memory over many requests, a replica that dies, and the largest upload."""

import json
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from urllib.request import urlopen

import psutil

from benchmarks.load import MULTIPART, mixed_fund, multipart, send, simulation, wrk
from benchmarks.servers import ROOT, proxying, serving
from benchmarks.timing import report
from schemas.tables.limits import MAX_ROWS

TEST = "/v1/solvency-test"
BODY = json.dumps(mixed_fund()[1]).encode()


def beside_simulations():
    statuses, stop, large = Counter(), threading.Event(), simulation(30_000)

    def simulate():
        while not stop.is_set():
            with suppress(OSError):  # the server is gone once the measurement ends
                response = send(server, "/v1/monte-carlo", large).getresponse()
                response.read()
                statuses[response.status] += 1
            stop.wait(0.2)

    with serving(workers=2) as server:
        idle = wrk(server.url + TEST, 3, BODY, connections=2)
        for _ in range(8):
            threading.Thread(target=simulate, daemon=True).start()
        waits, end = [], time.monotonic() + 25
        while time.monotonic() < end:
            started = time.perf_counter()
            urlopen(server.url + TEST, BODY).read()
            waits.append(time.perf_counter() - started)
            time.sleep(0.01)
        stop.set()
        assert statuses.keys() == {200}, statuses
    detail = f"of {len(waits)}; median {sorted(waits)[len(waits) // 2] * 1e3:.1f}; idle {idle['slowest'] * 1e3:.0f}"
    report("Slowest test while eight clients simulate, in ms", max(waits) * 1e3, detail, at_most=250)


def memory():
    with serving(workers=1) as server:
        wrk(server.url + TEST, 10, BODY, connections=64, varied=True)  # this starts all of its threads
        worker, requests = max(server.family(), key=psutil.Process.num_threads), 0
        before = worker.memory_info().rss
        while requests < 100_000:
            requests += wrk(server.url + TEST, 10, BODY, varied=True)["requests"]
        after = worker.memory_info().rss
    detail = f"{before / 2**20:.1f} to {after / 2**20:.1f} MiB over {requests:,}"
    report("A worker's memory after 100,000 tests, over that before", after / before, detail, at_most=1.02)


def replica_killed():
    with serving() as one, serving() as two, proxying(one, two) as proxy:
        expected = urlopen(proxy.url + TEST, BODY).read()
        threading.Timer(5, one.kill).start()
        run = wrk(proxy.url + TEST, 10, BODY, expected, connections=32)
    report(
        "Wrong answers with one of two replicas killed", run["wrong"], f"of {run['requests']:,}", at_most=0
    )
    report(
        "The share that failed, in percent",
        100 * run["failed"] / run["requests"],
        f"{run['failed']} requests",
    )


def largest_upload():
    """As many members as a table may have, in a file just within the size limit, through nginx."""
    row = b"active,male,1980-05-17,12345.67,8641.97,%b\n"
    rows = MAX_ROWS - 1
    table = b"status,sex,birth_date,old_age_pension,partner_pension,note\n" + row % (b"x" * 12) * rows
    basis = (ROOT / "examples/members/basis.json").read_bytes()
    body = multipart(request=basis, members=table)
    with serving() as one, serving() as two, proxying(one, two) as proxy, ThreadPoolExecutor(1) as client:
        started, peak = time.perf_counter(), 0
        answer = client.submit(
            lambda: json.load(send(proxy, "/v1/liabilities", body, **MULTIPART).getresponse())
        )
        while not answer.done():
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, *(process.memory_info().rss for process in one.family() + two.family()))
            time.sleep(0.05)
        seconds = time.perf_counter() - started
    assert answer.result().get("member_count") == rows, answer.result()
    detail = f"{rows:,} members, {len(body) / 2**20:.0f} MiB, {seconds:.0f} s"
    report("GB of memory for the largest upload, through nginx", peak / 1e9, detail)


if __name__ == "__main__":
    beside_simulations()
    memory()
    replica_killed()
    largest_upload()
