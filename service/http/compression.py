"""gzip, in and out."""

import gzip
import zlib
from collections.abc import Iterator
from io import BytesIO

from werkzeug.http import parse_accept_header
from werkzeug.wsgi import ClosingIterator

from service.http.body import MAX_BODY_BYTES, PIECE, too_large
from service.output.reply import MEDIA_TYPES, Reply
from solvency.faults import UnreadableError

ENCODINGS = ("", "identity", "gzip", "x-gzip")  # of a request; its first bytes decide, as for any format
WORTH_PACKING = 16 * 2**10
_SIGNATURE, _WITH_GZIP_HEADER = b"\x1f\x8b", 31
_LEVEL = 1  # digits hardly pack better at higher levels, which take several times as long


def unpacked(body: bytes, enough: int = MAX_BODY_BYTES) -> bytes:
    """The body, unpacked if it is gzip: all of it, or else just more than `enough`."""
    if not body.startswith(_SIGNATURE):
        return body
    content = BytesIO()
    try:
        with gzip.open(BytesIO(body)) as packed:
            while content.tell() <= enough and (piece := packed.read(PIECE)):
                content.write(piece)
    except (OSError, EOFError, zlib.error):
        raise UnreadableError.of(
            "bad_gzip", "", "The gzip body is damaged or cut off. With curl, use --data-binary and not -d."
        ) from None
    if content.tell() > MAX_BODY_BYTES:
        raise too_large(unpacked=True)
    return content.getvalue()


def packed(reply: Reply, accept_encoding: str) -> Reply:
    """The reply as gzip, if it is large or a stream, and the client takes that."""
    body = reply.body
    length = len(body) if isinstance(body, bytes) else int(dict(reply.headers).get("Content-Length", -1))
    if 0 <= length < WORTH_PACKING or reply.media_type == MEDIA_TYPES["xlsx"]:
        return reply
    headers = (*reply.headers, ("Vary", "Accept-Encoding"))
    if not parse_accept_header(accept_encoding)["gzip"]:
        return reply._replace(headers=headers)
    headers = (*(pair for pair in headers if pair[0] != "Content-Length"), ("Content-Encoding", "gzip"))
    if isinstance(body, bytes):
        return reply._replace(body=zlib.compress(body, _LEVEL, _WITH_GZIP_HEADER), headers=headers)
    return reply._replace(body=ClosingIterator(_packing(body), getattr(body, "close", None)), headers=headers)


def _packing(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Each chunk is flushed, so that a line of progress arrives when it is written."""
    packer = zlib.compressobj(_LEVEL, wbits=_WITH_GZIP_HEADER)
    for chunk in chunks:
        yield packer.compress(chunk) + packer.flush(zlib.Z_SYNC_FLUSH)
    yield packer.flush()
