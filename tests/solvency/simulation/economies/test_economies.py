import numpy as np
import pytest

from solvency.curves import NodeCurve
from solvency.series import YEARS, Series
from solvency.simulation.economies import History, Palmnet, Wilkie
from solvency.simulation.economies.random_streams import Streams

ALL = frozenset(("equity", "other_equity", "property", "commodities", "credit", "real_rate"))
COUNT = 10_000


@pytest.fixture(scope="module")
def wilkie():
    return Wilkie.of().draw(Streams(1, 0, COUNT, 30), ALL)


def test_a_scenario_is_the_same_in_any_chunk_horizon_or_count():
    whole = Streams(5, 0, 1700, 8).normals(2)
    assert (Streams(5, 1000, 600, 5).normals(2) == whole[:6, 1000:1600]).all()


def test_seeds_blocks_and_factors_share_no_numbers():
    drawn = [
        Streams(seed, 0, 1500, 4).normals(factor)[1:]
        for seed in (0, 1, 2, 2**32, 2**53 - 1)
        for factor in (0, 1)
    ]
    assert len(np.unique(drawn)) == np.size(drawn)


@pytest.mark.parametrize(
    ("driver", "net", "volatility"),
    [
        ("equity", 0.052, 0.2),
        ("other_equity", 0.052, 0.25),
        ("property", 0.038, 0.15),
        ("commodities", 0.033, 0.2),
    ],
)
def test_wilkie_has_the_statutory_returns(wilkie, driver, net, volatility):
    """Besluit FTK art. 23a, as of July 2023, which prints tenths of a percent and whole percents."""
    logs = np.log1p(wilkie.returns[driver][1:])
    assert np.expm1(logs.mean()) == pytest.approx(net, abs=0.0005 + 4 * volatility / np.sqrt(logs.size))
    assert logs.std() == pytest.approx(volatility, abs=0.005)


def test_wilkie_has_the_statutory_inflation_and_correlations(wilkie):
    assert (wilkie.prices[1:].mean(), wilkie.wages[1:].mean()) == pytest.approx((0.02, 0.024), abs=0.0005)
    found = np.corrcoef([np.log1p(paths[1:]).ravel() for paths in wilkie.returns.values()])
    expected = [[1, 0.75, 0.5, 0.5], [0.75, 1, 0.5, 0.5], [0.5, 0.5, 1, 0.5], [0.5, 0.5, 0.5, 1]]
    np.testing.assert_allclose(found, expected, atol=0.01)


def test_wilkies_curve_is_nelson_siegel_through_its_two_rates(wilkie):
    def slope(time):
        return (1 - np.exp(-time / 2)) * 2 / time

    b = (0.02 - 0.03) / (slope(0.25) - slope(10))
    np.testing.assert_allclose(
        wilkie.curves.whole(0, slice(150))[:, 0], 0.03 + b * (slope(YEARS) - slope(10)), rtol=1e-13
    )
    ten = wilkie.curves.whole(30, [9])[0]
    assert np.median(ten) == pytest.approx(0.03, abs=4 * 1.25 * ten.std() / np.sqrt(COUNT))


def test_without_shocks_wilkie_follows_the_forwards_of_a_negative_curve():
    today = NodeCurve.from_zero_rates(Series.of({1: -0.006, 10: -0.002, 30: 0.003}))
    still = {name: 0.0 for name in Wilkie.__dataclass_fields__ if name.endswith("_volatility")}
    curves = Wilkie.of(curve=today, **still).draw(Streams(1, 0, 2, 12), ALL).curves
    for year in (0, 12):
        forwards = today.discount_factors(year + YEARS[:100]) / today.discount_factors(
            np.array([float(year)])
        )
        np.testing.assert_allclose(
            (1 + curves.whole(year, slice(100))[:, 1]) ** -YEARS[:100], forwards, rtol=1e-12
        )


def test_asking_for_more_classes_leaves_the_paths_as_they_are(wilkie):
    fewer = Wilkie.of().draw(Streams(1, 0, 500, 30), frozenset(["property"]))
    assert (fewer.returns["property"] == wilkie.returns["property"][:, :500]).all()


def test_credit_and_linkers_earn_what_the_cascade_says(years_of):
    investment = {
        "mix": {"credit": 0.6, "inflation_linked_bonds": 0.4},
        "credit_rating": "BBB",
        "bond_duration": 4,
    }
    (year,) = years_of(years=1, fund={"cash_flows": {"9": 1}, "assets": 1}, policy={"investment": investment})
    market = year.shared.market

    def bond(curves):
        return (1 + curves.whole(0, [3])[0]) ** 4 / (1 + curves.whole(1, [2])[0]) ** 3

    credit = bond(market.curves) + 1.8 / 1.3 * (0.7 * 0.01 - 4 * (market.spreads[1] - 0.01))
    linked = bond(market.real_curves) * (1 + market.prices[1])
    np.testing.assert_allclose(1 + year.ledger.earned, 0.6 * credit + 0.4 * linked, rtol=1e-13)


def test_palmnets_rate_is_a_stationary_autoregression_and_equity_earns_its_premium():
    market = Palmnet().draw(Streams(1, 0, COUNT, 40), frozenset())
    logs, spread = np.log(market.curves.whole(40, [0])[0] / 0.0475), 0.15 / np.sqrt(1 - 0.75**2)
    assert logs.mean() == pytest.approx(0, abs=4 * spread / np.sqrt(COUNT))
    assert logs.std() == pytest.approx(spread, abs=4 * spread / np.sqrt(2 * COUNT))
    expected = 0.0475 * np.exp((0.75 * spread) ** 2 / 2) + 0.03
    assert market.returns["equity"][20:].mean() == pytest.approx(
        expected, abs=4 * 0.185 / np.sqrt(21 * COUNT)
    )


def test_palmnets_bonds_earn_the_rate_less_duration_times_its_change(years_of):
    policy = {"investment": {"mix": {"government_bonds": 1}}}
    for year in years_of(
        years=3, economy={"model": "palmnet"}, fund={"cash_flows": {"9": 1}, "assets": 1}, policy=policy
    ):
        before, after = (year.shared.market.curves.whole(year.shared.year - back, [0])[0] for back in (1, 0))
        np.testing.assert_allclose(
            year.ledger.earned, before - 5 * (after - before) / (1 + before), atol=1e-15
        )


def test_history_is_replayed_from_every_year():
    returns, rates = np.array([0.1, 0.2, 0.3]), np.array([0.01, 0.02, 0.03])
    history = History(returns, rates, rates / 2)
    market = history.draw(Streams(0, 0, history.available(2), 2), frozenset())
    assert market.returns["equity"][1:].T.tolist() == [[0.1, 0.2], [0.2, 0.3], [0.3, 0.1]]
    assert [market.curves.whole(year, [0])[0].tolist() for year in (0, 1)] == [[0.03] * 3, [0.01, 0.02, 0.03]]
    assert History(returns, rates, rates, wrap=False).available(2) == 2
