"""The sheets of an xlsx, xls or ods workbook, as delimited text."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from schemas.tables import limits
from schemas.tables.formats.archives import ZIP
from solvency.faults import InputError, LimitError, UnreadableError

_LAST_EXIT_STATUS = 2  # that Python gives itself
# Imported as a package of its own, since `schemas.tables` would bring NumPy along.
_START = "import sys; sys.path.append(sys.argv[1]); from converter.main import main; main()"


def sheet_texts(data: bytes, wanted: list[str] | None, stored: bool = False) -> dict[str, bytes]:
    """Each worksheet by name. Only the `wanted` ones, or else the visible ones, have their text.

    `stored` is far quicker, but does not tell percentages from fractions, nor errors from empty cells.
    """
    if data.startswith(ZIP):
        limits.check(
            _unzipped_size(data), limits.MAX_UNZIPPED_BYTES, "bytes once unzipped", "Send it as CSV."
        )
    output = io.BytesIO(_convert(data, wanted, stored))
    sheets = {}
    while line := output.readline():
        head = json.loads(line)
        if "error" in head:
            raise _refusal(head["error"])
        sheets[head["name"]] = output.read(head["size"])
    return sheets


def _unzipped_size(data: bytes) -> int:
    """As the archive declares it. One that lies runs into the converter's caps instead."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OverflowError):
        raise _refusal("damaged") from None


def _convert(data: bytes, wanted: list[str] | None, stored: bool) -> bytes:
    settings = {
        "memory": limits.MAX_WORKBOOK_MEMORY,
        "max_cells": limits.MAX_SHEET_CELLS,
        "max_sheets": limits.MAX_SHEETS,
        "wanted": wanted,
        "stored": stored,
    }
    command = [sys.executable, "-P", "-c", _START, str(Path(__file__).parent), json.dumps(settings)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=limits.MAX_WORKBOOK_SECONDS)
    except subprocess.TimeoutExpired:
        raise _refusal("time") from None
    if (
        not 0 <= done.returncode <= _LAST_EXIT_STATUS
    ):  # ended by a signal, or on Windows by an exception's code
        raise _refusal("cells" if b"memory allocation" in done.stderr else "damaged")
    if done.returncode:
        raise RuntimeError(f"The workbook converter did not start: {done.stderr.decode(errors='replace')}")
    return done.stdout


def _refusal(reason: str) -> InputError:
    if reason == "password":
        return UnreadableError.of(
            "protected_workbook", "", "The workbook has a password. Save it without one."
        )
    if reason == "damaged":
        detail = (
            "The file is damaged, or is no xlsx, xls or ods workbook. Open it and save it again, or send CSV."
        )
        return UnreadableError.of("unreadable_workbook", "", detail)
    limit = {
        "sheets": f"{limits.MAX_SHEETS} sheets. Send the one that is needed",
        "time": f"{limits.MAX_WORKBOOK_SECONDS} seconds of reading. Send it as CSV",
        "cells": f"{limits.MAX_SHEET_CELLS:,} cells in a sheet, counted from A1 to the furthest one. "
        "Delete stray cells far from the table, or send it as CSV",
    }[reason]
    return LimitError.of("file_too_large", "", f"The workbook is past the limit of {limit}.")
