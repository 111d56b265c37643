"""A curve gives the zero rate and the discount factor of any maturity."""

import math
from abc import ABC, abstractmethod
from bisect import bisect_left
from typing import Self, overload

import numpy as np

from solvency.arrays import Array, Num
from solvency.journal import Journal
from solvency.series import MAX_YEARS, YEARS, Series, is_yearly


class Curve(ABC):
    """Maturities are in years, from 0 to `MAX_YEARS`; rates compound annually."""

    __slots__ = ()
    last_given: float = (
        math.inf
    )  # the maturity past which neither a given rate nor DNB's method sets the curve

    @abstractmethod
    def zero_rate(self, time: Num) -> Num:
        """The zero rate at one maturity, or at one for each fund."""

    @abstractmethod
    def zero_rates(self, times: Array) -> Array:
        """The zero rates at several maturities."""

    def discount_factors(self, times: Array) -> Array:
        """(1 + z)^-t."""
        return (1.0 + self.zero_rates(times)) ** -times

    def present_value(self, cash_flows: Series) -> float:
        """The sum of the discounted cash flows."""
        return float(cash_flows.values @ self.discount_factors(cash_flows.times))

    def warn_if_extended(self, cash_flows: Series, what: str, journal: Journal) -> None:
        """Name the value of the cash flows that lie past the last given rate. `what` is such as "the provisions"."""
        if cash_flows.times[-1] > self.last_given:
            past = cash_flows.times > self.last_given
            if value := self.present_value(Series(cash_flows.times[past], cash_flows.values[past])):
                journal.warn(
                    "curve_extended",
                    f"The curve ends at {self.last_given:g} years, and {value:,.2f} of {what} lies past that, where "
                    "its last forward rate continues. Give DNB's whole curve, or name a method.",
                )


class FlatCurve(Curve):
    """One rate for all maturities. With one rate for each fund, it serves `zero_rate` alone."""

    __slots__ = ("rate",)

    def __init__(self, rate: Num) -> None:
        self.rate = rate

    def zero_rate(self, time: Num) -> Num:
        return self.rate

    def zero_rates(self, times: Array) -> Array:
        return np.full(times.shape, self.rate)


class ShiftedCurve(Curve):
    """Another curve, with the same amount added to every zero rate."""

    __slots__ = ("base", "shift")

    def __init__(self, base: Curve, shift: float) -> None:
        self.base, self.shift = base, shift

    def zero_rate(self, time: Num) -> Num:
        return self.base.zero_rate(time) + self.shift

    def zero_rates(self, times: Array) -> Array:
        return self.base.zero_rates(times) + self.shift


class NodeCurve(Curve):
    """The forward rate is constant between the nodes, and the last one continues.

    So -ln(discount factor), called growth here, is linear between the nodes and 0 today.
    """

    __slots__ = ("_growths", "_times", "_yearly", "growths", "last_given", "times")

    def __init__(self, times: Array, growths: Array) -> None:
        ts, gs = [0.0, *times.tolist()], [0.0, *growths.tolist()]
        if ts[-1] < MAX_YEARS:
            gs.append(gs[-1] + (gs[-1] - gs[-2]) / (ts[-1] - ts[-2]) * (MAX_YEARS - ts[-1]))
            ts.append(float(MAX_YEARS))
        self.last_given = math.inf
        self._yearly: tuple[Array, Array] | None = None
        self._times, self._growths = ts, gs  # lists: far quicker than arrays for a single look-up
        self.times, self.growths = np.empty(len(ts)), np.empty(len(ts))
        self.times[-1], self.growths[-1] = ts[-1], gs[-1]
        self.times[0] = self.growths[0] = 0.0
        self.times[1 : len(times) + 1], self.growths[1 : len(times) + 1] = times, growths

    @classmethod
    def from_zero_rates(cls, rates: Series) -> Self:
        """The curve through annual zero rates, at maturities above 0."""
        return cls(rates.times, rates.times * np.log1p(rates.values))

    @overload
    def growth(self, time: float) -> float: ...
    @overload
    def growth(self, time: Array) -> Array: ...
    def growth(self, time: Num) -> Num:
        """-ln(discount factor): the maturity times its continuous zero rate."""
        if isinstance(time, np.ndarray):
            return np.interp(time, self.times, self.growths)
        ts, gs = self._times, self._growths
        i = bisect_left(ts, time, 1, len(ts) - 1)
        return gs[i - 1] + (gs[i] - gs[i - 1]) * (time - ts[i - 1]) / (ts[i] - ts[i - 1])

    def forward(self, start: float, end: float) -> float:
        """The continuous forward rate between two maturities."""
        return (self.growth(end) - self.growth(start)) / (end - start)

    def zero_rate(self, time: Num) -> Num:
        if isinstance(time, np.ndarray):
            return self.zero_rates(time)
        first = self._times[1]  # the zero rate is constant before it
        time = time if time > first else first
        return math.expm1(self.growth(time) / time)

    def zero_rates(self, times: Array) -> Array:
        if is_yearly(times):
            return (self._yearly or self._tabulate())[0][: len(times)]
        times = np.maximum(times, self._times[1])
        return np.expm1(self.growth(times) / times)

    def discount_factors(self, times: Array) -> Array:
        if is_yearly(times):
            return (self._yearly or self._tabulate())[1][: len(times)]
        return super().discount_factors(times)

    def _tabulate(self) -> tuple[Array, Array]:
        rates, factors = self._yearly = self.zero_rates(YEARS), super().discount_factors(YEARS)
        rates.flags.writeable = factors.flags.writeable = False
        return rates, factors
