"""One variant, year by year, in all scenarios of a chunk at once.

A year has two halves. At its start, policy acts on last year-end's ratio: top-ups and refunds are paid, rights
are cut or caught up, and the mix is chosen. At its end the assets have earned their return, rights are indexed,
premium, benefits and costs fall due, new rights accrue, and all is valued on the new curve.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num, anywhere, maximum, minus, plus
from solvency.faults import InputError
from solvency.policy import Grant
from solvency.series import YEARS
from solvency.simulation.fund.prepared_variant import Plan
from solvency.simulation.projection.investments import Investments
from solvency.simulation.projection.premiums import Premiums
from solvency.simulation.projection.recovery import Indexer, Mender
from solvency.simulation.projection.shared_year import World
from solvency.simulation.projection.valuation import NOMINAL
from solvency.simulation.projection.year_end import Standing
from solvency.standard_model import RiskProfile
from solvency.standard_model.own_funds.iteration import solve_many
from solvency.standard_model.risks.s1_interest_rate import UpDown

REAL = 3  # its row in `Rights.values`, after nominal, up and down
HALVINGS = 52  # down to the last digit of a ratio


class Opening(NamedTuple):
    """What was decided at a year's start. `provisions` are those after any cut or catch-up."""

    top_up: Num
    refund: Num
    cut: Num
    grant: Grant
    provisions: Array

    @property
    def net(self) -> Num:
        """What the sponsor pays in."""
        return minus(self.top_up, self.refund)


class Ledger(NamedTuple):
    """A year's movements. Closing assets = (opening + top_up - refund - due_at_once)·(1 + earned) + hedge
    + premium - benefits - costs + unpaid, where `unpaid` is what a ruined fund could not pay.
    """

    opening: Opening
    due_at_once: Num
    earned: Num
    hedge: Num
    premium: Num
    benefits: Array
    costs: Num
    unpaid: Num
    rights_change: Num


class Position(NamedTuple):
    """A `Standing` before the standard model is solved."""

    assets: Array
    provisions: Array
    ratio: Array
    policy_ratio: Array | None
    steering_provisions: Array
    steering_ratio: Array
    premium: Num


class Projection:
    """Call `decide` before each `World.open_year`, and `close_years` after it."""

    standing: Standing

    def __init__(self, plan: Plan, world: World) -> None:
        self.plan, self._world = plan, world
        policy, defensive = plan.policy, plan.policy.investment.defensive
        self.rights = world.rights[plan]
        self.full = world.benchmark(plan, policy.indexation.yardstick)
        bounds = (defensive.lower, defensive.upper) if defensive else (0.0, 0.0)
        self.investments = Investments(plan.main, plan.defensive, bounds)
        self.premiums = Premiums(plan, world.rules)
        self._indexer, self._mender = Indexer(plan, world.rules), Mender(plan, world.rules)
        self._steering_row = 0 if policy.steering.ratio == "nominal" else REAL
        assets = self._starting_assets()
        position = self._position(assets, None, 0.0)
        self.stand(position, self._required_ratio(position.ratio))
        premium = self.premiums.today(self.standing.required_ratio, world.payroll, *self._accrual())
        self.standing = self.standing._replace(premium=premium)

    def _starting_assets(self) -> Array:
        plan = self.plan
        provisions: Array = plan.loading * self.rights.values[0]
        if isinstance(plan.start, str):
            return provisions * self._ratio_at_requirement()
        if plan.start_basis is None:
            return np.full_like(provisions, plan.start)
        if plan.start_basis.fixed:
            flows = self._world.patterns.flows[0]
            value = flows[0] + flows[1 : len(YEARS) + 1] @ (1.0 + plan.start_basis.shift) ** -YEARS
            provisions = np.full_like(provisions, plan.loading * value)
        return plan.start * provisions

    def _ratio_at_requirement(self) -> Array:
        """Today's ratio that is just what its own mix requires. A mix that follows the ratio takes a bisection."""
        values = self.rights.values
        low = np.ones_like(values[0])
        high = self._required_ratio(low)
        if self.plan.defensive is None:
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
        values = self._world.accrual
        return self.loaded(values[NOMINAL]), self.loaded(values[self.plan.pricing])

    def loaded(self, value: Array) -> Array:
        """With the risk margin, where the rules put one in the provisions."""
        return value if self.plan.loading == 1.0 else self.plan.loading * value

    def decide(self) -> Opening:
        """Act on last year's end."""
        world, plan, last, rights = self._world, self.plan, self.standing, self.rights
        year, row = world.year + 1, 0 if plan.policy.indexation.rule == "statutory" else self._steering_row
        top_up, cut = self._mender.measures(last, rights, year, world.market.curves)
        backlog = self.full.values[row] / rights.values[row] - 1.0 if plan.catches_up else 0.0
        grant = self._indexer.grant(
            last, rights, year, world.yardstick(plan.policy.indexation.yardstick, year), backlog
        )
        catching_up, cutting = plan.catches_up and np.any(grant.catch_up), anywhere(cut != 0.0)
        if catching_up:
            rights.restore(grant.catch_up / np.maximum(backlog, 1e-300), self.full)
        if cutting:
            rights.scale(1.0 - cut)
        provisions = plan.loading * rights.values[0] if catching_up or cutting else last.provisions
        return Opening(top_up, self.premiums.refund(last), cut, grant, provisions)

    def roll_forward(self, opening: Opening) -> tuple[Ledger, Position]:
        """Take the assets and the rights to the year's end."""
        world, plan, last, rights = self._world, self.plan, self.standing, self.rights
        due_at_once = rights.values[-1].copy() if world.year == 1 else 0.0
        change = opening.grant.indexation
        indexed = 1.0 + change
        if opening.provisions is not last.provisions:
            change = indexed * (opening.provisions / last.provisions) - 1.0
        rights.revalue(indexed)
        hedge: Num = 0.0
        if share := plan.main.interest_rate_hedge:
            expected = (opening.provisions - plan.loading * due_at_once) * (1.0 + world.now.cash)
            hedge = share * (self.loaded(rights.values[0] + rights.values[-1]) / indexed - expected)
        rights.accrue(world.wage_index, world.accrual)
        payroll, benefits = world.payroll, rights.values[-1]
        premium = self.premiums.due(last, payroll, *self._accrual())
        costs = plan.costs * payroll if plan.costs else 0.0
        earned = self.investments.earned(world.now)
        held = plus(last.assets, opening.net)
        assets = np.multiply(minus(held, due_at_once), 1.0 + earned)
        assets += minus(plus(premium, hedge), costs)
        assets -= benefits
        unpaid: Num = 0.0
        if assets.min() < 0.0:
            unpaid = np.maximum(-assets, 0.0)
            assets += unpaid
        ledger = Ledger(opening, due_at_once, earned, hedge, premium, benefits, costs, unpaid, change)
        return ledger, self._position(assets, (held, opening.provisions), premium)

    def _position(self, assets: Array, opening: tuple[Num, Array] | None, premium: Num) -> Position:
        """`opening` has the assets and the provisions at the year's start; today has none."""
        plan = self.plan
        provisions = plan.loading * self.rights.values[0]
        ratio, policy_ratio = assets / provisions, None
        if "statutory" in (plan.policy.indexation.rule, plan.policy.recovery.rule):
            policy_ratio = (
                (np.divide(*opening) + ratio) / 2.0 if opening else plan.opening_policy_ratio(ratio)
            )
        steering_provisions, steering_ratio = provisions, ratio
        if self._steering_row:
            steering_provisions = plan.loading * self.rights.values[REAL]
            steering_ratio = assets / steering_provisions
        self.investments.rebalance(steering_ratio)
        return Position(assets, provisions, ratio, policy_ratio, steering_provisions, steering_ratio, premium)

    def profile(self) -> RiskProfile:
        """What the standard model needs to know, with the provisions as the unit."""
        plan, values = self.plan, self.rights.values
        changes = values[1:REAL] / values[0]
        changes -= 1.0
        if plan.main.interest_rate_hedge:
            changes *= 1.0 - plan.main.interest_rate_hedge
        losses, risks = self.investments.risks(self._world.now)
        fixed: dict[str, Num] = {"s6": plan.insurance_risk}
        return RiskProfile(self._world.rules, 1.0, 1.0, UpDown(*changes), losses, fixed, risks, plan.addon)

    def _required_ratio(self, ratio: Array) -> Array:
        return _required_ratios([self.profile()], [ratio], self._world.year)[0]

    def stand(self, position: Position, required_ratio: Array) -> None:
        """Arrive at the year's end."""
        plan, world = self.plan, self._world
        floored = maximum(required_ratio, plan.minimum_ratio)
        self.standing = Standing(
            **position._asdict(),
            required_ratio=required_ratio,
            recovered_ratio=floored,
            target=floored if plan.target is None else plan.target,
            payroll=world.payroll,
            accrual=self.loaded(world.accrual[NOMINAL]),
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


def close_years(projections: Sequence[Projection], openings: Sequence[Opening], year: int) -> list[Ledger]:
    """Close a year for all variants, whose required own funds are solved together."""
    ledgers, positions, profiles = [], [], []
    for projection, opening in zip(projections, openings, strict=True):
        ledger, position = projection.roll_forward(opening)
        ledgers.append(ledger)
        positions.append(position)
        profiles.append(projection.profile())
    required = _required_ratios(profiles, [position.ratio for position in positions], year)
    for projection, position, ratio in zip(projections, positions, required, strict=True):
        projection.stand(position, ratio)
    return ledgers
