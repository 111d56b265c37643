"""What the template says, in one language. Fields speak through their schemas; their Dutch notes are in nl.toml."""

import tomllib
from pathlib import Path
from typing import Any

from schemas.core.base import Field
from schemas.tables import vocabulary

LANGUAGES = ("en", "nl")


class Wording:
    """`wording["guide"]` is an entry of the language's file."""

    def __init__(self, language: str) -> None:
        self._dutch, self._place = language == "nl", LANGUAGES.index(language)
        self._texts = tomllib.loads((Path(__file__).parent / f"{language}.toml").read_text(encoding="utf-8"))

    def __getitem__(self, name: str) -> Any:
        return self._texts[name]

    def known_as(self, *keys: str) -> str:
        """The name of a sheet or a header, as the reader knows it."""
        names: Any = vocabulary.words("workbook")
        for name in keys:
            names = names[name]
        return str(names[self._place])

    def label(self, path: str, field: Field) -> str:
        """A field's name in words."""
        term = field.metadata["description"].partition(" Dutch: ")[2].removesuffix(".") if self._dutch else ""
        words = self["labels"].get(path) or term or path.replace("_", " ").replace(".", ": ")
        return str(words[:1].upper() + words[1:])

    def position_header(self, path: str) -> str:
        """A header that the reader of holdings knows for a position's field."""
        return str(self["position_headers"].get(path) or path.replace("_", " ").replace(".", " "))

    def note(self, names: list[str], field: Field) -> str:
        """The note under the first of the names that has one; else the field's description."""
        own = next(filter(None, map(self["notes"].get, names)), None)
        return str(own or field.metadata["description"].partition(" Dutch: ")[0].replace("`", ""))
