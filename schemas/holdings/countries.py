"""A row's country, which tells whether equity is developed and whether a government is European."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from schemas.holdings import labels
from schemas.holdings.classes import Labelled
from schemas.holdings.kinds import EQUITY
from schemas.holdings.rows import Rows, first, looked_up
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import GOVERNMENT_BONDS

NEEDS_CODE = "Give its ISO code, such as US."
_NO_MARKET = (labels.SUPRANATIONAL, labels.NO_COUNTRY)


class Countries(NamedTuple):
    """`places` has each row's place in `codes`."""

    codes: list[str]
    places: Array

    def among(self, codes: Collection[str]) -> Flags:
        """The rows of these countries."""
        return np.isin(self.places, [place for place, code in enumerate(self.codes) if code in codes])


def unknown_countries(rows: Rows, column: str) -> Flags:
    """The cells that hold something, but no country."""

    def is_unknown(label: str) -> bool:
        return labels.country(label) is None and label.strip("-–— ").lower() not in ("", "n/a")

    found: Flags = rows.by_label(column, is_unknown) == 1
    return found


def read_countries(rows: Rows, labelled: Labelled) -> Countries:
    """Of plain equity, which needs one, and of government bonds, which it makes European or not."""
    equity, government = rows.of_class(EQUITY), rows.of_class(*GOVERNMENT_BONDS)
    codes: dict[str, int] = {}

    def place(label: str) -> int | None:
        code = labels.country(label)
        return None if code is None else codes.setdefault(code, len(codes))

    found = rows.nothing
    for column in rows.columns("underlying_country", "underlying_listing", "risk_country", "country"):
        needed = (equity | government) & np.isnan(found)
        needed &= labelled.by_exposure if column.startswith("underlying") else True
        if needed.any():
            rows.refuse_labels(needed & unknown_countries(rows, column), column, NEEDS_CODE, ())
            found = np.where(needed, rows.by_label(column, place), found)
    regions = [rows.by_label(column, place) for column in rows.columns("market_region")]
    european = looked_up(map(labels.is_european, codes), first(found, *regions))
    rows.set(
        "european", first(rows.read("european", where=government), european, labelled.european), government
    )

    if equity.any():
        found = np.where(Countries(list(codes), found).among(_NO_MARKET), np.nan, found)
        for region in regions:
            found = np.where(region == codes.get("emerging"), region, first(found, region))
        found = first(found, rows.by_label("cic", lambda code: place(code[:2]) if len(code) == 4 else None))
    countries = Countries(list(codes), found)
    why = "Developed and emerging equity take different shocks, and the row has no country."
    lost = equity & (np.isnan(found) | countries.among(_NO_MARKET))
    rows.refuse_labels(lost, "cic" if rows.is_template else "class", why)
    return countries
