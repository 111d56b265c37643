"""A batch on its way from the reader, through the checks, to a writer."""

from collections.abc import Iterator
from itertools import chain

from solvency.journal import Journal
from solvency.submissions import Overview, Submissions, Tally, Verdicts, check, overview

OVERVIEW_ROWS = 500


class Batch:
    """Goes once through the runs of a request, holding one or two at a time.

    The tally and the journal's warnings are complete after the last run. A `short` batch has one run,
    so there they are complete from the start. `scratch` is a folder for temporary files.
    """

    def __init__(
        self,
        runs: Iterator[Submissions],
        journal: Journal,
        tolerance: float,
        locale: str,
        scratch: str | None,
    ) -> None:
        self.journal, self.tally = journal, Tally(journal)
        self.tolerance, self.locale, self.scratch = tolerance, locale, scratch
        first = self._checked(next(runs))
        second = next(runs, None)
        self.short = second is None
        later = () if second is None else chain(iter([second]), runs)
        self._runs = chain(iter([first]), map(self._checked, later))
        self._failure: Exception | None = None

    def _checked(self, run: Submissions) -> Verdicts:
        return self.tally.add(check(run, self.tolerance))

    def __iter__(self) -> Iterator[Verdicts]:
        """The runs that are left. A batch that broke off stays broken, so that its summary is not taken as whole."""
        if self._failure is not None:
            raise self._failure
        try:
            yield from self._runs
        except Exception as error:
            self._failure = error
            raise

    def overview(self, most: int = OVERVIEW_ROWS) -> Overview:
        """For a report: the summary, the count of each cause, and at most `most` rows as plain dataclasses.

        The rows that differ come first, then the invalid ones. `summary.rows - len(rows)` were left out.
        After this call, `journal.warnings` has all the warnings about the file.
        """
        return overview(self, self.tally, self.tolerance, most)
