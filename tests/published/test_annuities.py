"""Annuity factors, life expectancies and policy ratios against figures from outside the code."""

import csv
from itertools import pairwise

import pytest

import ftk

LIVES = [{"sex": "male", "age": 65}, {"sex": "female", "age": 65}, {"sex": "male", "age": 35}]


@pytest.mark.parametrize(
    ("timing", "expected"),
    [
        ("advance", [11.173613, 13.311580, 2.915144]),
        ("arrears", [10.173613, 12.311580, 2.654248]),
        ("continuous", [10.673613, 12.811580, 2.784696]),
    ],
)
def test_den_butters_formulas_on_her_table_at_four_percent(post, timing, expected):
    """Section 5.1 on appendix A, model-computed apart from this code to six decimals."""
    factors = post("/v1/annuity-factors", {"curve": {"flat_rate": 0.04}, "timing": timing, "lives": LIVES})[
        "factors"
    ]
    assert [life["old_age"] for life in factors] == pytest.approx(expected, abs=5e-7)
    assert factors[2]["partner"] == pytest.approx(2.208022, abs=5e-7)


def test_the_built_in_table_is_the_printed_one(post, shared, monkeypatch):
    monkeypatch.setenv("FTK_DATA_DIR", str(shared / "data/mortality"))
    request = {
        "curve": {"flat_rate": 0.0},
        "lives": [{"sex": s, "age": a} for s in ("male", "female") for a in range(116)],
    }
    printed = post("/v1/annuity-factors", request | {"mortality": "gbm-gbv-1995-2000.csv"})
    assert post("/v1/annuity-factors", request)["factors"] == printed["factors"]


def test_the_twelve_life_expectancies_of_ag2020(post, shared, monkeypatch):
    """Published to a tenth of a year."""
    monkeypatch.setenv("FTK_DATA_DIR", str(shared / "data/mortality"))
    rows = list(
        csv.DictReader((shared / "data/mortality/ag2020-life-expectancies.csv").read_text().splitlines())
    )
    assert len(rows) == 12
    for row in rows:
        life = {"sex": {"M": "male", "F": "female"}[row["sex"]], "age": int(row["age"])}
        request = {
            "curve": {"flat_rate": 0.0},
            "mortality": "ag2020",
            "valuation_date": f"{row['year']}-01-01",
            "lives": [life],
        }
        found = post("/v1/annuity-factors", request)["factors"][0]["life_expectancy"]
        assert found == pytest.approx(float(row["life_expectancy"]), abs=0.1), row


def test_the_policy_ratios_of_a_real_fund(post, shared):
    """KLM Cabinepersoneel printed both ratios to a tenth of a point, so they can differ by that much."""
    rows = list(csv.DictReader((shared / "data/funds/monthly-coverage-ratios.csv").read_text().splitlines()))
    ratios = [float(row["funding_ratio_pct"]) / 100 for row in rows]
    assert len(rows) == 36
    for month in range(11, 36):
        sheet = {
            "liabilities": {"value": 1},
            "assets": [{"class": "cash", "value": ratios[month]}],
            "coverage_ratio_history": ratios[month - 11 : month],
        }
        found = post("/v1/coverage-ratios", sheet)["coverage_ratios"]["policy"]
        assert found == pytest.approx(float(rows[month]["policy_funding_ratio_pct"]) / 100, abs=0.001), rows[
            month
        ]


def test_provisions_do_not_jump_at_the_years_end(shared):
    """AG2024. A day's interest at 3% is 0.008%, and a day's mortality and trend are less."""

    def provisions(day):
        member = {"status": "deferred", "sex": "male", "birth_date": "1970-06-15", "old_age_pension": 10_000}
        request = {
            "valuation_date": day,
            "curve": {"flat_rate": 0.03},
            "pension_age": 68,
            "members": [member],
        }
        tables = {f"mortality.{sex}": shared / f"data/mortality/ag2024-{sex}.csv" for sex in ("men", "women")}
        return ftk.run("liabilities", request, files=tables)["technical_provisions"]

    values = [provisions(day) for day in ("2026-12-29", "2026-12-30", "2026-12-31", "2027-01-01")]
    assert round(values[2]) == 93_774
    assert all(1 < later / earlier < 1.00016 for earlier, later in pairwise(values))
