"""The statutory parameters of Besluit FTK art. 23a: the least inflation and the highest returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache, lru_cache
from typing import Literal, get_args

from solvency.rules.framework import EquityOrProperty, Rating
from solvency.rules.loader import RuleSet, in_force, timeline

TIMELINE = "statutory-parameters"

Earner = Literal["safe_bonds", "listed_equity", "other_equity", "unlisted_property", "commodities"]
RiskyClass = Literal[EquityOrProperty, "hedge_funds", "infrastructure", "commodities"]


@dataclass(frozen=True)
class LeastGrowth:
    """The lowest yearly growth that a fund may expect, after the years of the CPB's forecast."""

    prices: float
    wages: float


@dataclass(frozen=True, kw_only=True)
class HighestReturn:
    """One category's yearly geometric return. Safe bonds earn the forward rate, and have no `gross`."""

    gross: float = 0.0
    costs: float
    volatility: float

    @property
    def net(self) -> float:
        """After costs, without the subtraction's rounding."""
        return round(self.gross - self.costs, 12)


@dataclass(frozen=True)
class ReturnCorrelations:
    """`earns_as` names the return of a category that has correlations of its own, but no return."""

    categories: tuple[str, ...]
    matrix: tuple[tuple[float, ...], ...]
    earns_as: Mapping[str, Earner] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if set(self.categories) != {*get_args(Earner), *self.earns_as}:
            raise ValueError("the categories are those with a return, and those of earns_as")
        if {len(self.matrix), *map(len, self.matrix)} != {len(self.categories)}:
            raise ValueError("the matrix has a row and a column for each category")


@dataclass(frozen=True, kw_only=True)
class StatutoryParameters:
    """One period's parameters, as the formulas read them."""

    period: RuleSet
    inflation: LeastGrowth
    forecast_fades: tuple[float, ...] = ()
    safe_bonds: HighestReturn
    listed_equity: HighestReturn
    other_equity: HighestReturn
    unlisted_property: HighestReturn
    commodities: HighestReturn
    credit_as_equity: Mapping[Rating, float]
    return_correlations: ReturnCorrelations
    return_categories: Mapping[RiskyClass, str]

    def __post_init__(self) -> None:
        if unknown := set(self.return_categories.values()) - set(self.return_correlations.categories):
            raise ValueError(f"return_correlations lacks {', '.join(sorted(unknown))}")
        if not all(getattr(self, name).gross for name in get_args(Earner) if name != "safe_bonds"):
            raise ValueError("gross is missing, which only safe_bonds may lack")

    def highest_return(self, category: str) -> HighestReturn:
        """For one of the categories of `return_correlations`."""
        found: HighestReturn = getattr(self, self.return_correlations.earns_as.get(category, category))
        return found

    def least_growth(self, yardstick: str) -> float:
        """Of `prices` or `wages`."""
        return self.inflation.wages if yardstick == "wages" else self.inflation.prices

    def first_years(self, yardstick: str, forecast: tuple[float, ...]) -> tuple[float, ...]:
        """The CPB's forecast by year. Until July 2023 that of year 1 faded into the least growth (lid 2)."""
        if len(forecast) != 1:
            return forecast
        least = self.least_growth(yardstick)
        return (*forecast, *(least + weight * (forecast[0] - least) for weight in self.forecast_fades))


@lru_cache(maxsize=256)
def statutory_parameters(day: date) -> RuleSet | None:
    """The period in force on a day; none before 2015. `figures` reads it."""
    return in_force(timeline(TIMELINE), day)


@cache
def figures(period: RuleSet) -> StatutoryParameters:
    """A period of the statutory parameters as a typed value."""
    return period.read_as(StatutoryParameters)


for _period in timeline(TIMELINE):  # so that one that does not fit fails on loading
    figures(_period)


def indexation_discount_rate(parameters: RuleSet) -> float:
    """R: the gross return on listed equity less its costs (Besluit FTK art. 15 lid 3)."""
    return figures(parameters).listed_equity.net
