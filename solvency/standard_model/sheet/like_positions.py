"""Sums like positions, so that a list of any length can be tested, explained and reported on.

Nothing is averaged: each line keeps its own duration and payments, and is shocked as if it stood alone.
"""

from collections.abc import Hashable, Mapping, Sequence
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvency.series import Series
from solvency.standard_model.sheet.balance_sheet import Lines, Position

MOST_APART = 10_000  # a longer list is summed

_AMOUNTS = ("value", "exposure", "notional", "nominal")
_TERMS = (
    "duration",
    "modified_duration",
    "spread_duration",
    "spread",
    "coupon",
    "fixed_rate",
    "maturity",
    "frequency",
    "end_date",
)
_BY_LINE = (*_AMOUNTS, *_TERMS, "cash_flows")
_by_line = attrgetter(*_BY_LINE)
_shared = attrgetter(
    *(name for name in Position._fields if name not in (*_BY_LINE, "name", "rating", "changes"))
)


def summed(terms: Position, numbers: NDArray[np.intp], owners: NDArray[np.intp] | None = None) -> Position:
    """One position for like ones. In `terms`, each amount and each term of a bond or swap is an array by line."""
    amounts: dict[str, Any] = {
        name: float(np.sum(amount)) for name in _AMOUNTS if (amount := getattr(terms, name)) is not None
    }
    changes = terms.changes and {name: float(np.sum(change)) for name, change in terms.changes.items()}
    by_line: dict[str, Any] = dict.fromkeys((*_TERMS, "cash_flows"))
    return terms._replace(**amounts, **by_line, changes=changes, lines=Lines(numbers, terms, owners))


def sum_alike(positions: Sequence[Position]) -> list[Position]:
    """A position for each kind, in the order in which the kinds first appear."""
    kinds: dict[Hashable, list[int]] = {}
    for number, position in enumerate(positions):
        kinds.setdefault(_kind(position), []).append(number)
    return [_together([positions[number] for number in numbers], numbers) for numbers in kinds.values()]


def _kind(position: Position) -> Hashable:
    rating = position.rating
    return (
        _shared(position),
        tuple([term is None for term in _by_line(position)]),
        frozenset(rating.items()) if isinstance(rating, Mapping) else rating,
        frozenset(position.changes or ()),
    )


def _together(alike: list[Position], numbers: list[int]) -> Position:
    first, owners = alike[0], None
    columns: dict[str, Any] = {
        name: np.array(list(map(attrgetter(name), alike)), "datetime64[D]" if name == "end_date" else float)
        for name in (*_AMOUNTS, *_TERMS)
        if getattr(first, name) is not None
    }
    if first.changes:
        changes = [position.changes or {} for position in alike]
        columns["changes"] = {name: np.array([given[name] for given in changes]) for name in first.changes}
    if flows := [position.cash_flows for position in alike if position.cash_flows is not None]:
        times, amounts = [one.times for one in flows], [one.values for one in flows]
        columns["cash_flows"] = Series(np.concatenate(times), np.concatenate(amounts))
        owners = np.repeat(np.arange(len(flows)), list(map(len, times)))
    name = first.name if len(alike) == 1 else None
    return summed(first._replace(**columns, name=name), np.array(numbers), owners)


def terms_of(position: Position) -> Position:
    """Where a bond's or a swap's terms stand: in the position itself, or by line."""
    return position if position.lines is None else position.lines.terms


def changed(position: Position, fields: Mapping[str, Any]) -> Position:
    """The position with these fields, on all of its lines."""
    lines = position.lines and position.lines._replace(terms=position.lines.terms._replace(**fields))
    return position._replace(**fields, lines=lines)
