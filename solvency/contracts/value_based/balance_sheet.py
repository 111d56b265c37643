"""The three contracts at market value.

The liability is one payment, worth 100 today. Rates compound continuously, and the mix is rebalanced continuously.
"""

import math
from dataclasses import replace
from typing import Any

from solvency.contracts.value_based.explanation import explain
from solvency.contracts.value_based.options import balancing_log_strike, call, put
from solvency.contracts.value_based.required_level import largest_equity_share, required_assets
from solvency.contracts.value_based.results import MarketValueSheet
from solvency.contracts.value_based.terms import LIABILITY, ContractTerms, settle, settled
from solvency.faults import InputError
from solvency.journal import Journal


def value_contract(terms: ContractTerms, journal: Journal) -> MarketValueSheet:
    """The balance sheet, after solving for the one term that was left open, if any."""
    terms = settle(terms, journal)
    if terms.solve_for == "equity_share":
        terms = replace(terms, equity_share=largest_equity_share(terms))
    required = None
    if terms.equity_share is not None and terms.equity_return is not None:
        required = required_assets(terms, terms.equity_share)
    assets = settled(required) if terms.assets is None else terms.assets
    if terms.solve_for == "indexation":
        terms = replace(terms, indexation=fair_indexation(terms, assets, journal))
    if terms.solve_for == "cap":
        terms = replace(terms, cap=fair_cap(terms, journal))
    contract = {"current": current, "combi": combi, "soft_real": soft_real}[terms.contract]
    sheet = replace(contract(terms, assets), required_assets=required)
    if journal.explaining:
        explain(terms, sheet, journal)
    return sheet


def current(terms: ContractTerms, assets: float) -> MarketValueSheet:
    """Own funds = assets + put − 100 − call (tables 1 to 3)."""
    indexed = LIABILITY * math.exp(settled(terms.indexation) * terms.horizon)
    increases, discounts = put(assets, LIABILITY, terms.deviation), call(assets, indexed, terms.deviation)
    return _sheet(
        terms,
        assets=assets,
        premium_increases=increases,
        premium_discounts=discounts,
        own_funds=assets + increases - LIABILITY - discounts,
        total=assets + increases,
        indexation=terms.indexation,
        indexed_liability=indexed,
        indexed_payment=indexed * math.exp(terms.rate * terms.horizon),
    )


def combi(terms: ContractTerms, assets: float) -> MarketValueSheet:
    """The guarantee is matched and the rest is in equity, so the premium never moves (table 4)."""
    surplus = assets - LIABILITY
    if surplus < 0.0:
        raise InputError.of(
            "guarantee_not_funded",
            "/confidence" if terms.assets is None else "/assets",
            f"Assets of {assets:g} cannot match a guarantee worth 100. Give assets of 100 or more.",
        )
    return _sheet(
        replace(terms, equity_share=surplus / assets),
        assets=assets,
        matching_portfolio=LIABILITY,
        return_portfolio=surplus,
        own_funds=surplus,
        total=assets,
    )


def soft_real(terms: ContractTerms, assets: float) -> MarketValueSheet:
    """The ambition is the assets' forward value. The young take the result between floor and cap (table 5)."""
    at_forward = call(assets, assets, terms.deviation)
    levy = at_forward - put(assets, settled(terms.floor) * assets, terms.deviation)
    reward = at_forward - call(assets, settled(terms.cap) * assets, terms.deviation)
    return _sheet(
        terms,
        assets=assets,
        solidarity_levy=levy,
        solidarity_reward=reward,
        liabilities=assets + levy - reward,
        own_funds=0.0,
        total=assets + levy,
        floor=terms.floor,
        cap=terms.cap,
    )


def _sheet(terms: ContractTerms, **lines: Any) -> MarketValueSheet:
    """With the lines that all contracts share."""
    return MarketValueSheet(
        contract=terms.contract,
        equity_share=settled(terms.equity_share),
        portfolio_volatility=settled(terms.equity_share) * terms.volatility,
        nominal_payment=LIABILITY * math.exp(terms.rate * terms.horizon),
        **lines,
    )


def fair_indexation(terms: ContractTerms, assets: float, journal: Journal) -> float:
    """The rate at which premium increases and discounts are worth the same."""
    if assets < LIABILITY:
        raise InputError.of(
            "no_solution",
            "/solve_for" if terms.assets is None else "/assets",
            f"With assets of {assets:g}, below the liability of 100, premium increases are worth more than "
            "discounts even without indexation. Give assets of 100 or more.",
        )
    return (_balance(terms, LIABILITY / assets, journal) + math.log(assets / LIABILITY)) / terms.horizon


def fair_cap(terms: ContractTerms, journal: Journal) -> float:
    """The two options at the forward are worth the same, so the outer two must be."""
    if settled(terms.floor) < 1e-6:
        raise InputError.of(
            "no_solution",
            "/floor",
            "With a floor of 0 the young bear every loss, which no cap pays for. Give a floor of 0.000001 or more.",
        )
    return math.exp(_balance(terms, settled(terms.floor), journal))


def _balance(terms: ContractTerms, put_strike: float, journal: Journal) -> float:
    """The log strike, relative to the assets, of the call that pays for the put."""
    if terms.deviation == 0.0 and put_strike < 1.0:
        journal.warn(
            "solution_not_unique",
            "Without risk both options are worthless over a range of values. "
            f"This {terms.solve_for} is the limit as risk goes to 0.",
        )
    return balancing_log_strike(math.log(put_strike), terms.deviation)
