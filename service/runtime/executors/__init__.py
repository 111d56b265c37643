"""Moved to service.calculations.executors."""

from service.calculations.executors import cluster as cluster
from service.calculations.executors import configured_executor as configured_executor
from service.calculations.executors import scheduler_address as scheduler_address
