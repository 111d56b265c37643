"""The yardstick (maatstaf) that a fund's indexation follows, and its expected growth (Besluit FTK art. 15)."""

from datetime import date
from typing import Protocol

from solvency.choices import OneOf
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet, timeline
from solvency.rules.statutory import TIMELINE, statutory_parameters
from solvency.series import Series
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import NO_FORECAST, Outlook

YARDSTICKS = OneOf("prices", "wages", "fixed")


class FollowsYardstick(Protocol):
    """The fields that all three policy requests have for this."""

    @property
    def sheet(self) -> BalanceSheet: ...
    @property
    def yardstick(self) -> str | None: ...
    @property
    def wage_forecast(self) -> Series | None: ...
    @property
    def yardstick_rate(self) -> float | None: ...
    @property
    def discount_rate(self) -> float | None: ...


def parameter_day(sheet: BalanceSheet, journal: Journal) -> date:
    """The sheet's date; with a warning, the nearest that has statutory parameters."""
    first = timeline(TIMELINE)[0].valid_from or date.min
    if sheet.valuation_date is None:
        journal.warn("parameters_assumed", "Today's statutory parameters are used. Give valuation_date.")
        return date.today()
    if sheet.valuation_date < first:
        detail = f"The statutory parameters of {first} are used; there are none older."
        journal.warn("parameters_assumed", detail)
    return max(sheet.valuation_date, first)


def parameters_of(sheet: BalanceSheet, journal: Journal) -> RuleSet:
    """The statutory parameters for the sheet's date."""
    parameters = statutory_parameters(parameter_day(sheet, journal))
    assert parameters is not None
    return parameters


def price_outlook(sheet: BalanceSheet, journal: Journal) -> Outlook:
    """The statutory price inflation, with the sheet's forecast for the first years."""
    if sheet.indexation.inflation_forecast is None and not warned("no_inflation_forecast", journal):
        journal.warn("no_inflation_forecast", NO_FORECAST)
    return Outlook.statutory(parameters_of(sheet, journal), "prices", sheet.indexation.inflation_forecast)


def own_outlook(request: FollowsYardstick, journal: Journal) -> Outlook:
    """The growth of the fund's own yardstick, and the rate that it discounts that growth with."""
    parameters = parameters_of(request.sheet, journal)
    if request.yardstick == "wages":
        outlook = Outlook.statutory(parameters, "wages", request.wage_forecast)
        if request.wage_forecast is None:
            detail = "The law takes the CPB's forecasts of wages for the first years. Give wage_forecast."
            journal.warn("no_wage_forecast", detail)
    elif request.yardstick == "fixed":
        if request.yardstick_rate is None:
            raise InputError.of("missing", "/yardstick_rate", "Give the fixed yearly rate, such as 0.02.")
        outlook = Outlook.statutory(parameters)._replace(rate=request.yardstick_rate)
    else:
        outlook = price_outlook(request.sheet, journal)
    if request.discount_rate is None:
        return outlook
    if request.discount_rate > outlook.discount_rate:
        detail = (
            f"Besluit FTK art. 15 lid 3 allows at most {outlook.discount_rate:g}, the net return on equity."
        )
        raise InputError.of("above_statutory_limit", "/discount_rate", detail)
    return outlook._replace(discount_rate=request.discount_rate)


def on_wages(request: FollowsYardstick, outlook: Outlook) -> Outlook:
    """The same outlook for a fund that follows wages: what a warning compares with."""
    wages = Outlook.statutory(parameters_of(request.sheet, Journal()), "wages", request.wage_forecast)
    return wages._replace(discount_rate=outlook.discount_rate)


def warn_of_yardstick(request: FollowsYardstick, outlook: Outlook, with_wages: str, journal: Journal) -> None:
    """For an answer that a higher growth would move. `with_wages` says how."""
    if request.yardstick is None:
        detail = f"The fund is taken to follow prices. With wages, {with_wages}. Give yardstick."
        journal.warn("yardstick_assumed", detail)
    own = request.sheet.indexation.inflation
    if request.yardstick != "fixed" and own is not None and own > outlook.rate:
        detail = (
            f"The statutory rule expects {outlook.rate:.2%} a year, not the {own:.2%} of indexation.inflation. "
            "To count on more, set yardstick to fixed and give yardstick_rate."
        )
        journal.warn("inflation_not_used", detail)


def warn_of_discount_rate(request: FollowsYardstick, outlook: Outlook, lower: str, journal: Journal) -> None:
    """For an answer that a lower rate would move. `lower` says how."""
    if request.discount_rate is None:
        detail = (
            f"Future indexation is discounted at the highest rate that the law allows, {outlook.discount_rate:.2%}. "
            f"At a lower one, {lower}. Give discount_rate."
        )
        journal.warn("highest_discount_rate_assumed", detail)


def warn_of_unused_yardstick(request: FollowsYardstick, journal: Journal) -> None:
    """For an answer in which the statutory rule plays no part."""
    if request.yardstick in ("wages", "fixed") or request.discount_rate is not None:
        detail = "yardstick and discount_rate serve only the statutory rule for conditional indexation."
        journal.warn("unused_field", detail)


def warned(code: str, journal: Journal) -> bool:
    """Whether the solvency test, say, has given this kind of warning already."""
    return any(notice.code == code for notice in journal.warnings)
