"""The simulation's report shows the figures of the JSON answer, which other tests hold to its sources."""


def test_a_simulation_sets_its_variants_side_by_side(report, post, example):
    request = example("monte-carlo/two-mixes.json") | {"scenarios": 200}
    result, shown = post("/v1/monte-carlo", request), report("monte-carlo", request)
    chances = [variant["summary"]["underfunding_probability"] for variant in result["variants"]]
    assert shown.row("Chance of underfunding") == [
        f"{chance['value']:.1%} ± {100 * chance['standard_error']:.2f}" for chance in chances
    ]
    assert shown.row("2. careful")[0] == f"{chances[1]['value']:.1%}"
    assert sum(tag == "svg" for tag, _ in shown.elements) == 3 + 2 * 3  # this fund has no premium or cuts


def test_the_feasibility_test_leads_with_each_limit_and_why_it_is_not_statutory(report, post, example):
    request = example("monte-carlo/initial-feasibility.json") | {"scenarios": 100, "years": 12}
    result = post("/v1/monte-carlo", request)["variants"][0]["pension_result"]
    english, dutch = report("monte-carlo", request), report("monte-carlo", request, locale="nl")
    assert english.row("Relative deviation in bad weather") == [
        f"{result['relative_deviation']:.1%}",
        "≤ 35.0%",
        "✓ met",
    ]
    highest = result["initial"]["from_required"]["highest_lower_limit"]
    assert english.row("That limit leaves no smaller margin (Regeling art. 30c)")[1] == f"≤ {highest:.1%}"
    assert "It takes 60 years, not 12." in english.text
    assert (
        "Dit is niet de wettelijke toets. De scenario's moeten uit het bestand van DNB komen." in dutch.text
    )
    assert len(dutch.rows) == len(english.rows)


def test_the_feasibility_test_of_several_variants_keeps_their_names_as_text(report, odd_name):
    request = {"scenarios": 5, "years": 5, "fund": {"population": "old", "coverage_ratio": 1.2}}
    request |= {"variants": [{"name": odd_name}, {"policy": {"indexation": {"rule": "full"}}}]}
    shown = report("monte-carlo", request | {"feasibility": {"lower_limit": 0.99, "maximum_deviation": 0.1}})
    assert "The limits are missed by 1 of the 2 variants" in shown.text
    assert all(tag != "script" for tag, _ in shown.elements)
