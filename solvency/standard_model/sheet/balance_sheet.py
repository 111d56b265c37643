"""What a fund holds and owes. Amounts are in any one unit; rates and shares are fractions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Num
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
NO_DURATION = "Give the duration in years, or cash flows."


class Position(NamedTuple):
    """One holding. None stands for a field that is not stated; `settled.py` says what counts then.

    A named tuple, since a frozen dataclass this wide takes five times as long to make.
    """

    asset_class: str
    value: Num | None = None
    name: str | None = None
    currency: str | None = None
    currency_hedge: Num = 0.0
    tracking_error: Num | None = None
    expense_ratio: Num | None = None
    loan_to_value: Num | None = None
    indirect: bool | None = None
    duration: Num | None = None
    cash_flows: Series | None = None
    rating: str | Mapping[str, float] | None = None  # one of RATINGS, or the share of each
    european: bool | None = None
    spread: Num | None = None
    spread_duration: Num | None = None
    notional: Num = 0.0
    maturity: Num | None = None
    fixed_rate: Num | None = None
    changes: Mapping[str, Num] | None = None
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
class Portfolio:
    """Positions, with the currency exposures and the hedge that go with them."""

    assets: Sequence[Position] = ()
    currency_exposures: Mapping[str, Num] = field(default_factory=dict)
    interest_rate_hedge: Num | None = None
    interest_rate_hedge_basis: str | None = None  # liabilities, the default, or assets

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
class Indexation:
    """`type` is none, conditional or unconditional; `inflation_forecast` serves the statutory real ratio."""

    type: str = "none"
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
class Conventions:
    """The choices that the law leaves open. None takes the first that is named here."""

    infrastructure: str | None = None  # private_equity, or another class of S2
    hedge_funds: str | None = None  # likewise
    credit_loss: str | None = None  # linear or revalued, for a bond that has no cash flows
    indexed_liabilities: str | None = None  # real_factors or nominal_factors
    addon: str | None = None  # inside or after the iteration
    tracking_error_threshold: float | None = None  # 0, or the tracking error below which there is no S10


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
    policy_ratio: Num | None = None  # in place of the history
    reinsured_provisions: Num | None = None  # the part of other_provisions that is not at the members' risk
    conventions: Conventions = Conventions()
