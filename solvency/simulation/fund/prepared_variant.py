"""A variant made ready to project: its defaults filled in, its amounts turned into shares, its faults found."""

import math
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy import ReturnCeiling, return_ceiling, statutory_parameters
from solvency.policy.returns.ceiling import earners
from solvency.rules import RuleSet, timeline
from solvency.rules.statutory import TIMELINE
from solvency.simulation.economies import Palmnet
from solvency.simulation.economies.paths import Economy
from solvency.simulation.fund.allocation import Allocation
from solvency.simulation.fund.conventions import warn_of_sheet
from solvency.simulation.fund.discounting import Bases, Discounting, bases_of, pricing_basis
from solvency.simulation.fund.portfolio import Known, Portfolios, portfolios, valued_sheet
from solvency.simulation.fund.requirement import Requirement, requirement, sheet_for
from solvency.simulation.fund.review import review
from solvency.simulation.fund.start import Start, review_count, review_policy_ratio, start_of
from solvency.simulation.liabilities.patterns import Patterns
from solvency.simulation.request import DEFAULT_BOND_DURATION, IndexationPolicy, Policy, Simulation, Variant
from solvency.standard_model.ratios import coverage_ratio
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import risk_margin
from solvency.units import warn_of_units


@dataclass(frozen=True, slots=True, eq=False)
class PreparedVariant:
    """All that a projection needs besides the patterns and the scenarios."""

    policy: Policy
    start: Start
    portfolios: Portfolios
    requirement: Requirement
    bases: Bases
    pricing: Discounting  # of the accrual, for the premium
    loading: float  # the risk margin's factor on all values, where the rules put one in the provisions
    other_provisions: float
    costs: float
    expected_inflation: float  # the economy's mean
    full_units: float  # today's rights, had they been fully indexed and never cut
    indexes_unconditionally: bool
    has_policy_ratio: bool  # only where something looks at it
    target: float | None  # None for the required ratio
    recovery_term: int  # the policy's, as far as the rules allow it
    parameters: RuleSet  # the statutory ones
    ceiling: ReturnCeiling | None  # for the statutory cuts

    @property
    def minimum_ratio(self) -> float:
        """It stays today's, as in a recovery plan."""
        return self.requirement.minimum_ratio

    @property
    def benchmark_bases(self) -> tuple[Discounting, ...]:
        """Those on which its fully indexed rights are valued. Only a catch-up needs them all."""
        return self.bases if self.policy.indexation.catches_up else self.bases[:1]


def prepare_variant(
    variant: Variant, patterns: Patterns, today: Array, request: Simulation, known: Known, journal: Journal
) -> PreparedVariant:
    """`today` has the economy's discount factors for the years from 0."""
    fund, policy, rules = variant.fund, variant.policy, request.rules
    if fund.indexes_unconditionally:
        policy = replace(policy, indexation=IndexationPolicy("full", policy.indexation.yardstick))
    review(fund, policy, patterns, request, journal)
    sheet, investment = sheet_for(fund, policy.investment, rules), policy.investment
    basis, growth = Basis.of(sheet, journal), request.economy.expected(policy.indexation.yardstick)
    bases = bases_of(sheet, basis, policy, growth)
    margin = risk_margin(sheet.insurance_risk, basis) if rules.law.risk_margin_in == "provisions" else 0.0
    flows = (
        (1.0 + margin)
        * patterns.flows[0, : len(today)]
        * (1.0 + bases.provisions.growth) ** np.arange(len(today))
    )
    provisions, other = float(flows @ today), float(sheet.other_provisions)

    valued = own = None
    if fund.balance_sheet is not None:
        key = (id(fund.balance_sheet), investment.mix is None, investment.interest_rate_hedge is None)
        if key not in known:
            known[key] = valued_sheet(sheet, investment, journal)
        valued, own = known[key]
        warn_of_sheet(fund, sheet, policy, provisions, journal)
    invested, priced = portfolios(sheet, valued, own, investment, journal)
    required = requirement(sheet, provisions, journal)
    held = None if valued is None else float(valued.held.total)
    start = start_of(fund, sheet, held, flows, provisions)

    statutory = "statutory" in (policy.indexation.rule, policy.recovery.rule)
    if statutory:
        review_policy_ratio(start, held, journal)
    if not start.at_requirement:
        nominal = start.ratio if start.assets is None else coverage_ratio(start.assets, provisions, other)
        if fund.coverage_ratio is None:
            warn_of_units(nominal, journal)
        review_count(policy.recovery, start.policy_ratio(nominal), required.minimum_ratio, journal)
    parameters, ceiling = _parameters(request.valuation_date, policy, journal), None
    if policy.recovery.rule == "statutory":
        ceiling = return_ceiling(earners(priced.holdings, sheet.conventions), parameters)
    target = _target(policy, invested.main, request.economy, journal)
    journal.check()
    return PreparedVariant(
        policy=policy,
        start=start,
        portfolios=invested,
        requirement=required,
        bases=bases,
        pricing=pricing_basis(policy, bases, growth),
        loading=1.0 + float(margin),
        other_provisions=other,
        costs=fund.costs,
        expected_inflation=request.economy.expected("prices"),
        full_units=1.0 / ((1.0 - fund.missed_indexation) * (1.0 - fund.past_cuts)),
        indexes_unconditionally=fund.indexes_unconditionally,
        has_policy_ratio=statutory,
        target=target,
        recovery_term=policy.recovery.term_within(rules),
        parameters=parameters,
        ceiling=ceiling,
    )


def initial_test_starts(variant: PreparedVariant, rules: RuleSet) -> list[PreparedVariant]:
    """The variant from its required ratio, and from its minimum without cuts, which are no recovery.

    Source: Besluit FTK art. 22 lid 3 c and 4. Neither start has a past: the policy ratio is the nominal one.
    """
    recovery = replace(variant.policy.recovery, years_below_minimum=0)
    uncut = replace(recovery, rule="none") if recovery.rule == "statutory" else recovery
    return [
        replace(
            variant,
            start=Start(ratio=variant.minimum_ratio, at_requirement=at_requirement),
            policy=replace(variant.policy, recovery=rule),
            has_policy_ratio=rules.law.status_ratio == "policy",
        )
        for at_requirement, rule in ((True, recovery), (False, uncut))
    ]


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
