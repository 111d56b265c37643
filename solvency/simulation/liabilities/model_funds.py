"""The model funds of the two studies."""

from functools import cache
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.liabilities import ActuarialBasis, built_in_table
from solvency.liabilities.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from solvency.simulation.liabilities.membership import (
    AGES,
    DEN_BUTTER,
    Careers,
    Population,
    Scheme,
)

PENSION_AGE = 65


class Profile(NamedTuple):
    """The heads and mean ages of the active, deferred, retired and survivors; and the duration at 4%."""

    heads: tuple[int, int, int, int]
    mean_ages: tuple[int, int, int, int]
    duration: float


# Den Butter (2007), table 4.
PROFILES = {
    "young": Profile((3231, 4930, 175, 89), (37, 38, 69, 69), 17.0),
    "average": Profile((5529, 9570, 1975, 1115), (40, 42, 74, 75), 13.0),
    "old": Profile((2298, 4419, 1799, 1025), (45, 47, 74, 75), 11.0),
}
POPULATIONS = ("stationary", *PROFILES)
DURATION_RATE = 0.04
# She gives no salaries or years of service, so these are this project's.
STARTING_AGE, STARTING_SALARY = 25, 25_000.0
DEFERRED_SERVICE = 1.0 / 3.0  # of that of an active member of the same age
YOUNGEST_SURVIVOR = 50


@cache
def population(name: str) -> Population:
    """One of `POPULATIONS`."""
    return _stationary() if name == "stationary" else _den_butter(PROFILES[name])


def _alive(basis: ActuarialBasis) -> Array:
    """The share of the newborn who reach each age, by sex."""
    return np.array([basis.cohorts(sex).survival(np.zeros(1), AGES.astype(np.float64))[0] for sex in (0, 1)])


def _stationary() -> Population:
    """PALMNET's scheme, on a population that never changes: 1,000 join at 20 each year, and all earn 30,000.

    Each has accrued 1.9% of a base of 56% of salary a year, times 1.5 for the other kinds of pension.
    Source: van Rooij, Siegmann and Vlaar (2004), chapter 3.
    """
    entry_age, entrants, salary = 20, 1000.0, 30_000.0
    basis = ActuarialBasis(built_in_table().unisex().set_back(2, 2))
    scheme = Scheme(accrual_rate=0.019 * 1.5, franchise=(1.0 - 0.56) * salary)
    alive = _alive(basis)
    everyone = np.where(entry_age <= AGES, entrants / 2.0 * alive / alive[:, [entry_age]], 0.0)
    heads = np.zeros((4, *everyone.shape))
    heads[ACTIVE], heads[RETIRED] = everyone * (AGES < PENSION_AGE), everyone * (AGES > PENSION_AGE)
    heads[DEFERRED] = everyone * (AGES == PENSION_AGE)  # their pension starts today
    service = np.clip(AGES - entry_age, 0, PENSION_AGE - entry_age)
    pensions = heads * service * scheme.accrual_rate * (salary - scheme.franchise)
    careers = Careers(np.zeros(len(AGES)), np.zeros(len(AGES)), np.eye(len(AGES))[entry_age])
    return Population(
        heads, pensions, 0.0 * pensions, heads[ACTIVE] * salary, basis, scheme, careers, entrants
    )


def _den_butter(profile: Profile) -> Population:
    """Her counts and mean ages, with the pensions in payment at the level that gives her duration."""
    basis = ActuarialBasis()
    scheme = Scheme(0.0175, 13_566.0, 0.7, "prices")
    alive = _alive(basis)
    working = (AGES >= STARTING_AGE) & (AGES < PENSION_AGE)
    spans = (working, working, AGES >= PENSION_AGE, AGES >= YOUNGEST_SURVIVOR)
    heads = np.array(
        [
            count * _tilted(alive * span, mean_age)
            for count, span, mean_age in zip(profile.heads, spans, profile.mean_ages, strict=True)
        ]
    )
    scale = DEN_BUTTER.salary_scale()
    salary = STARTING_SALARY * scale / scale[STARTING_AGE]
    yearly = scheme.accrual_rate * (salary - scheme.franchise) * working
    accrued = np.cumsum(yearly) - yearly

    def fund(accrued: Array, in_payment: float) -> Population:
        old_age = np.zeros_like(heads)
        old_age[ACTIVE], old_age[DEFERRED] = (
            heads[ACTIVE] * accrued,
            heads[DEFERRED] * accrued * DEFERRED_SERVICE,
        )
        old_age[RETIRED] = heads[RETIRED] * in_payment
        partner = scheme.partner_pension_share * old_age
        old_age[SURVIVOR] = heads[SURVIVOR] * in_payment * scheme.partner_pension_share
        return Population(heads, old_age, partner, heads[ACTIVE] * salary, basis, scheme)

    def excess(part: Population) -> float:
        """Σ (t - duration) · value: 0 at the right duration, and linear in the pensions."""
        flows = part.rights().sum(axis=0)
        times = np.arange(len(flows))
        return float((times - profile.duration) * flows @ (1.0 + DURATION_RATE) ** -times.astype(np.float64))

    return fund(accrued, -excess(fund(accrued, 0.0)) / excess(fund(0.0 * accrued, 1.0)))


def _tilted(shape: Array, mean_age: float) -> Array:
    """The distribution nearest to `shape` that has this mean age: shape · e^(slope · age), by Newton's method."""
    slope = 0.0
    for _ in range(30):
        weights = shape * np.exp(slope * (AGES - mean_age))
        weights /= weights.sum()
        gap = float((weights * (AGES - mean_age)).sum())
        slope -= gap / float((weights * (AGES - mean_age - gap) ** 2).sum())
    tilted: Array = weights
    return tilted
