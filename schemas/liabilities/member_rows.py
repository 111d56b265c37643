"""Members as they were read, from JSON or a file, on their way to a checked `Members`.

Faults in rows wait until the date and the table are known, so that all are reported at once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from schemas.core.context import journal
from schemas.core.limits import MAX_AMOUNT
from schemas.liabilities.member_ages import Ages
from schemas.liabilities.member_pay import SALARIES, Pay
from schemas.liabilities.member_pensions import (
    FOR_LIFE_FROM,
    IN_PAYMENT_KIND,
    Columns,
    is_given,
    kind_of,
    pensions_of,
)
from schemas.liabilities.people import with_people
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.liabilities import ActuarialBasis, Members
from solvency.liabilities.checks import member_problems, salary_problems
from solvency.liabilities.members import (
    ACTIVE,
    DEFERRED,
    ORPHAN,
    RETIRED,
    SURVIVOR,
    UNKNOWN,
    Codes,
    Flags,
    joined,
)
from solvency.liabilities.rights import AFTER_DEATH, FOR_A_PARTNER, TEMPORARY, is_bereaved, is_drawing
from solvency.liabilities.row_faults import Locate, Problem, refuse_in_order, row_faults

MAX_COUNT = 1e9
EARLIEST_PENSION_DATE = 40.0  # as an age; an earlier date is that of something else, such as joining


@dataclass(frozen=True, slots=True, kw_only=True)
class MemberRows:
    """The columns, with the faults so far by row. `row_numbers` count from 1, as a spreadsheet does."""

    columns: Columns
    faults: list[tuple[int, Fault]]
    unreadable: Flags  # a row with a cell that gave no value, though it is not empty
    locate: Locate
    row_numbers: Codes
    file: str | None  # its name; None for a JSON list
    salary_header: str | None = None  # of a file's column that may hold either salary

    def checked(self, basis: ActuarialBasis, place: str, with_salaries: bool = False) -> Members:
        """The members, or the faults of all rows, below the pointer `place`."""
        ages = Ages(self.columns, basis.valuation_date)
        pay = Pay(self.columns)
        members, problems = self._members(ages, pay)
        lacking = [
            *self._lacking(members),
            *((*pay.problems(), *salary_problems(members)) if with_salaries else ()),
        ]
        problems += [problem._replace(rows=problem.rows & ~self.unreadable) for problem in lacking]
        problems += [
            *self._wrong_amounts(),
            *self._deaths(basis.valuation_date),
            *member_problems(members, basis),
        ]

        def locate(row: int, field: str, code: str, detail: str) -> Fault:
            return self.locate(row, self._source(pay.source(ages.source(field, row)), row), code, detail)

        refuse_in_order([*self.faults, *row_faults([*ages.problems, *problems], locate)], place)
        self._warn_of_lacking(members, with_salaries)
        self._warn_of_unused_ends(members)
        if with_salaries:
            pay.warn(members, self.salary_header)
        return members

    def _source(self, field: str, row: int) -> str:
        """The column that gave a row's pension of this kind."""
        if kind := kind_of(field):
            held = (
                name
                for name, amounts in self.columns.items()
                if kind_of(name) == kind and abs(amounts[row]) > 0.0
            )
            field = next(held, field if field in self.columns or "amount" not in self.columns else "amount")
        return "amount" if field.endswith("#amount") else field

    def _members(self, ages: Ages, pay: Pay) -> tuple[Members, list[Problem]]:
        columns, status = self.columns, self.columns["status"]
        nothing = np.broadcast_to(np.nan, len(status))
        adults = (
            (status >= 0)
            & (status != ORPHAN)
            & ~((status == SURVIVOR) & is_given(columns, "orphan", above=0.0))
        )
        age = ages.of_people("age", adults, may_be_old=(status != ACTIVE) & (status != DEFERRED))
        age = nothing if age is None else age
        start_age, end_age = ages.of_terms("start_age", age), ages.of_terms("end_age", age, lowest=-np.inf)
        ending = self._ending(end_age)
        old_age, partner, *others = pensions_of(columns, status, ending)
        count, partner_sex = columns.get("count", nothing), columns.get("partner_sex")
        members = Members(
            status=status,
            sex=columns["sex"],
            age=age,
            old_age_pension=old_age.amounts,
            partner_pension=partner.amounts,
            count=np.where(np.isnan(count), 1.0, count),
            salary=pay.salary,
            part_time=pay.part_time,
            other_pensions=tuple(others),
            pension_age=self._pension_age(ages, age, start_age),
            start_age=start_age,
            end_age=end_age,
            partner_age=ages.of_people("partner_age", adults=True, may_be_old=True),
            partner_sex=None if partner_sex is None else np.where(partner_sex < 0, UNKNOWN, partner_sex),
        )
        problems = []
        if ending is not None and end_age is not None:
            detail = "This end lies in the past, for a pension that is otherwise for life. Check it, or leave it out."
            own_life = is_bereaved(status) | is_given(columns, "old_age", above=0.0)
            problems.append(
                Problem(ending & own_life & (end_age <= age), "end_age", "pension_never_paid", detail)
            )
        if "member_number" in columns and self._may_repeat_people():
            people, conflicts = with_people(members, columns["member_number"])
            if not (
                self._is_wide_file() and conflicts.rows.any()
            ):  # else it numbers something else, such as a policy
                members = people
                problems.append(conflicts)
        return members, problems

    def _may_repeat_people(self) -> bool:
        """In a file without these columns, a second row for one number is another job, and counts as a member."""
        return not self._is_wide_file() or "pension_age" in self.columns

    def _terms_are_for_life_pensions(self) -> Flags:
        """The rows whose start and end age can only be those of a pension that is otherwise for life."""
        columns = self.columns
        if self._is_wide_file() and any(kind_of(name) in TEMPORARY for name in columns):
            return np.zeros(len(columns["status"]), np.bool_)  # they may be filled in for all
        alone: Flags = ~is_given(columns, *TEMPORARY) & (columns["status"] != ORPHAN)
        return alone

    def _is_wide_file(self) -> bool:
        return self.file is not None and "amount" not in self.columns

    def _ending(self, end_age: Array | None) -> Flags | None:
        """The rows whose pension for life is temporary after all. In a wide file a bare end date may be that of the job."""
        end_age = self.columns.get("end_age") if self._is_wide_file() else end_age
        return None if end_age is None else (end_age < FOR_LIFE_FROM) & self._terms_are_for_life_pensions()

    def _pension_age(self, ages: Ages, age: Array, start_age: Array | None) -> Array | None:
        earliest = np.where(is_drawing(self.columns["status"]), -np.inf, EARLIEST_PENSION_DATE)
        pension_age = ages.of_terms("pension_age", age, earliest)
        if start_age is None:
            return pension_age
        starts = np.where(self._terms_are_for_life_pensions(), start_age, np.nan)
        return starts if pension_age is None else np.where(np.isnan(pension_age), starts, pension_age)

    def _lacking(self, members: Members) -> Iterator[Problem]:
        columns, status = self.columns, members.status
        yield Problem(np.isnan(members.age), "age", "missing", "Give the age or the birth_date.")
        unpaid = ~is_given(columns)
        if "amount" in columns:
            kindless = ~np.isnan(columns["amount"]) & (columns.get("kind", -1) < 0)
            yield Problem(kindless, "kind", "missing", "Give the kind of pension that the amount is.")
            unpaid &= ~kindless
            if members.first_row is not None:  # as an empty cell beside another pension
                unpaid &= ~np.isin(members.first_row, members.first_row[~unpaid])
        if members.salary is not None:
            unpaid &= (status != ACTIVE) | np.isnan(members.salary)  # an entrant has none yet
        yield Problem(
            unpaid, "old_age_pension", "missing", "Give old_age_pension or another pension, 0 for none."
        )
        own = is_given(columns, *AFTER_DEATH, "temporary", IN_PAYMENT_KIND) | (members.old_age_pension != 0.0)
        yield Problem(
            is_bereaved(status) & ~own,
            "partner_pension",
            "missing",
            "Give the survivor's pension, 0 for none.",
        )

    def _wrong_amounts(self) -> Iterator[Problem]:
        for name, column in self.columns.items():
            if kind_of(name) or name in ("count", *SALARIES):
                most = MAX_COUNT if name == "count" else MAX_AMOUNT
                yield Problem(column > most, name, "out_of_range", f"Give at most {most:g}.")
            if kind_of(name) == IN_PAYMENT_KIND:
                detail = "A partner's pension in payment belongs in a survivor's row."
                yield Problem(
                    (column > 0.0) & ~is_bereaved(self.columns["status"]), name, "conflicting_fields", detail
                )

    def _deaths(self, day: date | None) -> Iterator[Problem]:
        """In a survivor's row, the date is that of the member's death."""
        if "death_date" in self.columns:
            dead = self.columns["death_date"] <= np.datetime64(day or date.today())
            detail = "This member has died. Leave the row out, or give it as the survivor's."
            yield Problem(
                dead & ~is_bereaved(self.columns["status"]), "death_date", "conflicting_fields", detail
            )

    def _warn_of_unused_ends(self, members: Members) -> None:
        if members.end_age is None or not self._is_wide_file():
            return
        ends = (
            (members.end_age > members.age) & (members.end_age < FOR_LIFE_FROM) & (members.status != ORPHAN)
        )
        rows = ends & ~is_given(self.columns, *TEMPORARY, above=0.0)
        for_life = sum(column.amounts for column in members.pensions() if column.kind not in TEMPORARY)
        if amount := float((members.count * for_life).sum(where=rows)):
            detail = f"Pensions of {amount:,.0f} a year count for life, though their row has an end."
            journal().warn("end_not_used", f"{detail} Give one that ends as temporary_pension.")

    def _warn_of_lacking(self, members: Members, with_salaries: bool) -> None:
        """Name what was taken for 0. For the accrual, members need no rights yet."""
        columns, status = self.columns, members.status
        kinds = {kind_of(name) for name in columns}
        in_scheme = (status == ACTIVE) | (status == DEFERRED) | (status == RETIRED)
        lacking = []
        if "amount" in columns:
            lacking.append(("amount", ~is_given(columns)))
        if "amount" not in columns and ("old_age" in kinds or not with_salaries):
            lacking.append(("old_age_pension", in_scheme & ~is_given(columns, "old_age", "temporary")))
        if "amount" not in columns and "partner" in kinds and self.file is not None:
            lacking.append(("partner_pension", in_scheme & ~is_given(columns, "partner")))
        said = [
            f"The {name} counts as 0 where it is lacking: in {rows.sum():,} of the rows."
            for name, rows in lacking
            if rows.any()
        ]
        if kinds.isdisjoint(FOR_A_PARTNER) and in_scheme.any() and not with_salaries:
            said.append("No member has a partner_pension, so none is valued.")
        if said:
            journal().warn("pension_assumed", " ".join(said))
        if "amount" in columns and members.first_row is None:
            journal().warn("rows_counted_as_people", "Each right counts as a member. Give the member_number.")


def checked_together(
    sources: Sequence[MemberRows], basis: ActuarialBasis, place: str, with_salaries: bool
) -> Members:
    """The members of all files, each read by its own columns; or the faults of all, with their file."""
    parts, faults = [], []
    for rows in sources:
        try:
            parts.append(rows.checked(basis, place, with_salaries))
        except InputError as error:
            faults += [replace(fault, file=rows.file) if sources[1:] else fault for fault in error.faults]
    if faults:
        raise InputError(faults)
    return joined(parts)
