"""Shares and factors by age."""

import numpy as np

from schemas.tables.columns.column import Column, Field
from schemas.tables.columns.headers import unit_of
from schemas.tables.formats.sheets import NoTableError, Sheet, find_table
from schemas.tables.kinds.choice import names_of, pick_column
from schemas.tables.kinds.layout import Layout
from schemas.tables.kinds.lines import lies_on_its_side, lines_of, with_decimal_commas
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import InputError
from solvency.journal import Journal


def read_by_age(upload: Upload, options: TableOptions, journal: Journal) -> dict[str, float]:
    """A column of whole ages and one of fractions, as the object that JSON would give."""
    layout = find_table(upload, options, journal, lambda sheet: _layout(sheet, upload.name, options))
    ages = (layout.named(names_of(options, "age")) or layout.columns)[0]
    candidates = [position for position in layout.columns if position != ages]
    position = pick_column(layout, candidates, "factor", "values", journal)
    fields = [
        Field("age", Column("age", "integer", required=True), ages),
        Field(
            "value",
            Column("value", "ratio", required=True),
            position,
            unit_of(layout.label(position), "ratio"),
        ),
    ]
    table = layout.read(fields, journal)
    _, firsts = np.unique(table["age"], return_index=True)
    if repeats := np.setdiff1d(np.arange(len(table)), firsts)[:20].tolist():
        raise InputError(
            table.fault(i, "age", "repeated_key", "This age comes twice. Keep one.") for i in repeats
        )
    return {
        f"{age:.0f}": value for age, value in zip(table["age"].tolist(), table["value"].tolist(), strict=True)
    }


def _layout(sheet: Sheet, file: str, options: TableOptions) -> Layout:
    sheet = with_decimal_commas(sheet, options, pairs=True)
    lines, ages = lines_of(sheet), names_of(options, "age")
    layout = Layout.find(sheet, lines, lies_on_its_side(lines, ages, False), ages, file, options)
    if len(layout.columns) < 2:
        raise NoTableError(sheet.refusal("no_table", "Give a column of ages, and one of values beside it."))
    return layout
