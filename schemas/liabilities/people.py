"""Which rows of a membership are one person."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.liabilities import Members
from solvency.liabilities.members import EX_PARTNER, UNKNOWN, Codes
from solvency.liabilities.rights import is_bereaved
from solvency.liabilities.row_faults import Problem


def number_codes(numbers: NDArray[Any]) -> Codes:
    """One code for each member number, below twice the number of rows. A row without a number has its own."""
    codes = np.unique(numbers, return_inverse=True)[1]
    return np.where(numbers == b"", len(numbers) + np.arange(len(numbers)), codes)


def with_people(members: Members, numbers: NDArray[Any]) -> tuple[Members, Problem]:
    """The members with each person's `first_row`, and the rows that contradict that first row.

    Survivors and ex-partners may stand under their member's number. Their age tells them apart.
    """
    size = len(numbers)
    others = is_bereaved(members.status) | (members.status == EX_PARTNER)
    days = 1 + np.nan_to_num(members.age * 366.0).clip(0, 1e6).astype(np.int64)
    people = number_codes(numbers) + 2 * size * np.where(others, days * 3 + members.sex, 0)
    order = np.argsort(members.old_age_pension <= 0.0, kind="stable")  # that row has the person's own status
    _, firsts, which = np.unique(people[order], return_index=True, return_inverse=True)
    first_row = np.empty(size, np.intp)
    first_row[order] = order[firsts][which]
    unlike = (members.sex != members.sex[first_row]) | (np.abs(members.age - members.age[first_row]) > 0.0)
    detail = (
        "Another row with this member number has another age or sex. Give each person a number of their own."
    )
    conflicts = Problem(unlike, "member_number", "conflicting_fields", detail)
    return _with_shared_facts(replace(members, first_row=first_row), first_row), conflicts


def _with_shared_facts(members: Members, first_row: Codes) -> Members:
    """A person's pay, partner and pension age may stand in one row only."""

    def highest(column: Array | None) -> Array | None:
        if column is None:
            return None
        found = column.copy()
        np.fmax.at(found, first_row, column)
        return found[first_row]

    members = replace(members, salary=highest(members.salary), part_time=highest(members.part_time))
    for_partner = members.partner_pension > 0.0
    if (ages := members.partner_age) is not None:
        members = replace(members, partner_age=np.where(for_partner & np.isnan(ages), ages[first_row], ages))
    if (sexes := members.partner_sex) is not None:
        members = replace(
            members, partner_sex=np.where(for_partner & (sexes == UNKNOWN), sexes[first_row], sexes)
        )
    if (ages := members.pension_age) is not None:
        follows = (members.old_age_pension == 0.0) & np.isnan(ages)
        members = replace(members, pension_age=np.where(follows, ages[first_row], ages))
    return members
