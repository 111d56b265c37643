"""The header of a table with named columns: which row it is, and what is wrong with it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import numeral
from schemas.tables.cells.spans import Block, letter
from schemas.tables.cells.words import key
from schemas.tables.columns.column import Field
from schemas.tables.columns.headers import foreign_unit, has_remark, is_unit_row, unit_of, warn_of_multiple
from schemas.tables.columns.matching import Matcher
from schemas.tables.columns.origin import Origin, counted
from schemas.tables.formats.sheets import ONE_LINE, NoTableError, Sheet
from schemas.tables.upload import TableOptions
from solvency.faults import Fault, InputError, Unknown, advice, nearest_first
from solvency.journal import Journal

TITLE_ROWS = 50  # the header is among the first rows that hold anything
_CELLS_SEEN = 200  # of an unknown column, to tell what it looks like
_MOST_UNKNOWN = 200  # headers that a refusal lists


@dataclass(frozen=True, slots=True)
class HeaderRow:
    """`row` is the last row of the header, which may have a second one for the units."""

    sheet: Sheet
    matcher: Matcher
    titles: Sequence[Sequence[str]]
    texts: Sequence[str]
    units: Sequence[str]
    row: int
    fields: Sequence[Field]
    unknown: dict[int, list[str]]  # the first cells of the columns that are not known, by position

    @classmethod
    def find(cls, sheet: Sheet, matchers: Sequence[Matcher]) -> Self:
        """The row that names the most columns, in the vocabulary that knows the most."""
        top = next(sheet.blocks(), None)
        if top is None:
            raise NoTableError(sheet.refusal("empty_file", "The file holds no cells."))
        if sheet.name is None and b"\n" not in sheet.text:
            raise InputError(sheet.refusal("table_on_one_line", ONE_LINE))
        rows = [top.row(index) for index in range(min(len(top), TITLE_ROWS))]

        def merit(found: tuple[int, int, Matcher]) -> int:
            """Another form than the first counts for less if the row lacks what it requires."""
            score, at, matcher = found
            lacking = {c for c in matcher.columns if c.required} - {
                f.column for f in matcher.fields(rows[at])
            }
            return score // 3 if lacking and matcher is not matchers[0] else score

        score, at, matcher = max(((*_best_row(rows, m), m) for m in matchers), key=merit)
        at = at if score else _row_of_words(rows)
        texts, below = rows[at], at + 1
        units = [""] * len(texts)
        if score and below < len(top) and is_unit_row(top.row(below)):
            units, below = top.row(below) + units, below + 1
        elif score and below < len(top) and _words_the_numbers(top.row(below), texts):
            below += 1
        known = matcher.known(texts)
        fields = [
            replace(field, unit=field.unit or unit_of(units[field.position], field.column.kind))
            for field in known
            if field.column.kind != "unused"
        ]
        others = sorted(set(range(len(texts))) - {field.position for field in known})
        cells = {position: _first_cells(top.take(slice(below, None)), position) for position in others}
        unknown = {position: found for position, found in cells.items() if found or texts[position]}
        return cls(sheet, matcher, rows[:at], texts, units, int(top.rows[below - 1]), fields, unknown)

    @property
    def origin(self) -> Origin:
        """For faults in the header itself, which is never private."""
        return Origin(self.sheet.name, {}, self.texts)

    def faults(self, filled: set[str]) -> list[Fault]:
        """What keeps the table from being read. A mapping's labels give the columns that are `filled`."""
        if not self.fields:
            required = [column for column in self.matcher.columns if column.required]
            names = ", ".join(column.name for column in (required or self.matcher.columns)[:8])
            detail = f"No row names the columns. Add a header with names such as {names}, or send a mapping."
            return self.sheet.refusal("no_header", detail)
        present = {field.column.name for field in self.fields}
        faults = [*self._repeats(), *self._wrong_targets(), *self._doubts(present), *self._wrong_units()]
        for column in self.matcher.columns:
            if column.required and column.name not in present | filled:
                names = " or ".join((column.name, *column.aliases[:2]))
                detail = f"The header, row {self.row}, lacks the column {names}."
                faults.append(self.origin.fault("missing_column", detail, self.row))
        return faults

    def with_blanks(self, faults: Sequence[Fault]) -> list[Fault]:
        """The faults, and one for each other unknown header; each blank with its count of rows."""
        named = {fault.unknown.text for fault in faults if fault.unknown and not fault.unknown.field}
        headed = [i for i in self.unknown if self.texts[i] and not numeral(self.texts[i])][:_MOST_UNKNOWN]
        if not self.fields and any(numeral(text) or is_date(text) for text in self.texts):
            headed = []  # the row is data
        counts = dict.fromkeys(range(min(len(self.texts), _MOST_UNKNOWN)), 0) | dict.fromkeys(headed, 0)
        for block in self.sheet.blocks():
            for position in counts:
                cells = block.take(block.rows > self.row).column(position)
                counts[position] += int((cells.ends > cells.starts).sum())
        rows = {self.origin.label(position): count for position, count in counts.items()}
        found = list(faults)
        for position in headed:
            if (header := self.origin.label(position)) not in named and counts[position]:
                detail = (
                    f'The column "{header[:60]}" ({counted(rows[header])}) is not known. '
                    "Give its field in the mapping, under columns; if not, it is passed over."
                )
                found.append(self._blank("unknown_column", detail, position))
        return [
            replace(fault, unknown=replace(fault.unknown, rows=rows.get(fault.unknown.text)))
            if fault.unknown and not fault.unknown.field
            else fault
            for fault in found
        ]

    def _blank(self, code: str, detail: str, position: int, likely: Sequence[str] = ()) -> Fault:
        header = self.origin.label(position)
        names = nearest_first(key(header), (column.name for column in self.matcher.columns))
        blank = Unknown(header, choices=tuple(dict.fromkeys((*likely, *names))))
        return replace(self.origin.fault(code, detail, self.row, position, header), unknown=blank)

    def _repeats(self) -> Iterator[Fault]:
        seen: dict[str, int] = {}
        for field in self.fields:
            if (earlier := seen.setdefault(field.name, field.position)) != field.position:
                both = " and ".join(
                    f'{letter(i)} ("{self.texts[i][:60]}")' for i in (earlier, field.position)
                )
                detail = f"Columns {both} both give {field.name}. Keep one, or pass one over with null in the mapping."
                yield self._blank("repeated_column", detail, field.position)

    def _wrong_targets(self) -> Iterator[Fault]:
        mapping, names = self.matcher.mapping, [column.name for column in self.matcher.columns]
        for position, header in enumerate(self.texts):
            name = mapping.header(header) if mapping.has_header(header) else ""
            if name and self.matcher.is_no_field(name):
                detail = (
                    f'The mapping calls "{header[:60]}" {name[:60]}, which is no field. {advice(name, names)}'
                )
                yield self._blank("bad_mapping", detail, position)

    def _doubts(self, present: set[str]) -> Iterator[Fault]:
        """Unknown columns that may carry money or risk."""
        settle = "Give its field in the mapping, under columns, or null to pass it over."
        for position, cells in self.unknown.items():
            header = self.texts[position]
            if not header or self.matcher.mapping.has_header(header):
                continue
            if meant := self.matcher.misspelt(header, present):
                yield self._blank(
                    "misspelt_column", f'Is "{header[:60]}" meant to be {meant}? {settle}', position
                )
            elif cells and (alike := self.matcher.alike(header, cells, present)):
                detail = (
                    f'The column "{header[:60]}" is not known, but looks like {" or ".join(alike)}. {settle}'
                )
                yield self._blank("misspelt_column", detail, position, alike)

    def _with_unit(self, field: Field) -> str:
        return f"{self.texts[field.position]} {self.units[field.position]}".strip()

    def _wrong_units(self) -> Iterator[Fault]:
        for field in self.fields:
            header = self._with_unit(field)
            if field.column.yearly and (unit := foreign_unit(header, field.column.kind)):
                detail = (
                    f'The header says "{unit}", but {field.name} is an amount a year. Convert the column.'
                )
                yield self.origin.fault("wrong_unit", detail, self.row, field.position, header)

    def warn(self, name: str, options: TableOptions, journal: Journal) -> None:
        """Name what is passed over, or read otherwise than the header may mean."""
        warn_of_multiple(name, journal, self.units)
        for field in self.fields:
            header = self._with_unit(field)
            remarked = foreign_unit(header, field.column.kind) or has_remark(header)
            if remarked and not self.matcher.knows_whole(self.texts[field.position], header):
                journal.warn("header_remark", f'In {name}, "{header[:60]}" was read as plain {field.name}.')
        if self.unknown:
            headers = ", ".join(map(self.origin.label, self.unknown))
            journal.warn("unknown_columns", f"In {name}, these columns were passed over: {headers}.")
        if any(sum(bool(numeral(text) or is_date(text)) for text in row) > 1 for row in self.titles):
            journal.warn("rows_passed_over", f"In {name}, the numbers above the header were left out.")
        above = [text for row in self.titles for text in row]
        if amounts := [self.texts[field.position] for field in self.fields if field.column.kind == "amount"]:
            warn_of_multiple(name, journal, [*amounts, *above])
        bare = ", ".join(f.name for f in self.fields if f.column.kind in ("rate", "ratio") and not f.unit)
        if bare and options.rates == "percent":
            journal.warn("read_as_percent", f"In {name}, ?rates=percent was applied to {bare}.")
        elif bare and not options.rates and any(unit_of(text, "rate") for text in above):
            detail = f"A title in {name} speaks of percent, but {bare} were read as fractions where cells have no %."
            journal.warn("read_as_fraction", f"{detail} Put % in the headers that it holds for.")


def _best_row(rows: Sequence[Sequence[str]], matcher: Matcher) -> tuple[int, int]:
    """How many columns the best row names, and which row that is."""
    best, at = 0, 0
    for index, texts in enumerate(rows):
        score = len({field.name for field in matcher.fields(texts)})
        if score > best:
            best, at = score, index
        elif best > 1 and any(map(numeral, texts)):
            break  # the data has begun; a fuller header below it must not turn it into titles
    return best, at


def _words_the_numbers(row: Sequence[str], header: Sequence[str]) -> bool:
    """Whether a header has only the numbers of its fields, and this row their names."""
    numbered = all(text[0].isdecimal() and len(text) <= 4 for text in header if text)
    return numbered and not any(numeral(text) or is_date(text) for text in row)


def _row_of_words(rows: Sequence[Sequence[str]]) -> int:
    """The first of the fullest rows, which may be a header in words that are not known."""
    filled = [sum(map(bool, texts)) for texts in rows]
    return filled.index(max(filled))


def _first_cells(block: Block, position: int) -> list[str]:
    cells = block.column(position)
    return cells.take((cells.ends > cells.starts).nonzero()[0][:_CELLS_SEEN]).texts()
