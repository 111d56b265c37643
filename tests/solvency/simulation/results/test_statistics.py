"""Percentiles, their errors, and the selection."""

from types import SimpleNamespace

import numpy as np
import pytest

from solvency.simulation.request import Constraint, Criteria
from solvency.simulation.results.estimates import PERCENTILES, Estimate, Fan, fan, percentile_estimate
from solvency.simulation.results.measures import _running_spread
from solvency.simulation.results.selection import select

GENERATOR = np.random.default_rng(3)
NORMAL = GENERATOR.standard_normal(7001)
SHAPES = {
    "normal": NORMAL,
    "ascending": np.sort(NORMAL),
    "constant": np.full(7001, 0.1),
    "heavy tails": np.exp(20 * NORMAL),
    "mostly zero": np.maximum(NORMAL - 2.5, 0),
    "two values": np.sign(NORMAL),
    "last digits": 1.2 + 2e-16 * NORMAL,
    "few": NORMAL[:5],
}


@pytest.mark.parametrize("values", SHAPES.values(), ids=SHAPES)
def test_percentiles_are_exact(values):
    found = fan([values[None, :3], values[None, 3:]])
    expected = [values.mean(), *np.percentile(values, PERCENTILES)]
    np.testing.assert_allclose(
        [getattr(found, name)[0] for name in Fan.__slots__], expected, rtol=1e-11, atol=1e-15
    )


def test_the_medians_standard_error_is_that_of_theory():
    """√(π / 2n) for a normal sample; it rests on the 170 values around the median, so to within 4 / √170."""
    error = percentile_estimate(NORMAL, 0.5, True).standard_error
    assert error == pytest.approx(np.sqrt(np.pi / 2 / len(NORMAL)), rel=0.3)


def test_premium_volatility_is_the_spread_within_ten_running_years():
    values = NORMAL[:60].reshape(30, 2)
    expected = [values[start : start + 10].std(axis=0, ddof=1) for start in range(21)]
    np.testing.assert_allclose(_running_spread(values), expected, rtol=1e-12)


def variant(name, premium, share, top_up=None, group=None):
    figures = {"premium_mean": premium, "indexation_share_mean": share, "top_up_mean": top_up}
    summary = {measure: None if value is None else Estimate(value, 0.0) for measure, value in figures.items()}
    return SimpleNamespace(name=name, group=group, summary=SimpleNamespace(**summary))


def test_selection_by_bandwidth_constraints_and_dominance():
    variants = [
        variant("cheap", 0.10, 0.5),
        variant("between", 0.105, 0.76, top_up=0.2),
        variant("beaten", 0.108, 0.73, top_up=0.4),
        variant("generous", 0.15, 0.8, top_up=0.1),
        variant("apart", 0.01, 1.0, group="other"),
    ]
    limits = [
        Constraint("top_up_mean", maximum=0.3),
        Constraint("premium_mean", minimum=0.5, groups=["other"]),
    ]
    first, other = select(variants, Criteria(("premium_mean", "indexation_share_mean"), 0.1, limits))
    assert first.best == {"premium_mean": "cheap", "indexation_share_mean": "generous"}
    assert first.within_bandwidth_by_measure["premium_mean"] == ["cheap", "between", "beaten"]
    assert (first.within_bandwidth, first.compromise) == (["between", "beaten"], "between")
    assert first.undominated == first.within_constraints == ["cheap", "between", "generous"]
    assert (other.group, other.undominated, other.within_constraints) == ("other", ["apart"], [])
