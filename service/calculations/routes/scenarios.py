"""An economy's scenarios, to see or to export."""

from collections.abc import Generator

from schemas.scenarios import ScenariosSchema
from service.calculations.declaration import Route
from service.calculations.executors import configured_executor
from service.output.reports import report
from service.output.scenario_table import write_scenario_table
from solvency.journal import Journal
from solvency.scenarios.paths import ScenarioRequest
from solvency.scenarios.percentiles import Scenarios, percentiles_by_year


def _calculate(request: ScenarioRequest, journal: Journal) -> Generator[float, None, Scenarios]:
    return percentiles_by_year(request, journal, configured_executor())


ROUTES = (
    Route(
        path="/v1/scenarios",
        tag="Monte Carlo",
        summary="An economy's percentiles by year, and its paths (scenarioset)",
        description=(
            "Gives the scenarios that a simulation with the same economy and seed runs on. HTML has fan charts. "
            "CSV has every path, in the table that the economy `set` reads; `?table=by_year` gives the percentiles."
        ),
        schema=ScenariosSchema(),
        calculate=_calculate,
        result=Scenarios,
        example="scenarios/cp2022.json",
        heavy=lambda document: True,
        progress=True,
        table="by_year",
        writers={"html": report("scenarios"), "csv": write_scenario_table},
    ),
)
