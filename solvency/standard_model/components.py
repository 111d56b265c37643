"""One component on today's positions, from no more of the balance sheet than it needs; and given ones, joined."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, anywhere
from solvency.choices import OneOf
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.standard_model.defaults import warn_defaults
from solvency.standard_model.defaults.own_funds import RATE_SCENARIO
from solvency.standard_model.own_funds.risk_profile import RiskProfile
from solvency.standard_model.risks import s1_interest_rate as s1
from solvency.standard_model.risks import s2_equity as s2
from solvency.standard_model.risks import s3_currency as s3
from solvency.standard_model.risks import s4_commodity as s4
from solvency.standard_model.risks import s5_credit as s5
from solvency.standard_model.risks import s6_insurance as s6
from solvency.standard_model.risks import s10_active_management as s10
from solvency.standard_model.risks.aggregation import correlations, square_root_formula
from solvency.standard_model.sheet.balance_sheet import COMPONENTS, RATE_SCENARIOS, BalanceSheet
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.pricing import as_given, price
from solvency.standard_model.sheet.provisions import value_provisions
from solvency.standard_model.sheet.valuation import Priced, Valuation


@dataclass(frozen=True, slots=True)
class RateScenario:
    """What one rate scenario does."""

    liabilities: Annotated[Num, "The change in the provisions."]
    assets: Annotated[Num, "The change in the assets."]
    loss: Annotated[Num, "Their difference, times any inflation factor; negative for a gain."]


@dataclass(frozen=True, slots=True)
class InterestRateRisk:
    """S1 (renterisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S1."]
    rate_scenario: Annotated[str, "`down` or `up`: the one with the larger loss; `down` on a tie."]
    up: RateScenario
    down: RateScenario


@dataclass(frozen=True, slots=True)
class Aggregate:
    """The components joined."""

    rules: Annotated[str, "The rule set used."]
    rate_scenario: Annotated[str, "The rate scenario whose correlations were used."]
    total: Annotated[Num, "The square-root formula (wortelformule)."]
    diversification: Annotated[Num, "The total less the plain sum, so at most 0 (diversificatie-effect)."]


Risk = (
    InterestRateRisk
    | s2.EquityRisk
    | s3.CurrencyRisk
    | s4.CommodityRisk
    | s5.CreditRisk
    | s6.UnderwritingRisk
    | s10.ActiveRisk
)


def _interest_rate_risk(valued: Valuation, held: Priced) -> InterestRateRisk:
    sheet, provisions = valued.sheet, valued.provisions
    if held.portfolio.hedges_assets and not held.holdings:
        raise InputError.of(
            "missing", "/assets", "A hedge of the coverage ratio needs the positions. Give them."
        )
    owed = s1.liability_change(provisions, sheet.indexation, held.basis)
    risk = s1.rate_risk(owed, provisions.value, sheet.indexation, held)
    profile = RiskProfile(sheet.rules, provisions.value, 1.0, risk.fixed_loss(), risk.scaling_loss(), {}, {})
    today, losses = profile.at(1.0), profile.losses(1.0)
    up, down = (RateScenario(owed[i], risk.fixed[i] + risk.scaling[i], losses[i]) for i in range(2))
    return InterestRateRisk(
        rules=sheet.rules.id,
        value=today.components["s1"],
        rate_scenario=today.rate_scenario,
        up=up,
        down=down,
    )


def _insurance_risk(valued: Valuation, held: Priced) -> s6.UnderwritingRisk:
    provisions = 0.0 if valued.given_provisions is None else valued.provisions.value
    return s6.insurance_risk(valued.sheet.insurance_risk, provisions, held.basis)


_RISKS: Mapping[str, Callable[[Valuation, Priced], Risk]] = {
    "s1": _interest_rate_risk,
    "s2": lambda _, held: s2.equity_risk(held.portfolio.assets, held.basis),
    "s3": lambda valued, held: s3.net_currency_risk(
        held.currencies, valued.sheet.developed_currencies, held.basis.rules
    ),
    "s4": lambda _, held: s4.commodity_risk(held.portfolio.assets, held.basis),
    "s5": lambda _, held: s5.credit_risk(held.holdings, held.basis),
    "s6": _insurance_risk,
    "s10": lambda _, held: s10.active_risk(held.portfolio.assets, held.basis),
}
_PRICED: Mapping[str, Collection[str]] = {"s1": s1.SENSITIVE, "s5": s5.SENSITIVE}


def component(name: str, sheet: BalanceSheet, journal: Journal | None = None) -> Risk:
    """`s1` to `s6` or `s10` as the standard model gives it, with its breakdown."""
    OneOf(*_RISKS).check(name, "")
    journal = journal or Journal()
    if name in sheet.own_components:
        detail = (
            f"This is the standard model's {name.upper()}; the solvency test uses your own amount instead."
        )
        journal.warn("own_component_not_used", detail)
    valued = _value_what_it_needs(name, sheet, Basis.of(sheet, journal))
    risk = _RISKS[name](valued, valued.held)
    journal.check()
    warn_defaults(valued, (name, "value") if name in _PRICED else (name,))
    if journal.explaining:
        from solvency.standard_model.explanation import explain_component

        explain_component(name, risk.value, valued)
    return risk


def _value_what_it_needs(name: str, sheet: BalanceSheet, basis: Basis) -> Valuation:
    """Only S1, and an S6 that is no amount, need the provisions. S3 prices what is foreign and has no value."""
    holdings = [
        price(number, position, basis)
        if position.asset_class in _PRICED.get(name, ())
        or (name == "s3" and position.value is None and position.currency not in (None, "EUR"))
        else as_given(number, position)
        for number, position in enumerate(sheet.portfolio.assets)
    ]
    insured = sheet.insurance_risk
    owes = name == "s1" or (name == "s6" and insured is not None and insured.amount is None)
    provisions = value_provisions(sheet, basis) if owes else None
    return Valuation(sheet, provisions, Priced.of(sheet.portfolio, basis, holdings))


def aggregate(
    components: Mapping[str, Num],
    rules: RuleSet,
    rate_scenario: str | None = None,
    journal: Journal | None = None,
) -> Aggregate:
    """Join amounts for any of `s1` to `s10`. S1 comes from the falling rate, the prudent one, unless that is named."""
    OneOf(*COMPONENTS).check(components, "/components")
    RATE_SCENARIOS.check(rate_scenario, "/rate_scenario")
    journal, scenario = journal or Journal(), rate_scenario or "down"
    if (
        rate_scenario is None
        and RATE_SCENARIO.matters_under(rules)
        and anywhere(components.get("s1", 0.0) > 0.0)
    ):
        journal.warn(RATE_SCENARIO.code, RATE_SCENARIO.detail.format(of=""))
    total = square_root_formula(components, correlations(rules, scenario == "down"))
    if journal.explaining:
        from solvency.standard_model.explanation import explain_total

        given = {name: components.get(name, 0.0) for name in COMPONENTS}
        explain_total("total", given, scenario, 0.0, total, rules, journal)
    diversification = total - sum(components.values())
    return Aggregate(rules=rules.id, rate_scenario=scenario, total=total, diversification=diversification)
