"""Faults in rows of members, found by column. No message holds anything about a member but the row."""

from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeAlias

import numpy as np

from solvency.faults import Fault, InputError
from solvency.liabilities.members import Flags

MAX_ROW_FAULTS = 100  # of each kind; one more fault counts the rest

Locate: TypeAlias = Callable[[int, str, str, str], Fault]  # row, field, code, detail


class Problem(NamedTuple):
    """One kind of fault, and the rows that have it."""

    rows: Flags
    field: str
    code: str
    detail: str


def in_list(row: int, field: str, code: str, detail: str) -> Fault:
    """A fault in a field of a row of a JSON list."""
    return Fault(code, f"/{row}/{field}" if field else f"/{row}", detail)


def row_faults(problems: Iterable[Problem], locate: Locate = in_list) -> list[tuple[int, Fault]]:
    """A fault for each row, with that row's index; after MAX_ROW_FAULTS of a kind, one that counts the rest."""
    listed = []
    for rows, field, code, detail in problems:
        found = np.flatnonzero(rows)
        listed += [(row, locate(row, field, code, detail)) for row in found[:MAX_ROW_FAULTS].tolist()]
        if len(found) > MAX_ROW_FAULTS:
            listed.append(
                (len(rows), Fault(code, "", f"And {len(found) - MAX_ROW_FAULTS:,} more rows: {detail}"))
            )
    return listed


def refuse_in_order(faults: Iterable[tuple[int, Fault]], pointer: str) -> None:
    """Raise the faults of all rows at once, below `pointer`, if there are any."""
    if ordered := sorted(faults, key=lambda entry: entry[0]):
        raise InputError(fault.under(pointer) for _, fault in ordered)


def refuse_rows(problems: Iterable[Problem], pointer: str) -> None:
    """Refuse the rows of the list at `pointer` that have a problem."""
    refuse_in_order(row_faults(problems), pointer)
