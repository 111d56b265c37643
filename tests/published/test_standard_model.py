"""Den Butter (2007), chapter 10, and breakdowns that funds printed in their annual reports."""

import csv

import pytest

DEN_BUTTER = {
    "rules": "ftk-2004",
    "curve": {"flat_rate": 0.04},
    "liabilities": {"value": 100_000, "duration": 16},
    "assets": [
        {"class": "equity_developed", "value": 26_000},
        {"class": "government_bonds", "value": 91_000, "duration": 5},
        {"class": "unlisted_property", "value": 13_000},
    ],
    "currency_exposures": {"USD": 26_000},
    "insurance_risk": {"members": 8},
}


def printed(value, unit=1.0):
    return pytest.approx(value, abs=unit / 2)  # half the last digit


def test_the_figures_that_she_printed_right(post):
    rates = post("/v1/components/s1", DEN_BUTTER)
    assert (rates["up"]["liabilities"], rates["down"]["assets"]) == (printed(-14_718), printed(4_504))
    found = post("/v1/solvency-test", DEN_BUTTER)["actual"]["components"]
    assert (found["s2"], found["s3"], found["s6"]) == (printed(8_450), printed(5_200), printed(10_607))


def test_her_printed_components_give_her_printed_total(post):
    request = {"rules": "ftk-2004", "components": {"s1": 18_321, "s2": 8_450, "s3": 5_200, "s6": 10_607}}
    assert post("/v1/components/aggregate", request)["total"] == printed(
        27_347, 2
    )  # its inputs are rounded too


def test_her_example_with_the_factor_of_her_own_table(post):
    """Model-computed by two implementations other than this one; docs/model.md lists her misprints."""
    result = post("/v1/solvency-test", DEN_BUTTER)
    assert result["actual"]["components"]["s1"] == printed(9_350.91, 0.01)
    assert [step["total"] for step in result["iterations"][:2]] == printed([20_027.52, 19_717.59], 0.01)
    assert result["required_own_funds"] == printed(19_707.92, 0.01)
    indexed = DEN_BUTTER | {"indexation": {"type": "unconditional", "inflation": 0.02}}
    assert post("/v1/components/s1", indexed)["value"] == printed(9_494.77, 0.01)


def total_of(post, components, scenario):
    request = {"rules": "ftk-2015", "components": components, "rate_scenario": scenario}
    return post("/v1/components/aggregate", request)["total"]


@pytest.mark.parametrize(
    ("components", "total", "digit"),
    [
        pytest.param(
            {"s1": 128, "s2": 1529, "s3": 533, "s5": 1093, "s6": 343}, 2428, 1, id="Philips 2024, p. 177"
        ),
        pytest.param(
            {"s1": 62200, "s2": 461540, "s3": 150787, "s5": 209889, "s6": 96464},
            650589,
            1,
            id="TNO 2024, p. 71",
        ),
        pytest.param(
            {"s1": 85.4, "s2": 352.1, "s3": 73.2, "s5": 136.5, "s6": 89.6, "s10": 29.4},
            495.6,
            0.1,
            id="SNS REAAL 2024, p. 99",
        ),
    ],
)
def test_a_published_total(post, components, total, digit):
    # The total and each of its inputs are rounded to the digit.
    assert total_of(post, components, "down") == pytest.approx(total, abs=2 * digit)


def test_all_51_published_totals(shared, post):
    with (shared / "data/funds/published-breakdowns.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 51
    for row in rows:
        components = {f"s{i}": float(row[f"reported_s{i}"]) for i in range(1, 11)}
        digit = 0.1 if "." in row["reported_s2"] else 1
        gaps = [
            total_of(post, components, scenario) - float(row["reported_total"]) for scenario in ("down", "up")
        ]
        assert min(map(abs, gaps)) <= 2 * digit, row["id"]
