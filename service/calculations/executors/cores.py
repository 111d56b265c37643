"""How many processes to use: the operator's number, or else what the machine and the container allow."""

import math
import os
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path, PurePosixPath


class SettingsError(ValueError):
    """A variable has a value that cannot be used."""


@cache
def cores() -> int:
    """The processors that this process may use, within a container's CPU quota."""
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min([count, *map(math.ceil, cpu_quotas())])


def cpu_quotas(root: Path = Path("/")) -> Iterator[float]:
    """In cores: those of this process's control group and of the groups above it, under cgroup v2 or v1."""
    with suppress(OSError):  # only Linux has them
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            _, controllers, group = line.split(":", 2)
            if controllers and "cpu" not in controllers.split(","):
                continue
            names = ("cpu.cfs_quota_us", "cpu.cfs_period_us") if controllers else ("cpu.max",)
            own = PurePosixPath(group.lstrip("/"))
            for level in (own, *own.parents):
                folder = root / "sys/fs/cgroup" / controllers / level
                with suppress(OSError):
                    quota, period = " ".join((folder / name).read_text() for name in names).split()
                    if quota.isdecimal():  # else "max" or -1
                        yield int(quota) / int(period)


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
