"""S3: the net exposure to each currency, and its fall."""

from service.output.audit.audit import Audit, Figures
from service.output.audit.cells import Column, Table, by_law, given, join
from service.output.audit.holdings import (
    Holdings,
    add_currency_exposures,
)
from solvency.rules.framework import OneShock, ShockByMarket

SPARE_CURRENCIES = 2  # rows for a currency that a reader brings in


def currency_risk(holdings: Holdings, figures: Figures, sheet: str) -> str:
    audit, t, rule = holdings.audit, holdings.audit.t, holdings.audit.law.currency_risk
    table = _currencies(holdings, sheet)
    if isinstance(rule, OneShock):
        return (
            audit.parameter(
                "currency_shock", t("S3: fall of other currencies", "S3: daling van vreemde valuta")
            )
            + f"*{table.total('long')}"
        )
    _developed_currencies(audit, rule)
    for row in table.rows:
        row.calculate(
            developed="IF(COUNTIF(developed_currencies_code,[code])>0,[long],0)",
            emerging="[long]-[developed]",
        )
    losses = []
    for market, name in (
        ("developed", t("developed", "ontwikkelde")),
        ("emerging", t("emerging", "opkomende")),
    ):
        shock = audit.parameter(
            f"currency_shocks.{market}", t(f"S3: fall of {name} currencies", f"S3: daling van {name} valuta")
        )
        within = audit.parameter(
            f"currency_correlations.{market}",
            t(f"S3: correlation of {name} currencies", f"S3: correlatie van {name} valuta"),
            "years",
        )
        loss = f"{shock}*" + join(f"SUMSQ({table.name}_{market})", table.total(market), within)
        losses.append(
            figures.calculate(
                f"{holdings.prefix}{market}_currency_loss",
                t(f"Loss on {name} currencies", f"Verlies op {name} valuta"),
                loss,
            )
        )
    between = audit.parameter(
        "currency_correlations.between",
        t("S3: correlation between the two", "S3: correlatie tussen beide"),
        "years",
    )
    return join(f"SUMSQ({','.join(losses)})", "+".join(losses), between)


def _currencies(holdings: Holdings, sheet: str) -> Table:
    t, priced, positions = holdings.audit.t, holdings.priced, holdings.table.name
    add_currency_exposures(holdings)
    table = holdings.new_table(
        sheet,
        "currencies",
        t("S3 by currency", "S3 per valuta"),
        t(
            "A net short position counts as 0. A new currency needs its code in an empty row.",
            "Een netto shortpositie telt als 0. Een nieuwe valuta vraagt haar code in een lege regel.",
        ),
        code=Column(t("Currency", "Valuta"), "name"),
        apart=Column(t("Exposure given apart", "Apart opgegeven"), "amount"),
        positions=Column(t("Positions", "Posities"), "whole"),
        long=Column(t("Net exposure", "Netto blootstelling"), "amount"),
        developed=Column(t("Developed", "Ontwikkeld"), "amount"),
        emerging=Column(t("Emerging", "Opkomend"), "amount"),
    )
    for code in [*priced.currencies, *[None] * SPARE_CURRENCIES]:
        row = table.add(
            code=given(code), apart=given(priced.portfolio.currency_exposures.get(code or "", 0.0))
        )
        net = f"[apart]+{holdings.table.total('unhedged', 'currency', '[code]')}"
        row.calculate(positions=f"COUNTIF({positions}_currency,[code])", long=f"MAX({net},0)")
    listed = f'{table.total("positions")}+COUNTIF({positions}_currency,"EUR")=ROWS({positions}_currency)'
    holdings.audit.checks[
        t("Each currency has its row in S3", "Elke valuta heeft haar regel in S3") + holdings.suffix
    ] = listed
    return table


def _developed_currencies(audit: Audit, rule: ShockByMarket) -> None:
    if not audit.has("developed_currencies"):
        t, own = audit.t, audit.sheet.developed_currencies
        source = (
            audit.sheet.rules.source("developed_currencies")
            if own is None
            else t("The fund's own list", "De eigen lijst van het fonds")
        )
        title, column = (
            t("S3: the developed currencies", "S3: de ontwikkelde valuta"),
            Column(t("Currency", "Valuta"), "name"),
        )
        table = audit.table(audit.law_sheet, "developed_currencies", title, f"{source}.", code=column)
        for code in [*sorted(rule.developed_currencies if own is None else own), "other_developed"]:
            table.add(code=by_law(code) if own is None else given(code))
