"""The steps from the groups' values to their capitals, and to the figures that the limits test."""

from solvency.conversion.results import Conversion
from solvency.conversion.standard_rule import SOURCE
from solvency.conversion.terms import ConversionTerms
from solvency.journal import Journal


def explain(terms: ConversionTerms, result: Conversion, journal: Journal) -> None:
    """Lists run with the answer's `groups`."""
    _explain_rule(terms, result, journal)
    _explain_limits(terms, result, journal)


def _explain_rule(terms: ConversionTerms, result: Conversion, journal: Journal) -> None:
    provisions = [group.provision for group in result.groups]
    adjustment_values = [group.adjustment_value for group in result.groups]
    aside = terms.set_aside
    journal.step(
        "technical_provisions",
        "ΣV; each group's V sums its expected payments times their discount factors",
        "sum(V)",
        result.technical_provisions,
        f"{SOURCE} art. 1",
        V=provisions,
    )
    journal.step(
        "adjustment_values",
        f"ΣA; in A each payment also counts for min(its year, N) / N, with N = {result.spreading_period}",
        "sum(A)",
        terms.adjustment_values,
        f"{SOURCE} art. 2",
        A=adjustment_values,
    )
    journal.step(
        "divided",
        "M − P: the assets less what is set aside, and less the contribution capital",
        "assets - own_funds - reserve - compensation - P",
        result.divided,
        f"Pensioenwet art. 150n lid 7; {SOURCE} art. 1 lid 2",
        assets=terms.assets,
        own_funds=aside.own_funds,
        reserve=aside.reserve,
        compensation=aside.compensation,
        P=terms.contribution_capital,
    )
    journal.step(
        "adjustment",
        "x, at which the capitals add up to what is divided",
        "(divided - provisions) / adjustment_values",
        result.adjustment,
        f"{SOURCE} art. 3",
        divided="divided",
        provisions="technical_provisions",
        adjustment_values="adjustment_values",
    )
    journal.step(
        "capitals",
        "Each group's capital: the rule's outcome, and the fund's shifts",
        "V + x * A + shift",
        [group.capital for group in result.groups],
        f"{SOURCE} art. 4; Pensioenwet art. 150n lid 5 and 6",
        V=provisions,
        x="adjustment",
        A=adjustment_values,
        shift=[group.shift for group in result.groups] if terms.shifts else 0.0,
    )


def _explain_limits(terms: ConversionTerms, result: Conversion, journal: Journal) -> None:
    law, aside = terms.law, terms.set_aside
    owed = {"provisions": "technical_provisions", "P": terms.contribution_capital}
    journal.step(
        "coverage_ratio",
        "The assets over all provisions",
        "assets / (provisions + P)",
        result.coverage_ratio,
        law.period.source("entry_ratio"),
        assets=terms.assets,
        **owed,
    )
    journal.step(
        "ratio_after_reserves",
        "The ratio that sets the band with limited shifts",
        "(assets - reserves) / (provisions + P)",
        result.ratio_after_reserves,
        law.period.source("shifts"),
        assets=terms.assets,
        reserves=aside.reserves,
        **owed,
    )
    room = next(limit for limit in result.limits if limit.code == "reserves")
    if room.case == "from_rights":
        formula, inputs = "share * (provisions + P)", {"share": law.reserves.share_of_rights}
    else:
        formula = "max(assets - own_funds - provisions - P, 0)"
        inputs = {"assets": terms.assets, "own_funds": aside.own_funds}
    description = "The most that may go to the reserve and the compensation"
    journal.step("room_for_reserves", description, formula, room.limit, room.source, **inputs, **owed)
