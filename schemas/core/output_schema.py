"""The JSON Schema of a result class, from its annotations."""

from collections.abc import Mapping, Sequence
from dataclasses import is_dataclass
from datetime import date
from inspect import cleandoc
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np

from schemas.core.base import Json
from schemas.core.output import field_names

_SIMPLE: dict[Any, Json] = {
    Any: {},
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    float: {"type": "number"},
    str: {"type": "string"},
    date: {"type": "string", "format": "date"},
}
_SCALARS = {np.floating: float, np.integer: int, np.bool_: bool, np.str_: str}


class ResultSchemas:
    """Describes types, and gathers the named schemas of the dataclasses among them."""

    def __init__(self) -> None:
        self.named: dict[str, Json] = {}
        self._names: dict[type, str] = {}

    def describe(self, hint: Any) -> Json:
        """The schema of one annotation. `Num` is a number: the service answers for one fund at a time."""
        origin, arguments = get_origin(hint), get_args(hint)
        if origin is Annotated:
            return self.describe(arguments[0]) | {"description": arguments[1]}
        if origin in (Union, UnionType):
            kinds = [k for k in arguments if k is not NoneType and not (float in arguments and _is_array(k))]
            return (
                self.describe(kinds[0]) if len(kinds) == 1 else {"anyOf": [self.describe(k) for k in kinds]}
            )
        if origin is Literal:
            return _SIMPLE[type(arguments[0])] | {"enum": list(arguments)}
        if _is_array(hint):
            return _array(*arguments)
        if origin in (list, tuple, Sequence):
            return {"type": "array", "items": self.describe(arguments[0])}
        if origin in (dict, Mapping):
            return {"type": "object", "additionalProperties": self.describe(arguments[1])}
        if isinstance(hint, type) and is_dataclass(hint):
            return self._reference(hint)
        return dict(_SIMPLE[hint])

    def of_class(self, kind: type) -> Json:
        """The schema of a dataclass, written out."""
        hints, plain = get_type_hints(kind, include_extras=True), get_type_hints(kind)
        names = field_names(kind)
        return {
            "type": "object",
            "description": cleandoc(kind.__doc__ or ""),
            "properties": {name: self.describe(hints[name]) for name in names},
            "required": [name for name in names if NoneType not in get_args(plain[name])],
        }

    def _reference(self, kind: type) -> Json:
        if kind not in self._names:
            name = kind.__name__
            if name in self._names.values():
                raise TypeError(f"Two result classes are called {name}. OpenAPI needs one name for each.")
            self._names[kind] = name
            self.named[name] = self.of_class(kind)
        return {"$ref": f"#/components/schemas/{self._names[kind]}"}


def _is_array(hint: Any) -> bool:
    return get_origin(hint) is np.ndarray


def _array(shape: Any, dtype: Any) -> Json:
    """An `NDArray` has one axis; more are declared as in `np.ndarray[tuple[int, int], np.dtype[np.float64]]`."""
    (scalar,) = get_args(dtype)
    kind = get_origin(scalar) or scalar
    described = _SIMPLE[next(plain for general, plain in _SCALARS.items() if issubclass(kind, general))]
    for _ in range(1 if ... in get_args(shape) else len(get_args(shape))):
        described = {"type": "array", "items": described}
    return described
