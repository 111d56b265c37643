"""Reads a workbook on standard input and writes its sheets to standard output.

Each sheet is a line of JSON, then `size` bytes. A refusal is a line of JSON with `error`.
"""

import contextlib
import datetime
import io
import json
import sys
from decimal import Decimal
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from .marks import PERCENT, marked_archive, xls_marks

DELIMITER, STORED_NUMBER = "\x1f", "\x01"
_NO_CONTROLS = str.maketrans(dict.fromkeys(range(32), " "))


def cell_text(value: object) -> str:
    """A cell as text that reads back to the same value under any decimal mark."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e15 else f"{STORED_NUMBER}{value!r}"
    if isinstance(value, str):
        if value.startswith(PERCENT):
            return f"{STORED_NUMBER}{Decimal(repr(float(value[1:]))).scaleb(2):f}%"
        return value if value.isprintable() else value.translate(_NO_CONTROLS)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds")
    return str(value)


def sheet_text(sheet: CalamineSheet, marks: dict[int, dict[int, str]], stored: bool) -> bytes:
    """All rows from the first on, each from column A. Calamine starts at the first row, but not at A."""
    if sheet.start is None:
        return b""
    margin, lines = [""] * sheet.start[1], []
    for number, cells in enumerate(sheet.iter_rows()):
        row = [*margin, *cells]
        for column, mark in marks.get(number, {}).items():
            row[column] = mark
        if stored and set(map(type, row)) == {float}:  # as the rows of a scenario set are; twice as quick
            lines.append((STORED_NUMBER + (DELIMITER + STORED_NUMBER).join(map(repr, row))).encode())
        else:
            lines.append(DELIMITER.join(map(cell_text, row)).encode(errors="replace"))
    return b"\n".join(lines)


def convert(data: bytes, wanted: list[str] | None, max_cells: int, max_sheets: int, stored: bool) -> None:
    """Write the sheets named in `wanted`, in lower case, or else the visible ones; name the others."""
    zipped = data.startswith(b"PK")
    workbook = CalamineWorkbook.from_filelike(
        io.BytesIO(marked_archive(data) if zipped and not stored else data)
    )
    if len(workbook.sheet_names) > max_sheets:
        return _write({"error": "sheets"})
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        visible = about.visible == SheetVisibleEnum.Visible
        text = b""
        if visible if wanted is None else about.name.strip().casefold() in wanted:
            sheet = workbook.get_sheet_by_name(about.name)
            if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > max_cells:
                return _write({"error": "cells"})
            text = sheet_text(sheet, {} if zipped or stored else xls_marks(data, about.name), stored)
        _write({"name": about.name, "size": len(text)}, text)
    return None


def _write(head: dict[str, Any], body: bytes = b"") -> None:
    sys.stdout.buffer.writelines((json.dumps(head).encode(), b"\n", body))


def _cap_memory(size: int) -> None:
    """Windows has no such cap, and macOS refuses it; the limits on cells and on time hold there too."""
    with contextlib.suppress(ImportError, ValueError, OSError):  # also if a lower cap is in force already
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (size, size))


def main() -> None:
    """The last argument is a JSON object: `memory` in bytes, and the arguments of `convert`."""
    settings = json.loads(sys.argv[-1])
    _cap_memory(settings.pop("memory"))
    try:
        convert(sys.stdin.buffer.read(), **settings)
    except PasswordError:
        _write({"error": "password"})
    except MemoryError:
        _write({"error": "cells"})
    except BaseException as error:  # a panic in Rust arrives as a BaseException
        _write({"error": "cells" if "Cell limit exceeded" in str(error) else "damaged"})
