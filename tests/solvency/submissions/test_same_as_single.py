"""A row in a batch gets the answer of the single route: figures, warnings and refusals."""

import json
import random
import re
from collections import Counter

import pytest

SINGLE = "/v1/solvency-test"
# A warning gives no advice, or advice that the author of a table can follow.
ADVICE_FOR_TABLES = re.compile("^(?!.* Give )|column|as JSON|valuation_date")
PLAIN = (
    "equity_developed", "equity_emerging", "listed_property", "private_equity", "hedge_funds", "infrastructure",
    "unlisted_property", "commodities", "cash",
)  # fmt: skip
BONDS = {
    "government_bonds": ["government_bonds"],
    "inflation_linked_bonds": ["inflation_linked_bonds"],
    "mortgages": ["mortgages"],
    "credit": ["credit", *(f"credit_{rating}" for rating in ("aaa", "aa", "a", "bbb", "bb", "unrated"))],
}
OUT_OF_RANGE = (
    ("flat_rate", 4.0), ("flat_rate", -0.3), ("inflation", 2.0), ("interest_rate_hedge", 60.0), ("liabilities", 0.0),
    ("liabilities_duration", 151.0), ("commodities", -5.0), ("cash", 1e19), ("other_provisions", -1.0),
    ("minimum_own_funds_share", 4.2), ("liabilities_duration", None), ("cash", -1e13),
)  # fmt: skip


def random_row(draw):
    """Any mix of inputs; one row in ten has a fault."""
    size, uniform = 10 ** draw.uniform(0, 10), draw.uniform

    def maybe(value, chance=0.5):
        return value if draw.random() < chance else None

    row = {
        "id": maybe(f"fund {draw.random()}", 0.9),
        "valuation_date": draw.choice([None, "2005-06-30", "2012-12-31", "2021-01-29", "2024-12-31"]),
        "rules": maybe(draw.choice(["ftk-2004", "ftk-2007", "ftk-2015"]), 0.3),
        "flat_rate": draw.choice([uniform(-0.01, 0.06)] * 8 + [0.0, 0.2]),
        "inflation": maybe(uniform(0, 0.04)),
        "interest_rate_hedge": maybe(draw.choice([uniform(0, 1.5), 1.0]), 0.3),
        "liabilities": size,
        "liabilities_duration": uniform(0, 30),
        "other_provisions": maybe(size * uniform(0, 0.2), 0.2),
        "minimum_own_funds_share": maybe(uniform(0.03, 0.05), 0.2),
        **{name: maybe(size * draw.choice([0.0, uniform(0, 0.3)])) for name in PLAIN},
        "equity_developed": size * uniform(0.1, 0.5),
        "other": maybe(size * uniform(-1.0, 0.1), 0.2),
        **{f"currency_{code}": maybe(size * uniform(-0.1, 0.3)) for code in ("usd", "jpy", "cny", "brl")},
        **draw.choice([{}, {"members": draw.randint(1, 10**5)}, {"insurance_risk_share": uniform(0, 0.05)}]),
    }
    for kind, columns in BONDS.items():
        row |= {column: maybe(size * uniform(0, 1 / len(columns)), 0.4) for column in columns}
        row[f"{kind}_duration"] = uniform(0, 30)
    row |= {"credit_spread": maybe(uniform(0, 0.03), 0.9), "mortgages_spread": maybe(uniform(0, 0.03), 0.9)}
    return row | dict([draw.choice(OUT_OF_RANGE)] if draw.random() < 0.1 else [])


def with_what_funds_print(row, draw):
    """The same fund with some of the further columns."""
    size, uniform, choice = row["liabilities"] or 1.0, draw.uniform, draw.choice
    more = {
        "policy_ratio": uniform(0.9, 1.5),
        "currency_other_developed": size * uniform(0, 0.1),
        "currency_other_emerging": size * uniform(0, 0.1),
        "government_bonds_aaa": size * uniform(0, 0.1),
        "government_bonds_bbb": size * uniform(0, 0.1),
        "government_bonds_rating": choice(["AAA", "Aa2", "BBB-"]),
        "government_bonds_european": choice([True, False]),
        "government_bonds_spread": uniform(0, 0.01),
        "mortgages_rating": choice(["A", "NR"]),
        "credit_spread_duration": uniform(0, 8),
        "unlisted_property_loan_to_value": choice([0.0, uniform(0, 0.5)]),
        "unlisted_property_indirect": choice([True, False]),
        "equity_developed_tracking_error": uniform(0, 0.03),
        "conventions_infrastructure": choice(["unlisted_property", "equity_developed"]),
        "conventions_hedge_funds": choice(["private_equity", "equity_emerging"]),
        "conventions_credit_loss": choice(["linear", "revalued"]),
        "conventions_tracking_error_threshold": choice([0.0, 0.01]),
    }
    if row["interest_rate_hedge"] is not None:
        more["interest_rate_hedge_basis"] = choice(["assets", "liabilities"])
    if row["other_provisions"] is None:
        more |= {f"other_provisions_{kind}": size * uniform(0, 1) for kind in ("reinsured", "members_risk")}
    if "members" in row:
        more |= {"average_age": uniform(30, 70), "pension_age": 68, "partner_pension": choice([True, False])}
    more = {name: value for name, value in more.items() if draw.random() < 0.4}
    if "equity_developed_tracking_error" in more and draw.random() < 0.5:
        more["equity_developed_expense_ratio"] = 0.004
    return row | more


def near_the_flip():
    """Bonds far shorter than the liabilities lose in both scenarios, so the total jumps where the binding one flips."""
    fund = {"rules": "ftk-2015", "liabilities": 100.0, "liabilities_duration": 20.0}
    fund |= {"equity_developed": 60.0, "government_bonds_duration": 5.0}
    return [
        fund | {"flat_rate": rate, "government_bonds": float(value), "other": 70.0 - value}
        for rate in (0.05, -0.05)
        for value in range(290, 330)
    ]


def assert_same(found, expected, size):
    """To 1e-12 of the figure or, where amounts cancel, of the provisions."""
    if isinstance(expected, dict):
        assert found.keys() == expected.keys()
        for name in expected:
            assert_same(found[name], expected[name], 1.0 if name == "coverage_ratios" else size)
    else:
        assert found == (
            pytest.approx(expected, rel=1e-12, abs=1e-12 * size) if type(expected) is float else expected
        )


def codes(notices):
    return {notice["code"] for notice in notices}


def without_advice(warnings):
    """A table row is advised in terms of its columns, and shares its warnings, which so have no amounts."""
    found = set()
    for warning in warnings:
        fact = re.sub(r" \([^)]*( in all|\d%)\)", "", warning["detail"]).partition(". ")[0]
        words = frozenset(re.findall(r"[\w%]+", fact))  # currencies come in the order of the columns
        found.add((warning["code"], warning["code"] == "unused_field" or words))  # one fund gets those joined
    return found


def test_a_table_row_gets_the_answer_of_the_single_route(client, send, table, as_sheet):
    draw, seen = random.Random(126), Counter()
    rows = [random_row(draw) for _ in range(1500)] + near_the_flip()
    rows[:500] = [with_what_funds_print(row, draw) for row in rows[:500]]
    for row, found in zip(rows, send(table(rows)).json["results"], strict=True):
        single = client.post(SINGLE, json=as_sheet(row)).json
        if "errors" in single:
            assert (found["verdict"], codes(found["errors"])) == ("invalid", codes(single["errors"])), row
            seen.update(codes(single["errors"]))
            continue
        assert without_advice(found["warnings"]) == without_advice(single["warnings"]), row
        assert all(ADVICE_FOR_TABLES.search(warning["detail"]) for warning in found["warnings"]), found[
            "warnings"
        ]
        seen.update(
            [*codes(single.pop("warnings")), single["equilibrium"]["rate_scenario"], single["status"]]
        )
        del single["iterations"]
        assert_same(found["result"], single, row["liabilities"])
    reached = {
        "up",
        "down",
        "rate_scenario_flips",
        "two_equilibria",
        "no_equilibrium",
        "no_assets",
        "high_rate",
    }
    assert seen.keys() >= reached | {"negative_rates", "short_currency", "rate_in_percent", "funding_deficit"}


def test_rows_of_one_shape_keep_their_own_figures(post, send, table, as_sheet, fund):
    """The random rows seldom share a shape, so here each further column goes through the arrays."""
    draw, base = (
        random.Random(5),
        fund | {"interest_rate_hedge": 0.6, "other_provisions": None, "infrastructure": 900},
    )
    base |= {"insurance_risk_share": None, "members": 5000, "mortgages": 800, "mortgages_duration": 7}
    seen = {}
    for _ in range(20):
        seen |= with_what_funds_print(base, draw)
    rows = [
        {
            name: value * draw.uniform(0.8, 1.2) if type(value) is float else value
            for name, value in seen.items()
        }
        for _ in range(4)
    ]
    for row, found in zip(rows, send(table(rows)).json["results"], strict=True):
        single = post(SINGLE, as_sheet(row))
        assert codes(found["warnings"]) == codes(single.pop("warnings"))
        del single["iterations"]
        assert_same(found["result"], single, row["liabilities"])


def test_a_json_row_gets_the_very_answer_of_the_single_route(client, send, as_sheet, example):
    draw = random.Random(127)
    sheets = [example("fund.json"), *(as_sheet(random_row(draw)) for _ in range(200))]
    for sheet, found in zip(sheets, send(sheets).json["results"], strict=True):
        single = client.post(SINGLE, data=json.dumps(sheet)).json
        if "errors" in single:
            assert found["errors"] == single["errors"]
        else:
            assert found["result"] | {"warnings": found["warnings"]} == single


def test_the_shared_cases_agree_with_their_answers(shared, send):
    cases = [json.loads(path.read_text()) for path in sorted((shared / "cases").glob("*.json"))]
    rows = [
        case["request"] | {"reported": {"required_own_funds": case["expected"]["required_own_funds"]}}
        for case in cases
    ]
    assert send(rows, "tolerance=1e-9").json["summary"]["agrees"] == len(cases) > 0


@pytest.mark.parametrize("as_table", [True, False])
def test_each_date_picks_its_column_of_a_shared_curve(post, send, table, as_sheet, fund, as_table):
    curve = b"maturity,2023-12-31,2024-12-31\n1,0.031,0.022\n10,0.024,0.023\n30,0.021,0.019\n"
    zero_rates = {
        "2023-12-31": {"1": 0.031, "10": 0.024, "30": 0.021},
        "2024-12-31": {"1": 0.022, "10": 0.023, "30": 0.019},
    }
    rows = [
        fund | {"flat_rate": None, "valuation_date": day} for day in (*zero_rates, "2022-12-31", None)
    ] + [fund]
    file = table(rows) if as_table else json.dumps([as_sheet(row) for row in rows]).encode()
    results = send({"file": file, "curve.zero_rates": curve}).json["results"]
    for i in (0, 1, 4):
        single = post(
            SINGLE, {"curve": {"zero_rates": zero_rates[rows[i]["valuation_date"]]}} | as_sheet(rows[i])
        )
        assert results[i]["result"]["required_own_funds"] == pytest.approx(
            single["required_own_funds"], rel=1e-12
        )
    assert [codes(row["errors"]) for row in results[2:4]] == [
        {"date_not_in_file"},
        {"missing_valuation_date"},
    ]


def test_the_query_fills_in_what_rows_leave_out(verdicts, fund):
    bare = fund | {"valuation_date": None, "flat_rate": None}
    rows = [
        bare,
        bare | {"valuation_date": "2012-12-31"},
        bare | {"rules": "ftk-2015"},
        bare | {"flat_rate": 0.04},
    ]
    results = [
        row["result"] for row in verdicts(rows, "rules=ftk-2004&flat_rate=0.025&valuation_date=2024-12-31")
    ]
    assert [result["rules"] for result in results] == ["ftk-2004", "ftk-2007", "ftk-2015", "ftk-2004"]
    assert [result["valuation_date"][:4] for result in results] == ["2024", "2012", "2024", "2024"]
    assert results[2]["required_own_funds"] == pytest.approx(
        verdicts([fund])[0]["result"]["required_own_funds"], rel=1e-12
    )
    assert results[3]["required_own_funds"] > results[0]["required_own_funds"]


def test_a_shared_curve_of_another_date_is_warned_of_in_those_rows(send, table, fund):
    rows = table([fund | {"flat_rate": None, "valuation_date": day} for day in ("2024-12-31", "2023-12-31")])
    for header, warned in ((b"2024-12-31", [False, True]), (b"rate", [False, False])):
        results = send({"file": rows, "curve.zero_rates": b"maturity,%b\n1,0.025\n30,0.025\n" % header}).json[
            "results"
        ]
        assert ["file_of_another_date" in codes(row["warnings"]) for row in results] == warned
        flat = send(table([fund])).json["results"][0]["result"]["required_own_funds"]
        assert [row["result"]["required_own_funds"] for row in results] == pytest.approx(
            [flat] * 2, rel=1e-12
        )
