"""Mortality tables: one period's, or a projection by calendar year that is followed along the cohort."""

import tomllib
from calendar import isleap
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Self

import numpy as np

from solvency.arrays import Array
from solvency.choices import OneOf
from solvency.faults import InputError
from solvency.series import Series

SEXES = ("male", "female")
MALE, FEMALE = 0, 1
DEFAULT_TABLE = "gbm-gbv-1995-2000"
MAX_AGE = 130  # the last age that a table may have
MAX_SETBACK = 15  # with MAX_AGE, this keeps every payment within the curve's 150 years
KEPT_COHORTS = 16  # valuation dates for each table, of about 120 kB each


@dataclass(frozen=True, slots=True, eq=False)
class LifeTable:
    """One sex's chances of death within a year: `qx[age, year - first_year]`, from age 0.

    A period table has one column and no `first_year`. The last age has q = 1: nobody outlives the table.
    `cut_off` is the share of the newborn who would have, had the table not been closed.
    Below `first_age` the table was not given, and q is 0.
    A figure that is refused is pointed at as /age/column.
    """

    qx: Array
    first_year: int | None = None
    cut_off: float = 0.0
    first_age: int = 0
    _cohorts: dict[float | None, "Cohorts"] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def from_qx(cls, qx: Array, first_year: int | None = None) -> Self:
        """From chances of death by age, or by age and calendar year."""
        chances = np.array(qx, dtype=np.float64).reshape(len(qx), -1)
        wrong = np.argwhere(~((chances >= 0.0) & (chances <= 1.0)))
        if len(wrong):
            age, column = wrong[0]
            detail = (
                f"The chance of death at age {age}{_in_year(first_year, column)} is {chances[age, column]:g}. "
                "It must lie from 0 to 1: write 1.2% or 12 per mille as 0.012."
            )
            raise InputError.of("probability_out_of_range", f"/{age}/{column}", detail)
        cut_off = float(np.prod(1.0 - chances, axis=0).max())
        chances[-1] = 1.0
        last = int(np.argmax((chances == 1.0).all(axis=1)))
        if last > MAX_AGE:
            raise InputError.of("table_too_long", "", f"The table must end at age {MAX_AGE} or before.")
        return cls(chances[: last + 1], first_year, cut_off)

    @classmethod
    def from_lx(cls, lx: Array, first_year: int | None = None) -> Self:
        """From survivors by age; with calendar years, each column is that year's period table."""
        alive = np.array(lx, dtype=np.float64).reshape(len(lx), -1)
        if not ((alive >= 0.0).all() and (alive[0] > 0.0).all()):
            raise InputError.of("no_survivors", "", "Survivors must start above 0 and never be negative.")
        rising = np.argwhere(alive[1:] > alive[:-1])
        if len(rising):
            age, column = rising[0]
            detail = (
                f"The survivors rise from age {age} to {age + 1}{_in_year(first_year, column)}. "
                "They can only fall; if these are chances of death, give them as qx."
            )
            raise InputError.of("survivors_rise", f"/{age + 1}/{column}", detail)
        deaths = -np.diff(alive, axis=0, append=0.0)
        table = cls.from_qx(np.divide(deaths, alive, out=np.ones_like(alive), where=alive > 0.0), first_year)
        return replace(table, cut_off=float((alive[-1] / alive[0]).max()))

    @property
    def end_age(self) -> int:
        """The age that nobody reaches."""
        return len(self.qx)

    def set_back(self, years: int) -> Self:
        """Everyone dies as if `years` younger (leeftijdsterugstelling); a negative number makes them older."""
        ages = np.arange(max(self.end_age + years, 1)) - years
        first_age = max(self.first_age + years, 0) if self.first_age else 0
        return replace(self, qx=self.qx[np.clip(ages, 0, self.end_age - 1)], first_age=first_age)

    def with_experience(self, factors: Series) -> Self:
        """q times a factor by age (ervaringssterfte): linear between the ages given, constant beyond."""
        by_age = np.interp(np.arange(self.end_age), factors.times, factors.values)[:, None]
        return replace(self, qx=np.where(self.qx == 1.0, 1.0, np.minimum(self.qx * by_age, 1.0)))

    def cohorts(self, year: float | None = None) -> "Cohorts":
        """Those who live at the time `year`: q(x, year), q(x + 1, year + 1), …; the last year repeats.

        A whole year is that year's start. In between, q is linear in time (convention).
        """
        year = None if self.first_year is None else year
        if (found := self._cohorts.get(year)) is None:
            if len(self._cohorts) >= KEPT_COHORTS:
                self._cohorts.clear()
            found = self._cohorts[year] = self._follow(year)
        return found

    def _follow(self, year: float | None) -> "Cohorts":
        ahead = np.arange(self.end_age + 1)
        columns, passed, last = np.zeros_like(ahead), 0.0, self.qx.shape[1] - 1
        if self.first_year is not None:
            if year is None:
                detail = "A mortality table by calendar year needs the valuation date."
                raise InputError.of("missing", "/valuation_date", detail)
            if year < self.first_year:
                detail = (
                    f"The mortality table starts in {self.first_year}, after the valuation year {int(year)}."
                )
                raise InputError.of("before_table", "/valuation_date", detail)
            columns, passed = np.minimum(int(year) - self.first_year + ahead, last), year % 1.0
        ages = np.minimum(ahead[:-1, None] + ahead, self.end_age - 1)
        chances = self.qx[ages, columns]
        if passed:
            chances += passed * (self.qx[ages, np.minimum(columns + 1, last)] - chances)
        alive = np.ones((self.end_age, self.end_age + 2))
        np.cumprod(1.0 - chances, axis=1, out=alive[:, 1:])
        alive.flags.writeable = False  # it serves later requests too
        return Cohorts(alive)


@dataclass(frozen=True, slots=True, eq=False)
class Cohorts:
    """`alive[x, k]` is the chance that someone of whole age x today lives k more years.

    Deaths are spread evenly within a year of age, so it is linear in between.
    """

    alive: Array

    def survival(self, ages: Array, times: Array) -> Array:
        """tPx for each age (rows) and time (columns; or one row of times for each age). 0 past the table."""
        whole = np.minimum(ages.astype(np.intp), len(self.alive) - 1)[:, None]
        part = ages[:, None] - whole
        today = self._at(whole, part)
        return self._at(whole, part + times) / np.where(today > 0.0, today, 1.0)

    def by_year(self, age: float) -> Array:
        """tPx of one life within the table, for t = 0, 1, 2, …: what `survival` gives, in far less time."""
        whole = int(age)
        alive, part = self.alive[whole], age - whole
        between: Array = alive[:-1] * (1.0 - part) + alive[1:] * part
        return between / float(between[0])

    def life_expectancy(self, ages: Array) -> Array:
        """The complete expectation of life: the area under tPx."""
        whole = ages.astype(np.intp)
        part, next_birthday = ages - whole, self.alive[whole, 1]
        today = self._at(whole, part)
        later = self.alive[:, 1:].sum(axis=1)[whole] - next_birthday / 2.0
        years: Array = ((1.0 - part) * (today + next_birthday) / 2.0 + later) / today
        return years

    def _at(self, whole: np.ndarray, years: Array) -> Array:
        width = self.alive.shape[1]
        years = np.minimum(years, width - 2)
        passed = years.astype(np.intp)
        index, flat = whole * width + passed, self.alive.ravel()
        part = years - passed
        between: Array = flat[index] * (1.0 - part) + flat[index + 1] * part
        return between


@dataclass(frozen=True, slots=True, eq=False)
class Mortality:
    """The tables of men and women. After the year `fit_until` it is too old to use without a warning."""

    men: LifeTable
    women: LifeTable
    name: str | None = None
    fit_until: int | None = None

    def __getitem__(self, sex: int) -> LifeTable:
        return self.women if sex == FEMALE else self.men

    def set_back(self, men: int, women: int) -> Self:
        """With an age setback for each sex."""
        return replace(self, men=self.men.set_back(men), women=self.women.set_back(women))

    def unisex(self) -> Self:
        """One period table for both sexes: the mean of their survivors."""
        times = np.arange(max(self.men.end_age, self.women.end_age) + 1.0)
        alive = [table.cohorts().survival(np.zeros(1), times)[0] for table in (self.men, self.women)]
        first_age = max(self.men.first_age, self.women.first_age)
        both = replace(LifeTable.from_lx((alive[0] + alive[1]) / 2.0), first_age=first_age)
        return replace(self, men=both, women=both)


def other_sex(sex: int) -> int:
    """That of a partner of whom nothing is known."""
    return MALE if sex == FEMALE else FEMALE


def valuation_year(day: date) -> float:
    """The calendar year, plus the share of it that has passed at the day's end: 31 December starts the next."""
    return day.year + day.timetuple().tm_yday / (365 + isleap(day.year))


@cache
def built_in_tables() -> dict[str, Mortality]:
    """The tables that come with the package, by name."""
    tables = {}
    for path in files("solvency.liabilities").joinpath("tables").iterdir():
        name, document = path.name.removesuffix(".toml"), tomllib.loads(path.read_text(encoding="utf-8"))
        men, women = (LifeTable.from_lx(document[sex]) for sex in ("men", "women"))
        tables[name] = Mortality(men, women, name, document["fit_until"])
    return tables


def built_in_table(name: str = DEFAULT_TABLE) -> Mortality:
    """GBM/GBV 1995-2000, the table of den Butter (2007) and of PALMNET."""
    OneOf(*built_in_tables()).check(name, "/mortality")
    return built_in_tables()[name]


def _in_year(first_year: int | None, column: int) -> str:
    return "" if first_year is None else f" in {first_year + column}"
