"""Annuity factors and provisions over HTTP."""

import pytest

FACTORS, LIABILITIES = "/v1/annuity-factors", "/v1/liabilities"
AT_SEVEN = {"curve": {"flat_rate": 0}, "timing": "advance", "pension_age": 7, "valuation_date": "2026-01-01"}
AT_SEVEN["lives"] = [{"sex": "male", "age": 7}, {"sex": "female", "age": 7}]
MAN = {"status": "retired", "sex": "male", "age": 65, "old_age_pension": 1000}
VALUED = {"curve": {"flat_rate": 0.04}, "valuation_date": "2026-09-30"}


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def test_limits_and_lives_past_the_table(refused):
    assert refused(FACTORS, AT_SEVEN | {"lives": AT_SEVEN["lives"] * 5001}, 413) == {
        "/lives": "too_many_items"
    }
    lives = [{"sex": "female", "age": 116}, {"sex": "male", "age": 116}]
    assert refused(FACTORS, AT_SEVEN | {"lives": lives}) == {"/lives/1/age": "age_past_table"}
    assert refused(FACTORS, AT_SEVEN | {"frequency": 2}) == {"/frequency": "unknown_choice"}


def test_members_times_their_published_factors(post):
    members = [
        MAN | {"count": 2},
        {"status": "survivor", "sex": "female", "birth_date": "1961-09-30", "partner_pension": 500},
        {"status": "deferred", "sex": "male", "age": 35, "old_age_pension": 100, "partner_pension": 70},
    ]
    answer = post(LIABILITIES, VALUED | {"members": members})
    expected = {"active": 0, "deferred": 278.4696 + 154.56154, "retired": 21347.226, "survivor": 6405.79}
    assert {status: part["nominal"] for status, part in answer["by_status"].items()} == pytest.approx(
        expected, rel=3e-7
    )
    assert answer["member_count"] == 4
    assert codes(answer) == {"basis_assumed", "cost_loading_assumed", "mortality_table_outdated"}


def test_what_members_need(refused, example):
    born = {"status": "active", "sex": "male", "birth_date": "1980-01-01", "old_age_pension": 1}
    assert refused(LIABILITIES, {"curve": VALUED["curve"], "members": [born]}) == {
        "/valuation_date": "missing"
    }
    assert refused(LIABILITIES, VALUED | {"members": []}) == {"/members": "wrong_type"}
    for liabilities, expected in (
        ({"members": [MAN | {"old_age_pension": 0}]}, {"/liabilities/members": "no_liabilities"}),
        ({"members": [MAN], "cash_flows": [1]}, {"/liabilities/members": "conflicting_fields"}),
        ({"cash_flows": [1], "timing": "advance"}, {"/liabilities/timing": "unused_field"}),
    ):
        assert refused("/v1/solvency-test", example("fund.json") | {"liabilities": liabilities}) == expected


def test_a_whole_request_for_provisions_serves_as_the_liabilities(post, refused):
    curve = {"zero_rates": [0.04, 0.04]}
    owed = VALUED | {"curve": curve, "inflation": 0.02, "members": [MAN]}
    sheet = {"curve": curve, "liabilities": owed, "assets": [{"class": "cash", "value": 12000}]}
    answer = post("/v1/solvency-test", sheet)
    assert answer["valuation_date"] == VALUED["valuation_date"]
    assert answer["technical_provisions"] == pytest.approx(10673.613, rel=1e-7)  # the published factor
    real = post(LIABILITIES, owed)["real_technical_provisions"]
    assert answer["coverage_ratios"]["real"] == pytest.approx(12000 / real)
    other = {
        "curve": {"zero_rates": [0.04, 0.03]},
        "valuation_date": "2026-01-01",
        "indexation": {"inflation": 0},
    }
    assert refused("/v1/solvency-test", sheet | other) == {
        f"/liabilities/{name}": "conflicting_fields" for name in ("curve", "valuation_date", "inflation")
    }


@pytest.mark.parametrize(
    "body", ['{"members": [{"sex": "male" "birth_date": "1961-03-04"}]}', "active;m;1961-03-04"]
)
def test_a_body_that_cannot_be_parsed_shows_no_member(client, body):
    response = client.post(LIABILITIES, data=body)
    assert (response.status_code, "1961" in response.text, "column" in response.text) == (400, False, True)
    assert ("-F request=" in response.text) is not body.startswith("{")
