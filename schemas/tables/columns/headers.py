"""Which header is which column, and which unit it gives."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from schemas.tables.cells.numerals import UNITS, is_dash
from schemas.tables.cells.spans import shown
from schemas.tables.columns.table import Column

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_MULTIPLE = re.compile(
    r"(?<![a-z])(?:[x×*] ?(?:€ ?|eur )?1(?:[., ]?000)+|mln|mld|miljoen(?:en)?|miljard(?:en)?|duizend(?:en)?"
    r"|(?:thousand|million|billion)s?|[km](?:€|eur))(?![a-z])"
)
_UNIT_WORDS = {word: unit for word, unit in UNITS.items() if len(word) > 1 or word == "%"}
_KIND_OF_CELL = re.compile(
    r"units?|eenheid|eenheden|te(?:x|ks)t|name|naam|date|datum|fracti(?:on|e)|ratio|share|amount|bedrag"
    r"|number|count|aantal|getal|code|choice|keuze|d+_?m+_?[yj]+|[yj]+_?m+_?d+"
)
_PERIODS = ("monthly", "maandelijks", "quarter", "quarterly", "kwartaal", "week", "weekly", "weken")


def key(text: str) -> str:
    """Text as it is compared: `Reële  Waarde` and `reele_waarde` both give `reele_waarde`."""
    return _key(text[:200])


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(sign for sign in plain if not unicodedata.combining(sign))
    return "_".join(re.findall(r"[^\W_]+|%", plain))


def spellings(header: str) -> list[str]:
    """The names that a header may stand for: itself, then without its unit, then without its brackets."""
    text = _MULTIPLE.sub(" ", header[:200].lower())
    found = [key(header)]
    for words in (key(text).split("_"), key(_BRACKETS.sub(" ", text)).split("_")):
        found.append("_".join(words))
        while len(words) > 1 and (words[-1] in _UNIT_WORDS or words[-1] in ("in", "per")):
            words.pop()
            found.append("_".join(words))
        if words[0] == "%":
            found.append("_".join(words[1:]))
    return list(dict.fromkeys(name.replace("_", "") for name in found if name))


def unit_of(header: str, kind: str) -> str | None:
    """The unit that a header or a title gives to a column of this kind. `UFR 2,3%` gives none."""
    units = {_UNIT_WORDS.get(word) for word in _words(header)} | {
        "basis points" if "basis_points" in key(header) else None
    }
    wanted = (
        ("months",) if kind == "years" else ("basis points", "percent") if kind in ("rate", "ratio") else ()
    )
    return next((unit for unit in wanted if unit in units), None)


def foreign_unit(header: str, kind: str) -> str | None:
    """The word in a header that says its figures are not what this kind holds: amounts in %, or by the month."""
    units = {"amount": ("percent", "basis points", "months"), "rate": ("months",)}.get(kind, ())
    return next((w for w in _words(header) if _UNIT_WORDS.get(w) in units or (units and w in _PERIODS)), None)


def _words(header: str) -> list[str]:
    """Without the percent sign of a figure, as in `UFR 2,3%`."""
    return key(re.sub(r"[0-9] ?(?:%|procent|percent|bps?)", " ", header[:200].lower())).split("_")


def is_unit(text: str) -> bool:
    """Whether a text gives only a unit, such as `in %` or `(x € 1.000)`."""
    words = key(_MULTIPLE.sub(" ", text[:200].lower())).split("_")
    return not re.match(r"[0-9?#*]", text) and all(
        word in _UNIT_WORDS or word in ("in", "per", "") for word in words
    )


def is_unit_row(texts: Sequence[str]) -> bool:
    """Whether a row gives only units, or among them the kinds of its cells: `text`, `dd-mm-jjjj`, `fraction`."""
    filled = [text for text in texts if text and not is_dash(text)]
    kinds = [text for text in filled if not is_unit(text)]
    return len(filled) > bool(kinds) and all(_KIND_OF_CELL.fullmatch(key(text)) for text in kinds)


def has_remark(header: str) -> bool:
    """Whether a header says more in brackets than a unit."""
    return not all(map(is_unit, _BRACKETS.findall(header[:200])))


def multiple_of(text: str) -> str | None:
    """The `x 1.000` or `mln` in a header or a title."""
    match = _MULTIPLE.search(text[:200].lower())
    return match[0] if match else None


def one_slip(a: str, b: str) -> bool:
    """Whether one letter more, less or else, or two swapped, makes the difference."""
    if a == b or abs(len(a) - len(b)) > 1:
        return False
    same = next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[same:], b[same:]
    return a[1:] == b[1:] or a[1:] == b or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])


@dataclass(frozen=True, slots=True)
class Field:
    """A column as found in a file."""

    name: str
    column: Column
    position: int
    unit: str | None = None


class Vocabulary:
    """The names of the columns that a caller asks for."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        names = [(alias, column) for column in columns for alias in column.aliases]
        names += [(column.name, column) for column in columns]  # a name beats another column's alias
        self._plain = {
            key(name).replace("_", ""): (name, column) for name, column in names if not column.coded
        }
        self._coded = {key(name).replace("_", ""): column for name, column in names if column.coded}

    def field(self, header: str, position: int) -> Field | None:
        """The column that this header names."""
        for name in spellings(shown(header)):
            if name in self._plain:
                column = self._plain[name][1]
                return Field(column.name, column, position, unit_of(header, column.kind))
            if name[:-3] in self._coded and name[-3:].isalpha() and name.isascii():
                column = self._coded[name[:-3]]
                return Field(f"{column.name}_{name[-3:]}", column, position, unit_of(header, column.kind))
        return None

    def fields(self, headers: Sequence[str]) -> list[Field]:
        """The columns that a row names."""
        return [found for i, header in enumerate(headers) if header and (found := self.field(header, i))]

    def meant(self, header: str, present: set[str]) -> str | None:
        """The known name that an unknown header is one slip from.

        Short words are one slip from many others (date, rate), so they count only if their column is absent.
        """
        for name in spellings(header):
            for known, (spelled, column) in self._plain.items():
                if len(known) >= (6 if column.name in present else 4) and one_slip(name, known):
                    return spelled
            for known, column in self._coded.items():
                code = name.removeprefix(known)
                if one_slip(name[:-3], known) or (code != name and len(code) in (2, 3, 4)):
                    return f"{column.name}_ and a code of three letters"
        return None
