"""The feasibility test. Source: Besluit FTK art. 22; Regeling Pensioenwet art. 30 to 30c."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.journal import Notice
from solvency.policy.deficit import below
from solvency.policy.premium.formulas import premium_coverage_ratio
from solvency.simulation.liabilities.patterns import Cohorts
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_by_year import Projection
from solvency.simulation.projection.year_end import Ledger
from solvency.simulation.request import Feasibility
from solvency.simulation.results.answer import VariantResult
from solvency.simulation.results.estimates import fan, percentile_estimate
from solvency.simulation.results.feasibility_answer import (
    CohortResult,
    FromRequired,
    InitialTest,
    PensionResult,
    PremiumTest,
    RecoveryTest,
)


class Observed(NamedTuple):
    """What the test needs of one variant, with a column for each scenario."""

    by_cohort: Array  # the pension result of each
    fund: Array  # their mean, weighted by heads (art. 30b lid 3)
    premium_coverage: Array  # by year; no rows unless this is the initial test of a fund with accrual
    recovered: Array  # by year, a count: the scenarios without a reserve deficit


class FeasibilityRecorder:
    """Sums each cohort's benefits, and those with full price indexation and no cuts, in today's prices."""

    def __init__(self, projection: Projection, shared: SharedYear, cohorts: Cohorts, initial: bool) -> None:
        self._projection, self._shared, self._cohorts = projection, shared, cohorts
        self._full = shared.benchmark(projection.variant, "prices")
        self._deflator = np.ones(shared.count)
        self._paid, self._promised = np.zeros((2, len(cohorts.ages), shared.count))
        years = len(cohorts.flows) - 1
        self._premium_coverage = np.empty((years if initial and shared.patterns.accrues else 0, shared.count))
        self._recovered = np.zeros(years)

    def record(self, year: int, ledger: Ledger) -> None:
        """Count the year that has just closed. A ruined fund pays everyone the same share."""
        now, flows = self._projection.year_end, self._cohorts.flows[year]
        self._deflator = self._deflator / (1.0 + self._shared.yardstick("prices", year))
        honoured = 1.0 - np.minimum(
            ledger.unpaid / np.maximum(ledger.benefits + ledger.due_at_once, 1e-300), 1.0
        )
        paying = np.flatnonzero(flows.any(axis=1))
        some = slice(paying.min(initial=len(flows)), paying.max(initial=0) + 1)
        self._paid[some] += self._projection.rights.of_patterns(flows[some], self._deflator * honoured)
        self._promised[some] += self._full.of_patterns(flows[some], self._deflator)
        if len(self._premium_coverage):
            self._premium_coverage[year - 1] = premium_coverage_ratio(
                ledger.premium, ledger.costs, now.accrual
            )
        judged = now.ratio if now.policy_ratio is None else now.policy_ratio
        self._recovered[year - 1] = np.count_nonzero(np.logical_not(below(judged, now.recovered_ratio)))

    def observed(self) -> Observed:
        """Once all years are in."""
        by_cohort, heads = self._paid / self._promised, self._cohorts.heads
        return Observed(by_cohort, heads @ by_cohort / heads.sum(), self._premium_coverage, self._recovered)


def pension_result(
    chunks: Sequence[Observed],
    cohorts: Cohorts,
    limits: Feasibility,
    departures: list[Notice],
    independent: bool,
) -> PensionResult:
    """The yearly test: the median and the 5th percentile, against the fund's own limits."""
    results = np.concatenate([chunk.fund for chunk in chunks])
    median, bad = (percentile_estimate(results, share, independent) for share in (0.5, 0.05))
    deviation = 1.0 - bad.value / median.value if median.value else 0.0
    by_age = fan([chunk.by_cohort for chunk in chunks])
    rows = np.column_stack([cohorts.heads, by_age.mean, by_age.p50, by_age.p5]).tolist()
    meets_limit, meets_deviation = (
        _at_most(limits.lower_limit, median.value),
        _at_most(deviation, limits.maximum_deviation),
    )
    return PensionResult(
        statutory=not departures,
        why_not_statutory=departures,
        passes=_all(meets_limit, meets_deviation),
        median=median,
        p5=bad,
        relative_deviation=deviation,
        meets_lower_limit=meets_limit,
        meets_maximum_deviation=meets_deviation,
        cohorts=[CohortResult(int(age), *row) for age, row in zip(cohorts.ages, rows, strict=True)],
    )


class FromStart(NamedTuple):
    """A variant's run from one coverage ratio, with the figures by year that the initial test looks at."""

    result: VariantResult
    premium_coverage: Array  # the median
    recovered: Array  # the share of the scenarios

    @classmethod
    def of(cls, result: VariantResult, chunks: Sequence[Observed]) -> "FromStart":
        """From the run's chunks."""
        coverage = np.concatenate([chunk.premium_coverage for chunk in chunks], axis=1)
        recovered = np.sum([chunk.recovered for chunk in chunks], axis=0) / coverage.shape[1]
        return cls(result, np.median(coverage, axis=1), recovered)


def with_initial_test(
    today: FromStart, from_required: FromStart, from_minimum: FromStart, limits: Feasibility, term: int
) -> VariantResult:
    """Besluit art. 22 lid 3 and 4: the yearly test, the same from the required ratio, the premium and recovery."""
    own, other = today.result.pension_result, from_required.result.pension_result
    assert own is not None
    assert other is not None
    # Regeling art. 30c lid 1: the margin above the lower limit may not be smaller from the required ratio.
    highest = (
        None if limits.lower_limit is None else other.median.value - (own.median.value - limits.lower_limit)
    )
    required = FromRequired(
        coverage_ratio=float(from_required.result.by_year.coverage_ratio.p50[0]),
        median=other.median,
        p5=other.p5,
        meets_lower_limit=_at_most(limits.lower_limit_from_required, other.median.value),
        highest_lower_limit=highest,
        meets_margin=_at_most(limits.lower_limit_from_required, highest),
        premium=_premium_test(from_required, limits),
    )
    initial = InitialTest(
        premium=_premium_test(today, limits),
        from_required=required,
        from_minimum=_recovery_test(from_minimum, term),
    )
    premiums = [
        False not in (test.meets_maximum_premium, test.meets_minimum_coverage_ratio)
        for test in (initial.premium, required.premium)
        if test
    ]
    passes = _all(
        own.passes,
        required.meets_lower_limit,
        required.meets_margin,
        initial.from_minimum.recovers,
        *premiums,
    )
    return replace(today.result, pension_result=replace(own, passes=passes, initial=initial))


def _premium_test(start: FromStart, limits: Feasibility) -> PremiumTest | None:
    """The law leaves it to the fund what premium is realistic. Its limits hold for the median of each year (convention)."""
    if not len(start.premium_coverage):
        return None
    premiums, coverage = start.result.by_year.premium.p50[1:], start.premium_coverage
    highest, lowest = float(premiums.max()), float(coverage.min())
    return PremiumTest(
        highest_premium=highest,
        highest_premium_year=int(premiums.argmax()) + 1,
        lowest_coverage_ratio=lowest,
        lowest_coverage_ratio_year=int(coverage.argmin()) + 1,
        meets_maximum_premium=_at_most(highest, limits.maximum_premium),
        meets_minimum_coverage_ratio=_at_most(limits.minimum_premium_coverage_ratio, lowest),
    )


def _recovery_test(start: FromStart, term: int) -> RecoveryTest:
    """A fund is expected to have recovered once half of its scenarios have (convention)."""
    shares, by_year = start.recovered[:term], start.result.by_year
    years = np.flatnonzero(shares >= 0.5)
    return RecoveryTest(
        term=term,
        recovers=bool(len(years)),
        recovery_year=int(years[0]) + 1 if len(years) else None,
        share_recovered=np.concatenate([[0.0], shares]),
        coverage_ratio=by_year.coverage_ratio.p50[: term + 1],
        required_ratio=by_year.required_ratio.p50[: term + 1],
    )


def _at_most(figure: float | None, bound: float | None) -> bool | None:
    """None if the fund gave no limit."""
    return None if figure is None or bound is None else not below(bound, figure)


def _all(*verdicts: bool | None) -> bool | None:
    """False if any is, and else None if any is unknown."""
    return False if False in verdicts else None if None in verdicts else True
