"""From the template's sheets to the JSON and the parts that any other request has."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import islice

import orjson

from schemas.core.attachments import file_fields
from schemas.core.base import Schema
from schemas.core.context import pointer
from schemas.core.fields import Nested
from schemas.standard_model.balance_sheet import PartialBalanceSheetSchema
from schemas.tables import TableOptions, Upload, is_workbook, limits, unpacked, vocabulary
from schemas.tables.cells.numerals import numeral
from schemas.tables.cells.spans import NO_DELIMITER, letter
from schemas.tables.cells.words import folded, key
from schemas.tables.formats.sheets import Sheet
from schemas.tables.formats.workbook import sheet_texts
from schemas.tables.kinds.choice import about
from schemas.workbook.entries import calculations
from schemas.workbook.example import is_example, warn_of_examples
from schemas.workbook.values import SingleValues
from solvency.faults import Fault, InputError, UnreadableError
from solvency.journal import Journal

_LARGEST_FORM = 20_000  # bytes of a sheet with only the template's years
_TOP_ROWS = 50


def takes_workbook(schema: Schema) -> bool:
    """Whether a request is a balance sheet, or one with more fields."""
    return isinstance(schema, PartialBalanceSheetSchema)


class WorkbookRequest:
    """A workbook that stands for the object at the dotted path `place`; "" is the whole request.

    `parts` has its single values as JSON, and each sheet that holds a table. `sent` names the request's parts.
    """

    def __init__(
        self,
        upload: Upload,
        place: str,
        schema: Schema,
        sent: Collection[str],
        options: TableOptions,
        journal: Journal,
    ) -> None:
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
            document = self._values.document(options, journal)
        except InputError as error:
            raise type(error)(
                _with_address(fault, self._sheets["values"]) for fault in error.faults
            ) from None
        wanted = {"mapping", *file_fields(schema)}
        filled = {part: sheet for part, sheet in self._sheets.items() if part in wanted and _has_data(sheet)}
        if "mapping" in sent:  # it wins, as a draft holds all that the sheet gave
            filled.pop("mapping", None)
        within = [
            name.removeprefix(f"{place}.") for name in sent if not place or name.startswith(f"{place}.")
        ]
        filled = self._filled = self._without_replaced(filled, within, journal)
        warn_of_examples(self._values, filled, journal)
        if "curve.zero_rates" in filled and _holds_swaps(filled["curve.zero_rates"]):
            self._sheets["curve.swap_rates"] = filled["curve.swap_rates"] = filled.pop("curve.zero_rates")
        self._pointer = pointer(*place.split(".")) if place else ""
        self.parts = {place or "request": Upload(orjson.dumps(document), upload.name)}
        for part, sheet in filled.items():
            name = f"{place}.{part}" if place and part != "mapping" else part
            self.parts[name] = Upload(sheet.text, f"the sheet {sheet.name}", sheet=sheet.name)

    def _without_replaced(
        self, filled: dict[str, Sheet], sent: Collection[str], journal: Journal
    ) -> dict[str, Sheet]:
        """A part takes the place of a sheet that still holds the example, but not of a fund's own figures."""
        kept = dict(filled)
        for name in sent:
            part = "curve.zero_rates" if name in ("curve", "curve.swap_rates") else name
            if part in kept and is_example(self._values, part, kept[part].text):
                detail = f"The part {name} took the place of the example on the sheet {kept.pop(part).name}."
                journal.warn("example_replaced", detail)
        return kept

    def locate(self, fault: Fault) -> Fault:
        """With its sheet, and its cell where it has one."""
        if in_mapping := self._in_mapping(fault):
            return in_mapping
        within = (fault.pointer + "/").startswith(self._pointer + "/")
        if within and fault.sheet is None and fault.row is None and fault.file is None:
            own = self._with_neighbours(replace(fault, pointer=fault.pointer.removeprefix(self._pointer)))
            sheets = (
                s
                for part, s in self._sheets.items()
                if f"{own.pointer}/".startswith(pointer(*part.split("."), ""))
            )
            holder = next(sheets, None)
            fault = (replace(own, sheet=holder.name) if holder else self._values.locate(own)).under(
                self._pointer
            )
        sheet = next((sheet for sheet in self._sheets.values() if sheet.name == fault.sheet), None)
        return fault if sheet is None else _with_address(fault, sheet)

    def _in_mapping(self, fault: Fault) -> Fault | None:
        """A fault of the sheet Mapping shows only where that is used, but is mended in its own cell."""
        sheet = self._filled.get("mapping")
        if sheet is None or fault.sheet == sheet.name:
            return None
        if fault.pointer.startswith("/mapping/"):
            wanted = folded(fault.pointer.rpartition("/")[2])
        elif fault.code == "bad_mapping" and fault.text:
            wanted = folded(fault.text)
        else:
            return None
        for block in sheet.blocks():
            for index, row in enumerate(block.rows.tolist()):
                if wanted in (texts := list(map(folded, block.row(index)))):
                    column = letter(texts.index(wanted))
                    moved = Fault(
                        fault.code, "/mapping", fault.detail, sheet=sheet.name, row=row, column=column
                    )
                    return _with_address(moved, sheet)
        return None

    def _with_neighbours(self, fault: Fault) -> Fault:
        """Where an object lies on two sheets, what is missing or too much on one depends on the other."""
        parent, _, _ = fault.pointer[1:].replace("/", ".").rpartition(".")
        parts = [part for part in self._sheets if parent and part.rpartition(".")[0] == parent]
        rows = [row for row in self._values.rows if row.text and row.path.startswith(f"{parent}.")]
        if fault.code not in ("missing", "conflicting_fields") or not parts or not rows:
            return fault
        filled = dict.fromkeys(str(self._sheets[part].name) for part in parts if part in self._filled)
        places = f"{self._values.cells(rows)}{''.join(f' and the sheet {name}' for name in filled)}"
        return replace(fault, detail=f"{fault.detail} {places} give {parent}; clear what does not apply.")


def open_workbooks(
    parts: dict[str, Upload], schema: Schema, options: TableOptions, journal: Journal
) -> list[WorkbookRequest]:
    """Replace each part that is a whole balance sheet in a workbook by the parts that it stands for."""
    books = []
    for name in list(parts):
        place = "" if name == "request" else name
        holds = _schema_at(schema, place)
        if (
            holds is None
            or not takes_workbook(holds)
            or not is_workbook((upload := unpacked(parts[name])).data)
        ):
            continue
        try:
            book = WorkbookRequest(upload, place, holds, parts.keys(), options, journal)
        except InputError as error:
            raise error.under(pointer(*place.split(".")) if place else "") from None
        del parts[name]
        if twice := [part for part in book.parts if part in parts]:
            raise InputError(_given_twice(part, book.parts[part].sheet) for part in twice)
        parts.update(book.parts)
        books.append(book)
    return books


def _schema_at(schema: Schema, place: str) -> Schema | None:
    for name in filter(None, place.split(".")):
        if not isinstance(field := schema.by_key.get(name), Nested):
            return None
        schema = field.schema
    return schema


def _given_twice(part: str, sheet: str | None) -> Fault:
    detail = f"{part} is given both as a part and on the sheet {sheet}. Clear the sheet below its header."
    return Fault("conflicting_fields", pointer(*part.split(".")), detail, sheet=sheet)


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
    """Whether it holds more than a header, and than years 1, 2, 3, … whose values were cleared."""
    rows = _top(sheet)
    if len(rows) > 2 and sum(map(bool, rows[0])) > 1 and len(sheet.text) < _LARGEST_FORM:
        below = sheet.text.decode().replace(NO_DELIMITER, " ").strip().partition("\n")[2].split()
        if below == [str(year) for year in range(1, len(below) + 1)] and not any(rows[1][1:]):
            return False
    return len(rows) > 1 or any(numeral(text) for row in rows for text in row)


def _holds_swaps(sheet: Sheet) -> bool:
    headers = [key(text) for row in _top(sheet) for text in row]
    swap, zero = (any(re.search(about("rate")[kind], text) for text in headers) for kind in ("swap", "zero"))
    return swap and not zero
