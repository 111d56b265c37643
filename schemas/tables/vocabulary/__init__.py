"""The headers, labels and codes that files are known to use: a TOML file for each subject.

A table `[columns.NAME]` is a field that a mapping may name. For files with named columns it has the fields of
`Column`. Any other table is a list of words for its own reader.
"""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from schemas.tables.columns.column import Column

_FOLDER = Path(__file__).parent


@cache
def words(subject: str) -> dict[str, Any]:
    """All that a subject's file holds."""
    return tomllib.loads((_FOLDER / f"{subject}.toml").read_text(encoding="utf-8"))


@cache
def columns(subject: str) -> tuple[Column, ...]:
    """The columns of a subject's tables. A misspelt key fails here."""
    return tuple(Column(name, **entry) for name, entry in words(subject)["columns"].items())


@cache
def field_names() -> tuple[str, ...]:
    """The fields of all subjects. One mapping serves all files of a request, so it may name any of them."""
    subjects = sorted(path.stem for path in _FOLDER.glob("*.toml"))
    tables = (table for subject in subjects for table in words(subject).get("columns", {}).items())
    return tuple(dict.fromkeys(name for name, entry in tables if entry.get("kind") != "unused"))


def is_field(name: str) -> bool:
    """Whether some kind of file has this field. A tag may follow it, as in old_age_pension_65."""
    return name in field_names() or re.sub(r"(_[0-9]+)+$", "", name) in field_names()
