"""Each row's class, from its labels or its CIC."""

from typing import NamedTuple

import numpy as np

from schemas.holdings.cic import by_cic, chosen_instead
from schemas.holdings.kinds import EQUITY, INSTRUMENT, Kind, kind_of, kinds, place_of
from schemas.holdings.rows import CLASSES, Rows, filled, first, looked_up
from schemas.tables.cells.spans import Flags
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import RATINGS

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
        return np.isin(self.kind, np.array([place_of(name) for name in names], float))


def _trait(places: Array, trait: str) -> Array:
    """A trait of each row's kind, as a number."""

    def number(kind: Kind) -> float | None:
        value = getattr(kind, trait)
        return (
            (CLASSES if trait == "asset_class" else RATINGS).index(value) if isinstance(value, str) else value
        )

    return looked_up(map(number, kinds().values()), places)


def classify(rows: Rows) -> Labelled:
    """Set each row's class. A label that is too wide for that is refused, with its blank in the mapping."""
    said = by_cic(rows) if rows.is_template else _by_labels(rows)
    kind, decider, by_exposure = rows.nothing, np.zeros(len(rows), np.intp), np.zeros(len(rows), np.bool_)
    for number, (_, places) in enumerate(said):
        rank = _trait(places, "rank")
        wins = filled(places) & ~(rank < _trait(kind, "rank"))
        kind, decider = np.where(wins, places, kind), np.where(wins, number, decider)
        by_exposure = (by_exposure & (rank != INSTRUMENT)) | (_trait(places, "by_exposure") == 1)
    rows.fields["class"] = _trait(kind, "asset_class")
    if rows.is_template:
        chosen, derivatives = chosen_instead(rows)
        by_exposure |= derivatives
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
    _settle_unknown_types(rows, dict(said))
    for number, (column, _) in enumerate(said):
        _refuse_too_wide(rows, labelled, column, decider == number)
    linked = rows.has_choice("rate_type", "inflation_linked", rows.of_class("government_bonds"))
    rows.set("class", CLASSES.index("inflation_linked_bonds"), linked)
    return labelled


def _by_labels(rows: Rows) -> list[tuple[str, Array]]:
    """The kind that each column of labels gives, from the widest on."""
    table = rows.table
    said: list[tuple[str, Array]] = []
    for column in (*table.named("class"), *table.named("instrument_type")):
        places = np.where(table.empty[column], np.nan, table[column])
        said.append((column, _within_class(rows, column, places, said[0][1]) if said else places))
    return said


def _within_class(rows: Rows, column: str, finer: Array, classes: Array) -> Array:
    """Where the class is too wide, a finer label is read after it, and may stand on a group's first row only."""
    table, asset_class = rows.table, _trait(classes, "asset_class")
    plain_equity = asset_class == CLASSES.index(EQUITY)
    too_wide = filled(classes) & (np.isnan(asset_class) | plain_equity)

    unknown, names, texts = (
        too_wide & table.unreadable(column),
        list(kinds()),
        table.about.labels[column].texts,
    )
    pairs, places = np.unique([classes[unknown], table.codes[column][unknown]], axis=1, return_inverse=True)
    joined = (kind_of(f"{names[int(wide)]} {texts[int(fine)]}") for wide, fine in pairs.T)  # Property, Listed
    finer = finer.copy()
    finer[unknown] = looked_up((place_of(kind) if kind != "derivative" else None for kind in joined), places)

    if rows.in_file("risk_country", "country"):  # which tells more than a region does
        finer[unknown & (finer == place_of("equity_developed"))] = place_of(EQUITY)
        too_wide &= ~plain_equity
    below = too_wide & table.continued & table.empty[column] & ~table.unreadable(column)
    finer = finer[np.maximum.accumulate(np.where(below, 0, np.arange(len(rows))))]
    rows.warn(
        below & filled(finer), "taken_from_above", "the type is empty, and was taken from the row above."
    )
    return finer


def _settle_unknown_types(rows: Rows, said: dict[str, Array]) -> None:
    """A finer label that is not known is a fault only where the wider one does not give the class."""
    for column in rows.columns("instrument_type"):
        unsaid = np.isnan(said.get(column, rows.nothing))
        rows.cells(column, unsaid & np.isnan(rows["class"]))
        if (unknown := rows.table.unreadable(column) & unsaid & rows.counting).any():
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
