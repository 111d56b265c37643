"""The field and the part `mapping`, and the draft that a refusal gives. The files in tests/kept never change."""

import gzip
import json
from io import BytesIO
from pathlib import Path

import pytest

KEPT = Path(__file__).parents[1] / "kept"
MAPPING = json.loads((KEPT / "mapping-1.json").read_text())
FUND = {
    "valuation_date": "2026-09-30",
    "curve": {"flat_rate": 0.03},
    "liabilities": {"value": 100, "duration": 18},
}
FILE = b"Mandaat;Indeling;MW_EUR;Dur;Opmerking\nA;Aandelen wereld;40;;x\nB;Rendement HY;20;3,5;\nC;Matching;60;15;\n"
TWIN = [
    {"class": "equity_developed", "value": 40},
    {"class": "credit", "value": 20, "duration": 3.5, "rating": "BB"},
    {"class": "government_bonds", "value": 60, "duration": 15, "rating": "AA"},
]


@pytest.fixture
def send(client):
    def call(request, **files):
        parts = {"request": json.dumps(request).encode(), **files}
        return client.post(
            "/v1/solvency-test", data={name: (BytesIO(data), name) for name, data in parts.items()}
        )

    return call


@pytest.mark.parametrize(
    ("within", "parts"),
    [
        ({"mapping": MAPPING}, {}),
        ({}, {"mapping": (KEPT / "mapping-1.json").read_bytes()}),
        ({}, {"mapping": (KEPT / "mapping-1.csv").read_bytes()}),
        ({}, {"mapping": gzip.compress((KEPT / "mapping-1.csv").read_bytes())}),
    ],
)
def test_a_mapping_of_the_first_version_gives_the_answer_of_clean_json(send, post, within, parts):
    answer = send(FUND | within, assets=FILE, **parts).json
    assert answer["actual"] == post("/v1/solvency-test", FUND | {"assets": TWIN})["actual"]


def test_one_draft_serves_all_files_and_keeps_what_was_given(send):
    request = {
        "valuation_date": "2026-09-30",
        "mapping": {"columns": {"Indeling": "class", "MW_EUR": "value"}},
    }
    files = {
        "assets": b"Indeling;MW_EUR\nRendement 1;60\nRendement 1;60",
        "curve.zero_rates": b"t,Euro,Norway\n1,0.03,0.04\n2,0.03,0.04",
        "liabilities.cash_flows": b"jaar;actieven;VUT\n1;50;1\n2;50;1",
    }
    draft = send(request, **files).json["mapping"]
    assert draft == {
        "version": 1,
        "columns": {
            "Indeling": "class",
            "MW_EUR": "value",
            "Euro": "",
            "Norway": "",
            "actieven": "",
            "VUT": "",
        },
        "labels": {"class": {"Rendement 1": ""}},
    }
    draft["columns"] |= {"Euro": "rate", "actieven": "cash_flow", "VUT": "cash_flow"}
    draft["labels"]["class"]["Rendement 1"] = "cash"
    answer = send(request | {"mapping": draft}, **files).json
    assert answer["technical_provisions"] == pytest.approx(51 / 1.03 + 51 / 1.03**2, rel=1e-14)


@pytest.mark.parametrize(
    ("mapping", "pointer", "code"),
    [
        (None, "/mapping", "wrong_type"),
        ({"version": 2}, "/mapping/version", "out_of_range"),
        ({"colums": {}}, "/mapping/colums", "unknown_field"),
        ({"columns": {"a": 1}}, "/mapping/columns/a", "wrong_type"),
        ({"columns": {"MW": "value", "mw": None}}, "/mapping/columns/mw", "repeated_key"),
        ({"labels": {"clas": {}}}, "/mapping/labels/clas", "unknown_field"),
        ({"labels": {"class": {"a": ["cash"]}}}, "/mapping/labels/class/a", "wrong_type"),
    ],
)
def test_a_mapping_is_strict(refused, mapping, pointer, code):
    assert refused("/v1/solvency-test", FUND | {"assets": TWIN, "mapping": mapping}) == {pointer: code}


def test_a_mapping_as_a_table_names_its_faults_rows(send):
    table = b"veld;tekst;betekent\nkolom;MW;value\n;mw;notional"
    (error,) = send(FUND, assets=FILE, mapping=table).json["errors"]
    assert (error["code"], error["pointer"], error["row"]) == ("bad_mapping", "/mapping", 3)


def test_a_draft_keeps_the_nulls_that_were_given(send):
    columns = {"Indeling": "class", "MW_EUR": "value", "Dur": "duration", "Opmerking": None}
    answer = send(FUND | {"mapping": {"columns": columns}}, assets=FILE)
    assert (answer.status_code, answer.json["mapping"]["columns"]["Opmerking"]) == (422, None)


def test_the_first_draft_has_all_that_the_mapping_needs(send):
    draft = send(FUND, assets=FILE).json["mapping"]
    assert draft["labels"]["class"].keys() == {"Aandelen wereld", "Rendement HY", "Matching"}
    assert "Indeling" in draft["columns"]


@pytest.mark.parametrize(
    ("text", "columns", "labels"),
    [
        (
            b"Kol1;Kol2;Kol3\nfonds a;Z1;40\nfonds b;Z1;20\nfonds c;Z2;1",
            ["Kol1", "Kol2", "Kol3"],
            ["Z1", "Z2"],
        ),
        (b"naam;Rubriek;marktwaarde\na;10;40\nb;10;20\nc;20;1", ["Rubriek"], ["10", "20"]),
    ],
)
def test_a_draft_for_own_codes(send, text, columns, labels):
    draft = send(FUND, assets=text).json["mapping"]
    assert (list(draft["columns"]), list(draft["labels"]["class"])) == (columns, labels)


@pytest.mark.parametrize(
    "text",
    [
        "Class,Name,Value\nEquity developed,A,20\n,B,30\nCash,R,70\n,Net asset value,120",
        "Class,Name,Value\nEquity developed,A,20\nCash,R,40\n,S,60",
        "class;Valuta;Waarde;Waarde (€)\nequity_developed;JPY;19200;120",
        "1;4;12;14;21;24\nPortfolio;Currency;CIC;Code;Quotation;Value\nP;EUR;XT71;K;EUR;120",
    ],
)
def test_each_euro_counts_once(send, text):
    assert send(FUND, assets=text.encode()).json["assets"] == 120
