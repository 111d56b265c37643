"""The expected payments of one unit of yearly pension, by sex and age (den Butter 2007, chapter 5).

x is the member, y the partner, and tPx the chance that x lives t more years.
"""

from math import inf
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.liabilities.basis import TIMINGS, ActuarialBasis
from solvency.liabilities.mortality import other_sex
from solvency.series import MAX_YEARS, Series

IN_PAYMENT, FOR_LIFE = 0.0, inf  # as the ages at which a pension starts and ends
AGE_AT_CHILDBIRTH = 30.0  # a convention, for an orphan's pension that has not begun


class Payments(NamedTuple):
    """`amounts[life, k]` is expected at `times[life, k]`; one row of times may serve all lives."""

    times: Array
    amounts: Array

    def value(self, curve: Curve) -> Array:
        """The present value for each life."""
        values: Array = (self.amounts * discount_factors(curve, self.times)).sum(axis=1)
        return values


def discount_factors(curve: Curve, times: Array) -> Array:
    """For times in any shape. Those past the curve's end carry no payment."""
    return curve.discount_factors(np.minimum(times, MAX_YEARS).ravel()).reshape(times.shape)


def amounts_due(basis: ActuarialBasis, since_start: Array, ages: Array, end_age: float) -> Array:
    """What a pension of 1 a year pays at each instalment, if it starts at `ages`. A broken last period counts in part."""
    in_advance = TIMINGS[basis.timing]
    periods_left = inf if end_age == FOR_LIFE else (end_age - ages[:, None] - since_start) * basis.frequency
    coming, past = (
        np.clip(periods_left, 0.0, 1.0),
        np.clip(periods_left + 1.0, 0.0, 1.0) * (since_start > 0.0),
    )
    paid: Array = (in_advance * coming + (1.0 - in_advance) * past) / basis.frequency
    return paid


def life_pension(
    basis: ActuarialBasis, sex: int, ages: Array, start_age: float, end_age: float = FOR_LIFE
) -> Payments:
    """tPx at each instalment from the start age, or from today for those past it, until the end age."""
    deferral = np.maximum(start_age - ages, 0.0)
    last_age = min(basis.mortality[sex].end_age, end_age)
    since_start = basis.instalments(last_age - (ages + deferral).min())[None, :]
    times = deferral[:, None] + since_start
    alive = basis.cohorts(sex).survival(ages, times)
    return Payments(times, alive * amounts_due(basis, since_start, ages + deferral, end_age))


def partner_pension(
    basis: ActuarialBasis, sex: int, ages: Array, pension_age: float, end_age: float = FOR_LIFE
) -> Payments:
    """share · (1 - tPx) · tPy: a partner of the other sex is paid once the member has died, until y's end age."""
    times, while_alive = _from_today(basis, other_sex(sex), basis.partner_ages(sex, ages), end_age)
    if isinstance(basis.partner_share, Series):
        bereaved = _unspecified_partner(basis, basis.partner_share, sex, ages, pension_age, times)
    else:
        bereaved = basis.partner_share * has_died(basis, sex, ages, times)
    return Payments(times, bereaved * while_alive)


def own_partner_pension(basis: ActuarialBasis, sex: int, ages: Array, end_age: float) -> Payments:
    """(1 - tPx) · tPy, by the sex and age of y: an ex-partner who waits for the member's death."""
    times, while_alive = _from_today(basis, sex, ages, end_age)
    return Payments(
        times, has_died(basis, other_sex(sex), basis.partner_ages(sex, ages), times) * while_alive
    )


def orphan_pension(basis: ActuarialBasis, sex: int, ages: Array, end_age: float) -> Payments:
    """1 - tPx while a child, born when the member is AGE_AT_CHILDBIRTH, is under the end age. The child survives."""
    times = basis.instalments(AGE_AT_CHILDBIRTH + end_age - ages.min())[None, :]
    until_birth, until_end = (
        amounts_due(basis, times, ages - AGE_AT_CHILDBIRTH, age) for age in (0.0, end_age)
    )
    return Payments(times, has_died(basis, sex, ages, times) * (until_end - until_birth))


def known_couples(
    basis: ActuarialBasis, sex: int, ages: Array, partner_sex: int, partner_ages: Array, end_age: float
) -> tuple[Array, Array, Array]:
    """The times, 1 - tPx and tPy at each instalment. Their product is the partner's pension of any pair of x and y."""
    times, while_alive = _from_today(basis, partner_sex, partner_ages, end_age)
    return times, has_died(basis, sex, ages, times), while_alive


def has_died(basis: ActuarialBasis, sex: int, ages: Array, times: Array) -> Array:
    """1 - tPx."""
    return 1.0 - basis.cohorts(sex).survival(ages, times)


def _from_today(basis: ActuarialBasis, sex: int, ages: Array, end_age: float) -> Payments:
    """A pension in payment, whose times are the same for all lives."""
    times, amounts = life_pension(basis, sex, ages, IN_PAYMENT, end_age)
    return Payments(times[:1], amounts)


def _unspecified_partner(
    basis: ActuarialBasis, share: Series, sex: int, ages: Array, pension_age: float, times: Array
) -> Array:
    """The chance that the member has died and left a partner, per unit of tPy (onbepaalde partner).

    Until retirement the share counts at the moment of death, in the middle of its period. Then the partner is known.
    """
    members, partners = basis.cohorts(sex), basis.cohorts(other_sex(sex))
    partner_ages, retirement = basis.partner_ages(sex, ages), np.maximum(pension_age - ages, 0.0)[:, None]

    def entitled(at: Array) -> Array:
        """The chance of a partner at that time, who is then alive."""
        alive = partners.survival(partner_ages, at)
        chance = np.interp(ages[:, None] + at, share.times, share.values)
        per_unit: Array = np.divide(chance, alive, out=np.zeros_like(alive), where=alive > 0.0)
        return per_unit

    working = int((times < retirement.max()).sum()) + 1  # the instalments until the last of them has retired
    until = np.minimum(times[:, :working], retirement)
    alive = members.survival(ages, until)
    died_working = -np.diff(alive) * entitled((until[:, :-1] + until[:, 1:]) / 2.0)
    died_retired = members.survival(ages, retirement) - members.survival(ages, times)
    bereaved = np.maximum(died_retired, 0.0) * entitled(retirement)
    bereaved[:, 1:working] += np.cumsum(died_working, axis=1)
    bereaved[:, working:] += died_working.sum(axis=1, keepdims=True)
    return bereaved
