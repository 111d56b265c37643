"""What one generation of the FTK lays down. The files in `sets/` give each field's value, unit and article."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from solvency.rules.typed import Method

Scenario = Literal["up", "down"]
Market = Literal["developed", "emerging"]
EquityGroup = Literal["a", "b", "c", "d"]
EquityOrProperty = Literal[
    "equity_developed", "equity_emerging", "private_equity", "listed_property", "unlisted_property"
]
EquityClass = Literal[EquityOrProperty, "indirect_property"]
Rating = Literal["AAA", "AA", "A", "BBB", "BB", "unrated"]
CorrelatedPair = Literal["s1_s2", "s1_s5", "s2_s5"]


@dataclass(frozen=True)
class RateFactors:
    """S1: the factors on the zero rate, at 1, 2, 3, … years."""

    up: tuple[float, ...]
    down: tuple[float, ...]

    def __post_init__(self) -> None:
        if len(self.up) != len(self.down):
            raise ValueError("up and down differ in length")


@dataclass(frozen=True)
class RealFactors(Method):
    """S1: what follows inflation takes milder factors."""

    name = "real_factors"
    real_rate_factors: RateFactors


@dataclass(frozen=True)
class InflationShock(Method):
    """S1: with unconditional indexation, expected inflation is shocked along with the rates."""

    name = "inflation_shock"
    inflation_shock: float


@dataclass(frozen=True)
class OneShock(Method):
    """S3: all other currencies fall together."""

    name = "one_shock"
    currency_shock: float


@dataclass(frozen=True)
class CurrencyCorrelations:
    """Within each market, and between the two."""

    developed: float
    emerging: float
    between: float


@dataclass(frozen=True)
class ShockByMarket(Method):
    """S3: each currency falls by its market's shock."""

    name = "by_market"
    currency_shocks: Mapping[Market, float]
    currency_correlations: CurrencyCorrelations
    developed_currencies: frozenset[str]


@dataclass(frozen=True)
class SpreadFactor(Method):
    """S5: each spread rises by a share of itself."""

    name = "spread_factor"
    credit_spread_factor: float


@dataclass(frozen=True)
class SpreadRiseByRating(Method):
    """S5: each spread rises by its rating's points."""

    name = "by_rating"
    credit_spread_rises: Mapping[Rating, float]


@dataclass(frozen=True)
class ProcessRisk:
    """S6: one year's chance variation in deaths, times the root of the number of members."""

    with_partner_pension: float
    without_partner_pension: float


@dataclass(frozen=True)
class RiskMargin:
    """S6: the uncertainty of the mortality trend, and of the fund's own level."""

    trend_base: float
    trend_per_year: float
    deviation: float
    pension_age: float


@dataclass(frozen=True)
class TrackingError(Method):
    """S10: a quantile of the shortfall against the benchmark."""

    name = "tracking_error"
    active_risk_quantile: float


@dataclass(frozen=True)
class SimplifiedModel(Method):
    """A share of the provisions may stand in for the standard model."""

    name = "share_of_provisions"
    simplified_model: float


@dataclass(frozen=True)
class FixedMinimum(Method):
    """Minimum own funds are one share of the provisions."""

    name = "share_of_provisions"
    minimum_own_funds_share: float


@dataclass(frozen=True)
class MinimumShares:
    """The percentages of Besluit FTK art. 11. `retained` is the least share that counts as not reinsured."""

    provisions: float
    provisions_retained: float
    capital_at_risk: float
    capital_at_risk_retained: float
    members_risk: float
    administration_costs: float


@dataclass(frozen=True)
class TwoTiers:
    """One share of an amount up to a threshold in euros, and another of the rest."""

    share: float
    threshold: float
    share_above: float


@dataclass(frozen=True)
class DisabilityShares:
    """The percentages of Besluit FTK art. 11 lid 6."""

    premiums: TwoTiers
    claims: TwoTiers
    retained: float


@dataclass(frozen=True)
class MinimumByRisk(Method):
    """Minimum own funds add up over the risks that the fund keeps."""

    name = "by_risk"
    minimum_own_funds: MinimumShares
    minimum_for_disability: DisabilityShares


@dataclass(frozen=True)
class IndexationLadder(Method):
    """Indexation rises from none at the minimum ratio to full at the required ratio."""

    name = "ladder"


@dataclass(frozen=True)
class FutureProofIndexation(Method):
    """Indexation only as far as it could be paid for ever (toekomstbestendig indexeren)."""

    name = "future_proof"
    indexation_threshold: float
    catch_up_share: float


@dataclass(frozen=True)
class PremiumByMatrix(Method):
    """The indexation matrix decides what the premium funds, and when it may be less."""

    name = "indexation_matrix"


@dataclass(frozen=True)
class StatutoryPremium(Method):
    """The premium may be damped, and a discount looks back over past indexation and cuts."""

    name = "statutory"
    premium_damping_years: int
    premium_discount_years: int


@dataclass(frozen=True, kw_only=True)
class Framework:
    """A rule set, as the formulas read it."""

    # S1
    rate_factors: RateFactors
    inflation_risk: RealFactors | InflationShock | None
    # S2
    equity_groups: Mapping[EquityClass, EquityGroup]
    equity_shocks: Mapping[EquityGroup, float]
    equity_correlation: float
    property_leverage: bool
    # S3 to S5
    currency_risk: ShockByMarket | OneShock
    commodity_shock: float
    credit_risk: SpreadRiseByRating | SpreadFactor
    # S6
    process_risk: ProcessRisk
    risk_margin: RiskMargin
    risk_margin_in: Literal["s6", "provisions"]
    # S7 to S10
    other_risks: Mapping[Literal["s7", "s8", "s9"], float] | None = None
    active_risk: TrackingError | None
    # Own funds
    correlations: Mapping[Scenario, Mapping[CorrelatedPair, float]]
    strategic_portfolio: bool
    simplified: SimplifiedModel | None
    minimum: MinimumByRisk | FixedMinimum
    status_ratio: Literal["policy", "nominal"]
    # Policy
    funding_deficit_years: int
    reserve_deficit_years: int
    solvency_loading_on: Literal["rights", "rights_and_costs"]
    premium: StatutoryPremium | PremiumByMatrix
    indexation: FutureProofIndexation | IndexationLadder

    @property
    def correlated_pairs(self) -> list[CorrelatedPair]:
        """The pairs of components that are correlated in either scenario."""
        return sorted({pair for given in self.correlations.values() for pair, rho in given.items() if rho})
