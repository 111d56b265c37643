"""The conversion's report shows the sum by hand, in both languages."""

import pytest

TODAY = {"valuation_date": "2027-01-01", "curve": {"flat_rate": 0}}


def test_three_groups_by_hand(report, odd_name):
    groups = [
        {"id": name, "cash_flows": {time: 100}}
        for name, time in ((odd_name, "0.5"), ("b", "4.5"), ("c", "19.5"))
    ]
    shown = report("conversion", TODAY | {"assets": 332, "groups": groups})
    assert "The gain runs from +2.0% to +20.0%" in shown.text
    assert shown.number(shown.row("b")[2]) == 110
    assert "script" not in [tag for tag, _ in shown.elements]


@pytest.mark.parametrize(
    ("locale", "verdict"), [("en", "1 statutory limit is not met"), ("nl", "1 wettelijke grens is")]
)
def test_the_gain_by_age_at_other_ratios(report, locale, verdict):
    groups = [
        {"id": str(age), "age": age, "cash_flows": {time: 100}} for age, time in ((40, "29.5"), (90, "1.5"))
    ]
    shown = report("conversion", TODAY | {"assets": 176, "groups": groups}, locale=locale)
    assert verdict in shown.text
    gains = [cell.replace(",", ".") for cell in shown.row("90–94")[2:]]
    assert gains == ["−4.0%", "−3.3%", "0.0%", "+3.3%", "+6.7%", "+10.0%", "+13.3%"]
