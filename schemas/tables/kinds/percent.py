"""Whether a column of rates or ratios is in percent. A sign decides; size refuses, or settles cells that lack it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from schemas.tables.cells.numerals import numeral
from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import unit_of
from schemas.tables.columns.table import Table
from schemas.tables.kinds.layout import Layout
from solvency.faults import InputError
from solvency.journal import Journal


class Scale(NamedTuple):
    """The sizes that a quantity takes, as fractions."""

    kind: Literal["rate", "ratio"]
    lowest_usual: float
    highest_usual: float
    highest: float  # anything above is a percentage
    doubtful: float  # a column that is said to be in percent, but stays below this, may hold fractions


# Curves in percent stayed between -0.6 and 0.5 in 2020, so the usual range is narrower than the possible one.
RATES = Scale("rate", -0.05, 0.2, 0.5, 0.1)
COVERAGE_RATIOS = Scale("ratio", -np.inf, 10.0, 10.0, 10.0)

_SETTLE = "Add ?rates=percent (3.25 is 3.25%) or ?rates=fraction (0.0325 is)."


def read_fractions(
    layout: Layout,
    others: Sequence[Field],
    position: int,
    scale: Scale,
    journal: Journal,
) -> Table:
    """The `others`, and the column at `position` as `value`, in fractions."""
    options = layout.options
    as_written = replace(layout, options=replace(options, rates=None))

    def read(unit: str | None) -> Table:
        value = Field("value", Column(scale.kind, scale.kind, required=True), position, unit)
        return as_written.read([*others, value], journal)

    def refuse(index: int, code: str, detail: str) -> InputError:
        return InputError([replace(table.fault(index, "value", code, detail), parameter="rates")])

    table = read(None)
    marked = np.array(
        [bool((number := numeral(table.text(i, "value"))) and number.unit) for i in range(len(table))]
    )
    bare = np.where(marked, 0.0, table["value"])
    largest = int(np.abs(bare).argmax())
    size, text = abs(bare[largest]), table.text(largest, "value")
    titles = [cell for line in layout.titles for cell in line.cells]
    signs = (
        unit_of(cell, "rate")
        for cell in (layout.label(position), *_shared_headers(layout, position), *titles)
    )
    unit = next(filter(None, signs), None)
    if options.rates == "fraction" or not size:
        unit = None
    elif options.rates == "percent":
        unit = unit or "percent"
        if size < scale.doubtful:
            journal.warn(
                "read_as_percent", f"In {layout.file}, {text} was read as {text}%, as ?rates=percent says."
            )
    elif unit and size < scale.doubtful:
        raise refuse(
            largest,
            "ambiguous_percent",
            f"The file speaks of {unit}, but {text} looks like a fraction. {_SETTLE}",
        )
    elif not unit and marked.any():
        # A workbook holds 3% as 0.03, so a cell like those beside it only lacks their format.
        unformatted = layout.sheet.name is not None and size <= 2 * np.abs(table["value"][marked]).max()
        if size <= scale.highest and not unformatted:
            detail = f"Some cells have a % and others, such as {text}, have none. {_SETTLE}"
            raise refuse(largest, "ambiguous_percent", detail)
        unit = None if unformatted else "percent"
    elif not unit and (unusual := (bare < scale.lowest_usual) | (bare > scale.highest_usual)).any():
        index = int(np.abs(bare * unusual).argmax())
        detail = f"{table.text(index, 'value')} would be {100 * bare[index]:.6g}%. "
        detail += "If the file is in percent, add ?rates=percent or put % in the header"
        raise refuse(
            index,
            "rate_in_percent",
            detail + ("." if size > scale.highest else "; if not, add ?rates=fraction."),
        )
    table = read(unit) if unit else table
    index = int(np.abs(table["value"]).argmax())
    if abs(value := table["value"][index]) > scale.highest:
        hint = "" if unit or marked[index] else " If the file is in percent, add ?rates=percent."
        raise refuse(
            index,
            "rate_in_percent",
            f"{100 * value:.6g}% is past the limit of {100 * scale.highest:.6g}%.{hint}",
        )
    return table


def _shared_headers(layout: Layout, position: int) -> list[str]:
    """Header cells that may hold for this column too: a corner cell, a remark, or one merged over it."""
    found = [
        text for line in layout.headers for i, text in enumerate(line.cells) if i not in layout.columns[1:]
    ]
    return found + [
        text for line in layout.headers for text in [*filter(None, line.cells[: position + 1])][-1:]
    ]
