"""S5, credit risk: the spreads of bonds rise."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum, minimum
from solvency.standard_model.sheet.balance_sheet import BONDS, GOVERNMENT_BONDS, NO_DURATION, Position
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted
from solvency.standard_model.sheet.settled import is_european, rating_shares

SENSITIVE = frozenset(BONDS)


@dataclass(frozen=True, slots=True)
class CreditRisk:
    """S5 (kredietrisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S5."]
    ratings: Annotated[dict[str, Num], "The loss by rating class; `BB` stands for BB and lower."]


def rating_of(position: Position) -> str:
    """The rating class of a bond that has one."""
    return next(iter(rating_shares(position)))


def spread_rise(holding: Holding, basis: Basis) -> Num:
    """Points by rating since 2015; before, a share of the spread itself, with a negative one as 0."""
    rules, position = basis.rules, holding.position
    government = position.asset_class in GOVERNMENT_BONDS
    if "credit_spread_rises" in rules:
        rating = rating_of(position)
        if position.rating is None and not government:
            detail = "Credit and mortgages with no rating count as unrated, which takes the largest shock."
            basis.journal.warn("rating_assumed", detail, holding.value != 0.0)
        rise: float = rules["credit_spread_rises"][rating]
        return 0.0 if government and is_european(position) and rating == "AAA" else rise
    if holding.spread is None:
        if not government:
            detail = f"Under {rules.id} the shock is a share of the spread. Give the spread, such as 0.012."
            basis.journal.refuse(
                "missing", basis.pointer(holding.number, "spread"), detail, holding.value != 0.0
            )
        return 0.0
    factor: float = rules["credit_spread_factor"]
    return factor * maximum(holding.spread, 0.0)


def spread_rises(holding: Holding, basis: Basis) -> list[tuple[str, float, Num]]:
    """(rating, its share of the bond, the rise of its spread)."""
    return [(rating_of(holding.position), 1.0, spread_rise(holding, basis))]


def position_loss(holding: Holding, basis: Basis) -> Num:
    """By revaluation where there are cash flows; else value·spread duration·rise, at most the value."""
    rise, position, flows = spread_rise(holding, basis), holding.position, holding.cash_flows
    if flows is not None and holding.zero_rates is not None:
        rates = holding.zero_rates + (holding.spread or 0.0)
        loss: Num = float(holding.value - discounted(flows, rates + rise)) if rise else 0.0
        if basis.journal.explaining:
            formula = "value - cash_flows @ (1 + zero_rates + spread + rise) ** -times"
            inputs = {"cash_flows": flows.values, "times": flows.times, "zero_rates": holding.zero_rates}
            _explain(holding, formula, loss, rise, basis, spread=holding.spread or 0.0, **inputs)
        return loss
    duration = position.duration if position.spread_duration is None else position.spread_duration
    if duration is None:
        basis.journal.refuse("missing", basis.pointer(holding.number, "duration"), NO_DURATION, rise != 0.0)
        duration = 0.0
    loss = holding.value * minimum(duration * rise, 1.0)
    if basis.journal.explaining:
        _explain(
            holding, "value * min(spread_duration * rise, 1)", loss, rise, basis, spread_duration=duration
        )
    return loss


def credit_risk(holdings: Iterable[Holding], basis: Basis) -> CreditRisk:
    """The plain sum of the bonds' losses."""
    bonds = [holding for holding in holdings if holding.position.asset_class in SENSITIVE]
    ratings: dict[str, Num] = {}
    for holding in bonds:
        rating = rating_of(holding.position)
        ratings[rating] = ratings.get(rating, 0.0) + position_loss(holding, basis)
    value = sum(ratings.values(), 0.0)
    if basis.journal.explaining:
        losses = [basis.name(f"position_{holding.number}_credit") for holding in bonds]
        basis.journal.step(
            basis.name("s5"), "S5, credit risk", "sum(losses)", value, _source(basis), losses=losses
        )
    return CreditRisk(basis.rules.id, value, ratings)


def _source(basis: Basis) -> str:
    return basis.rules.source(
        "credit_spread_rises" if "credit_spread_rises" in basis.rules else "credit_spread_factor"
    )


def _explain(holding: Holding, formula: str, loss: Num, rise: Num, basis: Basis, **inputs: object) -> None:
    name = basis.name(f"position_{holding.number}_credit")
    description = f"The loss on {holding.title}, rated {rating_of(holding.position)}, as its spread rises"
    basis.journal.step(
        name, description, formula, loss, _source(basis), value=holding.value, rise=rise, **inputs
    )
