"""Minimum own funds (minimaal vereist eigen vermogen)."""

from solvency.arrays import Num, maximum
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.standard_model.sheet.balance_sheet import MinimumOwnFunds

_NAME, _TITLE = "minimum_own_funds", "Minimum own funds"


def minimum_own_funds(
    given: MinimumOwnFunds | None, provisions: Num, rules: RuleSet, journal: Journal
) -> Num:
    """The fund's own amount or share; else a fixed share of L, or since 2007 Besluit FTK art. 11."""
    if given is not None and given.amount is not None:
        if journal.explaining:
            journal.step(_NAME, _TITLE, "amount", given.amount, "The fund's own figure", amount=given.amount)
        return given.amount
    if given is not None and given.share is not None:
        return _share(given.share, provisions, "The fund's own figure", journal)
    if "minimum_own_funds_share" in rules:
        if given is not None:
            journal.warn(
                "unused_field", f"{rules.id} sets a fixed minimum; the inputs of art. 11 are not used."
            )
        return _share(
            rules["minimum_own_funds_share"], provisions, rules.source("minimum_own_funds_share"), journal
        )
    if given is not None:
        return _article_11(given, provisions, rules, journal)
    share = rules[_NAME]["provisions"]
    detail = f"Minimum own funds are taken as {share:.0%} of the provisions. Give minimum_own_funds."
    journal.warn("minimum_own_funds_assumed", detail)
    return _share(share, provisions, rules.source(_NAME), journal)


def _share(share: Num, provisions: Num, source: str, journal: Journal) -> Num:
    amount = share * provisions
    if journal.explaining:
        linked = journal.earlier("technical_provisions", provisions)
        journal.step(_NAME, _TITLE, "share * provisions", amount, source, share=share, provisions=linked)
    return amount


def _article_11(given: MinimumOwnFunds, provisions: Num, rules: RuleSet, journal: Journal) -> Num:
    """4% of L and 0.3% of the capital at risk, each times the share not reinsured, plus disability."""
    p = rules[_NAME]
    retained = maximum(1.0 - given.reinsured_share, p["provisions_retained"])
    risk_retained = maximum(1.0 - given.capital_at_risk_reinsured_share, p["capital_at_risk_retained"])
    amount: Num = (
        p["provisions"] * provisions * retained
        + p["capital_at_risk"] * given.capital_at_risk * risk_retained
        + given.disability
    )
    if journal.explaining:
        journal.step(
            _NAME,
            _TITLE,
            "share * provisions * retained + risk_share * capital_at_risk * risk_retained + disability",
            amount,
            rules.source(_NAME),
            share=p["provisions"],
            provisions=journal.earlier("technical_provisions", provisions),
            retained=retained,
            risk_share=p["capital_at_risk"],
            capital_at_risk=given.capital_at_risk,
            risk_retained=risk_retained,
            disability=given.disability,
        )
    return amount
