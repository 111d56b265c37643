"""How a variant changes the request's fund and policy."""

from collections.abc import Callable, Iterator
from contextvars import ContextVar
from functools import partial
from typing import Any, TypeVar

from schemas.core.base import Json, Reference, Schema, wrong_type
from schemas.core.context import pointer
from schemas.core.fields import Nested
from solvency.faults import InputError

Value = TypeVar("Value")

# Objects that stand for one value, and so are replaced whole.
WHOLE = frozenset(
    (
        "mix",
        "cash_flows",
        "partner_share",
        "insurance_risk",
        "minimum_own_funds",
        "curve",
        "liabilities",
        "mortality",
    )
)
CHOOSERS = ("rule", "ratio")
SOURCES = ("cash_flows", "members", "population", "balance_sheet")
# What a key of a variant's fund removes from the request's.
REPLACES = {
    "assets": ("coverage_ratio", "coverage_ratio_rate"),
    "coverage_ratio": ("assets",),
    **dict.fromkeys(SOURCES, SOURCES),
}

_MADE: ContextVar[dict[Any, Any]] = ContextVar("made")


class Unread(Nested):
    """An object that is read only once a variant's changes are in it."""

    def read(self, value: Any) -> Any:
        if type(value) is not dict:
            raise wrong_type(value, "an object")
        return value


class Changes(Unread):
    """Any of an object's keys, at any depth."""

    def takes_file(self) -> bool:
        return False

    def describe(self, reference: Reference) -> Json:
        return {"type": "object", "propertyNames": {"enum": list(self.schema.by_key)}}


def merged(base: Json, changes: Json) -> Json:
    """Objects merge key by key, but those in `WHOLE`, and one that chooses another rule, are replaced."""
    if any(key in base and key in changes and base[key] != changes[key] for key in CHOOSERS):
        base = {key: base[key] for key in ("yardstick", "target") if key in base}
    result = dict(base)
    for key, value in changes.items():
        deeper = key not in WHOLE and type(value) is dict and type(base.get(key)) is dict
        result[key] = merged(base[key], value) if deeper else value
    return result


def merged_fund(base: Json, changes: Json) -> Json:
    """As `merged`; another start, or another way to give the liabilities, replaces the request's."""
    replaced = {old for key in changes for old in REPLACES.get(key, ()) if old not in changes}
    return merged({key: value for key, value in base.items() if key not in replaced}, changes)


def changed_places(changes: Json, place: str) -> Iterator[str]:
    """The pointers of what a variant sets."""
    for key, value in changes.items():
        if type(value) is dict and value and key not in WHOLE and not any(name in value for name in CHOOSERS):
            yield from changed_places(value, place + pointer(key))
        else:
            yield place + pointer(key)


def sharing(read: Callable[[], Value]) -> Value:
    """Read all variants, making what they have in common only once."""
    token = _MADE.set({})
    try:
        return read()
    finally:
        _MADE.reset(token)


def shared(make: Callable[[], Value], *sources: Any) -> Value:
    """What `make` gave for these same sources earlier in the request. Numbers and names count by value."""
    key = tuple(source if type(source) in (str, float, int) else (id(source),) for source in sources)
    made = _MADE.get()
    if key not in made:
        try:
            made[key] = make(), sources  # keeping the sources keeps their ids from being used again
        except InputError as error:
            made[key] = error, sources
    if isinstance(made[key][0], InputError):
        raise made[key][0]
    value: Value = made[key][0]
    return value


def share_reading(schema: Schema, *keys: str) -> None:
    """Let these fields, which may be large or files, read each value once for all variants."""
    for key in keys:
        field: Any = schema.by_key[key]
        field.read = schema._readers[key] = partial(_read_once, field.read)


def _read_once(read: Callable[[Any], Any], value: Any) -> Any:
    return shared(lambda: read(value), read, value)
