"""Zero rates that the operator keeps in FTK_DATA_DIR: one file with a history of dates, or a file for each."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from pathlib import Path

from schemas.core.data_dir import data_file, find_data_file, read_data_file
from schemas.tables import TableOptions, Upload, read_rates
from solvency.faults import InputError
from solvency.journal import Journal, Notice
from solvency.series import Series

_SUFFIXES = (".csv", ".xlsx", ".xls", ".ods", ".json", ".zip", ".csv.gz", ".json.gz", "")
_OF_THE_DATE = ("missing_valuation_date", "date_not_in_file")


@dataclass(frozen=True, slots=True)
class NamedRates:
    """The file NAME-2026-09-30 for that date, or else the file NAME."""

    name: str

    def __call__(self, day: date | None, journal: Journal) -> Series:
        """The rates of the day."""
        path = find_data_file(f"{self.name}-{day}", _SUFFIXES) or data_file(self.name, "/name", _SUFFIXES)
        rates, warnings = _read(path, path.stat().st_mtime_ns, self.name, day)
        for notice in warnings:
            journal.warn(notice.code, notice.detail)
        return rates


@lru_cache(maxsize=256)
def _read(path: Path, changed: int, name: str, day: date | None) -> tuple[Series, list[Notice]]:
    """The folder may hold licensed tables, so a refusal shows no cell."""
    journal, upload = Journal(), Upload(read_data_file(path, "/name"), name)
    try:
        return read_rates(upload, TableOptions(valuation_date=day), journal), journal.warnings
    except InputError as error:
        fault = error.faults[0]
        if fault.code in _OF_THE_DATE:
            raise InputError.of(fault.code, "/name", fault.detail) from None
        detail = f"The operator's file is no curve ({fault.code}). Sent as curve.zero_rates, it shows why."
        raise InputError.of("unreadable_data", "/name", detail) from None
