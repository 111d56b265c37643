"""Checks what funds reported against the standard model: which figures differ, by how much, and why.

`check` takes a run of `Submissions` and gives `Verdicts`, both held as arrays with one element for each row.
"""

from solvency.submissions.checks import check
from solvency.submissions.figures import AMOUNTS, FIELDS, RATIOS, STATUSES, TOLERANCE
from solvency.submissions.results import VERDICTS, CheckedRow, Finding, Overview, Summary, Validation
from solvency.submissions.rows import Group, Submissions
from solvency.submissions.verdicts import Tally, Verdicts, overview

__all__ = [
    "AMOUNTS",
    "FIELDS",
    "RATIOS",
    "STATUSES",
    "TOLERANCE",
    "VERDICTS",
    "CheckedRow",
    "Finding",
    "Group",
    "Overview",
    "Submissions",
    "Summary",
    "Tally",
    "Validation",
    "Verdicts",
    "check",
    "overview",
]
