"""Premium, indexation and the statutory real ratio, against closed forms on a single payment."""

import json

import numpy as np
import pytest

PREMIUM, INDEXATION = "/v1/premium", "/v1/indexation"


def fund(ratio=1.3, rules="ftk-2015", **more):
    """L = 100 as one payment in 20 years at 4%; required own funds 20, minimum 5."""
    return {
        "rules": rules,
        "valuation_date": "2026-09-30",
        "curve": {"flat_rate": 0.04},
        "liabilities": {"cash_flows": {"20": 100 * 1.04**20}},
        "assets": [{"class": "cash", "value": 100 * ratio}],
        "own_components": {"s1": 20},
        "minimum_own_funds": {"share": 0.05},
        "indexation": {"inflation": 0.02},
    } | more


def scheme(*arguments, **more):
    return fund(*arguments, accrual={"cash_flows": {"30": 10}, "payroll": 40}, costs={"amount": 0.5}) | more


def full_ratio(rate):
    return 1.1 + 1.04**20 * ((1 + rate) ** 20 - 1) / 1.052**20


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def test_the_mixed_funds_statutory_figures(post, shared):
    """Model-computed apart from this code, to the digits shown."""
    sheet = json.loads((shared / "cases/mixed-fund-2026.json").read_text())["request"]
    answer = post(INDEXATION, sheet | {"realised_inflation": 0.1})
    assert answer["full_indexation_ratio"] == pytest.approx(1.373689, abs=5e-7)
    assert (answer["share"], 10 * answer["indexation"]) == pytest.approx((0.406, 0.406), abs=5e-4)
    assert answer["sustainable_rate"] == pytest.approx(answer["share"] * 0.02, rel=1e-12)
    for path in (INDEXATION, "/v1/solvency-test", "/v1/coverage-ratios"):
        other = post(
            path, sheet | {"indexation": {"inflation": 0.05}}
        )  # the fund's own inflation plays no part
        assert other["coverage_ratios"]["statutory_real"] == pytest.approx(0.871248, abs=5e-7)
        assert "no_inflation_forecast" in codes(other)


@pytest.mark.parametrize(
    "liabilities", [{"cash_flows": {"20": 100 * 1.04**20}}, {"value": 100, "duration": 20}]
)
def test_the_statutory_real_ratio_with_a_forecast(post, replay, liabilities):
    sheet = fund(
        liabilities=liabilities,
        coverage_ratio_history=[1.3] * 11,
        indexation={"inflation_forecast": [0.05, 0.03]},
    )
    answer = post("/v1/solvency-test?explain=true", sheet)
    full = 1.1 + 1.04**20 * (1.05 * 1.03 * 1.02**18 - 1) / 1.052**20
    assert answer["coverage_ratios"]["statutory_real"] == pytest.approx(1.3 / full, rel=1e-12)
    assert replay(answer["explanation"])["statutory_real_ratio"] == pytest.approx(1.3 / full)
    assert "no_inflation_forecast" not in codes(answer)


@pytest.mark.parametrize(
    "change",
    [
        {"rules": "ftk-2007"},
        {"valuation_date": "2014-12-31"},
        {"indexation": {"type": "unconditional", "inflation": 0.02}},
    ],
)
def test_no_statutory_real_ratio_where_it_has_no_meaning(post, change):
    assert (
        "statutory_real"
        not in post("/v1/coverage-ratios", fund(coverage_ratio_history=[1.3] * 11) | change)[
            "coverage_ratios"
        ]
    )


@pytest.mark.parametrize(("yardstick", "expected"), [("prices", 0.02), ("wages", 0.024)])
@pytest.mark.parametrize("ratio", [1.05, 1.1, 1.2, 1.7])
def test_the_statutory_rule(post, replay, ratio, yardstick, expected):
    request = fund(1.25, coverage_ratio_history=[(12 * ratio - 1.25) / 11] * 11, yardstick=yardstick)
    answer = post(
        f"{INDEXATION}?explain=true", request | {"realised_inflation": 0.1, "missed_indexation": 0.3}
    )
    rate = (1 + max(ratio - 1.1, 0) * (1.052 / 1.04) ** 20) ** (1 / 20) - 1
    granted, extra = min(rate / expected, 1) * 0.1, max(ratio - full_ratio(expected), 0) / 5
    assert (answer["sustainable_rate"], answer["indexation"], answer["catch_up"]) == pytest.approx(
        (rate, granted, extra)
    )
    assert answer["full_indexation_ratio"] == pytest.approx(full_ratio(0.02))
    assert answer["missed_indexation"] == pytest.approx(1.3 * 1.1 / (1 + granted) / (1 + extra) - 1)
    assert answer["coverage_ratio_after"] == pytest.approx(1.25 / (1 + granted) / (1 + extra))
    steps = replay(answer["explanation"])
    if answer["share"] < 1:
        assert steps["indexation_share_cost"] == pytest.approx(steps["indexation_means"], abs=1e-10)


@pytest.mark.parametrize(
    ("ratio", "share", "extra"), [(1.0, 0, 0), (1.1, 1 / 3, 0), (1.3, 1, 0), (1.5, 1, 1.5 / 1.02**20 - 1)]
)
def test_the_ladder(post, replay, ratio, share, extra):
    answer = post(f"{INDEXATION}?explain=true", fund(ratio, "ftk-2004", missed_indexation=0.1))
    assert (answer["share"], answer["indexation"], answer["catch_up"]) == pytest.approx(
        (share, share * 0.02, extra)
    )
    assert "realised_inflation_assumed" in codes(answer)
    replay(answer["explanation"])


def test_indexation_with_little_given(post, replay, refused):
    bare = {key: value for key, value in fund().items() if key not in ("valuation_date", "indexation")}
    answer = post(f"{INDEXATION}?explain=true", bare | {"realised_inflation": -0.01})
    assert answer["indexation"] == 0
    assert {"parameters_assumed", "no_history", "falling_yardstick"} <= codes(answer)
    replay(answer["explanation"])
    assert "unused_field" in codes(post(INDEXATION, fund(rules="ftk-2007", yardstick="wages")))
    assert "indexation" not in post(INDEXATION, bare | {"rules": "ftk-2007"})
    assert (
        post(INDEXATION, fund(indexation={"type": "unconditional", "inflation": 0.02}))["indexation"] == 0.02
    )
    assert refused(INDEXATION, fund(liabilities={"value": 100})) == {"/liabilities/duration": "missing"}
    assert refused(INDEXATION, fund(wage_forecast=[0.03] * 16), 413) == {"/wage_forecast": "too_many_items"}


def test_den_butters_premium_with_an_ambition_of_forty_percent(post, replay):
    answer = post(f"{PREMIUM}?explain=true", scheme(1.5, "ftk-2004", ambition=0.4, real_rate=0.02))
    single, loading = 10 / 1.04**30, 10 / 1.032**30 - 10 / 1.04**30
    total = (single + 0.5) * 1.2 + loading
    assert answer["ambition_rate"] == pytest.approx(0.032)
    assert answer["cost_covering_premium"] == pytest.approx(
        {
            "single_premium": single,
            "costs": 0.5,
            "solvency_loading": 0.2 * (single + 0.5),
            "indexation_loading": loading,
            "total": total,
        }
    )
    assert answer["uniform_premium"] == pytest.approx(total / 40)
    assert (answer["discount"]["threshold"], answer["discount"]["allowed"]) == (
        pytest.approx(100 * (1.04 / 1.02) ** 20),
        True,
    )
    assert replay(answer["explanation"])["premium"] == pytest.approx(total)


@pytest.mark.parametrize(
    ("request_", "guaranteed", "priced", "threshold"),
    [
        ({"category": "A"}, 0, 0, 120),
        ({"category": "B"}, 0, 0, 120),
        ({"category": "C", "ambition": 1}, 0, 0.02, 100 * 1.02**20),
        ({"category": "D", "indexation": {"inflation": 0.005}}, 0, 0, 120),
        ({"category": "E", "unconditional_share": 0.5, "ambition": 1}, 0.01, 0.02, 100 * 1.02**20),
        ({"category": "F"}, 0.02, 0.02, 100 * 1.02**20 + 20),
        ({"indexation": {"type": "unconditional", "inflation": 0.02}}, 0.02, 0.02, 100 * 1.02**20 + 20),
    ],
)
def test_the_indexation_matrix(post, replay, request_, guaranteed, priced, threshold):
    answer = post(f"{PREMIUM}?explain=true", scheme(1.3, "ftk-2007") | request_)
    parts = answer["cost_covering_premium"]
    assert parts["single_premium"] == pytest.approx(10 * ((1 + guaranteed) / 1.04) ** 30)
    assert parts["single_premium"] + parts["indexation_loading"] == pytest.approx(
        10 * ((1 + priced) / 1.04) ** 30
    )
    assert (answer["discount"]["threshold"], answer["discount"]["allowed"]) == (
        pytest.approx(threshold),
        threshold < 130,
    )
    replay(answer["explanation"])


def test_a_premium_from_members(post):
    """Den Butter's man of 35 in section 5.2, who earns 200 a year; his factors are known to six decimals."""
    members = [
        {"status": "active", "sex": "male", "age": 35, "salary": 11_000, "count": 3},
        {"status": "active", "sex": "male", "age": 20, "salary": 500},
        {"status": "retired", "sex": "male", "age": 70, "salary": 9_000, "old_age_pension": 100},
    ]
    accrual = {"rate": 0.02, "franchise": 1000, "partner_pension": 0.7}
    alone = {"curve": {"flat_rate": 0.04}, "required_ratio": 1.2, "accrual": accrual | {"members": members}}
    for request in (alone, fund(liabilities={"members": members, "value": 100}, accrual=accrual)):
        answer = post(PREMIUM, request)
        assert answer["cost_covering_premium"]["total"] == pytest.approx(
            1.2 * 600 * (2.784696 + 0.7 * 2.208022), rel=3e-7
        )
        assert answer["payroll"] == 33_500


@pytest.mark.parametrize(
    ("ratio", "past", "unmet"),
    [
        (1.5, {"missed_indexation": 0, "unrestored_cuts": 0}, []),
        (1.5, {"missed_indexation": 0.01, "unrestored_cuts": 0}, ["past_indexation"]),
        (1.5, {"missed_indexation": 0}, ["cuts_restored"]),
        (1.3, {"missed_indexation": 0, "unrestored_cuts": 0}, ["future_indexation"]),
        (
            1.1,
            {"missed_indexation": 0, "unrestored_cuts": 0.1},
            ["required_own_funds", "future_indexation", "cuts_restored"],
        ),
    ],
)
def test_a_discount_since_2015(post, replay, ratio, past, unmet):
    answer = post(
        f"{PREMIUM}?explain=true", scheme(1.6, coverage_ratio_history=[(12 * ratio - 1.6) / 11] * 11) | past
    )
    discount = answer["discount"]
    assert [name for name, met in discount["conditions"].items() if not met] == unmet
    assert (discount["allowed"], discount["threshold_ratio"]) == (not unmet, pytest.approx(full_ratio(0.02)))
    assert answer["cost_covering_premium"]["solvency_loading"] == pytest.approx(0.2 * 10 / 1.04**30)
    replay(answer["explanation"])


def test_damping_with_a_moving_average(post, replay):
    damping = {"method": "moving_average", "past_curves": [{"flat_rate": 0.01}, {"zero_rates": {"30": 0.04}}]}
    answer = post(f"{PREMIUM}?explain=true", scheme(damping=damping))
    assert answer["damped_premium"]["total"] == pytest.approx(1.2 * 10 / 1.03**30 + 0.5)
    replay(answer["explanation"])


@pytest.mark.parametrize(("given", "used"), [(0.045, 0.045), ([0.045], 0.045), (0.07, 0.052)])
@pytest.mark.parametrize("years", [5, 30])
def test_damping_with_an_expected_return(post, replay, given, used, years):
    """The larger of the two loadings counts (Besluit FTK art. 4 lid 4)."""
    request = scheme(
        damping={"method": "expected_return", "expected_return": given},
        accrual={"cash_flows": {str(years): 10}},
    )
    answer = post(
        f"{PREMIUM}?explain=true",
        request
        | {"assets": [{"class": "equity_developed", "value": 130}], "own_components": {"s1": 20, "s2": 0}},
    )
    assert answer["damped_premium"]["total"] == pytest.approx(
        10 / (1 + used) ** years * max(1.2, 1.02**years) + 0.5
    )
    assert ("return_capped" in codes(answer)) == (given == 0.07)
    replay(answer["explanation"])


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (
            {"category": "F", "indexation": {"type": "none", "inflation": 0.02}},
            {"/category": "conflicting_fields"},
        ),
        ({"category": "A", "ambition": 0.5}, {"/ambition": "conflicting_fields"}),
        ({"category": "E"}, {"/unconditional_share": "missing"}),
        ({"indexation": {}, "ambition": 0.5}, {"/indexation/inflation": "missing"}),
        ({"ambition": 40}, {"/ambition": "share_in_percent"}),
        ({"accrual": {"rate": 1.75}}, {"/accrual/rate": "share_in_percent"}),
        ({"accrual": {"rate": 0.0175}}, {"/accrual/members": "missing"}),
        ({"accrual": {"cash_flows": [0]}}, {"/accrual/cash_flows": "no_accrual"}),
        (
            {
                "accrual": {
                    "rate": 0.02,
                    "members": [{"status": "active", "sex": "male", "age": 30, "old_age_pension": 1}],
                }
            },
            {"/accrual/members/0/salary": "missing"},
        ),
        (
            {"accrual": {"cash_flows": [1]}, "costs": {"share_of_payroll": 0.01}},
            {"/accrual/payroll": "missing"},
        ),
        ({"rules": "ftk-2007", "damping": {"method": "expected_return"}}, {"/damping": "not_in_rules"}),
        (
            {"damping": {"method": "moving_average", "past_curves": [{"flat_rate": 0.01}] * 10}},
            {"/damping/past_curves": "average_too_long"},
        ),
    ],
)
def test_a_faulty_premium_request(refused, change, expected):
    assert refused(PREMIUM, scheme() | change) == expected


BARE = {
    "rules": "ftk-2004",
    "curve": {"flat_rate": 0.04},
    "accrual": {"cash_flows": {"20": 100}},
    "required_ratio": 1.2,
}


def test_an_ambition_and_a_real_rate_are_enough(post):
    """Den Butter (2007), section 9.3."""
    answer = post(PREMIUM, BARE | {"ambition": 0.4, "real_rate": 0.02})
    assert (answer["category"], answer["ambition_rate"]) == ("D", pytest.approx(0.032))
    assert answer["cost_covering_premium"]["indexation_loading"] == pytest.approx(
        100 / 1.032**20 - 100 / 1.04**20
    )


@pytest.mark.parametrize("more", [{}, {"indexation": {"inflation": 0.01}}])
def test_unconditional_indexation_is_priced_at_a_given_real_rate(post, replay, more):
    answer = post(f"{PREMIUM}?explain=true", BARE | {"category": "F", "real_rate": 0.02} | more)
    assert answer["cost_covering_premium"]["total"] == pytest.approx(1.2 * 100 / 1.02**20)
    replay(answer["explanation"])


def test_inflation_is_needed_only_where_it_counts(post, refused):
    request = scheme(indexation={"type": "conditional"})
    assert post(PREMIUM, request)["discount"]["threshold_ratio"] == pytest.approx(full_ratio(0.02))
    for change in ({"ambition": 0.5}, {"rules": "ftk-2007"}):
        assert refused(PREMIUM, request | change) == {"/indexation/inflation": "missing"}


@pytest.mark.parametrize(
    ("yardstick", "limit", "allowed"), [("prices", 1.4184, True), ("wages", 1.4977, False)]
)
def test_a_discount_follows_the_funds_own_yardstick(post, replay, yardstick, limit, allowed):
    """One payment in 20 years at 3%; the limits to the digits shown."""
    request = scheme(
        1.45, curve={"flat_rate": 0.03}, liabilities={"value": 100, "duration": 20}, yardstick=yardstick
    )
    answer = post(f"{PREMIUM}?explain=true", request | {"missed_indexation": 0, "unrestored_cuts": 0})
    discount = answer["discount"]
    assert (discount["threshold_ratio"], discount["allowed"]) == (pytest.approx(limit, abs=5e-5), allowed)
    assert discount["largest_refund"] == pytest.approx(max(145 - 100 * limit, 0), abs=5e-3)
    replay(answer["explanation"])


def test_tnos_premium_as_printed(post, shared):
    """Pensioenfonds TNO, annual report 2024, in whole thousands. The premium at the members' risk stands apart."""
    case = json.loads((shared / "data/funds/annual-reports/tno-2024-premium.json").read_text())
    printed = case["printed"]
    answer = post(PREMIUM, case["request"] | {"premium": printed["premium"] - printed["members_risk"]})
    parts = answer["cost_covering_premium"]
    assert answer["premium_coverage_ratio"] == pytest.approx(printed["premium_coverage_ratio"], abs=5e-4)
    assert parts["single_premium"] == pytest.approx(printed["single_premium"], abs=0.5)
    # The fund's own loading is 21.055% of the single premium, its balance sheet's ratio 21.056%: one thousand apart.
    assert parts["total"] == pytest.approx(printed["total"] - printed["members_risk"], abs=1.5)


def test_smurfit_kappas_premium_coverage_ratio_and_its_effect(post, replay):
    """Pensioenfonds Smurfit Kappa, annual report 2024: 109.0% and -0.3 points."""
    request = scheme(
        liabilities={"value": 700_169, "duration": 20},
        assets=[{"class": "cash", "value": 860_764}],
        accrual={"cash_flows": {"30": 16_810 * 1.04**30}},
        costs={"amount": 1000},
        premium=19_326,
        damping={"method": "moving_average", "past_curves": [{"flat_rate": 0.06}]},
    )
    answer = post(f"{PREMIUM}?explain=true", request)
    assert (answer["premium_coverage_ratio"], answer["premium_effect"]) == pytest.approx(
        (1.09, -0.003), abs=5e-4
    )
    assert answer["damped_premium_coverage_ratio"] == pytest.approx(
        answer["required_ratio"] * (1.04 / 1.05) ** 30
    )
    replay(answer["explanation"])


def test_damping_on_a_fixed_curve_for_a_final_pay_scheme(post, replay):
    """Cash earns that curve less 0.2% of costs, and bears no loading for prices."""
    damping = {"method": "expected_return", "bond_curve": {"flat_rate": 0.022}, "final_pay": True}
    answer = post(f"{PREMIUM}?explain=true", scheme(damping=damping))
    assert answer["damped_premium"]["total"] == pytest.approx(1.2 * 10 / 1.02**30 + 0.5)
    replay(answer["explanation"])


def test_a_forecast_fades_at_the_end_of_2022(post, example):
    """4.9%, then 4.15%, 3.4% and 2.65% on the way to 1.9% (Besluit FTK art. 23a lid 2, text of 2020); R is 5.6%."""
    request = example("indexation.json") | {"valuation_date": "2022-12-31"}
    request["indexation"]["inflation_forecast"] = [0.049]
    flows = np.array(request["liabilities"]["cash_flows"])
    index = np.cumprod(1 + np.array([0.049, 0.0415, 0.034, 0.0265, *[0.019] * (len(flows) - 4)]))
    cost = flows * (index - 1) @ 1.056 ** -np.arange(1.0, len(flows) + 1)
    sheet = {name: request[name] for name in ("valuation_date", "curve", "liabilities", "assets")}
    expected = 1.1 + cost / post("/v1/coverage-ratios", sheet)["technical_provisions"]
    assert post("/v1/indexation", request)["full_indexation_ratio"] == pytest.approx(expected, rel=1e-12)
    assert round(expected, 4) == 1.4019
