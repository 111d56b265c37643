"""A faulty balance sheet gets all its faults at once, each at its place."""

import pytest

from schemas.core.output import to_json
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from solvency import Journal, solvency_test

TEST = "/v1/solvency-test"


def changed(fund, pointer, value):
    *path, last = (int(key) if key.isdecimal() else key for key in pointer[1:].split("/"))
    holder = fund
    for key in path:
        holder = holder.setdefault(key, {}) if isinstance(holder, dict) else holder[key]
    holder[last] = value
    return fund


FAULTS = [
    ("/assets/0/value", True, "wrong_type"),
    ("/assets/1/value", "1.000", "wrong_type"),
    ("/assets/2/value", -5, "out_of_range"),
    ("/assets/3/currency", "RMB", "unknown_currency"),
    ("/assets/4/currency_hedge", 50, "share_in_percent"),
    ("/assets/5/loan_to_value", 1, "out_of_range"),
    ("/assets/5/indirect", 1.0, "wrong_type"),
    ("/assets/6/duration", 3, "unused_field"),
    ("/assets/7/rating", "good", "unknown_rating"),
    ("/assets/8/cash_flows", [1], None),
    ("/assets/9/class", "credits", "unknown_choice"),
    ("/assets/10/name", None, "wrong_type"),
    ("/assets/12/maturity", 0, "out_of_range"),
    ("/assets/13", [], "wrong_type"),
    ("/curve/zero_rates/4", 3.6, "rate_in_percent"),
    ("/coverage_ratio_history/2", 121.1, "ratio_in_percent"),
    ("/currency_exposures/EUR", 1, "unknown_currency"),
    ("/indexation/inflaton", 0.02, "unknown_field"),
    ("/insurance_risk/members", 100, "conflicting_fields"),
    ("/liabilities/value", 0, "out_of_range"),
    ("/own_components/rate_scenario", "up", "unused_field"),
    ("/strategic/assets/0/value", 1e300, "out_of_range"),
    ("/valuation_date", "2026-02-30", "bad_date"),
    ("/id", 7, "wrong_type"),
]


def expected(faults):
    return {
        pointer if code else "/assets/8/duration": code or "conflicting_fields" for pointer, _, code in faults
    }


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault[0])
def test_each_fault_alone(refused, example, fault):
    assert refused(TEST, changed(example("fund.json"), *fault[:2])) == expected([fault])


def test_all_faults_at_once(refused, example):
    fund = example("fund.json")
    for pointer, value, _ in FAULTS:
        changed(fund, pointer, value)
    assert refused(TEST, fund) == expected(FAULTS)


def test_a_missing_duration_is_listed_with_the_other_faults(refused, example):
    fund = example("fund.json") | {"assets": [{"class": "credit", "value": 1}], "id": 7}
    assert refused(TEST, fund) == {"/assets/0/duration": "missing", "/id": "wrong_type"}


def test_explaining_changes_no_refusal(refused, example):
    fund = example("fund.json") | {"assets": [{"class": "credit", "value": 1}] * 2}
    assert refused(f"{TEST}?explain=true", fund) == {
        "/assets/0/duration": "missing",
        "/assets/1/duration": "missing",
    }


def test_an_empty_request_lists_what_is_missing(refused):
    assert refused(TEST, {}) == dict.fromkeys(("/assets", "/liabilities", "/curve"), "missing")


@pytest.mark.parametrize(
    ("pointer", "value", "advice"),
    [
        ("/curve/zero_rates/0", 4, "4 would be 400%. Write 4% as 0.04."),
        ("/asets", [], "Did you mean assets?"),
    ],
)
def test_a_fault_says_what_to_change(client, example, pointer, value, advice):
    (error,) = client.post(TEST, json=changed(example("fund.json"), pointer, value)).json["errors"]
    assert advice in error["detail"]


def test_a_whole_float_is_a_whole_number(post, example):
    assert post(TEST, changed(example("fund.json"), "/assets/12/maturity", 30.0)) == post(
        TEST, example("fund.json")
    )


def test_a_rate_that_may_be_a_percentage_is_a_warning(post, example):
    warnings = post(TEST, example("fund.json") | {"curve": {"flat_rate": 0.2}})["warnings"]
    assert "high_rate" in {warning["code"] for warning in warnings}


def test_a_flood_of_faults_is_cut_short(client, example):
    errors = client.post(TEST, json=example("fund.json") | {"assets": [{}] * 50_000}).json["errors"]
    assert (len(errors), errors[-1]["code"]) == (1001, "more_faults")


def test_the_quick_reading_is_marshmallows(example):
    read = [
        BalanceSheetSchema().parse(example("fund.json"), Journal(), thorough) for thorough in (False, True)
    ]
    assert to_json(solvency_test(read[0])) == to_json(solvency_test(read[1]))


def test_sizes_that_break_the_arithmetic_are_refused(refused, example):
    fund = example("fund.json") | {"liabilities": {"value": 1e-320, "duration": 10}}
    assert refused(TEST, fund) == {"": "no_finite_answer"}


PLAIN = {
    "rules": "ftk-2015",
    "curve": {"flat_rate": 0.03},
    "liabilities": {"value": 100, "duration": 18},
    "assets": [{"class": "equity_developed", "value": 120}],
}


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"assets": [{"class": "equity_developed", "value": 120, "currency_hedge": 0.5}]}, "unused_field"),
        (
            {"assets": [{"class": "derivative", "value": 120, "changes": {"rate_down": 3}}]},
            "rate_change_assumed",
        ),
        (
            {"currency_exposures": {"USD": 30}, "strategic": {"assets": PLAIN["assets"]}},
            "strategic_without_currencies",
        ),
        ({"insurance_risk": {"members": 100, "pension_age": 67}}, "unused_field"),
        ({"rules": "ftk-2007", "developed_currencies": ["USD"]}, "unused_field"),
        ({"rules": "ftk-2007", "assets": [PLAIN["assets"][0] | {"tracking_error": 0.02}]}, "unused_field"),
    ],
)
def test_what_is_ignored_or_taken_as_zero_is_a_warning(post, change, code):
    assert code in {warning["code"] for warning in post(TEST, PLAIN | change)["warnings"]}
    assert code not in {warning["code"] for warning in post(TEST, PLAIN)["warnings"]}


def test_a_duration_is_needed_only_where_it_counts(post, refused, replay):
    bonds = {"class": "government_bonds", "value": 120}
    hedged = PLAIN | {"assets": [bonds], "interest_rate_hedge": 0.5}
    answer = post(f"{TEST}?explain=true", hedged)
    assert answer["required_own_funds"] == pytest.approx(50 * ((1.03 / (1 + 0.76 * 0.03)) ** 18 - 1))
    replay(answer["explanation"])
    assert post("/v1/components/s5", {"assets": [bonds]})["value"] == 0
    assert refused(TEST, hedged | {"assets": [bonds | {"rating": "AA"}]}) == {"/assets/0/duration": "missing"}
    assert refused(TEST, PLAIN | {"assets": [bonds]}) == {"/assets/0/duration": "missing"}


def test_s6_can_be_estimated_from_the_members_of_the_liabilities(post, refused, example):
    owed = example("liabilities.json")
    owed["members"] = [
        {"status": "retired", "sex": "male", "age": 70, "old_age_pension": 1, "count": 100},
        {"status": "deferred", "sex": "female", "age": 50, "old_age_pension": 1, "count": 300},
    ]
    fund = PLAIN | {"curve": owed["curve"], "liabilities": owed}
    counted = {"members": 400, "average_age": 55, "partner_pension": False, "pension_age": 67}
    found, expected = (
        post(TEST, fund | {"insurance_risk": given}) for given in ({"pension_age": 67}, counted)
    )
    assert found == expected
    (warning,) = (
        one
        for one in post(TEST, fund | {"insurance_risk": {"members": 400}})["warnings"]
        if one["code"] == "longevity_left_out"
    )
    assert "55.0 for these members" in warning["detail"]
    assert refused(TEST, PLAIN | {"insurance_risk": {}}) == {"/insurance_risk": "missing"}
