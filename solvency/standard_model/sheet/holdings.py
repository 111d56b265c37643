"""A priced position, and the value of cash flows at a spread."""

import math
from dataclasses import dataclass
from datetime import date
from typing import Self

import numpy as np

from solvency.arrays import Array, Mask, Num, magnitude
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.series import Series
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Conventions, Position

# A spread outside this range means that the value and the cash flows are in different units.
LOWEST_SPREAD, HIGHEST_SPREAD = -0.2, 2.0
SETTLED_SPREAD = 1e-9  # a step of Newton's method this small leaves an error of about its square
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
    payments: int = 0  # laid out so far, from the terms of bonds and swaps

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
    """A priced position. `exposure` takes its shocks, as cash flows or as one payment at `duration`.

    In a sum of like positions `value` is their total. The other numbers have an element for each line,
    but a spread beside cash flows has one for each payment.
    """

    number: int
    position: Position
    value: Num
    exposure: Num
    duration: Num | None = None
    spread_duration: Num | None = None
    spread: Num | None = None
    cash_flows: Series | None = None
    zero_rates: Array | None = None  # at the times of the cash flows
    paid_leg: Num = 0.0  # the value of a swap's floating leg, or of an inflation swap's fixed leg
    unfit: float = 0.0  # the value of bonds whose nominal did not fit it

    @property
    def name(self) -> str:
        """Its own name or its class. A sum of like positions is named by what they share."""
        position, lines = self.position, self.position.lines
        if position.name or lines is None or len(lines.numbers) == 1:
            return position.name or position.asset_class
        shared = [
            fact
            for fact in (position.asset_class, position.rating, position.currency)
            if isinstance(fact, str)
        ]
        return f"{', '.join(shared)}: {len(lines.numbers):,} positions"

    @property
    def title(self) -> str:
        """How an explanation names it."""
        return f"position {self.number} ({self.name})"

    @property
    def spread_or_zero(self) -> Num:
        return 0.0 if self.spread is None else self.spread

    def total(self, by_line: Num) -> Num:
        """An amount of the whole holding, from that of each of its lines."""
        return by_line if self.position.lines is None else float(np.sum(by_line))

    def has(self, by_line: Num) -> Mask:
        """Whether such an amount is not 0."""
        return self.total(magnitude(by_line)) != 0.0


def present_value(cash_flows: Array, times: Array, zero_rates: Array, spread: Num) -> Num:
    """Σ CF(t)·(1 + z(t) + spread)^-t; one sum for each row of `zero_rates`."""
    total: Num = (1.0 + spread + zero_rates) ** -times @ cash_flows
    return total


def discounted(cash_flows: Series, rates: Array, spread: Num = 0.0) -> Num:
    """The present value of a series."""
    return present_value(cash_flows.values, cash_flows.times, rates, spread)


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
        if abs(move) < SETTLED_SPREAD:
            return spread + move
        moved = min(max(spread + move, LOWEST_SPREAD), HIGHEST_SPREAD)
        if moved == spread:
            return None
        spread = moved
    return None
