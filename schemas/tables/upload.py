"""A file as it arrives, and what the caller says about how to read it."""

from dataclasses import dataclass
from datetime import date
from typing import Literal, TypeAlias

DecimalMark: TypeAlias = Literal["comma", "point"]
RateUnit: TypeAlias = Literal["percent", "fraction"]


@dataclass(frozen=True, slots=True)
class Upload:
    """The bytes of a file. They decide its format; the name only serves in messages."""

    data: bytes
    name: str


@dataclass(frozen=True, slots=True)
class TableOptions:
    """The query parameters ?decimal=, ?rates= and ?sheet=, and the request's valuation date."""

    decimal: DecimalMark | None = None
    rates: RateUnit | None = None
    sheet: str | None = None
    valuation_date: date | None = None
