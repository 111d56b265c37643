"""Scenario sets in FTK_DATA_DIR. Each is parsed once, and then memory-mapped from a cache that can be thrown away."""

import hashlib
import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import astuple, replace
from pathlib import Path

import numpy as np

from schemas.core.data_dir import data_file, unknown_name
from schemas.simulation.economies.set_files import read_set
from schemas.tables import TableOptions
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.simulation.economies import ScenarioSet
from solvency.version import __version__

SUFFIXES = ("", ".xlsx", ".csv", ".zip", ".csv.zip", ".csv.gz")


@contextmanager
def named_file(name: str) -> Iterator[Path]:
    """The file to read. Its faults point at the name, and show none of the operator's cells."""
    path = data_file(name, "/name", SUFFIXES)
    try:
        yield path
    except OSError:
        raise unknown_name("/name") from None
    except InputError as error:
        raise InputError(replace(fault, pointer="/name", text=None) for fault in error.faults) from None


def named_set(name: str, journal: Journal) -> ScenarioSet:
    """The set, with the warnings that reading it gave. Without a usable cache it is parsed every time."""
    with named_file(name) as path:
        try:
            return _cached(path, journal)
        except OSError:
            return read_set(path, TableOptions(), journal)


def _cache_folder() -> Path:
    """FTK_CACHE_DIR, or a folder of this user's own among the temporary files."""
    given = os.environ.get("FTK_CACHE_DIR")
    user = os.getuid() if hasattr(os, "getuid") else 0  # Windows has a temporary folder for each user
    folder = Path(given or Path(tempfile.gettempdir(), f"ftk-cache-{user}"))
    folder.mkdir(0o700, parents=True, exist_ok=True)
    if not given and (folder.is_symlink() or folder.stat().st_uid != user):
        raise PermissionError
    return folder


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def _cached(path: Path, journal: Journal) -> ScenarioSet:
    """A changed file gets a new entry, which replaces the old. The lock lets one request parse while others wait."""
    status, home = path.stat(), _cache_folder() / _digest(path)
    entry = home / _digest(status.st_size, status.st_mtime_ns, status.st_ctime_ns, __version__)
    with home.with_suffix(".lock").open("ab") as lock:
        with suppress(ImportError):  # only Unix has it, and only there do requests run side by side
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX)
        with suppress(OSError, ValueError, KeyError, EOFError):
            return _load(entry, journal)
        parsing = Journal()
        found = read_set(path, TableOptions(), parsing)
        shutil.rmtree(home, ignore_errors=True)
        _store(found, parsing, entry)
        return _load(entry, journal)


def _store(found: ScenarioSet, journal: Journal, entry: Path) -> None:
    arrays = {
        "phi": found.phi,
        "psi": found.psi,
        "inflation": found.inflation,
        "wage_growth": found.wage_growth,
    }
    arrays |= {f"state_{number}": state for number, state in enumerate(found.states)}
    arrays |= {f"returns_{driver}": paths for driver, paths in found.returns.items()}
    entry.mkdir(parents=True)
    for name, array in arrays.items():
        if array is not None:
            np.save(entry / name, np.ascontiguousarray(array))
    index = {
        "arrays": [name for name, array in arrays.items() if array is not None],
        "from_dnb": found.from_dnb,
        "warnings": [astuple(notice) for notice in journal.warnings],
    }
    (entry / "index.json").write_text(json.dumps(index))  # last, as it marks the entry as whole


def _load(entry: Path, journal: Journal) -> ScenarioSet:
    index = json.loads((entry / "index.json").read_text())
    arrays = {name: np.asarray(np.load(entry / f"{name}.npy", mmap_mode="r")) for name in index["arrays"]}
    for code, detail in index["warnings"]:
        journal.warn(code, detail)
    return ScenarioSet(
        arrays["phi"],
        arrays["psi"],
        tuple(array for name, array in arrays.items() if name.startswith("state_")),
        {
            name.removeprefix("returns_"): array
            for name, array in arrays.items()
            if name.startswith("returns_")
        },
        arrays["inflation"],
        arrays.get("wage_growth"),
        from_dnb=index["from_dnb"],
    )
