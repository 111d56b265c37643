"""Feeds the table readers with any bytes. They may refuse, with an InputError, but never fail otherwise.

    pip install atheris
    mkdir -p /tmp/corpus && python -m fuzz.tables /tmp/corpus -max_total_time=600 -max_len=400 -dict=fuzz/tables.dict

An empty corpus folder is first filled with small tables. An input's first byte picks the reader and its
options. To run one input again, give its file in place of the folder.
"""

import contextlib
import sys
import warnings
from datetime import date
from pathlib import Path

import atheris
import numpy as np

with atheris.instrument_imports(include=["schemas"]):
    from schemas import tables
    from schemas.holdings.table import read_positions
    from solvency.faults import InputError
    from solvency.journal import Journal

COLUMNS = [
    tables.Column("id", "text"),
    tables.Column("value", "amount"),
    tables.Column("count", "integer"),
    tables.Column("rate", "rate"),
    tables.Column("date", "date"),
    tables.Column("currency", "amount", coded=True),
]


def check_series(series):
    assert len(series.times) == len(series.values) > 0
    assert np.isfinite(series.values).all()
    assert (np.diff(series.times) > 0).all()
    assert 0 <= series.times[0] <= series.times[-1] <= 150


def check_chunks(chunks):
    for chunk in chunks:
        assert (np.diff(chunk.rows) > 0).all()
        for name in {"value", "count", "rate"} & chunk.columns.keys():
            assert (np.isfinite(chunk[name]) != chunk.empty[name]).all()
        chunk.finest_digit(["value"])
        chunk.fault(len(chunk) - 1, "value", "code", "detail")


def check_numbers(numbers):
    assert np.isfinite(list(numbers)).all()


# Each reader with the tables that start it off.
READERS = [
    (
        lambda *given: check_series(tables.read_rates(*given)),
        ["t;30-11-2024;31-12-2024\n6m;1%;2,5%\n2y;3%;4%", "1,2,3\n0.03,0.04,0.05"],
    ),
    (
        lambda *given: check_series(tables.read_cash_flows(*given)),
        ["jaar;bedrag\n2025;€ 1.355,90\n2026;(5)\nTotaal;7", "20251231,5.5\n20261231,-"],
    ),
    (
        lambda *given: check_numbers(tables.read_numbers(*given)),
        ["maand;dg %\nokt-24;110,5\n2024-11;112", "1,1\n1,2"],
    ),
    (
        lambda *given: check_numbers(tables.read_amounts_by_key(*given).values()),
        ["valuta,netto\nUSD,1.5\nGBP,-3"],
    ),
    (
        read_positions,
        ['class,value,duration,name,european\ncredit,5,2.5,"a ""b""",ja\nkas,-,-,,\n\nBron: x'],
    ),
    (
        lambda upload, *rest: check_chunks(tables.read_chunks(upload, COLUMNS, *rest)),
        [
            "sep=;\nid;value;count;rate;date;currency_usd\nA;1,5e+03;2;3%;1-2-2024;0,12345678901234567\nTotaal;1500"
        ],
    ),
    (lambda *given: tables.read_grid(*given).numbers(allow="anything"), ["age\t2024\n0\t0.002\n1\t1e-5"]),
    (
        lambda *given: check_series(tables.read_rates(*given, "swap")),
        ["datum,tenor,swap\n31 dec 2024,1y,0.01\n45657,2y,0.02"],
    ),
]


def read(data):
    if not data:
        return
    choice = data[0]
    options = tables.TableOptions(
        decimal=(None, None, "comma", "point")[choice >> 3 & 3],
        rates=(None, None, "percent", "fraction")[choice >> 5 & 3],
        valuation_date=None if choice >> 7 else date(2024, 12, 31),
    )
    with contextlib.suppress(InputError):
        READERS[choice & 7][0](tables.Upload(data[1:], "fuzz"), options, Journal())


def main():
    warnings.simplefilter("error", RuntimeWarning)
    corpus = Path(sys.argv[1])
    if corpus.is_dir() and not any(corpus.iterdir()):
        for choice, (_, seeds) in enumerate(READERS):
            for number, seed in enumerate(seeds):
                (corpus / f"seed-{choice}-{number}").write_bytes(bytes([choice]) + seed.encode())
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
