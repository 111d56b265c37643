"""One JSON line for each event, on standard output. No line holds anything of a request's payload."""

import sys
import traceback
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import orjson


def log(event: str, **facts: Any) -> None:
    """Write a line in one call, so that the lines of several workers do not mix."""
    line = orjson.dumps(
        {"time": datetime.now(UTC), "event": event, **facts}, option=orjson.OPT_APPEND_NEWLINE
    )
    sys.stdout.write(line.decode())
    sys.stdout.flush()


def log_failure(error: BaseException) -> None:
    """Where it went wrong, but not the message, which may quote the request."""
    frames = [
        f"{'/'.join(Path(f.filename).parts[-2:])}:{f.lineno}"
        for f in traceback.extract_tb(error.__traceback__)
    ]
    log("failure", error=type(error).__name__, frames=frames)
