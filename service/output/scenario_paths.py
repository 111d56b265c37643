"""A simulation's tables. Its paths by scenario are too long for the general writers."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from schemas.core.output import as_object
from service.output.batch.lines import Piece, texts, weave
from service.output.csv_text import cell, csv_of, marks_of
from service.output.reply import Answer, Body
from service.output.spreadsheets import write_csv, write_workbook
from solvency.faults import Fault, InputError, LimitError
from solvency.simulation import MonteCarlo

BY_YEAR, PATHS = "variants.by_year", "variants.paths"
MAX_WORKBOOK_ROWS = 50_000


def write_simulation_csv(answer: Answer) -> Body:
    """The paths if the request asks for them, and else the percentiles by year; or the table that is named."""
    run: MonteCarlo = answer.result
    has_paths = run.variants[0].paths is not None
    if answer.query.get("table", PATHS if has_paths else BY_YEAR) not in (PATHS, "paths"):
        without = replace(run, variants=[replace(variant, paths=None) for variant in run.variants])
        return write_csv(answer._replace(result=without), BY_YEAR)
    if not has_paths:
        detail = 'The paths are kept only on request. Add "paths": true, or a number of scenarios.'
        raise InputError([Fault("unknown_table", "", detail, "table")])
    return _paths(run, answer.query.get("locale", "en"))


def _paths(run: MonteCarlo, locale: str) -> Iterator[bytes]:
    delimiter, decimal_mark = marks_of(locale)
    names = list(as_object(run.variants[0].paths))
    yield csv_of([["variant", *names]], locale)
    numbers = texts([b"%d" % number for number in range(max(run.scenarios, run.years) + 1)])
    for variant in run.variants:
        columns: list[np.ndarray] = [getattr(variant.paths, name) for name in names]
        pieces: list[Piece] = [cell(variant.name)]
        for column in columns:
            pieces += [delimiter, numbers[column] if column.dtype.kind == "i" else column]
        yield from weave([*pieces, b"\r\n"], len(columns[0]), decimal_mark)


def write_simulation_workbook(answer: Answer) -> bytes:
    """All tables, with the paths if they are few."""
    rows = sum(len(variant.paths.year) for variant in answer.result.variants if variant.paths)
    if rows > MAX_WORKBOOK_ROWS:
        detail = f"These are {rows:,} rows of paths; a workbook takes {MAX_WORKBOOK_ROWS:,}. Ask for fewer, or for CSV."
        raise LimitError.of("too_much_work", "/paths", detail)
    return write_workbook(answer)
