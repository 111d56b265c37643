"""Generating DNB's model on one core, against drawing its normals: python -m benchmarks.scenarios [SCENARIOS]."""

import sys

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.timing import best_times, report
from solvency.simulation.economies import Cp2022
from solvency.simulation.economies.cp2022.calibration import built_in
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.run.engine import CHUNK

YEARS = 60


def main(count=10_000):
    economy = Cp2022(calibration=built_in("2024q1"), equity_costs=0.002, real_wage_growth=0.004)

    def generate():
        for first in range(0, count, CHUNK):
            economy.draw(Streams(1, first, min(CHUNK, count - first), YEARS), frozenset())

    def draw_normals():
        """Five for each scenario and month, from NumPy's quickest generator, into one array."""
        generator, normals = np.random.Generator(np.random.SFC64(1)), np.empty((5, count))
        for _ in range(12 * YEARS):
            generator.standard_normal(out=normals)

    with threadpool_limits(1):
        whole, normals = best_times(generate, draw_normals, rounds=5)
    detail = f"{whole:.2f} s against {normals:.2f} s"
    report(
        f"cp2022: {count:,} scenarios of {YEARS} years, over their normals",
        whole / normals,
        detail,
        at_most=3,
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
