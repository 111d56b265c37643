"""CSV (RFC 4180) in which users' text stays text."""

import codecs
import re
from collections.abc import Iterable, Sequence
from typing import Any

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")  # what a spreadsheet would calculate (OWASP, CSV injection)
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def cell(text: str) -> bytes:
    """Text that stays text: an apostrophe goes before what would be a formula."""
    if _FORMULA.match(text):
        text = "'" + text
    return ('"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text).encode()


def marks_of(locale: str) -> tuple[bytes, bytes]:
    """The delimiter and the decimal mark."""
    return (b";", b",") if locale == "nl" else (b",", b".")


def csv_of(rows: Iterable[Sequence[Any]], locale: str = "en") -> bytes:
    """Numbers keep every digit. For Dutch Excel: a byte-order mark, semicolons and decimal commas."""
    delimiter, decimal_mark = marks_of(locale)

    def written(value: Any) -> bytes:
        if isinstance(value, bool):
            return b"true" if value else b"false"
        if isinstance(value, int | float):
            return repr(value).encode().replace(b".", decimal_mark)
        return b"" if value is None else cell(str(value))

    start = codecs.BOM_UTF8 if locale == "nl" else b""
    return start + b"".join(delimiter.join(map(written, row)) + b"\r\n" for row in rows)
