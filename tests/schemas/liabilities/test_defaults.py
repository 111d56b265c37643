"""No default of the liabilities, the contracts or the conversion moves a result in silence. This is their list."""

import pytest

from schemas.contracts.linear_rule import LinearRuleSchema
from schemas.contracts.value_based import ValueBasedSchema
from schemas.contracts.variable_annuity import VariableAnnuitySchema
from schemas.conversion import ConversionSchema
from schemas.liabilities.requests import AnnuityFactorsSchema, ValuationSchema

BASIS = {
    "mortality": {"men": {"qx": [0.05] * 110}, "women": {"qx": [0.05] * 110}},
    "timing": "advance",
    "frequency": 1,
    "pension_age": 68,
    "partner_age_gap": 3,
    "partner_share": 1,
}
TODAY = {"curve": {"flat_rate": 0.03}, "valuation_date": "2026-09-30"}
MAN = {"status": "active", "sex": "male", "age": 50, "old_age_pension": 100, "partner_pension": 70}
ORPHAN = {"status": "orphan", "sex": "male", "age": 10, "orphan_pension": 14}
FUND = TODAY | BASIS | {"members": [MAN, ORPHAN], "cost_loading": 0, "orphan_end_age": 21}
OF_THE_BASIS = dict.fromkeys(BASIS, "basis_assumed")
OF_MEMBERS = OF_THE_BASIS | {
    "cost_loading": "cost_loading_assumed",
    "orphan_end_age": "orphan_end_age_assumed",
}
SAMPLING = {"paths": 10, "seed": 1}

# For each route: its schema; a request that leaves nothing open; the warning for each field that is left out of it;
# and the other optional fields. Those ask for more, are one of several forms, are refused where needed, or are the law's.
ROUTES = {
    "annuity-factors": (
        AnnuityFactorsSchema,
        TODAY | BASIS | {"lives": [{"sex": "male", "age": 50}]},
        OF_THE_BASIS,
        "valuation_date",
    ),
    "liabilities": (ValuationSchema, FUND, OF_MEMBERS, "valuation_date inflation"),
    "conversion": (
        ConversionSchema,
        FUND | {"assets": 1000, "set_aside": {"own_funds": 0}},
        OF_MEMBERS | {"valuation_date": "rules_assumed", "set_aside": "own_funds_assumed"},
        "members groups spreading_period contribution_capital shifts",
    ),
    "contracts/variable-annuity": (
        VariableAnnuitySchema,
        {
            "capital": 1,
            "life": {"sex": "male", "age": 100},
            "rate": 0.01,
            "equity_premium": 0.04,
            "volatility": 0.2,
        }
        | {
            "exposure": 0.2,
            "smoothing_years": 2,
            "smoothing": "linear",
            "compounding": "annual",
            "decline": 0,
        }
        | {
            "investment_policy": "constant",
            "mortality": BASIS["mortality"],
            "valuation_date": "2026-09-30",
            **SAMPLING,
        },
        dict.fromkeys(
            ("smoothing_years", "smoothing", "compounding", "decline", "investment_policy"), "terms_assumed"
        )
        | {
            "mortality": "basis_assumed",
            "valuation_date": "rules_assumed",
            "paths": "paths_assumed",
            "seed": "seed_drawn",
        },
        "payments life pool percentiles final_exposure life_cycle_years",
    ),
    "contracts/value-based": (
        ValueBasedSchema,
        {"contract": "soft_real", "rate": 0.04, "horizon": 15, "volatility": 0.25, "equity_share": 0.5}
        | {"equity_return": 0.08, "confidence": 0.975, "floor": 0.8, "cap": 1.35},
        {name: f"{name}_assumed" for name in ("confidence", "floor", "cap")},
        "assets equity_share equity_return indexation solve_for",
    ),
    "contracts/linear-rule": (
        LinearRuleSchema,
        {
            "surplus": 0.05,
            "surplus_floor": 0,
            "equity_multiplier": 1,
            "adjustment_rate": 3,
            "base_premium": 0.15,
        }
        | {
            "catch_up_premium": 0.1,
            "minimum_benefit": 0.5,
            "premium_income_ratio": 0.05,
            "equity_premium": 0.03,
        }
        | {"volatility": 0.18, "real_rate": 0.02, "intrinsic_value": 0, "years": 2, **SAMPLING},
        {name: f"{name}_assumed" for name in ("intrinsic_value", "years", "paths")} | {"seed": "seed_drawn"},
        "percentiles",
    ),
}


def warnings(answer):
    return {warning["code"]: warning["detail"] for warning in answer["warnings"]}


@pytest.mark.parametrize("route", ROUTES)
def test_each_default_warns(post, route):
    schema, request, codes, others = ROUTES[route]
    optional = {name for name, field in schema().by_key.items() if not field.required}
    assert optional - {"mapping"} == {*codes, *others.split()}
    assert warnings(post(f"/v1/{route}", request)) == {}
    for name, code in codes.items():
        assert code in warnings(
            post(f"/v1/{route}", {key: request[key] for key in request if key != name})
        ), name


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ({"sex": "unknown", "old_age_pension": 0, "partner_pension": 1234}, "sex_assumed"),
        ({"orphan_pension": 1234}, "children_assumed"),
        ({"disability_pension": 1234, "end_age": 67}, "disability_assumed"),
        ({"temporary_pension": 1234, "start_age": 62}, "end_age_assumed"),
        ({"status": "retired", "temporary_pension": 1234, "end_age": 49}, "pension_ended"),
        ({"status": "retired", "old_age_pension": 1234, "pension_age": 65}, "early_retirement_assumed"),
        ({"status": "disabled", "old_age_pension": 1234}, "waived_accrual_not_valued"),
    ],
)
def test_each_convention_of_a_row_warns_with_its_amount(post, row, code):
    found = warnings(post("/v1/liabilities", FUND | {"members": [MAN | row]}))
    assert list(found) == [code]
    assert "1,234 a year" in found[code]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("age,OP,PP\nactive,m,40,1,1", "birthdays_assumed"),
        ("age,OP,PP\nactive,m,40.5,1,", "pension_assumed"),
        ("age,OP,PP,TOP,end_age\nactive,m,40.5,1,1,0,70", "end_not_used"),
        ("age,OP\nactive,m,40.5,1", "pension_assumed"),
        ("age,OP,PP,count\nactive,m,40.5,1,1,", "count_assumed"),
        ("age,kind,amount\nactive,m,40.5,PP,1", "rows_counted_as_people"),
        ("birth_date,OP,PP\nactive,m,20-01-80,1,1", "century_assumed"),
        ("birth_date,OP,PP\nactive,m,1980-00-00,1,1", "day_assumed"),
    ],
)
def test_each_convention_of_a_file_warns(upload, text, code):
    request = {name: FUND[name] for name in FUND if name != "members"}
    assert list(warnings(upload("/v1/liabilities", request, {"members": f"status,sex,{text}"}))) == [code]


def test_a_default_that_moves_nothing_is_not_named(post):
    request = {name: FUND[name] for name in FUND if not name.startswith(("partner", "pension", "orphan"))}
    widow = {"status": "survivor", "sex": "female", "age": 80, "partner_pension": 1}
    assert warnings(post("/v1/liabilities", request | {"members": [widow]})) == {}
