"""From par swap rates to discount factors. Source: den Butter (2007), section 8.2."""

import math

import numpy as np

from solvency.curves.curve import NodeCurve
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.series import YEARS, Series

SOURCE = "den Butter (2007), section 8.2"


def bootstrap(swap_rates: Series, journal: Journal) -> NodeCurve:
    """Each quote r fixes the one forward rate, since the quote before, at which r·ΣDF(t) + DF(n) = 1."""
    maturities = swap_rates.times.tolist()
    if odd := [t for t in maturities if t < 1 or not t.is_integer()]:
        detail = "Swaps have annual coupons, so {:g} years is no maturity. Give whole years from 1."
        raise InputError(Fault("maturity_not_whole", "/swap_rates", detail.format(t)) for t in odd)
    growths, annuity, discount, start = [], 0.0, 1.0, 0.0
    for maturity, rate in zip(maturities, swap_rates.values.tolist(), strict=True):
        left = (1.0 - rate * annuity) / discount
        if left <= 0.0:
            raise InputError.of(
                "unpriceable_quote",
                "/swap_rates",
                f"No positive discount factor prices {rate:g} at {maturity:g} years: its coupons up to "
                f"{start:g} years are already worth the notional. Check this quote and those before it.",
            )
        years = int(maturity - start)
        step = _yearly_discount(rate, years, left)
        for _ in range(years):
            discount *= step
            annuity += discount
        growths.append(-math.log(discount))
        start = maturity
    curve = NodeCurve(swap_rates.times, np.array(growths))
    if journal.explaining:
        _explain(swap_rates, curve, journal)
    return curve


def _yearly_discount(rate: float, years: int, left: float) -> float:
    """The v > 0 at which rate·(v + … + v^years) + v^years = left.

    Newton's method cannot miss: the polynomial is convex in v for a positive rate, and for a
    negative one it is concave in 1/v. It starts on the side from which it does not overshoot.
    """
    if years == 1:
        return left / (1.0 + rate)
    bound = math.pow(left / (1.0 + rate), 1.0 / years)  # the root, were there no coupons in between
    if rate >= 0.0:
        x, top, bottom = bound, 1.0 + rate, -left
    else:
        x, top, bottom = 1.0 / bound, -left, 1.0 + rate
    for _ in range(200):
        value, slope = top, 0.0
        for _ in range(years - 1):  # Horner's rule
            slope = slope * x + value
            value = value * x + rate
        move = (value * x + bottom) / (slope * x + value)
        x -= move
        if abs(move) < 1e-10 * x:  # the error left is about the square of this
            break
    return x if rate >= 0.0 else 1.0 / x


def repricing_error(swap_rates: Series, curve: NodeCurve) -> float:
    """The largest gap between a quote and the curve's par rate (1 - DF(n)) / ΣDF(t)."""
    last = swap_rates.times.astype(np.intp) - 1
    factors = np.exp(-curve.growth(YEARS[: last[-1] + 1]))
    return float(np.abs((1.0 - factors[last]) / factors.cumsum()[last] - swap_rates.values).max())


def _explain(swap_rates: Series, curve: NodeCurve, journal: Journal) -> None:
    for maturity, rate in zip(swap_rates.times.tolist(), swap_rates.values.tolist(), strict=True):
        factors = curve.discount_factors(YEARS[: int(maturity)])
        journal.step(
            f"discount_factor_{maturity:g}",
            f"The discount factor that makes the {maturity:g}-year swap worth par",
            "(1 - swap_rate * sum(earlier_factors)) / (1 + swap_rate)",
            float(factors[-1]),
            SOURCE,
            swap_rate=rate,
            earlier_factors=factors[:-1],
        )
