"""The solvency test's report shows the figures of a closed form, or of the JSON answer."""

import pytest

TEST = "solvency-test"


def test_the_figures_of_a_fund_with_equity_risk_alone(report, sheet):
    # S2 is 30% of 50/130 of the assets, so V = (100 + V)·15/130 = 1500/115 = 13.04.
    shown = report(TEST, sheet())
    assert "✓ Sufficient The nominal coverage ratio of 130.0% meets the required 113.0%" in shown.text
    assert shown.row("S2 Equity and property") == ["15.00", "13.04", "13.0%"]
    assert shown.row("Own funds less the required") == ["16.96"]
    assert shown.row("Developed equity (1)") == ["13.04", "100.0%"]
    assert shown.row("Equity −10%")[:2] == ["125.0%", "−5.0"]
    assert "no_insurance_risk" in shown.text
    assert shown.row("Software") == [f"ftk-solvency {shown.headers['X-FTK-Version']}"]


def test_dutch_terms_and_numbers_in_billions(report, sheet):
    shown = report(TEST, sheet(unit=1e8), locale="nl")
    assert ("html", {"lang": "nl"}) in shown.elements
    assert "bedragen × 1.000.000" in shown.text
    assert shown.row("Vereist eigen vermogen") == ["1.304"]
    assert shown.row("Vereist") == ["113,0%"]
    assert "Het verzekeringstechnisch risico (S6) ontbreekt" in shown.text


@pytest.mark.parametrize(
    ("assets", "verdict"),
    [
        # The required ratio is A / (A - 15), which 115 just meets.
        (114.99, "△ Reserve deficit The nominal coverage ratio of 114.99% is below the required 115.00%"),
        (90, "✕ Funding deficit The nominal coverage ratio of 90.0% is below the minimum of 104.0%"),
    ],
)
def test_deficits(report, sheet, assets, verdict):
    shown = report(TEST, sheet(assets))
    assert verdict in shown.text
    assert "Shortfall to the required" in shown.text


def test_a_verdict_on_the_policy_ratio_explains_a_surplus_that_contradicts_it(report, sheet):
    text = report(TEST, sheet(coverage_ratio_history=[1.06] * 11)).text
    assert "Reserve deficit The policy coverage ratio of 108.0%" in text
    assert "that of the valuation date alone" in text


def test_the_simplified_model_and_the_flip(report, hard_requests):
    assert "are 30% of the technical provisions" in report(*hard_requests["simplified"]).text
    flipped = report(*hard_requests["flip"])
    assert "The required own funds of 25.00 are that point" in flipped.text
    assert flipped.row("Total")[1] == f"{544**0.5:.2f}"


def test_hundreds_of_positions_still_add_up(report, hard_requests):
    shown = report(*hard_requests["many positions"])
    rows = shown.rows
    start = rows.index(["Position", "Share", "Of the total"]) + 1
    *listed, total = rows[start : start + 202]
    assert (listed[-1][0].endswith(" others"), total[0]) == (True, "Total")
    # Each is rounded to a whole million.
    assert sum(shown.number(row[1]) for row in listed) == pytest.approx(shown.number(total[1]), abs=0.5 * 202)


def test_the_steps_are_listed_when_asked_for(report, post, sheet):
    shown = report(TEST, sheet(), explain="true")
    steps = post("/v1/solvency-test?explain=true", sheet())["explanation"]
    assert all(f"{step['name']} = {step['formula']} = " in shown.text for step in steps)
    assert "required_own_funds = total = 13.04347826" in shown.text
    assert "step by step" not in report(TEST, sheet()).text


def test_each_assumption_is_worth_what_the_json_says_and_the_verdict_names_those_that_decide(
    report, post, sheet
):
    request = sheet(116, insurance_risk={"share": 0})
    request["assets"][0]["class"] = "equity_emerging"
    request["assets"][0]["value"], request["assets"][1]["value"] = (
        38,
        78,
    )  # it needs 116 / (116 - 15.2) = 115.1%
    assumed = post("/v1/solvency-test?explain=true", request)["assumptions"]
    shown, dutch = report(TEST, request), report(TEST, request, locale="nl")
    for one in assumed:
        row = shown.row(f"{one['detail']} {one['code']}")
        assert row[:2] == [one["alternative"], f"{one['required_ratio']:.1%}"]
        assert row[3].startswith("→") == one["changes_status"]
        assert shown.text.count(one["detail"]) == 1  # and not again among the warnings
        assert one["alternative"] not in dutch.text
    assert "currency_assumed" in [one["code"] for one in assumed if one["changes_status"]]
    assert f"This status hangs on {sum(one['changes_status'] for one in assumed)} assumption" in shown.text
    assert shown.text.index("What this answer assumes") < shown.text.index("Balance sheet")
    assert "hangs on" not in report(TEST, sheet(200)).text


def test_what_funds_print(report, sheet):
    request = sheet(
        policy_ratio=1.25,
        interest_rate_hedge_basis="assets",
        other_provisions={"reinsured": 7, "members_risk": 3},
        currency_exposures={"other_emerging": 10},
        partial_model_addon=2,
        conventions={
            "infrastructure": "unlisted_property",
            "addon": "after",
            "tracking_error_threshold": 0.01,
        },
    )
    shown = report(TEST, request)
    assert shown.row("Policy, as given") == ["125.0%"]
    assert shown.row("Interest rate hedge")[-1].endswith("%")
    assert "100.0% of the coverage ratio's risk" in shown.text
    assert (shown.row("Of which reinsured"), shown.row("Of which at the members' risk")) == (
        ["7.00"],
        ["3.00"],
    )
    assert shown.row("Infrastructure counts as") == ["Unlisted property"]
    assert shown.row("No S10 below a tracking error of") == ["1.00%"]
    assert shown.row("Exposure to other emerging currencies")
    assert "The add-on comes after the iteration" in shown.text


def test_a_sum_of_like_positions_is_named_in_dutch(report, sheet):
    shown = report(
        TEST, sheet() | {"assets": [{"class": "equity_developed", "value": 0.013}] * 10_001}, locale="nl"
    )
    assert shown.row("Aandelen ontwikkeld: 10.001 posities")


def test_the_files_are_reconciled(report, hard_requests):
    shown = report(*hard_requests["files"], locale="nl")
    assert "22 regels gelezen, waarvan 20 gebruikt. Weggelaten als totaal: 1 (regel 25)." in shown.text
    # The example's own total row, less the 90 million of the fund that is looked through.
    assert ["Totaal", "20", "842.696.036,93", "6.608.302,30", "849.304.339,23"] in shown.rows
    assert ["Totaal", "17", "1.200.000.000,00", "90.000.000,00"] in shown.rows


def test_a_long_list_is_shown_by_its_kinds(report, sheet):
    # The fund of the first test, with its equity in 2,500 parts.
    assets = [{"class": "cash", "value": 80}, *[{"class": "equity_developed", "value": 0.02}] * 2500]
    shown = report(TEST, sheet() | {"assets": assets})
    assert shown.row("Developed equity: 2,500 positions") == ["13.04", "100.0%"]
