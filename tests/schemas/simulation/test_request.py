import json

import pytest

PATH = "/v1/monte-carlo"
FUND = {"cash_flows": {"40": 100}, "coverage_ratio": 1.2}
MIX = {"investment": {"mix": {"equity_developed": 0.5, "government_bonds": 0.5}}}
BASE = {"seed": 1, "scenarios": 20, "years": 5, "rules": "ftk-2015", "fund": FUND, "policy": MIX}
HISTORY = {
    "model": "history",
    "equity_returns": [0.1, -0.2, 0.3],
    "rates": [0.03] * 3,
    "inflation": [0.02] * 3,
}
SHEET = {
    "curve": {"flat_rate": 0.03},
    "liabilities": {"cash_flows": {"30": 100}},
    "assets": [{"class": "cash", "value": 50}],
}
GEARED = {"class": "unlisted_property", "value": 50, "loan_to_value": 0.9}


def investing(**fields):
    return {"policy": {"investment": fields}}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        (investing(mix={"equity_developed": 0.5, "cash": 0.4}), "/policy/investment/mix", "mix_not_one"),
        (investing(mix={"equity": 1}), "/policy/investment/mix/equity", "unknown_choice"),
        (investing(mix={"cash": 100}), "/policy/investment/mix/cash", "share_in_percent"),
        (investing(bond_duration=7), "/policy/investment/bond_duration", "unused_field"),
        (
            {"economy": HISTORY | {"rates": {"1": 0.03, "2": 0.03, "4": 0.03}}},
            "/economy/rates",
            "ragged_scenarios",
        ),
        (
            {
                "economy": HISTORY
                | {"rates": dict.fromkeys("123", 0.03), "inflation": dict.fromkeys("234", 0.02)}
            },
            "/economy/inflation",
            "ragged_scenarios",
        ),
        (investing(mix={"credit": 1}) | {"rules": "ftk-2007"}, "/policy/investment/credit_spread", "missing"),
        (
            {"fund": {"balance_sheet": SHEET | {"assets": [GEARED]}}, "policy": {}},
            "/policy/investment",
            "no_equilibrium",
        ),
        (
            {"variants": [{}, investing(mix={"cash": 0.9})]},
            "/variants/1/policy/investment/mix",
            "mix_not_one",
        ),
        ({"variants": [{}, {"fund": {"asets": 5}}]}, "/variants/1/fund/asets", "unknown_field"),
        (
            {"variants": [{"policy": {"premium": {"rule": "fixed"}}}]},
            "/variants/0/policy/premium/rate",
            "missing",
        ),
        (
            {"variants": [{}, {"policy": {"premium": {"rule": "fixed", "rate": 0.1}}}]},
            "/variants/1/policy/premium",
            "no_payroll",
        ),
        ({"variants": [{"name": "a"}, {"name": "a"}]}, "/variants/1/name", "repeated_name"),
        ({"variants": [{"economy": {}}]}, "/variants/0/economy", "unknown_field"),
        ({"variants": [7]}, "/variants/0", "wrong_type"),
        (
            {"policy": {"indexation": {"rule": "full", "lower": 1}}},
            "/policy/indexation/lower",
            "unused_field",
        ),
        (
            {"policy": {"indexation": {"rule": "ladder", "lower": 1.2, "upper": 1.1}}},
            "/policy/indexation/upper",
            "out_of_order",
        ),
        (
            {"policy": {"recovery": {"rule": "statutory"}}, "rules": "ftk-2004"},
            "/policy/recovery/rule",
            "rule_unavailable",
        ),
        ({"policy": {"steering": {"target": "palmnet"}}}, "/policy/steering/target", "rule_unavailable"),
        ({"years": 40}, "/years", "horizon_too_long"),
        ({"summary_from": 6}, "/summary_from", "out_of_range"),
        ({"fund": FUND | {"coverage_ratio": 120}}, "/fund/coverage_ratio", "ratio_in_percent"),
        ({"fund": FUND | {"assets": 5}}, "/fund/coverage_ratio", "conflicting_fields"),
        ({"fund": FUND | {"pension_age": 67}}, "/fund/pension_age", "unused_field"),
        ({"fund": FUND | {"cash_flows": {"0": 5}}}, "/fund", "no_liabilities"),
        (
            {"fund": {"balance_sheet": SHEET | {"assets": [{"class": "credit", "value": 1}]}}, "policy": {}},
            "/fund/balance_sheet/assets/0/duration",
            "missing",
        ),
        (
            {"fund": {"balance_sheet": SHEET | {"other_provisions": 500}, "coverage_ratio": 0.5}},
            "/fund/coverage_ratio",
            "out_of_range",
        ),
        (
            investing(interest_rate_hedge_basis="assets"),
            "/policy/investment/interest_rate_hedge_basis",
            "unused_field",
        ),
        ({"feasibility": {"maximum_premium": 0.3}}, "/feasibility/maximum_premium", "unused_field"),
        ({"fund": {"population": "old", "assets": 1, "pension_age": 20}}, "/fund/accrual", "no_accrual"),
        ({"fund": FUND | {"insurance_risk": {}}}, "/fund/insurance_risk", "missing"),
        ({"feasibility": {}}, "/fund", "no_cohorts"),
        ({"economy": {"model": "vasicek"}}, "/economy/model", "unknown_choice"),
        ({"economy": {"rate_persistence": 1.01}}, "/economy/rate_persistence", "explosive_economy"),
        ({"economy": {"world_rate_second_lag": 0.2}}, "/economy/world_rate_persistence", "explosive_economy"),
        (
            {"economy": {"model": "palmnet", "rate_volatility": 1, "rate_persistence": 0.99}, "years": 30},
            "/economy",
            "explosive_economy",
        ),
        ({"economy": {"curve": {"flat_rate": -0.04}}}, "/economy/rate_shift", "out_of_range"),
        ({"economy": HISTORY | {"rates": [0.03]}}, "/economy/rates", "ragged_scenarios"),
        ({"economy": HISTORY, "scenarios": 3}, "/years", "scenarios_too_short"),
        ({"economy": HISTORY, "years": 2}, "/scenarios", "too_few_scenarios"),
        (
            {"selection": {"constraints": [{"measure": "premium_mean", "maximum": 1, "groups": ["x"]}]}},
            "/selection/constraints/0/groups/0",
            "unknown_group",
        ),
    ],
)
def test_bad_input_is_refused_by_name(refused, changes, pointer, code):
    assert refused(PATH, BASE | changes) == {pointer: code}


def test_all_faults_come_at_once_and_a_shared_one_only_once(client):
    request = BASE | {"years": 0, "fund": FUND | {"costs": 50}, "variants": [{}, {}, investing(mix={})]}
    errors = client.post(PATH, data=json.dumps(request)).json["errors"]
    assert [error["pointer"] for error in errors] == [
        "/years",
        "/fund/costs",
        "/variants/2/policy/investment/mix",
    ]


@pytest.mark.parametrize(
    "size",
    [
        {"scenarios": 10**9},
        {"scenarios": 200_000, "years": 61},
        {"scenarios": 100_000, "years": 30, "variants": [{}] * 40},
    ],
)
def test_work_past_a_limit_is_refused(refused, size):
    assert refused(PATH, BASE | size, 413) == {"/scenarios": "too_much_work"}


def test_variants_merge_but_a_mix_a_rule_and_a_start_replace(post):
    ladder = {"rule": "ladder", "yardstick": "wages", "lower": 1.1, "upper": 1.3}
    policy = {"investment": MIX["investment"] | {"bond_duration": 9}, "indexation": ladder}
    changes = {"investment": {"mix": {"government_bonds": 1}}, "indexation": {"rule": "full"}}
    variant = post(
        PATH,
        BASE | {"policy": policy, "variants": [{"name": "base", "policy": changes, "fund": {"assets": 40}}]},
    )
    written_out = {
        "investment": {"mix": {"government_bonds": 1}, "bond_duration": 9},
        "indexation": {"rule": "full", "yardstick": "wages"},
    }
    assert variant == post(
        PATH, BASE | {"policy": written_out, "fund": {"cash_flows": {"40": 100}, "assets": 40}}
    )


def test_a_seed_is_drawn_and_repeats_the_run(post):
    unseeded = {key: value for key, value in BASE.items() if key != "seed"}
    first, second = post(PATH, unseeded), post(PATH, unseeded)
    assert first["variants"] != second["variants"]
    others = [warning for warning in first["warnings"] if warning["code"] != "seed_drawn"]
    assert len(others) == len(first["warnings"]) - 1
    assert post(PATH, BASE | {"seed": first["seed"]}) == first | {"warnings": others}


def test_defaults_that_move_the_result_are_warnings(post):
    codes = {
        w["code"] for w in post(PATH, {"years": 1, "fund": {"population": "old", "assets": 1e9}})["warnings"]
    }
    assert {
        "rules_assumed",
        "scenarios_assumed",
        "economy_assumed",
        "curve_assumed",
        "no_mix",
        "no_premium",
    } <= codes


def test_a_history_may_go_by_year_in_any_order(post):
    request = BASE | {"scenarios": 3, "years": 2}
    dated = HISTORY | {"equity_returns": {"2001": 0.3, "1999": 0.1, "2000": -0.2}}
    assert post(PATH, request | {"economy": dated}) == post(PATH, request | {"economy": HISTORY})


def test_variants_share_the_costs_of_a_class_that_one_does_not_hold(post):
    cash = investing(mix={"cash": 1})
    costly = investing(**MIX["investment"], extra_returns={"equity_developed": -0.003})
    answer = post(PATH, BASE | costly | {"variants": [{}, cash]})
    assert answer["variants"][1]["by_year"] == post(PATH, BASE | cash)["variants"][0]["by_year"]
    assert "unused_field" in [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        (investing(mix={"cash": 1}, credit_spread=0.01), "unused_field"),
        ({"policy": {"recovery": {"rule": "top_up"}}}, "term_assumed"),
        ({"policy": {"recovery": {"rule": "statutory", "years": 11}}}, "term_above_legal"),
        ({"economy": {"curve": {"flat_rate": -0.005}}}, "negative_rates"),
        ({"policy": {"indexation": {"rule": "statutory"}}}, "policy_ratio_assumed"),
    ],
)
def test_what_is_assumed_or_has_no_effect_is_a_warning(post, changes, code):
    assert code in [warning["code"] for warning in post(PATH, BASE | changes)["warnings"]]
    assert code not in [warning["code"] for warning in post(PATH, BASE)["warnings"]]


def test_another_start_with_the_balance_sheets_history_is_a_warning(post):
    fund = {"balance_sheet": SHEET | {"coverage_ratio_history": [1.2] * 11}}
    for start, warned in (({}, False), ({"coverage_ratio": 0.9}, True), ({"assets": 30}, True)):
        answer = post(PATH, BASE | {"fund": fund | start, "policy": {"indexation": {"rule": "statutory"}}})
        assert ("history_kept" in [warning["code"] for warning in answer["warnings"]]) == warned


def test_a_variant_cannot_move_the_curve_under_the_assets_alone(client, post):
    def changing(**fields):
        return BASE | {
            "fund": {"balance_sheet": SHEET},
            "variants": [{}, {"fund": {"balance_sheet": fields}}],
        }

    (error,) = client.post(PATH, json=changing(curve={"flat_rate": 0.01})).json["errors"]
    assert (error["code"], error["pointer"]) == ("conflicting_fields", "/economy/curve")
    answer = post(PATH, changing(insurance_risk={"share": 0.03}))
    assert "curve_replaced" not in [warning["code"] for warning in answer["warnings"]]
