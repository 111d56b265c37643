"""Scenario sets in FTK_DATA_DIR. Each is parsed once, and then memory-mapped from a cache that can be thrown away.

These are the operator's own files, so DNB's largest sets are read although they are past the limits on uploads.
"""

import hashlib
import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import astuple, replace
from pathlib import Path

import numpy as np

from schemas.core.data_dir import data_file, unknown_name
from schemas.simulation.economies.dnb_sets import (
    DnbBlocks,
    Rows,
    from_sheets,
    from_stack,
    grid_rows,
    is_dnb_workbook,
)
from schemas.simulation.economies.set_files import checked, is_headerless, read_set
from schemas.tables import TableOptions, Upload, is_workbook, read_grid
from solvency.faults import Fault, InputError, UnreadableError
from solvency.journal import Journal
from solvency.simulation.economies import ScenarioSet
from solvency.version import __version__

SUFFIXES = ("", ".xlsx", ".csv")
PIECE_BYTES = 16 * 2**20


def named_set(name: str, journal: Journal) -> ScenarioSet:
    """The set, with the warnings that reading it gave. Without a usable cache it is parsed every time."""
    path, own = data_file(name, "/name", SUFFIXES), Journal()
    try:
        try:
            found = _cached(path, own)
        except OSError:
            found = _parse(path, own)
    except OSError:
        raise unknown_name("/name") from None
    except InputError as error:  # the operator's cells are not the caller's to see
        raise InputError(replace(fault, pointer="/name", text=None) for fault in error.faults) from None
    for notice in own.warnings:
        journal.warn(notice.code, notice.detail)
    return found


def _cache_folder() -> Path:
    """FTK_CACHE_DIR, or a folder of this user's own among the temporary files."""
    given = os.environ.get("FTK_CACHE_DIR")
    folder = Path(given or Path(tempfile.gettempdir(), f"ftk-cache-{os.getuid()}"))
    folder.mkdir(0o700, parents=True, exist_ok=True)
    if not given and (folder.is_symlink() or folder.stat().st_uid != os.getuid()):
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
        found = _parse(path, parsing)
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


def _parse(path: Path, journal: Journal) -> ScenarioSet:
    with path.open("rb") as file:
        start = file.read(8192)
    if (
        path.stat().st_size > PIECE_BYTES
        and not is_workbook(start)
        and b"\0" not in start
        and is_headerless(start)
    ):
        return checked(from_stack(list(_pieces(path))))
    data = path.read_bytes()
    if is_workbook(data) and is_dnb_workbook(data):
        del data
        return checked(from_sheets(_sheets(path)))
    return read_set(Upload(data, path.name), TableOptions(), journal)


def _pieces(path: Path) -> Iterator[Rows]:
    """A large CSV, some whole lines at a time."""
    before = 0
    with path.open("rb") as file:
        while piece := file.read(PIECE_BYTES) + file.readline():
            if piece.strip():
                try:
                    yield grid_rows(read_grid(Upload(piece, path.name), TableOptions()), before)
                except InputError as error:
                    raise InputError(replace(f, row=f.row and f.row + before) for f in error.faults) from None
            before += piece.count(b"\n")


def _sheets(path: Path) -> dict[str, Rows]:
    """DNB's sheets, one at a time."""
    from python_calamine import CalamineError, CalamineWorkbook

    wanted, sheets = {name.casefold() for name in DnbBlocks.SHEETS}, {}
    try:
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as workbook:
            for name in workbook.sheet_names:
                if name.strip().casefold() in wanted:
                    sheet = workbook.get_sheet_by_name(name)
                    rows = (
                        [_numbers(cells, name, row) for row, cells in enumerate(sheet.iter_rows(), 1)]
                        if sheet.height
                        else []
                    )
                    values = np.array(rows or [np.full(1, np.nan)])
                    filled = np.isfinite(values)
                    kept = np.flatnonzero(filled.any(axis=1))
                    sheets[name] = Rows(values[kept][:, filled.any(axis=0)], kept + 1, name)
    except CalamineError:
        raise UnreadableError.of("unreadable_workbook", "", "The workbook is damaged.") from None
    return sheets


def _numbers(cells: Sequence[object], sheet: str, row: int) -> np.ndarray:
    if not set(map(type, cells)) <= {float, int}:
        if any(type(cell) not in (float, int) and cell != "" for cell in cells):
            raise InputError(
                [Fault("not_a_number", "", "This row holds something else than numbers.", None, sheet, row)]
            )
        cells = [np.nan if cell == "" else cell for cell in cells]
    return np.array(cells, dtype=np.float64)
