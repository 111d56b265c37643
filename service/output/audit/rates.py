"""The curve and the rate factors, and the cells that value a payment on them."""

from service.output.audit.audit import Audit
from service.output.audit.cells import Column, Row, by_law, from_service, given, text
from solvency.curves.curve import FlatCurve, NodeCurve
from solvency.rules.framework import RealFactors, Scenario
from solvency.series import MAX_YEARS
from solvency.standard_model.risks.s1_interest_rate import rate_factors

SCENARIOS: tuple[Scenario, ...] = ("up", "down")


def scenario_names(audit: Audit) -> dict[str, str]:
    """For labels."""
    return {"up": audit.t("rates up", "rente omhoog"), "down": audit.t("rates down", "rente omlaag")}


def zero_rate(audit: Audit, time: str) -> str:
    """The formula for the zero rate at a maturity."""
    curve = audit.sheet.curve
    if isinstance(curve, FlatCurve):
        return audit.input(
            "flat_rate",
            audit.t("Zero rate at all maturities", "Rente voor alle looptijden"),
            curve.rate,
            "rate",
        )
    assert isinstance(curve, NodeCurve)
    if not audit.has("curve"):
        _curve(audit, curve)
    start = f"MAX({time},INDEX(curve_maturity,1))"
    return f"EXP(LOOKUP({start},curve_maturity,curve_intercept)/{start}+LOOKUP({start},curve_maturity,curve_forward))-1"


def _curve(audit: Audit, curve: NodeCurve) -> None:
    t, is_given = audit.t, curve.last_given <= MAX_YEARS
    note = t(
        "The forward rate is constant from each maturity to the next, and the last continues. So the zero rate at t "
        "is EXP(intercept / t + forward) - 1; before the first maturity it is the first.",
        "De forward is constant tot de volgende looptijd, en de laatste loopt door. De rente op t is dus "
        "EXP(constante / t + forward) - 1; vóór de eerste looptijd geldt de eerste rente.",
    )
    if not is_given:
        note += t(
            " The service built these zero rates from the request's curve.",
            " De service heeft deze rentes uit de opgegeven curve afgeleid.",
        )
    table = audit.table(
        t("Curve", "Rentecurve"),
        "curve",
        t("The curve", "De rentetermijnstructuur"),
        note,
        maturity=Column(t("Maturity in years", "Looptijd in jaren"), "years"),
        zero_rate=Column(t("Zero rate", "Rente"), "rate"),
        growth=Column(t("Maturity × LN(1 + zero rate)", "Looptijd × LN(1 + rente)"), "factor"),
        forward=Column(t("Continuous forward rate", "Continue forward"), "rate"),
        intercept=Column(t("Intercept", "Constante"), "factor"),
    )
    times = curve.times[(curve.times > 0.0) & (curve.times <= curve.last_given)]
    for time, rate in zip(times.tolist(), curve.zero_rates(times).tolist(), strict=True):
        stated = float(f"{rate:.14g}")  # as it was typed, before the round trip through its logarithm
        row = table.add(maturity=text(time), zero_rate=given(stated) if is_given else from_service(stated))
        row.calculate(growth="[maturity]*LN(1+[zero_rate])", intercept="[growth]-[forward]*[maturity]")
    for row, later in zip(table.rows, table.rows[1:], strict=False):
        row.links["next"], later.links["last"] = later, row
        row.calculate(forward="([next.growth]-[growth])/([next.maturity]-[maturity])")
    table.rows[-1].calculate(forward="[last.forward]" if len(times) > 1 else "[growth]/[maturity]")


def _factors(audit: Audit, real: bool) -> str:
    """The name of the table of nominal or of real factors."""
    real = real and isinstance(audit.law.inflation_risk, RealFactors)
    t, name, factors = (
        audit.t,
        "real_factors" if real else "rate_factors",
        rate_factors(audit.sheet.rules, real),
    )
    if not audit.has(name):
        title = t("Real rate factors", "Reële rentefactoren") if real else t("Rate factors", "Rentefactoren")
        between = t(
            "Linear between whole years; the last holds beyond.",
            "Lineair tussen hele jaren; de laatste geldt ook daarna.",
        )
        columns = {side: Column(label.capitalize(), "years") for side, label in scenario_names(audit).items()}
        year = Column(t("Maturity in years", "Looptijd in jaren"), "name")
        table = audit.table(
            audit.law_sheet, name, title, f"{factors.source}. {between}", year=year, **columns
        )
        for number, (up, down) in enumerate(zip(factors.up, factors.down, strict=True), 1):
            table.add(year=text(number), up=by_law(up), down=by_law(down))
    return name


def payment_columns(audit: Audit) -> dict[str, Column]:
    """The columns that `value_payment` fills, with `amount` and `spread` in their places."""
    t, names = audit.t, scenario_names(audit)
    return {
        "zero_rate": Column(t("Zero rate", "Rente"), "rate"),
        "spread": Column("Spread", "rate"),
        "amount": Column(t("Payment", "Betaling"), "amount"),
        "value": Column(t("Present value", "Contante waarde"), "amount"),
        "year": Column(t("Row of the factors", "Regel van de factoren"), "years"),
        **{f"factor_{side}": Column(f"Factor, {names[side]}", "factor") for side in SCENARIOS},
        **{
            f"change_{side}": Column(t("Change, ", "Mutatie, ") + names[side], "amount") for side in SCENARIOS
        },
    }


def value_payment(audit: Audit, row: Row, real: bool) -> None:
    """For a row with a `time`, an `amount` and perhaps a `spread`: its value, and that value's change in S1."""
    factors, spread = _factors(audit, real), "+[spread]" if "spread" in row.cells else ""
    row.calculate(
        zero_rate=zero_rate(audit, "[time]"),
        value=f"[amount]/(1+[zero_rate]{spread})^[time]",
        year=f"MIN(MAX([time],1),ROWS({factors}_year))",
    )
    for side in SCENARIOS:
        before, after = f"INDEX({factors}_{side},INT([year]))", f"INDEX({factors}_{side},ROUNDUP([year],0))"
        cells = {
            f"factor_{side}": f"{before}+([year]-INT([year]))*({after}-{before})",
            f"change_{side}": f"[amount]/(1+[factor_{side}]*[zero_rate]{spread})^[time]-[value]",
        }
        row.calculate(**cells)
