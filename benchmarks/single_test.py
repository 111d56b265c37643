"""One balance sheet: in process, and over HTTP against /health on the same gunicorn."""

import json

from benchmarks.load import mixed_fund, wrk
from benchmarks.servers import serving
from benchmarks.timing import best_times, report
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from solvency import Journal, solvency_test


def main():
    name, request = mixed_fund()
    sheet = BalanceSheetSchema().parse(request, Journal())
    (seconds,) = best_times(lambda: solvency_test(sheet), calls=300)
    report("The calculation in process, in ms", seconds * 1e3, name, at_most=1)

    body, rounds = json.dumps(request).encode(), []
    with serving(workers=2) as server:
        url = f"{server.url}/v1/solvency-test"
        for _ in range(20):
            runs = wrk(f"{server.url}/health", 1), wrk(url, 1, body), wrk(url, 1, body, varied=True)
            assert not any(run["failed"] for run in runs)
            rounds.append([run["requests"] / run["seconds"] for run in runs])
    health, same, varied = map(max, zip(*rounds, strict=True))  # noise only ever slows a round
    report(
        "Full tests per second, over those of /health",
        same / health,
        f"{same:.0f} and {health:.0f}",
        at_least=0.5,
    )
    report("The same with a new curve in every request", varied / health, f"{varied:.0f}")


if __name__ == "__main__":
    main()
