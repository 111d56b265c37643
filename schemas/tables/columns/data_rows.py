"""Which rows of a block are data: no header, total, note or heading, and not left out by the mapping."""

from collections import Counter, defaultdict

import numpy as np
from numpy.typing import NDArray

from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import Block, Flags
from schemas.tables.columns.asides import Totals, count_footnotes
from schemas.tables.columns.later_headers import LaterHeaders
from schemas.tables.columns.values import ValueReader, Values
from schemas.tables.mapping import OwnNames


class DataRows:
    """Goes through a table block by block, and keeps the numbers of the rows that it leaves out."""

    def __init__(self, reader: ValueReader, mapping: OwnNames, later_headers: LaterHeaders | None) -> None:
        self._reader, self._later_headers = reader, later_headers
        self._above: dict[str, int] = {}  # the code of the last label, in columns that take it from above
        self.totals = Totals(reader.in_file, mapping)
        self.left_out: dict[str, list[int]] = defaultdict(list)
        self.taken_from_above: Counter[str] = Counter()  # rows, by column

    def of(self, block: Block, read: Values) -> tuple[Block, Values]:
        """The data rows, with the labels that they take from above."""
        if self._later_headers:
            block, read = _only(self._no_headers(self._later_headers, block, read), block, read)
        block, read = _only(self._no_asides(block, read), block, read)
        return _only(self._labelled(block, read), block, read)

    def _leave_out(self, what: str, block: Block, rows: Flags) -> Flags:
        if rows.any():
            self.left_out[what] += block.rows[rows].tolist()
        return ~rows

    def _no_headers(self, later: LaterHeaders, block: Block, read: Values) -> Flags:
        """Under a header that differs from the first, the cells that moved are emptied."""
        suspects = self._reader.faulty(read)
        for field in self._reader.shaped if suspects.any() else ():  # a header has no number or date
            suspects &= read.problems[field.name] != Problem.NONE
        headers, read.under = later.find(block, suspects)
        for row in np.unique(read.under[read.under > 0]).tolist():
            for name in read.values.keys() - later.unmoved[row]:
                read.problems[name][read.under == row] = Problem.EMPTY
                if read.values[name].dtype.kind == "f":
                    read.values[name][read.under == row] = np.nan
        return self._leave_out("a header", block, headers)

    def _no_asides(self, block: Block, read: Values) -> Flags:
        end = len(block) - (count_footnotes(block, self._reader.in_file, read.problems) if block.last else 0)
        totals, notes = np.zeros((2, len(block)), np.bool_)
        notes[end:] = True
        above, faulty = {name: found[:end] for name, found in read.values.items()}, self._reader.faulty(read)
        with np.errstate(over="ignore", invalid="ignore"):  # vast amounts add up to no total
            totals[:end] = self.totals.find(
                block.take(slice(end)), above, read.decimals, read.problems, faulty[:end]
            )
        return self._leave_out("a total", block, totals) & self._leave_out("a note", block, notes)

    def _labelled(self, block: Block, read: Values) -> Flags:
        keep = np.ones(len(block), np.bool_)
        for field in self._reader.in_file:
            name, column, labels = field.name, field.column, self._reader.labels.get(field.name)
            if labels and column.from_above and len(block):
                blank = read.codes[name] == 0
                alone = np.logical_and.reduce(
                    [read.blank(f.name) for f in self._reader.in_file if f is not field]
                )
                keep &= self._leave_out(
                    "a heading", block, ~blank & alone & np.append(blank[1:], not block.last)
                )
                self._take_from_above(name, read, blank)
            if labels and labels.dropped and (column.required or column.from_above):
                dropped = keep & np.isin(read.codes[name], labels.dropped)
                keep &= self._leave_out(f"a {column.name} that the mapping sets to null", block, dropped)
        return keep

    def _take_from_above(self, name: str, read: Values, blank: Flags) -> None:
        codes: NDArray[np.int32] = np.append(np.int32(self._above.get(name, 0)), read.codes[name])
        above = codes[np.maximum.accumulate(np.arange(len(codes)) * np.append(True, ~blank))][1:]
        self._above[name] = int(above[-1])
        if (taken := blank & (above != 0)).any():
            read.codes[name][taken] = above[taken]
            read.values[name][taken], read.problems[name][taken] = self._reader.labels[name].read(
                above[taken]
            )
            read.continued |= taken
            self.taken_from_above[name] += int(taken.sum())


def _only(rows: Flags, block: Block, read: Values) -> tuple[Block, Values]:
    return (block, read) if rows.all() else (block.take(rows), read.take(rows))
