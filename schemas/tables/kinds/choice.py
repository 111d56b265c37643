"""Which of a series' columns holds what: by the mapping, or else by the words in vocabulary/series.toml."""

import re
from collections.abc import Sequence
from typing import Any

from schemas.tables import vocabulary
from schemas.tables.cells.words import key
from schemas.tables.columns.origin import counted
from schemas.tables.kinds.layout import Layout
from schemas.tables.upload import TableOptions
from solvency.faults import Fault, InputError, Unknown
from solvency.journal import Journal

_MOST_OFFERED = 100


def about(field: str) -> dict[str, Any]:
    """What the vocabulary says of a field."""
    entry: dict[str, Any] = vocabulary.words("series")["columns"][field]
    return entry


def names_of(options: TableOptions, *fields: str) -> tuple[str, ...]:
    """The headers that stand for these fields, those of the mapping first."""
    own = [header for header, name in options.mapping.columns.items() if name in fields]
    return (*map(key, own), *(name for field in fields for name in (field, *about(field).get("aliases", ()))))


def fitting(layout: Layout, candidates: Sequence[int], pattern: str | None) -> list[int]:
    """The columns whose header has the pattern."""
    return [i for i in candidates if pattern and re.search(pattern, key(layout.label(i)))]


def fit_for(layout: Layout, candidates: Sequence[int], field: str, unfit: str | None = None) -> list[int]:
    """The columns that the mapping gives the field; else those that do not plainly hold something else."""
    if mapped := layout.mapped(candidates, field, *about(field).get("also", ())):
        return mapped
    others = fitting(layout, candidates, unfit or about(field).get("unfit"))
    return [position for position in candidates if position not in others]


def pick_column(
    layout: Layout,
    candidates: Sequence[int],
    field: str,
    what: str,
    journal: Journal,
    first: Sequence[str] = (),
    unfit: str | None = None,
) -> int:
    """The one column of values: the only one that is fit, or the only one of the first patterns that narrow it down."""
    chosen = fit = fit_for(layout, candidates, field, unfit)
    if not fit:
        found = f" It has {', '.join(map(layout.name, candidates[:10]))}." if candidates else ""
        raise undecided(
            layout, "missing_column", f"The table has no column of {what}.{found}", candidates, field
        )
    for pattern in (*first, *about(field).get("patterns", ())):
        chosen = fitting(layout, chosen, pattern) or chosen
    if len(chosen) > 1:
        detail = f"The {what} may be in {' or '.join(map(layout.name, chosen[:10]))}. Keep one of these."
        raise undecided(layout, "ambiguous_column", detail, chosen, field)
    warn_passed_over(layout, chosen, fit, journal)
    return chosen[0]


def warn_passed_over(
    layout: Layout, read: Sequence[int], candidates: Sequence[int], journal: Journal
) -> None:
    """Name the columns with numbers that were not read, unless the mapping says so."""
    others = [i for i in dict.fromkeys((*candidates, *layout.sparse_columns())) if i not in read]
    if others:
        used, unused = (", ".join(map(layout.name, columns[:20])) for columns in (read, others))
        journal.warn("unknown_columns", f"In {layout.file}, {used} was read, and not {unused}.")


def undecided(layout: Layout, code: str, detail: str, candidates: Sequence[int], field: str) -> InputError:
    """A refusal with a blank in the mapping for each column that might be the field."""
    if layout.sheet.delimiter == "," and not all(map(layout.label, candidates)):
        detail += " If decimal commas split the numbers, save the file with semicolons."
    faults = layout.sheet.refusal(code, detail)
    for position in candidates[:_MOST_OFFERED]:
        if header := layout.heading(position):
            rows = sum(bool(line.at(position)) for line in layout.data)
            advice = (
                f'To read "{header[:60]}" ({counted(rows)}), call it {field} in the mapping, under columns.'
            )
            blank = Unknown(header, rows=rows, choices=(field,))
            faults.append(
                Fault("unknown_column", "", advice, sheet=layout.sheet.name, column=header, unknown=blank)
            )
    return InputError(faults)
