"""Mortality tables by name: built in, or kept by the operator."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from schemas.core.data_dir import find_data_file, read_data_file, unknown_name
from schemas.liabilities.mortality_limits import PLURAL, check_size
from schemas.tables import TableOptions, Upload
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities import FEMALE, MALE, LifeTable, Mortality, built_in_tables

SUFFIXES = ("", ".csv", ".xlsx", ".xls", ".ods", ".txt")


def named_mortality(name: str) -> Mortality:
    """A built-in table; else the operator's file NAME, or its two files NAME-men and NAME-women."""
    if name in built_in_tables():
        return built_in_tables()[name]
    both = find_data_file(name, SUFFIXES)
    paths = [both or find_data_file(f"{name}-{sex}", SUFFIXES) for sex in PLURAL]
    tables = []
    for sex, path in enumerate(paths):
        if path is None:
            raise unknown_name("", f"Built in: {', '.join(built_in_tables())}.")
        try:
            stat = path.stat()
            check_size(stat.st_size)
            tables.append(_stored_table(path, (stat.st_mtime_ns, stat.st_size), sex, both is not None))
        except OSError:
            raise unknown_name("") from None
        except InputError as error:  # the table may be licensed, so none of its cells is shown
            detail = f"The service's file of that name is no usable mortality table ({error.faults[0].code})."
            fault = replace(
                error.faults[0], code="unusable_table", detail=detail, text=None, column=None, sheet=None
            )
            raise InputError([replace(fault, parameter=None)]) from None
    return Mortality(tables[MALE], tables[FEMALE], name)


@lru_cache(maxsize=16)
def _stored_table(path: Path, version: tuple[int, int], sex: int, shared: bool) -> LifeTable:
    """Read once for each `version` of the file."""
    from schemas.liabilities.mortality_files import read_life_table

    return read_life_table(
        Upload(read_data_file(path, ""), "the table"), TableOptions(), Journal(), sex, shared
    )
