"""Subtotals without a word, in a table where only a group's first row has its class."""

import numpy as np

from schemas.tables.cells.spans import Flags
from schemas.tables.columns.table import Table


def subtotals(table: Table) -> tuple[Flags, Flags]:
    """The rows that open or close a group with the sum of its other rows: the sure ones, and the doubtful.

    Such a row is sure if it has no name while the row next to it has one. Mere chance can give the sum too.
    """
    first = np.flatnonzero(~table.continued)
    last = np.append(first[1:], len(table)) - 1
    fields = [field for field in table.about.fields.values() if field.name in table.origin.positions]
    names = [~table.empty[field.name] for field in fields if field.column.kind in ("text", "key")]
    named = np.logical_or.reduce([np.zeros(len(table), np.bool_), *names])
    sure, doubtful = np.zeros((2, len(table)), np.bool_)
    for row, neighbour in ((first, np.minimum(first + 1, last)), (last, np.maximum(last - 1, first))):
        fits, tested = last > first, np.zeros(len(first), np.bool_)
        for name, decimals in table.decimals.items():
            amounts = np.nan_to_num(table[name])
            own, others = amounts[row], np.add.reduceat(amounts, first) - amounts[row]
            rounding = np.minimum(
                10.0 ** -decimals[row].astype(np.float64) * np.sqrt(last - first), 1e-3 * np.abs(own)
            )
            fits &= (own == 0) | (np.abs(others - own) <= rounding + 1e-12 * np.abs(own))
            tested |= own != 0
        sure[row] |= fits & tested & ~named[row] & named[neighbour]
        doubtful[row] |= fits & tested & ~named[row] & (last - first > 1)
    return sure, doubtful & ~sure
