"""Populations and members."""

import numpy as np
import pytest

from solvency.journal import Journal
from solvency.liabilities import built_in_table
from solvency.simulation.economies import Palmnet
from solvency.simulation.liabilities.membership import AGES, DEN_BUTTER
from solvency.simulation.liabilities.model_funds import population

MEMBERS = [
    {
        "status": "active",
        "sex": "male",
        "age": 40,
        "old_age_pension": 9000,
        "partner_pension": 6000,
        "salary": 50000,
        "count": 30,
    },
    {"status": "active", "sex": "male", "age": 40, "old_age_pension": 100, "salary": 8000, "count": 10},
    {"status": "deferred", "sex": "female", "age": 55, "old_age_pension": 4000, "count": 20},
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


@pytest.mark.parametrize(
    ("name", "heads", "ages", "duration"),
    [
        ("young", (3231, 4930, 175, 89), (37, 38, 69, 69), 17),
        ("average", (5529, 9570, 1975, 1115), (40, 42, 74, 75), 13),
        ("old", (2298, 4419, 1799, 1025), (45, 47, 74, 75), 11),
    ],
)
def test_den_butters_funds_have_the_figures_of_her_table_4(name, heads, ages, duration):
    fund = population(name)
    by_age, flows = fund.heads.sum(axis=1), fund.rights().sum(axis=0)
    assert by_age.sum(axis=1) == pytest.approx(heads)
    assert by_age @ AGES / heads == pytest.approx(ages)
    values = flows * 1.04 ** -np.arange(151.0)
    assert values @ np.arange(151) / values.sum() == pytest.approx(duration)
    assert fund.old_age.min() >= 0


def test_her_entrants_add_up_to_one():
    assert DEN_BUTTER.entry.sum() == pytest.approx(1)


def test_the_stationary_population_is_stationary():
    patterns = population("stationary").patterns(60, Palmnet(), False, Journal())
    np.testing.assert_allclose(patterns.payroll, patterns.payroll[0], rtol=1e-12)
    benefits = patterns.flows[:, 1:61].sum(axis=0)
    # The half payment that falls due on the day of the last accrual is missing in the first year alone.
    np.testing.assert_allclose(benefits[1:], benefits[-1], rtol=1e-12)


@pytest.mark.parametrize("timing", ["advance", "arrears", "continuous"])
def test_members_start_at_the_provisions_of_their_own_route(run, post, calm, timing):
    basis = {"members": MEMBERS, "timing": timing, "cost_loading": 0.02, "pension_age": 67}
    expected = post("/v1/liabilities", basis | {"curve": {"flat_rate": 0.03}})["technical_provisions"]
    result = run(economy=calm, fund=basis | {"coverage_ratio": 1}).variants[0]
    assert result.technical_provisions == pytest.approx(expected, rel=1e-12)
    np.testing.assert_allclose(result.by_year.coverage_ratio.mean, 1, rtol=1e-12)


def test_accrual_is_the_annuity_on_each_salary_above_the_franchise(years_of, post, calm):
    """The thirty men of 40 who live to the year's end accrue; those below the franchise take nothing off that."""
    fund = {
        "members": MEMBERS,
        "accrual": {"rate": 0.02, "franchise": 15000, "partner_pension": 0.7},
        "assets": 1e7,
    }
    (year,) = years_of(economy=calm, years=1, fund=fund)
    lives = {"curve": {"flat_rate": 0.03}, "lives": [{"sex": "male", "age": 41}]}
    factors = post("/v1/annuity-factors", lives)["factors"][0]
    pensions = 30 * (1 - built_in_table().men.qx[40, 0]) * 0.02 * 35000 * 1.02
    assert year.now.accrual[0] == pytest.approx(
        pensions * (factors["old_age"] + 0.7 * factors["partner"]), rel=1e-12
    )
    assert year.now.payroll[0] == pytest.approx((30 * 50000 + 10 * 8000) * 1.02)


def test_a_table_by_calendar_year_is_followed_for_later_accrual_too(run, calm):
    """From 2030 on the table is the lighter one, so the premium is then that of a fund that always had it."""
    heavy = built_in_table().men.qx[:, 0]
    light = np.where((np.arange(len(heavy)) < 65) | (heavy == 1), heavy, heavy / 2)
    premiums = []
    for qx in ({"2029": heavy.tolist(), "2030": light.tolist()}, light.tolist(), heavy.tolist()):
        fund = {
            "population": "young",
            "mortality": {"men": {"qx": qx}, "women": {"qx": qx}},
            "coverage_ratio": 1,
        }
        policy = {"premium": {"rule": "cost_covering"}, "investment": {"interest_rate_hedge": 1}}
        result = run(economy=calm, valuation_date="2028-12-31", fund=fund, policy=policy).variants[0]
        premiums.append(result.by_year.premium.mean[5])
    assert premiums[0] == pytest.approx(premiums[1], rel=1e-12)
    assert premiums[0] > 1.1 * premiums[2]
