"""The report of a variable annuity."""

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from service.output.reports.language import Amounts, Language
from solvency.contracts.variable_annuity import VariableAnnuity

TABLED_PERCENTILES = 5


def write(answer: Answer) -> bytes:
    """The first payment, how far later ones may stray, and the decline against its legal maximum."""
    annuity: VariableAnnuity = answer.result
    t = language_of(answer.query)
    money = Amounts.like(10.0 * annuity.first_payment, t)
    years = t("Years from today", "Jaren vanaf nu")
    marker = "o" if len(annuity.years) <= 2 else ""

    def equity(axes: Axes) -> None:
        axes.plot(annuity.years, annuity.equity_share, color=c.BLUE, marker=marker)
        axes.set_ylim(0.0, max(1.1 * annuity.equity_share.max(), 0.1))
        c.count_axis(axes.xaxis, years, t)
        c.percent_axis(axes.yaxis, t("Share of the capital", "Deel van het kapitaal"), t)

    def decline(axes: Axes) -> None:
        for name, values, colour, dashes in (
            (t("Fixed decline", "Vaste daling"), annuity.decline, c.PALE_BLUE, "-"),
            (t("Maximum, flat", "Maximum, vlak"), annuity.maximum_flat.statutory_values, c.ORANGE, "--"),
            (
                t("Maximum, by horizon", "Maximum, per horizon"),
                annuity.maximum_by_horizon.statutory_values,
                c.INK,
                ":",
            ),
        ):
            assert values is not None
            axes.plot(
                annuity.years[1:],
                values[1:],
                color=colour,
                linestyle=dashes,
                lw=4.0 if dashes == "-" else 1.6,
                marker=marker,
                label=name,
            )
        axes.axhline(0.0, color=c.GREY, linewidth=0.8)
        c.at_least(axes, 0.005)
        c.count_axis(axes.xaxis, years, t)
        c.percent_axis(axes.yaxis, t("Decline a year", "Daling per jaar"), t)

    def smoothing(axes: Axes) -> None:
        axes.plot(annuity.years, annuity.shock_share, color=c.BLUE, marker=marker)
        axes.set_ylim(0.0, 1.05)
        c.count_axis(axes.xaxis, t("Years after the shock", "Jaren na de schok"), t)
        c.percent_axis(axes.yaxis, t("Share that is passed on", "Doorgegeven deel"), t)

    levels = annuity.percentiles
    picked = np.linspace(0, len(levels) - 1, min(len(levels), TABLED_PERCENTILES)).round().astype(int)
    return render(
        "variable_annuity",
        t,
        answer.journal,
        given=answer.request,
        annuity=annuity,
        money=money,
        tabled=[levels[place] for place in picked],
        payments=_payments(annuity, money, years, t),
        equity=c.chart(t("The equity share by year", "Het deel in aandelen per jaar"), equity),
        decline=c.chart(t("The decline against its maximum", "De daling en het maximum"), decline, legend=2),
        smoothing=c.chart(t("How a shock is spread", "Hoe een schok wordt gespreid"), smoothing),
    )


def _payments(annuity: VariableAnnuity, money: Amounts, years: str, t: Language) -> Markup:
    """The outermost percentiles pair up into at most three bands; a middle one is a line."""
    levels = annuity.percentiles
    pairs = list(zip(levels, reversed(levels), strict=True))[: min(len(levels) // 2, 3)]
    marker = "o" if len(annuity.years) == 1 else ""

    def draw(axes: Axes) -> None:
        c.fan(
            axes,
            annuity.years,
            [(f"{t.level(a.level)} – {t.level(b.level)}", a.values, b.values) for a, b in pairs],
        )
        if len(levels) % 2:
            middle = levels[len(levels) // 2]
            name = t("Median", "Mediaan") if middle.level == 0.5 else t.level(middle.level)
            axes.plot(annuity.years, middle.values, color=c.BLUE, marker=marker, label=name)
        name = t("Expected", "Verwacht")
        axes.plot(
            annuity.years, annuity.expected_payment, "--", color=c.INK, marker=marker, lw=1.4, label=name
        )
        axes.axhline(
            annuity.fixed_payment, color=c.ORANGE, linestyle=":", label=t("Fixed annuity", "Vaste uitkering")
        )
        c.at_least(axes, 0.1 * annuity.first_payment)
        c.count_axis(axes.xaxis, years, t)
        c.number_axis(axes.yaxis, money.title(t("Payment", "Uitkering")), t, money.divisor)

    return c.chart(
        t("The payment by year, with percentiles", "De uitkering per jaar, met percentielen"),
        draw,
        3.8,
        legend=3,
    )
