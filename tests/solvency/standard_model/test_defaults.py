"""No default is silent: each warns once with its amount, and says what it is worth.

The base is a fund that states everything, so each case leaves one thing out. An assumption's figure must be that
of the request in which its alternative is stated.
"""

import numpy as np
import pytest

from schemas.core.fields import Nested
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from service.output.reports.dutch_alternatives import DUTCH_ALTERNATIVES
from service.output.reports.dutch_warnings import DUTCH_WARNINGS
from solvency import (
    BalanceSheet,
    FlatCurve,
    Journal,
    Liabilities,
    Portfolio,
    Position,
    rule_set,
    solvency_test,
)
from solvency.standard_model.defaults.search import DEFAULTS

TEST = "/v1/solvency-test"
CASH = {"class": "cash", "value": 90}
FLOWS = {"value": 100, "cash_flows": {"9": 1.03**9, "27": 1.03**27}}
STATED = {
    "valuation_date": "2026-09-30",
    "curve": {"flat_rate": 0.03},
    "liabilities": FLOWS,
    "insurance_risk": {"share": 0.02},
    "minimum_own_funds": {"capital_at_risk": 0},
    "indexation": {"inflation_forecast": [0.02]},
    "policy_ratio": 1.2,
    "conventions": {"credit_loss": "linear"},
}
OLD = {"rules": "ftk-2007", "valuation_date": "2012-12-31", "indexation": None}
HEDGE = {"interest_rate_hedge": 0.7, "interest_rate_hedge_basis": "liabilities"}
EQUITY = {"class": "equity_developed", "value": 30, "currency": "EUR", "tracking_error": 0}
STATE = {"class": "government_bonds", "value": 30, "duration": 10}
AAA = STATE | {"rating": "AAA"}
CREDIT = {"class": "credit", "value": 30, "duration": 5, "rating": "A"}
PROPERTY = {"class": "unlisted_property", "value": 30}
SWAP = {"class": "interest_rate_swap", "notional": 30, "maturity": 20}
MEMBERS = {"members": 900, "partner_pension": True, "average_age": 50, "pension_age": 65}
INDEXED = {"indexation": {"type": "unconditional", "inflation": 0.02}}


def present(fields):
    return {name: value for name, value in fields.items() if value is not None}


def fund(position=None, **fields):
    """The stated fund, with this position held and in the strategic portfolio. A field that is None is left out."""
    portfolio = {"assets": [CASH, present(position or CASH | {"value": 30})]}
    portfolio |= {name: fields[name] for name in (*HEDGE, "currency_exposures") if name in fields}
    return present(STATED | portfolio | {"strategic": portfolio} | fields)


def position_case(position, alternative, amount=30, **fields):
    return fund(position, **fields), fund(position | alternative, **fields), amount


def sheet_case(left_out, alternative, amount=100, position=None):
    return fund(position, **left_out), fund(position, **left_out | alternative), amount


def insured(left_out, alternative):
    given = present(MEMBERS | {left_out: None})
    return sheet_case({"insurance_risk": given}, {"insurance_risk": given | {left_out: alternative}})


def conventions(**choices):
    return {"conventions": STATED["conventions"] | choices}


ACTIVE = EQUITY | {"tracking_error": 0.02, "expense_ratio": 0.004}
PLAIN_STRATEGY = {"strategic": {"assets": [CASH, {"class": "equity_developed", "value": 30}]}}
DERIVATIVE = {"class": "derivative", "value": 30, "changes": {"rate_down": 4}}
BOND_TERMS = {"class": "credit", "value": 30, "nominal": 30, "coupon": 0.04, "maturity": 8, "rating": "A"}

# code: (a request that rests on it, the request that states its alternative, the amount that it concerns)
CASES = {
    "government_rating_assumed": position_case(STATE, {"rating": "AA"}),
    "rating_assumed": position_case(STATE | {"currency": "BRL"}, {"rating": "BBB"}),
    "european_assumed": position_case(STATE | {"currency": "USD", "rating": "AAA"}, {"european": True}),
    "euro_issuer_assumed": (
        fund(AAA),
        fund(
            assets=(split := [CASH, AAA | {"value": 27}, AAA | {"value": 3, "european": False}]),
            strategic={"assets": split},
        ),
        30,
    ),
    "spread_duration_assumed": position_case(CREDIT | {"duration": 0.25}, {"spread_duration": 3}),
    "credit_loss_linear": sheet_case({"conventions": None}, conventions(credit_loss="revalued"), 30, CREDIT),
    "no_government_spread": position_case(STATE, {"spread": 0.005}, **OLD),
    "spread_assumed": position_case(
        {"class": "credit", "cash_flows": [30.9], "rating": "A"}, {"spread": 0.01}
    ),
    "frequency_assumed": position_case(BOND_TERMS, {"frequency": 2}),
    "counted_as_private_equity": sheet_case(
        {}, conventions(infrastructure="unlisted_property"), 30, {"class": "infrastructure", "value": 30}
    ),
    "other_without_risk": position_case({"class": "other", "value": 30}, EQUITY),
    "loan_to_value_assumed": position_case(PROPERTY, {"loan_to_value": 0.3}),
    "direct_property_assumed": position_case(PROPERTY, {"indirect": True}, **OLD),
    "no_tracking_error": position_case(EQUITY | {"tracking_error": None}, {"tracking_error": 0.02}),
    "expense_ratio_assumed": position_case(ACTIVE | {"expense_ratio": None}, {"expense_ratio": 0.005}),
    "no_tracking_error_threshold": sheet_case(
        {}, conventions(tracking_error_threshold=0.01), 30, ACTIVE | {"tracking_error": 0.005}
    ),
    "strategic_without_tracking_error": (fund(ACTIVE, **PLAIN_STRATEGY), fund(ACTIVE), 30),
    "currency_assumed": position_case(
        EQUITY | {"class": "equity_emerging", "currency": None}, {"currency": "BRL"}
    ),
    "no_currency_risk": position_case(
        EQUITY | {"currency": None}, {"currency": "USD", "currency_hedge": 0.5}
    ),
    "strategic_without_currencies": (
        fund(EQUITY | {"currency": "USD"}, **PLAIN_STRATEGY),
        fund(EQUITY | {"currency": "USD"}),
        30,
    ),
    "short_currency": sheet_case({"currency_exposures": {"USD": -8}}, {"currency_exposures": {"USD": 8}}, 8),
    "developed_currencies_assumed": sheet_case(
        {"currency_exposures": {"HKD": 8}}, {"developed_currencies": []}, 8
    ),
    "replaced_by_hedge": (fund(SWAP | {"value": 0}, **HEDGE), fund(SWAP | {"value": 0}), 30),
    "rate_change_assumed": position_case(DERIVATIVE, {"changes": {"rate_down": 4, "rate_up": -4}}, 4),
    "value_assumed": (fund(SWAP, strategic=None), fund(SWAP | {"value": -0.6}, strategic=None), 30),
    "inflation_swap_rate_assumed": position_case(
        SWAP | {"class": "inflation_swap", "value": 0}, {"fixed_rate": 0.02}
    ),
    "hedge_on_liabilities": sheet_case(
        {"interest_rate_hedge": 0.7}, {"interest_rate_hedge_basis": "assets"}, 70
    ),
    "strategic_without_hedge": (fund(**HEDGE, strategic={"assets": [CASH]}), fund(**HEDGE), None),
    "liabilities_as_one_payment": sheet_case(
        {"liabilities": {"value": 100, "duration": 18}}, {"liabilities": FLOWS}
    ),
    "real_factors_assumed": sheet_case(INDEXED, conventions(indexed_liabilities="nominal_factors")),
    "inflation_below_statutory": sheet_case(
        {"indexation": {"type": "unconditional", "inflation": 0.01}}
        | conventions(indexed_liabilities="real_factors"),
        INDEXED,
    ),
    "no_insurance_risk": sheet_case({"insurance_risk": None}, {"insurance_risk": {"share": 0.03}}),
    "insurance_risk_estimated": sheet_case({"insurance_risk": MEMBERS}, {"insurance_risk": {"share": 0.03}}),
    "longevity_left_out": insured("average_age", 55),
    "pension_age_assumed": insured("pension_age", 68),
    "partner_pension_assumed": insured("partner_pension", False),
    "rate_scenario_assumed": sheet_case(
        {"own_components": {"s1": 5}}, {"own_components": {"s1": 5, "rate_scenario": "up"}}, 5, EQUITY
    ),
    "no_strategic_portfolio": sheet_case(
        {"strategic": None}, {"strategic": {"assets": [CASH, EQUITY | {"value": 30, "exposure": 6}]}}, 120
    ),
    "addon_inside": sheet_case({"partial_model_addon": 5}, conventions(addon="after"), 5, EQUITY),
    "minimum_own_funds_assumed": sheet_case(
        {"minimum_own_funds": None}, {"minimum_own_funds": {"share": 0.046}}
    ),
    "other_provisions_assumed": sheet_case(
        {"other_provisions": 40}, {"other_provisions": {"reinsured": 40}}, 40
    ),
    "fixed_costs_assumed": sheet_case(
        {"other_provisions": {"members_risk": 40}}, {"minimum_own_funds": {"administration_costs": 0.16}}, 40
    ),
    "no_history": sheet_case({"policy_ratio": None, "indexation": None}, {"policy_ratio": 1.17}, None),
    "short_history": sheet_case(
        {"policy_ratio": None, "coverage_ratio_history": [1.1]}, {"coverage_ratio_history": [1.1] * 11}, None
    ),
}

DISABILITY = {"premiums": 7, "claims": 3}
# Those that have no alternative to work out: (code, a request, what its warning names)
WARNINGS = [
    ("spread_replaced", fund(BOND_TERMS | {"spread": 0.01}), "30"),
    ("nominal_passed_over", fund(BOND_TERMS | {"nominal": 4800}), "30"),
    ("negative_rates", fund(STATE | {"rating": "A"}, curve={"flat_rate": -0.001}), "130"),
    ("negative_cash_flows", fund(liabilities={"cash_flows": [-7, 110]}), "7"),
    ("curve_extended", fund(curve={"zero_rates": {"10": 0.03}}), "50"),
    (
        "real_ratio_estimated",
        fund(liabilities={"value": 100, "duration": 9}, indexation={"inflation": 0.02}),
        "",
    ),
    ("not_a_month_end", fund(valuation_date="2026-09-29"), "2026-09-29"),
    ("euros_assumed", fund(minimum_own_funds={"disability": DISABILITY | {"last_year": 0}}), "7"),
    ("no_disability_floor", fund(minimum_own_funds={"disability": DISABILITY | {"euros_per_unit": 1}}), "7"),
    ("unused_field", fund(CASH | {"value": 30, "currency_hedge": 0.5}), "currency_hedge"),
    ("unused_field", fund(PROPERTY | {"loan_to_value": 0.2, "indirect": True}), "indirect"),
    ("unused_field", fund(PROPERTY | {"loan_to_value": 0.2, "indirect": True}, **OLD), "loan_to_value"),
    ("unused_field", fund(ACTIVE, **OLD, developed_currencies=[]), "tracking_error"),
    ("unused_field", fund(ACTIVE, **OLD, developed_currencies=[]), "developed_currencies"),
    ("unused_field", fund(insurance_risk={"members": 9, "pension_age": 67}), "pension_age"),
    ("unused_field", fund(CASH, **OLD, model="simplified"), "strategic"),
    ("unused_field", fund(**OLD | {"rules": "ftk-2004"}), "art. 11"),
]

# Every field that may be left out: the default that then speaks, or why none does.
NONE = "absent means that there is none"
EITHER = "one of several ways to give the same, of which one is needed"
ELSEWHERE = "the rules, the curve, the members and the files have their own warnings"
LEFT_OUT = {
    **dict.fromkeys(("id", "name"), "moves nothing"),
    **dict.fromkeys(
        ("valuation_date", "rules", "curve", "liabilities", "stakes", "developed_markets", "mapping"),
        ELSEWHERE,
    ),
    **dict.fromkeys(("currency_exposures", "currency_hedge", "interest_rate_hedge", "own_components"), NONE),
    **dict.fromkeys(("partial_model_addon", "exposure", "changes", "indexation", "inflation"), NONE),
    **dict.fromkeys(("reinsured", "members_risk", "reinsured_share", "capital_at_risk", "disability"), NONE),
    **dict.fromkeys(("capital_at_risk_reinsured_share", *(f"s{number}" for number in range(1, 11))), NONE),
    **dict.fromkeys(("duration", "modified_duration", "cash_flows", "coupon", "nominal", "notional"), EITHER),
    **dict.fromkeys(("maturity", "end_date", "amount", "share", "members", "conventions"), EITHER),
    "model": "the standard model is the law's own",
    "type": "conditional indexation is the law's own, and is no part of the provisions",
    "claims_provision_ratio": "1 is the law's ceiling, and gives the highest minimum",
    "inflation_forecast": "no_inflation_forecast",
    "value": "value_assumed",
    "currency": "currency_assumed",
    "tracking_error": "no_tracking_error",
    "expense_ratio": "expense_ratio_assumed",
    "loan_to_value": "loan_to_value_assumed",
    "indirect": "direct_property_assumed",
    "frequency": "frequency_assumed",
    "rating": "rating_assumed",
    "european": "european_assumed",
    "spread": "spread_assumed",
    "spread_duration": "spread_duration_assumed",
    "fixed_rate": "inflation_swap_rate_assumed",
    "interest_rate_hedge_basis": "hedge_on_liabilities",
    "strategic": "no_strategic_portfolio",
    "other_provisions": "other_provisions_assumed",
    "rate_scenario": "rate_scenario_assumed",
    "insurance_risk": "no_insurance_risk",
    "partner_pension": "partner_pension_assumed",
    "average_age": "longevity_left_out",
    "pension_age": "pension_age_assumed",
    "minimum_own_funds": "minimum_own_funds_assumed",
    "administration_costs": "fixed_costs_assumed",
    "last_year": "no_disability_floor",
    "euros_per_unit": "euros_assumed",
    "coverage_ratio_history": "no_history",
    "policy_ratio": "no_history",
    "infrastructure": "counted_as_private_equity",
    "hedge_funds": "counted_as_private_equity",
    "credit_loss": "credit_loss_linear",
    "indexed_liabilities": "real_factors_assumed",
    "addon": "addon_inside",
    "tracking_error_threshold": "no_tracking_error_threshold",
    "developed_currencies": "developed_currencies_assumed",
}


WRAPPED = ("positions", "item", "split", "field")  # where a field keeps the one that it wraps


def optional_fields(schema):
    for key, field in schema.by_key.items():
        if not field.required:
            yield key
        while not isinstance(field, Nested) and field is not None:
            field = next((vars(field)[name] for name in WRAPPED if name in vars(field)), None)
        if field is not None and LEFT_OUT.get(key) != ELSEWHERE:
            yield from optional_fields(field.schema)


def test_every_optional_field_has_its_default_declared_or_a_reason_why_not():
    optional = set(optional_fields(BalanceSheetSchema()))
    assert optional - set(LEFT_OUT) == set()
    assert {name for name in set(LEFT_OUT) - optional if LEFT_OUT[name] != ELSEWHERE} == set()
    named = {reason for reason in LEFT_OUT.values() if " " not in reason}
    assert named - {default.code for default in DEFAULTS} == {"no_inflation_forecast"}


def test_every_default_has_a_case_and_its_dutch():
    with_alternative = {default.code for default in DEFAULTS if default.alternative}
    assert with_alternative == set(CASES) == set(DUTCH_ALTERNATIVES)
    assert {default.code for default in DEFAULTS} - with_alternative == {code for code, _, _ in WARNINGS}
    assert {default.code for default in DEFAULTS} <= set(DUTCH_WARNINGS)


def test_a_fund_that_states_everything_rests_on_nothing(post):
    held = [
        EQUITY,
        ACTIVE,
        CREDIT,
        PROPERTY | {"loan_to_value": 0},
        STATE | {"rating": "AAA", "european": True},
    ]
    answer = post(f"{TEST}?explain=true", fund(assets=held, strategic={"assets": held, **HEDGE}, **HEDGE))
    assert (answer["warnings"], answer["assumptions"]) == ([], [])


@pytest.mark.parametrize("code", CASES)
def test_a_default_warns_once_and_is_worth_what_stating_its_alternative_gives(post, code):
    request, alternative, amount = CASES[code]
    answer, other = post(f"{TEST}?explain=true", request), post(TEST, alternative)
    (found,) = (one for one in answer["assumptions"] if one["code"] == code)
    ratios = other["coverage_ratios"]
    assert (found["required_ratio"], found["minimum_ratio"]) == pytest.approx(
        (ratios["required"], ratios["minimum"]), rel=1e-12
    )
    assert (found["status"], found["changes_status"]) == (
        other["status"],
        other["status"] != answer["status"],
    )
    assert found.get("amount") == pytest.approx(amount)
    assert amount is None or f"({amount} " in found["detail"]
    warns = next(default.warns for default in DEFAULTS if default.code == code)
    assert [one["detail"] for one in answer["warnings"] if one["code"] == code] == [found["detail"]] * warns
    if not warns and code not in ("frequency_assumed", "euro_issuer_assumed", "liabilities_as_one_payment"):
        assert found["required_ratio_change"] < 0  # what does not warn, does not flatter


@pytest.mark.parametrize(("code", "request_", "named"), WARNINGS)
def test_what_has_no_alternative_still_warns_once(post, code, request_, named):
    (detail,) = (one["detail"] for one in post(TEST, request_)["warnings"] if one["code"] == code)
    assert named in detail


@pytest.mark.parametrize(
    "request_",
    [
        fund(STATE | {"value": 0}),
        fund(STATE | {"duration": 0}),
        fund(STATE, own_components={"s5": 1}),
        fund({"class": "other", "value": 1}),
        fund({"class": "other", "value": -30}),
        fund(
            EQUITY | {"class": "equity_emerging", "currency": None}, currency_exposures={"other_emerging": 30}
        ),
        fund(EQUITY | {"currency": None}, currency_exposures={"USD": 10}),
        fund(other_provisions=40, minimum_own_funds={"amount": 5}),
        fund(EQUITY, **PLAIN_STRATEGY),
    ],
)
def test_no_warning_where_nothing_moves(post, request_):
    assert post(TEST, request_)["warnings"] == []


@pytest.mark.parametrize("planned", [True, False])
@pytest.mark.parametrize(
    ("code", "field", "alternative"),
    [
        ("no_currency_risk", "currency", {"currency": "USD", "currency_hedge": 0.5}),
        ("no_tracking_error", "tracking_error", {"tracking_error": 0.02}),
    ],
)
def test_what_one_position_states_does_not_speak_for_another(post, code, field, alternative, planned):
    def holding(position):
        assets = [CASH, EQUITY, present(position | {"value": 12})]
        return fund(assets=assets, strategic={"assets": assets} if planned else None)

    answer = post(f"{TEST}?explain=true", holding(EQUITY | {field: None}))
    (warning,) = (one for one in answer["warnings"] if one["code"] == code)
    (found,) = (one for one in answer["assumptions"] if one["code"] == code)
    stated = post(TEST, holding(EQUITY | alternative))["coverage_ratios"]["required"]
    assert "(12 " in warning["detail"]
    assert found["required_ratio"] == pytest.approx(stated, rel=1e-12)
    assert found["required_ratio_change"] > 0


def test_in_an_array_of_funds_a_warning_is_for_those_that_it_concerns():
    assets = [Position("cash", 100.0), Position("government_bonds", np.array([0.0, 20.0, 5.0]), duration=9.0)]
    exposures = {"USD": np.array([-1.0, 0.0, 1.0])}
    sheet = BalanceSheet(
        rule_set("ftk-2015"), FlatCurve(0.03), Liabilities(100.0, 18.0), Portfolio(assets, exposures)
    )
    solvency_test(sheet, journal := Journal())
    rows = {notice.code: where.tolist() for notice, where in journal.row_warnings}
    assert rows["government_rating_assumed"] == [False, True, True]
    assert rows["short_currency"] == [True, False, False]


def test_the_largest_effect_comes_first_and_a_plain_answer_has_none(post):
    request = {
        "valuation_date": "2026-09-30",
        "curve": {"flat_rate": 0.0214},
        "liabilities": {"value": 100, "duration": 18},
        "assets": [
            {"class": "equity_emerging", "value": 40},
            {"class": "government_bonds", "value": 80, "duration": 8},
        ],
        "interest_rate_hedge": 0.7,
    }
    listed = post(f"{TEST}?explain=true", request)["assumptions"]
    changes = [abs(one["required_ratio_change"]) for one in listed]
    assert changes == sorted(changes, reverse=True)
    first = listed[0]
    assert (first["code"], first["status"], first["changes_status"]) == (
        "currency_assumed",
        "reserve_deficit",
        True,
    )
    assert "assumptions" not in post(TEST, request)


def test_an_alternative_without_an_answer_has_no_figure(post):
    request = fund(SWAP | {"value": 0}, **HEDGE)
    request["assets"] = request["strategic"]["assets"] = [
        *request["assets"],
        present(STATE | {"duration": None}),
    ]
    listed = {one["code"]: one for one in post(f"{TEST}?explain=true", request)["assumptions"]}
    assert "required_ratio" not in listed["replaced_by_hedge"]
