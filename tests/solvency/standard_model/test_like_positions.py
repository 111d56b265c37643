"""A list that is summed by kind gives what its positions give one by one."""

import pytest

from schemas.standard_model import balance_sheet

TEST = "/v1/solvency-test"


@pytest.fixture
def summing(monkeypatch):
    """From here on, lists of any length are summed."""
    return lambda: monkeypatch.setattr(balance_sheet, "MOST_APART", 0)


def numbers(answer):
    worth = {one["code"]: one.get("required_ratio") for one in answer["assumptions"]}
    moves = {
        (m["factor"], m["move"], name): m.get(name)
        for m in answer["drivers"]["sensitivities"]
        for name in ("coverage_ratio", "required_ratio")
    }
    return answer["actual"]["components"] | answer["coverage_ratios"] | worth | moves


def test_summing_changes_no_figure_and_no_warning(post, replay, random_funds, summing):
    floating = {"class": "credit", "value": 1, "duration": 0.5, "rating": "AA", "spread": 0.01}
    fixed = floating | {"duration": 7}
    funds = [
        fund
        | {
            "assets": [
                floating,
                fixed,
                *(held for other in random_funds[number : number + 6] for held in other["assets"]),
            ]
        }
        for number, fund in enumerate(random_funds[:16])
    ]
    apart = [post(f"{TEST}?explain=true", fund) for fund in funds]
    summing()
    for fund, expected in zip(funds, apart, strict=True):
        answer = post(f"{TEST}?explain=true", fund)
        assert numbers(answer) == pytest.approx(numbers(expected), rel=1e-10, abs=1e-10)  # rounding alone
        assert sorted(map(str, answer["warnings"])) == sorted(map(str, expected["warnings"]))
        assert replay(answer["explanation"])["required_own_funds"] == pytest.approx(
            answer["required_own_funds"]
        )
        shares = answer["drivers"]["actual"]
        assert len(shares["positions"]) < len(fund["assets"])
        assert sum(one["amount"] for one in shares["positions"]) == pytest.approx(shares["total"], rel=1e-12)


def test_a_fault_points_at_its_own_line(refused, sheet, summing):
    summing()
    bond = {"class": "credit", "value": 10, "rating": "A"}
    assets = [bond | {"cash_flows": [amount]} for amount in (11, 900, 11)]
    assets += [bond | {"coupon": 0.03, "end_date": end} for end in ("2030-01-01", "2020-01-01")]
    assert refused(TEST, sheet(assets=assets, valuation_date="2026-09-30")) == {
        "/assets/1/value": "unpriceable_bond",
        "/assets/4/end_date": "out_of_range",
    }


def test_a_long_list_is_explained_by_kind(post, sheet):
    assets = [
        {"class": "credit", "value": 0.01, "duration": 1 + line / 1000, "rating": "A"}
        for line in range(12_001)
    ]
    answer = post(f"{TEST}?explain=true", sheet(assets=assets))
    assert answer["actual"]["components"]["s5"] == pytest.approx(120.01 * 7 * 0.013, rel=1e-12)
    first = answer["drivers"]["actual"]["positions"][0]
    assert (first["pointer"], first["name"]) == ("/assets/0", "credit, A: 12,001 positions")
    assert len(answer["explanation"]) < 60
