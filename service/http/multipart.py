"""Splits a multipart/form-data body into its parts, with their bytes as sent."""

from io import BytesIO

from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.http import parse_options_header
from werkzeug.sansio.multipart import NEED_DATA, Data, Epilogue, Field, File, MultipartDecoder

from schemas.tables import Upload
from service.calculations.request import parts_of
from solvency.faults import InputError, LimitError, UnreadableError

MAX_PARTS = 100
_PIECE = 2**20


def is_multipart(content_type: str, body: bytes) -> bool:
    """Whether the body has parts. It must bear out its Content-Type."""
    return content_type[:19].lower() == "multipart/form-data" and body[:64].lstrip()[:1] not in (b"{", b"[")


def split_parts(content_type: str, body: bytes) -> dict[str, Upload]:
    """The parts by name. One that was typed rather than uploaded has no file name."""
    boundary = parse_options_header(content_type)[1].get("boundary")
    if not boundary:
        raise _unreadable("its Content-Type names no boundary")
    decoder = MultipartDecoder(boundary.encode("latin-1", "replace"), 4 * _PIECE, max_parts=MAX_PARTS)
    files: list[tuple[str, BytesIO, str]] = []
    try:
        for start in range(0, len(body) + _PIECE, _PIECE):
            decoder.receive_data(body[start : start + _PIECE] or None)
            while (event := decoder.next_event()) is not NEED_DATA and not isinstance(event, Epilogue):
                if isinstance(event, Field | File):
                    if not event.name:
                        raise _unreadable("a part has no name")
                    content = BytesIO()
                    files.append((event.name, content, event.filename if isinstance(event, File) else ""))
                elif isinstance(event, Data):
                    content.write(event.data)
    except RequestEntityTooLarge:
        raise LimitError.of(
            "too_many_parts", "", f"Send at most {MAX_PARTS} parts, each with short headers."
        ) from None
    except InputError:
        raise
    except ValueError:
        raise _unreadable("a part is cut off or has no headers") from None
    return parts_of((name, Upload(content.getvalue(), filename)) for name, content, filename in files)


def _unreadable(cause: str) -> UnreadableError:
    return UnreadableError.of(
        "bad_multipart", "", f"This is not multipart/form-data: {cause}. Use curl -F name=@file."
    )
