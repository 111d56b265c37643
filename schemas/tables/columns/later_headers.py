"""Headers further down a table, as where files were joined end to end."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.spans import Block, Flags
from schemas.tables.columns.matching import Matcher


class LaterHeaders:
    """Finds them block by block. The rows below one that differs cannot be read by the first."""

    def __init__(self, matcher: Matcher, headers: Sequence[str], units: Sequence[str]) -> None:
        self._matcher, self._units = matcher, _filled(units)
        self._first = self._places(headers)
        self._other = 0  # the row of the differing header that holds now
        self.unmoved: dict[int, set[str]] = {}  # by such a row: the columns that it leaves where they were

    def find(self, block: Block, suspects: Flags) -> tuple[Flags, NDArray[np.int64]]:
        """Which of the suspects are headers; and for each row, the differing header that it stands under, or 0."""
        found, under = np.zeros(len(block), np.bool_), np.full(len(block), self._other)
        for index in np.flatnonzero(suspects).tolist():
            texts = block.row(index)
            if self._units and _filled(texts) == self._units:
                found[index] = True
            elif len(places := self._places(texts)) > 1:
                self._other = 0 if places == self._first else int(block.rows[index])
                self.unmoved[self._other] = {name for name, *_ in places & self._first}
                found[index], under[index:] = True, self._other
        return found, under

    def _places(self, headers: Sequence[str]) -> set[tuple[str, int, str | None]]:
        return {(field.name, field.position, field.unit) for field in self._matcher.fields(headers)}


def _filled(texts: Sequence[str]) -> dict[int, str]:
    return {position: text for position, text in enumerate(texts) if text}
