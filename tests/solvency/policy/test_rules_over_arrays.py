from datetime import date

import numpy as np
import pytest
from scipy.optimize import brentq

from solvency import policy
from solvency.rules import rule_set
from solvency.rules.statutory import figures, indexation_discount_rate

RULES = rule_set("ftk-2015")
TODAY = policy.statutory_parameters(date(2026, 9, 30))


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (date(2015, 1, 1), (0.02, 0.025, 0.0675)),
        (date(2019, 12, 31), (0.02, 0.025, 0.0675)),
        (date(2020, 1, 1), (0.019, 0.023, 0.056)),
        (date(2023, 6, 30), (0.019, 0.023, 0.056)),
        (date(2023, 7, 1), (0.02, 0.024, 0.052)),
    ],
)
def test_the_statutory_parameters_by_date(day, expected):
    """Besluit FTK art. 23a."""
    found = policy.statutory_parameters(day)
    assert (
        found["inflation"]["prices"],
        found["inflation"]["wages"],
        indexation_discount_rate(found),
    ) == expected


def test_den_butters_ambition_rate():
    assert policy.ambition_rate(0.04, 0.02, 0.4) == pytest.approx(0.032)


@pytest.mark.parametrize(("rules", "loading"), [("ftk-2004", 22.0), ("ftk-2007", 22.0), ("ftk-2015", 20.0)])
def test_only_the_older_rules_load_the_costs(rules, loading):
    parts = policy.premium_parts(np.array([100.0]), 10.0, 0.2, 130.0, rule_set(rules))
    assert (parts.solvency_loading, parts.indexation_loading, parts.total) == pytest.approx(
        (loading, 30, 140 + loading)
    )


def test_the_ladder_and_its_catch_up():
    grant = policy.ladder_indexation(np.array([1.0, 1.05, 1.15, 1.25, 1.43, 2.0]), 0.02, 1.05, 1.25, 0.2, 1.3)
    assert grant.indexation == pytest.approx([0, 0, 0.01, 0.02, 0.02, 0.02])
    assert grant.catch_up == pytest.approx([0, 0, 0, 0, 0.1, 0.2])
    assert policy.ladder_indexation(1.5, -0.01, 1.05, 1.25).indexation == 0.0
    assert list(policy.ladder_share(np.array([1.04, 1.05]), 1.05, 1.05)) == [0.0, 1.0]
    assert policy.next_backlog(0.1, 0.02, 1.01) == pytest.approx(1.1 * 1.02 / 1.01 - 1)


@pytest.mark.parametrize("forecast", [(), (0.1, 0.04, -0.01), (0.5,) * 15])
def test_the_statutory_share_solves_the_laws_equation_in_each_scenario(forecast):
    random, times = np.random.default_rng(1), np.array([0.0, 0.25, 1.0, 2.5, 10.0, 40.0, 77.7, 150.0])
    flows, ratios = random.uniform(0, 10, (60, len(times))), random.uniform(1.0, 1.5, 60)
    growth, provisions = np.array([*forecast, *[0.02] * 151]), flows @ 1.03**-times

    def cost(share, row):
        index = [
            np.prod(1 + share * growth[: int(t)]) * (1 + share * growth[int(t)]) ** (t % 1) for t in times
        ]
        return flows[row] @ ((np.array(index) - 1) / 1.052**times) / provisions[row]

    rule = policy.StatutoryIndexation(times, policy.Outlook(0.02, 0.052, forecast), RULES)
    shares = rule.share(ratios, flows, provisions)
    assert ((shares > 0) & (shares < 1)).sum() > 5
    for row, excess in enumerate(ratios - 1.1):
        expected = float(excess > 0)
        if 0 < excess < cost(1, row):
            expected = brentq(lambda s, row=row, excess=excess: cost(s, row) - excess, 0, 1, xtol=1e-15)
        assert shares[row] == pytest.approx(expected, abs=1e-12)
        assert rule.share(float(ratios[row]), flows[row], float(provisions[row])) == pytest.approx(
            expected, abs=1e-12
        )
        assert rule.full_indexation_ratio(flows, provisions)[row] == pytest.approx(1.1 + cost(1, row))


def test_statutory_catch_up_takes_a_fifth_above_both_limits():
    rule = policy.StatutoryIndexation(np.array([10.0]), policy.Outlook.statutory(TODAY), RULES)
    full = 1.1 + (1.02**10 - 1) / 1.052**10
    grant = rule.grant(
        np.array([1.2, 1.5, 1.5, 1.5]),
        np.ones(1),
        1.0,
        0.03,
        np.array([1.15, 1.15, 1.4, 1.4]),
        np.array([1, 1, 1, 0.01]),
    )
    assert grant.catch_up == pytest.approx([0, (1.5 - full) / 5, 0.02, 0.01])


def test_the_reserve_deficit_is_paid_in_fifteen_equal_parts_when_nothing_else_moves():
    assets, used, paid = np.array([100.0, 130.0]), np.zeros(2), []
    for _ in range(16):
        top_up, instalment, used = policy.pay_off(assets, 100.0, 1.05, 1.2, used)
        assets = assets + top_up + instalment
        paid.append(top_up + instalment)
    assert pytest.approx(np.array([[6.0] + [1.0] * 14 + [0.0], [0.0] * 16])) == np.array(paid).T
    assert list(used) == [0, 0]


def test_the_cut_at_the_sixth_measurement():
    """Too early; due; only the policy ratio is below, so the count runs on; the policy ratio has recovered."""
    ratio, mean, before = np.array([(0.9, 1.0, 4), (0.936, 1.0, 5), (1.05, 1.0, 5), (0.9, 1.04, 5)]).T
    cut, count = policy.minimum_cut(ratio, mean, 1.04, before)
    assert cut == pytest.approx([0, 0.1, 0, 0])
    assert list(count) == [5, 0, 6, 0]


def test_the_recovery_cut_closes_the_gap_to_the_critical_ratio():
    critical = policy.steady_critical_ratio(1.2, 0.02)
    assert critical == pytest.approx(1.2 / 1.02**10)
    cut = policy.recovery_cut(np.array([0.9, 1.0, 0.9]), np.array([0.9, 1.0, 1.2]), 1.2, critical)
    assert 0.9 * (1.02 / (1 - cut[0])) ** 10 == pytest.approx(1.2)
    assert list(cut[1:]) == [0, 0]
    ratio = policy.steady_critical_ratio(1.2, 0.02, 10, 0.04, 0.03, 0.05)
    for _ in range(10):
        ratio = (ratio * 1.02 + 0.04 - 0.05) / 0.98
    assert ratio == pytest.approx(1.2)


@pytest.mark.parametrize(
    ("positions", "expected"),
    [
        ([("equity_emerging", None, 1)], 0.052),
        ([("private_equity", None, 1)], 0.052),
        ([("commodities", None, 1)], 0.033),
        ([("unlisted_property", None, 1)], 0.038),
        ([("government_bonds", None, 7), ("cash", None, 3)], 0.028),
        ([("credit", "BBB", 1)], 0.2 * 0.072 + 0.8 * 0.0312 - (0.04**2 + 0.064**2) / 2),
        ([("mortgages", None, 1)], 0.6 * 0.072 + 0.4 * 0.0312 - (0.12**2 + 0.032**2) / 2),
        (
            [("cash", None, 1), ("unlisted_property", None, 1)],
            (0.0312 + 0.04925) / 2 - (0.04**2 + 0.075**2 + 0.04 * 0.075) / 2,
        ),
        (
            [("listed_property", None, 1), ("hedge_funds", None, 1)],
            (0.072 + 0.08325) / 2 - (0.01 + 0.125**2 + 1.5 * 0.0125) / 2,
        ),
    ],
)
def test_the_return_ceiling_at_a_forward_rate_of_three_percent(positions, expected):
    """Besluit FTK art. 23a lid 1, 5 and 6, written out."""
    assert policy.return_ceiling(positions, TODAY).at(0.03) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(("year", "expected"), [(2015, 0.0438), (2020, 0.0378), (2024, 0.0358)])
def test_the_ceiling_of_each_period_for_half_equity_and_half_safe_bonds(year, expected):
    """At a forward rate of 1%: the mean of the net returns, plus (0.2² + 0.08²) / 8 for diversification."""
    mix = [("equity_developed", None, 1), ("government_bonds", "AAA", 1)]
    found = policy.return_ceiling(mix, policy.statutory_parameters(date(year, 1, 1)))
    assert found.at(0.01) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("year", "first", "second", "correlation"),
    [
        (2015, ("equity_developed", 0.0675, 0.2), ("equity_emerging", 0.0675, 0.2), 0.75),
        (2015, ("equity_developed", 0.0675, 0.2), ("hedge_funds", 0.0725, 0.25), 0.5),
        (2015, ("cash", 0.0285, 0.08), ("private_equity", 0.0725, 0.25), 0),
        (2015, ("commodities", 0.046, 0.2), ("unlisted_property", 0.052, 0.15), 0.5),
        (2020, ("cash", 0.028, 0.08), ("commodities", 0.033, 0.2), 0.5),
        (2020, ("private_equity", 0.056, 0.25), ("unlisted_property", 0.041, 0.15), 0.5),
    ],
)
def test_the_earlier_categories_in_pairs(year, first, second, correlation):
    (one, a, s), (other, b, t) = first, second
    found = policy.return_ceiling(
        [(one, None, 1), (other, None, 1)], policy.statutory_parameters(date(year, 6, 30))
    )
    assert found.at(0.03) == pytest.approx((a + b) / 2 + (s * s + t * t - 2 * correlation * s * t) / 8)


def test_until_july_2023_a_forecast_for_one_year_fades_into_the_least_growth():
    """Besluit FTK art. 23a lid 2, texts of 2015 and 2020."""
    then, later = (
        figures(policy.statutory_parameters(day)) for day in (date(2016, 12, 31), date(2023, 6, 30))
    )
    assert then.first_years("prices", (0.01,)) == pytest.approx((0.01, 0.0125, 0.015, 0.0175))
    assert later.first_years("wages", (0.063,)) == pytest.approx((0.063, 0.053, 0.043, 0.033))
    assert figures(TODAY).first_years("prices", (0.01,)) == (0.01,)


def test_a_ladder_slopes_for_some_funds_and_is_a_step_for_others():
    ratios, uppers = np.array([1.1, 1.1, 1.0, 1.4]), np.array([1.25, 1.05, 1.0, 1.25])
    assert policy.ladder_share(ratios, 1.05, uppers) == pytest.approx([0.25, 1, 0, 1])


def test_no_shortfall_is_a_plain_zero():
    """A negative zero would reach the answer as -0.0."""
    amounts = policy.shortfall(np.array([100.0, 120.0]), 100.0, 1.05)
    assert amounts.tolist() == [5.0, 0.0]
    assert not np.signbit(amounts).any()
