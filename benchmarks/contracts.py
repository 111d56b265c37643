"""The contracts' closed forms against 1 ms, and 100,000 paths against a second and against NumPy's floor."""

import json
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.timing import best_times, report
from schemas.core.output import as_object, to_json
from service.calculations.routes.contracts import ROUTES
from solvency.journal import Journal

EXAMPLES = Path(__file__).parent.parent / "examples" / "contracts"
ANNUITY, VALUE, RULE = ROUTES
CLOSED_FORMS = (
    (ANNUITY, "annuity-figure-3"),
    (ANNUITY, "annuity-figure-5"),
    (ANNUITY, "annuity-life"),
    (ANNUITY, "annuity-pool"),
    (VALUE, "value-table-1"),
    (VALUE, "value-table-3"),
    (VALUE, "value-fair-indexation"),
    (VALUE, "value-fair-cap"),
    (RULE, "linear-rule"),
)
# With the steps that each takes along a path.
SIMULATIONS = (
    (ANNUITY, "annuity-figure-4", 19),
    (ANNUITY, "annuity-figure-6", 19),
    (RULE, "linear-rule-paths", 200),
)


def answer(route, request):
    """From the parsed request to the answer's bytes, as the service does it."""
    journal = Journal()
    return to_json(as_object(route.calculate(route.schema.parse(request, journal), journal)))


def load(name):
    return json.loads((EXAMPLES / f"{name}.json").read_text())


def draw(paths, steps):
    """The least that any simulation does: one lognormal return for each path and step."""
    generator = np.random.default_rng(0)
    for _ in range(steps):
        np.exp(generator.standard_normal(paths))


def main():
    for route, name in CLOSED_FORMS:
        (seconds,) = best_times(partial(answer, route, load(name)), rounds=15, calls=20)
        report(f"{name}: ms", seconds * 1e3, "checked, worked out and written", at_most=1)
    for route, name, steps in SIMULATIONS:
        request = load(name)
        ours, floor = best_times(
            partial(answer, route, request), partial(draw, request["paths"], steps), rounds=5
        )
        report(f"{name}: seconds for {request['paths']:,} paths", ours, f"{steps} steps each", at_most=1)
        report(
            f"{name}: time over that of drawing the returns", ours / floor, f"{floor * 1e3:.0f} ms to draw"
        )


if __name__ == "__main__":
    main()
