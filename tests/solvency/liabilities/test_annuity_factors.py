from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from solvency.curves import FlatCurve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities import (
    FEMALE,
    MALE,
    ActuarialBasis,
    LifeTable,
    Mortality,
    annuity_factors,
    built_in_table,
    unit_cash_flows,
)
from solvency.series import Series

LINEAR = LifeTable.from_lx(100.0 - 10.0 * np.arange(10))  # de Moivre's law, ending at 10
ALIVE = [np.append(1.0, np.cumprod(1.0 - built_in_table()[sex].qx[:, 0])) for sex in (MALE, FEMALE)]


def lx(sex, age):
    return np.interp(age, np.arange(len(ALIVE[sex])), ALIVE[sex])


def factors(age, rate=0.0, sex=MALE, table=None, journal=None, **basis):
    mortality = built_in_table() if table is None else Mortality(table, table)
    basis = ActuarialBasis(mortality, **basis)
    return annuity_factors(np.array([sex]), np.array([float(age)]), basis, FlatCurve(rate), journal).factors[
        0
    ]


@pytest.mark.parametrize(
    ("age", "timing", "frequency", "expected"),
    [
        (7, "advance", 1, 2.0),  # the table's last year counts
        (7, "advance", 12, 2 - 11 / 24),
        (7, "arrears", 12, 1 + 11 / 24),
        (7, "advance", 4, 2 - 3 / 8),
        (7, "continuous", 12, 1.5),
        (5, "advance", 12, 0.925),  # deferred two years
        (9.5, "advance", 1, 1.0),
    ],
)
def test_closed_forms_on_a_linear_table(age, timing, frequency, expected):
    found = factors(age, table=LINEAR, timing=timing, frequency=frequency, pension_age=7)
    assert found.old_age == pytest.approx(expected, rel=1e-14)
    assert found.life_expectancy == pytest.approx((10 - age) / 2, rel=1e-14)


def test_survival_within_a_year_of_age():
    assert LINEAR.cohorts().survival(np.array([7.5]), np.array([0.25]))[0, 0] == pytest.approx(0.9, rel=1e-14)


def test_den_butters_chance_of_living_from_60_to_65():
    """Section 5.1 prints 0.9303."""
    found = built_in_table().men.cohorts().survival(np.array([60.0]), np.array([5.0]))
    assert found[0, 0] == pytest.approx(0.9303, abs=5e-5)


@settings(max_examples=40)
@given(
    age=st.floats(4, 110),
    sex=st.sampled_from([MALE, FEMALE]),
    frequency=st.sampled_from([1, 4, 12]),
    rate=st.floats(-0.01, 0.08),
)
def test_factors_equal_the_sums_written_out(age, sex, frequency, rate):
    found = factors(
        age, rate, sex, timing="advance", frequency=frequency, pension_age=67.25, partner_share=0.8
    )
    times = np.arange(125 * frequency) / frequency
    paid, partner = times + max(67.25 - age, 0), age + (3 if sex == FEMALE else -3)
    old_age = (1 + rate) ** -paid @ lx(sex, age + paid) / lx(sex, age)
    widowed = (1 - lx(sex, age + times) / lx(sex, age)) * lx(1 - sex, partner + times) / lx(1 - sex, partner)
    assert found.old_age == pytest.approx(old_age / frequency, rel=1e-11)
    assert found.partner == pytest.approx(0.8 * (1 + rate) ** -times @ widowed / frequency, rel=1e-11)


def test_the_unspecified_partner_equals_its_integral():
    """Monthly steps stand for the integral over the moment of death; they differ by the step squared."""
    share = Series.of({20.0: 0.2, 50.0: 0.9, 65.0: 0.7})

    def partner_annuity(death):
        """From the death on, for a partner who is alive at that moment or, later, was so at retirement."""
        times = np.arange(1200) / 12
        times, known = times[times >= death], min(death, 25)
        chance = np.interp(40 + known, share.times, share.values)
        return chance * (1.03**-times @ lx(FEMALE, 37 + times)) / lx(FEMALE, 37 + known) / 12

    months = np.arange(76 * 12) / 12
    deaths = (lx(MALE, 40 + months) - lx(MALE, 40 + months + 1 / 12)) / lx(MALE, 40)
    expected = sum(
        d * 12 * quad(partner_annuity, m, m + 1 / 12)[0] for m, d in zip(months, deaths, strict=True)
    )
    assert factors(40, 0.03, frequency=12, partner_share=share).partner == pytest.approx(expected, rel=1e-6)


def test_after_retirement_the_two_partner_bases_agree():
    by_age = factors(70, 0.03, partner_share=Series.of({0.0: 0.6})).partner
    assert by_age == pytest.approx(factors(70, 0.03, partner_share=0.6).partner, rel=1e-14)


def test_a_partner_past_the_table_gets_nothing():
    assert factors(8, sex=FEMALE, table=LINEAR).partner == 0.0
    assert factors(8, sex=FEMALE, table=LINEAR, partner_share=Series.of({0.0: 1.0})).partner == 0.0


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (date(2019, 12, 31), 1 + 0.9 + 0.9 * 0.6),
        (date(2020, 7, 1), 1 + 0.85 + 0.85 * 0.6),  # day 183 of 366, so q is halfway
        (date(2020, 12, 31), 1 + 0.8 + 0.8 * 0.6),  # counts as 2021, and the last year repeats
        (date(2050, 1, 1), 1 + 0.8 + 0.8 * 0.6),
    ],
)
def test_a_table_by_year_is_followed_along_the_cohort(day, expected):
    table = LifeTable.from_qx(np.array([[0.1, 0.2], [0.3, 0.4], [1.0, 1.0]]), 2020)
    found = factors(0, table=table, valuation_date=day, timing="advance", pension_age=0)
    assert found.old_age == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(("day", "code"), [(None, "missing"), (date(2019, 12, 30), "before_table")])
def test_a_table_by_year_needs_a_date_within_it(day, code):
    with pytest.raises(InputError) as raised:
        factors(0, table=LifeTable.from_qx(np.full((3, 2), 0.5), 2020), valuation_date=day)
    assert [(fault.pointer, fault.code) for fault in raised.value.faults] == [("/valuation_date", code)]


@pytest.mark.parametrize("years", [2, -2])
def test_a_setback_makes_everyone_younger(years):
    assert factors(6, table=LINEAR.set_back(years)).life_expectancy == pytest.approx((4 + years) / 2)


def test_experience_factors_scale_the_chances_but_leave_the_table_closed():
    table = LifeTable.from_qx(np.array([0.1, 0.2, 0.6, 1.0])).with_experience(Series.of({0.0: 0.5, 2.0: 2.0}))
    assert table.qx[:, 0] == pytest.approx([0.05, 0.25, 1.0, 1.0])


def test_a_table_that_ends_early_is_closed_with_a_warning():
    journal = Journal()
    found = factors(
        0, table=LifeTable.from_qx(np.array([0.5, 0.5])), journal=journal, timing="advance", pension_age=0
    )
    assert found.old_age == 1.5
    assert {notice.code for notice in journal.warnings} == {"mortality_table_closed"}


@pytest.mark.parametrize(
    ("day", "warns"), [(None, True), (date(2026, 1, 1), True), (date(2004, 1, 1), False)]
)
def test_the_built_in_table_warns_for_a_recent_date(day, warns):
    journal = Journal()
    factors(65, journal=journal, valuation_date=day)
    assert [notice.code for notice in journal.warnings] == ["mortality_table_outdated"] * warns


def test_the_unisex_table_has_the_mean_of_the_survivors():
    mean = (factors(0, sex=MALE).life_expectancy + factors(0, sex=FEMALE).life_expectancy) / 2
    assert factors(0, table=built_in_table().unisex().women).life_expectancy == pytest.approx(mean, rel=1e-13)


def test_unit_cash_flows_are_worth_the_published_factors():
    flows = unit_cash_flows(ActuarialBasis(timing="arrears"))
    discount = 1.04 ** -np.arange(flows.old_age.shape[2])
    found = [flows.in_payment[FEMALE, 65], flows.old_age[MALE, 35], flows.partner[MALE, 35]] @ discount
    assert found == pytest.approx([12.311580, 2.654248, 2.208022], abs=5e-7)
    assert flows.survival[MALE, 60, 5] == pytest.approx(0.9303, abs=5e-5)


def test_kept_cohorts_belong_to_one_table_and_year():
    table = LifeTable.from_qx([[0.5, 0.2], [0.5, 0.2], [1, 1]], first_year=2020)
    for _ in range(2):
        assert [table.cohorts(year).alive[0, 2] for year in (2020, 2021)] == pytest.approx([0.4, 0.64])
    assert table.set_back(-1).cohorts(2020).alive[0, 2] == 0


@pytest.mark.parametrize("age", [0, 67, 67.3, 100.99])
def test_one_life_by_year_is_as_any_other(age):
    cohorts = built_in_table().women.cohorts()
    quick = cohorts.by_year(age)
    assert quick == pytest.approx(cohorts.survival(np.array([age]), np.arange(len(quick)))[0], rel=1e-12)
