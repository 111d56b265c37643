"""S1, interest rate risk: each zero rate is multiplied by its factor, once up and once down.

Source: Regeling Pensioenwet art. 24 lid 1 onder a, and bijlage 3 art. 1.
"""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.rules import RuleSet
from solvency.rules.framework import InflationShock, RealFactors
from solvency.series import YEARS, Series, is_yearly
from solvency.standard_model.sheet.balance_sheet import BONDS, NO_DURATION, SWAPS, Indexation
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted
from solvency.standard_model.sheet.provisions import Provisions, expected_inflation
from solvency.standard_model.sheet.valuation import Priced

SENSITIVE = frozenset((*BONDS, *SWAPS, "derivative"))
FOLLOW_INFLATION = ("inflation_linked_bonds", "inflation_swap")


class UpDown(NamedTuple):
    """A figure in each of the two rate scenarios."""

    up: Num
    down: Num


NONE, ONE = UpDown(0.0, 0.0), UpDown(1.0, 1.0)


def payment_change(value: Num, duration: Num, zero_rate: Num, moved_rate: Num) -> Num:
    """The change in one payment at `duration`, as its rate moves."""
    change: Num = value * (((1.0 + zero_rate) / (1.0 + moved_rate)) ** duration - 1.0)
    return change


def scenario_loss(liabilities: Num, assets: Num, inflation_factor: Num) -> Num:
    """The change in the liabilities less that in the assets."""
    return (liabilities - assets) * inflation_factor


def inflation_factor(indexation: Indexation, rules: RuleSet) -> UpDown:
    """Under the rules of 2004, unconditional indexation enlarges a loss: 1 + 1.3·i up, 1 + i / 1.3 down."""
    rule = rules.law.inflation_risk
    if indexation.type != "unconditional" or not isinstance(rule, InflationShock):
        return ONE
    inflation = expected_inflation(indexation)
    return UpDown(up=1.0 + inflation * rule.inflation_shock, down=1.0 + inflation / rule.inflation_shock)


def hedged_change(hedge: Num, liabilities: Num, coverage: Num) -> Num:
    """A hedge ratio's share of the change in the liabilities. `coverage` is 1, or assets / L for a hedge of those."""
    return hedge * liabilities * coverage


def hedge_offset(change: UpDown, share: Num, on_assets: bool, coverage: Num) -> tuple[UpDown, UpDown]:
    """What a hedge ratio gains: the part that stays as the assets are scaled, and the part that grows with them."""
    size = coverage if on_assets else 1.0
    gain = UpDown(hedged_change(share, change.up, size), hedged_change(share, change.down, size))
    return (NONE, gain) if on_assets else (gain, NONE)


@dataclass(slots=True)
class RateRisk:
    """The changes in value. That of the assets has a part that stays in the iteration, and one that scales."""

    liabilities: UpDown
    fixed: UpDown
    scaling: UpDown
    inflation_factor: UpDown

    def fixed_loss(self) -> UpDown:
        """The part of each scenario's loss that does not depend on the size of the assets."""
        return self._loss(self.liabilities, self.fixed)

    def scaling_loss(self) -> UpDown:
        """The part that grows with the assets."""
        return self._loss(NONE, self.scaling)

    def _loss(self, owed: UpDown, held: UpDown) -> UpDown:
        factor = self.inflation_factor
        return UpDown(
            scenario_loss(owed.up, held.up, factor.up), scenario_loss(owed.down, held.down, factor.down)
        )


def rate_risk(owed: UpDown, provisions: Num, indexation: Indexation, priced: Priced) -> RateRisk:
    """The liabilities' change against the positions', or against the share that a hedge ratio offsets."""
    portfolio, factor = priced.portfolio, inflation_factor(indexation, priced.basis.rules)
    if portfolio.interest_rate_hedge is not None:
        coverage = priced.total / provisions
        fixed, scaling = hedge_offset(owed, portfolio.interest_rate_hedge, portfolio.hedges_assets, coverage)
        return RateRisk(owed, fixed, scaling, factor)
    up: Num = 0.0
    down: Num = 0.0
    for holding in priced.holdings:
        if holding.position.asset_class in SENSITIVE:
            rises, falls = position_change(holding, priced.basis)
            up, down = up + rises, down + falls
    return RateRisk(owed, NONE, UpDown(up, down), factor)


def liability_change(provisions: Provisions, indexation: Indexation, basis: Basis) -> UpDown:
    """The change in the provisions."""
    factors = liability_factors(indexation, basis)
    if provisions.cash_flows is not None and provisions.zero_rates is not None:
        return _revalue(provisions.cash_flows, provisions.zero_rates, None, factors, basis)
    if provisions.duration is None:
        raise InputError.of("missing", "/liabilities/duration", NO_DURATION)
    return _shift(provisions.value, provisions.duration, factors, basis)


def position_change(holding: Holding, basis: Basis) -> UpDown:
    """The change in a bond, a swap or a derivative."""
    position, kind = holding.position, holding.position.asset_class
    if kind == "derivative":
        changes = position.changes or {}
        return UpDown(changes.get("rate_up", 0.0), changes.get("rate_down", 0.0))
    factors = rate_factors(basis.rules, kind in FOLLOW_INFLATION)
    if holding.cash_flows is not None and holding.zero_rates is not None:
        return _revalue(holding.cash_flows, holding.zero_rates, holding.spread, factors, basis)
    if holding.duration is None:
        basis.journal.refuse("missing", basis.pointer(holding.number, "duration"), NO_DURATION)
        return NONE
    change = _shift(holding.exposure, holding.duration, factors, basis)
    if kind == "inflation_swap":
        paid = _shift(holding.paid_leg, holding.duration, rate_factors(basis.rules), basis)
        change = UpDown(change.up - paid.up, change.down - paid.down)
    return change if position.lines is None else UpDown(*map(holding.total, change))


@dataclass(frozen=True, slots=True, eq=False)
class RateFactors:
    """The factors by maturity: linear between whole years, constant below 1 and past the table."""

    source: str
    up: tuple[float, ...]
    down: tuple[float, ...]
    yearly: Array  # rows: unchanged, up, down; a column for each of YEARS

    def at(self, time: Num) -> tuple[Num, Num]:
        """The factors up and down of one maturity, or of an array of them."""
        if isinstance(time, np.ndarray):
            return np.interp(time, YEARS, self.yearly[1]), np.interp(time, YEARS, self.yearly[2])
        up, down = self.up, self.down
        if time >= len(up):
            return up[-1], down[-1]
        past = time - 1.0 if time > 1.0 else 0.0
        i = int(past)
        share = past - i
        return up[i] + share * (up[i + 1] - up[i]), down[i] + share * (down[i + 1] - down[i])

    def rows(self, times: Array) -> Array:
        """Three rows of factors for these times: unchanged, up and down."""
        if is_yearly(times):
            return self.yearly[:, : len(times)]
        return np.array([np.ones_like(times), *self.at(times)])


@cache
def rate_factors(rules: RuleSet, real: bool = False) -> RateFactors:
    """The nominal factors, or the real ones where the rules have them."""
    name, table, rule = "rate_factors", rules.law.rate_factors, rules.law.inflation_risk
    if real and isinstance(rule, RealFactors):
        name, table = "real_rate_factors", rule.real_rate_factors
    yearly = np.array([np.interp(YEARS, YEARS[: len(row)], row) for row in ([1.0], table.up, table.down)])
    return RateFactors(source=rules.source(name), up=table.up, down=table.down, yearly=yearly)


def liability_factors(indexation: Indexation, basis: Basis) -> RateFactors:
    """Unconditionally indexed liabilities take the real factors, unless the conventions say otherwise."""
    real = indexation.type == "unconditional" and basis.conventions.indexed_liabilities != "nominal_factors"
    return rate_factors(basis.rules, real)


def _shift(value: Num, duration: Num, factors: RateFactors, basis: Basis) -> UpDown:
    rate, (up, down) = basis.curve.zero_rate(duration), factors.at(duration)
    return UpDown(
        payment_change(value, duration, rate, up * rate), payment_change(value, duration, rate, down * rate)
    )


def _revalue(flows: Series, rates: Array, spread: Num | None, factors: RateFactors, basis: Basis) -> UpDown:
    if spread is None and is_yearly(flows.times):
        values = _shocked_factors(basis.curve, factors)[:, : len(rates)] @ flows.values
    else:
        shocked = factors.rows(flows.times) * rates
        values = np.asarray(discounted(flows, shocked, 0.0 if spread is None else spread))
    today, up, down = values.tolist()
    return UpDown(up - today, down - today)


@lru_cache(maxsize=64)
def _shocked_factors(curve: Curve, factors: RateFactors) -> Array:
    """Discount factors by year, in three rows: unchanged, up and down. They serve every fund on this curve."""
    return (1.0 + factors.yearly * curve.zero_rates(YEARS)) ** -YEARS
