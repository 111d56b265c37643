"""200 mixed requests from 16 threads, against the same requests from one thread for each slot, so that none waits."""

import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

from benchmarks.load import send, simulation
from benchmarks.servers import ROOT, serving
from benchmarks.timing import best_times, report

FUND = (ROOT / "examples/fund.json").read_bytes()
SLOTS = {"heavy": 2, "side": 8, "none": 1}
MIX = [
    (70, "heavy", "/v1/monte-carlo", simulation(2_000, 15)),
    (40, "side", "/v1/batch/solvency-test", (ROOT / "examples/batch/submissions.json").read_bytes()),
    (10, "side", "/v1/term-structure?format=html", (ROOT / "examples/term-structure.json").read_bytes()),
    (80, "none", "/v1/solvency-test", FUND),
]


def burst():
    requests = [request for count, *request in MIX for _ in range(count)]
    random.Random(1).shuffle(requests)
    refused, small_calls = [], []

    def ask(request):
        (lane, path, body), started = request, time.perf_counter()
        with closing(send(server, path, body)) as connection:
            (response := connection.getresponse()).read()
        if response.status != 200:
            refused.append(response.status)
        return lane, time.perf_counter() - started

    def from_threads(count, chosen):
        with ThreadPoolExecutor(count) as threads:
            return list(threads.map(ask, chosen))

    def slots_alone():
        with ThreadPoolExecutor(len(SLOTS)) as lanes:
            for lane, count in SLOTS.items():
                lanes.submit(from_threads, count, [request for request in requests if request[0] == lane])

    def all_at_once():
        small_calls.extend(seconds for lane, seconds in from_threads(16, requests) if lane == "none")

    with serving(workers=2, FTK_HEAVY_SLOTS=str(SLOTS["heavy"]), FTK_SIDE_SLOTS=str(SLOTS["side"])) as server:
        alone, at_once = best_times(slots_alone, all_at_once, rounds=3)
    detail = f"{at_once:.1f} s and {alone:.1f} s"
    report("200 mixed requests from 16 threads, over the slots alone", at_once / alone, detail, at_most=1.3)
    report("Of those, not answered with a 200", len(refused), f"of {6 * len(requests):,}", at_most=0)
    detail = f"of {len(small_calls)}; median {sorted(small_calls)[len(small_calls) // 2] * 1e3:.1f}"
    report("Slowest single test in the burst, in ms", max(small_calls) * 1e3, detail, at_most=250)


if __name__ == "__main__":
    burst()
