"""The expected payments of one unit of yearly pension, by sex and age (den Butter 2007, chapter 5)."""

from dataclasses import dataclass, field, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.journal import Journal
from solvency.liabilities.mortality import FEMALE, MALE, Cohorts, Mortality, built_in_table, valuation_year
from solvency.series import MAX_YEARS, Series

# The share that is paid of the instalment on the first day of a pension; all later ones are whole.
TIMINGS = {"advance": 1.0, "arrears": 0.0, "continuous": 0.5}
FREQUENCIES = (1, 4, 12)
NOTABLE_CUT_OFF = 0.01  # of the newborn


@dataclass(frozen=True, slots=True)
class ActuarialBasis:
    """The assumptions (grondslagen) other than interest. The man is `partner_age_gap` years the older.

    A `partner_share` by age selects the unspecified-partner basis (onbepaalde partner).
    """

    mortality: Mortality = field(default_factory=built_in_table)
    valuation_date: date | None = None
    timing: str = "continuous"
    frequency: int = 1
    pension_age: float = 65.0
    partner_age_gap: float = 3.0
    partner_share: float | Series = 1.0

    def cohorts(self, sex: int) -> Cohorts:
        """The survival of those who live on the valuation date."""
        day = self.valuation_date
        return self.mortality[sex].cohorts(None if day is None else valuation_year(day))

    def deferral(self, ages: Array, in_payment: bool) -> Array:
        """The years until the old-age pension starts."""
        return np.zeros_like(ages) if in_payment else np.maximum(self.pension_age - ages, 0.0)

    def instalments(self, years: float) -> Array:
        """The times of the instalments from 0 until `years` have passed."""
        return np.arange(np.ceil(max(years, 0.0) * self.frequency) + 1.0) / self.frequency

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


class Payments(NamedTuple):
    """`amounts[life, k]` is expected at `times[life, k]`; one row of times may serve all lives."""

    times: Array
    amounts: Array

    def value(self, curve: Curve) -> Array:
        """The present value for each life."""
        factors = curve.discount_factors(np.minimum(self.times, MAX_YEARS).ravel())
        values: Array = (self.amounts * factors.reshape(self.times.shape)).sum(axis=1)
        return values


def life_pension(basis: ActuarialBasis, sex: int, ages: Array, in_payment: bool = False) -> Payments:
    """tPx / frequency at each instalment from the pension age on, or from today for a pension in payment."""
    start = basis.deferral(ages, in_payment)
    times = start[:, None] + basis.instalments(basis.mortality[sex].end_age - (ages + start).min())
    amounts = basis.cohorts(sex).survival(ages, times) / basis.frequency
    amounts[:, 0] *= TIMINGS[basis.timing]
    return Payments(times, amounts)


def partner_pension(basis: ActuarialBasis, sex: int, ages: Array, in_payment: bool = False) -> Payments:
    """share · (1 - tPx) · tPy / frequency: a partner of the other sex is paid once the member has died.

    `in_payment` says that the member has retired, which ends the unspecified-partner basis.
    """
    other, gap = (FEMALE, -basis.partner_age_gap) if sex == MALE else (MALE, basis.partner_age_gap)
    partner_ages = np.maximum(ages + gap, 0.0)
    times = basis.instalments(basis.mortality[other].end_age - partner_ages.min())[None, :]
    members, partners, share = basis.cohorts(sex), basis.cohorts(other), basis.partner_share
    if isinstance(share, Series):
        retirement = basis.deferral(ages, in_payment)[:, None]

        def entitled(at: Array) -> Array:
            """The chance of a partner at that time, who is then alive: so per unit of tPy."""
            alive = partners.survival(partner_ages, at)
            chance = np.interp(ages[:, None] + at, share.times, share.values)
            per_unit: Array = np.divide(chance, alive, out=np.zeros_like(alive), where=alive > 0.0)
            return per_unit

        # Until retirement a death falls in the middle of its period; from then on the partner is known.
        until = np.minimum(times, retirement)
        alive = members.survival(ages, until)
        bereaved = (alive - members.survival(ages, times)) * entitled(retirement)
        bereaved[:, 1:] += np.cumsum(-np.diff(alive) * entitled((until[:, :-1] + until[:, 1:]) / 2.0), axis=1)
    else:
        bereaved = share * (1.0 - members.survival(ages, times))
    return Payments(times, bereaved * partners.survival(partner_ages, times) / basis.frequency)


class UnitCashFlows(NamedTuple):
    """Each is indexed `[sex, age, t]`: what one unit of pension is expected to pay t = 0, 1, 2, … years on."""

    old_age: Array  # from the pension age, or at once for those past it
    partner: Array  # to the partner, after the member's death
    in_payment: Array  # from today for life: a retired member's or a survivor's own pension
    survival: Array  # tPx


def unit_cash_flows(basis: ActuarialBasis) -> UnitCashFlows:
    """Yearly cash flows for every sex (MALE, FEMALE) and whole age, for a projection by whole years.

    The pension age is rounded to a whole one, and the frequency is 1. Only `arrears` pays nothing at t = 0.
    Ages past a sex's table have zeros.
    """
    basis = replace(basis, frequency=1, pension_age=float(round(basis.pension_age)))
    size = max(basis.mortality.men.end_age, basis.mortality.women.end_age)
    flows = UnitCashFlows(*np.zeros((4, 2, size, size + 1)))
    for sex in (MALE, FEMALE):
        ages = np.arange(float(basis.mortality[sex].end_age))
        for target, payments in (
            (flows.old_age, life_pension(basis, sex, ages)),
            (flows.partner, partner_pension(basis, sex, ages)),
            (flows.in_payment, life_pension(basis, sex, ages, in_payment=True)),
        ):
            rows, columns = np.nonzero(payments.amounts)
            years = np.broadcast_to(payments.times, payments.amounts.shape)[rows, columns]
            target[sex, rows, years.astype(np.intp)] = payments.amounts[rows, columns]
        flows.survival[sex, : len(ages)] = basis.cohorts(sex).survival(ages, np.arange(size + 1.0))
    return flows
