"""From the columns of all files to positions: one for each row, or in a long list one for each kind."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from schemas.holdings.columns import currencies
from schemas.holdings.rows import CLASSES, filled
from schemas.tables.cells.spans import Indices, group
from solvency.arrays import Array
from solvency.standard_model.sheet.balance_sheet import RATINGS, Position
from solvency.standard_model.sheet.like_positions import summed

Fields = Mapping[str, Array]

# Rows are alike if they agree in these, and in which of the other fields they have.
_SHARED = (
    "class", "currency", "rating", "european", "indirect", "currency_hedge", "tracking_error", "expense_ratio",
    "loan_to_value",
)  # fmt: skip
_CHANGES = "changes_"


def _stated(field: str, number: float) -> Any:
    """A cell of a column as JSON would give it."""
    match field:
        case "class":
            return CLASSES[int(number)]
        case "currency":
            return currencies()[int(number)]
        case "rating":
            return RATINGS[int(number)]
        case "european" | "indirect":
            return bool(number)
        case "end_date":
            return str(np.datetime64(int(number), "D"))
    return number


def _nested(flat: Mapping[str, Any]) -> dict[str, Any]:
    """With a derivative's changes in one object."""
    found = {field: value for field, value in flat.items() if not field.startswith(_CHANGES)}
    if len(found) < len(flat):
        found["changes"] = {name.removeprefix(_CHANGES): flat[name] for name in flat if name not in found}
    return found


def as_json(fields: Fields, rows: Indices) -> Iterator[dict[str, Any]]:
    """These rows as the positions of a request."""
    for cells in np.transpose([column[rows] for column in fields.values()]).tolist():
        yield _nested(
            {field: _stated(field, cell) for field, cell in zip(fields, cells, strict=True) if cell == cell}
        )


def alike(fields: Fields) -> list[Indices]:
    """The rows of each kind, in the order in which the kinds first appear."""
    has = sum(filled(column) * 2.0**place for place, column in enumerate(fields.values()))
    shared = [np.nan_to_num(fields[name]) + 0.0 for name in _SHARED if name in fields]
    _, kinds = group(np.column_stack([has, *shared]).view(np.uint8))
    order = np.argsort(kinds, kind="stable")
    return sorted(np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1), key=lambda rows: rows[0])


def extremes(fields: Fields, kinds: list[Indices]) -> Indices:
    """Rows that stand for all when they are checked: one of each kind, and those with a field's least and most."""
    ends = [find(column) for column in fields.values() for find in (np.nanargmin, np.nanargmax)]
    return np.unique([*ends, *(rows[0] for rows in kinds)])


def as_sum(fields: Fields, rows: Indices, like: Position) -> Position:
    """One position for rows that are `like` the first of them. Each keeps its own amounts and terms."""
    by_line: dict[str, Any] = {
        field: column[rows]
        for field, column in fields.items()
        if field not in _SHARED and filled(column[rows[0]])
    }
    if "end_date" in by_line:
        by_line["end_date"] = by_line["end_date"].astype("datetime64[D]")
    return summed(like._replace(**_nested(by_line), name=like.name if len(rows) == 1 else None), rows)
