"""Euler shares: each part times the total's slope in that part. Source: Tasche (2008).

The total doubles when all its parts do, so the shares add up to it, and diversification is spread fairly.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num
from solvency.rules.framework import OneShock
from solvency.standard_model.own_funds.risk_profile import Breakdown
from solvency.standard_model.risks import s1_interest_rate as s1
from solvency.standard_model.risks import s2_equity as s2
from solvency.standard_model.risks import s3_currency as s3
from solvency.standard_model.risks import s4_commodity as s4
from solvency.standard_model.risks import s5_credit as s5
from solvency.standard_model.risks import s10_active_management as s10
from solvency.standard_model.risks.aggregation import correlated, correlations, join
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.settled import currency_of
from solvency.standard_model.sheet.valuation import Priced, Valuation, currency_exposure

Parts = Iterator[tuple[str, Num]]  # (pointer, share of one component)


@dataclass(frozen=True, slots=True)
class Contribution:
    """One position's share, or that of another part of the balance sheet."""

    pointer: Annotated[
        str,
        "Where it stands in the request, such as `/assets/0` or `/liabilities`; for a sum, its first line.",
    ]
    name: Annotated[str, "The position's name or class, or what else it is."]
    amount: Annotated[float, "Its share of the total; negative where it offsets other risks."]


@dataclass(frozen=True, slots=True)
class Shares:
    """One total, split in two ways that each add up to it."""

    total: Annotated[float, "The model's total."]
    components: Annotated[dict[str, float], "The shares of `s1` to `s10`, and of any `partial_model_addon`."]
    positions: Annotated[list[Contribution], "Every position, then the liabilities and what else counts."]


def euler_shares(result: Breakdown, scale: float, valued: Valuation, priced: Priced) -> Shares:
    """The shares of a result for one fund that holds `scale` times the portfolio."""
    sheet, path = valued.sheet, priced.basis.path
    amounts, down, addon = result.components, result.rate_scenario == "down", float(sheet.partial_model_addon)
    pairs, root = correlations(sheet.rules, down), float(result.total) - addon
    sums = correlated(amounts, pairs)
    slopes = {name: float(sums[name]) / root if amounts[name] else 0.0 for name in amounts}
    components = {name: slopes[name] * float(amounts[name]) for name in amounts}
    names = {_place(holding, priced): holding.name for holding in priced.holdings}
    shares = dict.fromkeys(names, 0.0)
    for name in (name for name, slope in slopes.items() if slope):
        if name in sheet.own_components:
            parts: Parts = iter([(f"/own_components/{name}", amounts[name])])
        elif name == "s6":
            parts = iter([("/insurance_risk", amounts[name])])
        elif name == "s1":
            parts = _rate_parts(down, scale, valued, priced)
        else:
            found = _currency_parts(valued, priced) if name == "s3" else _asset_parts(name, priced)
            parts = ((place, scale * part) for place, part in found)
        for place, part in parts:
            shares[place] = shares.get(place, 0.0) + slopes[name] * float(part)
    if addon:
        components["partial_model_addon"] = shares["/partial_model_addon"] = addon
    positions = [
        Contribution(place, names.get(place) or place.removeprefix(path)[1:].replace("/", " "), amount)
        for place, amount in shares.items()
    ]
    return Shares(total=float(result.total), components=components, positions=positions)


def _place(holding: Holding, priced: Priced) -> str:
    return f"{priced.basis.path}/assets/{holding.number}"


def _join_slopes(losses: Mapping[str, Num], correlation: float) -> dict[str, Num]:
    """The slope of `join` in each loss; 0 for one that counts as nothing."""
    joined, plain = join(losses.values(), correlation), sum(losses.values())
    return {
        name: ((1.0 - correlation) * loss + correlation * plain) / joined if loss > 0.0 else 0.0
        for name, loss in losses.items()
    }


def _rate_parts(down: bool, scale: float, valued: Valuation, priced: Priced) -> Parts:
    basis, provisions, indexation = priced.basis, valued.provisions, valued.sheet.indexation
    risk = s1.rate_risk(
        s1.liability_change(provisions, indexation, basis), provisions.value, indexation, priced
    )
    factor = risk.inflation_factor[down]
    yield "/liabilities", factor * risk.liabilities[down]
    if priced.portfolio.interest_rate_hedge is not None:
        yield f"{basis.path}/interest_rate_hedge", -factor * (risk.fixed[down] + scale * risk.scaling[down])
        return
    for holding in priced.holdings:
        if holding.position.asset_class in s1.SENSITIVE:
            yield _place(holding, priced), -factor * scale * s1.position_change(holding, basis)[down]


def _asset_parts(name: str, priced: Priced) -> Parts:
    basis, law, classes = priced.basis, priced.basis.rules.law, s2.shocks_by_class(priced.basis.rules)
    groups = _join_slopes(s2.equity_risk(priced.portfolio.assets, basis).groups, law.equity_correlation)
    for holding in priced.holdings:
        place, position = _place(holding, priced), holding.position
        if name == "s2" and position.asset_class in s2.SENSITIVE:
            for kind, exposure in s2.class_exposures(position, basis):
                group, shock = classes[kind]
                yield place, groups[group] * shock * exposure
        elif name == "s4":
            yield place, law.commodity_shock * sum(s4.exposures([position], law.commodity_shock))
        elif name == "s5":
            yield place, sum(s5.credit_risk([holding], basis).ratings.values())
        elif name == "s10" and position.tracking_error is not None:
            yield place, s10.active_risk([position], basis).value


def _currency_parts(valued: Valuation, priced: Priced) -> Parts:
    rules, listed = valued.sheet.rules, valued.sheet.developed_currencies
    rule, long = rules.law.currency_risk, {code: net for code, net in priced.currencies.items() if net > 0.0}
    slopes: dict[str, Num] = {}
    if isinstance(rule, OneShock):
        slopes = dict.fromkeys(long, rule.currency_shock)
    else:
        risk = s3.net_currency_risk(priced.currencies, listed, rules)
        totals: dict[str, Num] = {market: getattr(risk, market) for market in s3.MARKETS}
        outer = _join_slopes(totals, rule.currency_correlations.between)
        for market, own in zip(s3.MARKETS, s3.by_market(long, listed, rule), strict=True):
            for code, slope in _join_slopes(own, getattr(rule.currency_correlations, market)).items():
                slopes[code] = outer[market] * rule.currency_shocks[market] * slope
    for holding in priced.holdings:
        yield (
            _place(holding, priced),
            slopes.get(currency_of(holding.position), 0.0) * currency_exposure(holding),
        )
    for code, exposure in priced.portfolio.currency_exposures.items():
        yield f"{priced.basis.path}/currency_exposures/{code}", slopes.get(code, 0.0) * exposure
