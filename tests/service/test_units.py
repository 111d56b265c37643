"""Assets in euros beside provisions in millions: every answer says so first, and none passes."""

import io
import json

import openpyxl
import pytest

SHEET = {
    "valuation_date": "2025-12-31",
    "curve": {"flat_rate": 0.03},
    "liabilities": {"value": 100, "duration": 18},
    "policy_ratio": 1.3,
}
MORE = {
    "solvency-test": {},
    "coverage-ratios": {},
    "required-own-funds": {},
    "recovery-plan": {"expected_return": 0.02},
    "indexation": {"indexation": {"inflation": 0.02}},
}


def sheet(assets):
    return SHEET | {"assets": [{"class": "cash", "value": assets}]}


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize("route", MORE)
def test_the_warning_comes_first(post, route):
    assert codes(post(f"/v1/{route}", sheet(130e6) | MORE[route]))[0] == "units_differ"


@pytest.mark.parametrize(("assets", "warns"), [(19.9, True), (20, False), (500, False), (501, True)])
def test_outside_a_fifth_to_five(post, assets, warns):
    assert ("units_differ" in codes(post("/v1/solvency-test", sheet(assets)))) is warns


def test_in_a_simulation_and_in_a_batch(post):
    request = {"valuation_date": "2025-12-31", "years": 1, "scenarios": 1, "seed": 1}
    owed = {"liabilities": {"cash_flows": {"1": 50, "10": 60}}}
    fund = {"balance_sheet": sheet(130e6) | owed}
    assert codes(post("/v1/monte-carlo", request | {"fund": fund}))[0] == "units_differ"
    batch = post("/v1/batch/solvency-test", [sheet(130), sheet(130e6)])
    assert ["units_differ" in codes(part)[:1] for part in (batch, *batch["results"])] == [True, False, True]


@pytest.mark.parametrize(("locale", "words"), [("en", "units seem to differ"), ("nl", "eenheden lijken te")])
def test_the_verdict_says_so(client, locale, words):
    def answer(form):
        return client.post(f"/v1/solvency-test?format={form}&locale={locale}", json=sheet(130e6))

    verdict = answer("html").text.partition('class="verdict ')[2]
    assert verdict.startswith("poor")  # amber
    assert words in verdict[:300]
    head = openpyxl.load_workbook(io.BytesIO(answer("xlsx").data)).worksheets[0]
    assert any(words in str(cell) for row in head.iter_rows(max_row=20, values_only=True) for cell in row)


@pytest.mark.parametrize("route", ["solvency-test", "batch/solvency-test"])
def test_it_fails_the_check(command, route):
    def status(assets):
        request = [sheet(assets)] if route.startswith("batch") else sheet(assets)
        return command("run", route, "-", "--check", stdin=json.dumps(request).encode())[0]

    assert (status(130), status(130e6)) == (0, 3)
