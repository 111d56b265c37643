"""The command's exit statuses, beside 0 for an answer."""

import sys

FAILED, REFUSED, NOT_PASSED = 1, 2, 3


def fail(message: str, status: int = FAILED) -> int:
    """Say on standard error what went wrong."""
    print(f"ftk: {message}", file=sys.stderr)
    return status
