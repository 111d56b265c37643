"""What a Tripartite Template's CIC (field 12) says that a row is."""

from collections.abc import Callable

import numpy as np

from schemas.holdings.kinds import INSTRUMENT, kind_of, kinds, place_of
from schemas.holdings.legs import contracts_of, in_contract
from schemas.holdings.rows import Rows, filled, first, looked_up
from schemas.tables import vocabulary
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array

_UNLISTED = ("XL", "XT")  # where a CIC has the country of listing


def _cic_kind(code: str) -> str | None:
    words, code = vocabulary.words("tripartite"), code.upper()
    if len(code) != 4 or not code[:2].isalpha():
        return None
    tables = words["cic_unlisted" if code[:2] in _UNLISTED else "cic_listed"], words["cic"]
    return next((table[key] for table in tables for key in (code[2:], code[2]) if key in table), None)


def _kinds(rows: Rows, column: str) -> Array:
    return rows.by_label(column, lambda code: place_of(_cic_kind(code)))


def _as_written(rows: Rows, meaning: Callable[[str], object]) -> Array:
    """For each row, by the code that the file has, whatever the mapping makes of it."""
    return looked_up(map(meaning, rows.table.about.labels["cic"].texts), rows.table.codes["cic"])


def by_cic(rows: Rows) -> list[tuple[str, Array]]:
    """Each row's own kind; and that of its underlying, for a contract that does not say what it is on."""
    own = first(_kinds(rows, "cic"), _as_written(rows, lambda code: place_of(_cic_kind(code))))
    own = np.where(_on_prices(rows) & (own == place_of("own_pricer")), place_of("inflation_swap") or 0, own)
    underlying = _kinds(rows, "underlying_cic")
    is_asset = looked_up((kind.rank for kind in kinds().values()), underlying) < INSTRUMENT
    return [("cic", own), ("cic", np.where((own == place_of("future")) & is_asset, underlying, np.nan))]


def _on_prices(rows: Rows) -> Flags:
    """The legs of swaps that have one that follows prices. The CIC has no code for those."""
    swaps = _as_written(rows, lambda code: code[2:3].upper() == "D") == 1
    linked, contracts = rows.has_choice("rate_type", "inflation_linked", swaps), contracts_of(rows)
    legs: Flags = linked | (swaps & (contracts > 0) & (in_contract(contracts, linked) > 0))
    return legs


def chosen_instead(rows: Rows) -> tuple[Array, Flags]:
    """The kinds that the mapping gives in place of a CIC's; and which of those rows are derivatives."""
    chosen = first(rows.glance("class"), rows.by_label("cic", lambda label: place_of(kind_of(label))))
    return chosen, filled(chosen) & (_as_written(rows, lambda code: code[2:3].isalpha()) == 1)
