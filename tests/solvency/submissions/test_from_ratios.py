"""Rows with only ratios. The statuses follow Pensioenwet art. 131 and 132: a deficit lies strictly below its limit."""

import pytest


def row(policy=None, required=1.2, status=None, day="2024-12-31", **more):
    reported = {"policy_ratio": policy, "required_ratio": required, "status": status} | more
    return {"valuation_date": day} | {f"reported_{name}": value for name, value in reported.items()}


def codes(notices):
    """Without the one that all these rows have, for the ratios that are taken as given."""
    return [notice["code"] for notice in notices if notice["code"] != "not_checked"]


def unchecked(found):
    (detail,) = [notice["detail"] for notice in found["warnings"] if notice["code"] == "not_checked"]
    return detail.removesuffix(".").rpartition(": ")[2].split(", ")


def causes(found):
    return {finding["field"]: (finding["computed"], finding["cause"]) for finding in found["findings"]}


@pytest.mark.parametrize(
    ("policy", "status"),
    [(1.3, "sufficient"), (1.199, "reserve_deficit"), (1.06, "reserve_deficit"), (0.99, "funding_deficit")],
)
def test_only_the_status_that_follows_from_the_ratios_agrees(verdicts, policy, status):
    claims = [None, "sufficient", "reserve_deficit", "funding_deficit"]
    results = verdicts([row(policy, status=claim) for claim in claims])
    assert [found["verdict"] for found in results] == ["computed"] + [
        "agrees" if claim == status else "differs" for claim in claims[1:]
    ]
    assert {found["result"]["status"] for found in results} == {status}
    assert {finding["cause"] for found in results for finding in found["findings"]} == {
        "status_against_ratios"
    }
    assert results[0]["result"]["coverage_ratios"] == {"policy": policy, "required": 1.2, "minimum": 1.04}
    assert (codes(results[0]["warnings"]), unchecked(results[1])) == ([], ["policy_ratio", "required_ratio"])


def test_ratios_that_print_the_same_may_be_either_way(verdicts):
    results = verdicts(
        [row(1.2, status=claim) for claim in (None, "sufficient", "reserve_deficit", "funding_deficit")]
    )
    assert [found["verdict"] for found in results] == ["computed", "agrees", "agrees", "differs"]
    assert results[0]["result"]["status"] == "sufficient"


def test_the_minimum_is_assumed_aloud_where_the_status_hangs_on_it(verdicts):
    assumed, own, from_amounts = verdicts(
        [
            row(1.042, status="funding_deficit"),
            row(1.042, status="funding_deficit", minimum_ratio=1.04),
            row(1.042, minimum_own_funds=44, technical_provisions=1000),
        ]
    )
    assert (assumed["verdict"], codes(assumed["warnings"])) == ("agrees", ["minimum_own_funds_assumed"])
    assert (own["verdict"], codes(own["warnings"])) == ("differs", [])
    assert from_amounts["result"]["status"] == "funding_deficit"


def test_the_rules_of_the_date_say_which_ratio_counts(verdicts):
    both = {"policy": 1.1, "coverage_ratio": 1.25, "status": "sufficient"}
    today, before, nominal = verdicts([row(**both), row(**both, day="2013-12-31"), row(coverage_ratio=1.25)])
    assert today["findings"][0]["cause"] == "status_on_nominal_ratio"
    assert before["verdict"] == "agrees"
    assert (nominal["result"]["status"], codes(nominal["warnings"])) == ("sufficient", ["no_history"])


def test_a_status_that_the_ratios_do_not_settle_is_left_out(verdicts):
    open_question, below = verdicts([row(1.1, None, "sufficient"), row(0.9, None)])
    assert (open_question["verdict"], codes(open_question["warnings"])) == (
        "computed",
        ["no_status"],
    )
    assert unchecked(open_question) == ["policy_ratio", "status"]
    assert "status" not in open_question["result"]
    assert below["result"]["status"] == "funding_deficit"


def test_percentages_are_found_and_a_margin_is_no_ratio(verdicts):
    percent, margin = verdicts([row(110, 1.2, "reserve_deficit"), row(1.1, 0.2)])
    assert [(found["field"], found["cause"]) for found in percent["findings"]] == [
        ("policy_ratio", "percent_for_fraction")
    ]
    assert codes(margin["errors"]) == ["out_of_range"]


def test_components_and_a_status_are_both_checked(verdicts):
    (found,) = verdicts([row(1.1, status="sufficient", s2=3, s3=4, total=5)])
    assert found["result"]["total"] == 5
    assert [finding["field"] for finding in found["findings"]] == ["status"]


def test_a_required_ratio_must_follow_from_the_amounts(verdicts):
    """200 over 1,000 is a required ratio of 120%, at which 110% is a reserve deficit."""
    amounts = {"s2": 200, "required_own_funds": 200, "technical_provisions": 1000}
    false, true = verdicts(
        [row(1.1, 1.06, "sufficient", **amounts), row(1.1, 1.2, "reserve_deficit", **amounts)]
    )
    assert causes(false) == {
        "required_ratio": (1.2, "against_amounts"),
        "status": ("reserve_deficit", "follows_from_others"),
    }
    assert (false["verdict"], true["verdict"]) == ("differs", "agrees")
    assert unchecked(true) == ["s2", "technical_provisions", "policy_ratio"]


@pytest.mark.parametrize(
    ("figures", "wrong"),
    [
        ({"required_own_funds": 200}, {}),
        ({"required_own_funds": 202}, {}),  # two units of the finest digit
        ({"required_own_funds": 204}, {"required_ratio": 1.204}),
        ({"total": 250}, {"required_ratio": 1.25}),
        ({"s2": 150, "s8": 200}, {"required_ratio": 1.25}),
        ({"total": 200, "required_own_funds": 150}, {"required_own_funds": 200}),
        ({"s2": 200, "total": 200, "required_own_funds": 150}, {"required_own_funds": 200}),
        ({"minimum_own_funds": 42, "minimum_ratio": 1.042}, {}),
        ({"minimum_own_funds": 42, "minimum_ratio": 1.02}, {"minimum_ratio": 1.042}),
    ],
)
def test_each_identity_between_reported_figures(verdicts, figures, wrong):
    (found,) = verdicts([row(technical_provisions=1000, **figures)])
    assert {name: computed for name, (computed, _) in causes(found).items()} == pytest.approx(wrong)
    assert found["verdict"] == ("differs" if wrong else "agrees")


def test_a_table_of_ratios_needs_no_prefix(send):
    text = "kenmerk;peildatum;beleidsdekkingsgraad (%);vereiste dekkingsgraad (%);status\n"
    text += "A;31-12-2024;118,2;121,4;reservetekort\nB;31-12-2024;118,2;121,4;toereikend\nC;31-12-2024;130;121,4;concept\n"
    results = send(text).json["results"]
    assert [found["verdict"] for found in results] == ["agrees", "differs", "computed"]
    assert "status cannot be read" in results[2]["warnings"][0]["detail"]


@pytest.mark.parametrize("form", ["csv", "ndjson", "xlsx", "html"])
def test_every_format_takes_such_rows(send, table, form):
    rows = [row(1.1, status="sufficient", minimum_ratio=104), row(1.3), row(1.1, None)]
    answer = send(table(rows), f"format={form}").data
    assert form == "xlsx" or b"eserve" in answer
