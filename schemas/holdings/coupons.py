"""Coupons and fixed rates, which custodians write as 4 for 4% without saying so."""

import numpy as np

from schemas.holdings.rows import Rows, first
from schemas.tables.cells.numerals import numeral
from schemas.tables.cells.spans import Flags, Shapes
from solvency.arrays import Array

_LARGEST_FRACTION = 0.25  # a bare rate above this can only be a percentage
_HIGH_FRACTION = 0.1  # from here up to that, it is likelier one too


def read_coupon(rows: Rows, needed: Flags) -> Array:
    """As a fraction."""
    in_percent = rows.read("coupon_in_percent", where=needed)
    return first(read_rate(rows, "coupon", needed), read_rate(rows, "fixed_rate", needed), in_percent / 100.0)


def read_rate(rows: Rows, column: str, needed: Flags) -> Array:
    """As a fraction. A column with no sign is in percent if some cell must be, and none that counts looks otherwise."""
    sizes, rates = np.abs(rows.glance(column)), rows.read(column, where=needed)
    if rows.rates_said or not (sizes >= _HIGH_FRACTION).any() or not rows.in_file(column):
        return rates
    if rows.table.about.fields[column].unit:
        return rates
    large, marked = sizes > _LARGEST_FRACTION, _has_sign(rows, column)
    if marked.any() or not large.any():
        detail = "rates such as 0.25 are read as fractions, so as 25%. If they are percentages, put % in the header."
        rows.warn((np.abs(rates) >= _HIGH_FRACTION) & ~marked, "rates_taken_as_fractions", detail)
        return rates
    small = (np.abs(rates) < _HIGH_FRACTION) & (np.abs(rates) > 0.0)
    if small.any():
        like = [rows.table.text(int(np.argmax(cells)), column)[:20] for cells in (large, small)]
        why = (
            f"The column has both {like[0]} and {like[1]}: a percentage and what looks like a fraction. Correct the "
            "cell; or if all are percentages, put % in the header or map the column to coupon_in_percent."
        )
        rows.refuse(large if large.sum() < small.sum() else small, column, "ambiguous_percent", why)
    return rates / 100.0


def _has_sign(rows: Rows, column: str) -> Flags:
    """The cells that say percent or basis points themselves."""
    position = rows.table.about.fields[column].position
    shapes = [Shapes.of(block.column(position)) for block in rows.table.blocks]
    return np.concatenate(
        [np.take([bool((n := numeral(text)) and n.unit) for text in one.texts], one.which) for one in shapes]
    )
