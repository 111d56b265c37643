"""Python's values as the bytes that a client would send."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import IO, Any, Protocol, TypeAlias

import numpy as np

from schemas.tables import Upload
from service.calculations.direct import upload_of

_MAY_BE_THOUSANDS = re.compile(r"-?\d{1,3}\.\d{3}")


class Frame(Protocol):
    """A pandas DataFrame or Series. pandas is not needed, and not imported."""

    def reset_index(self) -> Any: ...


File: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | Frame
Document: TypeAlias = Mapping[str, Any] | Sequence[Any]


def upload(content: File | Document, name: str) -> Upload:
    """A file as it is, a DataFrame as CSV, and anything else as JSON. `name` serves in messages."""
    if isinstance(content, str) and content.lstrip()[:1] in ("{", "["):
        content = content.encode()
    if isinstance(content, str | os.PathLike):
        return upload_of(Path(content).expanduser())
    if isinstance(content, bytes | bytearray):
        return Upload(bytes(content), name)
    if is_frame(content):
        return Upload(_csv(content), name)
    if hasattr(content, "read"):
        data = content.read()
        return Upload(data.encode() if isinstance(data, str) else data, name)
    return Upload(json.dumps(_with_text_keys(content), default=_plain).encode(), "")


def is_frame(value: Any) -> bool:
    """Whether it is a DataFrame or a Series."""
    return hasattr(value, "reset_index")


def without_files(document: Any, found: list[tuple[str, Any]], path: str = "") -> Any:
    """The request less the paths, bytes and DataFrames among its fields, which go to `found` by their dotted path."""
    if not isinstance(document, Mapping):
        return document
    rest = {}
    for key, value in document.items():
        if isinstance(value, os.PathLike | bytes) or is_frame(value):
            found.append((f"{path}{key}", value))
        else:
            rest[key] = without_files(value, found, f"{path}{key}.")
    return rest


def _csv(frame: Any) -> bytes:
    """An index is a column, unless it only numbers the rows. Every digit is kept."""
    index = frame.index
    narrow = frame.ndim == 1 or frame.shape[1] == 1
    counts_rows = index.dtype.kind == "i" and (not narrow or list(index) == list(range(len(index))))
    text: str = frame.to_csv(
        index=any(index.names) or not counts_rows,
        header=frame.ndim > 1 or frame.name is not None,
        float_format=_unambiguous,
        lineterminator="\n",
    )
    return text.encode()


def _unambiguous(number: float) -> str:
    """1.125 could be Dutch for 1125, and 1.1250 cannot."""
    text = repr(float(number)).removesuffix(".0")
    return text + "0" if _MAY_BE_THOUSANDS.fullmatch(text) else text


def _with_text_keys(value: Any) -> Any:
    """The json module takes no NumPy number for a key, such as the years of a DataFrame's `to_dict()`."""
    if isinstance(value, Mapping):
        return {
            _plain(key) if isinstance(key, np.generic | date) else key: _with_text_keys(v)
            for key, v in value.items()
        }
    return value


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Decimal):
        return float(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"A request cannot hold a {type(value).__name__} here. Give a file by `files`.")
