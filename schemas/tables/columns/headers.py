"""The names that a header may stand for, and the unit that it gives."""

import re
from collections.abc import Sequence

from schemas.tables.cells.numerals import UNITS, is_dash
from schemas.tables.cells.words import key
from solvency.journal import Journal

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


def one_slip(a: str, b: str) -> bool:
    """Whether one letter more, less or else, or two swapped, makes the difference."""
    if a == b or abs(len(a) - len(b)) > 1:
        return False
    same = next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[same:], b[same:]
    return a[1:] == b[1:] or a[1:] == b or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])


def warn_of_multiple(name: str, journal: Journal, texts: Sequence[str]) -> None:
    """Amounts are in any one unit, so `x 1.000` in a header or a title is not applied; say so."""
    if multiple := next(filter(None, (_MULTIPLE.search(text[:200].lower()) for text in texts)), None):
        detail = f'{name} says "{multiple[0]}". Its amounts were taken as they stand: give all others in that unit too.'
        journal.warn("amounts_not_scaled", detail)
