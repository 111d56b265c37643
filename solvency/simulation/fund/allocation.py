"""A portfolio per unit of assets, which the fund returns to at every year's end."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from solvency.arrays import Num
from solvency.journal import Journal
from solvency.rules import RuleSet, rule_set
from solvency.rules.framework import SpreadFactor, SpreadRiseByRating
from solvency.series import Series
from solvency.simulation.request import DEFAULT_BOND_DURATION, Investment
from solvency.standard_model import BalanceSheet, Portfolio, Position
from solvency.standard_model.own_funds.risk_profile import price_all
from solvency.standard_model.risks.s2_equity import equity_risk
from solvency.standard_model.risks.s3_currency import currency_risk
from solvency.standard_model.risks.s4_commodity import commodity_risk
from solvency.standard_model.risks.s5_credit import credit_risk, rating_of, spread_rise
from solvency.standard_model.risks.s10_active_management import active_risk
from solvency.standard_model.sheet.balance_sheet import AS_PRIVATE_EQUITY, BONDS, LISTED
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted

CREDIT = ("credit", "mortgages")
DRIVERS = {
    **dict.fromkeys(LISTED, "equity"),
    **dict.fromkeys(("private_equity", *AS_PRIVATE_EQUITY), "other_equity"),
    "unlisted_property": "property",
    "commodities": "commodities",
}
MIX_CLASSES = (*DRIVERS, *BONDS, "cash")


class Leg(NamedTuple):
    """Fixed payments that are bought anew each year, so that their times stay the same.

    A bond with a duration is one payment at that duration. `spread` and its `rise` serve S1 and S5 alone.
    """

    times: tuple[float, ...]
    amounts: tuple[float, ...] = (1.0,)
    spread: float = 0.0
    rise: float = 0.0
    linked: bool = False  # to inflation

    def cash_flows(self) -> Series:
        """The payments."""
        return Series(np.array(self.times), np.array(self.amounts))


@dataclass(frozen=True, slots=True, eq=False)
class Allocation:
    """Weights are shares of the assets. Whatever is not in `risky` or `legs` earns the one-year rate."""

    positions: Sequence[Position]
    risky: Mapping[str, float]  # by driver
    legs: Mapping[Leg, float]
    credit: float  # in bonds rated A
    credit_duration: float  # that weight times its spread duration
    extra_return: float
    risks: Mapping[str, float]  # S2 to S10, without S6 and without the S5 of the legs
    interest_rate_hedge: float | None

    @property
    def drivers(self) -> frozenset[str]:
        """What it needs of an economy."""
        linked = any(leg.linked for leg in self.legs)
        return frozenset([*self.risky, *["credit"] * bool(self.credit), *["real_rate"] * linked])


def from_mix(mix: Mapping[str, float], policy: Investment, rules: RuleSet, journal: Journal) -> Allocation:
    """A mix by asset class. Government bonds are European and rated AAA."""
    duration = DEFAULT_BOND_DURATION if policy.bond_duration is None else policy.bond_duration
    positions = []
    for asset_class, weight in mix.items():
        position = Position(asset_class, weight, duration=duration if asset_class in BONDS else None)
        if asset_class in CREDIT and weight:
            position = position._replace(rating=policy.credit_rating, spread=policy.credit_spread)
            if policy.credit_spread is None and isinstance(rules.law.credit_risk, SpreadFactor):
                detail = (
                    f"Under {rules.id} the credit shock is a share of the spread. Give it, such as 0.012."
                )
                journal.refuse("missing", "/policy/investment/credit_spread", detail)
        if weight:
            positions.append(position)
    journal.check()
    if policy.bond_duration is None and any(position.duration for position in positions):
        journal.warn(
            "bond_duration_assumed", f"Bonds have a duration of {duration:g} years. Give bond_duration."
        )
    return _allocate(Portfolio(positions), policy, None, Basis(rules, None, journal))


def from_balance_sheet(
    sheet: BalanceSheet, policy: Investment, rules: RuleSet, journal: Journal
) -> Allocation:
    """The strategic portfolio, or else the positions held."""
    portfolio, path = (sheet.strategic, "/strategic") if sheet.strategic else (sheet.portfolio, "")
    basis = Basis(rules, sheet.curve, journal, f"/fund/balance_sheet{path}")
    for number, position in enumerate(portfolio.assets):
        if position.asset_class == "derivative":
            detail = (
                "A derivative's future value is not known here. Give its exposure as a swap or as its class."
            )
            journal.refuse("not_projected", basis.pointer(number, "class"), detail)
        if position.asset_class in BONDS and position.duration is None and position.cash_flows is None:
            journal.refuse(
                "missing", basis.pointer(number, "duration"), "Give the duration in years, or cash flows."
            )
    journal.check()
    allocation = _allocate(portfolio, policy, sheet.developed_currencies, basis)
    geared = any(position.loan_to_value for position in portfolio.assets)
    if geared or "s3" in allocation.risks or "s10" in allocation.risks:
        journal.warn(
            "risks_not_simulated",
            "Currencies, active management and borrowed property count in the required own funds, but no "
            "economy simulates them: the paths have less risk than the fund.",
        )
    return allocation


def _allocate(
    portfolio: Portfolio, policy: Investment, developed: Sequence[str] | None, basis: Basis
) -> Allocation:
    holdings, total = price_all(portfolio, basis)
    basis.journal.refuse(
        "no_assets", f"{basis.path}/assets", "The positions must add up to more than 0.", total <= 0.0
    )
    basis.journal.check()
    positions = portfolio.assets
    risks: dict[str, Num] = {
        "s2": equity_risk(positions, basis).value,
        "s3": currency_risk(holdings, portfolio.currency_exposures, developed, basis).value,
        "s4": commodity_risk(positions, basis).value,
        "s5": credit_risk([holding for holding in holdings if holding.cash_flows is None], basis).value,
        "s10": active_risk(positions, basis).value,
    }
    risky: dict[str, float] = {}
    legs: dict[Leg, float] = {}
    credit = credit_duration = extra = 0.0
    # Wider spreads move more, in the proportions of today's statutory shocks (convention).
    today = rule_set("ftk-2015").law.credit_risk
    assert isinstance(today, SpreadRiseByRating)
    shocks: Mapping[Any, float] = today.credit_spread_rises
    for holding in holdings:
        position, weight = holding.position, float(holding.value / total)
        kind = position.asset_class
        extra += weight * policy.extra_returns.get(kind, 0.0)
        if kind in DRIVERS and weight:
            risky[DRIVERS[kind]] = risky.get(DRIVERS[kind], 0.0) + weight
        elif kind in BONDS or kind == "interest_rate_swap":
            leg, value, duration = _leg(holding, basis)
            if value:
                legs[leg] = legs.get(leg, 0.0) + value / float(total)
            if kind in CREDIT:
                as_rated_a = weight * shocks[rating_of(position)] / shocks["A"]
                credit, credit_duration = credit + as_rated_a, credit_duration + as_rated_a * duration
    basis.journal.check()
    hedge = (
        portfolio.interest_rate_hedge if policy.interest_rate_hedge is None else policy.interest_rate_hedge
    )
    return Allocation(
        [holding.position._replace(value=holding.value / total) for holding in holdings],
        risky,
        legs,
        credit,
        credit_duration,
        extra,
        {name: float(amount / total) for name, amount in risks.items() if amount},
        None if hedge is None else float(hedge),
    )


def _leg(holding: Holding, basis: Basis) -> tuple[Leg, float, float]:
    """The leg, its value and its spread duration. A swap is its fixed leg, bought with borrowed cash."""
    position, flows, rates = holding.position, holding.cash_flows, holding.zero_rates
    linked = position.asset_class == "inflation_linked_bonds"
    if flows is None or rates is None:
        duration = float(position.duration or 0.0)
        spread_duration = duration if position.spread_duration is None else float(position.spread_duration)
        return Leg((duration,), linked=linked), float(holding.value), spread_duration
    spread = float(holding.spread or 0.0)
    value = float(discounted(flows, rates + spread))
    if not value:
        return Leg((0.0,)), 0.0, 0.0
    duration = float(discounted(replace(flows, values=flows.values * flows.times), rates + spread)) / value
    rise = float(spread_rise(holding, basis)) if position.asset_class in BONDS else 0.0
    amounts = tuple((flows.values / value).tolist())
    return Leg(tuple(flows.times.tolist()), amounts, spread, rise, linked), value, duration
