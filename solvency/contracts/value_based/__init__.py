"""A pension contract as a balance sheet at market value: Broeders and Rijsbergen (2011), section 5."""

from solvency.contracts.value_based.balance_sheet import value_contract
from solvency.contracts.value_based.results import MarketValueSheet
from solvency.contracts.value_based.terms import ContractTerms

__all__ = ["ContractTerms", "MarketValueSheet", "value_contract"]
