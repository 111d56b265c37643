"""A mapping as a table: a row for each header or label."""

from typing import Any

from schemas.tables import vocabulary
from schemas.tables.cells.spans import shown
from schemas.tables.cells.words import folded, key
from schemas.tables.columns.column import Column
from schemas.tables.columns.header_row import HeaderRow
from schemas.tables.columns.matching import Matcher
from schemas.tables.formats.sheets import NoTableError, Sheet, find_table
from schemas.tables.mapping import OwnNames
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import Fault, InputError
from solvency.journal import Journal

_MOST_CELLS = 1_000_000


def read_mapping(upload: Upload) -> dict[str, Any]:
    """The mapping as JSON would give it.

    A row has a `field`, the fund's own `text`, and what it `means`. Without a field, the text is a header.
    Each further column, such as `rating`, is a field that the row's label fills.
    """
    words = vocabulary.words("mapping")
    columns = [
        Column(name, "text", aliases, required=name != "field") for name, aliases in words["headers"].items()
    ]
    header = find_table(upload, TableOptions(), Journal(), lambda sheet: _header(sheet, columns))
    places = {field.name: field.position for field in header.fields}
    mapping: dict[str, Any] = {"columns": {}, "labels": {}}
    faults: list[Fault] = []
    seen: set[tuple[str, str]] = set()
    for block in header.sheet.blocks():
        for index in (block.rows > header.row).nonzero()[0].tolist():
            cells = dict(enumerate(block.row(index)))
            field, text, means = (
                shown(cells.get(places.get(name, -1), "")) for name in ("field", "text", "means")
            )
            field = "" if key(field) in words["a_header"] else words["fields"].get(key(field), key(field))
            meaning: Any = None if key(means) in words["nothing"] else means
            others = {
                key(header.texts[i]): cells[i] for i in header.unknown if cells.get(i) and header.texts[i]
            }
            others = {name: cell for name, cell in others.items() if name not in words["remarks"]}
            wrong = None
            if not text:
                wrong = "Give the header or the label as your file has it."
            elif (field, folded(text)) in seen:
                wrong = "This text comes twice. Keep one."
            elif others and not (field and meaning is not None):
                wrong = f"Only a label can fill {', '.join(others)}. Give its field, such as class."
            if wrong:
                faults.append(
                    header.origin.fault("bad_mapping", wrong, int(block.rows[index]), places["text"], text)
                )
            seen.add((field, folded(text)))
            target = mapping["labels"].setdefault(field, {}) if field else mapping["columns"]
            target[text] = {field: meaning, **others} if others else meaning
    if faults:
        raise InputError(faults)
    return mapping


def _header(sheet: Sheet, columns: list[Column]) -> HeaderRow:
    header = HeaderRow.find(sheet, [Matcher(columns, OwnNames())])
    if not {"text", "means"} <= {field.name for field in header.fields}:
        detail = "A mapping as a table has the columns field, text and means: class;Aandelen wereld;equity_developed."
        raise NoTableError(sheet.refusal("no_header", detail))
    sheet.check_cells(_MOST_CELLS)
    return header
