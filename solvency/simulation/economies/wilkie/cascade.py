"""Each variable's gap to its expected path, by year and scenario. Arrays are changed in place, for speed."""

from enum import IntEnum

import numpy as np

from solvency.arrays import Array
from solvency.simulation.economies.random_streams import Streams, autoregress
from solvency.simulation.economies.wilkie.coefficients import RISKY, Coefficients, pinned_parameters


class Factor(IntEnum):
    """The number of each shock's stream. Those of the risky classes follow the last."""

    WORLD_INFLATION = 0
    INFLATION = 1
    WAGES = 2
    WORLD_RATE = 3
    LONG_RATE = 4
    SHORT_RATE = 5
    REAL_RATE = 6
    EARNINGS_YIELD = 7
    SPREAD = 8
    RISKY = 9


def _add(total: Array, *parts: tuple[float, Array]) -> Array:
    """Adds each coefficient times its path, in place and year by year, which keeps the work in the cache."""
    for year, row in enumerate(total):
        for coefficient, path in parts:
            row += coefficient * path[year]
    return total


def _shock(streams: Streams, factor: Factor, volatility: float, *parts: tuple[float, Array]) -> Array:
    """The factor's shock, plus each part's coefficient times its gap."""
    total = streams.normals(factor)
    total *= volatility
    return _add(total, *parts)


def world_inflation(c: Coefficients, streams: Streams) -> Array:
    """It follows last year's."""
    shocks = _shock(streams, Factor.WORLD_INFLATION, c.world_inflation_volatility)
    return autoregress(shocks, c.world_inflation_persistence)


def price_inflation(c: Coefficients, streams: Streams, world: Array) -> Array:
    """It follows last year's, and the world's."""
    shocks = _shock(streams, Factor.INFLATION, c.inflation_volatility, (c.inflation_on_world, world))
    return autoregress(shocks, c.inflation_persistence)


def wage_growth(c: Coefficients, streams: Streams, prices: Array) -> Array:
    """It follows this and last year's prices, and its shock lingers."""
    wages = autoregress(_shock(streams, Factor.WAGES, c.wage_volatility), c.wage_persistence)
    _add(wages, (c.wages_on_inflation, prices))
    _add(wages[1:], (c.wages_on_last_inflation, prices[:-1]))
    return wages


def rate_shocks(c: Coefficients, streams: Streams) -> tuple[Array, Array]:
    """The shocks to the logarithms of the world's long rate and of the 10-year rate."""
    return _shock(streams, Factor.WORLD_RATE, c.world_rate_volatility), _shock(
        streams, Factor.LONG_RATE, c.rate_volatility
    )


def long_rate(
    c: Coefficients, world_rate: Array, own: Array, world: Array, prices: Array, expected: Array
) -> Array:
    """ln(rate + shift) follows last year's, prices, and the world's rate, which follows the world's inflation.

    `world_rate` and `own` come as shocks, and are used up.
    """
    _add(world_rate, (c.world_rate_on_inflation, world))
    autoregress(world_rate, c.world_rate_persistence, c.world_rate_second_lag)
    _add(own, (c.rate_on_world, world_rate), (c.rate_on_inflation, prices))
    np.expm1(autoregress(own, c.rate_persistence), out=own)
    own *= expected + c.rate_shift
    return own


def short_rate(c: Coefficients, streams: Streams, prices: Array, long: Array) -> Array:
    """It follows prices and the 10-year rate."""
    parts = (c.short_rate_on_inflation, prices), (c.short_rate_on_long_rate, long)
    return _shock(streams, Factor.SHORT_RATE, c.short_rate_volatility, *parts)


def long_real_rate(c: Coefficients, streams: Streams, rate_shock: Array, expected: Array) -> Array:
    """ln(real rate + shift) follows last year's, and the shock to the 10-year rate."""
    gaps = _shock(streams, Factor.REAL_RATE, c.real_rate_volatility, (c.real_rate_on_rate_shock, rate_shock))
    return (expected + c.rate_shift) * np.expm1(autoregress(gaps, c.real_rate_persistence))


def credit_spread(c: Coefficients, streams: Streams, prices: Array, equity: Array) -> Array:
    """The spread itself. Its logarithm follows the earnings yield, which follows last year's, prices and equity."""
    earnings = _shock(streams, Factor.EARNINGS_YIELD, c.earnings_yield_volatility)
    earnings += c.earnings_yield_on_inflation * prices
    earnings[1:] += c.earnings_yield_on_equity * np.log((1.0 + equity[1:]) / (1.0 + c.equity_return))
    autoregress(earnings, c.earnings_yield_persistence)
    gaps = _shock(streams, Factor.SPREAD, c.spread_volatility) + c.spread_on_earnings_yield * earnings
    return c.spread * np.exp(gaps)


def returns(
    c: Coefficients, streams: Streams, drivers: frozenset[str], world: Array, short: Array
) -> dict[str, Array]:
    """The returns themselves: ln(1 + return) = ln(1 + geometric mean) + the cascade's part + a correlated shock."""
    law = pinned_parameters().return_correlations
    rows = [law.categories.index(category) for category in RISKY.values()]
    mixing = np.linalg.cholesky(np.array(law.matrix)[np.ix_(rows, rows)])
    held = {name: row for row, name in enumerate(RISKY) if name in drivers or name == "equity"}
    logs = {name: _from_cascade(c, name, world, short) for name in held}
    for factor in range(max(held.values()) + 1):
        normals = streams.normals(Factor.RISKY + factor)
        for name, row in held.items():
            if weight := mixing[row, factor] * getattr(c, f"{name}_volatility"):
                _add(logs[name], (weight, normals))
        del normals  # its memory serves the next
    for name, paths in logs.items():
        paths += np.log1p(getattr(c, f"{name}_return"))
        np.expm1(paths, out=paths)
    return logs


def _from_cascade(c: Coefficients, name: str, world: Array, short: Array) -> Array:
    """Equity follows the short rate and its change; property and commodities follow the world's inflation."""
    if name not in ("equity", "other_equity"):
        on_inflation: float = getattr(c, f"{name}_on_inflation")
        return on_inflation * world
    logs, change = c.equity_on_short_rate * short, c.equity_on_short_rate_change
    _add(logs[1:], (change, short[1:]), (-change, short[:-1]))
    return logs
