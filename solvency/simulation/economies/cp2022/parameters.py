"""The 47 parameters of a quarter."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from solvency.arrays import Array
from solvency.faults import Fault, InputError

COUNT = 47
MONTH = 1.0 / 12.0
V, R, PI, EQUITY, PRICES = range(5)  # the three states, then the logarithms of the two indices
STATES = slice(V, PI + 1)
BASE_VARIANCES = np.array([0.0, 1.0, 1.0, 1.0, 1.0])  # the shocks have the variance rates these + v·gamma
FELLER_SLACK = 1e-6  # DNB's fit lies on the bound, with 6e-9 to spare


@dataclass(frozen=True, eq=False)
class Parameters:
    """Rates are continuous and yearly. P is the real world, and Q the risk-neutral one that prices bonds."""

    means: Array  # θ: the long-run means of the states under P
    pull: Array  # K: their reversion to those
    means_q: Array  # θ under Q
    pull_q: Array  # M
    loadings: Array  # S: of five independent shocks, on the states and the indices
    gamma: Array  # the diagonal of Γ
    premiums: Array  # ηS and ηΠ: what equity grows by over r, and prices over π
    today: Array  # the states

    @classmethod
    def of(cls, listed: Sequence[float]) -> Self:
        """From the values in the order of DNB's sheet 0_Parameters. Refuses those that make no model."""
        theta, theta_q, k, m, sigmas, gamma, eta, equity, prices, today = np.split(
            np.array(listed, np.float64), [3, 6, 13, 20, 27, 32, 34, 39, 44]
        )
        omega, vr, vpi, r1, pi1, r2, pi2 = sigmas
        loadings = [[omega, 0, 0, 0, 0], [vr, r1, r2, 0, 0], [vpi, pi1, pi2, 0, 0], equity, prices]
        parameters = cls(
            means=theta,
            pull=_pull(*k),
            means_q=theta_q,
            pull_q=_pull(*m),
            loadings=np.array(loadings),
            gamma=gamma,
            premiums=eta,
            today=today,
        )
        if faults := [Fault("bad_parameters", "", detail) for detail in parameters._flaws()]:
            raise InputError(faults)
        return parameters

    @property
    def omega(self) -> float:
        """The volatility of the variance."""
        return float(self.loadings[V, V])

    @cached_property
    def covariances(self) -> tuple[Array, Array]:
        """C0 and C1: the covariance rate of the states and the indices is C0 + v·C1."""
        return self.loadings * BASE_VARIANCES @ self.loadings.T, self.loadings * self.gamma @ self.loadings.T

    def _flaws(self) -> Iterator[str]:
        demands = {
            "v0 (place 45) above 0": self.today[V] > 0.0,
            "ω (place 21) above 0": self.omega > 0.0,
            "Γ (places 28 to 32) to start with 1 and have nothing below 0": (
                self.gamma[V] == 1.0 and self.gamma.min() >= 0.0
            ),
            "positive eigenvalues of K (places 7 to 13)": np.linalg.eigvals(self.pull).real.min() > 0.0,
            "positive eigenvalues of M (places 14 to 20)": np.linalg.eigvals(self.pull_q).real.min() > 0.0,
            "Feller's condition, Kv,v · EPv∞ ≥ ω²/2 (places 7, 1 and 21)": (
                self.pull[V, V] * self.means[V] >= self.omega**2 / 2.0 - FELLER_SLACK
            ),
        }
        for demand, met in demands.items():
            if not met:
                yield f"The model needs {demand}. Send the parameters as DNB published them."


def _pull(vv: float, vr: float, vpi: float, rr: float, rpi: float, pir: float, pipi: float) -> Array:
    """DNB's label "a,b" is the pull of a on b: column a and row b."""
    return np.array([[vv, 0.0, 0.0], [vr, rr, pir], [vpi, rpi, pipi]])
