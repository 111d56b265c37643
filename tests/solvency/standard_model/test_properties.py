"""What must hold for any fund. Tolerances allow for rounding alone, and for the iteration's 1e-10."""

import random

import numpy as np
import pytest

from solvency import (
    BalanceSheet,
    FlatCurve,
    InsuranceRisk,
    Liabilities,
    Portfolio,
    Position,
    rule_set,
    solvency_test,
)

TEST = "/v1/solvency-test"
AMOUNTS = {"value", "notional", "exposure", "nominal", "cash_flows", "changes", "currency_exposures",
           "other_provisions", "own_components", "capital_at_risk", "partial_model_addon"}  # fmt: skip


def scaled(item, factor, money=False):
    if isinstance(item, dict):
        return {key: scaled(value, factor, money or key in AMOUNTS) for key, value in item.items()}
    if isinstance(item, list):
        return [scaled(value, factor, money) for value in item]
    return item * factor if money else item


def assert_same(one, other, factor=1.0):
    for part in ("actual", "equilibrium"):
        expected = {name: amount * factor for name, amount in one[part]["components"].items()}
        assert other[part]["components"] == pytest.approx(expected, rel=1e-10, abs=1e-10 * factor)
    assert other["coverage_ratios"] == pytest.approx(one["coverage_ratios"], rel=1e-11)
    assert other["status"] == one["status"]


@pytest.mark.parametrize("factor", [1e-6, 1e9])
def test_the_result_scales_with_the_unit_of_money(post, random_funds, factor):
    for fund in random_funds:
        assert_same(post(TEST, fund), post(TEST, scaled(fund, factor)), factor)


def test_the_order_and_the_splitting_of_positions_do_not_matter(post, random_funds):
    shuffle = random.Random(1).shuffle
    for fund in random_funds:
        parts = scaled(fund["assets"], 0.3) + scaled(fund["assets"], 0.7)
        shuffle(parts)
        assert_same(post(TEST, fund), post(TEST, fund | {"assets": parts}))


def holding(fund, post, assets):
    """The model applied once, with the portfolio that counts scaled to these assets."""
    portfolio = ("assets", "currency_exposures", "interest_rate_hedge", "interest_rate_hedge_basis")
    held = fund.get("strategic") or {key: fund[key] for key in portfolio if key in fund}
    rest = {key: value for key, value in fund.items() if key not in (*portfolio, "strategic")}
    worth = post("/v1/coverage-ratios", rest | held)["assets"]
    return post(TEST, rest | scaled(held, assets / worth))["actual"]


def test_the_closed_form_is_where_the_laws_iteration_ends(post, random_funds):
    for fund in random_funds[:60]:
        result = post(TEST, fund)
        provisions, assets, path = result["technical_provisions"], result["assets"], []
        while len(path) < 2 or abs(path[-1] - path[-2]) > 1e-12 * provisions:
            path.append(holding(fund, post, assets)["total"])
            assets = provisions + path[-1]
            if len(path) == 60:
                break
        if len(path) == 60:
            assert "rate_scenario_flips" in {warning["code"] for warning in result["warnings"]}
            continue
        assert result["required_own_funds"] == pytest.approx(path[-1], abs=1e-10 * provisions)
        listed = [step["total"] for step in result["iterations"]]
        assert listed[:-1] == pytest.approx(path[: len(listed) - 1], rel=1e-11)


def test_at_the_fixed_point_own_funds_equal_the_total(post, random_funds):
    for fund in random_funds:
        result = post(TEST, fund)
        if "rate_scenario_flips" not in {warning["code"] for warning in result["warnings"]}:
            there = holding(fund, post, result["technical_provisions"] + result["required_own_funds"])
            assert there["total"] == pytest.approx(result["required_own_funds"], rel=1e-11)
            assert there["components"] == pytest.approx(
                result["equilibrium"]["components"], rel=1e-10, abs=1e-10
            )


def test_tables_by_year_give_what_interpolation_gives(post, example):
    """A list takes the curve's stored tables; an object with the same years does not."""
    fund = example("fund.json")
    by_key = {
        part: {name: dict(enumerate(values, 1)) for name, values in fund[part].items()}
        for part in ("curve", "liabilities")
    }
    assert_same(post(TEST, fund), post(TEST, fund | by_key))


def test_a_component_alone_is_that_of_the_whole_test(post, random_funds):
    for fund in random_funds[:40]:
        whole = post(TEST, fund)["actual"]["components"]
        for name in {"s1", "s2", "s3", "s4", "s5", "s6", "s10"} - set(fund.get("own_components", ())):
            assert post(f"/v1/components/{name}", fund)["value"] == pytest.approx(whole[name], rel=1e-13)


@pytest.mark.parametrize("rules", ["ftk-2004", "ftk-2007", "ftk-2015"])
def test_an_array_of_funds_gives_each_its_own_result(rules):
    def fund(rate, duration, equity, bonds, bond_duration, members):
        assets = [
            Position("equity_developed", equity, currency="USD"),
            Position("credit", bonds, duration=bond_duration, spread=0.01, rating="A"),
        ]
        owed = Liabilities(100.0, duration)
        return BalanceSheet(
            rule_set(rules),
            FlatCurve(rate),
            owed,
            Portfolio(assets),
            insurance_risk=InsuranceRisk(members=members),
        )

    columns = np.random.default_rng(2).uniform(
        [-0.01, 5, 0, 40, 0, 10], [0.06, 25, 60, 120, 30, 1e4], (300, 6)
    )
    together = solvency_test(fund(*columns.T))
    apart = [solvency_test(fund(*row)) for row in columns.tolist()]
    np.testing.assert_allclose(
        together.required_own_funds, [one.required_own_funds for one in apart], rtol=1e-12
    )
    assert list(together.status) == [one.status for one in apart]
    assert set(together.equilibrium.rate_scenario) == {"up", "down"}
