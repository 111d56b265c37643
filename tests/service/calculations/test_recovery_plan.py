"""The recovery plan: closed forms on a single payment, and identities on a whole fund."""

import json

import numpy as np
import pytest

from solvency.liabilities import built_in_table

PATH = "/v1/recovery-plan"
PROJECTIONS = (
    "by_year",
    "with_cuts",
    "with_extra_premium",
    "with_minimum_cuts",
    "with_instalments",
    "without_indexation",
)
GROWTH = 1.05 / 1.04  # of the ratio, in a year


def fund(ratio, rules="ftk-2015", **more):
    """L = 100 as one payment in 20 years at 4%; required own funds 20, minimum 5; the assets earn 5%."""
    return {
        "rules": rules,
        "valuation_date": "2022-12-31",
        "curve": {"flat_rate": 0.04},
        "liabilities": {"cash_flows": {"20": 100 * 1.04**20}},
        "assets": [{"class": "equity_developed", "value": 100 * ratio}],
        "own_components": {"s1": 20, "s2": 0},
        "minimum_own_funds": {"share": 0.05},
        "expected_return": 0.05,
    } | more


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def test_recovery_is_judged_on_the_policy_ratio(post):
    plan = post(PATH, fund(1.15))
    assert plan["by_year"]["coverage_ratio"] == pytest.approx(1.15 * GROWTH ** np.arange(11))
    assert (plan["recovery_year"], plan["yearly_cut"], plan["extra_premium"]) == (5, 0, 0)
    assert plan["critical_coverage_ratio"] == pytest.approx(2.4 / (GROWTH**9 + GROWTH**10), rel=1e-12)
    assert post(PATH, fund(1.2))["recovery_year"] == 0


def test_the_cut_or_the_premium_that_is_needed(post):
    plan = post(PATH, fund(1.0))
    assert (plan["recovers"], "recovery_year" in plan) == (False, False)
    growth = GROWTH / (1 - plan["yearly_cut"])
    assert (growth**9 + growth**10) / 2 == pytest.approx(1.2, rel=1e-12)
    ratios = [
        (100 * 1.05**k + plan["extra_premium"] * (1.05**k - 1) / 0.05) / (100 * 1.04**k) for k in (9, 10)
    ]
    assert np.mean(ratios) == pytest.approx(1.2, rel=1e-12)
    assert plan["with_cuts"]["recovery_year"] == plan["with_extra_premium"]["recovery_year"] == 10


@pytest.mark.parametrize(
    ("ratio", "history", "years", "cut"),
    [(0.945, 1.0, 6, 0.1), (0.945, 1.0, 7, 0.1), (0.945, 1.0, 5, 0), (1.06, 1.0, 6, 0), (0.945, 1.1, 6, 0)],
)
def test_the_cut_at_the_sixth_measurement(post, replay, ratio, history, years, cut):
    plan = post(
        f"{PATH}?explain=true", fund(ratio, coverage_ratio_history=[history] * 11, years_below_minimum=years)
    )
    assert plan["immediate_cut"] == pytest.approx(cut)
    assert plan["by_year"]["coverage_ratio"][1] == pytest.approx(ratio / (1 - cut) * GROWTH)
    assert plan.get("minimum_cut_year") == {(0.945, 1.0, 5): 1, (0.945, 1.1, 6): 6}.get(
        (ratio, history, years)
    )
    replay(plan["explanation"])


@pytest.mark.parametrize("other", [0, 50])
def test_later_cuts_to_the_minimum_are_projected(post, other):
    """The assets earn 3% and the provisions 4%, so each cut is followed by six more measurements below."""
    plan = post(PATH, fund(0.9, years_below_minimum=4, expected_return=0.03, other_provisions=other))
    minimum, forced = plan["coverage_ratios"]["minimum"], plan["with_minimum_cuts"]
    rights, cuts = 100, [0] * 11
    for year in (2, 8):
        restored = ((90 * 1.03**year + other) / minimum - other) / 1.04**year
        cuts[year], rights = 1 - restored / rights, restored
    assert forced["cut"] == pytest.approx(cuts)
    assert forced["technical_provisions"][10] == pytest.approx(rights * 1.04**10)
    assert forced["coverage_ratio"][2] == pytest.approx(minimum)
    assert forced["policy_ratio"][3] == pytest.approx((minimum + forced["coverage_ratio"][3]) / 2)
    assert plan["minimum_cut_year"] == forced["minimum_cut_year"] == 2
    assert plan["with_cuts"]["minimum_cut_year"] == 2  # the level cut comes too slowly
    assert not any(plan["by_year"]["cut"])
    assert "minimum_cut_ahead" in codes(plan)
    assert "with_minimum_cuts" not in post(PATH, fund(1.1))


def test_a_value_with_a_duration_is_one_payment(post):
    plan = post(PATH, fund(1.15, liabilities={"value": 100, "duration": 20}))
    assert plan["by_year"]["coverage_ratio"] == pytest.approx(1.15 * GROWTH ** np.arange(11))
    assert "one_payment" in codes(plan)


def test_an_immediate_cut_spares_the_other_provisions(post):
    plan = post(PATH, fund(0.9, other_provisions=50, years_below_minimum=6))
    assert 140 / (100 * (1 - plan["immediate_cut"]) + 50) == pytest.approx(plan["coverage_ratios"]["minimum"])


def test_the_older_rules_top_up_and_pay_off_in_fifteen_years(post):
    plan = post(PATH, fund(1.0, "ftk-2004", expected_return=0.04))
    paid_off = plan["with_instalments"]
    assert (plan["top_up"], plan["term"], paid_off["recovery_year"]) == (pytest.approx(5), 15, 15)
    assert paid_off["coverage_ratio"][1:] == pytest.approx(1.05 + 0.01 * np.arange(1, 16))
    assert plan["critical_coverage_ratio"] == pytest.approx(1.2)


def test_at_the_forward_rate_a_fund_at_100_percent_stays_there(post):
    """Benefits within the year, today's too, must leave assets and provisions alike."""
    flows = {"0": 5, "0.25": 5, "1": 5, "1.7": 20, "30": 90}
    plan = post(PATH, fund(1.0, liabilities={"cash_flows": flows, "value": 100}, expected_return=0.04))
    assert plan["by_year"]["coverage_ratio"] == pytest.approx([1.0] * 11, rel=1e-12)


@pytest.mark.parametrize("indexation", ["conditional", "unconditional"])
def test_premium_accrual_and_indexation_in_the_first_year(post, indexation):
    request = fund(1.8, premium=4, accrual={"cash_flows": {"30": 10}}, payroll_growth=0.03)
    plan = post(PATH, request | {"indexation": {"type": indexation, "inflation": 0.01}})["by_year"]
    old, new = (1.019, 1) if indexation == "conditional" else (1.01**20, 1.01**30)
    assert plan["technical_provisions"][1] == pytest.approx(104 * old + 10 * new / 1.04**30)
    assert plan["assets"][1] == pytest.approx(180 * 1.05 + 4)
    assert plan["accrual"][2] / plan["accrual"][1] == pytest.approx(1.03) == plan["premium"][2] / 4


def test_each_years_statutory_indexation_follows_last_years_policy_ratio(post):
    plan = post(PATH, fund(1.15, indexation={"inflation_forecast": [0.019]}))["by_year"]
    for year in range(10):
        left = 20 - year
        rate = (1 + (plan["policy_ratio"][year] - 1.1) * (1.056 / 1.04) ** left) ** (1 / left) - 1
        assert plan["indexation"][year + 1] == pytest.approx(rate)


def test_the_return_is_held_to_the_ceiling_of_the_strategic_portfolio(post):
    request = fund(1.1, valuation_date="2026-09-30", expected_return=[0.03, 0.09])
    request["assets"] = [{"class": "cash", "value": 110}]
    plan = post(PATH, request)
    assert plan["by_year"]["expected_return"][1:4] == pytest.approx([0.03, 0.038, 0.038])
    assert "return_capped" in codes(plan)
    plan = post(PATH, request | {"strategic": {"assets": [{"class": "equity_developed", "value": 1}]}})
    assert plan["by_year"]["expected_return"][2] == pytest.approx(0.052)


@pytest.mark.parametrize(("day", "ceiling"), [("2016-12-31", 0.0675), ("2022-12-31", 0.056)])
def test_the_return_is_held_to_the_ceiling_of_its_date(post, day, ceiling):
    plan = post(PATH, fund(0.8, valuation_date=day, expected_return=0.15))
    assert plan["by_year"]["expected_return"][1:] == pytest.approx([ceiling] * 10)
    assert (plan["recovers"], "return_capped" in codes(plan)) == (False, True)


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"other_provisions": 300, "years_below_minimum": 6, "term": 4},
        {
            "rules": "ftk-2007",
            "expected_return": 0.03,
            "years_below_minimum": None,
            "assets": [{"class": "cash", "value": 900}],
        },
        {
            "liabilities": "members",
            "accrual": {"rate": 0.0175},
            "premium": 3e6,
            "assets": [{"class": "cash", "value": 2e8}],
        },
    ],
)
def test_each_year_adds_up(post, replay, example, change):
    request = {
        key: value for key, value in (example("recovery-plan.json") | change).items() if value is not None
    }
    if request["liabilities"] == "members":
        request["liabilities"] = example("premium.json")["liabilities"] | {"frequency": 12}
    plan = post(f"{PATH}?explain=true", request)
    assert "with_cuts" in plan
    for projection in (plan[name] for name in PROJECTIONS if name in plan):
        year = {name: np.array(values) for name, values in projection.items()}
        assets = year["premium"] + year["extra_premium"] + year["investment_income"] - year["benefits"]
        owed = (
            year["accrual"]
            + year["interest"]
            + year["indexation_cost"]
            - year["released_by_cuts"]
            - year["benefits"]
        )
        assert np.diff(year["assets"]) == pytest.approx(assets[1:], rel=1e-9)
        assert np.diff(year["technical_provisions"]) == pytest.approx(owed[1:], rel=1e-9)
        assert np.diff(year["coverage_ratio"]) == pytest.approx(
            np.sum(list(projection["change"].values()), axis=0)[1:], abs=1e-14
        )
    steps = replay(plan["explanation"])
    for name in ("critical_coverage_ratio", "yearly_cut", "extra_premium"):
        assert steps[f"{name}_margin"] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(("margin", "recovers"), [(1e-7, True), (-1e-7, False)])
def test_the_critical_ratio_is_the_lowest_that_recovers(post, example, margin, recovers):
    request = example("recovery-plan.json")
    plan = post(PATH, request)
    for position in request["assets"]:
        position["value"] *= (plan["critical_coverage_ratio"] + margin) / plan["coverage_ratios"]["nominal"]
    assert post(PATH, request)["recovers_without_indexation"] is recovers


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"term": 11, "valuation_date": "2023-12-31"}, {"/term": "term_too_long"}),
        ({"term": 11, "valuation_date": "2020-09-30"}, {"/term": "term_too_long"}),
        ({"term": 11, "exemption": False}, {"/term": "term_too_long"}),
        ({"term": 13}, {"/term": "term_too_long"}),
        ({"exemption": True, "valuation_date": "2018-12-31"}, {"/exemption": "not_in_rules"}),
        ({"term": 5, "spread_years": 6}, {"/spread_years": "term_too_long"}),
        ({"rules": "ftk-2007", "cross_border": True}, {"/cross_border": "not_in_rules"}),
        ({"liabilities": {"value": 100}}, {"/liabilities/duration": "missing"}),
        ({"liabilities": {"cash_flows": [10] * 10}}, {"/term": "term_outlasts_liabilities"}),
        ({"accrual": {"cash_flows": [1]}}, {"/premium": "missing"}),
        ({"rules": "ftk-2007", "expected_return": None}, {"/expected_return": "missing"}),
        ({"expected_return": 5}, {"/expected_return": "rate_in_percent"}),
        ({"rules": "ftk-2007", "years_below_minimum": 5}, {"/years_below_minimum": "not_in_rules"}),
    ],
)
def test_a_faulty_request(refused, change, expected):
    assert (
        refused(PATH, {key: value for key, value in (fund(1.0) | change).items() if value is not None})
        == expected
    )


def test_the_limit_on_payment_dates(refused):
    flows = {f"{day / 1000:.3f}": 1 for day in range(50_001)}
    assert refused(PATH, fund(1.0, liabilities={"cash_flows": flows, "value": 100}), 413) == {
        "/liabilities": "too_many_items"
    }


@pytest.mark.parametrize("rules", ["ftk-2007", "ftk-2015"])
def test_a_fund_that_only_declines_has_its_target_as_the_critical_ratio(post, replay, rules):
    plan = post(f"{PATH}?explain=true", fund(1.201, rules, expected_return=0.03))
    assert (plan["recovers"], plan["critical_coverage_ratio"]) == (True, pytest.approx(1.2, rel=1e-12))
    assert post(PATH, fund(1.199, rules, expected_return=0.03))["recovers"] is False
    replay(plan["explanation"])


@pytest.mark.parametrize("year", [2019, 2020, 2021, 2022])
@pytest.mark.parametrize("claim", [{"term": 12}, {"exemption": True}])
def test_the_exemption_trades_the_cut_to_the_minimum_for_a_floor(post, replay, year, claim):
    """Regeling Pensioenwet art. 8. The count runs on, so the next measurement cuts."""
    request = fund(0.88, valuation_date=f"{year}-12-31", years_below_minimum=6)
    plan = post(f"{PATH}?explain=true", request | claim)
    assert (plan["floor_cut"], plan["floor_top_up"]) == pytest.approx((1 - 0.88 / 0.9, 2))
    assert (plan["immediate_cut"], plan["years_below_minimum"], plan["minimum_cut_year"]) == (0, 6, 1)
    assert plan["by_year"]["coverage_ratio"][-1] == pytest.approx(0.9 * GROWTH ** claim.get("term", 10))
    replay(plan["explanation"])
    ordinary = post(PATH, request)
    assert (ordinary["immediate_cut"], ordinary["years_below_minimum"]) == (pytest.approx(1 - 0.88 / 1.05), 0)
    assert "floor_cut" not in ordinary


def test_a_sponsor_abroad_shortens_the_count_to_two(post):
    request = fund(0.945, cross_border=True)
    assert post(PATH, request | {"years_below_minimum": 1})["minimum_cut_year"] == 1
    assert post(PATH, request | {"years_below_minimum": 2})["immediate_cut"] == pytest.approx(0.1)


def test_the_cut_to_the_minimum_in_equal_steps(post, replay):
    """From 95% to 104% takes 8.654%, or 0.901% in each of ten years."""
    request = fund(0.95, years_below_minimum=6, minimum_own_funds={"share": 0.04})
    plan = post(f"{PATH}?explain=true", request)
    assert plan["immediate_cut"] == pytest.approx(0.08654, abs=5e-6)
    assert plan["spread_cut"] == pytest.approx(
        {"years": 10, "step": 0.00901, "restoring_step": 0.00901}, abs=5e-6
    )
    replay(plan["explanation"])
    # Half of the value is paid after one step: x / 2 + x² / 2 = 95 / 104, with x what a step leaves.
    request["liabilities"] = {"cash_flows": {"1": 50 * 1.04, "20": 50 * 1.04**20}}
    spread = post(PATH, request | {"spread_years": 2})["spread_cut"]
    assert 1 - spread["step"] == pytest.approx((95 / 104) ** 0.5)
    assert 1 - spread["restoring_step"] == pytest.approx(((1 + 8 * 95 / 104) ** 0.5 - 1) / 2)


@pytest.mark.parametrize(("ratio", "proportional"), [(1.15, True), (1.1, False)])
def test_recovery_in_proportion_to_time(post, ratio, proportional):
    plan = post(PATH, fund(ratio))
    line, by_year = np.linspace(ratio, 1.2, 11), plan["by_year"]
    assert by_year["proportional_path"] == pytest.approx(line)
    assert by_year["on_proportional_path"] == (np.array(by_year["policy_ratio"]) >= line).tolist()
    assert (plan["recovers"], plan["recovers_in_proportion"]) == (True, proportional)


def test_the_plan_indexes_with_the_funds_own_yardstick(post):
    for yardstick, growth in (
        ({"yardstick": "wages"}, 0.023),
        ({"yardstick": "fixed", "yardstick_rate": 0.01}, 0.01),
    ):
        plan = post(PATH, fund(1.9, indexation={"type": "conditional"}, **yardstick))
        assert plan["by_year"]["indexation"][1:] == pytest.approx([growth] * 10)


HALF_AND_HALF = 0.5 * 0.072 + 0.5 * 0.0412 - (0.1**2 + 0.04**2) / 2  # listed equity and safe bonds at 4%


@pytest.mark.parametrize(
    ("assets", "more", "ceiling"),
    [
        ([{"class": "cash", "value": 110}, {"class": "equity_developed", "exposure": 55}], {}, HALF_AND_HALF),
        (
            [{"class": "credit", "value": 110, "duration": 5, "rating": {"AAA": 1 / 6, "BB": 5 / 6}}],
            {},
            HALF_AND_HALF,
        ),
        (
            [{"class": "government_bonds", "value": 110, "duration": 5, "currency": "BRL"}],
            {},
            0.6 * 0.072 + 0.4 * 0.0412 - (0.12**2 + 0.032**2) / 2,
        ),
        (
            [{"class": "infrastructure", "value": 110}],
            {"conventions": {"infrastructure": "unlisted_property"}},
            0.038,
        ),
        (
            [
                {"class": "cash", "value": 110},
                {"class": "interest_rate_swap", "notional": 50, "maturity": 20},
                {"class": "inflation_swap", "notional": 50, "maturity": 20},
                {"class": "currency_forward", "currency": "USD", "notional": -50},
            ],
            {},
            0.038,
        ),
        (
            [
                {"class": "equity_developed", "value": 0.01},
                {"class": "government_bonds", "value": 0.01, "duration": 5},
            ]
            * 5500,
            {},
            HALF_AND_HALF,
        ),
    ],
    ids=[
        "a future",
        "a rating split",
        "unrated abroad",
        "a convention",
        "swaps and forwards",
        "summed positions",
    ],
)
def test_the_ceiling_counts_each_position_as_the_test_does(post, assets, more, ceiling):
    plan = post(
        PATH, fund(1.1, valuation_date="2026-09-30", assets=assets, expected_return=0.09, term=1, **more)
    )
    assert plan["by_year"]["expected_return"][1] == pytest.approx(ceiling, rel=1e-9)


def test_a_policy_ratio_serves_as_the_history_that_it_is_the_mean_of(post, replay):
    request = fund(1.25, indexation={"type": "conditional", "inflation_forecast": [0.02]})
    by_history = post(PATH, request | {"coverage_ratio_history": [1.13] * 11})
    by_ratio = post(f"{PATH}?explain=true", request | {"policy_ratio": 1.14})
    assert by_ratio["critical_coverage_ratio"] == pytest.approx(by_history["critical_coverage_ratio"])
    assert by_ratio["by_year"]["indexation"] == pytest.approx(by_history["by_year"]["indexation"])
    assert codes(by_ratio) == codes(by_history)
    replay(by_ratio["explanation"])


def test_reinsured_provisions_raise_the_minimum_that_a_cut_restores(post):
    """Besluit FTK art. 11: 4% of 200, times 85%."""
    request = fund(
        0.9,
        other_provisions={"reinsured": 100},
        minimum_own_funds={"reinsured_share": 0},
        years_below_minimum=6,
    )
    assert 190 / (100 * (1 - post(PATH, request)["immediate_cut"]) + 100) == pytest.approx(1 + 6.8 / 200)


def test_a_near_miss_of_the_cut_names_no_year(post):
    """From 100.5% both ratios are below 105% through year 4, the fifth measurement. In year 5 the nominal is not."""
    plan = post(PATH, fund(1.005))
    assert "minimum_cut" not in str(plan)


def test_a_cut_to_the_minimum_at_the_end_of_the_term_is_shown(post):
    plan = post(PATH, fund(0.9, term=5, expected_return=0.04))
    assert plan["minimum_cut_year"] == 5
    assert plan["with_minimum_cuts"]["cut"] == pytest.approx([0] * 5 + [1 - 0.9 / 1.05])


INDEXING = {"type": "conditional", "inflation": 0.02}


def test_a_fund_that_recovers_without_indexation_needs_no_cut(post):
    """Pensioenwet art. 134 lid 1 onder c. Without indexation the ratio grows by 1.043 / 1.03 a year."""
    request = {
        "valuation_date": "2026-12-31",
        "curve": {"flat_rate": 0.03},
        "policy_ratio": 1.09,
        "liabilities": {"value": 100, "duration": 18},
        "assets": [
            {"class": "equity_developed", "value": 40},
            {"class": "credit", "value": 69, "duration": 7, "rating": "A"},
        ],
        "interest_rate_hedge": 0.5,
        "expected_return": 0.043,
        "indexation": INDEXING,
    }
    plan, growth = post(PATH, request), 1.043 / 1.03
    assert (plan["recovers"], plan["recovers_without_indexation"]) == (False, True)
    assert (plan["yearly_cut"], plan["extra_premium"], "with_cuts" in plan) == (0, 0, False)
    assert plan["without_indexation"]["coverage_ratio"] == pytest.approx(1.09 * growth ** np.arange(11))
    critical = 2 * plan["target_ratio"] / (growth**9 + growth**10)
    assert plan["critical_coverage_ratio"] == pytest.approx(critical, rel=1e-12)
    assert round(critical, 3) == 1.082
    assert "indexation_withheld" in codes(plan)


@pytest.mark.parametrize("rules", ["ftk-2007", "ftk-2015"])
def test_the_measures_are_those_of_a_fund_that_never_indexes(post, rules):
    plan, plain = (
        post(PATH, fund(1.06, rules, **more)) for more in ({"indexation": INDEXING, "term": 8}, {"term": 8})
    )
    assert any(plan["by_year"]["indexation"])
    assert plan["yearly_cut"] > 0
    for name in ("yearly_cut", "extra_premium", "critical_coverage_ratio", "with_cuts", "with_extra_premium"):
        assert plan[name] == plain[name]
    assert plan["without_indexation"] == plain["by_year"]


# One man of 68 with 100,000 a year.
RETIRED = [{"status": "retired", "sex": "male", "age": 68, "old_age_pension": 1e5}]


def owing(liabilities, **more):
    return fund(1e4, liabilities=liabilities, own_components={"s1": 1e5, "s2": 0}, **more)


@pytest.fixture(scope="module")
def alive():
    lx = np.cumprod(np.append(1.0, 1.0 - built_in_table().men.qx[68:, 0]))
    assert round(1e5 * lx[1]) == 97_274
    return lx


@pytest.mark.parametrize(("timing", "early"), [("advance", 1.0), ("continuous", 0.5), ("arrears", 0.0)])
@pytest.mark.parametrize("as_cash_flows", [False, True])
def test_a_year_has_one_years_benefits(post, alive, timing, early, as_cash_flows):
    owed = {"members": RETIRED, "timing": timing}
    if as_cash_flows:
        owed = {"cash_flows": post("/v1/liabilities", owed | {"curve": {"flat_rate": 0.04}})["cash_flows"]}
    plan = post(PATH, owing(owed))
    year = plan["by_year"]
    assert year["benefits"][1:] == pytest.approx(1e5 * (early * alive[:10] + (1 - early) * alive[1:11]))
    # What is left is the same annuity on the survivors, a year older.
    annuity = alive[1:] @ 1.04 ** -np.arange(len(alive) - 1.0) - (1 - early) * alive[1]
    assert year["technical_provisions"][1] == pytest.approx(1e5 * annuity)
    assert ("payments_in_advance_assumed" in codes(plan)) == (as_cash_flows and early > 0)


def test_a_year_has_twelve_instalments(post, alive):
    year = post(PATH, owing({"members": RETIRED, "timing": "advance", "frequency": 12}))["by_year"]
    assert year["benefits"][1] == pytest.approx(1e5 * np.interp(np.arange(12) / 12, [0, 1], alive[:2]).mean())


def test_a_pension_is_paid_from_the_year_in_which_it_starts(post, alive):
    """At 68, with rights from 70. A year's new rights start then too, or else a year after they were earned."""
    member = RETIRED[0] | {"status": "active", "salary": 1e5}
    owed = {"members": [member], "pension_age": 70}
    closed = post(PATH, owing(owed))["by_year"]["benefits"]
    assert closed[:4] == pytest.approx([0, 0, 0, 1e5 * (alive[2] + alive[3]) / 2])
    earning = post(PATH, owing(owed, accrual={"rate": 0.02}, premium=0, payroll_growth=0))["by_year"][
        "benefits"
    ]
    assert earning[:5] == pytest.approx([*closed[:4], closed[4] + 0.02 * closed[3]])


def test_a_small_payment_today_moves_no_other(post):
    plan = post(PATH, fund(1.1, liabilities={"cash_flows": {"0": 1, "1": 10, "2": 10, "20": 200}}))
    assert plan["by_year"]["benefits"][:4] == [0, 11, 10, 0]


def test_a_deficit_that_the_policy_ratio_hides_today(post, example, command):
    request = example("recovery-plan.json") | {"coverage_ratio_history": [1.2] * 11}
    plan = post(PATH, request)
    assert (plan["recovery_year"], "deficit_ahead" in codes(plan)) == (0, True)
    assert command("run", "recovery-plan", "-", "--check", stdin=json.dumps(request).encode())[0] == 3
