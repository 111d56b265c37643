"""The technical provisions, their change in S1, and the cost of indexing them."""

import numpy as np

from service.output.audit.audit import Audit, Figures
from service.output.audit.cells import Column, Table, by_law, formula, from_service, given, text
from service.output.audit.rates import payment_columns, scenario_names, value_payment
from solvency.rules import RuleSet
from solvency.rules.statutory import figures, statutory_parameters
from solvency.series import Series
from solvency.standard_model import SolvencyTest

PROVISIONS = "Pensioenwet art. 126"


def inflation(audit: Audit) -> str:
    """The name of the fund's expected inflation."""
    return audit.input(
        "inflation",
        audit.t("Expected inflation", "Verwachte inflatie"),
        audit.sheet.indexation.inflation,
        "percent",
    )


def risk_margin(audit: Audit, results: Figures) -> str | None:
    """The name of the margin for the mortality trend and level, where the members' number and age are known."""
    t, risk = audit.t, audit.sheet.insurance_risk
    if risk is None or risk.members is None or risk.average_age is None:
        return None
    count, age = (
        members(audit),
        audit.input("average_age", t("Their mean age", "Hun gemiddelde leeftijd"), risk.average_age, "years"),
    )
    label = t("Pension age", "Pensioenleeftijd")
    if risk.pension_age is None:
        retirement = audit.parameter("risk_margin.pension_age", label, "years")
    else:
        retirement = audit.input("pension_age", label, risk.pension_age, "years")
    base = audit.parameter("risk_margin.trend_base", t("Mortality trend: base", "Sterftetrend: basis"))
    slope = audit.parameter(
        "risk_margin.trend_per_year", t("Mortality trend: a year", "Sterftetrend: per jaar"), "rate"
    )
    level = audit.parameter(
        "risk_margin.deviation", t("Deviation in mortality", "Negatieve stochastische afwijking")
    )
    margin = f"SQRT(({base}+{slope}*MAX({retirement}-{age},0))^2+{level}^2/{count})"
    return results.calculate(
        "risk_margin", t("Risk margin", "Risicomarge"), margin, "rate", "Den Butter (2007), 9.3"
    )


def members(audit: Audit) -> str:
    """The name of their number."""
    assert audit.sheet.insurance_risk is not None
    return audit.input(
        "members",
        audit.t("Number of members", "Aantal deelnemers"),
        audit.sheet.insurance_risk.members,
        "whole",
    )


def write_liabilities(audit: Audit, test: SolvencyTest, results: Figures) -> None:
    """Defines `technical_provisions`, and those of its changes and indexed values that the test has."""
    t, sheet, owed = audit.t, audit.sheet, audit.sheet.liabilities
    assert owed is not None
    margin = risk_margin(audit, results) if audit.law.risk_margin_in == "provisions" else None
    table = _payments(audit)
    value = "SUM(liabilities_unscaled)" if margin else "SUM(liabilities_value)"
    if owed.value is not None:
        value = audit.input(
            "stated_provisions", t("Provisions as given", "Opgegeven voorzieningen"), owed.value
        )
    loaded = f"{value}*(1+{margin})" if margin else value
    results.calculate(
        "technical_provisions",
        t("Technical provisions", "Technische voorzieningen"),
        loaded,
        source=PROVISIONS,
    )
    _fill(audit, table, results, scaled=owed.value is not None or margin is not None)
    if table.rows:
        for side, name in scenario_names(audit).items():
            label = t("Their change, ", "Hun mutatie, ") + name
            results.calculate(
                f"provisions_change_{side}",
                label,
                table.total(f"change_{side}"),
                source=sheet.rules.source("rate_factors"),
            )
    if test.coverage_ratios.real is not None:
        results.calculate(
            "real_provisions", t("Fully indexed provisions", "Reële voorzieningen"), _real(audit, table)
        )
    if test.coverage_ratios.statutory_real is not None:
        _cost_of_indexation(audit, table, results)


def _payments(audit: Audit) -> Table:
    t, owed = audit.t, audit.sheet.liabilities
    assert owed is not None
    note = t("Benefits by the years until they are paid.", "De uitkeringen naar de jaren tot hun betaling.")
    if owed.cash_flows is None:
        note = t(
            "A value with a duration counts as one payment.",
            "Een waarde met een duration telt als één betaling.",
        )
    elif owed.membership is not None:
        note += t(
            " The service projected them from the members.",
            " De service heeft ze uit het deelnemersbestand geprojecteerd.",
        )
    valued = payment_columns(audit)
    table = audit.table(
        t("Liabilities", "Verplichtingen"),
        "liabilities",
        t("The liabilities", "De verplichtingen"),
        note,
        time=Column(t("Years", "Jaren"), "years"),
        cash_flow=Column(t("Cash flow", "Kasstroom"), "amount"),
        indexed=Column(t("With unconditional indexation", "Met onvoorwaardelijke toeslag"), "amount"),
        zero_rate=valued.pop("zero_rate"),
        unscaled=Column(t("Value before scaling", "Waarde vóór schaling"), "amount"),
        **valued,
        real=Column(t("Fully indexed value", "Reële waarde"), "amount"),
        price_index=Column(t("Statutory price index", "Wettelijke prijsindex"), "factor"),
        cost=Column(t("Cost of full indexation", "Kosten van volledige toeslag"), "amount"),
    )
    if owed.cash_flows is not None:
        cell = given if owed.membership is None else from_service
        for time, amount in zip(owed.cash_flows.times.tolist(), owed.cash_flows.values.tolist(), strict=True):
            table.add(time=text(time), cash_flow=cell(amount))
    elif owed.duration is not None and audit.sheet.curve is not None:
        table.add(time=formula(_duration(audit)))
    return table


def _duration(audit: Audit) -> str:
    assert audit.sheet.liabilities is not None
    label = audit.t("Duration of the provisions", "Duration van de voorzieningen")
    return audit.input("provisions_duration", label, audit.sheet.liabilities.duration, "years")


def _fill(audit: Audit, table: Table, results: Figures, scaled: bool) -> None:
    sheet = audit.sheet
    indexed = sheet.indexation.type == "unconditional"
    for row in table.rows:
        if "cash_flow" in row.cells and indexed:
            row.calculate(indexed=f"[cash_flow]*(1+{inflation(audit)})^[time]")
        flow = row.or_else("indexed", "[cash_flow]")
        if "cash_flow" not in row.cells:
            row.calculate(amount="technical_provisions*(1+[zero_rate])^[time]")
        elif scaled:
            row.calculate(unscaled=f"{flow}/(1+[zero_rate])^[time]", amount=f"{flow}*cash_flow_scale")
        else:
            row.calculate(amount=flow)
        value_payment(audit, row, indexed and sheet.conventions.indexed_liabilities != "nominal_factors")
    if table.has("unscaled"):
        label = audit.t(
            "Factor that scales the cash flows to them", "Factor die de kasstromen daarnaar schaalt"
        )
        results.calculate(
            "cash_flow_scale", label, "technical_provisions/SUM(liabilities_unscaled)", "factor"
        )


def _real(audit: Audit, table: Table) -> str:
    if audit.sheet.indexation.type == "unconditional":
        return "technical_provisions"
    if not table.has("cash_flow"):
        return f"technical_provisions*(1+{inflation(audit)})^{_duration(audit)}"
    for row in table.rows:
        row.calculate(real=f"[value]*(1+{inflation(audit)})^[time]")
    return table.total("real")


def _cost_of_indexation(audit: Audit, table: Table, results: Figures) -> None:
    t, sheet = audit.t, audit.sheet
    period = None if sheet.valuation_date is None else statutory_parameters(sheet.valuation_date)
    assert period is not None
    law, add = figures(period), audit.parameters.add
    least = add(
        "least_inflation",
        t("Least price inflation", "Minimale prijsinflatie"),
        by_law(law.inflation.prices),
        "percent",
        period.source("inflation"),
    )
    label = t("Highest net return on listed equity", "Maximaal netto aandelenrendement")
    rate = add(
        "equity_return", label, by_law(law.listed_equity.net), "percent", period.source("listed_equity")
    )
    index = f"(1+{least})^[time]"
    if sheet.indexation.inflation_forecast is not None:
        _forecast(audit, sheet.indexation.inflation_forecast, period, least)
        start, growth, level = (
            f"LOOKUP([time],forecast_start,forecast_{key})" for key in ("start", "inflation", "index")
        )
        index = f"{level}*(1+{growth})^([time]-{start})"
    for row in table.rows:
        row.calculate(price_index=index, cost=f"[amount]*([price_index]-1)/(1+{rate})^[time]")
    label = t("Cost of indexing them for ever", "Kosten van blijvend volledige toeslag")
    results.calculate("full_indexation_cost", label, table.total("cost"), source="Besluit FTK art. 15 lid 3")


def _forecast(audit: Audit, forecast: Series, period: RuleSet, least: str) -> None:
    """A row for each rate that was given, from the year in which it starts to hold."""
    t = audit.t
    table = audit.table(
        audit.input_sheet,
        "forecast",
        t("The forecast of prices", "De raming van de prijzen"),
        start=Column(t("From year", "Vanaf jaar"), "name"),
        inflation=Column(t("Inflation", "Inflatie"), "percent"),
        index=Column(t("Index at the start", "Index aan het begin"), "factor"),
    )
    starts = [0, *np.floor(forecast.times[:-1]).astype(int).tolist()]
    rates = dict(zip(starts, map(given, forecast.values.tolist()), strict=True))
    end = int(np.ceil(forecast.times[-1]))
    for weight in figures(period).forecast_fades if end == 1 else ():
        label = t("Weight of the forecast in year ", "Gewicht van de raming in jaar ") + str(end + 1)
        name = audit.parameters.add(
            f"forecast_fade_{end + 1}", label, by_law(weight), "percent", period.source("forecast_fades")
        )
        rates[end], end = formula(f"{least}+{name}*([first.inflation]-{least})"), end + 1
    grown = formula("[last.index]*(1+[last.inflation])^([start]-[last.start])")
    for year, cell in (rates | {end: formula(least)}).items():
        row = table.add(start=text(year), inflation=cell, index=grown if year else text(1))
        row.links |= {"first": table.rows[0], "last": table.rows[-2 if year else -1]}
