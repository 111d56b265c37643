"""Refusals as data: each has a code, a place and what to change."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Annotated, Self


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing that is wrong with the input."""

    code: Annotated[str, "A stable name for the kind of fault."]
    pointer: Annotated[str, "Where in the request, as a JSON Pointer (RFC 6901); empty for the whole."]
    detail: Annotated[str, "What is wrong and what to change."]
    parameter: Annotated[str | None, "The query parameter at fault."] = None
    sheet: Annotated[str | None, "The sheet of a workbook."] = None
    row: Annotated[int | None, "The row of a file, counted from 1 as a spreadsheet shows it."] = None
    column: Annotated[str | None, "The column of a file: its header, or else its letter."] = None
    text: Annotated[str | None, "The text of the cell."] = None

    def under(self, prefix: str) -> Self:
        """The same fault, seen from the object that holds this one at `prefix`."""
        return replace(self, pointer=prefix + self.pointer)


class InputError(ValueError):
    """The input was understood but has no answer."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "; ".join(f"{f.pointer}: {f.detail}" if f.pointer else f.detail for f in self.faults)

    @classmethod
    def of(cls, code: str, pointer: str, detail: str) -> Self:
        """An error with a single fault."""
        return cls([Fault(code, pointer, detail)])

    def under(self, prefix: str) -> Self:
        """The same error, with every pointer moved below `prefix`."""
        return type(self)(fault.under(prefix) for fault in self.faults)


class UnreadableError(InputError):
    """The input cannot be parsed at all."""


class LimitError(InputError):
    """The input is past a stated limit, which the fault names."""
