"""A request's body as it arrives, within its limit."""

from collections.abc import Iterator
from typing import IO

from solvency.faults import LimitError, UnreadableError

MAX_BODY_BYTES = 512 * 2**20
PIECE = 2**20


def too_large(unpacked: bool = False) -> LimitError:
    """The error for a body past its limit."""
    detail = f"A request may be at most {MAX_BODY_BYTES // 2**20} MiB{' once unpacked' * unpacked}."
    return LimitError.of("body_too_large", "", detail)


def pieces_of(stream: IO[bytes], declared: int | None) -> Iterator[bytes]:
    """The body in pieces. One that is too large is refused by its declared length, where it has one."""
    size = 0
    while max(size, declared or 0) <= MAX_BODY_BYTES:
        if size == declared:
            return
        try:
            piece = stream.read(PIECE if declared is None else min(PIECE, declared - size))
        except Exception:  # each server has errors of its own for this
            raise UnreadableError.of(
                "cut_off", "", "The body is cut off, or its chunks are malformed."
            ) from None
        if not piece:
            if declared is not None:
                raise UnreadableError.of("cut_off", "", "The body is shorter than its Content-Length.")
            return
        size += len(piece)
        yield piece
    raise too_large()
