"""Each format says what the JSON says, and keeps text as text."""

import csv
import io
import json
import os
import time
from contextlib import closing
from http.client import HTTPConnection
from itertools import chain
from pathlib import Path
from urllib.request import urlopen

import numpy as np
import openpyxl
import pytest

from schemas.core.output import to_json
from schemas.submissions import json_rows, table_rows
from schemas.tables import Upload
from service.calculations.request import Call
from service.calculations.routes.batch import ROUTES
from service.output import sheets
from service.output.batch import lines
from service.output.reports import terms
from solvency.journal import Journal

ROOT = Path(__file__).parents[4]
TEMPLATE = (ROOT / "examples/batch/template.csv").read_bytes()
SUBMISSIONS = (ROOT / "examples/batch/submissions.json").read_bytes()
AWKWARD = [
    "=1+1",
    "+31",
    "-2",
    "@SUM(A1)",
    " =A1",
    'a "b", c;d',
    "two\nlines",
    "100%b",
    "null",
    "<r>&</r>",
    "{=A1}",
    "http://x",
    "é€",
]


def opened(body):
    return ROUTES[0].open(Call({"": Upload(body, "")}, {}, "html", Journal()))


def naming(ids):
    return [{"id": name, "reported": {"s1": 1}} for name in ids]


def read_csv(response, delimiter=","):
    return list(
        csv.DictReader(io.StringIO(response.data.decode("utf-8-sig"), newline=""), delimiter=delimiter)
    )


def read_book(response):
    return openpyxl.load_workbook(io.BytesIO(response.data))


@pytest.mark.parametrize("body", [TEMPLATE, SUBMISSIONS], ids=["table", "json"])
def test_ndjson_and_the_dataclasses_say_what_the_json_says(send, body):
    answer = send(body).json
    *rows, last = map(json.loads, send(body, "format=ndjson").text.splitlines())
    assert {"results": rows} | last == answer
    overview = opened(body).overview()
    assert sorted(json.loads(to_json(overview.rows)), key=lambda row: row["row"]) == rows


def test_an_overview_has_the_rows_that_need_attention_first():
    overview = opened(TEMPLATE).overview(3)
    assert [(row.row, row.verdict) for row in overview.rows] == [
        (2, "differs"),
        (3, "differs"),
        (7, "invalid"),
    ]
    assert (overview.summary.rows, overview.causes) == (
        7,
        {"no_iteration": 1, "wrong_rules": 1, "percent_for_fraction": 1},
    )


@pytest.mark.parametrize(("locale", "delimiter", "mark"), [("en", ",", "."), ("nl", ";", ",")])
def test_csv_has_every_digit_of_the_json(send, locale, delimiter, mark):
    response = send(TEMPLATE, f"format=csv&locale={locale}")
    assert response.data.startswith(b"\xef\xbb\xbf") == (locale == "nl")
    for line, row in zip(read_csv(response, delimiter), send(TEMPLATE).json["results"], strict=True):
        result = row.get("result", {})
        figures = result | result.get("equilibrium", {}) | result.get("equilibrium", {}).get("components", {})
        for name in ("required_own_funds", "surplus", "s2", "s7", "diversification", "total"):
            assert line[name] == (repr(figures[name]).replace(".", mark) if name in figures else "")
        assert (line["id"], line["verdict"], line["status"]) == (
            row["id"],
            row["verdict"],
            result.get("status", ""),
        )
        assert line["findings"].count("reported") == len(row["findings"])
        assert line["warnings"].split() == [notice["code"] for notice in row["warnings"]]
        assert all(error["detail"] in line["errors"] for error in row.get("errors", ()))
        for finding in row["findings"][-1:]:  # in the template the main one is the last
            assert (line["field"], line["likely_cause"]) == (finding["field"], finding["likely_cause"])
            assert float(line["difference"].replace(mark, ".")) == finding["difference"]


def test_a_wrong_status_is_written_in_words(send, table, fund):
    body = table([fund | {"reported_status": "dekkingstekort"}])
    (line,) = read_csv(send(body, "format=csv"))
    assert (line["reported"], line["computed"], line["difference"]) == ("funding_deficit", "sufficient", "")
    cells = [cell.value for cell in read_book(send(body, "format=xlsx"))["Findings"][2]]
    assert cells[2:6] == ["Status", "Funding deficit", "Sufficient", None]


def test_text_never_becomes_a_formula(send):
    assert [row["id"] for row in send(naming(AWKWARD)).json["results"]] == AWKWARD
    guarded = ["'" + name for name in AWKWARD[:5]] + AWKWARD[5:]
    assert [line["id"] for line in read_csv(send(naming(AWKWARD), "format=csv"))] == guarded
    assert [
        read_csv(send(naming([name]), "format=csv&locale=nl"), ";")[0]["id"] for name in AWKWARD
    ] == guarded
    cells = read_book(send(naming(AWKWARD), "format=xlsx"))["Funds"]["B"][1:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [
        (name, "s", None) for name in AWKWARD
    ]


def test_csv_loses_no_warning_about_the_file(send, monkeypatch):
    monkeypatch.setattr(table_rows, "RUN", 1)
    rows = "".join(f"{i:0>200},3,x\n" for i in range(25_000))
    response = send(f"id,reported_s2,city\n{rows}\nSource: annual reports\n", "format=csv")
    assert response.headers["X-FTK-Warnings"] == "unknown_columns"
    assert response.text.count("rows_passed_over") == 1


def test_the_workbook_is_ready_to_read(send):
    book, results = read_book(send(TEMPLATE, "format=xlsx")), send(TEMPLATE).json["results"]
    assert book.sheetnames == ["Summary", "Funds", "Findings", "Errors"]
    counts = {row[0]: row[1] for row in book["Summary"].values}
    assert [counts[name] for name in ("Agrees", "Differs", "Computed only", "Invalid", "All rows")] == [
        2,
        3,
        1,
        1,
        7,
    ]
    funds = book["Funds"]
    column = {cell.value: i for i, cell in enumerate(funds[1])}
    assert (funds.freeze_panes, funds.max_row) == ("D2", 8)
    right, wrong = (funds[row][column["Required own funds"]] for row in (2, 3))
    assert wrong.value == pytest.approx(
        results[1]["result"]["required_own_funds"], rel=1e-15
    )  # xlsx has 16 digits
    assert (right.fill.fill_type, wrong.fill.fill_type, wrong.number_format) == (None, "solid", "#,##0.00")
    assert funds[2][column["Nominal ratio"]].number_format == "0.0%"
    assert book["Findings"].max_row == 1 + sum(len(row["findings"]) for row in results)
    assert [cell.value for cell in book["Errors"][2]][:4] == [
        7,
        "Weavers",
        "row 8, interest_rate_hedge",
        "65",
    ]
    assert read_book(send(TEMPLATE, "format=xlsx&locale=nl")).sheetnames[0] == "Samenvatting"


def test_a_full_sheet_goes_on_in_another(send, monkeypatch):
    monkeypatch.setattr(sheets, "SHEET_ROWS", 10)
    book = read_book(send(TEMPLATE, "format=xlsx"))
    assert [book[name].max_row for name in ("Findings", "Findings 2")] == [10, 7]


def test_the_manual_lists_every_cause():
    manual = (ROOT / "docs/batches.md").read_text()
    assert [code for code in terms.CAUSES if f"`{code}`" not in manual] == []


@pytest.mark.parametrize("form", ["json", "ndjson"])
def test_a_stream_that_fails_has_no_summary(send, monkeypatch, form):
    def third_fails(texts, defaults, read=json_rows._read_run):
        if b"third" in texts[0]:
            raise MemoryError
        return read(texts, defaults)

    monkeypatch.setattr(json_rows, "RUN", 1)
    monkeypatch.setattr(json_rows, "_read_run", third_fails)
    text = send(naming(["first", "second", "third"]), f"format={form}").text
    ending = json.loads(text if form == "json" else text.splitlines()[-1])
    assert (ending["errors"][0]["code"], "summary" in ending) == ("out_of_memory", False)


def test_weaving_writes_what_a_loop_would():
    random, rows = np.random.default_rng(1), 2 * lines.SLICE + 7
    numbers = np.where(random.random((2, rows)) < 0.1, np.nan, random.uniform(-1e6, 1e6, (2, rows)))
    words = lines.texts([b"%%s,.null%d\0" % i for i in range(rows)])
    pieces = [words, b"%", numbers[0], numbers[1], b";", words, np.full(rows, np.nan), words, b"\n"]
    spelled = [
        [repr(x).replace("nan", "").replace(".", ",").encode() for x in column] for column in numbers.tolist()
    ]
    expected = [
        b"%b%%%b%b;%b%b\n" % (word, a, b, word, word) for word, a, b in zip(words, *spelled, strict=True)
    ]
    assert lines.weave_lines(pieces, rows, b",").tolist() == expected


@pytest.mark.parametrize("form", ["json", "ndjson", "csv"])
def test_a_real_server_gives_the_same_bytes(server, send, form):
    with urlopen(f"{server.url}/v1/batch/solvency-test?format={form}", TEMPLATE) as response:
        assert response.read() == send(TEMPLATE, f"format={form}").data


def test_a_workbook_that_is_given_up_leaves_no_files(server):
    def wait_until(there):
        deadline = time.monotonic() + 60
        while (
            any(files for _, _, files in chain(*map(os.walk, server.log.parent.glob("tmp/ftk-job-*"))))
            != there
        ):
            assert time.monotonic() < deadline
            time.sleep(0.02)

    with closing(HTTPConnection("127.0.0.1", server.port)) as connection:
        connection.request("POST", "/v1/batch/solvency-test?format=xlsx", b"reported_s1\n" + b"1\n" * 200_000)
        wait_until(there=True)
    wait_until(there=False)


def test_the_main_finding_is_the_one_that_the_others_follow_from(send):
    bakers = read_csv(send(TEMPLATE.replace(b",0.023,", b",0.02,", 1), "format=csv"))[
        0
    ]  # another rate moves S1
    assert (bakers["field"], bakers["cause"]) == ("s1", "unknown")
    assert "follows_from_others" in bakers["findings"]
