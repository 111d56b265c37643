"""What makes a member impossible to value."""

from collections.abc import Iterator

import numpy as np

from solvency.arrays import Array
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.members import ACTIVE, UNKNOWN, Codes, Flags, Members
from solvency.liabilities.mortality import FEMALE, MALE, Mortality, other_sex
from solvency.liabilities.payments import AGE_AT_CHILDBIRTH
from solvency.liabilities.rights import (
    FOR_A_PARTNER,
    TEMPORARY,
    Rights,
    field_name,
    has_ended,
    is_bereaved,
    rights_of,
)
from solvency.liabilities.row_faults import Problem

MOST_WORKED = 1.5  # of full time. Some schemes count a longer week; more than this is a percentage


def age_problems(sexes: Codes, ages: Array, mortality: Mortality, field: str = "age") -> list[Problem]:
    """Ages that the mortality table does not hold. A life of unknown sex needs both tables."""
    men, women = mortality.men, mortality.women
    past = f"This age is past the mortality table, in which no man reaches {men.end_age} and no woman {women.end_age}."
    too_old = ((ages >= men.end_age) & (sexes != FEMALE)) | ((ages >= women.end_age) & (sexes != MALE))
    problems = [
        Problem(ages < 0.0, field, "out_of_range", "An age cannot be negative."),
        Problem(too_old, field, "age_past_table", past),
    ]
    if men.first_age or women.first_age:
        too_young = ((ages < men.first_age) & (sexes != FEMALE)) | (
            (ages < women.first_age) & (sexes != MALE)
        )
        problems.append(_before_table(too_young & (ages >= 0.0), field, "This age", mortality))
    return problems


def partner_problems(sexes: Codes, ages: Array, basis: ActuarialBasis, needed: Flags | bool) -> list[Problem]:
    """Lives whose partner, by the age gap, is younger than the table."""
    too_young = np.zeros(len(ages), np.bool_)
    for sex in (MALE, FEMALE):
        if first_age := basis.mortality[other_sex(sex)].first_age:
            own_age_held = (sexes != other_sex(sex)) & (ages >= basis.mortality[sex].first_age)
            too_young |= own_age_held & (basis.partner_ages(sex, ages) < first_age)
    return [_before_table(too_young & needed, "age", "The partner's age", basis.mortality)]


def _before_table(rows: Flags, field: str, subject: str, mortality: Mortality) -> Problem:
    men, women = mortality.men.first_age, mortality.women.first_age
    detail = f"{subject} is below the mortality table, which starts at {men} for men and {women} for women."
    return Problem(rows, field, "age_before_table", detail)


def member_problems(members: Members, basis: ActuarialBasis) -> list[Problem]:
    """All that stops a member from being valued."""
    problems = age_problems(members.sex, members.age, basis.mortality)
    columns = {field_name(column): column.amounts for column in members.pensions()}
    for field, column in (*columns.items(), ("count", members.count), ("salary", members.salary)):
        if column is not None:
            problems.append(Problem(column < 0.0, field, "out_of_range", f"The {field} cannot be negative."))
    for rights in rights_of(members, basis):
        problems += _right_problems(rights, members)
    return [*problems, *_partner_problems(members, basis)]


def _right_problems(rights: Rights, members: Members) -> Iterator[Problem]:
    if rights.kind == "old_age":
        detail = "A survivor's pension is a partner_pension. Give an own old-age pension a row of its own."
        misplaced = (rights.amounts > 0.0) & is_bereaved(members.status)
        yield Problem(misplaced, rights.field, "survivor_with_old_age_pension", detail)
    if rights.kind in TEMPORARY:
        # Only one that says itself that it is over may count for nothing.
        doubtful = rights.end_assumed | (members.age < rights.end_age)
        detail = "This pension would end before it is paid. Give its end_age, and its start_age if it has not begun."
        if rights.kind == "orphan":
            doubtful = doubtful | (members.age >= AGE_AT_CHILDBIRTH)
            detail = "This is too old for an orphan's pension. Give each orphan a row, with an end_age if it runs on."
        yield Problem(has_ended(rights, members) & doubtful, rights.field, "pension_never_paid", detail)


def _partner_problems(members: Members, basis: ActuarialBasis) -> list[Problem]:
    if members.partner_age is None and not (basis.mortality.men.first_age or basis.mortality.women.first_age):
        return []
    held = [column.amounts > 0.0 for column in members.pensions() if column.kind in FOR_A_PARTNER]
    needed = np.any(held, axis=0) & ~is_bereaved(members.status)
    if members.partner_age is None:
        return partner_problems(members.sex, members.age, basis, needed)
    known = np.where(needed, members.partner_age, np.nan)
    sexes = np.full(len(known), UNKNOWN) if members.partner_sex is None else members.partner_sex
    sexes = np.where((sexes == UNKNOWN) & (members.sex != UNKNOWN), 1 - members.sex, sexes)
    return [
        *age_problems(sexes, known, basis.mortality, "partner_age"),
        *partner_problems(members.sex, members.age, basis, needed & np.isnan(known)),
    ]


def salary_problems(members: Members) -> list[Problem]:
    """Active members for whom no accrual can be worked out."""
    unknown = True if members.salary is None else np.isnan(members.salary)
    active, worked = members.status == ACTIVE, members.worked()
    detail = (
        f"Give the share of full time, from 0 to {MOST_WORKED:g}: write 80% as 0.8, or put % in the header."
    )
    return [
        Problem(active & unknown, "salary", "missing", "An active member needs a salary."),
        Problem(active & ((worked < 0.0) | (worked > MOST_WORKED)), "part_time", "out_of_range", detail),
    ]
