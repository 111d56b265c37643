"""The benefits that a projection takes from a balance sheet."""

from dataclasses import replace

import numpy as np

from solvency.arrays import Array
from solvency.curves import NodeCurve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.timing import Timed
from solvency.series import MAX_YEARS, YEARS, Series
from solvency.simulation.economies.paths import Economy
from solvency.simulation.economies.random_streams import Streams
from solvency.simulation.liabilities.patterns import on_whole_years
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import timed_benefits
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import expected_inflation, value_provisions

PLACE = "/fund/balance_sheet"
DEFAULT_DURATION = 20.0  # years; of provisions that a balance sheet with its own S1 gives as a value alone


def with_curve(sheet: BalanceSheet, economy: Economy) -> BalanceSheet:
    """A balance sheet with its own S1 may have no curve. It then takes the economy's of today."""
    if sheet.curve is not None:
        return sheet
    one = Streams(seed=0, first=0, count=1, years=1)
    rates = economy.part(one).draw(one, frozenset()).curves.whole(0, slice(None))[:, 0]
    return replace(sheet, curve=NodeCurve(YEARS, YEARS * np.log1p(rates)))


def sheet_cash_flows(sheet: BalanceSheet, journal: Journal) -> Array:
    """On whole years, before indexation and without a risk margin, and scaled to any value given."""
    try:
        provisions = value_provisions(replace(sheet, insurance_risk=None), Basis.of(sheet, Journal()))
    except InputError as error:
        raise error.under(PLACE) from None
    if provisions.cash_flows is None and provisions.duration is None:
        provisions = provisions._replace(duration=DEFAULT_DURATION)
        detail = f"The provisions are projected as one payment in {DEFAULT_DURATION:g} years. Give their cash flows."
        journal.warn("duration_assumed", detail)
    elif provisions.cash_flows is None:
        journal.warn("one_payment", "A value with a duration is projected as one payment. Give cash flows.")
    timed, curve = timed_benefits(sheet, provisions, journal), Basis.of(sheet, journal).curve
    growth = 1.0 + expected_inflation(sheet.indexation) if sheet.indexation.type == "unconditional" else 1.0
    years = np.arange(MAX_YEARS + 1.0)
    per_unit: Array = np.power(growth, years)
    if (timed.closing.times % 1.0).any():
        # A payment's value, not its amount, is shared between two year-ends: the provisions and their duration stay.
        timed = Timed(
            *(Series(part.times, part.values * curve.discount_factors(part.times)) for part in timed)
        )
        per_unit *= curve.discount_factors(years)
    return on_whole_years(timed, journal) / per_unit
