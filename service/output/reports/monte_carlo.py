"""The report of a simulation."""

from collections.abc import Sequence

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.feasibility import feasibility_charts
from service.output.reports.frame import language_of, render
from service.output.reports.language import Language
from service.output.reports.terms import MEASURES
from solvency.simulation.results.answer import MonteCarlo, VariantResult
from solvency.simulation.results.estimates import Estimate, Fan

FANNED, COMPARED = 4, 24  # variants; the overview table has them all
KEY_MEASURES = (
    "underfunding_probability",
    "indexation_share_mean",
    "premium_mean",
    "premium_spread",
    "final_coverage_ratio",
    "cut_probability",
)
FANS = {
    "coverage_ratio": ("Nominal coverage ratio", "Nominale dekkingsgraad"),
    "premium": ("Premium", "Premie"),
    "indexation": ("Indexation, net of cuts", "Toeslag, na kortingen"),
    "missed_indexation": ("Missed indexation", "Toeslagachterstand"),
}
CONFIDENCE = 1.96  # standard errors on either side, for 95%

Numbered = Sequence[tuple[int, VariantResult]]


def write(answer: Answer) -> bytes:
    """The variants side by side, then fan charts on shared scales."""
    run: MonteCarlo = answer.result
    t = language_of(answer.query)
    numbered = list(enumerate(run.variants, 1))
    chosen = {selection.compromise for selection in run.selection or ()}

    def first(count: int) -> Numbered:
        """The selected variants come before the others; those that are kept stay in their order."""
        kept = sorted(numbered, key=lambda pair: pair[1].name not in chosen)[:count]
        return sorted(kept, key=lambda pair: pair[0])

    fanned, compared = first(FANNED), first(COMPARED)
    # What is 0 throughout, such as the premium of a closed fund, needs no chart.
    measures = [name for name in KEY_MEASURES if any(getattr(v.summary, name).value for _, v in compared)][:4]
    quantities = [name for name in FANS if any(getattr(v.by_year, name).mean.any() for _, v in fanned)]
    limits, results = answer.request.feasibility, [v.pension_result for v in run.variants if v.pension_result]
    return render(
        "feasibility" if limits else "monte_carlo",
        t,
        answer.journal,
        run=run,
        numbered=numbered,
        fanned=fanned,
        compared=compared,
        chosen=chosen,
        short=c.short,
        key_measures=KEY_MEASURES,
        bars={name: _side_by_side(name, compared, t) for name in measures if len(compared) > 1},
        fans={t(*FANS[name]): _fans(name, fanned, t) for name in quantities},
        day=answer.request.valuation_date,
        limits=limits,
        reasons=list(dict.fromkeys(reason for result in results for reason in result.why_not_statutory)),
        feasibility_charts=[feasibility_charts(v.pension_result, t) for _, v in fanned if v.pension_result],
    )


def _side_by_side(measure: str, variants: Numbered, t: Language) -> Markup:
    estimates: list[Estimate] = [getattr(variant.summary, measure) for _, variant in variants]
    values = [estimate.value for estimate in estimates]

    def draw(axes: Axes) -> None:
        names = [c.short(f"{number}. {variant.name}") for number, variant in variants]
        c.bars(axes, names, values, [t.share(value) for value in values], colours=c.PALE_BLUE)
        for row, estimate in enumerate(estimates):
            if error := CONFIDENCE * (estimate.standard_error or 0.0):
                axes.plot(
                    [estimate.value - error, estimate.value + error], [row, row], "|-", color=c.INK, lw=1.0
                )
        c.percent_axis(axes.xaxis, _unit(measure, variants, t), t, bins=3)

    return c.chart(t(*MEASURES[measure]), draw, c.bars_height(len(variants)))


def _unit(measure: str, variants: Numbered, t: Language) -> str:
    if measure.startswith("premium"):
        return _premium_unit(variants, t)
    if measure.endswith("probability"):
        return t("Share of the years", "Deel van de jaren")
    if measure.startswith("indexation"):
        return t("Share of full indexation", "Deel van de volledige toeslag")
    return t(*FANS["coverage_ratio"])


def _premium_unit(variants: Numbered, t: Language) -> str:
    bases = {variant.premium_base for _, variant in variants}
    if len(bases) > 1:
        return t("Share of payroll or provisions", "Deel van loonsom of voorzieningen")
    if bases == {"payroll"}:
        return t("Share of payroll", "Deel van de loonsom")
    return t("Share of the provisions", "Deel van de voorzieningen")


def _fans(quantity: str, variants: Numbered, t: Language) -> list[Markup]:
    start = 1 if quantity in ("premium", "indexation") else 0  # a flow has no value today
    fans: list[Fan] = [getattr(variant.by_year, quantity) for _, variant in variants]
    ends = [float(end) for fan in fans for end in (fan.p2_5[start:].min(), fan.p97_5[start:].max())]

    def one(number: int, variant: VariantResult, fan: Fan) -> Markup:
        def draw(axes: Axes) -> None:
            years = np.arange(float(len(fan.mean)))[start:]
            bands = ((0.025, fan.p2_5, fan.p97_5), (0.1, fan.p10, fan.p90), (0.2, fan.p20, fan.p80))
            c.fan(
                axes, years, [(f"{t.level(p)} – {t.level(1 - p)}", a[start:], b[start:]) for p, a, b in bands]
            )
            marker = "o" if len(years) == 1 else ""
            axes.plot(years, fan.p50[start:], color=c.BLUE, marker=marker, label=t("Median", "Mediaan"))
            if quantity == "coverage_ratio":
                required, name = (
                    variant.by_year.required_ratio.p50,
                    t("Required (median)", "Vereist (mediaan)"),
                )
                axes.plot(years, required, "--", color=c.ORANGE, linewidth=1.4, label=name)
                axes.axhline(variant.minimum_ratio, color=c.RED, linestyle=":", label=t("Minimum", "Minimum"))
            axes.update_datalim([(years[0], end) for end in ends])
            axes.autoscale_view()
            c.at_least(axes, 0.01)
            c.count_axis(axes.xaxis, t("Years from today", "Jaren vanaf nu"), t)
            title = _premium_unit([(number, variant)], t) if quantity == "premium" else t(*FANS[quantity])
            c.percent_axis(axes.yaxis, title, t)

        about = f"{t(*FANS[quantity])}: {number}. {c.short(variant.name, 80)}"
        return c.chart(about, draw, 3.2, legend=3 if quantity == "coverage_ratio" else 2)

    if quantity == "coverage_ratio":
        for _, variant in variants:
            required = variant.by_year.required_ratio.p50
            ends += [variant.minimum_ratio, float(required.min()), float(required.max())]
    return [one(number, variant, fan) for (number, variant), fan in zip(variants, fans, strict=True)]
