"""Reports show the figures of a closed form, or of the JSON answer, which other tests hold to its sources."""

import json

import pytest

TEST = "solvency-test"


def number(text):
    return float(text.replace(",", "").replace("−", "-").rstrip("%"))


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
    rows = report(*hard_requests["many positions"]).rows
    start = rows.index(["Position", "Share", "Of the total"]) + 1
    *listed, total = rows[start : start + 202]
    assert (listed[-1][0].endswith(" others"), total[0]) == (True, "Total")
    # Each is rounded to a whole million.
    assert sum(number(row[1]) for row in listed) == pytest.approx(number(total[1]), abs=0.5 * 202)


def test_the_steps_are_listed_when_asked_for(report, post, sheet):
    shown = report(TEST, sheet(), explain="true")
    steps = post("/v1/solvency-test?explain=true", sheet())["explanation"]
    assert all(f"{step['name']} = {step['formula']} = " in shown.text for step in steps)
    assert "required_own_funds = total = 13.04347826" in shown.text
    assert "step by step" not in report(TEST, sheet()).text


def test_a_flat_curve(report):
    shown = report("term-structure", {"curve": {"flat_rate": 0.04}, "max_maturity": 15})
    assert shown.row("15") == ["4.000%", "4.000%", f"{1.04**-15:.6f}"]


def test_a_recovery_plan(report, post, example):
    request = example("recovery-plan.json")
    plan, shown = post("/v1/recovery-plan", request), report("recovery-plan", request)
    assert "✕ Does not recover within 10 years" in shown.text
    assert f"a cut of {plan['yearly_cut']:.2%} in each year" in shown.text
    change = [100 * values[10] for values in plan["by_year"]["change"].values()]
    expected = [
        *change,
        100 * plan["by_year"]["coverage_ratio"][10],
        100 * plan["by_year"]["policy_ratio"][10],
    ]
    assert [number(cell) for cell in shown.row("10")] == pytest.approx(expected, abs=0.05)


def test_a_recovery_plan_says_where_its_measures_leave_a_cut_to_the_minimum(report, post, example):
    request = example("recovery-plan.json") | {"years_below_minimum": 3}
    plan, text = post("/v1/recovery-plan", request), report("recovery-plan", request).text
    cut = 1 - plan["by_year"]["coverage_ratio"][2] / 1.042  # the fifth measurement is two years on
    assert f"It would take {cut:.2%} of the rights." in text
    assert "With the yearly cut, such a cut still falls due in year 2." in text
    assert "With the extra premium, such a cut still falls due in year 2." in text


def test_a_recovery_plan_under_the_older_rules(report, post, example):
    request = example("recovery-plan.json") | {"valuation_date": "2012-12-31", "expected_return": 0.06}
    del request["years_below_minimum"]
    request["assets"][2]["spread"] = 0.012
    plan, text = post("/v1/recovery-plan", request), report("recovery-plan", request).text
    assert f"A top-up of {plan['top_up']:,.1f} is needed at once" in text
    assert "With instalments" in text


def test_an_annuity_without_risk_pays_the_fixed_payment(report, example):
    request = example("contracts/annuity-figure-1a.json") | {"exposure": 0, "rate": 0}
    shown = report("contracts/variable-annuity", request)
    assert "The first payment is 5,000" in shown.text
    assert shown.row("19")[:6] == ["5,000"] * 6


def test_a_batch_counts_all_rows_and_says_how_many_it_lists(report):
    # √(30² + 40²) = 50, as S3 and S4 are not correlated.
    rows = [f"fund {i},ftk-2015,30.0,40.0,{70 if i < 600 else 50}" for i in range(610)]
    shown = report(
        "batch/solvency-test", "\n".join(["id,rules,reported_s3,reported_s4,reported_total", *rows])
    )
    assert "△ 600 rows need attention" in shown.text
    assert "The first 500 of 600 are listed" in shown.text
    assert shown.row("Total")[1:] == ["70.000", "50.000", "+20.000"]


def test_a_simulation_sets_its_variants_side_by_side(report, post, example):
    request = example("monte-carlo/two-mixes.json") | {"scenarios": 200}
    result, shown = post("/v1/monte-carlo", request), report("monte-carlo", request)
    chances = [variant["summary"]["underfunding_probability"] for variant in result["variants"]]
    assert shown.row("Chance of underfunding") == [
        f"{chance['value']:.1%} ± {100 * chance['standard_error']:.2f}" for chance in chances
    ]
    assert shown.row("2. careful")[0] == f"{chances[1]['value']:.1%}"
    assert sum(tag == "svg" for tag, _ in shown.elements) == 3 + 2 * 3  # this fund has no premium or cuts


def test_json_and_ndjson_can_carry_the_report_of_the_same_run(client, report, post, example):
    request = example("monte-carlo/two-mixes.json") | {"scenarios": 50, "variants": [{}]}
    del request["seed"]
    stream = client.post("/v1/monte-carlo?format=ndjson&report=true&locale=nl", data=json.dumps(request))
    *progress, last = map(json.loads, stream.text.splitlines())
    assert progress
    assert f'Startwaarde</th><td class="name">{last["seed"]}<' in last["report"]
    curve = example("term-structure.json")
    both = post("/v1/term-structure?report=true", curve)
    assert both.pop("report") == report("term-structure", curve).html
    assert both == post("/v1/term-structure", curve)


def test_other_formats_cannot_carry_the_report(refused, example):
    assert refused("/v1/term-structure?report=true&format=csv", example("term-structure.json")) == {
        "": "unused_field"
    }
