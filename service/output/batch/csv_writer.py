"""The answer as CSV (RFC 4180), with one line for each fund."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from service.output.batch.batch import Batch
from service.output.batch.layout import FIGURES, SCENARIOS, errors_text, leading
from service.output.batch.lines import Piece, Texts, same, texts, weave, weave_lists, whole_numbers
from service.output.csv_text import cell, csv_of, marks_of
from solvency.arrays import Array
from solvency.rules import rule_sets
from solvency.submissions import FIELDS, STATUSES, VERDICTS, Verdicts
from solvency.submissions.results import INVALID
from solvency.submissions.verdicts import OF_ROWS

HEADER = (
    *("row", "id", "verdict", "field", "reported", "computed", "difference", "cause", "likely_cause"),
    *("rules", "valuation_date", "status", *FIGURES, "rate_scenario"),
    *("findings", "errors", "warnings", "same_id_as_row"),
)
_ANY_CARE = re.compile(r'[",;\t\r\n]|\0\s*[=+\-@]')


def write_csv(batch: Batch) -> Iterator[bytes]:
    """For Dutch Excel: a byte-order mark, semicolons and decimal commas.

    Warnings about the file that come too late for the HTTP header are added to the row where they came up.
    An error further down the file cuts the connection, as CSV has no other way to show it.
    """
    delimiter, decimal_mark = marks_of(batch.locale)
    told = set(batch.journal.warnings)
    yield csv_of([HEADER], batch.locale)
    for run in batch:
        late = [one for one in batch.journal.warnings if one not in told and one.code not in OF_ROWS]
        run.given.warnings.add(late, np.array([len(run) - 1]))
        told.update(late)
        yield from _Lines(run, delimiter, decimal_mark).text()


class _Lines:
    """The lines of one run. Each piece of text starts with the delimiter before its cell."""

    def __init__(self, run: Verdicts, delimiter: bytes, decimal_mark: bytes) -> None:
        self.run, self.delimiter, self.decimal_mark = run, delimiter, decimal_mark

    def text(self) -> Iterator[bytes]:
        run, given, figures, delimiter = self.run, self.run.given, self.run.figures, self.delimiter
        days, day_of = np.unique(given.dates, return_inverse=True)
        rules = np.where(run.verdicts == INVALID, -1, given.rules)
        codes = (" ".join(dict.fromkeys(notice.code for notice in found)) for found in given.warnings.lists)
        pieces: list[Piece] = [
            whole_numbers(run.first_row, len(run)),
            delimiter,
            self._ids(),
            self._choices(VERDICTS, run.verdicts),
            self._leading_finding(),
            self._choices((found.id for found in rule_sets()), rules),
            self._choices((str(day or "") for day in days.tolist()), day_of),
            self._choices(STATUSES, figures["status"]),
            *(piece for name in FIGURES for piece in (delimiter, figures[name])),
            self._choices(SCENARIOS, figures["down"]),
            self._findings(),
            self._sparse({index: errors_text(faults) for index, faults in given.errors.items()}),
            self._choices(codes, given.warnings.which),
            self._sparse({index: str(first) for index, first in run.same_id_as_row.items()}),
            b"\r\n",
        ]
        return weave(pieces, len(run), self.decimal_mark)

    def _choices(self, labels: Iterable[str], which: Piece) -> Texts:
        """The label at each row's place; none for -1 or NaN."""
        places = np.nan_to_num(which, nan=-1).astype(np.intp)
        return texts([self.delimiter + cell(label) for label in (*labels, "")])[places]

    def _sparse(self, by_index: dict[int, str]) -> Piece:
        if not by_index:
            return self.delimiter
        cells = same(self.delimiter, len(self.run))
        cells[list(by_index)] = texts([self.delimiter + cell(text) for text in by_index.values()])
        return cells

    def _ids(self) -> Texts:
        ids = [name or "" for name in self.run.given.ids]
        plain = not _ANY_CARE.search("\0" + "\0".join(ids))  # one look at all of them is far quicker
        return texts(list(map(str.encode if plain else cell, ids)))

    def _values(self, values: Array, fields: Piece) -> tuple[Texts, Array]:
        """A finding's reported or computed value: a status as text, anything else as a number."""
        status = fields == FIELDS.index("status")
        labels = texts([*(name.encode() for name in STATUSES), b""])
        return labels[np.where(status, values, -1).astype(np.intp)], np.where(status, np.nan, values)

    def _leading_finding(self) -> Piece:
        found, delimiter = self.run.findings, self.delimiter
        if not len(found.rows):
            return delimiter * 6
        at = leading(found)
        reported, computed = (
            self._values(values[at], found.fields[at]) for values in (found.reported, found.computed)
        )
        pieces = (
            self._choices(FIELDS, found.fields[at]),
            *(delimiter, *reported, delimiter, *computed, delimiter, reported[1] - computed[1]),
            self._choices((cause.code for cause in found.causes), found.which[at]),
            self._choices((cause.text for cause in found.causes), found.which[at]),
            b"\n",
        )
        cells = same(delimiter * 6, len(self.run))
        cells[found.rows[at]] = weave_lists(pieces, len(at), self.decimal_mark)
        return cells

    def _findings(self) -> Piece:
        """All of a row's findings in one cell, as `s1: reported 9350.91, computed 9707.49 (no_iteration)`."""
        found = self.run.findings
        if not len(found.rows):
            return self.delimiter
        first, last = np.diff(found.rows, prepend=-1) != 0, np.diff(found.rows, append=-1) != 0
        starts = [
            start + b"%b: reported " % name.encode()
            for name in FIELDS
            for start in (b"", self.delimiter + b'"')
        ]
        ends = [b" (%b)" % cause.code.encode() + end for cause in found.causes for end in (b" | ", b'"\n')]
        pieces = (
            texts(starts)[2 * found.fields + first],
            *self._values(found.reported, found.fields),
            b", computed ",
            *self._values(found.computed, found.fields),
            texts(ends)[2 * found.which + last],
        )
        cells = same(self.delimiter, len(self.run))
        cells[found.rows[last]] = weave_lists(pieces, len(last), self.decimal_mark)
        return cells
