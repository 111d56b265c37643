"""Mortality, annuity factors, and the provisions of a membership.

For a projection by whole years, `unit_cash_flows(ActuarialBasis(timing="arrears"))` gives the expected
payments of one unit of each kind of pension by sex and age. `built_in_table().unisex().set_back(2, 2)`
is PALMNET's table.
"""

from solvency.liabilities.mortality import (
    FEMALE,
    MALE,
    SEXES,
    LifeTable,
    Mortality,
    built_in_table,
    built_in_tables,
)
from solvency.liabilities.payments import ActuarialBasis, UnitCashFlows, unit_cash_flows

__all__ = [
    "FEMALE",
    "MALE",
    "SEXES",
    "ActuarialBasis",
    "LifeTable",
    "Mortality",
    "UnitCashFlows",
    "built_in_table",
    "built_in_tables",
    "unit_cash_flows",
]
