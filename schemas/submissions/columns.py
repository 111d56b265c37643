"""The flat columns of a table of submissions, and the fields of a JSON row that they stand for."""

from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from schemas.core.attachments import OrFile
from schemas.core.base import Schema
from schemas.core.fields import MapOf, Nested, Number
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from schemas.standard_model.codes import Rating
from schemas.standard_model.positions import PositionSchema
from schemas.submissions.submission import ReportedSchema
from schemas.tables import Column, vocabulary
from schemas.tables.columns.column import Kind
from solvency.faults import InputError
from solvency.rules import rule_sets
from solvency.standard_model.sheet.balance_sheet import (
    BONDS,
    EQUITY_AND_PROPERTY,
    GOVERNMENT_BONDS,
    LISTED,
    RATINGS,
    SHOCKED_CLASSES,
)

ONLY_IN_JSON = ("interest_rate_swap", "inflation_swap", "currency_forward", "derivative")
OTHER_PROVISIONS = ("other_provisions", "other_provisions_reinsured", "other_provisions_members_risk")
_SHEET, _POSITION = BalanceSheetSchema(), PositionSchema()


class Holding(NamedTuple):
    """The position that a column of values stands for."""

    asset_class: str
    rating: str | None = None


def _holdings() -> dict[str, Holding]:
    found = {}
    for kind in (*EQUITY_AND_PROPERTY, "commodities", *BONDS, "cash", "other"):
        found[kind] = Holding(kind)
        if kind in BONDS:
            found |= {f"{kind}_{rating.lower()}": Holding(kind, rating) for rating in RATINGS}
    return found


HOLDINGS = _holdings()
# The column CLASS_TERM gives that field to all positions of the class.
TERMS: dict[str, tuple[Kind, tuple[str, ...]]] = {
    "duration": ("years", BONDS),
    "spread_duration": ("years", BONDS),
    "spread": ("rate", BONDS),
    "rating": ("choice", BONDS),
    "european": ("boolean", GOVERNMENT_BONDS),
    "tracking_error": ("rate", LISTED),
    "expense_ratio": ("rate", LISTED),
    "indirect": ("boolean", ("unlisted_property",)),
    "loan_to_value": ("rate", ("unlisted_property",)),
}
TERM_COLUMNS = {f"{kind}_{term}": term for term, (_, classes) in TERMS.items() for kind in classes}
# Other inputs of a balance sheet, with the paths of their fields.
PATHS = {
    "flat_rate": "curve.flat_rate",
    "inflation": "indexation.inflation",
    "interest_rate_hedge": "interest_rate_hedge",
    "interest_rate_hedge_basis": "interest_rate_hedge_basis",
    "policy_ratio": "policy_ratio",
    "liabilities": "liabilities.value",
    "liabilities_duration": "liabilities.duration",
    "members": "insurance_risk.members",
    "average_age": "insurance_risk.average_age",
    "pension_age": "insurance_risk.pension_age",
    "partner_pension": "insurance_risk.partner_pension",
    "insurance_risk_share": "insurance_risk.share",
    "minimum_own_funds_share": "minimum_own_funds.share",
    **{
        f"conventions_{name}": f"conventions.{name}"
        for name in ("infrastructure", "hedge_funds", "credit_loss", "tracking_error_threshold")
    },
}


def rating_in(text: str) -> str | None:
    """The class of an agency's rating; None for any other text."""
    with suppress(InputError):
        return Rating().read(text)
    return None


@cache
def columns() -> dict[str, Column]:
    """Those of the vocabulary, with the ones that follow from the classes and the choices that follow from the law."""
    found = {name: Column(name, "amount") for name in HOLDINGS}
    found |= {name: Column(name, TERMS[term][0]) for name, term in TERM_COLUMNS.items()}
    found |= {column.name: column for column in vocabulary.columns("submissions")}
    choices = {
        "rules": [rules.id for rules in rule_sets()],
        "conventions_infrastructure": SHOCKED_CLASSES,
        "conventions_hedge_funds": SHOCKED_CLASSES,
    }
    found |= {
        name: replace(found[name], choices=dict.fromkeys(listed, ())) for name, listed in choices.items()
    }
    for name in (f"{kind}_rating" for kind in BONDS):
        found[name] = replace(found[name], choices=dict.fromkeys(RATINGS, ()), recognise=rating_in)
    found["status"] = replace(found["status"], choices=found["reported_status"].choices)
    return found


@cache
def range_of(column: str) -> Number | None:
    """The field that checks this column's numbers; None for a column of words or dates."""
    if column.startswith("reported_"):
        field = ReportedSchema().by_key[column.removeprefix("reported_")]
        return field if isinstance(field, Number) else None
    if column in OTHER_PROVISIONS:
        return _field_at("other_provisions")
    if column in HOLDINGS or column in ONLY_IN_JSON:
        return _field_at("value", _POSITION)
    if column.startswith("currency_"):
        return _field_at("currency_exposures")
    if columns()[column].kind in ("choice", "boolean"):
        return None
    if column in TERM_COLUMNS:
        return _field_at(TERM_COLUMNS[column], _POSITION)
    return _field_at(PATHS[column]) if column in PATHS else None


def _field_at(path: str, schema: Schema = _SHEET) -> Number:
    field: object = Nested(schema)
    for key in path.split("."):
        assert isinstance(field, Nested)
        field = field.schema.by_key[key]
        field = field.field if isinstance(field, OrFile) else field
        field = field.values if isinstance(field, MapOf) else field
    assert isinstance(field, Number)
    return field


def is_input(column: str) -> bool:
    """Whether a value in this column gives its row a balance sheet."""
    if column in ("flat_rate", "policy_ratio"):
        return False
    known = (HOLDINGS, ONLY_IN_JSON, OTHER_PROVISIONS, TERM_COLUMNS, PATHS)
    return column.startswith("currency_") or any(column in names for names in known)
