"""The terms of a variable annuity. Equation numbers in this package are the paper's."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal, Self

import numpy as np

from solvency.arrays import Array, Num
from solvency.choices import Checked
from solvency.contracts.sampling import DEFAULT_LEVELS
from solvency.faults import Fault, InputError
from solvency.liabilities.mortality import Cohorts

PAPER = "Netspar Design Paper 86 (2017)"

DeclineRule = Literal["level", "maximum_flat", "maximum_by_horizon"]
LIFE_CYCLE_TERMS = ("final_exposure", "life_cycle_years")


def policy_faults(policy: object, given: Container[str]) -> Iterator[Fault]:
    """Faults in which of the life cycle's terms are given."""
    if policy != "life_cycle":
        for name in LIFE_CYCLE_TERMS:
            if name in given:
                yield Fault(
                    "unused_field", f"/{name}", "Leave this out, or set investment_policy to life_cycle."
                )
    elif "final_exposure" not in given:
        yield Fault("missing", "/final_exposure", "A life cycle needs the equity share at which it ends.")


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    """One person, or a cohort with its joint capital. Payments are yearly, the first on entry.

    `survival[h]` is the chance to be alive for the payment h years after entry: above 0, and 1 at first.
    """

    capital: float
    survival: Array
    entry_year: int = 0

    @classmethod
    def for_term(cls, capital: float, payments: int, entry_year: int = 0) -> Self:
        """A fixed number of payments."""
        return cls(capital, np.ones(payments), entry_year)

    @classmethod
    def for_life(cls, capital: float, cohorts: Cohorts, age: float, entry_year: int = 0) -> Self:
        """Payments while alive. `cohorts` and `age` are those on entry; those who die leave their reserves to the rest."""
        ages = len(cohorts.alive)
        if age >= ages:
            raise InputError.of("age_past_table", "/age", f"Nobody reaches the age of {ages} in this table.")
        survival = cohorts.by_year(age)
        return cls(capital, survival[survival > 0.0], entry_year)

    @property
    def span(self) -> slice:
        """The years from today in which this member is paid."""
        return slice(self.entry_year, self.entry_year + len(self.survival))


@dataclass(frozen=True, slots=True, eq=False)
class AnnuityTerms(Checked):
    """`member` starts today, and shares investment results with those in `pool`.

    `exposure` is ω under the sustainable policy, and today's equity share under the other two.
    A `decline` given as an array is for the horizons 1, 2, 3, …; its last value continues.
    """

    member: Member
    rate: float
    equity_premium: float
    volatility: float
    exposure: float
    smoothing_years: int = 1
    smoothing: Literal["linear", "geometric"] = "linear"
    compounding: Literal["annual", "continuous"] = "annual"
    decline: DeclineRule | float | Array = "level"
    investment_policy: Literal["sustainable", "constant", "life_cycle"] = "sustainable"
    final_exposure: float | None = None
    life_cycle_years: int | None = None
    pool: tuple[Member, ...] = ()
    percentiles: tuple[float, ...] = DEFAULT_LEVELS
    paths: int | None = None
    seed: int | None = None
    valuation_date: date | None = None

    @property
    def members(self) -> tuple[Member, ...]:
        """Everybody, the first member first."""
        return (self.member, *self.pool)

    @property
    def years(self) -> int:
        """The number of years, today's included, until everybody has been paid."""
        return max(int(member.span.stop) for member in self.members)

    @property
    def sustainable(self) -> bool:
        """Whether the equity share follows the recovery capacity."""
        return self.investment_policy == "sustainable"

    @property
    def simulated(self) -> bool:
        """Only the sustainable policy has a closed form, and `paths` asks to simulate that too."""
        return self.paths is not None or not self.sustainable

    @property
    def ends_by_entry(self) -> dict[int, int]:
        """For each year in which somebody enters, the first year in which none of them is paid."""
        ends: dict[int, int] = {}
        for member in self.members:
            ends[member.entry_year] = max(ends.get(member.entry_year, 0), member.span.stop)
        return ends

    def to_continuous(self, rate: Num) -> Array:
        """The log of a year's growth at this rate."""
        return np.asarray(np.log1p(rate) if self.compounding == "annual" else rate)

    def from_continuous(self, log_growth: Num) -> Array:
        """The rate that gives this log growth in a year."""
        return np.asarray(np.expm1(log_growth) if self.compounding == "annual" else log_growth)

    def shock_shares(self) -> Array:
        """q[h], the share of a shock that reaches the payment h years off; 0 for today's.

        Linear: min(h, N) / N (equation 14). Geometric: 1 − (1 − 1/N)^h (footnote 19).
        """
        horizons = np.arange(float(self.years))
        if self.smoothing == "linear":
            return np.minimum(horizons / self.smoothing_years, 1.0)
        return np.asarray(1.0 - (1.0 - 1.0 / self.smoothing_years) ** horizons)

    def planned_equity_shares(self) -> Array:
        """The equity share by year of a constant or life-cycle policy, which moves in equal steps."""
        if self.final_exposure is None:
            return np.full(self.years, self.exposure)
        # By default the last step is into the last year in which the first member has capital invested.
        steps = self.life_cycle_years or max(len(self.member.survival) - 2, 1)
        return np.interp(np.arange(self.years), [0, steps], [self.exposure, self.final_exposure])
