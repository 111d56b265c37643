"""The conversion over HTTP: its properties, its limits, and a capital for each member."""

import csv
import io
import json

import numpy as np
import pytest

from service.examples import FOLDER

PATH = "/v1/conversion"
TODAY = {"valuation_date": "2027-01-01", "curve": {"flat_rate": 0}}
GROUPS = [
    {"id": "young", "cash_flows": {"20.5": 50}, "status": "active", "age": 45},
    {"id": "old", "cash_flows": {"4.5": 30}, "status": "retired", "age": 70},
    {"id": "widows", "cash_flows": {"0.5": 20}, "status": "survivor", "age": 90},
]


def membership(seed):
    """Each person of a few dozen, and a twin of the other sex."""
    random, rows = np.random.default_rng(seed), []
    for age in random.uniform(25, 95, 30).tolist():
        row = {
            "status": "active" if age < 65 else "retired",
            "age": age,
            "partner_pension": random.uniform(0, 700),
        }
        row |= {"old_age_pension": random.uniform(0, 1000), "pension_age": int(random.integers(65, 68))}
        row |= {"partner_age": age + random.uniform(-5, 5)} if random.random() < 0.5 else {}
        rows += [row | {"sex": "male", "count": 3}, row | {"sex": "female"}]
    return rows


def capitals(client, request, query=""):
    response = client.post(f"{PATH}?format=csv{query}", json=request)
    assert response.status_code == 200, response.text
    return list(csv.DictReader(io.StringIO(response.text)))


@pytest.mark.parametrize(
    ("seed", "timing", "frequency"), [(1, "advance", 4), (2, "arrears", 1), (3, "continuous", 1)]
)
def test_the_capitals_add_up_and_men_and_women_come_out_equal(client, post, seed, timing, frequency):
    fund = TODAY | {"curve": {"flat_rate": 0.03}, "members": membership(seed), "cost_loading": 0.02}
    fund |= {"timing": timing, "frequency": frequency}
    provisions = post("/v1/liabilities", fund)["technical_provisions"]
    request = fund | {
        "assets": 1.25 * provisions + 70,
        "contribution_capital": 70,
        "set_aside": {"own_funds": 0.05 * provisions},
    }
    answer, each = post(PATH, request), np.array([float(row["capital"]) for row in capitals(client, request)])
    assert answer["technical_provisions"] == pytest.approx(provisions, rel=1e-12)
    for parts in (answer["groups"], answer["by_age"], answer["by_status"].values()):
        assert sum(part["capital"] for part in parts) == pytest.approx(1.2 * provisions, rel=1e-12)
    assert each.sum() == pytest.approx(answer["divided"], rel=1e-12)
    assert each[::2] / 3 == pytest.approx(each[1::2], rel=1e-12)
    gains = [group["gain"] for group in post(PATH, request | {"spreading_period": 1})["groups"]]
    assert gains == pytest.approx([0.2] * len(gains), rel=1e-12)


@pytest.mark.parametrize(("timing", "frequency"), [("advance", 12), ("arrears", 1), ("arrears", 4)])
def test_members_give_what_their_cash_flows_give(post, timing, frequency):
    members = [
        {"status": "deferred", "sex": "male", "age": 61.25, "old_age_pension": 10, "partner_pension": 7}
    ]
    fund = TODAY | {
        "curve": {"flat_rate": 0.02},
        "members": members,
        "timing": timing,
        "frequency": frequency,
    }
    groups = [{"id": "he", "cash_flows": post("/v1/liabilities", fund)["cash_flows"], "timing": timing}]
    by_flows = post(PATH, TODAY | {"curve": fund["curve"], "assets": 200, "groups": groups})
    assert post(PATH, fund | {"assets": 200})["adjustment"] == pytest.approx(by_flows["adjustment"], rel=1e-9)


@pytest.mark.parametrize(
    ("group", "value", "warns"),
    [
        ({"cash_flows": [100, 100]}, 30, True),
        ({"cash_flows": {"0.5": 100, "1.5": 100}}, 30, False),
        ({"cash_flows": {"0": 100, "1": 100}}, 30, False),
        ({"cash_flows": [100, 100], "timing": "advance"}, 50, False),
        ({"cash_flows": {"1": 50, "2": 50, "5": 100}}, 65, True),
        ({"cash_flows": {"1": 200}}, 40, False),
        ({"cash_flows": {"1": 200}, "timing": "arrears"}, 20, False),
    ],
)
def test_a_payment_counts_in_the_year_that_it_belongs_to(post, group, value, warns):
    answer = post(PATH, TODAY | {"assets": 200, "groups": [{"id": "a"} | group]})
    assert answer["groups"][0]["adjustment_value"] == pytest.approx(value)
    assert ("year_end_payments_assumed" in [warning["code"] for warning in answer["warnings"]]) is warns


def test_a_group_with_one_year_left_is_booked_as_the_others(post):
    groups = [{"id": "last year", "cash_flows": [100]}, {"id": "two years", "cash_flows": [100, 100]}]
    answer = post(PATH, TODAY | {"assets": 300, "groups": groups})
    assert [group["adjustment_value"] for group in answer["groups"]] == pytest.approx([10, 30])


def move(amount, source, target):
    return [{"amount": -amount, "group": source}, {"amount": amount, "group": target}]


@pytest.mark.parametrize(
    ("assets", "more", "unmet"),
    [
        (90, {}, []),
        (89.9, {}, ["entry_ratio"]),
        (100, {"spreading_period": 11}, ["spreading_period"]),
        (100.1, {"spreading_period": 11}, []),
        (110, {"set_aside": {"own_funds": 2, "reserve": 5, "compensation": 3}}, []),
        (110, {"set_aside": {"own_funds": 2, "reserve": 5, "compensation": 3.1}}, ["reserves"]),
        (104.9, {"set_aside": {"own_funds": 2, "reserve": 5}}, []),
        (104.9, {"set_aside": {"reserve": 5.1}}, ["reserves"]),
        (105, {"set_aside": {"own_funds": 2, "reserve": 5}}, ["reserves"]),
        (150, {"set_aside": {"reserve": 30}}, []),
        (120, {"shifts": move(3, "young", "old")}, []),
        (120, {"shifts": move(3.1, "young", "old")}, ["shifts"]),
        (110, {"shifts": move(5, "young", "old")}, []),
        (110, {"shifts": move(5.4, "young", "old")}, ["floor", "no_gain_beside_loss"]),
        (110, {"shifts": move(5.6, "young", "old")}, ["shifts", "floor", "no_gain_beside_loss"]),
        (112, {"shifts": move(0.2, "young", "old"), "set_aside": {"reserve": 5, "compensation": 3}}, []),
        (
            112,
            {"shifts": move(3, "young", "old"), "set_aside": {"reserve": 3}},
            [],
        ),  # past the 95%, within the band
        (
            112,
            {"shifts": move(5.6, "young", "old"), "set_aside": {"reserve": 3}},
            ["shifts", "floor", "no_gain_beside_loss"],
        ),
        (105, {"shifts": move(1, "young", "old")}, []),
        (107, {"shifts": move(1, "young", "old"), "set_aside": {"reserve": 2.1}}, ["shifts"]),
        (104, {"shifts": move(1, "old", "widows")}, []),
        (96, {"shifts": move(1.2, "young", "old")}, []),
        (96, {"shifts": move(1.3, "young", "old")}, ["shifts", "no_gain_beside_loss"]),
        (96, {"shifts": move(1, "old", "young")}, ["shifts"]),
    ],
)
def test_each_limit_on_both_sides(post, replay, assets, more, unmet):
    """The provisions are 50, 30 and 20, and with N = 1 the rule shares in proportion to them."""
    answer = post(
        f"{PATH}?explain=true", TODAY | {"assets": assets, "groups": GROUPS, "spreading_period": 1} | more
    )
    assert ([limit["code"] for limit in answer["limits"] if not limit["met"]], answer["limits_met"]) == (
        unmet,
        not unmet,
    )
    assert replay(answer["explanation"])["capitals"].sum() == pytest.approx(answer["divided"])


def test_shifts_by_status_and_age(post):
    shifts = [{"amount": -4, "to_age": 70}, {"amount": 4, "status": "survivor", "from_age": 90}]
    answer = post(PATH, TODAY | {"assets": 100, "groups": GROUPS, "shifts": shifts})
    assert [group["capital"] for group in answer["groups"]] == pytest.approx([47.5, 28.5, 24])


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({"valuation_date": "2023-06-30"}, {"/valuation_date": "date_not_allowed"}),
        ({"valuation_date": "2028-01-02"}, {"/valuation_date": "date_not_allowed"}),
        ({"assets": 32}, {"/assets": "adjustment_too_low"}),
        ({"assets": 100_000}, {"/assets": "out_of_range"}),
        ({"groups": [{"id": "a", "cash_flows": [0]}]}, {"/groups": "no_liabilities"}),
        ({"groups": GROUPS[:1] * 2}, {"/groups/1/id": "repeated_item"}),
        ({"shifts": [{"amount": 1}]}, {"/shifts": "shifts_do_not_add_up"}),
        ({"shifts": move(1, "old", "nobody")}, {"/shifts/1": "nobody_chosen"}),
        ({"shifts": move(31, "old", "young")}, {"/shifts": "negative_capital"}),
        ({"spreading_period": 0}, {"/spreading_period": "out_of_range"}),
        ({"timing": "advance"}, {"/timing": "unused_field"}),
    ],
)
def test_refusals(refused, changes, faults):
    assert refused(PATH, TODAY | {"assets": 100, "groups": GROUPS} | changes) == faults


def test_a_capital_for_each_member_only_on_request(client, post, example):
    person = {"status": "retired", "sex": "male", "age": 70}
    members = [
        person | {"member_number": "=B2;x", "kind": "old_age", "amount": 900},
        person | {"member_number": 424242, "old_age_pension": 900, "partner_pension": 600},
        person | {"member_number": "=B2;x", "kind": "partner", "amount": 600},
    ]
    request = TODAY | {"assets": 40_000, "members": members}
    rows = capitals(client, request)
    assert [(row["row"], row["member_number"], float(row["capital"])) for row in rows] == [
        ("1", "'=B2;x", pytest.approx(20_000)),
        ("2", "424242", pytest.approx(20_000)),
    ]
    assert "424242" not in json.dumps(post(f"{PATH}?explain=true", request))
    assert [row["age"] for row in capitals(client, request, "&table=by_age")] == ["70"]
    assert [row["id"] for row in capitals(client, TODAY | {"assets": 100, "groups": GROUPS})] == [
        "young",
        "old",
        "widows",
    ]

    extract = (FOLDER / "extract/deelnemers.csv").read_bytes()
    parts = {
        "request": json.dumps(example("extract/conversion.json")),
        "members": (io.BytesIO(extract), "file"),
    }
    header, *lines = client.post(f"{PATH}?format=csv&locale=nl", data=parts).text.splitlines()
    assert header == "\ufeffrow;member_number;provision;capital"
    assert [line.split(";")[1] for line in lines] == [
        line.split(";")[0] for line in extract.decode().splitlines()[3:]
    ]
    assert sum(float(line.split(";")[3].replace(",", ".")) for line in lines) == pytest.approx(14_550_000)
