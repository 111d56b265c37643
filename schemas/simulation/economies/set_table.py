"""A scenario set as a table, with a row for each scenario and year."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from schemas.tables import Column, Table, TableOptions, Upload, read_table
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.series import MAX_YEARS
from solvency.simulation.economies import ScenarioSet
from solvency.simulation.economies.paths import DRIVERS

RETURN_COLUMNS = {f"{driver}_return": driver for driver in DRIVERS}
MATURITIES = (*range(1, 31), 35, 40, 45, 50, 60, 70, 80, 90, 100)
COLUMNS = (
    Column("scenario", "integer", ("scenarionummer", "path", "pad"), required=True),
    Column("year", "integer", ("jaar",), required=True),
    Column("inflation", "rate", ("inflatie", "prijsinflatie")),
    Column("wage_growth", "rate", ("looninflatie", "loongroei")),
    Column("equity_return", "number", ("equity_returns", "aandelenrendement")),
    Column("other_equity_return", "number", ("other_equity_returns",)),
    Column("property_return", "number", ("property_returns", "vastgoedrendement")),
    Column("commodities_return", "number", ("commodities_returns", "grondstoffenrendement")),
    Column("rate", "rate", ("rente",)),
    *(Column(f"rate_{years}", "rate", (f"rente_{years}",)) for years in MATURITIES),
)


def read_set_table(upload: Upload, options: TableOptions, journal: Journal) -> ScenarioSet:
    """Its rows may come in any order."""
    try:
        table = read_table(upload, COLUMNS, options, journal)
    except InputError as error:
        hint = " DNB's CSV has no header, and is known by holding nothing but numbers."
        raise type(error)(
            replace(fault, detail=fault.detail + hint) if fault.code == "no_header" else fault
            for fault in error.faults
        ) from None
    return _from_table(table, journal)


def _from_table(table: Table, journal: Journal) -> ScenarioSet:
    rates = {float(years): f"rate_{years}" for years in MATURITIES if f"rate_{years}" in table}
    faults = list(_column_faults(table, bool(rates)))
    if faults:
        raise InputError(faults)
    order = _ordered_rows(table)

    def paths(name: str, first_year: int = 1) -> Array:
        rows = order[:, first_year:]
        if np.nan_to_num(table[name][order[:, :first_year]]).any():
            journal.warn(
                "unused_field", f"Year 0 is today, so its {name} is not used. The first is that of year 1."
            )
        if (empty := table.empty[name][rows]).any():
            faults.append(
                table.fault(
                    int(rows[empty].min()), name, "missing", f"Give {name} for this scenario and year."
                )
            )
        values: Array = table[name][rows]
        return values

    zero_rates = {time: paths(name, 0) for time, name in (rates or {1.0: "rate"}).items()}
    returns = {driver: paths(column) for column, driver in RETURN_COLUMNS.items() if column in table}
    inflation, wages = paths("inflation"), paths("wage_growth") if "wage_growth" in table else None
    if faults:
        raise InputError(faults)
    with np.errstate(invalid="ignore", divide="ignore"):  # rates out of range are refused once they are drawn
        return ScenarioSet.of_zero_rates(zero_rates, returns, inflation, wages)


def _column_faults(table: Table, by_maturity: bool) -> Iterable[Fault]:
    for name in ("inflation", "equity_return"):
        if name not in table:
            yield Fault("missing_column", "", f"Give a column {name}.")
    if by_maturity == ("rate" in table):
        detail = (
            "Give either one column rate, for flat curves, or columns by maturity such as rate_1 and rate_10."
        )
        yield Fault("conflicting_fields" if by_maturity else "missing_column", "", detail)


def _ordered_rows(table: Table) -> np.ndarray:
    """The table's row for each scenario and each year from 0. Scenarios go by their numbers."""
    numbers, scenario = np.unique(table["scenario"], return_inverse=True)
    years = table["year"]
    if (wrong := (years < 0) | (years > MAX_YEARS)).any():
        detail = f"Count years from 0, which is today and holds today's rates, to at most {MAX_YEARS}."
        raise InputError([table.fault(int(wrong.argmax()), "year", "out_of_range", detail)])
    length = max(int(years.max()), 1) + 1
    places = scenario * length + years.astype(np.int64)
    order = np.argsort(places, kind="stable")
    if (twice := np.flatnonzero(np.diff(places[order]) == 0)).size:
        detail = "This scenario has this year twice. Give it once."
        raise InputError([table.fault(int(order[twice[0] + 1]), "year", "ragged_scenarios", detail)])
    if len(order) != len(numbers) * length:
        gaps = np.flatnonzero(places[order] != np.arange(len(order)))
        which, year = divmod(int(gaps[0]) if len(gaps) else len(order), length)
        detail = (
            f"Scenario {numbers[which]:g} lacks year {year}. Give every scenario the years 0 to {length - 1}."
        )
        raise InputError.of("ragged_scenarios", "", detail)
    return order.reshape(len(numbers), length)
