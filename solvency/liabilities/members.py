"""A membership as columns: who the members are, and which pensions they hold."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.choices import OneOf, check_each
from solvency.liabilities.mortality import FEMALE, MALE

STATUSES = ("active", "deferred", "retired", "survivor")
ALL_STATUSES = (*STATUSES, "disabled", "orphan", "ex_partner")
ACTIVE, DEFERRED, RETIRED, SURVIVOR, DISABLED, ORPHAN, EX_PARTNER = range(7)
UNKNOWN = 2  # a sex, after MALE and FEMALE
KINDS = ("old_age", "partner", "ex_partner", "orphan", "disability", "temporary", "temporary_partner")
_NEAREST_STATUS = np.array([ACTIVE, DEFERRED, RETIRED, SURVIVOR, DEFERRED, SURVIVOR, DEFERRED])

Codes: TypeAlias = NDArray[np.integer]
Flags: TypeAlias = NDArray[np.bool_]


class Pensions(NamedTuple):
    """A column of pensions of one kind, a year and per head. Its own ages win over those of the rows."""

    kind: Annotated[str, OneOf(*KINDS)]
    amounts: Array
    start_age: float | None = None
    end_age: float | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Members:
    """One element for each row. `status` indexes ALL_STATUSES and `sex` SEXES; amounts are a year, per head.

    A survivor's own pension is a `partner_pension`. A salary or an age that is not known is NaN, a sex UNKNOWN.
    `start_age` and `end_age` are those of the temporary kinds. Where one person has several rows, `first_row` gives
    each row that person's first. `salary` is that at full time, and `part_time` the share of it that is worked.
    """

    status: Codes
    sex: Codes
    age: Array
    old_age_pension: Array
    partner_pension: Array
    count: Array
    salary: Array | None = None
    other_pensions: tuple[Pensions, ...] = ()
    pension_age: Array | None = None
    start_age: Array | None = None
    end_age: Array | None = None
    partner_age: Array | None = None
    partner_sex: Codes | None = None
    first_row: Codes | None = None
    part_time: Array | None = None

    def __post_init__(self) -> None:
        check_each(self.other_pensions, Pensions, "/other_pensions")

    def pensions(self) -> tuple[Pensions, ...]:
        """All columns of pensions."""
        plain = Pensions("old_age", self.old_age_pension), Pensions("partner", self.partner_pension)
        return (*plain, *self.other_pensions)

    def heads(self) -> Array:
        """The people in each row, each counted once."""
        if self.first_row is None:
            return self.count
        return np.where(self.first_row == np.arange(len(self.count)), self.count, 0.0)

    def worked(self) -> Array:
        """The share of full time in each row; all of it where that is not known."""
        return np.ones(len(self.age)) if self.part_time is None else np.nan_to_num(self.part_time, nan=1.0)

    def take(self, rows: Flags) -> "Members":
        """The pensions of some rows. Each row then counts as a person."""
        columns = {field.name: getattr(self, field.name) for field in fields(self)}
        taken: dict[str, Any] = {
            name: column[rows] for name, column in columns.items() if isinstance(column, np.ndarray)
        }
        others = tuple(column._replace(amounts=column.amounts[rows]) for column in self.other_pensions)
        taken.update(other_pensions=others, first_row=None)
        return replace(self, **taken)

    def simplified(self) -> "Members":
        """For a projection by cohort: four statuses, two sexes, and each person once, with the pensions for life."""
        heads = self.heads()

        def per_head(*kinds: str) -> Array:
            amounts = self.count * sum(column.amounts for column in self.pensions() if column.kind in kinds)
            if self.first_row is not None:
                amounts = np.bincount(self.first_row, amounts, len(heads)).astype(np.float64)
            return np.divide(amounts, heads, out=np.zeros_like(amounts), where=heads > 0.0)

        old_age, partner = self.old_age_pension, self.partner_pension
        if self.other_pensions or self.first_row is not None:
            old_age, partner = per_head("old_age"), per_head("partner", "ex_partner")
        unknown = self.sex == UNKNOWN
        rows = np.append(np.arange(len(heads)), np.flatnonzero(unknown))  # these come again, as women
        return Members(
            status=_NEAREST_STATUS[self.status][rows],
            sex=np.append(np.where(unknown, MALE, self.sex), np.full(unknown.sum(), FEMALE)),
            age=self.age[rows],
            old_age_pension=old_age[rows],
            partner_pension=np.where(self.status == ORPHAN, 0.0, partner)[rows],
            count=np.where(unknown, heads / 2.0, heads)[rows],
            salary=None if self.salary is None else self.salary[rows],
            part_time=None if self.part_time is None else self.part_time[rows],
        )


def joined(parts: Sequence[Members]) -> Members:
    """Memberships one after another. Where a part lacks a column, its rows have none of it."""
    if len(parts) == 1:
        return parts[0]
    sizes = [len(part.age) for part in parts]
    starts = np.cumsum([0, *sizes])

    def stacked(name: str, lacking: float = np.nan) -> NDArray[Any] | None:
        columns = [getattr(part, name) for part in parts]
        if all(column is None for column in columns):
            return None
        pairs = zip(columns, sizes, strict=True)
        return np.concatenate([np.full(size, lacking) if own is None else own for own, size in pairs])

    others: dict[tuple[str, float | None, float | None], Array] = {}
    first_row = np.arange(starts[-1])
    for part, start, end in zip(parts, starts, starts[1:], strict=False):
        for kind, amounts, start_age, end_age in part.other_pensions:
            others.setdefault((kind, start_age, end_age), np.zeros(starts[-1]))[start:end] += amounts
        if part.first_row is not None:
            first_row[start:end] = start + part.first_row
    apart: dict[str, Any] = {
        "other_pensions": tuple(Pensions(kind, amounts, *ages) for (kind, *ages), amounts in others.items()),
        "partner_sex": stacked("partner_sex", UNKNOWN),
        "first_row": first_row if any(part.first_row is not None for part in parts) else None,
    }
    plain: dict[str, Any] = {f.name: stacked(f.name) for f in fields(Members) if f.name not in apart}
    return Members(**(plain | apart))


class Headcount(NamedTuple):
    """What an estimate of the insurance risk needs to know of a membership. The average is by head."""

    members: float
    average_age: float
    pension_age: float
    partner_pension: bool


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
