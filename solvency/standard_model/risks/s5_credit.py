"""S5, credit risk: the spreads of bonds rise. Source: Regeling Pensioenwet art. 24 lid 1 onder e."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Array, Num, maximum, minimum
from solvency.rules.framework import SpreadFactor
from solvency.standard_model.risks.s1_interest_rate import payment_change
from solvency.standard_model.sheet.balance_sheet import BONDS, GOVERNMENT_BONDS, NO_DURATION
from solvency.standard_model.sheet.holdings import Basis, Holding, present_value
from solvency.standard_model.sheet.settled import is_european, rating_shares

SENSITIVE = frozenset(BONDS)


@dataclass
class CreditRisk:
    """S5 (kredietrisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S5."]
    ratings: Annotated[dict[str, Num], "The loss by rating class; `BB` stands for BB and lower."]


def linear_loss(value: Num, spread_duration: Num, rise: Num) -> Num:
    """The loss on a bond that is known by its duration; at most its value."""
    return value * minimum(spread_duration * rise, 1.0)


def revalued_loss(value: Num, spread_duration: Num, zero_rate: Num, rise: Num) -> Num:
    """The same as one payment at that duration, under the convention `revalued`."""
    return -payment_change(value, spread_duration, zero_rate, zero_rate + rise)


def cash_flow_loss(
    value: Num, cash_flows: Array, times: Array, zero_rates: Array, spread: Num, rise: Num
) -> Num:
    """The loss on a bond whose cash flows are known."""
    return value - present_value(cash_flows, times, zero_rates, spread + rise)


def credit_total(losses: Iterable[Num]) -> Num:
    """The plain sum. Protection that was bought offsets the rest, down to 0."""
    return maximum(sum(losses), 0.0)


def credit_risk(holdings: Iterable[Holding], basis: Basis) -> CreditRisk:
    """The bonds' losses, by rating."""
    ratings: dict[str, Num] = {}
    for holding in holdings:
        if holding.position.asset_class in SENSITIVE:
            for rating, share, rise in spread_rises(holding, basis):
                ratings[rating] = ratings.get(rating, 0.0) + share * position_loss(holding, rise, basis)
    return CreditRisk(rules=basis.rules.id, value=credit_total(ratings.values()), ratings=ratings)


def spread_rises(holding: Holding, basis: Basis) -> list[tuple[str, float, Num]]:
    """(rating, its share of the bond, the rise of its spread). European AAA government bonds have none."""
    rule, position = basis.rules.law.credit_risk, holding.position
    shares = rating_shares(position).items()
    if isinstance(rule, SpreadFactor):
        rise = _share_of_spread(holding, rule, basis)
        return [(rating, share, rise) for rating, share in shares]
    rises: Mapping[str, float] = rule.credit_spread_rises  # type: ignore[assignment]
    parts: list[tuple[str, float, Num]] = []
    for rating, share in shares:
        free = rating == "AAA" and position.asset_class in GOVERNMENT_BONDS and is_european(position)
        parts.append((rating, share, 0.0 if free else rises[rating]))
    return parts


def _share_of_spread(holding: Holding, rule: SpreadFactor, basis: Basis) -> Num:
    """Before 2015 a spread rose by a share of itself; a negative one not at all (convention)."""
    if holding.spread is None and holding.position.asset_class not in GOVERNMENT_BONDS:
        detail = f"Under {basis.rules.id} the shock is a share of the spread. Give the spread, such as 0.012."
        basis.journal.refuse(
            "missing", basis.pointer(holding.number, "spread"), detail, holding.has(holding.exposure)
        )
    return rule.credit_spread_factor * maximum(holding.spread_or_zero, 0.0)


def position_loss(holding: Holding, rise: Num, basis: Basis) -> Num:
    """The loss on a whole bond as its spread rises."""
    flows, duration = holding.cash_flows, holding.spread_duration
    if flows is not None and holding.zero_rates is not None:
        if not holding.has(rise):
            return 0.0
        spread = holding.spread_or_zero
        return float(
            cash_flow_loss(holding.value, flows.values, flows.times, holding.zero_rates, spread, rise)
        )
    if duration is None:
        basis.journal.refuse(
            "missing", basis.pointer(holding.number, "duration"), NO_DURATION, holding.has(rise)
        )
        return 0.0
    if basis.conventions.credit_loss == "revalued":
        return holding.total(revalued_loss(holding.exposure, duration, basis.curve.zero_rate(duration), rise))
    return holding.total(linear_loss(holding.exposure, duration, rise))
