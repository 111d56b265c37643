"""Black-Scholes values of European options, with the strike given as its value today.

`deviation` is σ·√T, the standard deviation of the log of the assets at expiry. Source: Black and Scholes (1973).
"""

import math


def _normal(x: float) -> float:
    """Φ(x), accurate far into the lower tail."""
    return 0.5 * math.erfc(-x / math.sqrt(2.0))


def exercise_chances(assets: float, strike: float, deviation: float) -> tuple[float, float]:
    """Φ(d) and Φ(d − s), with d = ln(A/K) / s + s/2; 1 or 0 where the outcome is certain."""
    if deviation == 0.0 or strike == 0.0 or assets == 0.0:
        return (1.0, 1.0) if assets > strike else (0.0, 0.0)
    d = (math.log(assets) - math.log(strike)) / deviation + deviation / 2
    return _normal(d), _normal(d - deviation)


def call(assets: float, strike: float, deviation: float) -> float:
    """A·Φ(d) − K·Φ(d − s)."""
    received, paid = exercise_chances(assets, strike, deviation)
    return max(assets * received - strike * paid, 0.0)


def put(assets: float, strike: float, deviation: float) -> float:
    """The right to exchange the assets for the strike, which is a call with the two swapped."""
    return call(strike, assets, deviation)


def balancing_log_strike(log_put_strike: float, deviation: float) -> float:
    """On assets of 1, the log strike of the call that is worth as much as a put with a log strike of 0 or less.

    By put-call symmetry it is no less than the put's mirror image. Where the put is too small for a
    float, the tails' expansion gives that mirror image plus s², which is also the limit without risk.
    """
    target = put(1.0, math.exp(log_put_strike), deviation)
    low = -log_put_strike
    if target < 1e-280 or deviation < 1e-6:
        return low + deviation**2 * (low > 0.0)
    # A call is worth less than Φ(d), and at d = −37 that is below any target.
    high = low + deviation * (37.0 + deviation / 2)

    from scipy.optimize import brentq

    def excess(log_strike: float) -> float:
        return call(1.0, math.exp(log_strike), deviation) / target - 1.0

    return low if excess(low) <= 0.0 else float(brentq(excess, low, high, xtol=1e-15, maxiter=500))
