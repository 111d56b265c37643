"""A membership as columns, what makes a member impossible to value, and the sums by sex and age.

No message here holds anything about a member but the row.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.liabilities.mortality import FEMALE
from solvency.liabilities.payments import ActuarialBasis

STATUSES = ("active", "deferred", "retired", "survivor")
ACTIVE, DEFERRED, RETIRED, SURVIVOR = range(4)
MAX_ROW_FAULTS = 100  # of each kind; one more fault counts the rest
MAX_EXACT_AGES = 24  # each age between whole months has payment dates of its own
JUST_BEFORE = 1e-10  # years

Codes: TypeAlias = NDArray[np.integer]
Locate: TypeAlias = Callable[[int, str, str, str], Fault]  # row, field, code, detail


@dataclass(frozen=True, slots=True, eq=False)
class Members:
    """One element for each row. `status` indexes STATUSES and `sex` SEXES; amounts are a year, per head.

    A survivor's own pension is a `partner_pension`. A salary that is not known is NaN.
    """

    status: Codes
    sex: Codes
    age: Array
    old_age_pension: Array
    partner_pension: Array
    count: Array
    salary: Array | None = None


class Problem(NamedTuple):
    """One kind of fault, and the rows that have it."""

    rows: NDArray[np.bool_]
    field: str
    code: str
    detail: str


def ages_on(day: date, birth_dates: NDArray[np.datetime64]) -> Array:
    """Whole months since birth, and the part of the running month, in years; negative if born later.

    A day of birth that a month lacks counts as that month's last.
    """
    born = birth_dates.astype("datetime64[D]")
    month_born = born.astype("datetime64[M]")
    day_born, today = born - month_born, np.datetime64(day, "D")
    this_month = today.astype("datetime64[M]")
    before, during, after = (
        np.minimum((this_month + k) + day_born, (this_month + k + 1) - np.timedelta64(1, "D"))
        for k in (-1, 0, 1)
    )
    passed = during <= today
    last, following = np.where(passed, during, before), np.where(passed, after, during)
    months = (this_month - month_born).astype(np.float64) - ~passed
    ages: Array = (months + (today - last) / (following - last)) / 12.0
    return ages


def age_problems(sexes: Codes, ages: Array, basis: ActuarialBasis) -> list[Problem]:
    """Ages that the mortality table does not hold."""
    men, women = basis.mortality.men.end_age, basis.mortality.women.end_age
    past = f"This age is past the mortality table, in which no man reaches {men} and no woman {women}."
    return [
        Problem(ages < 0.0, "age", "out_of_range", "An age cannot be negative."),
        Problem(ages >= np.where(sexes == FEMALE, women, men), "age", "age_past_table", past),
    ]


def member_problems(members: Members, basis: ActuarialBasis) -> list[Problem]:
    """All that stops a member from being valued."""
    problems = age_problems(members.sex, members.age, basis)
    for field in ("old_age_pension", "partner_pension", "count", "salary"):
        if (column := getattr(members, field)) is not None:
            problems.append(Problem(column < 0.0, field, "out_of_range", f"The {field} cannot be negative."))
    misplaced = (members.status == SURVIVOR) & (members.old_age_pension > 0.0)
    detail = "A survivor's pension is a partner_pension. Give an own old-age pension a row of its own."
    return [*problems, Problem(misplaced, "old_age_pension", "survivor_with_old_age_pension", detail)]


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


class AgeGroups:
    """Sums amounts by status, sex and age, so that the work on tables does not grow with the membership.

    Ages stay exact if few lie between whole months. Otherwise each is `split` over the two nearest months
    in proportion. The month before a birthday ends just before it, since a table by calendar year puts
    the birthday itself in another cohort.
    """

    def __init__(self, members: Members) -> None:
        months = members.age * 12.0
        between = members.age[np.abs(months - np.rint(months)) > 1e-9]
        self.split = any(len(np.unique(sample)) > MAX_EXACT_AGES for sample in (between[:1000], between))
        if self.split:
            month = months.astype(np.intp)
            self._later, index = months - month, month + month // 12
            within = np.append(np.arange(12) / 12.0, 1.0 - JUST_BEFORE)
            self.ages = (np.arange(month.max() // 12 + 1)[:, None] + within).ravel()
        else:
            self.ages = np.unique(members.age)
            index = np.searchsorted(self.ages, members.age)
        self._index = (members.status.astype(np.intp) * 2 + members.sex) * len(self.ages) + index

    def sums(self, amounts: Array) -> Array:
        """The total for each `[status, sex, age]`."""
        size = len(STATUSES) * 2 * len(self.ages)
        if self.split:
            totals = np.bincount(self._index, amounts * (1.0 - self._later), size)
            totals[1:] += np.bincount(self._index, amounts * self._later, size)[:-1]
        else:
            totals = np.bincount(self._index, amounts, size)
        return totals.astype(np.float64).reshape(len(STATUSES), 2, -1)
