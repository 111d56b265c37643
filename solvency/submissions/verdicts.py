"""The verdicts on a run of rows, and the count over all runs of a file."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, is_dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from solvency.journal import UNITS_DIFFER, Journal, Notice
from solvency.standard_model import Aggregate, SolvencyTest
from solvency.submissions.causes import Findings
from solvency.submissions.figures import FIELDS, STATUSES, Figures, Indices
from solvency.submissions.results import (
    DIFFERS,
    INVALID,
    VERDICTS,
    CheckedRow,
    Finding,
    Overview,
    StatusFromRatios,
    Summary,
)
from solvency.submissions.rows import Submissions, alike

_REPEATED = Notice("repeated_id", "An earlier row has the same id and date; same_id_as_row says which.")
# The warnings about a file that sum up those of its rows.
OF_ROWS = {
    UNITS_DIFFER: "In some rows the assets and the provisions seem to be in different units. Their warnings say so.",
    _REPEATED.code: "Some rows have the id and the date of an earlier one. Each was checked on its own.",
}


class Part(NamedTuple):
    """The result of some rows, whose numbers are arrays; those of a row that is invalid mean nothing."""

    rows: Indices
    result: SolvencyTest | Aggregate | StatusFromRatios


@dataclass(slots=True)
class Verdicts:
    """A run of checked rows. `Tally.add` gives it its place in the file."""

    given: Submissions
    verdicts: Indices  # the place in VERDICTS
    parts: list[Part]
    figures: Figures  # as `figures_of` names them; any other name gives NaN
    findings: Findings
    first_row: int = 1
    same_id_as_row: dict[int, int] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.given)

    def findings_of(self, index: int) -> list[Finding]:
        """The findings of one row."""
        found, listed = self.findings, []
        for at in range(*np.searchsorted(found.rows, (index, index + 1))):
            name, cause = FIELDS[found.fields[at]], found.causes[found.which[at]]
            reported, computed = float(found.reported[at]), float(found.computed[at])
            if name == "status":
                listed.append(Finding(name, STATUSES[int(reported)], STATUSES[int(computed)], None, *cause))
            else:
                listed.append(Finding(name, reported, computed, reported - computed, *cause))
        return listed

    def rows(self, indices: Iterable[int]) -> list[CheckedRow]:
        """Some rows, each on its own."""
        given, listed = self.given, []
        part_of, place = np.zeros((2, len(self)), np.intp)
        for number, part in enumerate(self.parts):
            part_of[part.rows], place[part.rows] = number, np.arange(len(part.rows))
        for index in indices:
            result = (
                None if index in given.errors else _element(self.parts[part_of[index]].result, place[index])
            )
            if isinstance(result, SolvencyTest | StatusFromRatios):
                result = replace(result, id=given.ids[index], valuation_date=given.dates[index].item())
            row = CheckedRow(
                self.first_row + index,
                given.ids[index],
                self.same_id_as_row.get(index),
                VERDICTS[self.verdicts[index]],
                result,
                self.findings_of(index),
                given.errors.get(index),
                list(given.warnings.lists[given.warnings.which[index]]),
            )
            listed.append(row)
        return listed


def _element(value: Any, place: int) -> Any:
    """One fund's result out of that of many."""
    if isinstance(value, np.ndarray):
        return value[place].item()
    if isinstance(value, dict):
        return {name: _element(item, place) for name, item in value.items()}
    if is_dataclass(value) and not isinstance(value, type):
        return type(value)(
            **{name: _element(getattr(value, name), place) for name in value.__dataclass_fields__}
        )
    return value


class Tally:
    """Numbers the rows of a file, flags repeated ids, and counts verdicts and causes."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        self._counts = np.zeros(len(VERDICTS), np.int64)
        self._causes: Counter[str] = Counter()
        self._first_with: dict[int, dict[str | None, int]] = defaultdict(lambda: {None: 0})  # by day and id

    def add(self, run: Verdicts) -> Verdicts:
        """Take in the next run."""
        run.first_row = int(self._counts.sum()) + 1
        self._flag_repeats(run)
        for code, detail in OF_ROWS.items():
            self._journal.warn(code, detail, bool(run.given.warnings.having(code).any()))
        self._counts += np.bincount(run.verdicts, minlength=len(VERDICTS))
        found = run.findings
        for code in dict.fromkeys(cause.code for cause in found.causes):
            having = np.array([cause.code == code for cause in found.causes])[found.which]
            self._causes[code] += len(np.unique(found.rows[having]))
        return run

    def _flag_repeats(self, run: Verdicts) -> None:
        ids, days = run.given.ids, run.given.dates.view(np.int64)
        numbers, firsts = np.arange(len(run)) + run.first_row, np.zeros(len(run), np.intp)
        for rows in alike(days, np.arange(len(run))):
            first_with = self._first_with[int(days[rows[0]])].setdefault
            firsts[rows] = list(map(first_with, map(ids.__getitem__, rows.tolist()), numbers[rows].tolist()))
        repeats = np.flatnonzero((firsts > 0) & (firsts < numbers))
        run.same_id_as_row = dict(zip(repeats.tolist(), firsts[repeats].tolist(), strict=True))
        run.given.warnings.add([_REPEATED], repeats)

    @property
    def summary(self) -> Summary:
        """The verdicts so far."""
        return Summary(int(self._counts.sum()), *self._counts.tolist())

    @property
    def causes(self) -> dict[str, int]:
        """For each cause, the rows so far that have such a finding; the most frequent first."""
        return dict(self._causes.most_common())


def overview(runs: Iterable[Verdicts], tally: Tally, tolerance: float, most: int) -> Overview:
    """Go through all runs, and keep `most` rows. If too many need attention, both kinds get their share."""
    differing: list[CheckedRow] = []
    invalid: list[CheckedRow] = []
    others: list[CheckedRow] = []
    for run in runs:
        refused = run.verdicts == INVALID
        differs = (run.verdicts == DIFFERS) | (run.given.warnings.having(UNITS_DIFFER) & ~refused)
        for kept, flags in ((differing, differs), (invalid, refused), (others, ~differs & ~refused)):
            if len(kept) < most:
                kept += run.rows(np.flatnonzero(flags)[: most - len(kept)].tolist())
    differing = differing[: most - min(len(invalid), most // 2)]
    return Overview(tally.summary, tally.causes, (differing + invalid + others)[:most], tolerance)
