"""Each form of a file, and what a bad row or a bad request gets."""

import io
import json
from pathlib import Path

import openpyxl
import pytest

from schemas.submissions import json_rows, request, table_rows

TEMPLATE = (Path(__file__).parents[3] / "examples/batch/template.csv").read_bytes()
GOOD = '{"id": "good", "rules": "ftk-2015", "reported": {"s2": 3, "s3": 4, "total": 5}}'


def outcomes(response):
    return [
        row["errors"][0]["code"] if "errors" in row else row["verdict"] for row in response.json["results"]
    ]


def refusals(response):
    return [error["code"] for error in response.json["errors"]]


def test_the_examples_give_the_verdicts_that_the_manual_shows(send, example):
    results = send(TEMPLATE).json["results"]
    assert [(row["verdict"], *{finding["cause"] for finding in row["findings"]}) for row in results] == [
        ("agrees",), ("differs", "no_iteration"), ("differs", "wrong_rules"), ("differs", "percent_for_fraction"),
        ("agrees",), ("computed",), ("invalid",),
    ]  # fmt: skip
    assert outcomes(send(example("batch/submissions.json"))) == [
        "agrees",
        "differs",
        "agrees",
        "rate_in_percent",
    ]


def test_a_table_reads_the_same_however_it_is_saved(send):
    def figures(body):
        return [(row["verdict"], row.get("result"), row["findings"]) for row in send(body).json["results"]]

    text = TEMPLATE.decode()
    dutch = text.replace(",", ";").replace(".", ",").replace(";liabilities;", ";Technische voorzieningen;")
    book, file = openpyxl.Workbook(), io.BytesIO()
    for line in text.splitlines():
        book.active.append(
            [float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell for cell in line.split(",")]
        )
    book.save(file)
    for body in ({"file": TEMPLATE}, f"Kwartaal 4\n\n{dutch}".encode("utf-16"), file.getvalue()):
        assert figures(body) == figures(TEMPLATE)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "windows-1252"])
@pytest.mark.parametrize(
    "layout",
    ["[{0},{0}]", " [\n{0},\n{0}\n]\n", "{0}\n{0}", "{0}\r\n\r\n{0}\r\n", "{0}\r{0}", "{0}{0}", "{1}\n{1}"],
)
def test_json_in_any_layout(send, layout, encoding):
    row = GOOD.replace("good", "Café")
    response = send(layout.format(row, json.dumps(json.loads(row), indent=2)).encode(encoding))
    assert [(row["id"], row["verdict"]) for row in response.json["results"]] == [("Café", "agrees")] * 2


BAD_ROWS = [
    ('{"id": "bad", "reported": {"s1": 1, "s1": 2}}', "repeated_key"),
    ('{"id": "bad", "reported": {"s1": NaN}}', "not_finite"),
    ('{"id": "bad", "reported": {"s1": 1e999}}', "not_finite"),
    ('{"id": "bad", "reported": {"s1": "1"}}', "wrong_type"),
    ('{"id": "bad", "reported": {"s1": -1}}', "out_of_range"),
    ('{"id": "bad", "reported": {"s1": 1}, "reporter": 1}', "unknown_field"),
    ('{"id": "bad", "reported": {"total": 1}}', "missing"),
    ('{"id": "bad", "reported": {"s1": 1}, "assets": []}', "missing"),
    ('{"id": "bad", "reported": {"s1": 1}, "valuation_date": null}', "wrong_type"),
    ('{"id": "bad", "reported": {"s1": 1}, "rules": ["\\ud800"]}', "bad_json"),
    ("null", "wrong_type"),
    ("[]", "wrong_type"),
]


@pytest.mark.parametrize("layout", ["[{0},{1},{0}]", "{0}\n{1}\n{0}", "{1}\n{0}\n{0}"])
@pytest.mark.parametrize(("bad", "code"), BAD_ROWS)
def test_a_bad_json_row_costs_no_other_its_answer(send, layout, bad, code):
    response, at = send(layout.format(GOOD, bad)), 0 if layout.startswith("{1}") else 1
    assert outcomes(response) == ["agrees"] * at + [code] + ["agrees"] * (2 - at)
    assert response.json["results"][at].get("id") == ("bad" if "bad" in bad else None)


def test_a_broken_line_of_ndjson_is_one_invalid_row(send):
    assert outcomes(send(f"{GOOD[:30]}\n{GOOD}\n{GOOD}\n{GOOD[:-1]}")) == [
        "bad_json",
        "agrees",
        "agrees",
        "bad_json",
    ]


@pytest.mark.parametrize(
    ("change", "code", "column"),
    [
        ({"equity_developed": "lots"}, "unreadable_cell", "equity_developed"),
        ({"liabilities": "n/a"}, "unreadable_cell", "liabilities"),
        ({"valuation_date": "2024-02-30"}, "unreadable_cell", "valuation_date"),
        ({"rules": "ftk-2030"}, "unreadable_cell", "rules"),
        ({"flat_rate": 2.5}, "rate_in_percent", "flat_rate"),
        ({"flat_rate": None}, "missing", "flat_rate"),
        ({"commodities": -1}, "out_of_range", "commodities"),
        ({"credit_duration": None}, "missing", "credit_duration"),
        ({"mortgages": 10}, "missing", "mortgages_duration"),
        ({"rules": "ftk-2007", "credit_spread": None}, "missing", "credit_spread"),
        ({"members": 100}, "conflicting_fields", "members"),
        ({"interest_rate_swap": -40}, "needs_json", "interest_rate_swap"),
        ({"reported_s1": -1}, "out_of_range", "reported_s1"),
        ({"id": "x" * 1001}, "too_long", "id"),
        ({"other": -52000}, "no_equilibrium", None),
        ({"liabilities": 1e-310}, "no_finite_answer", None),
    ],
)
def test_a_bad_table_row_gets_its_place_and_costs_no_other_its_answer(
    send, table, fund, change, code, column
):
    first, bad, last = send(table([fund, fund | change, fund])).json["results"]
    assert [(error["code"], error["row"], error.get("column")) for error in bad["errors"]] == [
        (code, 3, column)
    ]
    assert (bad["verdict"], "result" in bad) == ("invalid", False)
    assert first["result"] == last["result"] == send(table([fund])).json["results"][0]["result"]


def test_repeated_ids_are_flagged_across_runs(verdicts, fund, monkeypatch):
    monkeypatch.setattr(json_rows, "RUN", 2)
    results = verdicts([fund | {"id": name} for name in ("a", None, "b", None, "a", "a")])
    assert [row.get("same_id_as_row") for row in results] == [None, None, None, None, 1, 1]
    assert ["repeated_id" in str(row["warnings"]) for row in results] == [False] * 4 + [True] * 2


def test_one_fund_on_several_dates_is_no_repeat(verdicts, fund, monkeypatch):
    monkeypatch.setattr(json_rows, "RUN", 3)
    days = ("2024-12-31", "2023-12-31", "2022-12-31", "2023-12-31")
    results = verdicts([fund | {"id": "a", "valuation_date": day} for day in days])
    assert [row.get("same_id_as_row") for row in results] == [None, None, None, 2]


def test_other_columns_are_passed_over_unless_they_look_like_a_slip(send, table, fund):
    (warning,) = send(table([fund | {"auditor": "x", "city": "y"}])).json["warnings"]
    assert warning["code"] == "unknown_columns"
    assert "auditor, city" in warning["detail"]
    assert refusals(send(table([fund | {"private_equty": 5}]), status=422)) == ["misspelt_column"]
    assert refusals(send(table([fund | {"currency_usx": 5}]), status=422)) == ["unknown_currency"]


@pytest.mark.parametrize(
    ("body", "query", "status", "code"),
    [
        (b"", "", 400, "empty_body"),
        (b"[]", "", 422, "no_rows"),
        (f"[{GOOD},]", "", 400, "bad_json"),
        (f"[{GOOD}", "", 400, "bad_json"),
        (f"[{GOOD}] x", "", 400, "bad_json"),
        (b"[" * 100_000, "", 413, "too_deep"),
        (TEMPLATE.replace(b"\n", b""), "", 422, "table_on_one_line"),
        (TEMPLATE + b'"open,\n', "", 400, "unclosed_quote"),
        (TEMPLATE, "flat_rate=2.5", 422, "rate_in_percent"),
        (TEMPLATE, "tolerance=-1", 422, "out_of_range"),
        ({"curve.flat_rate": "0.02"}, "", 422, "missing"),
        ({"file": TEMPLATE, "rules": "ftk-2007"}, "", 422, "unknown_part"),
        ({"file": TEMPLATE, "curve.zero_rates": b"[0.02]"}, "flat_rate=0.02", 422, "conflicting_fields"),
        ({"file": TEMPLATE, "curve.zero_rates": b"[2.5]"}, "", 422, "rate_in_percent"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_fault_of_the_whole_request_is_refused(send, body, query, status, code):
    assert refusals(send(body, query, status)) == [code]


@pytest.mark.parametrize(
    "file",
    [
        lambda rows: "Title\n\nreported_s1,reported_total\n" + "1,1\n\n" * rows,
        lambda rows: f"{GOOD}\r\n\r\n" * rows,
        lambda rows: f"[{','.join([GOOD] * rows)}]",
    ],
)
def test_the_limit_counts_rows_and_not_lines(send, monkeypatch, file):
    monkeypatch.setattr(request, "MAX_ROWS", 5)
    assert send(file(5)).json["summary"]["agrees"] == 5
    assert "limit of 5 rows" in send(file(6), "format=ndjson", 413).json["errors"][0]["detail"]


def test_a_million_and_one_rows_are_refused(send):
    assert "1,000,000 rows" in send(b"reported_s1\n" + b"1\n" * 1_000_001, "format=ndjson", 413).text


def test_a_long_table_keeps_its_order_and_count(send, monkeypatch):
    monkeypatch.setattr(table_rows, "RUN", 1)  # a run for each block of the reader
    rows = [f"{i:0>200},3,4,{(5, 9, 'x')[i % 3]}\n" for i in range(15_000)]
    answer = send("id,reported_s2,reported_s3,reported_total\n" + "".join(rows) + f"{0:0>200},3,4,\n").json
    assert list(answer) == ["results", "summary", "warnings", "reconciliation"]
    assert answer["summary"] == {
        "rows": 15_001,
        "agrees": 5000,
        "differs": 5000,
        "computed": 1,
        "invalid": 5000,
    }
    assert [(row["row"], int(row["id"])) for row in answer["results"][:-1]] == [
        (i + 1, i) for i in range(15_000)
    ]
    assert answer["results"][-1]["same_id_as_row"] == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "windows-1252"])
def test_a_large_file_is_recoded_whole(send, encoding):
    ids = [f"{'x' * 900}{i}" for i in range(1200)] + [f"{'€é' * 450}{i}" for i in range(1200)]
    body = "\r\n".join(["id,reported_s1", *(f"{name},1" for name in ids)]).encode(encoding)
    assert [row["id"] for row in send(body).json["results"]] == ids


def test_a_header_that_comes_again_is_no_row(send, table, fund):
    one = table([{"id": "A", **fund, "reported_total": 1}])
    answer = send(one + one.replace(b"A,", b"B,")).json
    assert [(row["id"], row["verdict"]) for row in answer["results"]] == [("A", "differs"), ("B", "differs")]
    assert answer["warnings"] == [
        {"code": "rows_passed_over", "detail": "In the file, left out as a header: row 3."}
    ]


@pytest.mark.parametrize("below", [1, 20_000])  # the longer goes on into the next run
@pytest.mark.parametrize("change", ["order", "unit"])
def test_rows_under_another_header_are_not_read_by_the_first(send, table, fund, change, below):
    other = {"equity_emerging": 2500, "equity_developed": 15000} if change == "order" else {}
    names = [*list(fund)[:4], *other, *list(fund)[4:]]
    second = table([{"id": "B"} | {name: fund[name] for name in names}] * below)
    second = second.replace(b"flat_rate", b"flat_rate (%)") if change == "unit" else second
    first = table([{"id": "A", **fund}])
    results = send(first + second + first).json["results"]
    assert [row["verdict"] for row in results] == ["computed", *["invalid"] * below, "computed"]
    assert results[0]["result"] == results[-1]["result"]
    for row in (results[1], results[-2]):
        assert row["id"] == "B"
        assert [(error["code"], error["row"]) for error in row["errors"]] == [("other_header", 3)]


@pytest.mark.parametrize(
    "units", ["eenheid;dd-mm-jjjj;%;€ x 1.000;jaren;bedrag", "text;date;%;amount;years;EUR", ";;%;;;"]
)
def test_a_row_of_units_under_the_header_is_applied(send, units):
    header = "id;valuation_date;flat_rate;liabilities;liabilities_duration;cash\n"
    (plain,) = send(f"{header}A;2024-12-31;0,025;1000;18;1200\n").json["results"]
    results = send(f"{header}{units}\nA;2024-12-31;2,5;1000;18;1200\n" * 2).json["results"]
    assert [row["result"] for row in results] == [plain["result"]] * 2


def test_the_advice_for_a_table_row_is_a_column_or_json(send, table, fund):
    del fund["insurance_risk_share"]
    results = send(table([fund | {"inflation": 0.02}, fund | {"members": 500}])).json["results"]
    details = {warning["detail"] for row in results for warning in row["warnings"]}
    assert len(details) == 12
    assert all("column" in detail or "as JSON" in detail for detail in details)
