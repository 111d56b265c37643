"""The settings of the server, from FTK_* environment variables."""

import os
from dataclasses import dataclass, field

from service.calculations.executors.cores import SettingsError, cores, simulation_processes, whole_setting


@dataclass(frozen=True, slots=True)
class Settings:
    """`run_dir` is a folder that the workers of one server share. Without it, all work runs in place."""

    api_keys: tuple[str, ...] = field(default=(), repr=False)
    heavy_slots: int = 2
    side_slots: int = 8
    run_dir: str | None = None

    @classmethod
    def from_environment(cls, run_dir: str | None = None) -> "Settings":
        """The settings that the operator gave."""
        written = os.environ.get("FTK_API_KEYS", "")
        keys = tuple(key.strip() for key in written.split(",") if key.strip())
        if written and not keys:
            raise SettingsError("FTK_API_KEYS holds no key. Give keys with commas between them, or unset it.")
        if (folder := os.environ.get("FTK_DATA_DIR")) and not os.path.isdir(folder):
            raise SettingsError("FTK_DATA_DIR must be a folder.")
        simulation_processes()  # read for each simulation, but a fault should show at the start
        heavy = whole_setting("FTK_HEAVY_SLOTS", max(2, cores() // 2))
        return cls(keys, heavy, whole_setting("FTK_SIDE_SLOTS", max(8, cores())), run_dir)
