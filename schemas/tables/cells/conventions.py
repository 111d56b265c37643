"""What holds for a file as a whole: its decimal mark, and whether the day or the month comes first."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias

from schemas.tables.cells import dates, numerals
from schemas.tables.cells.numerals import DecimalMark
from schemas.tables.cells.spans import Shapes

Sample: TypeAlias = Sequence[tuple[Shapes, str]]  # some columns of a block, each with its kind


def _decimal_votes(sample: Sample) -> Counter[str]:
    return sum((numerals.votes(shapes, kind) for shapes, kind in sample if kind != "date"), Counter())


def _order_votes(sample: Sample) -> Counter[str]:
    return sum((dates.votes(shapes) for shapes, kind in sample if kind == "date"), Counter())


class Conventions:
    """Settled by the first block that gives a sign. A later cell that disagrees is a fault.

    Only when a cell such as 1.000 comes before any sign is the rest of the file searched for one.
    """

    def __init__(self, decimal: DecimalMark | None, whole_file: Callable[[], Iterable[Sample]]) -> None:
        self.decimal = decimal
        self.contested = False  # cells need both marks, so that 1.000 can be either
        self.month_first = False
        self.order_guessed = False
        self._decimal_given, self._order_settled = decimal is not None, False
        self._marks: Counter[str] = Counter()
        self._whole_file = whole_file

    def learn(self, sample: Sample) -> None:
        """Take in the next block, before it is read."""
        if not self._decimal_given:
            self._marks += _decimal_votes(sample) if self._marks else self._poll(_decimal_votes, sample)
            point, comma = self._marks["point"], self._marks["comma"]
            self.contested = bool(point and comma)
            if self.decimal is None and (point or comma):
                self.decimal = "point" if point >= comma else "comma"
        if not self._order_settled and (tally := self._poll(_order_votes, sample)):
            self._order_settled = True
            self.month_first = tally["month"] > tally["day"]
            self.order_guessed = not self.month_first and (not tally["day"] or bool(tally["month"]))

    def _poll(self, votes: Callable[[Sample], Counter[str]], sample: Sample) -> Counter[str]:
        tally = votes(sample)
        if set(tally) == {"either"}:
            return next((other for other in map(votes, self._whole_file()) if set(other) - {"either"}), tally)
        return tally
