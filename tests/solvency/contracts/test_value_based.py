import math

import numpy as np
import pytest
import QuantLib as ql

from solvency.contracts.value_based import ContractTerms, value_contract
from solvency.contracts.value_based.options import call, put
from solvency.faults import InputError
from solvency.journal import Journal

BASE = {"rate": 0.04, "horizon": 15.0, "volatility": 0.25, "equity_share": 0.5, "equity_return": 0.08}
PATHS = 400_000


def value(contract="current", journal=None, **changes):
    terms = BASE | {"confidence": 0.975} | ({"indexation": 0.03} if contract == "current" else {}) | changes
    return value_contract(ContractTerms(contract, **terms), journal or Journal())


def grown(assets, equity_return, years, steps, seed):
    """Half in equity and half at 4%, rebalanced at every step."""
    generator, step = np.random.default_rng(seed), years / steps
    values = np.full(PATHS, assets)
    for _ in range(steps):
        shock = 0.25 * math.sqrt(step) * generator.standard_normal(PATHS)
        values *= 0.5 * np.exp((equity_return - 0.25**2 / 2) * step + shock) + 0.5 * math.exp(0.04 * step)
    return values


def assert_mean(samples, expected):
    """Within four standard errors."""
    assert abs(samples.mean() - expected) < 4 * samples.std() / math.sqrt(len(samples))


def test_options_equal_quantlibs():
    generator = np.random.default_rng(1)
    for assets, strike, deviation in generator.uniform((50, 50, 0.01), (200, 200, 2), (200, 3)):
        for ours, kind in ((call, ql.Option.Call), (put, ql.Option.Put)):
            expected = ql.blackFormula(kind, strike, assets, deviation)
            assert ours(assets, strike, deviation) == pytest.approx(expected, abs=1e-11)  # rounding


def test_a_simulated_fund_pays_what_the_options_are_worth():
    sheet, soft = value(), value("soft_real")
    final = grown(sheet.assets, 0.04, 15, 180, seed=2) * math.exp(-0.04 * 15)  # risk-neutral
    assert_mean(np.maximum(100 - final, 0), sheet.premium_increases)
    assert_mean(np.maximum(final - 100 * math.exp(0.45), 0), sheet.premium_discounts)
    assert_mean(np.clip(final, 100, 100 * math.exp(0.45)) - 100, sheet.own_funds)

    ambition = soft.assets
    paid = ambition + np.minimum(final - 0.8 * ambition, 0) + np.maximum(final - 1.35 * ambition, 0)
    assert_mean(paid, soft.liabilities)
    assert_mean(np.maximum(paid - final, 0), soft.solidarity_levy)
    assert_mean(np.maximum(final - paid, 0), soft.solidarity_reward)


def test_the_required_level_gives_the_confidence_in_a_simulation():
    assert_mean(grown(value().assets, 0.08, 1, 100, seed=3) > 100 * math.exp(0.04), 0.975)


@pytest.mark.parametrize("contract", ["current", "combi", "soft_real"])
def test_both_sides_add_up(contract):
    sheet = value(contract, assets=140.0)
    right = sheet.liabilities + sheet.premium_discounts + (sheet.solidarity_reward or 0) + sheet.own_funds
    assert right == pytest.approx(sheet.total, rel=1e-14)


@pytest.mark.parametrize("riskless", [{"volatility": 0.0}, {"equity_share": 0.0}])
@pytest.mark.parametrize(("assets", "increases", "discounts"), [(90.0, 10, 0), (120.0, 0, 0), (170.0, 0, 70)])
def test_without_risk_options_have_their_intrinsic_value(riskless, assets, increases, discounts):
    sheet = value(assets=assets, indexation=0.0 if discounts else 0.03, **riskless)
    assert (sheet.premium_increases, sheet.premium_discounts) == pytest.approx((increases, discounts))


@pytest.mark.parametrize("volatility", [0.0, 1e-9, 1e-4, 0.003, 0.01])
def test_solutions_approach_the_mirror_image_as_risk_vanishes(volatility):
    slack = 2 * (0.5 * volatility) ** 2 * 15 + 1e-14  # the log strike lies about s² above it
    cap = value("soft_real", volatility=volatility, floor=0.8, solve_for="cap").cap
    assert math.log(cap) == pytest.approx(-math.log(0.8), abs=slack)
    sheet = value(volatility=volatility, assets=120.0, indexation=None, solve_for="indexation")
    assert sheet.indexation * 15 == pytest.approx(2 * math.log(1.2), abs=slack)


def test_solutions_solve_their_equations():
    generator = np.random.default_rng(4)
    for share, volatility, floor in generator.uniform((0.02, 0.1, 0.3), (1, 0.6, 1), (100, 3)).tolist():
        terms = {"equity_share": share, "volatility": volatility}
        sheet = value(**terms, indexation=None, solve_for="indexation")
        assert sheet.premium_discounts == pytest.approx(sheet.premium_increases, rel=1e-10)
        soft = value("soft_real", **terms, floor=floor, solve_for="cap")
        assert soft.solidarity_reward == pytest.approx(soft.solidarity_levy, rel=1e-10)
        solved = value(
            volatility=volatility, assets=sheet.assets, equity_share=None, solve_for="equity_share"
        )
        assert solved.equity_share == pytest.approx(share, rel=1e-12)


def test_of_two_equity_shares_the_larger_is_given():
    # At 50% confidence the required level is 100·exp(w²/32 − w/25), which is the same at 0.41 and 0.87.
    assets = 100 * math.exp(0.87**2 / 32 - 0.87 / 25)
    sheet = value(confidence=0.5, assets=assets, equity_share=None, solve_for="equity_share")
    assert sheet.equity_share == pytest.approx(0.87)


@pytest.mark.parametrize(
    ("terms", "code", "pointer", "says"),
    [
        ({"assets": 300.0, "equity_share": None, "solve_for": "equity_share"}, "no_solution", "/assets", "between 100 and 161.8"),
        ({"assets": 90.0, "indexation": None, "solve_for": "indexation"}, "no_solution", "/assets", "100 or more"),
        ({"contract": "soft_real", "floor": 0.0, "solve_for": "cap"}, "no_solution", "/floor", "every loss"),
        ({"contract": "combi", "assets": 99.0}, "guarantee_not_funded", "/assets", "cannot match"),
        ({"solve_for": "cap"}, "conflicting_fields", "/solve_for", "equity_share or indexation"),
        ({"solve_for": "indexation"}, "conflicting_fields", "/indexation", "Leave indexation out"),
        ({"indexation": None}, "missing", "/indexation", "Give indexation"),
        ({"equity_return": None}, "missing", "/equity_return", "or give assets"),
    ],
)  # fmt: skip
def test_a_refusal_says_why(terms, code, pointer, says):
    with pytest.raises(InputError, match=says) as error:
        value(**terms)
    assert [(fault.code, fault.pointer) for fault in error.value.faults] == [(code, pointer)]


def test_defaults_and_unused_fields_are_warned_of():
    journal = Journal()
    value("soft_real", journal, confidence=None, indexation=0.03)
    codes = [notice.code for notice in journal.warnings]
    assert codes == ["unused_field", "confidence_assumed", "floor_assumed", "cap_assumed"]
