"""The bases on which a variant's rights are valued."""

from functools import cache
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.policy import ambition_rate, real_rate
from solvency.rules import RuleSet
from solvency.simulation.request import CostCoveringPremium, Policy, PremiumLadder
from solvency.standard_model import BalanceSheet
from solvency.standard_model.risks.s1_interest_rate import liability_factors, rate_factors
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import expected_inflation

UNSHOCKED, UP, DOWN, REAL_UP, REAL_DOWN = range(5)


@cache
def shock_factors(rules: RuleSet) -> Array:
    """The standard model's factors by whole maturity, with a row for each of those five."""
    return np.vstack([rate_factors(rules).yearly, rate_factors(rules, True).yearly[UP:]])


class Discounting(NamedTuple):
    """Cash flows grow by `growth` a year and are discounted at k·z + `shift`, or at `shift` alone if `fixed`.

    z is the scenario's zero rate, and k the factor of the `shock`.
    """

    shock: int = UNSHOCKED
    shift: float = 0.0
    fixed: bool = False
    growth: float = 0.0


class Bases(NamedTuple):
    """Those on which rights are valued every year. `provisions` holds any unconditional indexation."""

    provisions: Discounting
    up: Discounting
    down: Discounting
    real: Discounting


def at_fixed_rate(rate: float) -> Discounting:
    """Discounting that ignores the market."""
    return Discounting(shift=rate, fixed=True)


def bases_of(sheet: BalanceSheet, basis: Basis, policy: Policy, expected_growth: float) -> Bases:
    """`expected_growth` is the long-run mean of the yardstick."""
    promised, steering = 0.0, policy.steering
    real = Discounting(growth=expected_growth)
    if sheet.indexation.type == "unconditional":
        real = Discounting(growth=(promised := float(expected_inflation(sheet.indexation))))
    if steering.rate is not None:
        real = at_fixed_rate(steering.rate)
    elif steering.ratio == "real_market":
        real = Discounting(shift=steering.risk_premium - expected_growth)
    nominal_factors = liability_factors(sheet.indexation, basis).up == rate_factors(basis.rules).up
    up, down = (UP, DOWN) if nominal_factors else (REAL_UP, REAL_DOWN)
    provisions = Discounting(growth=promised)
    return Bases(
        provisions, up=provisions._replace(shock=up), down=provisions._replace(shock=down), real=real
    )


def pricing_basis(policy: Policy, bases: Bases, expected_growth: float) -> Discounting:
    """That on which the premium prices the accrual."""
    premium = policy.premium
    if isinstance(premium, PremiumLadder):
        if premium.discount_rate is not None:
            return at_fixed_rate(premium.discount_rate)
        return bases.provisions if policy.steering.ratio == "nominal" else bases.real
    if isinstance(premium, CostCoveringPremium) and not bases.provisions.growth:
        # 1 + the ambition rate is a fixed multiple of 1 + z, so it comes down to growing the cash flows.
        rate = ambition_rate(0.0, real_rate(0.0, expected_growth), premium.ambition)
        return Discounting(growth=float(1.0 / (1.0 + rate) - 1.0))
    return bases.provisions
