"""S5: a row for each bond, or for each rating of a bond that is split."""

from service.output.audit.audit import Audit
from service.output.audit.bonds import CREDIT, Instruments
from service.output.audit.cells import Column, Row, by_law, given, text, total_of
from service.output.audit.rates import zero_rate
from solvency.rules.framework import SpreadFactor, SpreadRiseByRating
from solvency.standard_model.sheet.settled import rating_shares


def credit_risk(instruments: Instruments) -> str:
    """The formula for S5: the plain sum of the losses, at least 0."""
    holdings, t = instruments.holdings, instruments.holdings.audit.t
    audit, by_rating = holdings.audit, isinstance(holdings.audit.law.credit_risk, SpreadRiseByRating)
    table = holdings.new_table(
        t("Credit", "Krediet"),
        "credit",
        t("S5: the rise of the spreads", "S5: de stijging van de spreads"),
        t(
            "A bond with cash flows is revalued. Any other loses by its spread duration.",
            "Een obligatie met kasstromen wordt geherwaardeerd. Elke andere verliest naar haar spread duration.",
        ),
        name=Column(t("Position", "Positie"), "name"),
        rating=Column("Rating", "text"),
        share=Column(t("Share of the position", "Deel van de positie"), "percent"),
        rise=Column(t("Rise of the spread", "Stijging van de spread"), "rate"),
        duration=Column("Spread duration", "years"),
        zero_rate=Column(t("Zero rate", "Rente"), "rate"),
        loss=Column(t("Loss", "Verlies"), "amount"),
    )
    for holding, position in instruments.laid_out:
        split = by_rating and "rating" not in position.cells
        for rating, share in rating_shares(holding.position).items() if split else [(None, None)]:
            row = holdings.row_for(table, position)
            if split:
                row.cells |= {"rating": text(rating), "share": given(share)}
            elif by_rating:
                row.calculate(rating="[position.rating]")
            row.calculate(rise=_rise(audit, position))
            row.calculate(loss="[share]*" * split + _loss(audit, row, position))
    given_changes = instruments.given_change(f'"{CREDIT}"')
    return f"MAX({total_of(table.total('loss'), '0' if given_changes == '0' else f'-{given_changes}')},0)"


def _rise(audit: Audit, position: Row) -> str:
    t, rule = audit.t, audit.law.credit_risk
    if isinstance(rule, SpreadFactor):
        factor = audit.parameter(
            "credit_spread_factor",
            t("S5: rise, as a share of the spread", "S5: stijging, als deel van de spread"),
        )
        return f"{factor}*MAX([position.spread],0)" if "spread" in position.cells else "0"
    if not audit.has("ratings"):
        free = t(
            "BB stands for BB and lower. European AAA governments have none.",
            "BB staat voor BB en lager. Europese AAA-staten zijn vrij.",
        )
        title, source = (
            t("S5: the rise of the spread", "S5: de stijging van de spread"),
            audit.sheet.rules.source("credit_spread_rises"),
        )
        columns = {"rating": Column("Rating", "name"), "rise": Column(t("Rise", "Stijging"), "percent")}
        table = audit.table(audit.law_sheet, "ratings", title, f"{source}. {free}", **columns)
        for rating, rise in rule.credit_spread_rises.items():
            table.add(rating=text(rating), rise=by_law(rise))
    listed = "INDEX(ratings_rise,MATCH([rating],ratings_rating,0))"
    return (
        f'IF(AND([position.european],[rating]="AAA"),0,{listed})' if "european" in position.cells else listed
    )


def _loss(audit: Audit, row: Row, position: Row) -> str:
    if "payments" in position.links:
        row.links["payments"] = position.links["payments"]
        shocked = (
            "SUMPRODUCT([payments.amount]/(1+[payments.zero_rate]+[payments.spread]+[rise])^[payments.time])"
        )
        return f"IF([rise]=0,0,[position.value]-{shocked})"
    exposure = "[position.exposure]" if "exposure" in position.cells else "[position.value]"
    durations = [key for key in ("spread_duration", "modified_duration", "duration") if key in position.cells]
    if not durations:  # it needs none while its spread does not rise
        return f"IF([rise]*{exposure}=0,0,NA())"
    row.calculate(duration=f"[position.{durations[0]}]")
    if audit.sheet.conventions.credit_loss != "revalued":
        return f"{exposure}*MIN([duration]*[rise],1)"
    row.calculate(zero_rate=zero_rate(audit, "[duration]"))
    return f"{exposure}*(1-((1+[zero_rate])/(1+[zero_rate]+[rise]))^[duration])"
