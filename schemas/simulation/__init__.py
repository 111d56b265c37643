"""The request of /v1/monte-carlo."""

from schemas.simulation.request import MonteCarloSchema

__all__ = ["MonteCarloSchema"]
