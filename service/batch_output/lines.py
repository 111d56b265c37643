"""Text for many rows at once, without a Python object for each number."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
import orjson
from numpy.typing import NDArray

Texts: TypeAlias = NDArray[np.object_]  # bytes, one for each row
Piece: TypeAlias = bytes | NDArray[Any]


def texts(items: Sequence[bytes]) -> Texts:
    """An array that keeps each as it is."""
    return np.fromiter(items, np.object_, len(items))


def whole_numbers(numbers: NDArray[np.integer]) -> Texts:
    """Each in digits."""
    return texts(orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1].split(b","))


def join(pieces: Sequence[Piece], rows: int) -> bytes:
    """Row after row, the pieces in order. Each is bytes for all rows, or `Texts`."""
    cells = np.empty((rows, len(pieces)), np.object_)
    for column, piece in enumerate(pieces):
        cells[:, column] = texts([piece]) if isinstance(piece, bytes) else piece
    return b"".join(cells.ravel().tolist())


def weave(pieces: Sequence[Piece], rows: int, decimal_mark: bytes = b".") -> bytes:
    """As `join`, where a piece may also be floats: each in its shortest exact form, and NaN as nothing.

    orjson writes all the numbers as one list. Its commas become the slots of a format, which the text fills.
    """
    before: list[Piece] = []  # the text before each number
    numbers: list[Any] = []
    for piece in pieces:
        if not isinstance(piece, bytes) and piece.dtype.kind == "f":
            before += [b""] * (len(before) == len(numbers))
            numbers.append(piece)
        elif len(before) == len(numbers):
            before.append(piece)
        elif isinstance(piece, bytes) and isinstance(last := before[-1], bytes):
            before[-1] = last + piece
        else:
            numbers.append(np.nan)
            before.append(piece)
    numbers += [np.nan] * (len(before) - len(numbers))
    values, cells = np.empty((rows, len(before))), np.empty((rows, len(before)), np.object_)
    for column, (text, number) in enumerate(zip(before, numbers, strict=True)):
        cells[:, column], values[:, column] = texts([text]) if isinstance(text, bytes) else text, number
    listed = orjson.dumps(values.ravel(), option=orjson.OPT_SERIALIZE_NUMPY)
    # One pass marks the slots, sets the decimal mark, and drops the letters of null.
    digits = listed.translate(bytes.maketrans(b"[,.", b"##" + decimal_mark), b"]nul")
    return digits.replace(b"#", b"%b") % tuple(cells.ravel().tolist())
