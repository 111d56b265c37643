"""From what a request says about a curve to the curve, by the method in force."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache

import numpy as np

from solvency.curves.bootstrap import bootstrap
from solvency.curves.curve import Curve, FlatCurve, NodeCurve
from solvency.curves.extrapolation import blend, constant_forward, last_liquid_forward, towards_ufr
from solvency.curves.methods import (
    ConstantForward,
    TowardsUfr,
    blend_of,
    extensions_of,
    method_of_the_day,
    named_method,
)
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.series import MAX_YEARS, Series, is_yearly

# Continuous zero rates. Below the first, a shocked rate nears -100%; above the second, factors vanish.
LOWEST_ZERO_RATE, HIGHEST_ZERO_RATE = math.log(0.7), math.log(5.0)


@dataclass(frozen=True, slots=True)
class CurveInput:
    """One of `flat_rate`, `zero_rates` and `swap_rates`; `parameters` holds `ufr`, `llfr` and the like."""

    flat_rate: float | None = None
    zero_rates: Series | None = None
    swap_rates: Series | None = None
    method: str | None = None
    parameters: Mapping[str, float] = field(default_factory=dict)
    zero_rates_on: Callable[[date | None, Journal], Series] | None = None  # in their place, a history by date


@dataclass(frozen=True, slots=True)
class BuiltCurve:
    """A curve, with the market curve that it extends and the parameters that it used."""

    curve: Curve
    method: str = "as-given"
    market: NodeCurve | None = None
    used: Mapping[str, float] = field(default_factory=dict)
    as_given: Series | None = None  # zero rates that no method touched


def build_curve(
    given: CurveInput, valuation_date: date | None = None, journal: Journal | None = None
) -> Curve:
    """The curve to discount with. Faults point below `/curve`."""
    rates = given.zero_rates
    if rates is not None and given.method is None and not given.parameters and is_yearly(rates.times):
        return _published(rates.values.tobytes())
    return build(given, valuation_date, journal or Journal()).curve


@lru_cache(maxsize=32)
def _published(zero_rates: bytes) -> Curve:
    """All funds send the same month-end curve, so it is built once, with its tables by year."""
    return build(CurveInput(zero_rates=Series.yearly(np.frombuffer(zero_rates))), None, Journal()).curve


def build(given: CurveInput, day: date | None, journal: Journal) -> BuiltCurve:
    """By the named method, else for swap quotes by the one in force. Published zero rates need none."""
    try:
        if given.zero_rates_on is not None:
            given = replace(given, zero_rates=given.zero_rates_on(day, journal))
        if given.method is not None:
            built = _by_method(given, named_method(given.method, day, journal), day, journal)
        elif given.swap_rates is not None:
            built = _by_method(given, method_of_the_day(day, journal), day, journal)
        else:
            built = _as_given(given)
        if isinstance(built.curve, NodeCurve):
            _check_range(built.curve)
    except InputError as error:
        raise error.under("/curve") from None
    return built


def _as_given(given: CurveInput) -> BuiltCurve:
    _check_parameters(given.parameters, None, [])
    if given.zero_rates is None and given.flat_rate is not None:
        return BuiltCurve(FlatCurve(given.flat_rate))
    rates = _quotes(given)
    curve = NodeCurve.from_zero_rates(rates)
    curve.last_given = float(rates.times[-1])
    return BuiltCurve(curve, as_given=rates)


def _by_method(given: CurveInput, method: str, day: date | None, journal: Journal) -> BuiltCurve:
    period = blend_of(method, day)
    rules = extensions_of(method, period)
    # A blend's parameters say which of its methods they are for: ufr_2015.
    suffixes = {
        name: "_" + name.removeprefix("dnb-") if period else ""
        for name, rule in rules.items()
        if isinstance(rule, TowardsUfr)
    }
    _check_parameters(given.parameters, method, list(suffixes.values()))
    quotes = _quotes(given)
    market = bootstrap(quotes, journal) if given.swap_rates else NodeCurve.from_zero_rates(quotes)
    if rules:
        _warn_of_reach(given, float(quotes.times[-1]), max(rule.reach for rule in rules.values()), journal)
    curves, used = {}, {}
    for name, rule in rules.items():
        if isinstance(rule, ConstantForward):
            curves[name] = constant_forward(market, rule, journal)
            continue
        _check_range(market)
        ufr, llfr = "ufr" + suffixes[name], "llfr" + suffixes[name]
        used[ufr] = given.parameters[ufr]
        if llfr in given.parameters:
            used[llfr] = given.parameters[llfr]
        else:
            used[llfr] = last_liquid_forward(market, name, rule, journal)
            _warn_of_one_day(llfr, used[llfr], rule, journal)
        curves[name] = towards_ufr(market, name, rule, used[ufr], used[llfr], journal)
    if period and period.blend:
        curves[method] = blend(curves, period.blend, period.period.source("blend"), journal)
    return BuiltCurve(curves.get(method, market), method, market, used)


def _quotes(given: CurveInput) -> Series:
    if quotes := given.swap_rates or given.zero_rates:
        return quotes
    if given.flat_rate is None:
        raise InputError.of("missing", "", "Give one of flat_rate, zero_rates and swap_rates.")
    return Series.of({MAX_YEARS: given.flat_rate})


def _check_parameters(given: Mapping[str, float], method: str | None, suffixes: list[str]) -> None:
    needed = ["ufr" + suffix for suffix in suffixes]
    allowed = needed + ["llfr" + suffix for suffix in suffixes]
    lacking = f"{method} needs the UFR that DNB used on that date, such as 0.023. It has no default."
    unused = (
        f"{method} has no such parameter. Leave it out."
        if method
        else "This needs a method. Name one, or leave it out."
    )
    faults = [Fault("missing", f"/{name}", lacking) for name in needed if name not in given]
    faults += [Fault("unused_field", f"/{name}", unused) for name in given if name not in allowed]
    if faults:
        raise InputError(faults)


def _warn_of_reach(given: CurveInput, last: float, reach: int, journal: Journal) -> None:
    """DNB's methods read the market up to a set maturity: say so if the quotes end elsewhere."""
    if last < reach:
        detail = f"The method reads rates up to {reach} years, but yours end at {last:g}."
        journal.warn("quotes_end_early", f"{detail} The last forward rate fills the gap.")
    elif last > reach and given.swap_rates:
        journal.warn("quotes_replaced", f"The method does not use your quotes past {reach} years.")


def _warn_of_one_day(field: str, llfr: float, rule: TowardsUfr, journal: Journal) -> None:
    if rule.llfr_days > 1:
        detail = f"The LLFR of {llfr:.4%} is this one day's; DNB took the mean of {rule.llfr_days} days."
        journal.warn("llfr_of_one_day", f"{detail} Give {field} to use DNB's.")


def _check_range(curve: NodeCurve) -> None:
    rates = curve.growths[1:] / curve.times[1:]
    if not (rates.min() >= LOWEST_ZERO_RATE and rates.max() <= HIGHEST_ZERO_RATE):
        worst = int(np.argmin((rates >= LOWEST_ZERO_RATE) & (rates <= HIGHEST_ZERO_RATE)))
        raise InputError.of(
            "implausible_curve",
            "",
            f"These rates imply a zero rate outside -30% to 400% at {curve.times[worst + 1]:g} years. "
            "Check for a jump between neighbouring rates, the last two above all.",
        )
