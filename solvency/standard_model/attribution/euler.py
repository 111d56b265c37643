"""Euler shares: each part times the total's slope in that part. Source: Tasche (2008).

The total doubles when all its parts do, so the shares add up to it, and diversification is spread fairly.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num
from solvency.standard_model.own_funds.risk_profile import Breakdown, Obligations, price_all
from solvency.standard_model.risks import s1_interest_rate as interest_rate
from solvency.standard_model.risks import s2_equity as equity
from solvency.standard_model.risks import s3_currency as currency
from solvency.standard_model.risks import s4_commodity as commodity
from solvency.standard_model.risks import s5_credit as credit
from solvency.standard_model.risks import s10_active_management as active_management
from solvency.standard_model.risks.aggregation import correlations, inner, join
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Portfolio
from solvency.standard_model.sheet.holdings import Basis, Holding

Parts = Iterator[tuple[str, Num]]  # (pointer, share of one component)


@dataclass(frozen=True, slots=True)
class Contribution:
    """One position's share, or that of another part of the balance sheet."""

    pointer: Annotated[str, "Where it stands in the request, such as `/assets/0` or `/liabilities`."]
    name: Annotated[str, "The position's name or class, or what else it is."]
    amount: Annotated[float, "Its share of the total; negative where it offsets other risks."]


@dataclass(frozen=True, slots=True)
class Shares:
    """One total, split in two ways that each add up to it."""

    total: Annotated[float, "The model's total."]
    components: Annotated[dict[str, float], "The shares of `s1` to `s10`, and of any `partial_model_addon`."]
    positions: Annotated[list[Contribution], "Every position, then the liabilities and what else counts."]


def euler_shares(
    result: Breakdown,
    scale: float,
    sheet: BalanceSheet,
    owed: Obligations,
    portfolio: Portfolio,
    basis: Basis,
) -> Shares:
    """The shares of a result for one fund that holds `scale` times the portfolio."""
    amounts, down, addon = result.components, result.rate_scenario == "down", float(sheet.partial_model_addon)
    pairs, root = correlations(basis.rules, down), float(result.total) - addon
    slopes = {
        name: float(inner({name: 1.0}, amounts, pairs)) / root if amounts[name] else 0.0 for name in amounts
    }
    components = {name: slopes[name] * float(amounts[name]) for name in amounts}
    holdings, _ = price_all(portfolio, basis)
    names = {_place(h, basis): h.position.name or h.position.asset_class for h in holdings}
    shares = dict.fromkeys(names, 0.0)
    for name in (name for name, slope in slopes.items() if slope):
        if name in sheet.own_components:
            parts: Parts = iter([(f"/own_components/{name}", amounts[name])])
        elif name == "s6":
            parts = iter([("/insurance_risk", amounts[name])])
        elif name == "s1":
            parts = _rate_parts(down, scale, sheet, owed, portfolio, holdings, basis)
        else:
            parts = (
                (place, scale * part) for place, part in _asset_parts(name, sheet, portfolio, holdings, basis)
            )
        for place, part in parts:
            shares[place] = shares.get(place, 0.0) + slopes[name] * float(part)
    if addon:
        components["partial_model_addon"] = shares["/partial_model_addon"] = addon
    positions = [
        Contribution(place, names.get(place) or place.removeprefix(basis.path)[1:].replace("/", " "), amount)
        for place, amount in shares.items()
    ]
    return Shares(float(result.total), components, positions)


def _place(holding: Holding, basis: Basis) -> str:
    return f"{basis.path}/assets/{holding.number}"


def _join_slopes(losses: Mapping[str, Num], correlation: float) -> dict[str, Num]:
    """The slope of `join` in each loss; 0 for one that counts as nothing."""
    joined, plain = join(losses.values(), correlation), sum(losses.values())
    return {
        name: ((1.0 - correlation) * loss + correlation * plain) / joined if loss > 0.0 else 0.0
        for name, loss in losses.items()
    }


def _rate_parts(
    down: bool,
    scale: float,
    sheet: BalanceSheet,
    owed: Obligations,
    portfolio: Portfolio,
    holdings: list[Holding],
    basis: Basis,
) -> Parts:
    factor, change = (
        interest_rate.inflation_factor(sheet.indexation, basis.rules)[down],
        owed.rate_change[down],
    )
    yield "/liabilities", factor * change
    if portfolio.interest_rate_hedge is not None:
        yield f"{basis.path}/interest_rate_hedge", -factor * change * portfolio.interest_rate_hedge
        return
    for holding in holdings:
        if holding.position.asset_class in interest_rate.SENSITIVE:
            yield (
                _place(holding, basis),
                -factor * scale * interest_rate.position_change(holding, basis)[down],
            )


def _asset_parts(
    name: str, sheet: BalanceSheet, portfolio: Portfolio, holdings: list[Holding], basis: Basis
) -> Parts:
    if name == "s3":
        yield from _currency_parts(sheet, portfolio, holdings, basis)
        return
    rules = basis.rules
    groups = _join_slopes(equity.equity_risk(portfolio.assets, basis).groups, rules["equity_correlation"])
    for holding in holdings:
        place, position = _place(holding, basis), holding.position
        if name == "s2" and position.asset_class in equity.SENSITIVE:
            yield from (
                (place, groups[group] * loss) for group, loss in equity.position_losses(position, basis)
            )
        elif name == "s4" and position.asset_class in commodity.SENSITIVE:
            yield place, commodity.position_loss(position, rules)
        elif name == "s5" and position.asset_class in credit.SENSITIVE:
            yield place, credit.position_loss(holding, basis)
        elif name == "s10":
            yield place, active_management.position_loss(position, rules)


def _currency_parts(
    sheet: BalanceSheet, portfolio: Portfolio, holdings: list[Holding], basis: Basis
) -> Parts:
    rules, developed = basis.rules, sheet.developed_currencies
    risk = currency.currency_risk(holdings, portfolio.currency_exposures, developed, basis)
    long = {code: exposure for code, exposure in risk.exposures.items() if exposure > 0.0}
    if risk.developed is None or risk.emerging is None:
        slopes = dict.fromkeys(long, rules["currency_shock"])
    else:
        slopes, correlation = {}, rules["currency_correlations"]
        markets = _join_slopes(
            {"developed": risk.developed, "emerging": risk.emerging}, correlation["between"]
        )
        for market, outer in markets.items():
            own = {code: long[code] for code in long if currency.market_of(code, developed, basis) == market}
            for code, slope in _join_slopes(own, correlation[market]).items():
                slopes[code] = outer * rules["currency_shocks"][market] * slope
    for holding in holdings:
        yield (
            _place(holding, basis),
            slopes.get(holding.position.currency, 0.0) * currency.position_exposure(holding),
        )
    for code, exposure in portfolio.currency_exposures.items():
        yield f"{basis.path}/currency_exposures/{code}", slopes.get(code, 0.0) * exposure
