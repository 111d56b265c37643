"""DNB's model against its workbook of 2024 Q1, and against Advies Commissie Parameters 2022 (the report).

The report's figures are from the calibration of June 2022 with an equity target of 5.2%, and most were read from its
charts. So their tolerances are wider than the sampling error.
"""

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from solvency.simulation.economies import Cp2022
from solvency.simulation.economies.cp2022.calibration import built_in
from solvency.simulation.economies.cp2022.months import drift
from solvency.simulation.economies.cp2022.parameters import EQUITY, Parameters
from solvency.simulation.economies.random_streams import Streams


@pytest.fixture(scope="module")
def quarter():
    return built_in("2024q1")


@pytest.fixture(scope="module")
def market(quarter):
    economy = Cp2022(
        calibration=quarter, equity_costs=0, real_wage_growth=0, inflation_forecast=(0.038, 0.026)
    )
    return economy.draw(Streams(2022, 0, 20_000, 60), frozenset())


def sheet(shared, file, name):
    return CalamineWorkbook.from_path(shared / "data/scenarios" / file).get_sheet_by_name(name).to_python()


def test_parameters_psi_and_phi_are_those_of_the_workbook(shared, quarter):
    """The tolerances are those of DNB's own solver: 2e-6 of Psi, and 0.05 basis points of rate."""
    listed, phi, psi = (
        sheet(shared, "dnb-2024q1-parameters.xlsx", name)
        for name in ("0_Parameters", "7_Renteparameter_phi_N", "8_Renteparameter_Psi_N")
    )
    published = Parameters.of([value for _, value in listed[1:48]])
    for name in Parameters.__dataclass_fields__:
        assert (getattr(published, name) == getattr(quarter.parameters, name)).all()
    np.testing.assert_allclose(quarter.psi, psi, rtol=2e-6)
    assert (np.abs(quarter.phi - phi) / np.arange(1, 101)[:, None]).max() < 0.05e-4


def test_the_constraints_of_the_fit_hold(shared, quarter):
    """[41], [42] and [46] of the technical appendix. They are exact, but for DNB's solver."""
    p = quarter.parameters
    constant, slopes = drift(p)
    assert np.expm1(constant + slopes @ p.means)[EQUITY:] == pytest.approx([0.054, 0.02], abs=1e-9)
    phi, psi = (
        np.array(sheet(shared, "dnb-2024q1-parameters.xlsx", name))
        for name in ("7_Renteparameter_phi_N", "8_Renteparameter_Psi_N")
    )
    assert np.expm1(-(phi[9, 60] + psi[9] @ p.means) / 10) == pytest.approx(0.02, abs=1e-9)


def test_equity_has_the_percentiles_of_figure_5_4(market):
    """0.7 point: 0.2 for the other target, 0.15 for a pixel, and sampling. The mean is from section 5.1.3."""
    returns = market.returns["equity"][30:]
    assert np.percentile(returns, [5, 50, 95]) == pytest.approx([-0.284, 0.092, 0.36], abs=0.007)
    assert returns.mean() == pytest.approx(0.073, abs=0.003)


def test_dutch_inflation_has_the_percentiles_of_figure_5_6(market):
    assert np.percentile(market.prices[30:], [5, 50, 95]) == pytest.approx(
        [-0.0001, 0.0181, 0.0474], abs=0.001
    )


def test_inflation_in_year_2_has_the_tails_of_dnbs_own_paths(market):
    """From Galesloot's chart of March 2024; 0.3 point, as a far tail was read by eye."""
    assert np.percentile(market.prices[2], [0.5, 99.5]) == pytest.approx([0.0, 0.079], abs=0.003)


@pytest.mark.parametrize(
    ("maturity", "printed", "tolerance"),
    [
        (1, (-0.0178, 0.0114, 0.0485), 0.0035),
        (10, (-0.0032, 0.0198, 0.0464), 0.002),
        (30, (0.0043, 0.0224, 0.043), 0.002),
    ],
)
def test_rates_have_the_percentiles_of_figure_5_1(market, maturity, printed, tolerance):
    """The 5th percentile, the mean and the 95th, over the years 55 to 60."""
    rates = np.array([market.curves.whole(year, [maturity - 1]) for year in range(55, 61)])
    found = np.percentile(rates, 5), rates.mean(), np.percentile(rates, 95)
    assert found == pytest.approx(printed, abs=tolerance)


def test_year_10_has_the_correlations_of_table_5_1(shared, market):
    """3 points are four standard errors. v is that at the year's start."""
    curves, real_psi = market.curves, np.array(sheet(shared, "ten-scenarios.xlsx", "10_Renteparameter_Psi_R"))
    bond = (1 + curves.whole(9, [9])[0]) ** 10 / (1 + curves.whole(10, [8])[0]) ** 9
    indexed = (1 + market.prices[10]) * np.exp(
        real_psi[8] @ curves.states[10] - real_psi[9] @ curves.states[9]
    )
    found = np.corrcoef([bond, curves.states[9, 0], market.prices[10], market.returns["equity"][10], indexed])
    printed = [0.15, -0.39, 0.59, 0.96, 0.27, 0.02, 0.21, -0.42, -0.25, 0.57]
    assert found[np.triu_indices(5, 1)] == pytest.approx(printed, abs=0.03)
