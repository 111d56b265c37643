"""The report of a file of submissions."""

from collections.abc import Mapping

from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from service.output.reports.language import Amounts, Language
from service.output.reports.terms import CAUSES, COMPONENTS, FIGURES, STATUSES, VERDICTS
from solvency.standard_model import Aggregate, SolvencyTest
from solvency.submissions.figures import RATIOS
from solvency.submissions.results import CheckedRow, Finding, Overview


def write(answer: Answer) -> bytes:
    """The count of each verdict and cause, then the rows that need attention."""
    overview: Overview = answer.result
    t = language_of(answer.query)
    verdicts = {t(*names): getattr(overview.summary, verdict) for verdict, names in VERDICTS.items()}
    causes = {t(*CAUSES.get(code, (code, code))): count for code, count in overview.causes.items() if count}
    places = max(len(verdicts), len(causes))
    notices = {notice.code: notice for row in overview.rows for notice in reversed(row.warnings)}
    return render(
        "batch",
        t,
        answer.journal,
        overview=overview,
        verdicts=_counts(t("Rows by verdict", "Rijen per oordeel"), verdicts, places, t),
        causes=causes and _counts(t("Rows by likely cause", "Rijen per oorzaak"), causes, places, t),
        cells=lambda row, finding: _cells(row, finding, t),
        funds=lambda row: _funds(row, t),
        notices=notices.values(),
        rules=sorted({row.result.rules for row in overview.rows if row.result}),
    )


def _counts(about: str, counts: Mapping[str, int], places: int, t: Language) -> Markup:
    def draw(axes: Axes) -> None:
        c.bars(
            axes,
            list(counts),
            list(counts.values()),
            [t.number(count) for count in counts.values()],
            places=places,
        )
        c.count_axis(axes.xaxis, t("Rows", "Rijen"), t, bins=3)

    return c.chart(about, draw, c.bars_height(places))


def _required(row: CheckedRow) -> float | None:
    if isinstance(row.result, SolvencyTest):
        return float(row.result.required_own_funds)
    return float(row.result.total) if isinstance(row.result, Aggregate) else None


def _money(size: float, t: Language) -> Amounts:
    """Each fund has a unit of its own, so no amount is scaled."""
    like = Amounts.like(size, t)
    return Amounts(t, 1.0, like.decimals if like.divisor == 1.0 else 0 if like.divisor > 1.0 else 10)


def _funds(row: CheckedRow, t: Language) -> str:
    """Its required own funds."""
    required = _required(row)
    return _money(required or 0.0, t)(required)


def _cells(row: CheckedRow, finding: Finding, t: Language) -> tuple[str, str, str, str]:
    """The figure's name, and what was reported and computed with their difference."""
    field, reported, computed = finding.field, finding.reported, finding.computed
    name = f"{field.upper()} {t(*COMPONENTS[field])}" if field in COMPONENTS else t(*FIGURES[field])
    if isinstance(reported, str) or isinstance(computed, str):
        return name, t(*STATUSES[str(reported)]), t(*STATUSES[str(computed)]), ""
    if field in RATIOS:
        return name, t.percent(reported, 2), t.percent(computed, 2), t.points(finding.difference, 2)
    money = _money(
        min(_required(row) or 0.0, 1e3 * abs(reported - computed)), t
    )  # so that the difference shows
    return name, money(reported), money(computed), money(finding.difference, signed=True)
