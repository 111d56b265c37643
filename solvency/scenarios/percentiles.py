"""An economy's percentiles by year."""

from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass
from typing import Annotated

from solvency.faults import LimitError
from solvency.journal import Journal
from solvency.scenarios.paths import KEY_MATURITIES, ScenarioRequest, draw, parts
from solvency.seeds import settle_seed
from solvency.simulation.limits import MAX_SCENARIO_YEARS, MAX_SCENARIOS
from solvency.simulation.results.estimates import Fan, fan
from solvency.simulation.run.executor import Executor, InProcess


@dataclass(frozen=True, slots=True)
class EconomyByYear:
    """Rates are annual zero rates at the year's end. The other series are those of the year, and 0 at index 0."""

    rate_1: Annotated[Fan, "The 1-year rate (eenjaarsrente)."]
    rate_10: Annotated[Fan, "The 10-year rate (tienjaarsrente)."]
    rate_30: Annotated[Fan, "The 30-year rate (dertigjaarsrente)."]
    inflation: Annotated[Fan, "Price inflation (prijsinflatie)."]
    wage_growth: Annotated[Fan, "Wage growth (looninflatie)."]
    equity_return: Annotated[Fan, "The return on listed equity, net of costs (aandelenrendement)."]
    other_equity_return: Annotated[Fan | None, "Of other equity, if the economy has its own."] = None
    property_return: Annotated[Fan | None, "Of unlisted property, if the economy has its own."] = None
    commodities_return: Annotated[Fan | None, "Of commodities, if the economy has its own."] = None


@dataclass(frozen=True, slots=True)
class Scenarios:
    """What an economy's scenarios look like."""

    seed: Annotated[int, "Send it again for the same scenarios, here or in a simulation."]
    economy: Annotated[str, "The model of the economy."]
    quarter: Annotated[str | None, "The quarter of DNB's parameters, for cp2022."]
    scenarios: Annotated[int, "How many there are."]
    years: Annotated[int, "The horizon."]
    by_year: EconomyByYear


def percentiles_by_year(
    request: ScenarioRequest, journal: Journal, executor: Executor | None = None
) -> Generator[float, None, Scenarios]:
    """Yields the share of the work that is done, and returns the result."""
    economy, years = request.economy, request.years
    economy.review(years, frozenset(), journal)
    economy.review_wages(journal)
    count = economy.count(request.scenarios, years, journal)
    journal.check()
    if count > MAX_SCENARIOS or count * years > MAX_SCENARIO_YEARS:
        detail = (
            f"This asks for {count:,} scenarios of {years} years; the limits are {MAX_SCENARIOS:,} scenarios and "
            f"{MAX_SCENARIO_YEARS:,} scenarios × years."
        )
        raise LimitError.of("too_much_work", "/scenarios", detail)
    seed = settle_seed(request.seed, journal)
    drawn, done = [], 0
    with closing((executor or InProcess()).map(draw, parts(request, seed, count, KEY_MATURITIES))) as results:
        for series in results:
            drawn.append(series)
            done += series["inflation"].shape[1]
            yield done / count
    return Scenarios(
        seed=seed,
        economy=economy.model,
        quarter=economy.quarter,
        scenarios=count,
        years=years,
        by_year=EconomyByYear(**{name: fan([series[name] for series in drawn]) for name in drawn[0]}),
    )
