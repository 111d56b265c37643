"""Follows the pool's rules year by year along random equity returns."""

import math
from dataclasses import dataclass

import numpy as np

from solvency.arrays import Array
from solvency.contracts.variable_annuity.purchase import Plan, in_todays_money, ratio
from solvency.contracts.variable_annuity.terms import AnnuityTerms

BLOCK = 2048  # paths at a time, so that their reserves stay in the processor's cache


@dataclass(frozen=True, slots=True, eq=False)
class Paths:
    """Simulated outcomes."""

    # By entry year, [years since entry, path]: the payment over what it would be at the risk-free rate.
    adjustments: dict[int, Array]
    equity_share: Array  # by year, the mean over the paths
    recovery_capacity: Array
    wiped_out: bool  # whether any loss was larger than the reserve that had to bear it


def excess_returns(terms: AnnuityTerms, shocks: Array) -> Array:
    """Equity's excess return ε in a year: 1 + ε is lognormal, with the premium as ε's mean and σ as its deviation."""
    mean = 1.0 + terms.equity_premium
    variance = math.log1p((terms.volatility / mean) ** 2)
    return np.asarray(mean * np.exp(math.sqrt(variance) * shocks - variance / 2) - 1.0)


def _growth(terms: AnnuityTerms, shares: Array, exposure: Array, shocks: Array) -> Array:
    """1 + Z_h by horizon and path, for reserves with the equity share e = q_h·w/Λ.

    Annual: 1 + e·ε, which is 1 + q_h·F/Λ (equations 19 and 24). Continuous: each reserve is rebalanced
    to e through the year, which gives exp(e·(premium + σ·z) − e²σ²/2) (footnote 12).
    """
    column = shares[:, np.newaxis]
    if terms.compounding == "annual":
        return np.asarray(1.0 + column * (exposure * excess_returns(terms, shocks)))
    gain = exposure * (terms.equity_premium + terms.volatility * shocks)
    return np.asarray(np.exp(column * (gain - column * ((exposure * terms.volatility) ** 2 / 2))))


def _floor_at_zero(growth: Array, reserves: Array) -> Array:
    """No reserve loses more than it has. The others bear the rest in proportion, so the budget closes."""
    floored = np.maximum(growth, 0.0)
    owned = np.maximum((reserves * growth).sum(axis=0), 0.0)
    return floored * ratio(owned, (reserves * floored).sum(axis=0))


def follow(terms: AnnuityTerms, plan: Plan, shocks: Array) -> Paths:
    """Apply the standard normal `shocks[year, path]`. Λ is worked out anew on each path, each year."""
    years, count = terms.years, shocks.shape[1]
    shares, planned = terms.shock_shares()[1:], terms.planned_equity_shares()
    # Horizons past the smoothing period grow alike, so one row of growth serves them all.
    distinct = int(np.searchsorted(shares, 1.0)) + 1
    weights = np.array([np.ones(years - 1), shares])

    bought = {entry: np.zeros(end - entry) for entry, end in terms.ends_by_entry.items()}
    for member, purchase in zip(terms.members, plan.purchases, strict=True):
        bought[member.entry_year][: len(member.survival)] += in_todays_money(terms, member, purchase.reserves)

    adjustments = {entry: np.empty((len(reserves), count)) for entry, reserves in bought.items()}
    equity_share, recovery_capacity, wiped_out = np.zeros(years), np.zeros(years), False
    for start in range(0, count, BLOCK):
        block = shocks[:, start : start + BLOCK]
        factors = {entry: np.ones((len(reserves), block.shape[1])) for entry, reserves in bought.items()}
        for year in range(years - 1):
            # Each generation's reserves for the payments still to come, and their growth so far.
            present = [
                (reserves[year - entry + 1 :], factors[entry][year - entry + 1 :])
                for entry, reserves in bought.items()
                if entry <= year < entry + len(reserves) - 1
            ]
            if not present:
                continue
            total, absorbing = np.sum([(weights[:, : len(v)] * v) @ grown for v, grown in present], axis=0)
            capacity = ratio(absorbing, total)
            exposure = np.asarray(terms.exposure) if terms.sustainable else ratio(planned[year], capacity)
            recovery_capacity[year] += capacity.sum()
            equity_share[year] += (exposure * capacity).sum()

            longest = max(len(v) for v, _ in present)
            growth = _growth(terms, shares[: min(distinct, longest)], exposure, block[year])
            if growth[-1].min() < 0.0:
                wiped_out = True
                held = np.zeros_like(growth)
                for v, grown in present:
                    held[: len(v)] += v[: len(held), np.newaxis] * grown[: len(held)]
                    held[-1] += v[len(held) :] @ grown[len(held) :]
                growth = _floor_at_zero(growth, held)
            for _, grown in present:
                grown[: len(growth)] *= growth[: len(grown)]
                grown[len(growth) :] *= growth[-1]
        for entry, factor in factors.items():
            adjustments[entry][:, start : start + BLOCK] = factor
    return Paths(adjustments, equity_share / count, recovery_capacity / count, wiped_out)
