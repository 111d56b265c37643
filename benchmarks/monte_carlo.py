"""The simulation against its floor: NumPy on one core, drawing five normals per scenario-year and one `exp` per maturity."""

import json
import subprocess
import sys
import urllib.request

import numpy as np

from benchmarks.servers import ROOT, serving
from benchmarks.timing import best_times, report
from schemas.core.output import to_json
from schemas.simulation import MonteCarloSchema
from service.calculations.executors.local import use_one_blas_thread
from solvency.journal import Journal
from solvency.simulation import monte_carlo

SCENARIOS, YEARS, MATURITIES = 10_000, 60, 100
FLOOR_TILE = 250  # scenarios at a time, so that the floor too works in the cache


def mix(equity):
    return {"equity_developed": equity, "unlisted_property": 0.1, "government_bonds": 0.9 - equity}


def request(scenarios=SCENARIOS, variants=1):
    """The `average` fund in the default economy, with a cost-covering premium, an indexation ladder and top-ups."""
    return {
        "seed": 1,
        "scenarios": scenarios,
        "years": YEARS,
        "rules": "ftk-2015",
        "fund": {"population": "average", "coverage_ratio": 1.15, "insurance_risk": {"share": 0.03}},
        "policy": {
            "premium": {"rule": "cost_covering", "ambition": 0.5},
            "indexation": {"rule": "ladder"},
            "recovery": {"rule": "top_up"},
        },
        "variants": [{"policy": {"investment": {"mix": mix(0.4 + 0.04 * n)}}} for n in range(variants)],
    }


def answer(document):
    """From the request's JSON to the answer's bytes."""
    return to_json(monte_carlo(MonteCarloSchema().parse(document, Journal())))


def floor():
    generator = np.random.default_rng(1)
    exponents = -0.03 * np.arange(1.0, MATURITIES + 1)[:, None] * np.ones(FLOOR_TILE)
    normals, factors = np.empty((5, SCENARIOS)), np.empty_like(exponents)
    for _ in range(YEARS):
        generator.standard_normal(out=normals)
        for _ in range(SCENARIOS // FLOOR_TILE):
            np.exp(exponents, out=factors)


def peak_gigabytes(document):
    """The peak memory of a fresh process that answers the request."""
    script = (
        "import json, resource, sys; from benchmarks.monte_carlo import answer; answer(json.load(sys.stdin)); "
        "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], input=json.dumps(document), capture_output=True, text=True, check=True
    )
    return int(done.stdout) * 1024 / 1e9


def main():
    use_one_blas_thread()
    peak = peak_gigabytes(request(100_000, variants=3))  # first, as a child inherits its parent's peak
    market = {"economy": {"curve": json.loads((ROOT / "examples/fund.json").read_text())["curve"]}}
    with serving(FTK_SIMULATION_PROCESSES="2") as server:

        def over_http(document):
            body = json.dumps(document).encode()
            return lambda: urllib.request.urlopen(f"{server.url}/v1/monte-carlo", body).read()

        least, one, twelve, alone = best_times(
            floor,
            over_http(request() | market),
            over_http(request(variants=12) | market),
            lambda: answer(request() | market),
            rounds=4,
        )
    size = f"{SCENARIOS:,} scenarios over {YEARS} years"
    report(
        f"Monte Carlo, {size}, two cores, HTTP / floor",
        one / least,
        f"{one:.3f} s, floor {least:.3f} s",
        at_most=4,
    )
    report("Monte Carlo, 12 variants / one", twelve / one, f"{twelve:.3f} s", at_most=2.5)
    report(
        "Monte Carlo, one variant on one core, in process / floor",
        alone / least,
        f"{alone:.3f} s",
        at_most=10,
    )
    report("Monte Carlo, 100,000 scenarios: peak memory in GB", peak, "3 variants", at_most=1.5)


if __name__ == "__main__":
    main()
