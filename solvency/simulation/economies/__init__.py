"""The sources of scenarios."""

from solvency.simulation.economies.cp2022.economy import Cp2022
from solvency.simulation.economies.history import History
from solvency.simulation.economies.lognormal import Lognormal
from solvency.simulation.economies.palmnet import Palmnet
from solvency.simulation.economies.scenario_set import ScenarioSet
from solvency.simulation.economies.wilkie.economy import Wilkie

__all__ = ["Cp2022", "History", "Lognormal", "Palmnet", "ScenarioSet", "Wilkie"]
