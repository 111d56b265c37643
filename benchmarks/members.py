"""A membership file to provisions, against the csv module reading it: python -m benchmarks.members [ROWS]."""

import csv
import io
import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.timing import best_times, report
from service.calculations.routes import all_routes
from service.examples import FOLDER
from service.http.answer import Head, answer
from service.output.reply import whole

ROWS = 3_000_000
PATH = "/v1/liabilities"


def membership(rows):
    """Made-up members with birth dates and amounts in cents, nearly all different."""
    random, text = np.random.default_rng(1), io.StringIO()
    text.write("status,sex,birth_date,old_age_pension,partner_pension,salary\n")
    for start in range(0, rows, 100_000):
        size = min(100_000, rows - start)
        age, draw = random.uniform(20, 100, size), random.random(size)
        status = np.where(
            age < 68, np.where(draw < 0.5, "active", "deferred"), np.where(draw < 0.8, "retired", "survivor")
        )
        sex = random.choice(["male", "female"], size)
        born = (np.datetime64("2026-09-30") - (age * 365.25).astype("timedelta64[D]")).astype(str)
        pension, salary = random.lognormal(8.5, 1, size), random.lognormal(10.7, 0.4, size)
        for state, gender, day, amount, pay in zip(
            *(c.tolist() for c in (status, sex, born, pension, salary)), strict=True
        ):
            own = "" if state == "survivor" else f"{amount:.2f}"
            text.write(
                f"{state},{gender},{day},{own},{0.7 * amount:.2f},{f'{pay:.2f}' if state == 'active' else ''}\n"
            )
    return text.getvalue().encode()


def valuation(path, route=PATH, query="", **more):
    """A function that answers the whole request, from its bytes to the answer's: monthly, unspecified partner."""
    part = b'--part\r\nContent-Disposition: form-data; name="%s"; filename="%s"\r\n\r\n'
    request = json.loads((FOLDER / "members" / "basis.json").read_bytes()) | more
    request = json.dumps({name: value for name, value in request.items() if value is not None}).encode()
    pieces = (part % (b"request", b"basis.json"), request, b"\r\n", part % (b"members", b"members.csv"))
    body = b"".join((*pieces, path.read_bytes(), b"\r\n--part--\r\n"))
    head = Head(query_string=query, content_type="multipart/form-data; boundary=part")

    def run():
        reply = answer(all_routes()[route], head, body)
        assert reply.status == 200, reply.body
        return whole(reply.body)

    return run


def read_with_csv(path):
    with path.open(newline="") as file:
        for _ in csv.reader(file):
            pass


def print_peak_memory(path):
    """In a process of its own, which holds the request as a server would."""
    valuation(Path(path))()
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def main(rows=ROWS):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "members.csv")
        size = path.write_bytes(membership(rows))
        code = "import sys, benchmarks.members as m; m.print_peak_memory(sys.argv[1])"
        peak = int(subprocess.run([sys.executable, "-c", code, path], capture_output=True, check=True).stdout)
        run = valuation(path)
        assert json.loads(run())["member_count"] == rows
        ours, floor = best_times(run, lambda: read_with_csv(path), rounds=3)
    report(
        f"{rows:,} members valued / read by csv.reader",
        ours / floor,
        f"{ours:.2f} s, {floor:.2f} s",
        at_most=3,
    )
    report("peak memory, GB", peak / 1e9, f"the file is {size / 1e6:.0f} MB", at_most=2)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
