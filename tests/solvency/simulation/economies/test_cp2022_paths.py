"""DNB's model, held to its equations and to this project's conventions."""

import math
from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from solvency.curves import NodeCurve
from solvency.curves.curve import FlatCurve
from solvency.journal import Journal
from solvency.series import YEARS, Series
from solvency.simulation.economies import Cp2022
from solvency.simulation.economies.cp2022.calibration import built_in
from solvency.simulation.economies.cp2022.months import next_variance
from solvency.simulation.economies.random_streams import Streams

NOTHING = frozenset()


@pytest.fixture(scope="module")
def economy():
    return Cp2022(calibration=built_in("2024q1"), equity_costs=0.002, real_wage_growth=0.004)


def warnings_of(economy):
    economy.review(10, NOTHING, journal := Journal())
    return {notice.code: notice.detail for notice in journal.warnings}


def test_a_year_of_one_scenario_is_the_appendix_written_out(economy):
    """[51] to [54], one number at a time, on the same normals."""
    p, streams, step = economy.calibration.parameters, Streams(3, 0, 1, 1), 1 / 12
    k, theta, s, x, equity = p.pull, p.means, p.loadings, p.today.copy(), 0.0
    for _, normals in zip(range(12), streams.normals_by_step(5), strict=False):
        z, v, e = normals[0, :, 0], x[0], math.exp(-k[0, 0] * step)
        m = theta[0] + (v - theta[0]) * e
        u = 2 * m**2 / (s[0, 0] ** 2 * (1 - e) / k[0, 0] * (v * e + theta[0] * (1 - e) / 2))
        b = math.sqrt(u - 1 + math.sqrt(u * (u - 1)))
        rates = np.array([0, 1, 1, 1, 1]) + v * p.gamma
        shocks = z * np.sqrt(rates * step)
        shocks[0] = (m * (b + z[0]) ** 2 / (1 + b**2) - v - k[0, 0] * (theta[0] - v) * step) / s[0, 0]
        equity += (x[1] + p.premiums[0] - s[3] ** 2 @ rates / 2) * step + s[3] @ shocks
        x = x + k @ (theta - x) * step + s[:3] @ shocks
    market = economy.draw(streams, NOTHING)
    assert market.curves.states[1, :, 0] == pytest.approx(x, rel=1e-10)
    assert market.returns["equity"][1, 0] == pytest.approx(math.expm1(equity) - 0.002, rel=1e-10)


@pytest.mark.parametrize("v", [1e-14, 0.02, 0.5])
def test_the_variance_keeps_the_moments_of_the_square_root_process(economy, v):
    """Cox, Ingersoll and Ross (1985), equation 19. Gauss-Hermite with five nodes is exact for these polynomials."""
    p = economy.calibration.parameters
    nodes, weights = np.polynomial.hermite_e.hermegauss(5)
    after, weights = next_variance(np.full(5, v), nodes, p), weights / weights.sum()
    k, theta, e = p.pull[0, 0], p.means[0], math.exp(-p.pull[0, 0] / 12)
    mean = v * e + theta * (1 - e)
    variance = v * p.omega**2 / k * (e - e**2) + theta * p.omega**2 / (2 * k) * (1 - e) ** 2
    assert (weights @ after, weights @ (after - mean) ** 2) == pytest.approx((mean, variance), rel=1e-10)


def test_a_scenario_is_the_same_in_any_chunk_horizon_or_count(economy):
    whole, part = (
        economy.draw(streams, NOTHING) for streams in (Streams(5, 0, 1700, 4), Streams(5, 1000, 7, 2))
    )
    assert (part.curves.states == whole.curves.states[:3, :, 1000:1007]).all()
    assert (part.prices == whole.prices[:3, 1000:1007]).all()
    assert (part.returns["equity"] == whole.returns["equity"][:3, 1000:1007]).all()


@pytest.mark.parametrize(
    ("quarter", "day", "left"),
    [
        ("2024q1", None, 1),
        ("2026q2", None, 0.75),
        ("2024q1", date(2026, 9, 30), 0.25),
        ("2026q3", date(2025, 12, 31), 1),
    ],
)
def test_inflation_is_expected_to_follow_the_forecast_for_the_months_left(economy, quarter, day, left):
    dated = replace(
        economy,
        calibration=replace(economy.calibration, quarter=quarter),
        valuation_date=day,
        inflation_forecast=(0.08, 0.04),
    )
    logs, calendar = (
        np.log1p(dated.draw(Streams(1, 0, 4000, 3), NOTHING).prices[1:]),
        np.log([1.08, 1.04, 1.02, 1.02]),
    )
    expected = left * calendar[:3] + (1 - left) * calendar[1:]
    assert (abs(logs.mean(axis=1) - expected) < 4 * logs.std(axis=1) / math.sqrt(4000)).all()


def test_dnbs_own_curves_fall_in_year_1_and_say_so(economy):
    found = warnings_of(economy)
    assert found.keys() == {"scenarios_generated", "rate_jump_in_year_1"}
    assert "2024 Q1" in found["scenarios_generated"]
    assert "falls from 2.42% to 0.3" in found["rate_jump_in_year_1"]


@pytest.mark.parametrize(
    "curve", [FlatCurve(0.05), NodeCurve.from_zero_rates(Series.of({1: -0.006, 10: -0.002, 30: 0.003}))]
)
def test_another_curve_is_met_today_and_blends_into_dnbs_long_run(economy, curve):
    started, streams = replace(economy, curve=curve), Streams(1, 0, 1000, 61)
    curves, dnbs = started.draw(streams, NOTHING).curves, economy.draw(streams, NOTHING).curves
    np.testing.assert_allclose(curves.whole(0, slice(150))[:, 0], curve.zero_rates(YEARS), atol=1e-14)
    for year in (60, 61):
        np.testing.assert_allclose(curves.whole(year, slice(150)), dnbs.whole(year, slice(150)), atol=1e-14)
    for year in (1, 2, 30):
        start, end = curve.discount_factors(np.array([year, year + 10.0]))
        expected = (1 - year / 60) * math.log(start / end) / 10 + year / 60 * math.log(1.02)
        rates = np.log1p(curves.whole(year, [9])[0])
        assert rates.mean() == pytest.approx(expected, abs=4 * rates.std() / math.sqrt(1000))
    assert warnings_of(started).keys() == {"scenarios_generated", "not_dnb_fit"}
