"""DNB's ways to extend the market curve. Their parameters are in the timeline `curve-methods`."""

import math
from collections.abc import Mapping
from functools import cache

import numpy as np

from solvency.arrays import Array
from solvency.curves.curve import NodeCurve
from solvency.journal import Journal
from solvency.rules import Parameter, timeline
from solvency.series import MAX_YEARS, YEARS


@cache
def method_parameters() -> dict[str, Parameter]:
    """The parameters of each method that has any, by its name."""
    return {
        name: parameter
        for period in timeline("curve-methods")
        for name, parameter in period.parameters.items()
        if name not in ("method", "blend")
    }


def _joined(market: NodeCurve, point: float, times: Array, growths: Array) -> NodeCurve:
    """The market curve before the smoothing point, and the given nodes from there on."""
    keep = slice(1, int(market.times.searchsorted(point)))
    return NodeCurve(
        np.concatenate((market.times[keep], times)), np.concatenate((market.growths[keep], growths))
    )


def constant_forward(market: NodeCurve, method: str, journal: Journal) -> NodeCurve:
    """Past the smoothing point, the market's forward rate over its last stretch continues."""
    parameter = method_parameters()[method]
    start, point = float(parameter.value["forward_from"]), float(parameter.value["smoothing_point"])
    forward, growth = market.forward(start, point), market.growth(point)
    if journal.explaining:
        journal.step(
            "last_forward_rate",
            f"The continuous forward rate that holds past {point:g} years",
            "log(discount_factor_start / discount_factor_end) / (end - start)",
            forward,
            parameter.source,
            discount_factor_start=math.exp(-market.growth(start)),
            discount_factor_end=math.exp(-growth),
            start=start,
            end=point,
        )
    ends = np.array([point, MAX_YEARS])
    return _joined(market, point, ends, growth + forward * (ends - point))


def towards_ufr(
    market: NodeCurve, method: str, ufr: float, llfr: float | None, journal: Journal
) -> tuple[NodeCurve, float]:
    """f(p, p+h) = U + (LLFR - U)·(1 - e^(-αh)) / (αh), with U = ln(1 + ufr), at each whole year past p.

    Returns the curve and the last liquid forward rate (LLFR, continuous) that it used.
    """
    parameter = method_parameters()[method]
    point, alpha = parameter.value["smoothing_point"], parameter.value["alpha"]
    suffix = method.replace("-", "_")
    if llfr is None:
        weights = np.array(list(parameter.value["llfr_weights"].values()), dtype=np.float64)
        forwards = np.array([market.forward(point, float(end)) for end in parameter.value["llfr_weights"]])
        llfr = float(weights @ forwards / weights.sum())
        if journal.explaining:
            journal.step(
                f"llfr_{suffix}",
                f"The last liquid forward rate: the weighted mean of the forward rates from {point} years",
                "weights @ forward_rates / sum(weights)",
                llfr,
                parameter.source,
                weights=weights,
                forward_rates=forwards,
            )
    times = YEARS[point - 1 :]
    past, ultimate, growth = times - point, math.log1p(ufr), market.growth(float(point))
    growths = growth + ultimate * past - (llfr - ultimate) * np.expm1(-alpha * past) / alpha
    if journal.explaining:
        journal.step(
            f"zero_rates_{suffix}",
            f"Annual zero rates from {point} years on, as the forward rate tends to the UFR",
            "exp((p * z + h * log(1 + ufr) + (llfr - log(1 + ufr)) * (1 - exp(-alpha * h)) / alpha) / (p + h)) - 1",
            np.expm1(growths / times),
            parameter.source,
            p=point,
            z=growth / point,
            h=past,
            ufr=ufr,
            llfr=journal.earlier(f"llfr_{suffix}", llfr),
            alpha=alpha,
        )
    return _joined(market, point, times, growths), llfr


def blend(curves: Mapping[str, NodeCurve], weights: Parameter, journal: Journal) -> NodeCurve:
    """The weighted mean of the curves' annual zero rates."""
    times = np.unique(np.concatenate([YEARS, *(curve.times[1:] for curve in curves.values())]))
    parts = np.array([curve.zero_rates(times) for curve in curves.values()])
    shares = np.array([weights.value[name] for name in curves])
    rates = shares @ parts
    if journal.explaining:
        description = f"The blend of the annual zero rates of {' and '.join(curves)}"
        journal.step(
            "blend", description, "weights @ rates", rates, weights.source, weights=shares, rates=parts
        )
    return NodeCurve(times, times * np.log1p(rates))
