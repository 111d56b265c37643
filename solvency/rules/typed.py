"""From the parameters of a data file to a frozen dataclass. A key too many or too few is an error.

Each field takes the parameter of its name. A field whose type is a `Method`, or a union of them, takes the one
that the parameter `methods` names for it, and that method's own fields take parameters in turn. A table whose keys
are a `Literal` has them all. A type's `__post_init__` raises a ValueError for figures that do not fit together.
"""

from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from types import NoneType, UnionType
from typing import Any, ClassVar, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

Kind = TypeVar("Kind")


class RuleError(ValueError):
    """A data file of the law does not fit its type."""


class Method:
    """One of the ways in which generations of the law settle a subject."""

    name: ClassVar[str]


def typed(kind: type[Kind], parameters: Mapping[str, Any], place: str, /, **given: Any) -> Kind:
    """`kind`, filled from the parameters. `given` has the values of fields that are no parameters."""
    unread = dict(parameters)
    methods = dict(unread.pop("methods", {}))
    value: Kind = _take(kind, unread, methods, place, given)
    if unknown := [*unread, *(f"methods.{subject}" for subject in methods)]:
        raise RuleError(f"{place}: nothing reads {', '.join(unknown)}")
    return value


def _take(
    kind: Any, unread: dict[str, Any], methods: dict[str, str], place: str, given: dict[str, Any]
) -> Any:
    """Fill the fields of `kind`, and remove what they take from `unread` and `methods`."""
    values, hints = {}, get_type_hints(kind)
    for field in fields(kind):
        name, hint = field.name, hints[field.name]
        if name in given:
            values[name] = given[name]
        elif choices := _methods(hint):
            chosen = methods.pop(name, None)
            if chosen not in choices:
                raise RuleError(f"{place}: methods.{name} must be one of {', '.join(choices)}")
            method = choices[chosen]
            values[name] = method and _take(method, unread, methods, place, given)
        elif name in unread:
            values[name] = _convert(hint, unread.pop(name), f"{place}.{name}")
        elif field.default is MISSING and field.default_factory is MISSING:
            raise RuleError(f"{place}: {name} is missing")
    try:
        return kind(**values)
    except ValueError as error:
        raise RuleError(f"{place}: {error}") from None


def _options(hint: Any) -> tuple[Any, ...]:
    return get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)


def _methods(hint: Any) -> dict[str, type[Method] | None]:
    """The methods that a field may hold, by name. `none` says that the law has no such thing."""
    options = _options(hint)
    found: dict[str, type[Method] | None] = {
        option.name: option for option in options if isinstance(option, type) and issubclass(option, Method)
    }
    return found | {"none": None} if found and NoneType in options else found


def _convert(hint: Any, value: Any, place: str) -> Any:
    hint = next(option for option in _options(hint) if option is not NoneType)
    origin, arguments = get_origin(hint), get_args(hint)
    if isinstance(hint, type) and is_dataclass(hint) and isinstance(value, dict):
        return typed(hint, value, place)
    if isinstance(value, dict | list | tuple) and not value:
        raise RuleError(f"{place} is empty")
    if origin is Mapping and isinstance(value, dict):
        key_hint, value_hint = arguments  # TOML's keys are always text
        if absent := [key for key in get_args(key_hint) if key not in value]:
            raise RuleError(f"{place}: {', '.join(absent)} is missing")
        return {
            _convert(key_hint, int(key) if key_hint is int else key, place): _convert(
                value_hint, item, f"{place}.{key}"
            )
            for key, item in value.items()
        }
    if origin in (tuple, frozenset) and isinstance(value, list | tuple):
        return origin(_convert(arguments[0], item, place) for item in value)
    if origin is Literal and value in arguments:
        return value
    if hint is float and type(value) is int:
        return float(value)
    if origin is None and isinstance(value, hint):
        return value
    raise RuleError(f"{place}: {value!r} is no {hint}")
