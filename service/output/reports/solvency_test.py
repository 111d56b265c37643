"""The report of one solvency test."""

from dataclasses import replace
from typing import Any

from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.drivers import section
from service.output.reports.dutch_alternatives import DUTCH_ALTERNATIVES
from service.output.reports.frame import language_of, render
from service.output.reports.language import Amounts, Language, decimals_apart
from service.output.reports.terms import COMPONENTS, STATUSES
from solvency.journal import Notice
from solvency.standard_model import Assumption, BalanceSheet, SolvencyTest, assumptions, drivers
from solvency.standard_model.own_funds.required import IterationStep
from solvency.standard_model.own_funds.risk_profile import Breakdown
from solvency.standard_model.ratios import POLICY_MONTHS
from solvency.standard_model.sheet.balance_sheet import Portfolio
from solvency.standard_model.sheet.like_positions import sum_alike

MOST_APART = 2_000  # of a longer list, the report shows like positions together


def write(answer: Answer) -> bytes:
    """The verdict first, then what it rests on."""
    sheet: BalanceSheet = answer.request
    test: SolvencyTest = answer.result
    t = language_of(answer.query)
    money = Amounts.like(max(float(test.technical_provisions), abs(float(test.assets))), t)
    ratios: Any = test.coverage_ratios
    by_policy = sheet.rules.law.status_ratio == "policy" and ratios.policy is not None
    deciding = ratios.policy if by_policy else ratios.nominal
    decimals = decimals_apart(deciding, (ratios.minimum, ratios.required))
    charts = {"ratios": _ratios(ratios, list(sheet.coverage_ratio_history or ()), decimals, t)}
    if test.equilibrium is not None and test.iterations is not None:
        charts["waterfall"] = _waterfall(test.equilibrium, float(sheet.partial_model_addon), money, t)
        charts["iteration"] = _iteration(test.iterations, float(test.required_own_funds), money, t)
    short = replace(
        sheet,
        portfolio=_shortened(sheet.portfolio),
        strategic=sheet.strategic and _shortened(sheet.strategic),
    )
    found = test.drivers or drivers(short)
    assumed = assumptions(short) if test.assumptions is None else test.assumptions
    return render(
        "solvency_test",
        t,
        answer.journal,
        sheet=sheet,
        test=test,
        money=money,
        by_policy=by_policy,
        deciding=deciding,
        decimals=decimals,
        flipped=any(notice.code == "rate_scenario_flips" for notice in answer.journal.warnings),
        charts=charts,
        assumptions=assumed,
        decisive=sum(one.changes_status for one in assumed),
        dutch_alternatives=DUTCH_ALTERNATIVES,
        warnings=[notice for notice in answer.journal.warnings if not _is_among(notice, assumed)],
        drivers=found and section(found, money, t),
    )


def _shortened(portfolio: Portfolio) -> Portfolio:
    """Summing changes no figure, and a reader learns more from the kinds than from a few rows in thousands."""
    positions = portfolio.assets
    if len(positions) <= MOST_APART or any(position.lines for position in positions):
        return portfolio
    return replace(portfolio, assets=sum_alike(positions))


def _is_among(notice: Notice, assumed: list[Assumption]) -> bool:
    """Whether the assumptions say all that a warning does."""
    return notice.detail == " ".join(one.detail for one in assumed if one.code == notice.code)


def _ratios(ratios: Any, history: list[float], decimals: int, t: Language) -> Markup:
    """The month-ends that make the policy ratio, over the three zones."""
    months = [*history[-(POLICY_MONTHS - 1) :], ratios.nominal]
    minimum, required = ratios.minimum, max(ratios.required, ratios.minimum)
    levels = [*months, ratios.minimum, ratios.required]
    margin = 0.2 * max(max(levels) - min(levels), 0.1)
    low, high = min(levels) - margin, max(levels) + margin
    back = len(months) - 1

    def draw(axes: Axes) -> None:
        zones = (
            ("funding_deficit", low, minimum, c.PALE_RED),
            ("reserve_deficit", minimum, required, c.PALE_ORANGE),
            ("sufficient", required, high, c.PALE_GREEN),
        )
        beside: Any = {"xycoords": ("axes fraction", "data"), "textcoords": "offset points", "va": "center"}
        for status, bottom, top, colour in zones:
            axes.axhspan(bottom, top, color=colour, linewidth=0.0, zorder=0)
            if top - bottom > 0.06 * (high - low):
                axes.annotate(t(*STATUSES[status]), (1.0, (bottom + top) / 2.0), (5.0, 0.0), **beside)
        name = f"{t('Nominal', 'Actueel')} {t.percent(ratios.nominal, decimals)}"
        axes.plot(range(-back, 1), months, color=c.BLUE, marker=".", zorder=3)
        axes.plot([0], [ratios.nominal], "o", color=c.BLUE, markersize=8, label=name, zorder=4)
        if ratios.policy is not None:
            name = f"{t('Policy', 'Beleid')} {t.percent(ratios.policy, decimals)}"
            axes.plot([0], [ratios.policy], "D", color=c.INK, fillstyle="none", ms=8, label=name, zorder=5)
        for name, level, colour, dashes in (
            (t("Required", "Vereist"), ratios.required, c.ORANGE, "--"),
            (t("Minimum", "Minimaal vereist"), ratios.minimum, c.RED, ":"),
        ):
            axes.axhline(level, color=colour, linestyle=dashes, label=f"{name} {t.percent(level, decimals)}")
        c.percent_axis(axes.yaxis, t("Coverage ratio", "Dekkingsgraad"), t)
        axes.grid(False)
        axes.set(xlim=(-back - 0.7, 0.7), ylim=(low, high))
        if back:
            c.count_axis(axes.xaxis, t("Months from the valuation date", "Maanden vanaf waarderingsdatum"), t)
        else:
            axes.set_xticks([0], [t("On the valuation date", "Op de waarderingsdatum")])

    about = t("The coverage ratio against its limits", "De dekkingsgraad en de grenzen")
    return c.chart(about, draw, c.bars_height(12), legend=2)


def _waterfall(model: Breakdown, addon: float, money: Amounts, t: Language) -> Markup:
    parts = {f"{s.upper()} {t(*names)}": float(model.components[s]) for s, names in COMPONENTS.items()}
    parts[t("Diversification", "Diversificatie")] = float(model.diversification)
    if addon:
        parts[t("Add-on", "Opslag")] = addon

    def draw(axes: Axes) -> None:
        c.waterfall(axes, parts, t("Total", "Totaal"), float(model.total), money)
        c.number_axis(axes.xaxis, money.title(), t, money.divisor, bins=3)

    about = t(
        "From S1 to S10 through diversification to the total",
        "Van S1 tot S10 via diversificatie naar het totaal",
    )
    return c.chart(about, draw, c.bars_height(len(parts) + 1))


def _iteration(steps: list[IterationStep], required: float, money: Amounts, t: Language) -> Markup:
    def draw(axes: Axes) -> None:
        totals = [step.total for step in steps]
        name = t("The model's total", "Totaal van het model")
        axes.plot(range(1, len(steps) + 1), totals, color=c.BLUE, marker="o", markersize=4, label=name)
        name = t("Required own funds", "Vereist eigen vermogen")
        axes.axhline(required, color=c.ORANGE, linestyle="--", label=name, zorder=1)
        c.at_least(axes, 0.01 * required or money.divisor)
        c.count_axis(axes.xaxis, t("Step", "Stap"), t)
        c.number_axis(axes.yaxis, money.title(), t, money.divisor)

    return c.chart(
        t("The total at each step of the iteration", "Het totaal per iteratiestap"), draw, legend=2
    )
