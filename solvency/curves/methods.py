"""DNB's methods, as the timeline `curve-methods` gives them, and which of them a curve takes."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import ClassVar, NamedTuple

from solvency.faults import InputError, advice
from solvency.journal import Journal
from solvency.rules import RuleSet, timeline
from solvency.rules.typed import Method, typed


@dataclass(frozen=True, slots=True)
class ConstantForward(Method):
    """Past the smoothing point, the market's forward rate over its last stretch continues."""

    name: ClassVar[str] = "constant_forward"
    source: str
    smoothing_point: int
    forward_from: int

    @property
    def reach(self) -> int:
        """The longest maturity that it reads."""
        return self.smoothing_point


@dataclass(frozen=True, slots=True)
class TowardsUfr(Method):
    """Past the smoothing point, the forward rate tends from the last liquid one (LLFR) to the UFR."""

    name: ClassVar[str] = "towards_ufr"
    source: str
    smoothing_point: int
    alpha: float
    llfr_weights: Mapping[int, float]
    llfr_days: int = 1  # over which DNB averaged the LLFR

    @property
    def reach(self) -> int:
        """The longest maturity that it reads."""
        return max(self.llfr_weights)


@dataclass(frozen=True, slots=True)
class _Definition:
    extension: ConstantForward | TowardsUfr


@dataclass(frozen=True, slots=True)
class Period:
    """The method in force, if this service has it; with `blend`, a weighted mean of other methods."""

    period: RuleSet
    method: str | None = None
    blend: Mapping[str, float] | None = None


class _Timeline(NamedTuple):
    periods: list[Period]
    extensions: dict[str, ConstantForward | TowardsUfr]


def _read_timeline() -> _Timeline:
    """A parameter that is no field of `Period` defines the method of its name."""
    read = _Timeline([], {})
    for period in timeline("curve-methods"):
        own = {}
        for name, parameter in period.parameters.items():
            if name in Period.__slots__:
                own[name] = parameter.value
            else:
                place = f"{period.id}.{name}"
                read.extensions[name] = typed(
                    _Definition, parameter.value, place, source=parameter.source
                ).extension
        read.periods.append(typed(Period, own, period.id, period=period))
    return read


_TIMELINE = _read_timeline()


@cache
def methods() -> tuple[str, ...]:
    """The names of DNB's methods."""
    periods, extensions = _TIMELINE
    return tuple(sorted({period.method for period in periods if period.method} | set(extensions)))


def extensions_of(method: str, blend: Period | None) -> dict[str, ConstantForward | TowardsUfr]:
    """How a method extends the market, by name: in one way, in several for a blend, or not at all."""
    known = _TIMELINE.extensions
    return {name: known[name] for name in (blend and blend.blend) or [method] if name in known}


def _in_force(day: date) -> str | None:
    return next(period.method for period in _TIMELINE.periods if period.period.covers(day))


def named_method(name: str, day: date | None, journal: Journal) -> str:
    """The method that a request names."""
    if name not in methods():
        raise InputError.of("unknown_choice", "/method", advice(name, methods()))
    if day is not None and (used := _in_force(day)) not in (name, None):
        detail = f"DNB's method on {day} was {used}; {name} is used as you asked."
        journal.warn("method_not_in_force", detail)
    return name


def method_of_the_day(day: date | None, journal: Journal) -> str:
    """The method for swap quotes when a request names none."""
    method = _in_force(day or date.today())
    if method is None:
        detail = (
            f"This service does not have the method that DNB used on {day}. "
            "Send DNB's published rates of that date as zero_rates, or name a method."
        )
        raise InputError.of("method_unavailable", "/swap_rates", detail)
    if day is None:
        journal.warn(
            "method_assumed", f"Today's method, {method}, is used. Give valuation_date or method to choose."
        )
    return method


def blend_of(method: str, day: date | None) -> Period | None:
    """The period with the day's weights, if the method is a blend."""
    blends = [period for period in _TIMELINE.periods if period.blend and period.method == method]
    found = next((blend for blend in blends if day and blend.period.covers(day)), None)
    if blends and found is None:
        first, last = blends[0].period.valid_from, blends[-1].period.valid_until
        detail = f"The weights of {method} depend on the date. Give a valuation_date from {first} to {last}."
        raise InputError.of("method_needs_date", "/method", detail)
    return found
