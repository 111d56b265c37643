"""DNB's scenario set: numbered blocks without headers, as the sheets of a workbook or stacked in one CSV."""

import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from schemas.tables import Grid
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.simulation.economies import ScenarioSet

MATURITIES, STATES, MOST_YEARS = 100, 3, 100
_Q_SET = re.compile(
    r"""(?<![a-z0-9])q[ _-]*(scenario|set(?![a-z])) | cp2022[ _-]*q(?![ _-]?[1-4](?![0-9k])) | ris[ik][a-z]*[ _-]*neutra""",
    re.IGNORECASE | re.VERBOSE,
)


class Block(IntEnum):
    """Each block's number, which starts its sheet's name. Real curves follow as 9 to 11, and are not used."""

    PARAMETERS = 0
    V = 1
    R = 2
    PI = 3
    EQUITY = 4
    EURO_PRICES = 5
    DUTCH_PRICES = 6
    PHI = 7
    PSI = 8
    DISCOUNT_FACTORS = 12  # in a risk-neutral set alone


DUTCH_NAMES = {
    Block.PARAMETERS: "0_Parameters",
    **{Block(number): f"{number}_Toestandsvariabele_{number}" for number in (1, 2, 3)},
    Block.EQUITY: "4_Aandelenrendement",
    Block.EURO_PRICES: "5_Prijsinflatie_EU",
    Block.DUTCH_PRICES: "6_Prijsinflatie_NL",
    Block.PHI: "7_Renteparameter_phi_N",
    Block.PSI: "8_Renteparameter_Psi_N",
}
OF_A_SET = (Block.V, Block.R, Block.PI, Block.EQUITY, Block.DUTCH_PRICES, Block.PHI, Block.PSI)


class Rows(NamedTuple):
    """Numbers with NaN in any other cell, and each row's number in its sheet."""

    values: Array
    numbers: np.ndarray
    sheet: str | None = None

    @classmethod
    def of(cls, grid: Grid) -> "Rows":
        """A sheet's cells."""
        return cls(grid.numbers(allow="anything"), grid.rows, grid.sheet)


def refuse_risk_neutral(sign: str) -> InputError:
    """Its scenarios price guarantees, and say nothing of chances."""
    detail = (
        f"This is DNB's risk-neutral set, the Q-set: {sign}. It has no risk premiums, and serves only to value. "
        "Send the real-world set, the P-set."
    )
    return InputError.of("risk_neutral_set", "", detail)


def check_name(name: str) -> None:
    """Refuse a file that has the name of a Q-set."""
    if _Q_SET.search(name):
        raise refuse_risk_neutral("its name says so")


def filled(blocks: Mapping[Block, Rows], shapes: Mapping[Block, tuple[int, int]]) -> dict[Block, Array]:
    """Each block's numbers, of which it must have (rows, columns). What stands beyond that width is padding."""
    faults = []
    for block, (height, width) in shapes.items():
        values, numbers, sheet = blocks[block]
        name, counts = sheet or DUTCH_NAMES[block], np.isfinite(values[:, :width]).sum(axis=1)
        if len(values) != height:
            detail = f"{name} has {len(values):,} rows, where {height:,} are needed."
            faults.append(Fault("ragged_scenarios", "", detail, sheet=sheet))
        elif counts[row := int(counts.argmin())] < width:
            detail = f"This row of {name} has {counts[row]} numbers, where {width} without a gap are needed."
            faults.append(Fault("ragged_scenarios", "", detail, sheet=sheet, row=int(numbers[row])))
    if faults:
        raise InputError(faults)
    return {block: blocks[block].values[:, :width] for block, (_, width) in shapes.items()}


def scenario_set(blocks: Mapping[Block, Rows]) -> ScenarioSet:
    """From the blocks `OF_A_SET`."""
    count, years = len(blocks[Block.V].values), _years(blocks)
    found = filled(
        blocks,
        {
            **dict.fromkeys((Block.V, Block.R, Block.PI), (count, years + 1)),
            **dict.fromkeys((Block.EQUITY, Block.DUTCH_PRICES), (count, years)),
            Block.PHI: (MATURITIES, years + 1),
            Block.PSI: (MATURITIES, STATES),
        },
    )
    states = (found[Block.V], found[Block.R], found[Block.PI])
    return ScenarioSet.of_dnb(
        found[Block.PHI], found[Block.PSI], states, found[Block.EQUITY], found[Block.DUTCH_PRICES]
    )


def _years(blocks: Mapping[Block, Rows]) -> int:
    """100 in DNB's own files. A shorter set shows in the first row, or in phi if zeros pad it."""
    in_first_row = int(np.isfinite(blocks[Block.V].values[0]).sum())
    in_phi = np.flatnonzero(np.nan_to_num(blocks[Block.PHI].values).any(axis=0))
    zeros_from = int(in_phi[-1]) + 1 if len(in_phi) else in_first_row
    padded = not np.nan_to_num(blocks[Block.V].values[:, zeros_from:]).any()
    return int(np.clip(min(in_first_row, zeros_from if padded else in_first_row) - 1, 1, MOST_YEARS))
