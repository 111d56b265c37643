"""The smaller objects of a balance sheet."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.core.base import Schema, exactly_one, one_of, only_with
from schemas.core.fields import Amount, Choice, Flag, Number, Rate, Share, Whole
from schemas.core.series import OverTime
from solvency.faults import Fault
from solvency.standard_model import Indexation, InsuranceRisk, MinimumOwnFunds

ARTICLE_11 = ("reinsured_share", "capital_at_risk", "capital_at_risk_reinsured_share", "disability")


def rate_scenario_field() -> Choice:
    """Which rate scenario a given S1 comes from."""
    return Choice(("down", "up"), "The scenario that S1 comes from; `down` by default.", "rentescenario")


class ComponentsSchema(Schema):
    """Amounts for any of the risk components."""

    s1 = Amount("Interest rate risk.", "renterisico")
    s2 = Amount("Equity and property risk.", "aandelen- en vastgoedrisico")
    s3 = Amount("Currency risk.", "valutarisico")
    s4 = Amount("Commodity risk.", "grondstoffenrisico")
    s5 = Amount("Credit risk.", "kredietrisico")
    s6 = Amount("Insurance risk.", "verzekeringstechnisch risico")
    s7 = Amount("Liquidity risk.", "liquiditeitsrisico")
    s8 = Amount("Concentration risk.", "concentratierisico")
    s9 = Amount("Operational risk.", "operationeel risico")
    s10 = Amount("Active management risk.", "actief beheer risico")


class OwnComponentsSchema(ComponentsSchema):
    """The fund's own amounts. They replace the computed ones, and do not scale with the assets."""

    rate_scenario = rate_scenario_field()

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return only_with(given, "s1", "rate_scenario")


class InsuranceRiskSchema(Schema):
    """One of `amount`, `share` and `members`."""

    constraints = exactly_one("amount", "share", "members")

    amount = Amount("S6 as the fund sets it.", "bedrag")
    share = Share("S6 as a share of the provisions.", "aandeel van de voorzieningen")
    members = Whole("The number of members, to estimate S6 from.", "aantal deelnemers", low=1)
    partner_pension = Flag("Whether they have a partner's pension; true by default.", "partnerpensioen")
    average_age = Number(
        "Their mean age, which adds the risk margin.", "gemiddelde leeftijd", low=0, high=120
    )
    pension_age = Number("65 by default.", "pensioenleeftijd", low=0, high=120)

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from one_of(given, "amount", "share", "members")
        yield from only_with(given, "members", "partner_pension", "average_age", "pension_age")

    def build(self, values: dict[str, Any]) -> InsuranceRisk:
        return InsuranceRisk(**values)


class IndexationSchema(Schema):
    """How pensions follow prices."""

    type = Choice(
        ("none", "conditional", "unconditional"),
        "`conditional` by default. Unconditional indexation is part of the provisions.",
        "soort toeslagverlening",
        default="conditional",
    )
    inflation = Rate("The expected yearly inflation, which gives the real ratio.", "verwachte inflatie")
    inflation_forecast = OverTime(Rate(), "The CPB's forecast of prices for the first years.", "CPB-raming")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if given.get("type") == "unconditional" and "inflation" not in given:
            yield Fault(
                "missing",
                "/inflation",
                "Unconditional indexation needs the expected inflation, such as 0.02.",
            )

    def build(self, values: dict[str, Any]) -> Indexation:
        return Indexation(**values)


class MinimumOwnFundsSchema(Schema):
    """An `amount`, a `share`, or the inputs of Besluit FTK art. 11."""

    amount = Amount("The minimum as the fund sets it.", "bedrag")
    share = Share("The minimum as a share of the provisions.", "aandeel van de voorzieningen")
    reinsured_share = Share("The share of the provisions that is reinsured.", "herverzekerd deel")
    capital_at_risk = Amount("The capital at risk on death.", "risicokapitaal bij overlijden")
    capital_at_risk_reinsured_share = Share(
        "The share of it that is reinsured.", "herverzekerd risicokapitaal"
    )
    disability = Amount("The fund's amount for disability.", "arbeidsongeschiktheidsrisico")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if not given:
            yield Fault("missing", "", f"Give amount, share, or any of {', '.join(ARTICLE_11)}.")
        inputs = [name for name in ARTICLE_11 if name in given]
        yield from one_of(given, "amount", "share", *inputs[:1], required=False)

    def build(self, values: dict[str, Any]) -> MinimumOwnFunds:
        return MinimumOwnFunds(**values)
