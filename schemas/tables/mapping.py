"""A fund's own headers and labels. They win over the vocabulary."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self, TypeAlias

from schemas.tables.cells.spans import shown
from schemas.tables.cells.words import folded

Fields: TypeAlias = Mapping[str, str | float | bool]
Meaning: TypeAlias = str | Fields | None  # another label; or the row's fields; or nothing


@dataclass(frozen=True, slots=True)
class OwnNames:
    """A request's `mapping`, by folded text. None passes a column over."""

    columns: Mapping[str, str | None] = field(default_factory=dict)
    labels: Mapping[str, Mapping[str, Meaning]] = field(default_factory=dict)

    @classmethod
    def of(cls, columns: Mapping[str, str | None], labels: Mapping[str, Mapping[str, Meaning]]) -> Self:
        """From the texts as written. A blank that was not filled in says nothing."""
        return cls(
            {folded(header): name for header, name in columns.items() if name != ""},
            {
                name: {folded(label): meaning for label, meaning in known.items() if meaning != ""}
                for name, known in labels.items()
            },
        )

    def has_header(self, text: str) -> bool:
        """Whether the mapping speaks of a header."""
        return bool(self.columns) and folded(shown(text)) in self.columns

    def header(self, text: str) -> str:
        """The name that the mapping gives a header, "" if it is passed over; else the header itself."""
        return self.columns.get(folded(shown(text)), text) or ""

    def has_label(self, name: str, text: str) -> bool:
        """Whether the mapping speaks of a label in the field `name`."""
        return name in self.labels and folded(shown(text)) in self.labels[name]

    def label(self, name: str, text: str) -> str:
        """What the mapping calls a label in the field `name`, "" for nothing; else the label itself."""
        meaning = self.labels.get(name, {}).get(folded(shown(text)), text)
        return str(meaning.get(name, text)) if isinstance(meaning, Mapping) else meaning or ""
