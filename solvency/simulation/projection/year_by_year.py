"""One variant, year by year, in all scenarios of a chunk at once.

A year has two halves. At its start, policy acts on last year-end's ratio: top-ups and refunds are paid, rights
are cut or caught up, and the mix is chosen. At its end the assets have earned their return, rights are indexed,
premium, benefits and costs fall due, new rights accrue, and all is valued on the new curve.
"""

from collections.abc import Sequence

import numpy as np

from solvency.arrays import Array, Num, anywhere, maximum, minus, only_if, plus
from solvency.policy import Grant
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.fund.start import assets_at
from solvency.simulation.projection.indexation import IndexationRule
from solvency.simulation.projection.investments import Investments
from solvency.simulation.projection.premiums import Premiums
from solvency.simulation.projection.recovery import RecoveryRule
from solvency.simulation.projection.required_own_funds import required_shares, risk_profile
from solvency.simulation.projection.rights import DUE, PROVISIONS, REAL
from solvency.simulation.projection.shared_year import SharedYear
from solvency.simulation.projection.year_end import Balance, Decisions, Ledger, YearEnd
from solvency.standard_model import RiskProfile
from solvency.standard_model.ratios import coverage_ratio, ratio_at

HALVINGS = 52  # down to the last digit of a ratio


class Projection:
    """Call `decide` before each `SharedYear.open_year`, and `close_years` after it."""

    year_end: YearEnd

    def __init__(self, variant: PreparedVariant, shared: SharedYear) -> None:
        self.variant, self._shared, policy = variant, shared, variant.policy
        self.rights = shared.rights[variant]
        self.full = shared.benchmark(variant, policy.indexation.yardstick)
        self.investments = Investments(
            variant.portfolios, policy.investment.defensive, variant.expected_inflation
        )
        self.premiums = Premiums(variant, shared.rules)
        self._indexation = IndexationRule(variant, shared.rules)
        self._recovery = RecoveryRule(variant, shared.rules)
        self._steering_row = PROVISIONS if policy.steering.ratio == "nominal" else REAL
        self._stand_today(self._starting_assets())

    def _starting_assets(self) -> Num:
        start = self.variant.start
        if start.assets is not None:
            return start.assets
        ratio = maximum(self._ratio_at_requirement(), start.ratio) if start.at_requirement else start.ratio
        return self._assets_at(ratio)

    def _assets_at(self, ratio: Num) -> Num:
        return assets_at(ratio, self.value(PROVISIONS), self.variant.other_provisions)

    def _ratio_at_requirement(self) -> Num:
        """Today's ratio that is just what its own mix requires. A mix that follows the ratio takes a bisection."""

        def required_at(ratio: Num) -> Num:
            self._stand_today(self._assets_at(ratio))
            return self.year_end.required_ratio

        low: Num = 1.0
        high = required_at(low)
        if self.variant.portfolios.defensive is None:
            return high
        while anywhere(required_at(high) > high):
            high = 2.0 * high
        for _ in range(HALVINGS):
            middle = (low + high) / 2.0
            short = middle < required_at(middle)
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        return high

    def _stand_today(self, assets: Num) -> None:
        balance = self._balance(np.full(self._shared.count, assets), None, 0.0)
        (share,) = required_shares([self.profile()], [balance.own_ratio], 0)
        self.arrive(
            balance._replace(premium=self.premiums.today(share, self._shared.payroll, *self._accrual())),
            share,
        )

    def value(self, row: int) -> Array:
        """That of the rights on one of their bases. It changes with them, unless it is copied."""
        return self._loaded(self.rights.values[row])

    def _loaded(self, value: Array) -> Array:
        """With the risk margin, where the rules put one in the provisions."""
        return value if self.variant.loading == 1.0 else self.variant.loading * value

    def _accrual(self) -> tuple[Array, Array]:
        """The value of this year's accrual: in the provisions, and on the premium's basis."""
        values, variant = self._shared.accrual, self.variant
        return self._loaded(values[variant.bases.provisions]), self._loaded(values[variant.pricing])

    def decide(self) -> Decisions:
        """Act on last year's end."""
        shared, last, rights, indexation = (
            self._shared,
            self.year_end,
            self.rights,
            self.variant.policy.indexation,
        )
        year, row = shared.year + 1, PROVISIONS if indexation.rule == "statutory" else self._steering_row
        top_up, cut = self._recovery.measures(last, rights, year, shared.market.curves)
        backlog = self.full.values[row] / rights.values[row] - 1.0 if indexation.catches_up else 0.0
        grant = self._indexation.grant(
            last, rights, year, shared.yardstick(indexation.yardstick, year), backlog
        )
        refund, cutting = self.premiums.refund(last), anywhere(cut != 0.0)
        if cutting:  # the last resort (Pensioenwet art. 134 lid 1 onder c)
            refund = only_if(cut == 0.0, refund)
            if not self.variant.indexes_unconditionally:
                grant = Grant(*(only_if(cut == 0.0, part) for part in grant))
        catching_up = indexation.catches_up and np.any(grant.catch_up)
        if catching_up:
            rights.restore(grant.catch_up / np.maximum(backlog, 1e-300), self.full)
        if cutting:
            rights.scale(1.0 - cut)
        provisions = self.value(PROVISIONS).copy() if catching_up or cutting else last.provisions
        return Decisions(top_up=top_up, refund=refund, cut=cut, grant=grant, provisions=provisions)

    def roll_forward(self, opening: Decisions) -> tuple[Ledger, Balance]:
        """Take the assets and the rights to the year's end."""
        shared, variant, last, rights = self._shared, self.variant, self.year_end, self.rights
        due_at_once = rights.in_advance()
        held = plus(last.assets, opening.net)
        invested = minus(held, due_at_once)
        change = opening.grant.indexation
        indexed = 1.0 + change
        if opening.provisions is not last.provisions:
            change = indexed * (opening.provisions / last.provisions) - 1.0
        rights.revalue(indexed)
        hedge = self._hedge(minus(opening.provisions, variant.loading * due_at_once), invested, indexed)
        rights.accrue(shared.wage_index, shared.accrual)
        benefits = rights.values[DUE]
        premium = self.premiums.due(last, shared.payroll, *self._accrual())
        costs = variant.costs * shared.payroll if variant.costs else 0.0
        earned = self.investments.earned(shared.now)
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

    def _hedge(self, provisions: Num, invested: Num, indexed: Num) -> Num:
        """The hedge ratio's share of what the opening `provisions` gain from rates, beyond the one-year rate."""
        portfolios, values = self.variant.portfolios, self.rights.values
        if not portfolios.hedge:
            return 0.0
        unforeseen = indexed / (1.0 + self.variant.bases.provisions.growth)
        gain: Num = self._loaded(values[PROVISIONS] + values[DUE]) / unforeseen - provisions * (
            1.0 + self._shared.now.cash
        )
        return portfolios.hedge * gain * (invested / provisions if portfolios.hedges_assets else 1.0)

    def _balance(self, assets: Array, opening: tuple[Num, Array] | None, premium: Num) -> Balance:
        """`opening` has the assets and the provisions at the year's start; today has none."""
        variant, other, provisions = (
            self.variant,
            self.variant.other_provisions,
            self.value(PROVISIONS).copy(),
        )
        covered, owed = plus(assets, other), plus(provisions, other)
        ratio, policy_ratio = np.divide(covered, owed), None
        if variant.has_policy_ratio:
            policy_ratio = (
                (coverage_ratio(*opening, other) + ratio) / 2.0
                if opening
                else variant.start.policy_ratio(ratio)
            )
        steering_owed = owed if self._steering_row == PROVISIONS else self.value(REAL) + other
        steering_ratio = ratio if steering_owed is owed else covered / steering_owed
        self.investments.rebalance(steering_ratio)
        return Balance(
            assets=assets,
            provisions=provisions,
            covered=covered,
            owed=owed,
            ratio=ratio,
            policy_ratio=policy_ratio,
            steering_owed=steering_owed,
            steering_ratio=steering_ratio,
            premium=premium,
        )

    def profile(self) -> RiskProfile:
        """What the standard model needs to know."""
        return risk_profile(self.variant, self.rights, self.investments, self._shared.now)

    def arrive(self, balance: Balance, required_share: Array) -> None:
        """Arrive at the year's end."""
        variant, shared, other = self.variant, self._shared, self.variant.other_provisions
        required = (
            ratio_at(required_share, 1.0, other / balance.provisions) if other else 1.0 + required_share
        )
        floored = maximum(required, variant.minimum_ratio)
        self.year_end = YearEnd(
            **balance._asdict(),
            required_share=required_share,
            required_ratio=required,
            recovered_ratio=floored,
            target=floored if variant.target is None else variant.target,
            payroll=shared.payroll,
            accrual=self._loaded(shared.accrual[variant.bases.provisions]),
        )


def close_years(projections: Sequence[Projection], openings: Sequence[Decisions], year: int) -> list[Ledger]:
    """Close a year for all variants, whose required own funds are solved together."""
    ledgers, balances, profiles = [], [], []
    for projection, opening in zip(projections, openings, strict=True):
        ledger, balance = projection.roll_forward(opening)
        ledgers.append(ledger)
        balances.append(balance)
        profiles.append(projection.profile())
    shares = required_shares(profiles, [balance.own_ratio for balance in balances], year)
    for projection, balance, share in zip(projections, balances, shares, strict=True):
        projection.arrive(balance, share)
    return ledgers
