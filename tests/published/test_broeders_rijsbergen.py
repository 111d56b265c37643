"""Broeders and Rijsbergen (2011), tables 1 to 5 and footnote 13.

The figures with two decimals are model-computed from the paper's formulas, and held to half a unit of
their last digit. The paper prints one decimal, and twice cuts it off instead of rounding, so printed
figures are held to a whole unit.
"""

import pytest

from solvency.contracts.value_based import ContractTerms, value_contract
from solvency.journal import Journal

PAPER = {"rate": 0.04, "horizon": 15.0, "volatility": 0.25, "equity_share": 0.5, "equity_return": 0.08}


def paper(contract="current", **changes):
    terms = PAPER | {"indexation": 0.03, "confidence": 0.975} | changes
    return value_contract(ContractTerms(contract, **terms), Journal())


def table_3():
    return paper(confidence=0.995, assets=paper().assets, equity_share=None, solve_for="equity_share")


@pytest.mark.parametrize(
    ("table", "exact", "printed"),
    [
        (paper, (126.21, 10.92, 14.37, 22.76), (126.2, 10.9, 14.3, 22.8, 137.1)),
        (lambda: paper(confidence=0.995), (136.31, 8.79, 18.92, 26.18), (136.3, 8.8, 18.9, 26.1, 145.1)),
        (table_3, (126.21, 6.48, 8.70, 23.99), (126.2, 6.5, 8.7, 24.0, 132.7)),
        (lambda: paper("combi"), (126.21, 0, 0, 26.21), (126.2, 0, 0, 26.2, 126.2)),
    ],
)
def test_tables_1_to_4(table, exact, printed):
    sheet = table()
    lines = (sheet.assets, sheet.premium_increases, sheet.premium_discounts, sheet.own_funds)
    assert lines == pytest.approx(exact, abs=0.005)
    assert (*lines, sheet.total) == pytest.approx(printed, abs=0.1)


def test_the_equity_share_of_table_3():
    sheet = table_3()
    assert sheet.equity_share == pytest.approx(0.3781, abs=5e-5)
    assert sheet.portfolio_volatility == pytest.approx(0.095, abs=5e-4)  # the table misprints 0.125


def test_the_payments_in_the_text():
    sheet = paper()
    assert (sheet.nominal_payment, sheet.indexed_liability) == pytest.approx((182.2, 156.8), abs=0.05)
    assert sheet.indexed_payment == pytest.approx(285.77, abs=0.005)  # 100·exp(1.05), printed as 285.5


def test_the_indexation_at_which_increases_and_discounts_cancel():
    sheet = paper(indexation=None, solve_for="indexation")
    assert sheet.indexation == pytest.approx(0.03653, abs=5e-6)  # printed 3.65%
    assert sheet.premium_discounts == pytest.approx(sheet.premium_increases, rel=1e-13)


def test_table_5_is_not_matched_but_its_cap_is_fair():
    sheet = paper("soft_real", floor=0.8, cap=1.35)
    assert (sheet.solidarity_levy, sheet.solidarity_reward) == pytest.approx((12.82, 12.73), abs=0.005)
    assert sheet.own_funds == 0
    fair = paper("soft_real", floor=0.8, solve_for="cap")
    assert fair.cap == pytest.approx(1.3538, abs=5e-5)  # printed as 135%
    assert fair.solidarity_reward == pytest.approx(fair.solidarity_levy, rel=1e-13)
    assert fair.liabilities == pytest.approx(126.2, abs=0.05)
