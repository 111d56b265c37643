"""A conversion against the valuation of the same members: python -m benchmarks.conversion [ROWS]."""

import json
import sys
import tempfile
from pathlib import Path

from benchmarks.members import membership, valuation
from benchmarks.timing import best_times, report

ROWS = 1_000_000


def main(rows=ROWS):
    header, *lines = membership(rows).splitlines()
    numbered = [b"member_number," + header, *(b"%09d,%b" % entry for entry in enumerate(lines))]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "members.csv")
        path.write_bytes(b"\n".join(numbered))
        value = valuation(path)
        terms = {"inflation": None, "assets": 1.2 * json.loads(value())["technical_provisions"]}
        convert, each = (valuation(path, "/v1/conversion", query, **terms) for query in ("", "format=csv"))
    assert each().count(b"\n") == rows + 1
    floor, *ours = best_times(value, convert, each, rounds=3)
    for name, seconds in zip(("converted", "converted, with a capital for each,"), ours, strict=True):
        report(
            f"{rows:,} members {name} / valued", seconds / floor, f"{seconds:.2f} s, {floor:.2f} s", at_most=2
        )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
