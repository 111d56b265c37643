"""Subtotals without a word, in a table whose rows are grouped by their class."""

import re

import numpy as np

from schemas.tables.cells.spans import Flags, Indices
from schemas.tables.cells.words import folded, key
from schemas.tables.columns.table import Table
from solvency.arrays import Array

_THE_WHOLE = re.compile(
    r"net_assets?|(?:^|_)(?:nav|aum)(?:_|$)|vermogen(?:_|$)|portfolio|portefeuille|intrinsieke"
)


def subtotals(table: Table, column: str) -> tuple[Flags, Flags]:
    """The rows that are the sum of their group, or of the table: the sure ones, and the doubtful.

    Mere chance can give a sum too. So a row is sure only if it has no name, while the row next to it has one;
    or if it ends the table under a name such as "Net asset value".
    """
    fields = [field for field in table.about.fields.values() if field.name in table.origin.positions]
    names = [field.name for field in fields if field.column.kind in ("text", "key")]
    named = np.logical_or.reduce([np.zeros(len(table), np.bool_), *(~table.empty[name] for name in names)])
    last = len(table) - 1
    if last > 1 and table.continued[last] and named.any():  # perhaps the grand total
        sure, doubtful = _of_groups(table, column, names, named, last)
        counting = ~sure & (np.arange(len(table)) < last)
        sums = {name: np.nansum(table[name][counting], keepdims=True) for name in table.decimals}
        if _is_sum(table, np.array([last]), sums, np.array([last]))[0]:
            is_the_whole = any(_THE_WHOLE.search(key(table.text(last, name))) for name in names)
            (sure if is_the_whole or not named[last] else doubtful)[last] = True
            return sure, doubtful
    return _of_groups(table, column, names, named, len(table))


def _of_groups(table: Table, column: str, names: list[str], named: Flags, end: int) -> tuple[Flags, Flags]:
    """Among the rows before `end`, those that open or close a group with the sum of its other rows."""
    codes, continued = table.codes[column][:end], table.continued[:end]
    first = np.flatnonzero(np.append(True, (codes[1:] != codes[:-1]) | (continued[:-1] & ~continued[1:])))
    last = np.append(first[1:], end) - 1
    amounts = {name: np.nan_to_num(table[name][:end]) for name in table.decimals}
    sure, doubtful = np.zeros((2, len(table)), np.bool_)
    for rows, neighbours in ((first, np.minimum(first + 1, last)), (last, np.maximum(last - 1, first))):
        others = {name: np.add.reduceat(found, first) - found[rows] for name, found in amounts.items()}
        fits = (last > first) & _is_sum(table, rows, others, last - first)
        nameless = ~named[rows]
        for group in np.flatnonzero(fits & ~nameless & ~continued[rows] & continued[neighbours]).tolist():
            texts = {folded(table.text(int(rows[group]), name)) for name in (column, *names)}
            nameless[group] = len(texts - {""}) == 1  # a name that only repeats the class
        likely = fits & nameless & named[neighbours]
        # Where each row has its class, two equal rows may well be two positions.
        grouped = continued[last] | (last - first > 1) | (likely.all() and len(first) > 1)
        sure[rows] |= likely & grouped
        doubtful[rows] |= likely | (fits & nameless & continued[last] & (last - first > 1))
    return sure, doubtful & ~sure


def _is_sum(table: Table, rows: Indices, sums: dict[str, Array], terms: Indices) -> Flags:
    """Whether the amounts that each row has are these sums, as far as so many rounded terms can tell."""
    fits, tested = np.ones(len(rows), np.bool_), np.zeros(len(rows), np.bool_)
    for name, decimals in table.decimals.items():
        own = np.nan_to_num(table[name][rows])
        rounding = np.minimum(10.0 ** -decimals[rows].astype(np.float64) * np.sqrt(terms), 1e-3 * np.abs(own))
        fits &= (own == 0) | (np.abs(sums[name] - own) <= rounding + 1e-12 * np.abs(own))
        tested |= own != 0
    return fits & tested
