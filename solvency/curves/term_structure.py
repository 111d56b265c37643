"""From what a request says about a curve to the curve, by the method in force."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache, lru_cache
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.curves.bootstrap import bootstrap, repricing_error
from solvency.curves.curve import Curve, FlatCurve, NodeCurve
from solvency.curves.extrapolation import blend, constant_forward, method_parameters, towards_ufr
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.rules import Parameter, in_force, timeline
from solvency.series import MAX_YEARS, YEARS, Series, is_yearly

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


@dataclass(frozen=True, slots=True)
class TermStructure:
    """The term structure (rentetermijnstructuur) at whole years."""

    method: Annotated[str, "The method used; `as-given` for rates that no method touched."]
    maturities: Annotated[list[int], "Years (looptijden)."]
    zero_rates: Annotated[Array, "Annual zero rates (zerorente)."]
    forward_rates: Annotated[Array, "The annual forward rate of the year that ends at each maturity."]
    discount_factors: Annotated[Array, "Today's value of 1 at each maturity (disconteringsfactor)."]
    repricing_error: Annotated[
        float, "The largest gap between a swap quote and its par rate, before extension."
    ]
    ufr: Annotated[float | None, "The ultimate forward rate, annual."] = None
    llfr: Annotated[float | None, "The last liquid forward rate, continuous."] = None
    ufr_2015: Annotated[float | None, "The blend's UFR for `dnb-2015`."] = None
    llfr_2015: Annotated[float | None, "The blend's LLFR for `dnb-2015`."] = None
    ufr_2019: Annotated[float | None, "The blend's UFR for `dnb-2019`."] = None
    llfr_2019: Annotated[float | None, "The blend's LLFR for `dnb-2019`."] = None


@dataclass(frozen=True, slots=True)
class _Built:
    curve: Curve
    method: str = "as-given"
    market: NodeCurve | None = None
    used: Mapping[str, float] = field(default_factory=dict)


@cache
def methods() -> tuple[str, ...]:
    """The names of DNB's methods."""
    dated = {period["method"] for period in timeline("curve-methods") if "method" in period}
    return tuple(sorted(dated | set(method_parameters())))


def build_curve(
    given: CurveInput, valuation_date: date | None = None, journal: Journal | None = None
) -> Curve:
    """The curve to discount with. Faults point below `/curve`."""
    rates = given.zero_rates
    if rates is not None and given.method is None and not given.parameters and is_yearly(rates.times):
        return _published(rates.values.tobytes())
    return _build(given, valuation_date, journal or Journal()).curve


@lru_cache(maxsize=32)
def _published(zero_rates: bytes) -> Curve:
    """All funds send the same month-end curve, so it is built once, with its tables by year."""
    return _build(CurveInput(zero_rates=Series.yearly(np.frombuffer(zero_rates))), None, Journal()).curve


def term_structure(
    given: CurveInput,
    valuation_date: date | None = None,
    max_maturity: int = 100,
    journal: Journal | None = None,
) -> TermStructure:
    """The curve as a table of whole years, with the method and the parameters that it used."""
    journal = journal or Journal()
    built = _build(given, valuation_date, journal)
    times = YEARS[:max_maturity]
    rates = built.curve.zero_rates(times)
    if given.zero_rates is not None and given.method is None:  # to the last digit, which logarithms lose
        quoted = dict(zip(given.zero_rates.times.tolist(), given.zero_rates.values.tolist(), strict=True))
        rates = np.array(
            [quoted.get(time, rate) for time, rate in zip(times.tolist(), rates.tolist(), strict=True)]
        )
    factors = built.curve.discount_factors(times)
    before = np.concatenate(([1.0], factors[:-1]))
    forwards = before / factors - 1.0
    error = repricing_error(given.swap_rates, built.market) if given.swap_rates and built.market else 0.0
    if journal.explaining:
        source = "den Butter (2007), section 8.2"
        formula = "(1 + zero_rates) ** -maturities"
        journal.step(
            "discount_factors",
            "Discount factors",
            formula,
            factors,
            source,
            zero_rates=rates,
            maturities=times,
        )
        formula = "year_before / factors - 1"
        journal.step(
            "forward_rates",
            "One-year forward rates",
            formula,
            forwards,
            source,
            year_before=before,
            factors="discount_factors",
        )
    return TermStructure(
        built.method, list(range(1, max_maturity + 1)), rates, forwards, factors, error, **built.used
    )


def _build(given: CurveInput, day: date | None, journal: Journal) -> _Built:
    try:
        built = _extend(given, day, journal)
        if isinstance(built.curve, NodeCurve):
            _check_range(built.curve)
    except InputError as error:
        raise error.under("/curve") from None
    return built


def _extend(given: CurveInput, day: date | None, journal: Journal) -> _Built:
    method = _choose_method(given, day, journal)
    weights = _blend_weights(method, day)
    parts = _ufr_parts(method, weights)
    _check_parameters(given.parameters, method, parts)
    quotes = given.swap_rates or given.zero_rates
    if quotes is None:
        if given.flat_rate is None:
            raise InputError.of("missing", "", "Give one of flat_rate, zero_rates and swap_rates.")
        if method is None:
            return _Built(FlatCurve(given.flat_rate))
        quotes = Series.of({MAX_YEARS: given.flat_rate})
    market = bootstrap(quotes, journal) if given.swap_rates else NodeCurve.from_zero_rates(quotes)
    if method is None or not (parts or method in method_parameters()):
        return _Built(market, method or "as-given", market)
    _warn_of_reach(given, float(quotes.times[-1]), list(parts) or [method], journal)
    if not parts:
        return _Built(constant_forward(market, method, journal), method, market)
    _check_range(market)
    curves, used = {}, {}
    for name, suffix in parts.items():
        ufr, llfr = given.parameters["ufr" + suffix], given.parameters.get("llfr" + suffix)
        curves[name], used["llfr" + suffix] = towards_ufr(market, name, ufr, llfr, journal)
        used["ufr" + suffix] = ufr
    return _Built(blend(curves, weights, journal) if weights else curves[method], method, market, used)


def _choose_method(given: CurveInput, day: date | None, journal: Journal) -> str | None:
    """The named method, else for swap quotes the one in force. Published zero rates need none."""
    if given.method is not None and given.method not in methods():
        raise InputError.of("unknown_choice", "/method", f"Choose from {', '.join(methods())}.")
    if given.method is not None or given.swap_rates is None:
        return given.method
    period = in_force(timeline("curve-methods"), day or date.today())
    if period is None or "method" not in period:
        raise InputError.of(
            "method_unavailable",
            "/swap_rates",
            f"This service does not have the method that DNB used on {day}. "
            "Send DNB's published rates of that date as zero_rates, or name a method.",
        )
    if day is None:
        journal.warn(
            "method_assumed",
            f"Today's method, {period['method']}, is used. Give valuation_date or method to choose.",
        )
    return str(period["method"])


def _blend_weights(method: str | None, day: date | None) -> Parameter | None:
    periods = (
        [p for p in timeline("curve-methods") if "blend" in p and p["method"] == method] if method else []
    )
    if not periods:
        return None
    period = in_force(periods, day) if day else None
    if period is None:
        detail = (
            f"The weights of {method} depend on the date. "
            f"Give a valuation_date from {periods[0].valid_from} to {periods[-1].valid_until}."
        )
        raise InputError.of("method_needs_date", "/method", detail)
    return period.parameters["blend"]


def _ufr_parts(method: str | None, weights: Parameter | None) -> dict[str, str]:
    """The UFR methods involved, each with the suffix of its parameters: `ufr`, or `ufr_2015` in a blend."""
    if weights:
        return {name: "_" + name.removeprefix("dnb-") for name in weights.value}
    known = method_parameters()
    return {method: ""} if method is not None and method in known and "alpha" in known[method].value else {}


def _check_parameters(given: Mapping[str, float], method: str | None, parts: Mapping[str, str]) -> None:
    needed = ["ufr" + suffix for suffix in parts.values()]
    allowed = needed + ["llfr" + suffix for suffix in parts.values()]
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


def _warn_of_reach(given: CurveInput, last: float, used: list[str], journal: Journal) -> None:
    """DNB's methods read the market up to a set maturity: say so if the quotes end elsewhere."""
    values = [method_parameters()[name].value for name in used]
    reach = max(
        float(end) for value in values for end in (value["smoothing_point"], *value.get("llfr_weights", ()))
    )
    if last < reach:
        journal.warn(
            "quotes_end_early",
            f"The method reads rates up to {reach:g} years, but yours end at {last:g}. The last forward rate fills the gap.",
        )
    elif last > reach and given.swap_rates:
        journal.warn("quotes_replaced", f"The method does not use your quotes past {reach:g} years.")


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
