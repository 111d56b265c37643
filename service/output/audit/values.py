"""The value of each formula, to store in its cell for viewers that do not recalculate.

The values come from the formulas' own text, so a stored check can fail just as a recalculated one would.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from types import CodeType
from typing import Any

import numpy as np

from service.output.audit.cells import REFERENCE, Layout, Row, Target, target_of

_LINKED = "__"  # between the link and the key, in Python's name for a reference


def _flat(arguments: tuple[Any, ...]) -> Any:
    return np.hstack(arguments)


def _lookup(value: float, keys: Any, results: Any) -> Any:
    return results[np.searchsorted(keys, value, "right") - 1]


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ABS": abs,
    "AND": lambda *conditions: all(conditions),
    "AVERAGE": lambda *numbers: _flat(numbers).mean(),
    "COUNTIF": lambda values, wanted: np.float64(np.sum(values == wanted)),
    "EXP": np.exp,
    "IF": lambda condition, yes, no: yes if condition else no,
    "INDEX": lambda values, place: values[int(place) - 1],
    "INT": np.floor,
    "LN": np.log,
    "LOOKUP": _lookup,
    "MATCH": lambda wanted, values, _: values.tolist().index(wanted) + 1,
    "MAX": max,
    "MIN": min,
    "NA": lambda: np.nan,
    "NOT": lambda condition: not condition,
    "OR": lambda *conditions: any(conditions),
    "ROUNDUP": lambda number, _: np.ceil(number),
    "ROWS": len,
    "SQRT": np.sqrt,
    "SUM": lambda *numbers: _flat(numbers).sum(),
    "SUMIF": lambda values, wanted, numbers: numbers[values == wanted].sum(),
    "SUMPRODUCT": np.sum,
    "SUMSQ": lambda *numbers: (_flat(numbers) ** 2).sum(),
}


@lru_cache(maxsize=4096)
def _compiled(formula: str) -> CodeType:
    """Excel's notation is nearly Python's. A power binds differently, so no formula has a minus before one."""
    python = REFERENCE.sub(lambda found: f"r{found[1] or ''}{_LINKED}{found[2]}", formula)
    python = re.sub(r"(?<![<>])=", "==", python).replace("<>", "!=").replace("^", "**")
    return compile(python, formula, "eval")


class Values:
    """Works out each cell once, on demand. A blank counts as 0, as in Excel."""

    def __init__(self, layout: Layout) -> None:
        self._names = layout.names()
        self._cells: dict[tuple[Row, str], Any] = {}
        self._named: dict[str, Any] = dict(_FUNCTIONS)
        with np.errstate(all="ignore"):  # both sides of an IF are worked out
            # Tables with named columns go first, from their top, so that no formula has far to look back.
            for table in sorted(layout.tables, key=lambda table: not table.name):
                for row in table.rows:
                    for key in row.cells:
                        self.of(row, key)

    def of(self, row: Row, key: str) -> Any:
        """The value of one cell."""
        if (row, key) not in self._cells:
            cell = row.cells.get(key)
            value = 0.0 if cell is None or cell.content is None else cell.content
            if cell is not None and cell.kind == "formula":
                code = _compiled(cell.content)
                scope = {name: self._resolve(name, row) for name in code.co_names}
                value = eval(code, {"__builtins__": {}}, scope)  # our own formulas; users' text is never one
            self._cells[row, key] = np.float64(value) if type(value) in (int, float) else value
        return self._cells[row, key]

    def _resolve(self, name: str, row: Row) -> Any:
        if _LINKED in name:
            link, key = name[1:].split(_LINKED)
            return self._at(target_of(row, link, key))
        if name not in self._named:
            self._named[name] = self._at(self._names[name])
        return self._named[name]

    def _at(self, target: Target) -> Any:
        if isinstance(target.rows, Row):
            return self.of(target.rows, target.key)
        values = [self.of(row, target.key) for row in target.rows]
        return np.array(values, object if any(isinstance(value, str) for value in values) else np.float64)
