"""Rows with a balance sheet: the whole test is done again."""

from dataclasses import is_dataclass
from typing import Any

import numpy as np

from solvency.arrays import Num
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.standard_model import solvency_test
from solvency.submissions.figures import (
    Figures,
    figures_of,
    put,
)
from solvency.submissions.rows import Group, Submissions
from solvency.submissions.verdicts import Part

_NOT_FINITE = Fault("no_finite_answer", "", "This row has no finite answer. Check its sizes and units.")


def recompute(group: Group, given: Submissions, computed: Figures) -> list[Part]:
    """The whole test, as for a single fund."""
    rows, journal = group.rows, Journal()
    sheet = group.sheet(rows)
    try:
        test = solvency_test(sheet, journal)
    except InputError as error:
        given.refuse(error.faults, rows)
        return []
    except ArithmeticError:
        given.refuse([_NOT_FINITE], rows)
        return []
    refused = np.zeros(len(rows), np.bool_)
    for fault, where in journal.row_faults:
        if fault.code == "no_equilibrium":  # a single fund with an earlier fault does not get this far
            where = where & ~refused
        given.refuse([fault], rows[where])
        refused |= where
    overflows = ~np.isfinite(_checksum(test)) & ~refused
    given.refuse([_NOT_FINITE], rows[overflows])
    refused |= overflows
    given.warnings.add(map(given.reword, journal.warnings), rows[~refused])
    for notice, where in journal.row_warnings:
        given.warnings.add([given.reword(notice)], rows[where & ~refused])
    if refused.all():
        return []
    put(computed, len(given), rows, figures_of(test, sheet))
    return [Part(rows, test)]


def _checksum(value: Any) -> Num:
    """The sum of all numbers in a result, which is finite only if each of them is."""
    if isinstance(value, float) or (isinstance(value, np.ndarray) and value.dtype.kind == "f"):
        return value
    if isinstance(value, dict):
        value = list(value.values())
    elif is_dataclass(value):
        value = [getattr(value, name) for name in value.__dataclass_fields__]
    return sum(map(_checksum, value), 0.0) if isinstance(value, list) else 0.0
