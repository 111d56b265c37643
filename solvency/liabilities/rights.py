"""What each pension of a membership is: its kind, when it starts and ends, and on whose life it rests.

Here stand the conventions for what a membership leaves unsaid.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvency.arrays import Array, Num
from solvency.journal import Journal
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.members import (
    DISABLED,
    EX_PARTNER,
    ORPHAN,
    RETIRED,
    SURVIVOR,
    UNKNOWN,
    Codes,
    Flags,
    Members,
    Pensions,
)
from solvency.liabilities.payments import AGE_AT_CHILDBIRTH, FOR_LIFE, IN_PAYMENT

ORPHAN_END_AGE, STUDENT_END_AGE = 21.0, 27.0
FOR_A_PARTNER = ("partner", "ex_partner", "temporary_partner")
AFTER_DEATH = (*FOR_A_PARTNER, "orphan")
TEMPORARY = ("orphan", "disability", "temporary", "temporary_partner")
# A status that tells the kind, whichever of these columns holds the amount.
_KIND_BY_STATUS = (
    (ORPHAN, "orphan", ("partner", "temporary", "temporary_partner")),
    (EX_PARTNER, "ex_partner", ("partner",)),
)


@dataclass(frozen=True, slots=True, eq=False)
class Rights:
    """A column of pensions with its terms settled. `field` is the column that gave it.

    For a pension that waits for a death, `start_age` is the member's pension age and `end_age` the beneficiary's.
    """

    kind: str
    field: str
    amounts: Array
    start_age: Num
    end_age: Num
    end_assumed: Flags | bool


def is_bereaved(status: int | Codes) -> Flags:
    """Whether the row is that of someone who draws a pension after a member's death."""
    return np.asarray((status == SURVIVOR) | (status == ORPHAN))


def field_name(column: Pensions) -> str:
    """As a request spells the column: `old_age_pension_65`, `temporary_pension_62_65`."""
    ages = (f"_{age:g}" for age in (column.start_age, column.end_age) if age is not None)
    return f"{column.kind}_pension{''.join(ages)}"


def rights_of(members: Members, basis: ActuarialBasis) -> Iterator[Rights]:
    """Each column of pensions, with its terms."""
    pension_age = first_given(members.pension_age, basis.pension_age)
    for column in members.pensions():
        for kind, amounts in _by_status(column, members):
            own_end = first_given(column.end_age, members.end_age, np.nan) if kind in TEMPORARY else FOR_LIFE
            yield Rights(
                kind=kind,
                field=field_name(column),
                amounts=amounts,
                start_age=_start_age(kind, column, members, pension_age),
                end_age=first_given(own_end, _usual_end_age(kind, members, basis, pension_age)),
                end_assumed=np.isnan(own_end),
            )


def _by_status(column: Pensions, members: Members) -> Iterator[tuple[str, Array]]:
    amounts = column.amounts
    for status, kind, columns in _KIND_BY_STATUS:
        if column.kind in columns and (rows := members.status == status).any():
            yield kind, np.where(rows, amounts, 0.0)
            amounts = np.where(rows, 0.0, amounts)
    yield column.kind, amounts


def _start_age(kind: str, column: Pensions, members: Members, pension_age: Num) -> Num:
    if kind == "disability":
        return IN_PAYMENT
    return first_given(column.start_age, members.start_age if kind == "temporary" else None, pension_age)


def _usual_end_age(kind: str, members: Members, basis: ActuarialBasis, pension_age: Num) -> Num:
    if kind == "orphan":
        end_age = ORPHAN_END_AGE if basis.orphan_end_age is None else basis.orphan_end_age
        studies = is_bereaved(members.status) & (members.age >= end_age)
        return np.where(studies, max(STUDENT_END_AGE, end_age), end_age)
    return pension_age if kind == "disability" else basis.pension_age


def first_given(*choices: Num | None) -> Num:
    """Row by row, the first that is neither None nor NaN."""
    found, *others = (choice for choice in choices if choice is not None)
    for other in others:
        if np.isnan(found).any():
            found = np.where(np.isnan(found), other, found) if isinstance(found, np.ndarray) else other
    return found


def is_drawing(status: int | Codes) -> Flags:
    """Whether the row's own pensions are in payment, at any age."""
    return (status == RETIRED) | is_bereaved(status)


def has_ended(rights: Rights, members: Members) -> Flags:
    """The rows whose temporary pension on their own life has nothing left to pay."""
    own_life = is_bereaved(members.status) if rights.kind in AFTER_DEATH else True
    first_paid = np.maximum(members.age, np.where(is_drawing(members.status), IN_PAYMENT, rights.start_age))
    ended: Flags = (rights.amounts > 0.0) & own_life & (first_paid >= rights.end_age)
    return ended


def note_conventions(members: Members, basis: ActuarialBasis, journal: Journal) -> None:
    """Warn of each convention that some pension rests on, with the amount that it concerns."""
    concerned: dict[tuple[str, str], float] = {}
    for rights in rights_of(members, basis):
        for rows, code, detail in _conventions(rights, members, basis):
            if np.any(rows) and (amount := float((rights.amounts * members.count).sum(where=rows))):
                concerned[code, detail] = concerned.get((code, detail), 0.0) + amount
    for (code, detail), amount in concerned.items():
        journal.warn(code, detail.format(f"{amount:,.0f} a year"))


def _conventions(
    rights: Rights, members: Members, basis: ActuarialBasis
) -> Iterator[tuple[Flags | bool, str, str]]:
    yield (
        members.sex == UNKNOWN,
        "sex_assumed",
        "Where the sex is unknown, half counts as a man and half as a woman: pensions of {}.",
    )
    if rights.kind in ("old_age", "temporary") and np.any(own_start := rights.start_age != basis.pension_age):
        yield (
            own_start & (members.status == RETIRED) & (members.age < rights.start_age),
            "early_retirement_assumed",
            "Retired members are younger than the start age of pensions of {}. These count as in payment: "
            "give one that has not begun a `deferred` row.",
        )
    if rights.kind == "old_age":
        yield (
            members.status == DISABLED,
            "waived_accrual_not_valued",
            "Disabled members have old-age pensions of {}. What they go on accruing without premium is not valued: "
            "add it to those, or to the other provisions.",
        )
    if rights.kind not in TEMPORARY:
        return
    yield (
        has_ended(rights, members),
        "pension_ended",
        "Pensions of {} are past their end age, and count for nothing.",
    )
    if rights.kind != "orphan":
        yield (
            rights.end_assumed,
            "end_age_assumed",
            "Disability and temporary pensions of {} are taken to end at the pension age. Give end_age.",
        )
    elif basis.orphan_end_age is None:
        yield (
            rights.end_assumed,
            "orphan_end_age_assumed",
            f"Orphans' pensions of {{}} are taken to end at {ORPHAN_END_AGE:g}, or at {STUDENT_END_AGE:g} for those "
            "who are older. Give end_age or orphan_end_age.",
        )
    if rights.kind == "orphan":
        yield (
            ~is_bereaved(members.status),
            "children_assumed",
            "Orphans' pensions of {} have not begun. Each is for one child, born when the member was "
            f"{AGE_AT_CHILDBIRTH:g}.",
        )
    if rights.kind == "disability":
        yield (
            members.status != DISABLED,
            "disability_assumed",
            "Disability pensions of {} belong to members who are not `disabled`, and count as in payment. "
            "Leave out amounts that are only insured.",
        )
