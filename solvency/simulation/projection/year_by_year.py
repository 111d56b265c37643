"""One variant, year by year, in all scenarios of a chunk at once.

A year has two halves. At its start, policy acts on last year-end's ratio: top-ups and refunds are paid, rights
are cut or caught up, and the mix is chosen. At its end the assets have earned their return, rights are indexed,
premium, benefits and costs fall due, new rights accrue, and all is valued on the new curve.
"""

from collections.abc import Sequence

import numpy as np

from solvency.arrays import Array, Num, anywhere, maximum, minus, plus
from solvency.faults import InputError
from solvency.series import YEARS
from solvency.simulation.fund.discounting import NOMINAL
from solvency.simulation.fund.prepared_variant import WITHOUT_DEFICIT, PreparedVariant
from solvency.simulation.projection.indexation import IndexationRule
from solvency.simulation.projection.investments import Investments
from solvency.simulation.projection.premiums import Premiums
from solvency.simulation.projection.recovery import RecoveryRule
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_end import Balance, Decisions, Ledger, YearEnd
from solvency.standard_model import RiskProfile
from solvency.standard_model.own_funds.iteration import solve_many
from solvency.standard_model.risks.s1_interest_rate import UpDown

REAL = 3  # its row in `Rights.values`, after nominal, up and down
HALVINGS = 52  # down to the last digit of a ratio


class Projection:
    """Call `decide` before each `SharedYear.open_year`, and `close_years` after it."""

    year_end: YearEnd

    def __init__(self, variant: PreparedVariant, shared: SharedYear) -> None:
        self.variant, self._shared = variant, shared
        policy, defensive = variant.policy, variant.policy.investment.defensive
        self.rights = shared.rights[variant]
        self.full = shared.benchmark(variant, policy.indexation.yardstick)
        bounds = (defensive.lower, defensive.upper) if defensive else (0.0, 0.0)
        self.investments = Investments(variant.main, variant.defensive, bounds)
        self.premiums = Premiums(variant, shared.rules)
        self._indexation, self._recovery = (
            IndexationRule(variant, shared.rules),
            RecoveryRule(variant, shared.rules),
        )
        self._steering_row = 0 if policy.steering.ratio == "nominal" else REAL
        assets = self._starting_assets()
        balance = self._balance(assets, None, 0.0)
        self.arrive(balance, self._required_ratio(balance.ratio))
        premium = self.premiums.today(self.year_end.required_ratio, shared.payroll, *self._accrual())
        self.year_end = self.year_end._replace(premium=premium)

    def _starting_assets(self) -> Array:
        variant = self.variant
        provisions: Array = variant.loading * self.rights.values[0]
        if isinstance(variant.start, str):
            least = variant.minimum_ratio if variant.start == WITHOUT_DEFICIT else 0.0
            return provisions * np.maximum(self._ratio_at_requirement(), least)
        if variant.start_basis is None:
            return np.full_like(provisions, variant.start)
        if variant.start_basis.fixed:
            flows = self._shared.patterns.flows[0]
            value = flows[0] + flows[1 : len(YEARS) + 1] @ (1.0 + variant.start_basis.shift) ** -YEARS
            provisions = np.full_like(provisions, variant.loading * value)
        return variant.start * provisions

    def _ratio_at_requirement(self) -> Array:
        """Today's ratio that is just what its own mix requires. A mix that follows the ratio takes a bisection."""
        values = self.rights.values
        low = np.ones_like(values[0])
        high = self._required_ratio(low)
        if self.variant.defensive is None:
            return high
        self.investments.main_share = 0.0
        high = high + self._required_ratio(low)  # above what any blend of the two requires
        for _ in range(HALVINGS):
            middle = (low + high) / 2.0
            self.investments.rebalance(middle * values[0] / values[self._steering_row])
            short = middle < self._required_ratio(middle)
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        return high

    def _accrual(self) -> tuple[Array, Array]:
        """The value of this year's accrual: nominal, and on the premium's basis."""
        values = self._shared.accrual
        return self.loaded(values[NOMINAL]), self.loaded(values[self.variant.pricing])

    def loaded(self, value: Array) -> Array:
        """With the risk margin, where the rules put one in the provisions."""
        return value if self.variant.loading == 1.0 else self.variant.loading * value

    def decide(self) -> Decisions:
        """Act on last year's end."""
        shared, variant, last, rights = self._shared, self.variant, self.year_end, self.rights
        year, row = (
            shared.year + 1,
            0 if variant.policy.indexation.rule == "statutory" else self._steering_row,
        )
        top_up, cut = self._recovery.measures(last, rights, year, shared.market.curves)
        backlog = (
            self.full.values[row] / rights.values[row] - 1.0 if variant.policy.indexation.catches_up else 0.0
        )
        grant = self._indexation.grant(
            last, rights, year, shared.yardstick(variant.policy.indexation.yardstick, year), backlog
        )
        catching_up, cutting = (
            variant.policy.indexation.catches_up and np.any(grant.catch_up),
            anywhere(cut != 0.0),
        )
        if catching_up:
            rights.restore(grant.catch_up / np.maximum(backlog, 1e-300), self.full)
        if cutting:
            rights.scale(1.0 - cut)
        provisions = variant.loading * rights.values[0] if catching_up or cutting else last.provisions
        return Decisions(top_up, self.premiums.refund(last), cut, grant, provisions)

    def roll_forward(self, opening: Decisions) -> tuple[Ledger, Balance]:
        """Take the assets and the rights to the year's end."""
        shared, variant, last, rights = self._shared, self.variant, self.year_end, self.rights
        due_at_once = rights.values[-1].copy() if shared.year == 1 else 0.0
        change = opening.grant.indexation
        indexed = 1.0 + change
        if opening.provisions is not last.provisions:
            change = indexed * (opening.provisions / last.provisions) - 1.0
        rights.revalue(indexed)
        hedge: Num = 0.0
        if share := variant.main.interest_rate_hedge:
            expected = (opening.provisions - variant.loading * due_at_once) * (1.0 + shared.now.cash)
            hedge = share * (self.loaded(rights.values[0] + rights.values[-1]) / indexed - expected)
        rights.accrue(shared.wage_index, shared.accrual)
        payroll, benefits = shared.payroll, rights.values[-1]
        premium = self.premiums.due(last, payroll, *self._accrual())
        costs = variant.costs * payroll if variant.costs else 0.0
        earned = self.investments.earned(shared.now)
        held = plus(last.assets, opening.net)
        invested = minus(held, due_at_once)
        assets = np.multiply(invested, 1.0 + earned)
        assets += minus(plus(premium, hedge), costs)
        assets -= benefits
        unpaid: Num = 0.0
        if assets.min() < 0.0:
            unpaid = np.maximum(-assets, 0.0)
            assets += unpaid
        ledger = Ledger(
            opening=opening,
            due_at_once=due_at_once,
            invested=invested,
            earned=earned,
            hedge=hedge,
            premium=premium,
            benefits=benefits,
            costs=costs,
            unpaid=unpaid,
            rights_change=change,
        )
        return ledger, self._balance(assets, (held, opening.provisions), premium)

    def _balance(self, assets: Array, opening: tuple[Num, Array] | None, premium: Num) -> Balance:
        """`opening` has the assets and the provisions at the year's start; today has none."""
        variant = self.variant
        provisions = variant.loading * self.rights.values[0]
        ratio, policy_ratio = assets / provisions, None
        if variant.has_policy_ratio:
            policy_ratio = (
                (np.divide(*opening) + ratio) / 2.0 if opening else variant.opening_policy_ratio(ratio)
            )
        steering_provisions, steering_ratio = provisions, ratio
        if self._steering_row:
            steering_provisions = variant.loading * self.rights.values[REAL]
            steering_ratio = assets / steering_provisions
        self.investments.rebalance(steering_ratio)
        return Balance(assets, provisions, ratio, policy_ratio, steering_provisions, steering_ratio, premium)

    def profile(self) -> RiskProfile:
        """What the standard model needs to know, with the provisions as the unit."""
        variant, values = self.variant, self.rights.values
        changes = values[1:REAL] / values[0]
        changes -= 1.0
        if variant.main.interest_rate_hedge:
            changes *= 1.0 - variant.main.interest_rate_hedge
        losses, risks = self.investments.risks(self._shared.now)
        fixed: dict[str, Num] = {"s6": variant.insurance_risk}
        return RiskProfile(
            self._shared.rules, 1.0, 1.0, UpDown(*changes), losses, fixed, risks, variant.addon
        )

    def _required_ratio(self, ratio: Array) -> Array:
        return _required_ratios([self.profile()], [ratio], self._shared.year)[0]

    def arrive(self, balance: Balance, required_ratio: Array) -> None:
        """Arrive at the year's end."""
        variant, shared = self.variant, self._shared
        floored = maximum(required_ratio, variant.minimum_ratio)
        self.year_end = YearEnd(
            **balance._asdict(),
            required_ratio=required_ratio,
            recovered_ratio=floored,
            target=floored if variant.target is None else variant.target,
            payroll=shared.payroll,
            accrual=self.loaded(shared.accrual[NOMINAL]),
        )


def _required_ratios(profiles: Sequence[RiskProfile], ratios: Sequence[Array], year: int) -> list[Array]:
    """The standard model's fixed point for each variant."""
    required = solve_many(profiles, ratios)
    for own_funds in required:
        own_funds += 1.0
        if own_funds.max() == np.inf:
            detail = (
                f"In year {year} of some scenario the requirement outgrows the assets: no own funds "
                "are enough. Lower the bond duration, the swaps or the gearing."
            )
            raise InputError.of("no_equilibrium", "/policy/investment", detail)
    return required


def close_years(projections: Sequence[Projection], openings: Sequence[Decisions], year: int) -> list[Ledger]:
    """Close a year for all variants, whose required own funds are solved together."""
    ledgers, balances, profiles = [], [], []
    for projection, opening in zip(projections, openings, strict=True):
        ledger, balance = projection.roll_forward(opening)
        ledgers.append(ledger)
        balances.append(balance)
        profiles.append(projection.profile())
    required = _required_ratios(profiles, [balance.ratio for balance in balances], year)
    for projection, balance, ratio in zip(projections, balances, required, strict=True):
        projection.arrive(balance, ratio)
    return ledgers
