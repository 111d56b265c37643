"""Records a projection, and sums it up. The measures are those of den Butter (2007), section 15.1, and PALMNET's."""

from collections.abc import Mapping
from dataclasses import fields
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.policy.recovery import below
from solvency.simulation.estimates import Tally
from solvency.simulation.projection import REAL, Ledger, Projection
from solvency.simulation.request import PremiumLadder
from solvency.simulation.results import ByYear, Estimate, Summary

SERIES = tuple(field.name for field in fields(ByYear))
MEASURES = tuple(field.name for field in fields(Summary))
VOLATILITY_YEARS = 10
HUGE = 1e120  # for a sum of squares; the standard error of a spread squares it again


class Outcome(NamedTuple):
    """One variant in one chunk. `paths` runs by `SERIES`, year and scenario."""

    paths: Array
    tallies: dict[str, Tally]
    assets: Array  # today
    provisions: Array
    pension_results: Array | None = None  # the fund's, by scenario
    cohort_sums: Array | None = None  # each cohort's, summed over the scenarios


class Recorder:
    """Keeps what the results need of each year."""

    def __init__(self, projection: Projection, years: int, has_payroll: bool) -> None:
        self._projection, self._has_payroll, self._today = projection, has_payroll, projection.standing
        shape = (years + 1, len(self._today.assets))
        self._paths = np.empty((len(SERIES), *shape))
        self._shares, self._top_ups = np.zeros((2, *shape))
        self._short, self._cuts, self._at_ceiling, self._ruined = np.zeros((4, *shape), dtype=bool)
        self._in_range = True
        self.record(0, None)

    def record(self, year: int, ledger: Ledger | None) -> None:
        """Note a year's end; today has no ledger."""
        self._note(year, ledger)
        self._in_range &= all(row @ row < HUGE for row in self._paths[:, year])  # false for a NaN too

    def _note(self, year: int, ledger: Ledger | None) -> None:
        projection, now = self._projection, self._projection.standing
        ratio, real, required, premium, indexation, missed = self._paths[:, year]
        values, base = projection.rights.values, now.payroll if self._has_payroll else now.provisions
        ratio[:], required[:] = now.ratio, now.required_ratio
        np.divide(now.assets, projection.loaded(values[REAL]), out=real)
        np.maximum(1.0 - values[0] / projection.full.values[0], 0.0, out=missed)
        if ledger is None:
            premium[:], indexation[:] = now.premium / base, 0.0
            return
        opening = ledger.opening
        np.divide(ledger.premium + (opening.top_up - opening.refund), base, out=premium)
        np.divide(opening.top_up, base, out=self._top_ups[year])
        indexation[:], self._shares[year] = ledger.rights_change, opening.grant.share
        self._short[year], self._cuts[year] = below(now.steering_ratio, now.target), opening.cut > 0.0
        self._at_ceiling[year], self._ruined[year] = projection.premiums.at_ceiling, ledger.unpaid > 0.0

    def outcome(self, first_year: int) -> Outcome:
        """The paths, with each scenario's tallies over the years from `first_year` on."""
        plan, counted = self._projection.plan, slice(first_year, None)
        if not self._in_range:
            detail = "Some ratios grow out of all range. Check the sizes of the returns and the amounts."
            raise InputError.of("no_finite_answer", "/fund", detail)
        ratio, real, required, premium, _, missed = self._paths[:, counted]
        underfunded, top_ups = np.asarray(below(ratio, plan.minimum_ratio)), self._top_ups[counted]
        events = {
            "underfunding": underfunded,
            "reserve_deficit": below(ratio, required),
            "below_target": self._short[counted],
            "insolvency": below(ratio, 1.0),
            "real_insolvency": below(real, 1.0),
            "ruin": self._ruined.any(axis=0, keepdims=True),
            "cut": self._cuts[counted],
            "top_up": top_ups > 0.0,
        }
        tallies = {
            "coverage_ratio": Tally.of(ratio, spread=True),
            "real_coverage_ratio": Tally.of(real),
            "final_coverage_ratio": Tally.of(ratio[-1:]),
            "indexation_share": Tally.of(self._shares[counted], spread=True),
            "missed_indexation": Tally.of(missed),
            "premium": Tally.of(premium, spread=True),
        }
        if isinstance(plan.policy.premium, PremiumLadder):
            events["premium_ceiling"] = self._at_ceiling[counted]
            if len(premium) >= VOLATILITY_YEARS:
                tallies["premium_volatility"] = Tally.of(_running_spread(np.maximum(premium, 0.0)))
        tallies |= {
            f"{name}_probability": Tally.of_events(np.asarray(happened)) for name, happened in events.items()
        }
        shortfalls = ratio - plan.minimum_ratio
        shortfalls *= underfunded
        tallies["underfunded_ratio"] = tallies["underfunding_probability"].of_amounts(
            shortfalls, plan.minimum_ratio
        )
        tallies["top_up"] = tallies["top_up_probability"].of_amounts(top_ups)
        return Outcome(self._paths, tallies, self._today.assets, self._today.provisions)


def _running_spread(values: Array) -> Array:
    """The sample standard deviation within each run of ten years. Source: van Rooij et al. (2004), section 5.1."""

    def running_sum(terms: Array) -> Array:
        sums: Array = np.cumsum(np.vstack([0.0 * terms[:1], terms]), axis=0)
        return sums[VOLATILITY_YEARS:] - sums[:-VOLATILITY_YEARS]

    gaps = values - values[0]
    squares = running_sum(gaps * gaps) - running_sum(gaps) ** 2 / VOLATILITY_YEARS
    spreads: Array = np.sqrt(np.maximum(squares, 0.0) / (VOLATILITY_YEARS - 1))
    return spreads


def summarise(tallies: Mapping[str, Tally], independent: bool) -> Summary:
    """Each measure is the mean or, where its name says so, the spread of the tally that it is named after."""
    figures: dict[str, Estimate | None] = {}
    for name in MEASURES:
        tally = tallies.get(name.removesuffix("_mean").removesuffix("_spread"))
        if tally is None:
            figures[name] = None
        else:
            figures[name] = tally.spread(independent) if name.endswith("_spread") else tally.mean(independent)
    return Summary(**figures)  # type: ignore[arg-type]  # those that cannot be None always have a tally
