"""Who runs a simulation's chunks: this machine's cores, or the Dask cluster that FTK_DASK_SCHEDULER names."""

import os

from service.calculations.executors.cluster import DaskCluster
from service.calculations.executors.cores import simulation_processes
from service.calculations.executors.local import LocalCores
from solvency.simulation.run.executor import Executor


def scheduler_address() -> str:
    """FTK_DASK_SCHEDULER, such as tcp://scheduler:8786; empty without a cluster."""
    return os.environ.get("FTK_DASK_SCHEDULER", "").strip()


def configured_executor() -> Executor:
    """The executor that the operator chose. Nothing starts until it is used."""
    if address := scheduler_address():
        return DaskCluster(address)
    return LocalCores(simulation_processes())
