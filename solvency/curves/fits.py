"""Parametric curves through zero rates, by least squares on the annual rates.

z(m) = beta0 + beta1 g(m/tau1) + beta2 h(m/tau1) + beta3 h(m/tau2), g(x) = (1 - e^-x) / x, h(x) = g(x) - e^-x.

Nelson-Siegel lacks the last term. Source: den Butter (2007), appendix B. Given the time constants the
betas follow linearly, so only the time constants are searched: on a grid, then down from its valleys.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError, advice
from solvency.journal import Journal
from solvency.series import YEARS, Series

MODELS = ("nelson-siegel", "svensson")
SHORTEST_TAU, LONGEST_TAU = 0.1, 30.0  # years
LEAST_TAU_RATIO = 1.01  # equal time constants make Svensson's two humps the same
MAX_POINTS = 1800  # each month for 150 years

_GRID_POINTS = {1: 200, 2: 48}  # along each axis, by the number of time constants that are searched
_VALLEYS = 10  # descents for each region
# Where two terms nearly coincide, a beta of 10,000 weighs as an error of 0.1 basis point. That keeps the
# betas finite, and moves those of a well-posed fit by less than their rounding.
_DAMPING = 1e-9
_EXACT = 1e-9  # what is left of an exact fit
_SOURCE = "den Butter (2007), appendix B"

# Maps points of a unit interval or square, along the last axis, to the model's time constants.
_Region: TypeAlias = Callable[[Array], Array]


@dataclass(frozen=True, slots=True)
class FitParameters:
    """The parameters of a fitted curve."""

    beta0: Annotated[float, "The level: the rate at an endless maturity."]
    beta1: Annotated[float, "The slope: the rate at maturity 0, less beta0."]
    beta2: Annotated[float, "The size of the hump; 0 in the two-point form."]
    beta3: Annotated[float | None, "The size of Svensson's second hump."]
    tau1: Annotated[float, "The time constant (tijdconstante) of the slope and the hump, in years."]
    tau2: Annotated[float | None, "The time constant of the second hump, in years."]


@dataclass(frozen=True, slots=True)
class CurveFit:
    """A parametric curve, and how well it fits."""

    model: Annotated[str, "The model that was fitted."]
    parameters: Annotated[FitParameters, "Its parameters."]
    maturities: Annotated[Array, "The given maturities, or whole years up to `max_maturity` (looptijden)."]
    zero_rates: Annotated[Array, "The fitted annual zero rates at those maturities (zerorente)."]
    residuals: Annotated[Array, "Fitted less given rate at each given maturity, in ascending order."]
    rmse: Annotated[float, "The root of the mean squared residual."]


def loadings(times: Array, taus: Array) -> Array:
    """The terms that the betas multiply: one row for each time, for each set of time constants in `taus`."""
    x = times[:, None] / taus[..., None, :]
    slope = -np.expm1(-x) / x
    return np.concatenate((np.ones_like(x[..., :1]), slope[..., :1], slope - np.exp(-x)), axis=-1)


def fit_curve(
    rates: Series,
    model: str,
    tau1: float | None = None,
    tau2: float | None = None,
    max_maturity: int | None = None,
    journal: Journal | None = None,
) -> CurveFit:
    """The best fit; a time constant that is given stays fixed.

    Two points and `tau1` give the exact Nelson-Siegel curve without a hump (den Butter 2007, section 12.1).
    """
    journal = journal or Journal()
    fixed = [tau1, tau2] if model == "svensson" else [tau1]
    two_points = len(fixed) == 1 and tau1 is not None and len(rates.times) == 2
    terms = 2 if two_points else 2 + len(fixed)
    _check(rates, model, tau1, tau2, terms + fixed.count(None), journal)

    taus = _search(rates, fixed) if None in fixed else np.array(fixed, dtype=np.float64)
    betas, residuals = _solve(loadings(rates.times, taus)[:, :terms], rates.values)
    if two_points and np.abs(residuals).max() > _EXACT:
        detail = "With this tau1 the two maturities cannot be told apart. Take them further apart, or a tau1 nearer to them."
        raise InputError.of("singular_fit", "/tau1", detail)
    betas = np.append(betas, 0.0) if two_points else betas
    times = rates.times if max_maturity is None else YEARS[:max_maturity]
    fitted = loadings(times, taus) @ betas
    rmse = math.sqrt(residuals @ residuals / len(residuals))

    b, t = betas.tolist(), taus.tolist()
    beta3, second_tau = (b[3], t[1]) if model == "svensson" else (None, None)
    parameters = FitParameters(b[0], b[1], b[2], beta3, t[0], second_tau)
    fit = CurveFit(model, parameters, times, fitted, residuals, rmse)
    _warn(fit, rates, [tau for tau, given in zip(taus, fixed, strict=True) if given is None], betas, journal)
    if journal.explaining:
        _explain(fit, journal)
    return fit


def _check(
    rates: Series, model: str, tau1: float | None, tau2: float | None, unknowns: int, journal: Journal
) -> None:
    if model not in MODELS:
        raise InputError.of("unknown_choice", "/model", advice(model, MODELS))
    count = len(rates.times)
    if count < unknowns:
        detail = (
            f"This fit has {unknowns} unknowns, so it needs {unknowns} rates; you gave {count}. "
            "Give more, or fix a time constant: nelson-siegel with tau1 takes two."
        )
        journal.refuse("too_few_points", "/zero_rates", detail)
    journal.refuse("too_many_points", "/zero_rates", f"Give at most {MAX_POINTS} rates.", count > MAX_POINTS)
    if tau2 is not None and model != "svensson":
        journal.refuse("unused_field", "/tau2", f"{model} has one time constant, tau1. Leave this out.")
    elif tau1 and tau2 and max(tau1 / tau2, tau2 / tau1) < LEAST_TAU_RATIO - 1e-12:
        detail = "Equal time constants make the two humps the same. Set them at least 1% apart, or use nelson-siegel."
        journal.refuse("equal_time_constants", "/tau2", detail)
    journal.check()


def _solve(terms: Array, values: Array) -> tuple[Array, Array]:
    """The least-squares betas and their residuals, for one matrix of terms or a stack of them."""
    left, singular, right = np.linalg.svd(terms, full_matrices=False)
    weights = (values @ left) * singular / (singular**2 + _DAMPING**2)
    return np.vecmat(weights, right), np.matvec(left, weights * singular) - values


def _search(rates: Series, fixed: list[float | None]) -> Array:
    """The time constants with the least squared error."""
    from scipy.ndimage import minimum_filter
    from scipy.optimize import least_squares

    def errors(point: Array, region: _Region) -> Array:
        betas, residuals = _solve(loadings(rates.times, region(point)), rates.values)
        return 1e4 * np.concatenate((residuals, _DAMPING * betas), axis=-1)  # in basis points

    free = fixed.count(None)
    axis = np.linspace(0.0, 1.0, _GRID_POINTS[free])
    grid = np.stack(np.meshgrid(*[axis] * free, indexing="ij"), axis=-1)
    found = []
    for region in _regions(fixed):
        costs = np.concatenate([(errors(part, region) ** 2).sum(axis=-1) for part in np.array_split(grid, 8)])
        valleys = costs == minimum_filter(costs, size=3, mode="nearest")
        for start in grid[valleys][np.argsort(costs[valleys], kind="stable")[:_VALLEYS]]:
            descent = least_squares(
                errors,
                start,
                bounds=(0.0, 1.0),
                args=(region,),
                ftol=1e-12,
                xtol=1e-12,
                gtol=1e-12,
                max_nfev=100,
            )
            found.append((descent.cost, region(descent.x)))
    return min(found, key=lambda candidate: candidate[0])[1]


def _regions(fixed: list[float | None]) -> list[_Region]:
    """The time constants that may be taken. Svensson has two regions: tau1 below tau2, and above it."""

    def between(low: float | Array, high: float, share: Array) -> Array:
        return np.minimum(low * (high / low) ** share, high)

    def ascending(point: Array) -> Array:
        lower = between(SHORTEST_TAU, LONGEST_TAU / LEAST_TAU_RATIO, point[..., :1])
        return np.concatenate((lower, between(lower * LEAST_TAU_RATIO, LONGEST_TAU, point[..., 1:])), axis=-1)

    def beside(low: float, high: float) -> _Region:
        return lambda point: np.concatenate(
            [between(low, high, point) if tau is None else np.full_like(point, tau) for tau in fixed], axis=-1
        )

    if fixed == [None, None]:
        return [ascending, lambda point: ascending(point)[..., ::-1]]
    spans = [(SHORTEST_TAU, LONGEST_TAU)]
    for tau in filter(None, fixed):
        spans = [
            (SHORTEST_TAU, min(tau / LEAST_TAU_RATIO, LONGEST_TAU)),
            (max(tau * LEAST_TAU_RATIO, SHORTEST_TAU), LONGEST_TAU),
        ]
    return [beside(low, high) for low, high in spans if low < high]


def _warn(fit: CurveFit, rates: Series, searched: list[float], betas: Array, journal: Journal) -> None:
    if len(rates.times) == 2:
        journal.warn("hump_left_out", "Two rates cannot show a hump, so beta2 is 0. Give a third to fit it.")
    if any(not SHORTEST_TAU * 1.001 < tau < LONGEST_TAU / 1.001 for tau in searched) and np.ptp(rates.values):
        detail = (
            f"The best time constant lies at an end of the search, {SHORTEST_TAU:g} to {LONGEST_TAU:g} years."
        )
        journal.warn("time_constant_at_bound", f"{detail} To go beyond it, give tau1 or tau2.")
    if np.abs(betas).max() > 1.0:
        detail = "Betas above 100% offset each other: the curve holds among the given maturities, but they mean little."
        journal.warn("parameters_offset", f"{detail} Fix a time constant for steadier ones.")
    if fit.maturities[0] < rates.times[0] or fit.maturities[-1] > rates.times[-1]:
        detail = f"Rates outside {rates.times[0]:g} to {rates.times[-1]:g} years rest on the model alone."
        journal.warn("fit_extrapolated", f"{detail} They are not DNB's extrapolation.")


def _explain(fit: CurveFit, journal: Journal) -> None:
    p = fit.parameters
    slope = "(1 - exp(-m / {0})) / (m / {0})"
    hump = f"({slope} - exp(-m / {{0}}))"
    formula = f"beta0 + beta1 * {slope.format('tau1')} + beta2 * {hump.format('tau1')}"
    inputs = {"beta0": p.beta0, "beta1": p.beta1, "beta2": p.beta2, "tau1": p.tau1}
    if p.beta3 is not None and p.tau2 is not None:
        formula += f" + beta3 * {hump.format('tau2')}"
        inputs |= {"beta3": p.beta3, "tau2": p.tau2}
    journal.step(
        "zero_rates", "The fitted zero rates", formula, fit.zero_rates, _SOURCE, m=fit.maturities, **inputs
    )
    formula = "sqrt(residuals @ residuals / len(residuals))"
    journal.step(
        "rmse",
        "The root of the mean squared residual",
        formula,
        fit.rmse,
        "least squares",
        residuals=fit.residuals,
    )
