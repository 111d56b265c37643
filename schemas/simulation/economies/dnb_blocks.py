"""DNB's scenario set: eight blocks without headers, as the sheets of a workbook or stacked in one CSV."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from schemas.tables import Grid
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.series import MAX_YEARS
from solvency.simulation.economies import ScenarioSet

MATURITIES, STATES = 100, 3
PATH_BLOCKS = 6


class Rows(NamedTuple):
    """Numbers with NaN in the empty cells, and each row's number in its sheet."""

    values: Array
    numbers: np.ndarray
    sheet: str | None = None

    def part(self, start: int, stop: int) -> "Rows":
        """Some of the rows."""
        return Rows(self.values[start:stop], self.numbers[start:stop], self.sheet)


class DnbBlocks:
    """The blocks' names, in their order. Dutch prices are used, and those of the euro area passed over."""

    STATE = tuple(f"{number}_Toestandsvariabele_{number}" for number in (1, 2, 3))
    EQUITY, EURO_PRICES, PRICES = "4_Aandelenrendement", "5_Prijsinflatie_EU", "6_Prijsinflatie_NL"
    PHI, PSI = "7_Renteparameter_phi_N", "8_Renteparameter_Psi_N"
    SHEETS = (*STATE, EQUITY, PRICES, PHI, PSI)


def is_dnb_workbook(data: bytes) -> bool:
    """Whether an xlsx workbook names any of DNB's sheets."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("xl/workbook.xml") as index:
            names = index.read(2**20).lower()
    except (zipfile.BadZipFile, KeyError, ValueError, NotImplementedError, OSError, RuntimeError, EOFError):
        return False
    return any(name.lower().encode() in names for name in DnbBlocks.SHEETS)


def grid_rows(grid: Grid, rows_before: int = 0) -> Rows:
    """A sheet's numbers."""
    return Rows(grid.numbers(allow="empty"), grid.rows + rows_before, grid.sheet)


def from_stack(pieces: Sequence[Rows]) -> ScenarioSet:
    """From the rows of the CSV: six blocks with a row for each scenario, then phi and Psi."""
    count, widest = sum(len(piece.values) for piece in pieces), max(piece.values.shape[1] for piece in pieces)
    scenarios, rest = divmod(count - 2 * MATURITIES, PATH_BLOCKS)
    if scenarios < 1 or rest:
        detail = (
            f"A file without headers is read as DNB's CSV: {PATH_BLOCKS} blocks with a row for each scenario, and "
            f"{MATURITIES} rows each of phi and Psi. Its {count:,} rows do not fit that. A table of your own needs "
            "the headers scenario, year, rate, inflation and equity_return."
        )
        raise InputError.of("ragged_scenarios", "", detail)
    stack = Rows(np.full((count, widest), np.nan), np.concatenate([piece.numbers for piece in pieces]))
    start = 0
    for piece in pieces:
        stack.values[start : start + len(piece.values), : piece.values.shape[1]] = piece.values
        start += len(piece.values)
    names = (
        *DnbBlocks.STATE,
        DnbBlocks.EQUITY,
        DnbBlocks.EURO_PRICES,
        DnbBlocks.PRICES,
        DnbBlocks.PHI,
        DnbBlocks.PSI,
    )
    ends = np.cumsum([0, *[scenarios] * PATH_BLOCKS, MATURITIES, MATURITIES]).tolist()
    return from_sheets({name: stack.part(*ends[i : i + 2]) for i, name in enumerate(names)})


def from_sheets(sheets: Mapping[str, Rows]) -> ScenarioSet:
    """From the blocks by name. The first row of the first block says how many years there are."""
    given = {name.strip().casefold(): rows for name, rows in sheets.items() if len(rows.values)}
    if missing := [name for name in DnbBlocks.SHEETS if name.casefold() not in given]:
        detail = f"DNB's workbook also has {', '.join(missing)}; here they are absent or empty."
        raise InputError.of("missing_sheet", "", detail)
    first = given[DnbBlocks.STATE[0].casefold()].values
    scenarios, years = len(first), min(max(int(np.isfinite(first[0]).sum()) - 1, 1), MAX_YEARS)
    faults: list[Fault] = []

    def block(name: str, height: int, width: int, or_wider: bool = False) -> Array:
        values, numbers, sheet = given[name.casefold()]
        filled = np.isfinite(values)
        wrong = filled[:, :width].sum(axis=1) != width
        if not or_wider:
            wrong |= filled[:, width:].any(axis=1)
        if len(values) != height:
            detail = f"{name} has {len(values):,} rows, where {height:,} are needed."
            faults.append(Fault("ragged_scenarios", "", detail, sheet=sheet))
        elif wrong.any():
            row = int(wrong.argmax())
            detail = (
                f"This row of {name} has {filled[row].sum()} numbers, where {width} without a gap are needed."
            )
            faults.append(Fault("ragged_scenarios", "", detail, sheet=sheet, row=int(numbers[row])))
        return values[:, :width]

    states = tuple(block(name, scenarios, years + 1) for name in DnbBlocks.STATE)
    equity, prices = (block(name, scenarios, years) for name in (DnbBlocks.EQUITY, DnbBlocks.PRICES))
    phi, psi = (
        block(DnbBlocks.PHI, MATURITIES, years + 1, or_wider=True),
        block(DnbBlocks.PSI, MATURITIES, STATES),
    )
    if faults:
        raise InputError(faults)
    return ScenarioSet.of_dnb(phi, psi, states, equity, prices)
