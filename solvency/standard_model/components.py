"""One component on today's positions, from no more of the balance sheet than it needs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.standard_model.own_funds.required import explain_s1
from solvency.standard_model.own_funds.risk_profile import RiskProfile
from solvency.standard_model.risks import s1_interest_rate as interest_rate
from solvency.standard_model.risks import s5_credit as credit
from solvency.standard_model.risks.s2_equity import EquityRisk, equity_risk
from solvency.standard_model.risks.s3_currency import CurrencyRisk, currency_risk
from solvency.standard_model.risks.s4_commodity import CommodityRisk, commodity_risk
from solvency.standard_model.risks.s6_insurance import UnderwritingRisk, insurance_risk
from solvency.standard_model.risks.s10_active_management import ActiveRisk, active_risk
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Position
from solvency.standard_model.sheet.holdings import Basis, Holding, price
from solvency.standard_model.sheet.provisions import value_provisions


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


Risk = (
    InterestRateRisk
    | EquityRisk
    | CurrencyRisk
    | CommodityRisk
    | credit.CreditRisk
    | UnderwritingRisk
    | ActiveRisk
)


def _priced(sheet: BalanceSheet, basis: Basis, needed: Callable[[Position], bool]) -> list[Holding]:
    return [
        price(i, position, basis) for i, position in enumerate(sheet.portfolio.assets) if needed(position)
    ]


def _s1(sheet: BalanceSheet, basis: Basis) -> InterestRateRisk:
    provisions = value_provisions(sheet, basis)
    owed = interest_rate.liability_change(provisions, sheet.indexation, basis)
    holdings = _priced(sheet, basis, lambda position: position.asset_class in interest_rate.SENSITIVE)
    factor = interest_rate.inflation_factor(sheet.indexation, basis.rules)
    risk = interest_rate.rate_risk(owed, factor, sheet.portfolio, holdings, basis)
    profile = RiskProfile(basis.rules, provisions.value, 1.0, risk.fixed_loss(), risk.scaling_loss(), {}, {})
    today, losses = profile.at(1.0), profile.losses(1.0)
    if basis.journal.explaining:
        explain_s1(today.components["s1"], sheet, basis.journal)
    up, down = (RateScenario(owed[i], risk.hedge[i] + risk.positions[i], losses[i]) for i in range(2))
    return InterestRateRisk(basis.rules.id, today.components["s1"], today.rate_scenario, up, down)


def _s3(sheet: BalanceSheet, basis: Basis) -> CurrencyRisk:
    holdings = [
        price(i, position, basis) if position.value is None else Holding(i, position, position.value)
        for i, position in enumerate(sheet.portfolio.assets)
        if position.currency not in (None, "EUR")
    ]
    return currency_risk(holdings, sheet.portfolio.currency_exposures, sheet.developed_currencies, basis)


def _s6(sheet: BalanceSheet, basis: Basis) -> UnderwritingRisk:
    given = sheet.insurance_risk
    needs_provisions = given is not None and given.amount is None
    return insurance_risk(given, value_provisions(sheet, basis).value if needs_provisions else 0.0, basis)


_COMPONENTS: dict[str, Callable[[BalanceSheet, Basis], Risk]] = {
    "s1": _s1,
    "s2": lambda sheet, basis: equity_risk(sheet.portfolio.assets, basis),
    "s3": _s3,
    "s4": lambda sheet, basis: commodity_risk(sheet.portfolio.assets, basis),
    "s5": lambda sheet, basis: credit.credit_risk(
        _priced(sheet, basis, lambda p: p.asset_class in credit.SENSITIVE), basis
    ),
    "s6": _s6,
    "s10": lambda sheet, basis: active_risk(sheet.portfolio.assets, basis),
}


def component(name: str, sheet: BalanceSheet, journal: Journal | None = None) -> Risk:
    """`s1` to `s6` or `s10` as the standard model gives it, with its breakdown."""
    if name not in _COMPONENTS:
        raise InputError.of("unknown_choice", "", f"Choose from {', '.join(_COMPONENTS)}.")
    journal = journal or Journal()
    if name in sheet.own_components:
        detail = (
            f"This is the standard model's {name.upper()}; the solvency test uses your own amount instead."
        )
        journal.warn("own_component_not_used", detail)
    risk = _COMPONENTS[name](sheet, Basis(sheet.rules, sheet.curve, journal))
    journal.check()
    return risk
