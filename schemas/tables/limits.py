"""How large a file may be. Each limit is checked before the memory that it guards is taken."""

from solvency.faults import LimitError

MEGABYTE = 1 << 20

MAX_BYTES = 512 * MEGABYTE
MAX_UNZIPPED_BYTES = 1024 * MEGABYTE
MAX_ROWS = 10_000_000
MAX_COLUMNS = 16_384  # as in Excel
MAX_ROW_BYTES = MEGABYTE
MAX_SHEETS = 256
MAX_SHEET_CELLS = 25_000_000  # from A1 to the furthest cell, in a workbook or a file that is read whole
MAX_SERIES_CELLS = 300_000  # in a file of curves, cash flows or a list
MAX_RECORDS_BYTES = 32 * MEGABYTE  # of an answer of DNB's API
MAX_SERIES_ROWS = 10_000  # of the one series that is read from it
MAX_WORKBOOK_MEMORY = 3072 * MEGABYTE
MAX_WORKBOOK_SECONDS = 120
MAX_LABELS = 500  # unknown ones that are listed, for each column
MAX_FILES = 100  # in one archive
MAX_FAULTS = 100  # that are listed, unless each row is judged alone


def check(count: int, limit: int, what: str, advice: str = "Split it.") -> None:
    """Refuse a file with more than `limit` of `what`."""
    if count > limit:
        raise LimitError.of("file_too_large", "", f"The file is past the limit of {limit:,} {what}. {advice}")
