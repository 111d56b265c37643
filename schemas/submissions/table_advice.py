"""The model's warnings and faults name fields of JSON. The author of a table is told of columns instead."""

from schemas.submissions.columns import HOLDINGS, PATHS, TERM_COLUMNS
from schemas.submissions.table_checks import in_cell
from schemas.submissions.table_sheets import held
from schemas.tables import Table
from solvency.faults import Fault
from solvency.journal import Notice


def _needs_json(what: str) -> str:
    return f"A table has no place for {what}: send the row as JSON."


ADVICE = {
    "government_rating_assumed": "Give the column government_bonds_rating, or columns such as government_bonds_aa.",
    "rating_assumed": "Give a column such as credit_rating, or columns such as credit_bbb.",
    "no_government_spread": "Give a column such as government_bonds_spread.",
    "spread_duration_assumed": "Give a column such as credit_spread_duration.",
    "counted_as_private_equity": "Give the column conventions_infrastructure or conventions_hedge_funds.",
    "other_without_risk": "Move what bears risk to the column of its class.",
    "loan_to_value_assumed": "Give the column unlisted_property_loan_to_value.",
    "direct_property_assumed": "Give the column unlisted_property_indirect.",
    "no_tracking_error": "Give a column such as equity_developed_tracking_error.",
    "expense_ratio_assumed": "Give a column such as equity_developed_expense_ratio.",
    "currency_assumed": "Give a column such as currency_other_emerging.",
    "no_currency_risk": "Give columns such as currency_usd.",
    "developed_currencies_assumed": "Move them to the column currency_other_emerging if they are not.",
    "full_indexation_estimated": _needs_json("cash flows"),
    "no_inflation_forecast": _needs_json("a forecast"),
    "real_ratio_estimated": _needs_json("cash flows"),
    "no_insurance_risk": "Give the column insurance_risk_share or members.",
    "insurance_risk_estimated": "Give the fund's own share in the column insurance_risk_share.",
    "longevity_left_out": "Give the column average_age, or insurance_risk_share.",
    "pension_age_assumed": "Give the column pension_age.",
    "partner_pension_assumed": "Give the column partner_pension.",
    "no_strategic_portfolio": _needs_json("a strategic portfolio"),
    "minimum_own_funds_assumed": "Give the column minimum_own_funds_share.",
    "other_provisions_assumed": "Give the columns other_provisions_reinsured and other_provisions_members_risk.",
    "fixed_costs_assumed": "Give the column minimum_own_funds_share.",
    "no_history": "Give the column policy_ratio.",
}
_COLUMN_AT = {"/" + path.replace(".", "/"): column for column, path in PATHS.items()}


def reworded(notice: Notice) -> Notice:
    """The warning, with advice for a table in place of its last sentence."""
    if notice.code not in ADVICE:
        return notice
    return Notice(notice.code, f"{notice.detail.partition(' Give ')[0]} {ADVICE[notice.code]}")


def located(table: Table, index: int, fault: Fault) -> Fault:
    """A fault of the model, at the column that its pointer stands for. One of the shared curve stays there."""
    match fault.pointer.split("/")[1:]:
        case ["curve", *_]:
            return fault
        case ["reported", name]:
            column: str | None = f"reported_{name}" if f"reported_{name}" in table else name
        case ["assets", number, field]:
            position = held(table)[int(number)]
            term = f"{HOLDINGS[position].asset_class}_{field}"
            column = term if term in TERM_COLUMNS else position
        case _:
            column = _COLUMN_AT.get(fault.pointer)
    return in_cell(table, index, column, fault)
