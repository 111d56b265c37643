"""The balance sheet, whole or in the parts that one calculation needs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from schemas.core.attachments import OrFile
from schemas.core.base import Schema
from schemas.core.context import READING, journal
from schemas.core.fields import Amount, Choice, Date, ListOf, MapOf, Nested, Ratio, Share, Text
from schemas.core.limits import MAX_AMOUNT, MAX_EXPLAINED_POSITIONS
from schemas.core.series import Numbers
from schemas.curves.curve import curve_field
from schemas.holdings.table import read_positions
from schemas.standard_model.codes import Currency
from schemas.standard_model.liabilities_field import LiabilitiesSchema, MemberLiabilities
from schemas.standard_model.positions import PositionSchema
from schemas.standard_model.sheet_parts import (
    ComponentsSchema,
    IndexationSchema,
    InsuranceRiskSchema,
    MinimumOwnFundsSchema,
    OwnComponentsSchema,
    rate_scenario_field,
)
from schemas.tables import read_amounts_by_key, read_numbers
from solvency.curves import build_curve
from solvency.faults import Fault, InputError, LimitError
from solvency.rules import RuleSet, rule_sets, select_rules
from solvency.standard_model import BalanceSheet, Portfolio
from solvency.standard_model.ratios import POLICY_MONTHS
from solvency.standard_model.sheet.balance_sheet import BONDS, NO_DURATION


def rules_field() -> Choice:
    """The field `rules` of any request; `select_rules` takes it with the date."""
    return Choice((rules.id for rules in rule_sets()), "The rule set. It wins over the date.", "regelgeving")


def valuation_date_field() -> Date:
    """The field `valuation_date` of a request that uses the rules."""
    return Date("The date, which selects the rules and DNB's curve method.", "waarderingsdatum")


def _assets(required: bool) -> OrFile:
    return OrFile(
        ListOf(Nested(PositionSchema()), "The positions.", "beleggingen", required=required), read_positions
    )


def _liabilities(required: bool) -> Nested:
    return Nested(LiabilitiesSchema(), "What the fund owes.", "pensioenverplichtingen", required=required)


class History(Numbers):
    """The month-ends before this one."""

    def read(self, value: Any) -> list[float]:
        ratios: list[float] = super().read(value).tolist()
        if len(ratios) >= POLICY_MONTHS:
            detail = f"Give the {POLICY_MONTHS - 1} month-ends before this one, not {len(ratios)}; this month's is computed."
            raise InputError.of("too_long", "", detail)
        return ratios


class PortfolioSchema(Schema):
    """Positions, with the currency exposures and the hedge that go with them."""

    assets = _assets(required=True)
    currency_exposures = OrFile(
        MapOf(
            Currency(foreign=True),
            Amount(low=-MAX_AMOUNT),
            "Net amounts by ISO code, added to those of the positions.",
            "valutaposities",
        ),
        read_amounts_by_key,
    )
    interest_rate_hedge = Share(
        "The share of the liabilities' change that the assets offset. It replaces the positions' own rate risk.",
        "renteafdekking",
        high=3,
    )

    def build(self, values: dict[str, Any]) -> Any:
        if journal().explaining and len(values.get("assets", ())) > MAX_EXPLAINED_POSITIONS:
            detail = f"An explanation covers at most {MAX_EXPLAINED_POSITIONS:,} positions. Add up those that are alike."
            raise LimitError.of("too_many_items", "/assets", detail)
        return Portfolio(
            values.pop("assets", ()),
            values.pop("currency_exposures", {}),
            values.pop("interest_rate_hedge", None),
        )


class PartialBalanceSheetSchema(PortfolioSchema):
    """A balance sheet, of which only the parts that the calculation needs are required."""

    id = Text("Free text, echoed in the answer.", "kenmerk")
    valuation_date = valuation_date_field()
    rules = rules_field()
    curve = curve_field(required=False)
    liabilities = _liabilities(required=False)
    assets = _assets(required=False)
    strategic = Nested(
        PortfolioSchema(),
        "The strategic portfolio, in any unit. The requirement is set on it.",
        "strategisch beleggingsbeleid",
    )
    other_provisions = Amount(
        "Provisions that are reinsured or at the members' risk; matched one for one.",
        "voorzieningen voor risico deelnemers",
    )
    own_components = Nested(
        OwnComponentsSchema(), "The fund's own amounts for any component.", "eigen opgave"
    )
    insurance_risk = Nested(
        InsuranceRiskSchema(), "What S6 is, or is estimated from.", "verzekeringstechnisch risico"
    )
    indexation = Nested(IndexationSchema(), "None by default.", "toeslagverlening")
    minimum_own_funds = Nested(
        MinimumOwnFundsSchema(),
        "What the minimum is, or is worked out from.",
        "minimaal vereist eigen vermogen",
    )
    coverage_ratio_history = OrFile(
        History(
            Ratio(),
            "The coverage ratios of the 11 month-ends before this one, oldest first.",
            "maanddekkingsgraden",
        ),
        read_numbers,
    )
    model = Choice(
        ("standard", "simplified"),
        "`simplified` is for the older rules.",
        "standaardmodel, vereenvoudigd model",
    )
    partial_model_addon = Amount(
        "An amount added after the square root, unscaled.", "opslag partieel intern model"
    )
    developed_currencies = ListOf(
        Currency(), "Overrides which currencies count as developed.", "valuta van ontwikkelde markten"
    )

    def build(self, values: dict[str, Any]) -> Any:
        if type(values.get("liabilities")) is MemberLiabilities:
            values["liabilities"].share_with(values)
        day = values.get("valuation_date")
        values["portfolio"] = super().build(values)
        values["rules"] = select_rules(values.get("rules"), day, journal())
        if "curve" in values:
            values["curve"] = build_curve(values["curve"], day, journal())
        if type(values.get("liabilities")) is MemberLiabilities:
            values["liabilities"] = values["liabilities"].on(day)
        if "own_components" in values:
            values["own_rate_scenario"] = values["own_components"].pop("rate_scenario", None)
        return BalanceSheet(**values)


class AssetsSheetSchema(PartialBalanceSheetSchema):
    """A balance sheet with at least its positions."""

    assets = _assets(required=True)


class CurrencySheetSchema(PartialBalanceSheetSchema):
    """A balance sheet with at least its positions or its currency exposures."""

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if "assets" not in given and "currency_exposures" not in given:
            yield Fault("missing", "/assets", "Give the positions, or currency_exposures.")


class RateSheetSchema(PartialBalanceSheetSchema):
    """A balance sheet with at least its curve, its liabilities, and its positions or a hedge ratio."""

    curve = curve_field()
    liabilities = _liabilities(required=True)

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if "assets" not in given and "interest_rate_hedge" not in given:
            yield Fault("missing", "/assets", "Give the positions, or interest_rate_hedge.")


class ValuedSheetSchema(AssetsSheetSchema):
    """A balance sheet with at least its positions and its liabilities. Cash flows need a curve."""

    liabilities = _liabilities(required=True)


class BalanceSheetSchema(ValuedSheetSchema):
    """A fund on one date. Amounts are in any one unit; rates, shares and ratios are fractions."""

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        own = given.get("own_components")
        if given.get("model") == "simplified" or (isinstance(own, dict) and "s1" in own):
            return  # no rate is shocked
        if "curve" not in given:
            yield Fault("missing", "/curve", "Give a curve: flat_rate, zero_rates or swap_rates.")
        owed = given.get("liabilities")
        if isinstance(owed, dict) and owed.keys() == {"value"}:
            yield Fault("missing", "/liabilities/duration", NO_DURATION)
        assets = given.get("assets")
        # The model finds these too, but only once the rest is right.
        if (
            READING.get().thorough
            and own is None
            and "interest_rate_hedge" not in given
            and isinstance(assets, list)
        ):
            for number, position in enumerate(assets):
                is_bond = isinstance(position, dict) and position.get("class") in BONDS
                if is_bond and not position.keys() & {"duration", "cash_flows", "spread_duration"}:
                    yield Fault("missing", f"/assets/{number}/duration", NO_DURATION)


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
