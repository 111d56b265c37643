"""The steps, the Euler shares and the sensitivities."""

import math

import pytest

TEST = "/v1/solvency-test"


@pytest.fixture(scope="module")
def explained_funds(post, random_funds):
    return [post(f"{TEST}?explain=true", fund) for fund in random_funds]


def test_the_steps_alone_give_the_total_and_the_requirement(post, random_funds, explained_funds, replay):
    for fund, explained in zip(random_funds, map(dict, explained_funds), strict=True):
        plain = post(TEST, fund)
        redone = replay(explained.pop("explanation"))
        assert redone["total"] == pytest.approx(plain["actual"]["total"], rel=1e-11)
        assert redone["required_own_funds"] == pytest.approx(plain["required_own_funds"], rel=1e-11)
        del explained["drivers"], explained["assumptions"]
        assert explained == plain


@pytest.mark.parametrize("name", ["s1", "s2", "s3", "s4", "s5", "s6", "s10"])
def test_each_component_explains_itself(post, random_funds, replay, name):
    for fund in random_funds[:20]:
        result = post(f"/v1/components/{name}?explain=true", fund)
        assert replay(result["explanation"])[name] == pytest.approx(result["value"], rel=1e-11)


def test_both_splits_add_up_to_their_total(explained_funds):
    for result in explained_funds:
        for part in ("actual", "equilibrium"):
            shares, total = result["drivers"][part], result[part]["total"]
            assert shares["total"] == total
            assert math.fsum(shares["components"].values()) == pytest.approx(total, rel=1e-13)
            assert math.fsum(row["amount"] for row in shares["positions"]) == pytest.approx(total, rel=1e-13)


def test_a_share_is_the_slope_of_the_total_in_that_position(post, random_funds):
    step = 1e-5  # a central difference errs by about its square
    for fund in random_funds[:14]:
        if "interest_rate_hedge_basis" in fund:
            continue  # such a hedge grows with each position, but has its own share
        shares = post(f"{TEST}?explain=true", fund)["drivers"]["actual"]["positions"]
        for number, position in enumerate(fund["assets"]):
            if "cash_flows" in position or "changes" in position:
                continue
            sizes, totals = position.keys() & {"value", "notional", "exposure", "nominal"}, []
            for factor in (1 - step, 1 + step):
                assets = [
                    *fund["assets"][:number],
                    position | {size: position[size] * factor for size in sizes},
                    *fund["assets"][number + 1 :],
                ]
                totals.append(post(TEST, fund | {"assets": assets})["actual"]["total"])
            assert shares[number]["amount"] == pytest.approx((totals[1] - totals[0]) / (2 * step), abs=1e-7)


def moves(post, fund):
    rows = post(f"{TEST}?explain=true", fund)["drivers"]["sensitivities"]
    return {(row["factor"], row["move"]): row for row in rows}


def assert_is(row, post, fund):
    ratios = post(TEST, fund)["coverage_ratios"]
    assert (row["coverage_ratio"], row["required_ratio"]) == pytest.approx(
        (ratios["nominal"], ratios["required"]), rel=1e-12
    )


def test_a_sensitivity_is_the_test_of_the_moved_fund(post, sheet):
    found, (equity, bonds) = moves(post, sheet()), sheet()["assets"]
    assert_is(found["equity", -0.1], post, sheet(assets=[equity | {"value": 45}, bonds]))
    lower = sheet(
        curve={"flat_rate": 0.03},
        liabilities={"value": 100 * (1.04 / 1.03) ** 16, "duration": 16},
        assets=[equity, bonds | {"value": 80 * (1.04 / 1.03) ** 5}],
    )
    assert_is(found["rates", -0.01], post, lower)
    assert_is(moves(post, sheet(interest_rate_hedge=0.4))["hedge", 0.1], post, sheet(interest_rate_hedge=0.5))


def test_a_par_swap_keeps_its_rate_when_rates_move(post, sheet):
    swap, flows = {"class": "interest_rate_swap", "notional": 60, "maturity": 20}, {"cash_flows": [5] * 40}
    cash = {"class": "cash", "value": 120}
    moved = sheet(curve={"flat_rate": 0.05}, liabilities=flows, assets=[cash, swap | {"fixed_rate": 0.04}])
    assert_is(moves(post, sheet(liabilities=flows, assets=[cash, swap]))["rates", 0.01], post, moved)


def test_a_full_hedge_keeps_own_funds_when_rates_move(post, sheet):
    after = moves(post, sheet(interest_rate_hedge=1))["rates", -0.01]
    assert after["coverage_ratio"] == pytest.approx(1 + 30 / (100 * (1.04 / 1.03) ** 16), rel=1e-12)


def test_a_hedge_of_the_coverage_ratio_keeps_that_ratio_when_rates_move(post, sheet):
    found = moves(post, sheet(interest_rate_hedge=1, interest_rate_hedge_basis="assets"))
    assert found["rates", -0.01]["coverage_ratio"] == pytest.approx(1.3, rel=1e-12)
    assert_is(found["hedge", -0.1], post, sheet(interest_rate_hedge=0.9, interest_rate_hedge_basis="assets"))
