"""Cells as spans of one UTF-8 buffer, so that a whole column is read without a Python object per cell."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array

Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
Bytes: TypeAlias = NDArray[np.uint8]

# Precedes a number that a workbook holds as a number: its point is a decimal point in any locale.
STORED_NUMBER = "\x01"
WIDEST = 40  # bytes; longer cells are read one by one
NO_DELIMITER = "\x1f"  # ASCII's unit separator, which no text holds
PADDING = bytes(WIDEST)  # ends every buffer, so that WIDEST bytes can be taken from any cell's start
LONGEST_VALUE = 100  # characters; a text of this length is no number or date
EXACT_DIGITS = 15  # 10^15 < 2^53, and the powers of ten up to 10^22 are floats too

_KEEP = np.tril(np.full((WIDEST + 1, WIDEST), 255, np.uint8), -1).view(np.uint64)  # row n keeps n bytes
_MIX = np.uint64(0x9E3779B97F4A7C15)  # 2^64 / golden ratio: Knuth's multiplicative hash


def shown(text: str) -> str:
    """A cell's text as its author sees it."""
    return text.removeprefix(STORED_NUMBER)


def letter(column: int) -> str:
    """A, B, … Z, AA for columns 0, 1, … 25, 26."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@dataclass(frozen=True, slots=True, eq=False)
class Cells:
    """Cell i is `buffer[starts[i]:ends[i]]`. With `escaped`, two quotes in it stand for one."""

    buffer: bytes
    starts: Indices
    ends: Indices
    escaped: bool = False

    @classmethod
    def of(cls, texts: Sequence[str]) -> Self:
        """Cells that hold these texts."""
        encoded = [text.strip().encode() for text in texts]
        lengths = np.fromiter(map(len, encoded), np.intp, len(encoded))
        ends = np.cumsum(lengths)
        return cls(b"".join(encoded) + PADDING, ends - lengths, ends)

    def __len__(self) -> int:
        return len(self.starts)

    def take(self, which: Indices | Flags | slice) -> Self:
        """Some of the cells."""
        return type(self)(self.buffer, self.starts[which], self.ends[which], self.escaped)

    def text(self, index: int) -> str:
        """The text of one cell."""
        return self.take(slice(index, index + 1)).texts()[0]

    def texts(self) -> list[str]:
        """The text of each cell, without the spaces around it."""
        buffer = self.buffer
        spans = zip(self.starts.tolist(), self.ends.tolist(), strict=True)
        texts = [buffer[start:end].decode().strip() for start, end in spans]
        return [text.replace('""', '"') for text in texts] if self.escaped else texts

    def matrix(self) -> tuple[Bytes, Indices]:
        """One row of bytes per cell, padded with zeros, and the cells too long for it, whose rows are zero."""
        lengths = self.ends - self.starts
        long = np.flatnonzero(lengths > WIDEST)
        lengths[long] = 0
        words = max(1, -(-int(lengths.max(initial=0)) // 8))
        windows = np.ndarray(len(self.buffer) - WIDEST + 1, f"V{8 * words}", self.buffer, strides=(1,))
        rows = windows[self.starts].view(np.uint64).reshape(-1, words)
        rows &= _KEEP[:, :words].take(lengths, axis=0)
        return rows.view(np.uint8), long

    def keys(self) -> NDArray[np.bytes_]:
        """The bytes of each cell, which tell cells apart; for a long one, its digest."""
        matrix, long = self.matrix()
        keys = matrix.view(f"S{matrix.shape[1]}").ravel()
        if len(long):
            keys = keys.astype(f"S{WIDEST}")
            keys[long] = [hashlib.blake2s(text.encode()).digest() for text in self.take(long).texts()]
        return keys

    def distinct(self) -> tuple[list[str], Indices]:
        """The texts that occur, and for each cell which of them it holds."""
        matrix, long = self.matrix()
        examples, which = group(matrix)
        blank = matrix[examples, 0] == 0
        found = self.take(examples)
        texts = replace(found, ends=np.where(blank, found.starts, found.ends)).texts()
        which[long] = len(texts) + np.arange(len(long))
        return texts + self.take(long).texts(), which


def group(matrix: Bytes) -> tuple[Indices, Indices]:
    """One example of each distinct row, and for each row the number of its example.

    A hash proposes the example and a comparison confirms it, so a collision only costs another round.
    """
    words = list(matrix.view(np.uint64).T)
    bits = max(8, len(matrix).bit_length())
    pending = np.arange(len(matrix))
    example = pending.copy()
    slots = np.empty(1 << bits, np.intp)
    while len(pending):
        hashed = words[0] * _MIX
        for word in words[1:]:
            hashed = (hashed ^ (hashed >> np.uint64(29)) ^ word) * _MIX
        slot = (hashed >> np.uint64(64 - bits)).view(np.intp)
        slots[slot] = np.arange(len(pending))
        proposed = slots.take(slot)
        differs = words[0].take(proposed) != words[0]
        for word in words[1:]:
            differs |= word.take(proposed) != word
        if len(pending) == len(matrix):
            example = proposed
        else:
            example[pending] = pending[proposed]
        again = np.flatnonzero(differs)
        pending, words = pending[again], [word[again] for word in words]
    examples = np.flatnonzero(example == np.arange(len(matrix)))
    slots[examples] = np.arange(len(examples))
    return examples, slots.take(example)


@dataclass(frozen=True, slots=True, eq=False)
class Shapes:
    """Cells split into their digits and their shape: `€ 1.355,90` is 135590 in the shape `€ 1.111,11`.

    A column has few shapes, so the grammar of numbers and dates runs once per shape, not per cell.
    """

    cells: Cells
    matrix: Bytes
    texts: list[str]  # the shapes; for a cell that is too long, its own text
    which: Indices  # the shape of each cell
    digits: Array  # all digits of each cell as one number, exact up to EXACT_DIGITS of them
    long: Indices  # the cells that are too long for the matrix

    @classmethod
    def of(cls, cells: Cells) -> Self:
        """Split the cells. A first digit 0 stays in the shape, since 0.125 cannot be a hundred and more."""
        matrix, long = cells.matrix()
        values = matrix - np.uint8(ord("0"))
        is_digit = (values < 10).view(np.uint8)
        values *= is_digit
        outline = matrix - values + is_digit
        examples, which = group(outline)
        found = outline[examples].view(f"S{matrix.shape[1]}").ravel().tolist()
        digits = _join_digits(values, is_digit)

        sizes = [shape.count(b"1") for shape in found]
        smallest = np.array([10.0 ** (size - 1) if 1 < size <= EXACT_DIGITS else 0.0 for size in sizes])
        if (zero_first := digits < smallest.take(which)).any():
            which = 2 * which + zero_first
            used = np.bincount(which, minlength=2 * len(found)) > 0
            which = (np.cumsum(used) - 1).take(which)
            found = [found[i // 2].replace(b"1", b"0", i % 2) for i in np.flatnonzero(used).tolist()]
        texts = [shape.decode().strip() for shape in found]
        if len(long):
            which[long] = len(texts) + np.arange(len(long))
            texts += [text[:LONGEST_VALUE] for text in cells.take(long).texts()]
        return cls(cells, matrix, texts, which, digits, long)

    def counts(self) -> list[int]:
        """How many cells have each shape."""
        counts: list[int] = np.bincount(self.which, minlength=len(self.texts)).tolist()
        return counts


def _join_digits(values: Bytes, is_digit: Bytes) -> Array:
    """Horner's rule over each row, skipping what is no digit: neighbours join into 2, 4 and 8 digits."""
    value: NDArray[np.unsignedinteger] = values.copy()
    scale: NDArray[np.unsignedinteger] = is_digit * np.uint8(9) + np.uint8(1)
    for pair, bits in (("<u2", 8), ("<u4", 16), ("<u8", 32)):
        value, scale, first = value.view(pair), scale.view(pair), (1 << bits) - 1
        second_scale = scale >> bits
        second = value >> bits
        value &= first
        value *= second_scale
        value += second
        scale &= first
        scale *= second_scale
    digits = value[:, 0].astype(np.float64)
    for word in range(1, value.shape[1]):
        digits = digits * scale[:, word] + value[:, word]
    return digits


@dataclass(frozen=True, slots=True, eq=False)
class Block:
    """Rows of a sheet that are not blank. Row i has `counts[i]` cells, from cell `first[i]` on."""

    cells: Cells
    first: Indices
    counts: Indices
    rows: Indices  # as a spreadsheet numbers them
    last: bool = True  # nothing follows in the sheet

    @classmethod
    def of(cls, rows: Sequence[Sequence[str]], numbers: Sequence[int], last: bool = True) -> Self:
        """The block with these texts and row numbers."""
        counts = np.array([len(row) or 1 for row in rows], np.intp)
        cells = Cells.of([text for row in rows for text in row or [""]])
        return cls(
            cells, np.cumsum(counts) - counts, counts, np.array(numbers, np.intp), last
        ).without_blanks()

    def __len__(self) -> int:
        return len(self.first)

    def without_blanks(self) -> Self:
        """Leave out the rows with nothing in them. The rows must still cover all the cells."""
        filled = self.cells.ends > self.cells.starts
        if filled[self.first].all():
            return self
        return self.take(np.logical_or.reduceat(filled, self.first))

    def take(self, which: Indices | Flags | slice) -> Self:
        """Some of the rows."""
        return replace(self, first=self.first[which], counts=self.counts[which], rows=self.rows[which])

    def row(self, index: int) -> list[str]:
        """The texts of one row."""
        start = int(self.first[index])
        return self.cells.take(slice(start, start + int(self.counts[index]))).texts()

    def cell(self, index: int, position: int) -> str:
        """The text of one cell."""
        return self.cells.text(int(self.first[index]) + position) if position < self.counts[index] else ""

    def column(self, position: int) -> Cells:
        """One cell of each row; an empty one where the row is too short."""
        present = self.counts > position
        if present.all():
            return self.cells.take(self.first + position)
        cells = self.cells.take(np.where(present, self.first + position, 0))
        return replace(cells, ends=np.where(present, cells.ends, cells.starts))
