"""What CSV and the workbook have in common: one line for each fund."""

import numpy as np

from solvency.faults import Fault
from solvency.standard_model import COMPONENTS
from solvency.submissions import FIELDS
from solvency.submissions.causes import Findings
from solvency.submissions.figures import Indices
from solvency.submissions.mistakes import FOLLOWS

FIGURES = (
    "assets",
    "technical_provisions",
    "own_funds",
    "required_own_funds",
    "minimum_own_funds",
    "surplus",
    "coverage_ratio",
    "policy_ratio",
    "real_ratio",
    "required_ratio",
    *COMPONENTS,
    "diversification",
    "total",
)
SCENARIOS = ("up", "down")  # by the figure `down`

_RANKS = np.array([{"required_own_funds": 0, "total": 1}.get(name, 2) for name in FIELDS])


def leading(findings: Findings) -> Indices:
    """For each row that differs, the place of its main finding: the required own funds, the total, or the first.

    One that only follows from others comes last, as the mistake lies in those.
    """
    follows = np.array([cause.code == FOLLOWS.code for cause in findings.causes], np.bool_)[findings.which]
    order = np.lexsort((_RANKS[findings.fields], follows, findings.rows))
    return np.compress(np.diff(findings.rows[order], prepend=-1) != 0, order)


def place_of(fault: Fault) -> str:
    """Where a fault stands: its row and column in a file, or its pointer."""
    cell = [f"row {fault.row}" if fault.row else "", fault.column or ""]
    return ", ".join(filter(None, [fault.pointer, *cell]))


def errors_text(faults: list[Fault]) -> str:
    """A row's errors in one cell."""
    return " ".join(
        f"{place}: {fault.detail}" if (place := place_of(fault)) else fault.detail for fault in faults
    )
