"""The net return of each year: the fund's own figure, held to the statutory ceiling."""

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.returns.ceiling import return_ceiling
from solvency.policy.starting_point import curve_of, is_statutory, parameters_of
from solvency.rules import RuleSet
from solvency.series import Series
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import (
    yearly_steps,
)
from solvency.standard_model.own_funds.risk_profile import price_all
from solvency.standard_model.sheet.holdings import Basis


def forward_rates(curve: Curve, years: int) -> Array:
    """The one-year rates that today's curve implies for the years 1, 2, …"""
    factors = curve.discount_factors(np.arange(years + 1.0))
    return factors[:-1] / factors[1:] - 1.0


def expected_returns(
    sheet: BalanceSheet, given: float | Series | None, years: int, pointer: str, journal: Journal
) -> Array:
    """The net return of each year: the caller's, held to the statutory ceiling, or else that ceiling.

    A series holds each value for the years up to its time, and its last from then on.
    """
    asked = None
    if isinstance(given, Series):
        asked = yearly_steps(given, years)
    elif given is not None:
        asked = np.full(years, given)
    parameters = parameters_of(sheet, journal) if is_statutory(sheet.rules) else None
    portfolio = sheet.strategic or sheet.portfolio
    if parameters is None or not portfolio.assets:
        reason = "is known from 2015 only" if portfolio.assets else "needs the assets"
        if asked is None:
            raise InputError.of(
                "missing", pointer, f"Give the expected return: the statutory ceiling {reason}."
            )
        journal.warn(
            "return_not_checked", f"The expected return is taken as given: the statutory ceiling {reason}."
        )
        if journal.explaining:
            journal.step(
                "expected_returns",
                "The expected return of each year",
                "given",
                asked,
                "The fund's own figure",
                given=asked,
            )
        return asked
    ceiling = _ceiling(sheet, parameters, years, journal)
    if asked is None:
        journal.warn(
            "highest_return_assumed",
            "The expected return is the highest that the law allows. Give expected_return.",
        )
        asked = ceiling
    elif (asked > ceiling + 1e-12).any():
        year = int(np.argmax(asked > ceiling + 1e-12))
        detail = (
            f"The expected return is lowered to the statutory ceiling in {int((asked > ceiling).sum())} of "
            f"{years} years, first in year {year + 1}, to {ceiling[year]:.2%}."
        )
        journal.warn("return_capped", detail)
    returns = np.minimum(asked, ceiling)
    if journal.explaining:
        journal.step(
            "expected_returns",
            "The expected return of each year",
            "where(given < ceiling, given, ceiling)",
            returns,
            "Besluit FTK art. 23a lid 1",
            given=asked,
            ceiling="return_ceiling",
        )
    return returns


def _ceiling(sheet: BalanceSheet, parameters: RuleSet, years: int, journal: Journal) -> Array:
    place = "/strategic" if sheet.strategic else ""
    basis = Basis(sheet.rules, sheet.curve, Journal(), place)
    holdings, _ = price_all(sheet.strategic or sheet.portfolio, basis)
    basis.journal.check()
    mix = return_ceiling(
        ((h.position.asset_class, h.position.rating, float(h.value)) for h in holdings), parameters
    )
    forwards = forward_rates(curve_of(sheet), years)
    ceiling = np.asarray(mix.at(forwards))
    if not (np.abs(ceiling) < 1.0).all():
        detail = "This portfolio is so geared that the statutory parameters give it no expected return."
        raise InputError.of("no_expected_return", f"{place}/assets", detail)
    if journal.explaining:
        journal.step(
            "return_ceiling",
            f"The highest net return allowed in each year; the weights are those of {', '.join(mix.categories)}",
            "safe_weight * forward_rates + weights @ (net_returns + volatilities ** 2 / 2) - variance / 2",
            ceiling,
            "Besluit FTK art. 23a lid 1, 5 and 6",
            safe_weight=mix.safe_weight,
            forward_rates=forwards,
            weights=mix.weights,
            net_returns=mix.net_returns,
            volatilities=mix.volatilities,
            variance=mix.variance,
        )
    return ceiling
