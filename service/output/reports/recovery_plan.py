"""The report of a recovery plan or a bridging plan."""

from calendar import monthrange
from dataclasses import fields
from datetime import date
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from service.output.reports.language import Amounts, Language, decimals_apart
from service.output.reports.terms import CHANGES
from solvency.arrays import Array
from solvency.policy import RecoveryPlan
from solvency.policy.recovery.by_year import Projection, deficit_year, steering_ratios
from solvency.policy.recovery.request import Bridge

NEAR = 0.03  # a limit further than this from every line is left out of the chart
LOOKS = ((c.BLUE, "o"), (c.INK, "x"), (c.GREEN, "^"), (c.GREY, "s"), (c.RED, "v"))


def write(answer: Answer) -> bytes:
    """Whether the fund reaches its target in time, what it takes if not, and each projection year by year."""
    plan: RecoveryPlan = answer.result
    t = language_of(answer.query)
    projections = _projections(plan, t)
    if plan.transition is None:
        template, own = "recovery_plan", _recovery(plan, projections, t)
    else:
        other = float(answer.request.sheet.other_provisions)
        template, own = "bridging_plan", _bridging(plan, plan.transition, projections, other, t)
    money = Amounts.like(plan.by_year.technical_provisions[0], t)
    causes = _causes(plan.by_year, t)
    return render(
        template, t, answer.journal, plan=plan, money=money, projections=projections, causes=causes, **own
    )


def _projections(plan: RecoveryPlan, t: Language) -> dict[str, Projection]:
    unaided, cut = t("No measures", "Zonder maatregelen"), t("With yearly cuts", "Met kortingen")
    if plan.immediate_cut or plan.floor_cut or plan.top_up:
        unaided = t("No further measures", "Zonder verdere maatregelen")
    if plan.conversion_cut:
        cut = t("With one cut", "Met één korting")
    named = (
        (unaided, plan.by_year),
        (t("Without indexation", "Zonder toeslagen"), None if plan.recovers else plan.without_indexation),
        (cut, plan.with_cuts if plan.yearly_cut or plan.conversion_cut else None),
        (t("With extra premium", "Met herstelpremie"), plan.with_extra_premium),
        (t("With instalments", "Met termijnbetalingen"), plan.with_instalments),
        (t("With cuts to the minimum", "Met kortingen tot het minimum"), plan.with_minimum_cuts),
    )
    return {name: projection for name, projection in named if projection is not None}


def _decimals(ratios: Array, target: float) -> int:
    return max(decimals_apart(float(ratios[year]), [target]) for year in (0, -1))


def _recovery(plan: RecoveryPlan, projections: dict[str, Projection], t: Language) -> dict[str, Any]:
    ratios, judged = steering_ratios(plan.by_year), t("Policy coverage ratio", "Beleidsdekkingsgraad")
    if plan.judged_on == "coverage_ratio":
        judged = t("Nominal coverage ratio", "Actuele dekkingsgraad")
    return {
        "judged": judged,
        "ratios": ratios,
        "years": plan.by_year.year,
        "decimals": _decimals(ratios, plan.target_ratio),
        "minimum_cut": _first_minimum_cut(plan),
        "deficit_year": deficit_year(plan.by_year, plan.target_ratio),
        "paths": _paths(plan, projections, judged, t),
    }


def _first_minimum_cut(plan: RecoveryPlan) -> float | None:
    """Without today's cut, which the first year holds too."""
    year, path = plan.minimum_cut_year, plan.with_minimum_cuts
    return (
        None
        if path is None or year is None
        else 1.0 - (1.0 - path.cut[year]) / (1.0 - plan.by_year.cut[year])
    )


def _bridging(
    plan: RecoveryPlan, bridge: Bridge, projections: dict[str, Projection], other: float, t: Language
) -> dict[str, Any]:
    today = plan.valuation_date
    assert today is not None
    anniversaries = [_years_after(today, years) for years in range(plan.term)]
    days = [*anniversaries, bridge.conversion_date]
    return {
        "years": [f"{day:%d-%m-%Y}" if t.code == "nl" else day.isoformat() for day in days],
        "decimals": _decimals(plan.by_year.coverage_ratio, plan.target_ratio),
        "cut_today": 1.0 - (1.0 - (plan.floor_cut or 0.0)) * (1.0 - (plan.conversion_cut or 0.0)),
        "paths": _way_to_conversion(bridge, projections, days, other, t),
    }


def _years_after(day: date, years: int) -> date:
    return date(day.year + years, day.month, min(day.day, monthrange(day.year + years, day.month)[1]))


def _way_to_conversion(
    bridge: Bridge, projections: dict[str, Projection], days: list[date], other: float, t: Language
) -> Markup:
    """Each line steps at the start of a year, by its cut or its indexation."""
    times = np.minimum(np.arange(len(days)), bridge.years)
    highest = max(path.coverage_ratio.max() for path in projections.values())
    lowest = min(path.coverage_ratio.min() for path in projections.values())
    limits = [(t("Conversion ratio", "Invaardekkingsgraad"), bridge.conversion_ratio, c.ORANGE, "--")]
    if lowest < bridge.floor + NEAR:
        limits.append((t("Floor", "Ondergrens"), bridge.floor, c.RED, ":"))
    if highest > bridge.indexation_threshold - NEAR and bridge.indexation_threshold > bridge.conversion_ratio:
        limits.append((t("Indexation from", "Toeslag vanaf"), bridge.indexation_threshold, c.GREY, "-."))

    def draw(axes: Axes) -> None:
        for (name, path), (colour, marker) in zip(projections.items(), LOOKS, strict=False):
            owed = path.technical_provisions[:-1] + path.indexation_cost[1:] - path.released_by_cuts[1:]
            ratios = np.repeat(path.coverage_ratio, 2)[:-1]
            ratios[1::2] = (path.assets[:-1] + other) / (owed + other)
            axes.plot(
                np.repeat(times, 2)[:-1],
                ratios,
                color=colour,
                marker=marker,
                markevery=2,
                ms=4,
                lw=1.4,
                label=name,
            )
        _limits(axes, limits, t)
        # The last year-end gives way where its label would touch the conversion date's.
        shown = [k for k, time in enumerate(times) if time == times[-1] or time < 0.8 * times[-1]]
        axes.set_xticks(
            times[shown], ["\n".join(t.date(days[k]).rsplit(" ", 1)) for k in shown], fontsize=8.5
        )
        c.percent_axis(axes.yaxis, t("Coverage ratio", "Actuele dekkingsgraad"), t)

    return c.chart(
        t("The ratio on its way to the conversion date", "De dekkingsgraad tot de invaardatum"),
        draw,
        3.8,
        legend=2,
    )


def _limits(axes: Axes, limits: Any, t: Language) -> None:
    for name, level, colour, dashes in limits:
        axes.axhline(level, color=colour, linestyle=dashes, label=f"{name} {t.percent(level)}", zorder=1)


def _paths(plan: RecoveryPlan, projections: dict[str, Projection], judged: str, t: Language) -> Markup:
    limits: Any = (
        (t("Target", "Doel"), plan.target_ratio, c.ORANGE, "--"),
        (t("Minimum", "Minimaal vereist"), plan.coverage_ratios.minimum, c.RED, ":"),
    )

    def draw(axes: Axes) -> None:
        for (name, path), (colour, marker) in zip(projections.items(), LOOKS, strict=False):
            axes.plot(path.year, steering_ratios(path), color=colour, marker=marker, ms=4, lw=1.4, label=name)
        _limits(axes, limits, t)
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
