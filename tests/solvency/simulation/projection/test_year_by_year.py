"""A year of a fund, against plain arithmetic and against the other routes. Tolerances are for rounding alone."""

import math

import numpy as np
import pytest

from solvency.rules import rule_set
from solvency.simulation.results.estimates import Fan
from solvency.standard_model import RiskProfile
from solvency.standard_model.own_funds.iteration import solve, solve_many
from solvency.standard_model.risks.s1_interest_rate import UpDown

MATURITIES = np.arange(1, 151)
BENEFITS = [50 * math.exp(-(((t - 12) / 25) ** 2)) for t in range(1, 81)]
ACCRUAL = [math.exp(-(((t - 35) / 15) ** 2)) for t in range(1, 91)]
OPEN_FUND = {"cash_flows": BENEFITS, "accrual": {"cash_flows": ACCRUAL, "payroll": 80}, "coverage_ratio": 1.1}
HALF = {"equity_developed": 0.5, "government_bonds": 0.5}
NEGATIVE = {"curve": {"zero_rates": {"1": -0.006, "10": -0.002, "20": 0.001, "50": 0.004}}}


def curve(year, scenario, at=None):
    return year.shared.market.curves.whole(year.shared.year if at is None else at, slice(150), [scenario])[
        :, 0
    ]


def all_figures(fan):
    return np.array([getattr(fan, name) for name in Fan.__slots__])


def test_one_scenario_redone_by_plain_arithmetic(years_of):
    """Explicit cash flows and scalars, with none of the engine's layers, tiles or shared values."""
    policy = {
        "investment": {"mix": HALF, "bond_duration": 7},
        "premium": {"rule": "fixed", "rate": 0.2},
        "indexation": {"rule": "ladder", "yardstick": "wages", "lower": 1.0, "upper": 1.4},
    }
    scenario, flows, wages, assets = 3, np.pad(BENEFITS, (0, 70)), 1.0, None
    for year in years_of(years=30, fund=OPEN_FUND | {"costs": 0.01}, policy=policy):
        market, t = year.shared.market, year.shared.year
        before, after = (
            (1 + curve(year, scenario, t - 1)) ** -MATURITIES,
            (1 + curve(year, scenario)) ** -MATURITIES,
        )
        assets = 1.1 * flows @ before if assets is None else assets
        share = np.clip((assets / (flows @ before) - 1.0) / 0.4, 0, 1)
        growth = market.wages[t, scenario]
        flows, wages = flows * (1 + share * max(growth, 0)), wages * (1 + growth)
        earned = 0.5 * (1 + market.returns["equity"][t, scenario]) + 0.5 * after[5] / before[6]
        assets = assets * earned + (0.2 - 0.01) * 80 * wages - flows[0]
        flows = np.append(flows[1:], 0) + wages * np.pad(ACCRUAL, (0, 60))
        assert year.now.assets[scenario] == pytest.approx(assets, rel=1e-11)
        assert year.now.provisions[scenario] == pytest.approx(flows @ after, rel=1e-11)
        assert year.projection.rights.values[3, scenario] == pytest.approx(
            flows * 1.024**MATURITIES @ after, rel=1e-11
        )


@pytest.mark.parametrize("recovery", ["none", "top_up", "plan", "statutory"])
def test_assets_roll_forward_exactly(years_of, recovery):
    ladder = {
        "initial_rate": 0.1,
        "largest_step": 0.02,
        "ceiling": 0.3,
        "discount_from": 1.3,
        "free_from": 1.4,
    }
    policy = {
        "investment": {"mix": HALF, "interest_rate_hedge": 0.4},
        "premium": {"rule": "ladder", "refund_from": 1.5, **ladder},
        "indexation": {"rule": "statutory"},
        "recovery": {"rule": recovery} | ({"real_return": 0.02} if recovery == "plan" else {}),
    }
    fund = {"population": "old", "coverage_ratio": 1.0, "costs": 0.01}
    for _, _, last, now, entry in years_of(scenarios=200, years=40, fund=fund, policy=policy):
        invested = last.assets + entry.opening.top_up - entry.opening.refund - entry.due_at_once
        flows = entry.hedge + entry.premium - entry.benefits - entry.costs + entry.unpaid
        gaps = now.assets - (invested * (1 + entry.earned) + flows)
        assert np.abs(gaps / now.provisions).max() < 1e-14


@pytest.mark.parametrize(
    ("economy", "fund", "investment", "ratio"),
    [
        ("calm", {"cash_flows": {"40": 100}}, {"mix": {"government_bonds": 0.7, "cash": 0.3}}, 1.2),
        ("calm", {"cash_flows": BENEFITS}, {"mix": {"government_bonds": 1}, "bond_duration": 0.5}, 1.0),
        ({}, {"cash_flows": BENEFITS}, {"mix": {"government_bonds": 1}, "interest_rate_hedge": 1}, 1.0),
        (NEGATIVE, {"population": "average"}, {"mix": {"cash": 1}, "interest_rate_hedge": 1}, 1.0),
    ],
)
def test_a_matched_fund_keeps_its_ratio(run, calm, economy, fund, investment, ratio):
    policy = {"investment": investment, "premium": {"rule": "cost_covering"}}
    economy = calm if economy == "calm" else economy
    result = run(years=30, economy=economy, fund=fund | {"coverage_ratio": ratio}, policy=policy).variants[0]
    np.testing.assert_allclose(all_figures(result.by_year.coverage_ratio), ratio, rtol=1e-11)


def test_a_bond_of_the_liabilities_duration_matches_them_for_a_year(run):
    investment = {"mix": {"government_bonds": 1}, "bond_duration": 20}
    result = run(
        years=1, fund={"cash_flows": {"20": 100}, "coverage_ratio": 1.3}, policy={"investment": investment}
    )
    np.testing.assert_allclose(all_figures(result.variants[0].by_year.coverage_ratio), 1.3, rtol=1e-13)


def solvency_test(post, year, scenario, rules, assets, **more):
    flows = (year.projection.rights.held() @ year.projection.rights.patterns(year.shared.year))[scenario]
    sheet = {"rules": rules, "curve": {"zero_rates": curve(year, scenario).tolist()}, "assets": assets}
    answer = post("/v1/solvency-test", sheet | {"liabilities": {"cash_flows": flows.tolist()}} | more)
    assert answer["technical_provisions"] == pytest.approx(year.now.provisions[scenario], rel=1e-11)
    assert answer["coverage_ratios"]["nominal"] == pytest.approx(year.now.ratio[scenario], rel=1e-11)
    required = (year.now.required_ratio[scenario] - 1) * year.now.provisions[scenario]
    assert answer["required_own_funds"] == pytest.approx(required, rel=1e-10)
    return answer


@pytest.mark.parametrize(
    ("rules", "economy", "duration", "hedge", "binding"),
    [
        ("ftk-2015", {}, 6.5, None, {"down"}),
        ("ftk-2015", {}, 24, None, {"down", "up"}),
        ("ftk-2015", NEGATIVE, 6.5, None, {"down", "up"}),
        ("ftk-2007", {}, 6.5, 0.6, {"down"}),
        ("ftk-2004", {"model": "palmnet"}, 0.25, None, {"down"}),
    ],
)
def test_required_own_funds_are_those_of_the_solvency_test(
    years_of, post, rules, economy, duration, hedge, binding
):
    bonds = {"government_bonds": 0.25, "inflation_linked_bonds": 0.1, "credit": 0.1}
    main = {
        "equity_developed": 0.3,
        "private_equity": 0.1,
        "unlisted_property": 0.1,
        "commodities": 0.05,
    } | bonds
    careful = {"equity_emerging": 0.1, "government_bonds": 0.9}
    hedged = {} if hedge is None else {"interest_rate_hedge": hedge}
    investment = {
        "mix": main,
        "bond_duration": duration,
        "credit_rating": "BBB",
        "credit_spread": 0.015,
    } | hedged
    investment["defensive"] = {"mix": careful, "lower": 0.9, "upper": 1.3}
    policy = {
        "investment": investment,
        "premium": {"rule": "cost_covering"},
        "indexation": {"rule": "ladder"},
    }
    insured = {"insurance_risk": {"members": 5000, "average_age": 50}}
    seen = set()
    for year in years_of(years=8, rules=rules, economy=economy, fund=OPEN_FUND | insured, policy=policy):
        for scenario in (year.shared.year, year.now.ratio.argmin(), year.now.ratio.argmax()):
            share, assets = np.clip((year.now.ratio[scenario] - 0.9) / 0.4, 0, 1), year.now.assets[scenario]
            positions = [
                {
                    "class": name,
                    "value": assets * (share * main.get(name, 0) + (1 - share) * careful.get(name, 0)),
                }
                | ({"duration": duration} if name in bonds else {})
                | ({"rating": "BBB", "spread": 0.015} if name == "credit" else {})
                for name in main | careful
            ]
            answer = solvency_test(post, year, scenario, rules, positions, **insured, **hedged)
            seen.add(answer["equilibrium"]["rate_scenario"])
    assert seen == binding


def test_so_are_they_with_swaps_currencies_and_bonds_by_cash_flows(years_of, post):
    coupons, swap = [4, 4, 4, 4, 104], {"class": "interest_rate_swap", "maturity": 30, "fixed_rate": 0.025}
    dollars = {"class": "equity_developed", "currency": "USD", "tracking_error": 0.02}
    credit = {"class": "credit", "rating": "A", "spread": 0.01}
    positions = [
        dollars | {"value": 500},
        credit | {"cash_flows": coupons},
        swap | {"notional": 400, "value": 0},
    ]
    sheet = {"rules": "ftk-2015", "curve": {"flat_rate": 0.03}, "liabilities": {"cash_flows": BENEFITS[:60]}}
    sheet["assets"] = [*positions, {"class": "cash", "value": 600}]
    fixed_leg = np.append(np.full(29, 0.025), 1.025)

    def value(flows, rates):
        return flows @ (1 + rates[: len(flows)]) ** -MATURITIES[: len(flows)]

    bond, leg = value(coupons, np.full(5, 0.04)), 400 * value(fixed_leg, np.full(30, 0.03))
    for year in years_of(years=4, fund={"balance_sheet": sheet}):
        scale, rates = year.now.assets[1] / (1100 + bond), curve(year, 1)
        held = [
            dollars | {"value": 500 * scale},
            credit
            | {"cash_flows": (np.array(coupons) * bond * scale / value(coupons, rates + 0.01)).tolist()},
            swap | {"notional": leg * scale / value(fixed_leg, rates), "value": 0},
            {"class": "cash", "value": 600 * scale},
        ]
        solvency_test(post, year, 1, "ftk-2015", held)


def test_a_balance_sheet_starts_where_its_solvency_test_stands(run, post, example):
    sheet = example("fund.json")
    today, result = (
        post("/v1/solvency-test", sheet),
        run(rules=None, fund={"balance_sheet": sheet}).variants[0],
    )
    assert (result.assets, result.technical_provisions) == pytest.approx(
        (today["assets"], today["technical_provisions"])
    )
    assert result.minimum_ratio == pytest.approx(today["coverage_ratios"]["minimum"], rel=1e-13)
    for name, series in (
        ("nominal", "coverage_ratio"),
        ("real", "real_coverage_ratio"),
        ("required", "required_ratio"),
    ):
        assert getattr(result.by_year, series).mean[0] == pytest.approx(
            today["coverage_ratios"][name], rel=1e-12
        )


@pytest.mark.parametrize("recovery", ["none", "statutory"])
def test_a_ruined_fund_is_an_outcome(run, recovery):
    fund = {"cash_flows": [100] * 101, "coverage_ratio": 0.01}
    result = run(
        years=100, fund=fund, policy={"investment": {"mix": HALF}, "recovery": {"rule": recovery}}
    ).variants[0]
    assert result.summary.ruin_probability.value == 1
    assert result.by_year.coverage_ratio.p97_5[-1] == 0
    assert all(
        np.isfinite(all_figures(getattr(result.by_year, name))).all() for name in result.by_year.__slots__
    )


def test_a_variant_does_not_depend_on_its_neighbours(run):
    others = [
        {"policy": {"investment": {"mix": {"commodities": 0.5, "credit": 0.5}}}},
        {"fund": {"accrual": {"payroll": 90}}},
    ]
    parts = {"scenarios": 700, "fund": OPEN_FUND, "policy": {"investment": {"mix": HALF}}}
    alone, among = run(**parts).variants[0], run(**parts, variants=[*others, {}]).variants[2]
    assert alone.summary == among.summary
    assert (all_figures(alone.by_year.required_ratio) == all_figures(among.by_year.required_ratio)).all()


def test_funds_solved_together_get_the_own_funds_of_each_alone():
    """Rate losses of either sign, so that most need more than the usual case; the same formulas, so to rounding."""
    generator, rules = np.random.default_rng(5), rule_set("ftk-2015")

    def profile(scaling, addon, size=60):
        fixed_loss, scaling_loss = (UpDown(*generator.normal(0, 0.1, (2, size))) for _ in range(2))
        return RiskProfile(rules, 1.0, 1.0, fixed_loss, scaling_loss, {"s6": 0.03}, scaling, addon)

    profiles = [
        profile({"s2": 0.15}, 0.0),
        profile({"s2": generator.uniform(0, 0.2, 60), "s5": 0.02}, 0.01),
        profile({}, 0.0, size=1),
        profile({"s4": 0.05}, 0.0)._replace(fixed_loss=UpDown(0.1, -0.1), scaling_loss=UpDown(0.0, 0.0)),
    ]
    assets = list(generator.uniform(0.8, 1.6, (4, 60)))
    for found, one, held in zip(solve_many(profiles, assets), profiles, assets, strict=True):
        np.testing.assert_allclose(found, np.broadcast_to(solve(one, held).own_funds, 60), rtol=1e-13)


def test_variants_that_are_valued_on_different_bases_give_what_they_give_alone(run):
    """Only a catch-up has its fully indexed rights valued on every basis."""
    parts = {"fund": OPEN_FUND | {"missed_indexation": 0.1}, "economy": NEGATIVE, "scenarios": 450}
    policies = [
        {"indexation": {"rule": "ladder"}},
        {"indexation": {"rule": "ladder", "catch_up_from": 1.3, "yardstick": "wages"}},
        {"steering": {"ratio": "real_market"}, "indexation": {"rule": "full"}},
        {"steering": {"ratio": "real_fixed", "rate": 0.02}},
    ]
    variants = [{"policy": policy | {"investment": {"mix": HALF}}} for policy in policies]
    for found, variant in zip(run(variants=variants, **parts).variants, variants, strict=True):
        alone = run(variants=[variant], **parts).variants[0]
        for series in ("real_coverage_ratio", "required_ratio", "missed_indexation"):
            np.testing.assert_allclose(
                getattr(found.by_year, series).mean, getattr(alone.by_year, series).mean, rtol=1e-13
            )
