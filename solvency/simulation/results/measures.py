"""Records a projection, and sums it up. The measures are those of den Butter (2007), section 15.1, and PALMNET's."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import fields
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array, Mask, Num, plus
from solvency.faults import InputError
from solvency.policy.deficit import below
from solvency.simulation.projection.rights import PROVISIONS, REAL
from solvency.simulation.projection.year_by_year import Projection
from solvency.simulation.projection.year_end import Ledger
from solvency.simulation.request import PremiumLadder
from solvency.simulation.results.answer import ByYear, ResultsSummary
from solvency.simulation.results.estimates import Estimate, Moments, Tally, joined
from solvency.standard_model.ratios import ROUNDING

SERIES = tuple(field.name for field in fields(ByYear))
MEASURES = tuple(field.name for field in fields(ResultsSummary))
VOLATILITY_YEARS = 10
TILE = 1000  # scenarios tallied at a time, so that their paths stay in the processor's cache
HUGE = 1e120  # for a sum of squares; the standard error of a spread squares it again


class Recorded(NamedTuple):
    """One variant in one chunk. `series` runs by `SERIES`, year and scenario."""

    series: Array
    tallies: dict[str, Tally]
    assets: Array  # today
    provisions: Array


class Recorder:
    """Keeps each year's figures in `paths`, and tallies the years from `first_year` on."""

    def __init__(self, projection: Projection, paths: Array, first_year: int, has_payroll: bool) -> None:
        self._projection, self._first_year, self._has_payroll = projection, first_year, has_payroll
        self._today, self._paths, count = projection.year_end, paths, paths.shape[2]
        self._keep(0, self._today.premium, 0.0)
        self._events: dict[str, NDArray[np.uint8]] = defaultdict(
            lambda: np.zeros(count, np.uint8)
        )  # under 256 years
        self._ruined = np.zeros(count, np.bool_)
        self._share, self._top_up = Moments(count), Moments(count)

    def _keep(self, year: int, paid: Num, rights_change: Num) -> None:
        """Fill in a year of `SERIES`."""
        projection, now, figures = self._projection, self._projection.year_end, self._paths[:, year]
        ratio, real, required, premium, indexation, missed = figures
        values = projection.rights.values
        ratio[:], required[:], indexation[:] = now.ratio, now.required_ratio, rights_change
        np.divide(now.covered, plus(projection.value(REAL), projection.variant.other_provisions), out=real)
        np.divide(paid, now.payroll if self._has_payroll else now.provisions, out=premium)
        behind = 1.0 - values[PROVISIONS] / projection.full.values[PROVISIONS]
        np.abs(behind * (behind > ROUNDING), out=missed)
        if not (
            np.vecdot(figures, figures).max() < HUGE and now.provisions.min() > 0.0
        ):  # true for a NaN too
            detail = f"In year {year} some ratios are out of all range. Check the sizes of the returns and the amounts."
            raise InputError.of("no_finite_answer", "/fund", detail)

    def record(self, year: int, ledger: Ledger) -> None:
        """Note a year's end, and tally what the paths do not show."""
        projection, now, opening = self._projection, self._projection.year_end, ledger.opening
        self._keep(year, plus(ledger.premium, opening.net), ledger.rights_change)
        if isinstance(ledger.unpaid, np.ndarray):
            self._ruined |= ledger.unpaid > 0.0
        if year < self._first_year:
            return
        events = {
            "below_target": below(now.steering_ratio, now.target),
            "cut": opening.cut > 0.0,
            "top_up": opening.top_up > 0.0,
        }
        if isinstance(projection.variant.policy.premium, PremiumLadder):
            events["premium_ceiling"] = projection.premiums.at_ceiling
        for name, happened in events.items():
            count = self._events[name]
            if happened is not False:
                count += np.asarray(happened).view(np.uint8)
        self._share.add(opening.grant.share)
        if projection.variant.policy.recovery.rule == "top_up":
            self._top_up.add(opening.top_up / (now.payroll if self._has_payroll else now.provisions))

    def recorded(self) -> Recorded:
        """The paths and the tallies, once all years are in."""
        years, events = self._paths.shape[1] - self._first_year, self._events
        tiles = [
            self._tally(self._paths[:, :, start : start + TILE])
            for start in range(0, len(self._ruined), TILE)
        ]
        tallies = {f"{name}_probability": Tally.of(count, years) for name, count in events.items()} | {
            "ruin_probability": Tally.of(self._ruined),
            "final_coverage_ratio": Tally.of(self._projection.year_end.ratio),
            "indexation_share": self._share.tally(years),
            "top_up": self._top_up.tally(events["top_up"].astype(np.float64)),
        }
        return Recorded(self._paths, tallies | joined(tiles), self._today.assets, self._today.provisions)

    def _tally(self, paths: Array) -> dict[str, Tally]:
        """What the paths of some scenarios show."""
        ratio_today, _, _, premium_today, _, _ = paths[:, 0]
        ratio, real, required, premium, _, missed = paths[:, self._first_year :]
        years, least = len(ratio), self._projection.variant.minimum_ratio
        underfunded = below(ratio, least)
        underfunding = _how_often(underfunded, years)
        tallies = {
            "underfunding_probability": underfunding,
            "reserve_deficit_probability": _how_often(below(ratio, required), years),
            "insolvency_probability": _how_often(below(ratio, 1.0), years),
            "real_insolvency_probability": _how_often(below(real, 1.0), years),
            "underfunded_ratio": Moments.of((ratio - least) * underfunded, least).tally(underfunding.total),
            "coverage_ratio": Moments.of(ratio - ratio_today, ratio_today).tally(years),
            "real_coverage_ratio": Tally.of(real.sum(axis=0), years),
            "missed_indexation": Tally.of(missed.sum(axis=0), years),
            "premium": Moments.of(premium - premium_today, premium_today).tally(years),
        }
        if "premium_ceiling" in self._events and years >= VOLATILITY_YEARS:
            spreads = _running_spread(np.maximum(premium, 0.0))
            tallies["premium_volatility"] = Tally.of(spreads.sum(axis=0), len(spreads))
        return tallies


def _how_often(happened: Mask, years: int) -> Tally:
    """From events by year and scenario. There are under 256 years."""
    return Tally.of(np.asarray(happened).view(np.uint8).sum(axis=0, dtype=np.uint8), years)


def _running_spread(values: Array) -> Array:
    """The sample standard deviation within each run of ten years. Source: van Rooij et al. (2004), section 5.1."""

    def running_sum(terms: Array) -> Array:
        sums: Array = np.cumsum(np.vstack([0.0 * terms[:1], terms]), axis=0)
        return sums[VOLATILITY_YEARS:] - sums[:-VOLATILITY_YEARS]

    gaps = values - values[0]
    squares = running_sum(gaps * gaps) - running_sum(gaps) ** 2 / VOLATILITY_YEARS
    spreads: Array = np.sqrt(np.maximum(squares, 0.0) / (VOLATILITY_YEARS - 1))
    return spreads


def summarise(tallies: Mapping[str, Tally], independent: bool) -> ResultsSummary:
    """Each measure is the mean or, where its name says so, the spread of the tally that it is named after."""
    figures: dict[str, Estimate | None] = {}
    for name in MEASURES:
        tally = tallies.get(name.removesuffix("_mean").removesuffix("_spread"))
        if tally is None:
            figures[name] = None
        else:
            figures[name] = tally.spread(independent) if name.endswith("_spread") else tally.mean(independent)
    return ResultsSummary(**figures)  # type: ignore[arg-type]  # those that cannot be None always have a tally
