"""The assumptions other than interest (grondslagen)."""

from dataclasses import dataclass, field
from datetime import date
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.choices import Checked, OneOf
from solvency.journal import Journal
from solvency.liabilities.mortality import MALE, Cohorts, Mortality, built_in_table, valuation_year
from solvency.series import Series

# The share of each instalment that is paid at the start of its period; the rest is paid at the end.
TIMINGS = {"advance": 1.0, "arrears": 0.0, "continuous": 0.5}
FREQUENCIES = (1, 4, 12)
NOTABLE_CUT_OFF = 0.01  # of the newborn


@dataclass(frozen=True, slots=True)
class ActuarialBasis(Checked):
    """The assumptions (grondslagen) other than interest. The man is `partner_age_gap` years the older.

    A `partner_share` by age selects the unspecified-partner basis (onbepaalde partner).
    """

    mortality: Mortality = field(default_factory=built_in_table)
    valuation_date: date | None = None
    timing: Annotated[str, OneOf(*TIMINGS)] = "continuous"
    frequency: int = 1
    pension_age: float = 65.0
    partner_age_gap: float = 3.0
    partner_share: float | Series = 1.0
    orphan_end_age: float | None = None
    years_on: int = 0  # for a projection: the lives are those of so many years after the valuation date

    def cohorts(self, sex: int) -> Cohorts:
        """The survival of those who live on the valuation date."""
        day = self.valuation_date
        return self.mortality[sex].cohorts(None if day is None else valuation_year(day) + self.years_on)

    def deferral(self, ages: Array, in_payment: bool) -> Array:
        """The years until a pension that starts at the basis' pension age."""
        return np.zeros_like(ages) if in_payment else np.maximum(self.pension_age - ages, 0.0)

    def instalments(self, years: float) -> Array:
        """The times of the instalments from 0 until `years` have passed."""
        return np.arange(np.ceil(max(years, 0.0) * self.frequency) + 1.0) / self.frequency

    def partner_ages(self, sex: int, ages: Array) -> Array:
        """The ages of the partners, who are of the other sex."""
        return (ages - self.partner_age_gap if sex == MALE else ages + self.partner_age_gap).clip(min=0.0)

    def note_doubts(self, journal: Journal) -> None:
        """Warn of a table that is out of date, or that ends while many still live."""
        table, day = self.mortality, self.valuation_date
        if table.fit_until is not None and (day is None or day.year > table.fit_until):
            journal.warn(
                "mortality_table_outdated",
                f"{table.name} is too old for a valuation after {table.fit_until}: people now live years "
                "longer, so pensions cost more than this. Give a recent table as mortality.",
            )
        for name, lives in (("men", table.men), ("women", table.women)):
            if lives.cut_off > NOTABLE_CUT_OFF:
                journal.warn(
                    "mortality_table_closed",
                    f"The table for {name} ends while {lives.cut_off:.0%} still live; all are taken to die "
                    f"before age {lives.end_age}. Give the higher ages too.",
                )
