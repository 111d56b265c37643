"""S3, currency risk: other currencies fall against the euro."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum
from solvency.standard_model.risks.aggregation import JOIN_FORMULA, join
from solvency.standard_model.sheet.holdings import Basis, Holding
from solvency.standard_model.sheet.settled import currency_of

MARKETS = ("developed", "emerging")


@dataclass(frozen=True, slots=True)
class CurrencyRisk:
    """S3 (valutarisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S3."]
    exposures: Annotated[dict[str, Num], "The net exposure to each currency, after hedges."]
    developed: Annotated[
        Num | None, "The joined loss on developed currencies, where the rules set them apart."
    ] = None
    emerging: Annotated[Num | None, "The joined loss on emerging currencies."] = None


def position_exposure(holding: Holding) -> Num:
    """The part of a foreign position that is not hedged."""
    return holding.value * (1.0 - holding.position.currency_hedge)


def market_of(code: str, developed: Sequence[str] | None, basis: Basis) -> str:
    """`developed` or `emerging`; the caller's list of developed currencies wins."""
    return MARKETS[code not in (basis.rules["developed_currencies"] if developed is None else developed)]


def currency_risk(
    holdings: Iterable[Holding], given: Mapping[str, Num], developed: Sequence[str] | None, basis: Basis
) -> CurrencyRisk:
    """One shock on the total or, since 2015, a shock for each currency, joined by market and then across."""
    rules, journal, net = basis.rules, basis.journal, dict(given)
    for holding in holdings:
        code = currency_of(holding.position)
        if code != "EUR":
            net[code] = net.get(code, 0.0) + position_exposure(holding)
        elif (hedged := holding.position.currency_hedge != 0.0) is not False:
            detail = "A position in euros has a currency_hedge. If it is in another currency, give that."
            journal.warn("unused_field", detail, hedged)
    for code, exposure in net.items():
        if (short := exposure < 0.0) is not False:
            journal.warn("short_currency", f"The net short position in {code} counts as 0.", short)
    if "currency_shocks" not in rules:
        shock = rules["currency_shock"]
        if developed is not None:
            journal.warn("unused_field", f"{rules.id} has no use for developed_currencies.")
        risk = CurrencyRisk(
            rules.id, shock * sum((maximum(amount, 0.0) for amount in net.values()), 0.0), net
        )
        if journal.explaining:
            formula, source = (
                "shock * sum(where(exposures > 0, exposures, 0))",
                rules.source("currency_shock"),
            )
            journal.step(
                basis.name("s3"),
                "S3, currency risk",
                formula,
                risk.value,
                source,
                shock=shock,
                exposures=list(net.values()),
            )
        return risk
    shocks, correlations = rules["currency_shocks"], rules["currency_correlations"]
    long: dict[str, dict[str, Num]] = {"developed": {}, "emerging": {}}
    for code, exposure in net.items():
        long[market_of(code, developed, basis)][code] = maximum(exposure, 0.0)
    totals = [shocks[market] * join(long[market].values(), correlations[market]) for market in MARKETS]
    risk = CurrencyRisk(rules.id, join(totals, correlations["between"]), net, *totals)
    if journal.explaining:
        _explain(risk, long, totals, basis)
    return risk


def _explain(risk: CurrencyRisk, long: dict[str, dict[str, Num]], totals: list[Num], basis: Basis) -> None:
    rules, step = basis.rules, basis.journal.step
    correlations, source = rules["currency_correlations"], rules.source("currency_correlations")
    for market, total in zip(MARKETS, totals, strict=True):
        step(
            basis.name(f"s3_{market}"),
            f"The loss on {market} currencies: {', '.join(long[market]) or 'none'}",
            "shock * " + JOIN_FORMULA.replace("losses", "exposures"),
            total,
            f"{rules.source('currency_shocks')}; {source}",
            shock=rules["currency_shocks"][market],
            exposures=list(long[market].values()),
            correlation=correlations[market],
        )
    losses = [basis.name(f"s3_{market}") for market in MARKETS]
    step(
        basis.name("s3"),
        "S3, currency risk",
        JOIN_FORMULA,
        risk.value,
        source,
        losses=losses,
        correlation=correlations["between"],
    )
