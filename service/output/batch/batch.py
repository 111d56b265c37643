"""A batch on its way from the reader, through the checks, to a writer."""

from collections.abc import Iterator
from itertools import chain

from schemas.submissions import read_submissions
from service.calculations.declaration import Call
from solvency.submissions import TOLERANCE, Overview, Tally, Verdicts, check, overview

OVERVIEW_ROWS = 500


class Batch:
    """Goes once through the runs of a request, holding one or two at a time.

    The tally and the journal's warnings are complete after the last run. A `short` batch has one run,
    so there they are complete from the start.
    """

    def __init__(self, call: Call) -> None:
        self.journal, self.tally = call.journal, Tally(call.journal)
        self.scratch = call.scratch
        self.tolerance: float = call.query.get("tolerance", TOLERANCE)
        self.locale: str = call.query.get("locale", "en")
        unchecked = read_submissions(call.parts, call.query, call.table_options, call.journal)
        first = self.tally.add(check(next(unchecked), self.tolerance))
        second = next(unchecked, None)
        self.short = second is None
        later = () if second is None else chain(iter([second]), unchecked)
        self._runs = chain(iter([first]), (self.tally.add(check(run, self.tolerance)) for run in later))

    def __iter__(self) -> Iterator[Verdicts]:
        return self._runs

    def overview(self, most: int = OVERVIEW_ROWS) -> Overview:
        """For a report: the summary, the count of each cause, and at most `most` rows as plain dataclasses.

        The rows that differ come first, then the invalid ones. `summary.rows - len(rows)` were left out.
        After this call, `journal.warnings` has all the warnings about the file.
        """
        return overview(self, self.tally, self.tolerance, most)
