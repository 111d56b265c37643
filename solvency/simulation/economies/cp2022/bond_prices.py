"""The curves: ln(discount factor for τ years, in year t) = phi[τ, t] + Psi[τ]·X(t). There is no UFR."""

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.simulation.economies.cp2022.parameters import MONTH, STATES, Parameters, R
from solvency.simulation.economies.paths import forward_growth

MATURITIES = YEARS_AHEAD = 100  # of DNB's phi and Psi
FORWARD_FROM = 30  # past the last input rate, the forward rate from this maturity to that one continues
LONG_RUN = 60  # the year in which the committee pins the expected 10-year rate, [46]


def psi_slope(p: Parameters, psi: Array) -> Array:
    """Psi' = -Mᵀ·Psi + (½·Psiᵀ·C1·Psi, -1, 0), [78]."""
    per_variance = p.covariances[1][STATES, STATES]
    slope: Array = -p.pull_q.T @ psi + [psi @ per_variance @ psi / 2.0, -1.0, 0.0]
    return slope


def phi_slope(p: Parameters, psi: Array) -> float:
    """phi' = Psiᵀ·M·θ + ½·Psiᵀ·C0·Psi under Q, before any shift, [79]."""
    base = p.covariances[0][STATES, STATES]
    return float(psi @ p.pull_q @ p.means_q + psi @ base @ psi / 2.0)


def _solved(p: Parameters, times: Array) -> tuple[Array, Array]:
    """The unshifted phi, and Psi, at these rising maturities. Both start at 0."""
    from scipy.integrate import solve_ivp

    def slopes(_: float, terms: Array) -> list[float]:
        return [phi_slope(p, terms[1:]), *psi_slope(p, terms[1:])]

    terms = solve_ivp(slopes, (0.0, times[-1]), np.zeros(4), "LSODA", times, rtol=1e-12, atol=1e-13).y
    return terms[0], terms[1:].T


def dnb_fit(p: Parameters, zero_rates: Array) -> tuple[Array, Array]:
    """phi and Psi as DNB made them until 2024 Q3, from annual zero rates at whole years: [34] and [39].

    The short rate is shifted month by month under Q, so that today's prices meet the rates. The fit lags half a month.
    """
    times: Array = np.arange(12 * (MATURITIES + YEARS_AHEAD) + 1, dtype=np.float64) * MONTH
    unshifted, psi = _solved(p, times)
    gaps = np.diff(_target(zero_rates, times) - unshifted - psi @ p.today) / MONTH
    effects = -np.diff(psi[:, R])  # of a shift on the forward rate, so many months later
    shifts = np.empty(len(gaps))
    for month, gap in enumerate(gaps):
        shifts[month] = (gap - shifts[:month] @ effects[month:0:-1]) / effects[0]

    weights = MONTH * (psi[1:, R] + psi[:-1, R]) / 2.0
    ahead = np.lib.stride_tricks.sliding_window_view(shifts, 12 * MATURITIES)[::12]  # by year, then month
    whole_years = range(12, 12 * MATURITIES + 1, 12)
    phi = [unshifted[months] - ahead[:, :months] @ weights[months - 1 :: -1] for months in whole_years]
    return np.array(phi), psi[whole_years]


def _target(zero_rates: Array, times: Array) -> Array:
    """ln(discount factor), linear between whole years."""
    years = np.arange(len(zero_rates) + 1.0)
    logs = -years * np.log1p([0.0, *zero_rates])
    last_forward = (logs[-1] - logs[FORWARD_FROM]) / (years[-1] - FORWARD_FROM)
    target: Array = np.interp(times, years, logs) + last_forward * np.maximum(times - years[-1], 0.0)
    return target


def forward_blend(curve: Curve, phi: Array, psi: Array, mean_states: Array) -> Array:
    """The phi that starts from another curve. This is a convention of this project's, not DNB's fit.

    The expected ln(discount factor) moves in a straight line from the curve's forwards, today, to DNB's expected
    curve of year 60. From then on phi is DNB's. `mean_states` runs by state and year.
    """
    from_states = psi @ mean_states[:, : LONG_RUN + 1]
    long_run = phi[:, LONG_RUN] + from_states[:, LONG_RUN]
    share = np.arange(LONG_RUN + 1) / LONG_RUN
    expected = (1.0 - share) * -forward_growth(curve, LONG_RUN).T + share * long_run[:, None]
    return np.hstack([expected - from_states, phi[:, LONG_RUN + 1 :]])
