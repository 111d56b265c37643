"""DNB's ways to extend the market curve past its smoothing point."""

import math
from collections.abc import Mapping

import numpy as np
from numpy import exp, log

from solvency.arrays import Array
from solvency.curves.curve import NodeCurve
from solvency.curves.methods import ConstantForward, TowardsUfr
from solvency.journal import Journal
from solvency.series import MAX_YEARS, YEARS


def constant_forward(market: NodeCurve, rule: ConstantForward, journal: Journal) -> NodeCurve:
    """The market to the smoothing point, and its forward rate over the last stretch from there on."""
    start, point = float(rule.forward_from), float(rule.smoothing_point)
    forward, growth = market.forward(start, point), market.growth(point)
    if journal.explaining:
        journal.step(
            "last_forward_rate",
            f"The continuous forward rate that holds past {point:g} years",
            "log(discount_factor_start / discount_factor_end) / (end - start)",
            forward,
            rule.source,
            discount_factor_start=math.exp(-market.growth(start)),
            discount_factor_end=math.exp(-growth),
            start=start,
            end=point,
        )
    ends = np.array([point, MAX_YEARS])
    return _joined(market, ends, growth + forward * (ends - point))


def last_liquid_forward(market: NodeCurve, name: str, rule: TowardsUfr, journal: Journal) -> float:
    """The LLFR: the weighted mean of the continuous forward rates from the smoothing point."""
    weights = np.array(list(rule.llfr_weights.values()))
    forwards = np.array([market.forward(rule.smoothing_point, end) for end in rule.llfr_weights])
    llfr = float(weights @ forwards / weights.sum())
    if journal.explaining:
        journal.step(
            _step("llfr", name),
            f"The last liquid forward rate: the weighted mean of the forward rates from {rule.smoothing_point} years",
            "weights @ forward_rates / sum(weights)",
            llfr,
            rule.source,
            weights=weights,
            forward_rates=forwards,
        )
    return llfr


def zero_rates_past(p: float, z: float, h: Array, ufr: float, llfr: float, alpha: float) -> Array:
    """The annual zero rate h years past the smoothing point p, whose continuous zero rate is z.

    The forward rate over those years is U + (LLFR - U)·(1 - e^(-αh)) / (αh), with U = ln(1 + UFR).
    """
    ultimate = log(1 + ufr)
    growth: Array = p * z + h * ultimate + (llfr - ultimate) * (1 - exp(-alpha * h)) / alpha
    return exp(growth / (p + h)) - 1


def towards_ufr(
    market: NodeCurve, name: str, rule: TowardsUfr, ufr: float, llfr: float, journal: Journal
) -> NodeCurve:
    """The market to the smoothing point, and `zero_rates_past` at each whole year from there on."""
    point = rule.smoothing_point
    times, z = YEARS[point - 1 :], market.growth(point) / point
    rates = zero_rates_past(point, z, times - point, ufr, llfr, rule.alpha)
    if journal.explaining:
        journal.step(
            _step("zero_rates", name),
            f"Annual zero rates from {point} years on, as the forward rate tends to the UFR",
            zero_rates_past,
            rates,
            rule.source,
            p=point,
            z=z,
            h=times - point,
            ufr=ufr,
            llfr=journal.earlier(_step("llfr", name), llfr),
            alpha=rule.alpha,
        )
    return _joined(market, times, times * np.log1p(rates))


def blend(
    curves: Mapping[str, NodeCurve], weights: Mapping[str, float], source: str, journal: Journal
) -> NodeCurve:
    """The weighted mean of the curves' annual zero rates."""
    times = np.unique(np.concatenate([YEARS, *(curve.times[1:] for curve in curves.values())]))
    parts = np.array([curve.zero_rates(times) for curve in curves.values()])
    shares = np.array([weights[name] for name in curves])
    rates = shares @ parts
    if journal.explaining:
        description = f"The blend of the annual zero rates of {' and '.join(curves)}"
        journal.step("blend", description, "weights @ rates", rates, source, weights=shares, rates=parts)
    return NodeCurve(times, times * np.log1p(rates))


def _joined(market: NodeCurve, times: Array, growths: Array) -> NodeCurve:
    """The market curve before the first of the given nodes, and those from there on."""
    keep = slice(1, int(market.times.searchsorted(times[0])))
    return NodeCurve(
        np.concatenate((market.times[keep], times)), np.concatenate((market.growths[keep], growths))
    )


def _step(quantity: str, method: str) -> str:
    return f"{quantity}_{method.replace('-', '_')}"
