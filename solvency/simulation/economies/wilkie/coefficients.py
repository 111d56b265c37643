"""The coefficients of the cascade, with this project's defaults."""

from dataclasses import dataclass
from functools import cache

from solvency.curves import Curve
from solvency.rules import timeline
from solvency.rules.statutory import TIMELINE, StatutoryParameters, figures

# Each driver of returns, with its statutory category.
RISKY = {
    "equity": "listed_equity",
    "other_equity": "other_equity",
    "property": "unlisted_property",
    "commodities": "commodities",
}


def pinned_parameters() -> StatutoryParameters:
    """Pinned to one period, so that a change of law changes no seed's paths."""
    return figures(next(period for period in timeline(TIMELINE) if period.id == "parameters-2023"))


@cache
def statutory_defaults() -> dict[str, float]:
    """The coefficients of the cascade that the law sets: inflation, and net geometric returns with their volatility."""
    law = pinned_parameters()
    defaults = {"inflation": law.inflation.prices, "wage_growth": law.inflation.wages}
    for driver, category in RISKY.items():
        returns = getattr(law, category)
        defaults |= {f"{driver}_return": returns.net, f"{driver}_volatility": returns.volatility}
    return defaults


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Coefficients:
    """Volatilities are those of the yearly shock; for rates and spreads, of the shock to their logarithm."""

    curve: Curve | None = None  # today's; its forward rates are then the expected path
    long_rate: float = 0.03
    short_rate: float = 0.02

    inflation: float
    world_inflation_persistence: float = 0.6
    world_inflation_volatility: float = 0.008
    inflation_persistence: float = 0.3
    inflation_on_world: float = 0.7
    inflation_volatility: float = 0.006

    wage_growth: float
    wages_on_inflation: float = 0.6
    wages_on_last_inflation: float = 0.3
    wage_persistence: float = 0.5
    wage_volatility: float = 0.006

    rate_shift: float = 0.03  # the logarithm is that of rate + shift, so a rate can fall to -shift
    world_rate_persistence: float = 0.95
    world_rate_second_lag: float = -0.05
    world_rate_on_inflation: float = 1.5
    world_rate_volatility: float = 0.10
    rate_persistence: float = 0.2
    rate_on_world: float = 0.8
    rate_on_inflation: float = 1.0
    rate_volatility: float = 0.05
    short_rate_on_inflation: float = 0.3
    short_rate_on_long_rate: float = 1.0
    short_rate_volatility: float = 0.004
    curve_decay: float = 2.0
    real_rate_persistence: float = 0.85
    real_rate_on_rate_shock: float = 0.8
    real_rate_volatility: float = 0.08

    equity_return: float
    equity_volatility: float
    equity_on_short_rate: float = 1.0
    equity_on_short_rate_change: float = -1.0
    other_equity_return: float
    other_equity_volatility: float
    property_return: float
    property_volatility: float
    property_on_inflation: float = 0.5
    commodities_return: float
    commodities_volatility: float
    commodities_on_inflation: float = 1.0

    spread: float = 0.01
    earnings_yield_persistence: float = 0.7
    earnings_yield_on_equity: float = -0.04
    earnings_yield_on_inflation: float = 0.2
    earnings_yield_volatility: float = 0.005
    spread_on_earnings_yield: float = 20.0
    spread_volatility: float = 0.15
    default_share: float = 0.3
