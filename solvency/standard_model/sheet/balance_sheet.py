"""What a fund holds and owes. Amounts are in any one unit; rates and shares are fractions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Num
from solvency.choices import Checked, CurrencyCode, OneOf, check_each
from solvency.curves import Curve
from solvency.liabilities import Membership
from solvency.rules import RuleSet
from solvency.series import Series

LISTED = ("equity_developed", "equity_emerging", "listed_property")
AS_PRIVATE_EQUITY = ("hedge_funds", "infrastructure")
EQUITY_AND_PROPERTY = (*LISTED, "private_equity", *AS_PRIVATE_EQUITY, "unlisted_property")
GOVERNMENT_BONDS = ("government_bonds", "inflation_linked_bonds")
CREDIT = ("credit", "mortgages")
BONDS = (*GOVERNMENT_BONDS, *CREDIT)
SWAPS = ("interest_rate_swap", "inflation_swap")
ASSET_CLASSES = (
    *EQUITY_AND_PROPERTY,
    "commodities",
    *BONDS,
    *SWAPS,
    "currency_forward",
    "derivative",
    "cash",
    "other",
)
SHOCKED_CLASSES = (*LISTED, "private_equity", "unlisted_property")  # those that the law has a shock for in S2
DERIVATIVE_SHOCKS = ("rate_up", "rate_down", *SHOCKED_CLASSES, "commodities")
RATINGS = ("AAA", "AA", "A", "BBB", "BB", "unrated")  # BB stands for BB and lower
COMPONENTS = tuple(f"s{number}" for number in range(1, 11))
HEDGE_BASES = OneOf("liabilities", "assets")  # the first is the default
RATE_SCENARIOS = OneOf("down", "up")
NO_DURATION = "Give the duration in years, or cash flows."


class Position(NamedTuple):
    """One holding. None stands for a field that is not stated; `settled.py` says what counts then.

    A named tuple, since a frozen dataclass this wide takes five times as long to make.
    """

    asset_class: Annotated[str, OneOf(*ASSET_CLASSES)]
    value: Num | None = None
    name: str | None = None
    currency: Annotated[str | None, CurrencyCode()] = None
    currency_hedge: Num = 0.0
    tracking_error: Num | None = None
    expense_ratio: Num | None = None
    loan_to_value: Num | None = None
    indirect: bool | None = None
    duration: Num | None = None
    cash_flows: Series | None = None
    rating: Annotated[str | Mapping[str, float] | None, OneOf(*RATINGS)] = None  # or the share of each
    european: bool | None = None
    spread: Num | None = None
    spread_duration: Num | None = None
    notional: Num = 0.0
    maturity: Num | None = None
    fixed_rate: Num | None = None
    changes: Annotated[Mapping[str, Num] | None, OneOf(*DERIVATIVE_SHOCKS)] = None
    exposure: Num | None = None
    modified_duration: Num | None = None
    nominal: Num | None = None
    coupon: Num | None = None
    frequency: Num | None = None
    end_date: date | NDArray[np.datetime64] | None = None
    lines: "Lines | None" = None


class Lines(NamedTuple):
    """The like positions that one position is the sum of."""

    numbers: NDArray[np.intp]  # their places in the request
    terms: Position  # each number in it is an array, with an element for each of them
    owners: NDArray[np.intp] | None = None  # the line of each payment, where the terms hold cash flows


@dataclass(frozen=True, slots=True)
class Portfolio(Checked):
    """Positions, with the currency exposures and the hedge that go with them."""

    assets: Sequence[Position] = ()
    currency_exposures: Annotated[Mapping[str, Num], CurrencyCode(foreign=True)] = field(default_factory=dict)
    interest_rate_hedge: Num | None = None
    interest_rate_hedge_basis: Annotated[str | None, HEDGE_BASES] = None

    def __post_init__(self) -> None:
        Checked.__post_init__(self)
        check_each(self.assets, Position, "/assets")

    @property
    def hedges_assets(self) -> bool:
        """Whether the hedge is one of the coverage ratio, and so grows with the assets."""
        return self.interest_rate_hedge_basis == "assets"


@dataclass(frozen=True, slots=True)
class Liabilities:
    """A value with a duration, cash flows, or cash flows scaled to a value."""

    value: Num | None = None
    duration: Num | None = None
    cash_flows: Series | None = None
    membership: Membership | None = None  # the members that the cash flows were projected from


@dataclass(frozen=True, slots=True)
class InsuranceRisk:
    """S6 as an amount, as a share of the provisions, or estimated from the number of members."""

    amount: Num | None = None
    share: Num | None = None
    members: Num | None = None
    partner_pension: bool | None = None
    average_age: Num | None = None
    pension_age: Num | None = None


@dataclass(frozen=True, slots=True)
class Indexation(Checked):
    """How pensions follow prices. `inflation_forecast` serves the statutory real ratio."""

    type: Annotated[str, OneOf("none", "conditional", "unconditional")] = "none"
    inflation: Num | None = None
    inflation_forecast: Series | None = None


@dataclass(frozen=True, slots=True)
class Disability:
    """The inputs of Besluit FTK art. 11 lid 6 and 7. The law's thresholds are in euros, so it needs the unit."""

    premiums: float = 0.0
    claims: float = 0.0
    reinsured_share: float = 0.0
    last_year: float | None = None
    claims_provision_ratio: float = 1.0
    euros_per_unit: float | None = None


@dataclass(frozen=True, slots=True)
class MinimumOwnFunds:
    """An amount, a share of the provisions, or the inputs of Besluit FTK art. 11."""

    amount: Num | None = None
    share: Num | None = None
    reinsured_share: Num = 0.0
    capital_at_risk: Num = 0.0
    capital_at_risk_reinsured_share: Num = 0.0
    disability: Num | Disability = 0.0
    administration_costs: Num | None = (
        None  # of schemes at the members' risk, if fixed for at most five years
    )


@dataclass(frozen=True, slots=True)
class Conventions(Checked):
    """The choices that the law leaves open. None takes private equity for the first two, and else the first name."""

    infrastructure: Annotated[str | None, OneOf(*SHOCKED_CLASSES)] = None
    hedge_funds: Annotated[str | None, OneOf(*SHOCKED_CLASSES)] = None
    credit_loss: Annotated[str | None, OneOf("linear", "revalued")] = None  # for a bond without cash flows
    indexed_liabilities: Annotated[str | None, OneOf("real_factors", "nominal_factors")] = None
    addon: Annotated[str | None, OneOf("inside", "after")] = None  # the iteration
    tracking_error_threshold: float | None = None  # 0, or the tracking error below which there is no S10


@dataclass(frozen=True, slots=True)
class BalanceSheet(Checked):
    """A fund on one date. The whole test needs the curve, the liabilities and the portfolio."""

    rules: RuleSet
    curve: Curve | None = None
    liabilities: Liabilities | None = None
    portfolio: Portfolio = field(default_factory=Portfolio)
    strategic: Portfolio | None = None
    id: str | None = None
    valuation_date: date | None = None
    other_provisions: Num = 0.0
    own_components: Annotated[Mapping[str, Num], OneOf(*COMPONENTS)] = field(default_factory=dict)
    own_rate_scenario: Annotated[str | None, RATE_SCENARIOS] = None
    insurance_risk: InsuranceRisk | None = None
    indexation: Indexation = Indexation()
    minimum_own_funds: MinimumOwnFunds | None = None
    coverage_ratio_history: Sequence[float] | None = None
    model: Annotated[str, OneOf("standard", "simplified")] = "standard"
    partial_model_addon: Num = 0.0
    developed_currencies: Annotated[Sequence[str] | None, CurrencyCode()] = None
    policy_ratio: Num | None = None  # in place of the history
    reinsured_provisions: Num | None = None  # the part of other_provisions that is not at the members' risk
    conventions: Conventions = Conventions()
