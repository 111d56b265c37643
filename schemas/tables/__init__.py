"""One reader for every table that comes as a file: CSV in any dialect, xlsx, xls and ods.

Named columns, such as members or a batch (`Column` lists the kinds):

    columns = [
        Column("sex", "choice", ("geslacht",), required=True, choices={"male": ("m", "man"), "female": ("v", "f")}),
        Column("age", "years", ("leeftijd",)),
        Column("pension", "amount", ("pensioen",), required=True),
    ]
    table = read_table(upload, columns, options, journal, private=True)  # raises for unreadable cells
    men = table["sex"] == 0
    if "age" in table and table.empty["age"][7]:
        raise InputError([table.fault(7, "age", "missing_age", "Give the age.")])

    for chunk in read_chunks(upload, columns, options, journal):  # in bounded memory
        chunk.faults  # {index: [Fault]}: an unreadable cell costs its own row only
        chunk.rows, chunk.unknown, chunk.finest_digit(["pension"])

Cells without known headers, such as a mortality table by calendar year:

    grid = read_grid(upload, options, journal)  # read_grids gives several sheets, by name
    years, rates = grid.row(0)[1:], grid.numbers(slice(1, None), slice(1, None))

Whole fields of a request: `read_rates`, `read_cash_flows`, `read_numbers`, `read_amounts_by_key`, `read_by_age`, and

    positions = read_positions(upload, options, journal)  # a list of dicts, as JSON would give
    positions.locate(fault)  # a fault at /3/duration, with its sheet, row, column and text

Faults have an empty pointer, which stands for the file; the caller puts its own before it.
"""

from schemas.holdings.table import Positions, read_positions
from schemas.tables.columns.grid import Grid, read_grid, read_grids
from schemas.tables.columns.reader import read_chunks, read_table
from schemas.tables.columns.table import Column, Table
from schemas.tables.formats.encoding import decode_text
from schemas.tables.formats.workbook import is_workbook
from schemas.tables.kinds.by_age import read_by_age
from schemas.tables.kinds.lists import read_amounts_by_key, read_numbers
from schemas.tables.kinds.series import read_cash_flows, read_rates
from schemas.tables.upload import TableOptions, Upload

__all__ = [
    "Column",
    "Grid",
    "Positions",
    "Table",
    "TableOptions",
    "Upload",
    "decode_text",
    "is_workbook",
    "read_amounts_by_key",
    "read_by_age",
    "read_cash_flows",
    "read_chunks",
    "read_grid",
    "read_grids",
    "read_numbers",
    "read_positions",
    "read_rates",
    "read_table",
]
