"""What a workbook still has of the template's example. Hidden rows hold a fingerprint of each of its figures."""

import math
import re
from collections.abc import Iterable, Mapping

from schemas.tables.cells.numerals import Style, read_one
from schemas.tables.cells.spans import NO_DELIMITER
from schemas.tables.formats.sheets import Sheet
from schemas.workbook.values import SingleValues
from solvency.journal import Journal

_LARGEST_EXAMPLE = 20_000  # bytes of a sheet


def fingerprint(numbers: Iterable[float]) -> str:
    """Tells whether a sheet's numbers were changed, whichever program saved it."""
    return f"sum {math.fsum(numbers):.10g}"


def is_example(values: SingleValues, path: str, text: bytes) -> bool:
    """Whether the text of a sheet or a cell has the numbers that the template had at that path."""
    if path not in values.examples or len(text) > _LARGEST_EXAMPLE:
        return False
    cells = re.split(f"[\n{NO_DELIMITER}]", text.decode())
    numbers = (read_one(cell, Style("ratio", "point"))[0] for cell in cells)
    return values.examples[path] == fingerprint(number for number in numbers if abs(number) < 1e18)


def warn_of_examples(values: SingleValues, sheets: Mapping[str, Sheet], journal: Journal) -> None:
    """A fund's own assets beside the example's strategic portfolio or premium give a figure that looks right."""
    same = {part: str(sheet.name) for part, sheet in sheets.items() if is_example(values, part, sheet.text)}
    if "assets" in same:
        return
    rows = [row for row in values.rows if is_example(values, row.path, row.text.encode())]
    if not same and not any(values.kind(row) == "amount" for row in rows):
        return  # a fund may well have the example's 70% or 2%
    left = [f"The sheets {', '.join(same.values())}."] if same else []
    left += [f"{values.cells(rows)}."] if rows else []
    detail = f"Some figures are still the template's example. {' '.join(left)} Fill in the fund's own, or clear them."
    journal.warn("example_left", detail)
