"""Dates as 2024-12-31, 31-12-2024, 31 dec 2024, 20241231 or Excel's day number."""

import re
from collections import Counter
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.numerals import is_dash
from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import Cells, Shapes

Dates: TypeAlias = NDArray[np.datetime64]
Whole: TypeAlias = NDArray[np.int64]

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
_TIME = r"(?:[ t](?P<time>[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?)(?: ?[ap]m|z)?)?"
_FORMS = [
    re.compile(form.replace("#", "[0-9]") + _TIME)
    for form in (
        r"(?P<year>#{4})([-/.])(?P<month>##?)\2(?P<day>##?)",
        r"(?P<day>##?)(?P<either_order>[-/.])(?P<month>##?)\2(?P<year>#{4})",
        r"(?P<year>#{4})(?P<month>##)(?P<day>##)",
        r"(?P<day>##?)[- /](?P<name>[a-z]+)\.?[- /](?P<year>#{4})",
        r"(?P<name>[a-z]+)\.? (?P<day>##?),? (?P<year>#{4})",
        r"(?P<serial>#{5})",  # from 1927 on; four digits would be a year
    )
]
_EXCEL_EPOCH = np.datetime64("1899-12-30")
_MONTH_STARTS = np.arange(f"{FIRST_YEAR}-01", f"{LAST_YEAR + 1}-02", dtype="datetime64[M]").astype(
    "datetime64[D]"
)


class _Form(NamedTuple):
    fields: dict[str, tuple[int, int]]  # a field is digits // first % second
    month: int  # if it is named
    either_order: bool


@lru_cache(maxsize=1024)
def _form(shape: str) -> _Form | None:
    shape = shape.lower()
    match = next(filter(None, (form.fullmatch(shape) for form in _FORMS)), None)
    if match is None:
        return None
    parts = match.groupdict()
    if "name" in parts and parts["name"] not in MONTHS:
        return None
    fields: dict[str, tuple[int, int]] = {
        name: (10 ** sum(map(str.isdigit, shape[match.end(name) :])), 10 ** len(parts[name]))
        for name in ("year", "month", "day", "serial")
        if name in parts
    }
    return _Form(fields, MONTHS.get(parts.get("name", ""), 0), "either_order" in parts)


def is_date(text: str) -> bool:
    """Whether the text has the form of a date. A day number counts too."""
    return len(text) < 40 and _form(text) is not None


def _fields(shapes: Shapes) -> tuple[dict[str, Whole], NDArray[np.bool_]]:
    """Each cell's year, month and day (taking the day first) or serial, 0 if absent; and which could swap."""
    fields = {name: np.zeros(len(shapes.which), np.int64) for name in ("year", "month", "day", "serial")}
    either_order = np.zeros(len(shapes.which), np.bool_)
    digits = shapes.digits.clip(max=1e15).astype(np.int64)
    for i, text in enumerate(shapes.texts):
        if len(text) < 40 and (form := _form(text)):
            rows = np.flatnonzero(shapes.which == i)
            own = digits[rows]
            fields["month"][rows], either_order[rows] = form.month, form.either_order
            for name, (below, size) in form.fields.items():
                fields[name][rows] = own // below - own // (below * size) * size
    return fields, either_order


def votes(shapes: Shapes) -> Counter[str]:
    """How many cells need the `day` first, how many the `month`, and how many differ by it (`either`)."""
    if not any(len(text) < 40 and (form := _form(text)) and form.either_order for text in shapes.texts):
        return Counter()
    fields, either_order = _fields(shapes)
    first, second = fields["day"][either_order], fields["month"][either_order]
    return Counter(
        day=int(((first > 12) & (second <= 12)).sum()),
        month=int(((first <= 12) & (second > 12)).sum()),
        either=int(((first <= 12) & (second <= 12) & (first != second)).sum()),
    )


def read_column(shapes: Shapes, month_first: bool) -> tuple[Dates, NDArray[np.uint8]]:
    """The dates, NaT where there is none, and what is wrong with each cell. A time of day is dropped."""
    fields, either_order = _fields(shapes)
    year, month, day, serial = fields.values()
    if month_first:
        month, day = np.where(either_order, day, month), np.where(either_order, month, day)
    valid = (year >= FIRST_YEAR) & (year <= LAST_YEAR) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year - FIRST_YEAR) * 12 + month - 1, 0)
    dates = _MONTH_STARTS.take(months) + (day - 1)
    valid &= dates < _MONTH_STARTS.take(months + 1)
    if (numbered := serial >= 10_000).any():
        dates[numbered] = _EXCEL_EPOCH + serial[numbered]
        valid |= numbered
    dates[~valid] = np.datetime64("NaT")
    empty = [not text or is_dash(text) for text in shapes.texts]
    problems = np.where(empty, Problem.EMPTY, Problem.NOT_A_DATE).astype(np.uint8).take(shapes.which)
    problems[valid] = Problem.NONE
    return dates, problems


def read_texts(texts: list[str]) -> tuple[Dates, bool]:
    """The dates among a few cells, and whether the day was taken first for want of any sign."""
    shapes = Shapes.of(Cells.of(texts))
    tally = votes(shapes)
    guessed = bool(tally["either"]) and not (tally["day"] or tally["month"])
    return read_column(shapes, tally["month"] > tally["day"])[0], guessed
