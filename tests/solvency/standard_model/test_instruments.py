"""Futures, forwards, inflation swaps, and bonds and swaps by their terms: each against its twin, or a closed form."""

from datetime import date, timedelta

import numpy as np
import pytest
import QuantLib as ql

from solvency.standard_model.sheet import schedule
from solvency.standard_model.sheet.schedule import years_until

TEST = "/v1/solvency-test"
CASH = {"class": "cash", "value": 100}


def close(value):
    return pytest.approx(value, rel=1e-11, abs=1e-11)  # rounding alone


@pytest.fixture
def fund(sheet):
    return lambda *assets, **fields: sheet(assets=list(assets), valuation_date="2026-09-30", **fields)


def figures(answer):
    moves = [
        move[name]
        for move in answer["drivers"]["sensitivities"]
        for name in ("coverage_ratio", "required_ratio")
    ]
    return [answer["assets"], *answer["actual"]["components"].values(), answer["required_own_funds"], *moves]


BOND = {"class": "credit", "rating": "BBB"}
SWAP = {"class": "interest_rate_swap", "notional": 50, "fixed_rate": 0.03}
TWINS = {
    "future": (
        [CASH, {"class": "equity_emerging", "value": 1, "exposure": 20}],
        [CASH | {"value": 81}, {"class": "equity_emerging", "value": 20}],
    ),
    "short future": (
        [CASH, {"class": "commodities", "value": 30}, {"class": "commodities", "value": -1, "exposure": -10}],
        [CASH | {"value": 109}, {"class": "commodities", "value": 20}],
    ),
    "bond future": (
        [CASH, BOND | {"exposure": 30, "duration": 8}],
        [CASH | {"value": 70}, BOND | {"value": 30, "duration": 8}],
    ),
    "forward": (
        [
            CASH | {"currency": "USD"},
            {"class": "currency_forward", "currency": "USD", "notional": -60, "value": 2},
        ],
        [CASH | {"currency": "USD", "currency_hedge": 0.6}, CASH | {"value": 2}],
    ),
    "modified duration": (
        [BOND | {"value": 120, "modified_duration": 5}],
        [BOND | {"value": 120, "duration": 5.2, "spread_duration": 5}],
    ),
    "terms": (
        [BOND | {"value": 118, "nominal": 120, "coupon": 0.05, "end_date": "2029-09-30"}],
        [BOND | {"value": 118, "cash_flows": [6, 6, 126]}],
    ),
    "twice a year, priced here": (
        [BOND | {"nominal": 120, "coupon": 0.05, "frequency": 2, "end_date": "2027-12-31", "spread": 0.01}],
        [BOND | {"cash_flows": {"0.25": 3, "0.75": 3, "1.25": 123}, "spread": 0.01}],
    ),
    "no nominal": (
        [BOND | {"value": 120, "coupon": 0.05, "maturity": 2, "spread": 0.01}],
        [BOND | {"value": 120, "cash_flows": [6, 126]}],
    ),
    "a nominal in yen": (
        [BOND | {"value": 120, "nominal": 19_000, "coupon": 0.04, "maturity": 10}],
        [BOND | {"value": 120, "cash_flows": [4.8] * 9 + [124.8]}],
    ),
    "swap by date": ([CASH, SWAP | {"end_date": "2051-09-30"}], [CASH, SWAP | {"maturity": 25}]),
    "rating split": (
        [
            {
                "class": "government_bonds",
                "value": 120,
                "duration": 6,
                "rating": {"AAA": 0.5, "B": 0.1, "BB": 0.4},
            }
        ],
        [
            {"class": "government_bonds", "value": 60, "duration": 6, "rating": rating}
            for rating in ("AAA", "BB")
        ],
    ),
    "other currencies": (
        [CASH | {"currency": "other_developed"}, CASH | {"currency": "other_emerging", "value": 20}],
        [CASH | {"currency": "SEK"}, CASH | {"currency": "CNY", "value": 20}],
    ),
}


@pytest.mark.parametrize("name", TWINS)
def test_an_instrument_is_its_twin_in_the_iteration_the_drivers_and_the_steps(post, replay, fund, name):
    answer, twin = (post(f"{TEST}?explain=true", fund(*assets)) for assets in TWINS[name])
    assert figures(answer) == close(figures(twin))
    assert replay(answer["explanation"])["required_own_funds"] == close(twin["required_own_funds"])
    shares = answer["drivers"]["equilibrium"]
    assert sum(one["amount"] for one in shares["positions"]) == close(shares["total"])


def test_a_future_has_currency_risk_on_its_value_alone(post, fund):
    future = {"class": "equity_developed", "value": 2, "exposure": 50, "currency": "USD"}
    assert post("/v1/components/s3", fund(future))["value"] == close(0.4)


def test_protection_that_was_bought_offsets_credit_down_to_zero(post, fund):
    held, bought = BOND | {"value": 100, "duration": 5}, BOND | {"duration": 0, "spread_duration": 5}
    assert post("/v1/components/s5", fund(held, bought | {"exposure": -40}))["value"] == close(60 * 5 * 0.018)
    assert post("/v1/components/s5", fund(held, bought | {"exposure": -140}))["value"] == 0


def test_an_inflation_swap_is_an_indexed_payment_for_a_fixed_one(post, replay, fund):
    swap = {"class": "inflation_swap", "notional": 50, "maturity": 20, "fixed_rate": 0.02, "value": 3}
    fixed = 50 * (1.02 / 1.04) ** 20
    answer = post("/v1/components/s1?explain=true", fund(swap))
    for scenario, real, nominal in (("up", 1.16, 1.32), ("down", 0.88, 0.76)):
        indexed, paid = ((1.04 / (1 + 0.04 * factor)) ** 20 - 1 for factor in (real, nominal))
        assert answer[scenario]["assets"] == close((fixed + 3) * indexed - fixed * paid)
    assert replay(answer["explanation"])["s1"] == close(answer["value"])


def test_a_swap_at_a_broken_term_counts_its_fixed_leg_back_and_is_at_par_at_the_flat_rate(post, fund):
    swap = SWAP | {"maturity": 2.5, "fixed_rate": 0.04}
    leg = {"class": "government_bonds", "cash_flows": {"0.5": 2, "1.5": 2, "2.5": 52}}
    assert post("/v1/components/s1", fund(swap))["down"] == close(
        post("/v1/components/s1", fund(leg))["down"]
    )
    assert post("/v1/coverage-ratios", fund(CASH, swap))["assets"] == close(100)


@pytest.mark.parametrize("frequency", [1, 2, 4, 12])
def test_a_bond_by_its_terms_is_worth_what_quantlib_gives(post, fund, frequency):
    today, rng = ql.Date(30, 9, 2026), np.random.default_rng(frequency)
    ql.Settings.instance().evaluationDate = today
    for days in rng.integers(1, 9000, 25).tolist():
        end = today + days
        start, tenor = end - ql.Period(30, ql.Years), ql.Period(12 // frequency, ql.Months)
        dates = ql.Schedule(
            start,
            end,
            tenor,
            ql.NullCalendar(),
            ql.Unadjusted,
            ql.Unadjusted,
            ql.DateGeneration.Backward,
            True,
        )
        count = ql.ActualActual(ql.ActualActual.Bond, dates)
        flows = ql.FixedRateBond(0, 100.0, dates, [0.05], count).cashflows()
        expected = ql.CashFlows.npv(
            flows, ql.InterestRate(0.04, count, ql.Compounded, ql.Annual), False, today
        )
        bond = {
            "class": "government_bonds",
            "nominal": 100,
            "coupon": 0.05,
            "frequency": frequency,
            "end_date": end.ISO(),
        }
        # QuantLib counts the first period in days and this in months: at most 2 days apart, at 4% a year.
        assert post("/v1/coverage-ratios", fund(bond))["assets"] == pytest.approx(
            expected, rel=2 / 365 * 0.04
        )


def test_a_term_grows_with_its_end_date_and_is_whole_on_anniversaries():
    for day in (date(2026, 9, 30), date(2027, 1, 31), date(2028, 2, 29), date(2026, 6, 15)):
        ends = np.datetime64(day) + np.arange(1, 1500)
        terms = years_until(ends, day)
        assert terms[0] > 0
        assert (np.diff(terms) >= 0).all()
        assert np.abs(terms - np.arange(1, 1500) / 365.25).max() < 4 / 365
        assert years_until(day.replace(year=day.year + 4), day) == 4
        assert years_until(day + timedelta(40), day) == terms[39]


@pytest.mark.parametrize(
    ("position", "faults"),
    [
        (BOND | {"value": 1, "coupon": 0.03}, {"maturity": "missing"}),
        (BOND | {"value": 1, "nominal": 1, "duration": 3}, {"nominal": "unused_field"}),
        (
            BOND | {"value": 1, "coupon": 0.03, "maturity": 3, "duration": 3},
            {"duration": "conflicting_fields"},
        ),
        (
            BOND | {"value": 1, "coupon": 3, "maturity": 3, "frequency": 3},
            {"coupon": "rate_in_percent", "frequency": "unknown_choice"},
        ),
        (
            BOND | {"value": 1, "duration": 3, "modified_duration": 3},
            {"modified_duration": "conflicting_fields"},
        ),
        (BOND | {"exposure": 1, "cash_flows": [1]}, {"exposure": "conflicting_fields"}),
        (BOND | {"value": 1, "coupon": 0.03, "end_date": "2026-09-30"}, {"end_date": "out_of_range"}),
        (
            BOND | {"value": 1, "duration": 3, "rating": {"AAA": 0.5, "A": 0.3}},
            {"rating": "shares_not_whole"},
        ),
        (
            BOND | {"value": 1, "duration": 3, "rating": {"AAA": 30, "A": 0.7}},
            {"rating/AAA": "share_in_percent"},
        ),
        (BOND | {"value": 1, "duration": 3, "rating": {"good": 1}}, {"rating/good": "unknown_rating"}),
        (SWAP | {"maturity": 3, "end_date": "2030-01-01"}, {"end_date": "conflicting_fields"}),
        (SWAP | {"end_date": "2199-01-01"}, {"end_date": "out_of_range"}),
        ({"class": "currency_forward", "notional": 1}, {"currency": "missing"}),
        ({"class": "cash", "value": 1, "exposure": 1}, {"exposure": "unused_field"}),
    ],
)
def test_terms_that_do_not_fit_together_are_refused_at_their_place(refused, fund, position, faults):
    assert refused(TEST, fund(CASH, position)) == {f"/assets/1/{key}": code for key, code in faults.items()}


def test_an_end_date_needs_the_valuation_date(refused, sheet):
    assert refused(TEST, sheet(assets=[CASH, SWAP | {"end_date": "2040-01-01"}])) == {
        "/valuation_date": "missing"
    }


def test_payments_have_a_limit(refused, fund, monkeypatch):
    monkeypatch.setattr(schedule, "MAX_PAYMENTS", 99)
    assert refused(TEST, fund(CASH, *[SWAP | {"maturity": 50}] * 2), 413) == {"/assets": "too_many_items"}
