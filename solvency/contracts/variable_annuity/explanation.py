"""The steps from the terms to the payments of the request's own member."""

from statistics import NormalDist

import numpy as np

from solvency.contracts.variable_annuity.law import EQUITY_PARAMETER, AnnuityLaw
from solvency.contracts.variable_annuity.purchase import Plan
from solvency.contracts.variable_annuity.results import VariableAnnuity
from solvency.contracts.variable_annuity.terms import PAPER, AnnuityTerms
from solvency.journal import Journal


def explain(
    terms: AnnuityTerms, plan: Plan, result: VariableAnnuity, law: AnnuityLaw, journal: Journal
) -> None:
    """Record the steps. Simulated figures have none: their seed gives them again."""
    horizon = result.years
    journal.step(
        "shock_share",
        "The share of a shock that reaches the payment h years off",
        "where(h < N, h, N) / N" if terms.smoothing == "linear" else "1 - (1 - 1 / N) ** h",
        result.shock_share,
        f"{PAPER}, equation 14 and footnote 19",
        h=horizon,
        N=terms.smoothing_years,
    )
    _explain_first_payment(terms, plan, result, journal)
    if len(horizon) > 1 and not terms.pool:
        journal.step(
            "recovery_capacity",
            "Today's recovery capacity: the mean shock share of the reserves for later payments",
            "sum(q * reserves) / sum(where(q > 0, reserves, 0))",
            float(plan.recovery_capacity[0]),
            f"{PAPER}, equation 21",
            q="shock_share",
            reserves="reserves",
        )
    if terms.sustainable:
        journal.step(
            "equity_share",
            "Today's equity share under the sustainable policy",
            "capacity * exposure",
            float(plan.equity_share[0]),
            f"{PAPER}, equation 25",
            capacity=journal.earlier("recovery_capacity", float(plan.recovery_capacity[0])),
            exposure=terms.exposure,
        )
    _explain_maximum(terms, plan, result, law, journal)
    if not terms.simulated:
        _explain_spread(terms, result, journal)


def _explain_maximum(
    terms: AnnuityTerms, plan: Plan, result: VariableAnnuity, law: AnnuityLaw, journal: Journal
) -> None:
    journal.step(
        "statutory_equity_premium",
        "The statutory parameter for equity returns, after costs, less the risk-free rate",
        "max(equity_return - rate, 0)"
        if terms.compounding == "annual"
        else "max(log(1 + equity_return) - rate, 0)",
        result.statutory_equity_premium,
        f"{law.source}; {EQUITY_PARAMETER}",
        equity_return=law.equity_return,
        rate=terms.rate,
    )
    flat, by_horizon = result.maximum_flat, result.maximum_by_horizon
    for prefix, premium, flat_values, values_by_horizon in (
        ("", terms.equity_premium, flat.values, by_horizon.values),
        ("statutory_", "statutory_equity_premium", flat.statutory_values, by_horizon.statutory_values),
    ):
        journal.step(
            f"{prefix}maximum_flat",
            "The largest decline if today's equity share bounds it",
            "where(h > 0, min(equity_share, cap) * premium, 0)",
            flat_values,
            f"{law.source}, read as in {PAPER}, equation 37",
            h=result.years,
            equity_share=journal.earlier("equity_share", float(plan.equity_share[0])),
            cap=law.cap,
            premium=premium,
        )
        journal.step(
            f"{prefix}maximum_by_horizon",
            "The largest decline if each payment's own exposure bounds it",
            "q * min(exposure, cap) * premium",
            values_by_horizon,
            f"{law.source}, read as in {PAPER}, equation 38",
            q="shock_share",
            exposure=float(plan.exposure[0]),
            cap=law.cap,
            premium=premium,
        )


def _explain_first_payment(
    terms: AnnuityTerms, plan: Plan, result: VariableAnnuity, journal: Journal
) -> None:
    reserves = plan.purchases[0].reserves
    if terms.sustainable and isinstance(terms.decline, str) and terms.decline == "level":
        journal.step(
            "decline",
            "The fixed decline that keeps the expected payment level",
            "q * exposure * premium",
            result.decline,
            f"{PAPER}, equation 30",
            q="shock_share",
            exposure=terms.exposure,
            premium=terms.equity_premium,
        )
    discount = "(1 + rate) ** -h" if terms.compounding == "annual" else "exp(-rate * h)"
    journal.step(
        "prices",
        "The price of each payment for a first payment of 1; `declined` sums the declines up to h, as continuous rates",
        f"survival * {discount} * exp(-declined)",
        reserves / result.first_payment,
        f"{PAPER}, equations 15 and 16",
        survival=result.survival,
        rate=terms.rate,
        h=result.years,
        declined=np.cumsum(terms.to_continuous(result.decline)),
    )
    journal.step(
        "first_payment",
        "The first payment that the capital buys",
        "capital / sum(prices)",
        result.first_payment,
        f"{PAPER}, equation 33",
        capital=terms.member.capital,
        prices="prices",
    )
    journal.step(
        "reserves",
        "The capital set aside for each payment",
        "first_payment * prices",
        reserves,
        f"{PAPER}, equation 16",
        first_payment="first_payment",
        prices="prices",
    )


def _explain_spread(terms: AnnuityTerms, result: VariableAnnuity, journal: Journal) -> None:
    squares = np.cumsum(result.shock_share**2)
    journal.step(
        "expected_payment",
        "The expected payments; `earned` and `declined` sum q·ω·premium and the decline up to h, as continuous rates",
        "first_payment * exp(earned - declined)",
        result.expected_payment,
        f"{PAPER}, equation 29",
        first_payment="first_payment",
        earned=np.cumsum(terms.to_continuous(result.exposure_by_horizon * terms.equity_premium)),
        declined=np.cumsum(terms.to_continuous(result.decline)),
    )
    journal.step(
        "log_deviation",
        "The standard deviation of each payment's log; `squares` sums q² up to h",
        "exposure * volatility * sqrt(squares)",
        terms.exposure * terms.volatility * np.sqrt(squares),
        f"{PAPER}, equation 35",
        exposure=terms.exposure,
        volatility=terms.volatility,
        squares=squares,
    )
    for percentile in result.percentiles:
        journal.step(
            f"percentile_{percentile.level}",
            f"The payments' percentile at {percentile.level}; z is the standard normal one",
            "expected * exp(z * deviation - deviation ** 2 / 2)",
            percentile.values,
            f"{PAPER}, equation 35",
            expected="expected_payment",
            deviation="log_deviation",
            z=NormalDist().inv_cdf(percentile.level),
        )
