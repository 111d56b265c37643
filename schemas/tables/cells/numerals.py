"""Numbers as people write them: `1.355,90`, `€ 1 355,90`, `(500)`, `3,25%`, `10 jaar`.

`numeral` is the one grammar. `read_one` applies it to a cell. `read_column` applies it to each shape in
a column and gives the same floats: both round the exact decimal value once, to the nearest float.
"""

import math
import re
from collections import Counter
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
import orjson
from numpy.typing import NDArray

from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import EXACT_DIGITS, LONGEST_VALUE, STORED_NUMBER, Bytes, Shapes
from schemas.tables.cells.words import is_null
from solvency.arrays import Array

DecimalMark: TypeAlias = Literal["comma", "point"]

_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("\xa0\u202f\u2009\t", " ") | {"’": "'"}
)
_EURO = r"(?:€|euro?)"
_NUMERAL = re.compile(
    rf"""(?P<before>(?:[-+(\ ]|{_EURO}|(?:jaar|year)\ )*)
    (?P<body>[0-9.,](?:[0-9.,'\ ]*[0-9])?)
    (?:e(?P<exponent>[-+]?[0-9]{{1,3}})|(?P<no_cents>,--?))?
    (?P<after>(?:[-)\ %€]|[a-z]+(?![a-z])\.?)*)""",
    re.VERBOSE,
)
_DASH = re.compile(rf"{_EURO}? *--? *{_EURO}?")
_BODIES = {
    mark: re.compile(
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}([{other}' ])[0-9]{{3}}(?:\1[0-9]{{3}})*)(?:[{own}]([0-9]+))?"
    )
    for mark, own, other in (("point", ".", ","), ("comma", ",", "."))
}
UNITS = {
    word: unit
    for unit, words in {
        "euro": "€ eur euro",
        "percent": "% pct procent procenten percent percentage",
        "basis points": "bp bps basispunten",
        "years": "y yr yrs year years j jr jaar jaren",
        "months": "m mo mnd month months maand maanden",
    }.items()
    for word in words.split()
}
_UNITS_BY_KIND = {
    "amount": ("euro",),
    "rate": ("percent", "basis points"),
    "ratio": ("percent", "basis points"),
    "years": ("years", "months"),
}
_SHIFTS = {"percent": 2, "basis points": 4}
BELOW_A_THOUSAND = ("rate", "ratio", "years")  # so the mark in 3.368 can only be the decimal one
_AS_IN_JSON = re.compile(rf"{STORED_NUMBER}?-?[0-9]+[.,][0-9]+(?:[eE][-+][0-9]{{2}})?")
_TO_JSON = bytes.maketrans(b",;\0" + STORED_NUMBER.encode(), b".,  ")
_BY_DIVISION, _BY_PARSER, _BY_PARSER_WITH_EXPONENT, _ONE_BY_ONE = range(4)
PASSED_OVER = "passed over"  # in place of a kind, for a column that is not read
NO_DIGIT = -128  # in place of the number of decimals, for a cell without digits


class Numeral(NamedTuple):
    """A number before the decimal mark is known. `point` and `comma` are its decimals under either."""

    negative: bool
    digits: str
    point: int | None
    comma: int | None
    exponent: int | None
    unit: str | None
    stored: bool


class Style(NamedTuple):
    """How to read a column: its kind, the file's decimal mark, and the unit of cells that give none."""

    kind: str
    decimal: DecimalMark | None
    unit: str | None = None


class Recipe(NamedTuple):
    """The value is the digits / 10^(decimals + shift) / divisor; the divisor carries the sign."""

    decimals: int
    shift: int
    divisor: float


def numeral(text: str) -> Numeral | None:
    """The parts of a number, or None if the text is none under either decimal mark."""
    return _numeral(text) if len(text) < LONGEST_VALUE else None


@lru_cache(maxsize=4096)
def _numeral(text: str) -> Numeral | None:
    match = _NUMERAL.fullmatch(text.removeprefix(STORED_NUMBER).translate(_PLAIN_SIGNS).lower())
    if not match:
        return None
    before, body, after = match["before"], match["body"], match["after"]
    signs = re.sub(r"[^-+()]", "", f"{before}{after}")
    words = re.findall(r"[%€]|[a-z]+", f"{before} {after}")
    if signs not in ("", "+", "-", "()") or len(words) > 1 or (words and words[0] not in UNITS):
        return None
    point, comma = (len(m[2] or "") if (m := _BODIES[mark].fullmatch(body)) else None for mark in _BODIES)
    stored, exponent = text.startswith(STORED_NUMBER), match["exponent"]
    if stored:
        comma = point
    elif match["no_cents"]:
        point, comma = None, 0 if comma == 0 else None
    elif exponent:  # no thousands are marked before an exponent
        point, comma = None if "," in body else point, None if "." in body else comma
    if point is None and comma is None:
        return None
    digits, unit = re.sub(r"[^0-9]", "", body), UNITS[words[0]] if words else None
    return Numeral(
        signs in ("-", "()"), digits, point, comma, int(exponent) if exponent else None, unit, stored
    )


def is_dash(text: str) -> bool:
    """Whether the cell holds only the dash that accountants write for nothing."""
    return len(text) < 40 and bool(_DASH.fullmatch(text.translate(_PLAIN_SIGNS).lower()))


def votes(shapes: Shapes, kind: str) -> Counter[str]:
    """How many cells need a decimal `point`, how many a `comma`, and how many differ by it (`either`)."""
    tally: Counter[str] = Counter()
    for text, count in zip(shapes.texts, shapes.counts(), strict=True):
        number = numeral(text)
        if number is None or number.point == number.comma:
            continue
        if kind == PASSED_OVER and not (number.unit or "," in text or re.match(r"-?0\.", text)):
            continue  # 10.01 may be an account's code, and 1.2 a version
        if number.point is None or number.comma is None:
            tally["comma" if number.point is None else "point"] += count
        elif kind in BELOW_A_THOUSAND:
            tally["point" if number.point else "comma"] += count
        else:
            tally["either"] += count
    return tally


@lru_cache(maxsize=4096)
def _recipe(text: str, style: Style) -> Recipe | Problem:
    """How the digits of a cell, or of any cell in that shape, become its value."""
    number = numeral(text)
    if number is None:
        if is_dash(text):
            return Recipe(NO_DIGIT, 0, 1.0) if style.kind == "amount" else Problem.EMPTY
        return Problem.EMPTY if is_null(text) else Problem.NOT_A_NUMBER
    if number.unit and number.unit not in _UNITS_BY_KIND.get(style.kind, ()):
        return Problem.WRONG_UNIT
    readings = {number.point, number.comma} - {None}
    if style.decimal:
        decimals = number.point if style.decimal == "point" else number.comma
        if decimals == 0 and len(readings) > 1 and style.kind in BELOW_A_THOUSAND:
            return Problem.OTHER_DECIMAL_MARK
    elif len(readings) > 1:
        return Problem.AMBIGUOUS_DECIMAL_MARK
    else:
        decimals = readings.pop()
    if decimals is None:
        return Problem.OTHER_DECIMAL_MARK
    unit = number.unit or style.unit or ""
    divisor = (-1.0 if number.negative else 1.0) * (12.0 if unit == "months" else 1.0)
    return Recipe(decimals - (number.exponent or 0), _SHIFTS.get(unit, 0), divisor)


def read_one(text: str, style: Style) -> tuple[float, int, Problem]:
    """One cell's value (NaN if it has none), its printed decimals, and what is wrong with it."""
    recipe, number = _recipe(text[:LONGEST_VALUE], style), numeral(text)
    if isinstance(recipe, Problem):
        return math.nan, NO_DIGIT, recipe
    if number is None:
        return 0.0, NO_DIGIT, Problem.NONE
    value = float(f"{number.digits}e{-recipe.decimals - recipe.shift}") / recipe.divisor + 0.0
    if math.isinf(value):
        return math.nan, NO_DIGIT, Problem.NOT_A_NUMBER
    return value, max(-127, min(recipe.decimals, 127)), Problem.NONE


def read_column(shapes: Shapes, style: Style) -> tuple[Array, NDArray[np.int8], NDArray[np.uint8]]:
    """`read_one` for all cells at once."""
    count = len(shapes.texts)
    powers, divisors = np.ones(count), np.full(count, np.nan)
    decimals, problems = np.full(count, NO_DIGIT, np.int8), np.zeros(count, np.uint8)
    ways = np.full(count, _BY_DIVISION, np.uint8)
    for i, text in enumerate(shapes.texts):
        recipe, number = _recipe(text, style), numeral(text)
        if isinstance(recipe, Problem):
            problems[i] = recipe
        elif number is None:
            divisors[i] = 1.0
        elif number.exponent is None and len(number.digits) <= EXACT_DIGITS:
            powers[i], divisors[i] = 10 ** (recipe.decimals + recipe.shift), recipe.divisor
            decimals[i] = recipe.decimals
        elif _AS_IN_JSON.fullmatch(text) and not recipe.shift and abs(recipe.divisor) == 1:
            ways[i] = _BY_PARSER if number.exponent is None else _BY_PARSER_WITH_EXPONENT
            decimals[i] = recipe.decimals + (number.exponent or 0)
        else:
            ways[i] = _ONE_BY_ONE

    which = shapes.which
    values = shapes.digits / powers.take(which)
    values /= divisors.take(which)
    cell_decimals = decimals.take(which)
    cell_problems = problems.take(which) if problems.any() else np.zeros(len(which), np.uint8)
    if ways.any() or len(shapes.long):
        way = ways.take(which)
        way[shapes.long] = _ONE_BY_ONE
        rows = np.flatnonzero((way == _BY_PARSER) | (way == _BY_PARSER_WITH_EXPONENT))
        try:
            values[rows] = _parsed(shapes.matrix[rows])
            rows = np.flatnonzero(way == _BY_PARSER_WITH_EXPONENT)
            cell_decimals[rows] = (cell_decimals[rows] - _exponents(shapes.matrix[rows])).clip(-127, 127)
        except orjson.JSONDecodeError:  # such as a leading zero, or an odd space at the end
            way[rows] = _ONE_BY_ONE
        if len(rows := np.flatnonzero(way == _ONE_BY_ONE)):
            read = [read_one(text, style) for text in shapes.cells.take(rows).texts()]
            values[rows], cell_decimals[rows], cell_problems[rows] = zip(*read, strict=True)
    values += 0.0  # turns -0 into 0
    return values, cell_decimals, cell_problems


def _parsed(matrix: Bytes) -> Array:
    """Numbers with more digits than a float holds. orjson rounds them as `float` does, in a fifth of the time."""
    items = np.full((len(matrix), matrix.shape[1] + 1), ord(";"), np.uint8)
    items[:, :-1] = matrix
    return np.array(orjson.loads(b"[%s]" % items.tobytes().translate(_TO_JSON)[:-1]), np.float64)


def _exponents(matrix: Bytes) -> NDArray[np.int64]:
    """The exponents of numbers that end in e, a sign and two digits."""
    at = ((matrix | 0x20) == ord("e")).argmax(axis=1)[:, None] + np.arange(1, 4)
    sign, tens, units = np.take_along_axis(matrix, at, axis=1).astype(np.int64).T
    size: NDArray[np.int64] = 10 * (tens - ord("0")) + units - ord("0")
    return np.where(sign == ord("-"), -size, size)
