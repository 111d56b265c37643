"""Members as a JSON list, read column by column. No fault shows a member's data."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.core.base import Field, Json, Reference
from schemas.core.context import advice, pointer
from schemas.core.fields import Choice, Date
from schemas.liabilities.member_pensions import with_a_column_for_each_kind
from schemas.liabilities.member_rows import MemberRows
from solvency.faults import Fault, InputError
from solvency.liabilities.row_faults import MAX_ROW_FAULTS, Problem, in_list, row_faults

_ABSENT = object()


class MemberNumber(Field):
    """A whole number or a short text."""

    longest = 40

    def accepts(self, value: Any) -> bool:
        """Whether the value is one."""
        return type(value) is int or (type(value) is str and len(value) <= self.longest)

    def describe(self, reference: Reference) -> Json:
        return {"type": ["integer", "string"], "minLength": 1, "maxLength": self.longest}


def read_member_list(given: list[Any], known: Mapping[str, Field]) -> MemberRows:
    """The objects of a list, whose fields are those of `known`."""
    is_object = np.array([type(row) is dict for row in given])
    rows: list[dict[str, Any]] = (
        given if is_object.all() else [row if type(row) is dict else {} for row in given]
    )
    problems = [Problem(~is_object, "", "wrong_type", "Give each member as an object.")]
    present = set().union(*rows)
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
            detail = f"A member has no such field. {advice(stray, known)}"
            faults.append((index, Fault("unknown_field", pointer(index, stray), detail)))
    unreadable = np.any([problem.rows for problem in problems], axis=0)
    unreadable[[row for row, _ in faults if row < len(rows)]] = True
    return MemberRows(
        columns=with_a_column_for_each_kind(columns),
        faults=faults,
        unreadable=unreadable,
        locate=in_list,
        row_numbers=np.arange(1, len(rows) + 1),
        file=None,
    )


def _column(cells: list[Any], field: Field) -> tuple[NDArray[Any], NDArray[np.bool_], str, str]:
    """The values, the cells that gave none, and the code and advice for those."""
    if isinstance(field, Choice):
        places = {choice: index for index, choice in enumerate(field.choices)}
        codes = np.array([places.get(cell, -1) if type(cell) is str else -1 for cell in cells], np.int8)
        return codes, codes < 0, "unknown_choice", f"Give one of {', '.join(places)}."
    if isinstance(field, MemberNumber):
        keys = np.array([str(cell).encode() if field.accepts(cell) else b"" for cell in cells], np.bytes_)
        return (
            keys,
            keys == b"",
            "wrong_type",
            f"Give a whole number, or a text of at most {field.longest} letters.",
        )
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
