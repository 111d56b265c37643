"""Names that must be one of a few. A formula asks for one of them, and would take any other for the rest.

A field declares its names as `Annotated[str, OneOf(...)]` or as a `Literal`. They hold for the keys of a mapping and
for the items of a list too. None and numbers pass.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from operator import attrgetter
from typing import Any, Literal, get_args, get_origin

from solvency.faults import InputError, advice

OTHER_CURRENCIES = ("other_developed", "other_emerging")  # as annual reports print them; each counts as one


class OneOf:
    """The names that a field may hold."""

    def __init__(self, *names: str) -> None:
        self.names, self.passed = names, {None, *names}  # grows with the names that follow a pattern

    def objection(self, name: str) -> str | None:
        """What to do about a name that is none of them; None if it may pass."""
        return advice(name, self.names)

    def check(self, value: Any, pointer: str) -> None:
        """Raises an InputError for the first name that is not known."""
        for name in (value,) if isinstance(value, str) else value if isinstance(value, Iterable) else ():
            if isinstance(name, str) and name not in self.passed:
                if why := self.objection(name):
                    place = f"{pointer}/{name}" if isinstance(value, Mapping) else pointer
                    raise InputError.of("unknown_choice", place, f"{name!r} is not known. {why}")
                self.passed.add(name)


class CurrencyCode(OneOf):
    """Three capitals, or one of the other currencies. Whether ISO 4217 has the code is for `schemas` to know."""

    def __init__(self, foreign: bool = False) -> None:
        super().__init__(*OTHER_CURRENCIES)
        self.foreign = foreign

    def objection(self, name: str) -> str | None:
        if self.foreign and name == "EUR":
            return "The euro carries no currency risk. Leave it out."
        return None if re.fullmatch("[A-Z]{3}", name) else "Give an ISO 4217 code in capitals, such as USD."


def _declared(hint: Any) -> Iterator[OneOf]:
    if get_origin(hint) is Literal:
        yield OneOf(*get_args(hint))
    for argument in get_args(hint):
        yield from [argument] if isinstance(argument, OneOf) else _declared(argument)


@cache
def choices_of(kind: type) -> dict[str, OneOf]:
    """The fields of a class that declare their names."""
    return {name: found for name, hint in kind.__annotations__.items() for found in _declared(hint)}


def names_of(kind: type, field: str) -> tuple[str, ...]:
    """For a schema, so that both doors take the same."""
    return choices_of(kind)[field].names


class Checked:
    """A dataclass that refuses unknown names as it is made."""

    __slots__ = ()

    def __post_init__(self) -> None:
        kind: type = type(self)
        for field, choices in choices_of(kind).items():
            if (value := getattr(self, field)) is not None:
                choices.check(value, f"/{field}")


def check_each(items: Sequence[Any], kind: type, pointer: str) -> None:
    """The same for a list of named tuples, which may be long."""
    for field, choices in choices_of(kind).items():
        values = list(map(attrgetter(field), items))
        with suppress(TypeError):  # a mapping has no hash
            if choices.passed.issuperset(values):
                continue
        for number, value in enumerate(values):
            if value is not None:
                choices.check(value, f"{pointer}/{number}/{field}")
