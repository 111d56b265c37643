"""One reader for every table that comes as a file: CSV in any dialect, xlsx, xls and ods.

A file goes through formats/ (bytes to rows), cells/ (text to values), columns/ (headers to a table) and kinds/.

Named columns, such as members or holdings. `Column` lists the kinds, and vocabulary/ holds the names:

    table = read_table(upload, vocabulary.columns("members"), options, journal, private=True)
    if "age" in table and table.empty["age"][7]:
        raise InputError([table.fault(7, "age", "missing_age", "Give the age.")])
    table.reconcile(journal, by=(STATUSES, table["status"]), amounts={"pension": table["pension"]})

    for chunk in read_chunks(upload, columns, options, journal):  # in bounded memory
        chunk.faults  # {index: [Fault]}: an unreadable cell costs its own row only

Cells without known headers, such as a mortality table by calendar year:

    grid = read_grid(upload, options, journal)  # read_grids gives several sheets, by name
    years, rates = grid.row(0)[1:], grid.numbers(slice(1, None), slice(1, None))

Whole fields of a request: `read_rates`, `read_cash_flows`, `read_numbers`, `read_amounts_by_key`, `read_by_age`.

Faults have an empty pointer, which stands for the file; the caller puts its own before it.
"""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any

from schemas.tables.formats.archives import is_packed, is_workbook, packed_name, read_each, stream, unpacked
from schemas.tables.formats.encoding import decode_text
from schemas.tables.upload import TableOptions, Upload

# A request in plain JSON needs none of the readers, and the command starts sooner without them.
_LOADED_WHEN_ASKED = {
    "Column": "columns.column",
    "Grid": "columns.grid",
    "Table": "columns.table",
    "read_chunks": "columns.reader",
    "read_grid": "columns.grid",
    "read_grids": "columns.grid",
    "read_table": "columns.reader",
}


def _load(module: str, name: str) -> Any:
    return getattr(import_module(f"{__name__}.{module}"), name)


def _loaded_when_called(module: str, name: str) -> Callable[..., Any]:
    """For the readers that a schema names as it declares its fields."""
    return lambda *arguments, **options: _load(module, name)(*arguments, **options)


if TYPE_CHECKING:
    from schemas.tables.columns.column import Column
    from schemas.tables.columns.grid import Grid, read_grid, read_grids
    from schemas.tables.columns.reader import read_chunks, read_table
    from schemas.tables.columns.table import Table
    from schemas.tables.kinds.by_age import read_by_age
    from schemas.tables.kinds.cash_flows import read_cash_flows
    from schemas.tables.kinds.curves import read_rates
    from schemas.tables.kinds.lists import read_amounts_by_key, read_numbers
else:
    read_amounts_by_key = _loaded_when_called("kinds.lists", "read_amounts_by_key")
    read_by_age = _loaded_when_called("kinds.by_age", "read_by_age")
    read_cash_flows = _loaded_when_called("kinds.cash_flows", "read_cash_flows")
    read_numbers = _loaded_when_called("kinds.lists", "read_numbers")
    read_rates = _loaded_when_called("kinds.curves", "read_rates")

    def __getattr__(name: str) -> Any:
        if name not in _LOADED_WHEN_ASKED:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return _load(_LOADED_WHEN_ASKED[name], name)


__all__ = [
    "Column",
    "Grid",
    "Table",
    "TableOptions",
    "Upload",
    "decode_text",
    "is_packed",
    "is_workbook",
    "packed_name",
    "read_amounts_by_key",
    "read_by_age",
    "read_cash_flows",
    "read_chunks",
    "read_each",
    "read_grid",
    "read_grids",
    "read_numbers",
    "read_rates",
    "read_table",
    "stream",
    "unpacked",
]
