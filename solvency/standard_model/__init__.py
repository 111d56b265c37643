"""The standard model: S1 to S10, required own funds, coverage ratios and status.

Any number of a `BalanceSheet` typed `Num` may be an array with one element for each fund; the same
code then tests them all at once. A simulation fills a `RiskProfile` itself and calls `solve`.
"""

from solvency.standard_model.assessment import (
    Ratios,
    RequiredOwnFunds,
    SolvencyTest,
    assumptions,
    coverage_ratios,
    drivers,
    required_own_funds,
    solvency_test,
)
from solvency.standard_model.attribution.assumptions import Assumption
from solvency.standard_model.attribution.drivers import Drivers
from solvency.standard_model.components import Aggregate, aggregate, component
from solvency.standard_model.own_funds.iteration import solve
from solvency.standard_model.own_funds.risk_profile import Breakdown, RiskProfile
from solvency.standard_model.ratios import CoverageRatios
from solvency.standard_model.sheet.balance_sheet import (
    COMPONENTS,
    BalanceSheet,
    Conventions,
    Disability,
    Indexation,
    InsuranceRisk,
    Liabilities,
    MinimumOwnFunds,
    Portfolio,
    Position,
)

__all__ = [
    "COMPONENTS",
    "Aggregate",
    "Assumption",
    "BalanceSheet",
    "Breakdown",
    "Conventions",
    "CoverageRatios",
    "Disability",
    "Drivers",
    "Indexation",
    "InsuranceRisk",
    "Liabilities",
    "MinimumOwnFunds",
    "Portfolio",
    "Position",
    "Ratios",
    "RequiredOwnFunds",
    "RiskProfile",
    "SolvencyTest",
    "aggregate",
    "assumptions",
    "component",
    "coverage_ratios",
    "drivers",
    "required_own_funds",
    "solve",
    "solvency_test",
]
