"""Fields that several parts of a simulation's request use."""

from collections.abc import Iterable
from typing import Any

from schemas.core.base import Field, Json, Reference
from schemas.core.fields import Choice, Number, Whole


class NumberOrName(Field):
    """A number, or the name of one that is worked out."""

    def __init__(self, number: Number, names: Iterable[str], description: str, dutch: str) -> None:
        super().__init__(description, dutch)
        self.number, self.names = number, Choice(names)

    def read(self, value: Any) -> Any:
        named = type(value) is str and not value[:1].isdigit()
        return self.names.read(value) if named else self.number.read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [self.number.describe(reference), self.names.describe(reference)]}


class AllOrCount(Field):
    """A count; true stands for the most there can be, and false for 0."""

    def __init__(self, most: int, description: str, dutch: str) -> None:
        super().__init__(description, dutch)
        self.most, self.count = most, Whole(high=most)

    def read(self, value: Any) -> int:
        return value * self.most if type(value) is bool else self.count.read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [{"type": "boolean"}, self.count.describe(reference)]}
