"""What can be wrong with one cell, as a small number that fits in an array."""

from enum import IntEnum
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Problems: TypeAlias = NDArray[np.uint8]

SHEET_ERRORS = {
    *("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#ERROR!", "#UNCALCULATED!"),
    *("#N/B", "#VERW!", "#DEEL/0!", "#WAARDE!", "#NAAM?", "#GETAL!", "#LEEG!"),
}


class Problem(IntEnum):
    """Everything after EMPTY is a fault."""

    NONE = 0
    EMPTY = 1
    MISSING = 2
    NOT_A_NUMBER = 3
    NOT_WHOLE = 4
    WRONG_UNIT = 5
    OTHER_DECIMAL_MARK = 6
    AMBIGUOUS_DECIMAL_MARK = 7
    AMBIGUOUS_PERCENT = 8
    NOT_A_DATE = 9
    NOT_A_CHOICE = 10
    SHEET_ERROR = 11


# The code, the advice, and the query parameter that settles it.
EXPLANATIONS: dict[Problem, tuple[str, str, str | None]] = {
    Problem.MISSING: ("missing_cell", "is empty. Fill it in, or remove the row.", None),
    Problem.NOT_A_NUMBER: ("unreadable_cell", "is not a number. Write it like 1355.90 or 1.355,90.", None),
    Problem.NOT_WHOLE: ("unreadable_cell", "is not a whole number.", None),
    Problem.WRONG_UNIT: (
        "unreadable_cell",
        "has a unit that does not fit this column, which holds {holds}.",
        None,
    ),
    Problem.OTHER_DECIMAL_MARK: (
        "mixed_decimal_marks",
        "does not fit the decimal {decimal} that this file is read with. Use one decimal mark throughout.",
        None,
    ),
    Problem.AMBIGUOUS_DECIMAL_MARK: (
        "ambiguous_decimal_mark",
        "has a mark that may set off thousands or decimals, and the other cells do not settle which. "
        "Add ?decimal=comma (1.000 is a thousand) or ?decimal=point (1.000 is one).",
        "decimal",
    ),
    Problem.AMBIGUOUS_PERCENT: (
        "ambiguous_percent",
        "may be a fraction, though ?rates=percent is given. Put % in the headers or cells that are in percent, "
        "and leave the parameter out.",
        "rates",
    ),
    Problem.NOT_A_DATE: (
        "unreadable_cell",
        "is not a date. Write it like 2024-12-31 or 31-12-2024, in one order throughout, with the whole year.",
        None,
    ),
    Problem.SHEET_ERROR: (
        "unreadable_cell",
        "holds an error, or a formula that was never calculated. Repair it in the spreadsheet and save again.",
        None,
    ),
}
