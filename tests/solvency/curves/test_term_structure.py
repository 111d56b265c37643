"""Bootstrap, interpolation and DNB's methods, against QuantLib and closed forms."""

from math import exp, log

import numpy as np
import pytest

from benchmarks.quantlib_curve import quantlib_zero_rates

PATH = "/v1/term-structure"
SWAPS = {"1": 0.01, "5": 0.015, "10": 0.02, "20": 0.025, "25": 0.026, "30": 0.0255, "40": 0.024, "50": 0.023}


@pytest.fixture
def curve(post):
    return lambda day="2026-09-30", **given: post(PATH, {"curve": given, "valuation_date": day})


@pytest.mark.parametrize("seed", range(30))
def test_the_bootstrap_is_quantlibs(curve, seed):
    rng = np.random.default_rng(seed)
    maturities = np.sort(rng.choice(np.arange(1, 51), rng.integers(2, 18), replace=False))
    rates = rng.uniform(-0.01, 0.04) + np.cumsum(rng.normal(0, 0.0004, len(maturities)))
    found = curve(swap_rates=dict(zip(map(str, maturities), rates, strict=True)), method="dnb-2005")
    last = int(maturities[-1])
    np.testing.assert_allclose(
        found["zero_rates"][:last], quantlib_zero_rates(maturities, rates, last), rtol=0, atol=1e-12
    )
    assert found["repricing_error"] < 1e-14


def test_two_quotes(curve):
    """Den Butter (2007), section 8.2: 2% · DF₁ + 102% · DF₂ = 1."""
    assert curve(swap_rates=[0.01, 0.02])["zero_rates"][1] == pytest.approx(0.020101005, abs=5e-10)


def test_negative_swaps_give_factors_above_one(curve):
    assert curve(swap_rates=[-0.005, -0.005])["discount_factors"][:2] == pytest.approx(
        [1.0050251256, 1.0100755031], abs=5e-11
    )


def test_the_order_of_maturities_does_not_matter(curve):
    assert curve(swap_rates={"1": 0.01, "10": 0.03, "2": 0.02}) == curve(
        swap_rates={"1": 0.01, "2": 0.02, "10": 0.03}
    )


def test_given_zero_rates_come_back_to_the_last_digit(curve, example):
    given = example("fund.json")["curve"]
    assert curve(**given)["zero_rates"] == given["zero_rates"]


def test_the_last_forward_continues(curve):
    assert curve(zero_rates=[0.05, 0.058, 0.064, 0.068])["discount_factors"][29] == pytest.approx(
        0.1036935373, abs=5e-11
    )


def test_the_zero_rate_is_constant_before_the_first_maturity(curve):
    assert curve(zero_rates={"5": 0.02, "10": 0.03})["zero_rates"][:5] == pytest.approx([0.02] * 5, rel=1e-14)


@pytest.mark.parametrize(
    ("given", "pointer", "code", "named"),
    [
        (
            {"swap_rates": {"10": 0.02, "10.0": 0.03}},
            "/curve/swap_rates/10.0",
            "repeated_key",
            '"10" and "10.0"',
        ),
        ({"swap_rates": {"10": 5.25}}, "/curve/swap_rates/10", "rate_in_percent", "0.0525"),
        ({"swap_rates": {"20": 0.01, "30": 0.1}}, "/curve/swap_rates", "unpriceable_quote", "30 years"),
        ({"swap_rates": {"1.5": 0.01}}, "/curve/swap_rates", "maturity_not_whole", "1.5"),
        ({"swap_rates": SWAPS, "method": "dnb-2015"}, "/curve/ufr", "missing", "no default"),
        ({"swap_rates": SWAPS, "ufr": 0.02}, "/curve/ufr", "unused_field", "dnb-2023"),
        ({"swap_rates": SWAPS, "flat_rate": 0.02}, "/curve/swap_rates", "conflicting_fields", "not both"),
    ],
)
def test_a_faulty_curve_is_refused_by_name(client, given, pointer, code, named):
    (error,) = client.post(PATH, json={"curve": given, "valuation_date": "2026-09-30"}).json["errors"]
    assert (error["pointer"], error["code"]) == (pointer, code)
    assert named in error["detail"]


@pytest.mark.parametrize(
    ("day", "method", "more"),
    [
        ("2012-09-29", "dnb-2005", {}),
        ("2015-07-15", "dnb-2015", {"ufr": 0.033}),
        ("2020-12-31", "dnb-2015", {"ufr": 0.018}),
        ("2021-01-01", "dnb-2021", {"ufr_2015": 0.018, "ufr_2019": 0.016}),
        ("2022-12-31", "dnb-2021", {"ufr_2015": 0.018, "ufr_2019": 0.016}),
        ("2023-01-01", "dnb-2023", {}),
    ],
)
def test_the_date_selects_the_method(curve, day, method, more):
    assert curve(day, swap_rates=SWAPS, **more)["method"] == method


@pytest.mark.parametrize("day", ["2012-09-30", "2015-07-14"])
def test_a_date_without_a_method_asks_for_zero_rates(client, curve, day):
    (error,) = client.post(PATH, json={"curve": {"swap_rates": SWAPS}, "valuation_date": day}).json["errors"]
    assert "zero_rates" in error["detail"]
    assert curve(day, zero_rates=[0.02])["method"] == "as-given"


@pytest.mark.parametrize(
    ("method", "point", "alpha", "weights"),
    [
        ("dnb-2015", 20, 0.1, {25: 8 / 15, 30: 4 / 15, 40: 2 / 15, 50: 1 / 15}),
        ("dnb-2019", 30, 0.02, {40: 2 / 3, 50: 1 / 3}),
    ],
)
def test_the_forward_rate_tends_to_the_ufr(curve, method, point, alpha, weights):
    market = [0, *(-log(factor) for factor in curve(swap_rates=SWAPS, method="dnb-2005")["discount_factors"])]
    llfr = sum(weight * (market[end] - market[point]) / (end - point) for end, weight in weights.items())
    ufr, h = log(1.021), 70 - point
    forward = ufr + (llfr - ufr) * (1 - exp(-alpha * h)) / (alpha * h)
    found = curve(swap_rates=SWAPS, method=method, ufr=0.021)
    assert (found["llfr"], found["discount_factors"][69]) == pytest.approx(
        (llfr, exp(-market[point] - h * forward)), rel=1e-12
    )


@pytest.mark.parametrize(("day", "share"), [("2021-06-30", 0.25), ("2022-06-30", 0.5)])
def test_the_blend_weighs_annual_zero_rates(curve, day, share):
    old = np.array(curve(swap_rates=SWAPS, method="dnb-2015", ufr=0.018)["zero_rates"])
    new = np.array(curve(swap_rates=SWAPS, method="dnb-2019", ufr=0.016)["zero_rates"])
    found = curve(day, swap_rates=SWAPS, ufr_2015=0.018, ufr_2019=0.016)
    np.testing.assert_allclose(found["zero_rates"], old + share * (new - old), rtol=1e-13)


@pytest.mark.parametrize(
    ("day", "more"), [("2026-09-30", {}), ("2021-06-30", {"ufr_2015": 0.018, "ufr_2019": 0.016})]
)
def test_the_steps_can_be_redone(post, replay, day, more):
    found = post(f"{PATH}?explain=true", {"curve": {"swap_rates": SWAPS, **more}, "valuation_date": day})
    np.testing.assert_allclose(
        replay(found["explanation"])["forward_rates"], found["forward_rates"], rtol=1e-11
    )


@pytest.mark.parametrize(
    ("request_", "codes"),
    [
        ({"curve": {"zero_rates": [0.02, 0.03]}, "max_maturity": 2}, []),
        ({"curve": {"zero_rates": [0.02, 0.03]}, "max_maturity": 3}, ["curve_extended"]),
        (
            {"curve": {"flat_rate": 0.02, "method": "dnb-2005"}, "valuation_date": "2026-09-30"},
            ["method_not_in_force"],
        ),
        ({"curve": {"flat_rate": 0.02, "method": "dnb-2019", "ufr": 0.02}}, ["llfr_of_one_day"]),
        ({"curve": {"flat_rate": 0.02, "method": "dnb-2019", "ufr": 0.02, "llfr": 0.02}}, []),
    ],
)
def test_what_a_curve_assumes_is_named(post, request_, codes):
    assert [warning["code"] for warning in post("/v1/term-structure", request_)["warnings"]] == codes


def test_a_curve_is_named_from_the_operators_folder(post, refused, tmp_path, monkeypatch):
    monkeypatch.setenv("FTK_DATA_DIR", str(tmp_path))
    (tmp_path / "dnb.csv").write_text("Looptijd;2026-07;2026-08\n1;1%;2%\n2;1,5%;2,5%")
    (tmp_path / "dnb-2026-09-30.csv").write_text("1,0.03\n2,0.035\n3,0.04")
    (tmp_path / "licensed.csv").write_text("age,qx\n0,0.00123\n1,0.00045")

    def request(curve, day):
        return {"curve": curve, "valuation_date": day, "max_maturity": 2}

    assert post("/v1/term-structure", request("dnb", "2026-08-31"))["zero_rates"] == [0.02, 0.025]
    assert post("/v1/term-structure", request({"name": "dnb"}, "2026-09-30"))["zero_rates"] == [0.03, 0.035]
    for name, code in (
        ("dnb", "date_not_in_file"),
        ("licensed", "unreadable_data"),
        ("../dnb", "unknown_name"),
    ):
        assert refused("/v1/term-structure", request(name, "2026-06-30")) == {"/curve/name": code}
