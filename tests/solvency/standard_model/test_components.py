"""Each risk against its formula, written out with the figures of Regeling Pensioenwet art. 24, 25 and bijlage 3."""

from math import hypot, sqrt

import pytest


@pytest.fixture
def risk(post, sheet):
    return lambda name, *assets, **fields: post(
        f"/v1/components/{name}", sheet(assets=list(assets), **fields)
    )


def close(value):
    return pytest.approx(value, rel=1e-12, abs=1e-12)  # rounding alone


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def change(value, duration, factor, rate=0.04):
    return value * (((1 + rate) / (1 + factor * rate)) ** duration - 1)


@pytest.mark.parametrize(
    ("rules", "duration", "up", "down"),
    [
        ("ftk-2015", 0.5, 2.05, 0.49),
        ("ftk-2015", 1.25, 2.05 - 0.25 * 0.26, 0.49 + 0.25 * 0.07),
        ("ftk-2015", 40, 1.32, 0.76),
        ("ftk-2007", 15, 1.29, 0.77),
        ("ftk-2007", 25, 1.27, 0.79),
        ("ftk-2004", 19, 1.25, 0.80),
    ],
)
@pytest.mark.parametrize("as_flow", [False, True])
def test_s1_takes_the_factor_of_the_maturity(risk, rules, duration, up, down, as_flow):
    owed = {"value": 100} | ({"cash_flows": {str(duration): 1}} if as_flow else {"duration": duration})
    result = risk("s1", rules=rules, liabilities=owed)
    assert result["up"]["liabilities"] == close(change(100, duration, up))
    assert result["value"] == close(change(100, duration, down))


def test_s1_of_linkers_and_indexed_liabilities_takes_the_real_factors(risk):
    linker = {"class": "inflation_linked_bonds", "value": 50, "duration": 10}
    result = risk("s1", linker, indexation={"type": "unconditional", "inflation": 0.02})
    assert result["down"]["liabilities"] == close(change(100, 16, 0.88))
    assert result["up"]["assets"] == close(change(50, 10, 1.17))


def test_s1_of_a_swap_is_its_fixed_leg_with_the_notional(risk):
    result = risk("s1", {"class": "interest_rate_swap", "notional": -100, "maturity": 2})
    assert result["up"]["assets"] == close(-(4 / (1 + 0.04 * 2.05) + 104 / (1 + 0.04 * 1.79) ** 2 - 100))


def test_a_hedge_ratio_replaces_the_positions(risk):
    result = risk("s1", {"class": "government_bonds", "value": 500, "duration": 30}, interest_rate_hedge=0.6)
    assert result["value"] == close(0.4 * change(100, 16, 0.76))


def test_a_matched_fund_has_no_s1_and_is_called_down(risk):
    result = risk("s1", {"class": "government_bonds", "value": 100, "duration": 16})
    assert (result["value"], result["rate_scenario"]) == (0, "down")


def test_a_negative_rate_is_multiplied_and_warned_of(risk):
    result = risk("s1", curve={"flat_rate": -0.005})
    assert (result["value"], result["rate_scenario"]) == (close(change(100, 16, 1.32, -0.005)), "up")
    assert "negative_rates" in codes(result)


@pytest.mark.parametrize(
    ("rules", "groups", "correlation"),
    [
        ("ftk-2004", [2.5, 6, 9, 0.15 * 150], 1),
        ("ftk-2007", [0.25 * 110, 7, 9, 7.5], 0.75),
        ("ftk-2015", [0.30 * 50, 8, 12, 0.15 * (50 / 0.8 + 60)], 0.75),
    ],
)
def test_s2_groups(risk, rules, groups, correlation):
    result = risk(
        "s2",
        {"class": "equity_developed", "value": 10},
        {"class": "equity_emerging", "value": 20},
        {"class": "infrastructure", "value": 30},
        {"class": "listed_property", "value": 40},
        {"class": "unlisted_property", "value": 50, "loan_to_value": 0.2},
        {"class": "unlisted_property", "value": 60, "indirect": True},
        rules=rules,
    )
    assert list(result["groups"].values()) == close(groups)
    pairs = sum(
        a * b * (1 if i == j else correlation) for i, a in enumerate(groups) for j, b in enumerate(groups)
    )
    assert result["value"] == close(sqrt(pairs))
    assert "counted_as_private_equity" in codes(result)


def test_a_derivative_offsets_its_own_group_down_to_zero(risk):
    put = {"class": "derivative", "value": 1, "changes": {"equity_developed": 9, "commodities": -2}}
    held = [{"class": "equity_developed", "value": 10}, {"class": "equity_emerging", "value": 10}, put]
    assert risk("s2", *held)["value"] == close(4)
    assert risk("s4", *held, {"class": "commodities", "value": 10})["value"] == close(5.5)


def test_s3_joins_currencies_by_market(risk):
    held = {"class": "cash", "value": 100, "currency": "USD", "currency_hedge": 0.7}
    exposures = {"USD": 20, "GBP": 10, "BRL": 8, "INR": 6, "JPY": -40}
    developed, emerging = 0.2 * sqrt(50**2 + 10**2 + 50 * 10), 0.35 * sqrt(8**2 + 6**2 + 1.5 * 8 * 6)
    result = risk("s3", held, currency_exposures=exposures)
    assert result["value"] == close(sqrt(developed**2 + emerging**2 + 0.5 * developed * emerging))
    assert "short_currency" in codes(result)
    assert risk("s3", held, currency_exposures=exposures, rules="ftk-2007")["value"] == close(0.2 * 74)
    assert risk("s3", held, developed_currencies=[])["value"] == close(0.35 * 30)


@pytest.mark.parametrize(
    ("fields", "rise"),
    [
        ({"class": "government_bonds"}, 0),
        ({"class": "government_bonds", "european": False}, 0.006),
        ({"class": "government_bonds", "rating": "AAA", "currency": "USD"}, 0.006),
        ({"class": "government_bonds", "rating": "AAA", "currency": "USD", "european": True}, 0),
        ({"class": "government_bonds", "rating": "AAA", "currency": "DKK"}, 0),
        ({"class": "government_bonds", "currency": "BRL"}, 0.053),
        ({"class": "inflation_linked_bonds", "currency": "GBP"}, 0.053),
        ({"class": "credit", "rating": {"AAA": 0.33, "A": 0.66}}, (0.006 + 2 * 0.013) / 3),
        ({"class": "government_bonds", "rating": "Aa2"}, 0.008),
        ({"class": "credit", "rating": "Aaa"}, 0.006),
        ({"class": "credit", "rating": "A-"}, 0.013),
        ({"class": "credit", "rating": "Baa3"}, 0.018),
        ({"class": "credit", "rating": "Ba1"}, 0.053),
        ({"class": "credit", "rating": "NR"}, 0.053),
        ({"class": "mortgages"}, 0.053),
    ],
)
def test_s5_by_rating(risk, fields, rise):
    assert risk("s5", fields | {"value": 100, "duration": 1, "spread_duration": 5})["value"] == close(
        500 * rise
    )


def test_s5_is_at_most_the_value(risk):
    assert risk("s5", {"class": "credit", "value": 100, "duration": 30})["value"] == 100


def test_s5_revalues_cash_flows_at_the_spread_that_their_value_implies(risk):
    bond = {"class": "credit", "value": 100 / 1.06**5, "cash_flows": {"5": 100}, "rating": "BBB"}
    assert risk("s5", bond)["value"] == close(100 / 1.06**5 - 100 / 1.078**5)
    assert risk("s5", bond, rules="ftk-2007")["value"] == close(100 / 1.06**5 - 100 / 1.068**5)


def test_the_older_rules_refuse_credit_without_a_spread(refused, sheet):
    request = sheet(rules="ftk-2007", assets=[{"class": "credit", "value": 1, "duration": 5}] * 2)
    assert refused("/v1/solvency-test", request) == {
        "/assets/0/spread": "missing",
        "/assets/1/spread": "missing",
    }


def test_s6_from_members(risk):
    given, margin = {"members": 400, "partner_pension": False, "average_age": 45}, hypot(0.065, 0.03)
    assert risk("s6", insurance_risk=given)["value"] == close(100 * (0.025 + margin))
    assert risk("s6", insurance_risk=given, rules="ftk-2004")["value"] == close(0.025 * 100 * (1 + margin))
    assert "no_insurance_risk" in codes(risk("s6"))


def test_s10_exists_since_2015(risk):
    active = {"class": "equity_emerging", "value": 100, "tracking_error": 0.03, "expense_ratio": 0.005}
    assert risk("s10", active)["value"] == close(6.38)
    assert risk("s10", active, rules="ftk-2007")["value"] == 0


@pytest.mark.parametrize(
    ("name", "request_", "value"),
    [
        (
            "s2",
            {"assets": [{"class": "equity_developed", "value": 10}, {"class": "credit", "cash_flows": [1]}]},
            3,
        ),
        ("s3", {"currency_exposures": {"USD": 10}}, 2),
        ("s5", {"assets": [{"class": "credit", "value": 10, "duration": 2, "rating": "A"}]}, 0.26),
        ("s6", {"insurance_risk": {"share": 0.03}, "liabilities": {"value": 200}}, 6),
    ],
)
def test_a_component_requires_only_what_it_needs(post, name, request_, value):
    assert post(f"/v1/components/{name}", {"rules": "ftk-2015", **request_})["value"] == close(value)


def test_each_convention_gives_its_own_formula(risk):
    held = [{"class": "infrastructure", "value": 10}, {"class": "hedge_funds", "value": 20}]
    classes = {"infrastructure": "unlisted_property", "hedge_funds": "equity_developed"}
    assert risk("s2", *held, conventions=classes)["groups"] == close({"a": 6, "b": 0, "c": 0, "d": 1.5})
    bond = {"class": "credit", "value": 100, "duration": 7.8, "rating": "BB"}
    assert risk("s5", bond, conventions={"credit_loss": "revalued"})["value"] == close(
        100 - 100 * (1.04 / 1.093) ** 7.8
    )
    indexed = {"type": "unconditional", "inflation": 0.02}
    nominal = risk("s1", indexation=indexed, conventions={"indexed_liabilities": "nominal_factors"})
    assert nominal["value"] == close(change(100, 16, 0.76))
    active = [
        {"class": "equity_developed", "value": 100, "tracking_error": error, "expense_ratio": 0.001}
        for error in (0.009, 0.01)
    ]
    assert risk("s10", *active, conventions={"tracking_error_threshold": 0.01})["value"] == close(2.06)
