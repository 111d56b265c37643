"""What holds for a mortality table in any form: JSON, a file or a name."""

import re

from solvency.faults import LimitError

PLURAL = ("men", "women")
YEAR = re.compile(r"(19|2[0-3])[0-9]{2}")
MAX_YEAR_COLUMNS = 400
MAX_TABLE_BYTES = 16 * 2**20


def check_size(size: int) -> None:
    """Of a file, in bytes."""
    if size > MAX_TABLE_BYTES:
        raise LimitError.of(
            "file_too_large", "", f"A mortality table is past the limit of {MAX_TABLE_BYTES:,} bytes."
        )
