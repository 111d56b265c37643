"""Which header is which column, by the mapping and the vocabulary; and which unknown ones must be settled."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from schemas.tables import vocabulary
from schemas.tables.cells.numerals import is_dash, numeral
from schemas.tables.cells.spans import shown
from schemas.tables.cells.words import is_null, key
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import one_slip, spellings, unit_of
from schemas.tables.mapping import OwnNames

_PASSED_OVER = Column("", "unused")


class Matcher:
    """The names of the columns that a caller asks for."""

    def __init__(self, columns: Sequence[Column], mapping: OwnNames) -> None:
        self.columns = [column for column in columns if column.kind != "unused"]
        self.mapping = mapping
        names = [(alias, column) for column in columns for alias in (*column.aliases, *column.vague)]
        names += [(column.name, column) for column in columns]  # a name beats another column's alias
        self._plain = {_joined(name): (name, column) for name, column in names if not column.coded}
        self._coded = {_joined(name): column for name, column in names if column.coded}
        self._patterns = [(re.compile(pattern), column) for column in columns for pattern in column.patterns]

    def named(self, name: str) -> Field | None:
        """The column that the vocabulary knows under a name; it has no position yet."""
        if (found := self._spelt(_joined(name))) is not None:
            return found
        for pattern, column in self._patterns:
            if match := pattern.fullmatch(key(name)):
                tag = match.groupdict().get("tag")
                return Field(f"{column.name}_{tag}" if tag else column.name, column, -1)
        return next(filter(None, map(self._spelt, spellings(name))), None)

    def target(self, name: str) -> Field | None:
        """The column that a mapping means by a name. A tag may follow the column's own name."""
        for column in self.columns:
            tag = name.removeprefix(column.name + "_")
            if (
                re.fullmatch(r"[0-9][0-9_]*", tag)
                and tag != name
                and any("<tag>" in p for p in column.patterns)
            ):
                return self.named(name) or Field(name, column, -1)
        return self.named(name)

    def _spelt(self, name: str) -> Field | None:
        if name in self._plain:
            column = self._plain[name][1]
            return Field(column.name, column, -1)
        if name[:-3] in self._coded and name[-3:].isalpha() and name.isascii():
            column = self._coded[name[:-3]]
            return Field(f"{column.name}_{name[-3:]}", column, -1)
        return None

    def _field(self, header: str, position: int) -> Field | None:
        found = None
        if self.mapping.has_header(header):
            name = self.mapping.header(header)
            found = self.target(name) if name else Field("", _PASSED_OVER, -1)
        found = found or self.named(shown(header))
        return found and replace(found, position=position, unit=unit_of(header, found.column.kind))

    def known(self, headers: Sequence[str]) -> list[Field]:
        """The columns that a row names, the unused ones too. A mapped header displaces one of the vocabulary."""
        fields = [found for i, header in enumerate(headers) if header and (found := self._field(header, i))]
        fields = self._with_euro_signs(self._without_vague(fields, headers), headers)
        own = [field for field in fields if self.mapping.has_header(headers[field.position])]
        taken = {field.name for field in own if not field.column.several}
        seen: Counter[str] = Counter()
        for i, field in enumerate(fields):
            seen[field.name] += 1
            if field.name in taken and field not in own:
                fields[i] = replace(field, column=_PASSED_OVER)
            elif field.column.several and seen[field.name] > 1:
                fields[i] = replace(field, name=f"{field.name}#{seen[field.name]}")
        return fields

    def _with_euro_signs(self, fields: list[Field], headers: Sequence[str]) -> list[Field]:
        """Where only its € tells a header from another, that counts as the word eur."""
        counts = Counter(field.name for field in fields)
        return [
            self._field(header.replace("€", " eur "), field.position) or field
            if counts[field.name] > 1
            and "€" in (header := headers[field.position])
            and not self.mapping.has_header(header)
            else field
            for field in fields
        ]

    def _without_vague(self, fields: list[Field], headers: Sequence[str]) -> list[Field]:
        """A vague header is passed over beside a clear one, and unknown without the column that it needs."""
        vague = [
            field
            for field in fields
            if _joined(headers[field.position]) in map(_joined, field.column.vague)
            and not self.mapping.has_header(headers[field.position])
        ]
        present, clear = {"", *(f.name for f in fields)}, {f.name for f in fields if f not in vague}
        return [
            replace(field, column=_PASSED_OVER) if field in vague and field.name in clear else field
            for field in fields
            if field not in vague or field.column.vague_needs in present
        ]

    def fields(self, headers: Sequence[str]) -> list[Field]:
        """The columns of a row that are read."""
        return [field for field in self.known(headers) if field.column.kind != "unused"]

    def knows_whole(self, header: str, with_unit: str) -> bool:
        """Whether the mapping or the vocabulary accounts for all that a header says, its brackets too."""
        if self.mapping.has_header(header) or _joined(with_unit) in self._plain:
            return True
        return any(pattern.fullmatch(key(with_unit)) for pattern, _ in self._patterns)

    def is_no_field(self, name: str) -> bool:
        """Whether a mapping's name is neither this table's nor that of another kind of file."""
        return self.target(name) is None and not vocabulary.is_field(name)

    def misspelt(self, header: str, present: set[str]) -> str | None:
        """The known name that an unknown header is one slip from.

        Short words are one slip from many others (date, rate), so they count only if their column is absent.
        """
        for name in spellings(header):
            for known, (spelled, column) in self._plain.items():
                long_enough = len(known) >= (6 if column.name in present else 4)
                is_clear = column.kind != "unused" and spelled not in column.vague
                if long_enough and is_clear and one_slip(name, known):
                    return spelled
            for known, column in self._coded.items():
                code = name.removeprefix(known)
                if one_slip(name[:-3], known) or (code != name and len(code) in (2, 3, 4)):
                    return f"{column.name}_ and a code of three letters"
        return None

    def alike(self, header: str, cells: Sequence[str], present: set[str]) -> list[str]:
        """The columns that an unknown one looks like, by its header or by some of its cells."""
        filled = [shown(text) for text in cells if not (is_null(text) or is_dash(text))]
        numbers = 2 * sum(bool(numeral(text)) for text in filled) > len(filled)

        def resembles(column: Column) -> bool:
            absent = column.name not in present
            patterns = filter(None, (column.alike, column.alike_if_absent if absent else ""))
            if any(re.search(pattern, key(header)) for pattern in patterns) or (
                column.alike_numbers and numbers
            ):
                return True
            pattern = column.alike_cells if absent else ""
            return bool(pattern) and 2 * sum(bool(re.fullmatch(pattern, text)) for text in filled) > len(
                filled
            )

        return [column.name for column in self.columns if resembles(column)]


def _joined(name: str) -> str:
    return key(name).replace("_", "")
