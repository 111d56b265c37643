"""Each kind of pension against a sum over its payments, written out here from the survivors of the table."""

from dataclasses import replace

import numpy as np
import pytest

from solvency.curves import FlatCurve
from solvency.faults import InputError, LimitError
from solvency.journal import Journal
from solvency.liabilities import (
    FEMALE,
    MALE,
    ActuarialBasis,
    Members,
    Membership,
    built_in_table,
    value_members,
)
from solvency.liabilities.members import ALL_STATUSES, UNKNOWN, Pensions
from solvency.liabilities.valuation import cash_flows_by_age, expected_cash_flows, year_of_accrual

RATE = 0.03
BASIS = ActuarialBasis(timing="advance", pension_age=68.0, partner_share=0.8)
LX = [np.append(1.0, np.cumprod(1.0 - built_in_table()[sex].qx[:, 0])) for sex in (MALE, FEMALE)]


def alive(sex, age, t):
    return np.interp(age + t, np.arange(len(LX[sex])), LX[sex]) / np.interp(
        age, np.arange(len(LX[sex])), LX[sex]
    )


def annuity(sex, age, first, last=130):
    """1 at each of the years `first` to `last`."""
    return sum(alive(sex, age, t) / (1 + RATE) ** t for t in range(first, last + 1))


def reversion(sex, age, partner_sex, partner_age, last=130):
    t = np.arange(last + 1)
    return ((1 - alive(sex, age, t)) * alive(partner_sex, partner_age, t) / (1 + RATE) ** t).sum()


def one(status, sex, age, kind, ages=(), **row):
    columns = {name: np.array([value]) for name, value in row.items()}
    zero, unit = np.zeros(1), np.ones(1)
    status = np.array([ALL_STATUSES.index(status)])
    others = (Pensions(kind, unit, *ages),)
    return Members(status, np.array([sex]), np.array([float(age)]), zero, zero, unit, None, others, **columns)


def valued(members, basis=BASIS, journal=None):
    return value_members(Membership(members, basis), FlatCurve(RATE), journal=journal)


@pytest.mark.parametrize(
    ("members", "kind", "expected"),
    [
        (one("active", MALE, 50, "old_age", (65.0,), pension_age=60.0), "old_age", annuity(MALE, 50, 15)),
        (one("active", MALE, 50, "old_age", pension_age=60.0), "old_age", annuity(MALE, 50, 10)),
        (one("active", MALE, 50, "old_age", pension_age=np.nan), "old_age", annuity(MALE, 50, 18)),
        (one("retired", MALE, 63, "old_age", (65.0,)), "old_age", annuity(MALE, 63, 0)),
        (
            one("active", UNKNOWN, 50, "old_age"),
            "old_age",
            (annuity(MALE, 50, 18) + annuity(FEMALE, 50, 18)) / 2,
        ),
        (one("deferred", FEMALE, 50, "temporary", (62.0, 65.0)), "temporary", annuity(FEMALE, 50, 12, 14)),
        (one("deferred", FEMALE, 50, "temporary", start_age=63.0), "temporary", annuity(FEMALE, 50, 13, 17)),
        (one("retired", MALE, 63, "temporary", end_age=67.0), "temporary", annuity(MALE, 63, 0, 3)),
        (one("disabled", MALE, 55, "disability"), "disability", annuity(MALE, 55, 0, 12)),
        (one("orphan", FEMALE, 12, "orphan"), "orphan", annuity(FEMALE, 12, 0, 8)),
        (one("orphan", FEMALE, 12, "partner", end_age=18.0), "orphan", annuity(FEMALE, 12, 0, 5)),
        (one("orphan", MALE, 23, "orphan"), "orphan", annuity(MALE, 23, 0, 3)),
        (
            one("active", MALE, 40, "orphan"),
            "orphan",
            sum((1 - alive(MALE, 40, t)) / 1.03**t for t in range(11)),
        ),
        (
            one("active", MALE, 28, "orphan"),
            "orphan",
            sum((1 - alive(MALE, 28, t)) / 1.03**t for t in range(2, 23)),
        ),
        (one("active", MALE, 50, "ex_partner"), "ex_partner", reversion(MALE, 50, FEMALE, 47)),
        (one("survivor", FEMALE, 70, "ex_partner"), "ex_partner", annuity(FEMALE, 70, 0)),
        (one("ex_partner", FEMALE, 47, "partner"), "ex_partner", reversion(MALE, 50, FEMALE, 47)),
        (
            one("ex_partner", FEMALE, 47, "partner", partner_age=60.0),
            "ex_partner",
            reversion(MALE, 60, FEMALE, 47),
        ),
        (one("retired", MALE, 70, "partner", partner_age=55.0), "partner", reversion(MALE, 70, FEMALE, 55)),
        (
            one("retired", MALE, 70, "partner", partner_age=np.nan),
            "partner",
            0.8 * reversion(MALE, 70, FEMALE, 67),
        ),
        (one("retired", MALE, 70, "partner", partner_sex=MALE), "partner", reversion(MALE, 70, MALE, 70)),
        (
            one("retired", UNKNOWN, 70, "partner", partner_age=72.0),
            "partner",
            (reversion(MALE, 70, FEMALE, 72) + reversion(FEMALE, 70, MALE, 72)) / 2,
        ),
        (
            one("active", MALE, 50, "temporary_partner"),
            "temporary_partner",
            0.8 * reversion(MALE, 50, FEMALE, 47, 20),
        ),
        (one("survivor", FEMALE, 60, "temporary_partner"), "temporary_partner", annuity(FEMALE, 60, 0, 7)),
    ],
)
def test_each_kind(members, kind, expected):
    found = valued(members)
    assert (found.by_kind[kind].nominal, found.technical_provisions) == pytest.approx(
        (expected, expected), rel=1e-12
    )


@pytest.mark.parametrize("timing", ["advance", "arrears", "continuous"])
@pytest.mark.parametrize("frequency", [1, 4, 12])
def test_a_temporary_pension_and_the_one_after_it_are_one_for_life(timing, frequency):
    basis = replace(BASIS, timing=timing, frequency=frequency)
    rights = (("temporary", (62.0, 67.0)), ("old_age", (67.0,)), ("old_age", (62.0,)))
    first, then, whole = (
        valued(one("active", MALE, 40.5, *right), basis).technical_provisions for right in rights
    )
    assert first + then == pytest.approx(whole, rel=1e-12)


def test_a_broken_last_period_counts_in_part():
    assert valued(one("retired", MALE, 65, "temporary", end_age=66.25)).cash_flows == pytest.approx(
        {"0": 1, "1": 0.25 * alive(MALE, 65, 1)}
    )


def couples(size):
    random = np.random.default_rng(5)
    ages = random.uniform(30, 90, size)
    partner_ages = np.where(random.random(size) < 0.8, ages + random.uniform(-9, 9, size), np.nan)
    status, sexes, amounts = (
        np.where(ages < 68, 0, 2),
        random.integers(0, 2, (2, size)),
        random.uniform(1, 9, (2, size)),
    )
    return Members(
        status, sexes[0], ages, *amounts, np.ones(size), partner_age=partner_ages, partner_sex=1 - sexes[0]
    )


def test_many_known_partners_on_a_grid_of_months():
    """Linear interpolation over a month, in both ages, is off by some millionths."""
    members = couples(400)
    expected = 0.0
    for amount, sex, age, other in zip(
        members.partner_pension, members.sex, members.age, members.partner_age, strict=True
    ):
        share, other = (0.8, age + (3 if sex == FEMALE else -3)) if np.isnan(other) else (1.0, other)
        expected += amount * share * reversion(sex, age, 1 - sex, other)
    assert valued(members).by_kind["partner"].nominal == pytest.approx(expected, rel=2e-5)


def test_the_cash_flows_by_age_add_up():
    membership = Membership(replace(couples(20), pension_age=np.linspace(60, 69.5, 20)), BASIS, 0.02)
    parts = [FlatCurve(RATE).present_value(flows) for flows in cash_flows_by_age(membership).values()]
    assert sum(parts) == pytest.approx(
        FlatCurve(RATE).present_value(expected_cash_flows(membership, Journal()))
    )


def test_a_person_with_several_rows_counts_and_accrues_once():
    two = np.ones(2)
    members = Members(
        np.zeros(2, int), np.full(2, UNKNOWN), 40 * two, np.array([5.0, 0]), np.array([0, 3.0]), two, 100 * two,
        first_row=np.zeros(2, int),
    )  # fmt: skip
    membership, plain = Membership(members, BASIS), members.simplified()
    assert membership.headcount() == (1, 40, 68, True)
    assert year_of_accrual(membership, 0.02, 0, 0)[1] == 100
    assert valued(plain).technical_provisions == pytest.approx(valued(members).technical_provisions)
    assert plain.count.sum() == 1


@pytest.mark.parametrize(
    ("members", "code"),
    [
        (one("active", MALE, 50, "temporary", end_age=65.0), "pension_never_paid"),
        (one("retired", MALE, 70, "temporary"), "pension_never_paid"),
        (one("orphan", MALE, 28, "orphan"), "pension_never_paid"),
        (one("survivor", FEMALE, 50, "orphan", end_age=21.0), "pension_never_paid"),
        (one("orphan", MALE, 10, "old_age"), "survivor_with_old_age_pension"),
        (one("retired", MALE, 70, "partner", partner_age=125.0), "age_past_table"),
    ],
)
def test_a_pension_that_cannot_be_valued_is_refused(members, code):
    with pytest.raises(InputError) as raised:
        valued(members)
    assert [fault.code for fault in raised.value.faults] == [code]


def test_the_number_of_different_terms_is_limited():
    with pytest.raises(LimitError, match="2,000 different terms"):
        valued(replace(couples(2100), pension_age=np.linspace(60, 70, 2100)))
