"""No default of a batch is silent. Each column is listed here, by what it means to leave it out."""

import re

import pytest

from schemas.submissions.columns import HOLDINGS, ONLY_IN_JSON, columns
from schemas.submissions.request import PARAMETERS
from schemas.submissions.table_advice import ADVICE
from solvency.standard_model.defaults.search import DEFAULTS

OLD = {"rules": "ftk-2007"}
MEMBERS = {"insurance_risk_share": None, "members": 5000}
# By column: the warning without it, what makes it matter, and a value that settles it.
WARNED = {
    "valuation_date": ("rules_assumed", {}, "2024-12-31"),
    "rules": ("rules_assumed", {"valuation_date": None}, "ftk-2015"),
    "policy_ratio": ("no_history", {}, 1.2),
    "insurance_risk_share": ("no_insurance_risk", {}, 0.03),
    "members": ("no_insurance_risk", {"insurance_risk_share": None}, 5000),
    "average_age": ("longevity_left_out", MEMBERS, 50),
    "pension_age": ("pension_age_assumed", MEMBERS | {"average_age": 50}, 68),
    "partner_pension": ("partner_pension_assumed", MEMBERS, "ja"),
    "minimum_own_funds_share": ("minimum_own_funds_assumed", {}, 0.042),
    "currency_other_emerging": ("currency_assumed", {}, 100),
    "government_bonds_rating": ("government_rating_assumed", {}, "AA"),
    "credit_rating": ("rating_assumed", {"credit": 100}, "A"),
    "government_bonds_spread": ("no_government_spread", OLD, 0.002),
    "credit_spread_duration": ("spread_duration_assumed", {"credit_duration": 0.25}, 3),
    "unlisted_property_loan_to_value": ("loan_to_value_assumed", {}, 0),
    "unlisted_property_indirect": ("direct_property_assumed", OLD, "nee"),
    "equity_developed_tracking_error": ("no_tracking_error", {"equity_emerging": None}, 0),
    "equity_developed_expense_ratio": (
        "expense_ratio_assumed",
        {"equity_developed_tracking_error": 0.02},
        0.004,
    ),
    "conventions_infrastructure": ("counted_as_private_equity", {"infrastructure": 100}, "private_equity"),
    "conventions_hedge_funds": ("counted_as_private_equity", {"hedge_funds": 100}, "private_equity"),
}
OTHERS = {
    "as the like column of another class": "(mortgages|inflation_linked_bonds)_rating|.*_spread_duration"
    "|inflation_linked_bonds_spread|(equity_emerging|listed_property)_(tracking_error|expense_ratio)",
    "required where it counts": "liabilities|flat_rate|.*_duration|(credit|mortgages)_spread",
    "there is none": "interest_rate_hedge|other_provisions.*|currency.*|"
    + "|".join([*HOLDINGS, *ONLY_IN_JSON]),
    "no figure depends on it": "id|inflation|reported_.*|(coverage|required|minimum)_ratio|status",
    "the model's convention, which `assumptions` weighs": "interest_rate_hedge_basis|.*_european"
    "|conventions_(credit_loss|tracking_error_threshold)",
}


def test_the_list_has_every_column_and_parameter():
    assert [
        name for name in columns() if name not in WARNED and not re.fullmatch("|".join(OTHERS.values()), name)
    ] == []
    assert PARAMETERS.keys() == {"flat_rate", "rules", "valuation_date", "tolerance"}


@pytest.mark.parametrize("column", WARNED)
def test_a_default_warns_until_its_column_is_filled(send, table, fund, column):
    code, context, value = WARNED[column]
    without, settled = send(table([fund | context | {column: given} for given in (None, value)])).json[
        "results"
    ]
    assert code in [warning["code"] for warning in without["warnings"]]
    assert code not in [warning["code"] for warning in settled["warnings"]]
    assert settled["verdict"] == "computed"


def test_advice_is_for_warnings_that_exist_and_names_columns_that_do():
    assert ADVICE.keys() - {default.code for default in DEFAULTS} <= {
        "full_indexation_estimated",
        "no_inflation_forecast",
    }
    named = {name for text in ADVICE.values() for name in re.findall(r"[a-z]+_[a-z_]+", text)}
    assert named - columns().keys() == {"currency_usd"}


def test_the_corrections_of_the_single_test_hold_in_a_table(send, table):
    """Provisions of 100. AAA bonds from outside Europe lose 0.6% times 10; the minimum is 4% of 200, times 85%."""
    fund = {"valuation_date": "2026-09-30", "flat_rate": 0.03, "liabilities": 100, "liabilities_duration": 20}
    bonds = {"government_bonds_aaa": 100, "government_bonds_duration": 10, "government_bonds_european": "no"}
    reinsured = {"cash": 105, "interest_rate_hedge": 1, "other_provisions_reinsured": 100}
    first, second = (row["result"] for row in send(table([fund | bonds, fund | reinsured])).json["results"])
    assert first["actual"]["components"]["s5"] == pytest.approx(6.0, rel=1e-12)
    assert (second["minimum_own_funds"], second["status"]) == (
        pytest.approx(6.8, rel=1e-12),
        "funding_deficit",
    )


@pytest.mark.parametrize(
    ("cells", "column", "code"),
    [
        (
            {"other_provisions": 5, "other_provisions_reinsured": 5},
            "other_provisions_reinsured",
            "conflicting_fields",
        ),
        ({"interest_rate_hedge_basis": "assets"}, "interest_rate_hedge_basis", "unused_field"),
        ({"average_age": 50}, "average_age", "unused_field"),
        ({"policy_ratio": 118.2}, "policy_ratio", "ratio_in_percent"),
        ({"currency_forward": 5}, "currency_forward", "needs_json"),
    ],
)
def test_cells_that_would_be_passed_over_are_refused(send, table, fund, cells, column, code):
    (error,) = send(table([fund | cells])).json["results"][0]["errors"]
    assert (error["column"], error["code"]) == (column, code)
