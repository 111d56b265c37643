"""Monte Carlo: many policies or funds, projected year by year over the same scenarios.

`request.py` says what is asked and `results.py` what is answered; `projection.py` is a year of a fund.
"""

from solvency.simulation.request import Fund, Policy, Simulation, Variant
from solvency.simulation.results.answer import MonteCarlo
from solvency.simulation.run.engine import monte_carlo, simulate

__all__ = ["Fund", "MonteCarlo", "Policy", "Simulation", "Variant", "monte_carlo", "simulate"]
