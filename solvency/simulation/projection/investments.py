"""What a portfolio earns in a year, and what the standard model requires of it at the year's end."""

from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num, maximum, plus
from solvency.policy import ladder_share
from solvency.rules import RuleSet
from solvency.simulation.economies.paths import Curves, Market
from solvency.simulation.fund.allocation import Allocation
from solvency.simulation.fund.legs import Leg
from solvency.simulation.fund.portfolio import Portfolios
from solvency.simulation.request import DefensiveMix
from solvency.standard_model.risks.aggregation import join, net_loss
from solvency.standard_model.risks.s1_interest_rate import UpDown, payment_change, rate_factors
from solvency.standard_model.sheet.holdings import discounted


class Shocks(NamedTuple):
    """Per unit of a leg's value: its change with rates up and down, and its loss as the spread rises."""

    up: Num
    down: Num
    credit: Num


class MarketYear:
    """One year of a market. Variants that hold the same leg share its figures."""

    def __init__(self, market: Market, year: int, rules: RuleSet) -> None:
        self.market, self.year, self.rules = market, year, rules
        self.cash = market.curves.whole(max(year - 1, 0), [0])[0]  # the one-year rate at the year's start
        self._excess: dict[Leg | str, Num] = {}
        self._shocks: dict[Leg, Shocks] = {}

    def excess_return(self, held: Leg | str) -> Num:
        """The return of a leg or a driver, over that of cash."""
        if held not in self._excess:
            returns = self.market.returns
            earned = (
                returns.get(held, returns["equity"])[self.year]
                if isinstance(held, str)
                else self._leg_return(held)
            )
            self._excess[held] = earned - self.cash
        return self._excess[held]

    def _leg_return(self, leg: Leg) -> Num:
        market, year = self.market, self.year
        if market.linear_bonds and len(leg.times) == 1:
            change = market.curves.whole(year, [0])[0] - self.cash
            linear: Num = self.cash - leg.times[0] * change / (1.0 + self.cash)
            return linear
        if leg.linked and market.real_curves is not None:
            indexed: Num = _growth(leg, market.real_curves, year) * (1.0 + market.prices[year]) - 1.0
            return indexed
        return _growth(leg, market.curves, year) - 1.0

    def shocks(self, leg: Leg) -> Shocks:
        """The standard model's shocks on the curve at the year's end."""
        if leg not in self._shocks:
            flows, factors = leg.cash_flows(), rate_factors(self.rules, leg.linked)
            rates = self.market.curves.at(self.year, flows.times)
            if len(leg.times) == 1 and not (leg.spread or leg.rise):
                up, down = (
                    payment_change(1.0, leg.times[0], rates[0], k * rates[0])
                    for k in factors.at(leg.times[0])
                )
                self._shocks[leg] = Shocks(up, down, 0.0)
            else:
                value, up, down = (
                    discounted(flows, k * rates.T + leg.spread) for k in factors.rows(flows.times)
                )
                wider = discounted(flows, rates.T + leg.spread + leg.rise) if leg.rise else value
                self._shocks[leg] = Shocks(up / value - 1.0, down / value - 1.0, 1.0 - wider / value)
        return self._shocks[leg]

    def portfolio_return(self, allocation: Allocation, hedged: bool) -> Num:
        """A hedge ratio replaces the legs' own rate risk, so they then earn what cash does."""
        earned: Num = plus(self.cash, allocation.extra_return)
        for driver, weight in allocation.risky.items():
            earned = earned + weight * self.excess_return(driver)
        if not hedged:
            for leg, weight in allocation.legs.items():
                earned = earned + weight * self.excess_return(leg)
        spreads = self.market.spreads
        if allocation.credit and spreads is not None:
            opening, closing = spreads[self.year - 1], spreads[self.year]
            carry = allocation.credit * (1.0 - self.market.default_share) * opening
            earned = earned + carry - allocation.credit_duration * (closing - opening)
        return earned

    def portfolio_risks(self, allocation: Allocation) -> tuple[UpDown, dict[str, Num]]:
        """Per unit of assets: the change in each rate scenario, and the other components that scale."""
        up, down = allocation.rate_change
        risks: dict[str, Num] = dict(allocation.risks)
        for leg, weight in allocation.legs.items():
            shocks = self.shocks(leg)
            up, down = plus(up, weight * shocks.up), plus(down, weight * shocks.down)
            if leg.rise:
                risks["s5"] = risks.get("s5", 0.0) + weight * shocks.credit
        if "s5" in risks:
            risks["s5"] = maximum(risks["s5"], 0.0)  # protection that was bought offsets the rest, down to 0
        return UpDown(up, down), risks


def _growth(leg: Leg, curves: Curves, year: int) -> Array:
    """The leg's value at the year's end over that at its start. What falls due in between is held as cash."""
    flows = leg.cash_flows()
    times, left = flows.times[:, None], np.maximum(flows.times - 1.0, 0.0)[:, None]
    bought = (1.0 + curves.at(year - 1, flows.times)) ** -times
    sold = (1.0 + curves.at(year, left[:, 0])) ** -left
    if flows.times[0] < 1.0:
        sold = np.where(times < 1.0, bought * (1.0 + curves.whole(year - 1, [0])), sold)
    growth: Array = np.dot(flows.values, sold) / np.dot(flows.values, bought)
    return growth


class Investments:
    """A variant's portfolio: one allocation, or a blend of two that follows the steering ratio."""

    def __init__(
        self, portfolios: Portfolios, bounds: DefensiveMix | None, expected_inflation: float
    ) -> None:
        self._main, self._defensive, self._bounds = portfolios.main, portfolios.defensive, bounds
        self._hedged, self._expected_inflation = portfolios.hedge is not None, expected_inflation
        self.main_share: Num = 1.0

    def rebalance(self, ratio: Num) -> None:
        """Choose the coming year's mix."""
        if self._bounds is not None:
            self.main_share = ladder_share(ratio, self._bounds.lower, self._bounds.upper)

    def blend(self, main: Num, defensive: Num) -> Num:
        """A figure that is linear in the weights."""
        return defensive + self.main_share * (main - defensive)

    def earned(self, year: MarketYear) -> Num:
        """The year's return, without the hedge."""
        main = year.portfolio_return(self._main, self._hedged)
        # Where their indexed leg does not earn a real rate, inflation swaps still pay what prices rise beyond the mean.
        if (swaps := self._main.classes.get("inflation_swap")) and (
            self._hedged or year.market.real_curves is None
        ):
            surprise = (1.0 + year.market.prices[year.year]) / (1.0 + self._expected_inflation) - 1.0
            main = main + swaps * (1.0 + year.cash) * surprise
        if self._defensive is None:
            return main
        return self.blend(main, year.portfolio_return(self._defensive, self._hedged))

    def risks(self, year: MarketYear) -> tuple[UpDown, dict[str, Num]]:
        """As `MarketYear.portfolio_risks`, for the mix now held."""
        changes, risks = year.portfolio_risks(self._main)
        if self._defensive is None:
            return changes, risks
        other_changes, others = year.portfolio_risks(self._defensive)
        blended = {name: self.blend(risks.get(name, 0.0), others.get(name, 0.0)) for name in risks | others}
        if "s2" in blended:  # it is not linear in the weights, but its groups are
            law, main, defensive = year.rules.law, self._main.equity_groups, self._defensive.equity_groups
            groups = [
                net_loss(shock, [self.blend(main[g], defensive[g])]) for g, shock in law.equity_shocks.items()
            ]
            blended["s2"] = join(groups, law.equity_correlation)
        return UpDown(*map(self.blend, changes, other_changes)), blended
