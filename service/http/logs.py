"""One JSON line for each event, on standard output. No line holds anything of a request's payload."""

import logging
import sys
from datetime import UTC, datetime
from typing import Any

import orjson


def log(event: str, **facts: Any) -> None:
    """Write a line in one call, so that the lines of several workers do not mix."""
    line = orjson.dumps(
        {"time": datetime.now(UTC), "event": event, **facts}, option=orjson.OPT_APPEND_NEWLINE
    )
    sys.stdout.write(line.decode())
    sys.stdout.flush()


class _Lines(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        log(record.getMessage(), **getattr(record, "facts", {}))


def log_calculations() -> None:
    """Let what the calculations tell the logger `ftk` come out as such lines too."""
    logging.getLogger("ftk").handlers = [_Lines()]
