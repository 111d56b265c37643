"""A member's salary at full time and the share of it that is worked, from the columns that may give them."""

from collections.abc import Iterator

import numpy as np

from schemas.core.context import journal
from schemas.liabilities.member_pensions import Columns
from solvency.arrays import Array
from solvency.liabilities.checks import MOST_WORKED
from solvency.liabilities.members import ACTIVE, Members
from solvency.liabilities.rights import first_given
from solvency.liabilities.row_faults import Problem

SALARIES = ("salary", "full_time_salary", "actual_salary")  # the first may be either of the others
FACTORS = ("part_time", "part_time_percentage")
UNREADABLE = "#unreadable"  # after the name of a file's column: its cells that hold something, but no number


class Pay:
    """`salary` and `part_time` as `Members` has them; None where no column gives them."""

    def __init__(self, columns: Columns) -> None:
        self._columns, self._active = columns, columns["status"] == ACTIVE
        self._factor = next((name for name in FACTORS if name in columns), "")
        self.salary: Array | None = columns.get("salary")
        self.part_time: Array | None = columns.get(self._factor)
        self._in_percent = (
            self._factor == "part_time_percentage" and (columns[self._factor] > MOST_WORKED).any()
        )
        if self._in_percent:
            self.part_time = columns[self._factor] / 100.0
        if "full_time_salary" in columns or "actual_salary" in columns:
            self._from_named_salaries()

    def _from_named_salaries(self) -> None:
        """Any two of the full-time salary, the actual one and the factor give the third."""
        nothing = np.full(len(self._active), np.nan)
        given = [self._columns.get(name, nothing) for name in SALARIES]
        plain, full, actual = (np.where(column == 0.0, np.nan, column) for column in given)
        factor = nothing if self.part_time is None else self.part_time
        if "actual_salary" not in self._columns:  # without a factor, the lower of the two is what is paid
            both = ~np.isnan(plain + full) & np.isnan(factor)
            actual, full = np.where(both, plain, np.nan), np.where(both, np.fmax(plain, full), full)
        full = np.asarray(first_given(full, actual / np.where(factor > 0.0, factor, np.nan), plain))
        self.part_time = np.asarray(first_given(factor, actual / full))
        self.salary = np.asarray(first_given(full, actual, *given))

    def source(self, field: str) -> str:
        """The column that gave `salary` or `part_time`."""
        names = {"salary": SALARIES, "part_time": (*FACTORS, "actual_salary")}.get(field, ())
        return next((name for name in names if name in self._columns), field)

    def problems(self) -> Iterator[Problem]:
        """Those of a file's cells that count only where new rights accrue."""
        active, columns = self._active, self._columns
        for name in (*SALARIES, *FACTORS):
            if name + UNREADABLE in columns:
                detail = "Give a number, or set this column to null in the mapping."
                yield Problem(active & columns[name + UNREADABLE], name, "unreadable_cell", detail)
        if self.part_time is None or self._factor + UNREADABLE not in columns:
            return
        shares = np.where(active, self.part_time, np.nan)
        tiny = (shares > 0.0) & (shares <= MOST_WORKED / 100.0)
        if self._in_percent or not (shares > MOST_WORKED / 100.0).any():
            detail = "This looks like a fraction among percentages. Write all cells like 80%, or all like 0.8 with no % above."
            yield Problem(tiny, self._factor, "ambiguous_percent", detail)
        if not ((shares > 0.0) & (shares != 1.0)).any():
            detail = "Only 0 and 1 may say no and yes. Give the share of full time, or set this column to null in the mapping."
            yield Problem(shares == 0.0, self._factor, "unclear_column", detail)

    def warn(self, members: Members, header: str | None) -> None:
        """Name the readings that move the accrual. `header` is that of a file's column `salary`."""
        if members.salary is None:
            return
        heads = members.heads() * (members.status == ACTIVE)
        unknown = True if members.part_time is None else np.isnan(members.part_time)
        if payroll := float((heads * members.salary).sum(where=unknown & (heads > 0.0))):
            detail = (
                f"Active members with salaries of {payroll:,.0f} are taken to work full time. Give part_time."
            )
            journal().warn("full_time_assumed", detail)
        known = [name for name in (*SALARIES[1:], self._factor) if name in self._columns]
        if header is None or not (known[1:] or (members.worked()[heads > 0.0] != 1.0).any()):
            return
        reading = "is read as the salary at full time, of which a part-timer earns a share"
        if known[1:]:
            reading = "counts only where the other columns give no salary at full time"
        elif known == ["full_time_salary"]:
            reading = "is read as the salary that is actually paid"
        detail = (
            f'The column "{header[:60]}" {reading}. A mapping can call it full_time_salary or actual_salary.'
        )
        journal().warn("salary_reading_assumed", detail)
