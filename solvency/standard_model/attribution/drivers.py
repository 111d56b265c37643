"""What drives one fund's requirement: its Euler shares, and how the ratios answer to markets and the hedge."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from operator import add
from typing import Annotated

from solvency.faults import InputError
from solvency.standard_model.attribution.euler import Shares, euler_shares
from solvency.standard_model.attribution.market_moves import after_equity_move, after_rate_move
from solvency.standard_model.own_funds.iteration import solve
from solvency.standard_model.own_funds.required import Requirement
from solvency.standard_model.own_funds.risk_profile import RiskProfile, risk_profile
from solvency.standard_model.ratios import coverage_ratio, ratio_at
from solvency.standard_model.risks.s1_interest_rate import (
    NONE,
    RateRisk,
    UpDown,
    hedge_offset,
    inflation_factor,
    liability_change,
)
from solvency.standard_model.sheet.valuation import Valuation

RATE_MOVE, EQUITY_MOVE, HEDGE_MOVE = 0.01, 0.1, 0.1


@dataclass(frozen=True, slots=True)
class Sensitivity:
    """The ratios after one move, worked out in full."""

    factor: Annotated[
        str, "`rates`: all zero rates; `equity`: its value; `hedge`: the share of rate risk hedged."
    ]
    move: Annotated[float, "The move, as a fraction."]
    coverage_ratio: Annotated[float, "The nominal ratio after it."]
    coverage_ratio_change: Annotated[float, "Less today's."]
    required_ratio: Annotated[
        float | None, "The required ratio after it; absent if there is then no fixed point."
    ]
    required_ratio_change: Annotated[float | None, "Less today's."]


@dataclass(frozen=True, slots=True)
class Drivers:
    """What drives the requirement."""

    actual: Annotated[Shares, "The Euler shares of the total on today's positions."]
    equilibrium: Annotated[Shares, "Those at the fixed point, on the strategic portfolio where given."]
    sensitivities: Annotated[
        list[Sensitivity], "Each factor down and up. With the fund's own S1, equity alone."
    ]


def drivers_of(valued: Valuation, required: Requirement) -> Drivers | None:
    """For one fund. The simplified model has no drivers."""
    if required.actual is None or required.equilibrium is None or required.profile is None:
        return None
    scale = float(required.profile.assets_at(required.own_funds) / required.profile.assets)
    return Drivers(
        actual=euler_shares(required.actual, 1.0, valued, valued.held),
        equilibrium=euler_shares(required.equilibrium, scale, valued, valued.policy),
        sensitivities=list(_sensitivities(valued.changed(valued.sheet))),
    )


def _sensitivities(valued: Valuation) -> Iterator[Sensitivity]:
    coverage, required = _ratios(valued)

    def after(factor: str, move: float, ratios: tuple[float, float | None]) -> Sensitivity:
        return Sensitivity(
            factor=factor,
            move=move,
            coverage_ratio=ratios[0],
            coverage_ratio_change=ratios[0] - coverage,
            required_ratio=ratios[1],
            required_ratio_change=None if ratios[1] is None or required is None else ratios[1] - required,
        )

    computes_s1 = "s1" not in valued.sheet.own_components
    for move in (-RATE_MOVE, RATE_MOVE) if computes_s1 else ():
        yield after("rates", move, _ratios(after_rate_move(valued, move)))
    for move in (-EQUITY_MOVE, EQUITY_MOVE):
        yield after("equity", move, _ratios(after_equity_move(valued, move)))
    for move in (-HEDGE_MOVE, HEDGE_MOVE) if computes_s1 else ():
        yield after("hedge", move, _ratios(valued, more_hedge=move))


def _ratios(valued: Valuation, more_hedge: float = 0.0) -> tuple[float, float | None]:
    """The nominal ratio, and the required one if there is a fixed point."""
    line = valued.provisions.value, valued.sheet.other_provisions
    coverage = float(coverage_ratio(valued.held.total, *line))
    try:
        profile = risk_profile(valued, valued.policy)
    except InputError:
        return coverage, None
    if more_hedge:
        profile = _hedged(profile, more_hedge, valued)
    own_funds = solve(profile, valued.held.total).own_funds
    return coverage, float(ratio_at(own_funds, *line)) if math.isfinite(own_funds) else None


def _hedged(profile: RiskProfile, share: float, valued: Valuation) -> RiskProfile:
    """With a hedge ratio this much higher, on the basis of the one that the portfolio has."""
    priced, indexation = valued.policy, valued.sheet.indexation
    owed = liability_change(valued.provisions, indexation, priced.basis)
    gains = hedge_offset(owed, share, priced.portfolio.hedges_assets, profile.assets / profile.provisions)
    more = RateRisk(NONE, *gains, inflation_factor(indexation, profile.rules))
    return profile._replace(
        fixed_loss=UpDown(*map(add, profile.fixed_loss, more.fixed_loss())),
        scaling_loss=UpDown(*map(add, profile.scaling_loss, more.scaling_loss())),
    )
