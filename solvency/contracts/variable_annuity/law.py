"""What Pensioenwet art. 63a allows: the largest fixed decline, and the longest smoothing."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from math import log1p
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.contracts.variable_annuity.results import Payments, VariableAnnuity
from solvency.contracts.variable_annuity.terms import AnnuityTerms
from solvency.journal import Journal
from solvency.rules.loader import RuleSet, Timeline
from solvency.rules.statutory import figures, statutory_parameters

EQUITY_PARAMETER = "Besluit uitvoering Pensioenwet art. 17b lid 2"


@dataclass(frozen=True)
class DeclineLimit:
    """The share of the equity premium that a fixed decline may anticipate."""

    period: RuleSet
    decline_exposure_cap: float


@dataclass(frozen=True)
class SmoothingLimit:
    """In years."""

    period: RuleSet
    longest_smoothing: int


class AnnuityLaw(NamedTuple):
    """The limits of one day. `equity_return` is the statutory parameter for listed equity, after costs."""

    decline: DeclineLimit
    smoothing: SmoothingLimit
    equity_return: float

    @property
    def cap(self) -> float:
        """35%."""
        return self.decline.decline_exposure_cap

    @property
    def source(self) -> str:
        """The article on the decline."""
        return self.decline.period.source("decline_exposure_cap")


def statutory_premium(terms: AnnuityTerms, law: AnnuityLaw) -> float:
    """The parameter for equity returns less the risk-free rate, compounded as that rate is; never below 0."""
    equity_return = law.equity_return if terms.compounding == "annual" else log1p(law.equity_return)
    return max(equity_return - terms.rate, 0.0)


def maximum_flat(premium: float, equity_share: float, cap: float, count: int) -> Array:
    """min(w, 35%)·premium at every horizon from 1 on (equation 37)."""
    maximum = np.zeros(count)
    maximum[1:] = min(equity_share, cap) * premium
    return maximum


def maximum_by_horizon(premium: float, exposure: float, cap: float, shock_shares: Array) -> Array:
    """q_h·min(w/Λ, 35%)·premium (equation 38)."""
    return shock_shares * (min(exposure, cap) * premium)


_DECLINE = Timeline("variable-annuity", DeclineLimit)
_SMOOTHING = Timeline("variable-annuity-smoothing", SmoothingLimit)


@lru_cache(maxsize=64)
def _law_on(day: date) -> AnnuityLaw | None:
    decline, smoothing, parameters = _DECLINE.on(day), _SMOOTHING.on(day), statutory_parameters(day)
    if decline is None or smoothing is None or parameters is None:
        return None
    return AnnuityLaw(decline, smoothing, figures(parameters).listed_equity.net)


def law_for(terms: AnnuityTerms, journal: Journal) -> AnnuityLaw:
    """That of the valuation date, or of today; before there was any, the first."""
    day = terms.valuation_date or date.today()
    if law := _law_on(day):
        return law
    first = next(iter(_DECLINE.periods)).valid_from
    detail = f"The law allowed no variable annuity on {day}. The limits of {first} are used."
    journal.warn("rules_not_in_force", detail)
    law = _law_on(first)
    assert law is not None
    return law


def warn_of_limits(terms: AnnuityTerms, result: VariableAnnuity, law: AnnuityLaw, journal: Journal) -> None:
    """Say where the smoothing or a decline goes past what the law allows."""
    if terms.smoothing_years > law.smoothing.longest_smoothing:
        journal.warn(
            "smoothing_above_maximum",
            f"Shocks are spread over {terms.smoothing_years} years, where the law allows "
            f"{law.smoothing.longest_smoothing} ({law.smoothing.period.source('longest_smoothing')}).",
        )
    elif terms.smoothing == "geometric" and terms.smoothing_years > 1:
        detail = (
            f"Geometric smoothing never ends, where the law allows {law.smoothing.longest_smoothing} years."
        )
        journal.warn("smoothing_never_ends", f"{detail} Whether it is lawful is open.")
    _warn_of_decline("The decline", result, law, journal)
    for other in result.pool or ():
        if _exceeded(other) != _exceeded(result):
            _warn_of_decline("The decline of a member of the pool", other, law, journal)


def _exceeded(payments: Payments) -> list[bool]:
    readings = payments.maximum_flat, payments.maximum_by_horizon
    return [*(one.exceeded for one in readings), *(one.statutory_exceeded for one in readings)]


def _warn_of_decline(whose: str, payments: Payments, law: AnnuityLaw, journal: Journal) -> None:
    flat, by_horizon, *statutory = _exceeded(payments)
    statutory_verdict = ("within it in both readings", "above it in one reading", "above it in both readings")
    by_law = f"At the statutory equity return of {law.equity_return:.2%} it is {statutory_verdict[sum(statutory)]}."
    if flat and by_horizon:
        detail = (
            f"{whose} is above the maximum of {law.source} in both readings, at the request's equity premium."
        )
        journal.warn("decline_above_maximum", f"{detail} {by_law}")
    elif flat or by_horizon:
        above, within = ("flat", "by_horizon") if flat else ("by_horizon", "flat")
        detail = f"{whose} meets {law.source} read as maximum_{within}, but not read as maximum_{above}."
        journal.warn("decline_depends_on_reading", f"{detail} {by_law}")
    if sum(statutory) > flat + by_horizon:
        detail = f"{whose} rests on a higher equity premium than {law.source} allows for its maximum."
        journal.warn("decline_above_statutory_maximum", f"{detail} {by_law} See statutory_values.")
