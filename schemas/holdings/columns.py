"""Reads a file as a list of holdings or as a Tripartite Template, whichever its header names more of."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from schemas.holdings import labels
from schemas.holdings.kinds import kind_of, kinds
from schemas.tables import Column, Table, TableOptions, Upload, read_table, vocabulary
from schemas.tables.mapping import Meaning
from solvency.journal import Journal
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES, RATINGS

MAX_ROWS = 1_000_000
MAX_CELLS = 80_000_000  # 500,000 rows of the Tripartite Template

# Columns that hold the same labels. What a mapping says of the first holds for all.
CLASSES = ("class", "instrument_type")
CURRENCIES = ("currency", *(f"{kind}_currency" for kind in ("risk", "local", "trade", "base", "buy", "sell")))
RATING_COLUMNS = ("rating", "agency_rating", "other_rating", "underlying_rating")
COUNTRIES = ("country", "risk_country", "market_region", "underlying_country", "underlying_listing")


@cache
def currencies() -> tuple[str, ...]:
    """The choices of a column of currencies; the euro is 0."""
    return ("EUR", *sorted(labels.currency_codes() - {"EUR"}))


def _with_choices(column: Column) -> Column:
    for names, choices, recognise, offered in (
        (CLASSES, kinds(), kind_of, ASSET_CLASSES),
        (CURRENCIES, currencies(), labels.currency, ("EUR", "USD", "GBP", "JPY")),
        (RATING_COLUMNS, RATINGS, labels.rating, RATINGS),
    ):
        if column.name in names:
            return replace(column, choices=dict.fromkeys(choices, ()), recognise=recognise, offered=offered)
    return column


@cache
def _forms() -> list[list[Column]]:
    """A list with one column for the class, under any of its names; one with more; and the template."""
    listed = {column.name: _with_choices(column) for column in vocabulary.columns("holdings")}
    main, finer = (listed[name] for name in CLASSES)
    either = replace(
        main, aliases=(*main.aliases, *finer.aliases, finer.name), patterns=(*main.patterns, *finer.patterns)
    )
    single = [either if column is main else column for column in listed.values() if column is not finer]
    return [single, list(listed.values()), _tripartite(listed)]


def _tripartite(listed: Mapping[str, Column]) -> list[Column]:
    """A field is known by its number. The columns that have none are there for a mapping to fill."""
    unnamed = {
        name: replace(one, aliases=(), patterns=(), required=False, from_above=False)
        for name, one in listed.items()
    }
    found = unnamed | {column.name: _with_choices(column) for column in vocabulary.columns("tripartite")}
    for number, name in vocabulary.words("tripartite")["fields"].items():
        found[name] = replace(
            found[name], patterns=(f"(tpt_?|field_?)?0*{number}(_?[a-z]{{2}}.*|_[a-z].*)?",)
        )
    del found["unused"]
    return [*found.values(), Column("unused", "unused", patterns=("(tpt_?|field_?)?[0-9]+.*",))]


def _for_each_column(own: Mapping[str, Mapping[str, Meaning]]) -> dict[str, Mapping[str, Meaning]]:
    found = dict(own)
    for first, *others in (CLASSES, CURRENCIES, RATING_COLUMNS, COUNTRIES):
        for other in others:
            if meanings := {**own.get(first, {}), **own.get(other, {})}:
                found[other] = {
                    label: {other if name == first else name: value for name, value in meaning.items()}
                    if isinstance(meaning, Mapping)
                    else meaning
                    for label, meaning in meanings.items()
                }
    return found


def read_columns(upload: Upload, options: TableOptions, journal: Journal) -> Table:
    """The table, with the faults of its cells kept in it."""
    first, *others = _forms()
    mapping = replace(options.mapping, labels=_for_each_column(options.mapping.labels))
    return read_table(
        upload,
        first,
        replace(options, mapping=mapping),
        journal,
        keep_faults=True,
        max_cells=MAX_CELLS,
        max_rows=MAX_ROWS,
        forms=others,
    )
