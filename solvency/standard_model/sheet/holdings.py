"""Prices the positions of a portfolio: their values, and the spreads of bonds."""

import math
from dataclasses import dataclass
from datetime import date
from typing import Self

import numpy as np

from solvency.arrays import Array, Num
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.series import FIRST_YEARS, Series
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Conventions, Position

# A spread outside this range means that the value and the cash flows are in different units.
LOWEST_SPREAD, HIGHEST_SPREAD = -0.2, 2.0
_DEFAULT_CONVENTIONS = Conventions()


@dataclass(slots=True)
class Basis:
    """What every risk needs. `path` is the pointer to the portfolio: empty, or `/strategic`."""

    rules: RuleSet
    given_curve: Curve | None
    journal: Journal
    path: str = ""
    day: date | None = None
    conventions: Conventions = _DEFAULT_CONVENTIONS

    @classmethod
    def of(cls, sheet: BalanceSheet, journal: Journal, path: str = "") -> Self:
        """The basis that a balance sheet gives."""
        return cls(sheet.rules, sheet.curve, journal, path, sheet.valuation_date, sheet.conventions)

    @property
    def curve(self) -> Curve:
        if self.given_curve is None:
            raise InputError.of("missing", "/curve", "This calculation discounts cash flows. Give a curve.")
        return self.given_curve

    def pointer(self, index: int, field: str) -> str:
        """Where a field of a position stands in the request."""
        return f"{self.path}/assets/{index}/{field}"

    def name(self, step: str) -> str:
        """The name of a step in the explanation."""
        return f"strategic_{step}" if self.path else step


@dataclass(slots=True)
class Holding:
    """A priced position. `zero_rates` are those at the times of its cash flows."""

    number: int
    position: Position
    value: Num
    spread: Num | None = None
    cash_flows: Series | None = None
    zero_rates: Array | None = None

    @property
    def exposure(self) -> Num:
        return self.value

    @property
    def duration(self) -> Num | None:
        return self.position.duration

    @property
    def spread_duration(self) -> Num | None:
        return self.duration if self.position.spread_duration is None else self.position.spread_duration

    @property
    def title(self) -> str:
        """How an explanation names it."""
        return f"position {self.number} ({self.position.name or self.position.asset_class})"


def discounted(cash_flows: Series, rates: Array) -> Num:
    """Σ CF(t)·(1 + rate(t))^-t; one sum for each row of `rates`."""
    total: Num = (1.0 + rates) ** -cash_flows.times @ cash_flows.values
    return total


def price(number: int, position: Position, basis: Basis) -> Holding:
    """The position's value, with what S1 and S5 need to revalue it."""
    if position.asset_class == "interest_rate_swap":
        return _swap(number, position, basis)
    if position.cash_flows is not None:
        return _bond(number, position, position.cash_flows, basis)
    if position.value is None:
        raise InputError.of("missing", basis.pointer(number, "value"), "Give the market value.")
    return Holding(number, position, position.value, position.spread)


def _swap(number: int, swap: Position, basis: Basis) -> Holding:
    """The annual fixed leg plus the notional at maturity, less the notional today."""
    times, curve = FIRST_YEARS[swap.maturity], basis.curve
    rates, factors = curve.zero_rates(times), curve.discount_factors(times).tolist()
    annuity, last = sum(factors), factors[-1]
    fixed = (1.0 - last) / annuity if swap.fixed_rate is None else swap.fixed_rate
    amounts = np.empty(swap.maturity)
    amounts.fill(swap.notional * fixed)
    amounts[-1] = swap.notional * (1.0 + fixed)
    value = swap.value
    if value is None:
        value = 0.0 if swap.fixed_rate is None else swap.notional * (fixed * annuity + last - 1.0)
    holding = Holding(number, swap, value, None, Series(times, amounts), rates)
    if basis.journal.explaining and swap.value is None:
        _explain_value(holding, Series(times, amounts), "- notional", basis, notional=swap.notional)
    return holding


def _bond(number: int, bond: Position, cash_flows: Series, basis: Basis) -> Holding:
    rates, journal = basis.curve.zero_rates(cash_flows.times), basis.journal
    if bond.value is None:
        if bond.spread is None and bond.asset_class in ("credit", "mortgages"):
            detail = "Credit with neither value nor spread is priced on the risk-free curve. Give either."
            journal.warn("spread_assumed", detail)
        value = float(discounted(cash_flows, rates + (bond.spread or 0.0)))
        holding = Holding(number, bond, value, bond.spread, cash_flows, rates)
        if journal.explaining:
            _explain_value(holding, cash_flows, "", basis)
        return holding
    if bond.spread is not None:
        journal.warn(
            "spread_replaced", "A bond with cash flows and a value takes the spread that they imply."
        )
    spread = implied_spread(cash_flows, rates, float(bond.value))
    if spread is None:
        detail = (
            f"No spread from {LOWEST_SPREAD:.0%} to {HIGHEST_SPREAD:.0%} prices these cash flows at this value. "
            "Give both in the same unit, with the redemption among the cash flows."
        )
        journal.refuse("unpriceable_bond", basis.pointer(number, "value"), detail)
    return Holding(number, bond, bond.value, spread or 0.0, cash_flows, rates)


def implied_spread(cash_flows: Series, zero_rates: Array, value: float) -> float | None:
    """The constant spread over the zero rates at which positive cash flows are worth `value`.

    The log of the price is convex in the spread, so Newton's method on it always converges.
    """
    # Plain floats: a bond has too few cash flows to repay NumPy's calls.
    flows = list(zip(cash_flows.times.tolist(), cash_flows.values.tolist(), zero_rates.tolist(), strict=True))
    spread = 0.0
    for _ in range(100):
        worth = slope = 0.0
        for time, amount, rate in flows:
            gross = 1.0 + rate + spread
            present = amount * gross**-time
            worth += present
            slope -= time * present / gross
        if not (value > 0.0 and worth > 0.0 and slope < 0.0):
            return None
        move = math.log(value / worth) * worth / slope
        if abs(move) < 1e-9:  # the error left is about the square of this
            return spread + move
        moved = min(max(spread + move, LOWEST_SPREAD), HIGHEST_SPREAD)
        if moved == spread:
            return None
        spread = moved
    return None


def _explain_value(holding: Holding, cash_flows: Series, tail: str, basis: Basis, **more: float) -> None:
    basis.journal.step(
        basis.name(f"position_{holding.number}_value"),
        f"The value of {holding.title}",
        f"cash_flows @ (1 + zero_rates + spread) ** -times {tail}".strip(),
        holding.value,
        "Pensioenwet art. 135 lid 1: market value",
        cash_flows=cash_flows.values,
        times=cash_flows.times,
        zero_rates=holding.zero_rates,
        spread=holding.spread or 0.0,
        **more,
    )
