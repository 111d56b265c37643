"""Every optional field of the three policy requests: the warning that its default gives, or why it needs none."""

import pytest

from schemas.core.fields import Nested
from schemas.liabilities.basis import MembersSchema
from schemas.policy.indexation import IndexationRequestSchema
from schemas.policy.premium import PremiumSchema
from schemas.policy.recovery import RecoveryPlanSchema
from schemas.standard_model.balance_sheet import PartialBalanceSheetSchema

PREMIUM, INDEXATION, PLAN = "/v1/premium", "/v1/indexation", "/v1/recovery-plan"
MEMBERS = [{"status": "active", "sex": "male", "age": 40, "salary": 10}]
SHEET = {
    "valuation_date": "2025-12-31",
    "curve": {"flat_rate": 0.03},
    "liabilities": {"cash_flows": {"20": 100 * 1.03**20}},
    "own_components": {"s1": 20, "s2": 0},
    "indexation": {"type": "conditional", "inflation": 0.02, "inflation_forecast": [0.02]},
    "yardstick": "prices",
    "discount_rate": 0.05,
}
ACCRUAL = {"rate": 0.02, "franchise": 0, "partner_pension": 0, "members": MEMBERS}
COMPLETE = {
    PREMIUM: SHEET | {
        "accrual": ACCRUAL, "costs": {"amount": 1}, "ambition": 0.5, "missed_indexation": 0, "unrestored_cuts": 0,
        "damping": {"method": "expected_return", "expected_return": 0.01, "bond_curve": {"flat_rate": 0.02}},
    },
    INDEXATION: SHEET | {"realised_inflation": 0.03, "missed_indexation": 0.1},
    PLAN: SHEET | {"term": 10, "expected_return": 0.05, "premium": 1.5, "accrual": ACCRUAL, "payroll_growth": 0.02},
}  # fmt: skip
WAGES = {"yardstick": "wages", "wage_forecast": [0.03]}
AS_CASH_FLOWS = {"accrual": {"cash_flows": {"30": 5}}}
INSURED = {"minimum_own_funds": {"reinsured_share": 1}, "exempt_as": "fully_insured"}
BRIDGE = {
    "transition": {
        "conversion_date": "2028-01-01",
        "conversion_ratio": 1.2,
        "implementation_plan_filed": False,
    }
}

# The route, the field, a ratio and other fields at which its default moves the answer, and the warning.
DEFAULTS = [
    (PREMIUM, "costs", 1.5, {}, "costs_assumed"),
    (PREMIUM, "ambition", 1.5, {}, "ambition_assumed"),
    (PREMIUM, "accrual.franchise", 1.5, {}, "accrual_assumed"),
    (PREMIUM, "accrual.partner_pension", 1.5, {}, "accrual_assumed"),
    (PREMIUM, "missed_indexation", 1.5, {}, "past_unknown"),
    (PREMIUM, "unrestored_cuts", 1.5, {}, "past_unknown"),
    (PREMIUM, "yardstick", 1.5, {}, "yardstick_assumed"),
    (PREMIUM, "wage_forecast", 1.5, WAGES, "no_wage_forecast"),
    (PREMIUM, "indexation", 1.5, {"ambition": None}, "no_indexation"),
    (PREMIUM, "indexation.inflation_forecast", 1.5, {}, "no_inflation_forecast"),
    (PREMIUM, "damping.expected_return", 1.5, {}, "highest_return_assumed"),
    (PREMIUM, "damping.bond_curve", 1.5, {"damping.expected_return": 0.09}, "bond_curve_assumed"),
    (PREMIUM, "discount_rate", 1.5, {}, "highest_discount_rate_assumed"),
    (
        PREMIUM,
        "damping.final_pay",
        1.5,
        AS_CASH_FLOWS | {"damping.final_pay": False},
        "career_average_assumed",
    ),
    (INDEXATION, "discount_rate", 1.2, {}, "highest_discount_rate_assumed"),
    (INDEXATION, "discount_rate", 1.7, {}, "highest_discount_rate_assumed"),
    (INDEXATION, "arrears_provisions", 1.7, {"arrears_provisions": 100}, "arrears_of_all_assumed"),
    (INDEXATION, "missed_indexation", 1.7, {"unrestored_cuts": 0.01}, "no_arrears_assumed"),
    (INDEXATION, "exempt_as", 1.2, INSURED, "limits_assumed"),
    (PLAN, "discount_rate", 1.2, {}, "highest_discount_rate_assumed"),
    (PLAN, "cross_border", 0.9, {"cross_border": False}, "domestic_sponsors_assumed"),
    (INDEXATION, "yardstick", 1.2, {}, "yardstick_assumed"),
    (INDEXATION, "yardstick", 1.7, {}, "yardstick_assumed"),
    (INDEXATION, "wage_forecast", 1.2, WAGES, "no_wage_forecast"),
    (INDEXATION, "realised_inflation", 1.2, {}, "realised_inflation_assumed"),
    (INDEXATION, "missed_indexation", 1.7, {}, "no_arrears_assumed"),
    (INDEXATION, "valuation_date", 1.2, {}, "parameters_assumed"),
    (
        INDEXATION,
        "transition.conversion_ratio",
        1.2,
        BRIDGE | {"valuation_date": "2026-03-31"},
        "conversion_ratio_assumed",
    ),
    (PLAN, "term", 1.1, {}, "term_assumed"),
    (PLAN, "expected_return", 1.1, {}, "highest_return_assumed"),
    (PLAN, "accrual", 1.1, {}, "no_accrual"),
    (PLAN, "accrual.franchise", 1.1, {}, "accrual_assumed"),
    (PLAN, "accrual.partner_pension", 1.1, {}, "accrual_assumed"),
    (PLAN, "payroll_growth", 1.1, {}, "payroll_growth_assumed"),
    (PLAN, "indexation", 1.1, {}, "no_indexation"),
    (PLAN, "yardstick", 1.7, {}, "yardstick_assumed"),
    (PLAN, "wage_forecast", 1.7, WAGES, "no_wage_forecast"),
    (PLAN, "years_below_minimum", 0.9, {"years_below_minimum": 2}, "years_below_minimum_assumed"),
    (
        PLAN,
        "exemption",
        0.9,
        {"valuation_date": "2020-12-31", "years_below_minimum": 6, "exemption": False},
        "exemption_not_used",
    ),
    (PLAN, "transition.conversion_ratio", 1.0, BRIDGE, "conversion_ratio_assumed"),
    (PLAN, "transition.implementation_plan_filed", 1.0, BRIDGE, "implementation_plan_assumed"),
]
NO_WARNING = {
    "it asks for a further answer, or another way to the same": [
        "premium", "damping", "transition", "required_ratio", "real_rate", "spread_years", "accrual.rate",
        "accrual.cash_flows", "accrual.payroll", "unrestored_cuts",
    ],
    "it is refused where it is needed": ["yardstick_rate", "unconditional_share", "damping.past_curves"],
    "it follows from other fields, and the answer names it": ["category"],
    "it sets a limit, and moves nothing": ["damping.interval"],
    "it is a part of a sum": ["costs.amount", "costs.share_of_single_premium", "costs.share_of_payroll"],
    "it is money outside the balance sheet, which is absent like any asset that is not listed": ["indexation_deposit"],
    "it moves no indexation, only a plan": ["transition.implementation_plan_filed"],
}  # fmt: skip


def changed(request, changes):
    """A copy with these values at their dotted paths; None leaves a field out."""
    request = dict(request)
    for path, value in changes.items():
        name, _, rest = path.partition(".")
        request[name] = changed(request[name], {rest: value}) if rest else value
    return {name: value for name, value in request.items() if value is not None}


def request_for(path, ratio, changes):
    return changed(
        COMPLETE[path] | {"assets": [{"class": "equity_developed", "value": 100 * ratio}]}, changes
    )


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize(("path", "field", "ratio", "changes", "code"), DEFAULTS)
def test_a_default_warns_once_and_the_fact_silences_it(post, path, field, ratio, changes, code):
    request = request_for(path, ratio, changes)
    assert code not in codes(post(path, request))
    assert codes(post(path, changed(request, {field: None}))).count(code) == 1


@pytest.mark.parametrize(
    ("path", "schema"),
    [(PREMIUM, PremiumSchema), (INDEXATION, IndexationRequestSchema), (PLAN, RecoveryPlanSchema)],
)
def test_the_list_is_whole(path, schema):
    """The balance sheet and the members have lists of their own."""
    own = {
        name: field
        for name, field in schema().by_key.items()
        if name not in PartialBalanceSheetSchema().by_key
    }
    for name, field in list(own.items()):
        if isinstance(field, Nested):
            declared = field.schema.by_key.keys() - MembersSchema().by_key.keys()
            own |= {f"{name}.{inner}": field.schema.by_key[inner] for inner in declared}
    listed = {field for route, field, *_ in DEFAULTS if route == path}.union(*NO_WARNING.values())
    assert {name for name, field in own.items() if not field.required} <= listed


@pytest.mark.parametrize(
    ("path", "ratio", "changes", "code"),
    [
        (PREMIUM, 1.5, {"indexation.inflation": 0.019}, "inflation_below_statutory"),
        (PREMIUM, 1.5, {"indexation.inflation": 0.019, "required_ratio": 1.2}, "inflation_below_statutory"),
        (PREMIUM, 1.5, {"valuation_date": "2028-01-01"}, "premium_rules_repealed"),
        (PREMIUM, 1.2, {"premium": 1}, "premium_below_cost"),
        (INDEXATION, 1.2, {"indexation.inflation": 0.03}, "inflation_not_used"),
        (INDEXATION, 1.2, BRIDGE | {"valuation_date": "2027-01-31"}, "implementation_plan_due"),
        (INDEXATION, 1.2, BRIDGE | {"valuation_date": "2023-12-31"}, "easing_assumed"),
        (PREMIUM, 1.5, {"liabilities": {"value": 100, "duration": 20}}, "full_indexation_estimated"),
        (PLAN, 1.7, {"indexation.inflation": 0.03}, "inflation_not_used"),
        (PLAN, 1.21, {"expected_return": 0.01}, "ends_below_target"),
        (
            PLAN,
            1.19,
            {"expected_return": [0.05, 0.05, 0.01], "premium": None, "accrual": None},
            "ends_below_target",
        ),
        (PLAN, 0.9, {"cross_border": True}, "minimum_not_within_a_year"),
        (PLAN, 1.19, {"valuation_date": "2020-12-31", "term": 12, "premium": 25}, "longer_term_not_needed"),
        (PLAN, 1.0, BRIDGE | {"valuation_date": "2026-12-31"}, "implementation_plan_due"),
    ],
)
def test_what_is_given_may_warn_too(post, path, ratio, changes, code):
    assert code not in codes(post(path, request_for(path, ratio, {})))
    assert codes(post(path, request_for(path, ratio, changes))).count(code) == 1


@pytest.mark.parametrize(
    ("path", "field", "ratio"),
    [
        (INDEXATION, "yardstick", 1.05),
        (INDEXATION, "missed_indexation", 1.2),
        (PLAN, "yardstick", 1.0),
        (PLAN, "term", 1.5),
        (INDEXATION, "discount_rate", 1.05),
        (PLAN, "discount_rate", 0.8),
    ],
)
def test_no_warning_where_nothing_moves(post, path, field, ratio):
    request = request_for(path, ratio, {})
    assert codes(post(path, changed(request, {field: None}))) == codes(post(path, request))


@pytest.mark.parametrize(
    ("path", "ratio", "changes", "code"),
    [
        (PLAN, 1.05, {}, "domestic_sponsors_assumed"),
        (PREMIUM, 1.5, {}, "career_average_assumed"),
        (INDEXATION, 1.04, BRIDGE | {"transition.conversion_ratio": None}, "conversion_ratio_assumed"),
    ],
)
def test_nor_where_the_request_settles_it(post, path, ratio, changes, code):
    assert code not in codes(post(path, request_for(path, ratio, changes)))


def test_a_premium_does_not_warn_of_ratios_that_it_neither_uses_nor_gives(post):
    changes = {
        "ambition": None,
        "damping": None,
        "policy_ratio": 1.5,
        "liabilities": {"value": 100, "duration": 20},
    }
    request = request_for(PREMIUM, 1.5, changes | {"indexation": {"type": "none", "inflation": 0.02}})
    of_ratios = {"real_ratio_estimated", "full_indexation_estimated", "no_inflation_forecast"}
    assert not of_ratios & set(codes(post(PREMIUM, request)))


@pytest.mark.parametrize("path", COMPLETE)
def test_an_explained_answer_says_what_the_tests_assumptions_are_worth(post, path):
    request = request_for(path, 1.3, {})
    sheet = {name: value for name, value in request.items() if name in PartialBalanceSheetSchema().by_key}
    worth = post("/v1/solvency-test?explain=true", sheet)["assumptions"]
    assert post(f"{path}?explain=true", request)["assumptions"] == worth != []
    assert "assumptions" not in post(path, request)
