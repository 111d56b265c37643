"""Who runs a simulation's chunks: this machine's cores, or the Dask cluster that FTK_DASK_SCHEDULER names."""

import os
from typing import TYPE_CHECKING

from service.calculations.executors.cores import simulation_processes

if TYPE_CHECKING:
    from solvency.simulation.run.executor import Executor


def scheduler_address() -> str:
    """FTK_DASK_SCHEDULER, such as tcp://scheduler:8786; empty without a cluster."""
    return os.environ.get("FTK_DASK_SCHEDULER", "").strip()


def configured_executor() -> "Executor":
    """The executor that the operator chose. Nothing starts until it is used."""
    # Imported here, so that a command that reads a setting need not load the simulation.
    from service.calculations.executors import cluster, local

    if address := scheduler_address():
        return cluster.DaskCluster(address)
    return local.LocalCores(simulation_processes())
