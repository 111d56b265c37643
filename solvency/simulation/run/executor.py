"""Who runs the chunks. A chunk's result depends on the chunk alone, so any executor gives the same bytes."""

from collections.abc import Callable, Generator, Iterable
from typing import Protocol, TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")


class Executor(Protocol):
    """Runs a function on tasks. Both may be sent to other processes or machines."""

    def map(self, function: Callable[[Task], Result], tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """The results in the tasks' order. It takes tasks only as needed, and closing it stops the work."""
        ...


class InProcess:
    """Runs each task in the caller's thread, when its result is asked for."""

    def map(self, function: Callable[[Task], Result], tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """The results in the tasks' order."""
        for task in tasks:
            yield function(task)
