"""The liabilities and the assets that a projection takes from a balance sheet."""

from dataclasses import replace

import numpy as np

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import Series
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import benefits
from solvency.standard_model.own_funds.risk_profile import price_all
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import value_provisions

PLACE = "/fund/balance_sheet"


def sheet_cash_flows(sheet: BalanceSheet, journal: Journal) -> Series:
    """The benefits, scaled to any value given, without a risk margin. It refuses what cannot be carried forward."""
    for field, given, detail in (
        (
            "own_components",
            sheet.own_components,
            "The fund's own amounts hold for today alone. Leave them out.",
        ),
        ("model", sheet.model != "standard", "A simulation uses the standard model. Leave this out."),
        (
            "indexation/type",
            sheet.indexation.type == "unconditional",
            "A simulation has nominal provisions. Make this conditional, and set policy.indexation.rule to full.",
        ),
    ):
        journal.refuse("not_projected", f"{PLACE}/{field}", detail, bool(given))
    journal.check()
    if np.any(sheet.other_provisions):
        journal.warn(
            "other_provisions_left_out", "The simulated ratios leave out other_provisions, on both sides."
        )
    if sheet.indexation.type == "conditional":
        detail = "Indexation follows policy.indexation and the economy, not the balance sheet's own field."
        journal.warn("indexation_from_policy", detail)
    try:
        provisions = value_provisions(
            replace(sheet, insurance_risk=None), Basis(sheet.rules, sheet.curve, Journal())
        )
    except InputError as error:
        raise error.under(PLACE) from None
    if provisions.cash_flows is None:
        journal.warn("one_payment", "A value with a duration is projected as one payment. Give cash flows.")
    flows = benefits(sheet, provisions)
    if flows.values.min() < 0.0:
        detail = (
            "A simulation indexes and cuts all cash flows, so none may be negative. Give the benefits alone."
        )
        raise InputError.of("not_projected", f"{PLACE}/liabilities/cash_flows", detail)
    return flows


def sheet_assets(sheet: BalanceSheet, journal: Journal) -> float:
    """The value of the positions held."""
    _, total = price_all(sheet.portfolio, Basis(sheet.rules, sheet.curve, journal, PLACE))
    journal.refuse("no_assets", f"{PLACE}/assets", "The positions must add up to more than 0.", total <= 0.0)
    journal.check()
    return float(total)
