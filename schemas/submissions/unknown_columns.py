"""An unknown column is refused where passing it over could drop money or risk."""

import re
from dataclasses import replace

import numpy as np

from schemas.submissions.columns import HOLDINGS, is_input, rating_in
from schemas.tables import Table, vocabulary
from schemas.tables.cells.numerals import Style, read_one
from schemas.tables.cells.spans import shown
from schemas.tables.cells.words import key
from solvency.arrays import Array
from solvency.faults import InputError
from solvency.standard_model.sheet.balance_sheet import BONDS
from solvency.submissions.figures import RATIO_TOLERANCE

ROWS_SEEN = 200
SMALLEST_HOLDING, LARGEST_HOLDING = 0.005, 2.0  # as a share of the provisions


def check_unknown_columns(table: Table) -> None:
    """Raises a fault with a blank in the mapping for each column that looks like money or risk."""
    origin = table.origin
    unknown = (i for i, header in enumerate(origin.headers) if header and origin.label(i) in table.unknown)
    looks = {origin.label(position): like for position in unknown if (like := _looks_like(table, position))}
    if not looks:
        return
    faults = []
    for fault in table.header_faults():
        if fault.unknown and (header := fault.unknown.text) in looks:
            detail = (
                f'The column "{header[:60]}" is not known, but looks like {looks[header]}. '
                "Give its field in the mapping, under columns, or null to pass it over."
            )
            faults.append(replace(fault, code="misspelt_column", detail=detail))
        else:
            faults.append(fault)
    raise InputError(faults)


def _looks_like(table: Table, position: int) -> str | None:
    """What a column seems to hold, by its header and most of its cells; None if that is harmless."""
    words, header = vocabulary.words("submissions")["unknown_columns"], key(table.origin.headers[position])
    rows, texts = _first_cells(table, position)
    has_bonds = any(name in table for name, held in HOLDINGS.items() if held.asset_class in BONDS)
    if has_bonds and re.search(words["rating"], header) and any(map(rating_in, texts)):
        return "the rating of bonds"
    numbers = np.array([number_in(text, table) for text in texts])
    if not np.nan_to_num(numbers).any() or 2 * np.isnan(numbers).sum() > len(rows):
        return None
    if (component := re.match("s([1-9]|10)(?=_|$)", header)) and f"reported_{component[0]}" not in table:
        return f"reported_{component[0]}"
    if not any(map(is_input, table.columns)):
        return None
    if re.search(words["money"], header):
        return "amounts"
    if re.search(words["harmless"], header) or "liabilities" not in table:
        return None
    return "amounts" if _could_be_holdings(table, rows, numbers) else None


def _could_be_holdings(table: Table, rows: list[int], numbers: Array) -> bool:
    """They have the size of a holding, and no fund's reported ratio shows that its assets are complete without them."""
    if len(rows) > 2 and (np.diff(numbers) == 1.0).all():  # they number the rows
        return False
    provisions = table["liabilities"][rows]
    assets = sum(np.nan_to_num(table[name][rows]) for name in HOLDINGS if name in table)
    ratios = [table[name][rows] for name in ("reported_coverage_ratio", "coverage_ratio") if name in table]
    with np.errstate(all="ignore"):
        shares = np.abs(numbers) / provisions
        sized = (shares >= SMALLEST_HOLDING) & (shares <= LARGEST_HOLDING)
        complete = np.any(
            [np.abs(assets / provisions - ratio) <= RATIO_TOLERANCE for ratio in ratios], axis=0
        )
    return bool(sized.any() and not (sized & complete).any())


def _first_cells(table: Table, position: int) -> tuple[list[int], list[str]]:
    """The first rows that hold anything in a column, and their texts."""
    rows: list[int] = []
    texts: list[str] = []
    before = 0
    for block in table.blocks:
        cells = block.column(position)
        filled = np.flatnonzero(cells.ends > cells.starts)[: ROWS_SEEN - len(rows)]
        rows += (filled + before).tolist()
        texts += map(shown, cells.take(filled).texts())
        before += len(block)
    return rows, texts


def number_in(text: str, table: Table) -> float:
    """A cell that was not read with its column; NaN if it is no number."""
    kind = "ratio" if text.endswith("%") else "amount"
    return read_one(text, Style(kind, "comma" if table.decimal == "comma" else "point"))[0]
