"""Minimum own funds (minimaal vereist eigen vermogen). Source: Besluit FTK art. 11."""

from solvency.arrays import Num, maximum, minimum
from solvency.rules.framework import DisabilityShares, FixedMinimum, MinimumByRisk, MinimumShares, TwoTiers
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Disability, MinimumOwnFunds
from solvency.standard_model.sheet.settled import other_provisions_by_kind

NOTHING_GIVEN = MinimumOwnFunds()


def for_investment_risk(own: Num, reinsured: Num, reinsured_share: Num, rule: MinimumShares) -> Num:
    """Lid 2: 4% of the gross provisions, times the share not reinsured, which is at least 85%."""
    return rule.provisions * maximum(
        own * (1.0 - reinsured_share), rule.provisions_retained * (own + reinsured)
    )


def for_long_fixed_costs(provisions: Num, rule: MinimumShares) -> Num:
    """Lid 3: 1% of the provisions at the members' risk, where the costs are fixed for over five years."""
    return rule.members_risk * provisions


def for_short_fixed_costs(costs: Num, rule: MinimumShares) -> Num:
    """Lid 4: else 25% of last year's net costs of administration."""
    return rule.administration_costs * costs


def for_death(capital: Num, reinsured_share: Num, rule: MinimumShares) -> Num:
    """Lid 5: 0.3% of the capital at risk, times the share not reinsured, which is at least 50%."""
    return rule.capital_at_risk * capital * maximum(1.0 - reinsured_share, rule.capital_at_risk_retained)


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


def disability_tiers(given: Disability, rule: DisabilityShares) -> tuple[Num, Num]:
    """The amount on the premiums, and that on the claims. Amounts are in euros, unless their unit is given."""
    unit = given.euros_per_unit or 1.0
    return in_two_tiers(given.premiums, unit, rule.premiums), in_two_tiers(given.claims, unit, rule.claims)


def article_11(sheet: BalanceSheet, provisions: Num, rule: MinimumByRisk) -> dict[str, Num]:
    """The amounts that add up to the minimum."""
    given, shares = sheet.minimum_own_funds or NOTHING_GIVEN, rule.minimum_own_funds
    reinsured, members_risk = other_provisions_by_kind(sheet)
    costs, disability = given.administration_costs, given.disability
    if isinstance(disability, Disability):
        tiers = disability_tiers(disability, rule.minimum_for_disability)
        disability = for_disability(
            *tiers, disability.last_year or 0.0, disability, rule.minimum_for_disability
        )
    return {
        "investment_risk": for_investment_risk(provisions, reinsured, given.reinsured_share, shares),
        "costs": for_long_fixed_costs(members_risk, shares)
        if costs is None
        else for_short_fixed_costs(costs, shares),
        "death": for_death(given.capital_at_risk, given.capital_at_risk_reinsured_share, shares),
        "disability": disability,
    }


def minimum_of(sheet: BalanceSheet, provisions: Num) -> Num:
    """The fund's own amount or share; else a fixed share of L or, since 2007, the sum of art. 11."""
    given, rule = sheet.minimum_own_funds or NOTHING_GIVEN, sheet.rules.law.minimum
    if given.amount is not None:
        return given.amount
    if given.share is not None:
        return given.share * provisions
    if isinstance(rule, FixedMinimum):
        return rule.minimum_own_funds_share * provisions
    return sum(article_11(sheet, provisions, rule).values(), 0.0)
