"""What it costs, by the statutory rule, to index for ever (Besluit FTK art. 15 lid 3)."""

from functools import lru_cache
from typing import NamedTuple, Self

import numpy as np

from solvency.arrays import Array, Num
from solvency.journal import Journal
from solvency.liabilities.timing import Timed, shares_in_advance
from solvency.rules import RuleSet
from solvency.rules.framework import FutureProofIndexation
from solvency.rules.statutory import figures, indexation_discount_rate, statutory_parameters
from solvency.series import MAX_YEARS, Series
from solvency.standard_model.sheet.balance_sheet import BalanceSheet
from solvency.standard_model.sheet.provisions import Provisions

SOURCE = "Besluit FTK art. 15 lid 3"
NO_FORECAST = (
    "The cost of full indexation is not quite the statutory one, which takes the CPB's forecasts for the "
    "first years. Give indexation.inflation_forecast."
)


class Outlook(NamedTuple):
    """The yardstick's expected growth: `forecast` for years 1, 2, …, then `rate`; and R, to discount with."""

    rate: float
    discount_rate: float
    forecast: tuple[float, ...] = ()

    @classmethod
    def statutory(
        cls, parameters: RuleSet, yardstick: str = "prices", forecast: Series | None = None
    ) -> Self:
        """From the statutory parameters. A forecast for year t holds since the one before it."""
        law = figures(parameters)
        yearly: tuple[float, ...] = ()
        if forecast is not None:
            yearly = tuple(yearly_steps(forecast, int(np.ceil(forecast.times[-1]))).tolist())
        return cls(
            law.least_growth(yardstick),
            indexation_discount_rate(parameters),
            law.first_years(yardstick, yearly),
        )

    def yearly(self) -> Array:
        """The expected growth in each of the years 1 to `MAX_YEARS`."""
        return np.array([*self.forecast, *[self.rate] * MAX_YEARS][:MAX_YEARS])

    def after(self, years: int) -> Self:
        """The same outlook, seen that many years on."""
        return self._replace(forecast=self.forecast[years:])

    def grown(self, times: Array, share: float = 1.0) -> Array:
        """What 1 has grown to at each time, with this share of the expected growth granted every year."""
        return np.exp(accumulated(np.log1p(share * self.yearly()), times))

    def cost_weights(self, times: Array) -> Array:
        """(index(t) - 1) / (1 + R)^t: the cost of full indexation per unit of cash flow."""
        return cost_per_unit(self.grown(times), self.discount_rate, times)


def cost_per_unit(price_index: Array, equity_return: float, times: Array) -> Array:
    """What indexation adds to a payment of 1, discounted at the return on equity."""
    weights: Array = (price_index - 1.0) * (1.0 + equity_return) ** -times
    return weights


def indexation_cost(cash_flows: Array, price_index: Array, equity_return: float, times: Array) -> Num:
    """The value of indexing these cash flows for ever."""
    cost: Num = cash_flows @ cost_per_unit(price_index, equity_return, times)
    return cost


def ratio_for_cost(threshold: float, cost: Num, provisions: Num, other: Num) -> Num:
    """The coverage ratio that has this cost above the threshold."""
    return threshold + cost / (provisions + other)


def yearly_steps(rates: Series, years: int) -> Array:
    """The rate of each year: one given for year t holds since the one before it, and the last continues."""
    return rates.values[
        np.minimum(np.searchsorted(rates.times, np.arange(1.0, years + 1)), len(rates.times) - 1)
    ]


def accumulated(yearly: Array, times: Array) -> Array:
    """The sum of a yearly amount up to each time, a part of a year counting in proportion."""
    sums: Array = np.interp(times, np.arange(len(yearly) + 1.0), np.concatenate(([0.0], np.cumsum(yearly))))
    return sums


def full_indexation_ratio(sheet: BalanceSheet, provisions: Provisions, journal: Journal) -> Num | None:
    """110% + Σ CF(t)·(index(t) - 1) / (1 + R)^t / L, at the statutory price inflation (TBI-grens).

    None where the rule has no meaning: before 2015, without a date, or with unconditional indexation.
    """
    rule, day = sheet.rules.law.indexation, sheet.valuation_date
    forecast = sheet.indexation.inflation_forecast
    if day is None or not isinstance(rule, FutureProofIndexation) or sheet.indexation.type == "unconditional":
        return None
    parameters, flows = statutory_parameters(day), provisions.cash_flows
    if parameters is None:
        return None
    cost: Num
    if flows is not None and forecast is None:
        cost = float(flows.values @ _cost_weights(parameters, flows.times.tobytes()))
    elif flows is not None:
        outlook = Outlook.statutory(parameters, "prices", forecast)
        cost = float(
            indexation_cost(flows.values, outlook.grown(flows.times), outlook.discount_rate, flows.times)
        )
    elif provisions.duration is not None and sheet.curve is not None:
        detail = "The cost of full indexation from a duration is rough. Give cash flows."
        journal.warn("full_indexation_estimated", detail)
        duration = provisions.duration
        payment = provisions.value * (1.0 + sheet.curve.zero_rate(duration)) ** duration
        cost = payment * Outlook.statutory(parameters, "prices", forecast).cost_weights(np.asarray(duration))
        cost = cost if np.ndim(cost) else float(cost)
    else:
        return None
    if forecast is None:
        journal.warn("no_inflation_forecast", NO_FORECAST)
    ratio = ratio_for_cost(rule.indexation_threshold, cost, provisions.value, sheet.other_provisions)
    if journal.explaining:
        _explain(
            ratio, cost, rule, Outlook.statutory(parameters, "prices", forecast), sheet, provisions, journal
        )
    return ratio


def benefits(sheet: BalanceSheet, provisions: Provisions) -> Series:
    """One fund's expected benefits; a value with a duration counts as one payment at that duration."""
    if provisions.cash_flows is not None:
        return provisions.cash_flows
    assert sheet.curve is not None
    times = np.array([provisions.duration], dtype=np.float64)
    return Series(times, provisions.value / sheet.curve.discount_factors(times))


def timed_benefits(sheet: BalanceSheet, provisions: Provisions, journal: Journal) -> Timed:
    """The same, parted for a table by year."""
    flows, given = benefits(sheet, provisions), sheet.liabilities
    assert given is not None
    return Timed.of(flows, shares_in_advance(given.cash_flows or flows, given.membership, journal))


@lru_cache(maxsize=32)
def _cost_weights(parameters: RuleSet, times: bytes) -> Array:
    return Outlook.statutory(parameters).cost_weights(np.frombuffer(times))


def _explain(
    ratio: Num,
    cost: Num,
    rule: FutureProofIndexation,
    outlook: Outlook,
    sheet: BalanceSheet,
    provisions: Provisions,
    journal: Journal,
) -> None:
    flows = benefits(sheet, provisions)
    journal.step(
        "full_indexation_cost",
        "The value of indexing all rights for ever with the statutory price inflation",
        indexation_cost,
        cost,
        f"{SOURCE} and art. 23a",
        cash_flows=flows.values,
        times=flows.times,
        price_index=outlook.grown(flows.times),
        equity_return=outlook.discount_rate,
    )
    journal.step(
        "full_indexation_ratio",
        "The policy ratio at which that indexation can be granted",
        ratio_for_cost,
        ratio,
        SOURCE,
        threshold=rule.indexation_threshold,
        cost="full_indexation_cost",
        provisions="technical_provisions",
        other=sheet.other_provisions,
    )
