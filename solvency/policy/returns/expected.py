"""The net return of each year: the fund's own figure, held to the statutory ceiling."""

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.returns.ceiling import earners, return_ceiling
from solvency.policy.returns.explanation import explain_as_given, explain_ceiling, explain_held_to_ceiling
from solvency.policy.starting_point import is_statutory
from solvency.policy.yardstick import parameters_of
from solvency.series import Series
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import yearly_steps
from solvency.standard_model.ratios import ROUNDING
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.valuation import Priced


def forward_rates(curve: Curve, years: int) -> Array:
    """The one-year rates that a curve implies for the years 1, 2, …"""
    factors = curve.discount_factors(np.arange(years + 1.0))
    return factors[:-1] / factors[1:] - 1.0


def expected_returns(
    sheet: BalanceSheet, given: float | Series | None, forwards: Array, pointer: str, journal: Journal
) -> Array:
    """For each year of `forwards`, which safe bonds earn: the caller's return or the ceiling, whichever is lower.

    A series holds each value for the years up to its time, and its last from then on.
    """
    asked = None
    if given is not None:
        asked = (
            yearly_steps(given, len(forwards)) if isinstance(given, Series) else np.full_like(forwards, given)
        )
    has_assets = bool((sheet.strategic or sheet.portfolio).assets)
    if is_statutory(sheet.rules) and has_assets:
        return _held_to_ceiling(asked, _ceiling(sheet, forwards, journal), journal)
    reason = f"the statutory ceiling {'is known from 2015 only' if has_assets else 'needs the assets'}"
    if asked is None:
        raise InputError.of("missing", pointer, f"Give the expected return: {reason}.")
    journal.warn("return_not_checked", f"The expected return is taken as given: {reason}.")
    if journal.explaining:
        explain_as_given(asked, journal)
    return asked


def _held_to_ceiling(asked: Array | None, ceiling: Array, journal: Journal) -> Array:
    if asked is None:
        asked = ceiling
        detail = (
            f"The expected return is the highest that the law allows: {ceiling[0]:.2%} in the first year. "
            "Give expected_return."
        )
        journal.warn("highest_return_assumed", detail)
    capped = np.flatnonzero(asked > ceiling + ROUNDING)
    if len(capped):
        detail = (
            f"The expected return is lowered to the statutory ceiling in {len(capped)} of {len(ceiling)} years, "
            f"first in year {capped[0] + 1}, to {ceiling[capped[0]]:.2%}."
        )
        journal.warn("return_capped", detail)
    returns = np.minimum(asked, ceiling)
    if journal.explaining:
        explain_held_to_ceiling(asked, returns, journal)
    return returns


def _ceiling(sheet: BalanceSheet, forwards: Array, journal: Journal) -> Array:
    place, parameters = "/strategic" if sheet.strategic else "", parameters_of(sheet, journal)
    basis = Basis.of(sheet, Journal(), place)
    priced = Priced.of(sheet.strategic or sheet.portfolio, basis)
    basis.journal.check()
    mix = (
        return_ceiling(earners(priced.holdings, sheet.conventions), parameters)
        if priced.total > 0.0
        else None
    )
    if mix is None or not (np.abs(ceiling := np.asarray(mix.at(forwards))) < 1.0).all():
        detail = "This portfolio is so geared that the statutory parameters give it no expected return."
        raise InputError.of("no_expected_return", f"{place}/assets", detail)
    if journal.explaining:
        explain_ceiling(mix, forwards, ceiling, parameters, journal)
    return ceiling
