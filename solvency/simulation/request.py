"""What a simulation is asked: funds, policies and an economy. Premium rates are shares of payroll."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated

from solvency.choices import Checked, OneOf
from solvency.faults import Fault
from solvency.rules import RuleSet
from solvency.simulation.economies.paths import Economy
from solvency.simulation.liabilities.patterns import Benefits
from solvency.standard_model import BalanceSheet, InsuranceRisk, MinimumOwnFunds
from solvency.standard_model.sheet.balance_sheet import BONDS, EQUITY_AND_PROPERTY, HEDGE_BASES, RATINGS

DEFAULT_BOND_DURATION = 5.0
MIX_CLASSES = (*EQUITY_AND_PROPERTY, "commodities", *BONDS, "cash")
PLAN_YEARS = 15  # the term of the recovery rule `plan`


@dataclass(frozen=True, slots=True)
class Fund(Checked):
    """The start is `assets`, `coverage_ratio` (a number or `required`), or else the balance sheet's assets."""

    benefits: Benefits
    assets: float | None = None
    coverage_ratio: Annotated[float | str | None, OneOf("required")] = None
    coverage_ratio_rate: float | None = None  # the fixed rate at which that ratio values the rights
    balance_sheet: BalanceSheet | None = None
    costs: float = 0.0
    insurance_risk: InsuranceRisk | None = None
    minimum_own_funds: MinimumOwnFunds | None = None
    missed_indexation: float = 0.0
    past_cuts: float = 0.0

    @property
    def indexes_unconditionally(self) -> bool:
        """Whether the rights rise every year whatever the policy, so that the provisions hold that rise."""
        return self.balance_sheet is not None and self.balance_sheet.indexation.type == "unconditional"


@dataclass(frozen=True, slots=True)
class Steering(Checked):
    """The ratio that ladders follow: `nominal`, `real_fixed` at `rate`, or `real_market` with `risk_premium`."""

    ratio: Annotated[str, OneOf("nominal", "real_fixed", "real_market")] = "nominal"
    rate: float | None = None
    risk_premium: float = 0.0
    target: Annotated[float | str, OneOf("required", "palmnet")] = "required"


@dataclass(frozen=True, slots=True)
class DefensiveMix(Checked):
    """The mix held up to a steering ratio of `lower`; it turns linearly into the main mix at `upper`."""

    mix: Annotated[Mapping[str, float], OneOf(*MIX_CLASSES)]
    lower: float
    upper: float


@dataclass(frozen=True, slots=True)
class Investment(Checked):
    """Without a mix the balance sheet's counts, or else cash."""

    mix: Annotated[Mapping[str, float] | None, OneOf(*MIX_CLASSES)] = None
    bond_duration: float | None = None
    interest_rate_hedge: float | None = None
    credit_rating: Annotated[str | None, OneOf(*RATINGS)] = None
    credit_spread: float | None = None
    extra_returns: Annotated[Mapping[str, float], OneOf(*MIX_CLASSES)] = field(default_factory=dict)
    defensive: DefensiveMix | None = None
    interest_rate_hedge_basis: Annotated[str | None, HEDGE_BASES] = None


@dataclass(frozen=True, slots=True)
class FixedPremium:
    """The same share of payroll every year."""

    rate: float


@dataclass(frozen=True, slots=True)
class CostCoveringPremium:
    """The premium of Pensioenwet art. 128, which prices in this share of the expected indexation."""

    ambition: float = 0.0


@dataclass(frozen=True, slots=True)
class PremiumLadder:
    """Rising below the target, cost-covering up to `discount_from`, and nothing from `free_from`."""

    initial_rate: float
    largest_step: float
    ceiling: float
    discount_from: float
    free_from: float
    refund_from: float | None = None
    discount_rate: float | None = None  # prices the accrual, in place of the steering basis


@dataclass(frozen=True, slots=True)
class IndexationPolicy(Checked):
    """A ladder runs from the minimum to the target unless told."""

    rule: Annotated[str, OneOf("none", "full", "ladder", "statutory")] = "none"
    yardstick: Annotated[str, OneOf("prices", "wages")] = "prices"
    lower: float | None = None
    upper: float | None = None
    catch_up_from: float | None = None

    @property
    def catches_up(self) -> bool:
        """Whether missed indexation can be made good."""
        return self.rule == "statutory" or self.catch_up_from is not None


@dataclass(frozen=True, slots=True)
class Recovery(Checked):
    """The term is the rules' own unless `years` is given."""

    rule: Annotated[str, OneOf("none", "top_up", "plan", "statutory")] = "none"
    years: int | None = None
    real_return: float | None = None  # that a plan expects; the steering rate unless given
    years_below_minimum: int = 0

    def term_within(self, rules: RuleSet) -> int:
        """The term, as far as the rules allow it."""
        longest = rules.law.reserve_deficit_years
        return min(self.years or longest, longest)


@dataclass(frozen=True, slots=True)
class Policy:
    """A part that is left out does nothing."""

    steering: Steering = Steering()
    investment: Investment = field(default_factory=Investment)
    premium: FixedPremium | CostCoveringPremium | PremiumLadder | None = None
    indexation: IndexationPolicy = IndexationPolicy()
    recovery: Recovery = Recovery()


def locate(fault: Fault, number: int, overrides: Sequence[str]) -> Fault:
    """Point a fault in a variant's merged fund or policy at the variant, if it gave what is at fault."""
    place = fault.pointer + "/"
    own = any(place.startswith(key + "/") or key.startswith(place) for key in overrides)
    return fault.under(f"/variants/{number}") if own else fault


@dataclass(frozen=True, slots=True)
class Variant:
    """One fund under one policy. `overrides` are the pointers of what it changed in the request's own."""

    name: str
    fund: Fund
    policy: Policy = field(default_factory=Policy)
    group: str | None = None
    overrides: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Constraint:
    """Bounds on one figure of the summary, for the variants of some groups or of all."""

    measure: str
    minimum: float | None = None
    maximum: float | None = None
    groups: Sequence[str] | None = None


@dataclass(frozen=True, slots=True)
class Criteria:
    """How the best variants are picked. `bandwidth` is the loss allowed on a measure, as a share of the best."""

    measures: Sequence[str] = (
        "underfunding_probability",
        "indexation_share_mean",
        "premium_mean",
        "premium_spread",
    )
    bandwidth: float = 0.1
    constraints: Sequence[Constraint] = ()


@dataclass(frozen=True, slots=True)
class Feasibility:
    """The fund's own limits in the feasibility test. Those after `initial` count in the initial test alone."""

    lower_limit: float | None = None
    maximum_deviation: float | None = None
    initial: bool = False
    lower_limit_from_required: float | None = None
    maximum_premium: float | None = None
    minimum_premium_coverage_ratio: float | None = None


@dataclass(frozen=True, slots=True)
class Simulation:
    """A whole request. `scenarios` may be left to an economy that has a fixed number."""

    economy: Economy
    variants: Sequence[Variant]
    rules: RuleSet
    years: int
    scenarios: int | None = None
    seed: int | None = None
    valuation_date: date | None = None
    summary_from: int = 1
    selection: Criteria | None = None
    feasibility: Feasibility | None = None
    paths: int = 0  # at most this many scenarios are also given one by one

    @property
    def initial_test(self) -> Feasibility | None:
        """The fund's limits, if this is the initial feasibility test."""
        return self.feasibility if self.feasibility and self.feasibility.initial else None
