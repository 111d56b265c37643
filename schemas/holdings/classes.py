"""Each row's class, from its labels or its CIC, and from its country."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from schemas.holdings import labels
from schemas.holdings.kinds import EQUITY, Kind, kind_of, kinds
from schemas.holdings.rows import CLASSES, Rows, filled, first
from schemas.tables import vocabulary
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import GOVERNMENT_BONDS, RATINGS

_INSTRUMENT = 6  # the rank of cash, swaps and forwards, which are what they are in any mandate
_UNLISTED = ("XL", "XT")  # where a CIC has the country of listing
_OWN_PRICER = (
    "The model cannot shock it from these columns. Give it as class derivative with its changes in value, "
    "such as changes.rate_up and changes.rate_down; or as the class that it is on, with its exposure."
)


class Labelled(NamedTuple):
    """What a row's labels say beside its class."""

    kind: Array  # the place among `kinds` of the label that decided
    by_exposure: Flags
    signed: Flags
    pooled: Flags
    rating: Array
    european: Array

    def is_kind(self, *names: str) -> Flags:
        """The rows that these labels decided."""
        return np.isin(self.kind, [list(kinds()).index(name) for name in names])


def _place(name: str | None) -> float | None:
    return None if name is None else list(kinds()).index(name)


def _trait(places: Array, trait: str) -> Array:
    """A trait of each row's kind, as a number."""

    def number(kind: Kind) -> float | None:
        value = getattr(kind, trait)
        return (
            (CLASSES if trait == "asset_class" else RATINGS).index(value) if isinstance(value, str) else value
        )

    by_kind: Array = np.array([*map(number, kinds().values()), None], float)
    return by_kind[np.nan_to_num(places, nan=-1).astype(np.intp)]


def classify(rows: Rows) -> Labelled:
    """Set each row's class. A label that is too wide for that is refused, with its blank in the mapping."""
    said = _by_cic(rows) if "cic" in rows.table else _by_labels(rows)
    kind, decider, by_exposure = rows.nothing, np.zeros(len(rows), np.intp), np.zeros(len(rows), np.bool_)
    for number, (_, places) in enumerate(said):
        rank = _trait(places, "rank")
        wins = filled(places) & ~(rank < _trait(kind, "rank"))
        kind, decider = np.where(wins, places, kind), np.where(wins, number, decider)
        by_exposure = (by_exposure & (rank != _INSTRUMENT)) | (_trait(places, "by_exposure") == 1)
    rows.fields["class"] = _trait(kind, "asset_class")
    if "cic" in rows.table:
        chosen = _chosen(rows)
        by_exposure |= filled(chosen) & _is_derivative(rows)
        kind = first(chosen, kind)
        rows.fields["class"] = _trait(kind, "asset_class")
        by_exposure &= ~rows.of_class("cash", "other")  # as the mapping says

    def stated(trait: str) -> Array:
        return first(_trait(kind, trait), *(_trait(places, trait) for _, places in reversed(said)))

    def anywhere(trait: str) -> Flags:
        found: Flags = np.logical_or.reduce([_trait(places, trait) == 1 for _, places in said])
        return found

    labelled = Labelled(
        kind, by_exposure, anywhere("signed"), anywhere("pooled"), stated("rating"), stated("european")
    )
    _settle_unknown_types(rows)
    for number, (column, _) in enumerate(said):
        _refuse_too_wide(rows, labelled, column, decider == number)
    linked = rows.has_choice("rate_type", "inflation_linked", rows.of_class("government_bonds"))
    rows.set("class", CLASSES.index("inflation_linked_bonds"), linked)
    return labelled


def _by_labels(rows: Rows) -> list[tuple[str, Array]]:
    """The kind that each column of labels gives, from the widest on."""
    table, said = rows.table, []
    for column in (*table.named("class"), *table.named("instrument_type")):
        said.append((column, np.where(table.empty[column], np.nan, table[column])))
    return said


def _settle_unknown_types(rows: Rows) -> None:
    """A finer label that is not known is a fault only where the wider one does not give the class."""
    for column in rows.columns("instrument_type"):
        rows.cells(column, np.isnan(rows["class"]))
        if (unknown := rows.table.unreadable(column) & rows.counting).any():
            texts = rows.table.about.labels[column].texts
            named = ", ".join(texts[code][:40] for code in np.unique(rows.table.codes[column][unknown])[:10])
            detail = f"the type is not known ({named}), so the class alone decides. Give it in the mapping."
            rows.warn(unknown, "unknown_instrument_type", detail)


def _refuse_too_wide(rows: Rows, labelled: Labelled, column: str, decided: Flags) -> None:
    for place in np.unique(labelled.kind[decided & np.isnan(rows["class"]) & filled(labelled.kind)]):
        why = list(kinds().values())[int(place)].why
        rows.refuse_labels(decided & (labelled.kind == place), column, why)
    rows.refuse_labels(decided & np.isnan(rows["class"]), column, "It is no CIC code, such as NL11.")
    changes = [rows.glance(name) for name in rows.table.columns if name.startswith("changes_")]
    unshocked = rows.of_class("derivative") & np.isnan(first(rows.nothing, *changes))
    riskless = rows.of_class("cash", "other") & labelled.by_exposure
    rows.refuse_labels(decided & (unshocked | riskless), column, _OWN_PRICER)


def _cic_kind(code: str) -> str | None:
    known, code = vocabulary.words("tripartite")["cic"], code.upper()
    if len(code) != 4 or not code[:2].isalpha():
        return None
    if code[2] == "3" and code[:2] in _UNLISTED:
        return "private_equity"
    kind: str | None = known.get(code[2:], known.get(code[2]))
    return kind


def _written_cics(rows: Rows) -> list[str]:
    """The distinct codes as the file has them, whatever the mapping makes of them."""
    return rows.table.about.labels["cic"].texts


def _by_cic(rows: Rows) -> list[tuple[str, Array]]:
    """A contract that does not say what it is on takes the kind of its underlying."""
    by_code = np.array([_place(_cic_kind(code)) for code in _written_cics(rows)], float)
    own = first(rows.by_label("cic", lambda code: _place(_cic_kind(code))), by_code[rows.table.codes["cic"]])
    underlying = rows.by_label("underlying_cic", lambda code: _place(_cic_kind(code)))
    on_index = (own == _place("future")) & (_trait(underlying, "rank") < _INSTRUMENT)
    return [("cic", own), ("cic", np.where(on_index, underlying, np.nan))]


def _is_derivative(rows: Rows) -> Flags:
    found: Flags = np.array([code[2:3].isalpha() for code in _written_cics(rows)])[rows.table.codes["cic"]]
    return found


def _chosen(rows: Rows) -> Array:
    """The kinds that the mapping gives in place of a CIC's."""
    return first(rows.glance("class"), rows.by_label("cic", lambda label: _place(kind_of(label))))


class Countries(NamedTuple):
    """`places` has each row's place in `codes`."""

    codes: list[str]
    places: Array

    def among(self, codes: Collection[str]) -> Flags:
        """The rows of these countries."""
        return np.isin(self.places, [place for place, code in enumerate(self.codes) if code in codes])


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
            places = rows.by_label(column, place)
            blank = rows.by_label(column, lambda label: label.strip("-–— ").lower() in ("", "n/a", "na")) != 0
            rows.refuse_labels(
                needed & np.isnan(places) & ~blank, column, "Give its ISO code, such as US.", ()
            )
            found = np.where(needed, places, found)
    european = np.array([*map(labels.is_european, codes), None], float)[
        np.nan_to_num(found, nan=-1).astype(int)
    ]
    rows.set(
        "european", first(rows.read("european", where=government), european, labelled.european), government
    )

    if equity.any():
        found = np.where(found == codes.get(labels.NO_COUNTRY), np.nan, found)
        for column in rows.columns("market_region"):
            region = rows.by_label(column, place)
            found = np.where(region == codes.get("emerging"), region, first(found, region))
        found = first(found, rows.by_label("cic", lambda code: place(code[:2]) if len(code) == 4 else None))
    countries = Countries(list(codes), found)
    why = "Developed and emerging equity take different shocks, and the row has no country."
    lost = equity & (np.isnan(found) | countries.among([labels.NO_COUNTRY]))
    rows.refuse_labels(lost, "cic" if "cic" in rows.table else "class", why)
    return countries
