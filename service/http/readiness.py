"""Whether the service is up, and whether it can do all its work."""

import os
import tempfile
from dataclasses import dataclass
from typing import Annotated

from service.http.answer import Runner
from service.output.problems import UnavailableError
from solvency.version import __version__


@dataclass(frozen=True, slots=True)
class Health:
    """The service is up."""

    status: Annotated[str, "Always `ok`."] = "ok"
    version: Annotated[str, "The version of the software."] = __version__


def temporary_folder() -> str:
    """The system's, made again if it was cleaned away."""
    os.makedirs(folder := tempfile.gettempdir(), mode=0o700, exist_ok=True)
    return folder


def no_temporary_folder() -> UnavailableError:
    """The error for one that is full, or cannot be made."""
    return UnavailableError("no_temporary_folder", "The server cannot write to its temporary folder.", 30)


def readiness(runner: Runner) -> Health:
    """It tries what a calculation needs, or raises an `UnavailableError`. Being busy is no fault."""
    try:
        with tempfile.TemporaryFile(dir=temporary_folder(), buffering=0) as file:
            file.write(b"ready")
    except OSError:
        raise no_temporary_folder() from None
    if (folder := os.environ.get("FTK_DATA_DIR")) and not os.access(folder, os.R_OK | os.X_OK):
        raise UnavailableError("no_data_folder", "The server cannot read FTK_DATA_DIR.", 30)
    runner.check()
    return Health()
