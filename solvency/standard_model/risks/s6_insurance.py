"""S6, insurance risk. The law prescribes no formula; the estimate is that of the 2004 consultation."""

from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum, sqrt
from solvency.faults import InputError
from solvency.rules import RuleSet
from solvency.standard_model.sheet.balance_sheet import InsuranceRisk
from solvency.standard_model.sheet.holdings import Basis

OWN_FIGURE = "The fund's own figure"


@dataclass(frozen=True, slots=True)
class UnderwritingRisk:
    """S6 (verzekeringstechnisch risico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S6."]
    process_risk: Annotated[
        Num | None, "Chance variation in deaths, as a share of the provisions (procesrisico)."
    ] = None
    risk_margin: Annotated[
        Num | None, "The risk margin within S6, as a share of the provisions (TSO en NSA)."
    ] = None


def process_risk(members: Num, partner_pension: bool, rules: RuleSet) -> Num:
    """One year's chance variation in deaths, as a share of the provisions: ν / √members."""
    return _nu(partner_pension, rules) / sqrt(members)


def _nu(partner_pension: bool, rules: RuleSet) -> float:
    return float(
        rules["process_risk"]["with_partner_pension" if partner_pension else "without_partner_pension"]
    )


def risk_margin(given: InsuranceRisk, basis: Basis) -> Num:
    """√(TSO² + NSA²), as a share of the provisions: doubt about the mortality trend, and bad luck."""
    if given.members is None or given.average_age is None:
        return 0.0
    p = basis.rules["risk_margin"]
    pension_age = float(p["pension_age"]) if given.pension_age is None else given.pension_age
    trend = p["trend_base"] + p["trend_per_year"] * maximum(pension_age - given.average_age, 0.0)
    margin = sqrt(trend * trend + p["deviation"] ** 2 / given.members)
    if basis.journal.explaining:
        basis.journal.step(
            "risk_margin",
            "The risk margin, as a share of the provisions",
            "sqrt((trend_base + trend_per_year * max(pension_age - average_age, 0)) ** 2 + deviation ** 2 / members)",
            margin,
            basis.rules.source("risk_margin"),
            **{**p, "pension_age": pension_age},
            average_age=given.average_age,
            members=given.members,
        )
    return margin


def insurance_risk(given: InsuranceRisk | None, provisions: Num, basis: Basis) -> UnderwritingRisk:
    """The fund's own amount or share, or (process risk + risk margin)·L."""
    rules, journal, title = basis.rules, basis.journal, "S6, insurance risk"
    if given is None:
        journal.warn("no_insurance_risk", "S6 is 0, which understates the requirement. Give insurance_risk.")
        given = InsuranceRisk(amount=0.0)
    if given.amount is not None:
        if journal.explaining:
            journal.step("s6", title, "amount", given.amount, OWN_FIGURE, amount=given.amount)
        return UnderwritingRisk(rules.id, given.amount)
    if given.share is not None:
        value = given.share * provisions
        if journal.explaining:
            journal.step(
                "s6",
                title,
                "share * provisions",
                value,
                OWN_FIGURE,
                share=given.share,
                provisions="technical_provisions",
            )
        return UnderwritingRisk(rules.id, value)
    if given.members is None:
        raise InputError.of("missing", "/insurance_risk", "Give one of amount, share and members.")
    if given.average_age is None and given.pension_age is not None:
        journal.warn("unused_field", "pension_age serves only the risk margin, which needs average_age.")
    process = process_risk(given.members, given.partner_pension, rules)
    margin: Num = 0.0
    if rules["risk_margin_in"] == "s6":
        journal.warn(
            "insurance_risk_estimated",
            "S6 is estimated with the coefficients of 2004. Give the fund's own amount or share.",
        )
        margin = risk_margin(given, basis)
    risk = UnderwritingRisk(rules.id, (process + margin) * provisions, process, margin)
    if journal.explaining:
        journal.step(
            "s6",
            title,
            "(nu / sqrt(members) + risk_margin) * provisions",
            risk.value,
            rules.source("process_risk"),
            nu=_nu(given.partner_pension, rules),
            members=given.members,
            risk_margin="risk_margin" if margin else 0.0,
            provisions="technical_provisions",
        )
    return risk
