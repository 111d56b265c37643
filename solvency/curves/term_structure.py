"""A curve as a table of whole years."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.curves.bootstrap import SOURCE, repricing_error
from solvency.curves.build import CurveInput, build
from solvency.journal import Journal
from solvency.series import YEARS


@dataclass(frozen=True, slots=True)
class TermStructure:
    """The term structure (rentetermijnstructuur) at whole years."""

    method: Annotated[str, "The method used; `as-given` for rates that no method touched."]
    maturities: Annotated[list[int], "Years (looptijden)."]
    zero_rates: Annotated[Array, "Annual zero rates (zerorente)."]
    forward_rates: Annotated[Array, "The annual forward rate of the year that ends at each maturity."]
    discount_factors: Annotated[Array, "Today's value of 1 at each maturity (disconteringsfactor)."]
    repricing_error: Annotated[
        float, "The largest gap between a swap quote and its par rate, before extension."
    ]
    ufr: Annotated[float | None, "The ultimate forward rate, annual."] = None
    llfr: Annotated[float | None, "The last liquid forward rate, continuous."] = None
    ufr_2015: Annotated[float | None, "The blend's UFR for `dnb-2015`."] = None
    llfr_2015: Annotated[float | None, "The blend's LLFR for `dnb-2015`."] = None
    ufr_2019: Annotated[float | None, "The blend's UFR for `dnb-2019`."] = None
    llfr_2019: Annotated[float | None, "The blend's LLFR for `dnb-2019`."] = None


def term_structure(
    given: CurveInput,
    valuation_date: date | None = None,
    max_maturity: int = 100,
    journal: Journal | None = None,
) -> TermStructure:
    """The curve as a table of whole years, with the method and the parameters that it used."""
    journal = journal or Journal()
    built = build(given, valuation_date, journal)
    times = YEARS[:max_maturity]
    rates = built.curve.zero_rates(times)
    if built.as_given is not None:  # to the last digit, which logarithms lose
        quoted = dict(zip(built.as_given.times.tolist(), built.as_given.values.tolist(), strict=True))
        rates = np.array(
            [quoted.get(time, rate) for time, rate in zip(times.tolist(), rates.tolist(), strict=True)]
        )
    factors = built.curve.discount_factors(times)
    before = np.concatenate(([1.0], factors[:-1]))
    forwards = before / factors - 1.0
    if max_maturity > built.curve.last_given:
        detail = (
            f"Your rates end at {built.curve.last_given:g} years. Past that, the last forward rate continues."
        )
        journal.warn("curve_extended", f"{detail} Give rates to {max_maturity} years, or name a method.")
    if journal.explaining:
        formula, inputs = "(1 + zero_rates) ** -maturities", {"zero_rates": rates, "maturities": times}
        journal.step("discount_factors", "Discount factors", formula, factors, SOURCE, **inputs)
        formula, links = "year_before / factors - 1", {"year_before": before, "factors": "discount_factors"}
        journal.step("forward_rates", "One-year forward rates", formula, forwards, SOURCE, **links)
    return TermStructure(
        method=built.method,
        maturities=list(range(1, max_maturity + 1)),
        zero_rates=rates,
        forward_rates=forwards,
        discount_factors=factors,
        repricing_error=repricing_error(given.swap_rates, built.market)
        if given.swap_rates and built.market
        else 0.0,
        **built.used,
    )
