"""Monte Carlo."""

from collections.abc import Generator
from typing import Any

from schemas.simulation import MonteCarloSchema
from service.calculations.declaration import Route
from service.calculations.executors import configured_executor, scheduler_address
from service.output.reports import report
from service.output.scenario_paths import BY_YEAR, write_simulation_csv, write_simulation_workbook
from solvency.journal import Journal
from solvency.simulation import MonteCarlo, Simulation, simulate

# A simulation within both takes some tens of milliseconds, and needs no process of its own.
LIGHT_SCENARIOS, LIGHT_YEARS = 1_000, 50


def _calculate(request: Simulation, journal: Journal) -> Generator[float, None, MonteCarlo]:
    return simulate(request, journal, configured_executor())


def _is_heavy(document: Any) -> bool:
    """Light is only what is plainly small: few scenario-years of plain cash flows in a drawn economy."""
    try:
        funds = [document["fund"], *(variant.get("fund", {}) for variant in document.get("variants", [{}]))]
        return bool(
            scheduler_address()
            or document.get("paths")
            or document["scenarios"] > LIGHT_SCENARIOS
            or max(document["years"], 10) > LIGHT_YEARS / (len(funds) - 1)
            or document.get("economy", {}).get("model") in ("set", "cp2022")
            or any(key in fund for fund in funds for key in ("members", "population", "balance_sheet"))
        )
    except (AttributeError, KeyError, TypeError, ZeroDivisionError):
        return True


def _passes(run: MonteCarlo) -> bool:
    """Whether every variant meets all the limits of its feasibility test."""
    return all(variant.pension_result and variant.pension_result.passes for variant in run.variants)


ROUTES = (
    Route(
        path="/v1/monte-carlo",
        tag="Monte Carlo",
        summary="Many policies or funds over one set of scenarios (ALM-studie, haalbaarheidstoets)",
        description=(
            "Projects each variant year by year, with required own funds from the standard model in every "
            "scenario and year. The same seed gives the same bytes. NDJSON streams the progress, and then the result."
        ),
        schema=MonteCarloSchema(),
        calculate=_calculate,
        result=MonteCarlo,
        example="monte-carlo/two-mixes.json",
        heavy=_is_heavy,
        progress=True,
        writers={
            "html": report("monte_carlo"),
            "csv": write_simulation_csv,
            "xlsx": write_simulation_workbook,
        },
        table=BY_YEAR,
        passes=_passes,
    ),
)
