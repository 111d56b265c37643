"""The standard rule (standaardregel): Regeling Pensioenwet art. 21 and bijlage 2a.

With F(h) a person's expected payment h years off and D(h) the discount factor, V = Σ F·D is the provision and
A = Σ F·q·D the value of the adjustment flows. The annex prints its formulas as images: these follow its words.
"""

import numpy as np

from solvency.arrays import Array, Num

SOURCE = "Regeling Pensioenwet, bijlage 2a"
_ROUNDING = 1e-9  # years; a time this near to a whole year is that year


def step(times: Array, period: int) -> Array:
    """q(h) = min(⌊h⌋ + 1, N) / N: the share of the adjustment that a payment gets (art. 2)."""
    return np.minimum(np.floor(times + _ROUNDING) + 1.0, period) / period


def step_of_year_closed(times: Array, period: int) -> Array:
    """q for payments in arrears: one at a whole year belongs to the year that it closes."""
    return step(np.maximum(times - 2.0 * _ROUNDING, 0.0), period)


def mean_step(starts: Array, ends: Array, period: int) -> Array:
    """q for payments that flow evenly from each start to its end, at most a year later."""
    in_last_year = np.clip((ends - np.floor(ends)) / (ends - starts), 0.0, 1.0)
    return in_last_year * step(np.floor(ends), period) + (1.0 - in_last_year) * step(starts, period)


def adjustment(divided: float, provisions: float, adjustment_values: float) -> float:
    """x = (M − P − ΣV) / ΣA, for M − P to divide (art. 3)."""
    return (divided - provisions) / adjustment_values


def capital(provision: Num, adjustment_value: Num, x: float) -> Num:
    """V + x·A: the value of the payments F·(1 + x·q) (art. 4)."""
    return provision + x * adjustment_value
