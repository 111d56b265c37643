"""What was read of a file, so that an answer can be ticked off against its source."""

from dataclasses import dataclass
from typing import Annotated


@dataclass(frozen=True, slots=True)
class LeftOut:
    """Rows of a file that do not count, for one reason."""

    reason: Annotated[str, "What the rows were taken for."]
    rows: Annotated[int, "How many there are."]
    first_rows: Annotated[list[int], "The numbers of the first twenty, as a spreadsheet shows them."]


@dataclass(frozen=True, slots=True)
class Total:
    """The rows of one class or status."""

    group: Annotated[str, "The class or status; `all` for the whole file."]
    rows: Annotated[int, "How many rows count."]
    amounts: Annotated[dict[str, float], "The sum of each amount over those rows."]


@dataclass(frozen=True, slots=True)
class Reconciliation:
    """One file's rows and totals. It holds no single member's data."""

    part: Annotated[str, "The field that the file fills, as a dotted path."]
    file: Annotated[str, "The name of the file."]
    rows_read: Annotated[int, "The rows below the header that hold anything: those used and those left out."]
    rows_used: Annotated[int, "The rows that count."]
    left_out: Annotated[list[LeftOut], "The other rows, by reason."]
    totals: Annotated[list[Total], "By class or status, and last for the whole file."]
    columns: Annotated[dict[str, str], "The field that each header was read as."]
    columns_passed_over: Annotated[list[str], "The headers that were not read."]
    sheet: Annotated[str | None, "The sheet of a workbook."] = None
