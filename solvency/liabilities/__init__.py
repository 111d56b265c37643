"""Mortality, annuity factors, and the provisions of a membership.

For a projection by whole years, `unit_cash_flows(ActuarialBasis(timing="arrears"))` gives the expected
payments of one unit of each kind of pension by sex and age. `built_in_table().unisex().set_back(2, 2)`
is PALMNET's table.
"""

from solvency.liabilities.annuities import AnnuityFactors, annuity_factors
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.members import STATUSES, Members, ages_on
from solvency.liabilities.mortality import (
    FEMALE,
    MALE,
    SEXES,
    LifeTable,
    Mortality,
    built_in_table,
    built_in_tables,
)
from solvency.liabilities.valuation import (
    Membership,
    Valuation,
    expected_cash_flows,
    value_members,
    year_of_accrual,
)
from solvency.liabilities.whole_years import UnitCashFlows, unit_cash_flows

__all__ = [
    "FEMALE",
    "MALE",
    "SEXES",
    "STATUSES",
    "ActuarialBasis",
    "AnnuityFactors",
    "LifeTable",
    "Members",
    "Membership",
    "Mortality",
    "UnitCashFlows",
    "Valuation",
    "ages_on",
    "annuity_factors",
    "built_in_table",
    "built_in_tables",
    "expected_cash_flows",
    "unit_cash_flows",
    "value_members",
    "year_of_accrual",
]
