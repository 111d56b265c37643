"""Columns of words: each distinct label is looked up once, in the mapping and then in the vocabulary."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.numerals import is_dash
from schemas.tables.cells.problems import SHEET_ERRORS, Problem, Problems
from schemas.tables.cells.spans import Cells, shown
from schemas.tables.cells.words import folded, is_null, key
from schemas.tables.columns.column import Column
from schemas.tables.mapping import Fields, Meaning

_BOOLEANS = {"false": ("onwaar", "nee", "no", "n", "0"), "true": ("waar", "ja", "yes", "j", "y", "1")}
_NULL_IN_TEXT = ("NULL", "\\N")  # NA may be a name, or Namibia
_MOST_NAMED = 30


class Labels:
    """The labels of one column so far. A cell's code is the place of its text in `texts`; 0 is the empty one."""

    def __init__(self, column: Column, own: Mapping[str, Meaning]) -> None:
        self.column, self.own = column, own
        choices = _BOOLEANS if column.kind == "boolean" else column.choices
        self.choices = tuple(column.offered or choices)  # for a refusal
        self._known = _by_spelling({word: name for name, words in choices.items() for word in (*words, name)})
        self._implied = _by_spelling(column.implied)
        self._places = {name: place for place, name in enumerate(choices)}
        self.texts: list[str] = []
        self.names = list(choices)  # what the values stand for; a column of the kind `label` adds to them
        self.fills: dict[int, Fields] = {}  # by code: the other fields that the label gives its row
        self.dropped: list[int] = []  # the codes that the mapping sets to null
        self._codes: dict[str, int] = {}
        self._values: list[Any] = []
        self._problems: list[int] = []
        self._code("")

    def encode(self, cells: Cells) -> NDArray[np.int32]:
        """The code of each cell."""
        texts, which = cells.distinct()
        return np.array([self._code(text) for text in texts], np.int32).take(which)

    def read(self, codes: NDArray[np.int32]) -> tuple[NDArray[Any], Problems]:
        """The values that the codes stand for, and what is wrong with each."""
        places = codes.astype(np.intp)  # which `take` would otherwise make twice
        return self.as_array(self._values).take(places), np.array(self._problems, np.uint8).take(places)

    def as_array(self, values: list[Any]) -> NDArray[Any]:
        """Values in the array of this column's kind."""
        kind = self.column.kind
        if kind == "boolean":
            return np.array([value == 1 for value in values], np.bool_)
        narrow = np.int8 if len(self._places) < 128 else np.int16
        return np.array(values, object if kind == "text" else np.int32 if kind == "label" else narrow)

    def value(self, text: str) -> tuple[Any, Problem]:
        """What a label stands for by the vocabulary alone."""
        text = str((_look_up(self._implied, text) or {}).get(self.column.name, text))
        kind = self.column.kind
        if text in SHEET_ERRORS:
            return "" if kind == "text" else -1, Problem.SHEET_ERROR
        if kind == "text":
            return ("", Problem.EMPTY) if not text or text in _NULL_IN_TEXT else (text, Problem.NONE)
        if kind == "label":
            if not text or text in _NULL_IN_TEXT:
                return -1, Problem.EMPTY
            return self._place(_look_up(self._known, text) or text), Problem.NONE
        recognise = self.column.recognise
        choice = (recognise(text) if text and recognise else None) or _look_up(self._known, text)
        if choice is not None:
            return self._places[choice], Problem.NONE
        return -1, Problem.EMPTY if is_null(text) or is_dash(text) else Problem.NOT_A_CHOICE

    def may_be_named(self, text: str, rows: int, distinct: int) -> bool:
        """Whether a label of a private table is surely a label, and no name, date or number of a person."""
        public = self.column.public
        own_codes = Problem.NONE not in self._problems  # no label is known
        like_a_label = (
            rows > 1 or len(text) <= 3 or own_codes or bool(public and re.search(public, key(text)))
        )
        return like_a_label and distinct <= _MOST_NAMED and not re.search(r"[0-9]{4}|([-/.][0-9]+){2}", text)

    def _place(self, name: str) -> int:
        if name not in self._places:
            self._places[name] = len(self.names)
            self.names.append(name)
        return self._places[name]

    def _code(self, written: str) -> int:
        if (code := self._codes.get(written)) is not None:
            return code
        code = self._codes[written] = len(self.texts)
        text, name = shown(written), self.column.name
        self.texts.append(text)
        meaning = self.own.get(folded(text), text) if self.own else text
        if meaning is None:
            self.dropped.append(code)
        own = meaning if isinstance(meaning, Mapping) else {name: meaning or ""}
        text = str(own.get(name, text))
        fields = {**(_look_up(self._implied, text) or {}), **own}
        if others := {other: value for other, value in fields.items() if other != name}:
            self.fills[code] = others
        value, problem = self.value(text)
        self._values.append(value)
        self._problems.append(problem)
        return code


def _by_spelling(meanings: Mapping[str, Any]) -> dict[str, Any]:
    return {key(word): meaning for word, meaning in meanings.items() if key(word)} | {
        folded(word): meaning for word, meaning in meanings.items()
    }


def _look_up(known: Mapping[str, Any], text: str) -> Any:
    """As it is written, or else without its signs; but -1 is not 1."""
    if not known:
        return None
    return known.get(folded(text), None if text[:1] == "-" else known.get(key(text)))
