"""Feeds the table readers with any bytes. They may refuse, with an InputError, but never fail otherwise.

    pip install atheris
    mkdir -p /tmp/corpus && python -m fuzz.tables /tmp/corpus -max_total_time=600 -max_len=400 -dict=fuzz/tables.dict

An empty corpus folder is first filled with small tables. An input's first byte picks the reader, and its
second the options. To run one input again, give its file in place of the folder.
"""

import contextlib
import gzip
import json
import sys
import warnings
from datetime import date
from pathlib import Path

import atheris
import numpy as np

with atheris.instrument_imports(include=["schemas"]):
    from schemas import tables
    from schemas.mapping import given_mapping, with_mapping
    from schemas.tables.cells.spans import NO_DELIMITER
    from schemas.tables.formats.sheets import Sheet
    from schemas.tables.mapping import OwnNames
    from schemas.workbook.entries import calculations
    from schemas.workbook.values import SingleValues
    from service.calculations.request import Call, read_and_calculate
    from solvency import solvency_test
    from solvency.faults import InputError
    from solvency.journal import Journal

COLUMNS = [
    tables.Column("id", "text"),
    tables.Column("value", "amount"),
    tables.Column("count", "integer"),
    tables.Column("rate", "rate"),
    tables.Column("date", "date"),
    tables.Column("currency", "amount", coded=True),
    tables.Column("class", "choice", choices={"cash": ("kas",), "credit": ()}, from_above=True),
    tables.Column("term", "years_or_date", lenient=True, alike="dur"),
    tables.Column("born", "date", past=True),
    tables.Column("rating", "label", several=True),
]
MAPPING = OwnNames.of(
    {"MW": "value", "X": None, "Euro": "rate", "VUT": "cash_flow"},
    {"class": {"HY": {"class": "credit", "rating": "BB", "term": 5}, "Oud": None}},
)
SHEET = {
    "valuation_date": "2024-12-31",
    "curve": {"flat_rate": 0.02},
    "liabilities": {"value": 9, "duration": 9},
}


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


def check_table(table, journal):
    table.reconcile(journal)
    (file,) = journal.reconciliation
    assert file.rows_read == file.rows_used + sum(out.rows for out in file.left_out)


def as_part(name, request):
    """Reads a file and tests the fund, as the service does."""

    def read_part(upload, options, journal):
        parts = {"request": tables.Upload(json.dumps(request).encode(), ""), name: upload}
        call = Call(parts, {"decimal": options.decimal, "rates": options.rates}, "json", journal)
        with np.errstate(all="ignore"), contextlib.suppress(ArithmeticError):  # which the service refuses
            read_and_calculate(calculations()["solvency-test"], solvency_test, call)

    return read_part


def single_values(upload, options, journal):
    text = upload.data.decode(errors="ignore").replace(";", NO_DELIMITER).replace("\0", "").encode()
    SingleValues(Sheet("Fund", text, NO_DELIMITER), calculations()["premium"]).document(options, journal)


# Each reader with the tables that start it off.
READERS = [
    (
        lambda *given: check_series(tables.read_rates(*given)),
        [
            "t;30-11-2024;31-12-2024\n6m;1%;2,5%\n2y;3%;4%",
            "1,2,3\n0.03,0.04,0.05",
            ",Euro,X\nUFR,3,3\n1,0.03,0.04\n2,0.03,0.04",
            "t;aug-26;2024M12\n1;1%;2%\n2;1%;2%",
            "t,df\n0,1\n1,0.97\n2,0.93",
            '{"records":[{"period":"2024-12","maturityInYears":1,"value":2.5}]}',
        ],
    ),
    (
        lambda *given: check_series(tables.read_cash_flows(*given)),
        [
            "jaar;bedrag\n2025;€ 1.355,90\n2026;(5)\nTotaal;7",
            "20251231,5.5\n20261231,-",
            "maand;actieven;VUT;PP\n2025-09;1;2;\nsep-26;3;4;5",
            "t;groep;cf\n1;OP;1\n1;PP;2\n2;OP;3",
        ],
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
        as_part("assets", SHEET),
        [
            "class,type,country,ccy,value,mod dur,s&p,notional,coupon,maturity,exposure\nequity,,US,USD,5,0,NR,,,,\n"
            "bonds,govt,NL,EUR,9,,AA,9,2,2030-01-15,\nirs,,,,1,,,9,3%,20,\nfx forward,,,USD,0,,,-3,,,",
            "1_a;4_b;12_c;14_d;16_e;19_f;21_g;24_h;28_i;32_j;33_k;39_l;90_m;95_n\nP;EUR;XL44;F;;;EUR;9;;;;;;\n"
            "P;EUR;NL11;a;;;EUR;8;;;;;5;F\nP;EUR;XTD1;b;s;9;EUR;1;9;Fixed;3;2040-01-01;;",
            'class,value,duration,name,european\ncredit,5,2.5,"a ""b""",ja\nkas,-,-,,\n\nBron: x',
        ],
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
        ["datum,tenor,swap\n31 dec 2024,1y,0.01\n45657,2y,0.02", "t,bid,ask\nON,1%,2%\n1Y,2%,3%\n18M,2%,3%"],
    ),
    (
        lambda upload, options, journal: check_table(
            tables.read_table(upload, COLUMNS, options, journal), journal
        ),
        [
            "class;MW;term;born;rating;X\nkas;;;;;\n;1;6m;15MAR48;A;\nHY;2;30-09-36;00-00-1950;;x\nOud;3;NULL;;;\nTotaal;6"
        ],
    ),
    (
        lambda upload, options, journal: with_mapping(options, given_mapping({"mapping": upload})),
        [
            "field;text;means;rating\ncolumn;MW;value;\nclass;HY;credit;BB",
            '{"labels": {"class": {"a": {"b": 1}}}}',
        ],
    ),
    (
        single_values,
        [
            "field;value;only for\nvaluation_date;1-2-2024;\ncosts.amount;1,5;premium\ncurrency_exposures.USD;3"
        ],
    ),
    (
        as_part("liabilities.members", SHEET | {"liabilities": {"mortality": "gbm-gbv-1995-2000"}}),
        ["status;geslacht;geboortedatum;OP65;PP\nactief;M;15-03-68;5000;NULL\ngepensioneerd;2;15MAR1948;1;2"],
    ),
    (
        lambda upload, *rest: tables.read_each(upload, lambda file: tables.read_grid(file, *rest)),
        [gzip.compress(b"a;b\n1;2", mtime=0), "  Year  Age\n  2000  0\n  2000  1\n  2000  110+"],
    ),
]


def read(data):
    if len(data) < 2:
        return
    choice = data[1]
    options = tables.TableOptions(
        decimal=(None, None, "comma", "point")[choice >> 3 & 3],
        rates=(None, None, "percent", "fraction")[choice >> 5 & 3],
        valuation_date=None if choice >> 7 else date(2024, 12, 31),
        mapping=MAPPING if choice & 1 else OwnNames(),
    )
    with contextlib.suppress(InputError):
        READERS[data[0] % len(READERS)][0](tables.Upload(data[2:], "fuzz"), options, Journal())


def main():
    warnings.simplefilter("error", RuntimeWarning)
    corpus = Path(sys.argv[1])
    if corpus.is_dir() and not any(corpus.iterdir()):
        for choice, (_, seeds) in enumerate(READERS):
            for number, seed in enumerate(seeds):
                table = seed.encode() if isinstance(seed, str) else seed
                (corpus / f"seed-{choice}-{number}").write_bytes(bytes([choice, 1]) + table)
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
