"""Monte Carlo: many policies or funds, projected year by year over the same scenarios.

`request.py` says what is asked. Each folder uses only those above it:

    economies/     the scenarios
    liabilities/   what a fund owes, as patterns of cash flows
    fund/          a fund and its policy, with the defaults settled
    projection/    a year, in many scenarios at once
    results/       from paths to the answer
    run/           checks a request, and has it run in chunks
"""

from solvency.simulation.request import Fund, Policy, Simulation, Variant
from solvency.simulation.results.answer import MonteCarlo
from solvency.simulation.run.engine import monte_carlo, simulate

__all__ = ["Fund", "MonteCarlo", "Policy", "Simulation", "Variant", "monte_carlo", "simulate"]
