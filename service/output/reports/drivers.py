"""The part of the solvency test's report that shows what drives the requirement."""

import re
from typing import Any

from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reports import chart as c
from service.output.reports.language import Amounts, Language
from service.output.reports.terms import ASSET_CLASSES, COMPONENTS, OTHER_CURRENCIES, OTHER_PARTS
from solvency.standard_model.attribution.drivers import Drivers
from solvency.standard_model.attribution.euler import Contribution, Shares

CHARTED, LISTED = 10, 200  # positions; the rest are added up
_SUM = re.compile(
    rf"(?P<class>{'|'.join(ASSET_CLASSES)})(?P<shared>(, \w+)*): (?P<count>[0-9][0-9,]{{0,10}}) positions"
)


def section(drivers: Drivers, money: Amounts, t: Language) -> dict[str, Any]:
    """The charts and the rows of the section. Positions are listed by the size of their share."""

    def by_size(shares: Shares) -> list[tuple[str, float]]:
        return sorted(
            ((_name(part, t), part.amount) for part in shares.positions), key=lambda row: -abs(row[1])
        )

    shares, positions = drivers.equilibrium, by_size(drivers.equilibrium)
    components = [(_component(name, t), amount) for name, amount in shares.components.items()]
    charted = [(c.short(name), amount) for name, amount in _largest(positions, CHARTED, t)]
    height = c.bars_height(max(len(components), len(charted)))
    return {
        "components": _shares(t("Shares by risk", "Bijdragen per risico"), components, height, money, t),
        "positions": _shares(t("Shares by position", "Bijdragen per positie"), charted, height, money, t),
        "equilibrium": (_largest(positions, LISTED, t), shares.total),
        "actual": (_largest(by_size(drivers.actual), LISTED, t), drivers.actual.total),
        "sensitivities": drivers.sensitivities,
    }


def _largest(rows: list[tuple[str, float]], most: int, t: Language) -> list[tuple[str, float]]:
    if len(rest := rows[most:]) < 2:
        return rows
    others = t("{} others", "{} overige").format(t.number(len(rest)))
    return [*rows[:most], (others, sum(amount for _, amount in rest))]


def _component(name: str, t: Language) -> str:
    return f"{name.upper()} {t(*COMPONENTS[name])}" if name in COMPONENTS else t(*OTHER_PARTS[name])


def _name(part: Contribution, t: Language) -> str:
    """A position's own name; else its class and its place in the list, from 1; or what else the part is."""
    kind, _, key = part.pointer.removeprefix("/strategic")[1:].partition("/")
    if kind == "assets" and (summed := _SUM.fullmatch(part.name)):
        count = t.number(int(summed["count"].replace(",", "")))
        return f"{t(*ASSET_CLASSES[summed['class']])}{summed['shared']}: {count} {t('positions', 'posities')}"
    if kind == "assets":
        return f"{t(*ASSET_CLASSES[part.name])} ({int(key) + 1})" if part.name in ASSET_CLASSES else part.name
    key = t(*OTHER_CURRENCIES[key]) if key in OTHER_CURRENCIES else key.upper()
    return f"{t(*OTHER_PARTS[kind])} {key}".strip() if kind in OTHER_PARTS else part.name


def _shares(about: str, rows: list[tuple[str, float]], height: float, money: Amounts, t: Language) -> Markup:
    names, amounts = zip(*rows, strict=True)

    def draw(axes: Axes) -> None:
        colours = [c.BLUE if amount >= 0.0 else c.PALE_BLUE for amount in amounts]
        c.bars(axes, names, amounts, [money(amount) for amount in amounts], colours=colours)
        c.number_axis(axes.xaxis, money.title(), t, money.divisor, bins=3)

    return c.chart(about, draw, height)
