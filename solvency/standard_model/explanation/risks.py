"""The steps to each component, and to their total."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from solvency.arrays import Array, Num
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.rules.framework import OneShock
from solvency.standard_model.explanation.bonds import explain_credit_risk, explain_rate_risk
from solvency.standard_model.explanation.values import (
    OWN_FIGURE,
    PROVISIONS,
    explain_provisions,
    explain_risk_margin,
    explain_terms,
    given_amount,
    share_of_provisions,
)
from solvency.standard_model.risks import s2_equity as s2
from solvency.standard_model.risks import s3_currency as s3
from solvency.standard_model.risks import s4_commodity as s4
from solvency.standard_model.risks import s6_insurance as s6
from solvency.standard_model.risks.aggregation import correlations, join, net_loss
from solvency.standard_model.risks.s10_active_management import active_parts, active_risk, shortfall
from solvency.standard_model.sheet.valuation import Priced, Valuation


def explain_s1(value: Num, rules: RuleSet, journal: Journal) -> None:
    """The choice between the two rate scenarios."""
    source = rules.source("rate_factors")
    journal.step(
        "s1", "S1, interest rate risk", "max(up, down, 0)", value, source, up="loss_up", down="loss_down"
    )


def _equity(valued: Valuation, priced: Priced) -> None:
    basis, positions = priced.basis, priced.portfolio.assets
    step, law, risk = basis.journal.step, basis.rules.law, s2.equity_risk(positions, basis)
    exposures = s2.group_exposures(positions, basis)
    for group, shock in law.equity_shocks.items():
        step(
            basis.name(f"s2_{group}"),
            f"The loss of group {group.upper()}; borrowed property and derivatives count by their exposure",
            net_loss,
            risk.groups[group],
            basis.rules.source("equity_shocks"),
            shock=shock,
            exposures=exposures[group],
        )
    step(
        basis.name("s2"),
        "S2, equity and property risk",
        join,
        risk.value,
        basis.rules.source("equity_correlation"),
        losses=[basis.name(f"s2_{group}") for group in risk.groups],
        correlation=law.equity_correlation,
    )


def _currency(valued: Valuation, priced: Priced) -> None:
    basis, rules, listed = priced.basis, valued.sheet.rules, valued.sheet.developed_currencies
    step, rule, title = basis.journal.step, rules.law.currency_risk, "S3, currency risk"
    risk, long = s3.net_currency_risk(priced.currencies, listed, rules), s3.long_exposures(priced.currencies)
    if isinstance(rule, OneShock):
        inputs = {"shock": rule.currency_shock, "exposures": list(long.values())}
        step(basis.name("s3"), title, net_loss, risk.value, rules.source("currency_shock"), **inputs)
        return
    source, between = rules.source("currency_correlations"), rule.currency_correlations.between
    for market, exposures in zip(s3.MARKETS, s3.by_market(long, listed, rule), strict=True):
        step(
            basis.name(f"s3_{market}"),
            f"The loss on {market} currencies: {', '.join(exposures) or 'none'}",
            s3.market_loss,
            getattr(risk, market),
            f"{rules.source('currency_shocks')}; {source}",
            shock=rule.currency_shocks[market],
            exposures=list(exposures.values()),
            correlation=getattr(rule.currency_correlations, market),
        )
    losses = [basis.name(f"s3_{market}") for market in s3.MARKETS]
    step(basis.name("s3"), title, join, risk.value, source, losses=losses, correlation=between)


def _commodities(valued: Valuation, priced: Priced) -> None:
    basis, positions = priced.basis, priced.portfolio.assets
    risk = s4.commodity_risk(positions, basis)
    basis.journal.step(
        basis.name("s4"),
        "S4, commodity risk",
        net_loss,
        risk.value,
        basis.rules.source("commodity_shock"),
        shock=risk.shock,
        exposures=s4.exposures(positions, risk.shock),
    )


def _insurance(valued: Valuation, priced: Priced) -> None:
    basis, given, title = priced.basis, valued.sheet.insurance_risk, "S6, insurance risk"
    if given is None or given.amount is not None:
        given_amount("s6", title, s6.insurance_risk(given, 0.0, basis).value, basis.journal)
        return
    value = s6.insurance_risk(given, valued.provisions.value, basis).value
    if given.share is not None:
        share_of_provisions("s6", title, given.share, value, OWN_FIGURE, basis.journal)
        return
    basis.journal.step(
        "s6",
        title,
        s6.estimate,
        value,
        basis.rules.source("process_risk"),
        nu=s6.nu_of(given, basis.rules.law.process_risk),
        members=given.members,
        risk_margin=explain_risk_margin(given, basis) if basis.rules.law.risk_margin_in == "s6" else 0.0,
        provisions=PROVISIONS,
    )


def shortfalls(values: Array, tracking_errors: Array, expense_ratios: Array, quantile: float) -> Any:
    """S10."""
    each: Any = shortfall(values, tracking_errors, expense_ratios, quantile)
    return sum(each)


def _active_management(valued: Valuation, priced: Priced) -> None:
    basis, rules, positions = priced.basis, valued.sheet.rules, priced.portfolio.assets
    if rules.law.active_risk is None:
        basis.journal.step(
            basis.name("s10"), f"{rules.id} has no S10", "0", 0.0, rules.source("correlations")
        )
        return
    parts = active_parts(positions, basis)
    basis.journal.step(
        basis.name("s10"),
        "S10, active management risk",
        shortfalls,
        active_risk(positions, basis).value,
        rules.source("active_risk_quantile"),
        values=[part[0] for part in parts],
        quantile=rules.law.active_risk.active_risk_quantile,
        tracking_errors=[part[1] for part in parts],
        expense_ratios=[part[2] for part in parts],
    )


_EXPLAIN: Mapping[str, Callable[[Valuation, Priced], None]] = {
    "s1": explain_rate_risk,
    "s2": _equity,
    "s3": _currency,
    "s4": _commodities,
    "s5": explain_credit_risk,
    "s6": _insurance,
    "s10": _active_management,
}


def explain_risks(valued: Valuation, priced: Priced, without: Sequence[str] = ()) -> None:
    """Each component that the model computes for this portfolio; of S1, the loss in each scenario."""
    for name, explain in _EXPLAIN.items():
        if name not in valued.sheet.own_components and name not in without:
            explain(valued, priced)


def explain_total(
    name: str,
    components: Mapping[str, object],
    scenario: str,
    addon: Num,
    total: Num,
    rules: RuleSet,
    journal: Journal,
) -> None:
    """The square-root formula, written out for the pairs that these rules correlate."""
    pairs = correlations(rules, scenario == "down")
    terms = [f"{s}**2" for s in components] + [f"2 * rho_{i}_{j} * {i} * {j}" for i, j, _ in pairs]
    journal.step(
        name,
        f"The square-root formula, with the correlations for rates {scenario}",
        f"sqrt({' + '.join(terms)}) + addon",
        total,
        rules.source("correlations"),
        **components,
        **{f"rho_{i}_{j}": correlation for i, j, correlation in pairs},
        addon=addon,
    )


def explain_component(name: str, value: Num, valued: Valuation) -> None:
    """One component alone, with what was valued for it."""
    held = valued.held
    if valued.given_provisions is not None:
        explain_provisions(valued)
    explain_terms(held.holdings, held.basis)
    _EXPLAIN[name](valued, held)
    if name == "s1":
        explain_s1(value, held.basis.rules, held.basis.journal)
