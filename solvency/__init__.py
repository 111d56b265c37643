"""The solvency test of Dutch pension funds, on NumPy and SciPy alone.

    from solvency import BalanceSheet, FlatCurve, Liabilities, Portfolio, Position, rule_set, solvency_test

    assets = [Position("equity_developed", 50.0), Position("government_bonds", 75.0, duration=12.0)]
    sheet = BalanceSheet(rule_set("ftk-2015"), FlatCurve(0.03), Liabilities(100.0, 18.0), Portfolio(assets))
    solvency_test(sheet).required_own_funds

Public are the names in `__all__`, here and in each subpackage. A name that is not one of its choices
raises an `InputError`; that of a position does so as its `Portfolio` is made. The ranges of numbers are trusted:
`schemas` checks those for the service.
"""

from solvency.curves import CurveInput, FlatCurve, build_curve, term_structure
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.rules import rule_set, select_rules
from solvency.series import Series
from solvency.standard_model import (
    BalanceSheet,
    Conventions,
    Indexation,
    InsuranceRisk,
    Liabilities,
    MinimumOwnFunds,
    Portfolio,
    Position,
    aggregate,
    assumptions,
    component,
    coverage_ratios,
    drivers,
    required_own_funds,
    solvency_test,
)
from solvency.version import __version__

__all__ = [
    "BalanceSheet",
    "Conventions",
    "CurveInput",
    "Fault",
    "FlatCurve",
    "Indexation",
    "InputError",
    "InsuranceRisk",
    "Journal",
    "Liabilities",
    "MinimumOwnFunds",
    "Portfolio",
    "Position",
    "Series",
    "__version__",
    "aggregate",
    "assumptions",
    "build_curve",
    "component",
    "coverage_ratios",
    "drivers",
    "required_own_funds",
    "rule_set",
    "select_rules",
    "solvency_test",
    "term_structure",
]
