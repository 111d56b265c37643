"""The report of a recovery plan."""

from dataclasses import fields
from typing import Any

from markupsafe import Markup
from matplotlib.axes import Axes

from service.calculations.declaration import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from service.output.reports.language import Amounts, Language, decimals_apart
from service.output.reports.terms import CHANGES
from solvency.policy import RecoveryPlan
from solvency.policy.recovery.by_year import Projection, steering_ratios


def write(answer: Answer) -> bytes:
    """Whether the fund recovers in time, what it takes if not, and each projection year by year."""
    plan: RecoveryPlan = answer.result
    t = language_of(answer.query)
    at_once = bool(plan.immediate_cut or plan.top_up)
    named = (
        (
            t("No further measures", "Zonder verdere maatregelen")
            if at_once
            else t("No measures", "Zonder maatregelen"),
            plan.by_year,
        ),
        (t("With yearly cuts", "Met kortingen"), plan.with_cuts),
        (t("With extra premium", "Met herstelpremie"), plan.with_extra_premium),
        (t("With instalments", "Met termijnbetalingen"), plan.with_instalments),
        (t("With cuts to the minimum", "Met kortingen tot het minimum"), plan.with_minimum_cuts),
    )
    projections = {name: projection for name, projection in named if projection is not None}
    ratios = steering_ratios(plan.by_year)
    judged = t("Policy coverage ratio", "Beleidsdekkingsgraad")
    if plan.judged_on == "coverage_ratio":
        judged = t("Nominal coverage ratio", "Actuele dekkingsgraad")
    return render(
        "recovery_plan",
        t,
        answer.journal,
        plan=plan,
        money=Amounts.like(plan.by_year.technical_provisions[0], t),
        judged=judged,
        ratios=ratios,
        decimals=max(decimals_apart(float(ratios[year]), [plan.target_ratio]) for year in (0, -1)),
        projections=projections,
        minimum_cut=next(filter(None, plan.with_minimum_cuts.cut), None) if plan.with_minimum_cuts else None,
        paths=_paths(plan, projections, judged, t),
        causes=_causes(plan.by_year, t),
    )


def _paths(plan: RecoveryPlan, projections: dict[str, Projection], judged: str, t: Language) -> Markup:
    looks = ((c.BLUE, "o"), (c.INK, "x"), (c.GREEN, "^"), (c.GREY, "s"))
    limits: Any = (
        (t("Target", "Doel"), plan.target_ratio, c.ORANGE, "--"),
        (t("Minimum", "Minimaal vereist"), plan.coverage_ratios.minimum, c.RED, ":"),
    )

    def draw(axes: Axes) -> None:
        for (name, path), (colour, marker) in zip(projections.items(), looks, strict=False):
            axes.plot(path.year, steering_ratios(path), color=colour, marker=marker, ms=4, lw=1.4, label=name)
        for name, level, colour, dashes in limits:
            axes.axhline(level, color=colour, linestyle=dashes, label=f"{name} {t.percent(level)}", zorder=1)
        c.count_axis(axes.xaxis, t("Years from the valuation date", "Jaren na de waarderingsdatum"), t)
        c.percent_axis(axes.yaxis, judged, t)

    return c.chart(
        t("The ratio by year against its target", "De dekkingsgraad per jaar en het doel"),
        draw,
        3.8,
        legend=2,
    )


def _causes(path: Projection, t: Language) -> Markup:
    totals = {
        t(*CHANGES[part.name]): float(getattr(path.change, part.name).sum()) for part in fields(path.change)
    }

    def draw(axes: Axes) -> None:
        c.waterfall(axes, totals, t("Total", "Totaal"), sum(totals.values()), t.points)
        c.number_axis(axes.xaxis, t("Percentage points", "Procentpunten"), t, 0.01, bins=5)

    return c.chart(
        t("What moves the nominal ratio over the term", "Wat de dekkingsgraad in de termijn verandert"),
        draw,
        3.2,
    )
