"""The columns of a membership that hold pensions, by their names: `old_age_pension`, `old_age_pension_65`, …"""

import re
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.liabilities.members import KINDS, Codes, Flags, Pensions
from solvency.liabilities.rights import TEMPORARY, is_bereaved

Columns: TypeAlias = Mapping[str, NDArray[Any]]  # NaN, NaT and -1 are empty or unreadable

IN_PAYMENT_KIND = "drawn_partner"  # a partner's pension that a file says has begun
FOR_LIFE_FROM = 99.0  # an end age from here on is an administration's word for none
_NAME = re.compile(r"(?P<kind>[a-z_]+)_pension(?P<ages>(?:_[0-9]+)*)(?:#.*)?")


def kind_of(name: str) -> str | None:
    """The kind of pension in a column, if it holds any."""
    match = _NAME.fullmatch(name)
    return match["kind"] if match else None


def ages_of(name: str) -> list[float]:
    """The ages in a column's name."""
    match = _NAME.fullmatch(name)
    return [float(age) for age in match["ages"].split("_")[1:]] if match else []


def with_a_column_for_each_kind(columns: Columns) -> dict[str, NDArray[Any]]:
    """A row for each right, with `kind` and `amount`, is the same as a column for each."""
    found = dict(columns)
    if "kind" in columns and "amount" in columns:
        for code, kind in enumerate((*KINDS, IN_PAYMENT_KIND)):
            if (rows := columns["kind"] == code).any():
                found[f"{kind}_pension#amount"] = np.where(rows, columns["amount"], np.nan)
    return found


def is_given(columns: Columns, *kinds: str, above: float = -np.inf) -> Flags:
    """The rows with an amount of one of these kinds; without kinds, of any."""
    given = np.zeros(len(columns["status"]), np.bool_)
    for name, amounts in columns.items():
        if (kind := kind_of(name)) and (kind in kinds or not kinds):
            given |= amounts > above
    return given


def pensions_of(columns: Columns, status: Codes, ending: Flags | None) -> list[Pensions]:
    """The old-age and the partner's pension, then the others. In rows that are `ending`, one for life is temporary."""
    sums: dict[tuple[str, float | None, float | None], Array] = {}

    def add(terms: tuple[str, float | None, float | None], amounts: Array) -> None:
        sums[terms] = sums[terms] + amounts if terms in sums else amounts

    for name, column in columns.items():
        if not kind_of(name):
            continue
        kind, start_age, end_age = _terms(name)
        amounts = np.where(np.isnan(column), 0.0, column)
        if ending is not None and kind in ("old_age", "partner"):
            # Beside an own pension, the end age is not that of the partner's.
            rows = (
                ending
                if kind == "old_age"
                else ending & (is_bereaved(status) | ~is_given(columns, "old_age", above=0.0))
            )
            add(("temporary" if kind == "old_age" else "temporary_partner", start_age, None), amounts * rows)
            amounts = amounts * ~rows
        add((kind, start_age, end_age), amounts)
    plain = [
        Pensions(kind, sums.pop((kind, None, None), np.zeros(len(status)))) for kind in ("old_age", "partner")
    ]
    return [
        *plain,
        *(Pensions(kind, amounts, *ages) for (kind, *ages), amounts in sums.items() if amounts.any()),
    ]


def _terms(name: str) -> tuple[str, float | None, float | None]:
    """The kind, the start age and the end age. One age is a temporary pension's end, and another's start."""
    kind, ages = str(kind_of(name)).replace(IN_PAYMENT_KIND, "partner"), ages_of(name)
    if len(ages) > 1:
        return {"old_age": "temporary", "partner": "temporary_partner"}.get(kind, kind), ages[0], ages[1]
    age = ages[0] if ages else None
    return (kind, None, age) if kind in TEMPORARY else (kind, age, None)
