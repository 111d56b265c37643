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


def test_a_policy_ratio_stands_in_for_the_history(post, refused, replay, sheet):
    dated = {"valuation_date": "2026-09-30"}
    given = post(f"{TEST}?explain=true", sheet(policy_ratio=12.3 / 12, **dated))
    from_history = post(TEST, sheet(coverage_ratio_history=[1.0] * 11, **dated))
    assert (given["status"], given["coverage_ratios"]) == (
        "funding_deficit",
        close(from_history["coverage_ratios"]),
    )
    assert replay(given["explanation"])["statutory_real_ratio"] == close(
        given["coverage_ratios"]["statutory_real"]
    )
    assert refused(TEST, sheet(policy_ratio=1.1, coverage_ratio_history=[1.1])) == {
        "/policy_ratio": "conflicting_fields"
    }


def test_a_hedge_of_the_coverage_ratio_grows_in_the_iteration(post, refused, replay, sheet):
    change = 100 * ((1.04 / (1 + 0.76 * 0.04)) ** 16 - 1)
    on_assets = {"interest_rate_hedge": 0.6, "interest_rate_hedge_basis": "assets"}
    expected = 0.4 * change / (1 + 0.6 * change / 100)  # x = change * (1 - 0.6 * (100 + x) / 100)
    result = post(TEST, sheet(assets=[CASH], **on_assets))
    assert (result["actual"]["total"], result["required_own_funds"]) == close(
        (change * (1 - 0.6 * 1.3), expected)
    )
    strategic = {"assets": [CASH | {"value": 1}], "interest_rate_hedge": 0.6}
    explained = post(f"{TEST}?explain=true", sheet(strategic=strategic, interest_rate_hedge_basis="assets"))
    assert replay(explained["explanation"])["required_own_funds"] == close(expected)
    assert refused(TEST, sheet(interest_rate_hedge_basis="assets")) == {
        "/interest_rate_hedge_basis": "unused_field"
    }


def test_an_addon_after_the_iteration_bears_no_risk(post, replay, sheet):
    fund = sheet(
        assets=[EQUITY], interest_rate_hedge=1, partial_model_addon=5, conventions={"addon": "after"}
    )
    result = post(f"{TEST}?explain=true", fund)
    assert replay(result["explanation"])["required_own_funds"] == close(30 / 0.7 + 5)
    assert result["iterations"][1] == close({"assets": 139, "total": 46.7})
    assert result["iterations"][-1] == close({"assets": 100 / 0.7, "total": result["required_own_funds"]})
    assert result["drivers"]["equilibrium"]["components"]["s2"] == close(30 / 0.7)


DISABILITY = {"premiums": 60, "claims": 40, "euros_per_unit": 1e6}


@pytest.mark.parametrize(
    ("other", "given", "amount"),
    [
        (100, None, 4),
        ({"reinsured": 100}, None, 0.04 * 200 * 0.85),
        ({"reinsured": 10}, None, 4),
        ({"reinsured": 10}, {"reinsured_share": 0.05}, 3.8),
        ({"members_risk": 100}, None, 4 + 1),
        ({"members_risk": 100}, {"administration_costs": 2}, 4 + 0.5),
        (0, {"disability": DISABILITY}, 4 + 9 + 1.6),
        (0, {"disability": DISABILITY | {"premiums": 0}}, 4 + 9.1 + 1.15),
        (0, {"disability": DISABILITY | {"euros_per_unit": 1}}, 4 + 10.8),
        (0, {"disability": DISABILITY | {"reinsured_share": 0.9}}, 4 + 5.3),
        (0, {"disability": DISABILITY | {"last_year": 20, "claims_provision_ratio": 0.8}}, 4 + 16),
        (0, {"disability": DISABILITY | {"last_year": 20, "claims_provision_ratio": 1.5}}, 4 + 20),
    ],
)
def test_each_paragraph_of_article_11(post, replay, sheet, other, given, amount):
    fund = sheet(other_provisions=other) | ({"minimum_own_funds": given} if given else {})
    result = post(f"{TEST}?explain=true", fund)
    assert (result["minimum_own_funds"], replay(result["explanation"])["minimum_own_funds"]) == close(
        (amount, amount)
    )


def test_reinsured_provisions_can_make_a_funding_deficit(post, sheet):
    fund = sheet(assets=[CASH | {"value": 105}], interest_rate_hedge=1)
    statuses = [
        post(TEST, fund | {"other_provisions": other})["status"] for other in (100, {"reinsured": 100})
    ]
    assert statuses == ["sufficient", "funding_deficit"]
