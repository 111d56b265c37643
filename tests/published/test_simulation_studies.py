"""PALMNET (van Rooij, Siegmann and Vlaar 2004) and den Butter (2007), from the requests in examples/."""

import pytest

from solvency.simulation.economies import Palmnet


@pytest.fixture(scope="module")
def study(post, example):
    def run(name, **changes):
        answer = post("/v1/monte-carlo", example(f"monte-carlo/{name}.json") | changes)
        return {variant["name"]: variant for variant in answer["variants"]}

    return run


def figure(variant, name):
    return variant["summary"][name]["value"]


@pytest.mark.parametrize(
    ("equity", "premium", "printed"), [(1 / 2, None, 1.18), (1 / 2, 0.015, 1.29), (1 / 3, None, 1.115)]
)
def test_palmnets_target_ratios(equity, premium, printed):
    """The paper rounds to half a percent."""
    assert Palmnet().target_ratio(equity, 5, premium) == pytest.approx(printed, abs=0.0025)


def test_palmnets_base_scenario(study):
    """The paper has 13%, 35%, 6% and 20%. The bands allow for a stationary population in place of the Dutch one."""
    base = study("palmnet-base")["base"]
    assert 0.11 <= figure(base, "real_insolvency_probability") <= 0.16
    assert 0.32 <= figure(base, "below_target_probability") <= 0.39
    assert 0.045 <= figure(base, "underfunding_probability") <= 0.075
    assert 0.16 <= figure(base, "premium_ceiling_probability") <= 0.23


def test_palmnet_without_shocks(study):
    """The paper has 130% and 163.5%, with bands as above; and 7.7% for two years' more life, on its own population."""
    found = study("palmnet-without-shocks")
    assert 1.28 <= figure(found["base"], "real_coverage_ratio_mean") <= 1.33
    assert 1.60 <= figure(found["base"], "coverage_ratio_mean") <= 1.67
    before, after = (
        found[name]["by_year"]["real_coverage_ratio"]["mean"][0]
        for name in ("base", "4.4 two years' more life")
    )
    assert before == pytest.approx(0.962)
    assert before / after - 1 == pytest.approx(0.077, abs=0.005)


def test_palmnets_findings_on_its_other_scenarios(study):
    found = {name[:3]: variant for name, variant in study("palmnet-scenarios", scenarios=1000).items()}

    def rising(name, *scenarios):
        figures = [figure(found[scenario], name) for scenario in scenarios]
        return figures == sorted(figures)

    assert rising("premium_volatility", "5.4", "5.3")
    assert rising("premium_volatility", "5.5", "5.2", "5.3")
    assert rising("premium_mean", "5.4", "5.2", "5.5")
    assert rising("premium_mean", "5.7", "5.2", "5.9", "5.8")
    assert rising("underfunding_probability", "5.3", "5.7", "5.2", "5.8")


def test_den_butters_findings_on_ambition(study):
    """Chapter 16: less underfunding, fewer top-ups, more indexation and a higher premium, for each fund and mix."""
    found = study("den-butter-2007")
    assert len(found) == 3 * 3 * 12
    for name in (name for name in found if "ambition 0%" in name):
        variants = [found[name.replace("ambition 0%", f"ambition {ambition}%")] for ambition in (0, 50, 100)]
        for measure, sign in (
            ("underfunding_probability", -1),
            ("top_up_probability", -1),
            ("indexation_share_mean", 1),
            ("premium_mean", 1),
        ):
            low, middle, high = (sign * figure(variant, measure) for variant in variants)
            assert low < middle < high, (name, measure)


def test_the_one_year_check_is_of_the_example_fund_at_its_required_ratio(study, example, post):
    sheet = example("fund.json")
    assert example("monte-carlo/one-year-promise.json")["fund"]["balance_sheet"] == sheet
    start = study("one-year-promise", scenarios=1000)["base"]["by_year"]["coverage_ratio"]["mean"][0]
    assert start == pytest.approx(post("/v1/solvency-test", sheet)["coverage_ratios"]["required"], rel=1e-12)
