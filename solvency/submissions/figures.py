"""The figures that a fund reports, and when two of them agree."""

from collections.abc import Mapping
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array, Num, where
from solvency.rules import RuleSet
from solvency.standard_model import COMPONENTS, BalanceSheet, Breakdown, CoverageRatios, SolvencyTest
from solvency.standard_model.ratios import status_of

Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
Figures: TypeAlias = dict[str, Array]  # by name, one element for each row; NaN where a row has none

BREAKDOWN = (*COMPONENTS, "diversification", "total")
AMOUNTS = (*BREAKDOWN, "required_own_funds", "technical_provisions", "minimum_own_funds")
RATIOS = ("coverage_ratio", "policy_ratio", "real_ratio", "required_ratio", "minimum_ratio")
STATUS_RATIOS = (
    "coverage_ratio",
    "policy_ratio",
    "required_ratio",
    "minimum_ratio",
)  # a status follows from these
FIELDS = (*AMOUNTS, *RATIOS, "status")
STATUSES = ("sufficient", "reserve_deficit", "funding_deficit")  # as a figure, a status is its place here

TOLERANCE = 1e-4  # of the total
PRINTED_UNITS = 2.0  # rounding each component moves the total by about this many units of the last digit
RATIO_TOLERANCE = 6e-4  # funds print tenths of a percent
LARGEST_RATIO = 10.0  # above this, a ratio is a percentage
_ROUNDING = 1.0 + 1e-9  # a difference of just the tolerance agrees, whatever binary fractions make of it


def breakdown_figures(breakdown: Breakdown) -> dict[str, Num]:
    """S1 to S10, the diversification and the total."""
    return {**breakdown.components, "diversification": breakdown.diversification, "total": breakdown.total}


def figures_of(test: SolvencyTest, sheet: BalanceSheet) -> dict[str, Num]:
    """The test under the names of `FIELDS`, with what else the checks and the tables of results need."""
    coverage = test.coverage_ratios
    figures: dict[str, Num | None] = {
        "required_own_funds": test.required_own_funds,
        "technical_provisions": test.technical_provisions,
        "minimum_own_funds": test.minimum_own_funds,
        "coverage_ratio": coverage.nominal,
        "policy_ratio": coverage.policy,
        "real_ratio": coverage.real,
        "statutory_real_ratio": coverage.statutory_real,
        "required_ratio": coverage.required,
        "minimum_ratio": coverage.minimum,
        "status": status_figure(test.status),
        "assets": test.assets,
        "own_funds": test.own_funds,
        "surplus": test.surplus,
        "all_provisions": test.technical_provisions + sheet.other_provisions,
        "addon": sheet.partial_model_addon,
    }
    if test.equilibrium is not None and test.actual is not None:
        figures |= breakdown_figures(test.equilibrium)
        figures["down"] = where(test.equilibrium.rate_scenario == "down", 1.0, 0.0)
        figures |= {f"actual_{name}": value for name, value in breakdown_figures(test.actual).items()}
    return {name: value for name, value in figures.items() if value is not None}


def status_figure(label: str) -> Num:
    """A status, or an array of them, as its place in `STATUSES`."""
    return where(label == STATUSES[0], 0.0, where(label == STATUSES[1], 1.0, 2.0))


def status_at(ratio: Array, required: Array, minimum: Array, rules: RuleSet) -> Array:
    """The status of a fund that is judged on this ratio."""
    limits = CoverageRatios(ratio, required=required, minimum=minimum)
    return np.asarray(status_figure(status_of(limits, rules)))


def status_within_rounding(
    claimed: Array, ratio: Array, required: Array, minimum: Array, rules: RuleSet
) -> Array:
    """The status nearest to the claimed one, as a rounded ratio may lie on either side of a limit."""
    best, worst = (
        status_at(ratio + shift, required, minimum, rules) for shift in (RATIO_TOLERANCE, -RATIO_TOLERANCE)
    )
    return np.clip(claimed, best, worst)


def amount_margin(total: Array, finest_digit: Array, tolerance: float) -> Array:
    """How far an amount may be off: a share of the total, or two units of the finest digit if that is more."""
    return np.fmax(tolerance * total, PRINTED_UNITS * finest_digit)


def distance(name: str, reported: Array, computed: Array, margin: Array, ratio_unit: Num = 1.0) -> Array:
    """The difference in units of what is allowed, so up to 1 agrees; NaN where either is absent."""
    allowed = RATIO_TOLERANCE * ratio_unit if name in RATIOS else 0.5 if name == "status" else margin
    gap = np.abs(reported - computed)
    return np.where(gap == 0.0, 0.0, gap / (allowed * _ROUNDING))


def take(figures: Mapping[str, Array], rows: Indices | Flags) -> Figures:
    """The figures of some rows."""
    return {name: values[rows] for name, values in figures.items()}


def put(figures: Figures, size: int, rows: Indices, values: Mapping[str, Num]) -> None:
    """Fill in some of `size` rows."""
    place = int(rows[0]) if len(rows) == 1 else rows
    for name, value in values.items():
        if name not in figures:
            figures[name] = np.full(size, np.nan)
        figures[name][rows if isinstance(value, np.ndarray) else place] = value
