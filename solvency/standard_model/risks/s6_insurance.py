"""S6, insurance risk. The law prescribes no formula; the estimate is that of the consultation of 2004.

Source: den Butter (2007), section 10.1.
"""

from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, sqrt
from solvency.faults import InputError
from solvency.rules.framework import ProcessRisk
from solvency.standard_model.sheet.balance_sheet import InsuranceRisk
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import risk_margin


@dataclass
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


def process_risk(nu: float, members: Num) -> Num:
    """One year's chance variation in deaths, as a share of the provisions."""
    return nu / sqrt(members)


def estimate(nu: float, members: Num, risk_margin: Num, provisions: Num) -> Num:
    """Process risk and the risk margin together."""
    return (process_risk(nu, members) + risk_margin) * provisions


def nu_of(given: InsuranceRisk, rule: ProcessRisk) -> float:
    """Members have a partner's pension, unless it is given that they do not."""
    return rule.without_partner_pension if given.partner_pension is False else rule.with_partner_pension


def insurance_risk(given: InsuranceRisk | None, provisions: Num, basis: Basis) -> UnderwritingRisk:
    """The fund's own amount or share, or the estimate from its members; else 0."""
    rules = basis.rules
    if given is None:
        return UnderwritingRisk(rules=rules.id, value=0.0)
    if given.amount is not None:
        return UnderwritingRisk(rules=rules.id, value=given.amount)
    if given.share is not None:
        return UnderwritingRisk(rules=rules.id, value=given.share * provisions)
    if given.members is None:
        raise InputError.of("missing", "/insurance_risk", "Give one of amount, share and members.")
    nu = nu_of(given, rules.law.process_risk)
    margin = risk_margin(given, basis) if rules.law.risk_margin_in == "s6" else 0.0
    return UnderwritingRisk(
        rules=rules.id,
        value=estimate(nu, given.members, margin, provisions),
        process_risk=process_risk(nu, given.members),
        risk_margin=margin,
    )
