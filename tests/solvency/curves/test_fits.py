import numpy as np
import pytest
import QuantLib as ql

from solvency.curves.fits import fit_curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import Series

TIMES = np.array([0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30])
SHAPES = {
    "humped": [2.0, 2.3, 2.8, 3.4, 3.7, 3.9, 3.8, 3.6, 3.3, 3.1, 3.0],
    "inverted": [5.4, 5.3, 5.0, 4.5, 4.2, 3.9, 3.9, 3.8, 3.9, 4.0, 3.8],
    "negative": [-0.55, -0.56, -0.56, -0.54, -0.53, -0.45, -0.37, -0.2, 0.0, 0.1, 0.12],
    "zigzag": [1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1],
    "flat": [2] * 11,
    "zero": [0] * 11,
}


def terms(times, tau1, tau2=None):
    """Den Butter (2007), appendix B, written out again."""
    slopes = [(1 - np.exp(-times / tau)) / (times / tau) for tau in (tau1, tau2) if tau]
    humps = [slope - np.exp(-times / tau) for slope, tau in zip(slopes, (tau1, tau2), strict=False)]
    return np.column_stack([np.ones_like(times), slopes[0], *humps])


def test_a_curve_from_quantlibs_svensson_formula_is_recovered():
    today, betas, taus = ql.Date(1, 1, 2024), [0.04, -0.02, 0.03, -0.025], [1.5, 9.0]
    parameters = ql.Array([*betas, *(1 / tau for tau in taus)])
    curve = ql.FittedBondDiscountCurve(
        today, ql.SvenssonFitting(), parameters, today + 15000, ql.Actual365Fixed()
    )
    rates = np.array([-np.log(curve.discount(time)) / time for time in TIMES])
    p = fit_curve(Series(TIMES, rates), "svensson").parameters
    # An exact fit, so only the descent's stopping rule limits the digits.
    assert [p.beta0, p.beta1, p.beta2, p.beta3, p.tau1, p.tau2] == pytest.approx([*betas, *taus], rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(("model", "count"), [("nelson-siegel", 1), ("svensson", 2)])
def test_any_curve_of_the_model_is_fitted_exactly(model, count, seed):
    random = np.random.default_rng(seed)
    rates = terms(TIMES, *np.exp(random.uniform(np.log(0.2), np.log(25), count))) @ random.normal(
        0, 0.03, count + 2
    )
    assert fit_curve(Series(TIMES, rates), model).rmse < 1e-8  # a ten-thousandth of a basis point


@pytest.mark.parametrize("shape", SHAPES)
def test_no_time_constants_on_a_grid_fit_better(shape):
    rates = np.array(SHAPES[shape]) / 100

    def rmse(*taus):
        matrix = terms(TIMES, *taus)
        return np.sqrt(np.mean((matrix @ np.linalg.lstsq(matrix, rates)[0] - rates) ** 2))

    simple, extended = (fit_curve(Series(TIMES, rates), model) for model in ("nelson-siegel", "svensson"))
    grid, slack = np.geomspace(0.1, 30, 41), 1e-10  # the damping's own error
    assert simple.rmse <= min(map(rmse, np.geomspace(0.1, 30, 1001))) + slack
    assert extended.rmse <= min(simple.rmse, *(rmse(a, b) for a in grid for b in grid if a != b)) + slack
    p = extended.parameters
    assert 0.1 <= min(p.tau1, p.tau2) < max(p.tau1, p.tau2) <= 30
    np.testing.assert_allclose(
        terms(TIMES, p.tau1, p.tau2) @ [p.beta0, p.beta1, p.beta2, p.beta3], extended.zero_rates, atol=1e-10
    )


@pytest.mark.parametrize("fixed", [{"tau1": 2.0}, {"tau2": 8.0}, {"tau1": 2.0, "tau2": 8.0}])
def test_a_given_time_constant_stays(fixed):
    p = fit_curve(
        Series(TIMES, terms(TIMES, 2, 8) @ [0.03, -0.01, 0.02, 0.04]), "svensson", **fixed
    ).parameters
    assert {name: getattr(p, name) for name in fixed} == fixed
    assert (p.tau1, p.tau2, p.beta3) == pytest.approx((2, 8, 0.04), rel=1e-6)


def test_two_points_give_den_butters_line():
    """Section 12.1: b = (y1 - y2) / (x1 - x2), with x the slope term."""
    times, journal = np.array([0.25, 10]), Journal()
    fit = fit_curve(Series(times, np.array([0.02, 0.045])), "nelson-siegel", tau1=1.8, journal=journal)
    x = terms(times, 1.8)[:, 1]
    slope = (0.02 - 0.045) / (x[0] - x[1])
    p = fit.parameters
    assert (p.beta0, p.beta1, p.beta2, fit.rmse) == pytest.approx(
        (0.02 - slope * x[0], slope, 0, 0), abs=1e-15
    )
    assert [warning.code for warning in journal.warnings] == ["hump_left_out"]


@pytest.mark.parametrize(
    ("count", "model", "fixed", "code"),
    [
        (2, "nelson-siegel", {}, "too_few_points"),
        (5, "svensson", {}, "too_few_points"),
        (9, "svensson", {"tau1": 2.0, "tau2": 2.0}, "equal_time_constants"),
        (9, "nelson-siegel", {"tau2": 2.0}, "unused_field"),
    ],
)
def test_refusals(count, model, fixed, code):
    with pytest.raises(InputError) as caught:
        fit_curve(Series.yearly([0.03] * count), model, **fixed)
    assert [fault.code for fault in caught.value.faults] == [code]


def test_two_points_that_the_time_constant_cannot_tell_apart_are_refused():
    with pytest.raises(InputError, match="tau1"):
        fit_curve(Series.of({10: 0.02, 10 + 1e-12: 0.03}), "nelson-siegel", tau1=2.0)
