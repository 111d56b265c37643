"""The first sheet: each result beside the service's figure, with a check; how to read the workbook; the warnings."""

from collections.abc import Sequence
from typing import Any

from service.output.audit.audit import Audit
from service.output.audit.cells import Cell, Column, Row, Table, Target, formula, from_service, text
from service.output.reports.dutch_warnings import DUTCH_WARNINGS
from service.output.reports.language import Language
from service.output.reports.terms import STATUSES, UNITS_IN_DOUBT
from solvency.journal import UNITS_DIFFER, Notice
from solvency.standard_model import SolvencyTest
from solvency.standard_model.own_funds.risk_profile import Breakdown
from solvency.version import __version__

TOLERANCE = "1E-9"  # of a ratio, and for an amount of the provisions
_AMOUNTS = (
    "assets",
    "technical_provisions",
    "own_funds",
    "required_own_funds",
    "required_own_funds_actual_mix",
    "minimum_own_funds",
    "surplus",
)
_RATIOS = ("nominal", "policy", "required", "minimum", "real", "statutory_real")


def alarms(t: Language) -> tuple[str, str]:
    """What a check says when it fails."""
    return t("DIFFERS", "WIJKT AF"), t("NO", "NEE")


def write_summary(audit: Audit, test: SolvencyTest, warnings: Sequence[Notice]) -> None:
    """Defines `all_agree` and `formulas_hold`."""
    t, sheet = audit.t, audit.summary_sheet
    facts = [
        t.date(test.valuation_date) if test.valuation_date else "",
        t("rules ", "regels ") + test.rules,
        f"ftk-solvency {__version__}",
    ]
    title = t("Solvency test", "Solvabiliteitstoets") + (f": {test.id}" if test.id else "")
    plain = {"label": Column("", "name"), "value": Column("", "text")}
    head = audit.table(sheet, "", title, " · ".join(filter(None, facts)), **plain)
    results = {"status": test.status} | {name: getattr(test, name) for name in _AMOUNTS}
    results |= {f"{name}_ratio": getattr(test.coverage_ratios, name) for name in _RATIOS}
    compared = [_compare(audit, t("Results", "Uitkomsten"), results)]
    for name, heading, breakdown in (
        (
            "equilibrium",
            t("The standard model at the limit", "Het standaardmodel in evenwicht"),
            test.equilibrium,
        ),
        (
            "actual",
            t("The standard model on today's positions", "Het standaardmodel op de huidige posities"),
            test.actual,
        ),
    ):
        if breakdown is not None:
            compared.append(_compare(audit, heading, _named(name, breakdown)))
    if any(notice.code == UNITS_DIFFER for notice in warnings):
        head.add(label=text(t("Warning", "Waarschuwing")), value=text(t(*UNITS_IN_DOUBT)))
    _verdicts(audit, head, compared, _conditions(audit))
    _legend(audit)
    _warnings(audit, warnings)


def _named(prefix: str, breakdown: Breakdown) -> dict[str, Any]:
    rest = {
        "diversification": breakdown.diversification,
        "total": breakdown.total,
        "rate_scenario": breakdown.rate_scenario,
    }
    return {f"{prefix}_{name}": value for name, value in (breakdown.components | rest).items()}


def _compare(audit: Audit, title: str, results: dict[str, Any]) -> Table:
    t = audit.t
    table = audit.table(
        audit.summary_sheet,
        "",
        title,
        label=Column(t("Figure", "Grootheid"), "name"),
        value=Column(t("This workbook", "Deze werkmap"), "amount"),
        service=Column(t("The service", "De service"), "amount"),
        difference=Column(t("Difference", "Verschil"), "tiny"),
        check=Column(t("Check", "Controle"), "text"),
        name=Column(t("Name", "Naam"), "note"),
    )
    for name, result in results.items():
        if result is None:
            continue
        figure = audit.layout.figures[name].rows
        assert isinstance(figure, Row)
        look = figure.cells["value"].look
        service = from_service(result if isinstance(result, str) else float(result))._replace(look=look)
        row = table.add(
            label=figure.cells["label"],
            value=formula(name)._replace(look=look),
            service=service,
            name=text(name),
        )
        same = "[value]=[service]"
        if not isinstance(result, str):
            row.calculate(difference="[value]-[service]")
            same = f"ABS([difference])<={TOLERANCE}" + "*technical_provisions" * (look == "amount")
        row.calculate(check=f'IF({same},"{t("agrees", "klopt")}","{alarms(t)[0]}")')
    return table


def _conditions(audit: Audit) -> Table:
    t = audit.t
    columns = {"label": Column("", "name"), "check": Column("", "text")}
    table = audit.table(
        audit.summary_sheet,
        "",
        t("What the formulas need after a change", "Wat de formules na een wijziging nodig hebben"),
        **columns,
    )
    for label, condition in audit.checks.items():
        table.add(label=text(label), check=formula(_yes_or_no(condition, t)))
    return table


def _yes_or_no(condition: str, t: Language) -> str:
    return f'IF({condition},"{t("yes", "ja")}","{alarms(t)[1]}")'


def _verdicts(audit: Audit, head: Table, compared: list[Table], conditions: Table) -> None:
    t = audit.t
    names = {status: t(*words) for status, words in STATUSES.items()}
    deficit = f'IF(status="reserve_deficit","{names["reserve_deficit"]}","{names["funding_deficit"]}")'
    head.add(
        label=text("Status"), value=formula(f'IF(status="sufficient","{names["sufficient"]}",{deficit})')
    )
    for name, label, tables, word in (
        (
            "all_agree",
            t("Every figure agrees with the service", "Elke uitkomst klopt met de service"),
            compared,
            t("agrees", "klopt"),
        ),
        (
            "formulas_hold",
            t("The formulas hold for these inputs", "De formules gelden voor deze invoer"),
            [conditions],
            t("yes", "ja"),
        ),
    ):
        links = {f"checks{number}": table.rows for number, table in enumerate(tables) if table.rows}
        passed = "+".join(f'COUNTIF([{link}.check],"{word}")' for link in links) or "0"
        row = head.add(
            label=text(label), value=formula(_yes_or_no(f"{passed}={sum(map(len, links.values()))}", t))
        )
        row.links.update(links)
        audit.layout.figures[name] = Target(row, "value")


def _legend(audit: Audit) -> None:
    t = audit.t
    note = t(
        "Change an input or a parameter, and all recalculates; there are no macros. The service's figures stay those of the "
        f"request, so the checks then differ. They allow {TOLERANCE} of a ratio, or of the provisions. "
        "Amounts are in the request's unit.",
        "Wijzig een invoer of een parameter en alles rekent mee; er zijn geen macro's. De cijfers van de service "
        "blijven die van de aanvraag, zodat de controles dan afwijken. "
        f"Zij laten {TOLERANCE} toe van een dekkingsgraad of van de voorzieningen. "
        "Bedragen zijn in de eenheid van de invoer.",
    )
    table = audit.table(
        audit.summary_sheet, "", t("How to read it", "Leeswijzer"), note, label=Column("", "name")
    )
    table.add(label=Cell("input", t("An input of the request", "Invoer van de aanvraag")))
    table.add(label=Cell("law", t("A parameter of the law", "Een parameter van de wet")))
    table.add(
        label=from_service(
            t("A value that the service worked out", "Een waarde die de service heeft berekend")
        )
    )
    table.add(label=text(t("A formula, or a label", "Een formule of een omschrijving")))


def _warnings(audit: Audit, warnings: Sequence[Notice]) -> None:
    t = audit.t
    title = t("Warnings", "Waarschuwingen")
    columns = {
        "detail": Column(t("What the service assumed", "Wat de service heeft aangenomen"), "name"),
        "english": Column("Toelichting (Engels)", "name"),
    }
    table = audit.table(title, "", title, **columns, code=Column("Code", "note"))
    audit.layout.sheets = {
        name: audit.layout.sheets[name] for name in (audit.summary_sheet, title)
    } | audit.layout.sheets
    for notice in warnings:
        dutch = DUTCH_WARNINGS.get(notice.code) if t.code == "nl" else None
        row = table.add(detail=text(dutch or notice.detail), code=text(notice.code))
        if dutch:
            row.cells["english"] = text(notice.detail)
