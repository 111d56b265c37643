"""The field and the schema that all requests are made of: strict, and with every fault at once."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, ClassVar, TypeAlias

import marshmallow

from schemas.core.context import READING, Reading, advice, pointer, shown
from schemas.core.limits import MAX_FIELDS
from solvency.faults import Fault, InputError, LimitError, UnreadableError
from solvency.journal import Journal

Json: TypeAlias = dict[str, Any]
Reference: TypeAlias = Callable[["Schema"], Json]


class Field(marshmallow.fields.Field[Any]):
    """A subclass gives `read` and `describe`. `dutch` is the Dutch term, for the description."""

    several_files = False  # whether the part that fills it may come more than once

    def __init__(
        self,
        description: str = "",
        dutch: str = "",
        *,
        required: bool = False,
        default: Any = marshmallow.missing,
        key: str | None = None,
    ) -> None:
        text = f"{description} Dutch: {dutch}." if dutch else description
        metadata = {"description": text} if text else {}
        super().__init__(
            required=required, load_default=default, allow_none=False, data_key=key, metadata=metadata
        )

    def read(self, value: Any) -> Any:
        """The checked value; else an `InputError` whose pointers start at this field."""
        raise NotImplementedError

    def describe(self, reference: Reference) -> Json:
        """The JSON Schema; `reference` gives that of a nested schema."""
        raise NotImplementedError

    def takes_file(self) -> bool:
        """Whether `read` takes an `Attachment`."""
        return False

    def _deserialize(
        self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any
    ) -> Any:
        try:
            return self.read(value)
        except (LimitError, UnreadableError) as error:
            raise error.under(pointer(attr)) from None
        except InputError as error:
            raise marshmallow.ValidationError(list(error.faults)) from None


def wrong_type(value: Any, expected: str) -> InputError:
    """The error for a value of the wrong kind."""
    advice = " Leave a field out rather than giving null." if value is None else ""
    return InputError.of("wrong_type", "", f"Give {expected}, not {shown(value)}.{advice}")


def one_of(given: Mapping[str, Any], *names: str, required: bool = True) -> Iterator[Fault]:
    """For `check`: a fault unless exactly one of the names is given, or at most one if not `required`."""
    present = [name for name in names if name in given]
    if required and not present:
        yield Fault("missing", "", f"Give one of {', '.join(names)}.")
    for name in present[1:]:
        yield Fault("conflicting_fields", f"/{name}", f"Give {present[0]} or {name}, not both.")


def exactly_one(*names: str) -> Json:
    """For `constraints`: the JSON Schema that goes with `one_of`."""
    return {"oneOf": [{"required": [name]} for name in names]}


def only_with(given: Mapping[str, Any], needed: str, *names: str) -> Iterator[Fault]:
    """For `check`: a fault for each of the names that is given without the field that it belongs to."""
    if needed not in given:
        for name in names:
            if name in given:
                yield Fault(
                    "unused_field",
                    f"/{name}",
                    f"This counts only with {needed}. Give that, or leave this out.",
                )


class Schema(marshmallow.Schema):
    """An object of a request. A subclass declares fields, and may give `check` and `build`."""

    constraints: ClassVar[Json] = {}  # what `check` enforces, as JSON Schema

    class Meta:
        unknown = marshmallow.RAISE
        register = False

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.by_key = {f.data_key or name: f for name, f in self.load_fields.items() if isinstance(f, Field)}
        self._readers = {key: field.read for key, field in self.by_key.items()}
        self._renamed = [(key, f.name) for key, f in self.by_key.items() if f.name and key != f.name]
        self._required = {key for key, field in self.by_key.items() if field.required}
        self._defaults = {
            key: f.load_default for key, f in self.by_key.items() if f.load_default is not marshmallow.missing
        }

    def check(self, given: Mapping[str, Any]) -> Iterable[Fault]:
        """Faults in which fields are given together. The values have not been checked."""
        return ()

    def foresee(self, given: Mapping[str, Any]) -> Iterable[Fault]:
        """Faults that the calculation would find next. They join an object's own, and never refuse it alone."""
        return ()

    def build(self, values: dict[str, Any]) -> Any:
        """What the checked values stand for. Absent fields are absent, unless they have a default."""
        return values

    def parse(self, document: Any, journal: Journal, thorough: bool = False) -> Any:
        """Read a whole request. A valid one takes the quick way; `thorough` skips that attempt, for files."""
        if not thorough:
            token = READING.set(Reading(journal, False))
            try:
                return self.read(document)
            except InputError:
                journal.faults.clear()
            finally:
                READING.reset(token)
        token = READING.set(Reading(journal, True))
        try:
            return self.read(document)
        finally:
            READING.reset(token)

    def read(self, given: Any) -> Any:
        """Read one object within a request."""
        if type(given) is not dict:
            raise wrong_type(given, "an object")
        if READING.get().thorough:
            return self.build(self._load_all(given))
        # marshmallow visits every declared field, which takes ten times as long as this.
        readers = self._readers
        if not readers.keys() >= given.keys() >= self._required:
            raise InputError(())
        for _ in self.check(given):
            raise InputError(())
        values = self._defaults.copy()
        for key, value in given.items():
            values[key] = readers[key](value)
        for key, name in self._renamed:
            if key in values:
                values[name] = values.pop(key)
        return self.build(values)

    def _load_all(self, given: dict[str, Any]) -> dict[str, Any]:
        if len(given) > MAX_FIELDS:
            raise LimitError.of(
                "too_many_items", "", f"This has {len(given):,} fields; the limit is {MAX_FIELDS:,}."
            )
        faults: list[Fault] = []
        values: Any = {}
        try:
            values = self.load(given)
        except marshmallow.ValidationError as error:
            found: Any = error.messages
            for number, key in enumerate(key for key in given | found if key in found):
                faults += [
                    fault.under(pointer(key)) for fault in self._faults(key, given, found[key], number)
                ]
        faults += self.check(given)
        if faults:
            raise InputError([*faults, *self.foresee(given)])
        return dict(values)

    def _faults(self, key: str, given: Mapping[str, Any], messages: list[Any], number: int) -> list[Fault]:
        if key not in self.by_key:
            hint = advice(key, self.by_key) if number < 30 else ""  # the search is slow
            return [Fault("unknown_field", "", f"There is no field {shown(key)} here. {hint}".strip())]
        if key not in given:
            about = self.by_key[key].metadata.get("description", "").split(" Dutch: ")[0]
            return [Fault("missing", "", f"Give {key}. {about}".strip())]
        return list(wrong_type(None, "a value").faults) if given[key] is None else messages
