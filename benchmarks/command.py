"""`ftk run` of a single test, over the time that Python takes to import NumPy and marshmallow."""

import os
import subprocess
import sys

from benchmarks.servers import ROOT
from benchmarks.timing import best_times, report


def python(*arguments):
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}  # as the command sets; the floor starts faster so
    command = [sys.executable, *arguments]
    return lambda: subprocess.run(command, cwd=ROOT, env=one_thread, check=True, stdout=subprocess.DEVNULL)


def main():
    own, floor = best_times(
        python("-m", "service.cli", "run", "solvency-test", "examples/fund.json"),
        python("-c", "import numpy, marshmallow"),
        rounds=15,
    )
    report(
        "ftk run solvency-test, over the imports", own / floor, f"{own:.2f} s and {floor:.2f} s", at_most=3
    )


if __name__ == "__main__":
    main()
