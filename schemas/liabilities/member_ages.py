"""The ages of a membership from its dates: of members and partners, and at which pensions start and end."""

from datetime import date

import numpy as np
from numpy.typing import NDArray

from schemas.liabilities.member_pensions import Columns
from solvency.arrays import Array
from solvency.faults import InputError
from solvency.liabilities import ages_on
from solvency.liabilities.members import Flags
from solvency.liabilities.row_faults import Problem

HIGHEST_TERM_AGE = 120.0
YOUNGEST_MEMBER = 14.0  # a younger one by birth date has been given the wrong century
_DAYS_IN_A_MONTH = 365.25 / 12.0
_DATE_FOR = {
    "age": "birth_date",
    "partner_age": "partner_birth_date",
    "pension_age": "pension_date",
    "end_age": "end_date",
}


class Ages:
    """Turns columns of dates into ages, and gathers what is wrong with them in `problems`."""

    def __init__(self, columns: Columns, day: date | None) -> None:
        self._columns, self._day = columns, day
        self.problems: list[Problem] = []

    def source(self, field: str, row: int) -> str:
        """The field that gave a row's age, or should have: that of the age itself, or of its date."""
        dates = self._columns.get(_DATE_FOR.get(field, ""))
        by_date = dates is not None and (field not in self._columns or not np.isnat(dates[row]))
        return _DATE_FOR[field] if by_date else field

    def of_people(self, field: str, adults: Flags | bool, may_be_old: Flags | bool) -> Array | None:
        """`age` or `partner_age`. Of the `adults` who seem children by a short year, some are a hundred years older."""
        given, name = self._columns.get(field), _DATE_FOR[field]
        if (dates := self._dates(name)) is None:
            return given
        exact, born = self._ages_today(dates), ~np.isnat(dates)
        unborn, too_young = exact < 0.0, adults & (exact < YOUNGEST_MEMBER) & (exact >= 0.0)
        if too_young.any():
            century_older = too_young & may_be_old & self._columns.get(f"{name}#short_year", False)
            exact, too_young = exact + 100.0 * century_older, too_young & ~century_older
        detail = (
            "This birth date makes a child of someone who cannot be one. Check its century, or the status."
        )
        self.problems += [
            Problem(unborn, name, "birth_date_in_future", "This birth date lies after the valuation date."),
            Problem(too_young, name, "too_young", detail),
        ]
        if given is None:
            return exact.clip(min=0.0)
        unlike = ~unborn & (np.abs(exact - given) >= 1.0)
        self.problems.append(
            Problem(unlike, name, "conflicting_fields", "The birth date does not fit the age. Give one.")
        )
        return np.where(born, exact.clip(min=0.0), given)

    def of_terms(self, field: str, ages: Array, lowest: Array | float = 0.0) -> Array | None:
        """`pension_age`, `start_age` or `end_age`. One from a date is rounded to whole months; an age wins over it."""
        found = self._columns.get(field)
        if found is not None:
            detail = f"Give an age from 0 to {HIGHEST_TERM_AGE:g}, in years."
            self.problems.append(
                Problem((found < 0.0) | (found > HIGHEST_TERM_AGE), field, "out_of_range", detail)
            )
        if (dates := self._dates(_DATE_FOR.get(field, ""))) is None:
            return found
        months = (dates - np.datetime64(self._day, "D")) / np.timedelta64(1, "D") / _DAYS_IN_A_MONTH
        by_date = (np.rint(ages * 12.0 + months) / 12.0).clip(max=HIGHEST_TERM_AGE)
        detail = "This date lies too early in the member's life for a pension to start."
        self.problems.append(Problem(by_date < lowest, _DATE_FOR[field], "out_of_range", detail))
        return by_date if found is None else np.where(np.isnan(found), by_date, found)

    def _dates(self, name: str) -> NDArray[np.datetime64] | None:
        dates = self._columns.get(name)
        if dates is None or np.isnat(dates).all():
            return None
        if self._day is None:
            raise InputError.of("missing", "/valuation_date", "The members' dates need the valuation date.")
        return dates

    def _ages_today(self, dates: NDArray[np.datetime64]) -> Array:
        """There are far fewer days than members, so each day's age is worked out once."""
        assert self._day is not None
        days, known = dates.astype(np.int64), ~np.isnat(dates)
        first, last = days.min(where=known, initial=days.max()), days.max()
        by_day = np.append(ages_on(self._day, np.arange(first, last + 1).astype("datetime64[D]")), np.nan)
        ages: Array = by_day[np.where(known, days, last + 1) - first]
        return ages
