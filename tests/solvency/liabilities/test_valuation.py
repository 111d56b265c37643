from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from solvency.curves import FlatCurve, NodeCurve
from solvency.journal import Journal
from solvency.liabilities import (
    ActuarialBasis,
    LifeTable,
    Members,
    Membership,
    Mortality,
    ages_on,
    annuity_factors,
    built_in_table,
    value_members,
)
from solvency.liabilities.members import RETIRED, SURVIVOR
from solvency.series import Series

CURVE = NodeCurve.from_zero_rates(Series.of({1.0: -0.005, 10.0: 0.02, 30.0: 0.03}))
IMPROVING = Mortality(
    *(LifeTable.from_qx(built_in_table()[sex].qx * 0.985 ** np.arange(80), 2020) for sex in range(2))
)


def membership(ages):
    random, size = np.random.default_rng(7), len(ages)
    status = np.where(ages < 67, random.integers(0, 2, size), random.integers(2, 4, size))
    old_age = np.where(status == SURVIVOR, 0.0, random.uniform(0, 20_000, size))
    return Members(
        status,
        random.integers(0, 2, size),
        ages,
        old_age,
        random.uniform(0, 9_000, size),
        random.integers(1, 9, size) * 1.0,
    )


def from_factors(members, basis):
    found = annuity_factors(members.sex, members.age, basis, CURVE).factors
    old_age, partner = np.array([(life.old_age, life.partner) for life in found]).T
    partner = np.where(members.status == SURVIVOR, old_age, partner)
    return members.count @ (members.old_age_pension * old_age + members.partner_pension * partner)


@pytest.mark.parametrize("timing", ["advance", "arrears", "continuous"])
@pytest.mark.parametrize("frequency", [1, 4, 12])
@pytest.mark.parametrize("share", [0.9, Series.of({20.0: 0.1, 40.0: 0.85, 67.0: 1.0})])
def test_provisions_from_factors_equal_those_from_the_cash_flows(timing, frequency, share):
    """Payment times are kept to a billionth of a year."""
    members = membership(np.append(np.arange(20.0, 105.0, 1.25), [33.3, 47.123456, 66.99, 81.7]))
    basis = ActuarialBasis(IMPROVING, date(2026, 9, 30), timing, frequency, 67.0, 2.5, share)
    found = value_members(Membership(members, basis, 0.02), CURVE)
    flows = Series.of({float(time): amount for time, amount in found.cash_flows.items()})
    assert found.technical_provisions == pytest.approx(1.02 * from_factors(members, basis), rel=1e-10)
    assert CURVE.present_value(flows) == pytest.approx(found.technical_provisions, rel=1e-14)
    assert found.costs == pytest.approx(0.02 * from_factors(members, basis), rel=1e-10)
    for parts in (found.by_status, found.by_kind):
        assert sum(part.nominal for part in parts.values()) == pytest.approx(
            found.technical_provisions, rel=1e-13
        )


@pytest.mark.parametrize("mortality", [built_in_table(), IMPROVING])
def test_splitting_ages_over_months_moves_little(mortality):
    """Linear interpolation over a month is off by at most (1/12)² / 8 of the factors' curvature, about 0.003."""
    members, journal = membership(np.random.default_rng(3).uniform(20, 100, 3000)), Journal()
    basis = ActuarialBasis(mortality, date(2026, 9, 30), pension_age=67.0)
    found = value_members(Membership(members, basis), CURVE, journal=journal)
    assert "ages_interpolated" in {notice.code for notice in journal.warnings}
    assert found.technical_provisions == pytest.approx(from_factors(members, basis), rel=3e-6)


def test_the_last_month_of_the_table_can_be_split():
    members = replace(membership(np.linspace(115.0, 115.999, 100)), sex=np.zeros(100, int))
    basis = ActuarialBasis(timing="advance")
    found = value_members(Membership(members, basis), CURVE).by_kind["old_age"].nominal
    assert found == pytest.approx(members.count @ members.old_age_pension)  # one last payment each


def test_early_retirement_real_value_and_duration_in_closed_form():
    table = LifeTable.from_lx(np.array([1.0, 1.0, 0.5]))
    one = Members(np.array([RETIRED]), np.array([0]), *np.array([[0.0], [100.0], [0.0], [1.0]]))
    found = value_members(
        Membership(one, ActuarialBasis(Mortality(table, table), timing="arrears")), FlatCurve(0.04), 0.04
    )
    assert found.cash_flows == {"1": 100.0, "2": 50.0}
    assert found.real_technical_provisions == pytest.approx(150.0)
    assert found.duration == pytest.approx((100 / 1.04 + 2 * 50 / 1.04**2) / (100 / 1.04 + 50 / 1.04**2))


@pytest.mark.parametrize(
    ("born", "day", "months"),
    [
        ("1961-09-30", date(2026, 9, 30), 780),
        ("1961-01-01", date(2025, 12, 31), 779 + 30 / 31),
        ("1960-02-29", date(2025, 2, 28), 780),
        ("1960-01-31", date(2025, 3, 1), 781 + 1 / 31),
        ("2026-10-01", date(2026, 9, 30), -1 / 30),
    ],
)
def test_ages_count_calendar_months(born, day, months):
    assert ages_on(day, np.array([born], "datetime64[D]"))[0] == pytest.approx(months / 12, rel=1e-13)
