"""The bridging plan, indexation in the transition, and catch-up: closed forms on a single payment."""

import numpy as np
import pytest

PLAN, INDEXATION = "/v1/recovery-plan", "/v1/indexation"
GROWTH = 1.05 / 1.03  # of the ratio, in a year


def fund(ratio, **more):
    """L = 100 as one payment in 20 years at 3%; required own funds 20, minimum 4."""
    return {
        "valuation_date": "2025-12-31",
        "curve": {"flat_rate": 0.03},
        "liabilities": {"cash_flows": {"20": 100 * 1.03**20}},
        "assets": [{"class": "equity_developed", "value": 100 * ratio}],
        "own_components": {"s1": 20, "s2": 0},
        "minimum_own_funds": {"share": 0.04},
    } | more


def transition(target, day="2028-01-01", filed=True):
    return {"conversion_date": day, "conversion_ratio": target, "implementation_plan_filed": filed}


def bridging(ratio, *terms, **more):
    return fund(ratio, expected_return=0.05, transition=transition(*terms)) | more


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def test_the_floor_and_then_equal_steps_to_the_general_target(post, replay):
    plan = post(f"{PLAN}?explain=true", bridging(0.86, 0.95, "2028-01-01", False))
    assert (plan["floor_cut"], plan["floor_top_up"]) == pytest.approx((1 - 0.86 / 0.9, 4))
    assert plan["by_year"]["coverage_ratio"] == pytest.approx([0.86, 0.9 * GROWTH, 0.9 * GROWTH**2])
    assert (plan["yearly_cut"], plan["conversion_cut"]) == pytest.approx((0.007772, 0), abs=5e-7)
    assert plan["spread_cut"]["step"] == pytest.approx(1 - (0.86 / 0.9) ** 0.5)
    assert plan["extra_premium"] == pytest.approx((0.95 * 86 / 0.9 * 1.03**2 - 86 * 1.05**2) / 2.05)
    for name in ("with_cuts", "with_extra_premium"):
        assert (plan[name]["coverage_ratio"][-1], plan[name]["recovery_year"]) == (pytest.approx(0.95), 2)
    replay(plan["explanation"])


@pytest.mark.parametrize(
    ("day", "cut", "critical"), [("2028-01-01", 0.01173, 0.98151), ("2027-01-01", 0.030554, 1.00057)]
)
def test_one_cut_to_the_funds_own_target(post, replay, day, cut, critical):
    """1 - F·1.05ⁿ / (1.03ⁿ·T), to the digits shown."""
    plan = post(f"{PLAN}?explain=true", bridging(0.97, 1.02, day))
    assert (plan["conversion_cut"], plan["yearly_cut"], plan["floor_cut"]) == pytest.approx(
        (cut, 0, 0), abs=5e-7
    )
    assert plan["critical_coverage_ratio"] == pytest.approx(critical, abs=5e-6)
    assert plan["with_cuts"]["cut"][1:] == pytest.approx([cut, 0][: plan["term"]], abs=5e-7)
    replay(plan["explanation"])


def test_the_critical_ratio_is_at_least_the_floor(post):
    assert post(PLAN, bridging(1.0, 0.9))["critical_coverage_ratio"] == 0.9


def test_the_cut_to_the_minimum_is_suspended_while_its_count_runs_on(post):
    request = bridging(0.95, 0.95, years_below_minimum=6)
    plan = post(PLAN, request)
    assert (plan["recovers"], plan["immediate_cut"], plan["by_year"]["years_below_minimum"]) == (
        True,
        0,
        [6, 7, 8],
    )
    del request["transition"]
    assert plan["ordinary_plan"] == {
        name: value for name, value in post(PLAN, request).items() if name != "warnings"
    }
    assert plan["ordinary_plan"]["immediate_cut"] == pytest.approx(1 - 0.95 / 1.04)


def test_cuts_spare_the_other_provisions(post):
    plan = post(PLAN, bridging(0.79, 1.0, other_provisions=50))
    assert 129 / (100 * (1 - plan["floor_cut"]) + 50) == pytest.approx(0.9)
    kept = (1 - plan["floor_cut"]) * (1 - plan["conversion_cut"])
    assert pytest.approx(100 * kept * 1.03**2) == 79 * 1.05**2


def test_a_last_part_year_has_its_share_of_flows_and_rates(post, replay):
    flows = {"1": 4, "2": 6, "20": 160}
    request = bridging(
        1.2, 1.0, "2027-07-01", liabilities={"cash_flows": flows}, indexation={"type": "conditional"}
    )
    plan = post(
        f"{PLAN}?explain=true",
        request | {"premium": 4, "accrual": {"cash_flows": {"30": 10}}, "payroll_growth": 0},
    )
    year = plan["by_year"]
    assert (plan["transition"]["years"], year["time"]) == (1.5, [0, 1, 1.5])
    assert year["premium"] == [0, 4, 2]
    assert year["accrual"][1:] == pytest.approx(np.array([10, 5]) / 1.03**30)
    assert plan["premium_coverage_ratio"] == pytest.approx(0.4 * 1.03**30)
    assert year["indexation"][1:] == pytest.approx([0.02, 1.02**0.5 - 1])
    assert year["benefits"][2] == pytest.approx(3 * 1.02**1.5 / 1.03**0.5)
    assert year["assets"][2] == pytest.approx(year["assets"][1] * 1.05**0.5 + 2 - year["benefits"][2])
    assert np.diff(year["coverage_ratio"]) == pytest.approx(np.sum(list(year["change"].values()), axis=0)[1:])
    replay(plan["explanation"])


@pytest.mark.parametrize(
    ("today", "day", "years"), [("2026-09-30", "2027-01-01", 0.25), ("2025-03-11", "2027-03-11", 2)]
)
def test_a_trial_from_another_day(post, today, day, years):
    plan = post(PLAN, bridging(1.0, 1.0, day, valuation_date=today))
    assert plan["by_year"]["coverage_ratio"][1:] == pytest.approx(
        GROWTH ** np.minimum([1, 2], years)[: plan["term"]]
    )
    assert "not_a_year_end" in codes(plan)


def test_the_plan_indexes_down_to_its_threshold_and_no_further(post):
    plan = post(PLAN, bridging(1.11, 1.1, indexation={"type": "conditional"}))
    assert plan["by_year"]["coverage_ratio"][1:] == pytest.approx([1.1 * GROWTH] * 2)


def test_a_declining_fund_gives_up_indexation_before_it_cuts(post):
    plan = post(PLAN, bridging(1.13, 1.1, indexation={"type": "conditional"}, expected_return=0.02))
    assert (plan["recovers"], plan["conversion_cut"], plan["extra_premium"]) == (False, 0, 0)
    assert plan["with_cuts"]["coverage_ratio"][-1] == pytest.approx(1.13 * (1.02 / 1.03) ** 2)
    assert plan["critical_coverage_ratio"] == pytest.approx(1.1 * (1.03 / 1.02) ** 2)
    assert "indexation_withheld" in codes(plan)


@pytest.mark.parametrize(
    ("today", "day", "dates"),
    [
        ("2022-12-31", "2026-01-01", ("2023-09-01", "2023-12-01", "2025-07-01")),
        ("2024-12-31", "2026-07-01", ("2025-07-01", "2025-10-01", "2025-07-01")),
        ("2026-12-31", "2028-01-01", ("2027-04-01", "2027-07-01", "2027-01-01")),
    ],
)
def test_the_deadlines(post, today, day, dates):
    """Besluit uitvoering Pensioenwet art. 51b."""
    found = post(PLAN, bridging(1.0, 1.0, day, valuation_date=today))["transition"]
    assert (found["file_by"], found["floor_measures_by"], found["implementation_plan_due"]) == dates


@pytest.mark.parametrize("path", [PLAN, INDEXATION])
@pytest.mark.parametrize(
    ("change", "pointer", "code"),
    [
        ({"transition": transition(1.0, "2028-01-02")}, "/transition/conversion_date", "conversion_too_late"),
        ({"transition": transition(1.0, "2025-12-31")}, "/transition/conversion_date", "conversion_past"),
        ({"transition": transition(0.89)}, "/transition/conversion_ratio", "conversion_ratio_too_low"),
        (
            {"transition": transition(0.94, filed=False)},
            "/transition/conversion_ratio",
            "conversion_ratio_too_low",
        ),
        ({"transition": transition(102)}, "/transition/conversion_ratio", "ratio_in_percent"),
        (
            {"transition": {"conversion_date": "2028-01-01", "implementation_plan_filed": True}},
            "/transition/conversion_ratio",
            "missing",
        ),
        ({"valuation_date": "2022-06-30"}, "/transition", "not_in_rules"),
        ({"rules": "ftk-2007"}, "/transition", "not_in_rules"),
    ],
)
def test_what_the_law_does_not_allow(refused, path, change, pointer, code):
    assert refused(path, fund(1.0, transition=transition(1.0)) | change) == {pointer: code}


def indexing(policy, ratio, **more):
    return (
        fund(ratio, coverage_ratio_history=[(12 * policy - ratio) / 11] * 11, realised_inflation=0.03) | more
    )


@pytest.mark.parametrize(
    ("policy", "ratio", "target", "room"),
    [
        (1.083, 1.12, 1.015, 1 / 15),
        (1.083, 1.12, 1.1, 1 / 55),
        (1.049, 1.12, 1.015, 0),
        (1.05, 1.12, 1.015, 1 / 15),
        (1.083, 1.04, 1.015, 0),
    ],
)
def test_indexation_under_a_bridging_plan(post, replay, policy, ratio, target, room):
    answer = post(f"{INDEXATION}?explain=true", indexing(policy, ratio, transition=transition(target)))
    granted = min(room, 0.03)
    assert (answer["room"], answer["indexation"], answer["share"]) == pytest.approx(
        (room, granted, granted / 0.03)
    )
    assert (answer["method"], answer["coverage_ratio_after"]) == (
        "bridging_plan",
        pytest.approx(ratio / (1 + granted)),
    )
    assert post(INDEXATION, indexing(policy, ratio))["indexation"] == 0
    replay(answer["explanation"])


def test_the_room_with_other_provisions_ends_on_the_threshold(post):
    request = fund(1.1, other_provisions=50, realised_inflation=0.1, transition=transition(1.0))
    assert post(INDEXATION, request)["coverage_ratio_after"] == pytest.approx(1.05)


@pytest.mark.parametrize(
    ("day", "threshold"), [("2022-07-01", 1.05), ("2023-12-31", 1.05), ("2024-01-01", 1.1)]
)
def test_the_easing_of_2022_and_2023_knows_no_conversion_ratio(post, day, threshold):
    answer = post(INDEXATION, indexing(1.083, 1.12, valuation_date=day, transition=transition(1.1)))
    assert (answer["threshold"], answer["room"]) == pytest.approx((threshold, 1.12 / threshold - 1))


@pytest.mark.parametrize(
    ("day", "filed", "threshold"),
    [
        ("2025-06-11", False, 1.1),
        ("2025-06-12", False, 1.05),
        ("2025-12-31", False, 1.05),
        ("2025-12-31", True, 1.1),
        ("2026-01-01", False, 1.1),
    ],
)
def test_the_easing_of_2025_is_for_funds_without_an_implementation_plan(post, replay, day, filed, threshold):
    """Besluit FTK art. 15c, text of 12 June 2025."""
    request = indexing(1.083, 1.12, valuation_date=day, transition=transition(1.1, filed=filed))
    answer = post(f"{INDEXATION}?explain=true", request)
    assert (answer["threshold"], answer["indexation"]) == pytest.approx(
        (threshold, min(1.12 / threshold - 1, 0.03))
    )
    assert (answer["method"] == "easing") == ("easing_assumed" in codes(answer)) == (threshold == 1.05)
    assert ("no_easing_assumed" in codes(answer)) == filed
    assert "part_of_indexation_assumed" not in codes(answer)
    replay(answer["explanation"])


@pytest.mark.parametrize(("day", "doubtful"), [("2022-12-31", False), ("2025-09-30", True)])
def test_a_part_of_the_indexation_is_in_doubt_only_in_2025(post, day, doubtful):
    """Lid 3 says "voor zover" in 2022, and "indien" in 2025."""
    answer = post(
        INDEXATION, indexing(1.06, 1.07, valuation_date=day, transition=transition(1.0, filed=False))
    )
    assert answer["indexation"] == pytest.approx(1.07 / 1.05 - 1)
    assert ("part_of_indexation_assumed" in codes(answer)) == doubtful


def test_a_part_year_has_its_share_of_a_payment_in_advance(post):
    flows = {"0": 4, "1": 4, "2": 4, "20": 160}
    year = post(PLAN, bridging(1.2, 1.0, "2027-04-01", liabilities={"cash_flows": flows}))["by_year"]
    assert year["benefits"] == pytest.approx([0, 4, 1])


def test_catch_up_is_not_eased(post):
    for ratio in (1.3, 1.5):
        request = indexing(ratio, ratio, missed_indexation=0.2)
        eased = post(INDEXATION, request | {"transition": transition(1.0)})
        assert (
            eased["catch_up"]
            == post(INDEXATION, request)["catch_up"]
            == pytest.approx(max(ratio - 1.418398, 0) / 5, abs=1e-5)
        )


def test_nor_does_catch_up_pass_the_threshold_of_the_transition(post):
    answer = post(INDEXATION, indexing(1.6, 1.14, missed_indexation=0.2, transition=transition(1.1)))
    assert answer["coverage_ratio_after"] == pytest.approx(1.1)


def test_ecolabs_catch_up(post):
    """Pensioenfonds Ecolab, annual report 2024: 139.7% against 137.4% gives 0.46%."""
    request = indexing(1.397, 1.397, missed_indexation=0.1, yardstick="fixed", yardstick_rate=0.01)
    assert post(INDEXATION, request | {"own_components": {"s1": 37.4, "s2": 0}})["catch_up"] == pytest.approx(
        0.0046
    )


@pytest.mark.parametrize(("cuts", "restored", "left"), [(0.2, 0.04, 0.168), (0.02, 0.02 / 0.98, 0)])
def test_cuts_and_missed_indexation_share_the_one_fifth(post, replay, cuts, restored, left):
    """With a yardstick of 0 catch-up starts at the required 120%, so 140% gives 4%."""
    request = fund(1.4, yardstick="fixed", yardstick_rate=0, missed_indexation=0.1, unrestored_cuts=cuts)
    answer = post(f"{INDEXATION}?explain=true", request)
    assert (answer["catch_up"], answer["cuts_restored"], answer["unrestored_cuts"]) == pytest.approx(
        (0.04, restored, left)
    )
    assert answer["missed_indexation"] == pytest.approx(1.1 * (1 + restored) / 1.04 - 1)
    replay(answer["explanation"])


def test_a_group_with_arrears_gets_the_whole_budget(post, refused):
    request = fund(1.4, yardstick="fixed", yardstick_rate=0, missed_indexation=0.2, arrears_provisions=25)
    answer = post(INDEXATION, request)
    assert (answer["catch_up_budget"], answer["catch_up"], answer["coverage_ratio_after"]) == pytest.approx(
        (4, 0.16, 140 / 104)
    )
    assert refused(INDEXATION, request | {"arrears_provisions": 101}) == {
        "/arrears_provisions": "out_of_range"
    }


def test_an_exempt_fund_has_no_limits(post):
    answer = post(INDEXATION, indexing(1.0, 1.0, exempt_as="fully_insured", missed_indexation=0.05))
    assert (answer["indexation"], answer["catch_up"], answer["missed_indexation"]) == pytest.approx(
        (0.03, 0.05, 0)
    )


@pytest.mark.parametrize(("policy", "deposit", "rise"), [(1.08, 1, 0.01), (1.08, 5, 0.03), (1.03, 5, 0)])
def test_a_deposit_pays_unless_the_policy_ratio_is_below_the_minimum(post, replay, policy, deposit, rise):
    answer = post(f"{INDEXATION}?explain=true", indexing(policy, 1.08, indexation_deposit=deposit))
    assert (answer["deposit_indexation"], answer["deposit_left"]) == pytest.approx(
        (rise, deposit - 100 * rise)
    )
    assert answer["coverage_ratio_after"] == pytest.approx((1.08 + rise) / (1 + rise))
    replay(answer["explanation"])


def test_a_lower_discount_rate_and_a_fixed_yardstick(post, refused):
    request = fund(1.5, yardstick="fixed", yardstick_rate=0.015, discount_rate=0.03)
    answer = post(INDEXATION, request)
    assert (answer["catch_up_threshold"], answer["indexation"]) == pytest.approx((0.1 + 1.015**20, 0.015))
    assert refused(INDEXATION, request | {"discount_rate": 0.053}) == {
        "/discount_rate": "above_statutory_limit"
    }
