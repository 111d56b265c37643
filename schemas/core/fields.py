"""Fields for single values and for lists and objects of them. None converts from another type."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from schemas.core.base import Field, Json, Reference, Schema, wrong_type
from schemas.core.context import READING, advice, journal, pointer, shown
from schemas.core.limits import MAX_AMOUNT, MAX_FAULTS, MAX_ITEMS, MAX_TEXT
from solvency.faults import Fault, InputError, LimitError, UnreadableError


class Number(Field):
    """A float from `low` to `high`; with `above` or `below`, that end is excluded."""

    usual = float("inf")  # a value further from 0 than this is taken, with a warning
    bounds = (-MAX_AMOUNT, MAX_AMOUNT)

    def __init__(
        self,
        description: str = "",
        dutch: str = "",
        *,
        low: float | None = None,
        high: float | None = None,
        above: float | None = None,
        below: float | None = None,
        **options: Any,
    ) -> None:
        super().__init__(description, dutch, **options)
        self.low = next(bound for bound in (above, low, self.bounds[0]) if bound is not None)
        self.high = next(bound for bound in (below, high, self.bounds[1]) if bound is not None)
        self.excluded = {bound for bound in (above, below) if bound is not None}
        self.plain = (max(self.low, -self.usual), min(self.high, self.usual))

    def read(self, value: Any) -> Any:
        kind, (low, high) = type(value), self.plain
        if kind is not float and kind is not int:
            raise wrong_type(value, "a number without quotes" if kind is str else "a number")
        if not low < value < high:
            if not self.low <= value <= self.high or value in self.excluded:
                raise InputError([self.refusal(value)])
            if abs(value) > self.usual:
                journal().warn(
                    "high_rate", f"Rates beyond {self.usual:.0%} are taken as given. Write 0.3% as 0.003."
                )
        return float(value)

    def refusal(self, value: float) -> Fault:
        """The fault of a value outside the range."""
        if value <= self.low:
            bound = f"{'above' if self.low in self.excluded else 'of at least'} {self.low:g}"
        else:
            bound = f"{'below' if self.high in self.excluded else 'of at most'} {self.high:g}"
        return Fault("out_of_range", "", f"Give a number {bound}, not {value:g}.")

    def describe(self, reference: Reference) -> Json:
        low = "exclusiveMinimum" if self.low in self.excluded else "minimum"
        high = "exclusiveMaximum" if self.high in self.excluded else "maximum"
        return {"type": "number", low: self.low, high: self.high}


class Amount(Number):
    """Money, in any one unit; at least 0 unless `low` says otherwise."""

    bounds = (0.0, MAX_AMOUNT)


class Share(Number):
    """A fraction from 0 to 1. One that only fits as a percentage is refused as such."""

    bounds = (0.0, 1.0)
    percent_code = "share_in_percent"

    def refusal(self, value: float) -> Fault:
        if (
            self.low <= value / 100 <= self.high
            and value not in self.excluded
            and not self.low <= value <= self.high
        ):
            detail = f"{value:g} would be {value * 100:g}%. Write {value:g}% as {value / 100:g}."
            return Fault(self.percent_code, "", detail)
        return super().refusal(value)


class Rate(Share):
    """An annual rate, as a fraction."""

    bounds = (-0.2, 0.5)
    usual = 0.15
    percent_code = "rate_in_percent"


class Ratio(Share):
    """A coverage ratio, as a fraction."""

    bounds = (0.0, 10.0)
    percent_code = "ratio_in_percent"


class Whole(Number):
    """A whole number; 67.0 is one."""

    bounds = (0, 2**53)

    def read(self, value: Any) -> int:
        if not super().read(value).is_integer():
            raise InputError.of("not_whole", "", f"Give a whole number, not {value!r}.")
        return int(value)

    def describe(self, reference: Reference) -> Json:
        return super().describe(reference) | {"type": "integer"}


class Flag(Field):
    """true or false."""

    def read(self, value: Any) -> bool:
        if type(value) is not bool:
            raise wrong_type(value, "true or false")
        return value

    def describe(self, reference: Reference) -> Json:
        return {"type": "boolean"}


class Text(Field):
    """Free text."""

    def read(self, value: Any) -> str:
        if type(value) is not str:
            raise wrong_type(value, "text in quotes")
        if len(value) > MAX_TEXT:
            raise InputError.of("too_long", "", f"Give at most {MAX_TEXT:,} characters.")
        return value

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "maxLength": MAX_TEXT}


class Choice(Field):
    """One of a list of names."""

    def __init__(
        self, choices: Iterable[str], description: str = "", dutch: str = "", **options: Any
    ) -> None:
        super().__init__(description, dutch, **options)
        self.choices = dict.fromkeys(choices)

    def read(self, value: Any) -> str:
        if type(value) is not str:
            raise wrong_type(value, f"one of {', '.join(self.choices)}")
        if value not in self.choices:
            raise InputError.of(
                "unknown_choice", "", f"{shown(value)} is not known. {advice(value, self.choices)}"
            )
        return value

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "enum": list(self.choices)}


class Date(Field):
    """A day as 2024-12-31."""

    form = re.compile(r"(19|2[01])[0-9]{2}-[0-9]{2}-[0-9]{2}")

    def read(self, value: Any) -> date:
        if type(value) is not str:
            raise wrong_type(value, 'a date such as "2024-12-31"')
        try:
            if self.form.fullmatch(value):
                return date.fromisoformat(value)
        except ValueError:
            pass
        raise InputError.of(
            "bad_date", "", f"{shown(value)} is no day from 1900 to 2199. Write it as 2024-12-31."
        )

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "format": "date"}


class Nested(Field):
    """An object with a schema of its own."""

    def __init__(self, schema: Schema, description: str = "", dutch: str = "", **options: Any) -> None:
        super().__init__(description, dutch, **options)
        self.schema = schema

    def read(self, value: Any) -> Any:
        return self.schema.read(value)

    def describe(self, reference: Reference) -> Json:
        return reference(self.schema)


def read_each(field: Field, items: Iterable[tuple[object, Any]]) -> Iterator[Any]:
    """Read the value of each (key, value); the faults of all are raised at the end."""
    faults: list[Fault] = []
    read, failed = field.read, 0
    for key, item in items:
        try:
            yield read(item)
        except (LimitError, UnreadableError) as error:
            raise error.under(pointer(key)) from None
        except InputError as error:
            faults += error.under(pointer(key)).faults
            if max(failed := failed + 1, len(faults)) > MAX_FAULTS:
                break
    if failed:
        raise InputError(faults)


def check_count(count: int, most: int) -> None:
    """Refuse a list or an object that is past its limit."""
    if count > most:
        raise LimitError.of("too_many_items", "", f"This holds {count:,} items; the limit is {most:,}.")


class ListOf(Field):
    """A list of at least `least` items. More than `most` is past a limit."""

    def __init__(
        self,
        item: Field,
        description: str = "",
        dutch: str = "",
        *,
        least: int = 0,
        most: int = MAX_ITEMS,
        **options: Any,
    ) -> None:
        super().__init__(description, dutch, **options)
        self.item, self.least, self.most = item, least, most

    def read(self, value: Any) -> Any:
        if type(value) is not list:
            raise wrong_type(value, "a list")
        check_count(len(value), self.most)
        if len(value) < self.least:
            raise InputError.of("too_few_items", "", f"Give at least {self.least}.")
        if not READING.get().thorough:
            return list(map(self.item.read, value))
        return list(read_each(self.item, enumerate(value)))

    def describe(self, reference: Reference) -> Json:
        return {
            "type": "array",
            "items": self.item.describe(reference),
            "minItems": self.least,
            "maxItems": self.most,
        }


class MapOf(Field):
    """An object whose keys and values each pass a field."""

    def __init__(
        self, keys: Field, values: Field, description: str = "", dutch: str = "", **options: Any
    ) -> None:
        super().__init__(description, dutch, **options)
        self.keys, self.values = keys, values

    def read(self, value: Any) -> Any:
        if type(value) is not dict:
            raise wrong_type(value, "an object")
        check_count(len(value), MAX_ITEMS)
        faults: list[Fault] = []
        parts = []
        for field, items in ((self.keys, zip(value, value, strict=True)), (self.values, value.items())):
            try:
                parts.append(list(read_each(field, items)))
            except InputError as error:
                faults += error.faults
        if faults:
            raise InputError(faults)
        first: dict[Any, str] = {}
        for key, written in zip(parts[0], value, strict=True):
            if first.setdefault(key, written) is not written:
                detail = f"{shown(first[key])} and {shown(written)} are the same. Give one."
                faults.append(Fault("repeated_key", pointer(written), detail))
        if faults:
            raise InputError(faults)
        return dict(zip(*parts, strict=True))

    def describe(self, reference: Reference) -> Json:
        keys, values = self.keys.describe(reference), self.values.describe(reference)
        return {"type": "object", "propertyNames": keys, "additionalProperties": values}
