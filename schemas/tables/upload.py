"""A file as it arrives, and what the caller says about how to read it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import TYPE_CHECKING, Literal, TypeAlias

from schemas.tables.mapping import OwnNames

if TYPE_CHECKING:
    from schemas.tables.cells.numerals import DecimalMark

RateUnit: TypeAlias = Literal["percent", "fraction"]


@dataclass(frozen=True, slots=True)
class Upload:
    """The bytes of a file. They decide its format; the name only serves in messages."""

    data: bytes
    name: str
    more: tuple["Upload", ...] = ()  # further files that were sent for the same part
    sheet: str | None = None  # if given, `data` is this sheet of a workbook, as the converter wrote it

    @staticmethod
    def of(files: Sequence["Upload"]) -> "Upload":
        """Several files as one part."""
        first, *more = (file for upload in files for file in (replace(upload, more=()), *upload.more))
        return replace(first, more=tuple(more))


@dataclass(frozen=True, slots=True)
class TableOptions:
    """The query parameters ?decimal=, ?rates= and ?sheet=; the request's date and mapping; the part's name."""

    decimal: "DecimalMark | None" = None
    rates: RateUnit | None = None
    sheet: str | None = None
    valuation_date: date | None = None
    mapping: OwnNames = field(default_factory=OwnNames)
    part: str = ""
