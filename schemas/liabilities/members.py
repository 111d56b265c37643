"""The field `members`: a JSON list or a file, checked by column. No fault shows a member's data.

Faults in rows wait until the date and the table are known, so that all are reported at once.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.core.base import Field, Json, Reference, Schema
from schemas.core.context import Attachment, advice, journal, pointer
from schemas.core.fields import Amount, Choice, Date, Number, check_count
from schemas.core.limits import MAX_AMOUNT
from schemas.tables import Column, read_chunks
from schemas.tables.columns.headers import key
from schemas.tables.columns.table import Origin
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.liabilities import SEXES, STATUSES, ActuarialBasis, Members, ages_on
from solvency.liabilities.checks import member_problems, salary_problems
from solvency.liabilities.members import ACTIVE, SURVIVOR
from solvency.liabilities.row_faults import (
    MAX_ROW_FAULTS,
    Locate,
    Problem,
    in_list,
    refuse_in_order,
    row_faults,
)

MAX_LISTED_MEMBERS = 1_000_000  # in JSON; a file may hold as many rows as any table
MAX_COUNT = 1e9

COLUMNS = (
    Column(
        "status",
        "choice",
        ("deelnemersstatus", "soort deelnemer"),
        required=True,
        choices={
            "active": ("actief", "actieve", "deelnemer"),
            "deferred": ("slaper", "premievrij", "gewezen", "gewezen deelnemer"),
            "retired": ("gepensioneerd", "gepensioneerde", "pensioner"),
            "survivor": ("nabestaande", "weduwe", "weduwnaar"),
        },
    ),
    Column(
        "sex",
        "choice",
        ("geslacht", "gender"),
        required=True,
        choices={"male": ("m", "man"), "female": ("f", "v", "vrouw", "woman")},
    ),
    Column("age", "years", ("leeftijd",)),
    Column("birth_date", "date", ("geboortedatum", "date of birth")),
    Column(
        "old_age_pension", "amount", ("ouderdomspensioen", "op", "opgebouwd ouderdomspensioen"), yearly=True
    ),
    Column(
        "partner_pension",
        "amount",
        (
            "partnerpensioen",
            "nabestaandenpensioen",
            "partner's pension",
            "pp",
            "np",
            "opgebouwd partnerpensioen",
        ),
        yearly=True,
    ),
    Column("count", "number", ("aantal",)),
    Column("salary", "amount", ("salaris", "jaarsalaris", "pensioengevend salaris"), yearly=True),
)
_AMOUNTS = ("old_age_pension", "partner_pension", "salary")
# Words in an unknown header, such as OP65 or "NP latent", that show which column it may be.
_HINTS = {
    "old_age_pension": re.compile(r"ouderdomspens|old_?age|(?:^|_)op[0-9]+(?:_|$)|^op_|_op$"),
    "partner_pension": re.compile(r"(?:partner(?:_?s)?|nabestaanden)_?pens|(?:^|_)[np]p[0-9]*(?:_|$)"),
}


class MemberSchema(Schema):
    """A member, or `count` alike. Give `age` or `birth_date`. Amounts are a year, per head."""

    status = Choice(
        STATUSES,
        "A `survivor` draws a partner's pension.",
        "actief, slaper, gepensioneerd, nabestaande",
        required=True,
    )
    sex = Choice(SEXES, "The partner is of the other sex.", "geslacht", required=True)
    age = Number("The exact age on the valuation date, in years.", "leeftijd", low=0)
    birth_date = Date("It needs the valuation date.", "geboortedatum")
    old_age_pension = Amount("Accrued, or in payment; 0 by default.", "ouderdomspensioen")
    partner_pension = Amount(
        "Payable after the member's death, or a survivor's own; 0 by default.", "partnerpensioen"
    )
    count = Number("How many such members there are; 1 by default.", "aantal", low=0, high=MAX_COUNT)
    salary = Amount("An active member's, for the accrual.", "pensioengevend salaris")


@dataclass(frozen=True, slots=True)
class MemberRows:
    """Columns as they were read, where NaN, NaT and -1 are empty or unreadable, with the faults so far by row."""

    columns: dict[str, NDArray[Any]]
    faults: list[tuple[int, Fault]]
    locate: Locate

    def checked(self, basis: ActuarialBasis, place: str, with_salaries: bool = False) -> Members:
        """The members, or the faults of all rows, below the pointer `place`."""
        size = len(self.columns["status"])
        numbers = {
            name: self.columns.get(name, np.broadcast_to(np.nan, size))
            for name in ("age", "count", *_AMOUNTS)
        }
        age, born, problems = self._ages(numbers["age"], basis.valuation_date)
        status, old_age, partner = (
            self.columns["status"],
            numbers["old_age_pension"],
            numbers["partner_pension"],
        )
        members = Members(
            status,
            self.columns["sex"],
            age,
            np.where(np.isnan(old_age), 0.0, old_age),
            np.where(np.isnan(partner), 0.0, partner),
            np.where(np.isnan(numbers["count"]), 1.0, numbers["count"]),
            self.columns.get("salary"),
        )
        unpaid = (status == SURVIVOR) & np.isnan(partner) & (old_age == 0.0)
        entrant = (status == ACTIVE) & ~np.isnan(numbers["salary"])
        detail = "Give old_age_pension or partner_pension, 0 for none."
        empty = [
            Problem(np.isnan(age) & ~born, "age", "missing", "Give the age or the birth_date."),
            Problem(np.isnan(old_age) & np.isnan(partner) & ~entrant, "old_age_pension", "missing", detail),
            Problem(unpaid, "partner_pension", "missing", "Give the survivor's pension, 0 for none."),
            *(salary_problems(members) if with_salaries else ()),
        ]
        readable = np.ones(size + 1, np.bool_)
        readable[[row for row, _ in self.faults]] = False
        problems += [problem._replace(rows=problem.rows & readable[:size]) for problem in empty]
        for name, most in (("count", MAX_COUNT), *((name, MAX_AMOUNT) for name in _AMOUNTS)):
            problems.append(Problem(numbers[name] > most, name, "out_of_range", f"Give at most {most:g}."))

        def locate(row: int, field: str, code: str, detail: str) -> Fault:
            by_date = field == "age" and (
                born[row] or ("age" not in self.columns and "birth_date" in self.columns)
            )
            return self.locate(row, "birth_date" if by_date else field, code, detail)

        refuse_in_order(
            [*self.faults, *row_faults([*problems, *member_problems(members, basis)], locate)], place
        )
        lacking = int((np.isnan(old_age) & (status != SURVIVOR)).sum())
        if lacking and not (with_salaries and "old_age_pension" not in self.columns):
            journal().warn(
                "pension_assumed",
                f"The old_age_pension counts as 0 where it is lacking: in {lacking:,} of the rows.",
            )
        if "partner_pension" not in self.columns and not with_salaries:
            journal().warn("pension_assumed", "No member has a partner_pension, so none is valued.")
        return members

    def _ages(self, given: Array, day: date | None) -> tuple[Array, NDArray[np.bool_], list[Problem]]:
        """The ages, which of them come from a birth date, and what is wrong with those."""
        dates = self.columns.get("birth_date")
        born = np.zeros(len(given), np.bool_) if dates is None else ~np.isnat(dates)
        if dates is None or not born.any():
            return given, born, []
        if day is None:
            raise InputError.of("missing", "/valuation_date", "Birth dates need the valuation date.")
        # There are far fewer days than members, so each day's age is worked out once.
        days = dates.astype(np.int64)
        first, last = days.min(where=born, initial=days.max()), days.max()
        by_day = ages_on(day, np.arange(first, last + 1).astype("datetime64[D]"))
        exact = by_day[np.where(born, days, first) - first]
        unborn = born & (exact < 0.0)
        problems = [
            Problem(
                unborn, "birth_date", "birth_date_in_future", "This birth date lies after the valuation date."
            ),
            Problem(
                born & ~unborn & (np.abs(exact - given) >= 1.0),
                "birth_date",
                "conflicting_fields",
                "The birth date does not fit the age. Give one.",
            ),
        ]
        return np.where(born, np.maximum(exact, 0.0), given), born, problems


class MembersField(Field):
    """It gives `MemberRows`."""

    row = MemberSchema()

    def __init__(self, required: bool) -> None:
        description = "The members, as a list or a file. Nothing about them is logged or echoed."
        super().__init__(description, "deelnemersbestand", required=required)

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> MemberRows:
        if type(value) is Attachment:
            return _from_file(value)
        if type(value) is not list or not value:
            raise InputError.of("wrong_type", "", "Give a list of at least one member, or a file.")
        check_count(len(value), MAX_LISTED_MEMBERS)
        return _from_list(value)

    def describe(self, reference: Reference) -> Json:
        return {"type": "array", "items": reference(self.row), "minItems": 1, "maxItems": MAX_LISTED_MEMBERS}


def _from_file(file: Attachment) -> MemberRows:
    parts: dict[str, list[NDArray[Any]]] = {"row": []}
    faults: list[tuple[int, Fault]] = []
    size, origin = 0, Origin(None, {})
    for chunk in read_chunks(file.upload, COLUMNS, file.options, journal(), private=True):
        for name, column in (("row", chunk.rows), *chunk.columns.items()):
            parts.setdefault(name, []).append(column)
        faults += [(size + index, fault) for index in sorted(chunk.faults) for fault in chunk.faults[index]]
        size, origin = size + len(chunk), chunk.origin
        if len(faults) > MAX_ROW_FAULTS:
            size = faults[MAX_ROW_FAULTS - 1][0] + 1
            faults = [entry for entry in faults if entry[0] < size]
            faults.append((size, Fault("too_many_faults", "", "Reading stopped here; more may follow.")))
            break
    columns = {name: np.concatenate(parts.pop(name))[:size] for name in list(parts)}
    for either in (("age", "birth_date"), _AMOUNTS):
        if not columns.keys() & either:
            raise InputError.of(
                "missing_column", "", f"The header lacks the column {' or '.join(either[:2])}."
            )
    _check_no_pension_left_out(origin)
    if "count" in columns and (lacking := int(np.isnan(columns["count"]).sum())):
        journal().warn("count_assumed", f"The count is 1 where it is lacking: in {lacking:,} of the rows.")
    return MemberRows(columns, faults, partial(_in_file, origin, columns.pop("row")))


def _check_no_pension_left_out(origin: Origin) -> None:
    """To pass over a column of pensions would give the provisions of part of the file."""
    faults = [
        Fault(
            "misspelt_column",
            "",
            f'Is "{header[:60]}" the {name}, a year? Then call it so; if not, add that column, with 0 for none.',
            sheet=origin.sheet,
            column=origin.label(position),
        )
        for name, hint in _HINTS.items()
        for position, header in enumerate(origin.headers)
        if name not in origin.positions and hint.search(key(header))
    ]
    if faults:
        raise InputError(faults)


def _in_file(origin: Origin, rows: NDArray[np.intp], index: int, field: str, code: str, detail: str) -> Fault:
    return origin.fault(code, detail, int(rows[index]), origin.positions.get(field))


_ABSENT = object()


def _from_list(given: list[Any]) -> MemberRows:
    is_object = np.array([type(row) is dict for row in given])
    rows: list[dict[str, Any]] = (
        given if is_object.all() else [row if type(row) is dict else {} for row in given]
    )
    problems = [Problem(~is_object, "", "wrong_type", "Give each member as an object.")]
    known, present = MembersField.row.by_key, set().union(*rows)
    columns: dict[str, NDArray[Any]] = {}
    for name, field in known.items():
        if name in present or field.required:
            cells = [row.get(name, _ABSENT) for row in rows]
            columns[name], wrong, code, detail = _column(cells, field)
            absent = np.zeros_like(wrong)
            if wrong.any():
                absent = np.array([cell is _ABSENT for cell in cells])
            problems.append(Problem(wrong & ~absent, name, code, detail))
            if field.required:
                problems.append(Problem(absent & is_object, name, "missing", detail))
    faults = row_faults(problems)
    if not present <= known.keys():
        strays = ((index, stray) for index, row in enumerate(rows) for stray in row if stray not in known)
        for index, stray in islice(strays, MAX_ROW_FAULTS):
            faults.append(
                (
                    index,
                    Fault(
                        "unknown_field",
                        pointer(index, stray),
                        f"A member has no such field. {advice(stray, known)}",
                    ),
                )
            )
    return MemberRows(columns, faults, in_list)


def _column(cells: list[Any], field: Field) -> tuple[NDArray[Any], NDArray[np.bool_], str, str]:
    """The values, the cells that gave none, and the code and advice for those."""
    if isinstance(field, Choice):
        places = {choice: index for index, choice in enumerate(field.choices)}
        codes = np.array([places.get(cell, -1) if type(cell) is str else -1 for cell in cells], np.int8)
        return codes, codes < 0, "unknown_choice", f"Give one of {', '.join(places)}."
    if isinstance(field, Date):
        days = {}
        for text in {cell for cell in cells if type(cell) is str}:
            with suppress(InputError):
                days[text] = np.datetime64(field.read(text), "D")
        never = np.datetime64("NaT", "D")
        dates = np.array(
            [days.get(cell, never) if type(cell) is str else never for cell in cells], "datetime64[D]"
        )
        return dates, np.isnat(dates), "bad_date", "Give a day from 1900 on, written like 1960-12-31."
    numbers = np.array([cell if type(cell) in (float, int) else np.nan for cell in cells], np.float64)
    return numbers, np.isnan(numbers), "wrong_type", "Give a number, without quotes."
