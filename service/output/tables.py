"""Any result as flat tables, by its shape alone. Names are the JSON's, joined by dots.

Single values go to the table `summary`. Lists of one length in one object are the columns of a table. A list of
objects is a table with a row for each, and the tables within its items are stacked under the item's name.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, is_dataclass
from functools import cache
from typing import Any, NamedTuple, TypeAlias, get_type_hints

import numpy as np

from schemas.core.output import as_object

SUMMARY = "summary"
SERIES = "series"  # the lists at the top of a result

Row: TypeAlias = dict[str, Any]


@dataclass(slots=True)
class Table:
    """Rows by column name, and what the names mean. A row may lack a column."""

    rows: list[Row] = field(default_factory=list)
    descriptions: dict[str, str] = field(default_factory=dict)

    def lines(self) -> list[list[Any]]:
        """The header, and each row under it."""
        header = list(dict.fromkeys(name for row in self.rows for name in row) or self.descriptions)
        return [header, *([row.get(name) for name in header] for row in self.rows)]


class _Leaf(NamedTuple):
    """What is no object: a single value, a list of them, or a list of objects."""

    path: tuple[str, ...]
    value: Any
    description: str

    @property
    def name(self) -> str:
        return ".".join(self.path)


def tables_of(result: Any) -> dict[str, Table]:
    """All that a result holds, by the name of the table. `summary` comes first, even if it is empty."""
    singles, tables = _split(result)
    rows = [{"field": leaf.name, "value": leaf.value, "description": leaf.description} for leaf in singles]
    return {SUMMARY: Table(rows), **tables}


def _split(item: Any) -> tuple[list[_Leaf], dict[str, Table]]:
    """The single values of an object, and its tables."""
    singles: list[_Leaf] = []
    columns: dict[tuple[str, int], list[_Leaf]] = {}
    tables: dict[str, Table] = {}
    for leaf in _leaves(item):
        if not isinstance(leaf.value, list):
            singles.append(leaf)
        elif _is_object(leaf.value[0]):
            tables |= _stacked(leaf)
        elif isinstance(leaf.value[0], str):
            singles.append(leaf._replace(value="; ".join(leaf.value)))
        else:
            columns.setdefault((leaf.path[0] if len(leaf.path) > 1 else SERIES, len(leaf.value)), []).append(
                leaf
            )
    for holder, length in list(columns):
        if holder != SERIES and (SERIES, length) in columns:  # they run along the same years
            columns[SERIES, length] += columns.pop((holder, length))
    for (holder, _), leaves in columns.items():
        tables[leaves[0].name if holder in tables else holder] = _side_by_side(holder, leaves)
    return singles, tables


def _side_by_side(holder: str, leaves: list[_Leaf]) -> Table:
    names = [leaf.name.removeprefix(f"{holder}.") for leaf in leaves]
    rows = [
        dict(zip(names, values, strict=True)) for values in zip(*(leaf.value for leaf in leaves), strict=True)
    ]
    if holder == "by_year" and "year" not in names:
        rows = [{"year": year} | row for year, row in enumerate(rows)]
    return Table(rows, {name: leaf.description for name, leaf in zip(names, leaves, strict=True)})


def _stacked(leaf: _Leaf) -> dict[str, Table]:
    """A row for each object of a list. Its first value, such as a name, also marks the rows of its own tables."""
    own = Table()
    tables = {leaf.name: own}
    for item in leaf.value:
        singles, inner = _split(item)
        own.rows.append({single.name: single.value for single in singles})
        own.descriptions |= {single.name: single.description for single in singles}
        for name, table in inner.items():
            stack = tables.setdefault(f"{leaf.name}.{name}", Table())
            mark = {f"{leaf.path[-1]}.{first.name}": first.value for first in singles[:1]}
            stack.rows += [mark | row for row in table.rows]
            stack.descriptions |= table.descriptions
    return tables


def _leaves(value: Any, path: tuple[str, ...] = (), description: str = "") -> Iterator[_Leaf]:
    if isinstance(value, np.ndarray | np.generic | tuple):
        value = list(value) if isinstance(value, tuple) else value.tolist()
    if path:
        value = _as_rows(value, path[-1]) if isinstance(value, dict) else _as_columns(value)
    if _is_object(value):
        kind: Any = type(value)
        described = _descriptions(kind)
        for key, inner in _fields(value).items():
            yield from _leaves(inner, (*path, str(key)), described.get(key) or description)
    elif value != []:
        yield _Leaf(path, value, description)


def _as_rows(value: dict[Any, Any], name: str) -> Any:
    """Amounts by year, and like objects by status or kind, are rows under their keys."""
    if value and all(_is_year(key) and not _is_object(item) for key, item in value.items()):
        return [{"year": float(key), name: item} for key, item in value.items()]
    if name.startswith("by_") and value and all(map(_is_flat, value.values())):
        return [{name.removeprefix("by_"): key} | _fields(item) for key, item in value.items()]
    return value


def _as_columns(value: Any) -> Any:
    """A list of lists, or of labelled lists such as percentiles, is a column for each."""
    if not isinstance(value, list) or not value:
        return value
    if _is_list(value[0]):
        return dict(enumerate(value, 1))
    if _is_object(value[0]):
        pairs = [tuple(_fields(item).values()) for item in value]
        if all(len(pair) == 2 and isinstance(pair[0], float) and _is_list(pair[1]) for pair in pairs):
            return dict(pairs)
    return value


def _fields(value: Any) -> dict[Any, Any]:
    if isinstance(value, dict):
        return value
    return {name: getattr(value, name) for name in as_object(value)}


@cache
def _descriptions(kind: type) -> dict[str, str]:
    hints = get_type_hints(kind, include_extras=True) if is_dataclass(kind) else {}
    return {name: getattr(hint, "__metadata__", [""])[0] for name, hint in hints.items()}


def _is_object(value: Any) -> bool:
    return isinstance(value, dict) or is_dataclass(value)


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple | np.ndarray)


def _is_flat(value: Any) -> bool:
    return _is_object(value) and not any(map(_is_list, _fields(value).values()))


def _is_year(key: Any) -> bool:
    return str(key).replace(".", "", 1).isdecimal()
