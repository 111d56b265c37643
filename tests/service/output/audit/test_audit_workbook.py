"""The audit workbook against the service: as stored, and as LibreOffice recalculates it, also after edits.

The formulas are a second implementation of the standard model, so 1e-9 leaves room for rounding alone.
"""

import json
import shutil
import subprocess
from io import BytesIO

import numpy as np
import openpyxl
import pytest

PATH = "/v1/solvency-test"
CURVE = {"zero_rates": {"0.5": 0.021, "2": 0.024, "10": 0.031, "30": 0.027}}
EVERYTHING = [
    {
        "class": "equity_developed",
        "value": 30,
        "currency": "USD",
        "currency_hedge": 0.5,
        "tracking_error": 0.02,
        "expense_ratio": 0.004,
    },
    {"class": "equity_emerging", "value": 8, "currency": "other_emerging", "tracking_error": 0.005},
    {"class": "equity_developed", "value": 0.2, "exposure": -5},
    {"class": "infrastructure", "value": 5, "currency": "GBP"},
    {"class": "unlisted_property", "value": 9, "loan_to_value": 0.3, "indirect": True},
    {"class": "commodities", "value": 3},
    {"class": "government_bonds", "value": 25, "duration": 13.4},
    {"class": "government_bonds", "value": 4, "modified_duration": 6, "currency": "BRL", "spread": 0.03},
    {"class": "inflation_linked_bonds", "value": 6, "duration": 0.4, "rating": "AA", "spread_duration": 3},
    {"class": "credit", "value": 10, "duration": 5, "rating": {"A": 0.6, "BB": 0.4}, "spread": 0.015},
    {"class": "credit", "value": 9.5, "cash_flows": {"0.25": 0.4, "1.25": 0.4, "7.5": 11}, "rating": "BBB"},
    {"class": "mortgages", "cash_flows": [1, 1, 6], "spread": 0.012},
    {
        "class": "credit",
        "value": 5.1,
        "nominal": 5,
        "coupon": 0.04,
        "frequency": 2,
        "maturity": 3.2,
        "rating": "A",
    },
    {"class": "credit", "value": 2, "coupon": 0.05, "maturity": 4, "spread": 0.02, "currency": "USD"},
    {"class": "interest_rate_swap", "notional": 20, "maturity": 30},
    {"class": "interest_rate_swap", "notional": -6, "maturity": 4.3, "fixed_rate": 0.01},
    {"class": "inflation_swap", "notional": 7, "maturity": 12.5, "fixed_rate": 0.02, "value": 0.3},
    {"class": "currency_forward", "currency": "USD", "notional": -4},
    {
        "class": "derivative",
        "value": 1,
        "changes": {"rate_up": -0.5, "rate_down": 1.5, "equity_developed": 2, "commodities": -0.1},
    },
    {"class": "cash", "value": 4},
]
FULL = {
    "valuation_date": "2026-09-30",
    "curve": CURVE,
    "liabilities": {"cash_flows": {"0": 2, "0.3": 3, "5": 20, "17.5": 70, "45": 90}},
    "assets": EVERYTHING,
    "currency_exposures": {"JPY": 3, "CHF": -2},
    "insurance_risk": {"members": 900, "average_age": 52},
    "indexation": {"type": "conditional", "inflation": 0.02, "inflation_forecast": [0.035, 0.025]},
    "coverage_ratio_history": [1.2, 1.15, 1.18],
    "other_provisions": {"reinsured": 30, "members_risk": 10},
    "minimum_own_funds": {
        "capital_at_risk": 40,
        "disability": {"premiums": 60, "claims": 40, "last_year": 5, "euros_per_unit": 1e6},
    },
}
SIMPLE = {
    "valuation_date": "2026-09-30",
    "curve": {"flat_rate": 0.03},
    "liabilities": {"value": 100, "duration": 18},
    "assets": [
        {"class": "equity_developed", "value": 50},
        {"class": "government_bonds", "value": 80, "duration": 9},
    ],
}
INDEXED = {"type": "unconditional", "inflation": 0.02}
FLIPS = [
    {"class": "government_bonds", "value": 100, "duration": 16},
    {
        "class": "derivative",
        "value": 25,
        "changes": {"rate_up": -12, "rate_down": -12, "equity_developed": -20},
    },
]


def many_positions():
    random, kinds = np.random.default_rng(3), [*EVERYTHING[:2], EVERYTHING[6], EVERYTHING[9], EVERYTHING[13]]
    rows = [kinds[k % 5] | {"value": random.uniform(0, 0.1)} for k in range(2500)]
    return [row | {"duration": random.uniform(1, 20)} if "duration" in row else row for row in rows]


# By name: a request, and edits as (defined name, row in it, the field of the request, its new value).
CASES = {
    "2015": (FULL, [
        ("holdings_value", 0, "assets/0/value", 41), ("holdings_class", 5, "assets/5/class", "private_equity"),
        ("holdings_currency", 3, "assets/3/currency", "BRL"), ("holdings_duration", 6, "assets/6/duration", 27),
        ("holdings_rating", 6, "assets/6/rating", "A"), ("holdings_value", 10, "assets/10/value", 7),
        ("holdings_value", 12, "assets/12/value", 4.6), ("holdings_value", 13, "assets/13/value", 3),
        ("holdings_notional", 15, "assets/15/notional", 9), ("curve_zero_rate", 3, "curve/zero_rates/30", 0.02),
        ("liabilities_cash_flow", 2, "liabilities/cash_flows/5", 26), ("members", 0, "insurance_risk/members", 300),
    ]),
    "2007": (FULL | {"rules": "ftk-2007", "indexation": INDEXED}, [("holdings_spread", 9, "assets/9/spread", 0.03)]),
    "2004": (
        FULL | {"rules": "ftk-2004", "indexation": INDEXED, "other_provisions": 5},
        [("inflation", 0, "indexation/inflation", 0.03)],
    ),
    "strategic": (
        FULL | {
            "strategic": {"assets": EVERYTHING[:10], "interest_rate_hedge": 0.6, "interest_rate_hedge_basis": "assets"},
            "liabilities": FULL["liabilities"] | {"value": 105}, "indexation": INDEXED, "partial_model_addon": 2,
            "curve": {"zero_rates": [-0.004, -0.002, 0.001]}, "developed_currencies": ["USD", "BRL"],
            "conventions": {
                "infrastructure": "unlisted_property", "credit_loss": "revalued", "addon": "after",
                "indexed_liabilities": "nominal_factors", "tracking_error_threshold": 0.01,
            },
        },
        [("strategic_interest_rate_hedge", 0, "strategic/interest_rate_hedge", 1.1),
         ("strategic_holdings_value", 1, "strategic/assets/1/value", 20), ("stated_provisions", 0, "liabilities/value", 90)],
    ),
    "hedge": (
        SIMPLE | {"interest_rate_hedge": 0.5, "policy_ratio": 1.1, "insurance_risk": {"share": 0.03}, "partial_model_addon": 1},
        [("flat_rate", 0, "curve/flat_rate", 0.01), ("provisions_duration", 0, "liabilities/duration", 21.5)],
    ),
    "own": (
        SIMPLE | {"own_components": {"s1": 6, "s5": 2, "s8": 1}, "minimum_own_funds": {"amount": 4.2}},
        [("own_s1", 0, "own_components/s1", 9)],
    ),
    "flip": (
        SIMPLE | {"curve": {"flat_rate": 0.04}, "liabilities": {"value": 100, "duration": 16}, "assets": FLIPS},
        [("changes_change", 2, "assets/1/changes/equity_developed", -19.8)],
    ),
    "simplified": (SIMPLE | {"rules": "ftk-2007", "model": "simplified"}, [("stated_provisions", 0, "liabilities/value", 95)]),
    "defaults": (
        SIMPLE | {"assets": [*SIMPLE["assets"], {"class": "unlisted_property", "value": 9}]},
        [("holdings_tracking_error", 0, "assets/0/tracking_error", 0.03),
         ("holdings_loan_to_value", 2, "assets/2/loan_to_value", 0.3)],
    ),
    "fading forecast": (
        SIMPLE | {"valuation_date": "2017-12-31", "policy_ratio": 1.2, "indexation": {"inflation_forecast": {"1": 0.01}}},
        [("forecast_inflation", 0, "indexation/inflation_forecast/1", 0.03)],
    ),
    "forecast with gaps": (
        SIMPLE | {"policy_ratio": 1.2, "indexation": {"inflation_forecast": {"1": 0.03, "4": 0.025, "5.5": 0.01}}},
        [("forecast_inflation", 1, "indexation/inflation_forecast/4", 0.04)],
    ),
    "summed": (SIMPLE | {"assets": many_positions()}, []),
}  # fmt: skip
UNEDITED = (
    "2015",
    "2007",
    "2004",
    "summed",
)  # the others are recalculated after their edits only, to save time


def figures(test):
    """The service's answer by the workbook's names."""
    amounts = "assets technical_provisions own_funds required_own_funds required_own_funds_actual_mix minimum_own_funds surplus"
    found = {name: test[name] for name in ("status", *amounts.split()) if name in test}
    found |= {f"{name}_ratio": ratio for name, ratio in test["coverage_ratios"].items()}
    for part in {"actual", "equilibrium"} & test.keys():
        breakdown = test[part] | test[part]["components"]
        found |= {f"{part}_{name}": value for name, value in breakdown.items() if name != "components"}
    return found


def cell(book, name, row=0):
    sheet, place = next(book.defined_names[name].destinations)
    found = book[sheet][place]
    return found[row][0] if isinstance(found, tuple) else found


def assert_agrees(file, test):
    book, expected = openpyxl.load_workbook(file, data_only=True), figures(test)
    for name, value in expected.items():
        assert cell(book, name).value == (
            value if isinstance(value, str) else pytest.approx(value, rel=1e-9, abs=1e-9)
        ), name
    assert cell(book, "formulas_hold").value in ("yes", "ja")
    assert not [c.coordinate for sheet in book for row in sheet for c in row if c.data_type == "e"]
    return cell(book, "all_agree").value


def edited(request, edits):
    request = json.loads(json.dumps(request))
    for _, _, path, value in edits:
        *holders, last = path.split("/")
        holder = request
        for key in holders:
            holder = holder[int(key) if isinstance(holder, list) else key]
        holder[last] = value
    return request


@pytest.fixture(scope="module")
def workbook(client):
    def call(request, locale="en"):
        response = client.post(f"{PATH}?format=xlsx&locale={locale}", data=json.dumps(request))
        assert response.status_code == 200, response.text
        return response.data

    return call


@pytest.fixture(scope="module")
def written(workbook):
    return {
        name: workbook(request, "nl" if name in ("2007", "strategic") else "en")
        for name, (request, _) in CASES.items()
    }


@pytest.fixture(scope="module")
def recalculated(written, need, tmp_path_factory):
    """The folder with each case as it is and as edited. openpyxl drops the stored values, so all is worked out anew."""
    need(shutil.which("soffice"), "LibreOffice is absent")
    folder = tmp_path_factory.mktemp("audit")
    for name, (_, edits) in CASES.items():
        book = openpyxl.load_workbook(BytesIO(written[name]))
        if name in UNEDITED:
            book.save(folder / f"{name}.xlsx")
        for defined, row, _, value in edits:
            assert cell(book, defined, row).data_type != "f"
            cell(book, defined, row).value = value
        if edits:
            book.save(folder / f"{name}-edited.xlsx")
    book = openpyxl.load_workbook(BytesIO(written["summed"]))
    cell(book, "flat_rate").value, cell(book, "holdings_currency").value = 0.02, "NOK"
    book.save(folder / "beyond.xlsx")
    command = [
        "soffice",
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run(
        [*command, "--outdir", folder / "out", *folder.glob("*.xlsx")],
        check=True,
        capture_output=True,
        timeout=300,
    )
    return folder / "out"


@pytest.mark.parametrize("name", CASES)
def test_the_stored_values_are_the_services(post, written, name):
    assert assert_agrees(BytesIO(written[name]), post(PATH, CASES[name][0])) in ("yes", "ja")


@pytest.mark.parametrize("name", CASES)
def test_libreoffice_recalculates_the_services_figures_also_after_edits(post, recalculated, name):
    request, edits = CASES[name]
    if name in UNEDITED:
        assert assert_agrees(recalculated / f"{name}.xlsx", post(PATH, request)) in ("yes", "ja")
    if edits:
        assert assert_agrees(recalculated / f"{name}-edited.xlsx", post(PATH, edited(request, edits))) in (
            "NO",
            "NEE",
        )


def test_edits_that_the_formulas_cannot_follow_are_flagged(recalculated):
    book = openpyxl.load_workbook(recalculated / "beyond.xlsx", data_only=True)
    assert {row[0] for row in book["Summary"].values if row[1] == "NO"} == {
        "Every figure agrees with the service",
        "The formulas hold for these inputs",
        "Each currency has its row in S3",
        "Curve and shocks are those behind the given changes",
    }


def test_the_case_that_should_flip_does(post):
    request, edits = CASES["flip"]
    for version in (request, edited(request, edits)):
        assert "rate_scenario_flips" in {warning["code"] for warning in post(PATH, version)["warnings"]}


def test_the_independent_cases_and_the_annual_reports(post, workbook, shared):
    for path in sorted([*shared.glob("cases/*-202?.json"), *shared.glob("data/funds/annual-reports/*.json")]):
        case = json.loads(path.read_text())
        if case.get("route", "solvency-test") == "solvency-test":
            assert assert_agrees(BytesIO(workbook(case["request"])), post(PATH, case["request"])) == "yes"


def test_results_are_formulas_and_parameters_have_their_articles(written):
    book = openpyxl.load_workbook(BytesIO(written["2015"]))
    for name in ("required_own_funds", "technical_provisions", "equilibrium_s2", "nominal_ratio", "status"):
        assert cell(book, name).data_type == "f"
    shock = cell(book, "equity_shocks_a")
    assert (shock.value, "art. 24" in shock.offset(0, 2).value) == (0.3, True)


def test_what_the_service_projected_from_members_is_marked(post, workbook, example):
    request = SIMPLE | {"liabilities": example("premium.json")["liabilities"] | {"value": 100}}
    file = BytesIO(workbook(request))
    assert assert_agrees(file, post(PATH, request)) == "yes"
    book = openpyxl.load_workbook(file)
    assert (cell(book, "liabilities_cash_flow").font.italic, cell(book, "holdings_value").font.italic) == (
        True,
        False,
    )


def test_bonds_past_the_limit_on_payments_enter_with_the_services_changes(post, workbook, monkeypatch):
    monkeypatch.setattr("service.output.audit.bonds.MOST_PAYMENTS", 4)
    assert assert_agrees(BytesIO(workbook(FULL)), post(PATH, FULL)) == "yes"


def test_too_many_rows_are_refused(refused):
    flows = {f"{day / 1000:.3f}": 1 for day in range(30_001)}
    assert refused(f"{PATH}?format=xlsx", SIMPLE | {"liabilities": {"cash_flows": flows}}, 413) == {
        "": "too_many_items"
    }


def test_the_same_request_gives_the_same_bytes(workbook, written):
    assert workbook(FULL) == written["2015"]


@pytest.mark.parametrize("words", ["=[value]*2", "{=SUM(A1)}", "<r>http://example.org\x01"])
def test_a_users_text_is_never_a_formula(workbook, words):
    def formulas(request):
        book = openpyxl.load_workbook(BytesIO(workbook(request)))
        assert not [c for sheet in book for row in sheet for c in row if c.hyperlink]
        return [c.value for sheet in book for row in sheet for c in row if c.data_type == "f"]

    named = SIMPLE | {"id": words, "assets": [position | {"name": words} for position in SIMPLE["assets"]]}
    assert formulas(named) == formulas(SIMPLE)
