"""The operator's data: files in the folder `FTK_DATA_DIR`, which a request may name but never leave."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from solvency.faults import InputError

VARIABLE = "FTK_DATA_DIR"
# One plain file name: no separator, no leading dot, no control character.
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._() -]{0,99}")


def find_data_file(name: str, suffixes: Sequence[str] = ("",)) -> Path | None:
    """The regular file `name` + the first suffix that exists, if it really lies inside the folder.

    A link is followed only while it stays inside, as those of a mounted Kubernetes volume do.
    """
    folder = os.environ.get(VARIABLE)
    if not folder or not _NAME.fullmatch(name):
        return None
    for suffix in suffixes:
        try:
            root = Path(folder).resolve(strict=True)
            path = (root / (name + suffix)).resolve(strict=True)
            if path.is_relative_to(root) and path.is_file() and os.access(path, os.R_OK):
                return path
        except (OSError, RuntimeError):  # absent, out of reach, or a loop of links
            continue
    return None


def data_file(name: str, pointer: str, suffixes: Sequence[str] = ("",)) -> Path:
    """As `find_data_file`, or a refusal at `pointer` that is the same whatever lies outside the folder."""
    path = find_data_file(name, suffixes)
    if path is None:
        raise unknown_name(pointer)
    return path


def read_data_file(path: Path, pointer: str) -> bytes:
    """The file's bytes, or a refusal that shows no path."""
    try:
        return path.read_bytes()
    except OSError:
        raise unknown_name(pointer) from None


def unknown_name(pointer: str, hint: str = "") -> InputError:
    """The refusal of a name that the folder does not hold."""
    if os.environ.get(VARIABLE):
        detail = (
            f"The service has no readable data of that name in {VARIABLE}. "
            "A name has letters, digits, dots, hyphens, underscores, spaces and brackets only."
        )
    else:
        detail = f"The service has no data of that name, as its operator has not set {VARIABLE}."
    return InputError.of("unknown_name", pointer, f"{detail} {hint}".strip())
