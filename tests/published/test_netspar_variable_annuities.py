"""Netspar Design Paper 86 (2017): table 1, and the four cases of section 6.

The paper prints whole euros a month. The figures with more digits are model-computed from its
equations; each is held to half a unit of its last digit.
"""

import numpy as np
import pytest

from solvency.contracts.variable_annuity import AnnuityTerms, Member, project_annuity
from solvency.journal import Journal

SIMULATED = {"paths": 40_000, "seed": 86}


def paper(exposure=0.35, **terms):
    member = Member.for_term(100_000.0, 20)
    return project_annuity(
        AnnuityTerms(member, 0.01, 0.04, 0.2, exposure, compounding="continuous", **terms), Journal()
    )


def band(result):
    return result.percentiles[-1].values - result.percentiles[0].values


@pytest.mark.parametrize(
    ("exposure", "decline", "printed", "exact", "trend"),
    [
        (0.20, 0.0, 457, 457.43, 1),
        (0.20, 0.008, 492, 491.72, 0),
        (0.35, 0.014, 518, 518.39, 0),
        (0.20, 0.014, 518, 518.39, -1),
    ],
)
def test_table_1(exposure, decline, printed, exact, trend):
    result = paper(exposure, decline=decline)
    assert round(result.first_payment / 12) == printed
    assert result.first_payment / 12 == pytest.approx(exact, abs=0.005)
    assert (np.sign(np.diff(result.expected_payment).round(8)) == trend).all()
    assert round(result.fixed_payment / 12) == 457
    # The paper calls the last case, and only that one, not allowed.
    assert result.maximum_flat.exceeded == result.maximum_by_horizon.exceeded == (trend < 0)


def test_figure_3_is_level_and_moves_risk_from_early_to_late():
    smoothed = paper(smoothing_years=10, decline="maximum_by_horizon")
    assert smoothed.first_payment / 12 == pytest.approx(493.36, abs=0.005)
    assert smoothed.equity_share[0] == pytest.approx(0.25585, abs=5e-6)  # printed 25.6%
    assert smoothed.equivalent_exposure == pytest.approx(0.2094, abs=5e-5)  # printed 21%
    assert smoothed.expected_payment == pytest.approx(smoothed.first_payment, rel=1e-13)
    assert (np.diff(smoothed.equity_share) < 0).all()
    assert smoothed.decline == pytest.approx(paper(smoothing_years=10).decline, rel=1e-13)

    plain = paper(smoothed.equivalent_exposure)
    assert plain.first_payment == pytest.approx(smoothed.first_payment, rel=1e-13)
    assert (band(smoothed)[1:9] < band(plain)[1:9]).all()
    assert (band(smoothed)[12:] > band(plain)[12:]).all()


def test_figure_4_falls_ever_faster():
    result = paper(investment_policy="life_cycle", final_exposure=0.05, decline="maximum_flat", **SIMULATED)
    assert round(result.first_payment / 12) == 518
    assert result.equity_share[:-1] == pytest.approx(np.linspace(0.35, 0.05, 19))
    assert (np.diff(result.expected_payment[2:]) < 0).all()
    # Without smoothing the mean is exp(Σ (w − 35%)·premium), here within four standard errors.
    exact = result.first_payment * np.exp(np.cumsum(np.linspace(0, -0.3, 19) * 0.04))
    assert (abs(result.expected_payment[1:] - exact) < 4 * result.standard_deviation[1:] / 200).all()


def test_figure_5_falls_in_the_first_years():
    result = paper(smoothing_years=10, decline="maximum_flat")
    # Equations 25, 37 and 39 hold together: the decline is what the N-duration at that decline allows.
    horizons = np.arange(1, 20)
    reserves = np.exp(-(0.01 + result.decline[1]) * horizons)
    duration = np.average(np.minimum(horizons, 10), weights=reserves)
    assert result.decline[1:] == pytest.approx(duration / 10 * 0.35 * 0.04, rel=1e-11)
    assert result.first_payment == pytest.approx(100_000 / (1 + reserves.sum()), rel=1e-13)
    assert (np.diff(result.expected_payment[:8]) < 0).all()
    assert (np.diff(result.expected_payment[8:]) > 0).all()
    # The paper says that the 95th percentile starts below the first payment. By its equations that holds
    # for the 75th, for four years; the 95th starts 0.3% above it.
    upper_quartile, top = (line.values / result.first_payment for line in result.percentiles[-2:])
    assert (upper_quartile[1:5] < 1).all()
    assert top[1] == pytest.approx(1.003, abs=5e-4)


@pytest.mark.parametrize("decline", ["level", "maximum_by_horizon"])
def test_figure_6_pushes_risk_to_the_last_years(decline):
    constant = paper(smoothing_years=10, investment_policy="constant", decline=decline, **SIMULATED)
    sustainable = paper(smoothing_years=10)
    assert constant.equity_share[:-1] == pytest.approx(0.35)
    widening = np.diff(band(constant))
    # Past the smoothing period the band widens fastest in the last year; sustainably it widens ever slower.
    assert widening[9:].argmax() == len(widening[9:]) - 1
    assert (np.diff(band(sustainable), n=2)[9:] < 0).all()
    assert (band(constant)[1:] > band(sustainable)[1:]).all()
    if decline == "level":  # footnote 33
        assert constant.first_payment > sustainable.first_payment
        error = (
            4 * constant.standard_deviation / 200 + 0.002 * constant.first_payment
        )  # sampling, and Λ's own risk
        assert (abs(constant.expected_payment - constant.first_payment) < error).all()
