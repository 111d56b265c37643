"""The defaults of currency risk."""

from collections.abc import Mapping
from dataclasses import replace

from solvency.arrays import Mask, Num, anywhere, magnitude, minimum
from solvency.rules.framework import Framework, ShockByMarket
from solvency.standard_model.defaults.declaration import (
    OfPortfolio,
    OfPositions,
    OfSheet,
    states,
    unless_as_held,
)
from solvency.standard_model.risks.s3_currency import by_market, long_exposures
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES, BalanceSheet, Portfolio
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.like_positions import terms_of
from solvency.standard_model.sheet.settled import currency_of
from solvency.standard_model.sheet.valuation import Priced, Valuation, currency_exposure

MOSTLY_FOREIGN = (
    "equity_developed",
    "listed_property",
    "private_equity",
    "hedge_funds",
    "infrastructure",
    "commodities",
)
DISPUTED = frozenset(("HKD", "ILS", "SGD"))  # developed here, and emerging in the usual indices of bonds


def _by_market(law: Framework) -> bool:
    return isinstance(law.currency_risk, ShockByMarket)


def _size(exposures: Mapping[str, Num]) -> Num:
    return sum(map(magnitude, exposures.values()), 0.0)


def _value(holding: Holding) -> Num:
    """By line. Currency risk is on the value, so a future without one has none."""
    value = terms_of(holding.position).value
    return 0.0 if value is None else value


def _no_emerging_exposures(amount: Num, priced: Priced, valued: Valuation) -> Mask:
    given, rule = dict(priced.portfolio.currency_exposures), valued.sheet.rules.law.currency_risk
    if isinstance(rule, ShockByMarket):
        _, given = by_market(given, valued.sheet.developed_currencies, rule)
    return _size(given) == 0.0


_left_open = unless_as_held("currency", MOSTLY_FOREIGN)


def _no_exposures(amount: Num, priced: Priced, valued: Valuation) -> Mask:
    """Net exposures speak for all positions; those of the fund also for a strategic portfolio that lacks them."""
    none = _size(priced.portfolio.currency_exposures) == 0.0
    if none is False or priced is valued.held:
        return none
    if any(states("currency", MOSTLY_FOREIGN, priced.portfolio)):
        return none
    return (
        none & (_size(valued.held.portfolio.currency_exposures) == 0.0) & _left_open(amount, priced, valued)
    )


def _only_in_held(valued: Valuation) -> dict[str, Num]:
    """The exposures of the fund that its strategic portfolio is silent on."""
    strategic = valued.strategic
    if strategic is None or strategic.portfolio.currency_exposures:
        return {}
    stated = {
        position.asset_class for position in strategic.portfolio.assets if position.currency is not None
    }
    silent = {position.asset_class for position in strategic.portfolio.assets} - stated
    lost = dict(valued.sheet.portfolio.currency_exposures)
    for holding in valued.held.holdings:
        code = currency_of(holding.position)
        if code != "EUR" and (holding.position.asset_class in silent or not stated):
            lost[code] = lost.get(code, 0.0) + currency_exposure(holding)
    return long_exposures(lost)


def _strategic_as_exposed(valued: Valuation) -> BalanceSheet:
    scale = valued.policy.total / valued.held.total
    exposures = {code: scale * amount for code, amount in _only_in_held(valued).items()}
    return replace(valued.sheet, strategic=replace(valued.policy.portfolio, currency_exposures=exposures))


def _short(priced: Priced) -> dict[str, Num]:
    return {code: minimum(net, 0.0) for code, net in priced.currencies.items() if (net < 0.0) is not False}


def _short_codes(valued: Valuation) -> str:
    both = _short(valued.held) | _short(valued.policy)
    return ", ".join(code for code, amount in both.items() if anywhere(amount != 0.0))


def _short_as_long(priced: Priced, amount: Num) -> Portfolio:
    given = priced.portfolio.currency_exposures
    turned = {code: given.get(code, 0.0) - 2.0 * short for code, short in _short(priced).items()}
    return replace(priced.portfolio, currency_exposures={**given, **turned})


def _disputed(priced: Priced, valued: Valuation) -> Num:
    if valued.sheet.developed_currencies is not None or DISPUTED.isdisjoint(priced.currencies):
        return 0.0
    return _size(long_exposures({code: net for code, net in priced.currencies.items() if code in DISPUTED}))


def _undisputed_only(valued: Valuation) -> BalanceSheet:
    rule = valued.sheet.rules.law.currency_risk
    assert isinstance(rule, ShockByMarket)
    return replace(valued.sheet, developed_currencies=sorted(rule.developed_currencies - DISPUTED))


DEFAULTS = (
    OfPositions(
        code="currency_assumed",
        subject="s3",
        classes=("equity_emerging",),
        without="currency",
        size=_value,
        counts=_no_emerging_exposures,
        detail="Emerging equity with no currency{of} counts as in euros, and so has no currency risk. "
        "Give its currency, such as other_emerging, or currency_exposures.",
        alternative="It is in emerging currencies.",
        fields={"currency": "other_emerging"},
    ),
    OfPositions(
        code="no_currency_risk",
        subject="s3",
        classes=MOSTLY_FOREIGN,
        without="currency",
        size=_value,
        counts=_no_exposures,
        detail="Equity, listed property, infrastructure, hedge funds and commodities with no currency{of} count "
        "as in euros or fully hedged. Give their currency, even if that is EUR, or currency_exposures.",
        alternative="They are in dollars, and half hedged.",
        fields={"currency": "USD", "currency_hedge": 0.5},
    ),
    OfSheet(
        code="strategic_without_currencies",
        subject="s3",
        when=lambda has: has.strategic,
        amount=lambda valued: _size(_only_in_held(valued)),
        detail="The fund has currency exposures{of} that the strategic portfolio lacks, so the requirement has "
        "no charge for them. Give currencies or currency_exposures in strategic too.",
        alternative="The strategic portfolio has them in the same proportion.",
        instead=_strategic_as_exposed,
    ),
    OfPortfolio(
        code="short_currency",
        subject="s3",
        amount=lambda priced, _: _size(_short(priced)),
        named=_short_codes,
        detail="The net short position in {named}{of} counts as 0.",
        alternative="It loses as much as a long position of that size.",
        change=_short_as_long,
    ),
    OfPortfolio(
        code="developed_currencies_assumed",
        subject="s3",
        under=_by_market,
        amount=_disputed,
        detail="The law names no currencies; exposures to HKD, ILS and SGD{of} count as developed. "
        "Give developed_currencies.",
        alternative="They count as emerging.",
        instead=_undisputed_only,
    ),
    OfPositions(
        code="unused_field",
        subject="s3",
        classes=ASSET_CLASSES,
        given="currency_hedge",
        applies=lambda held: currency_of(held.position) == "EUR" and held.position.currency_hedge != 0.0,
        size=lambda held: held.value,
        detail="Positions in euros{of} have a currency_hedge. If they are in another currency, give that.",
    ),
    OfSheet(
        code="unused_field",
        subject="s3",
        under=lambda law: not _by_market(law),
        amount=lambda valued: valued.sheet.developed_currencies is not None,
        detail="{rules} has no use for developed_currencies.",
    ),
)
