"""What the standard model needs of a fund besides its portfolio. Each amount keeps today's share of the provisions."""

from dataclasses import dataclass, replace

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.simulation.liabilities.balance_sheet import PLACE
from solvency.simulation.request import Fund, Investment
from solvency.standard_model import BalanceSheet, Portfolio
from solvency.standard_model.defaults import warn_defaults
from solvency.standard_model.own_funds.minimum import minimum_of
from solvency.standard_model.own_funds.risk_profile import own_rate_loss
from solvency.standard_model.ratios import ratio_at
from solvency.standard_model.risks.s1_interest_rate import NONE, UpDown, inflation_factor
from solvency.standard_model.risks.s6_insurance import insurance_risk
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import Provisions
from solvency.standard_model.sheet.valuation import Priced, Valuation

OF_THE_PORTFOLIO = ("s1", "s2", "s3", "s4", "s5", "s10")


@dataclass(frozen=True, slots=True)
class Requirement:
    """Per unit of provisions."""

    components: dict[str, float]  # S6, and the fund's own from S2 on
    rate_loss: UpDown | None  # where S1 is not worked out
    inflation_factor: UpDown
    addon: float
    addon_inside: bool
    minimum_ratio: float


def sheet_for(fund: Fund, investment: Investment, rules: RuleSet) -> BalanceSheet:
    """The fund's balance sheet, or an empty one, with what the request lays over it."""
    sheet = fund.balance_sheet or BalanceSheet(rules)
    replaced = {
        *(OF_THE_PORTFOLIO if investment.mix is not None else ()),
        *(("s1",) if investment.interest_rate_hedge is not None else ()),
        *(("s6",) if fund.insurance_risk is not None else ()),
    }
    return replace(
        sheet,
        rules=rules,
        own_components={name: own for name, own in sheet.own_components.items() if name not in replaced},
        insurance_risk=fund.insurance_risk or sheet.insurance_risk,
        minimum_own_funds=fund.minimum_own_funds or sheet.minimum_own_funds,
    )


def requirement(sheet: BalanceSheet, provisions: float, journal: Journal) -> Requirement:
    """`provisions` are today's, on the economy's curve."""
    basis, simplified = Basis.of(sheet, journal), sheet.rules.law.simplified
    components = {name: float(own) / provisions for name, own in sheet.own_components.items()}
    rate_loss, addon, subjects = None, float(sheet.partial_model_addon) / provisions, ["minimum"]
    if sheet.model == "simplified":
        if simplified is None:
            detail = f"{sheet.rules.id} has no simplified model. Use standard."
            raise InputError.of("model_unavailable", f"{PLACE}/model", detail)
        components, rate_loss, addon = {"s6": simplified.simplified_model}, NONE, 0.0  # its only component
    elif "s1" in components:
        rate_loss = own_rate_loss(components.pop("s1"), sheet.own_rate_scenario)
    if "s6" not in components:
        components["s6"] = float(insurance_risk(sheet.insurance_risk, provisions, basis).value) / provisions
        subjects.append("s6")
    warn_defaults(Valuation(sheet, Provisions(provisions, None), Priced.of(Portfolio(), basis)), subjects)
    return Requirement(
        components=components,
        rate_loss=rate_loss,
        inflation_factor=inflation_factor(sheet.indexation, sheet.rules),
        addon=addon,
        addon_inside=sheet.conventions.addon != "after",
        minimum_ratio=float(ratio_at(minimum_of(sheet, provisions), provisions, sheet.other_provisions)),
    )
