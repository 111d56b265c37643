"""The highest return that a fund may expect on its portfolio (Besluit FTK art. 23a)."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Num
from solvency.rules import RuleSet
from solvency.standard_model.sheet.balance_sheet import BONDS, GOVERNMENT_BONDS

SAFE, LISTED = "safe_bonds", "listed_equity"


class ReturnCeiling(NamedTuple):
    """A portfolio in the statutory categories. The arrays follow `categories`."""

    categories: list[str]
    weights: Array
    net_returns: Array  # geometric, after costs; for safe bonds, on top of the forward rate
    volatilities: Array
    variance: float

    @property
    def safe_weight(self) -> float:
        """The share that earns the forward rate."""
        return float(self.weights[self.categories.index(SAFE)])

    def at(self, forward_rate: Num) -> Num:
        """The net geometric return: the weighted arithmetic means, less half the portfolio's variance."""
        arithmetic = float(self.weights @ (self.net_returns + self.volatilities**2 / 2.0))
        return self.safe_weight * forward_rate + arithmetic - self.variance / 2.0


def return_ceiling(positions: Iterable[tuple[str, str | None, float]], parameters: RuleSet) -> ReturnCeiling:
    """From (asset class, rating, value) in any unit. The parameters must be those of July 2023 or later.

    Without a rating, government bonds are AAA and other bonds unrated.
    """
    correlations = parameters["return_correlations"]
    categories = correlations["categories"]
    values = dict.fromkeys(categories, 0.0)
    for asset_class, rating, value in positions:
        if asset_class in BONDS:
            rating = rating or ("AAA" if asset_class in GOVERNMENT_BONDS else "unrated")
            as_equity = parameters["credit_as_equity"][rating]
            values[LISTED] += value * as_equity
            values[SAFE] += value * (1.0 - as_equity)
        else:
            values[parameters["return_categories"].get(asset_class, SAFE)] += value
    weights = np.array(list(values.values())) / sum(values.values())
    net = np.array([parameters[name].get("gross", 0.0) - parameters[name]["costs"] for name in categories])
    volatilities = np.array([parameters[name]["volatility"] for name in categories])
    risks = weights * volatilities
    return ReturnCeiling(
        categories, weights, net, volatilities, float(risks @ correlations["matrix"] @ risks)
    )
