"""The report of an economy."""

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from service.output.reports.language import Language
from solvency.scenarios.percentiles import Scenarios
from solvency.simulation.results.estimates import Fan

SERIES = {
    "rate_1": ("1-year rate", "Eenjaarsrente"),
    "rate_10": ("10-year rate", "Tienjaarsrente"),
    "rate_30": ("30-year rate", "Dertigjaarsrente"),
    "equity_return": ("Return on equity", "Rendement op aandelen"),
    "inflation": ("Price inflation", "Prijsinflatie"),
    "wage_growth": ("Wage growth", "Looninflatie"),
    "other_equity_return": ("Return on other equity", "Rendement op overige zakelijke waarden"),
    "property_return": ("Return on property", "Rendement op vastgoed"),
    "commodities_return": ("Return on commodities", "Rendement op grondstoffen"),
}
KEY_YEARS = (1, 2, 5, 10, 15, 30, 60)


def write(answer: Answer) -> bytes:
    """A fan chart for each series, and a table of some of its years."""
    run: Scenarios = answer.result
    t = language_of(answer.query)
    years = sorted({year for year in KEY_YEARS if year < run.years} | {run.years})
    sections = []
    for name, titles in SERIES.items():
        if (fan := getattr(run.by_year, name)) is not None:
            is_rate = name.startswith("rate_")  # a return or a growth has no value today
            chart = _fan_chart(t(*titles), fan, 0 if is_rate else 1, t)
            sections.append((t(*titles), chart, fan, [0] * is_rate + years))
    return render("scenarios", t, answer.journal, run=run, sections=sections)


def _fan_chart(title: str, fan: Fan, start: int, t: Language) -> Markup:
    years = np.arange(float(len(fan.mean)))[start:]
    bands = ((0.025, fan.p2_5, fan.p97_5), (0.1, fan.p10, fan.p90), (0.2, fan.p20, fan.p80))

    def draw(axes: Axes) -> None:
        c.fan(axes, years, [(f"{t.level(p)} – {t.level(1 - p)}", a[start:], b[start:]) for p, a, b in bands])
        marker = "o" if len(years) == 1 else ""
        axes.plot(years, fan.p50[start:], color=c.BLUE, marker=marker, label=t("Median", "Mediaan"))
        axes.plot(
            years,
            fan.mean[start:],
            "--",
            color=c.ORANGE,
            lw=1.2,
            marker=marker,
            label=t("Mean", "Gemiddelde"),
        )
        c.at_least(axes, 0.01)
        c.count_axis(axes.xaxis, t("Years from today", "Jaren vanaf nu"), t)
        c.percent_axis(axes.yaxis, t("A year", "Per jaar"), t)

    return c.chart(title, draw, 3.2, legend=3)
