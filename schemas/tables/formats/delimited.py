"""Delimited text as blocks of cells.

NumPy splits text whose quotes follow RFC 4180. From the first block where they do not, the csv module
takes over. A test holds the two to the same cells.
"""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from schemas.tables import limits
from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import numeral
from schemas.tables.cells.spans import PADDING, Block, Bytes, Cells, Indices
from solvency.faults import Fault, UnreadableError

BLOCK_BYTES = 1 << 22  # enough rows of a wide table to outweigh the cost of a NumPy call

_NEWLINE, _QUOTE, _SPACE = b'\n" '
_DECLARATION = re.compile(rb'"?sep=([\t -~])"?[ ,;\t]*(?=\n)', re.IGNORECASE)
_JOINED_NUMBERS = re.compile(r"[0-9%] *[;\t|][-(€ ]*[0-9]")
_GAP = re.compile(r"[\w.+%)](?<!EUR)  +[-.0-9]")
_DELIMITER = re.compile(r"[\t;|]|,(?![0-9])|(?<![0-9]),")
_SAMPLE_BYTES, _SAMPLE_ROWS = 1 << 16, 120
_CELLS_PER_CAREFUL_BLOCK = 200_000


def prepare(text: bytes) -> tuple[bytes, str]:
    """UTF-8 text with plain line ends and without Excel's `sep=` line, and its delimiter."""
    if b"\r" in text:
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if text.endswith((b"\n\n", b"\x1a", b"\x1a\n")):  # DOS ends a file with Ctrl-Z
        text = text.rstrip(b"\x1a\n")
    if declared := _DECLARATION.match(text):
        return text[declared.end() :], declared[1].decode()
    sample = text[:_SAMPLE_BYTES].decode(errors="ignore")
    if _is_aligned(sample):
        return re.sub(rb"  +", b"\t", re.sub(rb"(?m)^ +", b"", text)), "\t"
    return text, _delimiter(sample)


def _is_aligned(sample: str) -> bool:
    """Whether nearly all lines have columns between runs of spaces, and no delimiter."""
    lines = list(islice(filter(str.strip, sample.split("\n")), _SAMPLE_ROWS))
    aligned = sum(bool(_GAP.search(line)) and not _DELIMITER.search(line) for line in lines)
    return aligned > max(2, 0.8 * len(lines))


def _delimiter(sample: str) -> str:
    """The delimiter that leaves the most cells whole; a comma only where nothing else does as well."""
    lines = list(islice(filter(str.strip, sample.split("\n")), _SAMPLE_ROWS))
    candidates = [mark for mark in "\t;|," if mark in sample]
    if len(candidates) < 2:
        return candidates[0] if candidates else ","

    def merit(mark: str) -> tuple[int, int, int]:
        rows = [row for row in csv.reader(lines, delimiter=mark, skipinitialspace=True) if len(row) > 1]
        cells = [cell.strip() for row in rows for cell in row[:40]]
        values = sum(bool(numeral(cell) or is_date(cell)) for cell in cells)
        joined = sum(bool(_JOINED_NUMBERS.search(cell)) for cell in cells)
        return values - joined, sum(map(str.isidentifier, cells)), len(rows)

    return max(candidates, key=merit)


def blocks(text: bytes, delimiter: str, quotes: bool = True, size: int = BLOCK_BYTES) -> Iterator[Block]:
    """The rows of prepared text, about `size` bytes at a time. The last block is never a small one."""
    start, row = 0, 1
    while start < len(text):
        end = _line_end(text, start + size) if len(text) - start > size + size // 2 else len(text)
        if quotes and text.find(b'"', start, end) >= 0:
            end = _outside_quotes(text, start, end)
        split = _split(text[start:end], ord(delimiter), quotes)
        if split is None:
            yield from careful_blocks(text, delimiter, start, row)
            return
        cells, first, counts = split
        numbers = np.arange(row, row + len(first))
        start, row = end + 1, row + len(first)
        closing = start > len(text) and text.endswith(b"\n")  # no row follows the last line end
        _check_size(row - 1 - closing, int(counts.max()))
        yield Block(cells, first, counts, numbers, start >= len(text)).without_blanks()


def _check_size(rows: int, columns: int) -> None:
    limits.check(rows, limits.MAX_ROWS, "rows")
    limits.check(
        columns, limits.MAX_COLUMNS, "columns", "If curl sent it, use --data-binary: -d strips line ends."
    )


def _line_end(text: bytes, position: int) -> int:
    end = text.find(b"\n", position)
    end = len(text) if end < 0 else end
    limits.check(
        end - position, limits.MAX_ROW_BYTES, "bytes in a row", "If curl sent it, use --data-binary."
    )
    return end


def _outside_quotes(text: bytes, start: int, end: int) -> int:
    """Move a block's end past the line ends within a quoted cell, if that cell closes soon."""
    count = text.count(b'"', start, end)
    for _ in range(100):
        if count % 2 == 0 or end == len(text):
            break
        further = _line_end(text, end + 1)
        count, end = count + text.count(b'"', end, further), further
    return end


def _split(lines: bytes, delimiter: int, quotes: bool) -> tuple[Cells, Indices, Indices] | None:
    """The cells, and each row's first cell and number of cells; None if the quotes are irregular."""
    buffer = b"".join((lines, b"\n", PADDING))
    data = np.frombuffer(buffer, np.uint8)
    separates = (data == delimiter) | (data == _NEWLINE)
    quoted = quotes and b'"' in lines
    if quoted:
        is_quote = data == _QUOTE
        marks = np.flatnonzero(is_quote)
        before, after = marks[0::2] - 1, marks[1::2] + 1
        beside = np.concatenate((before[before >= 0], after))
        if len(marks) % 2 or not (separates[beside] | is_quote[beside]).all():
            return None
        separates &= ~np.logical_xor.accumulate(is_quote)
    ends = np.flatnonzero(separates)
    starts = np.concatenate(([0], ends[:-1] + 1))
    after_row = np.flatnonzero(data.take(ends) == _NEWLINE) + 1
    counts = np.diff(after_row, prepend=0)
    if quoted:
        wrapped = data.take(starts) == _QUOTE
        starts, ends = starts + wrapped, ends - wrapped
    if b" " in lines:
        _trim(data, starts, ends)
    return Cells(buffer, starts, ends, quoted), after_row - counts, counts


def _trim(data: Bytes, starts: Indices, ends: Indices) -> None:
    """Move the spans in past their spaces, so that padded cells stay short and blank ones are empty."""
    for edge, look, step in ((starts, 0, 1), (ends, -1, -1)):
        padded = np.flatnonzero(data.take(edge + look) == _SPACE)
        for _ in range(256):  # whatever is left goes when the cell is decoded
            padded = padded[(starts[padded] < ends[padded]) & (data[edge[padded] + look] == _SPACE)]
            if not len(padded):
                break
            edge[padded] += step


def careful_blocks(text: bytes, delimiter: str, start: int = 0, row: int = 1) -> Iterator[Block]:
    """The same blocks through the csv module. A quote that never closes is refused: it would swallow rows."""
    stream = io.BytesIO(text)
    stream.seek(start)
    lines = io.TextIOWrapper(stream, "utf-8", newline="\n")
    held: list[list[str]] = []
    size = 0
    try:
        for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True):
            _check_size(row + len(held), len(cells))
            held.append(cells)
            size += len(cells) + 1
            if size > _CELLS_PER_CAREFUL_BLOCK and len(held) > 200:
                ready, held, size = held[:-100], held[-100:], 0
                yield Block.of(ready, range(row, row + len(ready)), last=False)
                row += len(ready)
    except csv.Error:
        row += len(held)
        detail = f'Row {row} opens a quote that does not close at the end of its cell. Write a quote within a cell as "".'
        raise UnreadableError([Fault("unclosed_quote", "", detail, row=row)]) from None
    yield Block.of(held, range(row, row + len(held)))
