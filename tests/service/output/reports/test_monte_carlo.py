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
