"""The standard rule against a sum by hand, and against two funds' transition plans."""

import io
import json

import pytest

PATH = "/v1/conversion"
TODAY = {"valuation_date": "2027-01-01", "curve": {"flat_rate": 0}}


@pytest.mark.parametrize(
    ("assets", "x", "capitals"),
    [(332, 0.2, [102, 110, 120]), (284, -0.1, [99, 95, 90]), (300, 0, [100, 100, 100])],
)
def test_three_people_by_hand(post, assets, x, capitals):
    """Each is owed 100, in the first, the fifth and the twentieth year. So A is 10, 50 and 100."""
    groups = [{"id": time, "cash_flows": {time: 100}} for time in ("0.5", "4.5", "19.5")]
    answer = post(PATH, TODAY | {"assets": assets, "groups": groups})
    assert answer["adjustment"] == pytest.approx(x)
    assert [group["adjustment_value"] for group in answer["groups"]] == pytest.approx([10, 50, 100])
    assert [group["capital"] for group in answer["groups"]] == pytest.approx(capitals)


# Transitieplan Wet Toekomst Pensioenen, Capgemini Nederland (26 March 2025), chart 9, in percent. Model-read, by pixel.
CAPGEMINI = {
    40: 19.13, 58: 19.13, 59: 19.00, 60: 18.74, 62: 17.93, 65: 15.91, 67: 14.09, 70: 13.56, 75: 12.34, 80: 10.75,
    85: 8.88, 90: 6.93, 95: 5.35, 100: 4.25,
}  # fmt: skip


@pytest.mark.parametrize(
    ("timing", "frequency"), [("continuous", 1), ("advance", 12), ("arrears", 12), ("continuous", 4)]
)
def test_capgeminis_gain_by_age(client, shared, timing, frequency):
    """The fund's basis is not published. Half a point of interest moves a gain by 0.2 point, so 0.25 is allowed.

    That rejects ⌊h⌋/N, which misses by 1.9 points, and h/N, by 0.9. The chart's plateau gives x, so it tests q alone.
    """
    members = [
        {"status": "retired" if age >= 67 else "deferred", "sex": sex, "age": age, "old_age_pension": 1}
        for age in CAPGEMINI
        for sex in ("male", "female")
    ]
    request = {
        "valuation_date": "2024-01-01",
        "curve": {"flat_rate": 0.025},
        "members": members,
        "pension_age": 67,
    }

    def converted(assets):
        tables = {
            f"mortality.{sex}": (
                io.BytesIO((shared / f"data/mortality/ag2024-{sex}.csv").read_bytes()),
                "table",
            )
            for sex in ("men", "women")
        }
        basis = {"assets": assets, "timing": timing, "frequency": frequency}
        return client.post(PATH, data={"request": json.dumps(request | basis), **tables}).json

    first = converted(300)
    answer = converted(
        first["technical_provisions"] + 0.1913 * sum(g["adjustment_value"] for g in first["groups"])
    )
    assert {row["age"]: 100 * row["gain"] for row in answer["by_age"]} == pytest.approx(CAPGEMINI, abs=0.25)


# Transitieplan, Tata Steel in IJmuiden (Pensioenfonds Hoogovens; 16 September 2025), table 1, in points of the provisions:
# the coverage ratio, the reserve, what is shifted for missed indexation, and what all get.
HOOGOVENS = [
    (110, 5.40, 0.1, 0.1), (111, 5.45, 0.6, 0.6), (112, 5.50, 1.1, 1.1), (113, 5.55, 1.5, 1.5), (114, 5.60, 2.0, 2.0),
    (115, 5.65, 2.5, 2.5), (116, 5.70, 3.0, 3.0), (117, 5.75, 3.4, 3.4), (118, 5.80, 3.9, 3.9), (119, 5.85, 4.4, 4.4),
    (120, 5.90, 4.9, 4.9), (122, 6.00, 5.6, 6.0), (124, 6.10, 5.7, 7.8), (126, 6.20, 5.8, 9.6), (128, 6.30, 5.9, 11.4),
    (130, 6.40, 6.0, 13.2), (132, 6.50, 6.1, 15.1), (134, 6.60, 6.2, 16.9), (136, 6.70, 6.3, 18.7), (138, 6.80, 6.3, 20.5),
    (140, 6.90, 6.4, 22.3),
]  # fmt: skip


@pytest.mark.parametrize(("ratio", "reserve", "shifted", "for_all"), HOOGOVENS)
def test_hoogovens_table(post, ratio, reserve, shifted, for_all):
    """Half of the rest is shifted, as far as all keep 95%. The table rounds to a tenth of a point, so 0.1 is allowed."""
    request = TODAY | {"assets": ratio, "spreading_period": 1}
    request["groups"] = [
        {"id": "young", "cash_flows": {"30.5": 40}},
        {"id": "old", "cash_flows": {"2.5": 60}},
    ]
    request["set_aside"] = {"own_funds": 2, "reserve": reserve, "compensation": 2.4}

    def shifting(amount):
        answer = post(PATH, request | {"shifts": [{"amount": -amount}, {"amount": amount, "group": "old"}]})
        return answer, next(limit for limit in answer["limits"] if limit["code"] == "shifts")

    unshifted, limit = shifting(0)
    half = (unshifted["divided"] - 100) / 2
    amount = min(half, (1 - limit["limit"]) * unshifted["divided"]) if limit["case"] == "free" else half
    answer, limit = shifting(amount)
    assert (amount, 100 * answer["groups"][0]["gain"]) == pytest.approx((shifted, for_all), abs=0.1)
    # The law frees a fund at more than 110%. After reserves, the first three rows are below 105%.
    assert answer["limits_met"] is (ratio > 110)
    assert ("ratio_before_reserves_assumed" in str(answer["warnings"])) is (ratio in (111, 112))
    if amount < half:
        assert limit["value"] == pytest.approx(0.95)
        assert not shifting(amount + 0.01)[1]["met"]
