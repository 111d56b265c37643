"""Every answer as tables: nothing is lost, and text stays text."""

import csv
import io
import json
from collections import Counter

import openpyxl
import pytest

from service.calculations.declaration import Route
from service.calculations.routes import all_routes
from service.output.tables import tables_of

ROUTES = [route for route in all_routes().values() if isinstance(route, Route)]


def numbers(value):
    if isinstance(value, dict | list):
        return [x for item in (value.values() if isinstance(value, dict) else value) for x in numbers(item)]
    return [value] if type(value) in (int, float) else []


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route.name)
def test_every_number_of_the_json_is_in_a_table(post, example, route):
    request = example(route.example)
    answer = post(route.path, request | ({"scenarios": 16} if "scenarios" in request else {}))
    tables = tables_of(answer).values()
    cells = Counter(numbers([table.rows for table in tables]))
    labels = " ".join(name for table in tables for name in table.lines()[0])  # percentiles' levels
    assert all(str(lost) in labels for lost in Counter(numbers(answer)) - cells)


def test_the_shapes():
    result = {
        "total": 3.0,
        "parts": {"a": 1.0},
        "flows": {"0.5": 10.0},
        "by_status": {"active": {"nominal": 2.0}},
        "variants": [{"name": "x", "by_year": {"ratio": {"mean": [1.0, 1.1]}}}],
        "years": [1, 2],
        "percentiles": [{"level": 0.05, "values": [7.0, 8.0]}],
    }
    assert {name: table.lines() for name, table in tables_of(result).items()} == {
        "summary": [["field", "value", "description"], ["total", 3.0, ""], ["parts.a", 1.0, ""]],
        "flows": [["year", "flows"], [0.5, 10.0]],
        "by_status": [["status", "nominal"], ["active", 2.0]],
        "variants": [["name"], ["x"]],
        "variants.by_year": [["variants.name", "year", "ratio.mean"], ["x", 0, 1.0], ["x", 1, 1.1]],
        "series": [["years", "percentiles.0.05"], [1, 7.0], [2, 8.0]],
    }


@pytest.mark.parametrize(("locale", "delimiter"), [("en", ","), ("nl", ";")])
def test_csv_has_every_digit(client, post, example, locale, delimiter):
    request = example("recovery-plan.json")
    text = client.post(f"/v1/recovery-plan?format=csv&locale={locale}", json=request).data.decode("utf-8-sig")
    column = [row["coverage_ratio"] for row in csv.DictReader(io.StringIO(text), delimiter=delimiter)]
    assert [float(cell.replace(",", ".")) for cell in column] == post("/v1/recovery-plan", request)[
        "by_year"
    ]["coverage_ratio"]


def test_the_cash_flows_go_back_into_a_balance_sheet(client, post, example):
    request = example("liabilities.json")
    flows = client.post("/v1/liabilities?format=csv", json=request).data
    sheet = {key: request[key] for key in ("valuation_date", "curve")} | {
        "assets": [{"class": "cash", "value": 1}]
    }
    parts = {"request": json.dumps(sheet), "liabilities.cash_flows": (io.BytesIO(flows), "flows.csv")}
    again = client.post("/v1/coverage-ratios", data=parts).json
    # The same sum in another order.
    assert again["technical_provisions"] == pytest.approx(
        post("/v1/liabilities", request)["technical_provisions"], rel=1e-12
    )


def test_a_users_text_is_no_formula(client, example):
    request = example("indexation.json") | {"id": "=1+1"}
    assert "id,'=1+1," in client.post("/v1/indexation?format=csv", json=request).text
    book = openpyxl.load_workbook(io.BytesIO(client.post("/v1/indexation?format=xlsx", json=request).data))
    assert (book["summary"]["B2"].value, book["summary"]["B2"].data_type) == ("=1+1", "s")
    assert "warnings" in book.sheetnames


def test_a_table_by_name(client, example, refused):
    request = example("liabilities.json")
    assert client.post("/v1/liabilities?format=csv&table=by_status", json=request).text.startswith(
        "status,nominal"
    )
    assert (
        "by_status"
        in client.post("/v1/liabilities?format=csv&table=status", json=request).json["errors"][0]["detail"]
    )
    assert refused("/v1/liabilities?table=by_status", request) == {"": "unused_field"}
