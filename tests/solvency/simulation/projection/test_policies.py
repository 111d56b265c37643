"""Each rule on a fund whose course can be worked out on paper. Tolerances are for rounding alone."""

import numpy as np
import pytest

ONE_PAYMENT = {"cash_flows": {"100": 1000}}
PALMNET = {"model": "palmnet", "rate_volatility": 0, "equity_volatility": 0}
LADDER = {"rule": "ladder", "initial_rate": 0.1, "largest_step": 0.02, "ceiling": 0.15, "discount_from": 1.3}
LADDER |= {"free_from": 1.5, "refund_from": 2}


@pytest.fixture
def course(run, calm):
    def one(fund, policy, economy=calm, **more):
        return run(scenarios=1, economy=economy, fund=fund, policy=policy, **more).variants[0]

    return one


def test_without_indexation_inflation_is_missed_and_with_full_it_is_paid(course):
    fund, years = ONE_PAYMENT | {"coverage_ratio": 1.5}, np.arange(11)
    np.testing.assert_allclose(course(fund, {}).by_year.missed_indexation.mean, 1 - 1.02**-years, atol=1e-14)
    full = course(fund, {"indexation": {"rule": "full"}}).by_year
    np.testing.assert_allclose(full.coverage_ratio.mean, 1.5 * 1.02**-years, rtol=1e-13)
    assert not full.missed_indexation.mean.any()


def test_falling_prices_lower_no_rights(course, calm):
    result = course(
        ONE_PAYMENT | {"coverage_ratio": 1.5}, {"indexation": {"rule": "full"}}, calm | {"inflation": -0.01}
    )
    assert np.abs(result.by_year.indexation.mean).max() < 1e-15


def test_catch_up_takes_the_ratio_down_to_its_limit_and_no_further(course, calm):
    policy = {"indexation": {"rule": "ladder", "lower": 1, "upper": 1.1, "catch_up_from": 1.25}}
    fund, flat = ONE_PAYMENT | {"missed_indexation": 0.2}, calm | {"inflation": 0}
    part = course(fund | {"coverage_ratio": 1.375}, policy, flat).by_year
    assert (part.indexation.mean[1], part.coverage_ratio.mean[1]) == pytest.approx((0.1, 1.25))
    assert part.missed_indexation.mean[:2] == pytest.approx([0.2, 1 - 0.8 * 1.1])
    whole = course(fund | {"coverage_ratio": 2}, policy, flat).by_year
    assert (whole.indexation.mean[1], whole.coverage_ratio.mean[1]) == pytest.approx((0.25, 1.6))


def test_catch_up_gives_no_layer_more_than_it_missed(years_of):
    policy = {
        "investment": {"mix": {"equity_developed": 1}},
        "premium": {"rule": "cost_covering", "ambition": 1},
        "indexation": {"rule": "ladder", "lower": 1.1, "upper": 1.3, "catch_up_from": 1.3},
    }
    caught_up = False
    for year in years_of(years=25, fund={"population": "young", "coverage_ratio": 1}, policy=policy):
        own, full = (
            (rights.held() @ rights.patterns(year.shared.year))
            for rights in (year.projection.rights, year.projection.full)
        )
        assert (own <= full * (1 + 1e-13)).all()
        caught_up |= bool(year.ledger.opening.grant.catch_up.any())
    assert caught_up


def test_statutory_indexation_is_that_of_its_own_route(run, post, example):
    sheet = example("fund.json")
    policy = {"indexation": {"rule": "statutory"}}
    result = run(rules=None, years=1, fund={"balance_sheet": sheet}, policy=policy).variants[0]
    share = post("/v1/indexation", sheet)["share"]
    assert 0 < share < 1
    assert result.summary.indexation_share_mean.value == pytest.approx(share, rel=1e-10)


@pytest.mark.parametrize(("rules", "loaded_costs"), [("ftk-2004", 0.1), ("ftk-2015", 0)])
def test_the_cost_covering_premium_has_den_butters_parts(course, calm, rules, loaded_costs):
    """Section 9.3: a nominal rate of 4%, a real one of 2% and an ambition of 40% give 3.2%."""
    economy = calm | {"rate": 0.04, "inflation": 1.04 / 1.02 - 1}
    fund = ONE_PAYMENT | {
        "accrual": {"cash_flows": {"20": 3}, "payroll": 10},
        "costs": 0.01,
        "coverage_ratio": 1.2,
    }
    found = course(
        fund, {"premium": {"rule": "cost_covering", "ambition": 0.4}}, economy, rules=rules
    ).by_year
    solvency = (found.required_ratio.mean[0] - 1) * (3 / 1.04**20 + loaded_costs)
    assert found.premium.mean[0] == pytest.approx((3 / 1.032**20 + 0.1 + solvency) / 10, rel=1e-13)


def test_top_ups_pay_the_minimum_at_once_and_the_rest_in_fifteen_years(course):
    """S6 of 20% makes the required ratio 120%, and the hedge keeps it there."""
    fund = ONE_PAYMENT | {"coverage_ratio": 0.95, "insurance_risk": {"share": 0.2}}
    policy = {"investment": {"interest_rate_hedge": 1}, "recovery": {"rule": "top_up"}}
    result = course(fund, policy, rules="ftk-2004", years=17)
    expected = [0.95, *np.linspace(1.06, 1.2, 15), 1.2, 1.2]
    np.testing.assert_allclose(result.by_year.coverage_ratio.mean, expected, rtol=1e-12)
    assert result.summary.top_up_probability.value == pytest.approx(15 / 17)
    assert result.summary.top_up_mean.value == pytest.approx(
        0.25 / 15 / 1.03
    )  # of the provisions a year later


@pytest.mark.parametrize(
    ("ratio", "premiums"),
    [
        (1.0, [0.1, 0.12, 0.14, 0.15, 0.15]),
        (1.25, [0.1, 0.08, 0.06, 0.05, 0.05]),
        (1.9, [0.1, 0.08, 0.06, 0.04, 0.02]),
    ],
)
def test_the_premium_ladder_moves_a_step_at_a_time(course, calm, ratio, premiums):
    """The payroll is too small to move the ratio, and costs of 5% are all that there is to cover."""
    fund = ONE_PAYMENT | {
        "accrual": {"cash_flows": {"1": 0}, "payroll": 1e-9},
        "costs": 0.05,
        "coverage_ratio": ratio,
    }
    result = course(fund, {"steering": {"target": 1.2}, "premium": LADDER}, years=4)
    np.testing.assert_allclose(result.by_year.premium.mean, premiums, atol=1e-12)
    assert result.summary.premium_ceiling_probability.value == (0.5 if ratio == 1 else 0)


def test_the_ladder_gives_a_discount_and_then_refunds(course):
    fund = ONE_PAYMENT | {"accrual": {"cash_flows": {"1": 0}, "payroll": 1e-9}, "costs": 0.05}
    policy = {"steering": {"target": 1.2}, "premium": LADDER}
    assert course(fund | {"coverage_ratio": 1.45}, policy).by_year.premium.mean[-1] == pytest.approx(0.05 / 4)
    assert course(fund | {"coverage_ratio": 2.6}, policy).by_year.coverage_ratio.mean[1] == pytest.approx(2)


def test_a_plan_meets_its_target_in_fifteen_years_at_a_level_premium(course):
    """PALMNET, appendix 2: without shocks the target is met exactly. Here all earns the plan's real 2%."""
    rate = 1.02 * 1.03 - 1
    economy = PALMNET | {"rate": rate}
    policy = {
        "steering": {"ratio": "real_fixed", "rate": 0.02, "target": 1.18},
        "premium": LADDER | {"largest_step": 1, "ceiling": 1},
        "indexation": {"rule": "full", "yardstick": "wages"},
        "recovery": {"rule": "plan"},
    }
    fund = {"coverage_ratio": 0.9, "coverage_ratio_rate": 0.02}
    # A fund that keeps its size: each year's accrual replaces the benefit that is paid.
    fund |= {"cash_flows": [1] * 20, "accrual": {"cash_flows": {"20": 1}, "payroll": 4}}
    found = course(fund, policy, economy, years=17).by_year
    assert found.real_coverage_ratio.mean[15] == pytest.approx(1.18, rel=1e-12)
    assert np.ptp(found.premium.mean[1:16]) < 1e-12
    assert found.premium.mean[16] == pytest.approx(1.02**-20 / 4)


def test_the_sixth_measurement_below_the_minimum_cuts_to_it(years_of, calm):
    """Pensioenwet art. 140. The fund expects enough of its equity to need no cut under art. 138."""
    fund = ONE_PAYMENT | {"coverage_ratio": 1.0, "minimum_own_funds": {"share": 0.04}}
    policy = {"investment": {"mix": {"equity_developed": 1}, "interest_rate_hedge": 1}}
    policy["recovery"] = {"rule": "statutory", "years": 50}
    cuts = [year.ledger.opening.cut[0] for year in years_of(economy=calm, years=8, fund=fund, policy=policy)]
    assert cuts == pytest.approx([0, 0, 0, 0, 0, 1 - 1 / 1.04, 0, 0])


def test_a_fund_that_cannot_recover_cuts_a_tenth_of_the_way(course):
    """Art. 138: cash earns the rate less the statutory costs, so the critical ratio lies above the required 120%."""
    fund = ONE_PAYMENT | {"coverage_ratio": 1.1, "insurance_risk": {"share": 0.2}}
    result = course(fund, {"investment": {"interest_rate_hedge": 1}, "recovery": {"rule": "statutory"}})
    critical = 1.2 * (1.03 / 1.028) ** 10
    assert result.by_year.indexation.mean[1] == pytest.approx((1.1 / critical) ** 0.1 - 1, rel=1e-10)


@pytest.mark.parametrize("rule", ["statutory", "ladder", "full"])
def test_no_year_both_cuts_and_indexes(years_of, rule):
    """Pensioenwet art. 134 lid 1 onder c. With a required ratio of 140%, a fund at 120% could do either."""
    fund = {"cash_flows": {"20": 100}, "coverage_ratio": 1.2, "insurance_risk": {"share": 0.4}}
    policy = {"indexation": {"rule": rule}, "recovery": {"rule": "statutory"}}
    for year in years_of(years=3, fund=fund, policy=policy):
        opening = year.ledger.opening
        assert opening.cut.any()
        assert not (
            opening.cut * (opening.grant.indexation + opening.grant.catch_up + opening.grant.share)
        ).any()


@pytest.mark.parametrize("timing", ["advance", "continuous", "arrears"])
@pytest.mark.parametrize("as_sheet", [False, True])
def test_a_year_has_the_benefits_of_the_recovery_plan(course, post, timing, as_sheet):
    """The plan's are held to the mortality table in its own tests."""
    people = [
        {"status": "retired", "sex": "male", "age": 68},
        {"status": "deferred", "sex": "female", "age": 63},
    ]
    owed = {"members": [one | {"old_age_pension": 1e5} for one in people], "timing": timing}
    sheet = {"curve": {"flat_rate": 0.03}, "liabilities": owed, "assets": [{"class": "cash", "value": 3e6}]}
    found = course({"balance_sheet": sheet} if as_sheet else owed | {"assets": 3e6}, {}, paths=True).paths
    plan = post("/v1/recovery-plan", sheet)["by_year"]
    assert found.benefits == pytest.approx(plan["benefits"], rel=1e-12)
    assert found.technical_provisions == pytest.approx(plan["technical_provisions"], rel=1e-12)


def test_payments_in_mid_year_count_in_their_own_year(course):
    fund = {"cash_flows": {"0.5": 10, "1.5": 20, "2.5": 30, "50": 100}, "coverage_ratio": 1.2}
    assert course(fund, {}, paths=True).paths.benefits[:5] == pytest.approx([0, 10, 20, 30, 0])


def test_a_stationary_fund_pays_the_same_in_every_year(course, calm):
    """Without growth of wages, nothing changes. Its rights of today give way to those that accrue."""
    found = course(
        {"population": "stationary", "coverage_ratio": 1.3}, {}, calm | {"inflation": 0}, paths=True
    ).paths
    assert found.benefits[1:] == pytest.approx(found.benefits[1], rel=1e-12)


@pytest.mark.parametrize(("ratio", "equity"), [(0.9, 0.2), (1.09, 0.35), (1.3, 0.5)])
def test_a_mix_follows_the_ratio(course, calm, ratio, equity):
    defensive = {"mix": {"equity_developed": 0.2, "cash": 0.8}, "lower": 1, "upper": 1.18}
    investment = {"mix": {"equity_developed": 0.5, "cash": 0.5}, "defensive": defensive}
    investment["extra_returns"] = {"equity_developed": 0.1}
    found = course(
        ONE_PAYMENT | {"coverage_ratio": ratio}, {"investment": investment}
    ).by_year.coverage_ratio.mean
    assert found[1] == pytest.approx(ratio * (1.03 + 0.1 * equity) / 1.03)


def test_the_real_ratio_is_on_the_steering_basis(course):
    fund = {"cash_flows": {"20": 100}, "assets": 70}
    for steering, rate in (
        ({"ratio": "nominal"}, 1.03 / 1.02 - 1),
        ({"ratio": "real_fixed", "rate": 0.0325}, 0.0325),
        ({"ratio": "real_market", "risk_premium": 0.015}, 0.03 - 0.02 + 0.015),
    ):
        assert course(fund, {"steering": steering}).by_year.real_coverage_ratio.mean[0] == pytest.approx(
            0.7 * (1 + rate) ** 20
        )


@pytest.mark.parametrize("steering", [{}, {"ratio": "real_fixed", "rate": 0.028}])
def test_a_mix_that_follows_the_ratio_starts_at_its_own_requirement(course, steering):
    """Fully hedged, with a share w in equity, a fund needs 1 / (1 - 30%·w); here w is its steering ratio less 1/2."""
    defensive = {"mix": {"cash": 1}, "lower": 0.5, "upper": 1.5}
    investment = {"mix": {"equity_developed": 1}, "interest_rate_hedge": 1, "defensive": defensive}
    today = course(
        ONE_PAYMENT | {"coverage_ratio": "required"}, {"investment": investment, "steering": steering}
    )
    slope = 0.3 * ((1.028 / 1.03) ** 100 if steering else 1.0)
    expected = (1.15 - np.sqrt(1.15**2 - 4 * slope)) / (2 * slope)  # the root of F·(1.15 - slope·F) = 1
    assert today.by_year.coverage_ratio.mean[0] == pytest.approx(expected, rel=1e-12)
    assert today.by_year.required_ratio.mean[0] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(("counted", "year"), [(6, 1), (5, 2), (1, 6), (0, 6)])
def test_the_years_below_the_minimum_include_today_as_in_a_recovery_plan(course, counted, year):
    """The sixth measurement cuts to the minimum of 104%. A term of 50 years keeps the other cuts under 1%."""
    recovery = {"rule": "statutory", "years": 50, "years_below_minimum": counted}
    ratios = course(ONE_PAYMENT | {"coverage_ratio": 0.8}, {"recovery": recovery}).by_year.coverage_ratio.mean
    assert np.argmax(ratios >= 1.04) == year
