"""A fund's benefits as a few fixed patterns: today's rights, and each future year's accrual.

In any scenario the cash flows are a weighted sum of these, so valuation is a matrix product.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.liabilities import Membership
from solvency.liabilities.timing import Timed, shares_in_advance
from solvency.series import MAX_YEARS, Series
from solvency.simulation.economies.paths import Economy


class Cohorts(NamedTuple):
    """Those who are members today, by age. `flows[year, cohort, layer]` is their part of `Patterns.flows`."""

    ages: Array
    heads: Array
    flows: Array

    def paid(self) -> "Cohorts":
        """Those that draw anything within the horizon; the others have no pension result."""
        paid = self.flows[1:].any(axis=(0, 2))
        return Cohorts(self.ages[paid], self.heads[paid], np.ascontiguousarray(self.flows[:, paid]))


@dataclass(frozen=True, slots=True, eq=False)
class Patterns:
    """`flows[layer, t]` is due t years from today, at today's wages and without indexation.

    Layer 0 holds today's rights and layer k those accrued in year k; a fund without accrual has one layer.
    `in_advance` is the part of `flows` that is for the next year: it is still owed at its year's end.
    """

    flows: Array
    in_advance: Array
    payroll: Array | None = None  # by year, at today's wages; index 0 repeats the first year
    cohorts: Cohorts | None = None

    @property
    def accrues(self) -> bool:
        """Whether new rights come in."""
        return len(self.flows) > 1

    def due(self, year: int, layers: int) -> Array:
        """By layer: what is paid just after a year's end, and in a second row what is paid just before it."""
        early = self.in_advance[:layers, year]
        return np.array([early, self.flows[:layers, year] - early])

    def ahead(self, year: int) -> Array:
        """The layers up to a year's own, by maturity from 1 to the last that pays anything.

        Today the first year's accrual comes last as if it were this year's, to price today's premium with.
        """
        flows = self.flows[: year + 1, year + 1 : year + 1 + MAX_YEARS]
        if self.accrues and year == 0:
            flows = np.vstack([flows, self.flows[1, 2 : 2 + MAX_YEARS]])
        paying = np.flatnonzero(flows.any(axis=0))
        return flows[:, : paying[-1] + 1 if len(paying) else 0]


class Benefits(ABC):
    """One of the ways to give a fund's liabilities."""

    __slots__ = ()

    @abstractmethod
    def patterns(self, years: int, economy: Economy, by_cohort: bool, journal: Journal) -> Patterns:
        """The patterns over a horizon; `by_cohort` asks for the cohorts too, where there are any."""


def empty_flows(layers: int, years: int) -> Array:
    """Room for the last year's accrual to run its full length."""
    return np.zeros((layers, years + MAX_YEARS + 1))


def on_whole_years(timed: Timed, journal: Journal) -> Array:
    """Amounts for years 0 to 150, and in a second row the part of them that is in advance.

    A payment between two year-ends is shared between them, which keeps its mean time. The early part is in advance.
    """
    amounts = np.zeros((2, MAX_YEARS + 2))
    for flows in timed:
        below = flows.times.astype(int)
        late = flows.times - below
        if late.any():
            detail = (
                "A projection runs in whole years: a payment in between is shared between the two year-ends."
            )
            journal.warn("cash_flows_on_whole_years", detail)
        early = flows.values * (1.0 - late)
        amounts[0] += np.bincount(below, early, MAX_YEARS + 2)
        amounts[0] += np.bincount(below + 1, flows.values * late, MAX_YEARS + 2)
        amounts[1] += np.bincount(
            below, early if flows is timed.opening else early * (late > 0.0), MAX_YEARS + 2
        )
    return amounts[:, : MAX_YEARS + 1]


def placed(flows: Series, membership: Membership | None, journal: Journal) -> Array:
    """`on_whole_years` for cash flows as they were given, or as they were projected from the members."""
    return on_whole_years(Timed.of(flows, shares_in_advance(flows, membership, journal)), journal)


def add_accrual(flows: Array, year: int, amounts: Array) -> None:
    """Enter a year's accrual, given by maturity from 0. What would be due at once is paid a year later."""
    flows[..., year + 1 : year + amounts.shape[-1]] = amounts[..., 1:]
    flows[..., year + 1] += amounts[..., 0]


def layered(rights: Array, accruals: Sequence[Array], years: int) -> tuple[Array, Array]:
    """`flows` and `in_advance`, from today's rights and each year's accrual, all as `on_whole_years` gives them."""
    flows, in_advance = (empty_flows(1 + len(accruals), years) for _ in range(2))
    flows[0, : MAX_YEARS + 1], in_advance[0, : MAX_YEARS + 1] = rights
    for year, (amounts, early) in enumerate(accruals, 1):
        add_accrual(flows[year], year, amounts)
        in_advance[year, year + 1 : year + len(early)] = early[1:]
    return flows, in_advance


@dataclass(frozen=True, slots=True, eq=False)
class CashFlows(Benefits):
    """Expected benefits. The accrual of each year has the same pattern and, like the payroll, follows wages."""

    rights: Series | Array  # an array is on whole years already
    accrual: Series | None = None
    payroll: float | None = None

    def patterns(self, years: int, economy: Economy, by_cohort: bool, journal: Journal) -> Patterns:
        rights = placed(self.rights, None, journal) if isinstance(self.rights, Series) else self.rights
        accruals = [] if self.accrual is None else [placed(self.accrual, None, journal)] * years
        payroll = None if self.payroll is None else np.full(years + 1, self.payroll)
        return Patterns(*layered(rights, accruals, years), payroll=payroll)
