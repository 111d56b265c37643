"""Fixtures of the batch, whose tests stand in three folders."""

import csv
import io
import json
import re

import pytest

PATH = "/v1/batch/solvency-test"
TERMS = (
    "duration",
    "spread",
    "spread_duration",
    "rating",
    "european",
    "tracking_error",
    "expense_ratio",
    "loan_to_value",
    "indirect",
)


@pytest.fixture(scope="session")
def send(client):
    """send(body, query) is the response. A list goes as JSON, and a dict as parts, with bytes as files."""

    def call(body, query="", status=200):
        if isinstance(body, list):
            body = json.dumps(body)
        options = {}
        if isinstance(body, dict):
            body = {
                name: (io.BytesIO(part), name) if isinstance(part, bytes) else part
                for name, part in body.items()
            }
            options["content_type"] = "multipart/form-data"
        response = client.post(f"{PATH}?{query}", data=body, **options)
        assert response.status_code == status, response.text
        return response

    return call


@pytest.fixture(scope="session")
def table():
    """table(rows) is CSV with each column that any of the dicts has."""

    def write(rows):
        text = io.StringIO()
        writer = csv.DictWriter(text, dict.fromkeys(name for row in rows for name in row))
        writer.writeheader()
        writer.writerows(rows)
        return text.getvalue().encode()

    return write


@pytest.fixture
def fund():
    """A made-up table row, in which every component but S10 counts."""
    return {
        "valuation_date": "2024-12-31", "flat_rate": 0.025, "liabilities": 42000, "liabilities_duration": 19,
        "equity_developed": 15000, "equity_emerging": 2500, "unlisted_property": 4000, "commodities": 900,
        "government_bonds": 22000, "government_bonds_duration": 11, "credit_bbb": 9000, "credit_duration": 6,
        "credit_spread": 0.012, "currency_usd": 6000, "currency_gbp": 1500, "insurance_risk_share": 0.03,
    }  # fmt: skip


@pytest.fixture(scope="session")
def as_sheet():
    """as_sheet(row) is the JSON that docs/batches.md says a table row stands for."""

    def convert(row):
        row = {name: value for name, value in row.items() if value is not None}
        sheet = {
            name: row.pop(name)
            for name in (
                "id",
                "valuation_date",
                "rules",
                "interest_rate_hedge",
                "interest_rate_hedge_basis",
                "other_provisions",
                "policy_ratio",
            )
            if name in row
        }
        for column, holder, key in (
            ("flat_rate", "curve", "flat_rate"),
            ("liabilities", "liabilities", "value"),
            ("liabilities_duration", "liabilities", "duration"),
            ("inflation", "indexation", "inflation"),
            ("members", "insurance_risk", "members"),
            *((name, "insurance_risk", name) for name in ("average_age", "pension_age", "partner_pension")),
            *(
                (f"other_provisions_{kind}", "other_provisions", kind)
                for kind in ("reinsured", "members_risk")
            ),
            *((name, *name.split("_", 1)) for name in list(row) if name.startswith("conventions_")),
            ("insurance_risk_share", "insurance_risk", "share"),
            ("minimum_own_funds_share", "minimum_own_funds", "share"),
        ):
            if column in row:
                sheet.setdefault(holder, {})[key] = row.pop(column)
        sheet["assets"] = []
        for name, value in row.items():
            kind, _, rest = name.partition("_")
            if kind == "currency":
                sheet.setdefault("currency_exposures", {})[rest.upper()] = value
            elif kind == "reported":
                sheet.setdefault("reported", {})[rest] = value
            elif not name.endswith(TERMS):
                kind, rating = re.fullmatch("(.*?)(?:_(aaa|aa|a|bbb|bb|unrated))?", name).groups()
                terms = {term: row[column] for term in TERMS if (column := f"{kind}_{term}") in row}
                sheet["assets"].append(
                    {"class": kind, "value": value} | terms | ({"rating": rating} if rating else {})
                )
        return sheet

    return convert


@pytest.fixture(params=["csv", "json"])
def verdicts(request, send, table, as_sheet):
    """verdicts(rows) are the results of these table rows, sent once as CSV and once as JSON."""

    def call(rows, query=""):
        if request.param == "csv":
            return send(table(rows), query).json["results"]
        sheets = [{name: part for name, part in as_sheet(row).items() if part != []} for row in rows]
        return send(sheets, query).json["results"]

    return call
