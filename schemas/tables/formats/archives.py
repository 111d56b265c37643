"""Files that come as zip or gzip, and parts that hold several files."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, TypeVar

from schemas.tables import limits
from schemas.tables.upload import Upload
from solvency.faults import Fault, InputError, LimitError, UnreadableError

Read = TypeVar("Read")

ZIP, GZIP = b"PK\x03\x04", b"\x1f\x8b"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # xls
_PIECE = 1 << 20
_OF_A_WORKBOOK = re.compile(r"\[content_types\]\.xml|mimetype|content\.xml|xl[/\\].*", re.IGNORECASE)
_OF_THE_SYSTEM = re.compile(r"(?:^|/)(?:__MACOSX/|\.[^/]*$|~\$[^/]*$|Thumbs\.db$|desktop\.ini$)|/$")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError, OverflowError)


def is_packed(data: bytes) -> bool:
    """Whether the bytes are gzip, or a zip archive that is no workbook."""
    if not data.startswith(ZIP):
        return data.startswith(GZIP)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return not any(map(_OF_A_WORKBOOK.fullmatch, archive.namelist()))
    except _DAMAGE:
        return False


def is_workbook(data: bytes) -> bool:
    """Whether the bytes start as a workbook does, and are no plain archive."""
    return data.startswith((ZIP, _COMPOUND_FILE)) and not is_packed(data)


def stream(file: bytes | Path, limit: int) -> Iterator[bytes]:
    """A file's content in pieces, unpacked if it is gzip or a zip of one file; at most `limit` bytes."""
    with io.BytesIO(file) if isinstance(file, bytes) else file.open("rb") as source, _refusing_damage():
        signature = source.read(len(ZIP))
        source.seek(0)
        if signature == ZIP:
            archive = zipfile.ZipFile(source)
            members = _members(archive)
            if len(members) > 1:
                raise _several([member.filename for member in members])
            yield from _pieces(archive.open(members[0]), limit)
        else:
            yield from _pieces(gzip.GzipFile(fileobj=source) if signature.startswith(GZIP) else source, limit)


def packed_name(file: bytes | Path) -> str:
    """The name of the first file in a zip archive; empty for anything else."""
    with (
        suppress(*_DAMAGE),
        zipfile.ZipFile(io.BytesIO(file) if isinstance(file, bytes) else file) as archive,
    ):
        return _members(archive)[0].filename
    return ""


def unpacked(upload: Upload, limit: int | None = None) -> Upload:
    """The one file that a part holds."""
    if upload.more:
        raise _several([file.name for file in (upload, *upload.more)])
    if not is_packed(upload.data):
        return upload
    return Upload(_gathered(stream(upload.data, limit or limits.MAX_BYTES)), upload.name)


def read_each(upload: Upload, read: Callable[[Upload], Read]) -> list[Read]:
    """What `read` makes of each file that a part holds. The faults of all are raised together."""
    files = _files(upload)
    if len(files) == 1:
        return [read(files[0])]
    results: list[Read] = []
    faults: list[Fault] = []
    for index, file in enumerate(files):
        try:
            if twin := next((other for other in files[:index] if other.data == file.data), None):
                raise InputError.of("repeated_file", "", f"This file is the same as {twin.name}. Keep one.")
            results.append(read(file))
        except InputError as error:
            faults += [replace(fault, file=file.name) for fault in error.faults]
            if isinstance(error, UnreadableError | LimitError):
                raise type(error)(faults) from None
    if faults:
        raise InputError(faults)
    return results


def _files(upload: Upload) -> list[Upload]:
    """All files of a part, out of their archives, within one limit."""
    files: list[Upload] = []
    for file in (replace(upload, more=()), *upload.more):
        if not (file.data.startswith(ZIP) and is_packed(file.data)):
            files.append(unpacked(file))
            limits.check(sum(len(each.data) for each in files), limits.MAX_BYTES, "bytes once unpacked")
            continue
        with _refusing_damage(), zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            members = _members(archive)
            size = sum(len(each.data) for each in files) + sum(member.file_size for member in members)
            limits.check(size, limits.MAX_BYTES, "bytes once unpacked")
            for member in members:
                data = _gathered(_pieces(archive.open(member), limits.MAX_BYTES))
                files.append(
                    Upload(data, f"{file.name}/{member.filename[:200]}" if members[1:] else file.name)
                )
    return files


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    members = [member for member in archive.infolist() if not _OF_THE_SYSTEM.search(member.filename)]
    limits.check(len(members), limits.MAX_FILES, "files in an archive")
    if not members:
        raise InputError.of("empty_file", "", "The archive holds no file.")
    if any(member.flag_bits & 1 for member in members):
        raise UnreadableError.of("unreadable_archive", "", "The archive has a password. Pack it without one.")
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        # Python unpacks the other methods without a bound on the size, or not at all.
        raise UnreadableError.of("unreadable_archive", "", "Pack the archive with Deflate, or send gzip.")
    return members


def _pieces(source: IO[bytes] | gzip.GzipFile, limit: int) -> Iterator[bytes]:
    size = 0
    while piece := source.read(_PIECE):
        limits.check(size := size + len(piece), limit, "bytes once unpacked")
        yield piece


def _gathered(pieces: Iterator[bytes]) -> bytes:
    """Joined without holding all twice."""
    whole = io.BytesIO()
    whole.writelines(pieces)
    return whole.getvalue()


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE:
        detail = "The archive is damaged or cut off. Pack the file again."
        raise UnreadableError.of("unreadable_archive", "", detail) from None


def _several(names: list[str]) -> InputError:
    listed = ", ".join(name[:60] or "a value" for name in names[:10])
    return InputError.of(
        "repeated_key", "", f"This part takes one file, but has {len(names)}: {listed}. Keep one."
    )
