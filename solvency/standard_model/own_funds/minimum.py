"""Minimum own funds (minimaal vereist eigen vermogen). Source: Besluit FTK art. 11."""

from collections.abc import Callable
from typing import Any, NamedTuple

from solvency.arrays import Num, maximum, minimum
from solvency.rules.framework import DisabilityShares, FixedMinimum, MinimumByRisk, TwoTiers
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Disability, MinimumOwnFunds
from solvency.standard_model.sheet.settled import other_provisions_by_kind

NOTHING_GIVEN = MinimumOwnFunds()


def for_investment_risk(
    provisions: Num, reinsured: Num, reinsured_share: Num, share: float, least: float
) -> Num:
    """Lid 2: 4% of the gross provisions, times the share not reinsured, which is at least 85%."""
    return share * maximum(provisions * (1.0 - reinsured_share), least * (provisions + reinsured))


def for_costs(amount: Num, share: float) -> Num:
    """Lid 3: 1% of the provisions at the members' risk. Lid 4: if costs are fixed for at most five years, 25% of those."""
    return share * amount


def for_death(capital_at_risk: Num, reinsured_share: Num, share: float, least: float) -> Num:
    """Lid 5: 0.3% of the capital at risk, times the share not reinsured, which is at least 50%."""
    return share * capital_at_risk * maximum(1.0 - reinsured_share, least)


def in_two_tiers(amount: Num, euros_per_unit: float, rule: TwoTiers) -> Num:
    """Lid 6: one share of the premiums or the claims up to a threshold, and a lower one of the rest."""
    below = minimum(amount, rule.threshold / euros_per_unit)
    return rule.share * below + rule.share_above * (amount - below)


def for_disability(
    on_premiums: Num, on_claims: Num, last_year: float, given: Disability, rule: DisabilityShares
) -> Num:
    """Lid 6 and 7: the larger, times the share kept. It falls from last year's no faster than the claims provision."""
    this_year = maximum(on_premiums, on_claims) * maximum(1.0 - given.reinsured_share, rule.retained)
    return maximum(this_year, last_year * minimum(given.claims_provision_ratio, 1.0))


def as_given(amount: Num) -> Num:
    """An amount that the fund has worked out itself."""
    return amount


class Part(NamedTuple):
    """One amount of art. 11, as a formula with its arguments."""

    lid: str
    formula: Callable[..., Num]
    inputs: dict[str, Any]

    def amount(self) -> Num:
        return self.formula(**self.inputs)


def disability_tiers(given: Disability, rule: DisabilityShares) -> dict[str, Part]:
    """On the premiums, and on the claims. Amounts are in euros, unless their unit is given."""
    unit = {"euros_per_unit": given.euros_per_unit or 1.0}
    return {
        "on_premiums": Part("6", in_two_tiers, {"amount": given.premiums, "rule": rule.premiums, **unit}),
        "on_claims": Part("6", in_two_tiers, {"amount": given.claims, "rule": rule.claims, **unit}),
    }


def article_11(sheet: BalanceSheet, provisions: Num, rule: MinimumByRisk) -> dict[str, Part]:
    """The amounts that add up to the minimum, by what they are for."""
    given, law = sheet.minimum_own_funds or NOTHING_GIVEN, rule.minimum_own_funds
    reinsured, members_risk = other_provisions_by_kind(sheet)
    gross = {
        "provisions": provisions,
        "reinsured": reinsured,
        "reinsured_share": given.reinsured_share,
        "share": law.provisions,
        "least": law.provisions_retained,
    }
    parts = {"investment_risk": Part("2", for_investment_risk, gross)}
    if given.administration_costs is not None:
        parts["costs"] = Part(
            "4", for_costs, {"amount": given.administration_costs, "share": law.administration_costs}
        )
    elif sheet.reinsured_provisions is not None:
        parts["costs"] = Part("3", for_costs, {"amount": members_risk, "share": law.members_risk})
    if given is NOTHING_GIVEN:
        return parts
    death = {
        "capital_at_risk": given.capital_at_risk,
        "reinsured_share": given.capital_at_risk_reinsured_share,
        "share": law.capital_at_risk,
        "least": law.capital_at_risk_retained,
    }
    parts["death"] = Part("5", for_death, death)
    if isinstance(disability := given.disability, Disability):
        tiers = disability_tiers(disability, rule.minimum_for_disability)
        inputs = {
            "last_year": disability.last_year or 0.0,
            "given": disability,
            "rule": rule.minimum_for_disability,
        }
        parts["disability"] = Part(
            "6 and 7", for_disability, {name: tier.amount() for name, tier in tiers.items()} | inputs
        )
    else:
        parts["disability"] = Part("6", as_given, {"amount": disability})
    return parts


def minimum_of(sheet: BalanceSheet, provisions: Num) -> Num:
    """The fund's own amount or share; else a fixed share of L or, since 2007, the sum of art. 11."""
    given, rule = sheet.minimum_own_funds or NOTHING_GIVEN, sheet.rules.law.minimum
    if given.amount is not None:
        return given.amount
    if given.share is not None:
        return given.share * provisions
    if isinstance(rule, FixedMinimum):
        return rule.minimum_own_funds_share * provisions
    return sum([part.amount() for part in article_11(sheet, provisions, rule).values()], 0.0)
