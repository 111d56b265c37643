"""What drives one fund's requirement: its Euler shares, and how the ratios answer to markets and the hedge."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.standard_model.attribution.euler import Shares, euler_shares
from solvency.standard_model.attribution.market_moves import after_equity_move, after_rate_move
from solvency.standard_model.own_funds.iteration import solve
from solvency.standard_model.own_funds.risk_profile import RiskProfile, obligations, price_all, risk_profile
from solvency.standard_model.ratios import coverage_ratio, ratio_at
from solvency.standard_model.risks.s1_interest_rate import UpDown, inflation_factor
from solvency.standard_model.sheet.balance_sheet import BalanceSheet
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import value_provisions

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


class _Fund:
    """A balance sheet, valued, with the profile that its requirement is set on."""

    def __init__(self, sheet: BalanceSheet) -> None:
        self.sheet, self.basis = sheet, Basis(sheet.rules, sheet.curve, Journal())
        self.provisions = value_provisions(sheet, self.basis)
        self.holdings, self.assets = price_all(sheet.portfolio, self.basis)
        self.owed = obligations(sheet, self.provisions, self.basis)
        self.coverage = float(coverage_ratio(self.assets, self.provisions.value, sheet.other_provisions))
        self.portfolio = sheet.strategic or sheet.portfolio
        self.policy_basis = Basis(
            sheet.rules, sheet.curve, Journal(), "/strategic" if sheet.strategic else ""
        )

    def profile(self) -> RiskProfile:
        priced = price_all(self.portfolio, self.policy_basis)
        return risk_profile(self.sheet, self.owed, self.portfolio, *priced, self.policy_basis)

    def required(self, more_hedge: float = 0.0) -> float | None:
        """The required ratio with this share more of the liabilities' change offset, if there is one."""
        try:
            profile = self.profile()
        except InputError:
            return None
        factors = inflation_factor(self.sheet.indexation, self.sheet.rules)
        each = zip(profile.fixed_loss, self.owed.rate_change, factors, strict=True)
        hedged = UpDown(*(loss - more_hedge * change * factor for loss, change, factor in each))
        own_funds = solve(profile._replace(fixed_loss=hedged), self.assets).own_funds
        ratio = float(ratio_at(own_funds, self.provisions.value, self.sheet.other_provisions))
        return ratio if math.isfinite(ratio) else None


def drivers(sheet: BalanceSheet) -> Drivers | None:
    """For one fund that `solvency_test` has an answer for. The simplified model has no drivers."""
    if sheet.model == "simplified":
        return None
    fund = _Fund(sheet)
    held = risk_profile(sheet, fund.owed, sheet.portfolio, fund.holdings, fund.assets, fund.basis)
    profile = fund.profile()
    solution = solve(profile, fund.assets)
    assets = fund.provisions.value + solution.own_funds
    scale = float(assets / profile.assets)
    return Drivers(
        euler_shares(held.at(fund.assets), 1.0, sheet, fund.owed, sheet.portfolio, fund.basis),
        euler_shares(
            profile.at(assets, solution.down), scale, sheet, fund.owed, fund.portfolio, fund.policy_basis
        ),
        list(_sensitivities(fund)),
    )


def _sensitivities(fund: _Fund) -> Iterator[Sensitivity]:
    sheet, today = fund.sheet, fund.required()

    def after(factor: str, move: float, moved: _Fund) -> Sensitivity:
        required = moved.required(move if factor == "hedge" else 0.0)
        change = None if required is None or today is None else required - today
        return Sensitivity(factor, move, moved.coverage, moved.coverage - fund.coverage, required, change)

    computes_s1 = "s1" not in sheet.own_components
    for move in (-RATE_MOVE, RATE_MOVE) if computes_s1 else ():
        yield after(
            "rates", move, _Fund(after_rate_move(sheet, fund.provisions, fund.holdings, move, fund.basis))
        )
    for move in (-EQUITY_MOVE, EQUITY_MOVE):
        yield after("equity", move, _Fund(after_equity_move(sheet, move)))
    for move in (-HEDGE_MOVE, HEDGE_MOVE) if computes_s1 else ():
        yield after("hedge", move, fund)
