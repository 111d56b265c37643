"""A run of submissions, held by column."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.faults import Fault
from solvency.journal import UNITS_DIFFER, Notice
from solvency.rules import RuleSet, rule_sets
from solvency.standard_model import BalanceSheet
from solvency.submissions.figures import Figures, Flags, Indices


class Group(NamedTuple):
    """Rows that one call of the model tests together. `sheet` gives the balance sheet of any of them."""

    rows: Indices
    sheet: Callable[[Indices], BalanceSheet]


class RowWarnings:
    """Row i has the warnings `lists[which[i]]`. A million rows have only a few different lists."""

    def __init__(self, size: int) -> None:
        self.which: Indices = np.zeros(size, np.intp)
        self.lists: list[tuple[Notice, ...]] = [()]
        self._places: dict[tuple[Notice, ...], int] = {(): 0}

    def add(self, notices: Iterable[Notice], rows: Indices) -> None:
        """Give these rows the warnings that they do not have yet."""
        notices = tuple(notices)
        if not notices or not len(rows):
            return
        before = self.which[rows]
        if len(rows) == 1:
            self.which[rows] = self._extended(before[0], notices)
            return
        after = np.bincount(before)
        for place in np.flatnonzero(after).tolist():
            after[place] = self._extended(place, notices)
        self.which[rows] = after[before]

    def _extended(self, place: int, notices: tuple[Notice, ...]) -> int:
        joined = dict.fromkeys(self.lists[place] + notices)
        longer = tuple(sorted(joined, key=lambda notice: notice.code != UNITS_DIFFER))
        place = self._places.setdefault(longer, len(self.lists))
        if place == len(self.lists):
            self.lists.append(longer)
        return place

    def having(self, *codes: str) -> Flags:
        """Which rows have a warning with one of these codes."""
        return np.array([any(notice.code in codes for notice in found) for found in self.lists])[self.which]


@dataclass(slots=True)
class Submissions:
    """Consecutive rows of a file. A valid row that is in no group has only what it reported.

    `locate` adds to a fault of the model where in the file its cause stands, and `reword` fits the
    advice in a warning of the model to the kind of file.
    """

    ids: list[str | None]
    dates: NDArray[np.datetime64]
    rules: Indices  # the place in `rule_sets()`
    reported: Figures
    finest_digit: Array  # the unit of the finest digit among a row's reported amounts
    warnings: RowWarnings
    groups: list[Group] = field(default_factory=list)
    errors: dict[int, list[Fault]] = field(default_factory=dict)
    locate: Callable[[int, Fault], Fault] = lambda index, fault: fault
    reword: Callable[[Notice], Notice] = lambda notice: notice
    from_dnb: bool = False  # the rows are quarters from DNB's table of all funds

    def __len__(self) -> int:
        return len(self.ids)

    def valid(self) -> Flags:
        """Which rows have no errors so far."""
        flags = np.ones(len(self), np.bool_)
        flags[list(self.errors)] = False
        return flags

    def reports(self, *names: str) -> Flags:
        """Which rows report any of these figures."""
        flags = np.zeros(len(self), np.bool_)
        for name in self.reported.keys() & names:
            flags |= ~np.isnan(self.reported[name])
        return flags

    def refuse(self, faults: Iterable[Fault], rows: Indices) -> None:
        """Give these rows the faults that they do not have yet."""
        for fault in faults:
            for index in rows.tolist():
                found = self.errors.setdefault(index, [])
                if (located := self.locate(index, fault)) not in found:
                    found.append(located)

    def by_rules(self, among: Flags) -> Iterator[tuple[RuleSet, Indices]]:
        """Each rule set that some of these rows fall under, with those rows."""
        for place, rules in enumerate(rule_sets()):
            if len(rows := np.flatnonzero(among & (self.rules == place))):
                yield rules, rows


def alike(keys: NDArray[np.integer], rows: Indices) -> list[Indices]:
    """The rows, split into those that have the same key."""
    if not len(rows):
        return []
    rows = rows[np.argsort(keys[rows], kind="stable")]
    return np.split(rows, np.flatnonzero(np.diff(keys[rows])) + 1)
