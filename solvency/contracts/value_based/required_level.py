"""The assets that cover the liability in a year at a chosen confidence (the paper's appendix)."""

import math
from statistics import NormalDist

from solvency.contracts.value_based.terms import LIABILITY, ContractTerms, settled
from solvency.faults import InputError


def percentile(terms: ContractTerms) -> float:
    """Φ⁻¹(confidence)."""
    return NormalDist().inv_cdf(settled(terms.confidence))


def required_assets(terms: ContractTerms, share: float) -> float:
    """100·exp(r − μ + σ²/2 + σ·Φ⁻¹(confidence)), with the portfolio's μ and σ over one year."""
    premium, risk = share * (settled(terms.equity_return) - terms.rate), share * terms.volatility
    return LIABILITY * math.exp(-premium + risk**2 / 2 + risk * percentile(terms))


def largest_equity_share(terms: ContractTerms) -> float:
    """ln(required / 100) = a·w² + b·w. Of two shares that need these assets, the larger."""
    assets = settled(terms.assets)
    a = terms.volatility**2 / 2
    b = terms.volatility * percentile(terms) - settled(terms.equity_return) + terms.rate
    c = math.log(assets / LIABILITY)
    roots = [1.0] if a == b == c == 0.0 else []
    if (discriminant := b * b + 4 * a * c) >= 0.0:
        half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2  # this form loses no digits
        roots += [top / bottom for top, bottom in ((half, a), (-c, half)) if bottom != 0.0]
    feasible = [root for root in roots if -1e-12 <= root <= 1.0 + 1e-12]
    if not feasible:
        shares = [0.0, 1.0] + ([-b / (2 * a)] if 0.0 < -b < 2 * a else [])
        levels = [required_assets(terms, share) for share in shares]
        raise InputError.of(
            "no_solution",
            "/assets",
            f"No equity share from 0 to 1 requires assets of {assets:g}: the required level stays between "
            f"{min(levels):.6g} and {max(levels):.6g}. Give assets in that range, or change the confidence.",
        )
    return min(max(0.0, *feasible), 1.0)
