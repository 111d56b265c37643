"""The settings of the server, from FTK_* environment variables."""

import os
import re
from dataclasses import dataclass, field

from service.calculations.executors.cores import SettingsError, cores, simulation_processes, whole_setting

PATH_PREFIX = re.compile(r"(/[\w~-][\w.~-]*)+", re.ASCII)
_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[^/\s*]+")


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    """Each is the variable of the same name, with FTK_ before it."""

    api_keys: tuple[str, ...] = field(default=(), repr=False)
    heavy_slots: int = 2
    side_slots: int = 8
    queue_length: int = 64
    queue_seconds: int = 120
    shutdown_seconds: int = 3600
    cors_origins: tuple[str, ...] = ()
    path_prefix: str = ""

    @classmethod
    def from_environment(cls) -> "Settings":
        """The settings that the operator gave."""
        if (folder := os.environ.get("FTK_DATA_DIR")) and not os.path.isdir(folder):
            raise SettingsError("FTK_DATA_DIR must be a folder.")
        simulation_processes()  # read for each simulation, but a fault should show at the start
        usual = cls()
        return cls(
            api_keys=_api_keys(),
            heavy_slots=whole_setting("FTK_HEAVY_SLOTS", max(usual.heavy_slots, cores() // 2)),
            side_slots=whole_setting("FTK_SIDE_SLOTS", max(usual.side_slots, cores())),
            queue_length=whole_setting("FTK_QUEUE_LENGTH", usual.queue_length, least=0),
            queue_seconds=whole_setting("FTK_QUEUE_SECONDS", usual.queue_seconds),
            shutdown_seconds=whole_setting("FTK_SHUTDOWN_SECONDS", usual.shutdown_seconds),
            cors_origins=_cors_origins(),
            path_prefix=_path_prefix(),
        )


def _listed(name: str) -> tuple[str, ...]:
    return tuple(item.strip() for item in os.environ.get(name, "").split(",") if item.strip())


def _api_keys() -> tuple[str, ...]:
    keys = _listed("FTK_API_KEYS")
    if os.environ.get("FTK_API_KEYS") and not keys:
        raise SettingsError("FTK_API_KEYS holds no key. Give keys with commas between them, or unset it.")
    return keys


def _cors_origins() -> tuple[str, ...]:
    origins = tuple(origin.lower().rstrip("/") for origin in _listed("FTK_CORS_ORIGINS"))
    if not all(map(_ORIGIN.fullmatch, origins)):
        raise SettingsError("FTK_CORS_ORIGINS must be *, or origins such as https://portal.example.org.")
    return origins


def _path_prefix() -> str:
    prefix = os.environ.get("FTK_PATH_PREFIX", "").strip().rstrip("/")
    if prefix and not PATH_PREFIX.fullmatch(prefix):
        raise SettingsError("FTK_PATH_PREFIX must be a path such as /ftk.")
    return prefix
