"""The pension result of the feasibility test. Source: Regeling Pensioenwet art. 30 to 30c."""

import numpy as np

from solvency.arrays import Array
from solvency.journal import Notice
from solvency.simulation.liabilities.patterns import Cohorts
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_by_year import Projection
from solvency.simulation.projection.year_end import Ledger
from solvency.simulation.request import Feasibility
from solvency.simulation.results.answer import CohortResult, PensionResult
from solvency.simulation.results.estimates import percentile_estimate


def paid_cohorts(cohorts: Cohorts) -> Cohorts:
    """Those that draw anything within the horizon; the others have no pension result."""
    paid = cohorts.flows[1:].any(axis=(0, 2))
    return Cohorts(cohorts.ages[paid], cohorts.heads[paid], np.ascontiguousarray(cohorts.flows[:, paid]))


class CohortBenefits:
    """Sums each cohort's benefits, and those with full price indexation and no cuts, in today's prices."""

    def __init__(self, projection: Projection, shared: SharedYear, cohorts: Cohorts) -> None:
        self._rights, self._shared, self._cohorts = projection.rights, shared, cohorts
        self._full = shared.benchmark(projection.variant, "prices")
        self._deflator = np.ones(shared.count)
        self._paid, self._promised = np.zeros((2, len(cohorts.ages), shared.count))

    def add(self, ledger: Ledger) -> None:
        """Count the year that has just closed. A ruined fund pays everyone the same share."""
        year = self._shared.year
        self._deflator = self._deflator / (1.0 + self._shared.yardstick("prices", year))
        honoured = 1.0 - np.minimum(ledger.unpaid / np.maximum(ledger.benefits, 1e-300), 1.0)
        flows = self._cohorts.flows[year]
        self._paid += self._rights.of_patterns(flows) * (self._deflator * honoured)
        self._promised += self._full.of_patterns(flows) * self._deflator

    def results(self) -> tuple[Array, Array]:
        """The fund's result in each scenario, weighted by heads; and each cohort's, summed over the scenarios."""
        by_cohort, heads = self._paid / self._promised, self._cohorts.heads
        return heads @ by_cohort / heads.sum(), by_cohort.sum(axis=1)


def pension_result(
    results: Array,
    cohort_sums: Array,
    cohorts: Cohorts,
    limits: Feasibility,
    departures: list[Notice],
    independent: bool,
) -> PensionResult:
    """The median and the 5th percentile, against the fund's own limits."""
    median, bad = (percentile_estimate(results, share, independent) for share in (0.5, 0.05))
    deviation = 1.0 - bad.value / median.value if median.value else 0.0
    rows = zip(
        cohorts.ages.tolist(), cohorts.heads.tolist(), (cohort_sums / len(results)).tolist(), strict=True
    )
    return PensionResult(
        not departures,
        departures,
        median,
        bad,
        deviation,
        None if limits.lower_limit is None else median.value >= limits.lower_limit,
        None if limits.maximum_deviation is None else deviation <= limits.maximum_deviation,
        [CohortResult(int(age), heads, mean) for age, heads, mean in rows],
    )
