"""Dates as 2024-12-31, 31-12-2024, 31 dec 2024, 31DEC2024, 20241231 or Excel's day number."""

import re
from collections import Counter
from datetime import date
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.numerals import is_dash
from schemas.tables.cells.problems import Problem, Problems
from schemas.tables.cells.spans import Cells, Flags, Shapes
from schemas.tables.cells.words import is_null

Dates: TypeAlias = NDArray[np.datetime64]
Whole: TypeAlias = NDArray[np.int32]

FIRST_YEAR, LAST_YEAR = 1880, 2300
MONTHS = {
    name: number
    for number, names in enumerate(
        (
            "jan januari january",
            "feb februari february",
            "mrt mar maart march",
            "apr april",
            "mei may",
            "jun juni june",
            "jul juli july",
            "aug augustus august",
            "sep sept september",
            "okt oct oktober october",
            "nov november",
            "dec december",
        ),
        start=1,
    )
    for name in names.split()
}
_TIME = r"(?:[ t:_-]##?[:.]##(?:[:.]##(?:[.,]#+)?)?(?: ?[ap]m)?(?:z| ?utc| ?[-+]##(?::?##)?)?)?"
_FORMS = [
    re.compile((form + _TIME).replace("#", "[0-9]"))
    for form in (
        r"(?P<year>#{4})([-/.])(?P<month>##?)\2(?P<day>##?)",
        r"(?P<day>##?)(?P<either_order>[-/.])(?P<month>##?)\2(?P<year>#{4}|##)",
        r"(?P<year>#{4})(?P<month>##)(?P<day>##)(?:t#{6})?",
        r"(?P<day>##?)[- /]?(?P<name>[a-z]+)\.?[- /]?(?P<year>#{4}|##)",
        r"(?P<name>[a-z]+)\.? (?P<day>##?),? (?P<year>#{4})",
        r"(?P<serial>#{5})",  # from 1927 on; four digits would be a year
    )
]
_YEAR_ALONE = re.compile(r"(?P<year>[0-9]{4})")
_OPEN_END = 9999  # the year in which databases end what has no end
_YEARS_AHEAD = 79  # a year of two digits lies at most so far ahead, unless it is known to be past
_EXCEL_EPOCH = np.datetime64("1899-12-30")
_MONTH_STARTS = np.arange(f"{FIRST_YEAR}-01", f"{LAST_YEAR + 1}-02", dtype="datetime64[M]").astype(
    "datetime64[D]"
)


class _Form(NamedTuple):
    spans: dict[str, tuple[int, int]]  # where each field stands, counted from the first digit
    month: int  # if it is named
    either_order: bool
    short_year: bool


class DateColumn(NamedTuple):
    """The dates, NaT where there is none, what is wrong with each cell, and what was assumed."""

    dates: Dates
    problems: Problems
    short_years: Flags
    no_day: Flags


@lru_cache(maxsize=1024)
def _form(shape: str, year_alone: bool = False) -> _Form | None:
    forms = [*_FORMS, _YEAR_ALONE] if year_alone else _FORMS
    match = next(filter(None, (form.fullmatch(shape.lower()) for form in forms)), None)
    if match is None:
        return None
    parts = match.groupdict()
    if "name" in parts and parts["name"] not in MONTHS:
        return None
    names = [name for name in ("year", "month", "day", "serial") if name in parts]
    first = min(map(match.start, names))
    return _Form(
        spans={name: (match.start(name) - first, match.end(name) - first) for name in names},
        month=MONTHS.get(parts.get("name", ""), 0),
        either_order="either_order" in parts,
        short_year=len(parts.get("year", "")) == 2,
    )


def is_date(text: str) -> bool:
    """Whether the text has the form of a date. A day number counts too."""
    return len(text) < 40 and _form(text) is not None


def _fields(shapes: Shapes, forms: list[_Form | None]) -> dict[str, Whole]:
    """Each cell's year, month and day (taking the day first) or serial; 0 if absent."""
    fields = {name: np.zeros(len(shapes.which), np.int32) for name in ("year", "month", "day", "serial")}
    for i, form in enumerate(forms):
        if form is None:
            continue
        rows = np.flatnonzero(shapes.which == i)
        digits = shapes.matrix.take(rows, axis=0) - np.uint8(ord("0"))
        first = int((digits[0] < 10).argmax())
        if form.month:
            fields["month"][rows] = form.month
        for name, (start, end) in form.spans.items():
            number = digits[:, first + start].astype(np.int32)
            for digit in digits[:, first + start + 1 : first + end].T:
                number = 10 * number + digit
            fields[name][rows] = number
    return fields


def _forms(shapes: Shapes, year_alone: bool = False) -> list[_Form | None]:
    """Of each shape. The cells that are too long for the matrix come last, and are no dates."""
    short = len(shapes.texts) - len(shapes.long)
    return [_form(text, year_alone) if i < short else None for i, text in enumerate(shapes.texts)]


def _each(shapes: Shapes, by_shape: list[bool]) -> Flags:
    if not any(by_shape):
        return np.zeros(len(shapes.which), np.bool_)
    return np.array(by_shape, np.bool_).take(shapes.which)


def votes(shapes: Shapes) -> Counter[str]:
    """How many cells need the `day` first, how many the `month`, and how many differ by it (`either`)."""
    forms = [form if form and form.either_order else None for form in _forms(shapes)]
    if not any(forms):
        return Counter()
    fields = _fields(shapes, forms)
    first, second = fields["day"], fields["month"]
    return +Counter(
        day=int(((first > 12) & (second <= 12)).sum()),
        month=int(((first <= 12) & (second > 12)).sum()),
        either=int(((first <= 12) & (second <= 12) & (first != second) & (first > 0)).sum()),
    )


def read_column(
    shapes: Shapes, month_first: bool, today: date | None = None, past: bool = False
) -> DateColumn:
    """A time of day is dropped. A year of two digits needs `today`.

    In dates that are `past`, an unknown day (00) is the 15th, and an unknown month is 1 July.
    """
    forms = _forms(shapes, year_alone=past)
    year, month, day, serial = _fields(shapes, forms).values()
    if month_first:
        either_order = _each(shapes, [bool(form and form.either_order) for form in forms])
        month, day = np.where(either_order, day, month), np.where(either_order, month, day)
    empty = _each(shapes, [is_null(text) or is_dash(text) for text in shapes.texts]) | (year == _OPEN_END)
    if (noughts := shapes.digits == 0).any():  # 0000-00-00 is a database's empty date
        zero_forms = [
            bool(form) or (past and text == "1") for form, text in zip(forms, shapes.texts, strict=True)
        ]
        empty |= noughts & _each(shapes, zero_forms)
    no_day = np.zeros(len(year), np.bool_)
    if past and (no_day := ((day == 0) | (month == 0)) & (serial == 0) & ~empty).any():
        day = np.where(no_day, np.where(month == 0, 1, 15), day)
        month = np.where(no_day & (month == 0), 7, month)
    short = _each(shapes, [bool(form and form.short_year and today) for form in forms])
    if today and short.any():
        later_in_the_year = 100 * month + day > 100 * today.month + today.day
        last = today.year - later_in_the_year if past else today.year + _YEARS_AHEAD
        year = np.where(short, last - (last - year) % 100, year)
    valid = (year >= FIRST_YEAR) & (year <= LAST_YEAR) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year - FIRST_YEAR) * 12 + month - 1, 0)
    dates = _MONTH_STARTS.take(months) + (day - 1)
    valid &= dates < _MONTH_STARTS.take(months + 1)
    if (numbered := serial >= 10_000).any():
        dates[numbered] = _EXCEL_EPOCH + serial[numbered]
        valid |= numbered
    dates[~valid] = np.datetime64("NaT")
    problems = np.where(empty, np.uint8(Problem.EMPTY), np.uint8(Problem.NOT_A_DATE))
    problems[valid] = Problem.NONE
    return DateColumn(dates, problems, short & valid, no_day & valid)


def read_texts(texts: list[str], today: date | None = None) -> tuple[Dates, bool]:
    """The dates among a few cells, and whether the day was taken first for want of any sign."""
    shapes = Shapes.of(Cells.of(texts))
    tally = votes(shapes)
    guessed = bool(tally["either"]) and not (tally["day"] or tally["month"])
    return read_column(shapes, tally["month"] > tally["day"], today).dates, guessed
