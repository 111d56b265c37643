"""A portfolio per unit of assets, which the fund returns to at every year's end."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from solvency.arrays import Num
from solvency.rules import rule_set
from solvency.rules.framework import SpreadRiseByRating
from solvency.simulation.fund.legs import (
    Leg,
    apart_and_pooled,
    left_by_pooling,
    own_leg,
    pooled_legs,
    present_values,
)
from solvency.standard_model import BalanceSheet
from solvency.standard_model.own_funds.risk_profile import asset_risks
from solvency.standard_model.risks import s4_commodity
from solvency.standard_model.risks.s1_interest_rate import NONE, SENSITIVE, UpDown
from solvency.standard_model.risks.s2_equity import class_exposures, group_exposures
from solvency.standard_model.risks.s5_credit import position_loss
from solvency.standard_model.sheet.balance_sheet import AS_PRIVATE_EQUITY, CREDIT, LISTED, NO_DURATION
from solvency.standard_model.sheet.holdings import Basis, Holding
from solvency.standard_model.sheet.settled import counts_as, rating_shares
from solvency.standard_model.sheet.valuation import Priced

DRIVERS = {
    **dict.fromkeys(LISTED, "equity"),
    **dict.fromkeys(("private_equity", *AS_PRIVATE_EQUITY), "other_equity"),
    "unlisted_property": "property",
    "commodities": "commodities",
}


@dataclass(frozen=True, slots=True, eq=False)
class Allocation:
    """Weights are shares of the assets. Whatever is not in `risky` or `legs` earns the one-year rate."""

    classes: Mapping[str, float]  # the exposure to each
    risky: Mapping[str, float]  # by driver
    legs: Mapping[Leg, float]  # with a hedge ratio, only those whose S5 is revalued
    credit: float  # in bonds rated A
    credit_duration: float  # that weight times its spread duration
    risks: Mapping[str, float]  # S2 to S10, without S6, the fund's own amounts and the S5 of the legs
    equity_groups: Mapping[str, float]  # the exposures behind S2
    rate_change: UpDown  # in S1, besides that of the legs
    extra_return: float = 0.0

    @property
    def drivers(self) -> frozenset[str]:
        """What it needs of an economy."""
        linked = any(leg.linked for leg in self.legs)
        return frozenset([*self.risky, *["credit"] * bool(self.credit), *["real_rate"] * linked])


def allocate(priced: Priced, sheet: BalanceSheet, hedged: bool) -> Allocation:
    """`hedged` says that a hedge ratio takes the place of the positions' own rate risk."""
    basis, total, standard = priced.basis, float(priced.total), sheet.model != "simplified"
    basis.journal.refuse(
        "no_assets", f"{basis.path}/assets", "The positions must add up to more than 0.", total <= 0.0
    )
    risks = asset_risks(priced, sheet) if standard else {}
    rates_count = standard and not hedged and "s1" not in sheet.own_components
    apart, pooled = apart_and_pooled(
        [one for one in priced.holdings if one.position.asset_class in SENSITIVE]
    )
    legs: dict[Leg, float] = defaultdict(float, {} if hedged else pooled_legs(pooled, basis))
    rate_change = left_by_pooling(pooled, legs, basis) if rates_count else NONE
    for holding in apart:
        if rates_count and holding.cash_flows is None and holding.duration is None:
            basis.journal.refuse("missing", basis.pointer(holding.number, "duration"), NO_DURATION)
        leg, value = own_leg(holding, basis, with_rise="s5" in risks)
        if value and (leg.rise or not hedged):
            legs[leg] += value
        if value and leg.rise:
            risks["s5"] = risks["s5"] - position_loss(holding, leg.rise, basis)
    basis.journal.check()
    classes: dict[str, float] = defaultdict(float)
    risky: dict[str, float] = defaultdict(float)
    credit = credit_duration = 0.0
    for holding in priced.holdings:
        classes[holding.position.asset_class] += float(holding.total(holding.exposure)) / total
        for kind, exposure in _exposures(holding, basis):
            risky[DRIVERS[kind]] += float(exposure) / total
        if holding.position.asset_class in CREDIT:
            as_rated_a = sum(
                share * _spreads()[rating] for rating, share in rating_shares(holding.position).items()
            )
            credit += as_rated_a * float(holding.total(holding.exposure)) / total
            credit_duration += as_rated_a * _times_spread_duration(holding) / total
    groups = group_exposures(priced.portfolio.assets, basis)
    return Allocation(
        classes=dict(classes),
        risky={driver: weight for driver, weight in risky.items() if weight},
        legs={leg: value / total for leg, value in legs.items()},
        credit=credit,
        credit_duration=credit_duration,
        risks={name: float(amount) / total for name, amount in risks.items() if amount},
        equity_groups={group: float(sum(exposures)) / total for group, exposures in groups.items()},
        rate_change=UpDown(rate_change.up / total, rate_change.down / total),
    )


def _exposures(holding: Holding, basis: Basis) -> Iterator[tuple[str, Num]]:
    """What earns a risky class's return. A derivative is the exposure that would lose as much in that class's shock."""
    position = holding.position
    if position.asset_class == "derivative":
        yield from class_exposures(position, basis)
        yield "commodities", sum(s4_commodity.exposures([position], basis.rules.law.commodity_shock))
    elif position.asset_class in DRIVERS:
        yield counts_as(position, basis.conventions), holding.total(holding.exposure)


@cache
def _spreads() -> dict[str, float]:
    """Each rating's spread over that of A: wider ones move more, as today's statutory shocks do (convention)."""
    rule = rule_set("ftk-2015").law.credit_risk
    assert isinstance(rule, SpreadRiseByRating)
    return {rating: rise / rule.credit_spread_rises["A"] for rating, rise in rule.credit_spread_rises.items()}


def _times_spread_duration(holding: Holding) -> float:
    if holding.spread_duration is not None:
        return float(holding.total(holding.exposure * holding.spread_duration))
    worth = present_values(holding)
    return float(worth.times @ worth.values)
