"""No default of an economy is silent: each optional field is listed here, with its warning."""

import pytest

from schemas.simulation.economies.models import EconomyField
from schemas.simulation.economies.scenario_set import ScenarioPathsSchema
from solvency.simulation.economies import Palmnet
from solvency.simulation.economies.wilkie.coefficients import Coefficients

PATHS = {"zero_rates": {"1": [[0.02] * 3]}, "inflation": [[0.02] * 2], "equity_returns": [[0.05] * 2]}
REQUIRED = {
    "lognormal": {"rate": 0.03, "inflation": 0.02, "equity_return": 0.06, "equity_volatility": 0.2},
    "history": {"equity_returns": [0.1, 0.0], "rates": [0.02, 0.03], "inflation": [0.02, 0.01]},
    "set": {"paths": PATHS},
    "cp2022": {"quarter": "2024q1"},
}
CURVE, WAGES = {"flat_rate": 0.03}, "wage_growth_assumed"
# By model and field: the warning without it, and a value that settles it.
DEFAULTS = {
    "lognormal": {"wage_growth": (WAGES, 0.02)},
    "history": {
        "wage_growth": (WAGES, [0.02, 0.02]),
        "initial_rate": ("initial_rate_assumed", 0.02),
        "wrap": ("history_wrapped", False),
    },
    "set": {"equity_costs": ("returns_taken_as_net", 0), "real_wage_growth": (WAGES, 0)},
    "cp2022": {
        "curve": ("rate_jump_in_year_1", CURVE),
        "inflation_forecast": ("inflation_forecast_assumed", [0.03]),
        "equity_costs": ("equity_costs_assumed", 0),
        "real_wage_growth": (WAGES, 0),
    },
    "palmnet": {"initial_rate": ("initial_rate_assumed", 0.03)},
    "wilkie": {"curve": ("curve_assumed", CURVE)},
}
COEFFICIENTS = {
    "palmnet": Palmnet.__slots__,
    "wilkie": Coefficients.__slots__,
}  # one warning stands for these
NO_DEFAULTS = {
    "model",
    "paths",
    "file",
    "name",
    "quarter",
    "dnb_curve",
}  # they say where the scenarios come from


@pytest.fixture
def warnings(post):
    def call(model, **fields):
        economy = {"model": model} | REQUIRED.get(model, {}) | fields
        answer = post("/v1/scenarios", {"years": 2, "scenarios": 1, "seed": 1, "economy": economy})
        return {warning["code"]: warning["detail"] for warning in answer["warnings"]}

    return call


def test_the_list_has_every_optional_field():
    for model, schema in EconomyField().models.items():
        optional = {name for name, field in schema.by_key.items() if not field.required}
        assert optional - NO_DEFAULTS == {*DEFAULTS[model], *COEFFICIENTS.get(model, ())}, model


@pytest.mark.parametrize(
    ("model", "field"), [(model, field) for model in DEFAULTS for field in DEFAULTS[model]]
)
def test_a_default_warns_until_its_field_is_given(warnings, model, field):
    code, value = DEFAULTS[model][field]
    assert code in warnings(model)
    assert code not in warnings(model, **{field: value})


def test_coefficients_that_are_left_out_are_warned_of(warnings):
    assert "economy_assumed" in warnings("wilkie")
    given = dict.fromkeys(set(Palmnet.__slots__) - {"equity_premium"}, 0.1)
    assert "2004: equity_premium 0.03." in warnings("palmnet", **given)["economy_assumed"]
    assert warnings("palmnet", **given, equity_premium=0.03) == {}


def test_each_series_that_a_set_may_lack_warns_where_a_fund_needs_it(post):
    held = {
        "other_equity_returns": "private_equity",
        "property_returns": "unlisted_property",
        "commodities_returns": "commodities",
    }
    assert {name for name, field in ScenarioPathsSchema().by_key.items() if not field.required} == {
        *held,
        "wage_growth",
    }
    for series, asset_class in held.items():
        for paths in (PATHS, PATHS | {series: [[0.0] * 2]}):
            request = {
                "years": 2,
                "fund": {"cash_flows": {"9": 1}, "assets": 1},
                "economy": {"model": "set", "paths": paths},
            }
            answer = post("/v1/monte-carlo", request | {"policy": {"investment": {"mix": {asset_class: 1}}}})
            assert ("returns_as_equity" in str(answer["warnings"])) == (series not in paths)
