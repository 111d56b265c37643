"""The report of a term structure."""

from matplotlib.axes import Axes

from schemas.curves.curve import TermStructureRequest
from service.output.reply import Answer
from service.output.reports import chart as c
from service.output.reports.frame import language_of, render
from solvency.curves import TermStructure

KEY_MATURITIES = (1, 10, 30, 50)


def write(answer: Answer) -> bytes:
    """The rates and the discount factors as charts, and every year in a table."""
    request: TermStructureRequest = answer.request
    curve: TermStructure = answer.result
    t = language_of(answer.query)
    years, maturity = curve.maturities, t("Maturity in years", "Looptijd in jaren")
    marker = "o" if len(years) == 1 else ""

    def rates(axes: Axes) -> None:
        axes.plot(years, curve.zero_rates, color=c.BLUE, marker=marker, label=t("Zero rate", "Zerorente"))
        name = t("One-year forward rate", "Eenjaars forwardrente")
        axes.plot(years, curve.forward_rates, "--", color=c.ORANGE, linewidth=1.3, label=name)
        if (quotes := request.curve.swap_rates) is not None:
            shown, name = quotes.times <= years[-1], t("Swap quotes", "Swapnoteringen")
            axes.plot(quotes.times[shown], quotes.values[shown], "x", color=c.INK, markersize=5, label=name)
        if curve.ufr is not None:
            axes.axhline(curve.ufr, color=c.GREY, linestyle=":", label="UFR")
        axes.set_xlim(left=0.0)
        c.at_least(axes, 0.005)
        c.count_axis(axes.xaxis, maturity, t)
        c.percent_axis(axes.yaxis, t("Rate a year", "Rente per jaar"), t)

    def factors(axes: Axes) -> None:
        axes.plot([0, *years], [1.0, *curve.discount_factors], color=c.BLUE)
        axes.set(xlim=(0.0, None), ylim=(0.0, None))
        c.count_axis(axes.xaxis, maturity, t)
        c.number_axis(axes.yaxis, t("Today's value of 1", "Huidige waarde van 1"), t)

    return render(
        "term_structure",
        t,
        answer.journal,
        request=request,
        curve=curve,
        key_years=[year for year in KEY_MATURITIES if year <= years[-1]],
        rates=c.chart(t("Rates by maturity", "Rentes per looptijd"), rates, 3.6, legend=2),
        factors=c.chart(
            t("Discount factors by maturity", "Disconteringsfactoren per looptijd"), factors, 3.6
        ),
    )
