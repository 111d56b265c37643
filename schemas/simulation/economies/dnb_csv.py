"""DNB's CSV, which stacks the blocks. At 1.1 GB it is read in pieces, and only its numbers are kept."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate

import numpy as np

from schemas.simulation.economies.dnb_blocks import MATURITIES, MOST_YEARS, Block, Rows, refuse_risk_neutral
from schemas.tables import TableOptions, Upload, limits, read_grid
from solvency.arrays import Array
from solvency.faults import InputError
from solvency.simulation.limits import MAX_SCENARIOS

PIECE_BYTES = 4 * 2**20
WIDTH = MOST_YEARS + 1
PATHS = (Block.V, Block.R, Block.PI, Block.EQUITY, Block.EURO_PRICES, Block.DUTCH_PRICES)
# After the paths come phi and Psi, and in all but the oldest files three blocks of real curves.
ROWS_AFTER = (5 * MATURITIES, 2 * MATURITIES)
MAX_ROWS = len(PATHS) * MAX_SCENARIOS + ROWS_AFTER[0]
_WORD = re.compile(rb"(?!null|none)[a-z]{4}", re.I)  # longer than the sep= that Excel may put first


def is_headerless(start: bytes) -> bool:
    """Whether the start of a text file has no word in it."""
    return not _WORD.search(start[:4096].replace(b"\0", b""))  # UTF-16 has a zero beside each letter


def read_stack(text: Iterable[bytes], options: TableOptions) -> dict[Block, Rows]:
    """The blocks of a real-world set, from the file's text in pieces of any size."""
    values, numbers = _numbers(text, options)
    heights = dict.fromkeys(PATHS, _scenarios(values)) | {Block.PHI: MATURITIES, Block.PSI: MATURITIES}
    return {
        block: Rows(values[end - height : end], numbers[end - height : end])
        for (block, height), end in zip(heights.items(), accumulate(heights.values()), strict=True)
    }


def _whole_lines(text: Iterable[bytes]) -> Iterator[bytes]:
    held = b""
    for piece in text:
        held += piece
        if b"\0" in held[:4]:  # UTF-16 cannot be cut at a line end, so it is read whole
            limits.check(len(held), limits.MAX_SHEET_CELLS, "bytes of UTF-16", "Save it as UTF-8.")
        elif len(held) >= PIECE_BYTES:
            end = (held.rfind(b"\n") + 1) or (held.rfind(b"\r") + 1)
            limits.check(len(held) - end, limits.MAX_ROW_BYTES, "bytes in a row")
            yield held[:end]
            held = held[end:]
    yield held


def _numbers(text: Iterable[bytes], options: TableOptions) -> tuple[Array, np.ndarray]:
    """The first `WIDTH` cells of each row, and the rows' numbers. One buffer grows, so that nothing is held twice."""
    cells, numbers, before = bytearray(), [np.zeros(0, np.intp)], 0
    for lines in _whole_lines(text):
        if lines.strip(b" \t\r\n,;"):
            try:
                grid = read_grid(Upload(lines, "the set"), options)
                limits.check(
                    sum(map(len, numbers)) + len(grid.rows), MAX_ROWS, "rows", "Use fewer scenarios."
                )
                found = grid.numbers(columns=slice(WIDTH), kind="ratio", allow="anything")
            except InputError as error:
                raise type(error)(replace(f, row=f.row and f.row + before) for f in error.faults) from None
            cells += np.pad(found, ((0, 0), (0, WIDTH - found.shape[1])), constant_values=np.nan).tobytes()
            numbers.append(grid.rows + before)
        before += lines.count(b"\n") or lines.count(b"\r")
    return np.frombuffer(cells).reshape(-1, WIDTH), np.concatenate(numbers)


def _scenarios(values: Array) -> int:
    """The rows that start with today's v. The count of all rows cannot tell, as 200 and 500 differ by 6 × 50."""
    rows, starts = len(values), values[:, 0]
    alike = int(np.append(starts != starts[:1], True).argmax())
    for count in (
        alike // states for states in (1, 2, 3) if alike % states == 0
    ):  # r and π may start where v does
        if count and rows - len(PATHS) * count in ROWS_AFTER:
            return count
    if rows - (len(PATHS) + 1) * alike in ROWS_AFTER:
        raise refuse_risk_neutral("it ends with a row of discount factors for each scenario")
    # Scenarios that start apart, in eight blocks. Without padding, the widths of the blocks bear the count out.
    count, rest = divmod(rows - ROWS_AFTER[-1], len(PATHS))
    if count > alike and not rest and _narrows_after(values, 3 * count):
        return count
    detail = (
        f"A file without headers is read as DNB's CSV: {len(PATHS)} blocks with a row for each scenario, and then "
        f"{ROWS_AFTER[1]} or {ROWS_AFTER[0]} rows of phi and Psi. This has {rows:,} rows, of which the first "
        f"{alike:,} start from the same state. A table of your own needs the headers scenario, year, rate, "
        "inflation and equity_return."
    )
    raise InputError.of("ragged_scenarios", "", detail)


def _narrows_after(values: Array, row: int) -> bool:
    """Whether the states, which start today, end here, and the returns begin."""
    last_state, first_return = np.isfinite(values[row - 1 : row + 1]).sum(axis=1)
    return bool(last_state == first_return + 1)
