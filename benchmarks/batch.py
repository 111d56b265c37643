"""A batch against single calls over HTTP, how it scales, and its memory: python -m benchmarks.batch [ROWS]."""

import http.client
import json
import sys
import threading
import time

import numpy as np
import psutil

from benchmarks.servers import serving
from benchmarks.timing import best_times, report
from solvency.curves.curve import FlatCurve
from solvency.rules import rule_set
from solvency.standard_model import (
    BalanceSheet,
    InsuranceRisk,
    Liabilities,
    Portfolio,
    Position,
    solvency_test,
)

PATH = "/v1/batch/solvency-test"
SINGLES = 500
MISTAKEN = 0.05  # the share of funds that did not iterate; as many again are off for no known reason
DATES = ("2023-12-31", "2024-03-31", "2024-06-30", "2024-09-30", "2024-12-31")
PLAIN = ("equity_developed", "equity_emerging", "private_equity", "unlisted_property", "commodities", "cash")
CREDIT = {"credit_aa": "AA", "credit_bbb": "BBB"}


def funds(count):
    """Made-up funds as columns, each reporting nine figures."""
    random = np.random.default_rng(2015)

    def draw(low, high, digits, times=1.0):
        return np.round(random.uniform(low, high, count) * times, digits)

    owed = draw(100, 20_000, 1)
    table = {
        "flat_rate": draw(0.005, 0.04, 4),
        "interest_rate_hedge": draw(0.2, 0.9, 2),
        "liabilities": owed,
        "liabilities_duration": draw(12, 26, 1),
        **{name: draw(0.01, 0.5 if name == "equity_developed" else 0.1, 1, owed) for name in PLAIN},
        "government_bonds": draw(0.3, 0.6, 1, owed),
        "government_bonds_duration": draw(5, 20, 1),
        **{name: draw(0.02, 0.15, 1, owed) for name in CREDIT},
        "credit_duration": draw(3, 8, 1),
        "currency_usd": draw(0.02, 0.2, 1, owed),
        "currency_gbp": draw(0, 0.05, 1, owed),
        "insurance_risk_share": draw(0.02, 0.05, 3),
    }
    request = single(table)
    positions = [Position(held.pop("class"), **held) for held in request["assets"]]
    test = solvency_test(
        BalanceSheet(
            rule_set("ftk-2015"),
            FlatCurve(table["flat_rate"]),
            Liabilities(**request["liabilities"]),
            Portfolio(positions, request["currency_exposures"], table["interest_rate_hedge"]),
            insurance_risk=InsuranceRisk(**request["insurance_risk"]),
        )
    )
    luck = random.random(count)
    for name in ("s1", "s2", "s3", "s4", "s5", "s6"):
        amounts = np.where(luck < MISTAKEN, test.actual.components[name], test.equilibrium.components[name])
        table[f"reported_{name}"] = np.round(amounts, 1)
    total = np.where(luck < MISTAKEN, test.actual.total, test.required_own_funds)
    table["reported_total"] = np.round(total * np.where(luck > 1 - MISTAKEN, 1.03, 1.0), 1)
    table["reported_required_own_funds"] = table["reported_total"]
    table["reported_coverage_ratio"] = np.round(test.coverage_ratios.nominal, 3)
    return table


def single(row):
    """The request of the single route that says the same as a row."""
    return {
        "valuation_date": DATES[-1],
        "curve": {"flat_rate": row["flat_rate"]},
        "liabilities": {"value": row["liabilities"], "duration": row["liabilities_duration"]},
        "assets": [
            *({"class": name, "value": row[name]} for name in PLAIN),
            {
                "class": "government_bonds",
                "value": row["government_bonds"],
                "duration": row["government_bonds_duration"],
            },
            *(
                {"class": "credit", "value": row[name], "duration": row["credit_duration"], "rating": rating}
                for name, rating in CREDIT.items()
            ),
        ],
        "currency_exposures": {"USD": row["currency_usd"], "GBP": row["currency_gbp"]},
        "interest_rate_hedge": row["interest_rate_hedge"],
        "insurance_risk": {"share": row["insurance_risk_share"]},
    }


def as_csv(table, copies=1):
    """The funds, as often as asked, each time under new ids."""
    lines = [
        ",".join(map(str, row)) for row in zip(*(column.tolist() for column in table.values()), strict=True)
    ]
    rows = (f"Fund {i},{DATES[i % len(DATES)]},{lines[i % len(lines)]}" for i in range(len(lines) * copies))
    return "\n".join((",".join(("id", "valuation_date", *table)), *rows, "")).encode()


def post(connection, path, body, buffer):
    """Read the whole answer, and keep none of it."""
    connection.request("POST", path, body)
    response = connection.getresponse()
    assert response.status == 200, response.read()
    while response.readinto(buffer):
        pass


def peak_memory(server, work):
    """The most memory that the server's processes held together during the work, in bytes."""
    peak, thread = 0, threading.Thread(target=work)
    thread.start()
    while thread.is_alive():
        try:
            peak = max(peak, sum(process.memory_info().rss for process in server.family()))
        except psutil.NoSuchProcess:
            continue
        time.sleep(0.01)
    return peak


def main(count=100_000):
    table, buffer = funds(count), bytearray(2**20)
    body, tenfold = as_csv(table), as_csv(table, 10)
    rows = [{name: float(column[i]) for name, column in table.items()} for i in range(SINGLES)]
    requests = [json.dumps(single(row)).encode() for row in rows]
    with serving(workers=1) as server:

        def send(path, *bodies):
            connection = http.client.HTTPConnection("127.0.0.1", server.port)
            for data in bodies:
                post(connection, path, data, buffer)
            connection.close()

        forms = ("csv", "ndjson", "json")
        batches = [lambda form=form: send(f"{PATH}?format={form}", body) for form in forms]
        singles, *times = best_times(lambda: send("/v1/solvency-test", *requests), *batches, rounds=5)
        for form, seconds in zip(forms, times, strict=True):
            each, alone = seconds / count, singles / SINGLES
            detail = f"{each * 1e6:.1f} µs against {alone * 1e6:.0f} µs a fund"
            report(
                f"batch: CSV of {count:,} funds to {form}, times single calls",
                alone / each,
                detail,
                at_least=20,
            )

        def large():
            send(f"{PATH}?format=ndjson", tenfold)

        short, long = best_times(batches[1], large, rounds=2)
        report(
            "batch: time for ten times the rows",
            long / short,
            f"{long:.2f} s against {short:.2f} s",
            at_most=12,
        )
        peak = peak_memory(server, large)
        detail = f"all of the server's processes, for {len(tenfold) / 1e6:.0f} MB of CSV"
        report(f"batch: GB of memory for {10 * count:,} funds to ndjson", peak / 1e9, detail, at_most=1)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
