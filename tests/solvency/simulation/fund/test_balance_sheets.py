"""Any balance sheet starts where its solvency test stands, and without shocks goes where its recovery plan does.

Both come from other routes, which share no projection with the simulation. Tolerances are for rounding, unless said.
"""

import json
import math

import numpy as np
import pytest

from solvency.simulation.fund.legs import KEY_MATURITIES, on_key_maturities

BENEFITS = [5 * math.exp(-(((t - 10) / 22) ** 2)) for t in range(1, 71)]
CURVE = {"zero_rates": {"1": 0.02, "10": 0.028, "30": 0.032, "60": 0.03}}
EQUITY, BONDS = (
    {"class": "equity_developed", "value": 50},
    {"class": "government_bonds", "value": 50, "duration": 9},
)
SHEET = {
    "valuation_date": "2025-12-31",
    "curve": CURVE,
    "liabilities": {"cash_flows": BENEFITS},
    "assets": [EQUITY, BONDS],
    "insurance_risk": {"share": 0.03},
}
UNCONDITIONAL = {"indexation": {"type": "unconditional", "inflation": 0.02}}
MEMBERS = [
    {"status": "active", "sex": "male", "age": 45, "old_age_pension": 4, "salary": 20, "pension_age": 68},
    {"status": "retired", "sex": "female", "age": 70, "old_age_pension": 4},
    {"status": "orphan", "sex": "female", "age": 10, "orphan_pension": 1},
]


def holding(*positions):
    return {"assets": [EQUITY, BONDS, *positions]}


def bonds_by_terms(count):
    generator = np.random.default_rng(4)
    terms = zip(generator.uniform(0.1, 40, count), generator.uniform(0, 0.06, count), strict=True)
    bond = {"class": "credit", "rating": "A", "nominal": 40 / count, "spread": 0.01}
    return [bond | {"maturity": maturity, "coupon": coupon} for maturity, coupon in terms]


CHANGES = {"rate_up": -3, "rate_down": 4, "equity_developed": 2, "commodities": -1}
OWN = {"s1": 6, "s2": 14, "s5": 3, "s8": 1}
# By name: what differs from SHEET, and the warning that names its convention.
KINDS = {
    "own components": ({"own_components": OWN | {"rate_scenario": "up"}}, "own_components_kept"),
    "own components alone": (
        {
            "own_components": OWN,
            "assets": [{"class": "credit", "value": 110}],
            "liabilities": {"value": 90, "duration": 17},
        },
        "bond_duration_assumed",
    ),
    "simplified": ({"rules": "ftk-2004", "model": "simplified"} | holding(EQUITY), "simplified_model_kept"),
    "derivative": (
        holding({"class": "derivative", "value": 2, "changes": CHANGES}),
        "derivatives_as_exposures",
    ),
    "futures": (
        holding(EQUITY | {"value": 0, "exposure": -10}, BONDS | {"value": 1, "exposure": 30}),
        "exposures_rolled",
    ),
    "protection bought": (
        holding(
            {"class": "credit", "rating": "A", "cash_flows": [1, 1, 21], "value": 20},
            {
                "class": "credit",
                "rating": "BB",
                "value": 0,
                "exposure": -30,
                "duration": 0,
                "spread_duration": 4,
            },
        ),
        "exposures_rolled",
    ),
    "forward": (
        holding(
            EQUITY | {"currency": "other_developed"},
            {"class": "currency_forward", "currency": "USD", "notional": 9},
        ),
        "risks_not_simulated",
    ),
    "foreign government": (holding(BONDS | {"currency": "BRL"}), "risks_not_simulated"),
    "inflation swap": (
        holding(
            {"class": "inflation_swap", "notional": 30, "maturity": 17.5, "fixed_rate": 0.02, "value": 1}
        ),
        "inflation_swaps_as_bonds",
    ),
    "swap to a date": (
        holding(
            {"class": "interest_rate_swap", "notional": -20, "end_date": "2047-03-15", "fixed_rate": 0.025}
        ),
        "bonds_pooled",
    ),
    "bonds by terms": (holding(*bonds_by_terms(300)), "bonds_pooled"),
    "rating split": (
        holding({"class": "credit", "value": 20, "duration": 5, "rating": {"AAA": 0.3, "BB": 0.7}}),
        "no_strategic_portfolio",
    ),
    "unconditional": (UNCONDITIONAL, "indexed_unconditionally"),
    "unconditional, 2004": (
        UNCONDITIONAL | {"rules": "ftk-2004", "interest_rate_hedge": 0.4},
        "indexed_unconditionally",
    ),
    "unconditional value": (UNCONDITIONAL | {"liabilities": {"value": 90, "duration": 17}}, "one_payment"),
    "other provisions": (
        {"other_provisions": {"reinsured": 40, "members_risk": 15}},
        "other_provisions_kept",
    ),
    "hedge on the assets": (
        {"interest_rate_hedge": 0.7, "interest_rate_hedge_basis": "assets"},
        "no_accrual",
    ),
    "hedge, no duration": (
        {"interest_rate_hedge": 1, "assets": [{"class": "government_bonds", "value": 99}]},
        "no_accrual",
    ),
    "conventions": (
        UNCONDITIONAL
        | holding({"class": "infrastructure", "value": 9}, {"class": "credit", "value": 9, "duration": 7})
        | {"partial_model_addon": 2}
        | {
            "conventions": {
                "infrastructure": "unlisted_property",
                "credit_loss": "revalued",
                "indexed_liabilities": "nominal_factors",
                "addon": "after",
            }
        },
        "indexed_unconditionally",
    ),
    "income": ({"liabilities": {"cash_flows": [-3, -1, *BENEFITS]}}, "negative_cash_flows"),
    "members": ({"liabilities": {"members": MEMBERS, "timing": "arrears", "value": 85}}, "no_accrual"),
}


def simulated(post, sheet, **more):
    return post(
        "/v1/monte-carlo", {"seed": 1, "scenarios": 20, "years": 3, "fund": {"balance_sheet": sheet}} | more
    )


@pytest.mark.parametrize("kind", KINDS)
def test_it_starts_where_its_solvency_test_stands_and_names_its_convention(post, kind):
    changes, code = KINDS[kind]
    test, answer = post("/v1/solvency-test", SHEET | changes), simulated(post, SHEET | changes)
    (found,) = answer["variants"]
    today = {name: found["by_year"][f"{name}_ratio"]["mean"][0] for name in ("coverage", "required")}
    ratios = test["coverage_ratios"]
    assert (
        found["assets"],
        found["technical_provisions"],
        today["coverage"],
        today["required"],
        found["minimum_ratio"],
    ) == (
        pytest.approx(
            (
                test["assets"],
                test["technical_provisions"],
                ratios["nominal"],
                ratios["required"],
                ratios["minimum"],
            ),
            rel=1e-11,
        )
    )
    assert code in [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize("kind", KINDS)
def test_without_shocks_or_policy_its_years_are_those_of_the_recovery_plan(post, calm, kind):
    """All earns 1% less costs of 0.2%, the most that the law lets safe bonds expect. One class bears all the costs."""
    sheet = SHEET | KINDS[kind][0] | {"curve": {"flat_rate": 0.01}}
    if "rules" in sheet:  # the older rules would top up a deficit, or refuse the simplified model
        sheet["assets"] = [*sheet["assets"], EQUITY | {"value": 100}]
    plan = post("/v1/recovery-plan", sheet | {"expected_return": 0.008, "term": 3})["by_year"]
    economy = calm | {"rate": 0.01, "equity_return": 0.01}
    held = post("/v1/solvency-test", sheet)["assets"]
    exposed = {}
    for position in sheet["assets"]:
        exposed[position["class"]] = exposed.get(position["class"], 0) + position.get(
            "exposure", position.get("value", 0)
        )
    name = max(exposed, key=exposed.get)
    costs = {"investment": {"extra_returns": {name: -0.002 * held / exposed[name]}}}
    paths = simulated(post, sheet, economy=economy, scenarios=1, paths=True, policy=costs)["variants"][0][
        "paths"
    ]
    assert plan["expected_return"][1:] == [0.008] * 3
    for series in ("coverage_ratio", "assets", "technical_provisions", "benefits"):
        assert paths[series] == pytest.approx(plan[series], rel=1e-11), series


def test_a_published_fund_can_be_simulated(post, shared):
    """Its duration is no whole number: sharing one payment between two years keeps its value, but adds convexity."""
    for name in ("bpfbouw", "haskoning", "sbz", "tno"):
        case = json.loads((shared / f"data/funds/annual-reports/{name}-2024.json").read_text())
        ratios = post("/v1/solvency-test", case["request"])["coverage_ratios"]
        found = simulated(post, case["request"])["variants"][0]["by_year"]
        assert found["coverage_ratio"]["mean"][0] == pytest.approx(ratios["nominal"], rel=1e-12)
        assert found["required_ratio"]["mean"][0] == pytest.approx(ratios["required"], abs=1e-4)


@pytest.mark.parametrize("indexation", [{}, UNCONDITIONAL])
def test_payments_within_the_year_keep_the_sheets_provisions_and_its_plan(post, calm, indexation):
    sheet = (
        SHEET
        | indexation
        | {"rules": "ftk-2007", "valuation_date": "2010-12-31", "curve": {"flat_rate": 0.03}}
    )
    sheet["liabilities"] = {"cash_flows": {f"{month / 12:.4f}": 0.2 for month in range(1, 400)}}
    plan = post("/v1/recovery-plan", sheet | {"expected_return": 0.03, "term": 3})["by_year"]
    found = simulated(post, sheet, economy=calm, scenarios=1, paths=True)["variants"][0]["paths"]
    for series in ("coverage_ratio", "assets", "technical_provisions"):
        assert found[series] == pytest.approx(plan[series], rel=1e-12), series


def test_provisions_without_a_duration_take_a_default(post):
    answer = simulated(post, SHEET | {"own_components": OWN, "liabilities": {"value": 90}})
    assert answer["variants"][0]["technical_provisions"] == pytest.approx(90, rel=1e-12)
    assert "duration_assumed" in [warning["code"] for warning in answer["warnings"]]


def test_a_list_so_long_that_like_positions_are_summed_starts_at_its_solvency_test_too(post):
    others = [BONDS | {"value": 0.01, "duration": 1 + n / 10} for n in range(200)] + [
        {"class": "inflation_swap", "notional": 0.1, "maturity": 1 + n / 7} for n in range(200)
    ]
    sheet = SHEET | holding(*bonds_by_terms(10_000), *others, *[EQUITY | {"value": 0, "exposure": 0.1}] * 9)
    found = simulated(post, sheet)["variants"][0]["by_year"]["required_ratio"]["mean"][0]
    assert found == pytest.approx(post("/v1/solvency-test", sheet)["coverage_ratios"]["required"], rel=1e-11)


@pytest.mark.parametrize("economy", [{}, {"model": "cp2022", "quarter": "2024q1"}, {"model": "palmnet"}])
@pytest.mark.parametrize("liabilities", [{"value": 80}, {"value": 80, "duration": 12.5}])
def test_a_sheet_without_a_curve_takes_the_economys(post, economy, liabilities):
    sheet = {
        "rules": "ftk-2015",
        "own_components": OWN,
        "liabilities": liabilities,
        "assets": [EQUITY, BONDS],
    }
    found = simulated(post, sheet, economy=economy)["variants"][0]["by_year"]
    ratios = post("/v1/solvency-test", sheet)["coverage_ratios"]
    today = found["coverage_ratio"]["mean"][0], found["required_ratio"]["mean"][0]
    assert today == pytest.approx((1.25, ratios["required"]), rel=1e-12)


@pytest.mark.parametrize("hedge", [{}, {"interest_rate_hedge": 0}])
def test_an_inflation_swap_pays_unexpected_inflation_where_there_are_no_real_rates(post, hedge):
    """Prices rise by 6% in one of two years whose geometric mean is 2%: a notional of 50 gains 50·(6% - 2%)."""
    swap = {"class": "inflation_swap", "notional": 50, "maturity": 10, "fixed_rate": 0.02, "value": 0}
    sheet = SHEET | hedge | {"curve": {"flat_rate": 0.02}, "liabilities": {"value": 90, "duration": 20}}
    sheet["assets"] = [{"class": "cash", "value": 100}, swap]
    economy = {
        "model": "history",
        "rates": [0.02] * 2,
        "equity_returns": [0, 0],
        "inflation": [0.06, 1.02**2 / 1.06 - 1],
    }
    paths = simulated(post, sheet, economy=economy, scenarios=2, years=1, paths=True)["variants"][0]["paths"]
    assert max(paths["assets"]) == pytest.approx(104, rel=1e-12)


def paths_of(post, sheet, **more):
    found = simulated(post, SHEET | sheet, paths=True, **more)["variants"][0]["paths"]
    return {name: np.reshape(values, (20, -1)) for name, values in found.items()}


@pytest.mark.parametrize(
    ("one", "same"),
    [
        (
            [EQUITY | {"value": 0, "exposure": 50}, {"class": "cash", "value": 50}],
            [EQUITY],
        ),
        (
            [{"class": "derivative", "value": 50, "changes": {"equity_developed": -15}}],
            [EQUITY],
        ),
        (
            [
                {"class": "inflation_swap", "notional": 50, "maturity": 10, "value": 0},
                BONDS | {"duration": 10},
            ],
            [{"class": "inflation_linked_bonds", "value": 50, "duration": 10}],
        ),
    ],
)
def test_an_instrument_has_the_paths_of_what_it_replicates(post, one, same):
    found, expected = (paths_of(post, {"assets": [BONDS, *positions]}) for positions in (one, same))
    for series in ("coverage_ratio", "required_ratio"):
        np.testing.assert_allclose(found[series], expected[series], rtol=1e-11)


def test_a_derivative_on_rates_has_the_paths_of_its_payment_in_twenty_years(post):
    bond = BONDS | {"duration": 20}
    s1 = post("/v1/components/s1", SHEET | {"assets": [bond]})
    derivative = {
        "class": "derivative",
        "value": 50,
        "changes": {f"rate_{way}": s1[way]["assets"] for way in ("up", "down")},
    }
    found, expected = (paths_of(post, {"assets": [EQUITY, position]}) for position in (derivative, bond))
    np.testing.assert_allclose(found["required_ratio"], expected["required_ratio"], rtol=1e-11)
    np.testing.assert_allclose(found["coverage_ratio"], expected["coverage_ratio"], rtol=1e-11)


def test_pooled_bonds_go_as_they_do_one_by_one(post):
    """Pooling keeps three moments of their times. The fourth is worth under 0.1 point in ten years."""
    durations = np.random.default_rng(1).uniform(0.3, 45, 30).tolist()
    apart = [BONDS | {"value": 3, "duration": duration} for duration in durations]
    pooled = [{"class": "government_bonds", "coupon": 0, "value": 3, "maturity": time} for time in durations]
    found, expected = (paths_of(post, {"assets": positions}, years=10) for positions in (pooled, apart))
    for series in ("coverage_ratio", "required_ratio"):
        np.testing.assert_allclose(found[series], expected[series], atol=1e-3)


def test_key_maturities_keep_value_duration_and_convexity():
    times, values = np.random.default_rng(2).uniform(0, 150, (2, 500))
    weights = on_key_maturities(times, values - 50)
    for power in range(3):
        assert weights @ KEY_MATURITIES**power == pytest.approx((values - 50) @ times**power, rel=1e-12)


def test_a_full_hedge_on_the_assets_keeps_the_ratio_of_a_fund_that_pays_nothing_yet(post):
    sheet = {"assets": [{"class": "cash", "value": 70}], "liabilities": {"cash_flows": {"20": 100}}}
    ratios = paths_of(post, sheet | {"interest_rate_hedge": 1, "interest_rate_hedge_basis": "assets"})[
        "coverage_ratio"
    ]
    np.testing.assert_allclose(ratios, ratios[0, 0], rtol=1e-12)


def test_unconditional_rights_follow_each_scenarios_prices_and_a_hedge_leaves_just_that_risk(post):
    sheet = UNCONDITIONAL | {"assets": [{"class": "cash", "value": 1}], "interest_rate_hedge": 1}
    fund = {"balance_sheet": SHEET | sheet, "coverage_ratio": 1}
    found = paths_of(post, {}, fund=fund, years=1, policy={"indexation": {"rule": "statutory"}})
    np.testing.assert_allclose(found["indexation"], np.maximum(found["inflation"], 0), atol=1e-15)
    owed = found["technical_provisions"][:, 1] + found["benefits"][:, 1]
    foreseen = owed * 1.02 / (1 + found["indexation"][:, 1])
    np.testing.assert_allclose(found["assets"][:, 1] + found["benefits"][:, 1], foreseen, rtol=1e-12)


def test_the_funds_own_rights_bear_the_cut_to_the_minimum_as_in_the_recovery_plan(post, calm):
    """Own provisions of 100 and reinsured ones of 100 need 6.8 (Besluit FTK art. 11): 103.4%, against 97.5% today."""
    sheet = SHEET | {
        "curve": {"flat_rate": 0.03},
        "liabilities": {"value": 100, "duration": 20},
        "policy_ratio": 0.97,
    }
    sheet |= {
        "assets": [EQUITY | {"value": 95}],
        "interest_rate_hedge": 1,
        "other_provisions": {"reinsured": 100},
    }
    plan = post("/v1/recovery-plan", sheet | {"years_below_minimum": 6})
    recovery = {"rule": "statutory", "years_below_minimum": 6, "years": 50}
    found = simulated(post, sheet, economy=calm, policy={"recovery": recovery})["variants"][0]
    assert found["minimum_ratio"] == pytest.approx(1.034)
    assert plan["immediate_cut"] == pytest.approx(2 * (1 - 0.975 / 1.034))
    assert found["by_year"]["indexation"]["mean"][1] == pytest.approx(-plan["immediate_cut"], rel=1e-12)


def test_a_given_policy_ratio_and_other_provisions_decide_the_first_indexation(post):
    sheet = SHEET | {"policy_ratio": 1.17, "other_provisions": 30, "indexation": {"type": "conditional"}}
    found = simulated(post, sheet, years=1, policy={"indexation": {"rule": "statutory"}})["variants"][0]
    share = post("/v1/indexation", sheet)["share"]
    assert 0 < share < 1
    assert found["summary"]["indexation_share_mean"]["value"] == pytest.approx(share, rel=1e-10)


@pytest.mark.parametrize("start", [1.3, "required"])
def test_a_start_as_a_ratio_counts_the_other_provisions(post, start):
    sheet = SHEET | {"other_provisions": 50}
    found = simulated(post, sheet, fund={"balance_sheet": sheet, "coverage_ratio": start})["variants"][0][
        "by_year"
    ]
    expected = (
        post("/v1/solvency-test", sheet)["coverage_ratios"]["required"] if start == "required" else start
    )
    assert found["coverage_ratio"]["mean"][0] == pytest.approx(expected, rel=1e-12)


def test_a_mix_takes_the_place_of_the_own_components_of_the_portfolio(post):
    policy = {"investment": {"mix": {"equity_developed": 0.3, "cash": 0.7}}}
    found, expected = (
        simulated(post, SHEET | {"own_components": own}, policy=policy) for own in (OWN, {"s8": OWN["s8"]})
    )
    assert found["variants"] == expected["variants"]
    assert "own_components_replaced" in [warning["code"] for warning in found["warnings"]]


def test_a_balance_sheets_members_accrue_and_have_a_pension_result(post):
    basis, parts = (
        {"members": MEMBERS, "pension_age": 68},
        {"years": 40, "feasibility": {}, "valuation_date": "2025-12-31"},
    )
    parts["policy"] = {"investment": {"mix": {"equity_developed": 1}}, "indexation": {"rule": "ladder"}}
    common = {"accrual": {"rate": 0.02}, "assets": 100, "insurance_risk": {"share": 0.03}}
    found = simulated(post, {}, fund={"balance_sheet": SHEET | {"liabilities": basis}} | common, **parts)
    expected = simulated(post, {}, fund=basis | common, economy={"curve": CURVE}, **parts)
    assert found["variants"] == expected["variants"]
    assert [cohort["age"] for cohort in found["variants"][0]["pension_result"]["cohorts"]] == [10, 45, 70]
