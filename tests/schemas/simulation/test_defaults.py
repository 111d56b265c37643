"""Every optional field of a simulation either warns when it is left out, or is listed here with the reason why not."""

import copy

import pytest

from schemas.core.fields import Nested
from schemas.simulation import MonteCarloSchema
from schemas.simulation.defaults import DEFAULTS
from service.output.reports.dutch_warnings import DUTCH_WARNINGS

ACTIVE = {"status": "active", "sex": "male", "age": 40, "old_age_pension": 9000, "salary": 50000}
LADDER = {"initial_rate": 0.2, "largest_step": 0.1, "ceiling": 0.3, "discount_from": 1.2, "free_from": 1.3}
STATED = {
    "seed": 1,
    "scenarios": 2,
    "years": 2,
    "rules": "ftk-2015",
    "valuation_date": "2026-01-01",
    "economy": {
        "model": "lognormal",
        "rate": 0.03,
        "inflation": 0.02,
        "equity_return": 0.05,
        "equity_volatility": 0,
    },
    "fund": {
        "members": [ACTIVE],
        "accrual": {"rate": 0.02, "franchise": 15000, "partner_pension": 0, "franchise_follows": "wages"},
        "coverage_ratio": 1,
        "costs": 0,
        "cost_loading": 0,
        "missed_indexation": 0,
        "past_cuts": 0,
        "insurance_risk": {"share": 0.03},
        "minimum_own_funds": {"share": 0.04},
    },
    "policy": {
        "steering": {"ratio": "real_market", "risk_premium": 0, "target": "required"},
        "investment": {"mix": {"credit": 1}, "bond_duration": 5, "credit_rating": "unrated"},
        "premium": {"rule": "ladder"} | LADDER,
        "indexation": {
            "rule": "ladder",
            "yardstick": "prices",
            "lower": 1,
            "upper": 1.2,
            "catch_up_from": 1.3,
        },
        "recovery": {"rule": "statutory", "years": 10, "years_below_minimum": 1},
    },
    "selection": {"measures": ["premium_mean"], "bandwidth": 0.1},
}
INITIAL = {
    "years": 30,
    "feasibility": {"initial": True, "maximum_premium": 1, "minimum_premium_coverage_ratio": 0},
}
FIXED_RATE = {"policy.steering": {"ratio": "real_fixed", "rate": 0.02}}

# The field: its warning, and what the request needs for it to matter.
WARNS = {
    "scenarios": ("scenarios_assumed", {"years": 1}),
    "valuation_date": ("parameters_assumed", {}),
    "rules": ("rules_assumed", {"valuation_date": None}),
    "economy": ("economy_assumed", {}),
    "fund.accrual": ("no_accrual", {"policy.premium": None}),
    "fund.accrual.franchise": ("accrual_assumed", {}),
    "fund.accrual.partner_pension": ("accrual_assumed", {}),
    "fund.accrual.franchise_follows": ("franchise_growth_assumed", {}),
    "fund.costs": ("no_running_costs", {}),
    "fund.cost_loading": ("cost_loading_assumed", {}),
    "fund.missed_indexation": ("arrears_assumed", {}),
    "fund.past_cuts": ("arrears_assumed", {}),
    "fund.insurance_risk": ("no_insurance_risk", {}),
    "fund.minimum_own_funds": ("minimum_own_funds_assumed", {}),
    "policy.steering": ("steering_assumed", {}),
    "policy.steering.ratio": ("steering_assumed", {"policy.steering": {"ratio": "nominal", "target": 1.2}}),
    "policy.steering.target": ("steering_assumed", {}),
    "policy.steering.risk_premium": ("risk_premium_assumed", {}),
    "policy.investment": ("no_mix", {}),
    "policy.investment.mix": ("no_mix", {"policy.investment": {"mix": {"cash": 1}}}),
    "policy.investment.bond_duration": ("bond_duration_assumed", {}),
    "policy.investment.credit_rating": ("rating_assumed", {}),
    "policy.premium": ("no_premium", {}),
    "policy.premium.ambition": (
        "ambition_assumed",
        {"policy.premium": {"rule": "cost_covering", "ambition": 0}},
    ),
    "policy.indexation": ("no_indexation_policy", {}),
    "policy.indexation.yardstick": ("yardstick_assumed", {}),
    "policy.indexation.lower": ("ladder_assumed", {}),
    "policy.indexation.upper": ("ladder_assumed", {}),
    "policy.recovery": ("no_recovery_policy", {}),
    "policy.recovery.years": ("term_assumed", {}),
    "policy.recovery.years_below_minimum": ("years_below_minimum_assumed", {}),
    "policy.recovery.real_return": (
        "plan_return_assumed",
        FIXED_RATE | {"policy.recovery": {"rule": "plan", "real_return": 0.02}},
    ),
    "feasibility.maximum_premium": ("premium_not_judged", INITIAL),
    "feasibility.minimum_premium_coverage_ratio": ("premium_not_judged", INITIAL),
    "selection.measures": ("selection_assumed", {}),
    "selection.bandwidth": ("selection_assumed", {}),
}
SILENT = {
    "the answer names it": "seed summary_from fund.accrual.payroll",
    "it asks for more in the answer": "variants selection selection.constraints feasibility paths feasibility.initial",
    "without it there is no verdict": "feasibility.lower_limit feasibility.maximum_deviation "
    "feasibility.lower_limit_from_required",
    "it is refused if it is needed": "fund policy fund.cash_flows fund.members fund.population fund.balance_sheet "
    "fund.assets fund.coverage_ratio fund.accrual.rate fund.accrual.cash_flows policy.steering.rate "
    "policy.premium.rate policy.investment.credit_spread "
    + " ".join(f"policy.premium.{name}" for name in LADDER),
    "it adds a feature that is otherwise absent": "fund.age_setback fund.coverage_ratio_rate policy.premium.refund_from "
    "policy.premium.discount_rate policy.indexation.catch_up_from policy.investment.defensive mapping "
    "policy.investment.extra_returns policy.investment.interest_rate_hedge policy.investment.interest_rate_hedge_basis",
    "`basis_assumed` names it, as in /v1/liabilities": "fund.mortality fund.timing fund.frequency fund.pension_age "
    "fund.partner_age_gap fund.partner_share fund.orphan_end_age",
}
OF_OTHER_ROUTES = (
    "economy",
    "fund.balance_sheet",
    "fund.insurance_risk",
    "fund.minimum_own_funds",
    "fund.mortality",
)


def optional_fields(schema, place=""):
    for key, field in schema.by_key.items():
        if not field.required:
            yield place + key
        if isinstance(field, Nested) and place + key not in (*OF_OTHER_ROUTES, "mapping"):
            yield from optional_fields(field.schema, f"{place}{key}.")


def changed(request, changes):
    """None leaves a field out."""
    request = copy.deepcopy(request)
    for path, value in changes.items():
        *parents, key = path.split(".")
        holder = request
        for parent in parents:
            holder = holder[parent]
        holder[key] = copy.deepcopy(value)
        if value is None:
            del holder[key]
    return request


def test_no_optional_field_is_overlooked():
    silent = {name for names in SILENT.values() for name in names.split()}
    assert set(optional_fields(MonteCarloSchema())) - silent == set(WARNS)
    assert {path for default in DEFAULTS for path in default.assumed} <= set(WARNS)


@pytest.mark.parametrize("path", WARNS)
def test_a_default_warns_and_the_same_value_given_does_not(post, path):
    code, needs = WARNS[path]
    stated = changed(STATED, needs)
    given, left_out = (
        [warning["code"] for warning in post("/v1/monte-carlo", request)["warnings"]]
        for request in (stated, changed(stated, {path: None}))
    )
    assert (given.count(code), left_out.count(code)) == (0, 1)
    assert set(given + left_out) <= set(DUTCH_WARNINGS)
