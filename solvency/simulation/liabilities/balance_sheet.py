"""The benefits that a projection takes from a balance sheet."""

from dataclasses import replace

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import Series
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import benefits
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import expected_inflation, value_provisions

PLACE = "/fund/balance_sheet"
DEFAULT_DURATION = 20.0  # years; of provisions that a balance sheet with its own S1 gives as a value alone


def sheet_cash_flows(sheet: BalanceSheet, journal: Journal) -> Series:
    """Before indexation and without a risk margin, scaled to any value given."""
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
    flows = benefits(sheet, provisions)
    if sheet.indexation.type == "unconditional":
        return Series(flows.times, flows.values / (1.0 + expected_inflation(sheet.indexation)) ** flows.times)
    return flows
