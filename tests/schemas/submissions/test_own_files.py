"""A supervisor's own headers, packed files, and what is never passed over."""

import gzip
import io
import json
import zipfile

import pytest

from schemas.submissions import table_rows


def zipped(data):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("funds", data)
    return packed.getvalue()


@pytest.mark.parametrize("pack", [gzip.compress, zipped])
def test_a_packed_file_gives_the_same(send, table, as_sheet, fund, pack):
    for plain in (table([fund]), json.dumps([as_sheet(fund)]).encode()):
        assert send(pack(plain)).json == send(plain).json


def test_the_list_may_stand_in_an_object(send, as_sheet, fund):
    rows = [as_sheet(fund)] * 3
    lines = ",\n".join(map(json.dumps, rows))
    assert send(f'{{"submissions": [\n{lines}\n]}}').json == send(rows).json
    send(json.dumps({"submissions": rows, "rules": "ftk-2015"}), status=400)


def test_a_refusal_drafts_the_mapping_that_settles_it(send, table, fund):
    own = {"TV": "liabilities", "Aandelen wereld": "equity_developed", "Opmerking": None}
    row = {header: fund.get(name, "x") for header, name in own.items()}
    file = table([row | {name: value for name, value in fund.items() if name not in own.values()}])
    known = json.dumps({"columns": {"TV": "liabilities"}}).encode()
    draft = send({"file": file, "mapping": known}, status=422).json["mapping"]
    assert draft["columns"].keys() == own.keys()
    answer = send({"file": file, "mapping": json.dumps(draft | {"columns": own}).encode()}).json
    assert (answer["results"], answer["warnings"]) == (send(table([fund])).json["results"], [])


@pytest.mark.parametrize(
    "column",
    [
        {"high yield": 3},
        {"Bosbouw": 2500},
        {"Timber (EUR)": "€ 900"},
        {"FX hedge": "50%"},
        {"Moody's rating": "Aa2"},
        {"S1": 5},
        {"Mandate B": 2500},
        {"Consumer fund": 2500},
        {"Accounts receivable": 2500},
        {"Total return fund": 2500},
        {"Beleggingen risico deelnemers": 2500},
        {"Kredietkwaliteit": "BBB"},
        {"S&P": "BBB"},
    ],
    ids=str,
)
def test_a_column_that_carries_money_or_risk_is_refused(send, table, fund, column):
    problem = send(table([fund | column]), status=422).json
    assert [error["code"] for error in problem["errors"]] == ["misspelt_column"]
    assert problem["mapping"]["columns"].keys() == column.keys()


@pytest.mark.parametrize(
    "column",
    [
        {"Boekjaar": 2024},
        {"KvK": 41074000},
        {"Total assets": 53400},
        {"Bond manager": "X"},
        {"Timber": 0},
        {"batch": 3},
        *({header: 2500} for header in ("employers", "Werkgevers", "FTE", "Premie", "Operating costs", "#")),
        *({header: 2500} for header in ("FondsID", "Eigen vermogen", "Governance score", "Contact")),
        *({header: "see note"} for header in ("Operating model", "Risk rating", "S7 note")),
        {"ESG rating": "AA"},
        {"yield": 0.07},
    ],
    ids=str,
)
def test_other_columns_are_named_in_a_warning(send, table, fund, column):
    assert [warning["code"] for warning in send(table([fund | column])).json["warnings"]] == [
        "unknown_columns"
    ]


def test_numbers_are_no_holdings_if_they_count_the_rows_or_the_reported_ratio_leaves_no_room(send, table):
    sheet = {"flat_rate": 0.02, "liabilities": 1000, "liabilities_duration": 15, "cash": 1200}
    send(table([sheet | {"lot": number} for number in (50, 51, 52)]))
    send(table([sheet | {"lot": 50, "reported_coverage_ratio": 1.2}]))
    send(table([sheet | {"lot": 50, "reported_coverage_ratio": 1.25}]), status=422)


def test_a_rating_is_harmless_without_bonds(send, table):
    row = {"reported_s1": 3, "reported_total": 3, "rating": "A"}
    assert send(table([row])).json["results"][0]["verdict"] == "agrees"


def test_the_answer_reconciles_with_the_file_over_all_runs(send, table, fund, monkeypatch):
    monkeypatch.setattr(table_rows, "RUN", 100)
    file = table([fund | {"city": "x"}] * 250) + b"Source: made up\n"
    (read,) = json.loads(send(file, "format=ndjson").data.splitlines()[-1])["reconciliation"]
    assert (read["rows_read"], read["rows_used"], read["columns_passed_over"]) == (251, 250, ["city"])
    assert read["totals"][0]["amounts"]["equity_developed"] == 250 * fund["equity_developed"]
