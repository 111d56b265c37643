"""Fields for values over time: a list for years 1, 2, 3, …, an object by year, or a file."""

import re
import struct
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from schemas.core.base import Field, Json, Reference, wrong_type
from schemas.core.context import Attachment, journal, shown
from schemas.core.fields import ListOf, MapOf, Number
from schemas.tables import TableOptions, Upload
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.series import FIRST_YEARS, MAX_YEARS, Series

_NUMBERS = {int, float}


class Numbers(ListOf):
    """A list of numbers, as an array."""

    item: Number

    def __init__(self, item: Number, description: str = "", dutch: str = "", **options: Any) -> None:
        super().__init__(item, description, dutch, **options)

    def read(self, value: Any) -> Any:
        # One look at the whole list is 25 times as quick as reading each number.
        if type(value) is list and 0 < len(value) <= self.most and _NUMBERS.issuperset(map(type, value)):
            (low, high), ordered = (
                self.item.plain,
                sorted(value),
            )  # quicker than min and max on a smooth series
            if low < ordered[0] and ordered[-1] < high and len(value) >= self.least:
                return np.frombuffer(bytearray(struct.pack(f"{len(value)}d", *value)))
        return np.array(super().read(value), dtype=np.float64)


class Years(Field):
    """A key that gives a time in years."""

    form = r"[0-9]{1,3}(\.[0-9]{1,20})?"

    def __init__(self, today: bool) -> None:
        super().__init__()
        self.today = today

    def read(self, value: Any) -> float:
        if not re.fullmatch(self.form, value) or float(value) > MAX_YEARS:
            detail = (
                f'{shown(value)} is no time in years. Write one such as "0.5" or "15", at most {MAX_YEARS}.'
            )
            raise InputError.of("bad_maturity", "", detail)
        if float(value) == 0.0 and not self.today:
            raise InputError.of("bad_maturity", "", "Give a maturity above 0.")
        return float(value)

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": f"^{self.form}$"}


class OverTime(Field):
    """A `Series`. `today` admits time 0; `from_file` reads the table where a file may fill the field."""

    def __init__(
        self,
        item: Number,
        description: str = "",
        dutch: str = "",
        *,
        today: bool = False,
        from_file: Callable[[Upload, TableOptions, Journal], Series] | None = None,
        **options: Any,
    ) -> None:
        super().__init__(description, dutch, **options)
        self.item, self.from_file = item, from_file
        self.as_list, self.as_object = Numbers(item, least=1), MapOf(Years(today), item)

    def takes_file(self) -> bool:
        return self.from_file is not None

    def read(self, value: Any) -> Series:
        if type(value) is list:
            if len(value) > MAX_YEARS:
                detail = f'A list stands for years 1 to at most {MAX_YEARS}. For other times give an object: {{"0.25": …}}.'
                raise InputError.of("too_long", "", detail)
            return Series(FIRST_YEARS[len(value)], self.as_list.read(value))
        if type(value) is dict:
            if not value:
                raise InputError.of("too_few_items", "", "Give at least 1.")
            return Series.of(self.as_object.read(value))
        if type(value) is Attachment and self.from_file is not None:
            return self._checked(self.from_file(value.upload, value.options, journal()))
        raise wrong_type(value, 'a list for years 1, 2, 3, … or an object such as {"15": 100}')

    def _checked(self, series: Series) -> Series:
        """A file's values pass the same range as those in JSON."""
        try:
            Numbers(self.item, most=len(series.values)).read(series.values.tolist())
        except InputError as error:
            raise InputError(
                replace(
                    fault,
                    pointer="",
                    detail=f"At {series.times[int(fault.pointer[1:])]:g} years: {fault.detail}",
                )
                for fault in error.faults
            ) from None
        return series

    def describe(self, reference: Reference) -> Json:
        yearly = self.as_list.describe(reference) | {"maxItems": MAX_YEARS}
        return {"oneOf": [yearly, self.as_object.describe(reference) | {"minProperties": 1}]}
