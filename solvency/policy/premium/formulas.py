"""The cost-covering premium (kostendekkende premie), for one fund or for arrays of scenarios."""

from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum, plus
from solvency.rules import RuleSet


@dataclass(frozen=True, slots=True)
class PremiumParts:
    """A year's premium in the parts of Pensioenwet art. 128 lid 1."""

    single_premium: Annotated[Num, "The value of the new unconditional rights (actuarieel benodigde premie)."]
    costs: Annotated[Num, "The loading for costs (opslag voor uitvoeringskosten)."]
    solvency_loading: Annotated[Num, "The loading for required own funds (solvabiliteitsopslag)."]
    indexation_loading: Annotated[
        Num, "The loading for conditional indexation (opslag voor toeslagverlening)."
    ]
    total: Annotated[Num, "The sum of the four."]


def real_rate(nominal: Num, inflation: Num) -> Num:
    """The rate at which a nominal cash flow is worth as much as an indexed one is at the nominal rate."""
    return (1.0 + nominal) / (1.0 + inflation) - 1.0


def ambition_rate(nominal: Num, real: Num, ambition: Num) -> Num:
    """nominal - ambition · (nominal - real): the rate that prices in a share of the indexation.

    Source: den Butter (2007), section 9.3.
    """
    return nominal - ambition * (nominal - real)


def premium_parts(
    single_premium: Num, costs: Num, required_share: Num, at_ambition_rate: Num, rules: RuleSet
) -> PremiumParts:
    """The premium from the new rights' value at the nominal rate (`single_premium`) and at the ambition rate.

    `required_share` is required own funds / L. With unconditional indexation both values are at the real rate.
    Source: den Butter (2007), chapter 13; since 2015 the costs bear no solvency loading (Pensioenwet art. 128).
    """
    loaded = single_premium + costs if rules.law.solvency_loading_on == "rights_and_costs" else single_premium
    solvency, indexation = required_share * loaded, maximum(at_ambition_rate - single_premium, 0.0)
    return PremiumParts(
        single_premium, costs, solvency, indexation, plus(single_premium, costs) + solvency + indexation
    )


def uniform_premium(premium: float, payroll: float) -> float:
    """One share of the salary for every member (doorsneepremie)."""
    return premium / payroll


def premium_coverage_ratio(premium: Num, costs: Num, single_premium: Num) -> Num:
    """The premium net of costs, over the new rights' value on the market curve (premiedekkingsgraad).

    The law does not define it; this is what funds print.
    """
    return (premium - costs) / single_premium


def premium_effect(premium_ratio: float, ratio: float, single_premium: float, owed: float) -> float:
    """By how much a year's premium and its new rights move the coverage ratio."""
    return (premium_ratio - ratio) * single_premium / (owed + single_premium)


def largest_refund(policy: float, nominal: float, threshold: float, owed: float) -> float:
    """What can be paid back before either ratio reaches the threshold for a discount (convention)."""
    return max(min(policy, nominal) - threshold, 0.0) * owed
