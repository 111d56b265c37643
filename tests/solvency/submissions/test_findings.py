"""Verdicts, and the usual mistakes. Wrong figures come from the single route or from the formula below."""

import math

import pytest

SINGLE = "/v1/solvency-test"
# Regeling Pensioenwet art. 25, where the falling rate binds.
DOWN = {("s1", "s2"): 0.4, ("s1", "s5"): 0.4, ("s2", "s5"): 0.5}
UP = {("s2", "s5"): 0.5}
PRINTED = {"s1": 6041.9, "s2": 21865.5, "s3": 12016.6, "s5": 7526.6, "s6": 3847.6}


def joined(s, correlations, factor=2):
    cross = sum(rho * s[i] * s[j] for (i, j), rho in correlations.items())
    return math.sqrt(sum(amount**2 for amount in s.values()) + factor * cross)


def without(*pairs):
    return {pair: rho for pair, rho in DOWN.items() if pair not in pairs}


def reporting(figures, digits=2):
    return {f"reported_{name}": x if isinstance(x, str) else round(x, digits) for name, x in figures.items()}


def breakdown(part):
    return part["components"] | {"diversification": part["diversification"], "total": part["total"]}


def causes(row):
    return {finding["field"]: finding["cause"] for finding in row["findings"]}


def codes(row):
    return {notice["code"] for notice in row["warnings"]}


@pytest.fixture
def single(post, as_sheet, fund):
    return lambda **changes: post(SINGLE, as_sheet(fund) | changes)


def test_right_figures_agree(verdicts, fund, single):
    right = single(indexation={"inflation": 0.02})
    amounts = {
        name: right[name]
        for name in ("required_own_funds", "technical_provisions", "minimum_own_funds", "status")
    }
    ratios = right["coverage_ratios"]
    ratios = {
        "coverage_ratio": ratios["nominal"],
        "real_ratio": ratios["real"],
        "required_ratio": ratios["required"],
    }
    row = (
        fund
        | {"inflation": 0.02}
        | reporting(breakdown(right["equilibrium"]) | amounts, 0)
        | reporting(ratios, 3)
    )
    found, silent = verdicts([row, fund])
    assert (found["verdict"], found["findings"], silent["verdict"]) == ("agrees", [], "computed")
    assert "not_checked" not in codes(found)


def test_a_finding_says_by_how_much(verdicts, fund, single):
    (finding,) = verdicts([fund | {"reported_total": 9876.54}])[0]["findings"]
    total = single()["equilibrium"]["total"]
    assert (finding["field"], finding["reported"], finding["cause"]) == ("total", 9876.54, "unknown")
    assert (finding["computed"], finding["difference"]) == pytest.approx((total, 9876.54 - total), rel=1e-12)


@pytest.mark.parametrize(
    ("reported", "query", "verdict"),
    [
        # S6 is 1,260 and the total about 9,000, so the default tolerance is about 0.9.
        ({"s6": 1260.71}, "", "agrees"),
        ({"s6": 1261.21}, "", "differs"),
        ({"s6": 1261.21}, "tolerance=0.001", "agrees"),
        ({"s6": 1262}, "", "agrees"),
        ({"s6": 1263}, "", "differs"),
        ({"s6": 1262, "s7": 0.1}, "", "differs"),
        ({"s6": 1260.2}, "tolerance=0", "agrees"),
        ({"s6": 1260.3}, "tolerance=0", "differs"),
        ({"coverage_ratio": 53400 / 42000 + 0.00059}, "", "agrees"),
        ({"coverage_ratio": 53400 / 42000 - 0.00061}, "", "differs"),
    ],
)
def test_the_tolerances(verdicts, fund, reported, query, verdict):
    assert verdicts([fund | reporting(reported, 9)], query)[0]["verdict"] == verdict


def test_the_usual_mistakes_on_a_balance_sheet_are_named(verdicts, fund, single, as_sheet):
    right = single()
    at_rest = right["equilibrium"]["components"]

    def iterated(correlations):
        """The law's iteration, with each step's components from the single route."""
        total = 0.0
        for _ in range(14):
            scale = (42000 + total) / right["assets"]
            assets = [held | {"value": held["value"] * scale} for held in as_sheet(fund)["assets"]]
            exposures = {"USD": 6000 * scale, "GBP": 1500 * scale}
            s = single(assets=assets, currency_exposures=exposures)["actual"]["components"]
            total = joined(s, correlations)
        return s | {"total": total}

    planted = [
        (breakdown(right["actual"]), "no_iteration", "did not iterate"),
        ({"required_own_funds": right["actual"]["total"]}, "no_iteration", "did not iterate"),
        (breakdown(single(rules="ftk-2007")["equilibrium"]), "wrong_rules", "older rule set ftk-2007"),
        ({"required_own_funds": single(rules="ftk-2004")["required_own_funds"]}, "wrong_rules", "ftk-2004"),
        (at_rest | {"total": joined(at_rest, without(("s2", "s5")))}, "dropped_correlation", "S2 and S5"),
        ({"total": joined(at_rest, without(("s1", "s2")))}, "dropped_correlation", "S1 and S2"),
        (iterated(without(("s1", "s5"))), "dropped_correlation", "S1 and S5"),
        (at_rest | {"total": joined(at_rest, UP)}, "wrong_rate_scenario", "rate scenario"),
        (iterated(UP), "wrong_rate_scenario", "rate scenario"),
        (
            breakdown(single(own_components={"s1": 0, "rate_scenario": "up"})["equilibrium"]),
            "wrong_rate_scenario",
            "rising",
        ),
        (
            {name: 1000 * x for name, x in breakdown(right["equilibrium"]).items()},
            "wrong_unit",
            "1,000 too large",
        ),
        (
            {"technical_provisions": 42.0, "total": right["required_own_funds"] / 1000},
            "wrong_unit",
            "1,000 too small",
        ),
        (
            {name: x / 420 for name, x in at_rest.items()},
            "wrong_unit",
            "percentage of the technical provisions",
        ),
        ({"coverage_ratio": 127.1}, "percent_for_fraction", "percentage"),
        ({"coverage_ratio": 140.0}, "percent_for_fraction", "percentage"),
        ({"diversification": -right["equilibrium"]["diversification"]}, "wrong_sign", "sign"),
        ({"minimum_own_funds": 1800.0}, "estimated_input", "may be right"),
    ]
    results = verdicts([fund | reporting(figures) for figures, _, _ in planted])
    for row, (figures, cause, words) in zip(results, planted, strict=True):
        assert (row["verdict"], set(causes(row).values())) == ("differs", {cause}), figures
        assert all(words in finding["likely_cause"] for finding in row["findings"]), row["findings"]


def test_two_mistakes_in_one_row_each_get_their_cause(verdicts, fund, single):
    s = single()["equilibrium"]["components"] | {"s3": 2000.0}
    (row,) = verdicts([fund | reporting(s | {"total": joined(s, DOWN), "coverage_ratio": 127.1})])
    assert causes(row) == {
        "s3": "unknown",
        "total": "follows_from_others",
        "coverage_ratio": "percent_for_fraction",
    }


def test_mistakes_that_give_the_same_figure_are_both_named(verdicts, fund, single, as_sheet):
    no_credit = fund | {"credit_bbb": None}
    s = single(assets=as_sheet(no_credit)["assets"])["equilibrium"]["components"]
    (finding,) = verdicts([no_credit | reporting({"total": joined(s, {})})])[0]["findings"]
    assert "S1 and S2 was dropped" in finding["likely_cause"]
    assert "wrong rate scenario" in finding["likely_cause"]


def test_components_alone_agree_under_either_rate_scenario(verdicts):
    totals = [joined(PRINTED, DOWN), joined(PRINTED, UP)]
    rows = [
        reporting(PRINTED | {"total": total, "diversification": total - sum(PRINTED.values())}, 1)
        for total in totals
    ]
    results = verdicts([*rows, reporting(PRINTED | {"required_own_funds": totals[1]}), reporting(PRINTED)])
    assert [row["verdict"] for row in results] == ["agrees", "agrees", "agrees", "computed"]
    assert [row["result"]["rate_scenario"] for row in results] == ["down", "up", "up", "down"]
    assert [row["result"]["total"] for row in results[:2]] == pytest.approx(totals, rel=1e-12)
    assert ["rate_scenario_assumed" in codes(row) for row in results] == [False, False, False, True]


@pytest.mark.parametrize(
    ("figures", "cause", "words"),
    [
        ({"total": joined(PRINTED, without(("s2", "s5")))}, "dropped_correlation", "S2 and S5"),
        ({"total": joined(PRINTED, {})}, "dropped_correlation", "correlation"),
        ({"total": joined(PRINTED, DOWN, factor=1)}, "dropped_correlation", "factor 2"),
        ({"total": joined(PRINTED, {("s1", "s2"): 0.5})}, "wrong_rules", "ftk-2007"),
        ({"total": sum(PRINTED.values())}, "no_diversification", "added up"),
        ({"total": 1000 * round(joined(PRINTED, DOWN), 1)}, "wrong_unit", "1,000 too large"),
        ({"total": 1000 * round(joined(PRINTED, UP), 1)}, "wrong_unit", "1,000 too large"),
        ({"total": joined(PRINTED | {"s6": 0}, DOWN)}, "component_left_out", "S6"),
        ({"total": joined(PRINTED | {"s3": 0}, UP)}, "component_left_out", "S3"),
        ({"s3": 12016600, "total": joined(PRINTED, DOWN)}, "wrong_unit", "S3"),
        (
            {"total": joined(PRINTED, UP), "diversification": sum(PRINTED.values()) - joined(PRINTED, UP)},
            "wrong_sign",
            "sign",
        ),
    ],
)
def test_the_usual_mistakes_in_components_alone_are_named(verdicts, figures, cause, words):
    (finding,) = verdicts([reporting(PRINTED | figures, 1)])[0]["findings"]
    assert finding["cause"] == cause
    assert words in finding["likely_cause"]


def test_a_figure_that_cannot_be_checked_is_named(verdicts, fund):
    results = verdicts([fund | {"reported_policy_ratio": 1.2}, reporting(PRINTED | {"coverage_ratio": 1.2})])
    for row, name in zip(results, ("policy_ratio", "coverage_ratio"), strict=True):
        (detail,) = [notice["detail"] for notice in row["warnings"] if notice["code"] == "not_checked"]
        assert (row["verdict"], detail.rpartition(" ")[2]) == ("computed", f"{name}.")


def test_the_status_is_judged_on_the_reported_policy_ratio(verdicts, fund, single):
    limit = single()["coverage_ratios"]["required"]  # the nominal ratio is above it
    claims = [
        (1.1, "reserve_deficit"),
        (limit - 0.0004, "sufficient"),
        (1.1, "sufficient"),
        (1.1, "funding_deficit"),
    ]
    results = verdicts(
        [fund | {"reported_policy_ratio": ratio, "reported_status": status} for ratio, status in claims]
    )
    assert [causes(row) for row in results] == [
        {},
        {},
        {"status": "status_on_nominal_ratio"},
        {"status": "unknown"},
    ]
    finding = results[2]["findings"][0]
    assert (finding["reported"], finding["computed"], "difference" in finding) == (
        "sufficient",
        "reserve_deficit",
        False,
    )


def test_a_requirement_on_the_positions_held_is_named(send, post, example):
    sheet = example("fund.json")
    right = post(SINGLE, sheet)
    reported = {
        "required_own_funds": right["required_own_funds_actual_mix"],
        "policy_ratio": right["coverage_ratios"]["policy"],
    }
    reported["real_ratio"] = right["coverage_ratios"]["statutory_real"]
    assert causes(send([sheet | {"reported": reported}]).json["results"][0]) == {
        "required_own_funds": "not_strategic"
    }


def test_the_simplified_model_has_no_components_to_check(send, as_sheet, fund):
    sheet = as_sheet(fund | {"cash": 5000}) | {"rules": "ftk-2007", "model": "simplified"}
    rows = [sheet | {"reported": {"required_own_funds": amount, "s1": 5}} for amount in (0.3 * 42000, 12.6)]
    right, wrong = send(rows).json["results"]
    assert (right["verdict"], causes(wrong)) == ("agrees", {"required_own_funds": "wrong_unit"})
    assert "not_checked" in codes(right)
