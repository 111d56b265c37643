"""Paths of the surplus from today on."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.contracts.linear_rule.rule import LinearRule
from solvency.contracts.sampling import Percentile, check_size, fan, sample_percentiles
from solvency.faults import InputError, LimitError
from solvency.journal import Journal
from solvency.seeds import settle_seed

MAX_PATH_STEPS = 100_000_000
MAX_LOG_GROWTH = 200.0  # far inside what a float holds
SAMPLE_PATHS = 5


@dataclass(frozen=True, slots=True, eq=False)
class Course:
    """One quantity over the simulated years."""

    mean: Annotated[Array, "The mean over the paths, for each of `years`."]
    percentiles: Annotated[tuple[Percentile, ...], "Lowest first."]
    sample_paths: Annotated[tuple[Array, ...], "The first five paths, each with a value for each of `years`."]


@dataclass(frozen=True, slots=True, eq=False)
class Simulation:
    """The fund from today's surplus on."""

    paths: Annotated[int, "The number of paths."]
    seed: Annotated[int, "The seed that gives this simulation again."]
    steps_per_year: Annotated[int, "Four, or more where the surplus moves fast."]
    years: Annotated[NDArray[np.int64], "0 for today, 1, 2, …"]
    surplus: Annotated[Course, "S, as a share of the real liabilities."]
    equity: Annotated[Course, "The holding in equity, as a share of the real liabilities."]
    premium: Annotated[Course, "The premium, as a share of wages."]
    benefit: Annotated[Course, "The benefit, as a share of the average wage."]
    failure_probability: Annotated[Array, "By year, the share of paths with X + S < 0."]
    cumulative_failure_probability: Annotated[Array, "By year, the share with X + S < 0 in any year so far."]


def _step(rule: LinearRule, x: Array, length: float, shocks: Array) -> Array:
    """Half the inflow, the exact geometric Brownian step, then the other half (Strang splitting).

    The halves are a·tanh(k·h/2) / k, which makes the mean exact. With a ≥ 0 no path crosses the floor.
    """
    inflow, reversion, variance = rule.inflow, rule.reversion, rule.variance_rate
    half = inflow * (math.tanh(reversion * length / 2) / reversion if reversion else length / 2)
    growth = np.exp(math.sqrt(variance * length) * shocks - (reversion + variance / 2) * length)
    moved = (x + half) * growth + half
    if (inflow < 0.0 or rule.excess < 0.0) and (below := x < 0.0).any():
        # No equity and nothing left to adjust: dx = (a + ρ·x)·dt.
        rate = rule.real_rate
        accrual = math.expm1(rate * length) / rate if abs(rate) > 1e-100 else length
        moved[below] = x[below] + (inflow + rate * x[below]) * accrual
    return np.asarray(moved)


def _steps_per_year(rule: LinearRule, years: int, paths: int) -> int:
    """Enough to keep k·h and g²σ²·h within 0.05. Refuses what is too large, before it runs."""
    check_size(paths, years)
    steps = max(4, math.ceil(max(abs(rule.reversion), rule.variance_rate) / 0.05))
    if max(paths, 1000) * years * steps > MAX_PATH_STEPS:  # a step costs as much for one path as for many
        raise LimitError.of(
            "simulation_too_large",
            "/paths" if paths > 1000 else "/years",
            f"This rule moves fast and needs {steps:,} steps a year, which passes the limit of "
            f"{MAX_PATH_STEPS:,} paths × steps, counting at least 1,000 paths. Ask for fewer paths or years.",
        )
    if -rule.reversion * years > MAX_LOG_GROWTH:
        raise InputError.of(
            "surplus_explodes",
            "/years",
            f"The expected surplus grows by a factor of exp({-rule.reversion:.3g}) a year. "
            f"Simulate at most {int(MAX_LOG_GROWTH / -rule.reversion)} years, or raise adjustment_rate.",
        )
    return steps


def simulate(
    rule: LinearRule, years: int, paths: int, intrinsic_value: float, journal: Journal
) -> Simulation:
    """Only one year's values are held at a time."""
    steps = _steps_per_year(rule, years, paths)
    seed = settle_seed(rule.seed, journal)
    generator = np.random.default_rng(seed)
    levels = np.array(rule.percentiles)
    both_ways = [*levels, *(1.0 - levels)]

    x, failed = np.full(paths, rule.excess), np.full(paths, intrinsic_value + rule.surplus < 0.0)
    failing = failed
    means, quantiles, samples, failures = [], [], [], []
    for year in range(years + 1):
        if year:
            for _ in range(steps):
                x = _step(rule, x, 1.0 / steps, generator.standard_normal(paths))
            failing = x < -(intrinsic_value + rule.surplus_floor)
            failed = failed | failing
        means.append((x.mean(), np.maximum(x, 0.0).mean()))
        quantiles.append(sample_percentiles(x, both_ways))
        samples.append(x[:SAMPLE_PATHS].copy())
        failures.append((failing.mean(), failed.mean()))

    mean, mean_above_floor = np.array(means).T
    rising, falling = np.split(np.array(quantiles).T, 2)
    courses = {
        name: Course(
            np.asarray(line.at(mean_above_floor if line.stops_at_floor else mean)),
            fan(rule.percentiles, np.asarray(line.at(rising if line.slope >= 0.0 else falling))),
            tuple(np.asarray(line.at(path)) for path in np.array(samples).T),
        )
        for name, line in rule.lines().items()
    }
    now, so_far = np.array(failures).T.copy()
    return Simulation(
        paths,
        seed,
        steps,
        np.arange(years + 1),
        **courses,
        failure_probability=now,
        cumulative_failure_probability=so_far,
    )
