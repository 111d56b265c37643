"""The lognormal economy against its closed forms, within four standard errors."""

import numpy as np
import pytest
from scipy.stats import norm

RATE, MEAN, SIGMA, START, YEARS, COUNT = 0.03, 0.07, 0.2, 1.2, 10, 10_000
ECONOMY = {
    "model": "lognormal",
    "rate": RATE,
    "inflation": 0.02,
    "equity_return": MEAN,
    "equity_volatility": SIGMA,
}
FUND = {"cash_flows": {"40": 100}, "coverage_ratio": START}
TIMES = np.arange(1, YEARS + 1)
# All in equity, the logarithm of the ratio in year t is normal.
CENTRE = np.log(START) + TIMES * (np.log((1 + MEAN) / (1 + RATE)) - SIGMA**2 / 2)
SPREAD = SIGMA * np.sqrt(TIMES)


def holding(equity):
    return {"investment": {"mix": {"equity_developed": equity, "government_bonds": 1 - equity}}}


def near(estimate, expected):
    return abs(estimate.value - expected) < 4 * estimate.standard_error


@pytest.fixture(scope="module")
def equity(run):
    return run(scenarios=COUNT, economy=ECONOMY, fund=FUND, policy=holding(1)).variants[0]


def test_chances_are_those_of_the_normal_distribution(equity):
    assert near(equity.summary.underfunding_probability, norm.cdf(np.log(1.04), CENTRE, SPREAD).mean())
    assert near(equity.summary.insolvency_probability, norm.cdf(0, CENTRE, SPREAD).mean())
    real = np.log(1.02) * (40 - TIMES)
    assert near(equity.summary.real_insolvency_probability, norm.cdf(real, CENTRE, SPREAD).mean())


def test_means_and_spreads_are_the_lognormal_moments(equity):
    def moment(power, below=np.inf):
        share = norm.cdf(np.log(below), CENTRE + power * SPREAD**2, SPREAD)
        return (np.exp(power * CENTRE + (power * SPREAD) ** 2 / 2) * share).mean()

    assert near(equity.summary.coverage_ratio_mean, moment(1))
    assert near(equity.summary.coverage_ratio_spread, np.sqrt(moment(2) - moment(1) ** 2))
    chance, first, second = (moment(power, 1.04) for power in (0, 1, 2))
    assert near(equity.summary.underfunded_ratio_mean, first / chance)
    assert near(equity.summary.underfunded_ratio_spread, np.sqrt(second / chance - (first / chance) ** 2))


@pytest.mark.parametrize("name", ["p2_5", "p5", "p10", "p20", "p50", "p80", "p90", "p95", "p97_5"])
def test_percentiles_are_the_lognormal_quantiles(equity, name):
    share, found = float(name[1:].replace("_", ".")) / 100, getattr(equity.by_year.coverage_ratio, name)
    reached = norm.cdf(np.log(found[1:]), CENTRE, SPREAD)
    assert np.abs(reached - share).max() < 4 * np.sqrt(share * (1 - share) / COUNT)
    assert found[0] == pytest.approx(START, rel=1e-15)


def test_a_rebalanced_mix_grows_with_its_mean_return(run):
    summary = run(scenarios=COUNT, economy=ECONOMY, fund=FUND, policy=holding(0.5)).variants[0].summary
    assert near(summary.final_coverage_ratio, START * ((1 + (MEAN + RATE) / 2) / (1 + RATE)) ** YEARS)


def test_standard_errors_are_the_spread_between_seeds(run):
    """Scenario-years as the units would give errors less than half as large."""
    summaries = [
        run(seed=seed, scenarios=500, economy=ECONOMY, fund=FUND, policy=holding(0.5)).variants[0].summary
        for seed in range(100)
    ]
    for name in ("underfunding_probability", "coverage_ratio_spread", "underfunded_ratio_mean"):
        estimates = [getattr(summary, name) for summary in summaries]
        between = np.std([estimate.value for estimate in estimates], ddof=1)
        # A standard deviation from 100 draws is itself uncertain by 1 / √200.
        assert np.mean([e.standard_error for e in estimates]) / between == pytest.approx(
            1, abs=4 / np.sqrt(200)
        )


def test_one_scenario_has_no_standard_error(run):
    summary = run(scenarios=1, economy=ECONOMY, fund=FUND).variants[0].summary
    assert summary.coverage_ratio_mean.standard_error is None
