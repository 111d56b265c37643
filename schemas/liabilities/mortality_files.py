"""Mortality tables as files."""

import re
from dataclasses import replace

import numpy as np

from schemas.liabilities.mortality_layout import (
    Layout,
    find_layout,
    first_age_cell,
    kind_of,
    pattern,
    sex_of,
    whole_age,
)
from schemas.liabilities.mortality_limits import MAX_TABLE_BYTES, MAX_YEAR_COLUMNS, PLURAL, check_size
from schemas.tables import Grid, TableOptions, Upload, read_grid, read_grids, unpacked, vocabulary
from schemas.tables.cells.words import key
from solvency.arrays import Array
from solvency.faults import Fault, InputError, LimitError
from solvency.journal import Journal
from solvency.liabilities import FEMALE, MALE, LifeTable, Mortality

_HIGHEST_FIRST_Q = 0.5
_NOBODY_LEFT = "."  # as the Human Mortality Database writes it


def read_mortality(upload: Upload, options: TableOptions, journal: Journal) -> Mortality:
    """A file that holds both sexes, in columns or on sheets that name them."""
    men, women = (read_life_table(upload, options, journal, sex, True) for sex in (MALE, FEMALE))
    return Mortality(men, women)


def read_life_table(
    upload: Upload, options: TableOptions, journal: Journal, sex: int, shared: bool = False
) -> LifeTable:
    """One sex's table. In a `shared` file, the column or the sheet must name that sex."""
    upload = unpacked(upload, MAX_TABLE_BYTES)
    check_size(len(upload.data))
    grid = _sheet_for(upload, options, journal, sex)
    layout = find_layout(grid, options, sex)
    _check_subject(layout, sex, shared)
    rows, first_age = _rows_with_ages(grid, layout)
    kind, values = _figures(grid, layout, rows)
    below = np.zeros((first_age, values.shape[1])) if kind == "qx" else values[[0] * first_age]
    try:
        table = (LifeTable.from_qx if kind == "qx" else LifeTable.from_lx)(
            np.vstack([below, values]), layout.first_year
        )
    except InputError as error:
        raise InputError(_in_file(fault, grid, layout, rows, first_age) for fault in error.faults) from None
    if layout.passed_over:
        detail = f"In {upload.name}, these columns were passed over: {', '.join(layout.passed_over[:20])}."
        journal.warn("unknown_columns", detail)
    if layout.period:
        detail = f"Of {upload.name}, the mortality of {layout.period} is used for all years to come."
        journal.warn(
            "mortality_trend_left_out", f"{detail} That leaves out the trend, and understates the provisions."
        )
    return replace(table, first_age=first_age)


def _check_subject(layout: Layout, sex: int, shared: bool) -> None:
    if re.search(pattern("no_life_table"), key(layout.title)):
        raise InputError.of(
            "no_table", "", "The title says that this is no period life table, nor its death rates."
        )
    if shared and not layout.names_sex:
        detail = "The file does not say which sex it is for. Name both in its headers, or send one as men and one as women."
        raise InputError.of("sex_not_named", "", detail)
    titled = re.search("life_tables_.*_(females|males)_last_modified", key(layout.title))
    if titled and sex_of(titled[1]) != sex:
        raise InputError.of("wrong_sex", "", f"The table is for {PLURAL[1 - sex]}, not for {PLURAL[sex]}.")


def _rows_with_ages(grid: Grid, layout: Layout) -> tuple[list[list[int]], int]:
    """The layout's rows without the notes below them, and the first age. The ages must follow one another."""
    ages, figures = grid.column(layout.age_column), grid.column(layout.columns[0])
    first_age, found = whole_age(ages[layout.rows[0][0]]) or 0, []
    for rows in layout.rows:
        count = max(i for i, row in enumerate(rows) if figures[row] or ages[row].isdecimal() or not i) + 1
        count = next((i for i, row in enumerate(rows[1:count], 1) if figures[row] == _NOBODY_LEFT), count)
        for expected, row in enumerate(rows[:count], first_age):
            if whole_age(ages[row]) != expected and _as_number(grid, row, layout.age_column) != expected:
                raise InputError(
                    [
                        grid.fault(
                            row, layout.age_column, "ages_not_consecutive", f"Age {expected} belongs here."
                        )
                    ]
                )
        found.append(rows[:count])
    if uneven := [rows for rows in found if len(rows) != len(found[0])]:
        detail = "This year ends at another age than the first. Give all years the same ages."
        raise InputError([grid.fault(uneven[0][-1], layout.age_column, "unequal_lengths", detail)])
    return found, first_age


def _as_number(grid: Grid, row: int, column: int) -> float:
    return float(grid.numbers([row], [column], "years")[0, 0])


def _figures(grid: Grid, layout: Layout, rows: list[list[int]]) -> tuple[str, Array]:
    """`lx` or `qx`, and those figures by age and calendar year."""
    top, left = rows[0][0], layout.columns[0]
    in_percent = "%" in grid.text(top, left)
    values = grid.numbers(
        [row for own in rows for row in own], layout.columns, "rate" if in_percent else "number"
    )
    values = np.hstack(np.split(values, len(rows)))
    kind = kind_of(layout.header) or (
        "mx" if re.search(pattern("central_rates"), key(layout.title)) else None
    )
    if kind != "lx" and not in_percent and (scale := _scale(layout, values)):
        kind, values = kind or "qx", values / scale
    if kind == "mx":  # deaths are spread evenly over the year of age
        return "qx", np.minimum(values / (1.0 + values / 2.0), 1.0)
    if kind is None and _HIGHEST_FIRST_Q < values[0].min() < 1.0:
        detail = "This looks like a chance to survive. Give chances of death under qx, or survivors under lx."
        raise InputError([grid.fault(top, left, "unclear_table", detail)])
    return kind or ("lx" if values[0].min() >= 1.0 else "qx"), values


def _scale(layout: Layout, values: Array) -> float | None:
    """What the header divides the chances by; or a title, if they cannot be fractions. Survivors never rise."""
    if kind_of(layout.header) is None and (np.diff(values, axis=0) <= 0.0).all():
        return None
    said = f"{layout.header} {layout.title if values.max() > 1.0 else ''}".lower()
    scales = vocabulary.words("mortality")["scales"]
    return next((float(scale) for scale, words in scales.items() if re.search(words, said)), None)


def _in_file(fault: Fault, grid: Grid, layout: Layout, rows: list[list[int]], first_age: int) -> Fault:
    """From the table's /age/year to the cell."""
    if not fault.pointer:
        return fault
    age, year = map(int, fault.pointer.split("/")[1:])
    own, column = (rows[year], layout.columns[0]) if len(rows) > 1 else (rows[0], layout.columns[year])
    return grid.fault(own[age - first_age], column, fault.code, fault.detail)


def _sheet_for(upload: Upload, options: TableOptions, journal: Journal, sex: int) -> Grid:
    """The sheet that ?sheet= names, or that is named after the sex; else the only one with ages."""
    grids = {} if options.sheet else read_grids(upload, options)
    named = [grid for name, grid in grids.items() if sex_of(name) == sex]
    if len(named) == 1:
        grid = named[0]
    else:
        grid = read_grid(
            upload, options, journal, lambda sheet: len(grids) < 2 or bool(first_age_cell(sheet, options))
        )
    if sex_of(grid.sheet or "") == 1 - sex:
        raise InputError.of("wrong_sex", "", f"The sheet is for {PLURAL[1 - sex]}, not for {PLURAL[sex]}.")
    if grid.shape[1] > MAX_YEAR_COLUMNS + 1:
        detail = f"The table is past the limit of {MAX_YEAR_COLUMNS} calendar years."
        raise LimitError.of("file_too_large", "", detail)
    return grid
