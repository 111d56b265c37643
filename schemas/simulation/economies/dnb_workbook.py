"""DNB's workbook, in Dutch or English. Its sheets are known by the number that starts their names."""

import html
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from itertools import filterfalse
from pathlib import Path

import numpy as np

from schemas.simulation.economies.dnb_blocks import (
    DUTCH_NAMES,
    MATURITIES,
    MOST_YEARS,
    STATES,
    Block,
    Rows,
    check_name,
    filled,
    refuse_risk_neutral,
)
from schemas.tables import TableOptions, Upload, read_grids
from solvency.faults import Fault, InputError, UnreadableError
from solvency.simulation.economies.cp2022.parameters import COUNT, Parameters

_SHEET_NAME = re.compile(r"<(?:\w+:)?sheet\s[^>]*?\bname=\"([^\"]*)\"")
_NUMBERED = re.compile(r"\s*([0-9]{1,2})[ _.-]")
_DNBS_WORDS = re.compile(
    r"toestandsvariabele|state_?variable|aandelenrendement|prijsinflatie_nl|_p[hs]i", re.I
)
_DISCOUNT_FACTORS = re.compile(r"disco[un]|deflator", re.I)
_EXAMPLE = re.compile(r"voorbeeld|example", re.I)  # a P-set has a sheet that shows how to discount
_DAMAGED = (zipfile.BadZipFile, zlib.error, KeyError, ValueError, OSError, RuntimeError, EOFError)


def numbered_sheets(file: Upload | Path) -> dict[int, str]:
    """The names of DNB's sheets by their numbers; none for any other file."""
    try:
        with (
            zipfile.ZipFile(file if isinstance(file, Path) else io.BytesIO(file.data)) as archive,
            archive.open("xl/workbook.xml") as index,
        ):
            names = map(html.unescape, _SHEET_NAME.findall(index.read(2**20).decode(errors="replace")))
    except _DAMAGED:
        return {}
    sheets: dict[int, str] = {}
    for name in filterfalse(_EXAMPLE.search, names):
        if number := _NUMBERED.match(name):
            sheets.setdefault(int(number[1]), name)
        if _DISCOUNT_FACTORS.search(name):
            sheets[Block.DISCOUNT_FACTORS] = name
    is_dnbs = sheets.keys() >= {Block.PHI, Block.PSI} or any(map(_DNBS_WORDS.search, sheets.values()))
    return sheets if is_dnbs else {}


def read_sheets(file: Upload | Path, options: TableOptions, wanted: Sequence[Block]) -> dict[Block, Rows]:
    """These blocks of a real-world set."""
    check_name(file.name)
    names = numbered_sheets(file)
    if Block.DISCOUNT_FACTORS in names:
        raise refuse_risk_neutral("it has a sheet of discount factors")
    sheets = {}
    if not (missing := [block for block in wanted if block not in names]):
        sheets = _read(file, options, [names[block] for block in wanted])
        missing = [block for block in wanted if names[block] not in sheets]
    if missing:
        detail = (
            f"DNB's workbook also has {', '.join(DUTCH_NAMES[block] for block in missing)}, or English names "
            "with those numbers; here they are absent or empty."
        )
        if Block.V in wanted and Block.PARAMETERS in names:
            detail += " The economy cp2022 needs no paths: it generates them from the sheets 0, 7 and 8."
        raise InputError.of("missing_sheet", "", detail)
    return {block: sheets[names[block]] for block in wanted}


def _read(file: Upload | Path, options: TableOptions, names: list[str]) -> dict[str, Rows]:
    """Those of the sheets that hold anything. The operator's own files need no sandbox, which is slower."""
    if isinstance(file, Upload):
        return {name: Rows.of(grid) for name, grid in read_grids(file, options, names, stored=True).items()}
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        with file.open("rb") as data, CalamineWorkbook.from_filelike(data) as workbook:
            sheets = map(workbook.get_sheet_by_name, names)
            found = {
                sheet.name: _stored_numbers(sheet.iter_rows(), sheet.name) for sheet in sheets if sheet.height
            }
    except CalamineError:
        raise UnreadableError.of("unreadable_workbook", "", "The workbook is damaged.") from None
    return {name: rows for name, rows in found.items() if rows.values.size}


def _stored_numbers(rows: Iterable[Sequence[object]], sheet: str) -> Rows:
    values = np.array(
        [
            np.array([cell if type(cell) in (float, int) else np.nan for cell in row], np.float64)
            for row in rows
        ]
    )
    filled = np.isfinite(values)
    kept = np.flatnonzero(filled.any(axis=1))
    return Rows(values[kept][:, filled.any(axis=0)], kept + 1, sheet)


def read_model(file: Upload | Path, options: TableOptions) -> tuple[Parameters, np.ndarray, np.ndarray]:
    """A quarter's parameters, phi and Psi."""
    sheets = read_sheets(file, options, (Block.PARAMETERS, Block.PHI, Block.PSI))
    terms = filled(sheets, {Block.PHI: (MATURITIES, MOST_YEARS + 1), Block.PSI: (MATURITIES, STATES)})
    return _parameters(sheets[Block.PARAMETERS]), terms[Block.PHI], terms[Block.PSI]


def _parameters(sheet: Rows) -> Parameters:
    """By position, as the labels mix Greek and Cyrillic letters: the column with the most numbers, from the top."""
    is_number = np.isfinite(sheet.values)
    column = int(is_number.sum(axis=0).argmax())
    rows = sheet.numbers[is_number[:, column]]
    if len(rows) != COUNT or rows[-1] - rows[0] != COUNT - 1:
        detail = f"This sheet has {len(rows)} values. The model takes {COUNT}, one below the other, as in C3 to C49."
        raise InputError([Fault("bad_parameters", "", detail, sheet=sheet.sheet)])
    return Parameters.of(sheet.values[is_number[:, column], column].tolist())
