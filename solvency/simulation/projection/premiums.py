"""Sets each year's premium. The ladder and the plan are those of van Rooij, Siegmann and Vlaar (2004)."""

import numpy as np

from solvency.arrays import Array, Mask, Num, maximum, minimum, where
from solvency.policy import ladder_share, premium_parts
from solvency.policy.deficit import below
from solvency.rules import RuleSet
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.projection.year_end import YearEnd
from solvency.simulation.request import PLAN_YEARS, CostCoveringPremium, FixedPremium, PremiumLadder


class RecoveryPremium:
    """A level extra premium that is expected to bring the steering ratio to its target within the term.

    Provisions and payroll are taken to grow with wages, so the surplus s = ratio - 1 becomes
    s·(1 + real return) + extra premium·payroll / provisions each year. A fund that falls behind that path gets
    a new plan with the whole term and no lower premium. The plan ends when the target is met. Source: appendix 2.
    """

    def __init__(self, real_return: float, years: int) -> None:
        self._growth = 1.0 + real_return
        self._over_term = self._growth**years
        self._annuity = sum(self._growth**year for year in range(years))
        self._rate: Num = 0.0
        self._expected: Num = np.inf  # the ratio that the running plan foresaw for now

    def rate(self, last: YearEnd) -> Num:
        """This year's extra premium, as a share of payroll."""
        ratio, reach = last.steering_ratio, last.payroll / last.steering_owed
        short = below(ratio, last.target)
        behind = below(ratio, self._expected)
        needed = (last.target - 1.0 - (ratio - 1.0) * self._over_term) / (self._annuity * reach)
        self._rate = where(short, where(behind, maximum(needed, self._rate), self._rate), 0.0)
        path = 1.0 + (minimum(ratio, self._expected) - 1.0) * self._growth + self._rate * reach
        self._expected = where(short, minimum(path, last.target), np.inf)
        return self._rate


def ladder_rate(
    ladder: PremiumLadder, last_rate: Num, covering: Num, ratio: Num, target: Num, planned: bool
) -> Num:
    """This year's premium as a share of payroll: at most one step from the last. Source: section 3.3.

    Below the target it climbs to the ceiling; under a plan it is cost-covering there, and the plan adds the rest.
    """
    aim = covering * (1.0 - ladder_share(ratio, ladder.discount_from, ladder.free_from))
    short = below(ratio, target)
    aim = where(short, ladder.ceiling, minimum(aim, ladder.ceiling))
    rate = minimum(maximum(aim, last_rate - ladder.largest_step), last_rate + ladder.largest_step)
    return where(short, covering, rate) if planned else rate


class Premiums:
    """One variant's premium rule, with what it remembers from year to year."""

    def __init__(self, variant: PreparedVariant, rules: RuleSet) -> None:
        self._rule, self._rules, self._costs = variant.policy.premium, rules, variant.costs
        self._rate: Num = self._rule.initial_rate if isinstance(self._rule, PremiumLadder) else 0.0
        self._plan: RecoveryPremium | None = None
        self.at_ceiling: Mask = False
        recovery = variant.policy.recovery
        if recovery.rule == "plan":
            real_return = (
                variant.policy.steering.rate if recovery.real_return is None else recovery.real_return
            )
            self._plan = RecoveryPremium(real_return or 0.0, recovery.years or PLAN_YEARS)

    def refund(self, last: YearEnd) -> Num:
        """All that lies above the ladder's top."""
        if not isinstance(self._rule, PremiumLadder) or self._rule.refund_from is None:
            return 0.0
        return np.maximum(last.covered - self._rule.refund_from * last.steering_owed, 0.0)

    def today(self, required_share: Array, payroll: Num, accrual: Num, priced: Num) -> Num:
        """The premium before any decision. `accrual` is the new rights' value, and `priced` that on the rule's basis."""
        rule = self._rule
        if isinstance(rule, CostCoveringPremium):
            costs = self._costs * payroll if self._costs else 0.0
            return premium_parts(accrual, costs, required_share, priced, self._rules).total
        return (rule.rate if isinstance(rule, FixedPremium) else self._rate) * payroll

    def due(self, last: YearEnd, payroll: Num, accrual: Num, priced: Num) -> Num:
        """The premium at this year's end, decided on the last."""
        rule = self._rule
        if isinstance(rule, PremiumLadder):
            covering, planned = priced / payroll + self._costs, self._plan is not None
            self._rate = ladder_rate(rule, self._rate, covering, last.steering_ratio, last.target, planned)
        premium = self.today(last.required_share, payroll, accrual, priced)
        if self._plan is not None:
            premium = premium + self._plan.rate(last) * payroll
        if isinstance(rule, PremiumLadder):
            self.at_ceiling = np.logical_not(below(premium / payroll, rule.ceiling))
        return premium
