"""A long calculation is a generator: it yields the share done, and returns its result."""

from collections.abc import Callable, Generator
from contextlib import closing
from typing import TypeAlias, TypeVar

Result = TypeVar("Result")
Progress: TypeAlias = Callable[[float], None]


def run_to_end(steps: Generator[float, None, Result], progress: Progress = lambda share: None) -> Result:
    """The result, after telling `progress` each share."""
    try:
        with closing(steps):
            while True:
                progress(next(steps))
    except StopIteration as end:
        result: Result = end.value
        return result
