"""Reads a scenario set from a file, zipped or not: DNB's workbook, DNB's CSV, or a table of the caller's own."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from schemas.simulation.economies.dnb_blocks import OF_A_SET, check_name, scenario_set
from schemas.simulation.economies.dnb_csv import is_headerless, read_stack
from schemas.simulation.economies.dnb_workbook import numbered_sheets, read_sheets
from schemas.simulation.economies.set_table import read_set_table
from schemas.tables import TableOptions, Upload, is_packed, is_workbook, limits, packed_name, stream, unpacked
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.simulation.economies import ScenarioSet

MAX_CSV_BYTES = 3072 * limits.MEGABYTE  # once unzipped; DNB's 100,000 scenarios take 1.1 GB
HIGHEST_MEDIAN_RETURN = 0.5


def read_set(file: Upload | Path, options: TableOptions, journal: Journal) -> ScenarioSet:
    """DNB's workbook is known by its sheets' names, and its CSV by having no header."""
    if text := _headerless_text(file):
        return checked(scenario_set(read_stack(text, options)))
    file = opened(file)
    if isinstance(file, Path) or numbered_sheets(file):
        return checked(scenario_set(read_sheets(file, options, OF_A_SET)))
    return checked(read_set_table(file, options, journal))


def _headerless_text(file: Upload | Path) -> Iterator[bytes] | None:
    """DNB's CSV in pieces; None for any other file."""
    if isinstance(file, Upload) and file.more:
        return None
    source = file if isinstance(file, Path) else file.data
    start, text = b"", stream(source, MAX_CSV_BYTES)
    with suppress(InputError):  # a workbook is a zip of several files
        start = next(text, b"")
    if not start.strip() or is_workbook(start) or not is_headerless(start):
        return None
    check_name(f"{file.name} {packed_name(source)}")
    return chain([start], text)


def opened(file: Upload | Path) -> Upload | Path:
    """The file in memory, unzipped. The operator's copy of DNB's workbook stays where it is."""
    if isinstance(file, Path):
        if numbered_sheets(file):
            return file
        limits.check(file.stat().st_size, limits.MAX_BYTES, "bytes")
        file = Upload(file.read_bytes(), file.name)
    name = f"{file.name}/{packed_name(file.data)[:200]}" if is_packed(file.data) else file.name
    return replace(unpacked(file), name=name)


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
