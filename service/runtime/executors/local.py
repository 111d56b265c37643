"""Moved to service.calculations.executors.local."""

from service.calculations.executors.local import LocalCores as LocalCores
from service.calculations.executors.local import use_one_blas_thread as use_one_blas_thread
