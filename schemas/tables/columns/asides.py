"""Rows that are not data: totals and footnotes. Each one that is left out is named in a warning."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.numerals import NO_DIGIT
from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import Block, Flags
from schemas.tables.cells.words import key
from schemas.tables.columns.column import Field
from schemas.tables.mapping import OwnNames
from solvency.arrays import Array

_TOTAL = r"(?:(?:sub|eind|grand)_?)?(?:totaal|totalen?|totals?)"
_HINT = re.compile("tota|s[ou]m", re.IGNORECASE)
_ONLY_TOTAL = re.compile(rf"{_TOTAL}(?:_generaal)?|som|sum")
_MENTIONS_TOTAL = re.compile(rf"(?:^|_){_TOTAL}(?!_return)(?:_|$)|^(?:som|sum)(?:_|$)")
_NOTE = re.compile(
    r"[*#©†¹²³]|\(?[0-9a-z]\) |\[[0-9]\]|(?:bron(?:nen)?|sources?|notes?|noot|voetnoot|toelichting|opmerking(?:en)?|n\.?b)\b",
    re.IGNORECASE,
)
_LIKE_A_VALUE = re.compile(r"[-+(€ ]*[0-9#].{0,15}")
_BLANK = (Problem.EMPTY, Problem.MISSING)
_MOST_NOTES = 50
_LONGEST_GROUP = 1000  # rows that a subtotal may stand for
_MOST_FAULTY = 200  # rows per block that are looked at for a label such as "som"


def is_total(text: str) -> bool:
    """Whether a label speaks of a total."""
    return bool(_HINT.search(text) and _MENTIONS_TOTAL.search(key(text)))


def is_note(text: str) -> bool:
    """Whether a text starts as a footnote does."""
    return bool(_NOTE.match(text)) and not re.fullmatch(r"#[A-Z][A-Z/0-9!?,]*|#+", text)


def count_footnotes(block: Block, fields: Sequence[Field], problems: Mapping[str, NDArray[np.uint8]]) -> int:
    """How many rows at the end of the last block are text below the table.

    A note starts as one does (`Bron: DNB, 2024`), or is one cell of text, or a sentence cut up by its
    commas. Any other row is data, and if it cannot be read that is a fault.
    """
    typed = [field for field in fields if field.column.kind not in ("text", "key", "label")]
    count = 0
    for index in range(len(block) - 1, max(-1, len(block) - 1 - _MOST_NOTES), -1):
        cells = block.row(index)
        texts = [text for text in cells if text] or [""]
        lead = cells.index(texts[0])
        readable = sum(problems[field.name][index] == Problem.NONE for field in typed)
        misplaced = any(
            field.position == lead and problems[field.name][index] > Problem.EMPTY for field in typed
        )
        apart = index > 0 and block.rows[index] > block.rows[index - 1] + 1
        sentence = texts[0].count(" ") >= 2
        if is_note(texts[0]) and readable <= misplaced:
            count = len(block) - index
        elif _has_other_delimiter(texts[0], fields) or (
            readable or _LIKE_A_VALUE.fullmatch(texts[0]) or (len(texts) > 1 and not (sentence and misplaced))
        ):
            break
        elif apart or sentence or not texts[0] or (misplaced and len(fields) > 1):
            count = len(block) - index
        elif misplaced:
            break
    return count


def _has_other_delimiter(text: str, fields: Sequence[Field]) -> bool:
    """Whether one cell holds a whole row, as when a line with commas is added to a file with semicolons."""
    pieces = {key(piece) for piece in re.split(r"[,;|\t]", text[:1000])}
    choices = (choice for field in fields for choice in field.column.choices.items())
    return (
        len(pieces) > 1
        and any(piece[:1].isdecimal() for piece in pieces)
        and any(key(word) in pieces for name, aliases in choices for word in (name, *aliases))
    )


class Totals:
    """Finds the total rows of a table, block by block.

    A label alone decides where it cannot be a name: in a column of classes or dates, or in a row that
    lacks what data must have. `Total SA` and a row without a label are totals only if they add up.
    """

    def __init__(self, fields: Sequence[Field], mapping: OwnNames) -> None:
        self._fields, self._mapping = fields, mapping
        self._amounts = [field.name for field in fields if field.column.kind == "amount"]
        self._labels = [field for field in fields if field.column.kind != "amount"]
        self._sums = np.zeros(len(self._amounts))  # of the data rows in earlier blocks
        self._count = 0
        self.doubtful: list[int] = []  # rows called "total" that were kept as data

    def find(
        self,
        block: Block,
        values: Mapping[str, NDArray[Any]],
        decimals: Mapping[str, NDArray[np.int8]],
        problems: Mapping[str, NDArray[np.uint8]],
        faulty: Flags,
    ) -> Flags:
        """Which rows are totals."""
        totals = np.zeros(len(block), np.bool_)
        suspects = _rows_with(block, b"tota") | set(np.flatnonzero(faulty)[:_MOST_FAULTY].tolist())
        if self._labels and len(suspects) >= _MOST_FAULTY:  # as where only a group's first row has its class
            blank = [np.isin(problems[field.name][: len(block)], _BLANK) for field in self._labels]
            suspects |= set(np.flatnonzero(np.logical_and.reduce(blank))[:_LONGEST_GROUP].tolist())
        suspects |= {len(block) - 1} if block.last and len(block) else set()
        amounts = (
            [(np.nan_to_num(values[name]), decimals[name]) for name in self._amounts] if suspects else []
        )
        for index in sorted(suspects):
            verdict = self._by_label(
                block.row(index), {name: found[index] for name, found in problems.items()}
            )
            if verdict == "unlabelled":  # which says something only where the row above has a label
                above = [problems[field.name][index - 1] == Problem.NONE for field in self._labels]
                totals[index] = any(above) and self._adds_up(index, totals, amounts, labelled=False)
            elif verdict != "data":
                totals[index] = verdict == "total" or self._adds_up(index, totals, amounts, labelled=True)
                if not totals[index] and not faulty[index]:
                    self.doubtful.append(int(block.rows[index]))
        if not block.last:
            self._sums += [
                values[name].sum(where=~(totals | np.isnan(values[name]))) for name in self._amounts
            ]
            self._count += len(block) - int(totals.sum())
        return totals

    def _by_label(self, texts: list[str], states: Mapping[str, int]) -> str:
        labels = {i: text for i, text in enumerate(texts) if is_total(text)}
        if not labels:
            blank = all(states[field.name] in _BLANK for field in self._labels)
            return "unlabelled" if blank and self._labels else "data"
        named = any(_ONLY_TOTAL.fullmatch(key(text)) for text in labels.values())
        for field in self._fields:
            if field.position in labels and self._mapping.has_label(
                field.column.name, labels[field.position]
            ):
                return "data"
            if field.position in labels and not field.column.is_free_text:
                # "Total Portfolio Overlay" may be a class of the fund's own
                return "total" if named or field.column.kind not in ("choice", "label") else "perhaps"
        required = [
            field for field in self._labels if field.column.required and not field.column.is_free_text
        ]
        if required:
            sure = any(states[field.name] == Problem.MISSING for field in required)
        else:
            first = next(i for i, text in enumerate(texts) if text)
            sure = first in labels or any(field.position in labels for field in self._fields)
        return "total" if named and sure else "perhaps"

    def _adds_up(
        self, index: int, totals: Flags, amounts: Sequence[tuple[Array, NDArray[np.int8]]], labelled: bool
    ) -> bool:
        """Whether each amount in the row is the sum of all rows above, or of a run just above, as rounded.

        With a label, the run may be of one row, or lie just below, as in a pivot table.
        """
        start = max(0, index - _LONGEST_GROUP)
        above = start + np.flatnonzero(~totals[start:index])[::-1]
        below = np.arange(index + 1, min(len(totals), index + 1 + _LONGEST_GROUP) if labelled else 0)
        lengths = np.concatenate(
            (np.arange(len(above)) + 1, np.arange(len(below)) + 1, [self._count + index])
        )
        fits, tested = lengths >= (1 if labelled else 2), False
        for (values, decimals), earlier in zip(amounts, self._sums, strict=True):
            amount, printed = values[index], int(decimals[index])
            if printed != NO_DIGIT and amount:
                everything = earlier + values[:index].sum(where=~totals[:index])
                sums = np.concatenate((values[above].cumsum(), values[below].cumsum(), [everything]))
                rounding = np.minimum(10.0**-printed * np.sqrt(lengths), 1e-3 * abs(amount))
                fits &= np.abs(sums - amount) <= rounding + 1e-12 * abs(amount)
                if not fits.any():
                    return False
                tested = True
        return tested


def _rows_with(block: Block, word: bytes) -> set[int]:
    """The rows that may hold the word, in any letter case."""
    if not len(block):
        return set()
    cells = block.cells
    start, end = int(cells.starts[block.first[0]]), int(cells.ends[block.first[-1] + block.counts[-1] - 1])
    offsets = [start + match.start() for match in re.finditer(word, cells.buffer[start:end].lower())]
    return set((np.searchsorted(cells.starts[block.first], offsets, side="right") - 1).tolist())
