from typing import NamedTuple

import numpy as np
import pytest

from schemas.simulation import MonteCarloSchema
from solvency.journal import Journal
from solvency.simulation import monte_carlo
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.projection.year_by_year import Projection, close_years
from solvency.simulation.run.chunk import Chunk
from solvency.simulation.run.preparation import prepare

DEFAULTS = {"seed": 7, "scenarios": 40, "years": 10, "rules": "ftk-2015"}


def parsed(parts):
    return MonteCarloSchema().parse({k: v for k, v in (DEFAULTS | parts).items() if v is not None}, Journal())


class Year(NamedTuple):
    shared: object
    projection: object
    last: object  # the year_end a year ago
    now: object
    ledger: object


@pytest.fixture(scope="session")
def parse():
    """parse(fund=…, …) is a checked request. A part that is None is left out."""
    return lambda **parts: parsed(parts)


@pytest.fixture(scope="session")
def run():
    """run(fund=…, …) is the result of a request; `.variants[0]` is its first variant."""
    return lambda **parts: monte_carlo(parsed(parts))


@pytest.fixture(scope="session")
def years_of():
    """years_of(fund=…, …) steps through the first variant, from year 1 on."""

    def steps(**parts):
        request = parsed(parts)
        ready = prepare(request, request.seed, Journal())
        streams = Streams(request.seed, 0, ready.scenarios, request.years)
        economy = request.economy.part(streams)
        shared = Chunk(economy, streams, request.rules.id, (ready.runs[0],)).shared_year()
        projection = Projection(ready.runs[0].variant, shared)
        for _ in range(request.years):
            last, opening = projection.year_end, projection.decide()
            shared.open_year()
            with np.errstate(all="ignore"):
                (ledger,) = close_years([projection], [opening], shared.year)
            yield Year(shared, projection, last, projection.year_end, ledger)

    return steps


@pytest.fixture(scope="session")
def calm():
    """An economy without shocks, in which everything earns 3%."""
    return {
        "model": "lognormal",
        "rate": 0.03,
        "inflation": 0.02,
        "equity_return": 0.03,
        "equity_volatility": 0,
    }
