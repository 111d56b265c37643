"""Single tests beside heavy work, a worker's memory over many requests, and a replica that dies."""

import json
import threading
import time
from collections import Counter
from contextlib import suppress
from urllib.request import urlopen

from benchmarks.load import mixed_fund, send, simulation, wrk
from benchmarks.servers import proxying, serving
from benchmarks.timing import report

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
    assert statuses[200]
    assert statuses[503]
    detail = f"of {len(waits)}; median {sorted(waits)[len(waits) // 2] * 1e3:.1f}; idle {idle['slowest'] * 1e3:.0f}"
    report("Slowest test while eight clients simulate, in ms", max(waits) * 1e3, detail, at_most=250)


def memory():
    with serving(workers=1) as server:
        wrk(server.url + TEST, 5, BODY, connections=32, varied=True)
        worker, requests = server.family()[1], 0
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


if __name__ == "__main__":
    beside_simulations()
    memory()
    replica_killed()
