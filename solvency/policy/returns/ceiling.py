"""The highest return that a fund may expect on its portfolio (Besluit FTK art. 23a)."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from solvency.arrays import Array, Num
from solvency.choices import OneOf
from solvency.rules import RuleSet
from solvency.rules.statutory import figures
from solvency.standard_model.sheet.balance_sheet import (
    ASSET_CLASSES,
    BONDS,
    EQUITY_AND_PROPERTY,
    RATINGS,
    Conventions,
    Position,
)
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.settled import counts_as, rating_shares

SAFE, LISTED = "safe_bonds", "listed_equity"
_CLASSES, _RATINGS = OneOf(*ASSET_CLASSES), OneOf(*RATINGS)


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


def earners(holdings: Iterable[Holding], conventions: Conventions) -> Iterator[tuple[str, str | None, float]]:
    """Each exposure by class and rating. The rest of a value is cash: for a future, borrowed cash."""
    for holding in holdings:
        position, exposure = holding.position, 0.0
        kind = position.asset_class
        if kind in BONDS:
            exposure = float(np.sum(holding.exposure))
            yield from ((kind, rating, share * exposure) for rating, share in rating_shares(position).items())
        elif kind in (*EQUITY_AND_PROPERTY, "commodities"):
            exposure, chosen = float(np.sum(holding.exposure)), counts_as(position, conventions)
            # In 2015 hedge funds and infrastructure had correlations of their own, unlike private equity's.
            yield kind if chosen == "private_equity" else chosen, None, exposure
        yield "cash", None, float(holding.value) - exposure


def return_ceiling(positions: Iterable[tuple[Any, str | None, float]], parameters: RuleSet) -> ReturnCeiling:
    """From (asset class, rating, value) in any unit. A bond without a rating is taken to be in euros."""
    law = figures(parameters)
    categories = list(law.return_correlations.categories)
    values = dict.fromkeys(categories, 0.0)
    for asset_class, given, value in positions:
        _CLASSES.check(asset_class, "/assets")
        _RATINGS.check(given, "/assets")
        if asset_class in BONDS:
            rating: Any = given or next(iter(rating_shares(Position(asset_class))))
            values[LISTED] += value * law.credit_as_equity[rating]
            values[SAFE] += value * (1.0 - law.credit_as_equity[rating])
        else:
            values[law.return_categories.get(asset_class, SAFE)] += value
    weights = np.array(list(values.values())) / sum(values.values())
    returns = [law.highest_return(category) for category in categories]
    volatilities = np.array([one.volatility for one in returns])
    risks = weights * volatilities
    return ReturnCeiling(
        categories=categories,
        weights=weights,
        net_returns=np.array([one.net for one in returns]),
        volatilities=volatilities,
        variance=float(risks @ np.array(law.return_correlations.matrix) @ risks),
    )
