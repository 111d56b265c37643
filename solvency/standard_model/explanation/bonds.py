"""The steps to S1 and S5: what the shocks do to the provisions, and to each bond and swap."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from solvency.arrays import Array, Num
from solvency.rules.framework import SpreadFactor
from solvency.series import Series
from solvency.standard_model.explanation.values import PROVISIONS, payments_of
from solvency.standard_model.risks import s1_interest_rate as s1
from solvency.standard_model.risks import s5_credit as s5
from solvency.standard_model.risks.s1_interest_rate import RateFactors, UpDown, payment_change
from solvency.standard_model.risks.s5_credit import credit_total
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted, present_value
from solvency.standard_model.sheet.provisions import Provisions
from solvency.standard_model.sheet.valuation import Priced, Valuation

Formula = str | Callable[..., Any]
Inputs = dict[str, Any]

_SUMMED = "; each line is shocked alone, and added to those of its year of payment or duration"


def shocked_payment(value: Num, duration: Num, zero_rate: Num, factor: Num) -> Num:
    """The change in one payment."""
    return payment_change(value, duration, zero_rate, factor * zero_rate)


def shocked_legs(
    value: Num, fixed_leg: Num, duration: Num, zero_rate: Num, factor: Num, nominal_factor: Num
) -> Num:
    """The change in an inflation swap."""
    fixed = shocked_payment(fixed_leg, duration, zero_rate, nominal_factor)
    return shocked_payment(value, duration, zero_rate, factor) - fixed


def shocked_cash_flows(cash_flows: Array, times: Array, zero_rates: Array, spread: Num, factor: Array) -> Num:
    """The change in cash flows."""
    today = present_value(cash_flows, times, zero_rates, spread)
    return present_value(cash_flows, times, factor * zero_rates, spread) - today


def total_by_shares(shares: Array, losses: Array) -> Num:
    """S5, where a bond with several ratings counts by its share in each."""
    return credit_total(shares * losses)


def explain_rate_risk(valued: Valuation, priced: Priced) -> None:
    """Each scenario's loss. The provisions' change is recorded once, with the positions held."""
    basis, provisions, indexation = priced.basis, valued.provisions, valued.sheet.indexation
    step, source, portfolio = basis.journal.step, basis.rules.source("rate_factors"), priced.portfolio
    owed = s1.liability_change(provisions, indexation, basis)
    risk = s1.rate_risk(owed, provisions.value, indexation, priced)
    if priced is valued.held:
        factors = s1.liability_factors(indexation, basis)
        _explain_change("liabilities", "the provisions", provisions, owed, factors, basis)
    formula: Formula = s1.hedged_change
    if portfolio.interest_rate_hedge is None:
        formula, inputs = "sum(positions) + sum(derivatives)", _explain_positions(priced.holdings, basis)
    else:
        coverage = _explain_coverage(valued, priced) if portfolio.hedges_assets else 1.0
        hedge = {"hedge": portfolio.interest_rate_hedge, "coverage": coverage}
        inputs = [hedge | {"liabilities": f"liabilities_{scenario}"} for scenario in UpDown._fields]
    for i, scenario in enumerate(UpDown._fields):
        assets, change = basis.name(f"assets_{scenario}"), risk.fixed[i] + risk.scaling[i]
        step(assets, f"The change in the assets with rates {scenario}", formula, change, source, **inputs[i])
        step(
            basis.name(f"loss_{scenario}"),
            f"The loss with rates {scenario}",
            s1.scenario_loss,
            risk.fixed_loss()[i] + risk.scaling_loss()[i],
            source,
            liabilities=f"liabilities_{scenario}",
            assets=assets,
            inflation_factor=risk.inflation_factor[i],
        )


def _explain_coverage(valued: Valuation, priced: Priced) -> str:
    basis = priced.basis
    basis.journal.step(
        basis.name("hedged_coverage"),
        "The hedge is one of the coverage ratio, so it counts this many times",
        "assets / provisions",
        priced.total / valued.provisions.value,
        "The fund's own definition",
        assets=basis.journal.earlier(basis.name("assets"), priced.total),
        provisions=PROVISIONS,
    )
    return basis.name("hedged_coverage")


def _explain_positions(holdings: Sequence[Holding], basis: Basis) -> list[Inputs]:
    """Returns, for each scenario, the names of the steps and the changes that derivatives give."""
    names, given = [], []
    for holding in holdings:
        kind = holding.position.asset_class
        if kind == "derivative":
            given.append(s1.position_change(holding, basis))
        elif kind in s1.SENSITIVE:
            names.append(basis.name(f"position_{holding.number}"))
            factors = s1.rate_factors(basis.rules, kind in s1.FOLLOW_INFLATION)
            _explain_change(
                names[-1], holding.title, holding, s1.position_change(holding, basis), factors, basis
            )
    return [
        {
            "positions": [f"{name}_{scenario}" for name in names],
            "derivatives": [change[i] for change in given],
        }
        for i, scenario in enumerate(UpDown._fields)
    ]


def _explain_change(
    name: str, title: str, item: Holding | Provisions, change: UpDown, factors: RateFactors, basis: Basis
) -> None:
    formula, inputs = _rate_formula(name, item, factors, basis)
    note = _SUMMED if isinstance(formula, str) else ""
    for scenario, result, given in zip(UpDown._fields, change, inputs, strict=True):
        description = f"The change in {title} with rates {scenario}{note}"
        basis.journal.step(f"{name}_{scenario}", description, formula, result, factors.source, **given)


def _rate_formula(
    name: str, item: Holding | Provisions, factors: RateFactors, basis: Basis
) -> tuple[Formula, list[Inputs]]:
    """The formula of its change, and the inputs in each scenario."""
    holding, earlier = item if isinstance(item, Holding) else None, basis.journal.earlier
    if holding is not None and holding.position.lines is not None:
        changes = [s1.position_change(part, basis) for part in _by_year(holding)]
        return "sum(by_year)", [{"by_year": list(by_year)} for by_year in zip(*changes, strict=True)]
    if item.cash_flows is not None:
        return shocked_cash_flows, [
            payments_of(item) | {"factor": k} for k in factors.at(item.cash_flows.times)
        ]
    assert item.duration is not None
    payment = {
        "value": PROVISIONS if holding is None else holding.exposure,
        "duration": earlier(f"{name}_duration", item.duration),
        "zero_rate": basis.curve.zero_rate(item.duration),
    }
    if holding is None or holding.position.asset_class != "inflation_swap":
        return shocked_payment, [payment | {"factor": k} for k in factors.at(item.duration)]
    payment["fixed_leg"] = earlier(f"{name}_fixed_leg", holding.paid_leg)
    both = zip(factors.at(item.duration), s1.rate_factors(basis.rules).at(item.duration), strict=True)
    return shocked_legs, [payment | {"factor": real, "nominal_factor": nominal} for real, nominal in both]


def explain_credit_risk(valued: Valuation, priced: Priced) -> None:
    """Each bond's loss at each of its ratings, and their sum."""
    basis, rules, names, shares = priced.basis, valued.sheet.rules, [], []
    by_spread = isinstance(rules.law.credit_risk, SpreadFactor)
    step, source = (
        basis.journal.step,
        rules.source("credit_spread_factor" if by_spread else "credit_spread_rises"),
    )
    for holding in priced.holdings:
        rises = s5.spread_rises(holding, basis) if holding.position.asset_class in s5.SENSITIVE else []
        for index, (rating, share, rise) in enumerate(rises):
            name = basis.name(f"position_{holding.number}_credit") + (f"_{rating}" if len(rises) > 1 else "")
            formula, inputs = _credit_formula(holding, index, rise, basis)
            note = _SUMMED if isinstance(formula, str) else ""
            description = f"The loss on {holding.title}, rated {rating}, as its spread rises{note}"
            step(name, description, formula, s5.position_loss(holding, rise, basis), source, **inputs)
            names.append(name)
            shares.append(share)
    value = s5.credit_risk(priced.holdings, basis).value
    step(basis.name("s5"), "S5, credit risk", total_by_shares, value, source, shares=shares, losses=names)


def _credit_formula(holding: Holding, index: int, rise: Num, basis: Basis) -> tuple[Formula, Inputs]:
    if holding.position.lines is not None:
        parts = _by_year(holding)
        losses = [s5.position_loss(part, s5.spread_rises(part, basis)[index][2], basis) for part in parts]
        return "sum(by_year)", {"by_year": losses}
    if holding.cash_flows is not None:
        return s5.cash_flow_loss, {"value": holding.value, "rise": rise, **payments_of(holding)}
    duration = holding.spread_duration or 0.0
    inputs = {"value": holding.exposure, "spread_duration": duration, "rise": rise}
    if basis.conventions.credit_loss == "revalued" and duration:
        return s5.revalued_loss, inputs | {"zero_rate": basis.curve.zero_rate(duration)}
    return s5.linear_loss, inputs


def _by_year(holding: Holding) -> list[Holding]:
    """A sum of like positions in parts: its payments, or else its lines, by the whole year in which they fall."""
    flows, rates = holding.cash_flows, holding.zero_rates
    times = holding.duration if flows is None else flows.times
    if not isinstance(times, np.ndarray):
        return [holding]
    names = ("spread",) if flows else ("exposure", "duration", "spread_duration", "spread", "paid_leg")
    arrays = {name: array for name in names if isinstance(array := getattr(holding, name), np.ndarray)}
    years = np.ceil(times).astype(np.int16)
    order, parts = np.argsort(years, kind="stable"), []
    for rows in np.split(order, np.flatnonzero(np.diff(years[order])) + 1):
        these: Inputs = {name: array[rows] for name, array in arrays.items()}
        part = replace(holding, **these)
        if flows is not None and rates is not None:
            part.cash_flows, part.zero_rates = Series(flows.times[rows], flows.values[rows]), rates[rows]
            part.value = discounted(part.cash_flows, part.zero_rates, part.spread_or_zero)
        parts.append(part)
    return parts
