"""How many processes to use: the operator's number, or else what the machine and the container allow."""

import os


class SettingsError(ValueError):
    """A variable has a value that cannot be used."""


def cores() -> int:
    """The processors that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def whole_setting(name: str, default: int, least: int = 1) -> int:
    """A variable that holds a whole number."""
    text = os.environ.get(name, "").strip()
    if not text:
        return default
    if not text.isdecimal() or int(text) < least:
        raise SettingsError(f"{name} must be a whole number of at least {least}.")
    return int(text)


def simulation_processes() -> int:
    """How many processes share one simulation on this machine."""
    return whole_setting("FTK_SIMULATION_PROCESSES", cores())
