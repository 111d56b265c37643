"""What DNB publishes of the model each quarter, besides its paths."""

import tomllib
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files

import numpy as np

from solvency.arrays import Array
from solvency.simulation.economies.cp2022.bond_prices import YEARS_AHEAD, dnb_fit, psi_slope
from solvency.simulation.economies.cp2022.months import mean_path
from solvency.simulation.economies.cp2022.parameters import Parameters

PSI_TOLERANCE = 1e-3  # the workbook of 2024 Q1 is within 3e-6
SMOOTH_FROM = 10  # the maturity from which Psi bends little within a year
_QUARTERS = files(__package__) / "quarters"


@dataclass(frozen=True, eq=False)
class Calibration:
    """phi runs by maturity and year, and Psi by maturity and state. A `quarter` is written as 2024q1."""

    parameters: Parameters
    phi: Array
    psi: Array
    quarter: str | None = None

    @cached_property
    def mean_path(self) -> Array:
        """The exact mean of the simulated paths, by variable and year."""
        return mean_path(self.parameters, YEARS_AHEAD)

    def psi_fits(self) -> bool:
        """Whether Psi rises as the parameters say, by Simpson's rule. It does if each was read from its right place."""
        psi = self.psi[SMOOTH_FROM:]
        slopes = np.array([psi_slope(self.parameters, row) for row in psi])
        rises = (slopes[:-2] + 4.0 * slopes[1:-1] + slopes[2:]) / 3.0
        return bool(np.abs(psi[2:] - psi[:-2] - rises).max() <= PSI_TOLERANCE)


@cache
def built_in_quarters() -> tuple[str, ...]:
    """The quarters that have a file in quarters/."""
    return tuple(sorted(file.name.removesuffix(".toml") for file in _QUARTERS.iterdir()))


@cache
def built_in(quarter: str) -> Calibration:
    """One of those, with phi and Psi worked out from its parameters and rates."""
    listed = tomllib.loads((_QUARTERS / f"{quarter}.toml").read_text(encoding="utf-8"))
    parameters = Parameters.of(listed["parameters"])
    return Calibration(parameters, *dnb_fit(parameters, np.array(listed["zero_rates"])), quarter)
