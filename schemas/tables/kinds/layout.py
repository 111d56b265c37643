"""Where a series lies in a sheet: its titles, its header and its columns."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Self

from schemas.tables import limits, vocabulary
from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import UNITS, is_dash, numeral
from schemas.tables.cells.spans import Block, letter, shown
from schemas.tables.cells.words import LONGEST_NAME, is_null, key
from schemas.tables.columns.body import Body
from schemas.tables.columns.column import Field
from schemas.tables.columns.headers import is_unit
from schemas.tables.columns.origin import Origin
from schemas.tables.columns.table import Table
from schemas.tables.columns.values import ValueReader
from schemas.tables.formats.sheets import Sheet
from schemas.tables.kinds.lines import Line, is_day, is_mistyped, is_value, on_its_side, rank
from schemas.tables.upload import TableOptions
from solvency.faults import InputError, advice
from solvency.journal import Journal

_NO_VALUE = ("n_b", "nan", "none")


@dataclass(frozen=True, slots=True)
class Layout:
    """A series down the lines: what stands above it, its lines, and which columns hold values."""

    sheet: Sheet
    transposed: bool
    titles: Sequence[Line]
    headers: Sequence[Line]
    data: Sequence[Line]
    columns: Sequence[int]  # from left to right
    file: str
    options: TableOptions
    dropped: Sequence[
        int
    ] = ()  # columns that are no values: by the mapping's null, or as the date of each row
    left_out: Mapping[str, list[int]] = field(default_factory=dict)  # lines that were taken out of `data`

    @classmethod
    def find(
        cls,
        sheet: Sheet,
        lines: Sequence[Line],
        transposed: bool,
        words: Sequence[str],
        file: str,
        options: TableOptions,
        dated_columns: bool = False,
    ) -> Self:
        """Split the lines. The header is the last line above the data with one of `words`, or else the nearest."""
        lines = on_its_side(lines) if transposed else lines
        counts = Counter(i for line in lines for i, text in enumerate(line.cells) if is_value(text))
        most = max(counts.values())
        columns = sorted(
            position for position, count in counts.items() if count > min(most / 2, 1 if most < 5 else 2)
        )

        about_the_file = vocabulary.words("series")["rows"]["about_the_file"]

        def is_number(text: str) -> bool:
            return bool(numeral(text)) and not (dated_columns and is_day(text))

        def is_header(line: Line) -> bool:
            return any(rank(text, words) is not None for text in line.cells)

        def is_data(line: Line) -> bool:
            values = [text for text in map(line.at, columns) if is_value(text)]
            complete = is_value(line.at(columns[0])) and len(values) >= min(2, len(columns))
            return complete and any(map(is_number, values)) and not is_header(line)

        def is_spoilt(line: Line) -> bool:
            """Data with a cell missing or mistyped is no title: it goes with the data, where it is reported."""
            first = line.at(columns[0])
            if any(re.search(about_the_file, key(text)) or text.endswith(":") for text in line.cells):
                return False
            if any(
                is_number(text) or (text and is_null(text)) or key(text) in _NO_VALUE
                for text in map(line.at, columns)
            ):
                return True
            if any(is_mistyped(text) and not is_value(text) for text in map(line.at, columns)):
                return True
            if is_dash(first):  # nothing, as an amount; or the lack of a unit
                return not any(text and not is_dash(text) for text in line.cells)
            if header is not None:
                return bool(first) and not any(
                    word in UNITS for text in line.cells for word in key(text).split("_")
                )
            if is_date(first):
                return is_date(lines[start].at(columns[0]))
            return bool(re.fullmatch(r"[-+(€ ]*[0-9#]\S*", first))

        first_value = next(i for i, line in enumerate(lines) if is_value(line.at(columns[0])))
        start = next((i for i, line in enumerate(lines) if is_data(line)), first_value)
        header = next((i for i in reversed(range(start)) if is_header(lines[i])), None)
        if header is None:
            while start and is_spoilt(lines[start - 1]):
                start -= 1
            header = max(start - 1, 0)
        else:
            start = next((i for i in range(header + 1, start) if is_spoilt(lines[i])), start)
        layout = cls(
            sheet, transposed, lines[:header], lines[header:start], lines[start:], columns, file, options
        )
        return layout._by_the_mapping() if options.mapping.columns else layout

    def _by_the_mapping(self) -> Self:
        """Without the columns that the mapping passes over. A name that no file has is refused."""
        mapping = self.options.mapping
        for text in self.above():
            name = mapping.header(text) if mapping.has_header(text) else ""
            if name and not vocabulary.is_field(name):
                known = vocabulary.words("series")["columns"]
                detail = (
                    f'The mapping calls "{text[:60]}" {name[:60]}, which is no field. {advice(name, known)}'
                )
                raise InputError(self.sheet.refusal("bad_mapping", detail))
        dropped = self.mapped(range(max(len(line.cells) for line in self.data)), "")
        if set(self.columns) <= set(dropped):
            raise InputError(
                self.sheet.refusal("missing_column", "The mapping passes over all columns of numbers.")
            )
        return replace(self, columns=[i for i in self.columns if i not in dropped], dropped=dropped)

    def mapped(self, positions: Sequence[int], *names: str) -> list[int]:
        """Those of the columns that the mapping gives one of these names."""
        mapping = self.options.mapping
        return [
            position
            for position in (positions if mapping.columns else ())
            if any(
                mapping.has_header(text) and mapping.header(text) in names
                for text in self._headings(position)
            )
        ]

    def _headings(self, position: int) -> list[str]:
        return [text for line in (*self.titles, *self.headers) if (text := line.as_written(position))]

    def heading(self, position: int) -> str:
        """The cell by which a mapping can name a column: the last above it that no other column has."""
        others = {text for other in self.columns[:100] if other != position for text in self._headings(other)}
        cells = [text for line in self.headers if (text := line.as_written(position))] + self._headings(
            position
        )[::-1]
        return next((text[:LONGEST_NAME] for text in cells if text not in others), "")

    def only(self, keep: Sequence[bool], reason: str) -> Self:
        """With some lines of the data; the others are left out for this reason."""
        pairs = list(zip(self.data, keep, strict=True))
        left_out = {**self.left_out, reason: [line.number for line, kept in pairs if not kept]}
        return replace(self, data=[line for line, kept in pairs if kept], left_out=left_out)

    def label(self, position: int) -> str:
        """What heads a column."""
        return " ".join(filter(None, (shown(line.at(position)) for line in self.headers)))

    def named(self, words: Sequence[str]) -> list[int]:
        """The columns that one of `words` heads, in the order of the words."""
        cells = [(position, text) for line in self.headers for position, text in enumerate(line.cells)]
        ranks = [(place, position) for position, text in cells if (place := rank(text, words)) is not None]
        return list(dict.fromkeys(position for _, position in sorted(ranks) if position not in self.dropped))

    def above(self) -> list[str]:
        """All text above the data."""
        return [shown(text) for line in (*self.titles, *self.headers) for text in line.cells if text]

    def name(self, position: int) -> str:
        """A column as a message calls it."""
        written = " ".join(filter(None, (line.as_written(position) for line in self.headers)))
        return written[:60] or (f"row {position + 1}" if self.transposed else f"column {letter(position)}")

    def check_no_gap(self, position: int) -> None:
        """In a list without times, a blank would move each later value up by one."""
        numbers = [line.number for line in self.data if is_value(line.at(position))]
        if gap := next((after for before, after in pairwise(numbers) if after > before + 1), None):
            place = Origin(None, {}, transposed=self.transposed).line(gap)
            detail = (
                f"The values have no times, and one is missing before {place}. Fill it in, or add the times."
            )
            raise InputError(self.sheet.refusal("missing_cell", detail))

    def warn_no_times(self, position: int, journal: Journal) -> None:
        """Say where year 1 is: were the cell above it a spoilt value, all would be a year early."""
        place, first = Origin(None, {}, transposed=self.transposed), self.data[0]
        journal.warn(
            "times_assumed",
            f"{self.file} has no column of times; its values were taken for years 1, 2, 3, …, "
            f'starting with "{shown(first.at(position))[:40]}" in {place.line(first.number)}.',
        )
        for line in self.headers[-1:]:
            text = line.as_written(position)
            is_word = any(map(str.isalpha, text)) and not any(map(str.isdecimal, text))
            if text and not is_word and not is_unit(text):
                detail = (
                    f'In {self.file}, "{text[:40]}" in {place.line(line.number)} was taken for a heading.'
                )
                journal.warn("rows_passed_over", f"{detail} If it is the first value, correct it.")

    def sparse_columns(self) -> list[int]:
        """The columns with too few values beside the series to be part of it."""
        lines = [line for line in self.data if is_value(line.at(self.columns[0]))]
        filled = {i for line in lines for i, text in enumerate(line.cells) if text and numeral(text)}
        return sorted(filled - {*self.columns, *self.dropped})

    def read(self, fields: Sequence[Field], journal: Journal) -> Table:
        """These columns of the data."""
        positions = {field.name: field.position for field in fields}
        widest = max(len(line.cells) for line in self.data)
        headers = [self.label(i) for i in range(widest)]
        origin = Origin(
            self.sheet.name,
            {},
            headers,
            transposed=self.transposed,
            file=self.file,
            part=self.options.part,
        )
        lines = [line for line in self.data if any(line.at(position) for position in positions.values())]
        limits.check(len(lines), limits.MAX_SERIES_ROWS, "rows in a series")
        width = widest
        if self.sheet.delimiter == "," and not self.transposed and lines:  # a decimal comma splits a cell
            headed = max((len(line.cells) for line in self.headers), default=0)
            usual = min(len(line.cells) for line in lines[:-1] or lines)
            needed = max(positions.values()) + 1
            width = headed if headed >= needed else max(usual, needed)
        block = Block.of([line.cells for line in lines], [line.number for line in lines])
        reader = ValueReader(fields, self.options, None)
        table = Body(lambda: [block] if lines else [], reader, origin, self.options, width).whole(journal)
        table.about.left_out.update(self.left_out)
        return table
