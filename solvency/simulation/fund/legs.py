"""Bonds, swaps and derivatives as fixed payments, which the fund buys anew each year so that their times stay.

Those of a short list are each a leg of their own. The rest are pooled on a few key maturities.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num
from solvency.series import Series
from solvency.simulation.limits import MAX_PAYMENTS
from solvency.simulation.request import DEFAULT_BOND_DURATION
from solvency.standard_model.risks.s1_interest_rate import (
    FOLLOW_INFLATION,
    UpDown,
    payment_change,
    position_change,
    rate_factors,
)
from solvency.standard_model.risks.s5_credit import spread_rises
from solvency.standard_model.sheet.balance_sheet import BONDS
from solvency.standard_model.sheet.holdings import Basis, Holding

KEY_MATURITIES = np.array([0.0, 1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50, 70, 100, 150])
DERIVATIVE_MATURITY = 20.0  # years; of the payment that stands in for a derivative's rate changes


class Leg(NamedTuple):
    """Payments per unit of value. A bond with a duration is one payment. `spread` and `rise` serve S1 and S5 alone."""

    times: tuple[float, ...]
    amounts: tuple[float, ...] = (1.0,)
    spread: float = 0.0
    rise: float = 0.0
    linked: bool = False  # to inflation

    def cash_flows(self) -> Series:
        """The payments."""
        return Series(np.array(self.times), np.array(self.amounts))


def present_values(holding: Holding) -> Series:
    """What each payment is worth, at its time. Of a swap, that is the leg that it receives."""
    flows, rates = holding.cash_flows, holding.zero_rates
    if flows is not None and rates is not None:
        return Series(flows.times, flows.values * (1.0 + rates + holding.spread_or_zero) ** -flows.times)
    return _at(DEFAULT_BOND_DURATION if holding.duration is None else holding.duration, holding.exposure)


def _at(times: Num, values: Num) -> Series:
    return Series(*np.broadcast_arrays(np.atleast_1d(times), values))


def apart_and_pooled(holdings: Sequence[Holding]) -> tuple[list[Holding], list[Holding]]:
    """Bonds by duration or by cash flows, and swaps of whole years, stay apart unless their payments are many."""
    plain = [holding for holding in holdings if _is_plain(holding)]
    several = sum(len(one.cash_flows.times) for one in plain if one.cash_flows is not None)
    single = {(one.duration, _linked(one)) for one in plain if one.cash_flows is None}
    if several + len(single) > MAX_PAYMENTS:
        return [], list(holdings)
    return plain, [holding for holding in holdings if not _is_plain(holding)]


def _is_plain(holding: Holding) -> bool:
    position = holding.position
    if position.lines is not None or position.end_date is not None:
        return False
    if position.asset_class == "interest_rate_swap":
        return float(position.maturity or 0.0).is_integer()
    by_terms = position.coupon is not None or position.modified_duration is not None
    split = position.cash_flows is not None and not isinstance(position.rating, str | None)
    return position.asset_class in BONDS and not by_terms and not split


def _linked(holding: Holding) -> bool:
    return holding.position.asset_class in FOLLOW_INFLATION


def own_leg(holding: Holding, basis: Basis, with_rise: bool) -> tuple[Leg, float]:
    """The leg and its value. A swap is its fixed leg, bought with borrowed cash."""
    worth, flows = present_values(holding), holding.cash_flows
    times, value = tuple(worth.times.tolist()), float(worth.values.sum())
    if flows is None or not value:
        return Leg(times[:1], linked=_linked(holding)), value
    rise = spread_rises(holding, basis)[0][2] if with_rise and holding.position.asset_class in BONDS else 0.0
    amounts = tuple((flows.values / value).tolist())
    return Leg(times, amounts, float(holding.spread_or_zero), float(rise), _linked(holding)), value


def pooled_legs(holdings: Sequence[Holding], basis: Basis) -> dict[Leg, float]:
    """The value held in one payment at each key maturity."""
    payments = [payment for holding in holdings for payment in _payments(holding, basis)]
    legs = {}
    for linked in (False, True):
        if kind := [worth for worth, follows in payments if follows == linked]:
            times, values = np.hstack([one.times for one in kind]), np.hstack([one.values for one in kind])
            for time, value in zip(
                KEY_MATURITIES.tolist(), on_key_maturities(times, values).tolist(), strict=True
            ):
                if time and value:  # what is due today is cash
                    legs[Leg((time,), linked=linked)] = value
    return legs


def _payments(holding: Holding, basis: Basis) -> Iterator[tuple[Series, bool]]:
    """(present values, whether they follow inflation)."""
    if holding.position.asset_class == "derivative":
        change, unit = position_change(holding, basis), _unit_change(Leg((DERIVATIVE_MATURITY,)), basis)
        if swing := unit.down - unit.up:
            yield _at(DERIVATIVE_MATURITY, (change.down - change.up) / swing), False
        return
    received = present_values(holding)
    yield received, _linked(holding)
    if holding.position.asset_class == "inflation_swap":
        yield _at(received.times, -holding.paid_leg), False


def on_key_maturities(times: Array, values: Array) -> Array:
    """Each value is shared by its three nearest key maturities, so that value, duration and convexity all stay."""
    keys = KEY_MATURITIES
    nearest = np.searchsorted((keys[:-1] + keys[1:]) / 2.0, times).clip(1, len(keys) - 2)
    found = np.zeros(len(keys))
    for key, one, other in np.array([(-1, 0, 1), (0, 1, -1), (1, -1, 0)]):
        at, a, b = keys[nearest + key], keys[nearest + one], keys[nearest + other]
        found += np.bincount(
            nearest + key, values * (times - a) * (times - b) / ((at - a) * (at - b)), len(keys)
        )
    return found


def left_by_pooling(holdings: Sequence[Holding], legs: dict[Leg, float], basis: Basis) -> UpDown:
    """Today's change of the holdings in each rate scenario, less that of their pooled legs."""
    exact = sum(np.array(position_change(holding, basis)) for holding in holdings)
    pooled = sum(value * np.array(_unit_change(leg, basis)) for leg, value in legs.items())
    return UpDown(*(np.zeros(2) + exact - pooled).tolist())


def _unit_change(leg: Leg, basis: Basis) -> UpDown:
    (time,) = leg.times
    rate = basis.curve.zero_rate(time)
    return UpDown(
        *(payment_change(1.0, time, rate, k * rate) for k in rate_factors(basis.rules, leg.linked).at(time))
    )
