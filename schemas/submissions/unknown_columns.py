"""Beside a balance sheet, an unknown column of amounts is refused: passing it over would drop assets or risk."""

import re
from dataclasses import replace

import numpy as np

from schemas.submissions.columns import is_input
from schemas.tables import Table, vocabulary
from schemas.tables.cells.numerals import Style, read_one
from schemas.tables.cells.spans import shown
from schemas.tables.cells.words import key
from solvency.arrays import Array
from solvency.faults import InputError

ROWS_SEEN = 200
SMALLEST_HOLDING, LARGEST_HOLDING = 0.005, 2.0  # as a share of the provisions


def check_unknown_columns(table: Table) -> None:
    """Raises a fault with a blank in the mapping for each column that looks like money."""
    if not any(map(is_input, table.columns)):
        return
    origin = table.origin
    unknown = (i for i, header in enumerate(origin.headers) if header and origin.label(i) in table.unknown)
    doubtful = {origin.label(position) for position in unknown if _looks_like_money(table, position)}
    if doubtful:
        detail = (
            'The column "{}" is not known, but looks like amounts. '
            "Give its field in the mapping, under columns, or null to pass it over."
        )
        raise InputError(
            replace(fault, code="misspelt_column", detail=detail.format(fault.unknown.text[:60]))
            if fault.unknown and fault.unknown.text in doubtful
            else fault
            for fault in table.header_faults()
        )


def _looks_like_money(table: Table, position: int) -> bool:
    words, header = vocabulary.words("submissions")["unknown_numbers"], key(table.origin.headers[position])
    rows, numbers = _first_numbers(table, position)
    if not np.nan_to_num(numbers).any() or 2 * np.isnan(numbers).sum() > len(rows):
        return False
    if re.search(words["money"], header):
        return True
    if re.search(words["harmless"], header) or "liabilities" not in table:
        return False
    with np.errstate(all="ignore"):
        shares = np.abs(numbers) / table["liabilities"][rows]
    return bool(((shares >= SMALLEST_HOLDING) & (shares <= LARGEST_HOLDING)).any())


def _first_numbers(table: Table, position: int) -> tuple[list[int], Array]:
    """The first rows that hold anything in a column, and their numbers; NaN for any other text."""
    rows: list[int] = []
    texts: list[str] = []
    before = 0
    for block in table.blocks:
        cells = block.column(position)
        filled = np.flatnonzero(cells.ends > cells.starts)[: ROWS_SEEN - len(rows)]
        rows += (filled + before).tolist()
        texts += map(shown, cells.take(filled).texts())
        before += len(block)
    return rows, np.array([number_in(text, table) for text in texts])


def number_in(text: str, table: Table) -> float:
    """A cell that was not read with its column; NaN if it is no number."""
    kind = "ratio" if text.endswith("%") else "amount"
    return read_one(text, Style(kind, "comma" if table.decimal == "comma" else "point"))[0]
