"""The recovery plan's report shows the figures of the JSON answer, which other tests hold to its sources."""

import pytest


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
    assert [shown.number(cell) for cell in shown.row("10")] == pytest.approx(expected, abs=0.05)


def test_a_recovery_plan_says_where_its_measures_leave_a_cut_to_the_minimum(report, post, example):
    request = example("recovery-plan.json") | {"years_below_minimum": 4}
    plan, text = post("/v1/recovery-plan", request), report("recovery-plan", request).text
    cut = 1 - plan["by_year"]["coverage_ratio"][2] / 1.042  # the sixth measurement is two years on
    assert f"It would take {cut:.2%} of the rights." in text
    assert "With the yearly cut, such a cut still falls due at the end of year 2." in text
    assert "With the extra premium, such a cut still falls due at the end of year 2." in text


def test_a_recovery_plan_under_the_older_rules(report, post, example):
    request = example("recovery-plan.json") | {"valuation_date": "2012-12-31", "expected_return": 0.06}
    del request["years_below_minimum"]
    request["assets"][2]["spread"] = 0.012
    plan, text = post("/v1/recovery-plan", request), report("recovery-plan", request).text
    assert f"A top-up of {plan['top_up']:,.1f} is needed at once" in text
    assert "With instalments" in text


@pytest.mark.parametrize(
    ("locale", "title", "conversion"),
    [("en", "Bridging plan", "2027-07-01"), ("nl", "Overbruggingsplan", "01-07-2027")],
)
def test_a_bridging_plan(report, post, example, locale, title, conversion):
    request = example("bridging-plan.json")
    plan, shown = post("/v1/recovery-plan", request), report("recovery-plan", request, locale=locale)
    text = shown.text.replace(",", ".")
    assert title in text
    for figure in (f"{plan['conversion_cut']:.2%}", f"{plan['ordinary_plan']['yearly_cut']:.2%}", "102.0%"):
        assert figure in text
    assert shown.row(conversion)[-2].replace(",", ".") == f"{plan['by_year']['coverage_ratio'][-1]:.1%}"


def test_a_bridging_plan_below_the_floor(report, post, example):
    request = example("bridging-plan.json") | {"transition": {"conversion_date": "2028-01-01"}}
    request["assets"][0]["value"] -= 100
    plan, text = post("/v1/recovery-plan", request), report("recovery-plan", request).text
    assert f"cut by {plan['floor_cut']:.2%} at once to restore the floor of 90%" in text
    assert f"a cut of {plan['yearly_cut']:.2%} at the start of each year, 2 steps in all" in text
    assert "Due on 1 January 2027" in text


@pytest.mark.parametrize(
    ("locale", "words"), [("en", "at the end of year 5"), ("nl", "aan het eind van jaar 5")]
)
def test_the_text_and_the_table_cut_in_the_same_year(report, example, locale, words):
    shown = report("recovery-plan", example("recovery-plan.json"), locale=locale)
    assert words in shown.text
    *_, forced = (row for row in shown.rows if row[0] == "5")
    assert shown.number(forced[-1]) > 0


def test_a_policy_ratio_that_lags_gives_no_green_verdict(report, example):
    text = report(
        "recovery-plan", example("recovery-plan.json") | {"coverage_ratio_history": [1.2] * 11}
    ).text
    assert "△ No deficit today, but one in year 1" in text
    assert "the nominal ratio is only 94.2% today" in text
    assert "a cut to the minimum falls due at the end of year 6" in text
