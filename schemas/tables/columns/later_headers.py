"""Headers further down a table, as where files were joined end to end."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from schemas.tables.cells.spans import Block, Flags
from schemas.tables.columns.headers import Field, Vocabulary


class OtherHeader(NamedTuple):
    """A header unlike the first: its row, and the columns that it leaves where they were."""

    row: int
    unmoved: frozenset[str]


class LaterHeaders:
    """Finds them block by block. The rows below one that differs cannot be read by the first."""

    def __init__(self, vocabulary: Vocabulary, headers: Sequence[str], units: Sequence[str]) -> None:
        self._vocabulary, self._units = vocabulary, _filled(units)
        self._first = _places(vocabulary.fields(headers))
        self._other: OtherHeader | None = None

    def find(self, block: Block, suspects: Flags) -> tuple[Flags, list[tuple[OtherHeader, slice]]]:
        """Which of the suspects are headers; and each that differs, with its part of the rows that are left."""
        found = np.zeros(len(block), np.bool_)
        starts, count = [(0, self._other)], 0
        for index in np.flatnonzero(suspects).tolist():
            texts = block.row(index)
            if self._units and _filled(texts) == self._units:
                found[index], count = True, count + 1
            elif len(places := _places(self._vocabulary.fields(texts))) > 1:
                unmoved = frozenset(name for name, *_ in places & self._first)
                self._other = None if places == self._first else OtherHeader(int(block.rows[index]), unmoved)
                starts.append((index - count, self._other))
                found[index], count = True, count + 1
        ends = [start for start, _ in starts[1:]] + [len(block) - count]
        return found, [
            (header, slice(start, end))
            for (start, header), end in zip(starts, ends, strict=True)
            if header is not None
        ]


def _places(fields: Sequence[Field]) -> set[tuple[str, int, str | None]]:
    return {(field.name, field.position, field.unit) for field in fields}


def _filled(texts: Sequence[str]) -> dict[int, str]:
    return {position: text for position, text in enumerate(texts) if text}
