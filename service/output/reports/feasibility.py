"""The charts of the feasibility test, in the report of a simulation."""

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reports import chart as c
from service.output.reports.language import Language
from solvency.simulation.results.feasibility_answer import PensionResult, RecoveryTest


def feasibility_charts(result: PensionResult, t: Language) -> dict[str, Markup]:
    """By caption."""
    ages = [cohort.age for cohort in result.cohorts]
    age = t("Age today", "Leeftijd vandaag")

    def by_age(axes: Axes) -> None:
        marker = "o" if len(ages) < 20 else ""
        medians, bad = zip(*((cohort.median, cohort.p5) for cohort in result.cohorts), strict=True)
        axes.plot(ages, medians, color=c.BLUE, marker=marker, label=t("Median", "Mediaan"))
        axes.plot(
            ages, bad, "--", color=c.ORANGE, marker=marker, label=t("Bad weather (P5)", "Slecht weer (P5)")
        )
        c.at_least(axes, 0.01)
        c.count_axis(axes.xaxis, age, t)
        c.percent_axis(axes.yaxis, t("Pension result", "Pensioenresultaat"), t)

    def weights(axes: Axes) -> None:
        heads = np.array([cohort.members for cohort in result.cohorts])
        axes.bar(ages, heads / heads.sum(), color=c.PALE_BLUE)
        c.count_axis(axes.xaxis, age, t)
        c.percent_axis(axes.yaxis, t("Share of the members", "Deel van de deelnemers"), t)

    first = t("Pension result by birth cohort", "Pensioenresultaat per geboortejaargroep")
    charts = {first: c.chart(first, by_age, 3.2, legend=2)}
    if result.initial is None:
        second = t("The cohorts' weights", "Het gewicht van de geboortejaargroepen")
        return charts | {second: c.chart(second, weights, 3.2)}
    second = t("Recovery from the minimum ratio", "Herstel vanuit de minimaal vereiste dekkingsgraad")
    return charts | {second: _recovery(second, result.initial.from_minimum, t)}


def _recovery(caption: str, test: RecoveryTest, t: Language) -> Markup:
    def draw(axes: Axes) -> None:
        axes.plot(test.coverage_ratio, color=c.BLUE, label=t("Median", "Mediaan"))
        axes.plot(
            test.required_ratio, "--", color=c.ORANGE, label=t("Required (median)", "Vereist (mediaan)")
        )
        c.at_least(axes, 0.01)
        c.count_axis(axes.xaxis, t("Years from today", "Jaren vanaf nu"), t)
        c.percent_axis(axes.yaxis, t("Nominal coverage ratio", "Nominale dekkingsgraad"), t)

    return c.chart(caption, draw, 3.2, legend=2)
