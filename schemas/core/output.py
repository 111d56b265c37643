"""Results as JSON. A field that is None is left out; NaN and infinity are an error, never a null."""

import math
from dataclasses import fields, is_dataclass
from functools import cache
from types import NoneType
from typing import Any, get_args, get_type_hints

import numpy as np
import orjson

from solvency.faults import InputError

_OPTIONS = orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_NON_STR_KEYS | orjson.OPT_APPEND_NEWLINE


def no_finite_answer() -> InputError:
    """The error for input that drives the arithmetic out of range."""
    detail = (
        "These figures have no finite answer. Check their sizes and units: one is extremely large or small."
    )
    return InputError.of("no_finite_answer", "", detail)


@cache
def field_names(kind: type) -> tuple[str, ...]:
    """The fields of a result class."""
    return tuple(field.name for field in fields(kind))


@cache
def _has_optional(kind: type) -> bool:
    return is_dataclass(kind) and any(NoneType in get_args(hint) for hint in get_type_hints(kind).values())


def as_object(result: Any) -> dict[str, Any]:
    """The fields of one dataclass that are not None; likewise those of its fields that may hold a None."""
    kind: Any = type(result)
    document = {}
    for name in field_names(kind):
        if (value := getattr(result, name)) is not None:
            kind = type(value)
            document[name] = as_object(value) if _has_optional(kind) else value
    return document


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    return as_object(value)


def to_json(result: Any) -> bytes:
    """Dataclasses, arrays, dates and plain values as one line of JSON."""
    data = orjson.dumps(result, _plain, _OPTIONS)
    if b"null" in data:  # a None further down, orjson's word for NaN, or just someone's text
        data = orjson.dumps(result, _plain, _OPTIONS | orjson.OPT_PASSTHROUGH_DATACLASS)
        if b"null" in data:
            check_finite(result)
    return data


def check_finite(value: Any) -> None:
    """Raise if a NaN, an infinity or a None stands anywhere in a result."""
    if isinstance(value, np.ndarray) and value.dtype.kind == "f":
        if not np.isfinite(value).all():
            raise no_finite_answer()
    elif value is None or (isinstance(value, float) and not math.isfinite(value)):
        raise no_finite_answer()
    elif is_dataclass(value):
        check_finite(as_object(value))
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            check_finite(item)
