"""Text from bytes, in the encodings that Windows and Excel write."""

import codecs
import contextlib

from solvency.faults import UnreadableError

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE_BYTES, _PIECE_BYTES = 4096, 1 << 20


def decode_text(data: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252 as text, with or without a byte-order mark."""
    encoding = _announced(data)
    for candidate in (encoding,) if encoding else ("utf-8", "windows-1252"):
        try:
            return data.decode(candidate).lstrip("\ufeff")
        except UnicodeDecodeError as error:
            position = error.start
    tried = encoding.upper() if encoding else "UTF-8 or Windows-1252"
    raise UnreadableError.of(
        "unreadable_encoding",
        "",
        f"Byte {position + 1} is not text in {tried}. Save the file as UTF-8.",
    )


def as_utf8(data: bytes) -> bytes:
    """The same text in UTF-8 without a mark. A large file that is UTF-8 already is not decoded whole."""
    if _announced(data) in (None, "utf-8"):
        decoder = codecs.getincrementaldecoder("utf-8")()
        with contextlib.suppress(UnicodeDecodeError):
            for start in range(0, len(data), _PIECE_BYTES):
                decoder.decode(data[start : start + _PIECE_BYTES])
            decoder.decode(b"", final=True)
            return data.removeprefix(codecs.BOM_UTF8).removeprefix(codecs.BOM_UTF8)  # some tools add a second
    return decode_text(data).encode()


def _announced(data: bytes) -> str | None:
    """The encoding that a byte-order mark gives, or UTF-16's zero byte beside each Latin letter."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    if b"\0" not in sample:
        return None
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 > 2 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
