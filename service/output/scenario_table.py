"""Every path of an economy as CSV, with a line for each scenario and year."""

from collections.abc import Iterator

import numpy as np

from service.output.batch.lines import Piece, weave, whole_numbers
from service.output.csv_text import csv_of, marks_of
from service.output.reply import Answer, Body
from service.output.spreadsheets import write_csv
from solvency.scenarios.paths import KEY_MATURITIES, ScenarioRequest, draw, parts
from solvency.scenarios.percentiles import Scenarios


def write_scenario_table(answer: Answer) -> Body:
    """The paths, unless a table of the result is named."""
    return write_csv(answer, "by_year") if "table" in answer.query else _paths(answer)


def _paths(answer: Answer) -> Iterator[bytes]:
    """The paths are drawn again, part by part, so that the table is never held whole."""
    request: ScenarioRequest = answer.request
    run: Scenarios = answer.result
    locale = answer.query.get("locale", "en")
    delimiter, decimal_mark = marks_of(locale)
    maturities, length = sorted({*KEY_MATURITIES, *request.maturities}), run.years + 1
    for part in parts(request, run.seed, run.scenarios, maturities):
        series, (first, count) = draw(part), (part.streams.first, part.streams.count)
        if first == 0:
            yield csv_of([("scenario", "year", *series)], locale)
        pieces: list[Piece] = [
            whole_numbers(first + 1, count).repeat(length),
            delimiter,
            np.tile(whole_numbers(0, length), count),
        ]
        for name, paths in series.items():
            if not name.startswith("rate_"):
                paths[0] = np.nan  # an empty cell, as today has no return
            pieces += [delimiter, paths.T.ravel()]
        yield from weave([*pieces, b"\r\n"], count * length, decimal_mark)
