"""From an upload to the one sheet that holds the table. A text file is a sheet without a name."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from schemas.tables import limits
from schemas.tables.cells.spans import NO_DELIMITER, Block
from schemas.tables.formats import delimited
from schemas.tables.formats.archives import is_workbook, unpacked
from schemas.tables.formats.encoding import as_utf8
from schemas.tables.formats.records import has_records, records_as_rows
from schemas.tables.formats.workbook import sheet_texts
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import Fault, InputError, UnreadableError
from solvency.journal import Journal

Found = TypeVar("Found")

ONE_LINE = "The table is one line, with no rows below it. If curl sent it, use --data-binary: -d strips the line ends."


class NoTableError(InputError):
    """The sheet holds nothing like the table that is looked for; another sheet may."""


@dataclass(frozen=True, slots=True)
class Sheet:
    """Delimited UTF-8 text."""

    name: str | None
    text: bytes
    delimiter: str

    def blocks(self, size: int | None = None) -> Iterator[Block]:
        """Its rows, from the top."""
        quotes = self.name is None  # the text made from a workbook has no quoting
        return filter(len, delimited.blocks(self.text, self.delimiter, quotes, size or delimited.BLOCK_BYTES))

    def check_cells(self, limit: int) -> None:
        """Refuse a sheet with more cells than that."""
        cells = self.text.count(self.delimiter.encode()) + self.text.count(b"\n")
        limits.check(cells, limit, "cells for this kind of table", "Leave out what is not needed.")

    def refusal(self, code: str, detail: str, parameter: str | None = None) -> list[Fault]:
        """A fault of the sheet as a whole."""
        return [Fault(code, "", detail, parameter, self.name)]


def open_sheets(upload: Upload, names: Sequence[str] | None = None, stored: bool = False) -> list[Sheet]:
    """The sheets that hold anything: those of `names`, in any letter case, or else the visible ones."""
    limits.check(len(upload.data), limits.MAX_BYTES, "bytes")
    data = unpacked(upload).data
    if upload.sheet is not None:
        return [Sheet(upload.sheet, data, NO_DELIMITER)]
    sheets = _workbook_sheets(data, names, stored) if is_workbook(data) else [_text_sheet(data)]
    sheets = [
        sheet for sheet in sheets if re.search(f"[^ \n{re.escape(sheet.delimiter)}]".encode(), sheet.text)
    ]
    if not sheets:
        raise InputError.of("empty_file", "", "The file holds no cells, or only on hidden sheets.")
    return sheets


def _workbook_sheets(data: bytes, names: Sequence[str] | None, stored: bool) -> list[Sheet]:
    wanted = None if names is None else [name.strip().casefold()[:200] for name in names[: limits.MAX_SHEETS]]
    texts = sheet_texts(data, wanted, stored)
    if wanted is not None and not any(name.strip().casefold() in wanted for name in texts):
        detail = f"The workbook has no such sheet. It has {', '.join(texts)}."
        raise InputError([Fault("unknown_sheet", "", detail, "sheet")])
    return [Sheet(name, text, NO_DELIMITER) for name, text in texts.items()]


def _text_sheet(data: bytes) -> Sheet:
    text = as_utf8(data)
    if has_records(text):
        return Sheet(None, records_as_rows(text), NO_DELIMITER)
    if (
        b"\0" in text
        or b"\x01" in text
        or text[:200].lstrip().startswith((b"%PDF", b"<?xml", b"<html", b"<!", b"{"))
    ):
        raise UnreadableError.of(
            "not_a_table",
            "",
            "The file holds binary data or markup, not a table. Send CSV, xlsx, xls or ods.",
        )
    limits.check(text.count(b"\n"), limits.MAX_ROWS, "rows")
    return Sheet(None, *delimited.prepare(text))


def find_table(
    upload: Upload, options: TableOptions, journal: Journal, find: Callable[[Sheet], Found]
) -> Found:
    """What `find` makes of the sheet that ?sheet= names, or of the only one where it finds a table.

    ?sheet= may list names with commas, one for each workbook in a request.
    """
    sheets = open_sheets(upload, [options.sheet, *options.sheet.split(",")] if options.sheet else None)
    if len(sheets) == 1:
        return find(sheets[0])
    outcomes: dict[str | None, Found | InputError] = {}
    misses: list[Fault] = []
    for sheet in sheets:
        try:
            outcomes[sheet.name] = find(sheet)
        except NoTableError as error:
            misses += error.faults
        except InputError as error:
            outcomes[sheet.name] = error
    if not outcomes:
        raise InputError(misses)
    if len(outcomes) > 1:
        detail = f"The sheets {', '.join(map(str, outcomes))} could each be meant. Name one with ?sheet=."
        raise InputError([Fault("ambiguous_sheet", "", detail, "sheet")])
    ((name, outcome),) = outcomes.items()
    if isinstance(outcome, InputError):
        raise type(outcome)(replace(fault, sheet=name) for fault in outcome.faults)
    journal.warn("sheet_chosen", f"Of {upload.name}, only the sheet {name} was read. ?sheet= names another.")
    return outcome
