"""Charts as inline SVG. All have one width: two fit a sheet of A4 side by side, and one a telephone."""

import threading
import warnings
from collections.abc import Callable, Mapping, Sequence
from io import StringIO
from itertools import accumulate
from typing import Any
from unicodedata import east_asian_width

import numpy as np
from markupsafe import Markup
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, MaxNLocator
from numpy.typing import ArrayLike

from service.output.reports.language import Language
from service.output.reports.svg import inline
from solvency.arrays import Array

INK, GREY, BLUE, ORANGE, GREEN, RED = "#1c2733", "#5b6773", "#1f5c99", "#b45f06", "#2e7550", "#b3261e"
PALE_BLUE, PALE_ORANGE, PALE_GREEN, PALE_RED = "#9dbfe0", "#fdf1dc", "#e8f4ec", "#fbe6e4"
WIDTH = 5.0  # inches

_STYLE: Any = {
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "ftk",  # ids follow from the drawing, not from chance
    "text.parse_math": False,  # or a name with two dollar signs is a formula
    "font.size": 10.0,
    "text.color": INK,
    "axes.labelcolor": GREY,
    "axes.edgecolor": GREY,
    "axes.facecolor": "none",
    "figure.facecolor": "none",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#dfe4e9",
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
    "legend.fontsize": 9.5,
    "legend.columnspacing": 1.0,
    "lines.linewidth": 1.8,
}
_DRAWING = threading.Lock()  # matplotlib's settings are global


def chart(description: str, draw: Callable[[Axes], None], height: float = 3.3, legend: int = 0) -> Markup:
    """What `draw` puts on the axes, with a legend of `legend` columns below. `description` is read aloud."""
    with _DRAWING, style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure(figsize=(WIDTH, height), dpi=72, layout="constrained")
        canvas = FigureCanvasSVG(figure)
        draw(figure.add_subplot())
        if legend:
            figure.legend(loc="outside lower center", ncols=legend)
        document = StringIO()
        canvas.print_svg(document, metadata={"Date": None})  # type: ignore[no-untyped-call]
    return inline(document.getvalue(), description)


class _Ticks(Formatter):
    """All ticks of an axis get the fewest decimals that show each of them in full."""

    def __init__(self, t: Language, factor: float, suffix: str) -> None:
        self.t, self.factor, self.suffix = t, factor, suffix

    def format_ticks(self, values: list[float]) -> list[str]:
        shown = np.asarray(values) * self.factor
        slack = 1e-4 * (np.ptp(shown) if len(shown) > 1 else 1.0)
        decimals = next((n for n in range(9) if np.all(np.abs(shown.round(n) - shown) <= slack)), 9)
        return [self.t.number(value, decimals) + self.suffix for value in shown]


def _label(axis: Axis, title: str, ticks: _Ticks, bins: int, whole: bool = False) -> None:
    axis.set_label_text(title)
    axis.set_major_locator(
        MaxNLocator(bins, steps=[1, 2, 5, 10], integer=whole, min_n_ticks=1 if whole else 3)
    )
    axis.set_major_formatter(ticks)


def percent_axis(axis: Axis, title: str, t: Language, bins: int = 6) -> None:
    """An axis of fractions, shown as percentages."""
    _label(axis, title, _Ticks(t, 100.0, "%"), bins)
    axis.grid(True)


def number_axis(axis: Axis, title: str, t: Language, divisor: float = 1.0, bins: int = 6) -> None:
    """An axis of amounts or factors."""
    _label(axis, title, _Ticks(t, 1.0 / divisor, ""), bins)
    axis.grid(True)


def count_axis(axis: Axis, title: str, t: Language, bins: int = 7) -> None:
    """An axis of whole years, steps or funds."""
    _label(axis, title, _Ticks(t, 1.0, ""), bins, whole=True)


def at_least(axes: Axes, span: float) -> None:
    """Widen the vertical axis to `span`, so that rounding in a level line does not look like movement."""
    low, high = axes.get_ylim()
    if high - low < span:
        axes.set_ylim((low + high - span) / 2.0, (low + high + span) / 2.0)


def short(name: str, length: int = 26) -> str:
    """A user's text as one printable line that leaves room for the chart. Tables give it in full.

    The middle goes, as similar names tend to differ at their ends.
    """
    line = " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())
    widths = np.array([_width(letter) for letter in line])
    if widths.sum() <= length:
        return line
    head, tail = (
        int(np.searchsorted(side.cumsum(), length / 2 - 1, "right")) for side in (widths, widths[::-1])
    )
    return f"{line[:head].rstrip()}…{line[-tail:].lstrip()}"


def _width(letter: str) -> float:
    """Roughly, in ordinary letters."""
    if letter in "MWmw@%" or east_asian_width(letter) in "WF":
        return 1.8
    return 1.25 if letter.isupper() else 0.6 if letter in " .,/()ijlt" else 1.0


def bars(
    axes: Axes,
    names: Sequence[str],
    values: Sequence[float],
    labels: Sequence[str],
    starts: Sequence[float] | None = None,
    colours: Sequence[str] | str = BLUE,
    places: int = 0,
) -> None:
    """Horizontal bars from the top down, with room for `places` of them.

    Their figures stand in a column on the right, where none can collide.
    """
    rows = range(len(names))
    axes.barh(rows, values, 0.66, starts, color=colours)
    axes.use_sticky_edges = False
    axes.axvline(0.0, color=GREY, linewidth=0.8)
    axes.set_yticks(rows, names)
    axes.set_ylim(max(len(names), places) - 0.4, -0.6)
    axes.tick_params(axis="y", length=0)
    axes.spines["left"].set_visible(False)
    if not any(values):
        axes.set_xlim(-0.05, 1.0)
    column = 8.0 + 6.2 * max(map(len, labels))  # points
    for row, label in enumerate(labels):
        place: Any = {"xycoords": ("axes fraction", "data"), "textcoords": "offset points"}
        axes.annotate(label, (1.0, row), (column, 0.0), ha="right", va="center_baseline", **place)


def waterfall(
    axes: Axes, parts: Mapping[str, float], name: str, total: float, written: Callable[[float], str]
) -> None:
    """Each part starts where the last one ended, and the total comes last."""
    ends = list(accumulate(parts.values()))
    values = [*parts.values(), total]
    colours = [*(BLUE if value >= 0.0 else PALE_BLUE for value in parts.values()), INK]
    bars(axes, [*parts, name], values, list(map(written, values)), [0.0, *ends[:-1], 0.0], colours)
    rows = np.arange(len(ends))
    axes.vlines(ends, rows - 0.33, rows + 1.33, color=GREY, linewidth=0.6)


def bars_height(count: int) -> float:
    """Inches for so many bars and their axis."""
    return 0.75 + 0.235 * count


def fan(axes: Axes, years: ArrayLike, bands: Sequence[tuple[str, Array, Array]]) -> None:
    """Nested bands of (name, low, high), the widest first and palest."""
    shades = np.linspace((0.85, 0.91, 0.96), (0.53, 0.69, 0.85), max(len(bands), 2))
    if np.size(years) == 1:  # a band needs some width
        years = np.asarray(years) + np.array([-0.5, 0.5])
    for (name, low, high), shade in zip(bands, shades, strict=False):
        axes.fill_between(years, low, high, color=tuple(shade), linewidth=0.0, label=name)
    axes.margins(x=0.0)
