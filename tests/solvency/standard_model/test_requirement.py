"""Required and minimum own funds, the ratios and the status, against closed forms."""

import pytest

TEST = "/v1/solvency-test"
EQUITY, CASH = {"class": "equity_developed", "value": 130}, {"class": "cash", "value": 130}


def close(value):
    return pytest.approx(value, rel=1e-12, abs=1e-12)  # rounding alone


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def test_all_in_equity_needs_the_shock_over_what_is_left(post, sheet):
    result = post(TEST, sheet(assets=[EQUITY], interest_rate_hedge=1))
    assert result["required_own_funds"] == close(100 * 0.3 / 0.7)
    assert result["surplus"] == close(30 - 100 * 0.3 / 0.7)
    assert result["iterations"][:2] == [
        {"assets": 130, "total": close(39)},
        {"assets": close(139), "total": close(41.7)},
    ]


def test_a_fund_without_risk_needs_nothing(post, sheet):
    assert post(TEST, sheet(assets=[CASH], interest_rate_hedge=1))["required_own_funds"] == 0


def test_the_strategic_portfolio_sets_the_requirement(post, sheet):
    strategic = {"assets": [EQUITY | {"value": 0.5}, CASH | {"value": 0.5}], "interest_rate_hedge": 1}
    result = post(TEST, sheet(assets=[EQUITY], interest_rate_hedge=1, strategic=strategic))
    assert result["required_own_funds"] == close(100 * 0.15 / 0.85)
    assert result["required_own_funds_actual_mix"] == close(100 * 0.3 / 0.7)
    assert result["actual"]["total"] == close(39)


def test_the_addon_comes_after_the_root_in_every_step(post, sheet):
    result = post(TEST, sheet(assets=[EQUITY], interest_rate_hedge=1, partial_model_addon=5))
    assert result["required_own_funds"] == close(35 / 0.7)
    assert result["equilibrium"]["diversification"] == close(0)


@pytest.mark.parametrize(("scenario", "total"), [("up", 5), ("down", (25 + 2 * 0.4 * 12) ** 0.5)])
def test_own_components_replace_and_do_not_scale(post, sheet, scenario, total):
    result = post(TEST, sheet(own_components={"s1": 3, "s2": 4, "rate_scenario": scenario}))
    assert (result["required_own_funds"], result["equilibrium"]["rate_scenario"]) == (close(total), scenario)


def test_where_the_iteration_cycles_the_answer_is_the_flip(post, sheet):
    # The bonds match the liabilities at assets of 125. Below that the falling rate binds, whose
    # correlations lift the total above 25 only if S1 is positive, so a swaption-like loss is added to both.
    assets = [
        {"class": "government_bonds", "value": 100, "duration": 16},
        {
            "class": "derivative",
            "value": 25,
            "changes": {"rate_up": -12, "rate_down": -12, "equity_developed": -20},
        },
    ]
    result = post(TEST, sheet(assets=assets))
    assert result["required_own_funds"] == close(25)
    assert (result["equilibrium"]["rate_scenario"], result["equilibrium"]["total"]) == ("up", close(544**0.5))
    assert "rate_scenario_flips" in codes(result)


def test_a_fund_too_geared_has_no_answer(refused, sheet):
    assets = [EQUITY | {"value": 400}, {"class": "other", "value": -300}]
    assert refused(TEST, sheet(assets=assets)) == {"/assets": "no_equilibrium"}
    assert refused(TEST, sheet(strategic={"assets": assets})) == {"/strategic/assets": "no_equilibrium"}


def test_no_assets_is_refused(refused, sheet):
    assert refused(TEST, sheet(assets=[])) == {"/assets": "no_assets"}


def test_the_simplified_model(post, refused, sheet):
    assert post(TEST, sheet(rules="ftk-2007", model="simplified"))["required_own_funds"] == close(30)
    assert refused(TEST, sheet(model="simplified")) == {"/model": "model_unavailable"}
    poor = sheet(rules="ftk-2007", model="simplified", assets=[CASH | {"value": 129}])
    assert refused(TEST, poor) == {"/model": "model_unavailable"}


@pytest.mark.parametrize(
    ("given", "amount"),
    [
        ({"share": 0.043}, 4.3),
        ({"amount": 7}, 7),
        ({"reinsured_share": 0.1, "capital_at_risk": 200, "disability": 0.5}, 3.6 + 0.6 + 0.5),
        ({"reinsured_share": 0.9, "capital_at_risk": 200, "capital_at_risk_reinsured_share": 0.9}, 3.4 + 0.3),
    ],
)
def test_minimum_own_funds_by_article_11(post, sheet, given, amount):
    assert post(TEST, sheet(minimum_own_funds=given))["minimum_own_funds"] == close(amount)


def test_other_provisions_count_above_and_below_the_line(post, sheet):
    indexation = {"type": "conditional", "inflation": 0.02}
    fund = sheet(assets=[EQUITY], interest_rate_hedge=1, other_provisions=50, indexation=indexation)
    assert post(TEST, fund)["coverage_ratios"] == {
        "nominal": close(180 / 150),
        "real": close(180 / (100 * 1.02**16 + 50)),
        "required": close(1 + 30 / 0.7 / 150),
        "minimum": close(1 + 4 / 150),
    }


def test_unconditional_indexation_grows_the_cash_flows(post, sheet):
    fund = sheet(
        liabilities={"cash_flows": {"10": 100}}, indexation={"type": "unconditional", "inflation": 0.02}
    )
    assert post(TEST, fund)["technical_provisions"] == close(100 * (1.02 / 1.04) ** 10)


@pytest.mark.parametrize(
    ("assets", "own", "status"),
    [
        (103.9, 20, "funding_deficit"),
        (104, 20, "reserve_deficit"),
        (120, 20, "sufficient"),
        (103, 2, "funding_deficit"),
    ],
)
def test_a_deficit_is_strictly_below_and_the_minimum_comes_first(post, sheet, assets, own, status):
    fund = sheet(assets=[CASH | {"value": assets}], interest_rate_hedge=1, own_components={"s9": own})
    assert post(TEST, fund)["status"] == status


def test_since_2015_the_status_follows_the_policy_ratio(post, sheet):
    result = post(TEST, sheet(coverage_ratio_history=[1.0] * 11))
    assert (result["coverage_ratios"]["policy"], result["status"]) == (close(12.3 / 12), "funding_deficit")
    assert post(TEST, sheet(coverage_ratio_history=[1.0] * 11, rules="ftk-2007"))["status"] == "sufficient"
    young = post(TEST, sheet(coverage_ratio_history=[1.1]))
    assert young["coverage_ratios"]["policy"] == close(1.2)
    assert "short_history" in codes(young)
