"""What is settled in advance: each member's decline and first payment, and the pool's expected path.

Matrices are indexed [t, T]: the capital held during year t for the payment of year T.
"""

from dataclasses import dataclass

import numpy as np

from solvency.arrays import Array
from solvency.contracts.variable_annuity.law import maximum_by_horizon, maximum_flat
from solvency.contracts.variable_annuity.terms import AnnuityTerms, Member
from solvency.faults import InputError

MAX_ROUNDS = 300
TOLERANCE = 1e-13  # on the recovery capacity, which lies between 0 and 1


@dataclass(frozen=True, slots=True, eq=False)
class Purchase:
    """What one member's capital buys. All run by horizon from entry."""

    fixed_prices: Array
    decline: Array
    payments: Array  # if every investment earned just the risk-free rate
    reserves: Array  # the capital set aside for each payment, V_h
    expected_payments: Array


@dataclass(frozen=True, slots=True, eq=False)
class Plan:
    """The purchases, and by year the pool in which every reserve has its expected value."""

    purchases: tuple[Purchase, ...]
    shock_shares: Array  # by horizon
    recovery_capacity: Array
    equity_share: Array
    exposure: Array  # w/Λ: that of a payment which takes the whole shock


def ratio(numerator: Array | float, denominator: Array) -> Array:
    """The quotient, or 0 where there is nothing to divide over."""
    return np.divide(numerator, denominator, out=np.zeros(denominator.shape), where=denominator > 0.0)


def fixed_prices(terms: AnnuityTerms, member: Member) -> Array:
    """The price of each fixed payment of 1: p_h·exp(−r·h), or with annual compounding p_h / (1 + r)^h."""
    interest = float(terms.to_continuous(terms.rate)) * np.arange(len(member.survival))
    return np.asarray(member.survival * np.exp(-interest))


def make_plan(terms: AnnuityTerms, cap: float) -> Plan:
    """The decline sets the reserves, these the recovery capacity, and that may set the decline: iterate."""
    shares = terms.shock_shares()
    year = np.arange(terms.years)
    shares_by_date = shares[np.maximum(year - year[:, np.newaxis], 0)]
    flat = isinstance(terms.decline, str) and terms.decline == "maximum_flat"

    capacity = np.ones(terms.years)
    if flat and terms.sustainable and not terms.pool:
        capacity[0] = _own_capacity(terms, cap, shares)
    # Under the sustainable policy only the flat maximum uses Λ, and only that of the years of entry.
    used = (list(terms.ends_by_entry) if flat else []) if terms.sustainable else year
    for attempt in range(MAX_ROUNDS):
        plan = _plan_at(terms, cap, shares_by_date, capacity)
        change = plan.recovery_capacity - capacity
        if np.abs(change[used]).max(initial=0.0) < TOLERANCE:
            return plan
        # Ordinary terms settle in a dozen rounds. Extreme ones overshoot, and half steps calm them.
        capacity = plan.recovery_capacity if attempt < 20 else capacity + change / 2
    raise InputError.of(
        "no_consistent_decline",
        "/smoothing_years",
        "The decline and the recovery capacity depend on each other, and with these terms they do not settle. "
        "Shorten the smoothing, lower the exposure, or use the sustainable policy.",
    )


def _own_capacity(terms: AnnuityTerms, cap: float, shares: Array) -> float:
    """A quick start for one person at the flat maximum, where today's Λ is the only unknown."""
    horizons = np.arange(1.0, len(shares))
    undeclined = fixed_prices(terms, terms.member)[1:]
    capacity = float(len(horizons) > 0)
    for _ in range(20 if capacity else 0):
        decline = maximum_flat(terms.equity_premium, capacity * terms.exposure, cap, 2)[1]
        reserves = undeclined * np.exp(-terms.to_continuous(decline) * horizons)
        previous, capacity = capacity, float(reserves @ shares[1:] / reserves.sum())
        if abs(capacity - previous) < TOLERANCE:
            break
    return capacity


def _policy(terms: AnnuityTerms, capacity: Array) -> tuple[Array, Array]:
    """By year, the equity share w and the exposure w/Λ. Sustainable: w = Λ·ω (equation 25)."""
    if terms.sustainable:
        return capacity * terms.exposure, np.full(terms.years, terms.exposure)
    equity_share = terms.planned_equity_shares() * (capacity > 0.0)
    return equity_share, ratio(equity_share, capacity)


def _plan_at(terms: AnnuityTerms, cap: float, shares_by_date: Array, capacity: Array) -> Plan:
    """Price every member at an assumed recovery capacity, and work out the one that results."""
    shares = shares_by_date[0]
    equity_share, exposure = _policy(terms, capacity)
    # The log of the expected excess growth in year t (equation 29), and its sum over the years before t.
    gains = terms.to_continuous(shares_by_date * (exposure * terms.equity_premium)[:, np.newaxis])
    earned = gains.cumsum(axis=0) - gains
    earned_when_paid = earned.diagonal()

    purchases = []
    inflow = np.zeros_like(earned)
    for member in terms.members:
        entry, span, count = member.entry_year, member.span, len(member.survival)
        to_earn = earned_when_paid[span] - earned[entry, span]
        if not isinstance(terms.decline, str):
            given = np.append(0.0, terms.decline)
            decline = given[np.minimum(np.arange(count), len(given) - 1)]
        elif terms.decline == "maximum_flat":
            decline = maximum_flat(terms.equity_premium, equity_share[entry], cap, count)
        elif terms.decline == "maximum_by_horizon":
            decline = maximum_by_horizon(terms.equity_premium, exposure[entry], cap, shares[:count])
        elif terms.sustainable:
            decline = shares[:count] * terms.exposure * terms.equity_premium  # equation 30
        else:  # level: each payment gives up in advance what its reserve is expected to earn
            decline = terms.from_continuous(np.diff(to_earn, prepend=0.0))

        # Equations 15–16: payment h is the first times exp(−Σ_{j≤h} X_j), and together they cost the capital.
        prices, kept = fixed_prices(terms, member), np.exp(-terms.to_continuous(decline).cumsum())
        payments = kept * (member.capital / (prices @ kept))
        reserves = payments * prices
        purchases.append(Purchase(prices, decline, payments, reserves, payments * np.exp(to_earn)))
        inflow[entry, span] += in_todays_money(terms, member, reserves) * np.exp(-earned[entry, span])

    held = inflow.cumsum(axis=0) * np.exp(earned) * (shares_by_date > 0.0)
    capacity = ratio((held * shares_by_date).sum(axis=1), held.sum(axis=1))  # equation 21
    return Plan(tuple(purchases), shares, capacity, *_policy(terms, capacity))


def in_todays_money(terms: AnnuityTerms, member: Member, reserves: Array) -> Array:
    """A member's reserves on entry, discounted to today so that they add up with the others'."""
    return np.asarray(reserves * np.exp(-terms.to_continuous(terms.rate) * member.entry_year))
