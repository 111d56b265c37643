"""A bond's rating, from the columns that may give one."""

import numpy as np

from schemas.holdings.classes import Labelled
from schemas.holdings.rows import Rows
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import RATINGS

AAA, UNRATED = RATINGS.index("AAA"), RATINGS.index("unrated")


def read_ratings(rows: Rows, bonds: Flags, labelled: Labelled, protection: Flags) -> Array:
    """Its own; else the agencies'; else any other. A derivative takes that of what it is on."""
    found = rows.read("underlying_rating", where=bonds & labelled.by_exposure)
    if rows.in_file("underlying_rating"):
        bonds = bonds & ~protection  # its own is that of the counterparty
    names = ["rating", "agency_rating", "other_rating"]
    for name in sorted(names, key=lambda name: rows.in_file(name) is None):
        open_ = bonds & ~(found < UNRATED)
        if columns := [rows.cells(column, open_) for column in rows.columns(name)]:
            found = np.where(open_, np.fmin(found, _second_best(columns)), found)
    for column in rows.columns(*names):
        _doubt_step_zero(rows, column, bonds & (found == AAA))
    # A future is not rated itself, which says nothing of the state that it is on.
    return np.where(labelled.is_kind("bond_future", "bond_option") & (found == UNRATED), np.nan, found)


def _doubt_step_zero(rows: Rows, column: str, best: Flags) -> None:
    texts = rows.table.about.labels[column].texts
    if "0" in texts and any(text.startswith(("A", "B")) for text in texts):
        detail = "a rating of 0 among letters was read as credit quality step 0, which is AAA."
        rows.warn(best & (rows.table.codes[column] == texts.index("0")), "rating_of_zero", detail)


def _second_best(ratings: list[Array]) -> Array:
    """The worse of two ratings and the second best of three, as in Delegated Regulation (EU) 2015/35 art. 4(4)."""
    if len(ratings) == 1:
        return ratings[0]
    best, second = np.sort(ratings, axis=0)[:2]
    chosen: Array = np.where(second < UNRATED, second, best)
    return chosen
