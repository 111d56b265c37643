"""Reads a scenario set from a file, zipped or not: DNB's workbook, DNB's CSV, or a table of the caller's own."""

from contextlib import suppress
from itertools import chain
from pathlib import Path

import numpy as np

from schemas.simulation.economies.dnb_blocks import OF_A_SET, check_name, scenario_set
from schemas.simulation.economies.dnb_csv import is_headerless, read_stack
from schemas.simulation.economies.dnb_workbook import numbered_sheets, read_sheets
from schemas.simulation.economies.set_table import read_set_table
from schemas.tables import TableOptions, Upload, is_workbook, limits, packed_name, stream, unpacked
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.simulation.economies import ScenarioSet

MAX_CSV_BYTES = 3072 * limits.MEGABYTE  # once unzipped; DNB's 100,000 scenarios take 1.1 GB
HIGHEST_MEDIAN_RETURN = 0.5


def read_set(file: Upload | Path, options: TableOptions, journal: Journal) -> ScenarioSet:
    """DNB's workbook is known by its sheets' names, and its CSV by having no header."""
    source = file if isinstance(file, Path) else file.data
    start, text = b"", stream(source, MAX_CSV_BYTES)
    if isinstance(file, Path) or not file.more:
        with suppress(InputError):  # a workbook is a zip of several files
            start = next(text, b"")
    if start.strip() and not is_workbook(start) and is_headerless(start):
        check_name(f"{file.name} {packed_name(source)}")
        return checked(scenario_set(read_stack(chain([start], text), options)))
    upload = whole(file)
    if numbered_sheets(upload.data):
        return checked(scenario_set(read_sheets(upload, options, OF_A_SET)))
    return checked(read_set_table(upload, options, journal))


def whole(file: Upload | Path) -> Upload:
    """The file in memory, unzipped."""
    if isinstance(file, Path):
        limits.check(file.stat().st_size, limits.MAX_BYTES, "bytes")
        file = Upload(file.read_bytes(), file.name)
    return unpacked(file)


def checked(found: ScenarioSet) -> ScenarioSet:
    """Refuse returns in another unit, and losses of more than everything."""
    for driver, paths in found.returns.items():
        if paths.min() < -1.0 or np.median(paths[:1000]) > HIGHEST_MEDIAN_RETURN:
            detail = (
                f"The {driver.replace('_', ' ')} returns run from {paths.min():g} to {paths.max():g}, with a mean of "
                f"{paths.mean():g}. Write a return of 5% as 0.05, not as 5 or 1.05."
            )
            raise InputError.of("rate_in_percent", "", detail)
    return found
