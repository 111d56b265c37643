"""S3, currency risk: other currencies fall against the euro. A net short position counts as 0 (convention).

Source: Regeling Pensioenwet art. 24 lid 1 onder c, and art. 25 lid 1 onder e.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum
from solvency.rules import RuleSet
from solvency.rules.framework import Market, OneShock, ShockByMarket
from solvency.standard_model.risks.aggregation import join, net_loss

MARKETS: tuple[Market, ...] = ("developed", "emerging")
Long = dict[str, Num]  # by currency


@dataclass
class CurrencyRisk:
    """S3 (valutarisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S3."]
    exposures: Annotated[dict[str, Num], "The net exposure to each currency, after hedges."]
    developed: Annotated[
        Num | None, "The joined loss on developed currencies, where the rules set them apart."
    ] = None
    emerging: Annotated[Num | None, "The joined loss on emerging currencies."] = None


def market_loss(shock: float, exposures: Collection[Num], correlation: float) -> Num:
    """Each currency of one market falls by its shock."""
    return shock * join(exposures, correlation)


def net_currency_risk(net: dict[str, Num], listed: Collection[str] | None, rules: RuleSet) -> CurrencyRisk:
    """One shock on the total or, since 2015, a shock for each currency, joined by market and then across."""
    rule, long = rules.law.currency_risk, long_exposures(net)
    if isinstance(rule, OneShock):
        return CurrencyRisk(rules=rules.id, value=net_loss(rule.currency_shock, long.values()), exposures=net)
    shocks, correlations = rule.currency_shocks, rule.currency_correlations
    markets = by_market(long, listed, rule)
    developed = market_loss(shocks["developed"], markets[0].values(), correlations.developed)
    emerging = market_loss(shocks["emerging"], markets[1].values(), correlations.emerging)
    value = join((developed, emerging), correlations.between)
    return CurrencyRisk(rules=rules.id, value=value, exposures=net, developed=developed, emerging=emerging)


def long_exposures(net: Mapping[str, Num]) -> Long:
    """What a fall can take from."""
    return {code: maximum(exposure, 0.0) for code, exposure in net.items()}


def by_market(long: Long, listed: Collection[str] | None, rule: ShockByMarket) -> tuple[Long, Long]:
    """The developed currencies, and the emerging ones. A request's own list of the developed ones wins."""
    listed = rule.developed_currencies if listed is None else listed
    developed: Long = {}
    emerging: Long = {}
    for code, exposure in long.items():
        (developed if code in listed or code == "other_developed" else emerging)[code] = exposure
    return developed, emerging
