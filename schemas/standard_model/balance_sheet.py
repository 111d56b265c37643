"""The balance sheet, whole or in the parts that one calculation needs."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from schemas.core.attachments import OrFile
from schemas.core.base import Schema, one_of, only_with
from schemas.core.context import journal
from schemas.core.fields import Amount, Choice, Date, ListOf, MapOf, Nested, Ratio, Share, Text
from schemas.core.limits import MAX_AMOUNT, MAX_EXPLAINED_POSITIONS
from schemas.core.series import Numbers
from schemas.curves.curve import curve_field
from schemas.holdings.field import Holdings, developed_markets_field, settle, stakes_field
from schemas.standard_model.codes import Currency
from schemas.standard_model.liabilities_field import LiabilitiesSchema, MemberLiabilities, with_headcount
from schemas.standard_model.positions import PositionSchema
from schemas.standard_model.sheet_parts import (
    ConventionsSchema,
    IndexationSchema,
    InsuranceRiskSchema,
    MinimumOwnFundsSchema,
    OtherProvisionsSchema,
    OwnComponentsSchema,
)
from schemas.standard_model.split_fields import AmountOrSplit
from schemas.tables import read_amounts_by_key, read_numbers
from solvency.choices import names_of
from solvency.curves import build_curve
from solvency.faults import Fault, InputError, LimitError
from solvency.rules import rule_sets, select_rules
from solvency.standard_model import BalanceSheet, Portfolio, Position
from solvency.standard_model.ratios import POLICY_MONTHS
from solvency.standard_model.sheet.balance_sheet import BONDS, NO_DURATION
from solvency.standard_model.sheet.like_positions import MOST_APART, sum_alike

MAX_POSITIONS = 500_000
_RATE_RISK = frozenset(("duration", "modified_duration", "cash_flows", "coupon", "spread_duration"))


def rules_field() -> Choice:
    """The field `rules` of any request; `select_rules` takes it with the date."""
    return Choice((rules.id for rules in rule_sets()), "The rule set. It wins over the date.", "regelgeving")


def valuation_date_field() -> Date:
    """The field `valuation_date` of a request that uses the rules."""
    return Date("The date, which selects the rules and DNB's curve method.", "waarderingsdatum")


def _assets(required: bool) -> Holdings:
    return Holdings(
        ListOf(
            Nested(PositionSchema()), "The positions.", "beleggingen", required=required, most=MAX_POSITIONS
        ),
    )


def liabilities_field(required: bool) -> Nested:
    """The field `liabilities`."""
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
            Currency(foreign=True, others=True),
            Amount(low=-MAX_AMOUNT),
            "Net amounts by ISO code, or as `other_developed` and `other_emerging`, added to those of the positions.",
            "valutaposities",
        ),
        read_amounts_by_key,
    )
    interest_rate_hedge = Share(
        "The share of the liabilities' change that the assets offset. It replaces the positions' own rate risk.",
        "renteafdekking",
        high=3,
    )
    interest_rate_hedge_basis = Choice(
        names_of(Portfolio, "interest_rate_hedge_basis"),
        "`assets` makes it a hedge of the coverage ratio: that share times assets / provisions. `liabilities` by "
        "default; in `strategic`, that of the balance sheet.",
        "grondslag van de renteafdekking",
    )

    def build(self, values: dict[str, Any]) -> Any:
        if "interest_rate_hedge_basis" in values and "interest_rate_hedge" not in values:
            raise InputError(only_with(values, "interest_rate_hedge", "interest_rate_hedge_basis"))
        assets = values.pop("assets", [])
        return Portfolio(
            assets=_summed_if_long(assets) if type(assets) is list else assets,
            currency_exposures=values.pop("currency_exposures", {}),
            interest_rate_hedge=values.pop("interest_rate_hedge", None),
            interest_rate_hedge_basis=values.pop("interest_rate_hedge_basis", None),
        )


def _summed_if_long(positions: list[Position]) -> list[Position]:
    if len(positions) > MOST_APART and positions[0].lines is None:
        positions = sum_alike(positions)
    if len(positions) > MAX_EXPLAINED_POSITIONS and journal().explaining:
        detail = (
            f"An explanation covers at most {MAX_EXPLAINED_POSITIONS:,} kinds of position. Round the currency "
            "hedges, tracking errors, costs and loans to value, so that more are alike."
        )
        raise LimitError.of("too_many_items", "/assets", detail)
    return positions


class PartialBalanceSheetSchema(PortfolioSchema):
    """A balance sheet, of which only the parts that the calculation needs are required."""

    id = Text("Free text, echoed in the answer.", "kenmerk")
    valuation_date = valuation_date_field()
    rules = rules_field()
    curve = curve_field(required=False)
    liabilities = liabilities_field(required=False)
    assets = _assets(required=False)
    strategic = Nested(
        PortfolioSchema(),
        "The strategic portfolio, in any unit. The requirement is set on it.",
        "strategisch beleggingsbeleid",
    )
    other_provisions = AmountOrSplit(
        Nested(OtherProvisionsSchema()),
        "Provisions that are reinsured or at the members' risk; matched one for one. The minimum needs them by kind.",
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
    policy_ratio = Ratio(
        "The policy ratio as the fund has it, instead of the history.", "beleidsdekkingsgraad"
    )
    conventions = Nested(ConventionsSchema(), "The choices that the law leaves open.", "conventies")
    model = Choice(
        names_of(BalanceSheet, "model"),
        "`simplified` is for the older rules.",
        "standaardmodel, vereenvoudigd model",
    )
    partial_model_addon = Amount(
        "An amount added after the square root, unscaled.", "opslag partieel intern model"
    )
    developed_currencies = ListOf(
        Currency(), "Overrides which currencies count as developed.", "valuta van ontwikkelde markten"
    )
    developed_markets = developed_markets_field()
    stakes = stakes_field()

    def build(self, values: dict[str, Any]) -> Any:
        if type(values.get("liabilities")) is MemberLiabilities:
            values["liabilities"].share_with(values)
        settle(values)
        day = values.get("valuation_date")
        if "policy_ratio" in values and "coverage_ratio_history" in values:
            raise InputError(one_of(values, "coverage_ratio_history", "policy_ratio"))
        if "interest_rate_hedge_basis" in values:
            _share_hedge_basis(values)
        values["portfolio"] = super().build(values)
        if type(other := values.get("other_provisions")) is dict:
            values["other_provisions"] = sum(other.values())
            values["reinsured_provisions"] = other["reinsured"]
        values["rules"] = select_rules(values.get("rules"), day, journal())
        if "curve" in values:
            values["curve"] = build_curve(values["curve"], day, journal())
        if type(values.get("liabilities")) is MemberLiabilities:
            values["liabilities"] = values["liabilities"].on(day)
        if "insurance_risk" in values:
            values["insurance_risk"] = with_headcount(values["insurance_risk"], values.get("liabilities"))
        if "own_components" in values:
            values["own_rate_scenario"] = values["own_components"].pop("rate_scenario", None)
        return BalanceSheet(**values)


def _share_hedge_basis(values: dict[str, Any]) -> None:
    """A fund means one thing by its hedge, so the strategic one has the same basis unless it names its own."""
    strategic = values.get("strategic")
    if (
        strategic
        and strategic.interest_rate_hedge is not None
        and strategic.interest_rate_hedge_basis is None
    ):
        values["strategic"] = replace(
            strategic, interest_rate_hedge_basis=values["interest_rate_hedge_basis"]
        )
        if "interest_rate_hedge" not in values:
            del values["interest_rate_hedge_basis"]


class AssetsSheetSchema(PartialBalanceSheetSchema):
    """A balance sheet with at least its positions."""

    assets = _assets(required=True)


class ValuedSheetSchema(AssetsSheetSchema):
    """A balance sheet with at least its positions and its liabilities. Cash flows need a curve."""

    liabilities = liabilities_field(required=True)


class BalanceSheetSchema(ValuedSheetSchema):
    """A fund on one date. Amounts are in any one unit; rates, shares and ratios are fractions."""

    def __init__(self, hedged_elsewhere: bool = False) -> None:
        """`hedged_elsewhere` is for a request whose policy may give the hedge or the mix."""
        super().__init__()
        self._hedged_elsewhere = hedged_elsewhere

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        own = given.get("own_components")
        if given.get("model") == "simplified" or (isinstance(own, dict) and "s1" in own):
            return  # no rate is shocked
        if "curve" not in given:
            yield Fault("missing", "/curve", "Give a curve: flat_rate, zero_rates or swap_rates.")
        owed = given.get("liabilities")
        if isinstance(owed, dict) and owed.keys() == {"value"}:
            yield Fault("missing", "/liabilities/duration", NO_DURATION)

    def foresee(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        settled = self._hedged_elsewhere or not given.keys().isdisjoint(
            ("own_components", "interest_rate_hedge")
        )
        assets = given.get("assets")
        if settled or given.get("model") == "simplified" or not isinstance(assets, list):
            return
        for number, position in enumerate(assets):
            if (
                isinstance(position, dict)
                and position.get("class") in BONDS
                and _RATE_RISK.isdisjoint(position)
            ):
                yield Fault("missing", f"/assets/{number}/duration", NO_DURATION)
