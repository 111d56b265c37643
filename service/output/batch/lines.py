"""Text for many rows at once, without a Python object for each number."""

from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from typing import Any, TypeAlias

import numpy as np
import orjson
from numpy.typing import NDArray

from solvency.arrays import Array

Texts: TypeAlias = NDArray[np.object_]  # bytes, one for each row
Piece: TypeAlias = bytes | NDArray[Any]  # the same bytes for all rows, `Texts`, or floats

SLICE = 500  # rows: their text stays in the processor's cache


def texts(items: Sequence[bytes]) -> Texts:
    """An array that keeps each as it is."""
    return np.fromiter(items, np.object_, len(items))


def same(text: bytes, rows: int) -> Texts:
    """This text in each row."""
    return texts([text]).repeat(rows)


def whole_numbers(start: int, count: int) -> Texts:
    """Consecutive numbers, in digits."""
    listed = orjson.dumps(np.arange(start, start + count), option=orjson.OPT_SERIALIZE_NUMPY)
    return texts(listed[1:-1].split(b","))


def weave(pieces: Iterable[Piece], rows: int, decimal_mark: bytes = b".") -> Iterator[bytes]:
    """Row after row, the pieces in order. A float takes its shortest exact form, and NaN is left out.

    orjson writes the numbers of a slice as one list. Its commas become the slots of a format, which the
    texts between the numbers fill.
    """
    between, numbers = _alternating(pieces)
    width = len(numbers)
    constant = [text if isinstance(text, bytes) else b"" for text in between[:-1]]
    varying = [(at, text) for at, text in enumerate(between[1:-1], 1) if not isinstance(text, bytes)]
    first, last = (
        same(text, rows) if isinstance(text, bytes) else text for text in (between[0], between[-1])
    )
    for start in range(0, rows, SLICE):
        some = slice(start, start + SLICE)
        if not width:
            yield b"".join(first[some].tolist())
            continue
        listed = orjson.dumps(
            np.array([column[some] for column in numbers]).T.ravel(), option=orjson.OPT_SERIALIZE_NUMPY
        )
        digits = listed[1:-1].translate(None, b"nul") if b"n" in listed else listed[1:-1]
        slots = digits.replace(b",", b"%b")
        if decimal_mark != b".":
            slots = slots.replace(b".", decimal_mark)
        starts, ends = first[some], last[some]
        fillers = constant * len(starts)
        fillers[::width] = [starts[0], *(ends[:-1] + starts[1:]).tolist()]
        for at, text in varying:
            fillers[at::width] = text[some].tolist()
        fillers.append(ends[-1])
        yield (b"%b" + slots + b"%b") % tuple(fillers)


def weave_lines(pieces: Iterable[Piece], rows: int, decimal_mark: bytes = b".") -> Texts:
    """The same text, cut after each line end."""
    lines: list[bytes] = []
    for text in weave(pieces, rows, decimal_mark):
        lines += BytesIO(text).readlines()
    return texts(lines)


def weave_lists(pieces: Iterable[Piece], rows: int, decimal_mark: bytes = b".") -> Texts:
    """The same text, where rows are items of lists and a line end closes each list."""
    return texts(b"".join(weave(pieces, rows, decimal_mark)).split(b"\n")[:-1])


def _alternating(pieces: Iterable[Piece]) -> tuple[list[Piece], list[Array]]:
    """The columns of numbers, and the text before, between and after them."""
    between: list[list[Piece]] = [[b""]]
    numbers = []
    for piece in pieces:
        before = between[-1]
        if isinstance(piece, bytes):
            if isinstance(before[-1], bytes):
                before[-1] += piece
            else:
                before.append(piece)
        elif piece.dtype.kind != "f":
            before.append(piece)
        elif not np.isnan(piece).all():
            numbers.append(piece)
            between.append([b""])
    return [_joined(parts) for parts in between], numbers


def _joined(parts: list[Piece]) -> Piece:
    if len(parts) == 1:
        return parts[0]
    columns = [
        texts([part]) if isinstance(part, bytes) else part
        for part in parts
        if not isinstance(part, bytes) or part
    ]
    return sum(columns[1:], columns[0])
