"""The smaller objects of a balance sheet."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.core.base import Schema, one_of, only_with
from schemas.core.fields import Amount, Choice, Flag, Nested, Number, Rate, Ratio, Share, Whole
from schemas.core.series import OverTime
from schemas.standard_model.split_fields import AmountOrSplit
from solvency.choices import names_of
from solvency.faults import Fault
from solvency.standard_model import Conventions, Disability, Indexation, InsuranceRisk, MinimumOwnFunds
from solvency.standard_model.sheet.balance_sheet import RATE_SCENARIOS, SHOCKED_CLASSES

ARTICLE_11 = (
    "reinsured_share",
    "administration_costs",
    "capital_at_risk",
    "capital_at_risk_reinsured_share",
    "disability",
)


def rate_scenario_field() -> Choice:
    """Which rate scenario a given S1 comes from."""
    return Choice(
        RATE_SCENARIOS.names, "The scenario that S1 comes from; `down` by default.", "rentescenario"
    )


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
    """One of `amount`, `share` and `members`. With none, S6 is estimated from the members of the liabilities."""

    amount = Amount("S6 as the fund sets it.", "bedrag")
    share = Share("S6 as a share of the provisions.", "aandeel van de voorzieningen")
    members = Whole("The number of members, to estimate S6 from.", "aantal deelnemers", low=1)
    partner_pension = Flag("Whether they have a partner's pension; true by default.", "partnerpensioen")
    average_age = Number(
        "Their mean age, which adds the risk margin.", "gemiddelde leeftijd", low=0, high=120
    )
    pension_age = Number("65 by default.", "pensioenleeftijd", low=0, high=120)

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from one_of(given, "amount", "share", "members", required=False)
        if "amount" in given or "share" in given:
            yield from only_with(given, "members", "partner_pension", "average_age", "pension_age")

    def build(self, values: dict[str, Any]) -> InsuranceRisk:
        return InsuranceRisk(**values)


class IndexationSchema(Schema):
    """How pensions follow prices."""

    type = Choice(
        names_of(Indexation, "type"),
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


class OtherProvisionsSchema(Schema):
    """The provisions that are not at the fund's risk, by the kinds of Besluit FTK art. 11."""

    reinsured = Amount("Those that an insurer has taken over.", "herverzekerde voorzieningen", default=0.0)
    members_risk = Amount("Those at the members' risk.", "voorzieningen voor risico deelnemers", default=0.0)


class ConventionsSchema(Schema):
    """The choices that the law leaves open."""

    infrastructure = Choice(
        SHOCKED_CLASSES, "The class that it counts as; `private_equity` by default.", "infrastructuur"
    )
    hedge_funds = Choice(
        SHOCKED_CLASSES, "The class that they count as; `private_equity` by default.", "hedgefondsen"
    )
    credit_loss = Choice(
        names_of(Conventions, "credit_loss"),
        "S5 of a bond without cash flows: spread duration times the rise, the default, or revalued as one payment.",
        "kredietverlies",
    )
    indexed_liabilities = Choice(
        names_of(Conventions, "indexed_liabilities"),
        "The rate factors of unconditionally indexed liabilities; the real ones by default.",
        "rentefactoren bij onvoorwaardelijke toeslag",
    )
    addon = Choice(
        names_of(Conventions, "addon"),
        "Whether `partial_model_addon` counts in the iteration, the default, or after it.",
        "opslag",
    )
    tracking_error_threshold = Share(
        "A lower tracking error has no S10; 0 by default. Funds mostly take 0.01.",
        "drempel tracking error",
        high=0.5,
    )

    def build(self, values: dict[str, Any]) -> Conventions:
        return Conventions(**values)


class DisabilitySchema(Schema):
    """The inputs of Besluit FTK art. 11 lid 6 and 7."""

    premiums = Amount("Last year's premiums for disability, with policy costs.", "premies", required=True)
    claims = Amount(
        "The mean over three years of the gross claims and the additions to their provision.",
        "schaden",
        required=True,
    )
    reinsured_share = Share("The share of those claims that was reinsured.", "herverzekerd deel")
    last_year = Amount("Last year's minimum for disability.", "uitkomst van het afgelopen boekjaar")
    claims_provision_ratio = Ratio(
        "With `last_year`: the net claims provision at the year's end over that at its start; 1 by default.",
        "verhouding schadevoorziening",
    )
    euros_per_unit = Amount(
        "The unit of the amounts, such as 1000000, as the law's thresholds are in euros; 1 by default.",
        "eenheid",
        low=1,
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return only_with(given, "last_year", "claims_provision_ratio")

    def build(self, values: dict[str, Any]) -> Disability:
        return Disability(**values)


class MinimumOwnFundsSchema(Schema):
    """An `amount`, a `share`, or the inputs of Besluit FTK art. 11."""

    amount = Amount("The minimum as the fund sets it.", "bedrag")
    share = Share("The minimum as a share of the provisions.", "aandeel van de voorzieningen")
    reinsured_share = Share("The share of the provisions that is reinsured.", "herverzekerd deel")
    capital_at_risk = Amount("The capital at risk on death.", "risicokapitaal bij overlijden")
    capital_at_risk_reinsured_share = Share(
        "The share of it that is reinsured.", "herverzekerd risicokapitaal"
    )
    administration_costs = Amount(
        "Last year's net costs of the schemes at the members' risk, if those are fixed for at most five years.",
        "netto beheerslasten",
    )
    disability = AmountOrSplit(
        Nested(DisabilitySchema()),
        "The fund's amount for disability, or what it is worked out from.",
        "arbeidsongeschiktheidsrisico",
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if not given:
            yield Fault("missing", "", f"Give amount, share, or any of {', '.join(ARTICLE_11)}.")
        inputs = [name for name in ARTICLE_11 if name in given]
        yield from one_of(given, "amount", "share", *inputs[:1], required=False)

    def build(self, values: dict[str, Any]) -> MinimumOwnFunds:
        return MinimumOwnFunds(**values)
