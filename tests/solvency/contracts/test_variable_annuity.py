import math
from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from solvency.contracts.sampling import sample_percentiles
from solvency.contracts.variable_annuity import AnnuityTerms, Member, project_annuity
from solvency.contracts.variable_annuity.purchase import make_plan
from solvency.contracts.variable_annuity.simulation import excess_returns, follow
from solvency.faults import InputError, LimitError
from solvency.journal import Journal

TERMS = AnnuityTerms(Member.for_term(100_000.0, 20), 0.01, 0.04, 0.2, 0.35, smoothing_years=10)
LIFE = Member(80_000.0, np.cumprod(np.append(1.0, 1 - 0.01 * 1.12 ** np.arange(35))))
POOL = (
    LIFE,
    Member.for_term(30_000.0, 6),
    replace(LIFE, entry_year=4),
    Member.for_term(5e4, 3, entry_year=45),
)
POLICIES = [
    {},
    {"investment_policy": "constant"},
    {"investment_policy": "life_cycle", "final_exposure": 0.05},
]
COMPOUNDING = ["annual", "continuous"]


def project(journal=None, **changes):
    return project_annuity(replace(TERMS, **changes), journal or Journal())


def warnings(**changes):
    journal = Journal()
    project(journal, **changes)
    return [notice.code for notice in journal.warnings]


def test_annual_compounding_is_the_textbook_annuity_due():
    discount = 1 / (1.01 * 1.014)
    expected = 100_000 * (1 - discount) / (1 - discount**20)
    assert project(smoothing_years=1).first_payment == pytest.approx(expected, rel=1e-13)


def test_shock_shares():
    assert project(smoothing_years=4).shock_share[:6].tolist() == [0, 0.25, 0.5, 0.75, 1, 1]
    assert project(smoothing_years=2, smoothing="geometric").shock_share[:4].tolist() == [0, 0.5, 0.75, 0.875]
    assert project(smoothing_years=1, smoothing="geometric").shock_share[:3].tolist() == [0, 1, 1]


@pytest.mark.parametrize("compounding", COMPOUNDING)
@pytest.mark.parametrize("smoothing", ["linear", "geometric"])
def test_the_closed_form_agrees_with_a_simulation(compounding, smoothing):
    terms = {"compounding": compounding, "smoothing": smoothing, "pool": POOL[1:3], "decline": 0.01}
    closed, simulated = project(**terms), project(**terms, paths=50_000, seed=1)
    for exact, sample in zip((closed, *closed.pool), (simulated, *simulated.pool), strict=True):
        error = exact.standard_deviation / math.sqrt(50_000) + 1e-9
        assert (abs(sample.expected_payment - exact.expected_payment) < 4 * error).all()
        # At 50,000 paths these have standard errors of up to 0.45% and 0.35%.
        assert sample.standard_deviation == pytest.approx(exact.standard_deviation, rel=0.018)
        if compounding == "continuous":
            for ours, theirs in zip(exact.percentiles, sample.percentiles, strict=True):
                assert theirs.values == pytest.approx(ours.values, rel=0.014)
        # The closed form is Λ of the mean reserves, the simulation the mean of Λ: a second-order difference.
        assert sample.recovery_capacity == pytest.approx(exact.recovery_capacity, abs=0.005)


def test_annual_percentiles_are_as_close_as_the_manual_says():
    closed, simulated = project(), project(paths=200_000, seed=2)
    assert "percentiles_approximate" in warnings()
    for ours, theirs in zip(closed.percentiles, simulated.percentiles, strict=True):
        assert theirs.values == pytest.approx(ours.values, rel=0.025)


@pytest.mark.parametrize("smoothing", ["linear", "geometric"])
@pytest.mark.parametrize(
    "policy", [*POLICIES, {"investment_policy": "constant", "exposure": 1.0, "volatility": 0.5}]
)
def test_the_budget_closes_every_year(policy, smoothing):
    """Run the pool's bank account beside the payments: it holds the reserves each year, and ends empty."""
    terms = replace(TERMS, pool=POOL, smoothing=smoothing, **policy)
    plan, generator = make_plan(terms, 0.35), np.random.default_rng(3)

    def flows(shocks):
        path = follow(terms, plan, shocks)
        paid = np.zeros((len(terms.members), terms.years))
        for row, member, purchase in zip(paid, terms.members, plan.purchases, strict=True):
            adjustment = path.adjustments[member.entry_year][: len(member.survival), 0]
            row[member.span] = member.survival * purchase.payments * adjustment
        return path, paid

    # Returns of exactly the risk-free rate leave every payment as it stands, which reveals the reserves.
    variance = math.log1p((terms.volatility / 1.04) ** 2)
    neutral = (variance / 2 - math.log(1.04)) / math.sqrt(variance)
    shocks = generator.standard_normal((terms.years, 1))
    shocks[12] = -4.0
    path, paid = flows(shocks)
    account = 0.0
    for year in range(terms.years):
        account += sum(m.capital for m in terms.members if m.entry_year == year) - paid[:, year].sum()
        _, standing = flows(np.where(np.arange(terms.years)[:, None] < year, shocks, neutral))
        joined = standing[[m.entry_year <= year for m in terms.members]].sum(axis=0)[year + 1 :]
        assert account == pytest.approx(joined @ 1.01 ** -np.arange(1.0, len(joined) + 1), abs=1e-6)
        account *= 1.01 * (1 + path.equity_share[year] * excess_returns(terms, shocks[year])[0])
    assert account == pytest.approx(0, abs=1e-6)
    assert path.wiped_out == (terms.exposure == 1.0)


@pytest.mark.parametrize("policy", POLICIES)
def test_with_continuous_rebalancing_each_member_gets_the_market_value_of_the_capital(policy):
    terms = {"equity_premium": 0.0, "compounding": "continuous", "decline": 0.01, "pool": POOL[1:3]}
    result = project(**terms, **policy, paths=40_000, seed=4)
    for member, payments in zip((TERMS.member, *POOL[1:3]), (result, *result.pool), strict=True):
        prices = payments.survival * np.exp(-0.01 * (payments.years - member.entry_year))
        error = prices @ payments.standard_deviation / 200
        assert prices @ payments.expected_payment == pytest.approx(member.capital, abs=4 * error)


@pytest.mark.parametrize("simulation", [{}, {"paths": 500, "seed": 5}])
@pytest.mark.parametrize("compounding", COMPOUNDING)
def test_an_entrant_changes_nobodys_payments(simulation, compounding):
    terms = {"compounding": compounding, **simulation}
    alone, pooled = project(**terms), project(**terms, pool=(replace(LIFE, entry_year=4),))
    assert pooled.expected_payment == pytest.approx(alone.expected_payment, rel=1e-13)
    assert pooled.percentiles[0].values == pytest.approx(alone.percentiles[0].values, rel=1e-13)
    assert pooled.equity_share[:4] == pytest.approx(alone.equity_share[:4], rel=1e-13)
    assert (pooled.equity_share[4:] > alone.equity_share[4:]).all()
    assert pooled.pool[0].first_payment == pytest.approx(project(**terms, member=LIFE).first_payment)


def test_a_pool_shares_one_recovery_capacity():
    # At 0% the reserves are 50 for next year, and 100 for each of the next two: Λ = (150/2 + 100) / 250.
    members = {"member": Member.for_term(100.0, 2), "pool": (Member.for_term(300.0, 3),)}
    result = project(**members, rate=0.0, decline=0.0, smoothing_years=2)
    assert result.recovery_capacity == pytest.approx([0.7, 0.5])
    assert result.pool[0].recovery_capacity == pytest.approx([0.7, 0.5, 0])


@pytest.mark.parametrize("compounding", COMPOUNDING)
@pytest.mark.parametrize("policy", POLICIES)
def test_without_volatility_the_level_decline_gives_level_payments(policy, compounding):
    result = project(**policy, compounding=compounding, volatility=0.0, pool=POOL, paths=3, seed=1)
    for payments in (result, *result.pool):
        for line in payments.percentiles:
            assert line.values == pytest.approx(payments.first_payment, rel=1e-11)


@pytest.mark.parametrize("policy", POLICIES[:2])
@pytest.mark.parametrize("decline", ["level", "maximum_flat", "maximum_by_horizon"])
def test_without_exposure_it_is_a_fixed_annuity(policy, decline):
    result = project(**policy, decline=decline, exposure=0.0)
    assert result.percentiles[0].values == pytest.approx(
        100_000 / sum(1.01**-h for h in range(20)), rel=1e-13
    )
    assert result.equivalent_exposure == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("policy", POLICIES)
def test_a_single_payment_is_the_capital(policy):
    result = project(**policy, member=Member.for_term(7.0, 1))
    assert (result.expected_payment.tolist(), result.equity_share.tolist()) == ([7], [0])


def test_the_maximum_stops_at_35_percent():
    assert project(exposure=0.9, decline="maximum_flat").decline[1:] == pytest.approx(0.014)
    result = project(exposure=0.9, decline="maximum_by_horizon")
    assert result.decline == pytest.approx(0.014 * result.shock_share)


@pytest.mark.parametrize(
    ("day", "parameter"), [(date(2017, 1, 1), 0.0675), (date(2021, 1, 1), 0.056), (date(2026, 9, 30), 0.052)]
)
def test_the_statutory_maximum_rests_on_the_laws_equity_return(day, parameter):
    """Pensioenwet art. 63a lid 2, with the parameters of Besluit FTK art. 23a after costs."""
    result = project(valuation_date=day, rate=0.03, smoothing_years=1, exposure=0.5, decline="maximum_flat")
    assert result.statutory_maximum_decline == pytest.approx(0.35 * (parameter - 0.03))
    assert result.maximum_flat.statutory_values[1:] == pytest.approx(0.35 * (parameter - 0.03))
    assert result.maximum_flat.values[1:] == pytest.approx(0.35 * 0.04)
    assert (result.maximum_flat.exceeded, result.maximum_flat.statutory_exceeded) == (False, True)
    assert project(valuation_date=day, rate=0.08).statutory_maximum_decline == 0


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"smoothing_years": 1}, []),
        ({}, ["decline_depends_on_reading"]),
        ({"exposure": 0.6}, ["decline_above_maximum"]),
        ({"decline": np.array([0.0, 0.001])}, ["decline_extended"]),
        ({"decline": np.zeros(25)}, ["unused_field"]),
        ({"decline": 0.0, "seed": 1}, ["unused_field"]),
        ({"decline": 0.0, "valuation_date": date(2016, 8, 31), "smoothing_years": 5}, ["rules_not_in_force"]),
        ({"decline": 0.0, "smoothing_years": 11}, ["smoothing_above_maximum"]),
        ({"decline": 0.0, "valuation_date": date(2018, 12, 31)}, ["smoothing_above_maximum"]),
        ({"decline": 0.0, "valuation_date": date(2019, 1, 1)}, []),
        ({"decline": 0.0, "smoothing": "geometric"}, ["smoothing_never_ends"]),
        ({"smoothing_years": 1, "rate": 0.03}, ["decline_above_statutory_maximum"]),
        ({"decline": 0.0, "investment_policy": "constant"}, ["paths_assumed", "seed_drawn"]),
    ],
)
def test_warnings(changes, codes):
    assert warnings(compounding="continuous", **changes) == codes


def test_the_drawn_seed_gives_the_same_payments():
    first = project(paths=100)
    assert project(paths=100, seed=first.seed).expected_payment.tolist() == first.expected_payment.tolist()


def test_refusals():
    with pytest.raises(LimitError, match="at most 500,000 paths"):
        project(paths=500_001)
    with pytest.raises(LimitError, match="of 56 years"):
        project(paths=200_000, pool=(replace(LIFE, entry_year=4),))
    with pytest.raises(InputError, match="/final_exposure: A life cycle needs"):
        project(investment_policy="life_cycle")
    with pytest.raises(InputError, match="/life_cycle_years: Leave this out"):
        project(life_cycle_years=5)


@pytest.mark.parametrize("count", [1, 2, 1001])
def test_sample_percentiles_are_numpys(count):
    samples, levels = np.random.default_rng(6).standard_normal(count), (0.001, 0.3, 0.5, 0.999)
    assert sample_percentiles(samples, levels) == pytest.approx(np.quantile(samples, levels), abs=1e-13)
