"""Part-time work: new rights are rate · (full-time salary − franchise) · part_time, whichever columns say so."""

import pytest

PREMIUM = "/v1/premium"
REQUEST = {
    "valuation_date": "2026-09-30",
    "curve": {"flat_rate": 0.03},
    "required_ratio": 1.2,
    "accrual": {"rate": 0.02, "franchise": 20_000},
}
MAN = {"status": "active", "sex": "male", "age": 45, "salary": 60_000}


def extract(header, *rows):
    return f"status;geslacht;leeftijd;{header}\n" + "".join(f"actief;m;45;{row}\n" for row in rows)


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


@pytest.fixture(scope="module")
def premium(post):
    return lambda *members: post(PREMIUM, REQUEST | {"accrual": REQUEST["accrual"] | {"members": members}})


def single(answer):
    return answer["cost_covering_premium"]["single_premium"]


def test_half_the_time_earns_half_the_rights(premium):
    whole, half = premium(MAN), premium(MAN | {"part_time": 0.5})
    assert (single(half), half["payroll"]) == pytest.approx((single(whole) / 2, 30_000))
    assert "full_time_assumed" in codes(whole) - codes(half)


@pytest.mark.parametrize(
    ("header", "rows", "reading"),
    [
        ("salaris;Deeltijdfactor", ("60000;0,5", "60000;1"), "salary at full time"),
        ("salaris;Deeltijd %", ("60000;50", "60000;100"), "salary at full time"),
        ("salaris;Deeltijdpercentage", ("60000;50", "60000;100"), "salary at full time"),
        ("salaris;Parttime perc", ("60000;0,5", "60000;1"), "salary at full time"),
        ("salaris;FTE", ("60000;50%", "60000;"), "salary at full time"),
        ("Voltijdsalaris;Deeltijdfactor", ("60000;0,5", "60000;1"), None),
        ("Deeltijdsalaris;Deeltijdfactor", ("30000;0,5", "60000;1"), None),
        ("Salaris fulltime;Werkelijk salaris", ("60000;30000", "60000;60000"), None),
        ("Fulltime jaarsalaris;Salaris", ("60000;30000", "58000;60000"), "actually paid"),
        ("Voltijdsalaris;Salaris;DTF", ("60000;30000;0,5", "0;60000;1"), "counts only where"),
    ],
)
@pytest.mark.parametrize("query", ["", "?rates=percent"])
def test_each_way_in_which_a_file_says_it(upload, premium, header, rows, reading, query):
    answer = upload(PREMIUM + query, REQUEST, {"accrual.members": extract(header, *rows)})
    assert single(answer) == pytest.approx(1.5 * single(premium(MAN)))
    said = [
        warning["detail"] for warning in answer["warnings"] if warning["code"] == "salary_reading_assumed"
    ]
    assert [reading in detail for detail in said] == [True] * bool(reading)


def test_a_mapping_says_which_salary_it_is(upload, premium):
    request = REQUEST | {"mapping": {"version": 1, "columns": {"salaris": "actual_salary"}}}
    answer = upload(PREMIUM, request, {"accrual.members": extract("salaris;deeltijdfactor", "30000;0,5")})
    assert single(answer) == pytest.approx(single(premium(MAN)) / 2)
    assert "salary_reading_assumed" not in codes(answer)


@pytest.mark.parametrize(
    ("header", "cells", "code"),
    [
        ("Deeltijdfactor", ("1", "80"), "out_of_range"),
        ("Deeltijdfactor", ("1", "-0,5"), "out_of_range"),
        ("Deeltijdpercentage", ("100", "0,8"), "ambiguous_percent"),
        ("Deeltijd (%)", ("", "0,8"), "ambiguous_percent"),
        ("Parttime", ("1", "0"), "unclear_column"),
        ("Parttime", ("1", "ja"), "unreadable_cell"),
    ],
)
def test_a_factor_in_doubt_is_refused_only_where_rights_accrue(upload, header, cells, code):
    file = extract(f"OP;salaris;{header}", *(f"100;60000;{cell}" for cell in cells))
    (error,) = upload(PREMIUM, REQUEST, {"accrual.members": file}, 422)["errors"]
    assert (error["row"], error["column"], error["code"]) == (3, header, code)
    upload("/v1/liabilities", {"curve": {"flat_rate": 0.03}}, {"members": file})


def test_a_simulation_of_half_timers_is_that_of_half_as_many(post):
    """Entrants too work half time, so this holds in every year."""

    def paths(member):
        fund = {"members": [member], "accrual": REQUEST["accrual"], "coverage_ratio": 1.2}
        request = {"seed": 1, "scenarios": 1, "years": 30, "paths": True, "rules": "ftk-2015", "fund": fund}
        return post("/v1/monte-carlo", request)["variants"][0]["paths"]["technical_provisions"]

    halved = paths(MAN | {"count": 10, "part_time": 0.5, "old_age_pension": 500})
    assert halved == pytest.approx(paths(MAN | {"count": 5, "old_age_pension": 1000}), rel=1e-12)
