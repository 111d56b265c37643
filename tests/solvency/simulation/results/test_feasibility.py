"""The pension result and the initial test, on funds whose course can be worked out on paper."""

from dataclasses import replace

import numpy as np
import pytest

from solvency.liabilities import built_in_table
from solvency.simulation.request import Feasibility
from solvency.simulation.results.estimates import Estimate
from solvency.simulation.results.feasibility import FromStart, with_initial_test

RETIRED = [
    {
        "status": "retired",
        "sex": "female",
        "age": 70,
        "old_age_pension": 15000,
        "partner_pension": 9000,
        "count": 25,
    },
    {"status": "survivor", "sex": "female", "age": 80, "partner_pension": 7000, "count": 5},
]
OPEN = {"population": "average", "coverage_ratio": 1.1, "costs": 0.01, "insurance_risk": {"share": 0.03}}
POLICY = {
    "investment": {"mix": {"equity_developed": 0.5, "government_bonds": 0.5}, "interest_rate_hedge": 0.5},
    "premium": {"rule": "cost_covering"},
    "indexation": {"rule": "ladder"},
    "recovery": {"rule": "statutory"},
}


def test_full_indexation_gives_a_pension_result_of_one(run):
    policy = {
        "indexation": {"rule": "full"},
        "recovery": {"rule": "top_up"},
        "premium": {"rule": "cost_covering"},
    }
    fund = {"population": "average", "coverage_ratio": 1.2}
    found = (
        run(years=60, fund=fund, policy=policy, feasibility={"lower_limit": 0.99}).variants[0].pension_result
    )
    assert (found.median.value, found.p5.value, found.relative_deviation) == pytest.approx((1, 1, 0))
    assert (found.statutory, found.meets_lower_limit, found.meets_maximum_deviation) == (False, True, None)


def test_the_pension_result_weighs_cohorts_by_heads_and_counts_what_was_missed_before(run, calm):
    """Without indexation a cohort gets Σ tPx · 1.02^-t of the Σ tPx that it would have."""
    retired = [
        {"status": "retired", "sex": "male", "age": age, "old_age_pension": pension, "count": count}
        for age, pension, count in ((66, 1000, 3), (85, 50000, 1))
    ]
    fund = {"members": retired, "coverage_ratio": 2, "missed_indexation": 0.1, "past_cuts": 0.05}
    limits = {"lower_limit": 0.9, "maximum_deviation": 0.1}
    found = run(economy=calm, years=30, fund=fund, feasibility=limits).variants[0].pension_result
    qx, expected = built_in_table().men.qx[:, 0], []
    for age in (66, 85):
        alive = np.cumprod(1 - qx[age : age + 30])
        expected.append(0.9 * 0.95 * alive @ 1.02 ** -np.arange(1.0, len(alive) + 1) / alive.sum())
    assert [cohort.mean for cohort in found.cohorts] == pytest.approx(expected, rel=1e-12)
    assert found.median.value == pytest.approx(0.75 * expected[0] + 0.25 * expected[1], rel=1e-12)
    assert (found.meets_lower_limit, found.meets_maximum_deviation) == (False, True)


def test_a_cohort_has_its_own_pension_age_and_its_temporary_pensions(run, calm):
    """Without indexation: an orphan of 10 is paid until 18, and a man of 60 from his own 62, both in arrears."""
    members = [
        {"status": "orphan", "sex": "male", "age": 10, "orphan_pension": 1, "end_age": 18},
        {"status": "deferred", "sex": "male", "age": 60, "old_age_pension": 1, "pension_age": 62},
    ]
    fund = {"members": members, "timing": "arrears", "coverage_ratio": 2}
    found = run(economy=calm, years=30, fund=fund, feasibility={}).variants[0].pension_result
    qx, deflators = built_in_table().men.qx[:, 0], 1.02 ** -np.arange(1.0, 31)
    orphan, man = np.cumprod(1 - qx[10:18]), np.cumprod(1 - qx[60:90])[2:]
    expected = [orphan @ deflators[:8] / orphan.sum(), man @ deflators[2:] / man.sum()]
    assert [cohort.median for cohort in found.cohorts] == pytest.approx(expected, rel=1e-12)


def test_benefits_that_a_ruined_fund_cannot_pay_do_not_count(run, calm):
    fund = {"members": RETIRED, "assets": 0, "timing": "arrears"}
    assert run(economy=calm, fund=fund, feasibility={}).variants[0].pension_result.median.value == 0


def test_the_initial_test_is_the_same_fund_from_two_other_starts(run):
    parts = {"years": 20, "scenarios": 200, "fund": OPEN, "policy": POLICY}
    starts = [{}, {"fund": {"coverage_ratio": "required"}}]
    starts.append({"fund": {"coverage_ratio": 1.04}, "policy": {"recovery": {"rule": "none"}}})
    today, required, minimum = run(**parts, variants=starts, feasibility={}, paths=True).variants
    (found,) = run(**parts, feasibility={"initial": True}).variants
    initial = found.pension_result.initial
    assert (found.summary, found.pension_result.median) == (today.summary, today.pension_result.median)
    assert initial.from_required.median == required.pension_result.median
    assert initial.from_required.coverage_ratio == required.by_year.required_ratio.p50[0]
    ratios, limits = (
        path.reshape(200, 21) for path in (minimum.paths.coverage_ratio, minimum.paths.required_ratio)
    )
    recovered = (ratios[:, :10] + ratios[:, 1:11]) / 2 >= limits[:, 1:11]
    np.testing.assert_allclose(initial.from_minimum.share_recovered[1:], recovered.mean(axis=0))


@pytest.mark.parametrize(("extra", "year"), [(0.0206, 8), (0.01, None)])
def test_recovery_from_the_minimum_is_judged_on_the_policy_ratio_within_the_term(run, calm, extra, year):
    """Nothing is paid for 25 years, so 104% grows by 2% a year: 119.5% after 7, 121.9% after 8, against 120%."""
    member = {"status": "deferred", "sex": "male", "age": 40, "old_age_pension": 1000}
    fund = {"members": [member], "coverage_ratio": 1.5, "insurance_risk": {"share": 0.2}}
    policy = {
        "investment": {"interest_rate_hedge": 1, "extra_returns": {"cash": extra}},
        "recovery": {"rule": "statutory"},
    }
    limits = {"initial": True, "lower_limit": 0, "maximum_deviation": 1, "lower_limit_from_required": 0}
    found = (
        run(economy=calm, years=30, fund=fund, policy=policy, feasibility=limits).variants[0].pension_result
    )
    test = found.initial.from_minimum
    np.testing.assert_allclose(test.coverage_ratio, 1.04 * (1 + extra / 1.03) ** np.arange(11), rtol=1e-12)
    assert (test.recovery_year, test.recovers) == (year, year is not None)
    assert found.initial.premium is None
    assert year or found.passes is False


def test_a_cost_covering_premium_covers_the_new_rights_at_the_required_ratio(run, calm):
    policy = {"investment": {"interest_rate_hedge": 1}, "premium": {"rule": "cost_covering"}}
    limits = {"initial": True, "maximum_premium": 0.05, "minimum_premium_coverage_ratio": 1.03}
    found = run(economy=calm, fund=OPEN, policy=policy, feasibility=limits).variants[0]
    test = found.pension_result.initial.premium
    assert test.lowest_coverage_ratio == pytest.approx(1.03, rel=1e-12)
    assert test.highest_premium == found.by_year.premium.p50[1:].max()
    assert (test.meets_maximum_premium, test.meets_minimum_coverage_ratio) == (False, True)


@pytest.mark.parametrize(("limit", "passes"), [(0.93, True), (0.94, False), (None, None)])
def test_the_margin_from_the_required_ratio_may_not_be_smaller(run, calm, limit, passes):
    """Regeling art. 30c lid 1: medians of 92% and 97%, with a limit of 88% today, allow a limit of 93%."""
    result = run(economy=calm, fund=OPEN, feasibility={"lower_limit": 0, "maximum_deviation": 1}).variants[0]
    today, required = (
        FromStart(
            replace(result, pension_result=replace(result.pension_result, median=Estimate(median, 0))),
            [],
            np.ones(10),
        )
        for median in (0.92, 0.97)
    )
    found = with_initial_test(today, required, today, Feasibility(0.88, 1, True, limit), 10).pension_result
    assert found.initial.from_required.highest_lower_limit == pytest.approx(0.93)
    assert (found.initial.from_required.meets_margin, found.passes) == (passes, passes)
