"""Refusals as data: each has a code, a place and what to change."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from difflib import SequenceMatcher, get_close_matches
from typing import Annotated, Any, Self

MAPPING_VERSION = 1
_SHORT_LIST, _LONG_LIST = 8, 60  # choices that are always listed whole; and that never are


@dataclass(frozen=True, slots=True)
class Unknown:
    """A header or a label of a file, which a `mapping` can settle."""

    text: Annotated[str, "The header or the label, as the file has it."]
    field: Annotated[str | None, "The field that a label stands in; absent for a header."] = None
    rows: Annotated[int | None, "How many rows have the label, or a value under the header."] = None
    choices: Annotated[tuple[str, ...], "What the mapping may give for it, the likeliest first."] = ()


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
    file: Annotated[str | None, "The name of the file, where a part has several."] = None
    unknown: Annotated[Unknown | None, "The blank in the draft `mapping` that settles this fault."] = None

    def under(self, prefix: str) -> Self:
        """The same fault, seen from the object that holds this one at `prefix`."""
        return replace(self, pointer=prefix + self.pointer)


class InputError(ValueError):
    """The input was understood but has no answer."""

    mapping: Mapping[str, Any] | None = None  # the request's own, which a draft builds on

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


def near(name: str, known: Iterable[str]) -> list[str]:
    """The known names that hold `name`, are part of it or are spelt about as like it as any; the most alike first."""
    names, name = {option.lower(): option for option in known}, name[:100].lower()
    alike = get_close_matches(name, names, n=_SHORT_LIST)
    likeness = [SequenceMatcher(None, option, name).ratio() for option in alike]
    alike = [option for option, score in zip(alike, likeness, strict=True) if score > likeness[0] - 0.1]
    within = [o for o in names if min(len(name), len(o)) > 2 and (name in o or o in name)]
    return [names[option] for option in dict.fromkeys((*alike, *within))]


def nearest_first(name: str, known: Iterable[str]) -> tuple[str, ...]:
    """All known names, with the near ones in front."""
    known = tuple(known)
    return tuple(dict.fromkeys((*near(name, known), *known)))


def advice(name: str, known: Iterable[str]) -> str:
    """All the near names, or the whole list where that is short or none is near. One guess would mislead."""
    known = list(known)
    close = near(name, known)
    whole = f"Choose from {', '.join(known[:_LONG_LIST])}{', …' if known[_LONG_LIST:] else '.'}"
    if not close or (len(known) <= _SHORT_LIST and close[1:]):
        return whole
    guesses = f"Did you mean {' or '.join(filter(None, (', '.join(close[:-1]), close[-1])))}?"
    return f"{guesses} {whole}" if 1 < len(known) <= _SHORT_LIST else guesses


def draft_mapping(faults: Iterable[Fault], given: Mapping[str, Any] | None = None) -> dict[str, Any] | None:
    """The mapping that was `given`, with a blank ("") for each unknown header and label; None if there is none."""
    blanks = [fault.unknown for fault in faults if fault.unknown]
    if not blanks:
        return None
    columns = _filled((given or {}).get("columns", {}))
    labels = {field: _filled(known) for field, known in (given or {}).get("labels", {}).items()}
    for blank in blanks:
        (labels.setdefault(blank.field, {}) if blank.field else columns)[blank.text] = ""
    return {"version": MAPPING_VERSION, "columns": columns, "labels": labels}


def _filled(meanings: Mapping[str, Any]) -> dict[str, Any]:
    return {text: meaning for text, meaning in meanings.items() if meaning != ""}
