"""An economy's report."""


def test_it_names_the_quarter_and_shows_todays_curve_in_both_languages(report, example):
    request = example("scenarios/cp2022.json") | {"scenarios": 20, "years": 2}
    english, dutch = report("scenarios", request), report("scenarios", request, locale="nl")
    assert english.row("Economy") == dutch.row("Economie") == ["cp2022, 2024 Q1"]
    assert (english.row("Today"), dutch.row("Nu")) == (["2.40%"] * 4, ["2,40%"] * 4)
