"""What every row has: its currency, its value in euros and its date."""

from datetime import date

import numpy as np

from schemas.holdings.columns import currencies
from schemas.holdings.kinds import EQUITY
from schemas.holdings.rows import EURO, Rows, day_number, filled, first, looked_up, nonzero
from schemas.tables import vocabulary
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array
from solvency.faults import Fault
from solvency.standard_model.sheet.balance_sheet import BONDS, EQUITY_AND_PROPERTY

VALUES = ("dirty_value", "euro_value", "value", "clean_value")  # the first that a file has counts
CURRENCIES = ("risk_currency", "local_currency", "currency", "trade_currency")
DURATIONS = ("duration", "effective_duration", "modified_duration")
SPREAD_DURATIONS = ("expected_spread_duration", "spread_duration")
UNDERLYING = (*EQUITY_AND_PROPERTY, EQUITY, "commodities", *BONDS)  # the classes that may have an exposure
_MOST_ACCRUED = 0.5  # of the value; more is an amount in another currency


def read_values(rows: Rows) -> Array:
    """Set the currency and the value. Gives the accrued interest that was added to the value."""
    everywhere = rows.counting.copy()
    rows.fields["currency"] = rows.read(*CURRENCIES, where=everywhere)
    foreign = rows.read("base_currency", where=everywhere) > EURO
    why = "The values must be in euros, but the portfolio's currency is not EUR."
    rows.refuse(foreign, "value", "not_in_euros", why, ["base_currency"], once=True)
    column = rows.in_file(*VALUES)
    value = rows.cells(column, everywhere) if column else rows.read("value", where=everywhere)
    others = ("local_value", "foreign_value")
    priced = rows.in_file("notional", "nominal") and not rows.table.unknown  # a list of swaps needs no values
    if not (column or priced or rows.in_file(*others) or filled(value).any()):
        detail = "The header lacks the column value or marktwaarde: the market value in euros."
        rows.faults.insert(0, Fault("missing_column", "", detail, sheet=rows.table.origin.sheet))
    at_home = np.isnan(value) & (rows["currency"] == EURO)
    rows.fields["value"] = first(value, rows.read(*VALUES, "local_value", where=at_home))
    if (unvalued := np.isnan(rows["value"])).any():
        why = "The row has a value only in another currency than the euro. Add a column with the value in euros."
        rows.refuse(
            unvalued & filled(rows.glance(*others)), "value", "not_in_euros", why, others, once=not column
        )
    if column == "value" and column not in rows.table.mapped:
        _doubt_the_currency(rows)
    has_interest = column == "dirty_value" or (column != "clean_value" and rows.in_file("clean_value"))
    return rows.nothing if has_interest else _add_accrued_interest(rows, stated=column == "clean_value")


def _doubt_the_currency(rows: Rows) -> None:
    """A plain value is in euros, unless its header or a column of exchange rates suggests otherwise."""
    header = rows.table.origin.label(rows.table.origin.positions["value"])
    why = "The header gives the value in another currency than the euro."
    rows.refuse(
        rows.counting & any(sign in header for sign in "$£¥"), "value", "not_in_euros", why, once=True
    )
    if rows.in_file("exchange_rate") and not rows.in_file("local_value") and "€" not in header:
        detail = "foreign values were taken as euros, though the file has exchange rates. If so, put EUR in the header."
        rows.warn(rows["currency"] > EURO, "values_taken_as_euros", detail)


def _add_accrued_interest(rows: Rows, stated: bool) -> Array:
    """A list that gives accrued interest beside the value gives the value without it (convention)."""
    columns = ("accrued_interest", "local_accrued_interest")
    if not rows.in_file(*columns):
        return rows.nothing
    valued = filled(rows["value"])
    accrued = rows.read("accrued_interest", where=valued)
    local = nonzero(rows.read("local_accrued_interest", where=valued & np.isnan(accrued)))
    accrued = first(accrued, in_euros(rows, local))
    too_large = (rows["currency"] > EURO) & (np.abs(accrued) > _MOST_ACCRUED * nonzero(np.abs(rows["value"])))
    why = "The accrued interest must be in euros, as the value is."
    rows.refuse(too_large | (filled(local) & np.isnan(accrued)), "value", "not_in_euros", why, columns)
    if not stated:
        detail = "accrued interest was added to the value. If that has it already, set the column to null in the mapping."
        rows.warn(filled(nonzero(accrued)), "accrued_interest_added", detail, accrued)
    rows.fields["value"] = rows["value"] + np.nan_to_num(accrued)
    return accrued


def in_euros(rows: Rows, local: Array) -> Array:
    """Amounts in each row's own currency, at the rate that its two values imply, or else that it gives; or NaN."""
    foreign = rows["currency"] > EURO
    if not (foreign & filled(local)).any():
        return local
    by_value = nonzero(rows.glance(*VALUES)) / nonzero(rows.glance("local_value"))
    by_exposure = nonzero(rows.glance("exposure")) / nonzero(rows.glance("local_exposure"))
    implied = np.abs(first(by_exposure, by_value))
    quoted = _quoted_rates(rows, foreign & filled(local) & np.isnan(implied))
    return np.where(foreign, local * first(implied, quoted), local)


def _quoted_rates(rows: Rows, needed: Flags) -> Array:
    """Euros for a unit of each row's currency. A file quotes all one way, as the ECB does unless its rates show otherwise."""
    if not (needed.any() and rows.in_file("exchange_rate")):
        return rows.nothing
    rates = rows.glance("exchange_rate")
    rates = np.where((rates > 0.0) & (rates != 1.0), rates, np.nan)  # 0 and 1 are fillers
    parity = vocabulary.words("holdings-codes")["parity"]
    sides = (
        0 if code in parity["on_either_side"] else -1 if code in parity["above_the_euro"] else 1
        for code in currencies()
    )
    per_euro = (
        np.nansum(np.log(rates) * looked_up(sides, rows["currency"]), where=rows["currency"] > EURO) >= 0.0
    )
    way = "units of the currency for a euro" if per_euro else "euros for a unit of the currency"
    detail = f"the exchange rate was read as {way}. To be sure, give the value in that currency too."
    rows.warn(needed & filled(rates), "exchange_rate_assumed", detail)
    return 1.0 / rates if per_euro else rates


def check_dates(rows: Rows, valuation_date: date | None) -> None:
    """A holding that stands under two dates would count twice. Any other date than the request's is a warning."""
    days = rows.glance("position_date")
    distinct = np.unique(days[filled(days)])
    if len(distinct) > 1:
        column = rows.in_file("instrument_id", "name", "class")
        _, holding = np.unique(rows.table[column] if column else np.zeros(len(rows)), return_inverse=True)
        if "portfolio" in rows.table:
            holding = rows.table["portfolio"] + 1
        latest = np.full(holding.max() + 1, -np.inf)
        np.fmax.at(latest, holding, days)
        twice = days < latest[holding]
        why = "The file has this under a later date too. Keep the rows of one date."
        rows.refuse(twice, "value", "several_dates", why, ["position_date"], once=True)
    if valuation_date is not None:
        other = filled(days) & (days != day_number(valuation_date))
        dates = ", ".join(np.unique(days[other])[:3].astype("datetime64[D]").astype(str))
        rows.warn(
            other, "holdings_of_other_date", f"the date is {dates}, not the request's {valuation_date}."
        )
