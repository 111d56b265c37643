import json
from pathlib import Path

import numpy as np
import pytest

from service.calculations.routes.contracts import annuity_is_heavy, rule_is_heavy

ANNUITY, VALUE, RULE = (
    f"/v1/contracts/{name}" for name in ("variable-annuity", "value-based", "linear-rule")
)
BASE = {ANNUITY: "annuity-figure-3", VALUE: "value-table-1", RULE: "linear-rule"}
EXAMPLES = Path(__file__).parents[3] / "examples" / "contracts"

# The papers' figures, model-computed and held to half a unit of the last digit; payments are a month's.
FIGURES = {
    "annuity-figure-1a": ("first_payment", 457.43),
    "annuity-figure-1b": ("first_payment", 491.72),
    "annuity-figure-1c": ("first_payment", 518.39),
    "annuity-figure-1d": ("first_payment", 518.39),
    "annuity-figure-3": ("first_payment", 493.36),
    "annuity-figure-4": ("first_payment", 518.39),
    "value-table-1": ("own_funds", 22.76),
    "value-table-2": ("own_funds", 26.18),
    "value-table-3": ("own_funds", 23.99),
    "value-table-4": ("own_funds", 26.21),
    "value-table-5": ("solidarity_levy", 12.82),
    "value-fair-indexation": ("own_funds", 26.21),
    "value-fair-cap": ("solidarity_reward", 12.82),
}


@pytest.fixture
def request_for(example):
    """request_for(path, **changes) is that route's example; None leaves a field out."""

    def build(path, **changes):
        request = example(f"contracts/{BASE[path]}.json") | changes
        return {key: value for key, value in request.items() if value is not None}

    return build


@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.json")))
def test_each_example_is_answered_and_explained(name, example, post, replay):
    path = {"annuity": ANNUITY, "value": VALUE, "linear": RULE}[name.split("-")[0]]
    answer = post(path + "?explain=true", example(f"contracts/{name}.json"))
    results = replay(answer["explanation"])
    assert not [w for w in answer["warnings"] if w["code"].endswith(("_assumed", "_not_used"))]
    if name in FIGURES:
        field, figure = FIGURES[name]
        assert answer[field] / (12 if path == ANNUITY else 1) == pytest.approx(figure, abs=0.005)
        assert results[field] == pytest.approx(answer[field])
    elif path == RULE:
        assert results["standard_deviation"] == pytest.approx(0.033166, abs=5e-7)
    else:
        assert results["first_payment"] == pytest.approx(answer["first_payment"])


def test_an_annuitys_lists_run_with_its_years(post, request_for):
    pool = [{"capital": 5e4, "payments": 30, "entry_year": 3}]
    answer = post(ANNUITY, request_for(ANNUITY, pool=pool, percentiles=[0.9, 0.1]))
    for payments, years in ((answer, range(20)), (answer["pool"][0], range(3, 33))):
        assert payments["years"] == list(years)
        assert [line["level"] for line in payments["percentiles"]] == [0.1, 0.9]
        lists = [
            payments[name] for name in ("expected_payment", "equity_share", "recovery_capacity", "decline")
        ]
        assert {len(values) for values in [*lists, payments["percentiles"][0]["values"]]} == {len(years)}


@pytest.mark.parametrize(("sex", "factor"), [("male", 11.173613), ("female", 13.311580)])
def test_a_life_is_priced_at_the_annuity_factor(sex, factor, post, request_for):
    """The factor in advance at 65 and 4% on GBM/GBV 1995-2000, model-computed to six decimals."""
    life = {"payments": None, "life": {"sex": sex, "age": 65}}
    answer = post(ANNUITY, request_for(ANNUITY, **life, rate=0.04, compounding="annual", decline=0))
    assert 100_000 / answer["first_payment"] == pytest.approx(factor, abs=5e-7)
    assert {"basis_assumed", "mortality_table_outdated"} <= {
        warning["code"] for warning in answer["warnings"]
    }


def test_an_entrant_follows_the_table_from_the_year_of_entry(post, refused, request_for):
    table = {"qx": {"2030": [0.5, 0.5, 1], "2031": [0.2, 0.4, 1], "2032": [0.1, 0.25, 1]}}
    life = {"sex": "female", "age": 0}
    pool = [{"capital": 1, "life": life, "entry_year": 1}]
    request = request_for(
        ANNUITY, payments=None, life=life, pool=pool, mortality={"men": table, "women": table}
    )
    del request["valuation_date"]
    assert refused(ANNUITY, request) == {"/valuation_date": "missing"}
    answer = post(ANNUITY, request | {"valuation_date": "2029-12-31"})
    assert answer["survival"] == pytest.approx([1, 0.5, 0.3])
    assert answer["pool"][0]["survival"] == pytest.approx([1, 0.8, 0.6])


@pytest.mark.parametrize("decline", [0.008, [0.008], {"2": 0.008, "1": 0.008}])
def test_a_decline_in_each_form(decline, post, request_for):
    answer = post(ANNUITY, request_for(ANNUITY, decline=decline))
    assert answer["first_payment"] / 12 == pytest.approx(491.72, abs=0.005)


@pytest.mark.parametrize("path", [ANNUITY, RULE])
def test_a_seed_gives_the_same_bytes(path, client, post, request_for):
    drawn = post(path, request_for(path, paths=200))
    drawn = drawn.get("simulation", drawn)
    body = json.dumps(request_for(path, paths=200, seed=drawn["seed"]))
    first, second = (client.post(path, data=body) for _ in range(2))
    assert first.data == second.data
    assert first.json.get("simulation", first.json) | {"warnings": 0} == drawn | {"warnings": 0}


@pytest.mark.parametrize(
    ("path", "changes", "faults"),
    [
        (ANNUITY, {"rate": 4, "exposure": 35}, {"/rate": "rate_in_percent", "/exposure": "share_in_percent"}),
        (ANNUITY, {"capital": 0, "payments": 2.5}, {"/capital": "out_of_range", "/payments": "not_whole"}),
        (ANNUITY, {"rate": -30, "final_exposure": 0.1}, {"/rate": "out_of_range", "/final_exposure": "unused_field"}),
        (ANNUITY, {"investment_policy": "life_cycle"}, {"/final_exposure": "missing"}),
        (ANNUITY, {"decline": "maximum"}, {"/decline": "unknown_choice"}),
        (ANNUITY, {"decline": 1.4}, {"/decline": "rate_in_percent"}),
        (ANNUITY, {"decline": {"1": 0.01, "5": 0.02}}, {"/decline": "gap_in_years"}),
        (ANNUITY, {"percentiles": [5, 0.5]}, {"/percentiles/0": "share_in_percent"}),
        (ANNUITY, {"percentiles": [0.5, 0.5]}, {"/percentiles/1": "repeated_item"}),
        (ANNUITY, {"pool": [{"capital": -1, "payments": 3}]}, {"/pool/0/capital": "out_of_range"}),
        (ANNUITY, {"pool": [{"capital": 1}]}, {"/pool/0": "missing"}),
        (ANNUITY, {"pool": [{"capital": 1, "life": {"sex": "male", "age": 140}}]}, {"/pool/0/life/age": "age_past_table"}),
        (ANNUITY, {"life": {"sex": "male", "age": 65}}, {"/life": "conflicting_fields"}),
        (ANNUITY, {"mortality": "gbm-gbv-1995-2000"}, {"/mortality": "unused_field"}),
        (VALUE, {"confidence": 1, "indexation": None}, {"/confidence": "out_of_range", "/indexation": "missing"}),
        (VALUE, {"contract": [], "horizon": 0}, {"/contract": "wrong_type", "/horizon": "out_of_range"}),
        (VALUE, {"assets": 1.262}, {"/assets": "out_of_range"}),
        (VALUE, {"contract": "soft_real", "floor": 80, "cap": 135}, {"/floor": "share_in_percent", "/cap": "ratio_in_percent"}),
        (VALUE, {"assets": 500, "equity_share": None, "solve_for": "equity_share"}, {"/assets": "no_solution"}),
        (RULE, {"volatility": -0.1, "base_premium": 15}, {"/volatility": "out_of_range", "/base_premium": "share_in_percent"}),
        (RULE, {"surplus": None, "paths": 0}, {"/surplus": "missing", "/paths": "out_of_range"}),
    ],
)  # fmt: skip
def test_bad_input(path, changes, faults, refused, request_for):
    assert refused(path, request_for(path, **changes)) == faults


@pytest.mark.parametrize("path", [ANNUITY, RULE])
def test_too_many_paths_is_a_limit(path, refused, request_for):
    assert refused(path, request_for(path, paths=10**12), 413) == {"/paths": "simulation_too_large"}


def test_only_simulations_and_large_pools_are_heavy():
    heavy = [{"paths": 1}, {"investment_policy": "constant"}, {"pool": [{}] * 21}]
    assert all(map(annuity_is_heavy, heavy))
    assert not any(map(annuity_is_heavy, [{}, [], None, {"investment_policy": [], "pool": 3}]))
    assert [rule_is_heavy(request) for request in ({"years": 1}, {"paths": 1}, {}, 3)] == [
        True,
        True,
        False,
        False,
    ]


SHARES, PREMIUMS, RATES = [0, 1e-300, 1e-9, 0.3, 1], [0, 1e-300, 0.04, 0.2], [-0.2, 0, 1e-300, 0.02, 0.5]
CORNERS = {
    ANNUITY: {
        "capital": [1e-6, 1e18], "payments": [1, 2, 20, 150], "rate": RATES, "equity_premium": PREMIUMS,
        "volatility": SHARES, "exposure": SHARES, "smoothing_years": [1, 2, 30], "smoothing": ["linear", "geometric"],
        "compounding": ["annual", "continuous"], "investment_policy": ["sustainable", "constant"], "paths": [None, 3],
        "decline": ["level", "maximum_flat", "maximum_by_horizon", -0.2, 0.2], "seed": [1],
        "pool": [None, [{"capital": 1e-6, "payments": 150}], [{"capital": 1e18, "payments": 9, "entry_year": 100}]],
    },
    VALUE: {
        "contract": ["current", "combi", "soft_real"], "rate": RATES, "horizon": [0.01, 15, 150], "volatility": SHARES,
        "equity_share": SHARES, "equity_return": RATES, "indexation": [0, 0.5], "confidence": [0.5, 0.975, 1 - 1e-16],
        "assets": [None, 10, 100, 126, 1000], "floor": SHARES, "cap": [1, 10],
        "solve_for": [None, "equity_share", "indexation", "cap"],
    },
    RULE: {
        "surplus": [-1, 0, 0.05, 4], "surplus_floor": [-1, 0, 0, 1], "equity_multiplier": [0, 1e-9, 1, 10],
        "adjustment_rate": [0, 3, 100], "base_premium": [0, 1], "catch_up_premium": SHARES, "minimum_benefit": [0, 1],
        "premium_income_ratio": SHARES, "equity_premium": PREMIUMS, "volatility": SHARES, "real_rate": RATES,
        "intrinsic_value": [None, -1, 1], "percentiles": [None, [0.0001, 0.9999]], "years": [None, None, 2], "seed": [1],
    },
}  # fmt: skip


@pytest.mark.parametrize("path", CORNERS)
def test_the_corners_of_the_ranges_get_an_answer_or_a_reason(path, client):
    generator, answered = np.random.default_rng(7), 0
    for _ in range(150):
        request = {name: values[generator.integers(len(values))] for name, values in CORNERS[path].items()}
        request.pop(request.get("solve_for"), None)
        if request.get("investment_policy") == "constant" or request.get("years"):
            request["paths"] = 3
        response = client.post(path, json={key: value for key, value in request.items() if value is not None})
        assert response.status_code in (200, 422), request
        assert "no_finite_answer" not in response.text, request
        answered += response.status_code == 200
    assert answered > 50
