"""A variant made ready to project: its defaults filled in, its amounts turned into shares, its faults found."""

import math
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from solvency.journal import Journal
from solvency.policy import ReturnCeiling, ambition_rate, real_rate, return_ceiling, statutory_parameters
from solvency.rules import RuleSet, timeline
from solvency.rules.statutory import TIMELINE
from solvency.simulation.economies import Palmnet
from solvency.simulation.economies.paths import Economy
from solvency.simulation.fund.allocation import CREDIT, Allocation, from_balance_sheet, from_mix
from solvency.simulation.fund.discounting import DOWN, NOMINAL, UP, Discounting, at_fixed_rate
from solvency.simulation.fund.review import review, review_count
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.request import (
    DEFAULT_BOND_DURATION,
    CostCoveringPremium,
    Fund,
    Policy,
    PremiumLadder,
    Simulation,
    Variant,
)
from solvency.standard_model import InsuranceRisk
from solvency.standard_model.own_funds.minimum import minimum_own_funds
from solvency.standard_model.ratios import policy_ratio
from solvency.standard_model.risks.s6_insurance import insurance_risk, risk_margin
from solvency.standard_model.sheet.holdings import Basis

WITHOUT_DEFICIT = "without_deficit"  # a start: the required ratio, and at least the minimum


@dataclass(frozen=True, slots=True, eq=False)
class PreparedVariant:
    """`loading` is the risk margin's factor on all values. S6, the add-on and the minimum are shares of L."""

    policy: Policy
    main: Allocation
    defensive: Allocation | None
    real: Discounting
    pricing: Discounting  # of the accrual, for the premium
    start: float | str  # the assets, a ratio on `start_basis`, `required` or WITHOUT_DEFICIT
    start_basis: Discounting | None
    has_policy_ratio: bool  # only where something looks at it
    history: tuple[float, ...] | None  # the month-ends before today
    full_units: float  # today's rights, had they been fully indexed and never cut
    costs: float
    loading: float
    insurance_risk: float
    addon: float
    minimum_ratio: float
    target: float | None  # None for the required ratio
    recovery_term: int  # the policy's, as far as the rules allow it
    parameters: RuleSet  # the statutory ones
    ceiling: ReturnCeiling | None

    @property
    def bases(self) -> tuple[Discounting, ...]:
        """The bases on which its rights are valued every year."""
        return NOMINAL, UP, DOWN, self.real

    @property
    def benchmark_bases(self) -> tuple[Discounting, ...]:
        """Those on which its fully indexed rights are valued. Only a catch-up needs them all."""
        return self.bases if self.policy.indexation.catches_up else (NOMINAL,)

    @property
    def allocations(self) -> list[Allocation]:
        """The one or two that it holds."""
        return [self.main] if self.defensive is None else [self.main, self.defensive]

    def opening_policy_ratio(self, ratio: np.ndarray) -> np.ndarray:
        """Today's policy ratio."""
        return np.asarray(policy_ratio(self.history or (), ratio))


def initial_test_starts(variant: PreparedVariant, rules: RuleSet) -> tuple[PreparedVariant, PreparedVariant]:
    """The variant from its required ratio, and from its minimum without cuts, which are no recovery.

    Source: Besluit FTK art. 22 lid 3 c and 4. Neither start has a past: the policy ratio is the nominal one.
    """
    recovery = replace(variant.policy.recovery, years_below_minimum=0)
    uncut = replace(recovery, rule="none") if recovery.rule == "statutory" else recovery
    anew = replace(
        variant, history=None, start_basis=NOMINAL, has_policy_ratio=rules.law.status_ratio == "policy"
    )
    return (
        replace(anew, start=WITHOUT_DEFICIT, policy=replace(variant.policy, recovery=recovery)),
        replace(anew, start=variant.minimum_ratio, policy=replace(variant.policy, recovery=uncut)),
    )


def prepare_variant(
    variant: Variant, patterns: Patterns, value: float, request: Simulation, journal: Journal
) -> PreparedVariant:
    """`value` is that of today's rights on today's curve, before any risk margin."""
    fund, policy, rules, economy = variant.fund, variant.policy, request.rules, request.economy
    sheet, basis = fund.balance_sheet, Basis(rules, None, journal)
    review(fund, policy, patterns, request, journal)
    main, defensive = _allocations(fund, policy, rules, journal)
    insured: InsuranceRisk | None = fund.insurance_risk or (sheet.insurance_risk if sheet else None)
    loading = 1.0
    if insured is not None and rules.law.risk_margin_in == "provisions":
        loading += float(risk_margin(insured, basis))
    provisions = loading * value
    minimum = fund.minimum_own_funds or (sheet.minimum_own_funds if sheet else None)
    real = _real_basis(policy, economy)
    start, start_basis = _start(fund, journal)
    parameters = _parameters(request.valuation_date, policy, journal)
    ceiling, longest = None, rules.law.reserve_deficit_years
    if policy.recovery.rule == "statutory":
        held = [
            (position.asset_class, position.rating, float(position.value or 0.0))
            for position in main.positions
        ]
        ceiling = return_ceiling(held, parameters)
    prepared = PreparedVariant(
        policy=policy,
        main=main,
        defensive=defensive,
        real=real,
        pricing=_pricing_basis(policy, real, economy),
        start=start,
        start_basis=start_basis,
        has_policy_ratio="statutory" in (policy.indexation.rule, policy.recovery.rule),
        history=tuple(sheet.coverage_ratio_history) if sheet and sheet.coverage_ratio_history else None,
        full_units=1.0 / ((1.0 - fund.missed_indexation) * (1.0 - fund.past_cuts)),
        costs=fund.costs,
        loading=loading,
        insurance_risk=float(insurance_risk(insured, provisions, basis).value) / provisions,
        addon=float(sheet.partial_model_addon) / provisions if sheet else 0.0,
        minimum_ratio=1.0 + float(minimum_own_funds(minimum, provisions, rules, journal)) / provisions,
        target=_target(policy, main, economy, journal),
        recovery_term=min(policy.recovery.years or longest, longest),
        parameters=parameters,
        ceiling=ceiling,
    )
    if not isinstance(start, str) and policy.recovery.rule == "statutory":
        ratio = start if start_basis is not None else start / provisions
        review_count(
            policy.recovery,
            float(prepared.opening_policy_ratio(np.array(ratio))),
            prepared.minimum_ratio,
            journal,
        )
    journal.check()
    return prepared


def _allocations(
    fund: Fund, policy: Policy, rules: RuleSet, journal: Journal
) -> tuple[Allocation, Allocation | None]:
    investment = policy.investment
    if investment.mix is not None:
        main = from_mix(investment.mix, investment, rules, journal)
        if fund.balance_sheet is not None:
            detail = (
                "The policy's mix replaces the balance sheet's positions, with their currencies and hedge."
            )
            journal.warn("positions_replaced", detail)
    elif fund.balance_sheet is not None:
        main = from_balance_sheet(fund.balance_sheet, investment, rules, journal)
    else:
        journal.warn("no_mix", "All assets are held as cash. Give policy.investment.mix.")
        main = from_mix({"cash": 1.0}, investment, rules, journal)
    defensive = None
    if investment.defensive is not None:
        hedged = replace(investment, interest_rate_hedge=main.interest_rate_hedge)
        defensive = from_mix(investment.defensive.mix, hedged, rules, journal)
    if investment.mix is None and defensive is None:
        for name in ("bond_duration", "credit_rating", "credit_spread"):
            detail = "This counts only with a mix. Give one, or leave this out."
            journal.refuse(
                "unused_field", f"/policy/investment/{name}", detail, getattr(investment, name) is not None
            )
    held = {position.asset_class for part in (main, defensive) if part for position in part.positions}
    unused = [f"extra_returns.{name}" for name in investment.extra_returns if name not in held]
    if held.isdisjoint(CREDIT):
        unused += [
            name for name in ("credit_rating", "credit_spread") if getattr(investment, name) is not None
        ]
    for name in unused:  # no fault, as variants with other mixes share these
        journal.warn("unused_field", f"{name} does not count in a variant that holds none of that class.")
    return main, defensive


def _real_basis(policy: Policy, economy: Economy) -> Discounting:
    steering, growth = policy.steering, economy.expected(policy.indexation.yardstick)
    if steering.rate is not None:
        return at_fixed_rate(steering.rate)
    if steering.ratio == "real_market":
        return Discounting(shift=steering.risk_premium - growth)
    return Discounting(growth=growth)


def _pricing_basis(policy: Policy, real: Discounting, economy: Economy) -> Discounting:
    premium = policy.premium
    if isinstance(premium, PremiumLadder):
        if premium.discount_rate is not None:
            return at_fixed_rate(premium.discount_rate)
        return NOMINAL if policy.steering.ratio == "nominal" else real
    if isinstance(premium, CostCoveringPremium):
        # 1 + the ambition rate is a fixed multiple of 1 + z, so it comes down to growing the cash flows.
        rate = ambition_rate(
            0.0, real_rate(0.0, economy.expected(policy.indexation.yardstick)), premium.ambition
        )
        return Discounting(growth=float(1.0 / (1.0 + rate) - 1.0))
    return NOMINAL


def _start(fund: Fund, journal: Journal) -> tuple[float | str, Discounting | None]:
    if fund.coverage_ratio is not None:
        rate = fund.coverage_ratio_rate
        return fund.coverage_ratio, NOMINAL if rate is None else at_fixed_rate(rate)
    if fund.assets is None:
        journal.refuse("missing", "/fund", "Give the start: assets or coverage_ratio.")
    return fund.assets or 0.0, None


def _parameters(day: date | None, policy: Policy, journal: Journal) -> RuleSet:
    latest, found = timeline(TIMELINE)[-1], None if day is None else statutory_parameters(day)
    if policy.indexation.rule == "statutory":
        journal.warn("no_inflation_forecast", "Statutory indexation is priced without the CPB's forecasts.")
    if found is None and "statutory" in (policy.indexation.rule, policy.recovery.rule):
        journal.warn("parameters_assumed", f"The statutory rules use the latest parameters, {latest.id}.")
    return found or latest


def _target(policy: Policy, main: Allocation, economy: Economy, journal: Journal) -> float | None:
    steering, pointer = policy.steering, "/policy/steering/target"
    if not isinstance(steering.target, str):
        return steering.target
    if steering.target == "required":
        return None
    if not isinstance(economy, Palmnet) or steering.ratio == "nominal":
        detail = (
            "PALMNET's target needs the palmnet economy and a real steering ratio. Give those, or a number."
        )
        journal.refuse("rule_unavailable", pointer, detail)
        return None
    duration = policy.investment.bond_duration
    target = economy.target_ratio(
        sum(main.risky.values()),
        DEFAULT_BOND_DURATION if duration is None else duration,
        steering.risk_premium if steering.ratio == "real_market" else None,
    )
    journal.refuse(
        "no_equilibrium", pointer, "No ratio is safe enough at this volatility.", math.isinf(target)
    )
    return target
