"""A sheet as a rectangle of cells, for tables whose headers are not known beforehand."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from schemas.tables import limits
from schemas.tables.cells import numerals
from schemas.tables.cells.conventions import Conventions
from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import Block, Cells, Indices, Shapes, shown
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.origin import Origin
from schemas.tables.formats.sheets import NoTableError, Sheet, find_table, open_sheets
from schemas.tables.upload import TableOptions, Upload
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.journal import Journal

Span = slice | Sequence[int] | Indices
_CELLS_AT_ONCE = 1 << 15


class Grid:
    """The rows and columns of a sheet that hold anything, indexed from 0.

    `rows` has their numbers as a spreadsheet shows them, and `columns` their positions (A is 0).
    """

    def __init__(self, sheet: Sheet, options: TableOptions) -> None:
        sheet.check_cells(limits.MAX_SHEET_CELLS)
        self.sheet = sheet.name
        self._options = options
        self._origin = Origin(sheet.name, {})
        self._block = block = _whole(sheet)
        filled = np.flatnonzero(block.cells.ends > block.cells.starts)
        owners = np.searchsorted(block.first, filled, side="right") - 1
        self.rows: Indices = block.rows
        self.columns: Indices = np.flatnonzero(np.bincount(filled - block.first[owners]))
        self.shape = (len(self.rows), len(self.columns))
        limits.check(self.shape[0] * self.shape[1], limits.MAX_SHEET_CELLS, "cells for this kind of table")

    def cells(self, rows: Span, columns: Span) -> Cells:
        """A rectangle of cells, row after row."""
        positions = self.columns[columns]
        present = positions < self._block.counts[rows][:, None]
        cells = self._block.cells.take(
            np.where(present, self._block.first[rows][:, None] + positions, 0).ravel()
        )
        return replace(cells, ends=np.where(present.ravel(), cells.ends, cells.starts))

    def row(self, index: int) -> list[str]:
        """The texts of a row."""
        return [shown(text) for text in self.cells([index], slice(None)).texts()]

    def column(self, index: int) -> list[str]:
        """The texts of a column."""
        return [shown(text) for text in self.cells(slice(None), [index]).texts()]

    def text(self, row: int, column: int) -> str:
        """The text of a cell."""
        return shown(self.cells([row], [column]).text(0))

    def fault(self, row: int, column: int, code: str, detail: str) -> Fault:
        """A fault with the sheet, row, column and text of a cell."""
        return self._origin.fault(
            code, detail, int(self.rows[row]), int(self.columns[column]), self.text(row, column)
        )

    def numbers(
        self,
        rows: Span = slice(None),
        columns: Span = slice(None),
        kind: Literal["number", "amount", "rate", "ratio", "years"] = "number",
        *,
        allow: Literal["nothing", "empty", "anything"] = "nothing",
    ) -> Array:
        """A rectangle as a matrix. Cells without a number are refused; those that `allow` names are NaN.

        The rectangle's cells settle the decimal mark. A number that it leaves in doubt is always refused.
        """
        row_numbers, positions = self.rows[rows], self.columns[columns]
        cells = self.cells(rows, columns)
        pieces = [slice(start, start + _CELLS_AT_ONCE) for start in range(0, len(cells), _CELLS_AT_ONCE)]
        conventions = Conventions(
            self._options.decimal, lambda: ([(Shapes.of(cells.take(p)), kind)] for p in pieces)
        )
        values, problems = np.empty(len(cells)), np.empty(len(cells), np.uint8)
        for piece in pieces:
            shapes = Shapes.of(cells.take(piece))
            conventions.learn([(shapes, kind)])
            values[piece], _, problems[piece] = numerals.read_column(
                shapes, numerals.Style(kind, conventions.decimal)
            )
        if allow == "nothing":
            problems[problems == Problem.EMPTY] = Problem.MISSING
        elif allow == "anything":
            problems[(problems == Problem.NOT_A_NUMBER) | (problems == Problem.WRONG_UNIT)] = Problem.EMPTY
        faults = []
        for index in np.flatnonzero(problems > Problem.EMPTY)[: limits.MAX_FAULTS].tolist():
            row, column = divmod(index, len(positions))
            field, problem = Field("", Column("", kind), int(positions[column])), Problem(problems[index])
            faults.append(
                self._origin.cell_fault(
                    int(row_numbers[row]), field, cells.text(index), problem, conventions.decimal
                )
            )
        if faults:
            raise InputError(faults)
        return values.reshape(len(row_numbers), len(positions))


def _whole(sheet: Sheet) -> Block:
    blocks = list(sheet.blocks(len(sheet.text)))
    if len(blocks) == 1:
        return blocks[0]
    rows = [block.row(index) for block in blocks for index in range(len(block))]
    return Block.of(rows, [number for block in blocks for number in block.rows.tolist()])


def read_grid(
    upload: Upload,
    options: TableOptions,
    journal: Journal | None = None,
    fits: Callable[[Grid], bool] | None = None,
) -> Grid:
    """The sheet that ?sheet= names, or the only one; among several, the only one that `fits`."""

    def find(sheet: Sheet) -> Grid:
        grid = Grid(sheet, options)
        if not len(grid.rows) or (fits and not fits(grid)):
            raise NoTableError(sheet.refusal("no_table", "No table of the kind that is needed was found."))
        return grid

    return find_table(upload, options, journal or Journal(), find)


def read_grids(
    upload: Upload, options: TableOptions, names: Sequence[str] | None = None, stored: bool = False
) -> dict[str, Grid]:
    """The sheets of `names` that are there, or else all visible ones, by name. A text file's name is empty.

    `stored` is for vast sheets of plain numbers; see `sheet_texts`.
    """
    return {sheet.name or "": Grid(sheet, options) for sheet in open_sheets(upload, names, stored)}
