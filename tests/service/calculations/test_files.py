"""A curve, cash flows and holdings give the JSON request's answer, to the last digit, in every form."""

import csv
import io
import json
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from tests.workbooks import WRITERS, Percent

FILES = Path(__file__).parents[3] / "examples/files"
RATES = {0.5: -0.0012, 1: 0.0205, 2: 0.02368, 10: 0.0325, 30: 0.029}
FLOWS = {1: 1355.9, 2: -500, 3: 0, 15: 1250000, 40: 2000.25}
ASSETS = [
    {
        "name": "Azië; groei, breed",
        "class": "equity_emerging",
        "value": 250000.5,
        "currency": "USD",
        "currency_hedge": 0.5,
    },
    {"name": "Total SA", "class": "equity_developed", "value": 1000},
    {
        "name": 'Staat "lang"',
        "class": "government_bonds",
        "value": 800000,
        "duration": 12.125,
        "rating": "AA+",
    },
    {"name": "Onderpand", "class": "other", "value": -1500.75},
]
FIELDS = ("name", "class", "value", "currency", "currency_hedge", "duration", "rating")
DUTCH = ("NAAM", "Categorie", "Marktwaarde (€)", "valuta", "Valuta-afdekking", "Duratie", "Rating")
CLASSES = {
    "equity_emerging": "Aandelen opkomende markten",
    "equity_developed": "aandelen ontwikkelde markten",
    "government_bonds": "Staatsobligaties",
    "other": "Overig",
}
REQUEST = {"valuation_date": "2024-12-31"}


def tables(amount=lambda x: x, rate=lambda x: x, number=lambda x: x, time=None, day=None, dutch=False):
    """The three tables as rows, with each kind of cell written by its function."""
    write = {
        "value": amount,
        "currency_hedge": rate,
        "duration": number,
        "class": CLASSES.get if dutch else str,
    }
    return {
        "curve.zero_rates": [
            ["Looptijd", "RENTE"] if dutch else ["maturity", "zero_rate"],
            *([(time or number)(t), rate(value)] for t, value in RATES.items()),
        ],
        "liabilities.cash_flows": [
            ["Datum" if day else "Jaar", "Kasstroom"] if dutch else ["date" if day else "year", "cash_flow"],
            *([day(date(2024 + t, 12, 31)) if day else t, amount(value)] for t, value in FLOWS.items()),
        ],
        "assets": [
            list(DUTCH if dutch else FIELDS),
            *(
                [write.get(key, str)(asset[key]) if key in asset else "" for key in FIELDS]
                for asset in ASSETS
            ),
        ],
    }


def comma(value):
    return str(value).translate(str.maketrans(".,", ",."))


def percent(value):
    return f"{Decimal(str(value)).scaleb(2):f}"


def accounting(value):
    return "-" if value == 0 else f"({-value:,.2f})" if value < 0 else f"{value:,.2f}"


def in_dutch():
    return tables(
        lambda x: "€ " + comma(f"{x:,.2f}"),
        lambda x: comma(percent(x)) + "%",
        comma,
        None,
        "{:%d-%m-%Y}".format,
        True,
    )


def text(rows, delimiter=",", encoding="utf-8", end="\n", start="", quoting=csv.QUOTE_MINIMAL):
    output = io.StringIO()
    csv.writer(output, delimiter=delimiter, lineterminator=end, quoting=quoting).writerows(rows)
    return (start + output.getvalue()).encode(encoding)


def dressed(rows):
    """With titles, blank rows and columns, a total and a footnote."""
    total = ["Totaal", *[""] * (len(rows[0]) - 3), 12345] if len(rows[0]) > 2 else ["Totaal", 12345]
    body = [["", row[0], "", *row[1:]] for row in [*rows, total]]
    return [
        ["Pensioenfonds Voorbeeld"],
        ["Peildatum", "31-12-2024"],
        [],
        *body[:3],
        [],
        *body[3:],
        [],
        ["Bron: eigen opgave, 2025"],
    ]


def series_only(change):
    return {part: rows if part == "assets" else change(rows) for part, rows in tables().items()}


def along_a_row(rows):
    return [list(row) for row in zip(*rows, strict=True)]


def by_date():
    found = tables()
    rows = [[t, "9.1", percent(value), "9.2"] for t, value in RATES.items()]
    return found | {
        "curve.zero_rates": [["looptijd / rente in %", "30-11-2024", "31-12-2024", "31-01-2025"], *rows]
    }


FORMS = {
    "clean": (tables(), text),
    "tabs": (tables(), lambda rows: text(rows, "\t")),
    "all quoted": (tables(), lambda rows: text(rows, quoting=csv.QUOTE_ALL)),
    "sep= line": (in_dutch(), lambda rows: text(rows, ";", end="\r\n", start="sep=;\r\n")),
    "old Mac line ends": (tables(), lambda rows: text(rows, end="\r")),
    "Dutch with commas between": (in_dutch(), text),
    **{
        encoding: (in_dutch(), lambda rows, encoding=encoding: text(rows, ";", encoding, "\r\n"))
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    },
    "accounting": (tables(accounting), text),
    "spaces and a Unicode minus": (
        tables(
            lambda x: "€ " + comma(f"{x:,.2f}").replace(".", " ").replace("-", "−"),
            lambda x: comma(x).replace("-", "−"),
            comma,
        ),
        lambda rows: text(rows, ";"),
    ),
    "10Y and 6m": (tables(time=lambda t: f"{t}Y" if t >= 1 else "6m"), text),
    "10 jaar": (tables(time=lambda t: f"{t} jaar"), text),
    "2024-12-31": (tables(day=date.isoformat), text),
    "20241231": (tables(day="{:%Y%m%d}".format), text),
    "Excel's day numbers": (tables(day=lambda day: (day - date(1899, 12, 30)).days), text),
    "no header": (series_only(lambda rows: rows[1:]), text),
    "along a row": (series_only(along_a_row), text),
    "a column per date": (by_date(), text),
    "dressed": (in_dutch(), lambda rows: text(dressed(rows), ";")),
}
for kind, write in WRITERS.items():
    FORMS[kind] = (tables(), lambda rows, write=write: write({"Blad1": rows}))
    FORMS[f"{kind} with text cells"] = (in_dutch(), FORMS[kind][1])
    FORMS[f"{kind} dressed"] = (
        tables(rate=Percent, day=lambda day: day, dutch=True),
        lambda rows, write=write: write({"Toelichting": [["Zie het volgende blad"]], "Data": dressed(rows)}),
    )


@pytest.fixture(scope="module")
def send(client):
    def call(files, path="/v1/solvency-test", request=REQUEST):
        parts = {name: (io.BytesIO(data), "file") for name, data in files.items()}
        return client.post(path, data=parts | {"request": json.dumps(request)})

    return call


def figures(answer):
    return {key: value for key, value in answer.items() if key not in ("warnings", "reconciliation")}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_answer_of_plain_json(post, send, form):
    found, write = FORMS[form]
    response = send({part: write(rows) for part, rows in found.items()})
    assert response.status_code == 200, response.text
    plain = REQUEST | {"curve": {"zero_rates": RATES}, "liabilities": {"cash_flows": FLOWS}, "assets": ASSETS}
    assert figures(response.json) == figures(post("/v1/solvency-test", plain))


def test_a_holding_that_the_schema_refuses_is_reported_at_its_cell(send):
    found = tables(dutch=True)
    found["assets"][3][5] = 200
    response = send({part: WRITERS["xlsx"]({"Data": [[], *rows]}) for part, rows in found.items()})
    (error,) = response.json["errors"]
    place = [error[key] for key in ("pointer", "sheet", "row", "column", "text")]
    assert (response.status_code, place) == (422, ["/assets/2/duration", "Data", 5, "Duratie", "200"])


def test_the_parameter_that_a_refusal_names_settles_it(send):
    files = {"curve.zero_rates": b"1;3,25\n2;3,5\n3;3,5"}
    (error,) = send(files, "/v1/term-structure").json["errors"]
    assert (error["code"], error["pointer"], error["parameter"]) == (
        "rate_in_percent",
        "/curve/zero_rates",
        "rates",
    )
    assert send(files, "/v1/term-structure?rates=percent").json["zero_rates"][0] == pytest.approx(
        0.0325, abs=1e-16
    )


@pytest.mark.parametrize("query", ["format=csv", "format=csv&locale=nl"])
def test_a_curve_that_the_service_wrote_is_read_again(client, post, send, example, query):
    request = example("term-structure.json")
    written = client.post(f"/v1/term-structure?{query}", json=request).data
    again = send({"curve.zero_rates": written}, "/v1/term-structure", {}).json
    # The rates pass through a logarithm and back.
    assert again["zero_rates"] == pytest.approx(post("/v1/term-structure", request)["zero_rates"], abs=1e-16)
    assert again["warnings"] == []


def test_the_example_files_hold_the_example_fund(post, send, example):
    names = {"liabilities.cash_flows": "cash-flows.csv", "assets": "holdings.csv"}
    request, fund = example("files/fund.json") | {"curve": {"flat_rate": 0.03}}, example("fund.json")
    answer = send({part: (FILES / name).read_bytes() for part, name in names.items()}, request=request).json
    assert figures(answer) == figures(
        post("/v1/solvency-test", request | {key: fund[key] for key in ("assets", "liabilities")})
    )
    curve = send({"curve.zero_rates": (FILES / "curve.csv").read_bytes()}, "/v1/term-structure", {}).json
    assert curve["zero_rates"][:10] == pytest.approx(fund["curve"]["zero_rates"][:10], abs=1e-16)
