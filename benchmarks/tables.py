"""Reading large files, against the time that the csv module needs just to iterate over them."""

import csv
import io
from collections import deque

import numpy as np

from benchmarks.timing import best_times, report
from schemas.tables import Column, TableOptions, Upload, read_chunks
from solvency.journal import Journal

SAMPLE = 10_000  # distinct rows, which are repeated


def compare(name, header, rows, repeats, columns):
    data = "\r\n".join([header, *rows * repeats]).encode()

    def floor():
        deque(csv.reader(io.TextIOWrapper(io.BytesIO(data), "utf-8", newline=""), delimiter=";"), maxlen=0)

    def ours():
        chunks = read_chunks(Upload(data, name), columns, TableOptions(), Journal())
        assert sum(len(chunk) - len(chunk.faults) for chunk in chunks) == len(rows) * repeats

    theirs, mine = best_times(floor, ours, rounds=3)
    report(f"{name}: time / csv's", mine / theirs, f"{mine:.2f} s against {theirs:.2f} s")


def main():
    random = np.random.default_rng(1)
    members = [
        f"{'retired' if year < 1958 else 'active'};{'mv'[day % 2]};{day}-{month}-{year};{cents / 100};{cents // 140}"
        for day, month, year, cents in random.integers(
            [1, 1, 1930, 0], [29, 13, 2005, 3e6], (SAMPLE, 4)
        ).tolist()
    ]
    columns = [
        Column("status", "choice", choices={"active": (), "retired": ()}),
        Column("sex", "choice", choices={"m": (), "v": ()}),
        Column("birth_date", "date"),
        Column("old_age", "amount"),
        Column("partner", "amount"),
    ]
    compare("3,000,000 members", ";".join(column.name for column in columns), members, 300, columns)

    columns = [Column(f"amount_{number}", "amount") for number in range(30)]
    header, amounts = (
        ";".join(column.name for column in columns),
        (1e5 * random.random((SAMPLE, 30))).tolist(),
    )
    dutch = str.maketrans(".,", ",.")
    for name, form in (("12345,67", "{:.2f}"), ("€ 12.345,67", "€ {:,.2f}"), ("17 digits", "{!r}")):
        rows = [";".join(map(form.format, row)).translate(dutch) for row in amounts]
        compare(f"100,000 rows of 30 amounts, {name}", header, rows, 10, columns)


if __name__ == "__main__":
    main()
