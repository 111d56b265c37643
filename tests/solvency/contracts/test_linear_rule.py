import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import invgamma

from solvency.contracts.linear_rule import LinearRule, assess_rule
from solvency.faults import InputError, LimitError
from solvency.journal import Journal

# a = 0.005 and k = 0.0775
RULE = LinearRule(0.05, 1.0, 3.0, 0.15, 0.10, 0.6, 0.05, 0.03, 0.18, 0.02)


def assess(**changes):
    return assess_rule(replace(RULE, **changes), Journal())


def values(distribution):
    return [quantile.value for quantile in distribution.percentiles]


def test_todays_decisions():
    today = assess(surplus=0.03, surplus_floor=-0.02, equity_multiplier=2.0).today
    assert (today.surplus, today.equity, today.premium, today.benefit) == pytest.approx(
        (0.03, 0.1, 0.1, 0.69)
    )


def test_below_the_floor_the_fund_acts_as_on_it():
    result = assess(surplus=-0.1, years=30, paths=10, seed=1)
    assert (result.today.equity, result.today.premium, result.today.benefit) == (0, 0.25, 0.6)
    assert not result.continuity.newcomers_join
    # dS = (a + ρ·S)·dt reaches 0 after ln(0.25 / 0.15) / 0.02 = 25.5 years.
    expected = 0.15 * np.exp(0.02 * np.arange(26)) - 0.25
    assert result.simulation.surplus.mean[:26] == pytest.approx(expected, abs=1e-14)
    assert result.simulation.failure_probability.tolist() == [1] * 26 + [0] * 5


def test_long_run_moments():
    settled = assess().long_run
    assert settled.verdict == "stable"
    moments = (settled.surplus.mean, settled.surplus.standard_deviation)
    assert moments == pytest.approx((0.064516, 0.033166), abs=5e-7)  # model-computed, to their last digit


def test_long_run_is_scipys_inverse_gamma():
    result = assess(surplus_floor=-0.05, intrinsic_value=0.02)
    x = invgamma(1 + 2 * 0.0775 / 0.0324, scale=2 * 0.004 / 0.0324)
    settled, levels = result.long_run, np.array(RULE.percentiles)
    assert values(settled.surplus) == pytest.approx(x.ppf(levels) - 0.05, rel=1e-10)
    assert values(settled.premium) == pytest.approx(0.25 - 3 * x.isf(levels), rel=1e-10)
    assert values(settled.benefit) == pytest.approx(0.6 + 1.8 * x.ppf(levels), rel=1e-10)
    assert (settled.premium.mean, settled.premium.standard_deviation) == pytest.approx(
        (0.25 - 3 * x.mean(), 3 * x.std())
    )
    assert result.continuity.long_run_failure_probability == pytest.approx(x.cdf(0.03), rel=1e-10)


def test_the_three_rules_stepped_month_by_month_give_the_long_run():
    """Book-keeping of the fund's flows, without a or k. The floor is not 0, so this settles a's form too."""
    floor, generator = -0.05, np.random.default_rng(10)
    # The tail is heavy: it takes this many paths for 1% to be four standard errors of the deviation.
    surplus, seen = np.zeros(80_000), []
    for month in range(12 * 200):
        x = surplus - floor
        extra_premium = (0.10 - 3 * x * (1 - 0.15)) * 0.05  # net of benefits, as the paper's k counts it
        equity_gain = x * (0.03 / 12 + 0.18 / math.sqrt(12) * generator.standard_normal(len(x)))
        surplus = surplus + (0.02 * surplus + extra_premium) / 12 + equity_gain
        if month >= 12 * 80 and month % 12 == 0:
            seen.append(surplus - floor)
    settled = assess(surplus_floor=floor).long_run
    assert np.mean(seen) == pytest.approx(settled.surplus.mean - floor, rel=0.01)
    assert np.std(seen) == pytest.approx(settled.surplus.standard_deviation, rel=0.01)


def test_the_simulation_reaches_the_long_run():
    result = assess(years=100, paths=100_000, seed=11, intrinsic_value=-0.03)
    simulated, settled = result.simulation, result.long_run
    exact_mean = 0.005 / 0.0775 + (0.05 - 0.005 / 0.0775) * np.exp(-0.0775 * simulated.years)
    assert simulated.surplus.mean == pytest.approx(exact_mean, abs=4 * 0.0332 / math.sqrt(100_000))
    for name in ("surplus", "equity", "benefit"):
        final = [line.values[-1] for line in getattr(simulated, name).percentiles]
        assert final == pytest.approx(values(getattr(settled, name)), rel=0.01)
    final = [line.values[-1] for line in simulated.premium.percentiles]
    assert final == pytest.approx(values(settled.premium), abs=0.003)  # 1% of the range, as it passes 0
    chance = result.continuity.long_run_failure_probability
    assert simulated.failure_probability[-1] == pytest.approx(chance, abs=4 * math.sqrt(chance / 100_000))
    assert (np.diff(simulated.cumulative_failure_probability) >= 0).all()


@pytest.mark.parametrize(
    ("riskless", "k"), [({"volatility": 0.0}, 0.0775), ({"equity_multiplier": 0.0}, 0.1075)]
)
def test_without_risk_the_surplus_moves_to_a_point(riskless, k):
    result = assess(years=20, paths=3, seed=1, **riskless)
    assert values(result.long_run.surplus) == pytest.approx([0.005 / k] * 5)
    assert result.long_run.surplus.standard_deviation == 0
    path = 0.005 / k + (0.05 - 0.005 / k) * np.exp(-k * np.arange(21))
    assert result.simulation.surplus.sample_paths[2] == pytest.approx(path, rel=1e-13)


@pytest.mark.parametrize("volatility", [1e-4, 1e-8, 1e-12, 1e-15, 1e-200])
def test_tiny_risk_is_close_to_none(volatility):
    surplus = assess(volatility=volatility).long_run.surplus
    assert values(surplus) == pytest.approx([0.005 / 0.0775] * 5, rel=5 * volatility + 1e-14)


@pytest.mark.parametrize(
    ("changes", "verdict", "has_mean", "has_percentiles"),
    [
        ({"volatility": 0.4}, "no_variance", True, True),
        ({"adjustment_rate": 1.0}, "no_mean", False, True),
        ({"real_rate": 0.0975}, "no_mean", False, True),  # k is 0 but for rounding
        ({"adjustment_rate": 0.5}, "unbounded", False, False),
        ({"adjustment_rate": 1.0, "volatility": 0.0}, "unbounded", False, False),
        ({"surplus_floor": -0.3}, "floor_not_held", False, False),
        ({"surplus": -0.3}, "never_recovers", False, False),
    ],
)
def test_a_verdict_stands_in_for_a_number_that_does_not_exist(changes, verdict, has_mean, has_percentiles):
    settled = assess(**changes).long_run
    assert settled.verdict == verdict
    assert (settled.surplus is not None) == has_percentiles
    if has_percentiles:
        assert settled.surplus.standard_deviation is None
        assert (settled.surplus.mean is not None) == has_mean


def test_without_inflow_the_surplus_ends_on_its_floor():
    settled = assess(surplus_floor=-0.25).long_run
    assert (settled.verdict, settled.surplus.mean, settled.premium.mean) == ("rests_on_floor", -0.25, 0.25)


@pytest.mark.parametrize(
    ("changes", "join", "assured"),
    [
        ({}, True, True),
        ({"surplus": 0.0}, True, True),
        ({"surplus_floor": -0.1, "intrinsic_value": 0.05}, True, False),
        ({"surplus_floor": -0.1, "intrinsic_value": 0.05, "volatility": 0.0}, True, False),
        ({"surplus_floor": -0.1, "intrinsic_value": 0.07, "volatility": 0.0}, True, True),  # ends at −0.061
        ({"surplus_floor": -0.1, "intrinsic_value": 0.05, "surplus": -0.06}, False, False),
        ({"surplus_floor": -0.3, "intrinsic_value": 0.5}, True, False),
    ],
)
def test_continuity(changes, join, assured):
    continuity = assess(**changes).continuity
    assert (continuity.newcomers_join, continuity.assured) == (join, assured)


def test_the_drawn_seed_gives_the_same_paths():
    first = assess(years=3, paths=50).simulation
    again = assess(years=3, paths=50, seed=first.seed).simulation
    assert again.surplus.mean.tolist() == first.surplus.mean.tolist()


def test_limits():
    with pytest.raises(LimitError, match="at most 100,000 paths"):
        assess(years=100, paths=100_001)
    with pytest.raises(LimitError, match="steps a year"):
        assess(years=100, paths=100_000, equity_multiplier=10.0)
    with pytest.raises(InputError, match="at most 104 years"):
        assess(
            years=150, paths=10, equity_multiplier=10.0, equity_premium=0.2, volatility=0.1, real_rate=0.04
        )
