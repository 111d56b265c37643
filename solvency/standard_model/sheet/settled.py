"""What counts where its request is silent. Every calculation reads these, not the raw fields.

`standard_model/defaults` warns of each, and says what it is worth.
"""

from collections.abc import Mapping

from solvency.arrays import Num
from solvency.standard_model.sheet.balance_sheet import (
    GOVERNMENT_BONDS,
    RATINGS,
    BalanceSheet,
    Conventions,
    Position,
)

# Those of the European Economic Area, Switzerland and the United Kingdom (convention).
EUROPEAN_CURRENCIES = frozenset(
    ("EUR", "BGN", "CHF", "CZK", "DKK", "GBP", "HRK", "HUF", "ISK", "NOK", "PLN", "RON", "SEK")
)
_WHOLLY = {rating: {rating: 1.0} for rating in RATINGS}


def currency_of(position: Position) -> str:
    """The euro, unless another is named."""
    return position.currency or "EUR"


def rating_shares(position: Position) -> Mapping[str, float]:
    """A bond's share in each rating class. With no rating, a government bond in euros is AAA; all else is unrated."""
    rating = position.rating
    if rating is None:
        in_euros = currency_of(position) == "EUR"
        rating = "AAA" if in_euros and position.asset_class in GOVERNMENT_BONDS else "unrated"
    return _WHOLLY[rating] if isinstance(rating, str) else rating


def is_european(position: Position) -> bool:
    """Whether a government bond's issuer is European. Unless that is given, its currency tells."""
    if position.european is None:
        return currency_of(position) in EUROPEAN_CURRENCIES
    return position.european


def exposure_of(position: Position) -> Num:
    """The amount that takes the position's shock: its exposure, or else its value."""
    if position.exposure is not None:
        return position.exposure
    return 0.0 if position.value is None else position.value


def counts_as(position: Position, conventions: Conventions) -> str:
    """Its class. The law has no shock for infrastructure and hedge funds: they count as private equity by default."""
    kind = position.asset_class
    if kind == "infrastructure":
        return conventions.infrastructure or "private_equity"
    if kind == "hedge_funds":
        return conventions.hedge_funds or "private_equity"
    return kind


def other_provisions_by_kind(sheet: BalanceSheet) -> tuple[Num, Num]:
    """Those that are reinsured, and those at the members' risk. A plain amount is neither."""
    reinsured = sheet.reinsured_provisions
    return (0.0, 0.0) if reinsured is None else (reinsured, sheet.other_provisions - reinsured)


def scaled(position: Position, factor: Num) -> Position:
    """A position in equity, property or commodities, that many times as large."""
    return position._replace(
        value=None if position.value is None else factor * position.value,
        exposure=None if position.exposure is None else factor * position.exposure,
    )
