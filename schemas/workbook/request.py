"""From the template's sheets to the JSON and the parts that any other request has."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from typing import Any

from schemas.core.attachments import file_fields
from schemas.core.base import Schema
from schemas.core.context import pointer
from schemas.standard_model.balance_sheet import PartialBalanceSheetSchema
from schemas.tables import TableOptions, Upload, limits, vocabulary
from schemas.tables.cells.numerals import Style, numeral, read_one
from schemas.tables.cells.spans import letter
from schemas.tables.cells.words import folded, key
from schemas.tables.formats.delimited import NO_DELIMITER
from schemas.tables.formats.sheets import Sheet
from schemas.tables.formats.workbook import sheet_texts
from schemas.tables.kinds.choice import about
from schemas.workbook.entries import calculations
from schemas.workbook.values import SingleValues
from solvency.faults import Fault, InputError, UnreadableError
from solvency.journal import Journal

_LARGEST_EXAMPLE = 20_000  # bytes of a sheet
_TOP_ROWS = 50


def takes_workbook(schema: Schema) -> bool:
    """Whether a request is a balance sheet, or one with more fields."""
    return isinstance(schema, PartialBalanceSheetSchema)


def fingerprint(numbers: Iterable[float]) -> str:
    """Tells whether a sheet's numbers were changed, whichever program saved it."""
    return f"sum {math.fsum(numbers):.10g}"


class WorkbookRequest:
    """`document` has the single values, and `parts` the sheets that hold a table."""

    def __init__(self, upload: Upload, schema: Schema, options: TableOptions, journal: Journal) -> None:
        limits.check(len(upload.data), limits.MAX_BYTES, "bytes")
        roles = _roles()
        texts = sheet_texts(upload.data, list(roles))
        self._sheets: dict[str, Sheet] = {}
        for name, text in texts.items():
            role, sheet = roles.get(folded(name)), Sheet(name, text, NO_DELIMITER)
            if role and self._sheets.setdefault(role, sheet) is not sheet:
                detail = f"The sheets {self._sheets[role].name} and {name} stand for the same. Keep one."
                raise InputError(sheet.refusal("conflicting_fields", detail))
        if "values" not in self._sheets:
            detail = (
                "This workbook has no sheet Fund, so it is not a whole request. Start from the template "
                "(/v1/template.xlsx, or ftk template), or send this file as one part, such as assets."
            )
            raise UnreadableError.of("not_a_request_workbook", "", detail)
        if others := [name for name in texts if folded(name) not in roles]:
            detail = f"These sheets are not the template's, and were not read: {', '.join(others)}."
            journal.warn("sheets_passed_over", detail)

        try:
            self._values = SingleValues(self._sheets["values"], schema)
            self.document: dict[str, Any] = self._values.document(options, journal)
        except InputError as error:
            raise type(error)(
                _with_address(fault, self._sheets["values"]) for fault in error.faults
            ) from None
        wanted = {"mapping", *file_fields(schema)}
        filled = {part: sheet for part, sheet in self._sheets.items() if part in wanted and _has_data(sheet)}
        self._warn_of_examples(filled, journal)
        if "curve.zero_rates" in filled and _holds_swaps(filled["curve.zero_rates"]):
            self._sheets["curve.swap_rates"] = filled["curve.swap_rates"] = filled.pop("curve.zero_rates")
        self.parts = {
            part: Upload(sheet.text, f"the sheet {sheet.name}", sheet=sheet.name)
            for part, sheet in filled.items()
        }

    def _warn_of_examples(self, filled: dict[str, Sheet], journal: Journal) -> None:
        """A fund's own assets beside the example's strategic portfolio would give a figure that looks right."""
        same = [
            part for part, sheet in filled.items() if self._values.examples.get(part) == _fingerprint(sheet)
        ]
        if same and "assets" not in same:
            names = ", ".join(str(filled[part].name) for part in same)
            detail = f"These sheets still hold the template's example: {names}. Fill in the fund's own, or clear them."
            journal.warn("example_left", detail)

    def check_apart(self, parts: Iterable[str]) -> None:
        """Refuse a further part that a sheet gives too."""
        if faults := [
            Fault(
                "conflicting_fields",
                pointer(*part.split(".")),
                f"{part} is given both as a part and on this sheet. Clear the sheet below its header.",
                sheet=self.parts[part].sheet,
            )
            for part in parts
            if part in self.parts
        ]:
            raise InputError(faults)

    def locate(self, fault: Fault) -> Fault:
        """With its sheet, and its cell where it has one."""
        if fault.sheet is None and fault.row is None and fault.file is None:
            place = fault.pointer + "/"
            within = [
                sheet
                for part, sheet in self._sheets.items()
                if place.startswith(pointer(*part.split(".")) + "/")
            ]
            fault = replace(fault, sheet=within[0].name) if within else self._values.locate(fault)
        sheet = next((sheet for sheet in self._sheets.values() if sheet.name == fault.sheet), None)
        return fault if sheet is None else _with_address(fault, sheet)


def _with_address(fault: Fault, sheet: Sheet) -> Fault:
    """A fault whose detail starts with its sheet and cell, as a spreadsheet's user looks for it."""
    place = f"Sheet {sheet.name}"
    if fault.row is not None:
        headers = {text: letter(i) for row in reversed(_top(sheet)) for i, text in enumerate(row) if text}
        column = headers.get(fault.column or "", fault.column or "")
        place += f", cell {column}{fault.row}" if re.fullmatch("[A-Z]{1,3}", column) else f", row {fault.row}"
    detail = re.sub(r'^Cell [A-Z]+[0-9]+ (?:\((".*")\) )?', lambda cell: f"{cell[1] or 'It'} ", fault.detail)
    return replace(fault, detail=f"{place}: {detail}")


def _roles() -> dict[str, str]:
    """What each name of a sheet stands for: a part, or a sheet of the template's own."""
    words = vocabulary.words("workbook")
    parts = {part: part for schema in calculations().values() for part in file_fields(schema)}
    named = {**words["sheets"], **{role: words[role] for role in ("guide", "values", "lists")}}
    return parts | {folded(name): role for role, names in named.items() for name in names}


def _top(sheet: Sheet) -> list[list[str]]:
    return list(islice((block.row(i) for block in sheet.blocks() for i in range(len(block))), _TOP_ROWS))


def _has_data(sheet: Sheet) -> bool:
    """Whether it holds more than a header."""
    rows = _top(sheet)
    return len(rows) > 1 or any(numeral(text) for row in rows for text in row)


def _holds_swaps(sheet: Sheet) -> bool:
    headers = [key(text) for row in _top(sheet) for text in row]
    swap, zero = (any(re.search(about("rate")[kind], text) for text in headers) for kind in ("swap", "zero"))
    return swap and not zero


def _fingerprint(sheet: Sheet) -> str:
    if len(sheet.text) > _LARGEST_EXAMPLE:
        return ""
    cells = re.split(f"[\n{NO_DELIMITER}]", sheet.text.decode())
    numbers = (read_one(text, Style("ratio", "point"))[0] for text in cells)
    return fingerprint(number for number in numbers if abs(number) < 1e18)
