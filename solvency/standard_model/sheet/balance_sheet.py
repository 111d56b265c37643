"""What a fund holds and owes. Amounts are in any one unit; rates and shares are fractions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from solvency.arrays import Num
from solvency.curves import Curve
from solvency.rules import RuleSet
from solvency.series import Series

LISTED = ("equity_developed", "equity_emerging", "listed_property")
AS_PRIVATE_EQUITY = ("hedge_funds", "infrastructure")
GOVERNMENT_BONDS = ("government_bonds", "inflation_linked_bonds")
BONDS = (*GOVERNMENT_BONDS, "credit", "mortgages")
ASSET_CLASSES = (
    *LISTED,
    "private_equity",
    *AS_PRIVATE_EQUITY,
    "unlisted_property",
    "commodities",
    *BONDS,
    "interest_rate_swap",
    "derivative",
    "cash",
    "other",
)
DERIVATIVE_SHOCKS = ("rate_up", "rate_down", *LISTED, "private_equity", "unlisted_property", "commodities")
RATINGS = ("AAA", "AA", "A", "BBB", "BB", "unrated")  # BB stands for BB and lower
NO_DURATION = "Give the duration in years, or cash flows."


class Position(NamedTuple):
    """One holding. A named tuple, since a frozen dataclass this wide takes five times as long to make."""

    asset_class: str
    value: Num | None = None
    name: str | None = None
    currency: str = "EUR"
    currency_hedge: Num = 0.0
    tracking_error: Num | None = None
    expense_ratio: Num = 0.0
    loan_to_value: Num = 0.0
    indirect: bool = False
    duration: Num | None = None
    cash_flows: Series | None = None
    rating: str | None = None  # one of RATINGS; AAA for government bonds, else unrated
    european: bool = True
    spread: Num | None = None
    spread_duration: Num | None = None
    notional: float = 0.0
    maturity: int = 1
    fixed_rate: float | None = None
    changes: Mapping[str, float] | None = None


@dataclass(frozen=True, slots=True)
class Portfolio:
    """Positions, with the currency exposures and the hedge that go with them."""

    assets: Sequence[Position] = ()
    currency_exposures: Mapping[str, Num] = field(default_factory=dict)
    interest_rate_hedge: Num | None = None


@dataclass(frozen=True, slots=True)
class Liabilities:
    """A value with a duration, cash flows, or cash flows scaled to a value."""

    value: Num | None = None
    duration: Num | None = None
    cash_flows: Series | None = None


@dataclass(frozen=True, slots=True)
class InsuranceRisk:
    """S6 as an amount, as a share of the provisions, or estimated from the number of members."""

    amount: Num | None = None
    share: Num | None = None
    members: Num | None = None
    partner_pension: bool = True
    average_age: Num | None = None
    pension_age: Num | None = None


@dataclass(frozen=True, slots=True)
class Indexation:
    """`type` is none, conditional or unconditional; `inflation_forecast` serves the statutory real ratio."""

    type: str = "none"
    inflation: Num | None = None
    inflation_forecast: Series | None = None


@dataclass(frozen=True, slots=True)
class MinimumOwnFunds:
    """An amount, a share of the provisions, or the inputs of Besluit FTK art. 11."""

    amount: Num | None = None
    share: Num | None = None
    reinsured_share: Num = 0.0
    capital_at_risk: Num = 0.0
    capital_at_risk_reinsured_share: Num = 0.0
    disability: Num = 0.0


@dataclass(frozen=True, slots=True)
class BalanceSheet:
    """A fund on one date. The whole test needs the curve, the liabilities and the portfolio."""

    rules: RuleSet
    curve: Curve | None = None
    liabilities: Liabilities | None = None
    portfolio: Portfolio = field(default_factory=Portfolio)
    strategic: Portfolio | None = None
    id: str | None = None
    valuation_date: date | None = None
    other_provisions: Num = 0.0
    own_components: Mapping[str, Num] = field(default_factory=dict)
    own_rate_scenario: str | None = None
    insurance_risk: InsuranceRisk | None = None
    indexation: Indexation = Indexation()
    minimum_own_funds: MinimumOwnFunds | None = None
    coverage_ratio_history: Sequence[float] | None = None
    model: str = "standard"
    partial_model_addon: Num = 0.0
    developed_currencies: Sequence[str] | None = None
