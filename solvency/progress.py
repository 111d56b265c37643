"""A long calculation is a generator: it yields the share done, and returns its result."""

from collections.abc import Generator
from typing import TypeVar

Result = TypeVar("Result")


def run_to_end(steps: Generator[float, None, Result]) -> Result:
    """The result, for a caller that has no use for the progress."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: Result = end.value
        return result
