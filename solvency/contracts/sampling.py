"""What the contracts' simulations share: their number of paths, the limit on that, and percentiles."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.faults import LimitError
from solvency.journal import Journal

DEFAULT_PATHS = 10_000
DEFAULT_LEVELS = (0.05, 0.25, 0.5, 0.75, 0.95)
MAX_PATH_YEARS = 10_000_000  # 80 MB of results, and a few seconds at worst


@dataclass(frozen=True, slots=True, eq=False)
class Percentile:
    """One line of a fan chart."""

    level: Annotated[float, "The chance of a value below this line: 0.05 for the 5th percentile."]
    values: Annotated[Array, "One for each of `years`."]


def settle_paths(paths: int | None, journal: Journal) -> int:
    """The caller's number of paths, or the usual one."""
    if paths is None:
        journal.warn(
            "paths_assumed", f"{DEFAULT_PATHS:,} paths are simulated. Give paths for another number."
        )
    return paths or DEFAULT_PATHS


def check_size(paths: int, years: int) -> None:
    """Refuse a simulation that is too large, before any of it runs."""
    if paths * years > MAX_PATH_YEARS:
        raise LimitError.of(
            "simulation_too_large",
            "/paths",
            f"{paths:,} paths of {years:,} years pass the limit of {MAX_PATH_YEARS:,} paths × years. "
            f"Ask for at most {MAX_PATH_YEARS // years:,} paths.",
        )


def sample_percentiles(samples: Array, levels: Sequence[float]) -> Array:
    """Percentiles along the last axis, a row for each level, interpolated as `numpy.quantile` does.

    One vectorised sort is several times faster than that function's repeated selection.
    """
    ordered = np.sort(samples)
    position = np.asarray(levels) * (ordered.shape[-1] - 1)
    below, above = ordered[..., np.floor(position).astype(int)], ordered[..., np.ceil(position).astype(int)]
    return np.asarray(below + position % 1.0 * (above - below)).T


def fan(levels: Sequence[float], rows: Array) -> tuple[Percentile, ...]:
    """Pair each level with its row of values."""
    return tuple(
        Percentile(level, np.ascontiguousarray(row)) for level, row in zip(levels, rows, strict=True)
    )
