"""Those over whom the assets are divided, each with the provision V and the value A of the adjustment flows."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from solvency.arrays import Array
from solvency.conversion.standard_rule import mean_step, step, step_of_year_closed
from solvency.conversion.unisex import unisex_values
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities import ActuarialBasis, Membership
from solvency.liabilities.cash_flows import add_up
from solvency.liabilities.members import ALL_STATUSES, Codes
from solvency.liabilities.payments import discount_factors
from solvency.series import Series

NOT_GIVEN = -1  # a group's status or age


@dataclass(frozen=True, slots=True)
class Group:
    """People with their expected payments. `timing` says whether one at a whole year opens that year or closes it."""

    id: str
    cash_flows: Series
    status: str | None = None
    age: int | None = None
    timing: str | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Holders:
    """One element for each group, or for each person, who then stands at `rows` of the membership."""

    spreading_period: int
    provision: Array
    adjustment_value: Array
    status: Codes
    age: Codes
    ids: Sequence[str] | None = None
    heads: Array | None = None
    rows: Codes | None = None


def holders_of_groups(groups: Sequence[Group], curve: Curve, period: int, journal: Journal) -> Holders:
    """V = Σ F·D and A = Σ F·q·D for each group."""
    provisions, adjustment_values = np.zeros((2, len(groups)))
    year_ends = 0.0
    by_years = any(group.timing is None and _is_booked_yearly(group.cash_flows.times) for group in groups)
    for index, group in enumerate(groups):
        times = group.cash_flows.times
        values = group.cash_flows.values * curve.discount_factors(times)
        guessed = by_years and group.timing is None and _are_year_ends(times)
        steps = (step_of_year_closed if guessed or group.timing == "arrears" else step)(times, period)
        provisions[index], adjustment_values[index] = values.sum(), values @ steps
        year_ends += values.sum(where=guessed and steps != step(times, period))
    if not adjustment_values.any():
        raise InputError.of(
            "no_liabilities", "/groups", "No payment is expected, so there is nothing to adjust."
        )
    curve.warn_if_extended(add_up(group.cash_flows for group in groups), "the provisions", journal)
    if year_ends:
        journal.warn(
            "year_end_payments_assumed",
            f"Payments at whole years, worth {year_ends:,.0f} within the spreading period, are taken as those of the "
            "year that then ends. Give the group's timing, or place them in mid-year.",
        )
    return Holders(
        spreading_period=period,
        provision=provisions,
        adjustment_value=adjustment_values,
        status=np.array(
            [ALL_STATUSES.index(group.status) if group.status else NOT_GIVEN for group in groups]
        ),
        age=np.array([NOT_GIVEN if group.age is None else group.age for group in groups]),
        ids=[group.id for group in groups],
    )


def _is_booked_yearly(times: Array) -> bool:
    """Whether these are the ends of years, some in a row, as a projection by years gives them."""
    return _are_year_ends(times) and bool((np.diff(times) == 1.0).any())


def _are_year_ends(times: Array) -> bool:
    return bool(((times >= 1.0) & (times % 1.0 == 0.0)).all())


def holders_of_members(membership: Membership, curve: Curve, period: int, journal: Journal) -> Holders:
    """V and A for each person, the same for a man as for a woman, with the cost loading."""
    members = membership.members
    values = unisex_values(membership, curve, partial(_weights, membership.basis, curve, period), journal)
    rows = np.arange(len(members.age))
    if members.first_row is not None:
        rows = rows[members.first_row == rows]
        values = np.array([np.bincount(members.first_row, own, len(members.age))[rows] for own in values])
    provision, adjustment_value = values * (1.0 + membership.cost_loading)
    return Holders(
        spreading_period=period,
        provision=provision,
        adjustment_value=adjustment_value,
        status=members.status[rows],
        age=members.age[rows].astype(np.intp),
        heads=members.count[rows],
        rows=rows,
    )


def _weights(basis: ActuarialBasis, curve: Curve, period: int, times: Array) -> Array:
    """D and q·D for instalments, each counted in the year that it pays for."""
    if basis.timing == "continuous":  # each stands for the period around it; the first only for what follows
        half = 0.5 / basis.frequency
        steps = mean_step(np.maximum(times - half, times[:, :1]), times + half, period)
    else:
        steps = (step if basis.timing == "advance" else step_of_year_closed)(times, period)
    discount = discount_factors(curve, times)
    return np.array([discount, steps * discount])
