"""Mortality tables as files: ages down a column, beside lx or qx, by sex or by calendar year."""

import re
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np

from schemas.core.data_dir import find_data_file, read_data_file, unknown_name
from schemas.tables import Grid, TableOptions, Upload, read_grid, read_grids
from schemas.tables.cells.spans import shown
from schemas.tables.columns.headers import key
from solvency.faults import InputError, LimitError
from solvency.journal import Journal
from solvency.liabilities import FEMALE, MALE, LifeTable, Mortality, built_in_tables

MAX_YEAR_COLUMNS = 400
MAX_TABLE_BYTES = 16 * 2**20
SUFFIXES = ("", ".csv", ".xlsx", ".xls", ".ods")
YEAR = re.compile(r"(19|2[0-3])[0-9]{2}")
_ZERO, _ONE = (re.compile(rf"0*{age}([.,]0+)?([eE][+-]?0+)?( ?[a-z]+)?") for age in "01")
_TITLE_ROWS = 50
_SEX_WORDS = (
    {"men", "man", "male", "males", "m", "mannen", "gbm"},
    {"women", "woman", "female", "females", "f", "v", "vrouw", "vrouwen", "gbv"},
)
_KIND_WORDS = {
    "lx": {"lx", "ly", "l", "survivors", "overlevenden", "levenden"},
    "qx": {"qx", "qy", "q", "sterftekans", "sterftekansen", "sterftequotient"},
}
# Columns that life tables print too, and that would pass for lx or qx: chances to live, expectations, deaths.
_OTHER_KINDS = re.compile(
    r"(?:^|_)(?:[ped][xy](?:_|$)|overlevingskans|levensverwachting|life_expectanc|deaths|overleden)"
)
_HIGHEST_FIRST_Q = 0.5
_PLURAL = ("men", "women")


def read_mortality(upload: Upload, options: TableOptions, journal: Journal) -> Mortality:
    """A file that holds both sexes, in columns or on sheets that name them."""
    men, women = (read_life_table(upload, options, journal, sex, True) for sex in (MALE, FEMALE))
    return Mortality(men, women)


def read_life_table(
    upload: Upload, options: TableOptions, journal: Journal, sex: int, shared: bool = False
) -> LifeTable:
    """One sex's table. In a `shared` file, the column or the sheet must name that sex."""
    _check_size(len(upload.data))
    grid = _sheet_for(upload, options, journal, sex)
    start = _age_zero(grid)
    if start is None:
        raise InputError.of(
            "no_table", "", "No column holds the ages 0, 1, 2, … A table must start at age 0."
        )
    top, left = start
    headers = grid.row(top - 1) if top else [""] * grid.shape[1]
    beside = [i for i in range(grid.shape[1]) if i != left and (grid.text(top, i) or headers[i])]
    columns, first_year = _value_columns(grid, top, headers, beside, sex)
    if shared and sex not in (_sex_of(grid.sheet or ""), _sex_of(headers[columns[0]])):
        detail = "The file does not say which sex it is for. Name both in its headers, or send one as men and one as women."
        raise InputError.of("sex_not_named", "", detail)
    if passed := [
        headers[i] or "one without a header"
        for i in beside
        if i not in columns and _sex_of(headers[i]) != 1 - sex
    ]:
        journal.warn(
            "unknown_columns", f"In {upload.name}, these columns were passed over: {', '.join(passed[:20])}."
        )
    bottom = max(row for row, text in enumerate(grid.column(columns[0])) if text or row == top) + 1
    while bottom < grid.shape[0] and grid.text(bottom, left).isdecimal():  # an age without its figure
        bottom += 1
    ages = grid.numbers(slice(top, bottom), [left], "years")[:, 0]
    if len(gaps := np.flatnonzero(ages != np.arange(len(ages)))):
        raise InputError(
            [grid.fault(top + gaps[0], left, "ages_not_consecutive", f"Age {gaps[0]} belongs here.")]
        )
    in_percent = "%" in grid.text(top, columns[0])
    values = grid.numbers(slice(top, bottom), columns, "rate" if in_percent else "number")
    kind = _kind_of(headers[columns[0]]) or ("lx" if values[0].min() >= 1.0 else "qx")
    if not _kind_of(headers[columns[0]]) and _HIGHEST_FIRST_Q < values[0].min() < 1.0:
        detail = "This looks like a chance to survive. Give chances of death under qx, or survivors under lx."
        raise InputError([grid.fault(top, columns[0], "unclear_table", detail)])
    try:
        return (LifeTable.from_lx if kind == "lx" else LifeTable.from_qx)(values, first_year)
    except InputError as error:
        raise InputError(
            grid.fault(top + int(place[1]), columns[int(place[2])], fault.code, fault.detail)
            if len(place := fault.pointer.split("/")) == 3
            else fault
            for fault in error.faults
        ) from None


def named_mortality(name: str) -> Mortality:
    """A built-in table; else the operator's file NAME, or its two files NAME-men and NAME-women."""
    if name in built_in_tables():
        return built_in_tables()[name]
    both = find_data_file(name, SUFFIXES)
    paths = [both or find_data_file(f"{name}-{sex}", SUFFIXES) for sex in _PLURAL]
    tables = []
    for sex, path in enumerate(paths):
        if path is None:
            raise unknown_name("", f"Built in: {', '.join(built_in_tables())}.")
        try:
            stat = path.stat()
            _check_size(stat.st_size)
            tables.append(_stored_table(path, (stat.st_mtime_ns, stat.st_size), sex, both is not None))
        except OSError:
            raise unknown_name("") from None
        except InputError as error:  # the table may be licensed, so none of its cells is shown
            detail = f"The service's file of that name is no usable mortality table ({error.faults[0].code})."
            fault = replace(
                error.faults[0], code="unusable_table", detail=detail, text=None, column=None, sheet=None
            )
            raise InputError([replace(fault, parameter=None)]) from None
    return Mortality(tables[MALE], tables[FEMALE], name)


@lru_cache(maxsize=16)
def _stored_table(path: Path, version: tuple[int, int], sex: int, shared: bool) -> LifeTable:
    """Read once for each `version` of the file."""
    return read_life_table(
        Upload(read_data_file(path, ""), "the table"), TableOptions(), Journal(), sex, shared
    )


def _check_size(size: int) -> None:
    if size > MAX_TABLE_BYTES:
        raise LimitError.of(
            "file_too_large", "", f"A mortality table is past the limit of {MAX_TABLE_BYTES:,} bytes."
        )


def _sex_of(text: str) -> int | None:
    words = set(key(text).split("_"))
    found = [sex for sex in (MALE, FEMALE) if words & _SEX_WORDS[sex]]
    if not found and words & {"ly", "qy"}:  # the actuaries' letter for a woman's age
        return FEMALE
    return found[0] if len(found) == 1 else None


def _kind_of(header: str) -> str | None:
    words = set(key(header).split("_"))
    return next((kind for kind, known in _KIND_WORDS.items() if words & known), None)


def _sheet_for(upload: Upload, options: TableOptions, journal: Journal, sex: int) -> Grid:
    """The sheet that ?sheet= names, or that is named after the sex; else the only one with ages."""
    grids = {} if options.sheet else read_grids(upload, options)
    named = [grid for name, grid in grids.items() if _sex_of(name) == sex]
    if len(named) == 1:
        grid = named[0]
    else:
        grid = read_grid(upload, options, journal, lambda sheet: len(grids) < 2 or bool(_age_zero(sheet)))
    if _sex_of(grid.sheet or "") == 1 - sex:
        raise InputError.of("wrong_sex", "", f"The sheet is for {_PLURAL[1 - sex]}, not for {_PLURAL[sex]}.")
    if grid.shape[1] > MAX_YEAR_COLUMNS + 1:
        detail = f"The table is past the limit of {MAX_YEAR_COLUMNS} calendar years."
        raise LimitError.of("file_too_large", "", detail)
    return grid


def _age_zero(grid: Grid) -> tuple[int, int] | None:
    """The row and the column of the first 0 that has a 1 below it, near the top."""
    for column in range(min(grid.shape[1], MAX_YEAR_COLUMNS + 1)):
        texts = [shown(text) for text in grid.cells(slice(_TITLE_ROWS), [column]).texts()]
        for row, (text, below) in enumerate(pairwise(texts)):
            if _ZERO.fullmatch(text) and _ONE.fullmatch(below):
                return row, column
    return None


def _value_columns(
    grid: Grid, top: int, headers: list[str], beside: list[int], sex: int
) -> tuple[list[int], int | None]:
    """The columns with this sex's figures, and the calendar year of the first if there are several."""
    years = sorted((int(headers[i]), i) for i in beside if YEAR.fullmatch(headers[i]))
    if len(years) > 1:
        for expected, (year, column) in enumerate(years, start=years[0][0]):
            if year != expected:
                detail = f"The year {expected} belongs here."
                raise InputError([grid.fault(top - 1, column, "years_not_consecutive", detail)])
        return [column for _, column in years], years[0][0]
    beside = [i for i in beside if not _OTHER_KINDS.search(key(headers[i]))]
    own = [i for i in beside if _sex_of(headers[i]) == sex] or [
        i for i in beside if _sex_of(headers[i]) is None
    ]
    for candidates in (*([i for i in own if _kind_of(headers[i]) == kind] for kind in _KIND_WORDS), own):
        if len(candidates) == 1:
            return candidates, None
        if candidates:
            break
    detail = (
        f"It is not clear which column is for {_PLURAL[sex]}. Beside the ages, give one column lx or qx, "
        "columns such as qx_men and qx_women, or one for each calendar year."
    )
    raise InputError.of("no_table", "", detail)
