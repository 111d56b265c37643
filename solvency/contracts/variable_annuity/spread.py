"""How far the payments may stray: in closed form, or over simulated paths."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from solvency.arrays import Array
from solvency.contracts.sampling import sample_percentiles
from solvency.contracts.variable_annuity.purchase import Plan
from solvency.contracts.variable_annuity.simulation import follow
from solvency.contracts.variable_annuity.terms import AnnuityTerms
from solvency.journal import Journal


@dataclass(frozen=True, slots=True, eq=False)
class Spread:
    """Per member, rows of the mean, the standard deviation and each percentile; per year, the pool's policy."""

    statistics: list[Array]
    equity_share: Array
    recovery_capacity: Array


def spread_in_closed_form(terms: AnnuityTerms, plan: Plan, journal: Journal) -> Spread:
    """The log of payment h is normal with the standard deviation ω·σ·√Σq² (equation 35)."""
    exposures = plan.shock_shares * terms.exposure
    yearly_variance = (exposures * terms.volatility) ** 2
    log_variance = np.cumsum(yearly_variance)
    log_second_moment = log_variance
    if terms.compounding == "annual":
        # The factors 1 + e·ε are independent, so their second moments multiply, whatever ε's distribution.
        log_second_moment = np.cumsum(
            np.log1p(yearly_variance / (1.0 + exposures * terms.equity_premium) ** 2)
        )
        if log_variance[-1] > 0.0:
            journal.warn(
                "percentiles_approximate",
                "With annual compounding the mean and the standard deviation are exact, but the percentiles "
                "are those of continuous rebalancing. Give paths to simulate yearly rebalancing.",
            )
    normal = np.array([NormalDist().inv_cdf(level) for level in terms.percentiles])[:, np.newaxis]
    relative = np.vstack(
        [
            np.ones(terms.years),
            np.sqrt(np.expm1(log_second_moment)),
            np.exp(normal * np.sqrt(log_variance) - log_variance / 2),
        ]
    )
    statistics = [relative[:, : len(p.payments)] * p.expected_payments for p in plan.purchases]
    return Spread(statistics, plan.equity_share, plan.recovery_capacity)


def simulated_spread(
    terms: AnnuityTerms, plan: Plan, paths: int, seed: int | None, journal: Journal
) -> Spread:
    """Drawn year by year, so a longer-lived entrant leaves the earlier years' returns as they were."""
    followed = follow(terms, plan, np.random.default_rng(seed).standard_normal((terms.years - 1, paths)))
    if followed.wiped_out:
        journal.warn(
            "reserve_wiped_out",
            "On some paths a loss was larger than the reserve for a distant payment. That payment became 0, "
            "and the others bore the rest. The sustainable policy prevents this.",
        )
    relative = {
        entry: np.array(
            [[row.mean(), row.std(), *sample_percentiles(row, terms.percentiles)] for row in rows]
        ).T
        for entry, rows in followed.adjustments.items()
    }
    statistics = [
        relative[member.entry_year][:, : len(purchase.payments)] * purchase.payments
        for member, purchase in zip(terms.members, plan.purchases, strict=True)
    ]
    return Spread(statistics, followed.equity_share, followed.recovery_capacity)
