"""Results as JSON. A field that is None is left out; NaN and infinity are an error, never a null."""

import math
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

import numpy as np
import orjson

from solvency.faults import InputError

_OPTIONS = orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_PASSTHROUGH_DATACLASS | orjson.OPT_NON_STR_KEYS


def no_finite_answer() -> InputError:
    """The error for input that drives the arithmetic out of range."""
    detail = (
        "These figures have no finite answer. Check their sizes and units: one is extremely large or small."
    )
    return InputError.of("no_finite_answer", "", detail)


@cache
def json_names(kind: type) -> tuple[tuple[str, str], ...]:
    """(attribute, key) for each field of a result class; `lambda_` is written as `lambda`."""
    return tuple((field.name, field.name.removesuffix("_")) for field in fields(kind))


def as_object(result: Any) -> dict[str, Any]:
    """The fields of one dataclass that are not None. Nested ones stay as they are."""
    kind: type = type(result)
    return {key: value for name, key in json_names(kind) if (value := getattr(result, name)) is not None}


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    return as_object(value)


def to_json(result: Any) -> bytes:
    """Dataclasses, arrays, dates and plain values as one line of JSON."""
    data = orjson.dumps(result, _plain, _OPTIONS | orjson.OPT_APPEND_NEWLINE)
    if b"null" in data:  # orjson's word for NaN, or just someone's text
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
