"""The requests of single components that need more than positions, and of the square-root formula."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from schemas.core.base import Schema
from schemas.core.context import journal
from schemas.core.fields import Nested
from schemas.curves.curve import curve_field
from schemas.standard_model.balance_sheet import (
    PartialBalanceSheetSchema,
    liabilities_field,
    rules_field,
    valuation_date_field,
)
from schemas.standard_model.sheet_parts import ComponentsSchema, rate_scenario_field
from solvency.faults import Fault
from solvency.rules import RuleSet, select_rules


class CurrencySheetSchema(PartialBalanceSheetSchema):
    """A balance sheet with at least its positions or its currency exposures."""

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if "assets" not in given and "currency_exposures" not in given:
            yield Fault("missing", "/assets", "Give the positions, or currency_exposures.")


class RateSheetSchema(PartialBalanceSheetSchema):
    """A balance sheet with at least its curve, its liabilities, and its positions or a hedge ratio."""

    curve = curve_field()
    liabilities = liabilities_field(required=True)

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if "assets" not in given and "interest_rate_hedge" not in given:
            yield Fault("missing", "/assets", "Give the positions, or interest_rate_hedge.")


@dataclass(frozen=True, slots=True)
class AggregateRequest:
    """The arguments of `aggregate`."""

    components: dict[str, float]
    rules: RuleSet
    rate_scenario: str | None


class AggregateSchema(Schema):
    """Components to join by the square-root formula."""

    rules = rules_field()
    valuation_date = valuation_date_field()
    components = Nested(ComponentsSchema(), "Those left out count as 0.", "deelrisico's", required=True)
    rate_scenario = rate_scenario_field()

    def build(self, values: dict[str, Any]) -> AggregateRequest:
        rules = select_rules(values.get("rules"), values.get("valuation_date"), journal())
        return AggregateRequest(values["components"], rules, values.get("rate_scenario"))
