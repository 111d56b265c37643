"""The whole test, in the order in which an auditor redoes it."""

from service.output.audit.audit import Audit, Figures
from service.output.audit.bonds import guard_given_changes, write_instruments
from service.output.audit.cells import Column, Row, given, text
from service.output.audit.holdings import Holdings, write_holdings
from service.output.audit.iteration import SOURCE, write_iteration
from service.output.audit.liabilities import write_liabilities
from service.output.audit.minimum import minimum_own_funds, other_provisions
from service.output.audit.risks import fixed_risks, label, write_risks
from service.output.audit.summary import alarms, write_summary
from service.output.audit.xlsx import as_file
from service.output.reply import Answer
from service.output.reports.language import Language
from solvency.faults import LimitError
from solvency.standard_model import SolvencyTest
from solvency.standard_model.ratios import POLICY_MONTHS, ROUNDING
from solvency.standard_model.sheet.balance_sheet import COMPONENTS

MAX_ROWS = 30_000
FEWEST_STEPS = 36  # with the usual slope of 0.2 to 0.4, these leave no error


def write(answer: Answer) -> bytes:
    """The workbook for a balance sheet and its test."""
    test: SolvencyTest = answer.result
    audit = Audit(answer.request, Language(answer.query.get("locale", "en")))
    t, sheet = audit.t, audit.sheet
    _check_size(
        0
        if sheet.liabilities is None or sheet.liabilities.cash_flows is None
        else len(sheet.liabilities.cash_flows.times)
    )
    held = write_holdings(audit, sheet.portfolio, strategic=False)
    balance = Figures(audit, audit.result_sheet, t("The balance sheet", "De balans"))
    balance.calculate(
        "assets", t("Assets", "Pensioenvermogen"), held.table.total("value"), source="Pensioenwet art. 135"
    )
    write_liabilities(audit, test, balance)
    other_provisions(audit, balance)
    funds = Figures(audit, audit.result_sheet, t("Own funds", "Eigen vermogen"))
    funds.calculate("own_funds", t("Own funds", "Eigen vermogen"), "assets-technical_provisions")
    if sheet.model == "simplified":
        write_instruments(held, for_rates=False, for_credit=False)
        share = audit.parameter(
            "simplified_model",
            t("The simplified model's share", "Het percentage van het vereenvoudigde model"),
        )
        funds.calculate("required_own_funds", _required(t), f"{share}*technical_provisions")
    else:
        _standard_model(held, test, balance, funds)
    minimum = t("Minimum own funds", "Minimaal vereist eigen vermogen")
    funds.calculate(
        "minimum_own_funds", minimum, minimum_own_funds(audit, funds), source="Pensioenwet art. 131"
    )
    funds.calculate("surplus", t("Surplus", "Vrij vermogen"), "own_funds-required_own_funds")
    _ratios(audit, test)
    guard_given_changes(audit)
    write_summary(audit, test, answer.journal.warnings)
    _check_size(sum(len(table.rows) for table in audit.layout.tables))
    audit.parameters.table.rows.sort(key=lambda row: row.cells["label"].content.replace("S10", "SX"))
    audit.layout.sheets[audit.law_sheet] = audit.layout.sheets.pop(audit.law_sheet)  # it goes last
    return as_file(audit.layout, float(test.technical_provisions), alarms(t))


def _check_size(rows: int) -> None:
    if rows > MAX_ROWS:
        detail = f"An audit workbook holds {MAX_ROWS:,} rows. Give cash flows by month or by year, and fewer kinds of position."
        raise LimitError.of("too_many_items", "", detail)


def _required(t: Language) -> str:
    return t("Required own funds", "Vereist eigen vermogen")


def _standard_model(held: Holdings, test: SolvencyTest, balance: Figures, funds: Figures) -> None:
    """The requirement is set on the strategic portfolio, where there is one."""
    audit, t, strategic = held.audit, held.audit.t, held.audit.sheet.strategic
    fixed, steps = fixed_risks(audit, funds), max(FEWEST_STEPS, 2 * len(test.iterations or ()))
    actual = policy = write_iteration(held, write_risks(held, fixed), steps)
    if strategic is not None:
        holdings = write_holdings(audit, strategic, strategic=True)
        total = t(
            "The strategic portfolio, in its own unit", "De strategische portefeuille, in haar eigen eenheid"
        )
        balance.calculate("strategic_assets", total, holdings.table.total("value"))
        policy = write_iteration(holdings, write_risks(holdings, fixed), steps)
        name = _required(t) + t(", on the positions held", ", feitelijke mix")
        funds.calculate(
            "required_own_funds_actual_mix", name, actual.own_funds, source=SOURCE, limit=actual.limit
        )
    funds.calculate("required_own_funds", _required(t), policy.own_funds, source=SOURCE, limit=policy.limit)
    _breakdown(
        audit,
        "equilibrium",
        t("The standard model at the limit", "Het standaardmodel in evenwicht"),
        policy.limit,
    )
    _breakdown(
        audit,
        "actual",
        t("The standard model on today's positions", "Het standaardmodel op de huidige posities"),
        actual.first,
    )


def _breakdown(audit: Audit, name: str, title: str, step: Row) -> None:
    t, figures = audit.t, Figures(audit, audit.result_sheet, title)
    for component in COMPONENTS:
        content = f"[step.{component}]" if component in step.cells else "0"
        figures.calculate(f"{name}_{component}", label(audit, component), content, step=step)
    plain = "+".join(f"{name}_{component}" for component in COMPONENTS)
    figures.calculate(
        f"{name}_diversification", t("Diversification", "Diversificatie"), f"[step.root]-({plain})", step=step
    )
    figures.calculate(f"{name}_total", t("Total", "Totaal"), "[step.total]", step=step)
    figures.calculate(
        f"{name}_rate_scenario", t("Rate scenario", "Rentescenario"), "[step.scenario]", "text", step=step
    )


def _ratios(audit: Audit, test: SolvencyTest) -> None:
    t, known = audit.t, test.coverage_ratios
    note = t(
        "Other provisions count above and below the line.",
        "Overige voorzieningen tellen boven en onder de streep mee.",
    )
    figures = Figures(audit, audit.result_sheet, t("Coverage ratios", "Dekkingsgraden"), note)
    held, owed = "(assets+other_provisions)", "(technical_provisions+other_provisions)"

    def ratio(name: str, english: str, dutch: str, content: str, article: str = "") -> None:
        figures.calculate(
            f"{name}_ratio", t(english, dutch), content, "percent", article and f"Pensioenwet art. {article}"
        )

    ratio("nominal", "Nominal coverage ratio", "Actuele dekkingsgraad", f"{held}/{owed}", "1")
    if known.real is not None:
        ratio(
            "real",
            "Real coverage ratio",
            "Reële dekkingsgraad, eigen inflatie",
            f"{held}/(real_provisions+other_provisions)",
        )
    if known.policy is not None:
        ratio("policy", "Policy coverage ratio", "Beleidsdekkingsgraad", _policy_ratio(audit), "133a")
    if known.statutory_real is not None:
        threshold = audit.parameter("indexation_threshold", t("Threshold for indexation", "Toeslagdrempel"))
        ratio(
            "full_indexation",
            "Ratio for full indexation",
            "Grens voor volledige toeslag",
            f"{threshold}+full_indexation_cost/{owed}",
            "137",
        )
        ratio(
            "statutory_real",
            "Statutory real coverage ratio",
            "Reële dekkingsgraad",
            "policy_ratio/full_indexation_ratio",
            "133b",
        )
    ratio(
        "required", "Required coverage ratio", "Vereiste dekkingsgraad", f"1+required_own_funds/{owed}", "132"
    )
    ratio(
        "minimum",
        "Minimum coverage ratio",
        "Minimaal vereiste dekkingsgraad",
        f"1+minimum_own_funds/{owed}",
        "131",
    )
    judged = (
        "policy_ratio" if audit.law.status_ratio == "policy" and known.policy is not None else "nominal_ratio"
    )
    reserve = f'IF({judged}<required_ratio-{ROUNDING:G},"reserve_deficit","sufficient")'
    status = f'IF({judged}<minimum_ratio-{ROUNDING:G},"funding_deficit",{reserve})'
    figures.calculate("status", "Status", status, "text", audit.sheet.rules.source("status_ratio"))


def _policy_ratio(audit: Audit) -> str:
    t, history = audit.t, audit.sheet.coverage_ratio_history
    if history is None:
        return audit.input(
            "stated_policy_ratio",
            t("Policy ratio as given", "Opgegeven beleidsdekkingsgraad"),
            audit.sheet.policy_ratio,
            "percent",
        )
    earlier = history[-(POLICY_MONTHS - 1) :]
    months, ratio = (
        Column(t("Months ago", "Maanden geleden"), "name"),
        Column(t("Coverage ratio", "Dekkingsgraad"), "percent"),
    )
    table = audit.table(
        audit.input_sheet,
        "history",
        t("The earlier month-ends", "De eerdere maandeinden"),
        months=months,
        ratio=ratio,
    )
    for number, value in enumerate(earlier):
        table.add(months=text(len(earlier) - number), ratio=given(float(value)))
    return "AVERAGE(history_ratio,nominal_ratio)" if table.rows else "nominal_ratio"
