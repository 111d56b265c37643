"""Fewer discount factors for the same values.

From 25 years on the standard model's factors are constant. On a smooth curve the discount factors there lie on a
polynomial through a few of them, to within rounding, so the cash flows can be moved to those few maturities.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.series import YEARS

SMOOTH_FROM = 25  # years
TOLERANCE = 1e-12  # of a value


@cache
def nodes(maturities: int) -> tuple[NDArray[np.intp], Array]:
    """The rows of the maturities that are kept, and the weights by which all maturities' factors follow from theirs.

    Each new node lies as far from the others as can be (Leja's points), which keeps Lagrange's weights small.
    """
    tail = YEARS[SMOOTH_FROM - 1 : maturities]
    chosen = [tail[0], tail[-1]]
    while len(chosen) < min(12 + len(tail) // 7, len(tail)):
        chosen.append(tail[np.abs(tail[:, None] - chosen).prod(axis=1).argmax()])
    kept = np.concatenate([YEARS[: SMOOTH_FROM - 1], sorted(chosen)])
    weights = np.eye(maturities, len(kept))
    for column in range(SMOOTH_FROM - 1, len(kept)):
        others = np.delete(kept, column)[SMOOTH_FROM - 1 :]
        weights[SMOOTH_FROM - 1 :, column] = ((tail[:, None] - others) / (kept[column] - others)).prod(axis=1)
    return kept.astype(np.intp) - 1, weights


def condensed(flows: list[Array], factors: Array) -> tuple[NDArray[np.intp], list[Array]]:
    """The maturities to discount at, as rows, and the cash flows there.

    `factors` are the exact ones of the most extreme scenarios. Unless their values stay the same, as they do not on
    a curve with kinks, all maturities are kept.
    """
    maturities = len(factors)
    if maturities > 2 * SMOOTH_FROM:
        rows, weights = nodes(maturities)
        errors = weights @ factors[rows] - factors
        if all((np.abs(amounts @ errors) <= TOLERANCE * (amounts @ factors)).all() for amounts in flows):
            return rows, [amounts @ weights for amounts in flows]
    return np.arange(maturities), flows
