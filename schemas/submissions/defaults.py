"""What the query and the curve's parts fill in where rows leave it out."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from schemas.core.attachments import attach
from schemas.core.base import Schema
from schemas.curves.curve import curve_field
from schemas.tables import TableOptions, Upload
from solvency.curves import Curve, CurveInput, build_curve
from solvency.curves.curve import NodeCurve
from solvency.faults import Fault, InputError
from solvency.journal import Journal, Notice

# These faults and warnings of a curve hold for one date, so they touch only the rows of that date.
_OF_ONE_DATE = {"missing_valuation_date", "date_not_in_file", "file_of_another_date"}
_BEFORE_ANY_CURVE = date(1900, 1, 1)


class SharedCurve(NamedTuple):
    """The curve on one date, or else the faults of the rows that need it."""

    curve: Curve | None
    warnings: tuple[Notice, ...] = ()
    faults: tuple[Fault, ...] = ()


class _CurveSchema(Schema):
    curve = curve_field()


_SCHEMA = _CurveSchema()


class Defaults:
    """A curve that no date can mend is refused at once."""

    def __init__(self, query: Mapping[str, Any], curve: Mapping[str, Upload], options: TableOptions) -> None:
        self._rules: str | None = query.get("rules")
        self._day: date | None = query.get("valuation_date")
        self._flat_rate, self._parts, self._options = query.get("flat_rate"), curve, options
        self.has_curve = bool(curve) or self._flat_rate is not None
        self._by_day: dict[date | None, SharedCurve] = {}
        self._by_nodes: dict[object, Curve] = {}
        self._undated: tuple[CurveInput, list[Notice]] | None = None  # a file without dates is read once
        if curve and self._flat_rate is not None:
            detail = "Give ?flat_rate= or a part with the curve, not both."
            raise InputError([Fault("conflicting_fields", "", detail, "flat_rate")])
        if self.has_curve:
            journal = Journal()
            try:
                given = self._read(_BEFORE_ANY_CURVE, journal)
            except InputError as error:
                if any(fault.code not in _OF_ONE_DATE for fault in error.faults):
                    raise
            else:
                if all(notice.code not in _OF_ONE_DATE for notice in journal.warnings):
                    self._undated = given, journal.warnings

    def fill(self, rules: Any, day: Any) -> tuple[Any, Any]:
        """A row's rules and date, given its own or None. Its own date beats ?rules=."""
        return (self._rules if rules is None and day is None else rules), (self._day if day is None else day)

    def curve(self, day: date | None) -> SharedCurve:
        """The shared curve. The date picks from a file with several, and selects DNB's method for swap rates."""
        if self._flat_rate is not None:
            day = None
        if day not in self._by_day:
            journal = Journal()
            try:
                curve = build_curve(self._read(day, journal), day, journal)
                if isinstance(curve, NodeCurve):  # dates with the same curve are then tested together
                    curve = self._by_nodes.setdefault((curve.times.tobytes(), curve.growths.tobytes()), curve)
                self._by_day[day] = SharedCurve(curve, tuple(journal.warnings))
            except InputError as error:
                self._by_day[day] = SharedCurve(None, faults=error.faults)
        return self._by_day[day]

    def _read(self, day: date | None, journal: Journal) -> CurveInput:
        if self._undated is not None:
            journal.warnings += self._undated[1]
            return self._undated[0]
        document = {} if self._flat_rate is None else {"curve": {"flat_rate": self._flat_rate}}
        attach(document, self._parts, replace(self._options, valuation_date=day))
        given: CurveInput = _SCHEMA.parse(document, journal, thorough=True)["curve"]
        return given
