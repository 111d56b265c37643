"""The standard model at a year's end, in every scenario, with the provisions as the unit."""

from collections.abc import Sequence

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.simulation.fund.prepared_variant import PreparedVariant
from solvency.simulation.projection.investments import Investments, MarketYear
from solvency.simulation.projection.rights import DOWN, PROVISIONS, UP, Rights
from solvency.standard_model import RiskProfile
from solvency.standard_model.own_funds.iteration import solve_many
from solvency.standard_model.risks.s1_interest_rate import NONE, RateRisk, UpDown, hedge_offset


def risk_profile(
    variant: PreparedVariant, rights: Rights, investments: Investments, year: MarketYear
) -> RiskProfile:
    """S1 to S10 of the mix now held, against the rights as they now are."""
    given, portfolios = variant.requirement, variant.portfolios
    held, risks = investments.risks(year)
    fixed_loss, scaling_loss = given.rate_loss, NONE
    if fixed_loss is None:
        changes = rights.values[UP : DOWN + 1] / rights.values[PROVISIONS]
        changes -= 1.0
        owed = UpDown(*changes)
        assets = (NONE, held)
        if portfolios.hedge is not None:
            assets = hedge_offset(owed, portfolios.hedge, portfolios.hedges_assets, 1.0)
        rates = RateRisk(owed, *assets, given.inflation_factor)
        fixed_loss, scaling_loss = rates.fixed_loss(), rates.scaling_loss()
    return RiskProfile(
        rules=year.rules,
        provisions=1.0,
        assets=1.0,
        fixed_loss=fixed_loss,
        scaling_loss=scaling_loss,
        fixed=given.components,
        scaling=risks,
        addon=given.addon,
        addon_inside=given.addon_inside,
    )


def required_shares(profiles: Sequence[RiskProfile], assets: Sequence[Array], year: int) -> list[Array]:
    """Each variant's required own funds: the fixed point that iteration from these assets reaches."""
    shares = solve_many(profiles, assets)
    if any(share.max() == np.inf for share in shares):
        detail = (
            f"In year {year} of some scenario the requirement outgrows the assets: no own funds "
            "are enough. Lower the bond duration, the swaps or the gearing."
        )
        raise InputError.of("no_equilibrium", "/policy/investment", detail)
    return shares
