"""Which unknown column may hold the labels that a table lacks. It is never read as such: it only fills a refusal."""

from schemas.tables.cells.dates import is_date
from schemas.tables.cells.numerals import numeral
from schemas.tables.cells.problems import Problem
from schemas.tables.columns.column import Column
from schemas.tables.columns.header_row import HeaderRow
from schemas.tables.columns.labels import Labels


def likely_headers(header: HeaderRow, private: bool) -> dict[str, str]:
    """For each required column of choices that the table lacks, the header that it may have, with its name."""
    present = {field.column.name for field in header.fields}
    lacking = [
        c for c in header.matcher.columns if c.required and c.kind == "choice" and c.name not in present
    ]
    return {
        header.texts[position]: column.name
        for column in lacking
        if (position := _likeliest(header, column, present, private)) is not None
    }


def _likeliest(header: HeaderRow, column: Column, present: set[str], private: bool) -> int | None:
    """By a header or cells like the column's; else the column of words that has the fewest different ones."""
    matcher = header.matcher
    labels = Labels(column, {})
    texts = {i: set(cells) for i, cells in header.unknown.items() if cells and header.texts[i]}
    known = {
        i: sum(labels.value(text)[1] == Problem.NONE for text in texts[i]) / len(texts[i]) for i in texts
    }
    words = [i for i in texts if not any(numeral(text) or is_date(text) for text in texts[i])]
    if recognised := [i for i in words if known[i] >= (0.5 if private else 0.1)]:
        return max(recognised, key=known.__getitem__)
    for position in texts:
        if column.name in matcher.alike(header.texts[position], header.unknown[position], present):
            return position
    if private:  # the words may be people's names
        return None
    if not words and all(c.name in present for c in matcher.columns if c.required and c is not column):
        words = [i for i in texts if all(text.isdecimal() for text in texts[i])]  # a fund's own codes
    full = max((len(header.unknown[i]) for i in words), default=0)  # remarks fill few rows
    return min(
        (i for i in reversed(words) if len(header.unknown[i]) == full),
        key=lambda i: len(texts[i]),
        default=None,
    )
