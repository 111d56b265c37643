"""A pension contract as a balance sheet at market value: Broeders and Rijsbergen (2011), section 5."""

from solvency.contracts.value_based.balance_sheet import ContractTerms, MarketValueSheet, value_contract

__all__ = ["ContractTerms", "MarketValueSheet", "value_contract"]
