"""The report of a conversion to personal capitals."""

from itertools import groupby

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from service.output.reports.language import Amounts, Language, decimals_apart
from service.output.reports.terms import RECONCILED
from solvency.conversion.limits import Limit
from solvency.conversion.results import Conversion, Outcome
from solvency.conversion.standard_rule import step
from solvency.conversion.terms import ConversionTerms
from solvency.liabilities.members import ALL_STATUSES

MOST_GROUPS_DRAWN, MOST_GROUPS_LISTED = 20, 200
AGES_IN_A_BAND = 5
# By the limit's case, or else its code.
LIMITS = {
    "entry_ratio": ("The coverage ratio is high enough", "De dekkingsgraad is hoog genoeg"),
    "from_surplus": (
        "Reserve and compensation come from the surplus",
        "Reserve en compensatie komen uit het overschot",
    ),
    "from_rights": (
        "Reserve and compensation stay within the room at a low ratio",
        "Reserve en compensatie blijven binnen de ruimte bij een lage dekkingsgraad",
    ),
    "reserve_ceiling": (
        "The reserve may start above its ceiling",
        "De reserve mag boven haar maximum beginnen",
    ),
    "spreading_period": ("A longer spreading period needs a surplus", "Langer spreiden vergt een overschot"),
    "among_pensioners": ("Shifts stay among pensioners", "Verschuivingen blijven onder pensioengerechtigden"),
    "free": (
        "After shifts, all keep enough of the rule's outcome",
        "Na verschuiven houdt ieder genoeg van de standaarduitkomst",
    ),
    "limited": ("A limited share of the capital is shifted", "Een beperkt deel van het vermogen verschuift"),
    "up_to_provision": (
        "Shifts only bring pensioners up to their provision",
        "Verschuivingen vullen alleen pensioengerechtigden aan tot hun voorziening",
    ),
    "none": ("At this ratio nothing may be shifted", "Bij deze dekkingsgraad mag niets verschuiven"),
    "floor": (
        "Nobody gets less than the statutory floor",
        "Niemand krijgt minder dan de wettelijke ondergrens",
    ),
    "no_gain_beside_loss": (
        "Nobody gains while another loses",
        "Niemand gaat erop vooruit terwijl een ander inlevert",
    ),
}


def write(answer: Answer) -> bytes:
    """Whether the limits are met, where the assets go, and who gains what."""
    result: Conversion = answer.result
    terms: ConversionTerms = answer.request.terms
    t = language_of(answer.query)
    money = Amounts.like(terms.assets, t)
    ages = [outcome for outcome in result.by_age if outcome.provision > 0.0]
    orphans_until = max((o.age or 0 for o in result.groups if o.status == "orphan"), default=-1)
    adults = [
        outcome for outcome in ages if (outcome.age or 0) > orphans_until
    ]  # their short pensions would distort the line
    groups = [] if terms.holders.ids is None else result.groups
    return render(
        "conversion",
        t,
        answer.journal,
        given=terms,
        result=result,
        money=money,
        statuses={name: t(*RECONCILED[name]) for name in ALL_STATUSES},
        limits=[
            (limit, t(*LIMITS[limit.case or limit.code]), *_figures(limit, money, t))
            for limit in result.limits
        ],
        gains=[outcome.gain for outcome in result.groups if outcome.provision > 0.0],
        bands=_bands(ages, result),
        groups=groups[:MOST_GROUPS_LISTED],
        by_age=_gain_by_age(adults or ages, result, bool(terms.shifts), t) if ages else None,
        by_group=_gain_by_group(groups, t) if not ages and len(groups) <= MOST_GROUPS_DRAWN else None,
        payments=_payments(result, t),
    )


def _figures(limit: Limit, money: Amounts, t: Language) -> tuple[str, str]:
    """The value and its bound, each in its own unit."""
    if limit.code == "spreading_period":
        return t.number(limit.value), t.number(limit.limit)
    if limit.code in ("reserves", "floor", "no_gain_beside_loss"):
        return money(limit.value), money(limit.limit)
    low, high = sorted((limit.value, limit.limit or 0.0))
    decimals = 1 if limit.met else decimals_apart(low, [high])
    return t.percent(limit.value, decimals), t.percent(limit.limit, decimals)


def _bands(ages: list[Outcome], result: Conversion) -> list[tuple[str, float, float, list[float]]]:
    """For each band of ages: its name, provision and capital, and its gain at each other ratio."""
    bands = []
    for band, outcomes in groupby(ages, lambda outcome: (outcome.age or 0) // AGES_IN_A_BAND):
        provision, value, capital = np.sum(
            [(o.provision, o.adjustment_value, o.capital) for o in outcomes], axis=0
        )
        gains = [other.adjustment * value / provision for other in result.by_coverage_ratio]
        bands.append(
            (f"{band * AGES_IN_A_BAND}–{(band + 1) * AGES_IN_A_BAND - 1}", provision, capital, gains)
        )
    return bands


def _gain_by_age(outcomes: list[Outcome], result: Conversion, shifted: bool, t: Language) -> Markup:
    ages = [outcome.age or 0 for outcome in outcomes]
    shares = np.array([outcome.adjustment_value / outcome.provision for outcome in outcomes])
    marker = "o" if len(ages) < 15 else ""
    today = t.percent(result.coverage_ratio)
    colours = (c.RED, c.ORANGE, c.GREY, c.GREEN, "#6a4c93", "#3d9bb3")

    def draw(axes: Axes) -> None:
        name = t("Now, {}", "Nu, {}").format(today)
        axes.plot(ages, [o.gain for o in outcomes], color=c.BLUE, lw=3.0, marker=marker, label=name, zorder=3)
        if shifted:
            name = t("Before shifts", "Vóór verschuiven")
            axes.plot(ages, result.adjustment * shares, "--", color=c.BLUE, lw=1.4, label=name)
        for other, colour in zip(reversed(result.by_coverage_ratio), reversed(colours), strict=False):
            name = t.percent(other.coverage_ratio, 0)
            axes.plot(ages, other.adjustment * shares, color=colour, lw=1.1, marker=marker, ms=3, label=name)
        axes.axhline(0.0, color=c.INK, linewidth=0.8)
        c.count_axis(axes.xaxis, t("Age", "Leeftijd"), t)
        c.percent_axis(axes.yaxis, t("Gain on the provision", "Invaarbonus"), t, bins=8)

    description = t(
        "The gain by age at several coverage ratios", "De invaarbonus per leeftijd bij enkele dekkingsgraden"
    )
    return c.chart(description, draw, 4.2, legend=4)


def _gain_by_group(groups: list[Outcome], t: Language) -> Markup:
    def draw(axes: Axes) -> None:
        axes.barh(range(len(groups)), [group.gain for group in groups], color=c.BLUE, height=0.6)
        axes.set_yticks(range(len(groups)), [c.short(group.id or "") for group in groups])
        axes.invert_yaxis()
        axes.axvline(0.0, color=c.INK, linewidth=0.8)
        c.percent_axis(axes.xaxis, t("Gain on the provision", "Invaarbonus"), t)

    return c.chart(t("The gain by group", "De invaarbonus per groep"), draw, c.bars_height(len(groups)))


def _payments(result: Conversion, t: Language) -> Markup:
    years = np.arange(result.spreading_period + 6.0)

    def draw(axes: Axes) -> None:
        changes = result.adjustment * step(years[:-1], result.spreading_period)
        axes.stairs(changes, years, color=c.BLUE, lw=2.0, baseline=None)
        axes.axhline(0.0, color=c.INK, linewidth=0.8)
        c.at_least(axes, 0.01)
        c.count_axis(axes.xaxis, t("Years after the conversion", "Jaren na het invaren"), t)
        c.percent_axis(axes.yaxis, t("Change in the payment", "Aanpassing van de uitkering"), t)

    return c.chart(t("The adjustment by year", "De aanpassing per jaar"), draw, 4.2)
