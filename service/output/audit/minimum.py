"""Minimum own funds: the fund's own figure, a fixed share, or the sum of Besluit FTK art. 11."""

from service.output.audit.audit import Audit, Figures
from service.output.audit.cells import Look, total_of
from solvency.arrays import Num
from solvency.rules.framework import FixedMinimum
from solvency.standard_model.sheet.balance_sheet import Disability, MinimumOwnFunds

SOURCE = "Besluit FTK art. 11"


def other_provisions(audit: Audit, results: Figures) -> None:
    """Defines `other_provisions`, and where their kinds are known, those two."""
    t, sheet = audit.t, audit.sheet
    label = t("Other provisions", "Overige voorzieningen")
    if sheet.reinsured_provisions is None:
        audit.input("other_provisions", label, sheet.other_provisions)
        return
    audit.input(
        "reinsured_provisions",
        t("Reinsured provisions", "Herverzekerde voorzieningen"),
        sheet.reinsured_provisions,
    )
    at_risk = sheet.other_provisions - sheet.reinsured_provisions
    audit.input(
        "members_risk_provisions",
        t("Provisions at the members' risk", "Voorzieningen voor risico deelnemers"),
        at_risk,
    )
    results.calculate("other_provisions", label, "reinsured_provisions+members_risk_provisions")


def minimum_own_funds(audit: Audit, results: Figures) -> str:
    """The formula."""
    t, stated = audit.t, audit.sheet.minimum_own_funds or MinimumOwnFunds()
    as_share = t("Minimum, as a share of the provisions", "Minimum, als deel van de voorzieningen")
    if stated.amount is not None:
        return audit.input(
            "minimum_amount",
            t("Minimum own funds as given", "Opgegeven minimaal vereist eigen vermogen"),
            stated.amount,
        )
    if stated.share is not None:
        return audit.input("minimum_share", as_share, stated.share, "percent") + "*technical_provisions"
    if isinstance(audit.law.minimum, FixedMinimum):
        return audit.parameter("minimum_own_funds_share", as_share) + "*technical_provisions"
    parts = {
        "investment_risk": (t("investment risk", "beleggingsrisico"), _investment_risk(audit, stated)),
        "costs": (t("costs", "kosten"), _costs(audit, stated)),
        "death": (t("death", "overlijden"), _death(audit, stated)),
        "disability": (t("disability", "arbeidsongeschiktheid"), _disability(audit, stated.disability)),
    }
    names = [
        results.calculate(
            f"minimum_for_{name}", t("Minimum for ", "Minimum voor ") + label, content, source=SOURCE
        )
        for name, (label, content) in parts.items()
        if content != "0"
    ]
    return total_of(*names)


def _share(audit: Audit, key: str, english: str, dutch: str) -> str:
    return audit.parameter(f"minimum_own_funds.{key}", "Minimum: " + audit.t(english, dutch))


def _investment_risk(audit: Audit, stated: MinimumOwnFunds) -> str:
    share = _share(audit, "provisions", "share of the provisions", "deel van de voorzieningen")
    least = _share(
        audit, "provisions_retained", "least share that counts as kept", "kleinste deel in eigen behoud"
    )
    ceded = audit.input(
        "reinsured_share",
        audit.t("Reinsured share of the provisions", "Herverzekerd deel van de voorzieningen"),
        stated.reinsured_share,
        "percent",
    )
    gross = (
        "technical_provisions"
        if audit.sheet.reinsured_provisions is None
        else "(technical_provisions+reinsured_provisions)"
    )
    return f"{share}*MAX(technical_provisions*(1-{ceded}),{least}*{gross})"


def _costs(audit: Audit, stated: MinimumOwnFunds) -> str:
    if stated.administration_costs is not None:
        costs = audit.input(
            "administration_costs",
            audit.t("Net costs of administration", "Netto beheerskosten"),
            stated.administration_costs,
        )
        return (
            _share(audit, "administration_costs", "share of the costs", "deel van de beheerskosten")
            + f"*{costs}"
        )
    if audit.sheet.reinsured_provisions is None:
        return "0"
    return (
        _share(
            audit,
            "members_risk",
            "share of those at the members' risk",
            "deel van die voor risico deelnemers",
        )
        + "*members_risk_provisions"
    )


def _death(audit: Audit, stated: MinimumOwnFunds) -> str:
    t = audit.t
    share = _share(audit, "capital_at_risk", "share of the capital at risk", "deel van het risicokapitaal")
    least = _share(
        audit, "capital_at_risk_retained", "least share of that kept", "kleinste deel daarvan in eigen behoud"
    )
    capital = audit.input(
        "capital_at_risk",
        t("Capital at risk on death", "Risicokapitaal bij overlijden"),
        stated.capital_at_risk,
    )
    label = t("Its reinsured share", "Het herverzekerde deel daarvan")
    ceded = audit.input(
        "capital_at_risk_reinsured_share", label, stated.capital_at_risk_reinsured_share, "percent"
    )
    return f"{share}*{capital}*MAX(1-{ceded},{least})"


def _disability(audit: Audit, stated: Num | Disability) -> str:
    t = audit.t
    about = t("Disability: ", "Arbeidsongeschiktheid: ")
    if not isinstance(stated, Disability):
        return audit.input("disability_amount", about + t("minimum as given", "opgegeven minimum"), stated)

    def own(key: str, english: str, dutch: str, value: float, look: Look = "amount") -> str:
        return audit.input(f"disability_{key}", about + t(english, dutch), value, look)

    def law(path: str, label: str, look: Look = "percent") -> str:
        return audit.parameter(f"minimum_for_disability.{path}", about + label, look)

    unit, tiers = (
        own("euros_per_unit", "euros per unit", "euro's per eenheid", stated.euros_per_unit or 1.0, "whole"),
        [],
    )
    for key, dutch, value in (("premiums", "premies", stated.premiums), ("claims", "schaden", stated.claims)):
        amount, name = own(key, key, dutch, value), t(key, dutch)
        low, high = (
            law(f"{key}.share", name + t(", share", ", deel")),
            law(f"{key}.share_above", name + t(", share above", ", deel daarboven")),
        )
        threshold = law(f"{key}.threshold", name + t(", threshold in euros", ", grens in euro's"), "whole")
        tiers.append(f"{high}*{amount}+({low}-{high})*MIN({amount},{threshold}/{unit})")
    ceded = own("reinsured_share", "reinsured share", "herverzekerd deel", stated.reinsured_share, "percent")
    last_year = own("last_year", "last year's minimum", "minimum van vorig jaar", stated.last_year or 0.0)
    fall = own(
        "claims_provision_ratio",
        "claims provision over last year's",
        "schadevoorziening tegen vorig jaar",
        stated.claims_provision_ratio,
        "percent",
    )
    least = law("retained", t("least share kept", "kleinste deel in eigen behoud"))
    return f"MAX(MAX({','.join(tiers)})*MAX(1-{ceded},{least}),{last_year}*MIN({fall},1))"
