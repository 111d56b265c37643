"""An economy's paths, under the names of the columns that the economy `set` reads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.simulation.economies.paths import DRIVERS, Economy
from solvency.simulation.economies.random_streams import BLOCK, Streams
from solvency.simulation.run.engine import CHUNK

KEY_MATURITIES = (1, 10, 30)
MATURITIES = (1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 70, 100)


@dataclass(frozen=True, slots=True)
class ScenarioRequest:
    """`maturities` are those of the exported paths, besides the key ones."""

    economy: Economy
    years: int
    scenarios: int | None = None
    seed: int | None = None
    maturities: Sequence[int] = MATURITIES


class Part(NamedTuple):
    """Some scenarios, with all that a worker needs to draw them."""

    economy: Economy
    streams: Streams
    maturities: Sequence[int]


def parts(request: ScenarioRequest, seed: int, count: int, maturities: Sequence[int]) -> Iterator[Part]:
    """All scenarios, cut as a simulation cuts them."""
    for first in range(0, count, CHUNK):
        streams = Streams(seed, first, min(CHUNK, count - first), request.years)
        yield Part(request.economy.part(streams), streams, maturities)


def draw(part: Part) -> dict[str, Array]:
    """Each series by year and scenario. Year 0 is today: it has rates, and the other series are 0 there."""
    streams, rows = part.streams, [maturity - 1 for maturity in part.maturities]
    with np.errstate(all="ignore"):
        market = part.economy.draw(streams, frozenset(DRIVERS))
        market.check()
    # In whole blocks, as the last digits of a matrix product may depend on its width.
    scenarios = np.arange(streams.blocks * BLOCK).clip(max=market.curves.states.shape[2] - 1)
    rates = np.empty((len(rows), streams.years + 1, streams.count))
    for year in range(streams.years + 1):
        rates[:, year] = market.curves.whole(year, rows, scenarios)[:, : streams.count]
    yearly = {"inflation": market.prices, "wage_growth": market.wages}
    yearly |= {f"{driver}_return": market.returns[driver] for driver in DRIVERS if driver in market.returns}
    return {
        **{f"rate_{maturity}": paths for maturity, paths in zip(part.maturities, rates, strict=True)},
        **{name: np.vstack([np.zeros(streams.count), paths[1:]]) for name, paths in yearly.items()},
    }
